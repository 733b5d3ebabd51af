//! Sets of small numbers, as the bits of machine words.

/// The positions of the set bits, ascending.
#[inline]
pub fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        bit
    })
}

/// The words of a set of numbers below `end`.
#[inline(always)]
pub fn words_for(end: usize) -> usize {
    end.div_ceil(64)
}

/// The number i is bit i mod 64 of word ⌊i/64⌋. A set is a slice, since the searches keep many end to end in one
/// allocation, which the bit sets of libraries cannot borrow from.
pub trait BitSet {
    fn holds(&self, i: usize) -> bool;
    fn include(&mut self, i: usize);
    fn exclude(&mut self, i: usize);
    fn flip(&mut self, i: usize);
    fn subtract(&mut self, other: &Self);
    fn size(&self) -> usize;
    /// Ascending.
    fn members(&self) -> impl Iterator<Item = usize>;
}

impl BitSet for [u64] {
    #[inline(always)]
    fn holds(&self, i: usize) -> bool {
        self[i / 64] >> (i % 64) & 1 == 1
    }

    #[inline(always)]
    fn include(&mut self, i: usize) {
        self[i / 64] |= 1 << (i % 64);
    }

    #[inline(always)]
    fn exclude(&mut self, i: usize) {
        self[i / 64] &= !(1 << (i % 64));
    }

    #[inline(always)]
    fn flip(&mut self, i: usize) {
        self[i / 64] ^= 1 << (i % 64);
    }

    #[inline(always)]
    fn subtract(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(word, other)| *word &= !other);
    }

    #[inline]
    fn size(&self) -> usize {
        self.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    fn members(&self) -> impl Iterator<Item = usize> {
        self.iter().enumerate().flat_map(|(block, &word)| ones(word).map(move |bit| 64 * block + bit))
    }
}
