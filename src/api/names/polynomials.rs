//! Codes by a polynomial that is typed, and the cyclic codes of a length and a dimension.

use super::meaning::{Meaning, Shape};
use super::parameters::Parameters;
use super::query::is_bits;
use crate::algebra::{Element, FieldSize, Polynomial};
use crate::api::spec::definition::Spec;
use crate::base::error::{Error, Offer, Result, invalid, offer};
use crate::base::limits::POLYNOMIAL_LENGTH;
use crate::base::pause::at_once;
use crate::base::text::nearest;
use crate::code::{Census, Ring, Spectrum};
use crate::distance::{TableEntry, rate, spectrum_bound};
use crate::notation::{abridged_polynomial, parse_quickly, polynomial_text};

/// The field operations that the search for the order of a polynomial may take.
const ORDER_WORK: usize = 1 << 21;
/// The most for n² times the bits of a root of unity, or of some elements. That is about what the factors of x^n − 1
/// cost, and their products.
const FACTOR_WORK: u64 = 1 << 22;
/// The cyclic codes that are looked at, and those of them that are listed.
const EXAMINED: usize = 32;
const LISTED: usize = 12;
/// The terms of a polynomial that a note shows.
const TERMS: usize = 16;

/// An offer of another text, over this field.
pub fn rewritten(text: &str, q: u64) -> Offer {
    let text = if q == 2 { text.into() } else { format!("{text} over GF({q})") };
    offer!(text.clone(), text: text)
}

/// A note that starts with the field unless that is binary, and ends with a distance that is only claimed.
pub fn note(q: u64, own: &str, claimed: Option<u64>) -> String {
    let template = format!("over F_$q, {own}, the distance $d is unchecked").replace(", , ", ", ");
    Parameters::default().with('q', (q > 2).then_some(q)).with('d', claimed).fill(&template, ", ")
}

/// Refuses a distance that no linear code of this length and dimension has.
pub fn check_distance(code: &Parameters) -> Result<()> {
    let (q, Some(n), Some(k @ 1..), Some(d)) = (code.q(), code.get('n'), code.get('k'), code.get('d')) else {
        return Ok(());
    };
    at_once(rate(q as usize, n as usize, k as usize, d, TableEntry::of(q, n, k))).map(drop)
}

/// The code of a generator or a check polynomial. Without a length, that is its order.
pub fn of_polynomial(text: &str, is_check: bool, asked: &Parameters) -> Result<Vec<Meaning>> {
    let (q, letter) = (asked.q(), if is_check { 'h' } else { 'g' });
    let f = parse_quickly(text, &FieldSize::new(q)?.field()).map_err(|error| {
        let orders = (q == 2 && is_bits(text))
            .then(|| [("highest", text.into()), ("lowest", text.chars().rev().collect::<String>())]);
        let offers = orders.into_iter().flatten().filter_map(|(first, bits)| {
            let n = of_polynomial(&format!("0b{bits}"), is_check, asked).ok()?[0].shape.length?;
            let offer = rewritten(&format!("{letter} = 0b{bits}, n={n}"), q);
            Some(Offer { label: format!("{text} with the {first} power first"), ..offer })
        });
        error.with_offers(offers.collect())
    })?;
    let (degree, shown) = (f.degree() as u64, format!("{letter} = {}", abridged_polynomial(&f, TERMS)));
    let with_length = |n: u64| rewritten(&format!("{letter} = {text}, n={n}"), q);
    if degree == 0 || f.coefficient(0).is_zero() {
        return Err(invalid!("text", "Here {shown}. The polynomial of a code needs a constant term and a higher one."));
    }
    let order = at_once(f.monic().period_within(Element::ONE, ORDER_WORK)).map(|order| order as u64);
    let refusal = |error: Error| match order {
        Some(order) if order > degree => error.offering(with_length(order)),
        Some(order) => error.offering(rewritten(&format!("n={}", order.max(2)), q)),
        None if is_check => error,
        None => error.offering(with_length(2 * degree)),
    };
    let told = asked.get('n').or(asked.get('k').filter(|_| !is_check).map(|k| k + degree));
    let Some(n) = told.or(order).filter(|&n| n > degree) else {
        return Err(refusal(invalid!("text", "This polynomial needs a length n above its degree, {degree}.")));
    };
    let k = if is_check { degree } else { n - degree };
    let code = Parameters::of("nk", &[n, k]);
    if asked.merged(&code).is_none_or(|all| all.given().any(|(letter, _)| !"qnkd".contains(letter))) {
        return Err(refusal(invalid!("text", "This polynomial gives {}, and not {}.", code.phrase(), asked.phrase())));
    }
    check_distance(&asked.with('n', Some(n)).with('k', Some(k))).map_err(refusal)?;
    let divides = order.is_some_and(|order| n.is_multiple_of(order));
    let (spec, name, remark) = match (divides && n <= POLYNOMIAL_LENGTH, is_check) {
        (true, true) => (Spec::check_polynomial(q, n, text), "Cyclic", String::new()),
        (true, false) => (Spec::generator_polynomial(q, n, text), "Cyclic", String::new()),
        (false, true) => return Err(refusal(invalid!("text", "{shown} was not found to divide x^{n} − 1."))),
        (false, false) => {
            let is_tried = n <= (ORDER_WORK as u64 / degree).min(POLYNOMIAL_LENGTH);
            let is_settled = !divides && (order.is_some() || is_tried);
            let remark =
                if is_settled { format!(", not cyclic: g does not divide x^{n} − 1") } else { String::new() };
            (Spec::polynomial_code(q, n, text), "Polynomial code", remark)
        }
    };
    let remark = if told.is_none() { format!(", whose order is {n}") } else { remark };
    Ok(vec![Meaning::new(spec, name, Shape::new(n, Some(k)), note(q, &(shown + &remark), asked.get('d')))])
}

