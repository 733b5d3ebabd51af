//! What the statement around a matrix does to it: gives it a shape, puts it into a field, or computes with it.

use crate::base::error::{Changes, Error, Result, invalid};
use crate::base::text::quoted;
use crate::notation::scanning::cells::{cells, is_entry};
use crate::notation::scanning::prompt::assignment;
use crate::notation::scanning::scan::*;

const DUALS: &str = "dual|kernel|null";
/// Parts of the names of functions that make another matrix of the one that they are given.
const OPERATIONS: &str = "transpos|dual|kernel|null|join|stack|concat|hcat|vcat|horzcat|vertcat|block|augment|kron|tensorp|extend|\
    punctur|shorten|circul|toeplitz|hankel|diag|inver|flip|reverse|rot90|repmat|subcode|directsum|eye|identity|zeros|ones|reshape|\
    cyclic|polcode|permutationcode|symmetricmatrix|triangular|grscode|goppa|partition|hom";

/// The rest of the statement that the text starts in.
pub fn tail(text: &str) -> &str {
    let closers = before(text, skip(text, "]}),"));
    let closed = closers.trim_end().len();
    &text[..closed + until(head(&text[closed..]), ";\r\n").len()]
}

/// The name of a function in the text that computes with a matrix.
pub fn operation(text: &str) -> Option<&str> {
    let value = assignment(text).filter(|(name, _)| !has(name, "(")).map_or(text, |(_, value)| value);
    names(value).find(|name| has(name, OPERATIONS) && opens_with(after(value, name).trim_start(), "([<{"))
}

/// Whether a later statement computes with a matrix.
pub fn sequel(line: &str) -> bool {
    operation(line).is_some() || has(line, "';") || line.contains(".T")
}

/// The statement around a matrix.
pub struct Call<'a> {
    pub lead: &'a str,
    pub tail: &'a str,
}

impl Call<'_> {
    /// Refuses what would change the matrix, unless the spec asks for just that.
    pub fn check(&self, text: &str, transposes: bool, dualises: bool) -> Result<()> {
        let (lead, tail) = (self.lead, skip(self.tail, "]})$\\"));
        // Magma's lists and sets have a sign inside their brackets.
        let tail = if starting(tail, "*]|*}|@}").is_some() { &tail[..0] } else { tail };
        let tail = past(tail, "right]|right)|right.")
            .or(starting(tail, "end").map(|_| after(tail, until(tail, "}"))))
            .map_or(tail, |rest| skip(rest, "]})$\\"));
        let is_scalar = |factor: &str| {
            has(factor, "Z(|One(|Mod(")
                || names(factor).next().is_some_and(|name| name.len() == 1 && name < "{" && name > "`")
        };
        let sign = finding(tail, "'|’|~|.T|^")
            .filter(|sign| offset(tail, sign) <= usize::from(tail.starts_with('.')) && !has(tail, ".to|.te"));
        let operand = lead.trim_end_matches(|c: char| c.is_whitespace() || "[{(".contains(c));
        let operand =
            if ["[*", "{*", "{@"].iter().any(|sign| operand.ends_with(sign)) { &operand[..0] } else { operand };
        let cause = sign
            .or_else(|| operation(lead))
            .or_else(|| operation(tail).filter(|&name| name != "reshape"))
            .or_else(|| if has(lead, "\\") { finding(lead, "\\mid|I_") } else { None })
            .or_else(|| {
                (opens_with(tail, "+-@/[") && !has(tail, "--") || opens_with(tail, "*") && !is_scalar(tail))
                    .then_some(tail)
            })
            .or_else(|| {
                cells(tail)
                    .next()
                    .filter(|cell| tail.starts_with(cell) && is_entry(cell, true) && !opens_with(cell, ".*"))
            })
            .or_else(|| {
                (ends_with(operand, "+@") || ends_with(operand, "*") && !has(foot(operand), "Z(|One(|Mod("))
                    .then_some(operand.trim())
            });
        let Some(cause) = cause else { return Ok(()) };
        let is_transposed =
            has(cause, "transpos") || (sign.is_some() && (!tail.starts_with('^') || has(until(tail, " $"), "t")));
        if (is_transposed && transposes) || (has(cause, DUALS) && dualises) {
            return Ok(());
        }
        let error = invalid!(
            "rows",
            "{} computes with the matrix, and the calculator only reads it. Give the matrix that comes out.",
            quoted(cause)
        );
        Err(at(text, cause, offering(error, is_transposed, has(cause, DUALS))))
    }
}

fn offering(error: Error, is_transposed: bool, is_dual: bool) -> Error {
    if is_transposed {
        error.offering("Transpose it".into(), Changes { transpose: Some(true), ..Changes::default() })
    } else if is_dual {
        error.offering("Take it for parity checks".into(), Changes { parity_check: Some(true), ..Changes::default() })
    } else {
        error
    }
}
