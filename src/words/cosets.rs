//! The cosets of a code, each with the weight of its lightest words, which are its *leaders*.
//!
//! A *step* adds a multiple of a column of H to a syndrome. The weight of a coset is the least number of steps from 0
//! to its syndrome, so one breadth-first search finds all weights, and a leader is a way back. In each round, every
//! syndrome that is left looks for one neighbour of the last weight. Where that proves slow, the search steps out from
//! those instead, in characteristic 2 from 64 at a time. Multiples of a syndrome share its weight, so only those that
//! start with a 1 need take part.

use super::numbering::Numbering;
use crate::algebra::{Element, Field, Matrix, Side, Subspace};
use crate::base::error::{Result, too_large};
use crate::base::pause::spend;
use crate::base::{limits, text::grouped};
use crate::code::Code;
use std::collections::BTreeMap;

const UNREACHED: u8 = u8::MAX;
/// The most steps that counting the leaders of one coset may try, and the most syndromes that it may hold.
const COUNTING_WORK: u64 = 1 << 31;
const COUNTING_ROOM: usize = 1 << 20;

/// The columns of H that are multiples of one another.
struct Direction {
    first_position: usize,
    columns: usize,
}

pub struct Cosets {
    field: Field,
    length: usize,
    numbering: Numbering,
    /// H.
    pub all_checks: Matrix,
    /// The rows of H that are no combinations of those above. Their products with a word number its coset.
    checks: Matrix,
    /// By ascending first position.
    directions: Vec<Direction>,
    /// For each direction, −1, −2, … times its first column, spread: what taking away one error does.
    steps: Vec<u64>,
    weights: Vec<u8>,
    /// How many cosets have each weight, up to the covering radius.
    pub counts: Vec<usize>,
}

impl Cosets {
    /// q^(n−k), or a refusal.
    pub async fn count_of(code: &Code) -> Result<usize> {
        let (q, checks) = (code.size.q as u64, code.length - code.dimension().await?);
        match q.checked_pow(checks as u32) {
            Some(count) if count <= limits::SYNDROMES => Ok(count as usize),
            _ => Err(too_large!(
                "spec",
                "This code has {q}^{checks} syndromes, and a table may have {}. A single word can still be corrected.",
                grouped(limits::SYNDROMES)
            )),
        }
    }

    /// `dual` is the dual of `code`, with the rows that are to make the syndromes.
    pub async fn new(code: &Code, dual: &Code) -> Result<Self> {
        let (field, n, count) = (code.size.field(), code.length, Self::count_of(code).await?);
        let height = n - code.dimension().await?;
        Matrix::check_shape(code.size, height, n, "spec")?;
        let (mut checks, mut span) = (Matrix::zero(&field, 0, n), Subspace::zero(&field, n));
        let all_checks = dual.matrix(Side::Checks).await?;
        for row in all_checks.rows() {
            span.insert(&mut row.to_vec()).await;
            if span.dimension() > checks.height() {
                checks.push(row);
            }
            spend(8).await;
        }
        let (numbering, weights) = (Numbering::new(&field, height), vec![UNREACHED; count]);
        let (directions, steps, counts) = (Vec::new(), Vec::new(), vec![1]);
        let mut cosets = Self { field, length: n, numbering, all_checks, checks, directions, steps, weights, counts };
        cosets.list_steps().await;
        cosets.weights[0] = 0;
        while cosets.counts.iter().sum::<usize>() < count {
            let left = count - cosets.counts.iter().sum::<usize>();
            cosets.counts.push(0);
            let singly = cosets.counts[cosets.next_weight() - 1].div_ceil(cosets.field.q() - 1);
            let together = if code.size.p == 2 { count.div_ceil(64) } else { usize::MAX };
            if cosets.look_back(left, singly.min(together)).await {
                continue;
            }
            if together < singly { cosets.step_out_together().await } else { cosets.step_out(left).await }
        }
        Ok(cosets)
    }

