//! The order in which the readings of a text are tried.

use super::document::Document;
use super::families::FAMILIES;
use super::matching::of_parameters;
use super::meaning::{Meaning, Shape};
use super::parameters::Parameters;
use super::polynomials::{of_polynomial, rewritten};
use super::query::Query;
use super::steps::STEPS;
use super::{examples, suggestions};
use crate::algebra::Side;
use crate::api::spec::definition::{Spec, with};
use crate::api::values::value::Value;
use crate::base::error::{Error, Offer, Result, invalid};
use crate::base::text::quoted;
use crate::notation::{Piece, glance, is_among, pieces};

/// The most steps in one name.
const MOST_STEPS: usize = 4;

/// The codes that a text could mean, the likeliest first: a name with its parameters, a polynomial, a matrix, a link
/// or JSON. An empty text gives the examples. It takes milliseconds, since it builds no code.
///
/// ```
/// use cyclic_squares::{LinearCode, look_up};
///
/// let meanings = look_up("BCH(63,45)")?;
/// assert_eq!((&*meanings[0].label, &*meanings[0].note), ("BCH [63, 45]", "designed distance 7"));
/// assert_eq!(LinearCode::new(&meanings[0].spec)?.dimension(), 45);
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
///
/// The list is never empty. A text that cannot be placed is refused, with offers of texts that can.
///
/// ```
/// let refusal = cyclic_squares::look_up("goley").unwrap_err();
/// assert_eq!(refusal.offers[0].changes.text.as_deref(), Some("golay"));
/// ```
pub fn look_up(text: &str) -> Result<Vec<Meaning>> {
    let found = match Document::read(text) {
        Ok(Some(document)) => of_document(document),
        Ok(None) if text.trim().is_empty() => Ok(examples::examples().iter().map(examples::Example::meaning).collect()),
        Ok(None) => of_text(text),
        Err(error) => Err(error),
    };
    found.map_err(|error| {
        let mut offers = Vec::<Offer>::new();
        for offer in error.offers {
            if offer.changes.text.is_some() && offers.iter().all(|other| other.changes.text != offer.changes.text) {
                offers.push(offer);
            }
        }
        let offers = if offers.is_empty() { suggestions::samples() } else { offers };
        invalid!("text", "{}", error.message).with_offers(offers)
    })
}

fn of_document(document: Document) -> Result<Vec<Meaning>> {
    if let Value::Text(name) = &document.subject {
        let mut found = of_text(name)?;
        for Meaning { settings, .. } in &mut found {
            settings.retain(|own| document.settings.iter().all(|given| given[0] != own[0]));
            settings.extend_from_slice(&document.settings);
        }
        return Ok(found);
    }
    let label = if matches!(document.subject, Value::Null) { "This quantum code" } else { "This code" };
    let mut meaning = Meaning::of_document(document, label, Shape::default(), "as it is written out here".into())?;
    let mut specs = vec![&meaning.spec];
    while let Some(spec) = specs.pop() {
        specs.extend(spec.parts().into_iter().map(|part| part.1));
        for (field, _) in &spec.foreign().fields {
            meaning.note += &format!(", without {}", quoted(field));
        }
    }
    Ok(vec![meaning])
}

fn of_text(text: &str) -> Result<Vec<Meaning>> {
    if let Some(side) = glance(text) {
        return Ok(of_matrix(text, side == Side::Checks));
    }
    let pieces = pieces(text);
    let error = match (of_name(text, &pieces, 0), suggestions::absent(&pieces)) {
        // "LDPC" is a word of an example, but stands for more than that.
        (Ok(found), Some(absent)) if found[0].is_guess && pieces[0].word == "ldpc" => absent,
        (Ok(found), _) => return Ok(found),
        (Err(error), absent) => absent.unwrap_or(error),
    };
    let Some(text) = suggestions::respelled(text, &pieces).filter(|_| error.offers.is_empty()) else {
        return Err(error);
    };
    Err(match of_name(&text, &self::pieces(&text), 0) {
        Ok(_) => error.offering(rewritten(&text, 2)),
        Err(further) => Error { offers: further.offers, ..error },
    })
}

