//! Requests by name, with untyped arguments: what the wasm boundary and the fuzzer call.

use crate::algebra::Side;
use crate::api::names::look_up::look_up;
use crate::api::reading::typed::admit;
use crate::api::requests::link::read_link;
use crate::api::requests::rating::RatingQuery;
use crate::api::requests::structure::algebra::{export_matrix, matrix_of};
use crate::api::requests::structure::pictures::item_count;
use crate::api::requests::{design::*, distance::*, files::decode, paper::*, structure::*, uses::*, words::*};
use crate::api::spec::definition::Spec;
use crate::api::values::fields::Fields;
use crate::api::values::input::Input;
use crate::api::values::value::Value;
use crate::base::elements::ElementNotation;
use crate::base::error::{Result, invalid};
use crate::base::job::Job;
use crate::base::text::quoted;
use crate::diagram::View;
use crate::distance::TableEntry;
use crate::notation::check_start;
use serde::Serialize;

/// Takes the job of a request, whatever the type of its answer.
pub trait Receiver {
    /// What it makes of a job.
    type Output;

    /// Gets the job before any of its work is done.
    fn receive<T: Serialize + 'static>(self, job: Job<T>) -> Self::Output;
}

/// Hands a job on with the notation that the run asks for.
struct InNotation<R>(R, Option<ElementNotation>);

impl<R: Receiver> InNotation<R> {
    fn receive<T: Serialize + 'static>(self, job: Job<T>) -> R::Output {
        self.0.receive(match self.1 {
            Some(notation) => job.with_elements(notation),
            None => job,
        })
    }
}

/// The rows of `syndromeTable` that come if no number is asked for.
const TABLE_PAGE: u64 = 256;

fn ready<T: 'static>(answer: T) -> Job<T> {
    Job::new(std::future::ready(Ok(answer)))
}

/// The arguments of a request. `subject` is read as a spec or as a query, whichever the method takes.
struct Arguments {
    subject: Option<Value>,
    /// What is left of the subject once its spec has been read.
    rest: Fields,
    options: Fields,
    is_strict: bool,
}

impl Arguments {
    fn fields(&mut self, name: &str) -> Result<&mut Fields> {
        if let Some(subject) = self.subject.take() {
            self.rest = Fields::new(subject, name)?;
        }
        Ok(&mut self.rest)
    }

    fn spec(&mut self) -> Result<Spec> {
        Spec::from_fields(self.fields("spec")?).map(|spec| self.as_asked(spec))
    }

    fn as_asked(&self, spec: Spec) -> Spec {
        if self.is_strict { spec.strict() } else { spec }
    }

    fn query(&mut self) -> Result<&mut Fields> {
        self.fields("query")
    }

    fn code(&mut self, name: &'static str) -> Result<Spec> {
        Spec::under(self.query()?, name).map(|spec| self.as_asked(spec))
    }

    fn quantum(&mut self) -> Result<QuantumSpec> {
        QuantumSpec::from_fields(self.query()?).map(|spec| if self.is_strict { spec.strict() } else { spec })
    }

    fn is_on(&mut self, option: &str) -> Result<bool> {
        Ok(self.options.flag(option)? == Some(true))
    }

    fn words(&mut self) -> Result<Words> {
        Ok(Words::of(&self.spec()?).systematic(self.is_on("systematic")?).descending(self.is_on("descending")?))
    }

    fn first(&mut self) -> Result<usize> {
        self.options.size_or("first", 0, 1 << 30)
    }

    fn count(&mut self) -> Result<usize> {
        item_count(&mut self.options)
    }

    fn residue(&mut self) -> Result<usize> {
        self.options.residue("residue")
    }
}

