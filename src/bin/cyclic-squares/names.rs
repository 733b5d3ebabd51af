//! A CODE that is the name of a code.

use crate::failure::{Failure, quoted, tell};
use cyclic_squares::{Meaning, Spec, look_up};

/// The further meanings that are shown.
const SHOWN: usize = 5;

/// Whether an argument is written like a file, so that a slip in it must not give some other code.
pub fn is_file_name(argument: &str) -> bool {
    let argument = argument.trim();
    let has_extension = argument.rsplit_once('.').is_some_and(|(_, end)| !end.contains(|c: char| !c.is_alphanumeric()));
    let is_one_word = !argument.contains([' ', '(', '[', '=']);
    let is_number = argument.bytes().all(|byte| byte.is_ascii_digit());
    has_extension || is_number || argument.contains(['/', '\\']) || is_one_word && argument.contains('_')
}

fn described(meaning: &Meaning) -> String {
    if meaning.note.is_empty() { meaning.label.clone() } else { format!("{} ({})", meaning.label, meaning.note) }
}

fn lines(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(SHOWN);
    items.take(SHOWN).chain((more > 0).then(|| format!("and {more} more"))).map(|item| format!("\n  {item}")).collect()
}

/// The likeliest meaning over F_q, of which it tells on standard error. A mere word of a label is refused. A matrix has
/// none, since the flags say how to read it.
pub fn resolve(name: &str, q: Option<u64>, may_be_file: bool) -> Result<Option<Meaning>, Failure> {
    let is_matrix = |meaning: &Meaning| meaning.heading.is_none() && matches!(meaning.spec, Spec::Matrix { .. });
    if look_up(name).is_ok_and(|meanings| is_matrix(&meanings[0])) {
        return Ok(None);
    }
    let lead = if may_be_file { format!("{name} cannot be read: there is no such file. ") } else { String::new() };
    let name = &q.map_or(name.into(), |q| format!("{name} q={q}"));
    let mut meanings = look_up(name).map_err(|error| {
        let texts = Vec::from_iter(error.offers.iter().filter_map(|offer| offer.changes.text.as_deref()).map(quoted));
        Failure { message: format!("{lead}{} Try:{}", error.message, lines(texts.into_iter())), ..error.into() }
    })?;
    if meanings[0].is_guess {
        let labels = lines(meanings.iter().map(|meaning| quoted(&meaning.label)));
        return Err(Failure::refused(format!("{lead}“{name}” is only a part of a name. Try:{labels}")));
    }
    let first = meanings.remove(0);
    let others = if meanings.is_empty() { String::new() } else { " It could also mean:".into() };
    tell(&format!("“{name}” was read as {}.{others}{}", described(&first), lines(meanings.iter().map(described))));
    Ok(Some(first))
}
