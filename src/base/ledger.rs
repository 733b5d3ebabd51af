//! What a search writes down as it goes, so that another run can go on from there.
//!
//! A search that is taken up again starts from the top, and passes over what the notes say is done. So a note that is
//! missing, or that a later release has no use for, costs only time.

use super::error::{Result, invalid};
use super::fingerprint::with_text;
use std::cell::RefCell;
use std::fmt::{Arguments, Write};
use std::rc::Rc;
use web_time::Instant;

const HEADING: &str = "cyclic-squares checkpoint ";
const VERSION: &str = "1";

/// Is part of the key of each note on unfinished work. It must change whenever the tasks of some plan come to cover
/// other words, or other cliques. Bounds and words are kept without it.
pub const PLANNING: u64 = 1;

/// A long note is written only this often, in microseconds for each of its numbers. That is some fifty times what it takes.
const PERIOD_PER_NUMBER: u128 = 4;

thread_local! {
    static OPEN: RefCell<Option<Checkpoint>> = const { RefCell::new(None) };
}

/// Where a search keeps its progress. Hand it to [`Job::keeping`](crate::Job::keeping), store its [`text`](Self::text)
/// now and then, and [`read`](Self::read) that to go on: in any build, and on any number of threads.
///
/// ```
/// use cyclic_squares::{Checkpoint, Spec, distance};
///
/// let (spec, first) = (Spec::quadratic_residue(2, 103), Checkpoint::default());
/// distance(&spec, 0).keeping(&first).finish()?;
/// let stored = first.text().unwrap();
///
/// let found = distance(&spec, 0).keeping(&Checkpoint::read(&stored)?).finish()?;
/// assert_eq!(found.lower, Some(19));
/// assert!(distance(&spec.dual(), 0).keeping(&Checkpoint::read(&stored)?).finish().is_err());
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Checkpoint(Rc<RefCell<Ledger>>);

#[derive(Debug, Default)]
struct Ledger {
    /// Each is "topic key: numbers # text". They are sorted.
    lines: Vec<String>,
    is_claimed: bool,
}

impl Checkpoint {
    /// Refuses a text that is damaged, or of a later format.
    pub fn read(text: &str) -> Result<Self> {
        let mut lines = Vec::from_iter(text.trim_end().lines().skip(1).map(String::from));
        let is_whole = lines.pop().is_some_and(|last| last == last_line(&lines));
        let why = match text.lines().next().and_then(|line| line.strip_prefix(HEADING)) {
            None => "is none of this calculator's",
            Some(version) if version != VERSION => "has a format that this release does not know",
            Some(_) if !is_whole => "is damaged or cut off",
            Some(_) => return Ok(Self(Rc::new(Ledger { lines, is_claimed: false }.into()))),
        };
        Err(invalid!("checkpoint", "This checkpoint {why}. Give another, or start without one."))
    }

    /// All that is needed to go on. `None` until a search has taken the checkpoint for its own.
    pub fn text(&self) -> Option<String> {
        let Ledger { lines, is_claimed: true } = &*self.0.borrow() else { return None };
        let mut text = format!("{HEADING}{VERSION}\n");
        lines.iter().chain([&last_line(lines)]).for_each(|line| _ = writeln!(text, "{line}"));
        Some(text)
    }

    /// Has the searches keep their notes here while `work` runs.
    pub(crate) fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Restore(Option<Checkpoint>);
        impl Drop for Restore {
            fn drop(&mut self) {
                OPEN.set(self.0.take());
            }
        }
        let _outer = Restore(OPEN.replace(Some(self.clone())));
        work()
    }
}

fn last_line(lines: &[String]) -> String {
    format!("end {}", lines.iter().fold(0, |print, line| with_text(print, line)))
}

/// Whether notes are kept at all.
pub fn is_open() -> bool {
    OPEN.with_borrow(Option::is_some)
}

