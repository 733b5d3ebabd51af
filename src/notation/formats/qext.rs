//! The files of Q-Extension and QextNewEdition: a line `? k n q name` above each matrix. After `!` in place of `?`,
//! the entries are exponents, with q for zero.

use crate::notation::context::naming::{Certainty, Naming};
use crate::notation::scanning::*;

/// Where its fields are not built on Conway's polynomials. From the tables of LinCodeWeightInv by M. Pashinska-Gadzheva
/// and I. Bouyukliev, which reads and writes these files.
const MODULI: [(u64, &str); 4] = [(9, "x^2+x+2"), (25, "x^2+x+2"), (49, "x^2+x+3"), (64, "x^6+x+1")];

pub struct Header {
    pub size: (u64, u64),
    pub has_exponents: bool,
    pub naming: Naming,
}

pub fn header(line: &str) -> Option<Header> {
    let line = skip(line, "\u{feff}\"");
    if !opens_with(line, "?!") {
        return None;
    }
    let (k, rest) = number(&line[1..])?;
    let (n, rest) = number(rest)?;
    let (q, _) = number(rest)?;
    let modulus = MODULI.iter().find(|(size, _)| *size == q).map(|(_, modulus)| modulus.to_string());
    let naming = Naming {
        q: Some(q),
        certainty: Certainty::Statement,
        modulus,
        is_custom: true,
        is_binding: true,
        source: cited(line),
        ..Naming::default()
    };
    Some(Header { size: (k, n), has_exponents: line.starts_with('!'), naming })
}
