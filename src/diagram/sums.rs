//! The table of coset sums: which cosets of I add up to which cosets of I + I.

use crate::algebra::integers::add_mod;
use crate::base::order::sorted_by_key;
use crate::code::CyclicCode;
use serde::Serialize;

/// The most cosets of I in the table, cosets in one of its entries, and pairs in the list.
const TABLE_SIDE: usize = 32;
const ENTRY_LENGTH: usize = 64;
const LISTED_PAIRS: usize = 60;

/// `terms[0] + terms[1]` is the chosen leader, and `leaders` are those of the terms' cosets.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SumPair {
    pub leaders: [usize; 2],
    pub terms: [usize; 2],
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CosetSums {
    /// The first cosets of I.
    pub leaders: Vec<usize>,
    /// `table[i][j]`, for j ≤ i, has the leaders of the cosets in the sum of those two.
    pub table: Vec<Vec<Vec<usize>>>,
    /// The leader of the chosen coset.
    pub target: usize,
    /// The first pairs of cosets of I whose sum holds it, and the number of them all.
    pub pairs: Vec<SumPair>,
    pub pair_count: usize,
}

impl CosetSums {
    pub(crate) fn new(code: &CyclicCode, target: usize) -> Self {
        let (modulus, n, set) = (code.modulus, code.modulus.n, &code.generating_set);
        let (all_leaders, index) = modulus.partition();
        let leader_of = |i: usize| all_leaders[index[i] as usize];
        let leaders: Vec<usize> =
            all_leaders.iter().copied().filter(|&leader| set.contains(leader)).take(TABLE_SIDE).collect();
        let entry = |a: usize, b: usize| {
            let mut sums =
                sorted_by_key(modulus.coset(b).map(|member| leader_of(add_mod(a, member, n))), |&sum| sum as u64);
            sums.dedup();
            sums.truncate(ENTRY_LENGTH);
            sums
        };
        let table =
            leaders.iter().enumerate().map(|(i, &a)| leaders[..=i].iter().map(|&b| entry(a, b)).collect()).collect();

        let target = leader_of(target % n);
        let sums = set
            .iter()
            .map(|a| [a, add_mod(target, n - a, n)])
            .filter(|&[a, b]| set.contains(b) && leader_of(a) >= leader_of(b));
        let pairs = sums.map(|terms| SumPair { leaders: terms.map(leader_of), terms });
        let mut pairs = sorted_by_key(pairs, |pair| pair.leaders[0] as u64 * n as u64 + pair.leaders[1] as u64);
        pairs.dedup_by_key(|pair| pair.leaders);
        let pair_count = pairs.len();
        pairs.truncate(LISTED_PAIRS);
        Self { leaders, table, target, pairs, pair_count }
    }
}