    async fn list_steps(&mut self) {
        let mut known = BTreeMap::new();
        for position in 0..self.length {
            let column: Vec<Element> = (0..self.checks.height()).map(|row| self.checks.get(row, position)).collect();
            let column = self.numbering.number(&column);
            spend(256).await;
            if column == 0 {
                continue;
            }
            let index = *known.entry(self.numbering.monic(column)).or_insert(self.directions.len());
            if index == self.directions.len() {
                self.directions.push(Direction { first_position: position, columns: 0 });
                for value in self.field.nonzero_elements() {
                    self.steps.push(self.numbering.spread(self.numbering.scaled(column, self.field.neg(value))));
                }
                spend(64 * self.field.q()).await;
            }
            self.directions[index].columns += 1;
        }
    }

    /// The numbers of 0 and of the syndromes whose first non-zero entry is 1.
    fn monic_numbers(&self) -> impl Iterator<Item = usize> + use<> {
        let (q, count) = (self.field.q(), self.weights.len());
        let starts = (0..self.checks.height() as u32).map(move |digits| q.pow(digits));
        (0..1).chain(starts.flat_map(move |start| start..count.min(2 * start)))
    }

    /// The weight that is being sought.
    fn next_weight(&self) -> usize {
        self.counts.len() - 1
    }

    fn reach(&mut self, number: usize) {
        let weight = self.next_weight();
        for factor in self.field.nonzero_elements() {
            self.weights[self.numbering.scaled(number, factor)] = weight as u8;
        }
        self.counts[weight] += self.field.q() - 1;
    }

    /// Gives up, and says so, once it falls behind what stepping out from so many `starts` would take for as large a
    /// share of those `left`.
    async fn look_back(&mut self, left: usize, starts: usize) -> bool {
        let (last, q) = (self.next_weight() - 1, self.field.q());
        let stepping_out = starts as f64 * self.steps.len() as f64;
        let (mut credit, allowance) = (stepping_out / 64.0, stepping_out * (q - 1) as f64 / left as f64);
        for number in self.monic_numbers() {
            if self.weights[number] == UNREACHED {
                let tried = self.step_to(last as u8, self.numbering.spread(number), 0);
                if tried < self.steps.len() {
                    self.reach(number);
                }
                credit += allowance - (tried + 1) as f64;
                if credit < 0.0 {
                    return false;
                }
                spend(16 * q + 4 * tried).await;
            }
        }
        true
    }

    async fn step_out(&mut self, left: usize) {
        let last = self.next_weight() - 1;
        for number in self.monic_numbers() {
            if usize::from(self.weights[number]) == last {
                let spread = self.numbering.spread(number);
                let mut next = self.step_to(UNREACHED, spread, 0);
                while let Some(&step) = self.steps.get(next) {
                    self.reach(self.numbering.sum(spread, step));
                    next = self.step_to(UNREACHED, spread, next + 1);
                    spend(16 * self.field.q()).await;
                }
                if self.counts[last + 1] == left {
                    return;
                }
                spend(16 + 4 * next).await;
            }
        }
    }

    /// With a bit for each syndrome, a step permutes the bits within a machine word by its low six bits, and the machine
    /// words by the others.
    async fn step_out_together(&mut self) {
        const LOWER_HALVES: [u64; 6] =
            [u64::MAX / 3, u64::MAX / 5, u64::MAX / 17, u64::MAX / 257, u64::MAX / 65_537, u32::MAX as u64];
        let (weight, mut moved) = (self.next_weight() as u8, Vec::new());
        for chunk in self.weights.chunks(64) {
            moved.push(chunk.iter().rev().fold(0, |bits, &other| bits << 1 | u64::from(other == weight - 1)));
            spend(128).await;
        }
        let (mut reached, mut low) = (vec![0; moved.len()], 0);
        for turn in 1..=64u32 {
            for step in self.steps.iter().filter(|&&step| step % 64 == low) {
                for (index, bits) in moved.iter().enumerate() {
                    reached[index ^ (step / 64) as usize] |= bits;
                }
                spend(2 * moved.len()).await;
            }
            // The low bits run through a Gray code, so one swap leads to the next.
            let bit = turn.trailing_zeros() % 6;
            let (mask, shift) = (LOWER_HALVES[bit as usize], 1 << bit);
            moved.iter_mut().for_each(|bits| *bits = (*bits & mask) << shift | *bits >> shift & mask);
            low ^= shift;
            spend(4 * moved.len() + self.steps.len()).await;
        }
        for (chunk, bits) in self.weights.chunks_mut(64).zip(reached) {
            for (place, own) in chunk.iter_mut().enumerate() {
                if *own == UNREACHED && bits >> place & 1 == 1 {
                    *own = weight;
                    self.counts[usize::from(weight)] += 1;
                }
            }
            spend(256).await;
        }
    }

