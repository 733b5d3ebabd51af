//! Reads one of the matrices that were found in a text of no fixed format.

use super::choice;
use super::dense::{RowReader, no_row};
use super::heading::Heading;
use super::margins::{self, read_sizes};
use crate::algebra::Element;
use crate::algebra::integers::prime_factors;
use crate::base::error::{Error, Result, invalid};
use crate::base::limits;
use crate::notation::context::claims::Role;
use crate::notation::context::naming::{Certainty, Naming};
use crate::notation::context::symbols::Symbols;
use crate::notation::context::wanted::{ReadMatrix, Wanted, check_index};
use crate::notation::finding::brackets::leaves;
use crate::notation::finding::found::{Form, Found};
use crate::notation::finding::matrices::matrices;
use crate::notation::finding::triples;
use crate::notation::scanning::cells::cells;
use crate::notation::scanning::comments::Cleaned;
use crate::notation::scanning::prompt::lead;
use crate::notation::scanning::scan::*;
use crate::notation::scanning::sizes::sizes_in;
use crate::notation::values::entries::{Entries, check_declared};

/// So many matrices may be one and the same, as when a session echoes what was typed.
const ECHOES: usize = 4;

fn read_found(cleaned: &Cleaned, all: &[Found], index: usize, wanted: Wanted) -> Result<ReadMatrix> {
    let (text, found, mut notes) = (&*cleaned.text, &all[index], Vec::new());
    // What stands before the first of such lists holds for all.
    let Heading { mut trail, mut claims, call } = Heading::new(cleaned, all, if found.is_whole { 0 } else { index });
    let is_bare = matches!(found.form, Form::Table | Form::Labelled);
    if claims.is_additive {
        return Err(invalid!(
            "rows",
            "The text gives an additive code, whose rows may be added but not scaled. Only linear codes can be read."
        ));
    } else if !is_bare {
        call.check(text, wanted.transposes, wanted.dualises)?;
    }
    if let Some(&[k, n, q]) = found.sizes.and_then(sizes_in).as_deref()
        && wanted.field.q.is_none()
        && k < n
        && (2..=65536).contains(&q)
        && prime_factors(q as u64).len() == 1
    {
        trail.take(
            Naming {
                q: Some(q as u64),
                certainty: Certainty::Statement,
                source: cited(found.top()),
                ..Naming::default()
            },
            true,
        );
    }
    trail.take_elements(found.body);
    let (naming, field) = (&trail.current, wanted.field.settle(&trail.current, "rows", &mut notes)?.field());
    let (mut symbols, storage) = (Symbols::new(&field, naming, !is_bare), claims.storage.clone().unwrap_or_default());
    if has(&storage, "diagonal|permutation") {
        return Err(invalid!(
            "rows",
            "Octave has saved this as a {}, without its rows. Save full(…) of it.",
            storage.trim()
        ));
    }
    let mut is_sized = false;
    let entries = if found.form == Form::Triples || has(&storage, "sparse") {
        triples::read(text, found.body, claims.size, &mut symbols, &mut notes)?
    } else {
        let is_flat = found.form == Form::Enclosed
            && !found.body.contains(';')
            && (found.is_whole || !ends_with(call.lead.trim_end(), "[{"));
        let count = || cells(found.body).count() as u64;
        let columns = if is_flat { call.columns(&trail, &claims, count())? } else { None };
        if matches!(found.form, Form::Rows { .. }) && ends_with(call.lead.trim_end(), "(") {
            call.check_dense()?;
        }
        let mut reader = RowReader::new(text, symbols, claims.has_exponents, columns.is_some());
        let (entries, sizes) = reader.read(found)?;
        if let Some(line) = sizes {
            is_sized = true;
            notes.push(
                read_sizes(line, &entries, field.q(), wanted.dualises, &mut claims)
                    .map_err(|error| at(text, line, error))?,
            );
        }
        symbols = reader.symbols;
        columns.into_iter().try_fold(entries, Entries::in_rows_of)?
    };
    notes.extend(symbols.notes());
    if all.len() == 1 {
        notes.extend(margins::of_title(text, found, &entries, &symbols));
    }
    if is_bare {
        margins::of_margins(found, &entries, is_sized, &mut notes);
    }
    Ok(ReadMatrix { claims, ..ReadMatrix::new(field.clone(), entries, notes) })
}

