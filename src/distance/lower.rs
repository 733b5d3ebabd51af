//! Lower bounds that need no search: the BCH bound, and what each construction carries forward.

use super::{Bound, Certificate};
use crate::algebra::Subspace;
use crate::base::job::Pending;
use crate::base::pause::spend;
use crate::base::text::{abridged, counted, grouped};
use crate::code::{Code, Construction as C, CyclicCode, Extension};

/// Up to this length, the matrix of an inner step is computed just to look for a bound in it.
const INSPECTED_LENGTH: usize = 256;

/// A lower bound, or `None` for a code that is known to be zero.
type Lower = Option<Bound>;

/// One more than the longest run of zeros, over every step (Cascudo, Proposition 2.16 and Theorem 3.7).
pub async fn bch_bound(code: &CyclicCode) -> Bound {
    let longest = code.modulus.longest_run(&code.defining_set()).await;
    let (run, exhaustive) = (longest.run, longest.steps_tried == longest.steps);
    let zeros = abridged(&run.members(code.modulus.n).collect::<Vec<_>>(), 4);
    let mut reason = match (run.length, run.step) {
        (0, _) => "It has no zeros: it is the whole space.".into(),
        (1, _) => format!("BCH bound: it has the zero β^{zeros}, and no longer run."),
        (length, 1) => format!("BCH bound: its zeros include a run of {length} exponents, {zeros}."),
        (length, step) => {
            format!("BCH bound: its zeros include a run of {length} exponents in steps of {step}: {zeros}.")
        }
    };
    if !exhaustive {
        let [tried, all] = [longest.steps_tried, longest.steps].map(|count| grouped(count as u64));
        reason += &format!(
            " At this length only {tried} of the {all} multipliers were tried; another may give a longer run."
        );
    }
    Bound::new(run.length + 1, Certificate::Bch { run, exhaustive }, reason)
}

/// For the extension of a non-zero cyclic code. The words that sum to zero are those of I without 0.
pub async fn extended_bch_bound(code: &CyclicCode) -> Bound {
    let (all, zero_sum) = (bch_bound(code).await, bch_bound(&code.with_constants(false)).await);
    let (value, reason) = (
        zero_sum.value.min(all.value + 1),
        format!(
            "A word gains an entry, {} + 1, or it sums to zero and so has the zero β^0 too, which gives {}.",
            all.value, zero_sum.value
        ),
    );
    Bound::carried(value, reason, vec![all, zero_sum])
}

pub(super) fn lower_bound(code: &Code) -> Pending<'_, Lower> {
    Box::pin(async move {
        if code.known_dimension() == Some(0) {
            return None;
        }
        spend(code.length).await;
        let carried = by_construction(code).await?;
        let by_formula = matches!(code.construction, C::Cyclic(..) | C::ReedSolomon | C::ReedMuller { .. });
        if by_formula || (code.known_basis().is_none() && code.length > INSPECTED_LENGTH) {
            return Some(carried);
        }
        match code.basis().await {
            Ok(basis) => by_inspection(basis, carried).await,
            Err(_) => Some(carried),
        }
    })
}

fn unknown() -> Lower {
    Some(Bound::carried(1, "No construction gives a bound here; a search will.".into(), vec![]))
}

fn by_formula(value: usize, reason: String) -> Lower {
    Some(Bound::carried(value, reason, vec![]))
}

fn through(inner: Lower, rule: &dyn Fn(usize) -> usize, reason: &str) -> Lower {
    let inner = inner?;
    let value = rule(inner.value).max(1);
    Some(Bound::carried(value, format!("{reason}: {} becomes {value}.", inner.value), vec![inner]))
}

/// The bound of `source`, through a rule.
async fn carry(source: &Code, rule: &dyn Fn(usize) -> usize, reason: &str) -> Lower {
    through(lower_bound(source).await, rule, reason)
}

/// The smaller of `factor` times the first bound and the second.
fn least(factor: usize, first: Lower, second: Lower, reason: &str) -> Lower {
    let value = first.iter().map(|bound| factor * bound.value).chain(second.iter().map(|bound| bound.value)).min()?;
    Some(Bound::carried(value, format!("{reason}, here {value}."), first.into_iter().chain(second).collect()))
}

