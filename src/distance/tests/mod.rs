//! Each proof on its own. In a whole search the random hunt finds the lightest word first, which would hide a proof
//! that misses one.

mod cyclic_bounds;
mod lemmas;
mod light_words;
mod searches;

use super::weight_distribution;
use crate::algebra::{Element, FieldSize, Side, Space, Subspace};
use crate::base::pause::at_once;
use crate::code::{Code, CyclicCode};
use crate::residues::Modulus;
use fastrand::Rng;

fn true_distance(code: &Code) -> Option<usize> {
    let counts = at_once(weight_distribution(code, &|_| {})).unwrap();
    (1..counts.len()).find(|&weight| counts[weight].bits() > 0)
}

fn random_code(rng: &mut Rng, q: u64, length: usize, dimension: usize) -> Code {
    let field = FieldSize::new(q).unwrap().field();
    let mut span = Subspace::zero(&field, length);
    while span.dimension() < dimension {
        let row: Vec<Element> = (0..length).map(|_| field.random(rng)).collect();
        at_once(span.insert(&mut field.pack(&row)));
    }
    at_once(Space::new(Side::Rows, span)).into()
}

fn cyclic(q: u64, n: u64, leaders: impl IntoIterator<Item = usize>) -> CyclicCode {
    let modulus = Modulus::new(FieldSize::new(q).unwrap(), n).unwrap();
    CyclicCode::new(modulus, modulus.closure(leaders))
}

fn random_cyclic_codes() -> impl Iterator<Item = CyclicCode> {
    let mut rng = Rng::with_seed(1);
    let lengths = [
        (2, 31),
        (2, 45),
        (2, 51),
        (2, 63),
        (2, 127),
        (2, 255),
        (3, 26),
        (3, 40),
        (3, 80),
        (4, 21),
        (4, 63),
        (5, 24),
        (7, 16),
        (9, 20),
        (16, 17),
    ];
    let codes = (0..1200).map(move |i| {
        let (q, n) = lengths[i % lengths.len()];
        let code = cyclic(q, n, (0..rng.u8(1..6)).map(|_| rng.usize(..n as usize)));
        ((q as f64).powi(code.dimension() as i32) < 3e7).then(|| if i % 4 == 0 && n < 64 { code.dual() } else { code })
    });
    codes.flatten()
}
