//! Matrices in brackets: nested lists, the rows that Magma, Sage, Oscar and PARI print, and Matlab's `[1 0; 0 1]`.
//!
//! A leaf is a pair of brackets with no other in it. Leaves that follow one another are the rows of one matrix.

use super::found::{ABRIDGED, Emit, Form, Found, Fragment, check_matrix_count};
use super::line::{Line, announces_list, classify, is_binary, is_digits, is_empty, is_sizes, names_set, width};
use super::table;
use super::triples::value_after;
use crate::base::error::{Error, Result, too_large};
use crate::base::text::quoted;
use crate::notation::context::systems::{Meaning, is_field_name, meaning};
use crate::notation::scanning::*;

const DEEPEST: usize = 256;

/// The leaf that opens at this place, with its brackets. `Err` if it is never closed.
fn leaf_at(text: &str, start: usize) -> std::result::Result<Option<&str>, ()> {
    let (bytes, mut calls) = (text.as_bytes(), 0);
    for place in start + 1..bytes.len() {
        match bytes[place] {
            b'[' | b'(' | b'{' if opens_group(text, place) => return Ok(None),
            b'[' | b'(' | b'{' => calls += 1,
            b']' | b')' | b'}' if calls > 0 => calls -= 1,
            b']' | b')' | b'}' => return Ok(Some(&text[start..=place])),
            _ => {}
        }
    }
    Err(())
}

/// What is between the brackets, without the field that Magma may name before a bar.
fn inside(leaf: &str) -> &str {
    let inner = &leaf[1..leaf.len() - 1];
    let universe = Some(inner.trim_start())
        .filter(|start| start.starts_with(|c: char| c.is_ascii_uppercase()))
        .map(|start| until(head(start), "|"));
    match universe.filter(|universe| cells(universe).count() == 1 && !is_entry(universe.trim(), true)) {
        Some(universe) => after(inner, universe).strip_prefix('|').unwrap_or(inner),
        None => inner,
    }
}

/// Whether a line with brackets in it holds no matrix.
pub fn is_title(line: &str, has_generator: bool) -> bool {
    let start = skip(head(line), "\u{feff}\"");
    if opens_with(start, "[(") && parameters(&start[usize::from(start.starts_with("[["))..]).is_some() {
        let rest = after(start, until(start, "])"));
        if !has(rest, "[|where") && (has(rest, "]_") || names(rest).next().is_some()) {
            return true;
        }
    }
    if announces_list(line) && balance(line) == 0 || starting(start, "codeword:").is_some() {
        return true;
    }
    let is_value = has(line, "=") && ends_with(strip(line, ";"), "]");
    let is_leaf = is_value || opens_with(start, "[") && (balance(line) != 0 || ends_with(strip(line, ",;"), "]"));
    let is_operand = |(place, _): (usize, &str)| {
        let start = line[..place].trim_end();
        let is_r =
            start.ends_with("(c") || start.ends_with("<- c") || start.ends_with('c') && start.contains("matrix(");
        ends_with(start, "[({,!\\=|") || is_r || start.ends_with("\":")
    };
    let opens_matrix =
        is_leaf || head(line).match_indices(['[', '(', '{']).any(is_operand) || ends_with(line.trim_end(), "[({");
    !opens_matrix
        && (balance(line) == 0 || !has(line, "[|{") && !ends_with(line.trim_end(), ",|)"))
        && names(head(line)).next().is_some()
        && classify(line, has_generator) == Line::Title
}

/// Whether a leaf under a printed row is something else that Magma prints: a vector, or a sequence.
fn is_other_object(row: &str, leaf: &str) -> bool {
    let is_sequence = leaf.starts_with("[ ") && (leaf.contains('<') || arguments(&leaf[1..]).nth(1).is_some());
    !row.contains(',') && (row[..1] != leaf[..1] || is_sequence)
}

