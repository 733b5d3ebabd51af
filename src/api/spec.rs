//! The description of a code that forms, links, attributes and scripts all produce.

use super::{Value, fields::Fields};
use crate::base::error::{Result, invalid, too_large};
use crate::base::{limits, text::quoted};
use serde::{Deserialize, Serialize};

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
    Rows(Vec<Vec<i32>>),
    /// A file with a matrix.
    Bytes(#[cfg_attr(feature = "typescript", ts(type = "Uint8Array"))] Vec<u8>),
}

/// A code. `q` is 2 where it is left out. `root` is the minimal polynomial of β, or a primitive polynomial of
/// its field; without it, β comes from the Conway polynomial.
///
/// It reads from and writes to the same JSON as the JavaScript API.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Spec {
    /// The cyclic code whose non-zeros are the cosets of `set`.
    #[non_exhaustive]
    GeneratingSet { q: Option<u64>, n: u64, set: Input, root: Option<Input> },
    /// The cyclic code whose zeros are the cosets of `set`.
    #[non_exhaustive]
    DefiningSet { q: Option<u64>, n: u64, set: Input, root: Option<Input> },
    /// `descending` says that a list of coefficients starts with the highest.
    #[non_exhaustive]
    GeneratorPolynomial { q: Option<u64>, n: u64, polynomial: Input, descending: Option<bool>, root: Option<Input> },
    #[non_exhaustive]
    CheckPolynomial { q: Option<u64>, n: u64, polynomial: Input, descending: Option<bool>, root: Option<Input> },
    /// The multiples of any polynomial that have degree below n: CRCs and shortened cyclic codes.
    #[non_exhaustive]
    PolynomialCode { q: Option<u64>, n: u64, polynomial: Input, descending: Option<bool> },
    /// By its designed distance or its dimension. The run of zeros starts at `offset`, or at 1.
    #[non_exhaustive]
    Bch {
        q: Option<u64>,
        n: u64,
        distance: Option<u64>,
        dimension: Option<u64>,
        offset: Option<i64>,
        root: Option<Input>,
    },
    /// The cosets within 0, …, t (Theorem 4.1).
    #[non_exhaustive]
    Interval { q: Option<u64>, n: u64, t: u64, root: Option<Input> },
    /// Length q^k − 1; the residues whose digits sum to at most `weight` (Corollary 4.5).
    #[non_exhaustive]
    DigitWeight { q: Option<u64>, k: u64, weight: u64, root: Option<Input> },
    /// Length q^k − 1; the residues in which any s cyclically consecutive digits sum to at most m (Theorems 5.9, 5.10).
    #[non_exhaustive]
    RestrictedWeight { q: Option<u64>, k: u64, s: u64, m: u64, without_zero: Option<bool>, root: Option<Input> },
    #[non_exhaustive]
    ReedSolomon { q: Option<u64>, n: u64, dimension: u64 },
    /// Binary, of order r and length 2^k.
    #[non_exhaustive]
    ReedMuller { r: u64, k: u64 },
    /// Corollary 2.8.
    #[non_exhaustive]
    ConcatenatedReedSolomon { q: Option<u64>, s: u64, m: u64 },
    /// The span of the rows or, with `parityCheck`, its dual. `root` names the sets if the code is cyclic.
    #[non_exhaustive]
    Matrix { q: Option<u64>, rows: Input, parity_check: Option<bool>, transpose: Option<bool>, root: Option<Input> },
    #[non_exhaustive]
    Square { of: Box<Spec> },
    #[non_exhaustive]
    Dual { of: Box<Spec> },
    #[non_exhaustive]
    Extend { of: Box<Spec> },
    #[non_exhaustive]
    Power { of: Box<Spec>, exponent: u64 },
    #[non_exhaustive]
    Repeat { of: Box<Spec>, count: u64 },
    /// On the first `count` positions, or on that many `positions`, counted from 0.
    #[non_exhaustive]
    Shorten { of: Box<Spec>, count: u64, positions: Option<Vec<u64>> },
    /// On the last `count` positions.
    #[non_exhaustive]
    Puncture { of: Box<Spec>, count: u64 },
    /// A code over F_(q^(2s+1)), taken down to F_q (Proposition 2.7).
    #[non_exhaustive]
    Concatenate { of: Box<Spec>, s: u64 },
    /// The words with entries in the subfield F_q (Remark 3.4).
    #[non_exhaustive]
    SubfieldSubcode { of: Box<Spec>, q: Option<u64> },
    #[non_exhaustive]
    Product { left: Box<Spec>, right: Box<Spec> },
    /// The span of both together.
    #[non_exhaustive]
    Sum { left: Box<Spec>, right: Box<Spec> },
    #[non_exhaustive]
    Intersection { left: Box<Spec>, right: Box<Spec> },
    #[non_exhaustive]
    DirectSum { left: Box<Spec>, right: Box<Spec> },
    #[non_exhaustive]
    UPlusV { left: Box<Spec>, right: Box<Spec> },
}

const KINDS: &str = "generatingSet, definingSet, generatorPolynomial, checkPolynomial, polynomialCode, bch, interval, \
    digitWeight, restrictedWeight, reedSolomon, reedMuller, concatenatedReedSolomon, matrix, square, dual, extend, power, repeat, \
    shorten, puncture, concatenate, subfieldSubcode, product, sum, intersection, directSum and uPlusV";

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

