//! Chen's enumeration, for codes that every rotation preserves: one information set is enough.

use super::cycle_lemma::Start;
use super::enumeration::{MOST_TERMS, Shape, Sweep};
use crate::algebra::Systematic;

/// If no message of these shapes gives a word of weight at most `most`, there is none.
///
/// Rotate a word of weight d ≤ `most` so that a [sparse start](super::cycle_lemma) is at position 0. Its j-th further
/// entry is then at j·n/d ≥ j·n/`most` or later, and its message is what lies in the first `dimension` positions.
pub fn sweep(code: &Systematic, most: usize) -> Sweep {
    let (q, dimension) = (code.field().q(), code.dimension());
    let places = (0..=MOST_TERMS).map(|j| Start::Sparse.limit(j, most, code.length()));
    let earliest: Vec<usize> = places.take_while(|&place| place < dimension).collect();
    let shapes: Vec<Shape> =
        (1..=earliest.len()).map(|terms| Shape { earliest: earliest[..terms].to_vec(), anchored: true }).collect();
    let messages = if shapes.len() > MOST_TERMS {
        f64::INFINITY
    } else {
        shapes.iter().map(|shape| shape.counts(q, dimension)[0]).sum()
    };
    Sweep { set: 0, shapes, most, proves: most + 1, messages, description: format!("Ruling out weights up to {most}") }
}

pub fn reason(sweep: &Sweep, qualifier: &str) -> String {
    let (most, terms) = (sweep.most, sweep.shapes.len());
    format!(
        "Chen's enumeration: some shift of any word of weight at most {most}{qualifier} has a message of weight at most {terms} with its entries spread out, and no such message gives so light a word{qualifier}."
    )
}
