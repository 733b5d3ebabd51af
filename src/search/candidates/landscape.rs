//! The search for a generating set as a clique problem.
//!
//! The square has BCH bound ≥ δ when I + I misses a run of δ − 1 residues, and up to equivalence the run has
//! step 1. Let Z be the closure of the run. A coset A is allowed if A + A misses Z, and two cosets conflict if
//! their sum meets Z. The best I for this run is a heaviest set of allowed cosets without conflicts.
//!
//! Invariant: a run is left out only if an equivalent one, or one whose Z lies within its own, is kept. So every code
//! that meets a goal is equivalent to a clique of some gap, which is what lets `exhaustive.rs` call a record proved.

use super::known::{KnownCode, restricted_weight_codes};
use crate::algebra::integers::{add_mod, gcd};
use crate::base::bits::BitSet;
use crate::base::bits::words_for;
use crate::base::error::Result;
use crate::base::fingerprint::with_list;
use crate::base::ledger::{Key, push_list};
use crate::base::limits;
use crate::base::pause::spend;
use crate::code::CyclicCode;
use crate::residues::{Modulus, ResidueSet, Run};
use crate::search::cliques::exact::{Clique, ConflictGraph, Subproblem};
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::OnceLock;

/// A batch of [`Landscape::with_runs`] ends with the step that brings it to this size.
const BATCH_RUNS: usize = 256;

pub struct Landscape {
    pub modulus: Modulus,
    pub leaders: Vec<usize>,
    pub sizes: Vec<usize>,
    /// For each residue, the index of its coset.
    coset_of: Vec<u32>,
    /// For each coset, the cosets A for which A + A holds it.
    halves: Vec<Vec<usize>>,
    family: OnceLock<Vec<KnownCode>>,
}

pub struct RunBatch {
    pub problems: Vec<Subproblem>,
    /// Where the next batch starts, if there is one.
    pub next_step: Option<usize>,
    /// In steps of branch and bound.
    pub work: usize,
}

/// A run for I + I to miss.
#[derive(Clone, Copy)]
pub struct Gap {
    pub run: Run,
    /// The size of all allowed cosets together, which bounds the dimension.
    pub room: usize,
}

/// The cosets that a sliding run meets, and those that it forbids.
struct Window<'a> {
    landscape: &'a Landscape,
    meetings: Vec<isize>,
    bans: Vec<isize>,
    room: usize,
}

impl Window<'_> {
    /// Adds or removes a residue, and says whether that changed Z.
    fn change(&mut self, residue: usize, by: isize) -> bool {
        let crosses_zero = |count: &mut isize| {
            *count += by;
            *count == by.max(0)
        };
        let coset = self.landscape.coset_of[residue % self.landscape.modulus.n] as usize;
        if !crosses_zero(&mut self.meetings[coset]) {
            return false;
        }
        for &half in &self.landscape.halves[coset] {
            if crosses_zero(&mut self.bans[half]) {
                self.room = self.room.wrapping_add_signed(-by * self.landscape.sizes[half] as isize);
            }
        }
        true
    }
}

impl Landscape {
    pub fn new(modulus: Modulus) -> Result<Self> {
        let n = limits::at_most(limits::SEARCH_LENGTH, "n", "For a search, the length n", modulus.n as u64)?;
        let (leaders, coset_of) = modulus.partition();
        limits::at_most(limits::SEARCH_COSETS, "n", "For a search, the number of cosets", leaders.len() as u64)?;
        let mut halves = vec![Vec::new(); leaders.len()];
        for (half, &leader) in leaders.iter().enumerate() {
            for member in modulus.coset(leader) {
                let list = &mut halves[coset_of[add_mod(leader, member, n)] as usize];
                list.extend((list.last() != Some(&half)).then_some(half));
            }
        }
        let sizes = leaders.iter().map(|&leader| modulus.coset(leader).count()).collect();
        Ok(Self { modulus, leaders, sizes, coset_of, halves, family: OnceLock::new() })
    }

    pub fn cosets(&self) -> usize {
        self.leaders.len()
    }

    pub fn fingerprint(&self) -> u64 {
        with_list(0, &[self.modulus.q(), self.modulus.n])
    }

    /// Keeps codes of this length in the checkpoint.
    pub fn note(&self, key: Key, codes: &[CyclicCode]) {
        let mut numbers = Vec::new();
        codes.iter().for_each(|code| push_list(&mut numbers, &self.modulus.leaders(&code.generating_set)));
        key.note(&numbers, "");
    }

