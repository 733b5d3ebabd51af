//! Turns the rows of a spec into a space, and holds it against what its text says.

use super::input::admit;
use super::words::outcome::of_dependent_row;
use super::{Input, Reading};
use crate::algebra::{Element, Matrix, Side, Space, Subspace};
use crate::base::error::{Changes, Error, Offer, Result, invalid};
use crate::base::{pause::spend, text::joined};
use crate::code::{Code, Given};
use crate::notation::{
    Claims, Entries, PolynomialText, ReadMatrix, Role, Wanted, decode, matrix_of_rows, other_modulus_text,
    parse_matrix, polynomial_text,
};

/// The longest text that is tried as a polynomial, once it has been refused as a matrix.
const TRIED_AS_POLYNOMIAL: usize = 1 << 19;

/// What a spec says of its rows.
pub(super) struct Usage {
    pub parity_check: Option<bool>,
    pub is_parity_part: bool,
    pub as_given: bool,
    pub highest_first: bool,
}

/// The span of the rows, and whether they are parity checks.
pub(super) async fn read_matrix(
    input: &Input,
    wanted: Wanted<'_>,
    Usage { parity_check, is_parity_part, as_given, highest_first }: Usage,
) -> Result<((Code, bool), Reading)> {
    let text = match input {
        Input::Text(text) => text.into(),
        Input::Bytes(bytes) => admit("rows", bytes.len() as u64, true).and_then(|()| decode(bytes))?,
        Input::Rows(_) => "".into(),
        Input::Integers(_) => {
            return Err(invalid!("rows", "rows must be text, a list of rows, or the bytes of a file."));
        }
    };
    let read = if let Input::Rows(rows) = input { matrix_of_rows(rows, wanted) } else { parse_matrix(&text, wanted) };
    let ReadMatrix { field, entries, claims, format, mut notes, choices } = match read {
        Ok(read) => read,
        Err(error) if error.offers.is_empty() => return Err(as_polynomial(&text, wanted).await.unwrap_or(error)),
        Err(error) => return Err(error),
    };
    drop(text);
    notes.extend(size_note(&claims, &entries));
    let entries = if wanted.transposes { entries.transposed() } else { entries };
    let (height, start) = (entries.height, if is_parity_part { entries.height } else { 0 });
    let (length, layout) = (start + entries.columns, field.layout());
    Matrix::check_shape(field.size(), height.min(length), length, "rows")?;
    let position = |column: usize| if highest_first { length - 1 - column } else { column };
    let row = |i: u64, row: &mut [u64]| {
        if is_parity_part {
            layout.set(row, position(i as usize), Element::ONE);
        }
        entries.for_row(i as usize, |j, value| layout.set(row, position(start + j), value));
    };
    let span = Subspace::span(&field, length, height as u64, &row).await;
    let mut first_row = vec![0; layout.words(length)];
    if height > 0 {
        row(0, &mut first_row);
    }
    let text = format!(
        "a {height} × {length} matrix{}{} of rank {}, with first row {}{}",
        if is_parity_part { " [I | A]" } else { "" },
        format.map_or(String::new(), |format| format!(" in the {format} format,")),
        span.dimension(),
        joined((0..length.min(16)).map(|j| layout.get(&first_row, position(j)).0), " "),
        if length > 16 { " …" } else { "" }
    );
    let is_checks = parity_check.unwrap_or(claims.role == Role::Checks);
    let mut reading = Reading { offers: choices, ..Reading::new("rows", text, notes) };
    Interpretation { height, length, rank: span.dimension(), is_checks, is_parity_part }.compare(
        &claims,
        parity_check,
        &mut reading,
    );
    if highest_first {
        reading.notes.push("Its first column is that of the highest power.".into());
    }
    let mut given = None;
    if as_given {
        Matrix::check_shape(field.size(), height, length, "rows").map_err(|error| {
            error.offering("Keep only their span".into(), Changes { as_given: Some(false), ..Changes::default() })
        })?;
        let mut matrix = Matrix::zero(&field, height, length);
        for (index, target) in (0..).zip(matrix.rows_mut()) {
            row(index, target);
            spend(length).await;
        }
        let side = if is_checks { Side::Checks } else { Side::Rows };
        let given = given.insert(Given::new(matrix, span.dimension(), side, highest_first));
        if !is_checks && let Some(row) = given.dependent_row().await {
            reading.notes.push(of_dependent_row(row));
        }
    }
    Ok(((Code::of_matrix(Space::new(Side::Rows, span).await, given), is_checks), reading))
}

