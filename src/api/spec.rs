//! Reading the description of a code that forms, links, attributes and scripts all produce.

use super::{Spec, Value, fields::Fields};
use crate::base::error::{Offer, Result, invalid, too_large};
use crate::base::limits;
use crate::base::text::{joined, quoted};
use crate::notation::{CrcNotation, EntryForm};
use serde::Serialize;

/// A set, polynomial or matrix.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Input {
    /// As typed or pasted.
    Text(String),
    /// Residues, or ascending coefficients.
    Integers(Vec<i64>),
    /// The rows of a matrix, as the numbers of field elements.
    Rows(Vec<Vec<i32>>),
    /// A file with a matrix.
    Bytes(#[cfg_attr(feature = "typescript", ts(type = "Uint8Array"))] Vec<u8>),
}

/// The λ of x^n − λ: a non-zero element of F_q.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Constant {
    /// −c is the negative of c.
    Number(i64),
    /// Such as `a^2`.
    Text(String),
}

/// Keeps a spec within the limits on nesting and size, as it is walked.
#[derive(Default)]
pub(super) struct Nesting {
    pub path: Vec<&'static str>,
    parts: usize,
}

impl Nesting {
    pub fn enter(&mut self, key: &'static str) -> Result<()> {
        self.parts += 1;
        if self.path.len() >= limits::NESTING || self.parts >= limits::SPEC_PARTS {
            return Err(too_large!(
                key,
                "A spec may be nested {} deep and have {} parts. Use fewer steps.",
                limits::NESTING,
                limits::SPEC_PARTS
            ));
        }
        self.path.push(key);
        Ok(())
    }
}

/// A type that the field of a kind may have.
pub(super) trait FromField: Sized {
    fn read(fields: &mut Fields, name: &'static str, nesting: &mut Nesting) -> Result<Self>;

    fn is_given(&self) -> bool {
        true
    }

    /// The value, if it is another spec.
    fn part(&self) -> Option<&Spec> {
        None
    }
}

macro_rules! from_field {
    ($($Type:ident $(<$Inner:ty>)? => $read:expr,)*) => {
        $(impl FromField for $Type $(<$Inner>)? {
            fn read(fields: &mut Fields, name: &'static str, _: &mut Nesting) -> Result<Self> {
                $read(fields, &camel_case(name))
            }

            $(fn is_given(&self) -> bool {
                Option::<$Inner>::is_some(self)
            })?
        })*
    };
}

from_field! {
    u64 => Fields::count,
    Option<u64> => Fields::optional_count,
    Option<i64> => Fields::optional_integer,
    Option<bool> => Fields::flag,
    Option<Vec<u64>> => Fields::optional_counts,
    Input => Fields::input,
    Option<Input> => Fields::optional_input,
    Option<Constant> => Fields::constant,
    Option<CrcNotation> => Fields::notation,
    Option<EntryForm> => Fields::entry_form,
}

impl FromField for Box<Spec> {
    fn read(fields: &mut Fields, name: &'static str, nesting: &mut Nesting) -> Result<Self> {
        let mut inner = Fields::new(fields.required(name)?, name)?;
        nesting.enter(name)?;
        let spec = Spec::read(&mut inner, nesting).map_err(|error| error.inside(name))?;
        nesting.path.pop();
        Ok(Box::new(spec))
    }

    fn part(&self) -> Option<&Spec> {
        Some(self)
    }
}

/// The name in JSON of a variant or a field.
fn camel_case(name: &str) -> String {
    let cased = |(index, part): (usize, &str)| {
        let (initial, rest) = part.split_at(1);
        (if index == 0 { initial.to_ascii_lowercase() } else { initial.to_ascii_uppercase() }) + rest
    };
    name.split('_').enumerate().map(cased).collect()
}

impl Spec {
    /// Reads an untyped value, naming the field at fault if it is no spec.
    pub fn from_value(value: Value) -> Result<Self> {
        Self::from_fields(&mut Fields::new(value, "spec")?)
    }

    /// The name of each kind in JSON, with those of its fields.
    pub fn kinds() -> impl Iterator<Item = (String, Vec<String>)> {
        Self::KINDS.iter().map(|kind| (camel_case(kind.name), kind.fields.split_whitespace().map(camel_case).collect()))
    }

    /// Refuses what building the spec would refuse for its depth or its size.
    pub(super) fn check_nesting(&self, nesting: &mut Nesting) -> Result<()> {
        for (key, part) in self.parts() {
            nesting.enter(key)?;
            part.check_nesting(nesting).map_err(|error| error.inside(key))?;
            nesting.path.pop();
        }
        Ok(())
    }

    /// Has each offer remove the fields of this spec that do not go with its changes.
    pub(super) fn complete(&self, offers: &mut [Offer]) {
        for Offer { changes, .. } in offers {
            let kept = changes.kind.and_then(|kind| Self::kinds().find(|known| known.0 == kind));
            let is_outdated = |name: &String| match &kept {
                Some((_, kept)) => !kept.contains(name),
                None => changes.rows.is_some() && ["index", "entries"].contains(&name.as_str()),
            };
            let outdated = Vec::from_iter(self.given_fields().into_iter().map(camel_case).filter(is_outdated));
            changes.removed.extend(outdated.into_iter().map(|name| (name, ())));
        }
    }

    /// Leaves the fields that are not the spec's own.
    pub(super) fn from_fields(fields: &mut Fields) -> Result<Self> {
        Self::read(fields, &mut Nesting::default())
    }

    fn read(fields: &mut Fields, nesting: &mut Nesting) -> Result<Self> {
        let name = fields.text("kind")?;
        let names = || Self::KINDS.iter().map(|kind| camel_case(kind.name));
        match names().position(|known| known == name) {
            Some(index) => (Self::KINDS[index].read)(fields, nesting),
            None => {
                Err(invalid!("kind", "There is no kind {}. The kinds are {}.", quoted(&name), joined(names(), ", ")))
            }
        }
    }
}