/// Without a list such as `I = [0, 1, 3]` that is a title above the rows, and not the first of them.
pub fn without_title<'a>(text: &'a str, found: Found<'a>) -> Found<'a> {
    let lead = (found.form == Form::Rows { column: None }).then(|| lead(before(text, found.body)));
    let Some(lead) = lead.filter(|lead| ends_with(lead.trim_end(), "=")) else { return found };
    let mut rows = leaves(found.body);
    let (Some(list), Some(row)) = (rows.next(), rows.next()) else { return found };
    let ascends = !is_binary(list) && cells(head(list)).map(integer).is_sorted_by(|a, b| a.is_some() && a < b);
    let is_set = ascends && (names_set(lead) || names(lead).last().is_some_and(|name| is_among(name, "D S T Z")));
    let is_unlike = list.contains(',') && (names_set(lead) || !row.contains(',') && !is_binary(list));
    let is_title = (is_set || is_unlike) && before(after(text, list), row).trim().is_empty();
    if is_title { Found { body: &found.body[offset(found.body, row)..], ..found } } else { found }
}

/// The leaves that have been joined so far.
#[derive(Clone, Copy)]
struct JoinedLeaves<'a> {
    found: Found<'a>,
    last: &'a str,
    /// Whether it may take another leaf as a row.
    is_open: bool,
}

/// Goes through the lines with brackets, in their order.
pub struct Brackets<'a> {
    text: &'a str,
    /// Where the brackets that are open stand.
    open: Vec<usize>,
    run: Option<JoinedLeaves<'a>>,
    /// Where the text since the last leaf starts.
    since: usize,
    /// That leaf, if it did not look like a row.
    rejected: Option<&'a str>,
}

