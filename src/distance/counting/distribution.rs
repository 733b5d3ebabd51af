//! The exact weight distribution, by counting the smaller of a code and its dual.
//!
//! The non-zero words are split into cosets of subcodes, and of cosets that a scalar or a shift maps to each
//! other only one is counted. Let a shift preserve the code, and let R be the subcode whose h lacks one irreducible
//! factor f. The cosets of R correspond to the elements of the field F_q\[x\]/(f), and the classes to that field's
//! units modulo the scalars and x.

use super::macwilliams;
use crate::algebra::integers::{gcd, prime_factors};
use crate::algebra::{Element, Field, Layout, Matrix, Polynomial, Side};
use crate::base::error::{Result, too_large};
use crate::base::fingerprint::{mixed, with_list};
use crate::base::job::Stage;
use crate::base::ledger::{self, Key, PLANNING};
use crate::base::parallel::{share, threads};
use crate::base::pause::{at_once, checkpoint};
use crate::base::resources::Resources;
use crate::base::{bulk, limits};
use crate::code::{Code, Construction, Ideal, Spectrum};
use crate::distance::kernels::hamming::tally;
use num_bigint::BigUint;
use std::cmp::Reverse;
use std::ops::{ControlFlow, Range};
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use web_time::Instant;

/// Past this many weights, one thread counts, since each would need a histogram of its own.
const SHARED_WEIGHTS: usize = 1 << 20;
/// Spare words that keep other allocations out of a histogram's cache lines.
const PADDING: usize = 16;
const TABLE_WORDS: usize = 1 << 12;
const TASK_WORDS: u64 = 1 << 19;
/// What it costs to step from one class to the next, in words counted, for each position of the code.
const CLASS_WORK: f64 = 8.0;

/// An irreducible factor of h, which comes on top of `below` dimensions.
struct Tier {
    leader: usize,
    below: usize,
    /// The non-zero words that a scalar and a shift can make of each.
    orbit: u64,
    classes: u64,
}

/// The irreducible parts that it pays to split off, and the dimension that is left.
fn tiers(code: &Spectrum, n: usize) -> (Vec<Tier>, usize) {
    let (modulus, q, stride) = (code.modulus(), code.modulus().q() as u64, Layout::of(code.modulus().size).words(n));
    let orbit = |leader: usize| num_integer::lcm((modulus.n / gcd(leader, modulus.n)) as u64, q - 1);
    let factors = code.depths().into_iter().flat_map(|(leader, depth)| std::iter::repeat_n(leader, depth));
    let mut leaders = Vec::from_iter(factors);
    leaders.sort_by_cached_key(|&leader| Reverse(orbit(leader)));
    let (mut tiers, mut left) = (Vec::new(), code.dimension());
    for leader in leaders {
        let degree = modulus.coset(leader).count();
        let plain = (q as f64).powi((left - degree) as i32) * stride as f64 * (orbit(leader) / (q - 1) - 1) as f64;
        let Some(size) = q.checked_pow(degree as u32) else { break };
        if plain <= CLASS_WORK * (n * degree) as f64 {
            break;
        }
        left -= degree;
        tiers.push(Tier { leader, below: left, orbit: orbit(leader), classes: (size - 1) / orbit(leader) });
    }
    (tiers, left)
}

struct Counter<'a> {
    /// A basis over F_p, in which each subcode that is counted is an initial run.
    generators: Matrix,
    counts: Vec<u64>,
    /// The tasks whose words are in those counts, and how many of them this run has yet to pass over.
    tasks: u64,
    to_pass: u64,
    /// The words of those tasks, of those among them that an earlier run has done, and of all.
    done: f64,
    passed: f64,
    total: f64,
    key: Key,
    noted: Instant,
    started: Instant,
    report: &'a dyn Fn(Stage),
}

