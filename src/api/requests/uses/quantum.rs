//! The CSS code of a nested pair of codes.

use crate::algebra::Element;
use crate::api::building::demands::named_code;
use crate::api::building::source::Source;
use crate::api::requests::distance::check_subcode;
use crate::api::spec::definition::Spec;
use crate::base::bulk;
use crate::base::error::{Result, invalid};
use crate::base::job::{Job, Pending, Progress, rarely};
use crate::code::{Code, Form};
use crate::distance::{Bound, Contender, Distance, Sought, advance_either, claim, count_words, lower_bound};
use crate::uses::{Violation, further_rows, violation};
use serde::Serialize;

/// The most operations on words for a count of logical operators: about a second.
const COUNTING_WORK: f64 = 2e9;

/// Two things of the outer code and one of the inner, which show that a pair is not CSS-T.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CssTViolation {
    /// For cyclic and extended cyclic pairs: members of the generating sets that sum to 0.
    pub residues: Option<[usize; 3]>,
    /// For all others: words whose product has odd weight.
    pub words: Option<[Vec<Element>; 3]>,
}

/// The quantum code whose X checks are the words of the inner code, and whose Z checks those of the outer code's dual.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct QuantumCode {
    /// The number of levels of each qudit.
    pub q: usize,
    /// The number of physical qudits.
    pub length: usize,
    /// dim outer − dim inner.
    pub dimension: usize,
    /// The smaller of the next two.
    pub distance: Distance,
    /// The least weight in the outer code outside the inner.
    pub distance_x: Distance,
    /// The least weight in the inner code's dual outside the outer code's dual.
    pub distance_z: Distance,
    /// How many words have the weight `distanceX` there, in decimal; none unless that is exact and counting is quick.
    pub lightest_x: Option<String>,
    /// The same for `distanceZ`.
    pub lightest_z: Option<String>,
    /// Whether the codes are binary, and inner ⊆ outer ∩ (outer²)^⊥.
    pub css_t: bool,
    /// Why that is so, or not.
    pub css_t_reason: String,
    /// What breaks the condition, if a binary pair is not CSS-T.
    pub violation: Option<CssTViolation>,
}

fn nested_pair<'a>(outer: &'a Spec, inner: &'a Spec) -> Pending<'a, Result<[Code; 2]>> {
    Box::pin(async {
        let (outer, inner) = (
            named_code(outer.in_form(Form::Recipe), "outer").await?,
            named_code(inner.in_form(Form::Recipe), "inner").await?,
        );
        check_subcode(&outer, &inner, "inner").await?;
        Ok([outer, inner])
    })
}

/// Whether a nested pair is CSS-T, the reason, and what breaks the condition.
async fn css_t(outer: &Code, inner: &Code) -> Result<(bool, String, Option<CssTViolation>)> {
    if outer.size.q != 2 {
        return Ok((false, "The CSS-T condition is about binary codes.".into(), None));
    }
    let (reason, residues, words) = match violation(outer, inner).await? {
        None => return Ok((true, "The inner code is orthogonal to the square of the outer code.".into(), None)),
        Some(Violation::Residues([a, b, c], n)) => (
            format!(
                "{a} and {b} lie in the outer generating set, {c} in the inner, and {a} + {b} + {c} = 0 modulo {n}."
            ),
            Some([a, b, c]),
            None,
        ),
        Some(Violation::Words(words)) => {
            ("Two words of the outer code and one of the inner have a product of odd weight.".into(), None, Some(words))
        }
    };
    Ok((false, reason, Some(CssTViolation { residues, words })))
}

/// The interval of the smaller of two distances.
fn smaller(x: &Distance, z: &Distance) -> Distance {
    let mut least = if (z.upper, z.witness.is_none()) < (x.upper, x.witness.is_none()) { z } else { x }.clone();
    let bounds = Vec::from_iter([x, z].into_iter().filter_map(|side| side.lower_bound.clone()));
    let lower = x.lower.min(z.lower);
    least.lower_bound =
        lower.map(|lower| Bound::carried(lower, "Both kinds of error need this weight.".into(), bounds));
    Distance {
        lower,
        exact: lower == least.upper,
        messages: x.messages + z.messages,
        probes: x.probes + z.probes,
        parts: x.parts + z.parts,
        sets: x.sets + z.sets,
        ..least
    }
}

/// The number of words of one weight outside the subcode, if that is quick.
async fn count_outside(Sought { code, subcode }: &Sought, weight: usize) -> Option<String> {
    let count = async |code: &Code| count_words(code, weight as u64, COUNTING_WORK, &|_| {}).await.ok();
    Some((count(code).await? - count(subcode.as_ref()?).await?).to_string())
}