impl<'a> Brackets<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, open: Vec::new(), run: None, since: 0, rejected: None }
    }

    /// The innermost bracket that is open.
    pub fn enclosing(&self) -> Option<u8> {
        self.open.last().map(|&place| self.text.as_bytes()[place])
    }

    pub fn is_in_run(&self) -> bool {
        self.run.is_some()
    }

    /// Ends the matrix that is being gathered.
    pub fn close(&mut self, found: &mut Vec<Found<'a>>) {
        found.extend(self.run.take().map(|run| run.found));
    }

    fn never_closed(&self, place: usize) -> Error {
        refusal_at(self.text, &self.text[place..=place], "This bracket is never closed, so rows may be missing.")
    }

    pub fn finish(mut self, found: &mut Vec<Found<'a>>) -> Result<()> {
        self.close(found);
        // A bracket that a remark after the last matrix leaves open does no harm.
        let last = found.last().map_or(usize::MAX, |found| offset(self.text, found.body));
        self.open.iter().rfind(|&&place| place <= last).map_or(Ok(()), |&place| Err(self.never_closed(place)))
    }

    /// Reads to the end of the line that starts at `place`, or of the line on which its last leaf ends.
    pub fn read_line(&mut self, mut place: usize, found: &mut Vec<Found<'a>>) -> Result<usize> {
        let (text, bytes) = (self.text, self.text.as_bytes());
        while place < bytes.len() && bytes[place] != b'\n' && bytes[place] != b'\r' {
            if matches!(bytes[place], b'[' | b'(' | b'{') {
                let leaf = if opens_group(text, place) {
                    leaf_at(text, place).map_err(|()| self.never_closed(place))?
                } else {
                    None
                };
                if let Some(leaf) = leaf {
                    self.since = self.take(leaf, found)?;
                    place = self.since;
                    check_matrix_count(found)?;
                    continue;
                } else if self.open.len() == DEEPEST {
                    return Err(too_large!("rows", "Brackets are nested more than {DEEPEST} deep."));
                }
                self.open.push(place);
            } else if matches!(bytes[place], b']' | b')' | b'}') {
                self.open.pop();
            }
            place += 1;
        }
        Ok(place)
    }

    /// Whether a leaf is one more row, with this between it and the last.
    fn continues(&self, gap: &str, leaf: &str) -> Result<bool> {
        if gap.bytes().all(|byte| matches!(byte, b' ' | b',' | b'\n' | b'\r' | b'\t' | b';' | b'"' | b'\\')) {
            return Ok(true);
        }
        let stray = cells(gap).next().unwrap_or_default();
        if !self.open.is_empty() && !has(gap, "[|]|{|}|(|)|:|=") && (is_entry(stray, true) || has(stray, "..|…")) {
            let outside =
                format!("{} stands outside the rows of the matrix. Remove it, or put it in a row.", quoted(stray));
            return Err(refusal_at(self.text, stray, if has(stray, "..|…") { ABRIDGED } else { &outside }));
        }
        let is_known = |name| {
            after(gap, name).trim_start().starts_with('!')
                || is_field_name(name)
                || matches!(meaning(name), Some(Meaning::Holds(_) | Meaning::Module | Meaning::Field | Meaning::Type))
        };
        let is_wrapper = gap.len() < 80
            && (has(gap, "vector|array|codeword|!") || gap.ends_with('c'))
            && !has(gap, "[|]|{|}|=|;|matrix|-|+|*|~")
            && names(gap).all(is_known)
            && gap.contains(',');
        let is_clause = starting(gap.trim_start(), "where ").is_some() && ends_with(gap.trim_end(), ",");
        Ok((is_wrapper || is_clause) && !leaf.contains(';') || is_empty(gap) && !has(gap, "[|]|{|}|(|)"))
    }

    /// Returns the place at which to read on.
    fn take(&mut self, leaf: &'a str, found: &mut Vec<Found<'a>>) -> Result<usize> {
        let (text, inner, rest) = (self.text, inside(leaf), after(self.text, leaf));
        let (gap, end) = (&text[self.since..offset(text, leaf)], text.len() - rest.len());
        if let Some(value) = value_after(leaf, rest) {
            match &mut self.run {
                Some(run) if run.found.form == Form::Triples && is_empty(gap) => {
                    run.found.body = spanning(text, run.found.body, value)
                }
                _ => self.start(Found::new(spanning(text, leaf, value), Form::Triples), found),
            }
            return Ok(offset(text, value) + value.len());
        }
        if let Some(run) = self.run.filter(|run| run.is_open && run.found.form != Form::Triples)
            && !inner.contains(';')
            && !(self.open.is_empty() && is_other_object(run.last, leaf))
            && self.continues(gap, leaf)?
        {
            // As in "[7, 4, 3]" above the rows.
            let is_heading = run.found.form == Form::Enclosed
                && self.open.is_empty()
                && parameters(run.last).is_some()
                && is_sizes(run.last, inner);
            let joined =
                Found { body: spanning(text, run.found.body, leaf), form: Form::Rows { column: None }, ..run.found };
            let found =
                if is_heading { Found { sizes: Some(run.last), ..Found::new(leaf, Form::Enclosed) } } else { joined };
            self.run = Some(JoinedLeaves { found, last: leaf, is_open: true });
            return Ok(end);
        }
        self.close(found);
        let (sample, rejected) = (|| cells(head(inner)), self.rejected.replace(leaf));
        let has_one_name = names(head(inner)).all(|name| name.len() <= 5 && Some(name) == names(inner).next());
        let is_data = sample().next().is_some()
            && (classify(head(inner), true) != Line::Title || has_one_name)
            && sample().any(|cell| is_entry(cell, true) || has(cell, "^|+") || is_digits(cell));
        let is_range = sample().count() <= 3 && has(inner, "..|:") && !has(inner, "...");
        let lead = lead(gap);
        let is_argument = has(foot(lead), "shape|size=|size(") || starting(rest.trim_start(), "=|:=").is_some();
        let is_coefficients = has(lead, "pol|modulus") && has(lead, "(|!") && !has(lead, "matrix");
        let is_short = sample().count() == 1
            && !has(foot(gap), "[|{|(")
            && !ends_with(lead.trim_end(), "=")
            && inner.trim().len() < 3
            && names(lead).chain(names(first_line(head(rest)).0)).next().is_some();
        if opens_with(inner.trim_start(), "<") {
            // Magma prints a weight distribution as pairs.
            if until(inner, ">").matches(',').count() > 1 {
                self.start(Found::new(inner, Form::Triples), found);
            }
        } else if is_data && !is_range && !is_argument && !is_coefficients && !is_short {
            let opening = self.open.last().filter(|&&place| place >= self.since && text.as_bytes()[place] == b'[');
            if let Some(before) =
                opening.map(|&place| before(&text[place + 1..], leaf)).filter(|before| !has(before, ",|("))
            {
                self.continues(before, leaf)?;
            }
            // A first row that is full of slips is still one.
            let first = rejected.filter(|&row| {
                is_empty(gap)
                    && !has(gap, "[|]|(|)|{|}")
                    && cells(inside(row)).count() == cells(inner).count()
                    && row[..1] == leaf[..1]
            });
            self.start(
                first.map_or(Found::new(leaf, Form::Enclosed), |first| {
                    Found::new(spanning(text, first, leaf), Form::Rows { column: None })
                }),
                found,
            );
        }
        Ok(end)
    }

    fn start(&mut self, first: Found<'a>, found: &mut Vec<Found<'a>>) {
        self.close(found);
        self.rejected = None;
        self.run = Some(JoinedLeaves { found: first, last: first.body, is_open: !first.body.contains(';') });
    }
}