    pub fn recall(&self, key: Key) -> Option<Vec<CyclicCode>> {
        let (mut note, mut codes) = (key.recall()?, Vec::new());
        while !note.is_spent() {
            codes.push(CyclicCode::new(self.modulus, self.modulus.closure(note.list())));
        }
        Some(codes)
    }

    /// The coset that a multiplier makes of another, by their indices.
    pub fn image(&self, coset: usize, unit: usize) -> usize {
        self.coset_of[self.leaders[coset] * unit % self.modulus.n] as usize
    }

    /// The same for a set of cosets.
    pub fn scaled(&self, cosets: &ResidueSet, unit: usize) -> ResidueSet {
        ResidueSet::of(self.cosets(), cosets.iter().map(|coset| self.image(coset, unit)))
    }

    /// Adds the cosets in the sum of two to a set of cosets.
    pub fn add_sums(&self, sums: &mut ResidueSet, first: usize, second: usize) {
        for member in self.modulus.coset(self.leaders[first]) {
            sums.insert(self.coset_of[add_mod(member, self.leaders[second], self.modulus.n)] as usize);
        }
    }

    /// The members of a set of cosets.
    pub fn residues(&self, cosets: &ResidueSet) -> ResidueSet {
        self.modulus.closure(cosets.iter().map(|coset| self.leaders[coset]))
    }

    /// The codes of restricted weight of this length.
    pub async fn family(&self) -> &[KnownCode] {
        if let Some(family) = self.family.get() {
            return family;
        }
        let family = restricted_weight_codes(self.modulus).await;
        self.family.get_or_init(|| family)
    }

    /// The runs of this length that leave any room, roomiest first. One whose Z holds a neighbour's is left out.
    pub fn gaps(&self, length: usize) -> Vec<Gap> {
        let n = self.modulus.n;
        // Adding c to I, where (q − 1)·c = 0, keeps it a union of cosets and moves the run by 2c.
        let period = gcd(n, 2 * n / gcd(n, self.modulus.q() - 1));
        let mut window =
            Window { landscape: self, meetings: vec![0; self.cosets()], bans: vec![0; self.cosets()], room: n };
        (0..length).for_each(|residue| _ = window.change(residue, 1));
        let (mut gaps, mut shrunk) = (Vec::new(), true);
        for start in 0..period {
            let gap = Gap { run: Run { start, step: 1, length }, room: window.room };
            let grows = window.change(start + length, 1);
            if (grows && shrunk) || (start + 1 == period && gaps.is_empty()) {
                gaps.push(gap);
            }
            shrunk = window.change(start, -1) || (shrunk && !grows);
        }
        gaps.retain(|gap| gap.room > 0);
        gaps.sort_by_key(|gap| Reverse(gap.room));
        gaps
    }

    /// The first `most` of [`Self::gaps`], without those whose Z, or its negative, came before.
    pub async fn distinct_gaps(&self, length: usize, most: usize) -> Vec<Gap> {
        let (n, mut seen, mut distinct) = (self.modulus.n, BTreeSet::new(), Vec::new());
        for gap in self.gaps(length) {
            let cosets = |sign: usize| {
                ResidueSet::of(self.cosets(), gap.run.members(n).map(|i| self.coset_of[i * sign % n] as usize))
            };
            if distinct.len() == most {
                break;
            } else if seen.insert(cosets(1).min(cosets(n - 1))) {
                distinct.push(gap);
            }
            spend(256 + 4 * length).await;
        }
        distinct
    }

    /// The problem for one code for each run, where the sums of two codes' sets must miss the later one's run.
    /// A label is the index of a coset, plus the number of cosets for each earlier code.
    pub async fn problem(&self, runs: &[Run]) -> Subproblem {
        let closure = |run: &Run| self.modulus.closure(run.members(self.modulus.n)).iter().collect();
        self.problem_missing(&Vec::from_iter(runs.iter().map(closure))).await
    }

