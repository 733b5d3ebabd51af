//! The polynomials and matrices of a code, and the code as input for other systems.

use super::Spec;
use super::build::as_ideal;
use super::recent::built_afresh;
use super::source::{Source, with_code};
use crate::algebra::{Element, Matrix, Polynomial, RootSource, Side};
use crate::base::error::Result;
use crate::base::{bulk, job::Job, job::rarely, limits};
use crate::code::{Code, Factor, shifts};
use crate::notation::{
    System, alist_text, export_cyclic, export_linear, market_text, matrix_latex, matrix_text, modulus_text,
    polynomial_text,
};
use crate::residues::Modulus;
use serde::Serialize;

/// A code with a larger basis is exported by its parity checks, if those are fewer.
const EXPORTED_BASIS_ENTRIES: u64 = 1 << 16;

/// A polynomial over F_q, for programs and for readers.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct PolynomialReport {
    /// Ascending.
    pub coefficients: Vec<Element>,
    /// Such as `x^2 + a*x + 1`, with a the root of the modulus of F_q.
    pub text: String,
}

impl From<&Polynomial> for PolynomialReport {
    fn from(f: &Polynomial) -> Self {
        Self { coefficients: f.coefficients().to_vec(), text: polynomial_text(f) }
    }
}

/// The minimal polynomial of β^leader.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FactorReport {
    /// The least exponent of its roots.
    pub leader: usize,
    /// Monic and irreducible.
    pub polynomial: PolynomialReport,
    /// How often it divides.
    pub multiplicity: usize,
    /// The exponents of its roots: the leader, and each time q times the one before.
    pub coset: Vec<usize>,
}

impl FactorReport {
    pub(super) fn new(Factor { leader, polynomial }: &Factor, multiplicity: usize, modulus: Modulus) -> Self {
        Self { leader: *leader, polynomial: polynomial.into(), multiplicity, coset: modulus.coset(*leader).collect() }
    }
}

/// The algebra of a cyclic or constacyclic code: x^n − λ = g·h.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Polynomials {
    /// The minimal polynomial of β, or of δ if the constant is not 1.
    pub root: PolynomialReport,
    /// How that root was chosen.
    pub root_source: RootSource,
    /// Where q is no prime: the minimal polynomial of a over the prime field.
    pub field_modulus: Option<PolynomialReport>,
    /// g, the monic polynomial whose multiples are the code.
    pub generator: PolynomialReport,
    /// The irreducible factors of g.
    pub generator_factors: Vec<FactorReport>,
    /// h = (x^n − λ)/g.
    pub check: PolynomialReport,
    /// The irreducible factors of h.
    pub check_factors: Vec<FactorReport>,
    /// The ascending coefficients of the word e with e² = e that generates the code. There is none if g and h share a factor.
    pub idempotent: Option<Vec<Element>>,
    /// The same as a polynomial in x.
    pub idempotent_text: Option<String>,
}

/// β, g and h of a cyclic or constacyclic code, with their irreducible factors, and its idempotent.
pub fn polynomials(spec: &Spec) -> Job<Polynomials> {
    polynomials_of(spec)
}

pub(super) fn polynomials_of(spec: &impl Source) -> Job<Polynomials> {
    with_code(spec, async |code| {
        let ideal = as_ideal(&code).await?;
        let spectrum = ideal.spectrum().await?;
        let (root, modulus) = (spectrum.roots.root().await?, spectrum.modulus());
        // Each factor is an object, two lists and a text.
        bulk::declare(16 * (modulus.n / modulus.order()) as u64).await;
        let factors = spectrum.factors().await?;
        let [generator_factors, check_factors] = spectrum.factors_of_g_and_h(&factors).map(|factors| {
            factors.into_iter().map(|(factor, count)| FactorReport::new(factor, count, modulus)).collect()
        });
        let idempotent = ideal.idempotent().await;
        Ok(Polynomials {
            root: (&root.minimal_polynomial).into(),
            root_source: root.source,
            field_modulus: (code.size.e > 1).then(|| PolynomialReport {
                text: modulus_text(code.size),
                ..(&Polynomial::modulus_of(root.field())).into()
            }),
            generator: ideal.generator().await.into(),
            generator_factors,
            check: ideal.check().await.into(),
            check_factors,
            idempotent_text: idempotent.as_ref().map(polynomial_text),
            idempotent: idempotent.map(|e| e.coefficients().to_vec()),
        })
    })
}

