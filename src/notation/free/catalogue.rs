//! Polynomials as programmers keep them: in a line of the catalogue of CRCs, and as literals with a type.

use crate::notation::scanning::*;

/// The other parameters add a constant to each checksum, or reorder the bits of a byte.
const KEYS: &str = "width|polynomial|poly|init|refin|refout|xorout|check|residue|name|alias|true|false";

/// As in `width=16 poly=0x1021 init=0xffff refin=false refout=false xorout=0x0000 name="CRC-16/IBM-3740"`.
pub struct CatalogueLine<'a> {
    pub width: u64,
    /// In normal notation.
    pub polynomial: &'a str,
    /// The first word that the catalogue does not have.
    pub unknown: Option<&'a str>,
}

/// The runs of letters, digits and underscores.
fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

pub fn find(text: &str) -> Option<CatalogueLine<'_>> {
    // A title has no sign in it.
    let settings = lines(text).filter(|line| has(line, "=|:|("));
    let all = settings.flat_map(|line| line.split('"').step_by(2)).flat_map(words).take(256);
    let values = |keys| all.clone().zip(all.clone().skip(1)).filter(move |(key, _)| starting(key, keys) == Some(key));
    let (width, _) = number(values("width").next()?.1)?;
    let [(_, polynomial)] = Vec::from_iter(values("polynomial|poly"))[..] else { return None };
    let is_known = |word: &&str| starting(word, KEYS) == Some(word) || opens_with(word, "0123456789");
    let unknown = all.clone().find(|word| !is_known(word));
    literal_digits(polynomial).map(|_| CatalogueLine { width, polynomial, unknown })
}

/// With spaces for the `U` of `0x1021U`, unless the text has letters of its own, of which that could be one.
pub fn without_suffixes(text: &str) -> String {
    let mut plain = String::from(text);
    if text.len() < 400 && words(text).all(|word| literal_digits(word).is_some()) && !text.contains('^') {
        for (word, (_, digits)) in words(text).filter_map(|word| Some((word, literal_digits(word)?))) {
            let suffix = after(word, digits);
            plain.replace_range(offset(text, suffix)..offset(text, suffix) + suffix.len(), &" ".repeat(suffix.len()));
        }
    }
    plain
}

/// C's `#define POLY 0x1021` as an assignment, if the text has nothing else.
pub fn defined(text: &str) -> Option<String> {
    let (name, value) = text.trim().strip_prefix("#define")?.trim_start().split_once([' ', '\t'])?;
    (lines(value).count() == 1).then(|| format!("{name} = {value}"))
}
