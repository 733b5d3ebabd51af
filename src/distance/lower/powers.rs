//! The distance of a Schur power, where the step that made its base does not commute with products.

use super::{Lower, by_formula, greatest, least, lower_bound, through, unknown};
use crate::base::limits;
use crate::code::{Code, Construction as C};

/// For `power`, the given power of `base`.
pub async fn of_power(power: &Code, base: &Code, exponent: usize) -> Lower {
    match (&base.construction, exponent) {
        (C::Shorten(of, _), _) => of_shortened(of, exponent).await,
        (C::Polynomial(..), _) => of_polynomial_code(base, exponent).await,
        (C::SubfieldSubcode(of), _) => of_subfield_subcode(of, exponent).await,
        (C::Intersection(a, b), _) => of_intersection(a, b, exponent).await,
        (C::Power(of, inner), _) => of_nested(of, *inner, exponent).await,
        (C::Extend(of, _), _) => of_extended(power, of, exponent).await,
        (C::UPlusV(u, v), 2) => of_squared_u_plus_v(u, v).await,
        (C::Concatenated(outer, s), 2) => of_squared_concatenation(outer, base.size.q, *s).await,
        _ => unknown(),
    }
}

async fn bound_of_power(code: &Code, exponent: usize) -> Lower {
    lower_bound(&code.power(exponent).await).await
}

/// A power of a shortened code lies in the shortened power (Cascudo, Proposition 2.10).
pub async fn of_shortened(parent: &Code, exponent: usize) -> Lower {
    let reason = "Products of shortened words are shortened products (Proposition 2.10)";
    through(bound_of_power(parent, exponent).await, &|d| d, reason)
}

/// The same for the multiples of a polynomial, where the cyclic code that they shorten gives a bound.
async fn of_polynomial_code(code: &Code, exponent: usize) -> Lower {
    let Some(parent) = code.cyclic_parent().await else { return unknown() };
    Some(unknown()?.or_larger(of_shortened(parent, exponent).await?))
}

/// A power of a subfield subcode lies in the power of its parent (Remark 3.4).
pub async fn of_subfield_subcode(parent: &Code, exponent: usize) -> Lower {
    let reason = "Products in a subfield subcode are products in its parent (Remark 3.4)";
    through(bound_of_power(parent, exponent).await, &|d| d, reason)
}

/// A power of C₁ ∩ C₂ lies in the powers of both.
pub async fn of_intersection(first: &Code, second: &Code, exponent: usize) -> Lower {
    let reason = "Products in an intersection are products in both codes, so it has the larger of their distances";
    greatest(bound_of_power(first, exponent).await, bound_of_power(second, exponent).await, reason)
}

/// (C^a)^b = C^(a·b).
pub async fn of_nested(code: &Code, inner: usize, outer: usize) -> Lower {
    match inner as u64 * outer as u64 {
        product if product <= limits::EXPONENT => bound_of_power(code, product as usize).await,
        _ => unknown(),
    }
}

/// Dropping the extra symbol maps `power`, that of the extension of `code`, onto the power of `code`. If the two have
/// one dimension, no word vanishes under that. If not, one has weight 1.
pub async fn of_extended(power: &Code, code: &Code, exponent: usize) -> Lower {
    let unextended = code.power(exponent).await;
    let (Ok(with), Ok(without)) = (power.dimension().await, unextended.dimension().await) else { return unknown() };
    if with != without {
        let reason =
            "Extending does not commute with products here: some sum of them is non-zero in the extra symbol alone.";
        return by_formula(1, reason.into());
    }
    let even = power.size.q == 2
        && match power.space().await {
            Ok(space) => space.row_weights().await.iter().all(|weight| weight.is_multiple_of(2)),
            Err(_) => false,
        };
    let effect = if even { "and makes each weight even" } else { "so it only adds weight" };
    let reason = format!("The extra symbol leaves the dimension of the products as it is, {effect}");
    through(lower_bound(&unextended).await, &|d| if even { d + d % 2 } else { d }, &reason)
}

/// The square of (u, u + v) is the same construction on C₁² and (C₁ + C₂) ∗ C₂.
pub async fn of_squared_u_plus_v(u: &Code, v: &Code) -> Lower {
    let Ok(mixed) = async { u.sum(v).await?.product(v).await }.await else { return unknown() };
    let reason = "The square of (u, u + v) has distance min(2·d(C₁²), d((C₁ + C₂) ∗ C₂))";
    least(2, bound_of_power(u, 2).await, lower_bound(&mixed).await, reason)
}

/// The square of a concatenation down to F_q has at least the distance of the outer code's power 1 + q^s
/// (Proposition 2.7).
pub async fn of_squared_concatenation(outer: &Code, q: usize, s: usize) -> Lower {
    let exponent = 1 + q.pow(s as u32);
    let reason =
        format!("The square of a concatenation is as good as the outer code's power {exponent} (Proposition 2.7)");
    through(bound_of_power(outer, exponent).await, &|d| d, &reason)
}
