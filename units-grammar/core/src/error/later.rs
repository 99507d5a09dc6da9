//! An error whose words are found when they are first asked for. Without `std`, that is at once.

#[cfg(feature = "std")]
use alloc::{boxed::Box, sync::Arc};
use core::ops::Range;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{Details, Error, ErrorKind};

pub(crate) trait Wording:
    FnOnce() -> Error + Send + UnwindSafe + RefUnwindSafe + 'static
{
}

impl<F: FnOnce() -> Error + Send + UnwindSafe + RefUnwindSafe + 'static> Wording for F {}

#[cfg(feature = "std")]
pub(super) type Later = Arc<std::sync::LazyLock<Error, Box<dyn Wording>>>;

#[cfg(not(feature = "std"))]
pub(super) type Later = &'static Error;

impl Error {
    /// `wording` gives an error of this kind and span.
    #[cfg(feature = "std")]
    pub(crate) fn later(kind: ErrorKind, span: Range<usize>, wording: impl Wording) -> Error {
        let mut error = Error::at(kind, span, "");
        error.0.later = Some(Arc::new(std::sync::LazyLock::new(Box::new(wording))));
        error
    }

    #[cfg(not(feature = "std"))]
    pub(crate) fn later(_: ErrorKind, _: Range<usize>, wording: impl Wording) -> Error {
        wording()
    }

    pub(super) fn details(&self) -> &Details {
        self.0.later.as_ref().map_or(&self.0, |later| &later.0)
    }

    pub(super) fn details_mut(&mut self) -> &mut Details {
        if let Some(later) = self.0.later.take() {
            self.0.clone_from(&later.0);
        }
        &mut self.0
    }
}
