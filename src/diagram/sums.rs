//! The table of coset sums: which cosets of I add up to which cosets of I + I.

use crate::algebra::integers::add_mod;
use crate::base::pause::spend;
use crate::code::CyclicCode;
use crate::residues::ResidueSet;
use serde::Serialize;
use std::collections::BTreeMap;

/// The most cosets of I in the table, cosets in one of its entries, and pairs in the list.
const TABLE_SIDE: usize = 32;
const ENTRY_LENGTH: usize = 64;
const LISTED_PAIRS: usize = 60;

/// Two members of I that add up to the chosen leader.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SumPair {
    /// Those of the terms' cosets.
    pub leaders: [usize; 2],
    /// Their sum modulo n is the chosen leader.
    pub terms: [usize; 2],
}

/// Which cosets of I add up to which cosets of I + I.
#[derive(Clone, Debug, PartialEq, Serialize)]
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
    /// The first pairs of cosets of I whose sum holds it.
    pub pairs: Vec<SumPair>,
    /// The number of all such pairs.
    pub pair_count: usize,
}

impl CosetSums {
    pub(crate) async fn new(code: &CyclicCode, target: usize) -> Self {
        let (modulus, n, set) = (code.modulus, code.modulus.n, &code.generating_set);
        let (all_leaders, index) = modulus.partition();
        let leader_of = |i: usize| all_leaders[index[i] as usize];
        let leaders: Vec<usize> =
            all_leaders.iter().copied().filter(|&leader| set.contains(leader)).take(TABLE_SIDE).collect();
        let mut table = vec![Vec::new(); leaders.len()];
        for (i, &a) in leaders.iter().enumerate() {
            for &b in &leaders[..=i] {
                let sums = ResidueSet::of(n, modulus.coset(b).map(|member| leader_of(add_mod(a, member, n))));
                table[i].push(sums.iter().take(ENTRY_LENGTH).collect());
                spend(n / 8).await;
            }
        }

        let (target, mut pairs, mut pair_count) = (leader_of(target % n), Vec::new(), 0);
        for &leader in all_leaders.iter().filter(|&&leader| set.contains(leader)) {
            // For each coset that pairs with this one, the least first term.
            let mut partners = BTreeMap::new();
            for a in modulus.coset(leader) {
                let b = add_mod(target, n - a, n);
                if set.contains(b) && leader_of(b) <= leader {
                    let terms = partners.entry(leader_of(b)).or_insert([a, b]);
                    *terms = [a, b].min(*terms);
                }
                spend(16).await;
            }
            pair_count += partners.len();
            let listed = partners.into_iter().take(LISTED_PAIRS - pairs.len());
            pairs.extend(listed.map(|(partner, terms)| SumPair { leaders: [leader, partner], terms }));
        }
        Self { leaders, table, target, pairs, pair_count }
    }
}