/// The cyclic codes of this length and dimension, by falling BCH bound. Those that cannot have the distance are left out.
pub fn cyclic_codes(q: u64, n: u64, k: u64, distance: Option<u64>) -> Result<Vec<Meaning>> {
    let (size, bits) = (FieldSize::new(q)?, u64::from(q.next_power_of_two().ilog2()));
    let refusal = |error: Error| error.offering(rewritten(&format!("n={}", n.clamp(2, POLYNOMIAL_LENGTH)), q));
    if n * n * 8 * (bits + 1) > FACTOR_WORK
        || n * n * bits * Ring::cyclic_exponents(size, n as usize)?.order() as u64 > FACTOR_WORK
    {
        return Err(refusal(invalid!("text", "The cyclic codes of this length take too long to list here.")));
    }
    let ring = Ring::new(&size.field(), n, Element::ONE)?;
    let whole = at_once(Spectrum::whole(&ring))?;
    let factors = at_once(whole.factors())?;
    let census = Census::new(&factors, whole.multiplicity);
    let has = |&dimension: &u64| census.has_dimension(dimension as usize);
    if !has(&k) {
        let near = [(1..k.min(n)).rev().find(has), (k..n).find(has)];
        let offers = near.into_iter().flatten().map(|k| rewritten(&format!("[{n},{k}]"), q)).collect();
        return Err(refusal(invalid!("text", "{}", nearest("dimension", near[0], near[1])).with_offers(offers)));
    }
    let without_distance = |error: Error| error.offering(rewritten(&format!("[{n},{k}]"), q));
    check_distance(&Parameters::of("qnk", &[q, n, k]).with('d', distance)).map_err(without_distance)?;
    let (mut depths, mut found) = (census.first(k as usize), Vec::<(u64, Meaning)>::new());
    for _ in 0..EXAMINED {
        let spectrum = census.spectrum(&whole, &depths);
        let mut g = Polynomial::one(&ring.field);
        for &(factor, count) in &spectrum.factors_of_g_and_h(&factors)[0] {
            (0..count).for_each(|_| g = at_once(g.mul(&factor.polynomial)));
        }
        let lower = at_once(spectrum_bound(&spectrum)).map_or(0, |bound| bound.value as u64);
        let upper = g.coefficients().iter().filter(|coefficient| !coefficient.is_zero()).count() as u64;
        if distance.is_none_or(|d| (lower..=upper).contains(&d)) {
            let own = format!("g = {}, d ≥ {lower}", abridged_polynomial(&g, TERMS));
            let (spec, shape) = (Spec::generator_polynomial(q, n, &*polynomial_text(&g)), Shape::new(n, Some(k)));
            let meaning = Meaning::new(spec, "Cyclic", shape, note(q, &own, distance.filter(|_| lower < upper)));
            found.insert(found.partition_point(|other| other.0 >= lower), (lower, meaning));
        }
        if !census.advance(&mut depths) {
            break;
        }
    }
    if found.is_empty() {
        return Err(without_distance(invalid!(
            "text",
            "Those of this dimension that were tried have other distances."
        )));
    }
    Ok(found.into_iter().take(LISTED).map(|found| found.1).collect())
}