/// Both readings. `analyze` does the reading itself, and keeps its doubts where the text has not said which is meant.
fn of_matrix(text: &str, has_checks: bool) -> Vec<Meaning> {
    let reading = |is_checks: bool| {
        let spec = Spec::matrix_file(text).with_rows_as_given();
        let spec = if is_checks || has_checks { with!(spec, parity_check: is_checks, Matrix) } else { spec };
        let (name, note) = match is_checks {
            true => ("Parity-check matrix", "the words that are orthogonal to its rows"),
            false => ("Generator matrix", "the span of its rows"),
        };
        Meaning::new(spec, name, Shape::default(), note.into())
    };
    vec![reading(has_checks), reading(!has_checks)]
}

/// The examples that it names, then what its items mean, then the examples that have its words. `pieces` are those of
/// the text, but for the steps that have been taken off.
fn of_name(text: &str, pieces: &[Piece], steps: usize) -> Result<Vec<Meaning>> {
    let mut found = examples::named(pieces);
    let read = with_step(text, pieces, steps).unwrap_or_else(|| of_query(&Query::read(text, pieces)?, text));
    let refusal = read.map(|read| read.into_iter().for_each(|meaning| meaning.add_to(&mut found))).err();
    examples::search(pieces, &mut found);
    refusal.filter(|_| found.is_empty()).map_or(Ok(found), Err)
}

/// If the name has a step, the first is taken on each meaning of the rest.
fn with_step(text: &str, pieces: &[Piece], steps: usize) -> Option<Result<Vec<Meaning>>> {
    let step_at =
        |(at, piece): (usize, &Piece)| Some((at, STEPS.iter().find(|step| is_among(&piece.word, step.words))?));
    let (at, step) =
        pieces.iter().enumerate().find_map(step_at).filter(|_| steps < MOST_STEPS && pieces[0].word != "self")?;
    let mut rest = pieces.to_vec();
    rest.remove(at);
    let codes = match of_name(text, &rest, steps + 1) {
        Ok(codes) => codes,
        Err(mut error) => {
            let mut offers = Vec::new();
            for text in error.offers.iter().filter_map(|offer| offer.changes.text.as_ref()) {
                let text = format!("{} {text}", step.prefix.to_ascii_lowercase());
                // The steps may take it past the limits of its length.
                if steps > 0 || of_name(&text, &self::pieces(&text), 0).is_ok() {
                    offers.push(rewritten(&text, 2));
                }
            }
            error.offers = offers.into();
            return Some(Err(error));
        }
    };
    // In "extended Hamming(8,4)" the parameters are those of the result.
    let has_parameters = rest.iter().filter(|piece| piece.number.is_some()).nth(1).is_some();
    let is_done = has_parameters && codes.iter().any(|code| step.has_made(code));
    let is_said_once = rest.iter().all(|piece| !is_among(&piece.word, step.words));
    let made = |code| match is_said_once && step.has_made(&code) {
        true => Some(code),
        false if is_said_once && is_done => None,
        false => step.apply(code),
    };
    let has_only_guesses = codes[0].is_guess;
    let made = Vec::from_iter(codes.into_iter().filter(|code| has_only_guesses || !code.is_guess).filter_map(made));
    Some(if made.is_empty() { Err(invalid!("text", "This step cannot be taken on this code.")) } else { Ok(made) })
}

fn of_query(query: &Query, text: &str) -> Result<Vec<Meaning>> {
    let has_numbers = !query.numbers.is_empty() || query.given.has_numbers();
    if let Some(polynomial) = query.polynomial {
        let asked = query.given.merged(&Parameters::of("nkd", &query.numbers));
        return of_polynomial(polynomial, query.is_check, &asked.ok_or_else(|| unknown(text))?);
    } else if query.name.is_empty() && (has_numbers || query.is_cyclic) {
        return of_parameters(query);
    }
    // A single letter is a name only with its numbers, as in G24.
    let is_name = query.name.len() > 1 || query.name.len() == 1 && has_numbers;
    FAMILIES
        .iter()
        .find(|family| is_name && is_among(&query.name, family.names))
        .ok_or_else(|| unknown(text))?
        .meanings(query)
}

fn unknown(text: &str) -> Error {
    invalid!(
        "text",
        "{} names no code that is known here. Give a family such as BCH, RS, RM or QR with its numbers, parameters such as [15, 11], a polynomial or a matrix.",
        quoted(text.trim())
    )
}
