//! A heap of 8 KiB, and the most of it and of the stack that has been used.

use core::alloc::{GlobalAlloc, Layout};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use embedded_alloc::LlffHeap;

/// What cortex-m-rt fills the stack with, before `main`.
const PAINT: u32 = 0xcccc_cccc;

struct Watched {
    heap: LlffHeap,
    peak: AtomicUsize,
}

#[global_allocator]
static WATCHED: Watched = Watched { heap: LlffHeap::empty(), peak: AtomicUsize::new(0) };

// SAFETY: each call goes on to an allocator as it came.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        let block = unsafe { self.heap.alloc(layout) };
        self.peak.fetch_max(self.heap.used(), Relaxed);
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { self.heap.dealloc(block, layout) }
    }
}

/// Comes first in `main`.
pub fn start() {
    let memory = cortex_m::singleton!(: [u8; 8192] = [0; 8192]).expect("it is started once");
    // SAFETY: the singleton is handed out once, and nothing has been allocated yet.
    unsafe { WATCHED.heap.init(memory.as_mut_ptr() as usize, memory.len()) }
}

/// In bytes: of the heap, and of the stack.
pub fn peaks() -> (usize, usize) {
    unsafe extern "C" {
        static _stack_start: u32;
    }
    let (top, mut word) = (&raw const _stack_start, cortex_m_rt::heap_start());
    // SAFETY: the words from the end of the statics up are RAM, and the frames in use end the paint.
    while unsafe { word.read_volatile() } == PAINT {
        word = word.wrapping_add(1);
    }
    (WATCHED.peak.load(Relaxed), top as usize - word as usize)
}
