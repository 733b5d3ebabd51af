//! Decoding on a run of ℓ zeros: syndromes, Berlekamp–Massey, the roots of the locator, and Forney's formula.
//!
//! Position j has the *locator* X_j = β^(step·j), and all of those differ. With a weight v_j for each, every codeword has
//! Σ c_j·v_j·X_j^i = 0 for i < ℓ. That corrects e errors and f erasures whenever 2e + f ≤ ℓ.
//!
//! In a Reed–Solomon code on the user's points, those are the locators, and the weights are the multipliers of the dual.
//! A point 0 enters only the first sum, and shows as a recurrence that is longer than the degree of its polynomial.

use super::root_field::{RootElement, RootField};
use super::{Symbol, with_zeros};
use crate::algebra::integers::{add_mod, mul_mod};
use crate::algebra::{Element, Polynomial, Root, Traces};
use crate::base::error::Result;
use crate::base::job::rarely;
use crate::base::pause::spend;
use crate::code::Evaluations;
use crate::residues::Run;

/// The most rows of Berlekamp–Massey's table that are kept.
pub const MOST_ROWS: usize = 256;

#[derive(Clone)]
pub struct Checks {
    pub root: Root,
    pub letter: &'static str,
    /// The exponents of the zeros.
    pub run: Run,
    /// v_j is β^(start·j) times this, if there is one.
    pub factors: Vec<Element>,
    /// The parity checks at the user's points. Of the fields above, only the length of the run then counts.
    pub own: Option<Evaluations>,
}

impl Checks {
    /// The exponent of 1/X_j.
    pub fn inverse_locator(&self, j: usize) -> usize {
        mul_mod(self.root.order() - self.run.step % self.root.order(), j, self.root.order())
    }

    async fn locator(&self, j: usize) -> RootElement {
        match &self.own {
            Some(own) => RootField(&self.root).constant(own.points[j]),
            None => RootField(&self.root).power(mul_mod(self.run.step, j, self.root.order())).await,
        }
    }

    fn factor(&self, j: usize) -> Element {
        self.factors.get(j).copied().unwrap_or(Element::ONE)
    }
}

/// Why an attempt shows that no codeword is within its reach, in the order of its steps.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Failure {
    TooManyErasures,
    LocatorTooLong,
    TooFewRoots,
    ValueOutsideField,
    NoCodeword,
    TooFar,
}

/// One step of Berlekamp–Massey: the discrepancy, and the shortest recurrence after it, with its length.
pub struct Iteration {
    pub miss: RootElement,
    pub locator: Vec<RootElement>,
    pub length: usize,
}

/// Forney's formula at one position.
pub struct Magnitude {
    pub position: usize,
    pub numerator: RootElement,
    pub denominator: RootElement,
    pub value: RootElement,
}

/// All that a student would write down, up to the step that fails.
#[derive(Default)]
pub struct Working {
    pub syndromes: Vec<RootElement>,
    pub erased: Vec<usize>,
    /// Γ = ∏ (1 − X_j·x) over the erasures.
    pub erasure_locator: Vec<RootElement>,
    /// The coefficients f, …, ℓ − 1 of Γ·S, to which the erasures add nothing.
    pub sequence: Vec<RootElement>,
    pub rows: Vec<Iteration>,
    /// σ, with one more coefficient than there are errors.
    pub locator: Vec<RootElement>,
    pub located: Vec<usize>,
    /// Ω = Λ·S mod x^ℓ and Λ′, with Λ = σ·Γ.
    pub evaluator: Vec<RootElement>,
    pub derivative: Vec<RootElement>,
    pub magnitudes: Vec<Magnitude>,
    pub corrected: Vec<Element>,
    pub failure: Option<Failure>,
}

/// `sum` is that of the entries of the codeword. It stands in for 0 as its value at β^0.
pub async fn decode(checks: &Checks, word: &[Symbol], sum: Element) -> Result<Working> {
    let mut working = Working {
        erased: (0..word.len()).filter(|&j| word[j].is_none()).collect(),
        corrected: with_zeros(word),
        ..Working::default()
    };
    working.failure = working.run(checks, sum).await?;
    Ok(working)
}

