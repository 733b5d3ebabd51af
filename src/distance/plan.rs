//! Which messages to enumerate so as to rule out light words.
//!
//! **Cyclic codes** need one information set (Chen), and the cycle lemma thins it further. Let a word have
//! weight d ≤ D and non-zero entries at p_0 < p_1 < …, continued periodically. Shift it so that the
//! entry with the least p_i − i·n/d comes to position 0. Then p_j ≥ j·n/d ≥ j·n/D for every j. So it is
//! enough to try the messages that start at 0 and whose j-th further entry is at ⌈j·n/D⌉ or later.
//!
//! **Other codes** use disjoint information sets (Brouwer–Zimmermann). Once all messages of weight ≤ w
//! are tried on a set with r new positions, any other word has weight ≥ w + 1 − (dimension − r) there.

use super::divisibility::Divisibility;
use super::enumeration::{MOST_TERMS, Shape};
use super::kernel::filter_width;
use super::systematic::Systematic;
use crate::base::pause::checkpoint;
use crate::base::text::counted;

/// Work, in words scanned, below which one stage is as good as several.
const TRIFLE: f64 = 2e5;
/// The most words of all information sets together.
const SET_WORDS: usize = 1 << 21;
const MOST_SETS: usize = 256;

/// One stage of the proof.
pub struct Plan {
    /// Which information set to use.
    pub set: usize,
    pub shapes: Vec<Shape>,
    /// The stage ends early at a word of this weight or less.
    pub most: usize,
    /// The lower bound if it meets none.
    pub proves: usize,
    pub messages: f64,
    /// In words scanned.
    pub work: f64,
    /// The work that would close the interval, if its upper end is the truth.
    pub work_to_finish: f64,
    pub description: String,
}

pub struct InformationSet {
    pub matrix: Systematic,
    /// Its positions that an earlier set has too.
    overlap: usize,
    /// The weight up to which its messages have been tried.
    done: usize,
}

pub struct Planner {
    pub sets: Vec<InformationSet>,
    cyclic: bool,
}

impl Planner {
    /// For a cyclic code, the information set must be the first positions.
    pub async fn new(first: &Systematic, cyclic: bool) -> Self {
        let mut sets = vec![InformationSet { matrix: first.clone(), overlap: 0, done: 0 }];
        checkpoint().await;
        let mut used = vec![false; first.dimension() + first.redundant.len()];
        let (mut matrix, mut scratch) = (first.clone(), Vec::new());
        while !cyclic && sets.len() < (SET_WORDS / first.rest.words().len()).clamp(2, MOST_SETS) {
            matrix.information.iter().for_each(|&position| used[position] = true);
            let mut overlap = 0;
            for row in 0..matrix.dimension() {
                let unused = matrix
                    .field()
                    .layout()
                    .entries(matrix.rest.row(row))
                    .find(|&(column, _)| !used[matrix.redundant[column]]);
                match unused {
                    Some((column, _)) => matrix.exchange(row, column, &mut scratch).await,
                    None => overlap += 1,
                }
                checkpoint().await;
            }
            if overlap >= matrix.dimension().min(MOST_TERMS) {
                break;
            }
            sets.push(InformationSet { matrix: matrix.clone(), overlap, done: 0 });
        }
        Self { sets, cyclic }
    }

    /// The next stage, for a distance in `lower..=upper` with lower < upper.
    pub fn next(&self, lower: usize, upper: usize, divisibility: &Divisibility) -> Plan {
        let open: Vec<usize> = (lower..upper).filter(|&weight| divisibility.allows(weight)).collect();
        if self.cyclic { self.next_cyclic(&open) } else { self.next_general(open[open.len() - 1]) }
    }

    pub fn record(&mut self, plan: &Plan) {
        self.sets[plan.set].done += 1;
    }

    /// How the stages so far prove a bound.
    pub fn reason(&self, plan: &Plan) -> String {
        if self.cyclic {
            let (most, terms) = (plan.most, plan.shapes.len());
            return format!(
                "Chen's enumeration: some shift of any word of weight at most {most} has a message of weight at most {terms} with its entries spread out, and no such message gives so light a word."
            );
        }
        if self.sets[plan.set].done == self.first().dimension() {
            return "Every codeword was tried.".into();
        }
        let (sets, weight) =
            (counted(self.sets.len(), "information set"), self.sets.iter().map(|set| set.done).max().unwrap_or(0));
        format!(
            "Brouwer–Zimmermann enumeration: with {sets} and messages of weight up to {weight}, every word not tried has weight at least {}.",
            plan.proves
        )
    }

