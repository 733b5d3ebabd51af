//! The command `cyclic-squares`, for searches that outlast a tab. `docs/command.md` is its manual.
// Tests in a browser build every target.
#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

mod arguments;
mod codes;
mod failure;
mod names;
#[cfg(target_os = "linux")]
mod pages;
mod quantum;
mod questions;
mod runner;
mod shards;
mod store;
mod text;

use arguments::Arguments;
use clap::Parser;
use failure::{Failure, Status};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// A reader that has seen enough, such as `head`, is no fault.
fn print(text: &str) -> Result<(), Failure> {
    match writeln!(std::io::stdout().lock(), "{}", text.trim_end()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(Status::Failed, format!("The answer could not be written: {error}.")))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    let Arguments { question, run } = Arguments::parse();
    let status = questions::answer(&question, &run).and_then(|answer| print(&answer.text).map(|()| answer.status));
    let status = status.unwrap_or_else(|failure| {
        failure::tell(&failure.message);
        if run.json {
            _ = print(&failure.json().to_string());
        }
        failure.status
    });
    ExitCode::from(status as u8)
}
