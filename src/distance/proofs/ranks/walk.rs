//! The walk through the sets of columns, on all threads.

use crate::algebra::{Element, Field, Side, Term};
use crate::base::pause::spend;
use crate::base::resources::workers;
use crate::code::Shifts;
use crate::distance::proofs::dealer::Dealer;
use crate::distance::quarry::{Judge, Quarry};
use std::ops::ControlFlow;

const END: u32 = u32::MAX;

/// The sets to try. On the checks they cover the minimal words of this weight, and on the rows those of at most this.
#[derive(Clone, Copy, Debug)]
pub struct Sets {
    pub side: Side,
    pub weight: usize,
    /// The rows of that matrix, and its columns.
    pub height: usize,
    pub length: usize,
    /// With rotations, the support or the zeros can begin at a dense start.
    pub rotates: bool,
    /// The first choices, which name a task.
    pub naming: usize,
}

impl Sets {
    /// `None` if there are no two columns to come last.
    pub fn new(quarry: &Quarry, side: Side, weight: usize) -> Option<Self> {
        let (length, rotates) = (quarry.code.length(), matches!(quarry.shifts, Shifts::Rotating(_)));
        let height = side.height(quarry.code.dimension(), length);
        let applies = weight < length
            && height > 0
            && if side == Side::Rows { height >= 2 } else { (2..=height + 1).contains(&weight) };
        applies.then_some(Self { side, weight, height, length, rotates, naming: 0 })
    }

    /// The columns that are chosen before the proportional ones are sought.
    pub fn depth(self) -> usize {
        (if self.side == Side::Rows { self.height } else { self.weight }) - 2
    }

    /// The most columns that are left out of the support, or of the zeros.
    pub fn spare(self) -> usize {
        if self.side == Side::Rows { self.weight } else { self.length - self.weight }
    }

    /// The most of those before a position.
    fn spare_before(self, position: usize) -> usize {
        if self.rotates { (position as u64 * self.spare() as u64 / self.length as u64) as usize } else { self.spare() }
    }

    /// The most ways to make a choice, since each that is passed over is left out.
    fn choices(self, level: usize) -> u64 {
        if self.rotates && level == 0 { 1 } else { self.spare() as u64 + 1 }
    }

    pub fn tasks(self) -> u64 {
        (0..self.naming).map(|level| self.choices(level)).product()
    }

    /// The first choices of a task, as the digits of a number. Early choices leave far more to do, so tasks that follow
    /// each other get names that are far apart, and any long run of them has about the same work.
    fn name(self, task: u64) -> u64 {
        let (tasks, base) = (self.tasks(), self.spare() as u64 + 1);
        // It is coprime to the base, and so to its powers.
        let stride = (tasks as f64 * 0.618_033_988_749_895) as u64 / base * base + 1;
        (u128::from(task) * u128::from(stride) % u128::from(tasks)) as u64
    }

    /// Those of one thread's matrices.
    pub fn entries(self) -> f64 {
        (self.depth() + 1) as f64 * self.height as f64 * self.length as f64
    }
}

/// The matrix that is left after some choices, and where the next choice stands.
#[derive(Clone)]
struct Level {
    rows: Vec<Element>,
    /// The next column to look at, and how many before it are left out.
    next: usize,
    left_out: usize,
}

struct Walker<'a> {
    quarry: &'a Quarry,
    field: &'a Field,
    sets: Sets,
    judge: Judge<'a>,
    dealer: &'a Dealer,
    levels: Vec<Level>,
    /// For each hash of a direction, the last column that has it. For each column, its hash and the one before.
    last: Vec<u32>,
    chained: Vec<(u32, u32)>,
}

