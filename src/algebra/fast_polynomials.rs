//! The fast paths for polynomials: 64 coefficients to a machine word over F_2, F_3 and F_4, and remainders by
//! folding. `polynomial.rs` has the plain ones.

use super::{Element, Layout, Polynomial};
use crate::base::bits::ones;
use crate::base::pause::spend;

/// Below this degree, or this many multiples, the copies cost more than they save.
const LEAST: usize = 512;
/// A remainder is found by folding for a divisor of up to this degree, if the dividend has this many times more.
const FOLDED_DEGREE: usize = 256;
const FOLDED_RATIO: usize = 64;

/// Whether to pack, for adding this many multiples of `f`.
pub fn packing_pays(f: &Polynomial, multiples: usize) -> bool {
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

/// a·b modulo a binary polynomial that fits one machine word, if a is reduced.
pub fn in_one_word(a: &Polynomial, b: &Polynomial, modulus: &Polynomial) -> Option<Polynomial> {
    let (field, degree) = (modulus.field(), modulus.degree());
    if field.q() != 2 || degree >= 64 || a.degree() >= degree || b.degree() >= 64 {
        return None;
    }
    let bits = |f: &Polynomial| f.coefficients().iter().rev().fold(0u64, |bits, c| bits << 1 | u64::from(c.0));
    let (factor, modulus, mut product) = (bits(a), bits(modulus), 0u64);
    for c in b.coefficients().iter().rev() {
        product = (product << 1) ^ (modulus * (product >> (degree - 1))) ^ (factor * u64::from(c.0));
    }
    let mut coefficients = vec![Element::ZERO; degree];
    ones(product).for_each(|i| coefficients[i] = Element::ONE);
    Some(Polynomial::new(field, coefficients))
}

pub fn folding_pays(dividend: &Polynomial, divisor: &Polynomial) -> bool {
    (1..=FOLDED_DEGREE).contains(&divisor.degree()) && dividend.degree() > FOLDED_RATIO * divisor.degree()
}

/// The remainder by a short divisor, in a few long steps instead of many short ones: with ρ the remainder of x^b,
/// low + x^b·high has the same one as low + ρ·high, which is half as long.
pub async fn folded(dividend: &Polynomial, divisor: &Polynomial) -> Polynomial {
    let field = divisor.field();
    let mut cut = 2 * divisor.degree();
    let mut powers = vec![Polynomial::monomial(field, Element::ONE, cut).div_rem(divisor).await.1];
    while 2 * cut < dividend.degree() {
        let last = &powers[powers.len() - 1];
        powers.push(last.mul(last).await.div_rem(divisor).await.1);
        cut *= 2;
    }
    let mut rest = dividend.coefficients().to_vec();
    for power in powers.iter().rev() {
        // The overhang of one fold stays for the next, so it takes two at some lengths.
        while rest.len() > cut {
            let high = rest.split_off(cut);
            rest.resize(cut.max(high.len() + power.degree()), Element::ZERO);
            for (shift, &factor) in power.coefficients().iter().enumerate() {
                field.add_multiple(&mut rest[shift..], &high, factor);
                spend(high.len()).await;
            }
        }
        cut /= 2;
    }
    Polynomial::new(field, rest).div_rem(divisor).await.1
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
            assert!(!packing_pays(&a, b.degree()));
            assert_eq!(at_once(product(&a, &b)), at_once(a.mul(&b)));
            let dividend = random().add(&a.shifted(256));
            assert_eq!(at_once(div_rem(&dividend, &b)), at_once(dividend.div_rem(&b)));
        }
    }

    #[test]
    fn a_product_in_one_word_is_the_plain_one() {
        let (field, mut rng) = (FieldSize::BINARY.field(), fastrand::Rng::with_seed(1));
        for degree in (1..64).cycle().take(600) {
            let mut random =
                |length: usize| Polynomial::new(&field, (0..length).map(|_| field.random(&mut rng)).collect());
            let (a, b, modulus) =
                (random(degree), random(64), random(degree).add(&Polynomial::one(&field).shifted(degree)));
            assert_eq!(in_one_word(&a, &b, &modulus), Some(at_once(at_once(a.mul(&b)).div_rem(&modulus)).1));
        }
    }

    #[test]
    fn folding_leaves_the_remainder_of_the_division() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..300 {
            let field = FieldSize::new([2, 3, 4, 9, 251][round % 5]).unwrap().field();
            let [short, long] = [rng.usize(1..20), rng.usize(..3000)].map(|degree| {
                Polynomial::new(&field, (0..degree).map(|_| field.random(&mut rng)).chain([field.exp(1)]).collect())
            });
            assert_eq!(at_once(long.rem(&short)), at_once(long.div_rem(&short)).1);
        }
    }
}
