//! The `Formats` that `Display` and `parse` use: the one that is scoped on this thread, or else the
//! one that is installed for the process.
//!
//! Each thread caches the installed `Formats`, and checks a counter to see whether its copy is
//! still current. So readers share no lock and write to no shared memory.

use alloc::rc::Rc;
use core::cell::RefCell;
use core::mem::ManuallyDrop;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use units_grammar::Options;

use super::Formats;
use crate::output::{HOOKS, Hooks};

static INSTALLED: Mutex<Option<Formats>> = Mutex::new(None);

/// Counts the calls of `install`. A cached copy is current while this has not changed.
static GENERATION: AtomicUsize = AtomicUsize::new(0);

std::thread_local! {
    /// The formats of the innermost `scoped`. `ManuallyDrop` leaves this without a destructor, so
    /// it can still be used while the thread's other storage is dropped. Nothing leaks, because
    /// each scope puts back what it found.
    static SCOPED: ManuallyDrop<RefCell<Option<Rc<Formats>>>> = const { ManuallyDrop::new(RefCell::new(None)) };

    /// The installed formats, and the generation at which they were copied.
    static CACHED: RefCell<Option<(usize, Rc<Formats>)>> = const { RefCell::new(None) };
}

/// Makes printing and parsing look for a `Formats` from now on.
#[inline]
fn set_hooks() {
    HOOKS.get_or_init(|| Hooks {
        write: |quantity, notation, f| current().write(quantity, notation, f),
        layout: || current().layout(),
    });
}

/// Calls `read` with the options in force for `text`.
#[inline]
pub(crate) fn with_options<R>(text: &str, read: impl FnOnce(&Options<'_>) -> R) -> R {
    match HOOKS.get() {
        None => read(&const { Options::new() }),
        Some(_) => with_current(text, read),
    }
}

/// Never inlined, so that the usual case in [`with_options`] stays small.
#[inline(never)]
fn with_current<R>(text: &str, read: impl FnOnce(&Options<'_>) -> R) -> R {
    read(&current().options(text))
}

/// The formats in force. Cloning the thread's `Rc` avoids the atomic count that all threads share.
#[inline]
fn current() -> Rc<Formats> {
    let installed = || INSTALLED.lock().unwrap_or_else(PoisonError::into_inner).clone();
    let copy_installed = || Rc::new(installed().unwrap_or_default());
    if let Some(scoped) = SCOPED.with(|scoped| scoped.borrow().clone()) {
        return scoped;
    }
    let generation = GENERATION.load(Ordering::Acquire);
    let cached = CACHED.try_with(|cached| {
        if let Some((_, formats)) = cached.borrow().as_ref().filter(|(seen, _)| *seen == generation)
        {
            return formats.clone();
        }
        let formats = copy_installed();
        // Drop the old formats after the borrow ends, because dropping a number parser runs the
        // user's code, which may print a quantity.
        let _old = cached.replace(Some((generation, formats.clone())));
        formats
    });
    // `CACHED` is gone while the thread shuts down.
    cached.unwrap_or_else(|_| copy_installed())
}

/// Puts the outer scope's formats back when it is dropped, even in a panic.
struct Restore(Option<Rc<Formats>>);

impl Drop for Restore {
    #[inline]
    fn drop(&mut self) {
        let _inner = SCOPED.with(|scoped| scoped.replace(self.0.take()));
    }
}

impl Formats {
    /// Makes these the formats behind `Display`, `FromStr`, `parse` and serde's reading, on every
    /// thread, in place of any installed before. Macros, `Debug` and serde's writing ignore them.
    /// So does serde's reading of a text that is exactly what serde would write.
    ///
    /// ```
    /// # use units::{Formats, qty, unit};
    /// Formats::new().output(unit!("mm")).install();
    /// assert_eq!(qty!(1 in).to_string(), "25.4 mm");
    /// Formats::new().install();
    /// assert_eq!(qty!(1 in).to_string(), "0.0254 m");
    /// ```
    #[inline]
    pub fn install(&self) {
        let _old = INSTALLED.lock().unwrap_or_else(PoisonError::into_inner).replace(self.clone());
        GENERATION.fetch_add(1, Ordering::Release);
        set_hooks();
    }

    /// Runs `work` with these formats in place of the installed ones, on this thread only.
    ///
    /// ```
    /// # use units::{Formats, qty, unit};
    /// let shown = Formats::new().output(unit!("mm")).scoped(|| qty!(1 in).to_string());
    /// assert_eq!([shown, qty!(1 in).to_string()], ["25.4 mm", "0.0254 m"]);
    /// ```
    pub fn scoped<R>(&self, work: impl FnOnce() -> R) -> R {
        set_hooks();
        let _restore = Restore(SCOPED.with(|scoped| scoped.replace(Some(Rc::new(self.clone())))));
        work()
    }

    /// The formats in force on this thread.
    ///
    /// ```
    /// # use units::{Formats, Style, qty};
    /// let wider = Formats::current().style(Style::Brackets);
    /// assert_eq!(wider.display(qty!(1 m)).to_string(), "1 [m]");
    /// ```
    #[inline]
    pub fn current() -> Formats {
        Formats::clone(&current())
    }
}
