//! From each subcommand to its job, and from that to what is printed.

use crate::arguments::{By, Length, Needs, Question, Reading, Run};
use crate::codes::{Given, Subject, json_of, step, untyped_of};
use crate::failure::{Failure, Status, printable};
use crate::runner::Ending;
use crate::{shards, text};
use cyclic_squares::untyped::{Receiver, dispatch};
use cyclic_squares::*;
use serde::Serialize;
use serde_json::{Value, json};

type Answered = std::result::Result<Answer, Failure>;

pub struct Answer {
    pub text: String,
    pub status: Status,
}

impl Run {
    /// The answer for a program or, by `describe`, for people.
    pub fn answer<T: Serialize>(&self, answer: &T, is_exact: bool, describe: impl FnOnce(&T) -> String) -> Answer {
        let json = || serde_json::to_string(answer).expect("answers are plain data");
        let text = if self.json { json() } else { printable(&describe(answer)) };
        Answer { text, status: if is_exact { Status::Exact } else { Status::Bounded } }
    }

    /// For a job whose answer is complete once it has ended.
    fn settle<T: Serialize + 'static>(&self, job: Job<T>, describe: impl FnOnce(&T) -> String) -> Answered {
        let Ending { answer, is_final } = self.follow(job, &|_| String::new())?;
        Ok(self.answer(&answer, is_final, describe))
    }
}

pub fn answer(question: &Question, run: &Run) -> Answered {
    run.start_threads()?;
    let measure = |by| if by == By::Distance { Measure::Distance } else { Measure::Bch };
    match question {
        Question::Distance(words) => Subject::of_words(words)?.explaining(|subject| least_weight(subject, run)),
        Question::Weights { code, weight } => Subject::of_code(code)?.explaining(|subject| match *weight {
            Some(weight) => run.settle(count_words(&subject.spec()?, weight), String::clone),
            None => run.settle(weights(&subject.spec()?), |counts| text::weights(counts)),
        }),
        Question::Quantum { checks_x, checks_z, outer, inner, reading } => match [checks_x, checks_z, outer, inner] {
            [Some(x), Some(z), ..] => {
                of_checks(x, z, reading)?.explaining(|pair| quantum(pair, run).map_err(on_checks))
            }
            [.., Some(outer), Some(inner)] => {
                let [outer, inner] = [Given::read(outer, reading)?.spec, Given::read(inner, reading)?.spec];
                Subject::new(json!({ "outer": outer, "inner": inner }), None, reading)?
                    .explaining(|pair| quantum(pair, run))
            }
            _ => unreachable!("clap asks for one of the two pairs"),
        },
        &Question::BestCyclic { length: Length { q, n, by }, needs: Needs { square_distance, dual_distance } } => {
            let mut query = BestCyclicQuery::new(q, n, square_distance);
            (query.dual_distance, query.by) = (dual_distance, Some(measure(by)));
            let best = run.follow(best_cyclic(query), &|best| format!("Dimension {} so far", best.dimension))?.answer;
            Ok(run.answer(&best, best.proved, |best| text::best_cyclic(best, n)))
        }
        &Question::Frontier(Length { q, n, by }) => {
            let Ending { answer, is_final } =
                run.follow(frontier_by(Some(q), n, measure(by)), &|all| text::proved(all))?;
            Ok(run.answer(&answer, is_final, |points| text::frontier(points, measure(by), is_final)))
        }
        &Question::Shortest { q, dimension, needs: Needs { square_distance, dual_distance }, max_length } => {
            let mut query = ShortestQuery::new(q, dimension, square_distance);
            (query.dual_distance, query.max_length) = (dual_distance, max_length);
            let headline = |designs: &Vec<Design>| designs.first().map(|best| format!("Length {} so far", best.length));
            let Ending { answer, is_final } = run.follow(shortest(query), &|all| headline(all).unwrap_or_default())?;
            Ok(run.answer(&answer, is_final, |designs| text::designs(designs)))
        }
        Question::RuleOut { words, weight, shard, plan } => {
            Subject::of_words(words)?.explaining(|subject| shards::rule_out(subject, *weight, *shard, *plan, run))
        }
        Question::Merge { files } => shards::merge(files, run),
        Question::Analyze(code) => {
            Subject::of_code(code)?.explaining(|subject| run.settle(analyze(&subject.spec()?), text::analysis))
        }
        Question::Export { code, format } => Subject::of_code(code)?.explaining(|subject| {
            let format = serde_json::from_value(json!(format)).map_err(|error| Failure::refused(error.to_string()))?;
            run.settle(export_code(&subject.spec()?, format), String::clone)
        }),
        Question::Request { method, subject, options } => request(method, subject.as_deref(), options.as_deref(), run),
    }
}

