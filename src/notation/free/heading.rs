//! What the text around a matrix means. All of it is looked at, and listed in the readings.

use super::calls::{self, Call, tail};
use crate::notation::context::claims::{Claims, Role};
use crate::notation::context::field_trail::FieldTrail;
use crate::notation::finding::found::Found;
use crate::notation::formats::qext;
use crate::notation::scanning::comments::Cleaned;
use crate::notation::scanning::prompt::{assignment, lead};
use crate::notation::scanning::scan::*;
use crate::notation::scanning::sizes::parameters;

/// With these, a script builds the code that has the matrix for its parity checks.
const CHECK_CONSTRUCTORS: &str = "CheckMatCode(|Dual(LinearCode(H|LinearCode(H.right_kernel|codes.from_parity_check";

pub struct Heading<'a> {
    pub trail: FieldTrail,
    pub claims: Claims,
    pub call: Call<'a>,
}

/// The comments and lines in a stretch of the cleaned text, in their order, each with whether it is a comment.
fn passages<'a>(cleaned: &'a Cleaned, stretch: &'a str, visit: &mut dyn FnMut(&'a str, bool)) {
    let start = offset(&cleaned.text, stretch);
    let mut comments = cleaned.within(start, start + stretch.len());
    for line in lines(stretch) {
        while let Some((&(_, comment), rest)) =
            comments.split_first().filter(|(first, _)| first.0 <= offset(&cleaned.text, line) + line.len())
        {
            lines(comment).for_each(|line| visit(line, true));
            comments = rest;
        }
        visit(line, false);
    }
}

impl<'a> Heading<'a> {
    /// Of one of the matrices that were found.
    pub fn new(cleaned: &'a Cleaned, all: &[Found<'a>], index: usize) -> Self {
        let (text, own, mut trail, mut claims) =
            (&*cleaned.text, &all[index], FieldTrail::default(), Claims::default());
        let end = |found: &Found| offset(text, found.body) + found.body.len();
        // Matrices that stand side by side have nothing between them.
        let above = |index: usize| {
            text.get(index.checked_sub(1).map_or(0, |last| end(&all[last]))..offset(text, all[index].top()))
                .unwrap_or(&own.body[..0])
        };
        let below = text
            .get(end(own)..all.get(index + 1).map_or(text.len(), |next| offset(text, next.top())))
            .unwrap_or(&own.body[..0]);
        let call = Call { lead: lead(above(index)), tail: tail(below) };
        for earlier in 0..=index {
            let is_own = earlier == index;
            let stretch = if is_own { before(above(index), call.lead) } else { above(earlier) };
            trail.pass_matrix();
            passages(cleaned, stretch, &mut |line, is_comment| {
                match qext::header(line) {
                    Some(header) => {
                        (claims.size, claims.has_exponents) = (is_own.then_some(header.size), header.has_exponents);
                        trail.take(header.naming, true);
                        return;
                    }
                    None if is_comment => trail.read_comment(line),
                    None => line.split(';').for_each(|statement| trail.read(statement, false)),
                }
                if is_own {
                    claims.take_line(line);
                }
            });
        }
        let start = offset(text, call.lead);
        for (_, comment) in cleaned.within(start, (offset(text, call.tail) + call.tail.len()).max(start)) {
            trail.read_comment(comment);
            claims.take_line(comment);
        }
        let statement = format!("{}[…]{}", call.lead, call.tail);
        let universe = past(own.body, "[").map(|rest| until(head(rest), "|]")).filter(|universe| has(universe, "GF("));
        trail.read(&format!("{statement} {}", universe.unwrap_or_default()), true);
        claims.read(call.lead, true);
        claims.size = call.size(&trail).or(claims.size);
        let (is_last, rest) = (index + 1 == all.len(), after(below, call.tail));
        let builds_one_code = all.len() == 1 && rest.matches("Code(").count() <= 1;
        passages(cleaned, if is_last { rest } else { &rest[..0] }, &mut |line, is_comment| {
            claims.passed.add(line);
            if all.len() == 1 {
                claims.read(line, false);
                match is_comment {
                    true => trail.read_comment(line),
                    false => line.split(';').for_each(|statement| trail.read_later(statement)),
                }
                if claims.size.is_none() && !is_comment {
                    claims.size = Call { lead: head(line), tail: "" }.size(&trail);
                }
            }
            let (name, value) = assignment(skip(line, ";")).unwrap_or(("", skip(line, ";")));
            if is_comment {
            } else if builds_one_code && starting(value.trim_start(), CHECK_CONSTRUCTORS).is_some() {
                claims.role = Role::Checks;
            } else if claims.sequel.is_none()
                && (calls::sequel(line) || has(name, "[|(") && !opens_with(name, "[(") && !has(name, "In[|Out[|(x)"))
            {
                claims.sequel = Some(cited(line));
            }
        });
        if has(call.lead, "CheckMatCode(|from_parity_check") {
            claims.role = Role::Checks;
        }
        Self { trail, claims, call }
    }
}

/// The line above a matrix that best tells it from the others.
pub fn title<'a>(cleaned: &'a Cleaned, above: &'a str) -> Option<&'a str> {
    let (mut best, mut is_settled) = (None, false);
    passages(cleaned, foot(above), &mut |line, _| {
        let has_parameters = past(line, "[").is_some_and(|rest| parameters(&line[offset(line, rest) - 1..]).is_some());
        if line.contains(char::is_alphanumeric) && (has_parameters || !is_settled) {
            (best, is_settled) = (Some(assignment(line).map_or(line, |(name, _)| name)), has_parameters);
        }
    });
    best
}
