//! Sets of residues as people write them.
//!
//! ```text
//! set     = [name "="] {item | "," | ";" | "∪" | "∅" | bracket}
//! item    = residue [(".." | "-" | ":" | "to") residue]      a range; also Matlab's 1:2:9 and GAP's [1,3..9]
//!         | "…" residue                                      continues the terms before it
//!         | "±" number | "range(" number "," number ")"
//! residue = [coset name] ["-"] number [exponent] | "n" ["-" number]
//! ```

use super::integer::{power, within_range};
use crate::base::error::Result;
use crate::base::text::quoted;
use crate::notation::scanning::*;
use crate::residues::ResidueSet;

/// The most residues that the ranges of one set may cover, repeats included.
const MOST_LISTED: u64 = 1 << 23;

struct SetReader<'a> {
    tokens: Tokens<'a>,
    /// The modulus, unless the numbers are positions.
    n: Option<i64>,
    add: &'a mut dyn FnMut(i64),
    listed: u64,
    /// The single terms just read, which an ellipsis continues.
    terms: Vec<i64>,
}

impl SetReader<'_> {
    fn add(&mut self, residue: i64) {
        (self.add)(residue);
    }

    fn add_range(&mut self, first_token: usize, from: i64, step: i64, to: i64) -> Result<()> {
        if step == 0 || (to - from).signum() == -step.signum() {
            return Err(self.tokens.invalid(first_token, &format!("This range from {from} never reaches {to}. Put the smaller end first; to wrap around, start below 0.")));
        }
        let count = ((to - from) / step + 1).min(self.n.unwrap_or(i64::MAX));
        self.listed += count as u64;
        if self.listed > MOST_LISTED {
            return Err(self
                .tokens
                .too_large(first_token, "These ranges list too many numbers, or the same ones many times over."));
        }
        (0..count).for_each(|i| self.add(from + i * step));
        self.terms.clear();
        Ok(())
    }

    fn number(&mut self) -> Result<i64> {
        let (first, tokens) = (self.tokens.position, &mut self.tokens);
        let value = power(tokens)?;
        let digits = tokens.source(first);
        if digits.chars().nth(1).is_some() && digits.starts_with(['0', '０']) {
            let cause = "has a leading zero, so it may be a string of digits or part of a longer number";
            let message = format!("{} {cause}. Write residues in decimal, without separators.", quoted(digits));
            return Err(tokens.invalid(first, &message));
        }
        Ok(value)
    }

    fn residue(&mut self) -> Result<i64> {
        if ["cl", "c", "k", "m"].iter().any(|name| self.tokens.word(name)) {
            if let Some(Token::Subscript(leader)) = self.tokens.peek() {
                self.tokens.position += 1;
                return within_range(&self.tokens, self.tokens.position - 1, leader.into());
            }
            self.tokens.sign('_');
            let closing = [('{', '}'), ('(', ')')].into_iter().find(|&(opening, _)| self.tokens.sign(opening));
            let leader = self.signed()?;
            return closing.map_or(Ok(()), |(_, closing)| self.tokens.expect(closing)).map(|()| leader);
        }
        self.signed()
    }

    fn signed(&mut self) -> Result<i64> {
        if let Some(n) = self.n
            && self.tokens.take(Token::Letter('n'))
        {
            return Ok(n - if self.tokens.sign('-') { self.number()? } else { 0 });
        }
        let sign = if self.tokens.sign('-') { -1 } else { 1 };
        let start = self.tokens.position;
        let value = self.number()?;
        // After a power, a minus subtracts: 2^4-1 is 15.
        let subtracts =
            self.tokens.position > start + 1 && self.tokens.spaced(0) == self.tokens.spaced(1) && self.tokens.sign('-');
        Ok(sign * value - if subtracts { self.number()? } else { 0 })
    }

    fn item(&mut self) -> Result<()> {
        let first = self.tokens.position;
        if self.tokens.sign('±') {
            let residue = self.number()?;
            self.terms.clear();
            [residue, -residue].into_iter().for_each(|residue| self.add(residue));
            return Ok(());
        }
        if self.tokens.word("range") {
            return self.python_range(first);
        }
        let from = self.residue()?;
        // "1-6" and "1 - 6" are ranges; "1 -6" is two residues.
        let dash = self.tokens.peek() == Some(Token::Sign('-')) && (!self.tokens.spaced(0) || self.tokens.spaced(1));
        // An ellipsis after a list continues the list; between two numbers alone, it is a range.
        let dots = self.tokens.peek() == Some(Token::Sign('…')) && !self.tokens.spaced(0) && self.terms.is_empty();
        if (dash && self.tokens.sign('-')) || (dots && self.tokens.sign('…')) || self.tokens.word("to") {
            self.tokens.sign(',');
            let to = self.residue()?;
            self.add_range(first, from, 1, to)
        } else if self.tokens.sign('‥') {
            let to = self.residue()?;
            let step = self.gap_step(first, from, to).unwrap_or(1);
            self.add_range(first, from, step, to)
        } else if self.tokens.sign(':') {
            let second = self.residue()?;
            let (step, to) = if self.tokens.sign(':') { (second, self.residue()?) } else { (1, second) };
            self.add_range(first, from, step, to)
        } else {
            self.terms.push(from);
            self.add(from);
            Ok(())
        }
    }

    /// The step of GAP's `[first, second .. last]`, if the range that starts at token `second_token` is one.
    fn gap_step(&mut self, second_token: usize, second: i64, last: i64) -> Option<i64> {
        let [first] = self.terms[..] else { return None };
        let opening = second_token.checked_sub(if first < 0 { 4 } else { 3 })?;
        let bracketed = self.tokens.source(opening).starts_with('[') && self.tokens.peek() == Some(Token::Sign(']'));
        (bracketed && (last - first).checked_rem(second - first)? == 0).then_some(second - first)
    }

    fn python_range(&mut self, first: usize) -> Result<()> {
        self.tokens.expect('(')?;
        let mut arguments = vec![self.signed()?];
        while arguments.len() < 3 && self.tokens.sign(',') {
            arguments.push(self.signed()?);
        }
        self.tokens.expect(')')?;
        match arguments[..] {
            [from, end, step] => self.add_range(first, from, step, end - step.signum()),
            [from, end] => self.add_range(first, from, 1, end - 1),
            _ => self.add_range(first, 0, 1, arguments[0] - 1),
        }
    }

    /// Refuses `A \ B` and `A - B`, which would otherwise pass for LaTeX's space or brace, or for a negative residue.
    fn check_no_difference(&mut self, escapes_braces: bool) -> Result<()> {
        let (first, tokens) = (self.tokens.position, &mut self.tokens);
        let Some((
            last @ (Token::Number(_) | Token::Subscript(_) | Token::Superscript(_) | Token::Sign('}' | ']' | ')')),
            text,
        )) = tokens.behind()
        else {
            return Ok(());
        };
        let subtracts = match tokens.peek() {
            Some(Token::Sign('-')) => !tokens.spaced(0) || tokens.spaced(1),
            Some(Token::Number(_)) => matches!(last, Token::Sign(_)) && text.contains("\\ "),
            Some(Token::Sign('{')) if text.ends_with("\\{") => !escapes_braces,
            Some(Token::Sign('{' | '[' | '(') | Token::Letter('C' | 'c' | 'K' | 'M')) => text.contains("\\ "),
            next => next == Some(Token::Sign('∖')) || text.ends_with("\\setminus"),
        };
        if !subtracts {
            return Ok(());
        }
        tokens.position += 1;
        Err(tokens.invalid(first, "This looks like a difference, which a set cannot hold here. List the residues that remain, with commas between them."))
    }

    /// After `…`: continues the terms before it, in equal steps or equal ratios. The last of them is listed already.
    fn continue_terms(&mut self, first: usize) -> Result<()> {
        self.tokens.sign(',');
        self.tokens.sign('∪');
        let bracketed = self.tokens.sign('[');
        let to = self.residue()?;
        if bracketed {
            self.tokens.expect(']')?;
        }
        let terms = std::mem::take(&mut self.terms);
        match terms[terms.len().saturating_sub(3)..] {
            [.., last] if last == to && terms.len() == 1 => return Ok(()),
            [from] => return self.add_range(first, from + (to - from).signum(), (to - from).signum(), to),
            [.., before, last]
                if (terms.len() == 2 || terms[terms.len() - 3] + last == 2 * before)
                    && (to - last).checked_rem(last - before) == Some(0) =>
            {
                return if last == to { Ok(()) } else { self.add_range(first, 2 * last - before, last - before, to) };
            }
            [a, b, c] if a > 0 && b > a && b % a == 0 && b.checked_mul(b / a) == Some(c) => {
                let powers: Vec<i64> = std::iter::successors(Some(c), |term| term.checked_mul(b / a))
                    .take_while(|&term| term <= to)
                    .collect();
                if powers.last() == Some(&to) {
                    powers.into_iter().skip(1).for_each(|term| self.add(term));
                    return Ok(());
                }
            }
            _ => {}
        }
        let cause = format!("The terms before this ellipsis do not lead to {to} in equal steps.");
        Err(self.tokens.invalid(first, &format!("{cause} Write the range on its own, as in 5..{to}.")))
    }
}

