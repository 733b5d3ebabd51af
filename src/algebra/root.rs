//! The primitive n-th root of unity β that turns sets of exponents into polynomials.

use super::conway::conway_coefficients;
use super::cyclotomic::{divides_cyclotomic, root_below, some_factor};
use super::integers::{gcd, inverse_mod, mul_mod, order_mod, powers_mod};
use super::{Element, Field, FieldSize, Polynomial};
use crate::base::error::{Result, invalid};
use crate::base::{limits, pause::spend};
use num_bigint::BigUint;
use serde::Serialize;

/// The largest degree at which a given polynomial is tried as a primitive one.
const PRIMITIVE_DEGREE: usize = 512;

/// How β was chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum RootSource {
    /// α^((q^r − 1)/n), with α a root of the Conway polynomial of F_(q^r).
    Conway,
    /// The root whose traces Tr β, Tr β², … come first in lexicographic order.
    LeastTraces,
    /// The user's.
    Given,
    /// a^((q − 1)/n), in a field with a modulus of the user's. If a is not primitive, the least element that is stands in.
    Modulus,
}

/// β, known by its minimal polynomial over F_q.
#[derive(Clone, Debug)]
pub struct Root {
    n: usize,
    pub minimal_polynomial: Polynomial,
    pub source: RootSource,
}

impl Root {
    pub async fn standard(size: FieldSize, n: usize) -> Result<Self> {
        Self::check_length(n as u64)?;
        let field = size.field();
        if size.other_modulus.is_some() && (size.q - 1).is_multiple_of(n) {
            let minimal_polynomial = Polynomial::binomial(&field, 1, field.exp(((size.q - 1) / n) as u64));
            return Ok(Self { n, minimal_polynomial, source: RootSource::Modulus });
        }
        if let Some(coefficients) = conway_coefficients(size.p, size.e * order_mod(size.q, n)) {
            let coefficients: Vec<Element> = coefficients.into_iter().map(|c| Element(c as u16)).collect();
            let factor = factor_over(&field, &coefficients).await.expect("a Conway polynomial is irreducible");
            let minimal_polynomial =
                root_below(&Polynomial::x(&field), &factor, n).await.expect("a Conway polynomial is primitive");
            return Ok(Self { n, minimal_polynomial, source: RootSource::Conway });
        }
        let any = Self { n, minimal_polynomial: some_factor(&field, n).await, source: RootSource::LeastTraces };
        let traces = any.traces().await?;
        let least = traces.units().min_by(|&a, &b| traces.of_powers(a).cmp(traces.of_powers(b)));
        Ok(Self { minimal_polynomial: traces.minimal_polynomial(least.expect("1 is a unit")).await, ..any })
    }

    /// From the minimal polynomial of β, or a primitive polynomial of its field over F_q or F_p.
    pub async fn given(f: &Polynomial, n: usize) -> Result<Self> {
        let (field, f) = (f.field(), f.monic());
        let FieldSize { q, p, e, .. } = field.size();
        let r = order_mod(q, n);
        let over_prime_field = f.degree() == e * r && f.coefficients().iter().all(|c| c.index() < p);
        if f.degree() != r && !over_prime_field {
            let degree = f.degree();
            return Err(invalid!(
                "root",
                "This polynomial has degree {degree}, but a root of unity of order {n} has degree {r} over F_{q}. Give one of degree {r}, or none for the standard root."
            ));
        }
        limits::at_most(limits::POLYNOMIAL_LENGTH, "root", "The degree of the root", r as u64)?;
        let small = f.degree() <= PRIMITIVE_DEGREE;
        let factor = match f.degree() == r {
            true => Some(f),
            false if small => factor_over(field, f.coefficients()).await,
            false => None,
        };
        let minimal_polynomial = match factor {
            Some(f) if divides_cyclotomic(&f, n).await => Some(f),
            Some(f) if small && f.is_irreducible().await => root_below(&Polynomial::x(field), &f, n).await,
            _ => None,
        };
        minimal_polynomial.map(|minimal_polynomial| Self { n, minimal_polynomial, source: RootSource::Given }).ok_or_else(|| {
            invalid!("root", "This polynomial is not primitive, and its roots do not have order {n}. Give the minimal polynomial of β, or none for the standard root.")
        })
    }

    pub fn check_length(n: u64) -> Result<usize> {
        limits::at_most(limits::POLYNOMIAL_LENGTH, "n", "For polynomials and matrices, the length n", n)
    }

    pub fn field(&self) -> &Field {
        self.minimal_polynomial.field()
    }

    pub fn order(&self) -> usize {
        self.n
    }

    /// β itself, if it lies in F_q.
    pub fn value(&self) -> Option<Element> {
        let f = &self.minimal_polynomial;
        (f.degree() == 1).then(|| self.field().neg(f.coefficient(0)))
    }

    /// β^exponent, as a polynomial in β of less than its degree.
    pub async fn power(&self, exponent: usize) -> Polynomial {
        Polynomial::x(self.field()).pow_mod(&(exponent % self.n).into(), &self.minimal_polynomial).await
    }

    /// The root β^u, for a u that is coprime to its order.
    pub async fn raised(self, u: usize) -> Result<Self> {
        Ok(if u == 1 {
            self
        } else {
            Self { minimal_polynomial: self.traces().await?.minimal_polynomial(u).await, ..self }
        })
    }