    fn first(&self) -> &Systematic {
        &self.sets[0].matrix
    }

    fn width(&self, most: usize) -> f64 {
        let field = self.first().field();
        filter_width(field.layout(), field.q(), self.first().redundant.len(), most * 4 / 5) as f64
    }

    /// `open` lists the weights that are still to be ruled out.
    fn next_cyclic(&self, open: &[usize]) -> Plan {
        let work = |most: usize| self.cyclic_plan(most).work;
        let work_to_finish = work(open[open.len() - 1]);
        // Each stage repeats the last, so it pays to skip those that save little.
        let allowance = TRIFLE.max(work(open[0]) * if work_to_finish <= 40.0 * work(open[0]) { 40.0 } else { 4.0 });
        let reach = open.partition_point(|&most| work(most) <= allowance).max(1);
        Plan { work_to_finish, ..self.cyclic_plan(open[reach - 1]) }
    }

    fn cyclic_plan(&self, most: usize) -> Plan {
        let (q, dimension) = (self.first().field().q(), self.first().dimension());
        let n = (dimension + self.first().redundant.len()) as u64;
        let places = (0..=MOST_TERMS as u64).map(|j| (j * n).div_ceil(most as u64) as usize);
        let earliest: Vec<usize> = places.take_while(|&place| place < dimension).collect();
        let shapes: Vec<Shape> =
            (1..=earliest.len()).map(|terms| Shape { earliest: earliest[..terms].to_vec(), anchored: true }).collect();
        let messages = if shapes.len() > MOST_TERMS {
            f64::INFINITY
        } else {
            shapes.iter().map(|shape| shape.counts(q, dimension)[0]).sum()
        };
        let (work, description) = (messages * self.width(most), format!("Ruling out weights up to {most}"));
        Plan { set: 0, shapes, most, proves: most + 1, messages, work, work_to_finish: work, description }
    }

    /// `most` is the largest weight that is still to be ruled out.
    fn next_general(&self, most: usize) -> Plan {
        let (q, dimension) = (self.first().field().q() as f64, self.first().dimension());
        // of_weight[w] is the number of messages of weight w that start with 1.
        let mut of_weight = vec![0.0, dimension as f64];
        (2..=dimension.min(MOST_TERMS))
            .for_each(|w| of_weight.push(of_weight[w - 1] * (dimension + 1 - w) as f64 * (q - 1.0) / w as f64));
        let between = |done: usize, goal: usize| {
            of_weight.get(done + 1..=goal).map_or(f64::INFINITY, |counts| counts.iter().sum())
        };
        let bound = |done: &[usize]| -> usize {
            self.sets.iter().zip(done).map(|(set, done)| (done + 1).saturating_sub(set.overlap)).sum()
        };

        // Raise the bound one at a time, each time on the set where that is cheapest.
        let mut done: Vec<usize> = self.sets.iter().map(|set| set.done).collect();
        let (mut total, mut first_choice, to_exhaust) = (0.0, None, between(done[0], dimension));
        for _ in bound(&done)..=most {
            let goal = |set: usize| (done[set] + 1).max(self.sets[set].overlap);
            let cost = |set: usize| between(done[set], goal(set));
            let set = (0..done.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap_or(0);
            total += cost(set);
            done[set] = goal(set);
            first_choice.get_or_insert(set);
            if total >= to_exhaust {
                break;
            }
        }
        let set = first_choice.filter(|_| total < to_exhaust || to_exhaust.is_infinite()).unwrap_or(0);

        let done: Vec<usize> = (0..done.len()).map(|other| self.sets[other].done + usize::from(other == set)).collect();
        let (terms, width) = (done[set], self.width(most));
        let messages = between(terms - 1, terms);
        Plan {
            set,
            shapes: vec![Shape { earliest: (0..terms).collect(), anchored: false }],
            most,
            proves: if terms == dimension { most + 1 } else { bound(&done).min(most + 1) },
            messages,
            work: messages * width,
            work_to_finish: total.min(to_exhaust) * width,
            description: format!(
                "Trying the messages of weight {terms} on information set {} of {}",
                set + 1,
                self.sets.len()
            ),
        }
    }
}
