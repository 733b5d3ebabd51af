//! Products and quotients of long polynomials over F_2, F_3 and F_4, with 64 coefficients to a machine word.

use super::{Element, Layout, Polynomial};
use crate::base::pause::spend;

/// Below this degree, or this many multiples, the copies cost more than they save.
const LEAST: usize = 512;

/// Whether to pack, for adding this many multiples of `f`.
pub fn pays(f: &Polynomial, multiples: usize) -> bool {
    f.degree().min(multiples) >= LEAST && f.field().layout() != Layout::Lanes
}

/// A polynomial at each of the 64 places of a block, so that any shift of it is a copy at a whole block.
struct Copies<'a>(&'a Polynomial, Vec<Vec<u64>>);

impl<'a> Copies<'a> {
    async fn new(f: &'a Polynomial) -> Self {
        let planes = f.field().layout().words(64);
        let mut copies = vec![f.field().pack(&f.word(f.degree() + 64))];
        while copies.len() < 64 {
            let last = &copies[copies.len() - 1];
            let carry = |i: usize| i.checked_sub(planes).map_or(0, |before| last[before] >> 63);
            copies.push((0..last.len()).map(|i| last[i] << 1 | carry(i)).collect());
        }
        spend(4 * f.degree()).await;
        Self(f, copies)
    }

    /// target += factor·x^shift·f.
    fn add_to(&self, target: &mut [u64], shift: usize, factor: Element) {
        let field = self.0.field();
        field.add_row(&mut target[field.layout().block_start(shift / 64)..], &self.1[shift % 64], factor);
    }
}

pub async fn product(long: &Polynomial, short: &Polynomial) -> Polynomial {
    let (field, length, copies) = (long.field(), long.degree() + short.degree() + 1, Copies::new(long).await);
    let mut product = vec![0; field.layout().words(length)];
    for (shift, &factor) in short.coefficients().iter().enumerate() {
        copies.add_to(&mut product, shift, factor);
        spend(long.degree() / 32).await;
    }
    Polynomial::new(field, field.unpack(&product, length))
}

pub async fn div_rem(dividend: &Polynomial, divisor: &Polynomial) -> (Polynomial, Polynomial) {
    let (field, degree, copies) = (divisor.field(), divisor.degree(), Copies::new(divisor).await);
    let (mut remainder, top_inverse) = (field.pack(dividend.coefficients()), field.inv(divisor.coefficient(degree)));
    let mut quotient = vec![Element::ZERO; dividend.degree() + 1 - degree];
    for (shift, digit) in quotient.iter_mut().enumerate().rev() {
        *digit = field.mul(field.layout().get(&remainder, shift + degree), top_inverse);
        copies.add_to(&mut remainder, shift, field.neg(*digit));
        spend(degree / 32).await;
    }
    (Polynomial::new(field, quotient), Polynomial::new(field, field.unpack(&remainder, degree)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::FieldSize;
    use crate::base::pause::at_once;

    #[test]
    fn packed_arithmetic_is_the_plain_one() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..300 {
            let field = FieldSize::new(2 + round % 3).unwrap().field();
            let mut random = || {
                let lower: Vec<Element> = (0..rng.u8(..) as usize).map(|_| field.random(&mut rng)).collect();
                Polynomial::new(&field, [lower, vec![field.exp(round)]].concat())
            };
            let (a, b) = (random(), random());
            assert!(!pays(&a, b.degree()));
            assert_eq!(at_once(product(&a, &b)), at_once(a.mul(&b)));
            let dividend = random().add(&a.shifted(256));
            assert_eq!(at_once(div_rem(&dividend, &b)), at_once(dividend.div_rem(&b)));
        }
    }
}