impl Spec {
    /// Reads an untyped value, naming the field at fault if it is no spec.
    pub fn from_value(value: Value) -> Result<Self> {
        Self::read(&mut Fields::new(value, "spec")?, &mut Nesting::default())
    }

    /// The same for a spec with a further field, `subcode`.
    pub(super) fn with_subcode(value: Value) -> Result<(Self, Self)> {
        let mut fields = Fields::new(value, "spec")?;
        let spec = Self::read(&mut fields, &mut Nesting::default())?;
        let mut subcode = Fields::new(fields.required("subcode")?, "subcode")?;
        Ok((spec, Self::read(&mut subcode, &mut Nesting::default()).map_err(|error| error.inside("subcode"))?))
    }

    fn read(fields: &mut Fields, nesting: &mut Nesting) -> Result<Self> {
        let (kind, q) = (fields.text("kind")?, fields.optional_count("q")?);
        let root =
            fields.optional_input("root")?.filter(|root| !matches!(root, Input::Text(text) if text.trim().is_empty()));
        let mut part = |fields: &mut Fields, key: &'static str| {
            let mut inner = Fields::new(fields.required(key)?, key)?;
            nesting.enter(key)?;
            let spec = Self::read(&mut inner, nesting).map_err(|error| error.inside(key))?;
            nesting.path.pop();
            Ok(Box::new(spec))
        };
        let f = fields;
        Ok(match kind.as_str() {
            "generatingSet" => Self::GeneratingSet { q, n: f.count("n")?, set: f.input("set")?, root },
            "definingSet" => Self::DefiningSet { q, n: f.count("n")?, set: f.input("set")?, root },
            "generatorPolynomial" => Self::GeneratorPolynomial {
                q,
                n: f.count("n")?,
                polynomial: f.input("polynomial")?,
                descending: f.flag("descending")?,
                root,
            },
            "checkPolynomial" => Self::CheckPolynomial {
                q,
                n: f.count("n")?,
                polynomial: f.input("polynomial")?,
                descending: f.flag("descending")?,
                root,
            },
            "polynomialCode" => Self::PolynomialCode {
                q,
                n: f.count("n")?,
                polynomial: f.input("polynomial")?,
                descending: f.flag("descending")?,
            },
            "bch" => Self::Bch {
                q,
                n: f.count("n")?,
                distance: f.optional_count("distance")?,
                dimension: f.optional_count("dimension")?,
                offset: f.optional_integer("offset")?,
                root,
            },
            "interval" => Self::Interval { q, n: f.count("n")?, t: f.count("t")?, root },
            "digitWeight" => Self::DigitWeight { q, k: f.count("k")?, weight: f.count("weight")?, root },
            "restrictedWeight" => Self::RestrictedWeight {
                q,
                k: f.count("k")?,
                s: f.count("s")?,
                m: f.count("m")?,
                without_zero: f.flag("withoutZero")?,
                root,
            },
            "reedSolomon" => Self::ReedSolomon { q, n: f.count("n")?, dimension: f.count("dimension")? },
            "reedMuller" if q.is_some_and(|q| q != 2) => {
                return Err(invalid!(
                    "q",
                    "Reed–Muller codes here are binary. For other fields, digitWeight gives the punctured ones."
                ));
            }
            "reedMuller" => Self::ReedMuller { r: f.count("r")?, k: f.count("k")? },
            "concatenatedReedSolomon" => Self::ConcatenatedReedSolomon { q, s: f.count("s")?, m: f.count("m")? },
            "matrix" => Self::Matrix {
                q,
                rows: f.rows()?,
                parity_check: f.flag("parityCheck")?,
                transpose: f.flag("transpose")?,
                root,
            },
            "square" => Self::Square { of: part(f, "of")? },
            "dual" => Self::Dual { of: part(f, "of")? },
            "extend" => Self::Extend { of: part(f, "of")? },
            "power" => Self::Power { of: part(f, "of")?, exponent: f.count("exponent")? },
            "repeat" => Self::Repeat { of: part(f, "of")?, count: f.count("count")? },
            "shorten" => Self::Shorten {
                of: part(f, "of")?,
                count: f.count("count")?,
                positions: f.optional_counts("positions")?,
            },
            "puncture" => Self::Puncture { of: part(f, "of")?, count: f.count("count")? },
            "concatenate" => Self::Concatenate { of: part(f, "of")?, s: f.count("s")? },
            "subfieldSubcode" => Self::SubfieldSubcode { of: part(f, "of")?, q },
            "product" => Self::Product { left: part(f, "left")?, right: part(f, "right")? },
            "sum" => Self::Sum { left: part(f, "left")?, right: part(f, "right")? },
            "intersection" => Self::Intersection { left: part(f, "left")?, right: part(f, "right")? },
            "directSum" => Self::DirectSum { left: part(f, "left")?, right: part(f, "right")? },
            "uPlusV" => Self::UPlusV { left: part(f, "left")?, right: part(f, "right")? },
            _ => return Err(invalid!("kind", "There is no kind {}. The kinds are {KINDS}.", quoted(&kind))),
        })
    }
}

impl<'de> Deserialize<'de> for Spec {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::from_value(Value::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
