//! The primitive n-th root of unity β that turns sets of exponents into polynomials.

use super::conway::conway_coefficients;
use super::cyclotomic::{divides_cyclotomic, root_below, some_factor};
use super::integers::{gcd, inverse_mod, mul_mod, order_mod, powers_mod};
use super::{Element, Field, FieldSize, Polynomial};
use crate::base::error::{Result, invalid};
use crate::base::limits;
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
}

/// β, known by its minimal polynomial over F_q.
#[derive(Clone, Debug)]
pub struct Root {
    n: usize,
    pub minimal_polynomial: Polynomial,
    pub source: RootSource,
}

impl Root {
    pub fn standard(size: FieldSize, n: usize) -> Result<Self> {
        check_length(n)?;
        let field = size.field();
        let conway = conway_coefficients(size.p, size.e * order_mod(size.q, n)).and_then(|coefficients| {
            let coefficients: Vec<Element> = coefficients.into_iter().map(|c| Element(c as u16)).collect();
            root_below(&Polynomial::x(&field), &factor_over(&field, &coefficients)?, n)
        });
        if let Some(minimal_polynomial) = conway {
            return Ok(Self { n, minimal_polynomial, source: RootSource::Conway });
        }
        let any = Self { n, minimal_polynomial: some_factor(&field, n), source: RootSource::LeastTraces };
        let traces = any.traces()?;
        let least = traces.units().min_by(|&a, &b| traces.of_powers(a).cmp(traces.of_powers(b))).unwrap_or(1);
        Ok(Self { minimal_polynomial: traces.minimal_polynomial(least), ..any })
    }

    /// From the minimal polynomial of β, or a primitive polynomial of its field over F_q or F_p.
    pub fn given(f: &Polynomial, n: usize) -> Result<Self> {
        let (field, f) = (f.field(), f.monic());
        let FieldSize { q, p, e } = field.size();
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
        let factor =
            if f.degree() == r { Some(f) } else { small.then(|| factor_over(field, f.coefficients())).flatten() };
        let minimal_polynomial = factor.and_then(|f| match divides_cyclotomic(&f, n) {
            true => Some(f),
            false => (small && f.is_irreducible()).then(|| root_below(&Polynomial::x(field), &f, n)).flatten(),
        });
        minimal_polynomial.map(|minimal_polynomial| Self { n, minimal_polynomial, source: RootSource::Given }).ok_or_else(|| {
            invalid!("root", "This polynomial is not primitive, and its roots do not have order {n}. Give the minimal polynomial of β, or none for the standard root.")
        })
    }

    pub fn field(&self) -> &Field {
        self.minimal_polynomial.field()
    }

    /// Tr β^j for every j, by Newton's identities. Costs n·r operations.
    pub fn traces(&self) -> Result<Traces> {
        check_length(self.n)?;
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
        }
        Ok(Traces { field: field.clone(), degree: r, values })
    }

    /// The u with `other` = β^u, up to conjugates.
    pub fn exponent_of(&self, other: &Self) -> Result<usize> {
        let (own, theirs) = (self.traces()?, other.traces()?);
        Ok(own.units().find(|&u| own.of_powers(u).eq(theirs.of_powers(1))).unwrap_or(1))
    }

    /// β^j for every j, each as the number whose base-q digits are its coordinates. For n = q^r − 1.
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

fn check_length(n: usize) -> Result<usize> {
    limits::at_most(limits::POLYNOMIAL_LENGTH, "n", "For polynomials and matrices, the length n", n as u64)
}

/// The minimal polynomial over F_q of a root α of the irreducible polynomial over F_p with these coefficients.
///
/// F_q lies in F_p(α) as the powers of the norm γ of α, and its Conway root a is taken to be the
/// first power of γ that fits. For a Conway polynomial that is γ itself.
fn factor_over(field: &Field, coefficients: &[Element]) -> Option<Polynomial> {
    let FieldSize { q, p, e } = field.size();
    let f = Polynomial::new(field, coefficients.to_vec());
    let units = BigUint::from(p).pow(f.degree() as u32) - 1u32;
    let norm = Polynomial::x(field).pow_mod(&(units / (q - 1)), &f);
    let norm_polynomial = norm.minimal_polynomial(&f);
    let a = field.exp(1);
    let value = (1..q)
        .filter(|&j| gcd(j, q - 1) == 1)
        .map(|j| field.pow(a, inverse_mod(j, q - 1) as u64))
        .find(|&value| norm_polynomial.evaluate(value).is_zero())?;
    Some(f.gcd(&norm.sub(&Polynomial::monomial(field, value, 0)))).filter(|factor| factor.degree() * e == f.degree())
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

    /// A c with Tr β^c ≠ 0.
    pub fn nonzero_exponent(&self) -> usize {
        self.values.iter().position(|value| !value.is_zero()).unwrap_or(0)
    }

    /// The minimal polynomial of β^i: the recurrence of the non-zero sequence j ↦ Tr β^(c + ij).
    pub fn minimal_polynomial(&self, i: usize) -> Polynomial {
        let (n, c) = (self.values.len(), self.nonzero_exponent());
        let degree = order_mod(self.field.q(), n / gcd(i, n));
        let sequence: Vec<Element> = (0..2 * degree).map(|j| self.at(c + mul_mod(i, j, n))).collect();
        Polynomial::of_recurrence(&self.field, &sequence)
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
