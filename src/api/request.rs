//! Requests by name, with untyped arguments: what the wasm boundary and the fuzzer call.

use super::fields::Fields;
use super::rating::RatingQuery;
use super::*;
use crate::base::error::{Result, invalid};
use crate::base::job::Job;
use crate::base::text::quoted;
use crate::diagram::View;
use crate::distance::TableEntry;
use crate::notation::decode;
use serde::Serialize;

/// The most cells of a picture, and cosets on a page of them.
const MOST_ITEMS: usize = 1 << 12;

/// Takes the job of a request, whatever the type of its answer.
pub trait Receiver {
    type Output;

    fn receive<T: Serialize + 'static>(self, job: Job<T>) -> Self::Output;
}

fn ready<T: 'static>(answer: T) -> Job<T> {
    Job::new(std::future::ready(Ok(answer)))
}

/// Starts the request that has this name in the JavaScript API. `subject` is its spec or its query, and
/// `options` an object with any further arguments. A subcode is the field `subcode` of the spec.
pub fn dispatch<R: Receiver>(method: &str, subject: Value, options: Value, receiver: R) -> Result<R::Output> {
    let options = &mut Fields::new(options, "options")?;
    let seed = options.optional_integer("seed")?.unwrap_or(0) as u64;
    if matches!(
        method,
        "admit"
            | "decode"
            | "familyTable"
            | "familyGraph"
            | "walk"
            | "rating"
            | "ratingQuery"
            | "rivals"
            | "bestCyclic"
            | "frontier"
            | "shortest"
    ) {
        return dispatch_query(method, &mut Fields::new(subject, "query")?, receiver);
    }
    if method == "distanceOutside" {
        let (spec, subcode) = Spec::with_subcode(subject)?;
        return Ok(receiver.receive(distance_outside(&spec, &subcode, seed)));
    }
    let spec = &Spec::from_value(subject)?;
    let (from, residue) = (options.residue("from")?, options.residue("residue")?);
    let first = options.size_or("first", 0, 1 << 30)?;
    let count = options.size_or("count", 128, MOST_ITEMS)?;
    Ok(match method {
        "analyze" => receiver.receive(analyze(spec)),
        "powers" => receiver.receive(powers(spec)),
        "polynomials" => receiver.receive(polynomials(spec)),
        "generatorPolynomial" => receiver.receive(generator_polynomial(spec)),
        "generatorMatrix" => receiver.receive(generator_matrix(spec)),
        "parityCheckMatrix" => receiver.receive(parity_check_matrix(spec)),
        "exportCode" => receiver.receive(export_code(spec, export_format(&options.text("format")?)?)),
        "squareThreeWays" => receiver.receive(square_three_ways(spec)),
        "evaluation" => receiver.receive(evaluation(spec, residue as u64)),
        "sparseWord" => receiver.receive(sparse_word(spec)),
        "distance" => receiver.receive(distance(spec, seed)),
        "countWords" => receiver.receive(count_words(spec, options.count("weight")?)),
        "weights" => receiver.receive(weights(spec)),
        "secretSharing" => receiver.receive(secret_sharing(spec, seed)),
        "standing" => receiver.receive(standing(spec)),
        "cosets" => receiver.receive(cosets(spec, first, count)),
        "cosetCosts" => receiver.receive(coset_costs(spec, first, count)),
        "coset" => receiver.receive(coset(spec, residue)),
        "cosetSums" => receiver.receive(coset_sums(spec, residue)),
        "strip" => {
            let (span, along_run) =
                (options.size_or("span", usize::MAX, 1 << 30)?, options.flag("alongRun")? == Some(true));
            receiver.receive(strip(spec, View { from, span, cells: count, along_run }))
        }
        _ => return Err(invalid!("method", "There is no method {}.", quoted(method))),
    })
}

fn dispatch_query<R: Receiver>(method: &str, query: &mut Fields, receiver: R) -> Result<R::Output> {
    Ok(match method {
        "familyTable" => {
            let parameters = FamilyParameters::read(query)?;
            receiver.receive(family_table(parameters, query.optional_count("last")?.unwrap_or(parameters.k)))
        }
        "admit" => {
            input::admit(&query.text("field")?, query.count("size")?, query.flag("isText")? == Some(true))?;
            receiver.receive(ready(true))
        }
        "decode" => match query.rows()? {
            Input::Bytes(bytes) => receiver.receive(ready(decode(&bytes)?.into_owned())),
            _ => return Err(invalid!("rows", "rows must be the bytes of a file.")),
        },
        "familyGraph" => receiver.receive(family_graph(FamilyParameters::read(query)?)),
        "walk" => receiver.receive(ready(walk(FamilyParameters::read(query)?, &query.text("t")?)?)),
        // JavaScript holds Brouwer's tables, and learns from this which entry to send.
        "ratingQuery" => receiver.receive(ready(RatingQuery::read(query)?)),
        "rating" => {
            let (lower, upper) = (query.size_or("tableLower", 0, 1 << 30)?, query.size_or("tableUpper", 0, 1 << 30)?);
            let table = (upper > 0).then_some(TableEntry { lower, upper });
            receiver.receive(Job::new(RatingQuery::read(query)?.rate(table)))
        }
        "rivals" => receiver.receive(rivals(query.optional_count("q")?, query.count("n")?)),
        "frontier" => receiver.receive(frontier(query.optional_count("q")?, query.count("n")?)),
        _ => {
            let (q, square_distance, dual_distance) =
                (query.optional_count("q")?, query.count("squareDistance")?, query.optional_count("dualDistance")?);
            if method == "bestCyclic" {
                return Ok(receiver.receive(best_cyclic(BestCyclicQuery {
                    q,
                    n: query.count("n")?,
                    square_distance,
                    dual_distance,
                })));
            }
            let (dimension, max_length) = (query.count("dimension")?, query.optional_count("maxLength")?);
            receiver.receive(shortest(ShortestQuery { q, dimension, square_distance, dual_distance, max_length }))
        }
    })
}

fn export_format(name: &str) -> Result<ExportFormat> {
    Ok(match name {
        "gap" => ExportFormat::Gap,
        "sage" => ExportFormat::Sage,
        "magma" => ExportFormat::Magma,
        "text" => ExportFormat::Text,
        "latex" => ExportFormat::Latex,
        _ => {
            return Err(invalid!(
                "format",
                "There is no format {}. The formats are gap, sage, magma, text and latex.",
                quoted(name)
            ));
        }
    })
}
