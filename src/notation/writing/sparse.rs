//! A matrix as a sparse file.

use super::export::modulus_comment;
use super::print::modulus_text;
use crate::algebra::{Element, Matrix};
use crate::base::{pause::spend, text::joined};

/// With padding, as MacKay writes it.
pub async fn alist_text(matrix: &Matrix) -> String {
    let (q, n, m) = (matrix.field().q(), matrix.columns(), matrix.height());
    let nonzero = |row: Vec<Element>| Vec::from_iter((1u32..).zip(row).filter(|(_, value)| !value.is_zero()));
    let (rows, mut columns) = (matrix.map_rows(nonzero).await, vec![Vec::new(); n]);
    for (i, row) in (1..).zip(&rows) {
        row.iter().for_each(|&(j, value)| columns[j as usize - 1].push((i, value)));
    }
    let halves = [&columns, &rows];
    let largest = halves.map(|lists| lists.iter().map(Vec::len).max().unwrap_or(0));
    let mut text =
        format!("{n} {m}{}\n{} {}\n", if q > 2 { format!(" {q}") } else { String::new() }, largest[0], largest[1]);
    text.insert_str(0, &modulus_comment(matrix.field(), '#'));
    halves.iter().for_each(|lists| text += &(joined(lists.iter().map(Vec::len), " ") + "\n"));
    for (lists, largest) in halves.into_iter().zip(largest) {
        for list in lists {
            let padded = (0..largest).map(|i| list.get(i).copied().unwrap_or_default());
            let pair =
                |(place, value): (u32, Element)| if q > 2 { format!("{place} {}", value.0) } else { place.to_string() };
            text += &(joined(padded.map(pair), " ") + "\n");
            spend(64 * largest + 64).await;
        }
    }
    text
}

/// As QDistRnd reads it: integers in a prime field, and otherwise exponents.
pub async fn market_text(matrix: &Matrix) -> String {
    let (field, size) = (matrix.field(), matrix.field().size());
    let is_powers = size.e > 1 && field.has_primitive_root();
    let (mut entries, mut count) = (String::new(), 0);
    for (i, row) in (1..).zip(matrix.rows()) {
        for (j, value) in field.layout().entries(row) {
            entries += &format!("{i} {} {}\n", j + 1, if is_powers { field.log(value) } else { value.index() });
            count += 1;
        }
        spend(64 * matrix.columns()).await;
    }
    let format = match size.e {
        1 => String::new(),
        _ => format!(
            " PrimitiveP(x): {} Format: {}",
            modulus_text(size).replace(' ', ""),
            if is_powers { "PowerInt" } else { "VectorInt" }
        ),
    };
    let (q, m, n) = (size.q, matrix.height(), matrix.columns());
    // QDistRnd takes the line after that of the field for a comment.
    let values = if is_powers { "exponents of a" } else { "integers" };
    entries.insert_str(
        0,
        &format!("%%MatrixMarket matrix coordinate integer general\n% Field: GF({q}){format}\n% Each line has a row, a column and a value. The values are {values}.\n{m} {n} {count}\n"),
    );
    entries
}
