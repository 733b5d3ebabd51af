//! One code that a text could mean.

use super::document::{Document, object, parsed};
use crate::api::spec::definition::Spec;
use crate::api::values::value::Value;
use crate::base::error::Result;
use serde::{Serialize, Serializer};

/// One code that a text could mean.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Meaning {
    /// The code. For a quantum code it is a classical one that goes with it.
    pub spec: Spec,
    /// Short, such as `BCH [15, 7]`.
    pub label: String,
    /// How the text was read, or what tells this code from the others. It may be empty.
    pub note: String,
    /// The settings of a link that go with the code. They hold a quantum code, or the inner code of one.
    #[serde(serialize_with = "as_object")]
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, string>"))]
    pub settings: Vec<[String; 2]>,
    /// The group of an example.
    pub heading: Option<&'static str>,
    /// Whether the text has only words from its label or their beginnings, and does not name it.
    pub is_guess: bool,
    #[serde(skip)]
    pub(super) shape: Shape,
}

/// What steps need to know of a code, to label what they make of it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Shape {
    pub length: Option<u64>,
    pub dimension: Option<u64>,
    /// Whether it is known that no position is always zero, and that no word has weight 1.
    pub is_proper: bool,
}

impl Shape {
    /// Of a code that is cyclic, or at least as good.
    pub fn new(length: u64, dimension: Option<u64>) -> Self {
        Self { length: Some(length), dimension, is_proper: dimension.is_some_and(|k| 0 < k && k < length) }
    }

    pub fn label(self, name: &str) -> String {
        match (self.length, self.dimension) {
            (Some(n), Some(k)) => format!("{name} [{n}, {k}]"),
            (Some(n), None) => format!("{name}, length {n}"),
            (None, _) => name.into(),
        }
    }
}

/// A name as it stands after another word: in lower case, unless it is a person's or an abbreviation.
pub(super) fn within_sentence(name: &str) -> String {
    let is_proper = ["Hamming", "Golay", "Reed", "Melas", "Zetterberg", "Tanner", "Fire", "BCH", "CRC"]
        .iter()
        .any(|own| name.starts_with(own));
    if is_proper { name.into() } else { name[..1].to_ascii_lowercase() + &name[1..] }
}

fn as_object<S: Serializer>(pairs: &[[String; 2]], serializer: S) -> std::result::Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|[name, text]| (name, text)))
}

/// The classical code whose parity checks are the X checks of the quantum code in these settings.
fn classical_part(settings: &[[String; 2]]) -> Result<Value> {
    let get = |name: &str| settings.iter().find(|setting| setting[0] == name).map_or("", |setting| &setting[1]);
    let (polynomials, rows) = (format!("{}, {}", get("bicycleA"), get("bicycleB")), get("checksX"));
    let own: &[_] = match get("bicycleM") {
        "" if rows.starts_with("{\"") => {
            return Ok(Value::Object(vec![("kind".into(), Value::Text("dual".into())), ("of".into(), parsed(rows)?)]));
        }
        "" => &[["kind", "matrix"], ["rows", rows]],
        m => &[["kind", "quasiCyclic"], ["m", m], ["polynomials", &polynomials]],
    };
    let shared = [["q", get("quantumField")], ["parityCheck", "true"]];
    Ok(object(own.iter().chain(&shared).map(|pair| pair.map(String::from)).collect()))
}

impl Meaning {
    pub(super) fn new(spec: Spec, name: &str, shape: Shape, note: String) -> Self {
        Self { spec, label: shape.label(name), note, settings: Vec::new(), heading: None, is_guess: false, shape }
    }

    pub(super) fn of_document(document: Document, name: &str, shape: Shape, note: String) -> Result<Self> {
        let Document { subject, settings } = document;
        let spec = Spec::from_value(if matches!(subject, Value::Null) { classical_part(&settings)? } else { subject })?;
        Ok(Self { settings, ..Self::new(spec, name, shape, note) })
    }

    /// The tables of this module give each code as the fragment of its link.
    pub(super) fn of_link(link: &str, name: &str, shape: Shape, note: String) -> Self {
        let meaning = Document::of_link(link).and_then(|document| Self::of_document(document, name, shape, note));
        meaning.expect("the links in the tables are sound")
    }

    /// Appends it, unless the list has the same code. Then that entry gets what only this one knows.
    pub(super) fn add_to(self, list: &mut Vec<Self>) {
        let Some(known) = list.iter_mut().find(|known| known.spec == self.spec && known.settings == self.settings)
        else {
            return list.push(self);
        };
        if known.note.is_empty() && !known.label.contains(&self.note) {
            known.note = self.note;
        }
        if self.heading.is_some() {
            (known.label, known.heading) = (self.label, self.heading);
        }
    }
}
