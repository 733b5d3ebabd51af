//! What one statement says of a field: in a constructor, in a heading, through its elements, or just in passing.

use crate::algebra::integers::prime_factors;
use crate::notation::scanning::*;

const FIELDS: &str =
    "GF(|GF (|GF[|FiniteField(|FiniteField[|finite_field(|GaloisField(|\\mathbb{F}_|\\mathbb F_|𝔽_|𝔽|F_|GF|over F";
const RINGS: &str =
    "ZZ/|Integers(|Zmod(|IntegerRing(|IntegerModRing(|integers mod |modulo |entries mod |over Z_|over Z|Z/";
/// A field in a sentence with one of these words may well not be that of the code.
const ASIDES: &str = "binary|subfield|image|concatenat|trace|ldpc|geometr|extension_";
/// The same, unless the sentence is about a code over it.
const WEAK_ASIDES: &str = "ternary|root|split|extension|element";

/// How surely a field is that of the entries.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum Certainty {
    /// It stands in a sentence.
    #[default]
    Mention,
    /// The entries lie in it, but may be meant for a subfield or an extension.
    Hint,
    Statement,
}

#[derive(Clone, Debug, Default)]
pub struct Naming {
    /// The size of the field, or of the one that `modulus` extends.
    pub q: Option<u64>,
    pub certainty: Certainty,
    /// Whether a field that is only mentioned serves when q is left out.
    pub is_likely: bool,
    /// Whether the entries look like zeros and ones.
    pub is_binary: bool,
    /// Whether only a comment says so.
    pub is_remark: bool,
    /// Whether only a comment or a title does.
    pub is_prose: bool,
    /// Whether a script or a format puts the entries into it. Nothing else overrules a spec.
    pub is_binding: bool,
    /// Whether it is the integers modulo q.
    pub is_ring: bool,
    /// Whether a constructor takes integers into the field.
    pub coerces: bool,
    pub modulus: Option<String>,
    pub extends: bool,
    /// Whether the modulus is only the custom of the format, which a spec may overrule.
    pub is_custom: bool,
    /// The name of the generator, with its value if the text gives one.
    pub generator: Option<(String, String)>,
    /// The words that say so, in quotation marks.
    pub source: String,
}

/// `8`, `₈`, `2^3`, `2**3`, or Magma's `2, 3`.
pub fn size_at(text: &str) -> Option<u64> {
    let lowered = text.chars().take(5).map_while(|c| (c as u64).checked_sub('₀' as u64).filter(|&digit| digit < 10));
    let (base, rest) =
        number(skip(text, "{")).or_else(|| Some((lowered.reduce(|size, digit| 10 * size + digit)?, "")))?;
    if starting(rest.trim_start(), "\\times|×").is_some() {
        return None;
    }
    let exponent = starting(rest, "^|**|,").filter(|&sign| sign != "," || opens_with(&rest[1..], " 0123456789"));
    let exponent = exponent.and_then(|sign| number(skip(after(rest, sign), "{")));
    Some(exponent.map_or(base, |(exponent, _)| base.saturating_pow(exponent.min(64) as u32)))
}

/// The size after one of the keys, which must not be the end of a longer word.
fn size_past(statement: &str, keys: &str) -> Option<u64> {
    finding(statement, keys)?;
    keys.split('|').find_map(|key| {
        let found = finding(statement, key)?;
        let is_glued =
            before(statement, found).ends_with(char::is_alphanumeric) && found.starts_with(char::is_alphabetic);
        // F_2^7 may be a space of words, and in LaTeX it is.
        let is_space = found.ends_with('_')
            && (found.starts_with('\\') || ends_with(before(statement, found), " ") && has(statement, " in F|∈"));
        let rest = after(statement, found);
        size_at(if is_space && !rest.starts_with('{') { until(rest, "^") } else { rest })
            .filter(|&size| !is_glued && size > 1)
    })
}

