//! Tests of the public interface, against the paper, GAP and plain references.
#![cfg(not(target_arch = "wasm32"))]

mod base_matrices;
mod checkpoints;
mod checks;
#[cfg(feature = "command")]
mod command;
mod constacyclic;
mod constructors;
mod conventions;
mod cosets;
mod cyclic;
mod designs;
mod distances;
mod doubts;
mod elements;
mod files;
mod forms;
mod high_rate;
mod inputs;
mod javascript;
mod lengths;
mod limits;
mod linear;
mod linear_code;
mod middle_rate;
mod misreads;
mod moduli;
mod names;
mod paper;
mod pauses;
mod quantum;
mod quasi_cyclic;
mod reference;
mod requests;
mod secrets;
mod shards;
mod sparse;
mod strategies;
mod support;
mod true_distance;
mod words;
