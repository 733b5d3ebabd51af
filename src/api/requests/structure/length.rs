//! All cyclic or constacyclic codes of one length.

use super::algebra::FactorReport;
use super::analysis::given_text;
use crate::algebra::Element;
use crate::api::building::builder::Builder;
use crate::api::building::demands::as_ideal;
use crate::api::building::source::with_code;
use crate::api::spec::definition::{Foreign, Spec};
use crate::api::values::fields::Fields;
use crate::api::values::input::{Constant, Input};
use crate::base::error::Result;
use crate::base::job::{Job, Progress, rarely};
use crate::base::pause::spend;
use crate::base::text::joined;
use crate::base::{bulk, limits};
use crate::code::{Census, Code, Factor, Form, Ideal, Ring, Spectrum};
use crate::distance::{narrowing, spectrum_bound};
use crate::notation::{binomial_text, element_text, other_modulus_text, polynomial_text, power_text};
use serde::Serialize;

/// Up to this length, the distances in the list are searched for, in turns of at most this much work.
const SEARCHED_LENGTH: usize = 127;
const SEARCH_WORK: f64 = 2e6;
/// The most factors by which a code is named in full.
const NAMED_FACTORS: usize = 12;

/// A ring F_q\[x\]/(x^n − `constant`), and a page of a list about it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[non_exhaustive]
pub struct LengthQuery {
    /// The size of the field; 2 if left out.
    pub q: Option<u64>,
    /// The polynomial that defines F_q, if that is not Conway's.
    pub modulus: Option<Input>,
    /// The length, which need not be coprime to q.
    pub n: u64,
    /// 1 if left out.
    pub constant: Option<Constant>,
    /// The minimal polynomial of the root of unity, or a primitive polynomial of its field.
    pub root: Option<Input>,
    /// Lists only the codes of this dimension.
    pub dimension: Option<u64>,
    /// The index of the first entry of the page; 0 if left out.
    pub first: Option<u64>,
    /// The most entries of the page; 64 if left out.
    pub count: Option<u64>,
}

impl LengthQuery {
    /// The first page for x^n − 1.
    pub fn new(q: u64, n: u64) -> Self {
        Self { q: Some(q), modulus: None, n, constant: None, root: None, dimension: None, first: None, count: None }
    }

    pub(crate) fn read(fields: &mut Fields) -> Result<Self> {
        Ok(Self {
            q: fields.optional_count("q")?,
            modulus: fields.optional_input("modulus")?,
            n: fields.count("n")?,
            constant: fields.constant("constant")?,
            root: fields.optional_input("root")?,
            dimension: fields.optional_count("dimension")?,
            first: fields.optional_count("first")?,
            count: fields.optional_count("count")?,
        })
    }

    /// The ring, the spectrum of its whole space, and the indices of the page.
    pub(crate) async fn opened(&self) -> Result<(Ring, Spectrum, std::ops::Range<usize>)> {
        let first = limits::at_most(limits::LISTED, "first", "The index of the first entry", self.first.unwrap_or(0))?;
        let mut builder = Builder::default();
        let field = builder.size(&self.q, &self.modulus)?.field();
        let ring = builder.ring(field, self.n, &self.constant, &self.root).await?;
        let whole = Spectrum::whole(&ring).await?;
        Ok((ring, whole, first..first + self.count.unwrap_or(64).min(limits::PAGE) as usize))
    }
}

/// One code of a length.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListedCode {
    /// The code, by its factors or its generating set.
    pub spec: Spec,
    /// g in terms of the factors, such as `f_0*f_1^2`, where f_i is the one with the root β^i.
    pub generator: String,
    /// n less the degree of g.
    pub dimension: usize,
    /// A proved lower bound, which is the distance if `exact`. None for the zero code.
    pub distance: Option<usize>,
    /// Whether `distance` is proved to be the minimum distance.
    pub exact: bool,
    /// That of C².
    pub square_dimension: usize,
    /// A proved lower bound for C². None for the zero code.
    pub square_distance: Option<usize>,
    /// Whether that is proved to be the square's minimum distance.
    pub square_exact: bool,
}

/// The divisors of x^n − λ.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CyclicCodes {
    /// The size of the field.
    pub q: usize,
    /// The length of the codes.
    pub n: usize,
    /// The number of all codes, in decimal. The zero code and the whole space count.
    pub count: String,
    /// The number of those that have the dimension asked for.
    pub matching: String,
    /// x^n − λ, as text.
    pub binomial: String,
    /// The modulus of the exponents of its roots.
    pub modulus: usize,
    /// Its irreducible factors.
    pub factors: Vec<FactorReport>,
    /// The dimensions that occur.
    pub dimensions: Vec<usize>,
    /// The page, by ascending dimension.
    pub codes: Vec<ListedCode>,
}