/// Starts the request that has this name in the JavaScript API. `subject` is its spec or its query, and
/// `options` an object with any further arguments. A subcode and words are further fields of the spec: `subcode`,
/// `message`, `word`, `otherWord`, `secrets` and `missing`.
pub fn dispatch<R: Receiver>(method: &str, subject: Value, options: Value, to: R) -> Result<R::Output> {
    let mut options = Fields::new(options, "options")?;
    let is_strict = options.flag("strict")? == Some(true);
    let to = InNotation(to, ElementNotation::read(&mut options)?);
    let a = &mut Arguments { subject: Some(subject), rest: Fields::default(), options, is_strict };
    let seed = a.options.optional_integer("seed")?.unwrap_or(0) as u64;
    Ok(match method {
        "analyze" => to.receive(analyze(&a.spec()?)),
        "powers" => to.receive(powers(&a.spec()?)),
        "properties" => to.receive(properties(&a.spec()?)),
        "polynomials" => to.receive(polynomials(&a.spec()?)),
        "circulants" => to.receive(circulants(&a.spec()?, a.options.flag("parityCheck")?)),
        "generatorPolynomial" => to.receive(generator_polynomial(&a.spec()?)),
        "generatorMatrix" => to.receive(matrix_of(&a.spec()?, Side::Rows, a.is_on("descending")?)),
        "parityCheckMatrix" => to.receive(matrix_of(&a.spec()?, Side::Checks, a.is_on("descending")?)),
        "exportCode" => {
            let (spec, side) = (a.spec()?, if a.is_on("dual")? { Side::Checks } else { Side::Rows });
            to.receive(export_matrix(&spec, ExportFormat::read(&mut a.options)?, side, a.is_on("descending")?))
        }
        "squareThreeWays" => to.receive(square_three_ways(&a.spec()?)),
        "evaluation" => to.receive(evaluation(&a.spec()?, a.residue()? as u64)),
        "sparseWord" => to.receive(sparse_word(&a.spec()?)),
        "distance" => to.receive(distance(&a.spec()?, seed)),
        "distanceOutside" => to.receive(distance_outside(&a.spec()?, &a.code("subcode")?, seed)),
        "countWords" => to.receive(count_words(&a.spec()?, a.options.count("weight")?)),
        "weights" => to.receive(weights(&a.spec()?)),
        "secretSharing" => to.receive(secret_sharing(&a.spec()?, seed)),
        "multiplySecrets" => {
            let (spec, missing) = (a.spec()?, a.rest.optional_counts("missing")?.unwrap_or_default());
            to.receive(multiply_secrets(&spec, a.rest.word("secrets")?, &missing, seed))
        }
        "quantumCode" => to.receive(a.quantum()?.search(seed, a.is_on("countOperators")?)),
        "maximalCssT" => to.receive(a.quantum()?.maximal_css_t(seed)),
        "retrieval" => to.receive(retrieval(&a.code("storage")?, &a.code("query")?, seed)),
        "standing" => to.receive(standing(&a.spec()?)),
        "encode" => to.receive(a.words()?.encode(a.rest.word("message")?)),
        "encoding" => to.receive(a.words()?.encoding(a.rest.word("message")?)),
        "syndrome" => to.receive(a.words()?.syndrome(a.rest.word("word")?)),
        "correct" if a.is_on("nearest")? => to.receive(a.words()?.nearest(a.rest.word("word")?, seed)),
        "correct" => to.receive(a.words()?.correct(a.rest.word("word")?, seed)),
        "multiplyWords" => to.receive(a.words()?.multiply(a.rest.word("word")?, a.rest.word("otherWord")?)),
        "syndromeTable" => {
            let (words, first) = (a.words()?, a.options.optional_count("first")?.unwrap_or(0));
            to.receive(words.syndrome_table(first, a.options.optional_count("count")?.unwrap_or(TABLE_PAGE)))
        }
        "cosets" => to.receive(cosets(&a.spec()?, a.first()?, a.count()?)),
        "cosetCosts" => to.receive(coset_costs(&a.spec()?, a.first()?, a.count()?)),
        "coset" => to.receive(coset(&a.spec()?, a.residue()?)),
        "cosetSums" => to.receive(coset_sums(&a.spec()?, a.residue()?)),
        "withCoset" => to.receive(with_coset(&a.spec()?, a.residue()?)),
        "strip" => to.receive(strip(&a.spec()?, View::read(&mut a.options)?)),
        "cyclicCodes" => to.receive(cyclic_codes(LengthQuery::read(a.query()?)?)),
        "fieldElements" => to.receive(field_elements(a.query()?.count("q")?, a.rest.optional_input("modulus")?)),
        "fieldTable" => to.receive(field_table(LengthQuery::read(a.query()?)?)),
        "familyTable" => {
            let parameters = FamilyParameters::read(a.query()?)?;
            to.receive(family_table(parameters, a.rest.optional_count("last")?.unwrap_or(parameters.k)))
        }
        // JavaScript makes this of `familyTable`.
        #[cfg(not(target_arch = "wasm32"))]
        "family" => to.receive(family(FamilyParameters::read(a.query()?)?)),
        "familyGraph" => to.receive(family_graph(FamilyParameters::read(a.query()?)?)),
        "walk" => to.receive(ready(walk(FamilyParameters::read(a.query()?)?, &a.rest.text("t")?)?)),
        "ratingQuery" => to.receive(ready(RatingQuery::read(a.query()?)?)),
        "rating" => {
            let (lower, upper) =
                (a.query()?.size_or("tableLower", 0, 1 << 30)?, a.rest.size_or("tableUpper", 0, 1 << 30)?);
            let query = RatingQuery::read(&mut a.rest)?;
            let table = if upper > 0 { Some(TableEntry { lower, upper }) } else { query.table_entry() };
            to.receive(Job::new(query.rate(table)))
        }
        "lookUp" => to.receive(ready(look_up(&a.query()?.text("text")?)?)),
        "readLink" => to.receive(ready(read_link(&a.query()?.text("link")?)?)),
        "rivals" => to.receive(rivals(a.query()?.optional_count("q")?, a.rest.count("n")?)),
        "frontier" => {
            let by = Measure::read(a.query()?)?.unwrap_or(Measure::Bch);
            to.receive(frontier_by(a.rest.optional_count("q")?, a.rest.count("n")?, by))
        }
        "bestCssT" => {
            let best = if a.query()?.flag("doubled")? == Some(true) { best_doubled_css_t } else { best_css_t };
            to.receive(best(a.rest.count("n")?, a.rest.count("distance")?))
        }
        "cssTTable" => {
            let table = if a.query()?.flag("doubled")? == Some(true) { doubled_css_t_table } else { css_t_table };
            to.receive(table(a.rest.count("n")?))
        }
        "bestCyclic" => to.receive(best_cyclic(BestCyclicQuery::read(a.query()?)?)),
        "shortest" => to.receive(shortest(ShortestQuery::read(a.query()?)?)),
        "admit" => {
            admit(&a.query()?.text("field")?, a.rest.count("size")?, a.rest.flag("isText")? == Some(true))?;
            match a.rest.rows() {
                Ok(Input::Text(start)) => check_start(start.as_bytes())?,
                Ok(Input::Bytes(start)) => check_start(&start)?,
                Ok(Input::Integers(_) | Input::Rows(_)) | Err(_) => {}
            }
            to.receive(ready(true))
        }
        "decode" => {
            let Input::Bytes(bytes) = a.query()?.rows()? else {
                return Err(invalid!("rows", "rows must be the bytes of a file."));
            };
            to.receive(ready(decode(&bytes)?))
        }
        unknown => return Err(invalid!("method", "There is no method {}.", quoted(unknown))),
    })
}
