//! Conway polynomials, which fix the generator of each finite field as GAP, Sage and Magma do.

use super::integers::order_mod;
use num_bigint::BigUint;

const TABLE: &str = include_str!("conway.txt");

/// The ascending coefficients of the Conway polynomial of F_(p^degree), if it is carried.
/// Degree 1 always is, and so is every field of at most 2^16 elements.
pub fn conway_coefficients(p: usize, degree: usize) -> Option<Vec<usize>> {
    if degree == 1 {
        let least_generator = (1..p).find(|&g| order_mod(g, p) == p - 1)?;
        return Some(vec![p - least_generator, 1]);
    }
    let line = TABLE.lines().find_map(|line| line.strip_prefix(&format!("{p} ")))?;
    let number = line.split(' ').find_map(|entry| entry.strip_prefix(&format!("{degree}:")))?;
    let digits = BigUint::parse_bytes(number.as_bytes(), 10)?.to_radix_le(p as u32);
    let mut coefficients: Vec<usize> = digits.into_iter().map(usize::from).collect();
    coefficients.resize(degree, 0);
    coefficients.push(1);
    Some(coefficients)
}
