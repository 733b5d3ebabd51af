//! Reads one of the matrices that were found in a text of no fixed format.

use super::choice;
use super::dense::{RowReader, no_row};
use super::effects::{check_changes, doubt_field, doubt_script};
use super::heading::Heading;
use super::listed::{Listed, POSITIONS};
use super::margins::{doubt_margins, doubt_title, read_sizes};
use crate::algebra::integers::prime_factors;
use crate::algebra::{Element, Field};
use crate::base::doubt::{Remarks, explained};
use crate::base::error::{Error, ErrorCode, Offer, Result, invalid};
use crate::base::limits;
use crate::notation::context::claims::{Hint, Role};
use crate::notation::context::naming::{Certainty, Naming};
use crate::notation::context::symbols::Symbols;
use crate::notation::context::wanted::{ReadMatrix, Wanted, check_index};
use crate::notation::finding::blocks::Blanks;
use crate::notation::finding::brackets::leaves;
use crate::notation::finding::found::{Form, Found};
use crate::notation::finding::line::is_binary;
use crate::notation::finding::matrices::matrices;
use crate::notation::finding::triples;
use crate::notation::scanning::*;
use crate::notation::values::entries::{Entries, EntryForm, check_declared};
use std::cell::OnceCell;

/// So many matrices may be one and the same, as when a session echoes what was typed.
const ECHOES: usize = 4;

/// One of the matrices in a text, while it is being read.
struct Chosen<'a> {
    text: &'a str,
    found: &'a Found<'a>,
    heading: Heading<'a>,
    wanted: Wanted<'a>,
    remarks: Remarks,
}

impl<'a> Chosen<'a> {
    fn field(&mut self) -> Result<Field> {
        let Self { text, found, heading: Heading { trail, claims, call, audit, .. }, wanted, remarks } = self;
        check_changes(text, call, &audit.own, *wanted)?;
        if let Some(&[k, n, q]) = found.sizes.and_then(sizes_in).as_deref()
            && wanted.field.q.is_none()
            && k < n
            && (2..=65536).contains(&q)
            && prime_factors(q as u64).len() == 1
        {
            let source = cited(found.top());
            trail
                .take(Naming { q: Some(q as u64), certainty: Certainty::Statement, source, ..Naming::default() }, true);
        }
        trail.take_elements(found.body);
        let size = wanted.field.settle(&trail.current, "rows", remarks)?;
        doubt_field(&audit.own, size, trail, wanted.field, remarks);
        if claims.is_additive && size.p == 2 && size.e > 1 {
            let text = "The text gives an additive code, whose rows may be added but not scaled. Only linear codes can be read.";
            if wanted.field.q.is_none() || has(call.lead, "AdditiveCode") {
                return Err(invalid!("rows", "{text}"));
            }
            remarks.doubt(text.into(), Vec::new());
        }
        Ok(size.field())
    }

    /// The rows as they stand, and whether a line above them gives their size.
    fn dense(&mut self, symbols: &mut Symbols<'a>) -> Result<(Entries, bool)> {
        let Self { text, found, heading: Heading { trail, claims, call, is_flat, .. }, wanted, remarks } = self;
        let columns = if *is_flat { call.columns(trail, claims, cells(found.body).count() as u64)? } else { None };
        if matches!(found.form, Form::Rows { .. }) && ends_with(call.lead.trim_end(), "(") {
            call.check_dense()?;
        }
        let mut reader = RowReader::new(text, symbols.clone(), claims.has_exponents, columns.is_some());
        let (mut entries, sizes) = reader.read(found)?;
        if let Some(line) = sizes {
            let note = read_sizes(line, &entries, symbols.field.q(), wanted.parity_check == Some(true), claims);
            remarks.note(note.map_err(|error| at(text, line, error))?);
        }
        *symbols = reader.symbols;
        entries = columns.into_iter().try_fold(entries, Entries::in_rows_of)?;
        if let Some(size) = call.stray_size(trail, [entries.height, entries.columns]) {
            let text = format!("Its constructor gives the size {size}, which fits neither the rows nor the columns.");
            remarks.doubt(text, Vec::new());
        }
        Ok((if *is_flat && call.lists_columns(trail) { entries.transposed() } else { entries }, sizes.is_some()))
    }

