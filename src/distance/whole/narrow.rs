//! The true minimum distance: an interval, narrowed from both ends until they meet.

use super::parts;
use crate::base::error::Result;
use crate::base::job::{Job, Pending, Progress, Turns, rarely};
use crate::code::{Code, Form, Shifts};
use crate::distance::bound::Bound;
use crate::distance::lower::divisibility::Divisibility;
use crate::distance::quarry::{Quarry, Sought};
use crate::distance::recipes::interval::Interval;
use crate::distance::recipes::walk::lower_bound;
use crate::distance::rounds::contender::Contender;
use crate::distance::rounds::distance::Distance;
use crate::distance::rounds::narrowing::Narrowing;
use crate::distance::rounds::schedule::close;

/// What is known without a search.
async fn known(Sought { code, subcode }: &Sought) -> Result<Distance> {
    let dimension = code.dimension().await?;
    let left_out = match subcode {
        Some(subcode) => subcode.dimension().await?,
        None => 0,
    };
    let (Some(known), true) = (Interval::of(code).await?, left_out < dimension) else {
        return Ok(Distance { exact: true, ..Distance::default() });
    };
    let ceiling = if left_out == 0 { known.upper_bound } else { singleton_outside(code.length, dimension) };
    Ok(Distance::between(known.lower_bound, ceiling))
}

/// Some row of the echelon form lies outside a proper subcode, and each has at most n − dimension + 1 entries.
fn singleton_outside(n: usize, dimension: usize) -> Bound {
    let most = n - dimension + 1;
    let reason = format!("Some row of the echelon form lies outside the subcode, and none has weight above {most}.");
    Bound::carried(most, reason, vec![])
}

/// Narrows the interval until a word closes it, which for a hard code is never: stop the job to take what it has.
pub async fn narrow(sought: Sought, seed: u64, progress: &Progress<Distance>) -> Result<Distance> {
    with_narrowing(sought, progress, async |narrowing, sought, quarry| search(narrowing, sought, quarry, seed).await)
        .await
}

/// Goes from what is known to the answer, by this search if one is needed.
pub async fn with_narrowing(
    mut sought: Sought,
    progress: &Progress<Distance>,
    search: impl AsyncFnOnce(&mut Narrowing<'_>, &Sought, Quarry) -> Result<()>,
) -> Result<Distance> {
    let known = known(&sought).await?;
    sought.subcode.take_if(|subcode| subcode.known_dimension() == Some(0));
    Narrowing::run(known, &sought, progress, async |narrowing, quarry| search(narrowing, &sought, quarry).await).await
}

/// Takes what a look at the matrix gives. Returns the code as far as it is recognised, unless that has settled it.
pub async fn begin(narrowing: &mut Narrowing<'_>, sought: &Sought, quarry: &Quarry) -> Option<Code> {
    let recipe = &sought.code;
    // Without a subcode, the quarry has already tried the shift.
    let may_be_cyclic = sought.subcode.is_some() || matches!(quarry.shifts, Shifts::Rotating(_));
    let code = if may_be_cyclic { recipe.clone().in_form(Form::Recognised).await } else { recipe.clone() };
    if recipe.cyclic().is_none() {
        lower_bound(&code).await.into_iter().for_each(|bound| narrowing.raise(bound, &Divisibility::none()));
    }
    narrowing.stays_open_at_a_glance(&code, quarry).await.then_some(code)
}

async fn search(narrowing: &mut Narrowing<'_>, sought: &Sought, quarry: Quarry, seed: u64) -> Result<()> {
    let Some(code) = begin(narrowing, sought, &quarry).await else { return Ok(()) };
    if let Some(parts) = parts::of(&code, sought.subcode.as_ref()).await? {
        drop(quarry);
        return rarely(parts.close(narrowing, &|part| self::narrowing(part, seed))).await;
    }
    close(narrowing, &code, &quarry, seed).await;
    Ok(())
}

/// [`narrow`], for another search to run in turns.
pub fn narrowing(sought: Sought, seed: u64) -> Turns<Distance> {
    Turns::new(Job::searching(async move |progress| narrow(sought, seed, &progress).await))
}

impl Contender {
    /// Starts from what is known without a search.
    pub fn new(sought: Sought, seed: u64) -> Pending<'static, Result<Self>> {
        Box::pin(async move { Ok(Self::starting(known(&sought).await?, narrowing(sought, seed))) })
    }

    /// The same, searched at once as far as [`decided`](Self::decided) goes.
    pub async fn deciding(code: Code, least: usize, enough: usize, effort: f64) -> Result<Self> {
        Self::new(code.into(), 0).await?.decided(least, enough, effort).await
    }
}
