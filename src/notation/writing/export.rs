//! A code as input for other systems. Each gets g(x) or the matrix itself, with the modulus of the field, so
//! that its own choice of roots cannot matter. Only computed values go in, never text that a user typed.

use super::print::{element_text, modulus_text, other_modulus_text, polynomial_text};
use crate::algebra::{Element, Field, FieldSize, Matrix, Polynomial, Side};
use crate::base::elements::ElementNotation;
use crate::base::text::joined;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Gap,
    Sage,
    Magma,
}

/// The minimal polynomial of a over the prime field, as ascending integers.
fn modulus(field: &Field) -> String {
    joined(Polynomial::modulus_of(field).coefficients().iter().map(|c| c.0), ", ")
}

fn preamble(system: System, field: &Field) -> String {
    let FieldSize { q, p, e, .. } = field.size();
    match (system, e) {
        (System::Gap, _) if field.size().other_modulus.is_some() => format!(
            "LoadPackage(\"guava\");;\nF := GF({q});; # modulus: {}\na := First(AsSSortedList(F), r -> IsZero(ValuePol([{}], r)));;\n",
            modulus_text(field.size()),
            modulus(field)
        ),
        // GAP's Z(q) is the Conway root by definition.
        (System::Gap, _) => format!("LoadPackage(\"guava\");;\nF := GF({q});;\na := Z({q});;\n"),
        (System::Sage, 1) => format!("F = GF({q})\n"),
        (System::Sage, _) => format!("F = GF({q}, name=\"a\", modulus=[{}])\na = F.gen()\n", modulus(field)),
        (System::Magma, 1) => format!("F := GF({q});\n"),
        (System::Magma, _) => format!("F<a> := ext<GF({p}) | Polynomial(GF({p}), [{}])>;\n", modulus(field)),
    }
}

fn list(field: &Field, entries: &[Element], separator: &str) -> String {
    joined(entries.iter().map(|&entry| bare_element(field, entry)), separator)
}

fn bare_element(field: &Field, element: Element) -> String {
    ElementNotation::during(None, || element_text(field, element)).replace(['(', ')'], "")
}

/// A comment that names the modulus, unless that is Conway's.
pub(super) fn modulus_comment(field: &Field, sign: char) -> String {
    other_modulus_text(field.size())
        .map_or(String::new(), |text| format!("{sign} Over GF({}), modulus: {text}\n", field.q()))
}

pub fn export_cyclic(system: System, g: &Polynomial, n: usize) -> String {
    // A long sum would overflow the parsers' stacks, so the coefficients go in as a list.
    let coefficients = list(g.field(), g.coefficients(), ", ");
    let comment = if g.degree() <= 64 {
        format!("g(x) = {}", ElementNotation::during(None, || polynomial_text(g)))
    } else {
        "The coefficients of g(x), ascending".into()
    };
    preamble(system, g.field())
        + &match system {
            System::Gap => format!(
                "# {comment}\ng := UnivariatePolynomial(F, One(F) * [{coefficients}]);;\nC := GeneratorPolCode(g, {n}, F);\n"
            ),
            System::Sage => format!(
                "# {comment}\ng = PolynomialRing(F, \"x\")([{coefficients}])\nC = codes.CyclicCode(generator_pol=g, length={n})\n"
            ),
            System::Magma => {
                format!("// {comment}\ng := PolynomialRing(F) ! [F | {coefficients}];\nC := CyclicCode({n}, g);\n")
            }
        }
}

/// `matrix` is the code's basis or its parity checks, as `side` says.
pub async fn export_linear(system: System, side: Side, matrix: &Matrix) -> String {
    let (field, height, n) = (matrix.field(), matrix.height(), matrix.columns());
    let rows = matrix.map_rows(|row| format!("  [{}]", list(field, &row, ", "))).await.join(",\n");
    let name = if side == Side::Rows { "G" } else { "H" };
    let definition = match (system, height) {
        (System::Gap | System::Magma, 0) => String::new(),
        (System::Gap, _) => format!("{name} := One(F) * [\n{rows}\n];;\n"),
        (System::Sage, _) => format!("{name} = matrix(F, {height}, {n}, [\n{rows}\n])\n"),
        (System::Magma, _) => format!("{name} := Matrix(F, {height}, {n}, [PowerSequence(F) |\n{rows}\n]);\n"),
    };
    let code = match (system, side, height) {
        (System::Gap, Side::Rows, 0) => format!("C := NullCode({n}, F);"),
        (System::Gap, Side::Rows, _) => "C := GeneratorMatCode(G, F);".into(),
        (System::Gap, Side::Checks, 0) => format!("C := WholeSpaceCode({n}, F);"),
        (System::Gap, Side::Checks, _) => "C := CheckMatCode(H, F);".into(),
        (System::Sage, Side::Rows, _) => "C = LinearCode(G)".into(),
        (System::Sage, Side::Checks, _) => "C = LinearCode(H.right_kernel_matrix())".into(),
        (System::Magma, Side::Rows, 0) => format!("C := ZeroCode(F, {n});"),
        (System::Magma, Side::Rows, _) => "C := LinearCode(G);".into(),
        (System::Magma, Side::Checks, 0) => format!("C := UniverseCode(F, {n});"),
        (System::Magma, Side::Checks, _) => "C := Dual(LinearCode(H));".into(),
    };
    preamble(system, field) + &definition + &code + "\n"
}

/// One row to a line, with the entries as integers.
pub async fn matrix_text(matrix: &Matrix) -> String {
    let mut lines = matrix.map_rows(|row| joined(row.iter().map(|entry| entry.0), " ") + "\n").await;
    lines.insert(0, modulus_comment(matrix.field(), '#'));
    lines.concat()
}

pub async fn matrix_latex(matrix: &Matrix) -> String {
    let raised = |term: &str| match term.split_once('^') {
        Some((base, exponent)) => format!("{base}^{{{exponent}}}"),
        None => term.into(),
    };
    let braced =
        |entry: &Element| joined(bare_element(matrix.field(), *entry).replace('*', "").split('+').map(raised), "+");
    let rows = matrix.map_rows(|row| joined(row.iter().map(braced), " & ")).await.join(" \\\\\n");
    let comment = modulus_comment(matrix.field(), '%');
    format!("{comment}\\left(\\begin{{array}}{{*{{{}}}{{c}}}}\n{rows}\n\\end{{array}}\\right)\n", matrix.columns())
}
