//! What a job may take of its machine.

use super::parallel::threads;
use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;

thread_local! {
    static GRANTED: Cell<Resources> = const { Cell::new(Resources::BROWSER) };
}

/// The memory and the patience that a job has. Give them with [`Job::with`](crate::Job::with). They change how soon an
/// answer comes, and never its truth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resources {
    /// The bytes of the lists of a search on a window. Its plan depends on them.
    pub(crate) lists: u64,
    /// Those of the tables of all threads. No plan depends on them.
    pub(crate) tables: u64,
    /// The operations on words that a count may take, and how long that is.
    pub(crate) counting: (f64, &'static str),
}

impl Resources {
    /// What each job has unless it is given more: 256 MiB, and minutes for a count.
    pub const BROWSER: Self = Self { lists: 96 << 20, tables: 108 << 20, counting: ((1u64 << 39) as f64, "minutes") };

    /// 384 MiB for lists, a table for every thread, and weeks for a count.
    pub const SERVER: Self = Self { lists: 384 << 20, tables: u64::MAX, counting: ((1u64 << 52) as f64, "weeks") };

    /// With about so many bytes for a proof. That leaves out the code's own matrices, and one thread always gets its
    /// table, of up to 36 MiB.
    pub fn with_memory(self, bytes: u64) -> Self {
        Self { lists: (bytes / 2).clamp(1 << 20, 32 << 30), tables: bytes / 8 * 3, ..self }
    }

    pub(crate) fn granted() -> Self {
        GRANTED.get()
    }

    /// Runs a future with these.
    pub(crate) async fn lend<T>(self, future: impl Future<Output = T>) -> T {
        let mut future = pin!(future);
        poll_fn(|context| {
            let (outer, poll) = (GRANTED.replace(self), future.as_mut().poll(context));
            GRANTED.set(outer);
            poll
        })
        .await
    }
}

/// How many threads can each have so many bytes to themselves. The others stay idle, but the first always works.
pub fn workers(bytes: usize) -> usize {
    (GRANTED.get().tables / bytes.max(1) as u64).clamp(1, threads() as u64) as usize
}
