//! Work shared among rayon's threads, within the slices of a job.

use super::job::{checkpoint, has_passed, slice_end};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

pub fn threads() -> usize {
    if cfg!(all(target_arch = "wasm32", not(feature = "threads"))) { 1 } else { rayon::current_num_threads() }
}

fn on_threads(count: usize, work: &(dyn Fn() + Sync)) {
    if threads() == 1 || count == 1 {
        (0..count).for_each(|_| work());
    } else {
        rayon::scope(|scope| (0..count).for_each(|_| scope.spawn(|_| work())));
    }
}

fn take<I: Iterator>(shared: &Mutex<I>) -> Option<I::Item> {
    shared.lock().unwrap_or_else(PoisonError::into_inner).next()
}

/// Hands out `tasks` in order, to one thread for each of `workers`, until none is left or one breaks.
/// Every task that was handed out is completed, so the tasks done are always an initial run of them.
/// `after_slice` sees the workers whenever they pause.
pub async fn share<Task, Worker: Send>(
    tasks: impl Iterator<Item = Task> + Send,
    workers: &mut [Worker],
    work: impl Fn(&mut Worker, Task) -> ControlFlow<()> + Sync,
    mut after_slice: impl FnMut(&[Worker]),
) {
    let tasks = Mutex::new(tasks.fuse());
    let done = AtomicBool::new(false);
    while !done.load(Relaxed) {
        let (end, count) = (slice_end(), workers.len());
        let idle = Mutex::new(workers.iter_mut());
        on_threads(count, &|| {
            let Some(worker) = take(&idle) else { return };
            while !done.load(Relaxed) {
                if take(&tasks).is_none_or(|task| work(worker, task).is_break()) {
                    done.store(true, Relaxed);
                } else if has_passed(end) {
                    break;
                }
            }
        });
        after_slice(workers);
        checkpoint().await;
    }
}

/// Does `work` on every item, on all threads.
pub async fn for_each<Item>(items: impl Iterator<Item = Item> + Send, work: impl Fn(Item) + Sync) {
    let count = items.size_hint().1.unwrap_or(usize::MAX).clamp(1, threads());
    let work = |_: &mut (), item| {
        work(item);
        ControlFlow::Continue(())
    };
    share(items, &mut vec![(); count], work, |_| {}).await;
}