impl Counter<'_> {
    /// Adds rows of a basis over F_q on top.
    fn extend<'r>(&mut self, rows: impl Iterator<Item = &'r [u64]>) {
        let field = self.generators.field().clone();
        for (row, i) in rows.flat_map(|row| (0..field.size().e).map(move |i| (row, i))) {
            let mut multiple = row.to_vec();
            field.scale_row(&mut multiple, field.exp(i as u64));
            self.generators.push(&multiple);
        }
    }

    /// Counts the span of the generators so far, moved by each of `offsets`, `times` over.
    async fn count(&mut self, offsets: &mut (dyn Iterator<Item = Vec<u64>> + Send), times: u64) {
        let (generators, field) = (&self.generators, self.generators.field());
        let (p, stride) = (field.size().p, generators.stride());
        let mut table = vec![0; stride];
        let mut tabled = 0;
        while tabled < generators.height() && table.len() <= TABLE_WORDS / p {
            let size = table.len();
            for start in (0..p - 1).map(|copy| copy * size) {
                table.extend_from_within(start..start + size);
                table[start + size..]
                    .chunks_exact_mut(stride)
                    .for_each(|row| field.add_row(row, generators.row(tabled), Element::ONE));
            }
            tabled += 1;
        }
        let (p, steps) = (p as u64, (p as u64).pow((generators.height() - tabled) as u32));
        let task_steps = TASK_WORDS.div_ceil(table.len() as u64);
        let (each, dealt) = (steps.div_ceil(task_steps), AtomicU64::new(0));
        let tasks = offsets.flat_map(|offset| {
            let passed = each.min(self.to_pass);
            self.to_pass -= passed;
            (passed..each).map(move |task| (offset.clone(), task * task_steps))
        });
        let work = |counts: &mut Vec<u64>, (mut word, first): (Vec<u64>, u64)| {
            dealt.fetch_add(1, Relaxed);
            // In the p-ary Gray code, step t adds the generator whose index is the power of p in t.
            let mut rest = first;
            for generator in generators.rows().skip(tabled) {
                field.add_row(&mut word, generator, field.integer(((rest - rest / p) % p) as usize));
                rest /= p;
            }
            for step in first + 1..=steps.min(first + task_steps) {
                tally(field.layout(), &word, &table, counts);
                if step < steps {
                    let power =
                        std::iter::successors(Some(step), |step| step.is_multiple_of(p).then(|| step / p)).count() - 1;
                    field.add_row(&mut word, generators.row(tabled + power), Element::ONE);
                }
            }
            ControlFlow::Continue(())
        };
        let mut workers =
            vec![vec![0; self.counts.len() + PADDING]; if self.counts.len() > SHARED_WEIGHTS { 1 } else { threads() }];
        let counted = |workers: &[Vec<u64>]| self.done + workers.iter().flatten().sum::<u64>() as f64;
        let counts = |workers: &[Vec<u64>]| {
            let mut counts = self.counts.clone();
            workers.iter().for_each(|own| counts.iter_mut().zip(own).for_each(|(sum, count)| *sum += times * count));
            counts
        };
        // All tasks that were dealt are done when the workers pause.
        let report = |workers: &[Vec<u64>]| {
            let (passed, fraction) = (self.passed / self.total, counted(workers) / self.total);
            (self.report)(Stage::resumed("Counting words", passed, fraction, self.started));
            if ledger::is_due(&mut self.noted, self.counts.len()) {
                let head = [self.tasks + dealt.load(Relaxed), counted(workers) as u64];
                self.key.note(&[&head[..], &counts(workers)].concat(), "");
            }
        };
        share(tasks, &mut workers, work, report).await;
        (self.done, self.counts) = (counted(&workers), counts(&workers));
        self.tasks += dealt.into_inner();
    }
}

/// One word of each class of the tier with the factor `h`: γ^j·`cofactor`, for a γ whose class generates all.
/// The degree of h is below 64, so each step is short.
async fn representatives(
    h: Polynomial,
    cofactor: Polynomial,
    n: usize,
    tier: &Tier,
) -> impl Iterator<Item = Vec<u64>> + Send + use<> {
    let (field, primes, units) = (h.field().clone(), prime_factors(tier.classes), tier.classes * tier.orbit);
    let mut rng = fastrand::Rng::with_seed(0);
    let generator = loop {
        let candidate = Polynomial::new(&field, (0..h.degree()).map(|_| field.random(&mut rng)).collect());
        if !candidate.is_zero()
            && primes.iter().all(|prime| !at_once(candidate.pow_mod(&(units / prime).into(), &h)).is_one())
        {
            break candidate;
        }
        checkpoint().await;
    };
    let mut power = Polynomial::one(&field);
    (0..tier.classes).map(move |_| {
        power = at_once(power.mul_mod(&generator, &h));
        field.pack(&at_once(power.mul(&cofactor)).word(n))
    })
}

fn check_length(n: usize) -> Result<usize> {
    limits::at_most(limits::CYCLIC_LENGTH, "spec", "For a weight distribution, the length", n as u64)
}

/// The tiers and the words that have to be weighed, or a refusal if that cannot be done.
async fn plan(code: &Code, dimension: usize) -> Result<(Vec<Tier>, f64)> {
    let (size, n, q) = (code.size, check_length(code.length)?, code.size.q as f64);
    let spectrum = if dimension < 64 { code.spectrum().await.ok().flatten() } else { None };
    let (tiers, plain) = spectrum.map_or((Vec::new(), dimension), |spectrum| tiers(&spectrum, n));
    let words = tiers.iter().map(|tier| tier.classes as f64 * q.powi(tier.below as i32)).sum::<f64>()
        + q.powi(plain as i32) / (q - 1.0);
    let (most_work, span) = Resources::granted().counting;
    if words * Layout::of(size).words(n) as f64 > most_work || q.powi(dimension as i32) >= 2f64.powi(63) {
        return Err(too_large!(
            "spec",
            "The smaller of this code and its dual has {}^{dimension} words, which cannot be counted in {span}. The minimum distance alone may still be within reach.",
            size.q
        ));
    }
    Ok((tiers, words))
}