impl Working {
    async fn run(&mut self, checks: &Checks, sum: Element) -> Result<Option<Failure>> {
        let (big, erasures) = (RootField(&checks.root), self.erased.len());
        if erasures > checks.run.length {
            return Ok(Some(Failure::TooManyErasures));
        }
        self.syndromes = match &checks.own {
            Some(own) => own.products(&self.corrected).await.into_iter().map(|sum| big.constant(sum)).collect(),
            None => rarely(syndromes(checks, &self.corrected, sum)).await,
        };
        self.erasure_locator = vec![big.constant(Element::ONE)];
        for &j in &self.erased {
            let (locator, so_far) = (checks.locator(j).await, &self.erasure_locator);
            let longer = big.less_multiple(so_far, &locator, 1, so_far).await;
            self.erasure_locator = longer;
        }
        self.sequence =
            big.product(&self.erasure_locator, &self.syndromes, checks.run.length).await.split_off(erasures);
        rarely(self.find_locator(big)).await;
        let errors = self.locator.len() - 1;
        if 2 * errors > self.sequence.len() {
            return Ok(Some(Failure::LocatorTooLong));
        }
        match &checks.own {
            Some(own) => rarely(self.find_points(own)).await,
            None => rarely(self.find_roots(checks)).await?,
        }
        if self.located.len() < errors {
            return Ok(Some(Failure::TooFewRoots));
        }
        rarely(self.find_evaluator(big)).await;
        match &checks.own {
            Some(own) => rarely(self.find_magnitudes_at(own, big)).await,
            None => rarely(self.find_magnitudes(checks)).await,
        }
        let field = checks.root.field();
        for Magnitude { position, value, .. } in &self.magnitudes {
            self.corrected[*position] = field.sub(self.corrected[*position], value.coefficient(0));
        }
        Ok(self.magnitudes.iter().any(|magnitude| magnitude.value.degree() > 0).then_some(Failure::ValueOutsideField))
    }

    /// Berlekamp–Massey: the shortest recurrence that the sequence obeys.
    async fn find_locator(&mut self, big: RootField<'_>) {
        let one = big.constant(Element::ONE);
        let (mut locator, mut length) = (vec![one.clone()], 0);
        let (mut previous, mut previous_miss, mut gap) = (locator.clone(), one, 1);
        for index in 0..self.sequence.len() {
            let miss = big.coefficient(&locator, &self.sequence, index).await;
            if !miss.is_zero() {
                let mended = big.less_multiple(&locator, &big.div(&miss, &previous_miss).await, gap, &previous).await;
                let outgrown = std::mem::replace(&mut locator, mended);
                if 2 * length <= index {
                    (previous, previous_miss, gap, length) = (outgrown, miss.clone(), 0, index + 1 - length);
                }
            }
            gap += 1;
            if index < MOST_ROWS {
                self.rows.push(Iteration { miss, locator: locator.clone(), length });
            }
        }
        locator.resize(length + 1, big.constant(Element::ZERO));
        self.locator = locator;
    }

