//! One sorting routine for all types. The standard one is compiled anew for each, which adds 50 kB to the wasm.

use std::collections::BinaryHeap;

/// The items by ascending key; equal ones keep their order.
pub fn sorted_by_key<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> u64) -> Vec<T> {
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    let keys = items.iter().flatten().map(key).zip(0..).collect();
    ascending(keys).into_iter().filter_map(|(_, index)| items[index].take()).collect()
}

#[inline(never)]
fn ascending(keys: Vec<(u64, usize)>) -> Vec<(u64, usize)> {
    BinaryHeap::from(keys).into_sorted_vec()
}
