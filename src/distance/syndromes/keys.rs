//! A linear hash of syndromes into one machine word, so that the key of a sum is the sum of the keys.
//!
//! An *atom* is a non-zero entry at a place: place·(q − 1) + entry − 1. Places run twice round the code, so that a
//! range of them can wrap.

use crate::algebra::integers::digits;
use crate::algebra::{Echelon, Element, Entry, Field, Matrix};
use crate::base::pause::spend;

/// The most atoms of one round. Each takes 40 bytes.
const MOST_ATOMS: u64 = 1 << 20;
/// Odd, and near 2^64 divided by the golden ratio.
const MIXER: u64 = 0x9E37_79B9_7F4A_7C15;

pub fn fit(code: &Echelon) -> bool {
    code.length() as u64 * (code.field().q() as u64 - 1) <= MOST_ATOMS
}

/// Vectors over F_p in one word. An odd p has a lane for each digit, with room for the sum of two.
#[derive(Clone, Copy)]
pub struct Lanes {
    pub p: u64,
    bits: u32,
    /// The top bit of each lane.
    tops: u64,
    /// What takes a lane to its top bit once it has reached p.
    bias: u64,
}

impl Lanes {
    fn new(p: usize) -> Self {
        let bits = Self::bits(p);
        let ones = (0..64 / bits).fold(0u64, |ones, lane| ones | 1 << (lane * bits));
        let top = 1u64 << (bits - 1);
        Self { p: p as u64, bits, tops: ones * top, bias: ones * top.saturating_sub(p as u64) }
    }

    fn bits(p: usize) -> u32 {
        if p == 2 { 1 } else { p.ilog2() + 2 }
    }

    /// The digits that a key has at least, which bounds those that can name a pass.
    pub fn digits(p: usize) -> usize {
        (32 / Self::bits(p)) as usize
    }

    #[inline(always)]
    pub fn add(self, a: u64, b: u64) -> u64 {
        if self.p == 2 { a ^ b } else { self.add_odd(a, b) }
    }

    #[inline(always)]
    fn add_odd(self, a: u64, b: u64) -> u64 {
        let sum = a + b;
        sum - (((sum + self.bias) & self.tops) >> (self.bits - 1)) * self.p
    }

    /// The sum of two keys, with its upper half spread evenly.
    #[inline(always)]
    pub fn hash<const BINARY: bool>(self, a: u64, b: u64) -> u64 {
        if BINARY { a ^ b } else { self.add_odd(a, b).wrapping_mul(MIXER) }
    }

    /// The number that the lowest `count` digits of a key spell.
    #[inline]
    pub fn number(self, key: u64, count: usize) -> usize {
        if self.p == 2 {
            return key as usize & ((1 << count) - 1);
        }
        let digit = |lane: u32| key >> (lane * self.bits) & ((1 << self.bits) - 1);
        (0..count as u32).rev().fold(0, |number, lane| number * self.p + digit(lane)) as usize
    }

    /// The key whose lowest `count` digits spell a number.
    pub fn key(self, number: usize, count: usize) -> u64 {
        digits(number, self.p as usize, count)
            .zip(0..)
            .fold(0, |key, (digit, lane)| key | (digit as u64) << (lane * self.bits))
    }
}

pub struct Keys {
    pub lanes: Lanes,
    pub field: Field,
    /// n.
    pub places: usize,
    /// q − 1.
    pub factors: usize,
    pub of_atom: Vec<u64>,
}

impl Keys {
    pub async fn new(code: &Echelon) -> Self {
        let (field, layout) = (code.field(), code.field().layout());
        let (lanes, degree) = (Lanes::new(field.size().p), field.size().e);
        let symbol_bits = lanes.bits as usize * degree;
        let symbols = 64 / symbol_bits;
        let (mut map, mut rng) = (Matrix::zero(field, code.redundant.len(), symbols), fastrand::Rng::with_seed(0));
        for check in 0..map.height() {
            (0..symbols).for_each(|symbol| map.set(check, symbol, field.random(&mut rng)));
            spend(4 * symbols).await;
        }
        let of_symbol: Vec<u64> = (0..field.q()).map(|symbol| lanes.key(symbol, degree)).collect();
        let (mut syndrome, mut image, mut of_atom) = (vec![0; code.rest.stride()], vec![0; map.stride()], Vec::new());
        for position in 0..code.length() {
            syndrome.fill(0);
            image.fill(0);
            code.add_syndrome(&mut syndrome, position, Element::ONE);
            layout.entries(&syndrome).for_each(|(check, entry)| field.add_row(&mut image, map.row(check), entry));
            for factor in field.nonzero_elements() {
                let part =
                    |(symbol, entry): Entry| of_symbol[field.mul(entry, factor).index()] << (symbol * symbol_bits);
                let key = layout.entries(&image).map(part).sum::<u64>();
                // Symbols of some sizes leave up to 12 bits at the top empty, which this linear map fills.
                of_atom.push(if lanes.p == 2 { key ^ key << 12 } else { key });
            }
            spend(8 * (map.height() + field.q() * symbols)).await;
        }
        of_atom.extend_from_within(..);
        Self { lanes, field: field.clone(), places: code.length(), factors: field.q() - 1, of_atom }
    }

    pub fn entry(&self, atom: u32) -> Entry {
        (atom as usize / self.factors % self.places, Element((atom as usize % self.factors + 1) as u16))
    }
}

/// The atoms that can end a half, by class and then by place. In one pass, a head takes those of one class.
pub struct Tails {
    digits: usize,
    classes: usize,
    pub keys: Vec<u64>,
    pub atoms: Vec<u32>,
    /// For each place, and each class, where its atoms from that place on start.
    starts: Vec<u32>,
}

impl Tails {
    /// The class of an atom is spelled by the lowest digits of its negated key.
    pub async fn new(keys: &Keys, digits: usize) -> Self {
        let (classes, factors) = ((keys.lanes.p as usize).pow(digits as u32), keys.factors);
        let class = |atom: usize| {
            let negated = keys.field.neg(Element((atom % factors + 1) as u16)).index() - 1;
            keys.lanes.number(keys.of_atom[atom - atom % factors + negated], digits)
        };
        let (count, mut next) = (keys.of_atom.len(), vec![0u32; classes + 1]);
        for atom in 0..count {
            next[class(atom) + 1] += 1;
            spend(16).await;
        }
        (0..classes).for_each(|class| next[class + 1] += next[class]);
        let mut tails = Self { digits, classes, keys: vec![0; count], atoms: vec![0; count], starts: Vec::new() };
        tails.starts.reserve_exact((2 * keys.places + 1) * classes);
        for atom in 0..count {
            if atom % factors == 0 {
                tails.starts.extend_from_slice(&next[..classes]);
            }
            let slot = &mut next[class(atom)];
            (tails.keys[*slot as usize], tails.atoms[*slot as usize]) = (keys.of_atom[atom], atom as u32);
            *slot += 1;
            spend(16 + classes / factors).await;
        }
        tails.starts.extend_from_slice(&next[..classes]);
        tails
    }

    /// The indices of the atoms at these places that cancel the lowest digits of `key`.
    #[inline]
    pub fn cancelling(&self, lanes: Lanes, key: u64, places: std::ops::Range<usize>) -> std::ops::Range<usize> {
        let class = lanes.number(key, self.digits);
        let start = |place: usize| self.starts[place * self.classes + class] as usize;
        start(places.start.min(places.end))..start(places.end)
    }
}
