//! Upper bounds that need no search.

use super::{Bound, Certificate, ceilings::griesmer};
use crate::code::{Code, Construction};

pub(super) async fn upper_bound(code: &Code, dimension: usize) -> Bound {
    let n = code.length;
    let word = |weight: usize, reason: String| Bound::new(weight, Certificate::Word, reason);
    let ceiling = griesmer(code.size.q, n, dimension);
    let by_structure = match &code.construction {
        _ if dimension == n => Some(word(1, "The whole space has words of weight 1.".into())),
        Construction::ReedMuller { r, k } => Some(word(1 << (k - r), format!("A product of {r} variables has weight 2^{}.", k - r))),
        Construction::Cyclic(cyclic, _) => cyclic.sparsest_period().map(|period| match period {
            1 => word(n, "The all-ones word is a codeword.".into()),
            _ => word(n / period, format!("Its generating set holds every multiple of {}, so it has the word with a 1 at every multiple of {period} (Remark 6.2).", n / period)),
        }),
        _ => None,
    };
    let lightest_row = match code.known_basis() {
        Some(basis) => basis.row_weights().await.into_iter().min(),
        None => None,
    };
    let by_row = lightest_row.map(|weight| word(weight, format!("A row of its echelon form has weight {weight}.")));
    let general = Bound::new(
        ceiling,
        Certificate::Griesmer,
        format!("Griesmer bound: no linear [{n}, {dimension}] code has distance above {ceiling}."),
    );
    by_structure
        .into_iter()
        .chain(by_row)
        .rev()
        .fold(general, |best, bound| if bound.value <= best.value { bound } else { best })
}
