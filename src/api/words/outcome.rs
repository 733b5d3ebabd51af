//! What became of a received word, in a sentence or two.

use super::Step;
use crate::base::text::{counted, grouped};
use crate::words::{Decoding, Nearest, NearestBy, Symbol, erasures, errors};

fn damage(errors: usize, erased: usize) -> String {
    match (errors, erased) {
        (_, 0) => counted(errors, "error"),
        (0, _) => counted(erased, "erasure"),
        _ => format!("{} and {}", counted(errors, "error"), counted(erased, "erasure")),
    }
}

pub(super) fn summary(word: &[Symbol], decoding: &Decoding) -> String {
    let Some(bound) = &decoding.bound else { return "The zero code has no other word than 0.".into() };
    let (erased, lower) = (erasures(word), bound.value);
    let damage = |errors: usize| damage(errors, erased);
    let cost = |errors: usize| match (errors, erased) {
        (_, 0) => format!("2·{errors}"),
        (0, _) => erased.to_string(),
        _ => format!("2·{errors} + {erased}"),
    };
    let least = decoding.least_errors;
    match (decoding.codeword.as_ref().map(|codeword| errors(word, codeword).count()), decoding.ceiling) {
        (Some(0), _) if erased == 0 => "It is a codeword.".into(),
        (Some(errors), _) => {
            format!(
                "Corrected {}. No other codeword is as near, since ${} < {lower} ≤ d$.",
                damage(errors),
                cost(errors)
            )
        }
        (None, Some(upper)) => format!(
            "This is past the radius: to any codeword it has at least {}, and ${} ≥ {upper} ≥ d$.",
            damage(least),
            cost(least)
        ),
        (None, None) if 2 * least + erased >= lower => format!(
            "This is past the proved radius: to any codeword it has at least {}, and only $d ≥ {lower}$ is proved. Whether the true distance allows more has not been settled.",
            damage(least)
        ),
        (None, None) => format!(
            "No codeword has been found within the radius that $d ≥ {lower}$ gives, but the search could not rule one out."
        ),
    }
}

pub(super) fn of_nearest(word: &[Symbol], Nearest { codeword, ties, by }: &Nearest) -> String {
    let count = errors(word, codeword).count();
    let found = damage(count, erasures(word));
    match (*by, ties) {
        (NearestBy::Search(least), _) if least < count => format!(
            "The nearest codeword that was found has {found}. A nearer one is not ruled out: only {} are proved.",
            counted(least, "error")
        ),
        (_, Some(1)) => format!("The nearest codeword has {found}, and no other is as near."),
        (_, Some(ties)) => format!(
            "This is one of {} nearest codewords, each with {found}. Another choice is as good.",
            grouped(*ties)
        ),
        (_, None) => format!("A nearest codeword has {found}. Those that are as near could not be counted."),
    }
}

pub(super) fn way_to_nearest(Nearest { by, .. }: &Nearest) -> Step {
    let way = match by {
        NearestBy::Leader => "Look it up in the table of syndromes.",
        NearestBy::Trying => "Subtracting each codeword in turn finds it.",
        NearestBy::Search(_) => "The code is too large for a table, so search for it.",
    };
    let text = "The errors have the same syndrome as the word. The likeliest are a lightest vector with that syndrome, a leader of the coset, leaving out any erased positions.";
    Step::new("The coset leader", format!("{text} {way}"))
}

/// `row` counts from 0.
pub(in crate::api) fn of_dependent_row(row: usize) -> String {
    let cause = if row == 0 { "is zero" } else { "is a combination of those above it" };
    format!("The rows are linearly dependent, so a codeword has many messages: row {} {cause}.", row + 1)
}