impl Walker<'_> {
    async fn run(mut self) {
        while let Some(task) = self.dealer.take(u64::MAX) {
            if let ControlFlow::Continue(sets) = self.take(task).await {
                self.dealer.finish(task, sets, 0);
            }
        }
    }

    /// Says how many sets it has tried. Breaks if it or an earlier task meets a word.
    async fn take(&mut self, task: u64) -> ControlFlow<(), u64> {
        let (Sets { naming, length, height, .. }, depth) = (self.sets, self.sets.depth());
        let (mut name, mut worth, mut tried) = (self.sets.name(task), self.sets.tasks(), 0);
        (self.levels[0].next, self.levels[0].left_out) = (0, 0);
        for level in 0..naming {
            worth /= self.sets.choices(level);
            spend(4 * height * length).await;
            if !(0..=name / worth).all(|_| self.choose(level)) {
                return ControlFlow::Continue(0);
            }
            self.eliminate(level);
            name %= worth;
        }
        let mut level = naming;
        loop {
            spend(4 * (height - level + 4) * (length - self.levels[level].next)).await;
            if level == depth {
                self.complete(task).await?;
                tried += 1;
            } else if self.choose(level) {
                self.eliminate(level);
                level += 1;
                continue;
            } else if !self.dealer.needs(task) {
                return ControlFlow::Break(());
            }
            if level == naming {
                self.dealer.show(tried);
                return ControlFlow::Continue(tried);
            }
            level -= 1;
        }
    }

    /// The first row that is not zero in a column.
    #[inline(always)]
    fn leading(&self, level: usize, column: usize) -> Option<usize> {
        (0..self.sets.height - level).find(|row| !self.levels[level].rows[row * self.sets.length + column].is_zero())
    }

    /// Moves past the next column that is independent of those chosen, and says whether there was one.
    fn choose(&mut self, level: usize) -> bool {
        loop {
            let Level { next, left_out, .. } = self.levels[level];
            if next == self.sets.length || left_out > self.sets.spare_before(next) {
                return false;
            }
            // A dependent column is in the hyperplane, but in no least support.
            let is_independent = self.leading(level, next).is_some();
            self.levels[level].next += 1;
            self.levels[level].left_out += usize::from(is_independent || self.sets.side == Side::Checks);
            if is_independent {
                return true;
            }
        }
    }

    /// Makes the next level, by taking the chosen column out of those after it.
    fn eliminate(&mut self, level: usize) {
        let (field, n, from) = (self.field, self.sets.length, self.levels[level].next);
        let pivot = self.leading(level, from - 1).expect("the chosen column is independent");
        let [own, deeper] = self.levels.get_disjoint_mut([level, level + 1]).expect("there is a level for each choice");
        let (source, others) = (&own.rows[pivot * n..][..n], (0..self.sets.height - level).filter(|&row| row != pivot));
        let scale = field.neg(field.inv(source[from - 1]));
        for (target, row) in deeper.rows.chunks_exact_mut(n).zip(others) {
            target[from..].copy_from_slice(&own.rows[row * n..][from..n]);
            field.add_multiple(&mut target[from..], &source[from..], field.mul(scale, own.rows[row * n + from - 1]));
        }
        (deeper.next, deeper.left_out) = (from, own.left_out - 1);
    }

    /// Proportional columns have the same hash. A zero column has none.
    #[inline(always)]
    fn direction(&self, level: usize, column: usize) -> Option<u32> {
        let (field, n, rows) = (self.field, self.sets.length, &self.levels[level].rows);
        let lead = self.leading(level, column)?;
        let (inverse, mut hash) = (field.inv(rows[lead * n + column]), lead as u32);
        for row in lead + 1..self.sets.height - level {
            hash = (hash.rotate_left(16) ^ u32::from(field.mul(inverse, rows[row * n + column]).0))
                .wrapping_mul(0x9E37_79B1);
        }
        Some(hash)
    }

    /// Looks among the remaining columns for proportional ones that make a word.
    async fn complete(&mut self, task: u64) -> ControlFlow<()> {
        let (Sets { side, length, weight, .. }, depth) = (self.sets, self.sets.depth());
        let (&Level { next: from, left_out, .. }, mut nonzero) = (&self.levels[depth], 0);
        let slots = (4 * (length - from)).next_power_of_two();
        self.last[..slots].fill(END);
        for column in from..length {
            self.chained[column] = match self.direction(depth, column) {
                Some(hash) => {
                    nonzero += 1;
                    (hash, std::mem::replace(&mut self.last[(hash >> 10) as usize & (slots - 1)], column as u32))
                }
                None => (0, column as u32),
            };
        }
        // The columns of one direction that a hyperplane needs, for its word to be light enough.
        let needed = if side == Side::Rows { (left_out + nonzero).saturating_sub(weight) } else { 2 };
        for column in from..length {
            let (hash, before) = self.chained[column];
            if before == column as u32 || before == END && needed > 1 {
                continue;
            }
            let chain = std::iter::successors(Some(before), |&other| Some(self.chained.get(other as usize)?.1));
            let alike = chain.take_while(|&other| other != END).filter(|&other| self.chained[other as usize].0 == hash);
            if side == Side::Checks {
                for other in alike {
                    self.offer(task, &[other as usize, column]).await?;
                }
            } else if alike.take(needed).count() + 1 >= needed {
                self.offer(task, &[column]).await?;
            }
            spend(needed).await;
        }
        ControlFlow::Continue(())
    }

    /// Shows the judge the word that the chosen columns make with these, if they make a light one.
    async fn offer(&self, task: u64, last: &[usize]) -> ControlFlow<()> {
        let Sets { side, length, weight, .. } = self.sets;
        let chosen = self.levels[..self.sets.depth()].iter().map(|level| level.next - 1).chain(last.iter().copied());
        let mut is_zero = vec![side == Side::Checks; length];
        chosen.for_each(|column| is_zero[column] = side == Side::Rows);
        let code = self.quarry.code.earliest_in(&Vec::from_iter((0..length).filter(|&column| is_zero[column]))).await;
        let row = code.information.iter().position(|&position| !is_zero[position]);
        let word = row.map(|row| code.encode(&[Term { row, factor: Element::ONE }]));
        let Some(word) = word.filter(|word| word.len() <= weight && (self.judge)(word, task)) else {
            return ControlFlow::Continue(());
        };
        self.dealer.meet(task, word);
        ControlFlow::Break(())
    }
}

