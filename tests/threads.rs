//! The threaded build, in a browser.
#![cfg(all(target_arch = "wasm32", feature = "threads"))]

use cyclic_squares::wasm::{init_thread_pool, threads_reached};
use cyclic_squares::{Spec, distance};
use wasm_bindgen_test::*;

wasm_bindgen_test_configure!(run_in_dedicated_worker);

#[wasm_bindgen_test]
async fn work_reaches_every_thread_of_the_pool() {
    wasm_bindgen_futures::JsFuture::from(init_thread_pool(2)).await.unwrap();
    assert_eq!(threads_reached(), 2);
    let code = Spec::generating_set(2, 103, "0, 1");
    assert_eq!(distance(&code, 0).finish().unwrap().lower, Some(19));
}
