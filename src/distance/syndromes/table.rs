//! One thread's table of halves. Nearly every probe ends at its filter, which is small enough for the cache.

use super::keys::Lanes;

/// The slots whose filter and chains stay in a core's second-level cache.
pub const CACHED_SLOTS: usize = 1 << 15;
pub const MOST_SLOTS: usize = 1 << 20;
/// Its slot, its chain, its part of the filter, and its share of the room for heads.
pub const SLOT_BYTES: usize = 32;
const HEAD_ATOMS_PER_SLOT: usize = 2;
const END: u32 = u32::MAX;

/// Each slot has 32 bits of the filter, and sets two in one word. About one probe in 200 then passes by chance.
fn filter_words(slots: usize) -> usize {
    slots.div_ceil(2)
}

#[derive(Clone, Copy)]
pub struct Slot {
    /// The lower half of the hash. The upper half chose the chain.
    check: u32,
    next: u32,
    head: u32,
    pub tail: u32,
}

pub struct Table {
    filter: Vec<u64>,
    chains: Vec<u32>,
    slots: Vec<Slot>,
    /// The atoms of the heads, end to end.
    heads: Vec<u32>,
    head_atoms: usize,
}

#[inline(always)]
fn word_of(hash: u64, mask: usize) -> usize {
    (hash >> 44) as usize & mask
}

/// Has its lowest bit set if the hash passes.
#[inline(always)]
fn test(filter: &[u64], mask: usize, hash: u64) -> u64 {
    let word = filter[word_of(hash, mask)];
    word.wrapping_shr((hash >> 32) as u32) & word.wrapping_shr((hash >> 38) as u32)
}

impl Table {
    /// `slots` must be a power of two.
    pub fn new(slots: usize, head_atoms: usize) -> Self {
        Self {
            filter: vec![0; filter_words(slots)],
            chains: vec![END; slots],
            slots: Vec::with_capacity(slots),
            heads: Vec::with_capacity(HEAD_ATOMS_PER_SLOT * slots + head_atoms),
            head_atoms,
        }
    }

    pub fn clear(&mut self) {
        if !self.slots.is_empty() {
            self.filter.fill(0);
            self.chains.fill(END);
        }
        self.slots.clear();
        self.heads.clear();
    }

    /// The slots that a new head could still take.
    pub fn room(&self) -> usize {
        if self.heads.len() > HEAD_ATOMS_PER_SLOT * self.chains.len() {
            0
        } else {
            self.chains.len() - self.slots.len()
        }
    }

    /// The slots that follow have this head.
    pub fn begin_head(&mut self, atoms: &[u32]) {
        self.heads.extend_from_slice(atoms);
    }

    pub fn head(&self, slot: Slot) -> &[u32] {
        &self.heads[slot.head as usize..][..self.head_atoms]
    }

    #[inline(always)]
    fn chain(&self, hash: u64) -> usize {
        (hash >> 43) as usize & (self.chains.len() - 1)
    }

    #[inline(always)]
    pub fn insert(&mut self, hash: u64, tail: u32) {
        let (word, chain) = (word_of(hash, self.filter.len() - 1), self.chain(hash));
        self.filter[word] |= 1u64.wrapping_shl((hash >> 32) as u32) | 1u64.wrapping_shl((hash >> 38) as u32);
        let next = std::mem::replace(&mut self.chains[chain], self.slots.len() as u32);
        self.slots.push(Slot { check: hash as u32, next, head: (self.heads.len() - self.head_atoms) as u32, tail });
    }

    /// The slots that may have this hash.
    pub fn matches(&self, hash: u64) -> impl Iterator<Item = Slot> {
        let slot = |index: u32| self.slots.get(index as usize).copied();
        std::iter::successors(slot(self.chains[self.chain(hash)]), move |before| slot(before.next))
            .filter(move |slot| slot.check == hash as u32)
    }

    /// The index of the first of `tails` whose sum with `head` passes the filter.
    #[inline(never)]
    pub fn first_passing<const BINARY: bool>(&self, lanes: Lanes, head: u64, tails: &[u64]) -> Option<usize> {
        let mask = self.filter.len().checked_sub(1)?;
        let filter = &self.filter[..=mask];
        let test = |tail: &u64| test(filter, mask, lanes.hash::<BINARY>(head, *tail));
        let mut passed = 0;
        for [a, b, c, d] in tails.as_chunks::<4>().0 {
            if (test(a) | test(b) | test(c) | test(d)) & 1 == 1 {
                break;
            }
            passed += 4;
        }
        tails[passed..].iter().position(|tail| test(tail) & 1 == 1).map(|index| passed + index)
    }
}