    /// The positions with σ(1/X_j) = 0. A value is 0 exactly if its products with 1, β, β², … all have trace 0, and
    /// those traces take no multiplication in the large field.
    async fn find_roots(&mut self, checks: &Checks) -> Result<()> {
        if self.locator.len() == 1 {
            return Ok(());
        }
        let (traces, field, order) = (checks.root.traces().await?, checks.root.field(), checks.root.order());
        let degree = checks.root.minimal_polynomial.degree();
        let sieve =
            if field.q() == 2 { self.sixteen_traces(checks, &traces).await } else { vec![0; self.corrected.len()] };
        'positions: for j in (0..sieve.len()).filter(|j| sieve[*j] == 0 && self.erased.binary_search(j).is_err()) {
            let step = checks.inverse_locator(j);
            for mut exponent in 0..degree {
                let mut trace = Element::ZERO;
                for coefficient in &self.locator {
                    trace = field.add(trace, traces.of_multiple(exponent, coefficient.coefficients()));
                    exponent = add_mod(exponent, step, order);
                }
                spend(self.locator.len() * (8 + degree)).await;
                if !trace.is_zero() {
                    continue 'positions;
                }
            }
            self.located.push(j);
        }
        Ok(())
    }

    /// The same at the user's points, as the roots of X^L·σ(1/X).
    async fn find_points(&mut self, Evaluations { field, points, .. }: &Evaluations) {
        let reversed = Polynomial::new(field, self.locator.iter().rev().map(|c| c.coefficient(0)).collect());
        for (j, &point) in points.iter().enumerate() {
            if reversed.evaluate(point).is_zero() && self.erased.binary_search(&j).is_err() {
                self.located.push(j);
            }
            spend(8 * self.locator.len()).await;
        }
    }

    /// Over F_2, the first sixteen of those traces for each position, as the bits of one number.
    async fn sixteen_traces(&self, checks: &Checks, traces: &Traces) -> Vec<u16> {
        let (field, order, mut window) = (checks.root.field(), checks.root.order(), 0);
        let mut slid = |j: usize| {
            window = window << 1 | traces.at(j).0;
            Element(window)
        };
        // Adding in F_2 is an xor, whatever the other bits of an element are.
        let windows: Vec<Element> = (0..2 * order + 15).map(&mut slid).collect();
        let (mut sums, mut stride) = (vec![0; self.corrected.len()], 0);
        for coefficient in &self.locator {
            let (mut multiples, mut exponent) = (vec![Element::ZERO; order], 0);
            for (shift, &bit) in coefficient.coefficients().iter().enumerate() {
                field.add_multiple(&mut multiples, &windows[15 + shift..], bit);
                spend(order / 8).await;
            }
            for sum in &mut sums {
                *sum ^= multiples[exponent].0;
                exponent = add_mod(exponent, stride, order);
            }
            stride = add_mod(stride, checks.inverse_locator(1), order);
            spend(order).await;
        }
        sums
    }

    async fn find_evaluator(&mut self, big: RootField<'_>) {
        let count = self.located.len() + self.erased.len();
        let whole = big.product(&self.locator, &self.erasure_locator, count + 1).await;
        self.evaluator = big.product(&whole, &self.syndromes, count).await;
        self.derivative = (1..=count).map(|degree| whole[degree].scaled(big.0.field().integer(degree))).collect();
    }

    /// Forney's formula at the user's points. The error at the point 0 is what the others leave of the first syndrome.
    async fn find_magnitudes_at(&mut self, own: &Evaluations, big: RootField<'_>) {
        let (Evaluations { field, points, multipliers, .. }, mut left) = (own, self.syndromes[0].coefficient(0));
        let (at_zero, others): (Vec<usize>, Vec<usize>) =
            self.located.iter().chain(&self.erased).partition(|&&position| points[position].is_zero());
        for position in others.into_iter().chain(at_zero) {
            let [mut numerator, mut denominator] = [Element::ZERO; 2].map(|zero| big.constant(zero));
            let mut weighted = left;
            if !points[position].is_zero() {
                let inverse = big.constant(field.inv(points[position]));
                numerator = big.evaluate(&self.evaluator, &inverse).await;
                denominator = big.evaluate(&self.derivative, &inverse).await;
                let ratio = big.div(&numerator, &denominator).await.coefficient(0);
                weighted = field.neg(field.mul(points[position], ratio));
                left = field.sub(left, weighted);
            }
            let value = big.constant(field.mul(weighted, field.inv(multipliers[position])));
            self.magnitudes.push(Magnitude { position, numerator, denominator, value });
        }
    }

    /// Forney: the error at j is −X_j·Ω(1/X_j) / (v_j·Λ′(1/X_j)).
    async fn find_magnitudes(&mut self, checks: &Checks) {
        let (big, field, order) = (RootField(&checks.root), checks.root.field(), checks.root.order());
        for &position in self.located.iter().chain(&self.erased) {
            let point = big.power(checks.inverse_locator(position)).await;
            let (numerator, denominator) =
                (big.evaluate(&self.evaluator, &point).await, big.evaluate(&self.derivative, &point).await);
            let twist = big.power(mul_mod(checks.run.step + order - checks.run.start, position, order)).await;
            let ratio = big.div(&big.mul(&twist, &numerator).await, &denominator).await;
            let value = ratio.scaled(field.neg(field.inv(checks.factor(position))));
            self.magnitudes.push(Magnitude { position, numerator, denominator, value });
        }
    }
}

/// The values of the word at the zeros. That at β^(q·i) is the q-th power of that at β^i.
async fn syndromes(checks: &Checks, word: &[Element], sum: Element) -> Vec<RootElement> {
    let (field, order, modulus) = (checks.root.field(), checks.root.order(), &checks.root.minimal_polynomial);
    let weighted: Vec<Element> =
        word.iter().enumerate().map(|(j, &entry)| field.mul(entry, checks.factor(j))).collect();
    let (mut values, mut conjugates): (Vec<RootElement>, _) = (Vec::new(), vec![usize::MAX; order]);
    for zero in checks.run.members(order) {
        let value = match values.get(conjugates[zero]) {
            Some(conjugate) => conjugate.pow_mod(&field.q().into(), modulus).await,
            None => {
                let (mut terms, mut exponent) = (vec![Element::ZERO; order], 0);
                terms[0] = if zero == 0 { field.neg(sum) } else { Element::ZERO };
                for &entry in &weighted {
                    terms[exponent] = field.add(terms[exponent], entry);
                    exponent = add_mod(exponent, zero, order);
                }
                spend(order).await;
                Polynomial::new(field, terms).rem(modulus).await
            }
        };
        conjugates[mul_mod(zero, field.q(), order)] = values.len();
        values.push(value);
    }
    values
}