    /// Rows of bits or of positions: as the spec asks, or else since `refusal` keeps them from being read as they stand.
    fn listed(&mut self, form: std::result::Result<EntryForm, Error>) -> Result<Entries> {
        let Self { text, found, heading: Heading { claims, .. }, wanted, remarks } = self;
        let claimed = claims.parameters.iter().rev().find(|claim| claim.2).map(|claim| claim.0);
        let listed = Listed { text, found, length: claims.length.or(claimed) };
        // The size in a declaration is that of the lists.
        claims.size = None;
        let refusal = match form {
            Ok(form) => return listed.read(form, remarks),
            Err(refusal) => refusal,
        };
        let literal = cells(found.body).next().and_then(literal_digits);
        if let Some(((base, _), Ok(entries))) = literal.map(|literal| (literal, listed.read(EntryForm::Bits, remarks)))
        {
            let may_be_elements = base > 2 && wanted.field.q.is_none() && entries.columns <= 16;
            let others = Vec::from_iter(may_be_elements.then(|| Offer::q(1 << entries.columns)));
            let text = format!("Each number was taken for a row of {} bits, the highest first.", entries.columns);
            remarks.add(!others.is_empty(), text, others);
            return Ok(entries);
        }
        let mut offers = [listed.offers(&POSITIONS), listed.offers(&[EntryForm::Bits])].concat();
        if wanted.parity_check.is_none() && claims.role == Role::CalledChecks {
            offers.iter_mut().for_each(|offer| offer.changes.parity_check = Some(true));
        }
        Err(refusal.with_offers(offers))
    }

    fn entries(&mut self, field: &'a Field, is_alone: bool) -> Result<Entries> {
        let (text, found, form) = (self.text, self.found, self.wanted.form);
        let mut symbols = Symbols::new(field, &self.heading.trail, found.body, !found.is_bare());
        let storage = self.heading.claims.storage.clone().unwrap_or_default();
        symbols.form = form;
        if has(&storage, "diagonal|permutation") {
            let kind = storage.trim();
            return Err(invalid!("rows", "Octave has saved this as a {kind}, without its rows. Save full(…) of it."));
        }
        let (entries, is_sized) = match form {
            _ if found.form == Form::Triples || has(&storage, "sparse") => {
                (triples::read(text, found.body, self.heading.claims.size, &mut symbols, &mut self.remarks)?, false)
            }
            Some(form @ (EntryForm::Bits | EntryForm::Positions | EntryForm::PositionsFromOne)) => {
                return self.listed(Ok(form));
            }
            _ => match self.dense(&mut symbols) {
                Err(refusal) if field.q() == 2 && refusal.code == ErrorCode::Invalid && has_numbers(found.body) => {
                    return self.listed(Err(refusal));
                }
                outcome => outcome?,
            },
        };
        symbols.remark(&mut self.remarks);
        if let Some(n) =
            self.heading.claims.length.filter(|&n| form.is_none() && !is_sized && n > entries.columns as u64)
        {
            let offers = Listed { text, found, length: Some(n) }.offers(&POSITIONS);
            let text = format!(
                "The text gives length {n}, but the rows have {} entries. They may list positions.",
                entries.columns
            );
            (!offers.is_empty()).then(|| self.remarks.doubt(text, offers));
        }
        // Entries that are written as powers are what such a title speaks of.
        self.heading.claims.hints.retain(|hint| hint.0 != Hint::Exponents || names(head(found.body)).next().is_none());
        if is_alone {
            doubt_title(text, found, &entries, &symbols, &mut self.remarks);
        }
        if found.is_bare() && form.is_none() {
            doubt_margins(text, found, &entries, field, is_sized, &mut self.remarks);
        }
        Ok(entries)
    }
}

/// Whether some entries are more than bits.
fn has_numbers(body: &str) -> bool {
    !is_binary(body) || has(body, "0x|0b")
}