async fn weigh_all(code: &Code, dimension: usize, report: &dyn Fn(Stage)) -> Result<Vec<u64>> {
    let (n, field): (usize, Field) = (code.length, code.size.field());
    let (tiers, total) = plan(code, dimension).await?;
    bulk::declare(4 * n as u64).await;
    let (mut rest, mut factors) = (code.clone(), Vec::new());
    if !tiers.is_empty()
        && let Some(mut ideal) = code.ideal().await?
    {
        let traces = ideal.spectrum().await?.roots.root().await?.traces().await?;
        for tier in &tiers {
            let factor = traces.minimal_polynomial(tier.leader).await;
            let cofactor = ideal.generator().await.clone();
            ideal = Ideal::new(ideal.ring.clone(), Some(cofactor.mul(&factor).await), None);
            factors.push((tier, factor, cofactor));
        }
        rest = ideal.into();
    }
    let basis = rest.space().await?.on(Side::Rows).await?;
    let mut print = basis.rows().flatten().copied().fold(with_list(PLANNING, &[field.q(), n]), mixed);
    for (tier, factor, cofactor) in factors.iter().filter(|_| ledger::is_open()) {
        print = with_list(print, &[tier.leader, factor.degree()]);
        print = field.pack(&cofactor.word(n)).into_iter().fold(print, mixed);
    }
    let (key, generators, started) = (Key("counts", print), Matrix::zero(&field, 0, n), Instant::now());
    let noted = key.recall().map(|note| note.into_numbers()).filter(|numbers| numbers.len() == n + 3);
    let mut counts = noted.unwrap_or_else(|| vec![0; n + 3]);
    let (tasks, done) = (counts.remove(0), counts.remove(0) as f64);
    counts[0] = 1;
    let mut counter = Counter {
        generators,
        counts,
        tasks,
        to_pass: tasks,
        done,
        passed: done,
        total,
        key,
        noted: started,
        started,
        report,
    };
    for row in basis.rows() {
        counter.count(&mut std::iter::once(row.to_vec()), field.q() as u64 - 1).await;
        counter.extend(std::iter::once(row));
    }
    for (tier, factor, cofactor) in factors.into_iter().rev() {
        let rows: Vec<_> = (0..factor.degree()).map(|shift| field.pack(&cofactor.shifted(shift).word(n))).collect();
        counter.count(&mut representatives(factor, cofactor, n, tier).await, tier.orbit).await;
        counter.extend(rows.iter().map(Vec::as_slice));
    }
    Ok(counter.counts)
}

/// The work of [`weight_counts`], in operations on words, or its refusal.
pub async fn distribution_work(code: &Code, dimension: usize) -> Result<f64> {
    let smaller = if Side::smaller(dimension, code.length) == Side::Rows { code.clone() } else { code.dual() };
    let (_, words) = plan(&smaller, dimension.min(code.length - dimension)).await?;
    Ok(words * Layout::of(code.size).words(code.length) as f64)
}

/// A_j for each of these weights j.
pub async fn weight_counts(
    code: &Code,
    dimension: usize,
    weights: Range<usize>,
    report: &dyn Fn(Stage),
) -> Result<Vec<BigUint>> {
    if Side::smaller(dimension, code.length) == Side::Rows {
        return Ok(weigh_all(code, dimension, report).await?[weights].iter().map(|&count| count.into()).collect());
    }
    let of_dual = weigh_all(&code.dual(), code.length - dimension, report).await?;
    Ok(macwilliams::from_dual(code.size.q, &of_dual, weights).await)
}

/// A_0, …, A_n. Refuses at once a count that could not finish.
pub async fn weight_distribution(code: &Code, report: &dyn Fn(Stage)) -> Result<Vec<BigUint>> {
    let (n, q, dimension) = (code.length, code.size.q, code.dimension().await?);
    check_length(n)?;
    if let Construction::Repeat(of, copies) = &code.origin().construction {
        bulk::declare(4 * n as u64).await;
        let mut counts = vec![BigUint::ZERO; n + 1];
        let of_part = Box::pin(weight_distribution(of, report)).await?;
        counts.iter_mut().step_by(*copies).zip(of_part).for_each(|(count, own)| *count = own);
        return Ok(counts);
    }
    if 2 * dimension > n && n as f64 * dimension as f64 * (q as f64).log2() > limits::DISTRIBUTION_BITS {
        return Err(too_large!(
            "spec",
            "This distribution has {} numbers of up to {q}^{dimension}, too many digits to return. Ask for that of the dual, or count the words of one weight.",
            n + 1
        ));
    }
    weight_counts(code, dimension, 0..n + 1, report).await
}