/// The field of GAP's `Z(4)` and `ZmodpZObj(1, 7)` and of PARI's `Mod(1, 3)`: the least that holds all such elements.
pub fn of_elements(text: &str) -> Naming {
    let mut naming = Naming { certainty: Certainty::Hint, ..Naming::default() };
    for (place, _) in text.match_indices('(') {
        let (name, rest) = (&text[..place], head(&text[place + 1..]));
        let size = if name.ends_with('Z') {
            number(rest).and_then(|_| size_at(until(rest, ",)(")))
        } else if name.ends_with("Mod") || name.ends_with("ZObj") {
            let second = arguments(rest).nth(1).unwrap_or_default();
            if let (None, Some(letter)) = (&naming.modulus, names(second).find(|&name| name != "Mod")) {
                (naming.modulus, naming.extends) = (Some(second.into()), true);
                naming.generator = Some((letter.into(), String::new()));
            }
            number(second).filter(|(_, rest)| rest.is_empty()).map(|(size, _)| size)
        } else {
            None
        };
        let Some(size @ 2..=65536) = size.filter(|&size| naming.q != Some(size)) else { continue };
        // The least power of one that is a power of the other.
        let is_power = |&q: &u64| size.pow(q.ilog(size)) == q;
        let both = naming.q.and_then(|q| (1..=16).map_while(|e| q.checked_pow(e)).find(is_power));
        if naming.q.is_none() || both.is_some_and(|both| Some(both) != naming.q) {
            naming.q = both.or(Some(size));
            let start = name.len() - name.bytes().rev().take_while(u8::is_ascii_alphabetic).count();
            naming.source = cited(&format!("{})", until(head(&text[start..]), ")")));
            naming.is_ring = !name.ends_with('Z');
        }
    }
    naming
}

/// The size that a statement names, how surely, and whether it is that of a ring of integers.
pub fn size_in(statement: &str) -> Option<(u64, Certainty, bool)> {
    let is_code = has(statement, "=|([|!|)[|<|[…]");
    let is_aside = has(statement, ASIDES)
        || has(statement, WEAK_ASIDES)
            && !has(statement, "code over|Extension(|ExtensionField|PrimitiveElement|PrimitiveRoot");
    let certainty = if is_aside && !has(statement, "matrix(") {
        Certainty::Mention
    } else if is_code && !has(statement, "#|%") || has(statement, "over|field|array|alphabet|matrix(") {
        Certainty::Statement
    } else if names(statement).nth(1).is_none() {
        Certainty::Hint
    } else {
        Certainty::Mention
    };
    // A matrix may well be called F_3.
    let value =
        assignment(statement).filter(|(name, _)| !name.trim().contains(' ')).map_or(statement, |(_, value)| value);
    let worded = || {
        let prime = number_past(statement, "characteristic |over F_|over GF(");
        match number_past(statement, "field of degree ") {
            Some(degree) => Some(prime?.saturating_pow(degree.min(64) as u32)),
            None => size_at(skip(past(past(statement, "field|alphabet")?, "size|characteristic ")?, ":=")),
        }
    };
    let marked = || size_past(statement, "]_|)_|, order=|, order = |ffinit(|ffgen(|Modulus ->|Modulus->");
    if let Some(size) = worded().or_else(|| size_past(value, FIELDS)) {
        return Some((size, certainty, false));
    } else if let Some(size) = marked() {
        return Some((size, Certainty::Statement, false));
    } else if let Some(size) = size_past(statement, RINGS)
        .or_else(|| size_past(statement, "modulus="))
        .or_else(|| size_at(after(statement, starting(skip(statement, "#%/("), "mod ")?)))
    {
        return Some((size, certainty, true));
    }
    // In a title, q may be anything: the size of a circulant, say.
    let is_setting = names(statement).all(|name| name.len() < 3);
    let named = size_past(statement, "q=|q =|q :=|q:=|q:|q\":").filter(|&q| q <= 65536 && prime_factors(q).len() == 1);
    match named {
        Some(q) => Some((q, if is_setting { Certainty::Statement } else { Certainty::Mention }, false)),
        None => has(statement, "ternary").then_some((3, Certainty::Hint, false)),
    }
}
