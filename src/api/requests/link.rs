//! Links to the page. `docs/reference/links.md` has their form.

use crate::api::spec::read::kinds;
use crate::api::values::spelling::is_misspelling;
use crate::base::error::{Error, Result, invalid};
use crate::base::text::quoted;
use serde::Serialize;

/// The parameters that are no part of the code. A test holds them equal to those that the page has.
const SETTINGS: &str = "show theme readonly walk seed needField needDimension needDistance needDual maxLength message \
    systematic order elements nearest damage received otherMessage listField listLength listConstant listDimension secrets \
    struck shareSeed inner innerSet innerRows query querySet queryRows pairLength pairDistance pairDoubled \
    settled picture brief checksX checksZ bicycleM bicycleA bicycleB quantumField";
/// Those that may hold a sum with plus signs.
const SUMS: &str = "polynomial polynomials root modulus constant points multipliers listConstant message received \
    otherMessage bicycleA bicycleB";
/// Fields that hold a whole spec, which a link writes as JSON.
const PARTS: &str = "of left right";

/// The parameters of a link, each as its name and its text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Link {
    /// The fields of its spec, or one called `spec` with the whole of it as JSON. One called `code` has a text for
    /// [`look_up`](crate::look_up), and counts only if there is no `kind` and no `spec`. A name that is a letter away from
    /// a missing field is among them, so that the spec is refused for it.
    pub fields: Vec<[String; 2]>,
    /// What the page shows of the code.
    pub settings: Vec<[String; 2]>,
}

fn damaged(cause: std::fmt::Arguments) -> Error {
    invalid!("link", "This link is damaged: {cause}.")
}

fn is_among(names: &str, name: &str) -> bool {
    names.split_ascii_whitespace().any(|own| own == name)
}

pub(crate) fn is_setting(name: &str) -> bool {
    is_among(SETTINGS, name)
}

/// Forms write a space as +, while people write x^3+x+1. Only the second has a letter and no escaped plus.
fn keeps_plus(name: &str, raw: &[u8]) -> bool {
    let has = |part: &str| raw.windows(part.len()).any(|own| own.eq_ignore_ascii_case(part.as_bytes()));
    let is_letter = |at: usize| raw[at].is_ascii_alphabetic() && !raw[at.saturating_sub(2)..at].contains(&b'%');
    match name {
        "spec" => has("{") || has("\"") || has("%20") || !has("%3A"),
        "code" => !has("%2B") && (["x^", "x%5E", "+x", "(x+", "=x+"].into_iter().any(has) || raw.starts_with(b"x+")),
        _ => is_among(SUMS, name) && (0..raw.len()).any(is_letter) && !(has("%2B") || has("+-") || has("-+")),
    }
}

fn decoded(name: &str, raw: &str) -> Option<String> {
    let (keeps_plus, mut rest, mut bytes) = (keeps_plus(name, raw.as_bytes()), raw.bytes(), Vec::new());
    while let Some(byte) = rest.next() {
        let mut digit = || char::from(rest.next()?).to_digit(16);
        bytes.push(match byte {
            b'%' => (16 * digit()? + digit()?) as u8,
            b'+' if !keeps_plus => b' ',
            _ => byte,
        });
    }
    String::from_utf8(bytes).ok()
}

/// Reads a link, or the part of it from # on. One without parameters has none.
///
/// ```
/// let link = cyclic_squares::read_link("index.html#kind=bch&N=15&distance=5&show=graph")?;
/// assert_eq!(link.fields, [["kind", "bch"], ["n", "15"], ["distance", "5"]]);
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn read_link(link: &str) -> Result<Link> {
    let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
    let (mut read, mut others) = (Link::default(), Vec::new());
    for pair in
        fragment.split('&').map(|pair| pair.strip_prefix("amp;").unwrap_or(pair)).filter(|pair| !pair.is_empty())
    {
        let (written, raw) = pair.split_once('=').unwrap_or((pair, ""));
        let fields = kinds().iter().flat_map(|kind| &kind.1).map(String::as_str).filter(|name| !is_among(PARTS, name));
        let mut names = fields.chain(["kind", "spec", "code"]).chain(SETTINGS.split_ascii_whitespace());
        let Some(name) = names.find(|name| name.eq_ignore_ascii_case(written)) else {
            // A link that is cut off in the name of an option would otherwise open as another code.
            if written == pair {
                return Err(damaged(format_args!("it has a stray piece, {}", quoted(written))));
            }
            others.push([written.to_string(), raw.into()]);
            continue;
        };
        let cut_off = || damaged(format_args!("its {name} has a broken % escape, so it may have been cut off"));
        let value = decoded(name, raw).ok_or_else(cut_off)?;
        let list = if is_setting(name) { &mut read.settings } else { &mut read.fields };
        match list.iter_mut().find(|own| own[0] == name) {
            Some(own) => own[1] = value,
            None => list.push([name.into(), value]),
        }
    }
    if !others.is_empty() && read.fields.is_empty() && read.settings.is_empty() {
        return Err(damaged(format_args!("it names no code")));
    }
    let given = |name: &str| read.fields.iter().find(|own| own[0] == name);
    let kind = kinds().iter().find(|kind| given("kind").is_some_and(|own| own[1] == kind.0));
    let is_slip = |written: &str| {
        kind.is_some_and(|kind| kind.1.iter().any(|name| given(name).is_none() && is_misspelling(written, name)))
    };
    others.retain(|other| is_slip(&other[0]));
    read.fields.append(&mut others);
    Ok(read)
}
