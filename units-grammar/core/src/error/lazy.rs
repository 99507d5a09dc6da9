//! Errors whose message is built when it is first asked for.
//!
//! The hint for an unknown unit takes far longer to find than the parse took to fail, and a caller
//! that only asks whether a text is a quantity never reads it. The lock that this needs is in
//! `std`, so without `std` the message is built at once.

#[cfg(feature = "std")]
use alloc::{boxed::Box, sync::Arc};
use core::ops::Range;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{Details, Error, ErrorKind};

/// A function that builds the full error. The bounds keep `Error` `Send`, `Sync` and unwind-safe.
pub(crate) trait BuildError:
    FnOnce() -> Error + Send + UnwindSafe + RefUnwindSafe + 'static
{
}

impl<F: FnOnce() -> Error + Send + UnwindSafe + RefUnwindSafe + 'static> BuildError for F {}

#[cfg(feature = "std")]
pub(super) type LazyError = Arc<std::sync::LazyLock<Error, Box<dyn BuildError>>>;

/// Never constructed. It lets the code below compile unchanged without `std`.
#[cfg(not(feature = "std"))]
pub(super) type LazyError = &'static Error;

impl Error {
    /// An error whose kind and span are known now. `build` must return the same kind and span.
    #[cfg(feature = "std")]
    pub(crate) fn later(kind: ErrorKind, span: Range<usize>, build: impl BuildError) -> Error {
        let mut error = Error::at(kind, span, "");
        error.0.lazy = Some(Arc::new(std::sync::LazyLock::new(Box::new(build))));
        error
    }

    #[cfg(not(feature = "std"))]
    pub(crate) fn later(_: ErrorKind, _: Range<usize>, build: impl BuildError) -> Error {
        build()
    }

    /// The details with the message, which this builds if that has not been done yet.
    pub(super) fn details(&self) -> &Details {
        self.0.lazy.as_ref().map_or(&self.0, |built| &built.0)
    }

    /// Clones of an error share its lazy part, so this copies the details out before they change.
    pub(super) fn details_mut(&mut self) -> &mut Details {
        if let Some(built) = self.0.lazy.take() {
            self.0.clone_from(&built.0);
        }
        &mut self.0
    }
}