/// Where on its line a leaf starts, if that is within a terminal's width.
pub fn column_of(text: &str, part: &str) -> u32 {
    before(text, part).bytes().rev().take(1024).take_while(|&byte| byte != b'\n' && byte != b'\r').count() as u32
}

/// The leaves of a run.
pub fn leaves(body: &str) -> impl Iterator<Item = &str> {
    let (bytes, mut place) = (body.as_bytes(), 0);
    std::iter::from_fn(move || {
        while place < bytes.len() {
            let opens = matches!(bytes[place], b'[' | b'(' | b'{') && opens_group(body, place);
            if let Some(Ok(Some(leaf))) = opens.then(|| leaf_at(body, place)) {
                place += leaf.len();
                return Some(leaf);
            }
            place += 1;
        }
        None
    })
}

pub fn rows<'a>(text: &'a str, body: &'a str, column: Option<u32>, emit: Emit<'a, '_>) -> Result<()> {
    let is_own = |row: &&str| !is_empty(row) && column.is_none_or(|column| column == column_of(text, row));
    leaves(body).map(inside).filter(is_own).try_for_each(|row| emit(Fragment::Row(row)))
}

/// The rows in a leaf that stands alone.
pub fn enclosed<'a>(text: &'a str, leaf: &'a str, q: usize, emit: Emit<'a, '_>) -> Result<()> {
    let (inner, lead) = (inside(leaf), lead(before(text, leaf)));
    // As in {1011, 0110}: strings of digits that are too long to be entries.
    let length = cells(inner).next().map_or(0, str::len);
    let is_word = |word: &str| word.len() == length && skip(word, "0123456789").is_empty();
    let is_nested = ends_with(lead.trim_end(), "[{") && !inner.contains(';');
    // Magma wraps a long row.
    let (top, below) = first_line(inner);
    let is_wrapped = top.len() >= 56
        && lead.trim().is_empty()
        && !inner.contains(';')
        && lines(below).last().is_some_and(|last| width(last) != width(top));
    let has_words = q <= 10 && length >= 3 && inner.split(',').all(|word| is_word(word.trim_matches(is_filler)));
    // As in SAS's {1 0 1, 0 1 1}.
    let has_comma_rows = || {
        let columns = cells(until(inner, ",")).count();
        columns > 1
            && inner.contains(',')
            && !inner.contains([';', '(', '|'])
            && !opens_with(leaf, "(")
            && inner.split(',').all(|row| cells(row).count() == columns && !row.trim().contains('\n'))
    };
    if !is_nested && (has_words || has_comma_rows()) {
        inner.split(',').try_for_each(|word| emit(Fragment::Row(word)))
    } else if is_nested
        || is_wrapped
        || opens_with(leaf, "(") && !inner.contains(';') && lead.trim().is_empty() && top.len() >= 56
    {
        emit(Fragment::Row(inner))
    } else {
        table::pieces(inner, q, true, emit)
    }
}