fn read_found(cleaned: &Cleaned, all: &[Found], index: usize, wanted: Wanted) -> Result<ReadMatrix> {
    let (text, found, field) = (&*cleaned.text, &all[index], OnceCell::new());
    // What stands before the first of such lists holds for all.
    let heading = Heading::new(cleaned, all, if found.is_whole { 0 } else { index });
    let mut chosen = Chosen { text, found, heading, wanted, remarks: Remarks::default() };
    let outcome = chosen.field().and_then(|own| chosen.entries(field.get_or_init(|| own), all.len() == 1));
    let Chosen { heading: Heading { claims, audit, .. }, mut remarks, .. } = chosen;
    let entries = outcome.map_err(|error| explained(error, &remarks.doubts))?;
    let field = field.get().expect("entries have a field").clone();
    doubt_script(&audit, &entries, &field, wanted, &mut remarks);
    Ok(ReadMatrix { claims, ..ReadMatrix::new(field, entries, remarks) })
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
    let (Heading { trail, mut claims, .. }, mut remarks) =
        (Heading::new(cleaned, &[Found::new(&call[..0], Form::Table)], 0), Remarks::default());
    let field = wanted.field.settle(&trail.current, "rows", &mut remarks)?.field();
    claims.size = None;
    if has(foot(text), "WholeSpaceCode(|UniverseCode(") {
        claims.role = Role::Checks;
    }
    Ok(ReadMatrix { claims, ..ReadMatrix::new(field, Entries::dense(vec![Element::ZERO; columns], columns), remarks) })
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
    let find = |blanks| matrices(cleaned, has_generator, blanks);
    let mut all = find(Blanks::Weigh)?;
    if let [found @ Found { form: Form::Rows { .. }, .. }] = all[..] {
        all = whole_lists(cleaned, found).unwrap_or(all);
    }
    if matches!(all[..], [Found { blocks: 2.., .. }]) {
        all = find(Blanks::Part)?;
    }
    let (count, read) = (all.len(), |index| read_found(cleaned, &all, index, wanted));
    let with_choices = |error: Error| error.with_offers(choice::offers(cleaned, &all));
    match (count, wanted.index) {
        (0, _) => return read_rowless(cleaned, wanted),
        (1, index) => return read(check_index(index, 1)?),
        (_, Some(_)) => {
            let index = check_index(wanted.index, count).map_err(with_choices)?;
            let mut chosen = read(index).map_err(with_choices)?;
            let note = format!("It is number {index} of the {count} matrices here, counted from 0.");
            chosen.remarks.notes.insert(0, note);
            return Ok(ReadMatrix { choices: choice::offers(cleaned, &all), ..chosen });
        }
        (_, None) => {}
    }
    let is_echo = |first: &ReadMatrix| {
        (1..count)
            .all(|index| read(index).is_ok_and(|other| other.entries == first.entries && other.field == first.field))
    };
    if let Some(Ok(mut first)) = (count <= ECHOES).then(|| read(0))
        && is_echo(&first)
    {
        first.remarks.note(format!("The same matrix stands here {count} times."));
        return Ok(first);
    }
    let joined = if all[0].is_whole { Vec::new() } else { find(Blanks::Join)? };
    let [only] = joined[..] else { return Err(with_choices(choice::unchosen(count))) };
    let is_apart = |other: &&Found| !only.body.as_bytes().as_ptr_range().contains(&other.body.as_ptr());
    let mut read = read_found(cleaned, &[only], 0, wanted).map_err(with_choices)?;
    if let blocks @ 2.. = only.blocks {
        let text =
            format!("Blank lines or comments part its rows into {blocks} blocks, which were read as one matrix.");
        read.remarks.doubt(text, choice::offers(cleaned, &all));
    } else if let Some(row) = all.iter().filter(is_apart).find(|other| is_binary(other.body)) {
        let text = format!("{} could be a matrix too, but was passed over.", cited(row.body));
        read.remarks.doubt(text, choice::offers(cleaned, &all));
    }
    Ok(read)
}