/// The CSS code of inner ⊆ outer. The search ends when the distance is exact, and its two sides are too or are out of
/// reach. For a hard code it never does: use [`Job::within`].
///
/// ```
/// use cyclic_squares::{Spec, quantum_code};
///
/// let (outer, inner) = (Spec::generating_set(2, 15, [0, 1]), Spec::generating_set(2, 15, [1]));
/// let code = quantum_code(&outer, &inner, 0).finish()?;
/// assert_eq!((code.dimension, code.distance.upper, code.css_t), (1, Some(3), true));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn quantum_code(outer: &Spec, inner: &Spec, seed: u64) -> Job<QuantumCode> {
    let specs = (outer.clone(), inner.clone());
    Job::searching(async move |progress: Progress<QuantumCode>| {
        let [outer, inner] = nested_pair(&specs.0, &specs.1).await?;
        claim("a quantum code from", &[&outer, &inner]).await?;
        let (css_t, css_t_reason, violation) = rarely(css_t(&outer, &inner)).await?;
        let (q, length, dimension) = (outer.size.q, outer.length, outer.dimension().await? - inner.dimension().await?);
        let sought = [(outer.clone(), inner.clone()), (inner.dual(), outer.dual())]
            .map(|(code, subcode)| Sought { code, subcode: Some(subcode) });
        let mut sides =
            [Contender::new(sought[0].clone(), seed).await?, Contender::new(sought[1].clone(), seed).await?];
        if let (true, Some(bound)) = (css_t, lower_bound(&sought[1].code).await) {
            let reason = "In a CSS-T pair, the outer code lies in the dual of the inner.".into();
            sides[0].found.raise(Bound::carried(bound.value, reason, vec![bound]));
        }
        let mut counts: [Option<Option<String>>; 2] = [None, None];
        loop {
            let [distance_x, distance_z] = [0, 1].map(|side| sides[side].found.clone());
            let [lightest_x, lightest_z] = counts.clone().map(Option::flatten);
            let (distance, css_t_reason, violation) =
                (smaller(&distance_x, &distance_z), css_t_reason.clone(), violation.clone());
            let is_settled = distance.exact;
            let report = QuantumCode {
                q,
                length,
                dimension,
                distance,
                distance_x,
                distance_z,
                lightest_x,
                lightest_z,
                css_t,
                css_t_reason,
                violation,
            };
            progress.publish(report.clone());
            let is_due = |&side: &usize| counts[side].is_none() && !sides[side].is_open() && sides[side].found.exact;
            if let Some(side) = (0..2).find(|side| is_settled && dimension > 0 && is_due(side)) {
                counts[side] = Some(rarely(count_outside(&sought[side], sides[side].upper())).await);
            } else if !advance_either(&mut sides, is_settled, &|stage| progress.announce(stage)).await {
                return Ok(report);
            }
        }
    })
}

/// A CSS-T pair whose outer code can take no further row.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct MaximalCssT {
    /// The sum of the given code and a matrix with the new rows, if there are any.
    pub outer: Spec,
    /// The inner code, as it was given.
    pub inner: Spec,
    /// dim outer − dim inner, with the new rows.
    pub dimension: usize,
    /// The number of new rows: the most that were found, and not the most that there can be.
    pub added: usize,
}

/// Adds rows to the outer code of a CSS-T pair until the pair is maximal. The distance of the inner code's dual still
/// bounds that of the quantum code. Refuses a pair that is not CSS-T.
pub fn maximal_css_t(outer: &Spec, inner: &Spec, seed: u64) -> Job<MaximalCssT> {
    let specs = (outer.clone(), inner.clone());
    Job::new(async move {
        let [outer, inner] = nested_pair(&specs.0, &specs.1).await?;
        if let (false, reason, _) = rarely(css_t(&outer, &inner)).await? {
            return Err(invalid!("inner", "This pair is not CSS-T. {reason} Choose a smaller inner code."));
        }
        bulk::declare((outer.length as u64).pow(2) / 16).await;
        let rows = further_rows(&outer, &inner, seed).await?;
        let line = |row: &Vec<Element>| {
            row.iter().map(|bit| if bit.is_zero() { '0' } else { '1' }).chain(['\n']).collect::<Vec<_>>()
        };
        let text: String = rows.iter().flat_map(line).collect();
        Ok(MaximalCssT {
            dimension: outer.dimension().await? + rows.len() - inner.dimension().await?,
            outer: if rows.is_empty() { specs.0 } else { specs.0.sum(Spec::matrix(2, text.trim_end())) },
            inner: specs.1,
            added: rows.len(),
        })
    })
}
