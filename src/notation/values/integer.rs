//! Whole numbers as people type them: `4095`, `4,095`, `2^12 − 1`, `2¹²−1`.
//!
//! ```text
//! integer = ["+" | "-"] term {("+" | "-") term}
//! term    = power {"*" power}
//! power   = digits [exponent]
//! ```

use crate::base::error::Result;
use crate::notation::scanning::*;

/// The largest magnitude: JavaScript counts exactly up to here.
const LARGEST: u64 = 1 << 53;

/// A number with an optional exponent.
pub(super) fn power(tokens: &mut Tokens) -> Result<i64> {
    let first = tokens.position;
    let base = tokens.number("a whole number")?;
    let value = tokens.exponent()?.map_or(base, |exponent| base.saturating_pow(exponent.min(64) as u32));
    within_range(tokens, first, value.into())
}

pub(super) fn within_range(tokens: &Tokens, first: usize, value: i128) -> Result<i64> {
    if value.unsigned_abs() > LARGEST.into() {
        return Err(tokens.too_large(first, "This number is far past every limit."));
    }
    Ok(value as i64)
}

/// A power, or digits in groups of three.
fn factor(tokens: &mut Tokens) -> Result<i64> {
    let first = tokens.position;
    let mut value = power(tokens)?;
    while matches!(tokens.peek(), Some(Token::Sign(',') | Token::Number(_))) {
        tokens.sign(',');
        let group = tokens.position;
        let digits = tokens.number("three more digits")?;
        if tokens.source(group).len() != 3 {
            return Err(tokens.invalid(first, &format!("{} needs one whole number.", tokens.field)));
        }
        value = within_range(tokens, first, i128::from(value) * 1000 + i128::from(digits))?;
    }
    Ok(value)
}

pub fn parse_integer(text: &str, field: &str) -> Result<i64> {
    let tokens = &mut Tokens::new(text, field)?;
    let mut sum = 0;
    loop {
        let negative = tokens.sign('-');
        if !negative && !tokens.sign('+') && tokens.position > 0 {
            return if tokens.peek().is_none() { Ok(sum) } else { Err(tokens.unexpected("the end of a whole number")) };
        }
        let mut term = factor(tokens)?;
        while tokens.sign('*') {
            let product = i128::from(term) * i128::from(factor(tokens)?);
            term = within_range(tokens, 0, product)?;
        }
        sum = within_range(tokens, 0, i128::from(sum) + i128::from(if negative { -term } else { term }))?;
    }
}