/// The residues mod n that the text lists, and whether any had to be reduced.
pub fn parse_set(text: &str, n: usize, field: &str) -> Result<(ResidueSet, bool)> {
    let (mut set, mut reduced, n) = (ResidueSet::empty(n), false, n as i64);
    read(text, Some(n), field, &mut |residue| {
        reduced |= !(0..n).contains(&residue);
        set.insert(residue.rem_euclid(n) as usize);
    })?;
    Ok((set, reduced))
}

/// The numbers that the text lists, in their order and as they are.
pub fn parse_positions(text: &str, field: &str) -> Result<Vec<i64>> {
    let mut positions = Vec::new();
    read(text, None, field, &mut |position| positions.push(position)).map(|()| positions)
}

fn read(text: &str, n: Option<i64>, field: &str, add: &mut dyn FnMut(i64)) -> Result<()> {
    let cleaned = Cleaned::new(text, field)?;
    let mut reader = SetReader { tokens: Tokens::new(&cleaned.text, field)?, n, add, listed: 0, terms: Vec::new() };
    reader.tokens.skip_name();
    let (mut open, escapes_braces) = (Vec::new(), text.contains("\\}"));
    while let Some(token) = reader.tokens.peek() {
        reader.check_no_difference(escapes_braces)?;
        let first = reader.tokens.position;
        match token {
            Token::Sign('…') => {
                reader.tokens.position += 1;
                reader.continue_terms(first)?;
            }
            Token::Sign(sign @ (',' | ';' | '∪' | '∅' | '{' | '[' | '(' | '}' | ']' | ')')) => {
                if "{[(".contains(sign) {
                    open.push(sign);
                } else if let Some(opening) = "}])".find(sign).map(|kind| b"{[("[kind] as char)
                    && open.pop() != Some(opening)
                {
                    return Err(reader.tokens.unexpected("a residue or a matching bracket"));
                }
                // A new list starts afresh, but [1] ∪ [3] ∪ … names the cosets of one.
                if "{[(".contains(sign)
                    && reader.tokens.ahead(2).is_some_and(|token| !matches!(token, Token::Sign('}' | ']' | ')')))
                {
                    reader.terms.clear();
                }
                reader.tokens.position += 1;
            }
            _ if ["set", "list", "union", "and", "u"].iter().any(|word| reader.tokens.word(word)) => {}
            _ => reader.item()?,
        }
    }
    if !open.is_empty() {
        return Err(reader.tokens.unexpected("a closing bracket"));
    }
    Ok(())
}
