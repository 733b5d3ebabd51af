//! Measurements of the engine itself, for its tests and benchmarks.

use crate::Job;
use crate::base::parallel::{share, threads};
use js_sys::WebAssembly;
use std::ops::ControlFlow;
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// The size of the wasm memory. It never shrinks, so this is its peak.
#[wasm_bindgen(js_name = memoryBytes)]
pub fn memory_bytes() -> f64 {
    let buffer = wasm_bindgen::memory().unchecked_into::<WebAssembly::Memory>().buffer();
    js_sys::Uint8Array::new(&buffer).length().into()
}

/// On how many different threads shared work ran.
#[wasm_bindgen(js_name = threadsReached)]
pub fn threads_reached() -> usize {
    let count = async {
        let mut seen = vec![None; threads()];
        let work = |thread: &mut Option<_>, _| {
            *thread = Some(std::thread::current().id());
            std::hint::black_box(bare_loop(2));
            ControlFlow::Continue(())
        };
        share(0..32 * threads(), &mut seen, work, |_| {}).await;
        Ok((0..seen.len()).filter(|&i| seen[i].is_some() && !seen[..i].contains(&seen[i])).count())
    };
    Job::new(count).finish().unwrap_or(0)
}

/// Words a second of a bare, unrolled xor-and-popcount loop on one thread: the ceiling of enumeration.
#[wasm_bindgen(js_name = bareLoop)]
pub fn bare_loop(milliseconds: u32) -> f64 {
    let mut rng = fastrand::Rng::with_seed(0);
    let table: [u64; 2048] = std::array::from_fn(|_| rng.u64(..));
    let (started, mut words) = (Instant::now(), 0.0);
    while started.elapsed().as_millis() < milliseconds.into() {
        for _ in 0..64 {
            let (target, table) = (rng.u64(..), std::hint::black_box(&table));
            let count = |word: &u64| (word ^ target).count_ones();
            let eight = |[a, b, c, d, e, f, g, h]: &[u64; 8]| {
                count(a) + count(b) + count(c) + count(d) + count(e) + count(f) + count(g) + count(h)
            };
            std::hint::black_box(table.as_chunks::<8>().0.iter().map(eight).sum::<u32>());
        }
        words += 64.0 * table.len() as f64;
    }
    words / started.elapsed().as_secs_f64()
}

/// Random look-ups a second in a table of this many bytes, a power of two, on one thread: the ceiling of the search
/// on syndromes. Like that, it adds keys from a list to a head; but it only sums what it finds.
#[wasm_bindgen(js_name = bareLookups)]
pub fn bare_lookups(bytes: u32, milliseconds: u32) -> f64 {
    let mut rng = fastrand::Rng::with_seed(0);
    let table: Vec<u64> = (0..bytes / 8).map(|_| rng.u64(..)).collect();
    let keys: [u64; 1024] = std::array::from_fn(|_| rng.u64(..));
    let (started, mut lookups, mask) = (Instant::now(), 0.0, table.len() - 1);
    while started.elapsed().as_millis() < milliseconds.into() {
        for _ in 0..256 {
            let (head, table) = (rng.u64(..), &std::hint::black_box(&table)[..=mask]);
            let at = |key: &u64| table[((key ^ head) >> 44) as usize & mask];
            let eight =
                |[a, b, c, d, e, f, g, h]: &[u64; 8]| at(a) ^ at(b) ^ at(c) ^ at(d) ^ at(e) ^ at(f) ^ at(g) ^ at(h);
            std::hint::black_box(keys.as_chunks::<8>().0.iter().map(eight).fold(0, |sum, found| sum ^ found));
        }
        lookups += 256.0 * keys.len() as f64;
    }
    lookups / started.elapsed().as_secs_f64()
}
