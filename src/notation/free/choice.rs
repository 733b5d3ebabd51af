//! Choosing one of the matrices in a text.

use super::heading::title;
use crate::base::error::{Error, Offer, invalid, offer};
use crate::notation::finding::found::{Form, Found};
use crate::notation::scanning::*;

/// The most matrices that are offered by name. `index` reaches the others too.
const OFFERED: usize = 1000;

/// One offer for each matrix, with its size and its title.
pub fn offers(cleaned: &Cleaned, all: &[Found]) -> Vec<Offer> {
    let (text, mut end) = (&*cleaned.text, 0);
    let described = |(found, index): (&Found, u64)| {
        let (height, width) = found.shape(text);
        let above = text.get(end..offset(text, found.top())).unwrap_or(&text[..0]);
        end = offset(text, found.body) + found.body.len();
        let name = found
            .sizes
            .or_else(|| title(cleaned, above))
            .map_or(String::new(), |name| format!(", {}", cited(strip(name, ":"))));
        let size = match found.form {
            Form::Triples => "sparse".into(),
            Form::Enclosed if height == 1 && has(lead(above), "mat") => format!("{width} entries"),
            _ => format!("{height} × {width}"),
        };
        offer(index, &format!(": {size}{name}"))
    };
    all.iter().zip(0..).take(OFFERED).map(described).collect()
}

/// The same by their numbers alone.
pub fn numbered(count: usize) -> Vec<Offer> {
    (0..count.min(OFFERED) as u64).map(|index| offer(index, "")).collect()
}

fn offer(index: u64, description: &str) -> Offer {
    offer!(format!("{index}{description}"), index: index)
}

/// The refusal of a text with several matrices, of which none is chosen.
pub fn unchosen(count: usize) -> Error {
    invalid!("rows", "This text holds {count} matrices. Choose one by its index, from 0 to {}.", count - 1)
}
