//! Private information retrieval from coded storage.

use crate::api::building::demands::named_code;
use crate::api::building::source::Source;
use crate::api::spec::definition::Spec;
use crate::base::error::{Error, invalid};
use crate::base::job::{Job, Progress};
use crate::code::{Code, Construction, Form};
use crate::distance::{Contender, Distance, advance_either, claim};
use serde::Serialize;

/// The scheme of Freij-Hollanti, Gnilke, Hollanti and Karpuk (arXiv:1611.02062), with storage code C and query code D.
/// Its figures rest on the lower ends of the two distances, so each is proved, and may rise until `exact` is true.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Retrieval {
    /// The number of servers, n.
    pub length: usize,
    /// How many of them may collude: d(D^⊥) − 1.
    pub collusion: usize,
    /// The symbols of the file that one symbol from each server yields: d(C ∗ D) − 1, or n − dim C ∗ D if `transitive`.
    pub symbols: usize,
    /// `symbols` / n.
    pub rate: f64,
    /// Whether C and C ∗ D are cyclic, constacyclic or Reed–Muller codes, whose automorphisms move any position to any
    /// other (Freij-Hollanti, Gnilke, Hollanti, Horlemann-Trautmann, Karpuk and Kubjas, arXiv:1712.02850).
    pub transitive: bool,
    /// Whether the distances that the figures rest on are exact, so that neither figure can rise.
    pub exact: bool,
    /// Of C ∗ D.
    pub product_dimension: usize,
    /// It is narrowed only where the rate depends on it.
    pub product_distance: Distance,
    /// Of D^⊥.
    pub dual_distance: Distance,
}

fn is_transitive(code: &Code) -> bool {
    matches!(code.construction, Construction::Cyclic(..) | Construction::Ideal(..) | Construction::ReedMuller { .. })
}

/// The rate of a retrieval scheme, and the number of servers that may collude. For hard codes the search never ends:
/// use [`Job::within`].
///
/// ```
/// use cyclic_squares::{Spec, retrieval};
///
/// let scheme = retrieval(&Spec::reed_muller(0, 4), &Spec::reed_muller(1, 4), 0).finish()?;
/// assert_eq!((scheme.collusion, scheme.rate), (3, 11.0 / 16.0));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn retrieval(storage: &Spec, query: &Spec, seed: u64) -> Job<Retrieval> {
    let specs = (storage.clone(), query.clone());
    Job::searching(async move |progress: Progress<Retrieval>| {
        let (storage, query) = (
            named_code(specs.0.in_form(Form::Recognised), "storage").await?,
            named_code(specs.1.in_form(Form::Recognised), "query").await?,
        );
        let product = storage.product(&query).await.map_err(|error| Error { field: "query".into(), ..error })?;
        let (length, product_dimension) = (storage.length, product.dimension().await?);
        if product_dimension == 0 {
            let field = if storage.dimension().await? == 0 { "storage" } else { "query" };
            return Err(invalid!(
                field,
                "The product of the two codes is zero, so no server has anything to answer. Choose another {field} code."
            ));
        }
        claim("retrieval from", &[&storage, &query]).await?;
        let transitive = is_transitive(&storage) && is_transitive(&product.clone().in_form(Form::Recognised).await);
        let mut sides = [Contender::new(query.dual().into(), seed).await?, Contender::new(product.into(), seed).await?];
        loop {
            let symbols = if transitive { length - product_dimension } else { sides[1].lower() - 1 };
            let report = Retrieval {
                length,
                collusion: length.min(sides[0].lower() - 1),
                symbols,
                rate: symbols as f64 / length as f64,
                transitive,
                exact: sides[0].found.exact && (transitive || sides[1].found.exact),
                product_dimension,
                product_distance: sides[1].found.clone(),
                dual_distance: sides[0].found.clone(),
            };
            progress.publish(report.clone());
            let needed = &mut sides[..if transitive { 1 } else { 2 }];
            if report.exact || !advance_either(needed, false, &|stage| progress.announce(stage)).await {
                return Ok(report);
            }
        }
    })
}