    /// Tr β^j for every j, by Newton's identities. Costs n·r operations.
    pub async fn traces(&self) -> Result<Traces> {
        Self::check_length(self.n as u64)?;
        let (field, f) = (self.field(), &self.minimal_polynomial);
        let r = f.degree();
        let mut values = vec![field.integer(r)];
        for j in 1..self.n {
            let sum = match j.checked_sub(r + 1) {
                Some(_) => field.dot(f.coefficients(), &values[j - r..]),
                None => field.add(
                    field.dot(&f.coefficients()[r + 1 - j..], &values[1..]),
                    field.mul(field.integer(j), f.coefficient(r - j)),
                ),
            };
            values.push(field.neg(sum));
            spend(r).await;
        }
        Ok(Traces { field: field.clone(), degree: r, values })
    }

    /// The u with `other` = β^u, up to conjugates.
    pub async fn exponent_of(&self, other: &Self) -> Result<usize> {
        let (own, theirs) = (self.traces().await?, other.traces().await?);
        own.units().find(|&u| own.of_powers(u).eq(theirs.of_powers(1))).ok_or_else(|| {
            invalid!("root", "The roots of these two codes do not both have order {}. Give both the same root.", self.n)
        })
    }

    /// β^j for every j, each as the number whose base-q digits are its coordinates. q^r must fit a `usize`.
    pub fn powers(&self) -> Vec<usize> {
        let f = &self.minimal_polynomial;
        let mut power = Polynomial::one(self.field()).word(f.degree());
        let next = |_| {
            let number = power.iter().rev().fold(0, |number, c| number * self.field().q() + c.index());
            f.shift_residue(&mut power);
            number
        };
        (0..self.n).map(next).collect()
    }
}

/// The minimal polynomial over F_q of a root α of the irreducible polynomial over F_p with these coefficients.
///
/// F_q lies in F_p(α) as the powers of the norm γ of α, and its generator is taken to be the
/// first power of γ that fits. For a Conway polynomial that is γ itself.
async fn factor_over(field: &Field, coefficients: &[Element]) -> Option<Polynomial> {
    let FieldSize { q, p, e, .. } = field.size();
    let f = Polynomial::new(field, coefficients.to_vec());
    let units = BigUint::from(p).pow(f.degree() as u32) - 1u32;
    let norm = Polynomial::x(field).pow_mod(&(units / (q - 1)), &f).await;
    let norm_polynomial = norm.minimal_polynomial(&f).await;
    for j in (1..q).filter(|&j| gcd(j, q - 1) == 1) {
        let value = field.exp(inverse_mod(j, q - 1) as u64);
        if norm_polynomial.evaluate(value).is_zero() {
            let factor = f.gcd(&norm.sub(&Polynomial::monomial(field, value, 0))).await;
            return (factor.degree() * e == f.degree()).then_some(factor);
        }
        spend(64 + norm_polynomial.degree()).await;
    }
    None
}

/// The traces from F_q(β) to F_q of all powers of β: all that is needed of that field.
pub struct Traces {
    field: Field,
    degree: usize,
    values: Vec<Element>,
}

impl Traces {
    /// Tr β^j.
    pub fn at(&self, j: usize) -> Element {
        self.values[j % self.values.len()]
    }

    /// Tr(β^j·f(β)), for j < n and f of less than the degree of β.
    pub fn of_multiple(&self, j: usize, f: &[Element]) -> Element {
        let before_wrap = self.field.dot(f, &self.values[j..]);
        match f.get(self.values.len() - j..) {
            Some(rest) => self.field.add(before_wrap, self.field.dot(rest, &self.values)),
            None => before_wrap,
        }
    }

    /// A c with Tr β^c ≠ 0.
    pub fn nonzero_exponent(&self) -> usize {
        self.values.iter().position(|value| !value.is_zero()).expect("the trace of a finite field is not zero")
    }

    /// The minimal polynomial of β^i: the recurrence of the non-zero sequence j ↦ Tr β^(c + ij).
    pub async fn minimal_polynomial(&self, i: usize) -> Polynomial {
        let (n, c) = (self.values.len(), self.nonzero_exponent());
        let degree = order_mod(self.field.q(), n / gcd(i, n));
        let sequence: Vec<Element> = (0..2 * degree).map(|j| self.at(c + mul_mod(i, j, n))).collect();
        Polynomial::of_recurrence(&self.field, &sequence).await
    }

    fn units(&self) -> impl Iterator<Item = usize> + use<> {
        let (n, q) = (self.values.len(), self.field.q());
        // Conjugates have the same traces, and comparing them in full would cost n·r.
        let mut seen = vec![false; n];
        (0..n).filter(move |&u| {
            let fresh = !seen[u] && gcd(u, n) == 1;
            if fresh {
                powers_mod(q, n).for_each(|power| seen[mul_mod(u, power, n)] = true);
            }
            fresh
        })
    }

    /// Enough traces of the powers of β^u to tell it from every root that is not its conjugate.
    fn of_powers(&self, u: usize) -> impl Iterator<Item = Element> {
        (1..=2 * self.degree).map(move |j| self.at(mul_mod(u, j, self.values.len())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::pause::at_once;

    #[test]
    fn a_root_of_another_order_has_no_exponent() {
        let root = |n| at_once(Root::standard(FieldSize::BINARY, n)).unwrap();
        let false_root = Root { n: 15, ..root(5) };
        assert_eq!(at_once(root(15).exponent_of(&false_root)).unwrap_err().field, "root");
        assert_eq!(at_once(root(15).exponent_of(&root(15))), Ok(1));
    }
}