/// The factors of x^n − λ, the number of its divisors, and a page of the codes that they generate.
///
/// ```
/// use cyclic_squares::{LengthQuery, cyclic_codes};
///
/// assert_eq!(cyclic_codes(LengthQuery::new(2, 21)).finish()?.count, "64");
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn cyclic_codes(query: LengthQuery) -> Job<CyclicCodes> {
    Job::searching(async move |progress: Progress<CyclicCodes>| {
        let (ring, whole, page) = rarely(query.opened()).await?;
        bulk::declare((ring.n + whole.leaders().len() * (16 + page.len())) as u64).await;
        let factors = whole.factors().await?;
        let census = Census::new(&factors, whole.multiplicity);
        let dimensions: Vec<usize> = (0..=ring.n).filter(|&dimension| census.has_dimension(dimension)).collect();
        let (mut codes, mut index) = (Vec::new(), 0);
        for &dimension in dimensions.iter().filter(|&&own| query.dimension.is_none_or(|wanted| wanted == own as u64)) {
            let mut depths = census.first(dimension);
            while index < page.end {
                if index >= page.start {
                    let spectrum = census.spectrum(&whole, &depths);
                    codes.push(rarely(listed(&ring, &spectrum, &factors, &progress)).await?);
                }
                index += 1;
                spend(4 * depths.len() + whole.multiplicity).await;
                if !census.advance(&mut depths) {
                    break;
                }
            }
            if index >= page.end {
                break;
            }
        }
        let matching = match query.dimension {
            Some(dimension) => census.count_of(dimension.min(limits::LENGTH) as usize).await,
            None => census.count(),
        };
        Ok(CyclicCodes {
            q: ring.field.q(),
            n: ring.n,
            count: census.count().to_string(),
            matching: matching.to_string(),
            binomial: binomial_text(&ring.field, ring.n, ring.constant),
            modulus: whole.modulus().n,
            factors: factors
                .iter()
                .map(|factor| FactorReport::new(factor, whole.multiplicity, whole.modulus()))
                .collect(),
            dimensions,
            codes,
        })
    })
}

async fn listed<T>(ring: &Ring, spectrum: &Spectrum, factors: &[Factor], progress: &Progress<T>) -> Result<ListedCode> {
    let (square, mut distances) = (spectrum.product(spectrum).await, Vec::new());
    for (spectrum, constant) in [(spectrum, ring.constant), (&square, ring.field.pow(ring.constant, 2))] {
        let lower = spectrum_bound(spectrum).await.map(|bound| bound.value);
        let mut known = (lower, lower.is_none_or(|lower| lower + spectrum.dimension() > ring.n));
        if !known.1 && ring.n <= SEARCHED_LENGTH {
            let code =
                Code::from(Ideal::new(ring.with_constant(constant), None, Some(spectrum.check_polynomial().await?)));
            let mut search = narrowing(code.in_form(Form::Recipe).await.into(), 0);
            while !known.1 && !search.has_ended && search.next_work() <= SEARCH_WORK {
                let found = search.take(&|stage| progress.announce(stage)).await?;
                known = (found.lower, found.exact);
            }
        }
        distances.push(known);
    }
    let [g, h] = spectrum.factors_of_g_and_h(factors);
    let name = |factors: &[(&Factor, usize)]| {
        let names = factors
            .iter()
            .take(NAMED_FACTORS)
            .map(|&(factor, count)| power_text(&format!("f_{}", factor.leader), count));
        joined(names, "*") + if factors.len() > NAMED_FACTORS { "*…" } else { "" }
    };
    let binomial = binomial_text(&ring.field, ring.n, ring.constant);
    Ok(ListedCode {
        spec: spec_of(ring, spectrum, factors),
        generator: match (g.len(), h.len()) {
            (0, _) => "1".into(),
            (_, 0) => binomial,
            (own, other) if own <= NAMED_FACTORS.max(other) => name(&g),
            (_, 1) => format!("({binomial})/{}", name(&h)),
            _ => format!("({binomial})/({})", name(&h)),
        },
        dimension: spectrum.dimension(),
        distance: distances[0].0,
        exact: distances[0].1,
        square_dimension: square.dimension(),
        square_distance: distances[1].0,
        square_exact: distances[1].1,
    })
}

/// The code by its generator in factors. If those are many, by its set or by the shorter of g and h.
fn spec_of(ring: &Ring, spectrum: &Spectrum, factors: &[Factor]) -> Spec {
    let ([g, h], q, n) = (spectrum.factors_of_g_and_h(factors), Some(ring.field.q() as u64), ring.n as u64);
    let text = |factors: &[(&Factor, usize)]| {
        let powers = factors
            .iter()
            .map(|&(factor, count)| power_text(&format!("({})", polynomial_text(&factor.polynomial)), count));
        Input::Text(if factors.is_empty() { "1".into() } else { joined(powers, "") })
    };
    let modulus = other_modulus_text(ring.field.size()).map(Input::Text);
    let root = given_text(ring.chosen.as_ref()).map(Input::Text);
    let constant = (ring.constant != Element::ONE).then(|| Constant::Text(element_text(&ring.field, ring.constant)));
    let is_long = g.len() > NAMED_FACTORS || ring.n > SEARCHED_LENGTH;
    if is_long && ring.is_plain() {
        Spec::GeneratingSet {
            q,
            n,
            set: Input::Integers(h.iter().map(|(factor, _)| factor.leader as i64).collect()),
            root,
            modulus,
            foreign: Foreign::NONE,
        }
    } else if is_long && h.len() < g.len() {
        Spec::CheckPolynomial {
            q,
            n,
            polynomial: text(&h),
            descending: None,
            constant,
            root,
            modulus,
            foreign: Foreign::NONE,
        }
    } else {
        Spec::GeneratorPolynomial {
            q,
            n,
            polynomial: text(&g),
            descending: None,
            constant,
            root,
            modulus,
            foreign: Foreign::NONE,
        }
    }
}

/// The code whose h has the factor of this coset once more or, if it cannot, not at all.
pub fn with_coset(spec: &Spec, residue: usize) -> Job<Spec> {
    with_code(spec, async move |code| {
        let ideal = as_ideal(&code).await?;
        let own = ideal.spectrum().await?;
        Ok(spec_of(&ideal.ring, &own.cycled(own.leader_near(residue)), &own.factors().await?))
    })
}
