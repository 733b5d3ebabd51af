//! Numbers that describe a matrix or a code: its size, the size and q, or n, k and d.

use super::cells::{cells, integer};
use super::scan::{head, number, opens_with, until};

/// The numbers of a line like `4 7`, `4 × 7`, `4 7 2` or `7,4,3`.
pub fn sizes_in(line: &str) -> Option<Vec<i64>> {
    let parts = cells(head(line)).flat_map(|cell| cell.split(['x', '×'])).filter(|part| !part.is_empty());
    let numbers = parts.take(4).map(integer).collect::<Option<Vec<_>>>()?;
    ((2..=3).contains(&numbers.len()) && !opens_with(cells(line).next()?, "x")).then_some(numbers)
}

/// The n and k of a leaf like `[7, 4, 3]` or `[7, 4; 1]`.
pub fn parameters(leaf: &str) -> Option<(u64, u64)> {
    let (n, rest) = number(leaf.get(1..)?)?;
    let (k, rest) = number(rest.trim_start().strip_prefix(',')?)?;
    let rest = until(rest, "])");
    (n > 1 && (1..=n).contains(&k) && cells(rest).count() <= 2 && rest.matches(',').count() <= 1).then_some((n, k))
}
