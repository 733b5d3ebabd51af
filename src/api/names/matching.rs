//! Holds what is asked for against the members of a family. Those that fit are meanings, and the nearest others offers.

use super::families::{FAMILIES, Family, Form, OF_LENGTH};
use super::meaning::{Meaning, Shape, within_sentence};
use super::members::LISTED;
use super::parameters::Parameters;
use super::polynomials::{check_distance, cyclic_codes, note, rewritten};
use super::query::Query;
use super::steps::EXTEND;
use crate::algebra::integers::gcd;
use crate::algebra::{Element, FieldSize, Root};
use crate::base::error::{Offer, Result, invalid};
use crate::base::pause::at_once;
use crate::notation::{element_text, polynomial_text};

#[derive(Default)]
struct Matches {
    meanings: Vec<Meaning>,
    /// The parameters of each.
    members: Vec<Parameters>,
    /// The nearest members below and above what is asked, and one over another field, each with how far off it is.
    misses: [Option<(u64, Parameters)>; 3],
}

/// The parameters of the extension. Only over F_2 do they tell its distance.
fn extended(code: &Parameters) -> Parameters {
    let distance = code.get('d').filter(|_| code.q() == 2).map(|d| d + d % 2);
    code.with('n', code.get('n').map(|n| n + 1)).with('d', distance)
}

/// The minimal polynomial of a primitive α of F_(q^r), and the power of α at the length of the Hamming code: its norm.
fn primitive_polynomial(q: u64, r: u64) -> Result<[String; 2]> {
    let g = at_once(Root::standard(FieldSize::new(q)?, q.pow(r as u32) as usize - 1))?.minimal_polynomial;
    let norm = if r.is_multiple_of(2) { g.coefficient(0) } else { g.field().neg(g.coefficient(0)) };
    Ok([polynomial_text(&g), if norm == Element::ONE { String::new() } else { element_text(g.field(), norm) }])
}

impl Family {
    fn meaning(&self, form: &Form, code: &Parameters, claimed: Option<u64>) -> Option<Meaning> {
        let (mut link, mut own) = (code.fill(form.link, "&"), code.fill(form.note, ", "));
        if link.contains("@g") {
            let [g, constant] = primitive_polynomial(code.q(), code.get('r')?).ok()?;
            (link, own) = (link.replace("@g", &g).replace("@c", &constant), own.replace("@g", &g));
        }
        let name = format!("{}{}", if code.get('N').is_some() { "Shortened " } else { form.prefix }, self.title);
        Some(Meaning::of_link(&link, &name, Shape::new(code.get('n')?, code.get('k')), note(code.q(), &own, claimed)))
    }

    /// The text for a member. It keeps a first zero that was asked for, and the m of a code that is shortened.
    fn offer(&self, code: &Parameters, asked: &Parameters) -> Offer {
        let kept = code
            .with('b', asked.get('b').and(code.get('b')))
            .with('m', asked.get('m').and(code.get('N')).and(code.get('m')));
        rewritten(&(code.fill(self.written, "|") + &kept.fill(" b=$b m=$m", " ")), code.q())
    }

    /// Adds the members that have all the parameters asked for.
    fn gather(&self, asked: &Parameters, with_common: bool, found: &mut Matches) {
        let asked = if self.tells_field { *asked } else { asked.with('q', Some(asked.q())) };
        for form in self.forms.iter().filter(|form| with_common || !form.is_common) {
            (form.members)(&asked, &mut |member| self.judge(form, &asked, member, false, found));
            let is_extension = |&n: &u64| form.is_extended_too && n > 2 && (asked.q() == 2 || gcd(n, asked.q()) > 1);
            if let Some(n) = asked.get('n').filter(is_extension) {
                let shorter = asked
                    .with('q', Some(asked.q()))
                    .with('n', Some(n - 1))
                    .with('d', asked.get('d').map(|d| d.saturating_sub(1)));
                (form.members)(&shorter, &mut |member| {
                    if member.get('n') == Some(n - 1) {
                        self.judge(form, &asked, member, true, found);
                    }
                });
            }
        }
    }

    fn judge(&self, form: &Form, asked: &Parameters, member: Parameters, is_extended: bool, found: &mut Matches) {
        let code = if is_extended { extended(&member) } else { member };
        let code = code.with('t', code.get('d').map(|d| (d - 1) / 2));
        // A distance that the family does not know may be claimed, as far as the bounds allow it.
        let claimed = asked.get('d').filter(|_| code.get('d').is_none());
        let (mut side, mut gap) = (None, 0);
        for (letter, wanted) in asked.given() {
            let own = code.get(letter).or(claimed.filter(|_| letter == 'd'));
            if own != Some(wanted) {
                side = Some(side.unwrap_or(if letter == 'q' { 2 } else { usize::from(own > Some(wanted)) }));
                gap += own.map_or(1, |own| own.abs_diff(wanted)) << if letter == 'n' { 26 } else { 0 };
            }
        }
        if side.is_none() && check_distance(&code.with('d', claimed)).is_ok() {
            let meaning = (found.meanings.len() < LISTED).then(|| self.meaning(form, &member, claimed)).flatten();
            if let Some(meaning) = meaning.and_then(|own| if is_extended { EXTEND.apply(own) } else { Some(own) }) {
                found.meanings.push(meaning);
                found.members.push(code);
            }
        } else if let miss = &mut found.misses[side.unwrap_or(0)]
            && miss.is_none_or(|nearest| gap < nearest.0)
        {
            *miss = Some((gap, code));
        }
    }

