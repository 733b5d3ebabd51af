//! The polynomials and matrices of a code, and the code as input for other systems.

use crate::algebra::{Element, Matrix, Polynomial, RootSource, Side, Subspace};
use crate::api::building::demands::as_ideal;
use crate::api::building::recent::built_afresh;
use crate::api::building::source::{Source, with_code};
use crate::api::spec::definition::Spec;
use crate::api::values::fields::Fields;
use crate::base::elements::ElementNotation;
use crate::base::error::{Result, invalid};
use crate::base::job::{Job, rarely};
use crate::base::text::quoted;
use crate::base::{bulk, limits};
use crate::code::{Code, Factor, Form};
use crate::distance::Interval;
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
    pub(crate) fn new(Factor { leader, polynomial }: &Factor, multiplicity: usize, modulus: Modulus) -> Self {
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
    /// With a notation for elements: that root, if it lies in F_q.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub root_value: Option<Element>,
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

pub(crate) fn polynomials_of(spec: &impl Source) -> Job<Polynomials> {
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
            root_value: ElementNotation::chosen().and(root.value()),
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

/// The ascending coefficients of the monic generator polynomial of a cyclic or constacyclic code, or of a shortened
/// one.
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
    Job::new(async move { generator_of(built_afresh(&spec).await?).await })
}

pub(crate) async fn generator_of(code: Code) -> Result<Vec<Element>> {
    Ok(match code.divisor().await? {
        Some(g) => g.coefficients().to_vec(),
        None => as_ideal(&code.in_form(Form::Recognised).await).await?.generator().await.coefficients().to_vec(),
    })
}

/// The rows that span a code, to serve as `side`. With `descending`, they fit words and messages in that order.
async fn matrix(code: &Code, side: Side, descending: bool) -> Result<Matrix> {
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
    let matrix = code.matrix(side).await?;
    bulk::declare(check(matrix.height())? as u64).await;
    if !descending {
        return Ok(matrix);
    }
    let mirrored = matrix.select_columns(&Vec::from_iter((0..code.length).rev())).await;
    Ok(if side == Side::Rows { mirrored.upside_down() } else { mirrored })
}

/// Whether it is a grid of circulants, or the dual of one. Their rows are what a sparse format is wanted for.
fn has_circulants(spec: &Spec) -> bool {
    match spec {
        Spec::Dual { of, .. } => has_circulants(of),
        _ => matches!(spec, Spec::QuasiCyclic { .. }),
    }
}

/// The matrix, if it has few enough entries to list them. With `as_written`, the rows as they were written, if any.
async fn sparse(code: &Code, side: Side, as_written: bool) -> Result<Matrix> {
    if let Some(written) = code.written_rows().filter(|_| as_written) {
        bulk::declare(written.rows().len() as u64 * code.length as u64).await;
        let mut matrix = Matrix::zero(&code.size.field(), written.rows().len(), code.length);
        for (index, row) in written.rows().iter().enumerate() {
            row.iter().for_each(|&(position, entry)| matrix.set(index, position, entry));
        }
        return Ok(matrix);
    }
    // Each row is a word, so the distance may tell that there are too many before any row is computed.
    let (rows, most) = (code.dimension().await? as u64, limits::SPARSE_ENTRIES);
    if rows * code.length as u64 > most
        && let Some(distance) = Interval::of(code).await?
    {
        let what = "The least number of non-zero entries of this matrix";
        limits::at_most(most, "spec", what, rows * distance.lower as u64)?;
    }
    let matrix = matrix(code, side, false).await?;
    let count = matrix.rows().map(|row| matrix.field().layout().weight(row) as u64).sum();
    limits::at_most(most, "spec", "The number of non-zero entries of this matrix", count)?;
    Ok(matrix)
}

/// Rows that span the code: those that were given, with `asGiven`, and the monomials at points of the user's. Else the
/// shifts of g if it is cyclic with n coprime to q or was given by a divisor of x^n − λ, and otherwise its reduced
/// echelon form.
pub fn generator_matrix(spec: &Spec) -> Job<Vec<Vec<Element>>> {
    matrix_of(spec, Side::Rows, false)
}

/// The generator matrix of the dual.
pub fn parity_check_matrix(spec: &Spec) -> Job<Vec<Vec<Element>>> {
    matrix_of(spec, Side::Checks, false)
}

/// The spec of the code that the matrix on this side spans.
fn spanned(spec: &Spec, side: Side) -> Spec {
    if side == Side::Rows { spec.clone() } else { spec.clone().dual() }
}

pub(crate) fn matrix_of(spec: &Spec, side: Side, descending: bool) -> Job<Vec<Vec<Element>>> {
    with_code(&spanned(spec, side), async move |code| rows(&code, side, descending).await)
}

pub(crate) async fn rows(code: &Code, side: Side, descending: bool) -> Result<Vec<Vec<Element>>> {
    Ok(matrix(code, side, descending).await?.map_rows(|row| row).await)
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
    export_matrix(spec, format, Side::Rows, false)
}

/// `spec` is what the code was built from.
pub(crate) fn export_of(built: &impl Source, spec: &Spec, format: ExportFormat) -> Job<String> {
    let as_written = has_circulants(spec);
    with_code(built, async move |code| exported(code, format, Side::Rows, false, as_written).await)
}

/// The same for the matrix on either side. Text and LaTeX may have the highest power first.
pub(crate) fn export_matrix(spec: &Spec, format: ExportFormat, side: Side, descending: bool) -> Job<String> {
    let as_written = has_circulants(spec);
    with_code(&spanned(spec, side), async move |code| exported(code, format, side, descending, as_written).await)
}

async fn exported(code: Code, format: ExportFormat, side: Side, descending: bool, as_written: bool) -> Result<String> {
    let order =
        |sign: char| if descending { format!("{sign} The highest power comes first.\n") } else { String::new() };
    let system = match format {
        ExportFormat::Gap => System::Gap,
        ExportFormat::Sage => System::Sage,
        ExportFormat::Magma => System::Magma,
        ExportFormat::Text => return Ok(order('#') + &matrix_text(&matrix(&code, side, descending).await?).await),
        ExportFormat::Latex => return Ok(order('%') + &matrix_latex(&matrix(&code, side, descending).await?).await),
        ExportFormat::Alist => {
            return Ok(rarely(alist_text(&sparse(&code.dual(), Side::Checks, as_written).await?)).await);
        }
        ExportFormat::MatrixMarket => return Ok(rarely(market_text(&sparse(&code, side, as_written).await?)).await),
    };
    if let Some(cyclic) = code.cyclic().filter(|cyclic| cyclic.dimension() > 0) {
        return Ok(export_cyclic(system, &cyclic.generator_polynomial().await?, code.length));
    }
    let (dimension, n) = (code.dimension().await?, code.length);
    let side =
        if dimension as u64 * n as u64 > EXPORTED_BASIS_ENTRIES { Side::smaller(dimension, n) } else { Side::Rows };
    let spanned = if side == Side::Rows { code } else { code.dual() };
    let mut rows = matrix(&spanned, side, false).await?;
    // Not every system takes rows that are dependent.
    if rows.height() > side.height(dimension, n) {
        rows = Subspace::of_matrix(&rows).await.matrix();
    }
    Ok(export_linear(system, side, &rows).await)
}

impl ExportFormat {
    pub(crate) fn read(fields: &mut Fields) -> Result<Self> {
        let name = fields.text("format")?;
        Ok(match name.as_str() {
            "gap" => Self::Gap,
            "sage" => Self::Sage,
            "magma" => Self::Magma,
            "text" => Self::Text,
            "latex" => Self::Latex,
            "alist" => Self::Alist,
            "matrixMarket" => Self::MatrixMarket,
            _ => {
                return Err(invalid!(
                    "format",
                    "There is no format {}. The formats are gap, sage, magma, text, latex, alist and matrixMarket.",
                    quoted(&name)
                ));
            }
        })
    }
}
