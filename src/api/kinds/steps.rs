//! The steps that take one code.

use crate::algebra::FieldSize;
use crate::api::build::Builder;
use crate::base::{error::invalid, limits};
use crate::code::Code;
use crate::{Result, Spec};

impl Spec {
    pub fn square(self) -> Self {
        Self::Square { of: self.into() }
    }

    pub fn dual(self) -> Self {
        Self::Dual { of: self.into() }
    }

    pub fn extend(self) -> Self {
        Self::Extend { of: self.into() }
    }

    pub fn power(self, exponent: u64) -> Self {
        Self::Power { of: self.into(), exponent }
    }

    pub fn repeat(self, count: u64) -> Self {
        Self::Repeat { of: self.into(), count }
    }

    pub fn shorten(self, count: u64) -> Self {
        Self::Shorten { of: self.into(), count, positions: None }
    }

    pub fn shorten_at(self, positions: Vec<u64>) -> Self {
        Self::Shorten { of: self.into(), count: positions.len() as u64, positions: Some(positions) }
    }

    pub fn puncture(self, count: u64) -> Self {
        Self::Puncture { of: self.into(), count }
    }

    pub fn concatenate(self, s: u64) -> Self {
        Self::Concatenate { of: self.into(), s }
    }

    pub fn subfield_subcode(self, q: u64) -> Self {
        Self::SubfieldSubcode { of: self.into(), q: Some(q) }
    }
}

pub async fn square(builder: &mut Builder, of: &Spec) -> Result<Code> {
    power(builder, of, &2).await
}

pub async fn dual(builder: &mut Builder, of: &Spec) -> Result<Code> {
    Ok(builder.part("of", of).await?.dual())
}

pub async fn extend(builder: &mut Builder, of: &Spec) -> Result<Code> {
    builder.part("of", of).await?.extend()
}

pub async fn power(builder: &mut Builder, of: &Spec, &exponent: &u64) -> Result<Code> {
    let code = builder.part("of", of).await?;
    if exponent == 0 {
        return Err(invalid!("exponent", "The exponent must be at least 1."));
    }
    Ok(code.power(limits::at_most(limits::EXPONENT, "exponent", "The exponent", exponent)?).await)
}

pub async fn repeat(builder: &mut Builder, of: &Spec, &count: &u64) -> Result<Code> {
    builder.part("of", of).await?.repeat(count)
}

pub async fn shorten(builder: &mut Builder, of: &Spec, &count: &u64, positions: &Option<Vec<u64>>) -> Result<Code> {
    let code = builder.part("of", of).await?;
    match positions {
        None => code.shorten(count),
        Some(list) if list.len() as u64 == count => code.shorten_at(list),
        Some(_) => Err(invalid!("positions", "count is {count}, so as many positions must be listed.")),
    }
}

pub async fn puncture(builder: &mut Builder, of: &Spec, &count: &u64) -> Result<Code> {
    builder.part("of", of).await?.puncture(count)
}

pub async fn concatenate(builder: &mut Builder, of: &Spec, &s: &u64) -> Result<Code> {
    builder.part("of", of).await?.concatenated(s)
}

pub async fn subfield_subcode(builder: &mut Builder, of: &Spec, q: &Option<u64>) -> Result<Code> {
    let code = builder.part("of", of).await?;
    code.subfield_subcode(q.map_or(Ok(code.size.prime()), FieldSize::new)?)
}