    /// The codes of this family that a query means.
    pub fn meanings(&self, query: &Query) -> Result<Vec<Meaning>> {
        let usual = Parameters::of(self.usual.0, self.usual.1);
        let is_lone = query.numbers.is_empty() && !query.given.with('b', None).has_numbers();
        let given = if is_lone { query.given.merged(&usual).unwrap_or(usual) } else { query.given };
        let (mut found, mut first, mut offers) = (Matches::default(), None, Vec::new());
        for reading in if query.numbers.is_empty() { "" } else { self.readings }.split(' ') {
            let letters = reading.trim_start_matches('?');
            let asked = given.merged(&Parameters::of(letters, &query.numbers));
            // Hamming(7,5) is a slip rather than a code over F_5 with 19,531 positions.
            let is_likely = |asked: &Parameters| letters != "rq" || asked.q() == 2 || asked.get('r') <= Some(5);
            let is_sound =
                |asked: &Parameters| letters.len() == query.numbers.len() && FieldSize::new(asked.q()).is_ok();
            let Some(asked) = asked.filter(is_sound).filter(is_likely) else {
                continue;
            };
            let mut own = Matches::default();
            self.gather(&asked, true, &mut own);
            first.get_or_insert((asked, own.misses));
            for (mut meaning, member) in own.meanings.into_iter().zip(&own.members) {
                if letters == reading {
                    // "Hamming 3" is rather the code with three checks than that of length 3.
                    let is_tiny = |meaning: &Meaning| letters.len() == 1 && meaning.shape.length <= Some(4);
                    let place = found.meanings.iter().position(is_tiny).filter(|_| !is_tiny(&meaning));
                    found.meanings.insert(place.unwrap_or(found.meanings.len()), meaning);
                } else if member.get('k') > Some(1) {
                    meaning.note = member.fill("length $n, ", "|") + &meaning.note;
                    let offer = self.offer(member, &asked);
                    match found.meanings.is_empty() {
                        true => offers.push(Offer { label: format!("{}: {}", offer.label, meaning.note), ..offer }),
                        false => found.meanings.push(meaning),
                    }
                }
            }
        }
        if !found.meanings.is_empty() {
            return Ok(found.meanings);
        }
        let (title, rule) = (within_sentence(self.title), self.rule);
        let Some((asked, misses)) = first.filter(|first| first.1.iter().any(Option::is_some)) else {
            let error = invalid!("text", "These numbers single out no {title} code. {rule}");
            return Err(error.offering(rewritten(self.sample, 2)));
        };
        let nearest = misses.iter().flatten().map(|miss| self.offer(&miss.1, &asked)).collect();
        let asked = if self.tells_field { asked } else { asked.with('q', Some(asked.q())) };
        let phrase = asked.phrase().replace("distance", self.distance);
        Err(invalid!("text", "There is no {title} code here with {phrase}. {rule}")
            .with_offers(nearest)
            .with_offers(offers))
    }
}

/// The codes that parameters alone may mean: those of the families, and then the cyclic ones. One over another field
/// than was given, or than F_2, never comes first.
pub fn of_parameters(query: &Query) -> Result<Vec<Meaning>> {
    let asked = query.given.merged(&Parameters::of("nkd", &query.numbers)).filter(|_| query.numbers.len() <= 3);
    let Some(asked) = asked.filter(|asked| asked.with('q', None).given().nth(1).is_some()) else {
        return OF_LENGTH.meanings(query);
    };
    let (q, mut named, mut others, mut offers) = (asked.q(), Vec::new(), Vec::new(), Vec::new());
    for family in FAMILIES.iter().filter(|_| !query.is_cyclic) {
        let mut found = Matches::default();
        family.gather(&asked, false, &mut found);
        for (meaning, member) in found.meanings.into_iter().zip(&found.members) {
            if member.q() == q { &mut named } else { &mut others }.push(meaning);
        }
    }
    let listed = match (asked.get('n'), asked.get('k')) {
        _ if asked.given().any(|(letter, _)| !"qnkd".contains(letter)) => Err(invalid!("text", "Name its family.")),
        (Some(n), Some(k)) if (1..=n).contains(&k) => cyclic_codes(q, n, k, asked.get('d')),
        _ => Err(invalid!("text", "Give a length, and a dimension from 1 up to that.")),
    };
    match listed {
        Ok(cyclic) => named.extend(cyclic),
        Err(error) if named.is_empty() => {
            for family in &FAMILIES {
                let mut found = Matches::default();
                family.gather(&asked, true, &mut found);
                offers.extend(found.members.first().map(|code| family.offer(code, &asked)));
            }
            offers.extend(error.offers);
            let phrase = asked.with('q', Some(q)).phrase();
            return Err(invalid!("text", "No named or cyclic code was found with {phrase}. {}", error.message)
                .with_offers(offers));
        }
        Err(_) => {}
    }
    named.extend(others);
    Ok(named)
}
