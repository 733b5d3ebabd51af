//! The parameters of the codes of each family. A function here need not list them all: only those that are asked for,
//! and a neighbour on either side. Whether one fits is judged elsewhere.

use super::parameters::Parameters;
use crate::algebra::FieldSize;
use crate::algebra::integers::{gcd, is_square_modulo_odd_prime, order_mod, primitive_exponent};
use crate::base::limits::{CYCLIC_LENGTH, FIELD_SIZE, LENGTH, POLYNOMIAL_LENGTH};
use crate::code::reed_muller_dimension;
use crate::residues::{Modulus, ResidueSet};

pub type Visit<'a> = &'a mut dyn FnMut(Parameters);

/// The most codes of one length that are listed.
pub const LISTED: usize = 24;
/// Up to this length, a BCH code is shortened only from the next primitive length. Standards take longer ones too.
const SHORT: u64 = 255;

fn is_field(q: u64) -> bool {
    FieldSize::new(q).is_ok()
}

/// The distance that is asked for, by itself or as errors to correct.
fn distance(asked: &Parameters) -> Option<u64> {
    asked.get('d').or(asked.get('t').map(|t| 2 * t + 1))
}

/// The length that is asked for, by itself or as q^m − 1.
fn length(asked: &Parameters) -> Option<u64> {
    asked.get('n').or(asked.get('m').map(|m| asked.q().saturating_pow(m as u32) - 1))
}

fn code(q: u64, n: u64, k: u64, d: u64) -> Parameters {
    Parameters::of("qnkd", &[q, n, k, d])
}

pub fn repetition(asked: &Parameters, visit: Visit) {
    let n = asked.get('n').or(distance(asked)).map(|n| n.clamp(2, POLYNOMIAL_LENGTH));
    n.into_iter().for_each(|n| visit(code(asked.q(), n, 1, n)));
}

pub fn parity(asked: &Parameters, visit: Visit) {
    let n = asked.get('n').or(asked.get('k').map(|k| k + 1)).map(|n| n.clamp(2, POLYNOMIAL_LENGTH));
    n.into_iter().for_each(|n| visit(code(asked.q(), n, n - 1, 2)));
}

/// Hamming codes or their duals, of length (q^r − 1)/(q − 1). They are cyclic if r is coprime to q − 1, and else
/// constacyclic. Those, and the binary ones, are given by a primitive polynomial wherever one is known.
pub fn projective(asked: &Parameters, is_dual: bool, by_polynomial: bool, visit: Visit) {
    // A length and a dimension together tell the field.
    let is_told = asked.get('q').is_none() && asked.get('n').and(asked.get('k')).is_some();
    for q in (asked.q()..=if is_told { 9 } else { asked.q() }).filter(|&q| is_field(q)) {
        let (mut r, mut n) = (2, q + 1);
        while n <= CYCLIC_LENGTH {
            let (is_cyclic, size) = (gcd(r, q - 1) == 1, n * (q - 1) + 1);
            let has_polynomial = size <= FIELD_SIZE && (q == 2 || !is_cyclic);
            if has_polynomial == by_polynomial
                && (is_cyclic || by_polynomial)
                && (q == asked.q() || asked.get('n') == Some(n))
            {
                let member = if is_dual { code(q, n, r, size / q) } else { code(q, n, n - r, 3) };
                visit(member.with('r', Some(r)).with('m', Some(r)));
            }
            (r, n) = (r + 1, n * q + 1);
        }
    }
}

/// The binary one with the fewest checks.
pub fn shortened_hamming(asked: &Parameters, visit: Visit) {
    if let (Some(n @ 5..POLYNOMIAL_LENGTH), Some(_)) = (asked.get('n'), asked.get('k')) {
        let r = u64::from(n.ilog2()) + 1;
        if n + 1 < 1 << r {
            visit(code(2, n, n - r, 3).with('r', Some(r)).with('N', Some((1 << r) - 1)));
        }
    }
}

pub fn golay(_: &Parameters, visit: Visit) {
    visit(code(2, 23, 12, 7));
    visit(code(3, 11, 6, 5));
}

pub fn reed_muller(_: &Parameters, visit: Visit) {
    for m in 1..=u64::from(LENGTH.ilog2()) {
        for r in 0..=m {
            let k = reed_muller_dimension(r as usize, m as usize) as u64;
            visit(Parameters::of("qnkdrm", &[2, 1 << m, k, 1 << (m - r), r, m]));
        }
    }
}

/// Also those of the same length over the least field that has one.
pub fn quadratic_residue(asked: &Parameters, visit: Visit) {
    let Some(n) = asked.get('n').map(|n| n.min(CYCLIC_LENGTH)) else { return };
    let (q, exists) = (asked.q(), is_square_modulo_odd_prime);
    let lengths = [(0..n).rev().find(|&n| exists(q, n)), (n..=CYCLIC_LENGTH).find(|&n| exists(q, n))];
    let other = (2..=4).find(|&other| !exists(q, n) && exists(other, n));
    for (q, n) in lengths.into_iter().flatten().map(|n| (q, n)).chain(other.map(|other| (other, n))) {
        visit(Parameters::of("qnk", &[q, n, n / 2 + 1]));
    }
}

pub fn bch(asked: &Parameters, visit: Visit) {
    length(asked).into_iter().for_each(|n| bch_chain(asked, n, n, visit));
}

pub fn shortened_bch(asked: &Parameters, visit: Visit) {
    let Some(n) = asked.get('n') else { return };
    let lengths = (1..=CYCLIC_LENGTH.ilog(asked.q())).map(|m| asked.q().pow(m) - 1).filter(|&whole| whole >= n);
    let is_open = n > SHORT && asked.get('k').is_some() || asked.get('m').is_some();
    for whole in lengths.take(if is_open { 3 } else { 1 }).take_while(|&whole| whole > n) {
        bch_chain(asked, n, whole, visit);
    }
}

