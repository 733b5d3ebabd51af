//! What the text around a matrix means. All of it is looked at, and listed in the readings.

use super::shape::Call;
use crate::base::text::joined;
use crate::notation::audit::{Audit, Effects, Subject};
use crate::notation::context::claims::{Claims, Role};
use crate::notation::context::field_trail::FieldTrail;
use crate::notation::context::systems::Meaning;
use crate::notation::finding::found::{Form, Found};
use crate::notation::formats::qext;
use crate::notation::scanning::*;

pub struct Heading<'a> {
    pub trail: FieldTrail,
    pub claims: Claims,
    pub call: Call<'a>,
    pub audit: Audit,
    /// Whether one list may hold all entries.
    pub is_flat: bool,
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
        let lead = lead(above(index));
        let call = Call { lead, tail: tail(below, balance(lead)) };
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
        let is_flat = own.form == Form::Enclosed
            && !own.body.contains(';')
            && (own.is_whole || !ends_with(lead.trim_end(), "[{"));
        let subject = if is_flat { Subject::List } else { Subject::Rows };
        let mut audit = Audit::new(text, &mut all.iter().map(|found| found.body), index, &trail, subject);
        trail.read(&joined(statement.split_whitespace().chain(universe), " "), true);
        claims.read(call.tail, false);
        claims.read(call.lead, true);
        claims.call(audit.own.calls_checks);
        claims.size = call.size(&trail).or(claims.size);
        let (is_last, rest) = (index + 1 == all.len(), after(below, call.tail));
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
        });
        let is_dual_of_checks = |(line, effects): &mut (String, Effects)| {
            let dualises = effects.unknown.is_none() && matches!(effects.changes[..], [(Meaning::Dualises, _)]);
            dualises && claims.role == Role::CalledChecks && has(line, "LinearCode(")
        };
        let builds_one_code = all.len() == 1 && rest.matches("Code(").count() <= 1;
        if builds_one_code && audit.sequel.take_if(is_dual_of_checks).is_some() || audit.own.builds_from_checks {
            let is_own = builds_one_code || has(&statement, "Check|parity");
            claims.role = if is_own { Role::Checks } else { Role::CalledChecks };
        }
        trail.current.is_binding |= audit.own.has_field && audit.own.undefined_field.is_none() || universe.is_some();
        claims.lists_columns = audit.own.takes_columns;
        let closed = offset(text, call.tail) + call.tail.trim_end().len();
        let comment =
            cleaned.within(closed, closed + 3).first().filter(|(place, _)| !has(&text[closed..*place], "\n|\r|;"));
        if let Some((_, comment)) = comment.filter(|_| !own.is_bare()) {
            audit.own.take_comment(comment, own.body);
        }
        Self { trail, claims, call, audit, is_flat }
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