    /// The first step, from this one on, that takes a syndrome to one of this weight; or the number of steps.
    fn step_to(&self, weight: u8, spread: u64, mut index: usize) -> usize {
        let (steps, weights) = (&self.steps[..], &self.weights[..]);
        while index < steps.len() && weights[self.numbering.sum(spread, steps[index])] != weight {
            index += 1;
        }
        index
    }

    /// The steps that take a syndrome other than 0 to one of less weight, each with where it leads.
    fn steps_back(&self, number: usize) -> impl Iterator<Item = (usize, usize)> {
        let (weight, spread) = (self.weights[number] - 1, self.numbering.spread(number));
        let mut next = 0;
        std::iter::from_fn(move || {
            let index = self.step_to(weight, spread, next);
            next = index + 1;
            Some((index, self.numbering.sum(spread, *self.steps.get(index)?)))
        })
    }

    fn direction(&self, step: usize) -> &Direction {
        &self.directions[step / (self.field.q() - 1)]
    }

    /// H times a light word.
    pub async fn syndrome(&self, word: &[Element]) -> Vec<Element> {
        let mut syndrome = vec![Element::ZERO; self.all_checks.height()];
        for (position, &entry) in word.iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
            for (row, sum) in syndrome.iter_mut().enumerate() {
                *sum = self.field.add(*sum, self.field.mul(entry, self.all_checks.get(row, position)));
            }
            spend(8 * syndrome.len()).await;
        }
        spend(word.len()).await;
        syndrome
    }

    pub async fn number_of(&self, word: &[Element]) -> usize {
        self.numbering.number(&self.checks.map_rows(|row| self.field.dot(&row, word)).await)
    }

    /// Of the leaders of a coset, the one whose first entry comes earliest and is least, then its second, and so on.
    pub async fn leader(&self, mut number: usize) -> Vec<Element> {
        let mut leader = vec![Element::ZERO; self.length];
        while number > 0 {
            let step;
            (step, number) = self.steps_back(number).next().expect("a syndrome was reached from a lighter one");
            leader[self.direction(step).first_position] = Element((1 + step % (self.field.q() - 1)) as u16);
            spend(4 * step).await;
        }
        leader
    }

    /// Whether a coset has several leaders. Each entry of each gives a step back, so one alone gives just its weight.
    pub async fn is_tied(&self, number: usize) -> bool {
        let weight = usize::from(self.weights[number]);
        spend(4 * self.steps.len()).await;
        weight > 0
            && self.steps_back(number).take(weight + 1).map(|(step, _)| self.direction(step).columns).sum::<usize>()
                > weight
    }

    /// The number of leaders of a coset, unless counting them takes too long. It is exact below 2^48.
    pub async fn leader_count(&self, number: usize) -> Option<f64> {
        // For each syndrome on the way back, the sets of entries that lead to it. Each of them may have come last.
        let (mut sets, mut work) = (BTreeMap::from([(number, 1.0)]), 0);
        for entries in 1..=self.weights[number] {
            work += sets.len() as u64 * self.steps.len() as u64;
            let mut ways = BTreeMap::new();
            for (&number, &count) in &sets {
                if work > COUNTING_WORK || ways.len() > COUNTING_ROOM {
                    return None;
                }
                for (step, lighter) in self.steps_back(number) {
                    *ways.entry(lighter).or_insert(0.0) += count * self.direction(step).columns as f64;
                    spend(64).await;
                }
                spend(4 * self.steps.len()).await;
            }
            ways.values_mut().for_each(|count| *count /= f64::from(entries));
            sets = ways;
        }
        sets.get(&0).copied()
    }
}