fn size_note(claims: &Claims, &Entries { height, columns, .. }: &Entries) -> Option<String> {
    let (m, n) = claims.size.filter(|&(m, n)| ![(m, n), (n, m)].contains(&(height as u64, columns as u64)))?;
    Some(format!("The heading gives the size {m} × {n}, but {height} rows of {columns} follow. The rows count."))
}

/// What was made of the rows.
struct Interpretation {
    height: usize,
    length: usize,
    rank: usize,
    is_checks: bool,
    is_parity_part: bool,
}

impl Interpretation {
    /// Notes where the text says otherwise, and offers what would fit it.
    fn compare(&self, claims: &Claims, parity_check: Option<bool>, Reading { notes, offers, .. }: &mut Reading) {
        let (height, length, rank) = (self.height as u64, self.length as u64, self.rank as u64);
        let dimension = if self.is_checks { length - rank } else { rank };
        let mut offer = |label: &str, changes| offers.push(Offer { label: label.into(), changes });
        let mut suggests_checks = matches!(claims.role, Role::CalledChecks | Role::Checks);
        if !self.is_checks && suggests_checks {
            notes.push("It seems to be a parity-check matrix, but was read as the rows that span the code.".into());
        } else if self.is_checks && parity_check.is_none() {
            notes.push("The text builds its code with these rows as parity checks, and so did the calculator.".into());
        }
        let claim = |fits: &dyn Fn(u64, u64, bool) -> bool| {
            claims.parameters.iter().rev().find(|&&(n, k, is_sure)| fits(n, k, is_sure))
        };
        let mut suggests_part =
            claims.sequel.as_ref().is_some_and(|line| line.contains("eye(") || line.contains("dentity"));
        match claim(&|n, k, _| n == length && (k == dimension || k == rank))
            .or(claim(&|n, _, _| n == length))
            .or(claim(&|_, _, is_sure| is_sure))
        {
            Some(&(n, _, _)) if n != length => {
                notes.push(format!("The heading gives length {n}, but the rows have length {length}. The rows count."));
                suggests_part |= n == length + height;
            }
            Some(&(_, k, _)) if k != dimension && (k != rank || parity_check.is_none()) => {
                notes.push(format!("The heading gives dimension {k}, but the rows give {dimension}. The rows count."));
                suggests_checks |= k == length - rank && claims.role != Role::CalledGenerator;
            }
            _ => {}
        }
        if suggests_checks && !self.is_checks {
            offer("Take the rows for parity checks", Changes { parity_check: Some(true), ..Changes::default() });
        }
        if height > length {
            notes.push("It has more rows than columns. If the words are its columns, transpose it.".into());
        }
        if (suggests_part || height >= length && height > 1) && !self.is_parity_part {
            offer("Take it for the A of [I | A]", Changes { parity_part: Some(true), ..Changes::default() });
        }
        notes.extend(claims.sequel.as_ref().map(|line| format!("{line} computes with it, which was not done here.")));
        claims.passed.list_in(notes);
    }
}

/// The refusal of a text that gives a code by its polynomial, with the offer to read it so.
async fn as_polynomial(text: &str, wanted: Wanted<'_>) -> Option<Error> {
    let found = Some(text)
        .filter(|text| text.len() <= TRIED_AS_POLYNOMIAL)
        .and_then(|text| PolynomialText::new(text, "rows").ok());
    let found = found.filter(PolynomialText::has_variable)?;
    let error =
        invalid!("rows", "This text gives a polynomial, and no matrix. Choose a construction that takes a polynomial.");
    let (mut notes, field) = (Vec::new(), wanted.field.settle(&found.naming, "rows", &mut Vec::new()).ok()?.field());
    let g = found
        .read(&field, "rows", false, &mut notes)
        .await
        .ok()
        .filter(|g| g.degree() > 0 || found.length.is_some())?;
    let Some(n) = found.length.map(|n| n as usize).or(g.period(Element::ONE).await) else { return Some(error) };
    let changes = Changes {
        kind: Some("generatorPolynomial"),
        q: Some(field.q() as u64),
        modulus: other_modulus_text(field.size()),
        n: Some(n),
        polynomial: Some(polynomial_text(&g)),
        ..Changes::default()
    };
    Some(error.offering(format!("Take it for g, with n = {n}"), changes))
}
