//! Holds the statement around some entries, and each later one that uses them, against what is known to be harmless.

mod effects;
mod settings;
mod statements;
mod walk;

use super::context::{field_trail::FieldTrail, systems::Meaning};
use super::scanning::*;
use effects::{DEEPEST, Walk, is_name, variable};
use statements::{OTHER, OWN, is_prose, labelled, pieces, statements};

pub use effects::{Effects, Subject};

/// What a script does with the entries.
#[derive(Default)]
pub struct Audit {
    /// With what later statements say of the field and the code, if they do nothing else.
    pub own: Effects,
    /// The first later statement that does more than to build a code from them or to look at them.
    pub sequel: Option<(String, Effects)>,
}

/// These start a loop or a branch, whose body may follow on their line.
const CONTROLS: &str = "for if elif else while";

impl Audit {
    /// `bodies` are the slices of the text that hold entries, and `own` is the one that is read.
    pub fn new(
        text: &str,
        bodies: &mut dyn Iterator<Item = &str>,
        own: usize,
        trail: &FieldTrail,
        subject: Subject,
    ) -> Self {
        // `variables` hold the entries or their code.
        let (mut this, mut variables, mut is_past, mut above) = (Self::default(), Vec::new(), false, String::new());
        statements(text, bodies, own, &mut |statement| {
            let mut walk = Walk::new(trail, subject);
            if statement.contains(OWN) {
                walk.members(statement);
                // What a session prints is what it was asked for just before.
                let asked = || variable(labelled(&above).0.unwrap_or(strip(above.rsplit('(').next()?, ")")));
                variables.extend(labelled(statement).0.map_or_else(asked, variable));
                (this.own, is_past) = (walk.effects, true);
            } else if !is_past {
                statement.clone_into(&mut above);
            } else if this.sequel.is_none() && !variables.is_empty() {
                this.follow(statement, &mut variables, Walk { is_later: true, ..walk });
            }
        });
        this
    }

    /// A statement after that of the entries.
    fn follow(&mut self, statement: &str, variables: &mut Vec<String>, mut walk: Walk) {
        let is_used = |name: &&str| variables.iter().any(|variable| variable == name);
        if !names(head(statement)).any(|name| is_used(&name)) {
            return;
        }
        let (statement, first) = (head(statement), pieces(statement).next().unwrap_or_default());
        if is_among(first, CONTROLS) {
            let end = pieces(statement).find(|piece| {
                is_among(piece, ": do then") || piece.starts_with('(') && offset(statement, piece) <= first.len() + 1
            });
            let control = end.map_or(statement, |end| spanning(statement, first, end));
            // A loop over the rows has a name for each.
            let row = names(control).nth(1).filter(|_| first == "for" && names(control).any(|name| is_used(&name)));
            variables.extend(row.filter(|_| variables.len() < DEEPEST).map(String::from));
            return self.follow(after(statement, control), variables, walk);
        }
        let sign = pieces(statement).find(|piece| ["=", ":"].contains(piece));
        let (target, value) = sign.map_or(("", statement), |sign| (before(statement, sign), after(statement, sign)));
        let is_sentence = match sign {
            Some("=") => is_prose(target, 3) && balance(target) == 0 && !has(target, "[|("),
            Some(_) => true,
            None => is_prose(value, 3),
        };
        if is_sentence {
            return;
        }
        let (mut marked, mut rest) = (String::new(), value);
        for name in names(value).filter(is_used).filter(|name| !before(value, name).ends_with(['.', '"'])) {
            (marked, rest) = (format!("{marked}{}{OWN}", before(rest, name)), after(rest, name));
        }
        let (name, is_reassigned) = (variable(target), pieces(target).last().is_some_and(is_name));
        if !marked.is_empty() {
            walk.members(&(marked.clone() + rest));
        }
        let is_changed = if is_reassigned { walk.answer == Some(Meaning::Derives) } else { !has(target, "(x)|ans(") };
        if is_changed && name.as_deref().is_some_and(|name| is_used(&name)) {
            walk.unknown(target);
        } else if is_reassigned {
            variables.retain(|variable| Some(variable) != name.as_ref());
            variables.extend(name.filter(|_| !marked.is_empty() && walk.answer.is_none() && variables.len() < DEEPEST));
        }
        let (Walk { effects, .. }, own) = (walk, &mut self.own);
        if effects.unknown.is_some() || !effects.changes.is_empty() || effects.takes_columns {
            self.sequel = Some((cited(&statement.replace(OTHER, "…")), effects));
        } else {
            own.builds_from_checks |= effects.builds_from_checks;
            own.has_field |= effects.has_field;
            own.calls_checks = effects.calls_checks.or(own.calls_checks);
            own.reduction = own.reduction.or(effects.reduction);
            own.constant = own.constant.take().or(effects.constant);
        }
    }
}