/// The zero code or the whole space, which GAP, Magma and Sage build without a row.
fn read_rowless(cleaned: &Cleaned, wanted: Wanted) -> Result<ReadMatrix> {
    let text = &*cleaned.text;
    let Some(call) = past(foot(text), "NullCode(|ZeroCode(|WholeSpaceCode(|UniverseCode(|matrix(F, 0,") else {
        let cause = match lines(text)
            .find(|line| has(line, "dense matrix over|matrix over GF|sparse matrix over|sparse array"))
        {
            Some(line) => {
                invalid!("rows", "{} gives the size of a matrix, but not its entries. Print it in full.", cited(line))
            }
            None if !cleaned.comments.is_empty() && text.trim().is_empty() => {
                invalid!("rows", "All of this text is in comments. Remove the comment signs before the rows.")
            }
            None => no_row(),
        };
        return Err(cause);
    };
    let (_, columns) = check_declared(1, arguments(call).find_map(number).map_or(0, |(n, _)| n))?;
    let (Heading { trail, mut claims, .. }, mut notes) =
        (Heading::new(cleaned, &[Found::new(&call[..0], Form::Table)], 0), Vec::new());
    let field = wanted.field.settle(&trail.current, "rows", &mut notes)?.field();
    claims.size = None;
    if has(foot(text), "WholeSpaceCode(|UniverseCode(") {
        claims.role = Role::Checks;
    }
    Ok(ReadMatrix { claims, ..ReadMatrix::new(field, Entries::dense(vec![Element::ZERO; columns], columns), notes) })
}

/// The lists of a run one by one, if each holds all entries of a matrix, as in `[M![…], M![…]]`.
fn whole_lists<'a>(cleaned: &'a Cleaned, run: Found<'a>) -> Option<Vec<Found<'a>>> {
    let lead = lead(before(&cleaned.text, run.top()));
    let (rows, columns) =
        (has(lead, "!|mat") || lead.contains('|')).then(|| Heading::new(cleaned, &[run], 0).claims.size)??;
    let is_whole = rows > 1 && rows.checked_mul(columns) == Some(run.shape(&cleaned.text).1 as u64);
    is_whole.then(|| {
        leaves(run.body)
            .take(limits::MATRICES as usize)
            .map(|leaf| Found { is_whole: true, ..Found::new(leaf, Form::Enclosed) })
            .collect()
    })
}

pub fn read_free(cleaned: &Cleaned, wanted: Wanted) -> Result<ReadMatrix> {
    let text = &*cleaned.text;
    if ["⎡⎡", "⎢⎢", "↪"].iter().any(|sign| text.contains(sign)) {
        return Err(invalid!(
            "rows",
            "This drawing has several matrices side by side, or one in stripes. Print the matrix as a list."
        ));
    }
    let has_generator = wanted.field.q.is_some_and(|q| q > 2) || has(text, "GF(|o1");
    let mut all = matrices(cleaned, has_generator, false)?;
    if let [found @ Found { form: Form::Rows { .. }, .. }] = all[..] {
        all = whole_lists(cleaned, found).unwrap_or(all);
    }
    let blocks = if let [only] = all[..] { only.blocks } else { 1 };
    let parts = if blocks > 1 { matrices(cleaned, has_generator, true)? } else { Vec::new() };
    if blocks > 1 && wanted.index.is_none() {
        let mut read = read_found(cleaned, &all, 0, wanted)?;
        read.notes.push(format!("Blank lines or comments part its rows into {blocks} blocks, which were read as one matrix. To take one of them, give its index."));
        return Ok(ReadMatrix { choices: choice::offers(cleaned, &parts), ..read });
    } else if blocks > 1 {
        all = parts;
    }
    let (count, read) = (all.len(), |index| read_found(cleaned, &all, index, wanted));
    let with_choices = |error: Error| error.with_offers(choice::offers(cleaned, &all));
    match (count, wanted.index) {
        (0, _) => read_rowless(cleaned, wanted),
        (1, index) => read(check_index(index, 1)?),
        (_, Some(_)) => {
            let index = check_index(wanted.index, count).map_err(with_choices)?;
            let mut chosen = read(index).map_err(with_choices)?;
            chosen.notes.insert(0, format!("It is number {index} of the {count} matrices here, counted from 0."));
            Ok(ReadMatrix { choices: choice::offers(cleaned, &all), ..chosen })
        }
        (_, None) => {
            let is_echo = |first: &ReadMatrix| {
                (1..count).all(|index| {
                    read(index).is_ok_and(|other| other.entries == first.entries && other.field == first.field)
                })
            };
            if let Some(Ok(mut first)) = (count <= ECHOES).then(|| read(0))
                && is_echo(&first)
            {
                first.notes.push(format!("The same matrix stands here {count} times."));
                return Ok(first);
            }
            let between = cleaned
                .text
                .get(offset(&cleaned.text, all[0].body) + all[0].body.len()..offset(&cleaned.text, all[1].body));
            let is_doubtful = between.is_some_and(|between| between.trim().is_empty());
            let advice = if is_doubtful { " If they are one, remove the lines between them." } else { "" };
            Err(with_choices(choice::unchosen(count, advice)))
        }
    }
}