fn least_weight(subject: &Subject, run: &Run) -> Answered {
    let (spec, subcode, seed) = (subject.spec()?, subject.part("subcode")?, run.seed.or(subject.seed).unwrap_or(0));
    let job = match &subcode {
        Some(subcode) => distance_outside(&spec, subcode, seed),
        None => distance(&spec, seed),
    };
    let found = run.follow(job, &|found| text::interval("d", found))?.answer;
    Ok(run.answer(&found, found.exact, |found| text::distance(&spec, subcode.is_some(), found)))
}

/// The pair whose outer code the Z checks define, and whose inner code the X checks span.
fn of_checks(x: &str, z: &str, reading: &Reading) -> std::result::Result<Subject, Failure> {
    let checked_by = |argument| {
        let Given { mut spec, is_bare, .. } = Given::read(argument, reading)?;
        if !is_bare {
            return Ok(step("dual", spec));
        }
        spec["parityCheck"] = json!(true);
        Ok::<_, Failure>(spec)
    };
    Subject::new(json!({ "inner": step("dual", checked_by(x)?), "outer": checked_by(z)? }), None, reading)
}

/// The library speaks of an outer and an inner code, which the user of checks has never heard of.
fn on_checks(mut failure: Failure) -> Failure {
    let Some(refusal) = &failure.refusal else { return failure };
    failure.message = match (refusal.path.first().copied(), refusal.field.as_str()) {
        (Some("inner"), _) => format!("In the X checks: {}", failure.message),
        (Some("outer"), _) => format!("In the Z checks: {}", failure.message),
        (_, "inner") if failure.message.starts_with("This is no subcode") => {
            "These checks do not commute: some X check is not orthogonal to some Z check.".into()
        }
        (_, "inner") => {
            failure.message.replace("The code has", "The Z checks have").replace("the subcode", "the X checks")
        }
        _ => return failure,
    };
    failure
}

fn quantum(pair: &Subject, run: &Run) -> Answered {
    let part = |name| pair.part(name)?.ok_or_else(|| Failure::refused(format!("The {name} code is missing.")));
    let job = quantum_code(&part("outer")?, &part("inner")?, run.seed.unwrap_or(0));
    let code = run.follow(job, &|code| text::interval("d", &code.distance))?.answer;
    Ok(run.answer(&code, code.distance.exact, text::quantum))
}

impl Receiver for &Run {
    type Output = Answered;

    fn receive<T: Serialize + 'static>(self, job: Job<T>) -> Answered {
        let Ending { answer, is_final } = self.follow(job, &|_| String::new())?;
        let text = serde_json::to_string(&answer).expect("answers are plain data");
        #[derive(serde::Deserialize)]
        struct Claim {
            exact: bool,
        }
        let claim = serde_json::from_str::<Claim>(&text).ok().filter(|_| text.starts_with('{'));
        let is_exact = claim.map_or(is_final, |claim| claim.exact);
        Ok(Answer { text, status: if is_exact { Status::Exact } else { Status::Bounded } })
    }
}

fn request(method: &str, subject: Option<&str>, options: Option<&str>, run: &Run) -> Answered {
    let request = match subject {
        Some(subject) => {
            json!({ "method": method, "subject": json_of(subject)?, "options": options.map(json_of).transpose()? })
        }
        None if method.chars().all(char::is_alphabetic) && !std::path::Path::new(method).exists() => {
            return Err(Failure::refused(format!("Give the spec or the query of {method} after its name.")));
        }
        None => json_of(method)?,
    };
    let Some(method) = request["method"].as_str() else {
        return Err(Failure::refused("A request has a method, a subject and perhaps options.".into()));
    };
    let mut options = if request["options"].is_null() { json!({}) } else { request["options"].clone() };
    if let Value::Object(options) = &mut options {
        options.entry("strict").or_insert(json!(true));
        options.entry("seed").or_insert(json!(run.seed));
    }
    dispatch(method, untyped_of(&request["subject"])?, untyped_of(&options)?, run)?
}