    /// The same for any unions of cosets in place of the runs.
    pub async fn problem_missing(&self, closures: &[Vec<usize>]) -> Subproblem {
        let (n, cosets) = (self.modulus.n, self.cosets());
        let mut allowed = vec![true; closures.len() * cosets];
        for (code, closure) in closures.iter().enumerate() {
            closure
                .iter()
                .flat_map(|&z| &self.halves[self.coset_of[z] as usize])
                .for_each(|half| allowed[code * cosets + half] = false);
        }
        let labels: Vec<usize> = (0..allowed.len()).filter(|&label| allowed[label]).collect();
        // The extra place takes the writes for cosets that are not allowed.
        let words = words_for(labels.len() + 1);
        let mut vertex_of = vec![labels.len(); allowed.len()];
        labels.iter().enumerate().for_each(|(vertex, &label)| vertex_of[label] = vertex);
        let mut conflicts = vec![0u64; labels.len() * words];
        for (row, &label) in conflicts.chunks_exact_mut(words).zip(&labels) {
            for (code, vertices) in vertex_of.chunks_exact(cosets).enumerate() {
                for &z in &closures[code.max(label / cosets)] {
                    let other = vertices[self.coset_of[add_mod(z, n - self.leaders[label % cosets], n)] as usize];
                    row.include(other);
                }
            }
            row.exclude(labels.len());
            spend(closures.len() * closures[closures.len() - 1].len()).await;
        }
        let weights = labels.iter().map(|label| self.sizes[label % cosets]).collect();
        Subproblem::whole(by_fewest_conflicts(labels, weights, &conflicts, words).await)
    }

    /// The problem without the cosets that meet a run.
    pub fn avoiding(&self, mut problem: Subproblem, run: Run) -> Subproblem {
        let met = self.modulus.closure(run.members(self.modulus.n));
        for (vertex, &label) in problem.graph.labels.iter().enumerate() {
            if met.contains(self.leaders[label]) {
                problem.candidates.flip(vertex);
            }
        }
        problem
    }

    /// The problem once for each way to put a run of this length into I: the dual's zeros are −I. There can be
    /// millions, so they come in batches, each for the run's steps from the index `first` on.
    pub async fn with_runs(&self, problem: &Subproblem, length: usize, first: usize) -> RunBatch {
        let (n, graph) = (self.modulus.n, &problem.graph);
        let mut vertex_of = vec![None; self.cosets()];
        graph.labels.iter().enumerate().for_each(|(vertex, &label)| vertex_of[label] = Some(vertex));
        let steps = if length > 1 { self.modulus.multipliers() } else { vec![1] };
        let (mut forced, mut vertices) = (BTreeSet::new(), vec![0; graph.words()]);
        let (mut next_step, mut work) = (first, n);
        while next_step < steps.len() && forced.len() < BATCH_RUNS {
            for start in (0..n).filter(|&start| vertex_of[self.coset_of[start] as usize].is_some()) {
                vertices.fill(0);
                let fits = |&i: &usize| {
                    vertex_of[self.coset_of[i] as usize].is_some_and(|vertex| {
                        vertices.include(vertex);
                        graph.conflicts_of(vertex).iter().zip(&vertices).all(|(conflicts, held)| conflicts & held == 0)
                    })
                };
                let fitting = Run { start, step: steps[next_step], length }.members(n).take_while(fits).count();
                if fitting == length {
                    forced.insert(ResidueSet::of(graph.labels.len(), vertices.members()));
                }
                let probes = (fitting + 2) * (graph.words() + 4);
                work = work.saturating_add(probes);
                spend(probes).await;
            }
            next_step += 1;
        }
        let mut problems = Vec::new();
        for vertices in forced {
            problems.extend(vertices.iter().try_fold(problem.clone(), Subproblem::with));
            spend((length + 8) * graph.words()).await;
        }
        RunBatch { problems, next_step: (next_step < steps.len()).then_some(next_step), work }
    }

    /// The code at this index among those of a clique.
    pub fn code(&self, clique: &Clique, index: usize) -> CyclicCode {
        let own = clique.labels.iter().filter(|&label| label / self.cosets() == index);
        CyclicCode::new(self.modulus, self.modulus.closure(own.map(|label| self.leaders[label % self.cosets()])))
    }
}

/// Colouring gives its best bounds when the vertices with the fewest conflicts come first.
async fn by_fewest_conflicts(
    labels: Vec<usize>,
    weights: Vec<usize>,
    conflicts: &[u64],
    words: usize,
) -> ConflictGraph {
    let row = |vertex: usize| &conflicts[vertex * words..][..words];
    let mut order = Vec::from_iter(0..labels.len());
    order.sort_by_cached_key(|&vertex| row(vertex).size());
    let mut place = vec![0; labels.len()];
    order.iter().enumerate().for_each(|(new, &old)| place[old] = new);
    let reordered = |values: &[usize]| order.iter().map(|&old| values[old]).collect();
    let stride = words_for(labels.len());
    let mut graph = ConflictGraph {
        labels: reordered(&labels),
        weights: reordered(&weights),
        conflicts: vec![0; labels.len() * stride],
    };
    for (old, &new) in place.iter().enumerate() {
        row(old).members().for_each(|other| graph.conflicts[new * stride..].include(place[other]));
        spend(labels.len()).await;
    }
    graph
}