/// The ascending coefficients of the monic generator polynomial of a cyclic or constacyclic code.
///
/// ```
/// use cyclic_squares::{Element, Spec, generator_polynomial};
///
/// let hamming = Spec::defining_set(2, 7, [1]);
/// assert_eq!(generator_polynomial(&hamming).finish()?, [1, 1, 0, 1].map(Element));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn generator_polynomial(spec: &Spec) -> Job<Vec<Element>> {
    let spec = spec.clone();
    Job::new(async move { Ok(as_ideal(&built_afresh(&spec).await?).await?.generator().await.coefficients().to_vec()) })
}

async fn matrix(code: &Code) -> Result<Matrix> {
    let check = |rows: usize| {
        limits::at_most(
            limits::MATRIX_ENTRIES,
            "spec",
            "The number of entries of this matrix",
            rows as u64 * code.length as u64,
        )
    };
    bulk::declare(check(code.known_dimension().unwrap_or(0))? as u64).await;
    bulk::declare(check(code.dimension().await?)? as u64).await;
    match code.row_polynomial().await? {
        Some(g) => Ok(shifts(&g, code.length).await),
        None => Ok(code.space().await?.on(Side::Rows).await?.matrix()),
    }
}

/// The matrix, if it has few enough entries to list them.
async fn sparse(code: &Code) -> Result<Matrix> {
    let matrix = matrix(code).await?;
    let count = matrix.rows().map(|row| matrix.field().layout().weight(row) as u64).sum();
    limits::at_most(limits::SPARSE_ENTRIES, "spec", "The number of non-zero entries of this matrix", count)?;
    Ok(matrix)
}

/// Independent rows that span the code: the shifts of g if it is cyclic with n coprime to q or was given by a divisor
/// of x^n − λ, and otherwise its reduced echelon form.
pub fn generator_matrix(spec: &Spec) -> Job<Vec<Vec<Element>>> {
    with_code(spec, rows)
}

pub(super) async fn rows(code: Code) -> Result<Vec<Vec<Element>>> {
    Ok(matrix(&code).await?.map_rows(|row| row).await)
}

/// The generator matrix of the dual.
pub fn parity_check_matrix(spec: &Spec) -> Job<Vec<Vec<Element>>> {
    generator_matrix(&spec.clone().dual())
}

/// What a code can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ExportFormat {
    /// Input for GAP with the GUAVA package.
    Gap,
    /// Input for SageMath.
    Sage,
    /// Input for Magma.
    Magma,
    /// The generator matrix, one row to a line.
    Text,
    /// The generator matrix as an array.
    Latex,
    /// The parity-check matrix in MacKay's sparse format.
    Alist,
    /// The generator matrix as coordinates, with QDistRnd's line on the field.
    MatrixMarket,
}

/// The code as text that defines it in another system, as `C`.
pub fn export_code(spec: &Spec, format: ExportFormat) -> Job<String> {
    export_of(spec, format)
}

pub(super) fn export_of(spec: &impl Source, format: ExportFormat) -> Job<String> {
    with_code(spec, async move |code| {
        let system = match format {
            ExportFormat::Gap => System::Gap,
            ExportFormat::Sage => System::Sage,
            ExportFormat::Magma => System::Magma,
            ExportFormat::Text => return Ok(matrix_text(&matrix(&code).await?).await),
            ExportFormat::Latex => return Ok(matrix_latex(&matrix(&code).await?).await),
            ExportFormat::Alist => return Ok(rarely(alist_text(&sparse(&code.dual()).await?)).await),
            ExportFormat::MatrixMarket => return Ok(rarely(market_text(&sparse(&code).await?)).await),
        };
        if let Some(cyclic) = code.cyclic().filter(|cyclic| cyclic.dimension() > 0) {
            return Ok(export_cyclic(system, &cyclic.generator_polynomial().await?, code.length));
        }
        let (dimension, n) = (code.dimension().await?, code.length);
        let side =
            if dimension as u64 * n as u64 > EXPORTED_BASIS_ENTRIES { Side::smaller(dimension, n) } else { Side::Rows };
        Ok(export_linear(system, side, &matrix(&if side == Side::Rows { code } else { code.dual() }).await?).await)
    })
}