/// The BCH codes of length `whole`, shortened to n, from the largest down to that which is asked for. Each has the
/// largest designed distance that gives it, unless a lesser one is all that is asked.
fn bch_chain(asked: &Parameters, n: u64, whole: u64, visit: Visit) {
    let Ok(modulus) = FieldSize::new(asked.q()).and_then(|size| Modulus::new(size, whole)) else { return };
    let exponent = primitive_exponent(modulus.q(), modulus.n).map(|m| m as u64);
    let shared = asked.with('t', None).with('r', None).with('s', None).with('e', None);
    let shared = shared
        .with('q', Some(asked.q()))
        .with('n', Some(n))
        .with('m', exponent)
        .with('N', (n < whole).then_some(whole));
    let member = |(k, d)| shared.with('k', Some(k)).with('d', Some(d));
    let (first, dimension, designed) = (asked.get('b').unwrap_or(1) as usize, asked.get('k'), distance(asked));
    let (mut zeros, mut checks, mut run, mut last) = (ResidueSet::empty(modulus.n), 0, 0, None);
    for count in 1.. {
        checks += modulus.add_coset(&mut zeros, (first + run) % modulus.n) as u64;
        if checks >= n {
            break;
        }
        while zeros.contains((first + run) % modulus.n) {
            run += 1;
        }
        let (k, d) = (n - checks, run as u64 + 1);
        match (dimension, designed) {
            (Some(wanted), _) if k <= wanted => visit(member((k, d))),
            (None, Some(wanted)) if d >= wanted => visit(member((k, wanted.max(2)))),
            (None, None) if count > LISTED => {}
            (None, None) => {
                visit(member((k, d)));
                continue;
            }
            _ => {
                last = Some((k, d));
                continue;
            }
        }
        break;
    }
    last.into_iter().for_each(|last| visit(member(last)));
}

/// The forms of Reed–Solomon codes.
#[derive(Clone, Copy, PartialEq)]
pub enum Points {
    /// All but 0, which makes the cyclic code whose first zero is a.
    Units,
    /// The whole field.
    All,
    /// Roots of unity, of which some may be left out. Standards have 1 for their first zero.
    Roots,
    /// Any fewer.
    Fewer,
}

pub fn reed_solomon(asked: &Parameters, points: Points, visit: Visit) {
    let field = asked.get('q').or(asked.get('m').map(|m| 1 << m.clamp(1, 16)));
    let Some(n) = asked.get('n').or(field.map(|q| q - 1)).map(|n| n.clamp(2, FIELD_SIZE)) else { return };
    let Some(k) = asked.get('k').or(distance(asked).map(|d| (n + 1).saturating_sub(d))) else { return };
    let (k, binary) = (k.clamp(1, n - 1), (n + 1).next_power_of_two().min(FIELD_SIZE));
    let fields = match (field, points) {
        (Some(q), _) if q >= n => [q, 0],
        // For a power of 2, the whole field of that size is likelier than the units of the next.
        (_, Points::Units) if !n.is_power_of_two() || n <= 4 => [n + 1, 0],
        (_, Points::All) if n.is_power_of_two() || !is_field(n + 1) => [n, 0],
        (_, Points::Units | Points::All) => [0, 0],
        (_, Points::Roots) if n + 1 < binary && binary < 256 => [256, binary],
        _ => [binary, 0],
    };
    for q in fields.into_iter().filter(|&q| is_field(q) && q >= n) {
        let is_cyclic = (q - 1).is_multiple_of(n);
        let member = code(q, n, k, n - k + 1).with('m', q.is_power_of_two().then(|| q.ilog2().into()));
        let zeros = match asked.get('b') {
            Some(first) => [Some(first), None],
            None if n + 1 == q => [Some(0), None],
            None if is_cyclic => [Some(1), Some(0)],
            None => [Some(0), Some(1)],
        };
        match points {
            Points::Units if n + 1 == q => visit(member.with('b', Some(1))),
            Points::All if n == q => visit(member),
            Points::Roots if is_cyclic || n < q && q.is_power_of_two() => {
                let member = member.with('N', (!is_cyclic).then_some(q - 1));
                zeros.into_iter().flatten().for_each(|first| visit(member.with('b', Some(first))));
            }
            Points::Fewer if n + 1 < q => visit(member),
            _ => {}
        }
    }
}

pub fn restricted_weight(asked: &Parameters, visit: Visit) {
    if let (Some(e), Some(s), Some(m)) = (asked.get('e'), asked.get('s'), asked.get('m')) {
        let e = e.clamp(1, (CYCLIC_LENGTH + 1).ilog(asked.q()).into());
        visit(Parameters::of("qnesm", &[asked.q(), asked.q().pow(e as u32) - 1, e, s.clamp(1, e), m]));
    }
}

/// The cyclic code with the zero β or, if x^n − 1 has repeated roots, with the zero 1.
pub fn of_length(asked: &Parameters, is_coprime: bool, visit: Visit) {
    let Some(n) = asked.get('n').map(|n| n.clamp(2, CYCLIC_LENGTH)) else { return };
    match (gcd(n, asked.q()) == 1, is_coprime) {
        (true, true) => {
            visit(Parameters::of("qnk", &[asked.q(), n, n - order_mod(asked.q() as usize, n as usize) as u64]))
        }
        (false, false) => parity(asked, visit),
        _ => {}
    }
}