/// [`least`] of the bounds of two codes.
async fn smaller(factor: usize, first: &Code, second: &Code, reason: &str) -> Lower {
    least(factor, lower_bound(first).await, lower_bound(second).await, reason)
}

pub(super) fn of_repetition(inner: Lower, count: usize) -> Lower {
    through(inner, &|d| d * count, &format!("Repeating {count} times multiplies each weight (Proposition 2.9)"))
}

pub(super) fn of_direct_sum(first: Lower, second: Lower) -> Lower {
    least(1, first, second, "A direct sum has the smaller distance of its two parts")
}

pub(super) async fn of_extension(inner: Lower, of: &Code, origin: Extension) -> Lower {
    let mut bound = match of.size.q {
        2 => through(inner, &|d| d + d % 2, "A parity bit makes each weight even")?,
        _ => through(inner, &|d| d, "A parity symbol lowers no weight")?,
    };
    if let Some(cyclic) = of.cyclic() {
        bound = bound.or_larger(extended_bch_bound(cyclic).await);
    }
    let why = match origin {
        Extension::Step => "",
        Extension::Power => {
            "Exponents in I sum to 0 only if all are 0, so the power of the extension is the extension of the power. "
        }
        Extension::Dual => "It extends the cyclic code that the dual and the all-ones word span. ",
    };
    Some(Bound { reason: format!("{why}{}", bound.reason), ..bound })
}

async fn by_construction(code: &Code) -> Lower {
    let n = code.length;
    match &code.construction {
        C::Cyclic(cyclic, None) => Some(bch_bound(cyclic).await),
        C::Cyclic(cyclic, Some(origin)) => Some(bch_bound(cyclic).await.or_larger(lower_bound(origin).await?)),
        C::ReedSolomon => {
            let degree = code.known_dimension()? - 1;
            by_formula(
                n - degree,
                format!("Reed–Solomon: a polynomial of degree at most {degree} vanishes at no more of the {n} points."),
            )
        }
        C::ReedMuller { r, k } => {
            by_formula(1 << (k - r), format!("The Reed–Muller code RM({r}, {k}) has distance 2^{}.", k - r))
        }
        C::Repeat(of, count) => of_repetition(lower_bound(of).await, *count),
        C::Reordered(of, _) => lower_bound(of).await,
        C::Shorten(of, _) => {
            carry(of, &|d| d, "Shortening drops only zeros from the words it keeps (Proposition 2.10)").await
        }
        C::Puncture(of, count) => {
            let reason = format!(
                "Puncturing {} lowers a weight by at most as much (Proposition 2.10)",
                counted(*count, "position")
            );
            carry(of, &|d| d.saturating_sub(*count), &reason).await
        }
        C::Extend(of, origin) => of_extension(lower_bound(of).await, of, *origin).await,
        C::DirectSum(a, b) => of_direct_sum(lower_bound(a).await, lower_bound(b).await),
        C::UPlusV(u, v) => smaller(2, u, v, "(u, u + v) has distance min(2·d(C₁), d(C₂))").await,
        C::Concatenated(of, s) => {
            carry(
                of,
                &|d| d * (2 * s + 1),
                &format!("Each non-zero outer symbol turns into at least {} non-zero entries", 2 * s + 1),
            )
            .await
        }
        C::SubfieldSubcode(of) => carry(of, &|d| d, "A subfield subcode lies in its parent").await,
        C::Power(of, exponent) => of_power(code, of, *exponent).await,
        C::Dual(of) => of_dual(of).await,
        C::Matrix | C::Product(..) | C::Sum(..) => unknown(),
    }
}

