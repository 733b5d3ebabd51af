//! The distance of a dual, where the step that made the code does not commute with taking duals.

use super::{Lower, by_formula, greatest, least, lower_bound, through, unknown};
use crate::code::{Code, Construction as C};

/// For the dual of `code`.
pub async fn of_dual(code: &Code) -> Lower {
    match &code.construction {
        C::ReedSolomon(_) => of_reed_solomon(code.known_dimension()?),
        C::Puncture(of, _) => of_punctured(of).await,
        C::Shorten(of, count) => of_shortened(of, *count).await,
        C::Sum(a, b) => of_sum(a, b).await,
        C::DirectSum(a, b) => of_direct_sum(a, b).await,
        C::UPlusV(u, v) => of_u_plus_v(u, v).await,
        C::Repeat(of, count) => of_repetition(of, *count).await,
        _ => unknown(),
    }
}

async fn bound_of_dual(code: &Code) -> Lower {
    lower_bound(&code.dual()).await
}

/// The dual of a Reed–Solomon code has distance dimension + 1.
pub fn of_reed_solomon(dimension: usize) -> Lower {
    by_formula(dimension + 1, format!("Any {dimension} columns of a Reed–Solomon code are independent."))
}

/// The dual of a punctured code is the shortened dual.
pub async fn of_punctured(parent: &Code) -> Lower {
    through(bound_of_dual(parent).await, &|d| d, "The dual of a punctured code is the shortened dual")
}

/// The dual of a shortened code is the punctured dual.
pub async fn of_shortened(parent: &Code, count: usize) -> Lower {
    let reason = "The dual of a shortened code is the punctured dual";
    through(bound_of_dual(parent).await, &|d| d.saturating_sub(count), reason)
}

/// (C₁ + C₂)^⊥ = C₁^⊥ ∩ C₂^⊥.
pub async fn of_sum(first: &Code, second: &Code) -> Lower {
    let reason = "The dual of a sum lies in both duals, so it has at least the larger of their distances";
    greatest(bound_of_dual(first).await, bound_of_dual(second).await, reason)
}

/// (C₁ ⊕ C₂)^⊥ = C₁^⊥ ⊕ C₂^⊥.
pub async fn of_direct_sum(first: &Code, second: &Code) -> Lower {
    let reason = "The dual of a direct sum has the smaller distance of the two duals";
    least(1, bound_of_dual(first).await, bound_of_dual(second).await, reason)
}

/// The dual of (u, u + v) has the words (x − y, y), with x in C₁^⊥ and y in C₂^⊥.
pub async fn of_u_plus_v(u: &Code, v: &Code) -> Lower {
    let reason = "The dual of (u, u + v) has distance min(2·d(C₂^⊥), d(C₁^⊥))";
    least(2, bound_of_dual(v).await, bound_of_dual(u).await, reason)
}

/// Two equal columns give a check of weight 2, and only a zero column gives one of weight 1.
pub async fn of_repetition(code: &Code, count: usize) -> Lower {
    let inner = bound_of_dual(code).await;
    if count == 1 {
        return inner;
    }
    let reason =
        "A repeated code has equal columns, so its dual has distance at most 2, and less only with a zero column.";
    by_formula(inner.map_or(2, |bound| bound.value.min(2)), reason.into())
}
