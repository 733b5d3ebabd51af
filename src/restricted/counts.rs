//! The numbers N′_k = Tr(A^k) of closed walks, and their recurrence (Cascudo, Section 5.2).

use super::Graph;
use crate::base::pause::{checkpoint, spend};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

pub struct WalkCounts {
    /// The characteristic polynomial X^g + c_1·X^(g−1) + … + c_g, as 1, c_1, …, c_g.
    pub characteristic: Vec<BigInt>,
    /// Tr(A^k) from k = 0, to at least the order g of the graph.
    pub traces: Vec<BigInt>,
}

impl WalkCounts {
    /// Counts walks of length up to g directly, turns the counts into the characteristic polynomial by
    /// Newton's identities, and continues to `longest` by the recurrence.
    pub async fn new(graph: &Graph, longest: usize) -> Self {
        let g = graph.order();
        let mut closed = vec![BigUint::ZERO; g + 1];
        let (mut walks, mut next) = (vec![BigUint::ZERO; g], vec![BigUint::ZERO; g]);
        for end in 0..g {
            walks.iter_mut().for_each(Zero::set_zero);
            walks[end] += 1u32;
            for count in &mut closed {
                *count += &walks[end];
                graph.apply(&mut walks, &mut next);
                std::mem::swap(&mut walks, &mut next);
                spend(16 * g).await;
            }
        }
        closed[1] *= graph.multiplicity;
        let mut counts =
            Self { characteristic: vec![1.into()], traces: closed.into_iter().map(BigInt::from).collect() };
        for k in 1..=g {
            counts.characteristic.push(-(&counts.traces[k] + counts.weighted_past(k)) / k);
            checkpoint().await;
        }
        for k in g + 1..=longest {
            counts.traces.push(-counts.weighted_past(k));
            checkpoint().await;
        }
        counts
    }

    /// c_1·N′_(k−1) + c_2·N′_(k−2) + …, over the coefficients known so far.
    fn weighted_past(&self, k: usize) -> BigInt {
        let terms = self.characteristic[1..].iter().zip(self.traces[..k].iter().rev());
        terms.filter(|(coefficient, _)| !coefficient.is_zero()).map(|(coefficient, trace)| coefficient * trace).sum()
    }
}
