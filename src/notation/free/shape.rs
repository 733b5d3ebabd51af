//! One list of all entries, which a constructor or a heading cuts into rows.

use crate::base::error::{Result, invalid};
use crate::notation::context::claims::Claims;
use crate::notation::context::field_trail::FieldTrail;
use crate::notation::scanning::*;

/// The statement around a matrix.
pub struct Call<'a> {
    pub lead: &'a str,
    pub tail: &'a str,
}

impl Call<'_> {
    /// The whole numbers among the arguments before the entries: those of `Matrix(F, 2, 4, [`, or of the space in `M![`.
    fn numbers(&self, trail: &FieldTrail) -> Vec<u64> {
        let value = assignment(self.lead).filter(|(name, _)| !has(name, "(")).map_or(self.lead, |(_, value)| value);
        let named =
            names(value).last().and_then(|name| trail.value_of(name)).filter(|space| has(space, "space|algebra"));
        let reshaped = past(self.tail, "reshape(").map(|rest| skip(rest, "("));
        let call = &*trail.evaluated(named.unwrap_or(value));
        let list = reshaped.or_else(|| {
            let arguments = past(past(call, "MatrixSpace|MatrixAlgebra|SparseMatrix|Matrix|Mat")?, "(")?;
            has(call, "mat").then_some(arguments)
        });
        let size = |argument: &str| {
            integer(past(argument, "rows=|cols=").unwrap_or(argument)).and_then(|size| size.try_into().ok())
        };
        let mut numbers = Vec::from_iter(list.into_iter().flat_map(arguments).filter_map(size));
        if has(call, "algebra") || has(call, "space") && numbers.len() == 1 {
            numbers.extend_from_within(..);
        }
        numbers
    }

    /// R's `matrix(c(…), nrow, ncol, byrow)`: the rows and the columns, as far as it gives them, and whether it fills
    /// the columns first.
    fn in_r(&self, trail: &FieldTrail) -> Option<([Option<u64>; 2], bool)> {
        let first = past(self.lead.strip_suffix('c')?, "matrix(")?;
        let given = arguments(first).chain(arguments(skip(self.tail, ",")));
        let (named, unnamed): (Vec<_>, Vec<_>) =
            given.filter(|argument| !argument.is_empty()).partition(|argument| argument.contains('='));
        // Those without a name take the places that are left.
        let mut unnamed = unnamed.into_iter();
        let [rows, columns, by_rows] = ["nrow", "ncol", "byrow"].map(|key| {
            let value = named.iter().find_map(|argument| argument.strip_prefix(key)).map(|rest| skip(rest, "="));
            value.or_else(|| unnamed.next()).map(|value| trail.value_of(value).unwrap_or(value).trim())
        });
        let sizes = [rows, columns].map(|size| Some(number(size?)?.0));
        Some((sizes, !by_rows.is_some_and(|value| value.starts_with('T'))))
    }

    /// Whether a list of all entries goes column by column.
    pub fn lists_columns(&self, trail: &FieldTrail) -> bool {
        self.in_r(trail).is_some_and(|(_, by_columns)| by_columns)
    }

    /// The one number that the statement gives for the size, if that is neither of these.
    pub fn stray_size(&self, trail: &FieldTrail, shape: [usize; 2]) -> Option<u64> {
        match self.numbers(trail)[..] {
            [size] => Some(size).filter(|&size| !shape.contains(&(size as usize))),
            _ => None,
        }
    }

    /// The rows and columns that the statement gives.
    pub fn size(&self, trail: &FieldTrail) -> Option<(u64, u64)> {
        match self.numbers(trail)[..] {
            [rows, columns] => Some((rows, columns)),
            _ => None,
        }
    }

    /// Refuses a constructor whose lists are places, which would pass for rows.
    pub fn check_dense(&self) -> Result<()> {
        if has(self.lead, "sparse|csr_|csc_|coo_") {
            return Err(invalid!(
                "rows",
                "This sparse constructor lists places, not rows. Print the matrix in full, or save it as Matrix Market."
            ));
        }
        Ok(())
    }

    /// Into how many columns a list of so many entries is cut, if it is. `claims` count where the statement is silent.
    pub fn columns(&self, trail: &FieldTrail, claims: &Claims, count: u64) -> Result<Option<usize>> {
        let numbers = match self.in_r(trail) {
            Some((sizes, by_columns)) => {
                let other = |size: Option<u64>| count.checked_div(size?);
                let [rows, columns] = [sizes[0].or(other(sizes[1])), sizes[1].or(other(sizes[0]))];
                let mut both = vec![rows.unwrap_or(count), columns.unwrap_or(1)];
                both.rotate_left(usize::from(by_columns));
                both
            }
            None => self.numbers(trail),
        };
        let (rows, columns) = match numbers[..] {
            [] => {
                let mut sizes = claims.size.into_iter().chain(claims.parameters.iter().map(|&(n, k, _)| (k, n)));
                let fitting =
                    sizes.find(|&(rows, columns)| rows > 1 && columns > 1 && rows.checked_mul(columns) == Some(count));
                let unknown = past(self.lead, "Matrix(|Space(")
                    .and_then(|rest| arguments(rest).skip(1).find(|name| names(name).next() == Some(name)));
                return match (fitting, unknown) {
                    (None, Some(name)) => Err(invalid!(
                        "rows",
                        "The size {name} of this matrix is not known. Put its number in its place."
                    )),
                    _ => Ok(fitting.map(|(_, columns)| columns as usize)),
                };
            }
            [rows, columns] => (rows, columns),
            // Magma means the columns, and Sage the rows.
            [size @ (1..)] if has(self.lead, ":=|\\[") || size.saturating_mul(size) == count => (count / size, size),
            [size @ (1..)] if self.lead.contains("matrix(") => (size, count / size),
            _ => {
                return Err(invalid!(
                    "rows",
                    "Systems differ on what one number means here. Give both the number of rows and of columns."
                ));
            }
        };
        if rows.checked_mul(columns) != Some(count) {
            return Err(invalid!("rows", "A {rows} × {columns} matrix cannot have {count} entries."));
        }
        self.check_dense().map(|()| Some(columns as usize))
    }
}
