//! All the ideals of a ring, by ascending dimension. Each is a choice of how often h has each irreducible factor.

use super::{Factor, Spectrum};
use crate::base::pause::spend;
use num_bigint::{BigInt, BigUint};

pub struct Census {
    /// The factors by ascending degree, each as the least exponent of its roots.
    leaders: Vec<usize>,
    /// Of the factors, ascending.
    degrees: Vec<usize>,
    /// How often each may be taken.
    multiplicity: usize,
    /// For each dimension, the fewest factors that make it, if they are taken in order and counted with their repeats.
    needs: Vec<usize>,
}

impl Census {
    pub fn new(factors: &[Factor], multiplicity: usize) -> Self {
        let mut by_degree = Vec::from_iter(factors);
        by_degree.sort_by_key(|factor| factor.polynomial.degree());
        let degrees = Vec::from_iter(by_degree.iter().map(|factor| factor.polynomial.degree()));
        let mut needs = vec![usize::MAX; multiplicity * degrees.iter().sum::<usize>() + 1];
        let mut before = 0;
        needs[0] = 0;
        for alike in degrees.chunk_by(|a, b| a == b) {
            let end = before + alike.len() * multiplicity;
            for dimension in alike[0]..needs.len() {
                if needs[dimension] == usize::MAX && needs[dimension - alike[0]] < end {
                    needs[dimension] = needs[dimension - alike[0]].max(before) + 1;
                }
            }
            before = end;
        }
        Self { leaders: by_degree.iter().map(|factor| factor.leader).collect(), degrees, multiplicity, needs }
    }

    /// The ideal of a choice, within the spectrum of the whole space.
    pub fn spectrum(&self, whole: &Spectrum, depths: &[usize]) -> Spectrum {
        whole.with_depths(self.leaders.iter().copied().zip(depths.iter().copied()).collect())
    }

    pub fn has_dimension(&self, dimension: usize) -> bool {
        self.needs.get(dimension).is_some_and(|&needed| needed < usize::MAX)
    }

    pub fn count(&self) -> BigUint {
        BigUint::from(self.multiplicity + 1).pow(self.degrees.len() as u32)
    }

    /// The coefficient F_k of x^k in ∏ (1 − x^(d·(p^s + 1)))/(1 − x^d), over the degrees d. By the logarithmic
    /// derivative, each factor 1/(1 − x^d) adds d·(F_(k−d) + F_(k−2d) + …) to k·F_k.
    pub async fn count_of(&self, dimension: usize) -> BigUint {
        let Some(opposite) = (self.needs.len() - 1).checked_sub(dimension) else { return BigUint::ZERO };
        let (end, mut series, mut count) = (dimension.min(opposite), Vec::new(), BigInt::from(1));
        for alike in self.degrees.chunk_by(|a, b| a == b) {
            for (period, sign) in [(alike[0] as u64, 1), (alike[0] as u64 * (self.multiplicity as u64 + 1), -1)] {
                if period <= end as u64 {
                    series.push((
                        BigInt::from(sign * period as i64 * alike.len() as i64),
                        vec![BigInt::ZERO; period as usize],
                    ));
                }
            }
        }
        for k in 1..=end {
            let mut total = BigInt::ZERO;
            for (weight, sums) in &mut series {
                let period = sums.len();
                sums[(k - 1) % period] += &count;
                total += &sums[k % period] * &*weight;
            }
            count = total / k;
            spend((64 + count.bits() as usize / 8) * series.len()).await;
        }
        count.into_parts().1
    }

    /// The first choice of a dimension that there is.
    pub fn first(&self, dimension: usize) -> Vec<usize> {
        let mut depths = vec![0; self.degrees.len()];
        self.fill(&mut depths, dimension);
        depths
    }

    /// Takes each factor, from the last down, as seldom as the earlier ones allow.
    fn fill(&self, depths: &mut [usize], mut dimension: usize) {
        for index in (0..depths.len()).rev() {
            depths[index] = self.least_depth(index, 0, dimension).expect("these factors make the dimension");
            dimension -= depths[index] * self.degrees[index];
        }
    }

    /// The least depth from `least` on that leaves of the dimension what the earlier factors can make.
    fn least_depth(&self, index: usize, least: usize, dimension: usize) -> Option<usize> {
        let degree = self.degrees[index];
        (least..=self.multiplicity.min(dimension / degree))
            .find(|depth| self.needs[dimension - depth * degree] <= index * self.multiplicity)
    }

    /// Moves to the next choice of the same dimension, and says whether there is one.
    pub fn advance(&self, depths: &mut [usize]) -> bool {
        let mut dimension = 0;
        for index in 0..depths.len() {
            dimension += depths[index] * self.degrees[index];
            if let Some(depth) = self.least_depth(index, depths[index] + 1, dimension) {
                depths[index] = depth;
                self.fill(&mut depths[..index], dimension - depth * self.degrees[index]);
                return true;
            }
        }
        false
    }
}
