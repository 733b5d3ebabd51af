//! True distances, weight distributions, and what follows from them.

use crate::api::building::demands::named_code;
use crate::api::building::source::Source;
use crate::api::spec::definition::Spec;
use crate::base::error::{Result, invalid};
use crate::base::job::{Job, Progress};
use crate::base::pause::checkpoint;
use crate::base::resources::Resources;
use crate::code::Code;
use crate::code::Form;
use crate::distance::{Contender, Distance, Sought, claim, narrow, weight_distribution};
use num_bigint::BigUint;
use serde::Serialize;

/// The minimum distance, narrowed from both ends until they meet. For a hard code they never do: use
/// [`Job::within`]. The same seed gives the same witness on any number of threads.
pub fn distance(spec: &Spec, seed: u64) -> Job<Distance> {
    distance_of(spec, seed)
}

pub(crate) fn distance_of<S: Source>(spec: &S, seed: u64) -> Job<Distance> {
    let spec = spec.clone();
    Job::searching(async move |progress| least_weight(sought(&spec, None::<&S>).await?, seed, &progress).await)
}

pub(crate) async fn sought(spec: &impl Source, subcode: Option<&impl Source>) -> Result<Sought> {
    let code = spec.in_form(Form::Recipe).await?;
    let Some(subcode) = subcode else { return Ok(code.into()) };
    let subcode = named_code(subcode.in_form(Form::Recipe), "subcode").await?;
    check_subcode(&code, &subcode, "subcode").await?;
    Ok(Sought { code, subcode: Some(subcode) })
}

async fn least_weight(sought: Sought, seed: u64, progress: &Progress<Distance>) -> Result<Distance> {
    match &sought.subcode {
        Some(subcode) => claim("the distance outside a subcode of", &[&sought.code, subcode]).await?,
        None => claim("the distance of", &[&sought.code]).await?,
    }
    narrow(sought, seed, progress).await
}

/// As [`distance`], over the words of `spec` that are not in `subcode`. Refuses a code that is no subcode.
///
/// ```
/// use cyclic_squares::{Spec, distance_outside};
///
/// // The Steane code: the even words of the Hamming code are its dual.
/// let hamming = Spec::defining_set(2, 7, [1]);
/// assert_eq!(distance_outside(&hamming, &hamming.clone().dual(), 0).finish()?.upper, Some(3));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn distance_outside(spec: &Spec, subcode: &Spec, seed: u64) -> Job<Distance> {
    distance_outside_of(spec, subcode, seed)
}

pub(crate) fn distance_outside_of(spec: &impl Source, subcode: &impl Source, seed: u64) -> Job<Distance> {
    let (spec, subcode) = (spec.clone(), subcode.clone());
    Job::searching(async move |progress| least_weight(sought(&spec, Some(&subcode)).await?, seed, &progress).await)
}

/// `field` is where the subcode stands.
pub(crate) async fn check_subcode(code: &Code, subcode: &Code, field: &str) -> Result<()> {
    code.check_modulus(subcode, field)?;
    if (code.size, code.length) != (subcode.size, subcode.length) {
        return Err(invalid!(
            field,
            "The code has length {} over F_{}, and the subcode length {} over F_{}. Give both the same.",
            code.length,
            code.size.q,
            subcode.length,
            subcode.size.q
        ));
    }
    let (own, shared) = (subcode.dimension().await?, code.intersection(subcode).await?.dimension().await?);
    if shared < own {
        return Err(invalid!(
            field,
            "This is no subcode: it has dimension {own}, of which only {shared} lie in the code. Give the larger code first, or take the intersection of the two as the subcode."
        ));
    }
    Ok(())
}

/// The number of words of this weight, in decimal. Refuses a count that could not finish.
///
/// ```
/// use cyclic_squares::{Spec, count_words};
///
/// assert_eq!(count_words(&Spec::defining_set(2, 23, [1]).extend(), 8).finish()?, "759");
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn count_words(spec: &Spec, weight: u64) -> Job<String> {
    let spec = spec.clone();
    Job::searching(async move |progress: Progress<String>| {
        Ok(words_of_weight(&spec.in_form(Form::Recognised).await?, weight, &progress).await?.to_string())
    })
}

pub(crate) async fn words_of_weight<T>(code: &Code, weight: u64, progress: &Progress<T>) -> Result<BigUint> {
    claim(&format!("the words of weight {weight} of"), &[code]).await?;
    crate::distance::count_words(code, weight, Resources::granted().counting.0, &|stage| progress.announce(stage)).await
}

pub(crate) async fn distribution<T>(code: &Code, progress: &Progress<T>) -> Result<Vec<BigUint>> {
    claim("the weights of", &[code]).await?;
    weight_distribution(code, &|stage| progress.announce(stage)).await
}

/// A_0, …, A_n, in decimal. Refuses at once a count that could not finish.
pub fn weights(spec: &Spec) -> Job<Vec<String>> {
    let spec = spec.clone();
    Job::searching(async move |progress: Progress<Vec<String>>| {
        let counts = distribution(&spec.in_form(Form::Recognised).await?, &progress).await?;
        let mut decimals = Vec::with_capacity(counts.len());
        for count in counts {
            decimals.push(count.to_string());
            checkpoint().await;
        }
        Ok(decimals)
    })
}

/// How many parties may be corrupt in the strongly multiplicative scheme of a code.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SecretSharing {
    /// The largest t for which d(C²) ≥ t + 2 and d(C^⊥) ≥ t + 2 are both proved, if there is one.
    pub threshold: Option<usize>,
    /// The proved lower bound on d(C²); none for the zero code.
    pub square_distance: Option<usize>,
    /// That on d(C^⊥); none for the whole space.
    pub dual_distance: Option<usize>,
    /// Whether it is also proved that t + 1 fails.
    pub exact: bool,
}

/// The threshold of the strongly multiplicative secret sharing scheme that a code gives. The search raises
/// whichever of the two distances holds the threshold down.
pub fn secret_sharing(spec: &Spec, seed: u64) -> Job<SecretSharing> {
    secret_sharing_of(spec, seed)
}

pub(crate) fn secret_sharing_of(spec: &impl Source, seed: u64) -> Job<SecretSharing> {
    let spec = spec.clone();
    Job::searching(async move |progress| {
        let code = spec.in_form(Form::Recognised).await?;
        claim("the threshold of", &[&code]).await?;
        let square = Contender::new(code.square().await.into(), seed).await?;
        let mut sides = [square, Contender::new(code.dual().into(), seed).await?];
        loop {
            let [square_distance, dual_distance] = [sides[0].found.lower, sides[1].found.lower];
            let bounds = |side: &Contender| (side.lower(), side.upper());
            let weakest = &mut sides[usize::from(bounds(&sides[1]) < bounds(&sides[0]))];
            let report = SecretSharing {
                threshold: square_distance.and(weakest.lower().checked_sub(2)),
                square_distance,
                dual_distance,
                exact: weakest.found.exact || square_distance.is_none(),
            };
            // A search that has ended without closing its interval was refused: its matrix is past the limits.
            if report.exact || !weakest.is_open() {
                return Ok(report);
            }
            progress.publish(report);
            checkpoint().await;
            _ = weakest.advance(&|stage| progress.announce(stage)).await;
        }
    })
}