/// Whether to write a note of about so many numbers now, if the last was written at this time.
pub fn is_due(last: &mut Instant, numbers: usize) -> bool {
    let is_due = is_open() && last.elapsed().as_micros() >= PERIOD_PER_NUMBER * numbers as u128;
    *last = if is_due { Instant::now() } else { *last };
    is_due
}

/// Says what the search is for, and refuses the checkpoint of any other. `print` decides that, and `subject` is the
/// same in words.
pub fn claim(print: u64, subject: Arguments) -> Result<()> {
    let (own, subject) = (Key("of", 0), subject.to_string());
    if let Some(mut note) = own.recall()
        && note.number() != print
    {
        let other = if note.text == subject { "another of that kind" } else { &note.text };
        return Err(invalid!("checkpoint", "This search is for {subject}, and the checkpoint is for {other}."));
    }
    own.note(&[print], &subject);
    own.with_line(&mut |ledger, _, _| ledger.is_claimed = true);
    Ok(())
}

/// That of a line, or else the place for it.
type Place = std::result::Result<usize, usize>;

/// The topic of a note, and a fingerprint of all that it depends on.
#[derive(Clone, Copy)]
pub struct Key(pub &'static str, pub u64);

impl Key {
    /// `work` gets the place of its line, and how that line starts.
    fn with_line(self, work: &mut dyn FnMut(&mut Ledger, Place, String)) {
        let Some(Checkpoint(ledger)) = OPEN.with_borrow(Option::clone) else { return };
        let (ledger, start) = (&mut *ledger.borrow_mut(), format!("{} {}:", self.0, self.1));
        let place = ledger.lines.partition_point(|line| *line < start);
        let is_there = ledger.lines.get(place).is_some_and(|line| line.starts_with(&start));
        work(ledger, if is_there { Ok(place) } else { Err(place) }, start);
    }

    /// `text` must be one line.
    pub fn note(self, numbers: &[u64], text: &str) {
        self.with_line(&mut |ledger, place, mut line| {
            numbers.iter().for_each(|number| _ = write!(line, " {number}"));
            if !text.is_empty() {
                _ = write!(line, " # {text}");
            }
            match place {
                Ok(place) => ledger.lines[place] = line,
                Err(place) => ledger.lines.insert(place, line),
            }
        });
    }

    pub fn recall(self) -> Option<Note> {
        let mut note = None;
        self.with_line(&mut |ledger, place, start| {
            let Ok(place) = place else { return };
            let rest = &ledger.lines[place][start.len()..];
            let (numbers, text) = rest.split_at(rest.bytes().take_while(|&byte| byte != b'#').count());
            let numbers = numbers.split_ascii_whitespace().rev().map(|number| number.parse().unwrap_or(0)).collect();
            note = Some(Note { numbers, text: text.get(2..).unwrap_or_default().into() });
        });
        note
    }

    pub fn forget(self) {
        self.with_line(&mut |ledger, place, _| _ = place.map(|place| ledger.lines.remove(place)));
    }
}

/// Its numbers are taken one by one. Past their end, all are 0.
pub struct Note {
    /// The next comes last.
    numbers: Vec<u64>,
    pub text: String,
}

impl Note {
    pub fn len(&self) -> usize {
        self.numbers.len()
    }

    pub fn is_spent(&self) -> bool {
        self.numbers.is_empty()
    }

    #[inline(never)]
    pub fn number(&mut self) -> u64 {
        self.numbers.pop().unwrap_or(0)
    }

    pub fn size(&mut self) -> usize {
        self.number() as usize
    }

    pub fn into_numbers(mut self) -> Vec<u64> {
        self.numbers.reverse();
        self.numbers
    }

    /// As [`push_list`] writes it.
    pub fn list(&mut self) -> Vec<usize> {
        (0..self.size().min(self.numbers.len())).map(|_| self.size()).collect()
    }
}

#[inline(never)]
pub fn push_list(numbers: &mut Vec<u64>, list: &[usize]) {
    numbers.push(list.len() as u64);
    numbers.extend(list.iter().map(|&number| number as u64));
}
