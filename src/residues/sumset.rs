//! Sumsets of unions of cosets (Cascudo, Definition 3.2).

use super::{Modulus, ResidueSet, convolution};
use crate::algebra::integers::{add_mod, power_by};
use crate::base::pause::spend;

impl Modulus {
    /// A + B. As both are closed under ×q, it is enough to add the leaders of one to the other.
    pub async fn sumset(self, a: &ResidueSet, b: &ResidueSet) -> ResidueSet {
        let n = self.n;
        if a.len() + b.len() > n {
            // A and c − B meet, whatever c is.
            return ResidueSet::whole(n);
        }
        let leaders = self.leaders(a);
        spend(n).await;
        if leaders.len() as u64 * b.len() as u64 > 8 * n as u64 * u64::from(n.ilog2()) {
            return convolution::sumset(a, b).await;
        }
        let members: Vec<usize> = b.iter().collect();
        let mut sums = vec![false; n];
        for leader in leaders {
            members.iter().for_each(|&j| sums[add_mod(leader, j, n)] = true);
            spend(members.len()).await;
        }
        self.closure((0..n).filter(|&i| sums[i]))
    }

    /// A + … + A, with `count` terms.
    pub async fn multiple(self, a: &ResidueSet, count: usize) -> ResidueSet {
        power_by(a, &count.into(), ResidueSet::of(self.n, [0]), async |x, y| self.sumset(x, y).await).await
    }
}
