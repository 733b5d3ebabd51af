//! Numbers that tell codes, plans and texts apart. They guard against slips and damage, and not against forgery.
//!
//! Checkpoints and shards hold them, so they are the same on every machine and in every release.

/// A change of either argument alone always changes the result. The mixing is that of SplitMix64.
pub fn mixed(print: u64, number: u64) -> u64 {
    let mut x = print.wrapping_add(0x9E37_79B9_7F4A_7C15) ^ number;
    x = (x ^ x >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    x = (x ^ x >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    x ^ x >> 31
}

#[inline(never)]
pub fn with_list(print: u64, numbers: &[usize]) -> u64 {
    numbers.iter().fold(mixed(print, numbers.len() as u64), |print, &number| mixed(print, number as u64))
}

#[inline(never)]
pub fn with_text(print: u64, text: &str) -> u64 {
    text.bytes().fold(mixed(print, text.len() as u64), |print, byte| mixed(print, byte.into()))
}
