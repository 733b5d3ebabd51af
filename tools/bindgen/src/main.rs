//! The one job of `wasm-bindgen-cli` that the build needs, without its test runner and web server to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [wasm, folder] = &arguments[..] else { return Err("give a wasm file and a folder for its bindings".into()) };
    Bindgen::new()
        .input_path(wasm)
        .web(true)?
        .out_name("core")
        .typescript(true)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
