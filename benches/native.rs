//! One benchmark for each layer, for profiling natively. The targets are measured in the browser, by `browser.js`.

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    use cyclic_squares::*;
    use serde_json::json;

    let spec = |value| serde_json::from_value::<Spec>(value).unwrap();
    let table = |k: u32| json!({ "kind": "restrictedWeight", "k": k, "s": 5, "m": 2 });
    let (code, extended) = (spec(table(12)), spec(json!({ "kind": "extend", "of": table(10) })));
    let residue_code = spec(json!({ "kind": "generatingSet", "n": 103, "set": [0, 1] }));
    let query = BestCyclicQuery::new(2, 2047, 40);

    let mut criterion = criterion::Criterion::default().sample_size(10).configure_from_args();
    let mut bench =
        |name: &str, run: &dyn Fn() -> bool| _ = criterion.bench_function(name, |b| b.iter(|| assert!(run())));
    bench("residues: analyze at n = 4095", &|| analyze(&code).finish().is_ok());
    bench("algebra: generator polynomial at n = 4095", &|| generator_polynomial(&code).finish().is_ok());
    bench("code: square of [1024, 126] by linear algebra", &|| analyze(&extended).finish().is_ok());
    bench("distance: [103, 52, 19]", &|| distance(&residue_code, 0).finish().is_ok());
    bench("search: best cyclic code at n = 2047", &|| best_cyclic(query).finish().is_ok());
    criterion.final_summary();
}

#[cfg(target_arch = "wasm32")]
fn main() {}
