//! The steps that take two codes.

use crate::api::build::Builder;
use crate::api::foreign::Foreign;
use crate::code::Code;
use crate::{Result, Spec};

impl Spec {
    /// The span of the entrywise products of a word of each.
    pub fn product(self, right: Self) -> Self {
        Self::Product { left: self.into(), right: right.into(), foreign: Foreign::NONE }
    }

    /// The span of both together.
    pub fn sum(self, right: Self) -> Self {
        Self::Sum { left: self.into(), right: right.into(), foreign: Foreign::NONE }
    }

    /// The words that lie in both.
    pub fn intersection(self, right: Self) -> Self {
        Self::Intersection { left: self.into(), right: right.into(), foreign: Foreign::NONE }
    }

    /// A word of each, side by side.
    pub fn direct_sum(self, right: Self) -> Self {
        Self::DirectSum { left: self.into(), right: right.into(), foreign: Foreign::NONE }
    }

    /// The words (u, u + v), with u in this code and v in `right`.
    pub fn u_plus_v(self, right: Self) -> Self {
        Self::UPlusV { left: self.into(), right: right.into(), foreign: Foreign::NONE }
    }
}

pub async fn product(builder: &mut Builder, left: &Spec, right: &Spec) -> Result<Code> {
    builder.part("left", left).await?.product(&builder.part("right", right).await?).await
}

pub async fn sum(builder: &mut Builder, left: &Spec, right: &Spec) -> Result<Code> {
    builder.part("left", left).await?.sum(&builder.part("right", right).await?).await
}

pub async fn intersection(builder: &mut Builder, left: &Spec, right: &Spec) -> Result<Code> {
    builder.part("left", left).await?.intersection(&builder.part("right", right).await?).await
}

pub async fn direct_sum(builder: &mut Builder, left: &Spec, right: &Spec) -> Result<Code> {
    builder.part("left", left).await?.direct_sum(&builder.part("right", right).await?)
}

pub async fn u_plus_v(builder: &mut Builder, left: &Spec, right: &Spec) -> Result<Code> {
    builder.part("left", left).await?.u_plus_v(&builder.part("right", right).await?)
}
