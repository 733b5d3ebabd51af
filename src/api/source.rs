//! Where a job gets its code: from a spec, which it builds, or from a [`LinearCode`](super::LinearCode), which is built.

use super::build::as_given;
use super::recent::remembered;
use super::{Spec, reading::Account};
use crate::base::error::Result;
use crate::base::job::{Job, Pending};
use crate::code::Code;

pub(super) trait Source: Clone + 'static {
    /// The code, and how its typed fields were read.
    fn with_readings(&self) -> impl Future<Output = Result<(Code, Account)>>;

    /// The code, without a look at a matrix that the spec does not hold.
    fn recipe(&self) -> Pending<'_, Result<Code>>;

    /// The code, found to be cyclic or constacyclic if it is.
    fn recognised(&self) -> Pending<'_, Result<Code>>;

    /// The code, which stays an ideal if it was given as one: encoding needs no roots.
    fn for_words(&self) -> impl Future<Output = Result<Code>>;
}

impl Source for Spec {
    fn with_readings(&self) -> impl Future<Output = Result<(Code, Account)>> {
        as_given(self)
    }

    fn recipe(&self) -> Pending<'_, Result<Code>> {
        Box::pin(async { Ok(as_given(self).await?.0.by_its_set().await) })
    }

    fn recognised(&self) -> Pending<'_, Result<Code>> {
        Box::pin(async { Ok(as_given(self).await?.0.recognised(None).await) })
    }

    fn for_words(&self) -> impl Future<Output = Result<Code>> {
        remembered(self)
    }
}

/// A job that gets the code, and then works on it.
pub(super) fn with_code<T>(source: &impl Source, work: impl AsyncFnOnce(Code) -> Result<T> + 'static) -> Job<T> {
    let source = source.clone();
    Job::new(async move { work(source.recognised().await?).await })
}