/// For `power`, the given power of `base`, where the two do not commute.
async fn of_power(power: &Code, base: &Code, exponent: usize) -> Lower {
    match (&base.construction, exponent) {
        (C::Shorten(of, _), _) => {
            carry(
                &of.power(exponent).await,
                &|d| d,
                "Products of shortened words are shortened products (Proposition 2.10)",
            )
            .await
        }
        (C::SubfieldSubcode(of), _) => {
            carry(
                &of.power(exponent).await,
                &|d| d,
                "Products in a subfield subcode are products in its parent (Remark 3.4)",
            )
            .await
        }
        (C::Power(of, inner), _) => match inner.checked_mul(exponent).filter(|&product| product <= 1 << 20) {
            Some(product) => lower_bound(&of.power(product).await).await,
            None => unknown(),
        },
        (C::Extend(of, _), _) => of_extended_power(power, &of.power(exponent).await).await,
        (C::UPlusV(u, v), 2) => match async { u.sum(v).await?.product(v).await }.await {
            Ok(mixed) => {
                smaller(
                    2,
                    &u.square().await,
                    &mixed,
                    "The square of (u, u + v) has distance min(2·d(C₁²), d((C₁ + C₂) ∗ C₂))",
                )
                .await
            }
            Err(_) => unknown(),
        },
        (C::Concatenated(outer, s), 2) => {
            let exponent = 1 + base.size.q.pow(*s as u32);
            let reason = format!(
                "The square of a concatenation is as good as the outer code's power {exponent} (Proposition 2.7)"
            );
            carry(&outer.power(exponent).await, &|d| d, &reason).await
        }
        _ => unknown(),
    }
}

/// For a power of an extension, from the same power without the extra symbol.
async fn of_extended_power(power: &Code, unextended: &Code) -> Lower {
    let (Ok(with), Ok(without)) = (power.dimension().await, unextended.dimension().await) else { return unknown() };
    if with != without {
        let reason =
            "Extending does not commute with products here: some sum of them is non-zero in the extra symbol alone.";
        return by_formula(1, reason.into());
    }
    let even = power.size.q == 2
        && match power.basis().await {
            Ok(basis) => basis.row_weights().await.iter().all(|weight| weight.is_multiple_of(2)),
            Err(_) => false,
        };
    let effect = if even { "and makes each weight even" } else { "so it only adds weight" };
    let reason = format!("The extra symbol leaves the dimension of the products as it is, {effect}");
    carry(unextended, &|d| if even { d + d % 2 } else { d }, &reason).await
}

/// For the dual of `code`.
async fn of_dual(code: &Code) -> Lower {
    match &code.construction {
        C::ReedSolomon => {
            let dimension = code.known_dimension()?;
            by_formula(dimension + 1, format!("Any {dimension} columns of a Reed–Solomon code are independent."))
        }
        C::Puncture(of, _) => carry(&of.dual(), &|d| d, "The dual of a punctured code is the shortened dual").await,
        C::Shorten(of, count) => {
            carry(&of.dual(), &|d| d.saturating_sub(*count), "The dual of a shortened code is the punctured dual").await
        }
        C::DirectSum(a, b) => {
            smaller(1, &a.dual(), &b.dual(), "The dual of a direct sum has the smaller distance of the two duals").await
        }
        C::UPlusV(u, v) => {
            smaller(2, &v.dual(), &u.dual(), "The dual of (u, u + v) has distance min(2·d(C₂^⊥), d(C₁^⊥))").await
        }
        C::Repeat(of, 1) => lower_bound(&of.dual()).await,
        C::Repeat(of, _) => {
            let value = lower_bound(&of.dual()).await.map_or(2, |bound| bound.value.min(2));
            by_formula(value, "A repeated code has equal columns, so its dual has distance at most 2, and less only with a zero column.".into())
        }
        _ => unknown(),
    }
}

/// Improves a bound by what a glance at the echelon form shows.
async fn by_inspection(basis: &Subspace, carried: Bound) -> Lower {
    let weights = basis.row_weights().await;
    let glance = match *weights.iter().min()? {
        _ if basis.is_whole() => return by_formula(1, "It is the whole space.".into()),
        lightest if weights.len() == 1 => {
            return by_formula(lightest, "All its words are multiples of one row.".into());
        }
        1 => return Some(carried),
        _ => Bound::carried(2, "A word of weight 1 would be a row of the echelon form, and none is.".into(), vec![]),
    };
    Some(carried.or_larger(glance))
}
