//! Reed–Solomon codes, at the standard points or at the user's.

use super::bch::removed;
use crate::algebra::{Element, Field, FieldSize};
use crate::api::building::builder::Builder;
use crate::api::reading::account::Reading;
use crate::api::spec::definition::{Foreign, Spec, with};
use crate::api::values::input::Input;
use crate::base::error::{Changes, Error, Offer, Result, invalid};
use crate::base::text::{counted, joined};
use crate::code::{Code, Points, standard_points};
use crate::notation::{element_of, element_text, elements_hint, lone_element, parse_sequence};

/// The elements that a reading quotes.
const QUOTED: usize = 16;

impl Spec {
    /// The polynomials of degree below `dimension`, at the first n of the points 1, a, a², …, and last 0.
    pub fn reed_solomon(q: u64, n: u64, dimension: u64) -> Self {
        Self::ReedSolomon {
            q: Some(q),
            n,
            dimension,
            modulus: None,
            points: None,
            multipliers: None,
            highest_first: None,
            shortened_from: None,
            foreign: Foreign::NONE,
        }
    }

    /// A Reed–Solomon code at these n points. A message is then the coefficients of its polynomial.
    pub fn with_points(self, points: impl Into<Input>) -> Self {
        with!(self, points: points.into(), ReedSolomon)
    }

    /// The same with the value at each point multiplied by one of these.
    pub fn with_multipliers(self, multipliers: impl Into<Input>) -> Self {
        with!(self, multipliers: multipliers.into(), ReedSolomon)
    }
}

pub async fn build(
    builder: &mut Builder,
    q: &Option<u64>,
    modulus: &Option<Input>,
    &n: &u64,
    &dimension: &u64,
    points: &Option<Input>,
    multipliers: &Option<Input>,
    &highest_first: &Option<bool>,
    &shortened_from: &Option<u64>,
) -> Result<Code> {
    let size = builder.size(q, modulus)?;
    let standard = Code::reed_solomon(size, n, dimension)?;
    match (shortened_from, points.is_some() || multipliers.is_some()) {
        (Some(_), true) => Err(invalid!(
            "shortenedFrom",
            "Points and multipliers give the code whole, so it cannot be shortened from another too. Leave one of them out."
        )),
        (Some(length), false) => {
            let count = removed(n, length)?;
            let whole = Code::reed_solomon(size, length, dimension + count);
            let whole = whole.map_err(|error| Error { field: "shortenedFrom".into(), ..error })?;
            if count == 0 { Ok(whole) } else { whole.shorten(count) }
        }
        (None, false) => {
            shortening_reading(size, n, dimension).into_iter().for_each(|reading| builder.record(((), reading)));
            Ok(standard)
        }
        (None, true) => {
            let (field, n) = (size.field(), standard.length);
            let mut read = |input: &Option<Input>, name| match input {
                Some(input) => {
                    listed(input, &field, n, name, highest_first == Some(true)).map(|read| Some(builder.record(read)))
                }
                None => Ok(None),
            };
            let points = read(points, "points")?.unwrap_or_else(|| standard_points(&field, n));
            let multipliers = read(multipliers, "multipliers")?.unwrap_or_else(|| vec![Element::ONE; n]);
            let mut is_taken = vec![false; size.q];
            if let Some(&twice) = points.iter().find(|point| std::mem::replace(&mut is_taken[point.index()], true)) {
                let twice = element_text(&field, twice);
                return Err(invalid!("points", "The point {twice} stands here twice, and all points must differ."));
            } else if multipliers.contains(&Element::ZERO) {
                return Err(invalid!("multipliers", "A multiplier of 0 would wipe out its position. Give another."));
            }
            Ok(standard.reed_solomon_at(Some(Points::new(&field, points, multipliers)), dimension as usize))
        }
    }
}

/// Over a field of bytes or the like, a length below q − 1 is more often that of a shortened cyclic code.
fn shortening_reading(size: FieldSize, n: u64, dimension: u64) -> Option<Reading> {
    let length = size.q as u64 - 1;
    (size.p == 2 && size.q >= 16 && n < length && (1..n).contains(&dimension)).then(|| {
        let changes = Changes { kind: Some("bch"), shortened_from: Some(length), ..Changes::default() };
        let note = "Standards such as QR and DVB shorten a cyclic code instead, which has other words.".into();
        Reading {
            offers: vec![Offer { label: format!("Shorten it from length {length}"), changes }],
            ..Reading::new("n", format!("the first {n} powers of a, as points"), vec![note])
        }
    })
}

/// n elements, from position 0 on.
fn listed(
    input: &Input,
    field: &Field,
    n: usize,
    name: &'static str,
    highest_first: bool,
) -> Result<(Vec<Element>, Reading)> {
    let element = |&number: &i64| {
        element_of(field, number).ok_or_else(|| {
            invalid!(name, "{number} is not in F_{}. An element is {}.", field.q(), elements_hint(field, 0))
        })
    };
    let mut elements = match input {
        Input::Text(text) => parse_sequence(text, field, name)?,
        Input::Integers(list) => list.iter().map(element).collect::<Result<_>>()?,
        Input::Rows(_) | Input::Bytes(_) => {
            return Err(invalid!(name, "{name} must be text or a list of field elements."));
        }
    };
    let count = elements.len();
    if count != n {
        let error = invalid!(name, "This list has {}, but the length n is {n}.", counted(count, "element"));
        let offer =
            Offer { label: format!("Use n = {count}"), changes: Changes { n: Some(count), ..Changes::default() } };
        return Err(error.with_offers(Vec::from_iter((1..=field.q()).contains(&count).then_some(offer))));
    }
    let quoted = joined(elements.iter().take(QUOTED).map(|&element| lone_element(field, element)), ", ");
    let notes = Vec::from_iter(highest_first.then(|| "The first belongs to the highest position.".into()));
    if highest_first {
        elements.reverse();
    }
    Ok((elements, Reading::new(name, quoted + if count > QUOTED { ", …" } else { "" }, notes)))
}