/// The rows of the generator matrix or of the parity checks, end to end.
async fn matrix(quarry: &Quarry, Sets { side, height, length, .. }: Sets) -> Vec<Element> {
    let (code, mut rows) = (&quarry.code, vec![Element::ZERO; height * length]);
    let (own, others) =
        if side == Side::Rows { (&code.information, &code.redundant) } else { (&code.redundant, &code.information) };
    for (i, row) in rows.chunks_exact_mut(length).enumerate() {
        row[own[i]] = if side == Side::Rows { Element::ONE } else { code.field().neg(Element::ONE) };
        for (j, &position) in others.iter().enumerate() {
            row[position] = if side == Side::Rows { code.rest.get(i, j) } else { code.rest.get(j, i) };
        }
        spend(4 * length).await;
    }
    rows
}

/// Runs the dealer's tasks.
pub async fn run(quarry: &Quarry, sets: Sets, dealer: &Dealer, judge: Judge<'_>, report: &mut dyn FnMut()) {
    assert!(sets.naming <= sets.depth(), "only the chosen columns can name a task");
    let field = quarry.code.field();
    let first = &Level { rows: matrix(quarry, sets).await, next: 0, left_out: 0 };
    let worker = || async {
        let (last, chained) = (vec![END; (4 * sets.length).next_power_of_two()], vec![(0, END); sets.length]);
        Walker { quarry, field, sets, judge, dealer, levels: vec![first.clone(); sets.depth() + 1], last, chained }
            .run()
            .await
    };
    dealer.employ((workers(2 * sets.entries() as usize), u64::MAX), worker, report).await;
}
