//! Lower bounds that need no search: the BCH bound, and what each construction carries forward.

mod bch;
pub(super) mod duals;
pub(super) mod powers;
mod searched;
pub(super) mod steps;

pub(super) use bch::of_layers;
pub use bch::{bch_bound, extended_bch_bound, spectrum_bound};

use super::Bound;
use crate::algebra::Space;
use crate::base::job::{Pending, rarely};
use crate::base::pause::spend;
use crate::code::{Code, Construction as C, Ideal};

/// Up to this length, the matrix of an inner step is computed just to look for a bound in it.
const INSPECTED_LENGTH: usize = 256;

/// A lower bound, or `None` for a code that is known to be zero.
pub type Lower = Option<Bound>;

pub fn lower_bound(code: &Code) -> Pending<'_, Lower> {
    Box::pin(async move {
        if code.known_dimension() == Some(0) {
            return None;
        }
        spend(code.length).await;
        let carried = by_construction(code).await?;
        if code.is_by_formula() || (code.known_space().is_none() && code.length > INSPECTED_LENGTH) {
            return Some(carried);
        }
        match code.space().await {
            Ok(space) => by_inspection(space, carried).await,
            Err(_) => Some(carried),
        }
    })
}

async fn by_construction(code: &Code) -> Lower {
    match &code.construction {
        C::Cyclic(cyclic, None) => Some(bch_bound(cyclic).await),
        C::Cyclic(cyclic, Some(origin)) => Some(bch_bound(cyclic).await.or_larger(lower_bound(origin).await?)),
        C::Ideal(ideal, origin) => rarely(of_ideal(ideal, origin.as_ref())).await,
        C::Polynomial(g, _) => rarely(of_polynomial_code(code, g.degree())).await,
        C::ReedSolomon(_) => of_reed_solomon(code.length, code.known_dimension()?),
        C::ReedMuller { r, k } => of_reed_muller(*r, *k),
        C::Repeat(of, count) => steps::of_repetition(lower_bound(of).await, *count),
        C::Reordered(of, _) => lower_bound(of).await,
        C::Shorten(of, _) => steps::of_shortening(lower_bound(of).await),
        C::Puncture(of, count) => rarely(steps::of_punctured(of, *count)).await,
        C::Extend(of, origin) => rarely(steps::of_extension(of, *origin)).await,
        C::DirectSum(a, b) => steps::of_direct_sum(lower_bound(a).await, lower_bound(b).await),
        C::UPlusV(u, v) => steps::of_u_plus_v(lower_bound(u).await, lower_bound(v).await),
        C::Intersection(a, b) => steps::of_intersection(lower_bound(a).await, lower_bound(b).await),
        C::Concatenated(of, s) => steps::of_concatenation(lower_bound(of).await, *s),
        C::SubfieldSubcode(of) => steps::of_subfield_subcode(lower_bound(of).await),
        C::Power(of, exponent) => rarely(powers::of_power(code, of, *exponent)).await,
        C::Dual(of) => rarely(duals::of_dual(of)).await,
        C::Searched { of, exponent: 1, distance } => rarely(searched::of_search(of, *distance)).await,
        C::Searched { of, .. } => lower_bound(of).await,
        C::Matrix(_) | C::Product(..) | C::Sum(..) => unknown(),
    }
}

async fn of_ideal(ideal: &Ideal, origin: Option<&Code>) -> Lower {
    let own = match ideal.spectrum().await {
        Ok(spectrum) => spectrum_bound(spectrum).await?,
        Err(_) => of_multiples(ideal.ring.n - ideal.dimension)?,
    };
    match origin {
        Some(origin) => Some(own.or_larger(lower_bound(origin).await?)),
        None => Some(own),
    }
}

/// The multiples of g below degree n are words of the cyclic code that g generates at the length of its period.
async fn of_polynomial_code(code: &Code, degree: usize) -> Lower {
    let own = of_multiples(degree)?;
    let Some(parent) = code.cyclic_parent().await else { return Some(own) };
    let reason = format!(
        "Its polynomial divides x^{0} − 1, so it shortens a cyclic code of length {0}, and that lowers no distance (Proposition 2.10)",
        parent.length
    );
    Some(own.or_larger(through(lower_bound(parent).await, &|d| d, &reason)?))
}

/// A polynomial with a constant term and another divides no monomial.
pub(super) fn of_multiples(degree: usize) -> Lower {
    match degree {
        0 => by_formula(1, "It is the whole space.".into()),
        _ => by_formula(2, "A polynomial with two or more terms divides no single power of x.".into()),
    }
}

/// d = n − dimension + 1.
pub(super) fn of_reed_solomon(n: usize, dimension: usize) -> Lower {
    let degree = dimension - 1;
    by_formula(
        n - degree,
        format!("Reed–Solomon: a polynomial of degree at most {degree} vanishes at no more of the {n} points."),
    )
}

/// d = 2^(k − r).
pub(super) fn of_reed_muller(r: usize, k: usize) -> Lower {
    by_formula(1 << (k - r), format!("The Reed–Muller code RM({r}, {k}) has distance 2^{}.", k - r))
}

/// Where no row of the echelon form that is sought has weight 1, no word has. `qualifier` says which are sought.
pub(super) fn of_heavy_rows(qualifier: &str) -> Bound {
    Bound::carried(2, format!("A word of weight 1{qualifier} would be a row of the echelon form, and none is."), vec![])
}

/// Improves a bound by what a glance at the echelon form shows.
pub(super) async fn by_inspection(space: &Space, carried: Bound) -> Lower {
    if space.is_whole() {
        return by_formula(1, "It is the whole space.".into());
    }
    let weights = space.row_weights().await;
    let glance = match *weights.iter().min()? {
        lightest if weights.len() == 1 => {
            return by_formula(lightest, "All its words are multiples of one row.".into());
        }
        1 => return Some(carried),
        _ => of_heavy_rows(""),
    };
    Some(carried.or_larger(glance))
}

fn unknown() -> Lower {
    by_formula(1, "No construction gives a bound here; a search will.".into())
}

fn by_formula(value: usize, reason: String) -> Lower {
    Some(Bound::carried(value, reason, vec![]))
}

fn through(inner: Lower, rule: &dyn Fn(usize) -> usize, reason: &str) -> Lower {
    let inner = inner?;
    let value = rule(inner.value).max(1);
    let reason = format!("{reason}. The bound is {} before this step, and {value} after it.", inner.value);
    Some(Bound::carried(value, reason, vec![inner]))
}

/// The smaller of `factor` times the first bound and the second.
fn least(factor: usize, first: Lower, second: Lower, reason: &str) -> Lower {
    let value = first.iter().map(|bound| factor * bound.value).chain(second.iter().map(|bound| bound.value)).min()?;
    Some(Bound::carried(
        value,
        format!("{reason}. Here that is at least {value}."),
        first.into_iter().chain(second).collect(),
    ))
}

/// The larger of two bounds, for a code that lies in both.
fn greatest(first: Lower, second: Lower, reason: &str) -> Lower {
    let larger = first?.or_larger(second?);
    Some(Bound::carried(larger.value, format!("{reason}. Here that is at least {}.", larger.value), vec![larger]))
}
