//! The statements of a script, with a mark in the place of each matrix, and the pieces that they consist of. The signs of
//! all systems are evened out here: `=` assigns, `,` parts, and LaTeX's layout is gone.

use crate::notation::scanning::*;

/// Stands for the entries that are read. Like `OTHER`, it is no character that a text may hold.
pub const OWN: char = '\u{fdd0}';
/// Stands for any other matrix or polynomial.
pub const OTHER: char = '\u{fdd1}';

const LAYOUT: &str = "left right big bigl bigr Big Bigl Bigr bigg Bigg middle quad qquad displaystyle mathbf mathrm \
    mathsf mathcal mathbb boldsymbol bm bf text textbf small footnotesize scriptsize tiny nonumber langle rangle";
/// These take their arguments with them.
const ENVIRONMENTS: &str = "begin end label tag setlength arraycolsep";
const SIGNS: [(&str, char); 8] =
    [(":=", '='), ("<-", '='), ("=>", '='), ("->", '='), ("≔", '='), ("|", ','), ("&", ' '), ("**", '^')];

/// Whether a line is a label, or has so many words in a row, and is no code.
pub fn is_prose(line: &str, words: usize) -> bool {
    let mut count = 1;
    let is_enough = |(first, second)| {
        count = if before(after(line, first), second) == " " { count + 1 } else { 1 };
        count >= words
    };
    !line.contains('"')
        && (line.trim_end().ends_with(':') || names(head(line)).zip(names(head(line)).skip(1)).any(is_enough))
}

struct Splitter<'a> {
    statement: String,
    /// Where its last line starts.
    line: usize,
    /// The brackets that are open, each with whether it is that of a call.
    open: Vec<(char, bool)>,
    visit: &'a mut dyn FnMut(&str),
}

impl Splitter<'_> {
    fn end_statement(&mut self) {
        let statement = unprompted(self.statement.trim());
        if !statement.is_empty() {
            (self.visit)(statement);
        }
        self.statement.clear();
        self.line = 0;
    }

    fn end_line(&mut self, below: &str) {
        let (line, last) = (&self.statement[self.line..], self.statement.trim_end());
        let goes_on = || {
            (last.ends_with('=') || ends_with(last, "*+-!@") && line.contains('=')) && !is_decorated(line)
                || opens_with(below, "^=") && !below.starts_with("==")
                || below.strip_prefix('.').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        };
        match self.open.last() {
            None if !goes_on() => return self.end_statement(),
            Some((_, false)) if last.ends_with([OWN, OTHER]) => self.statement.push(','),
            // A title may leave a bracket open.
            Some(('(', false))
                if self.open.len() == 1
                    && balance(line) == 1
                    && !line.contains([OWN, OTHER])
                    && names(line.rsplit('(').next().unwrap_or(line)).next().is_some() =>
            {
                self.open.clear();
                return self.end_statement();
            }
            // As between the codes that Magma lists.
            Some((_, false)) if is_prose(line, 2) && balance(line) == 0 && !line.contains([OWN, OTHER]) => {
                self.statement.truncate(self.line)
            }
            _ => self.statement.push(' '),
        }
        self.line = self.statement.len();
    }

    /// Returns what follows the command whose backslash has been passed.
    fn command<'t>(&mut self, text: &'t str) -> &'t str {
        let (name, mut rest) = text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());

        self.statement.push(' ');
        if is_among(name, ENVIRONMENTS) {
            while let Some(inner) = rest.trim_start_matches(' ').strip_prefix('{') {
                rest = after(inner, argument(inner)).strip_prefix('}').unwrap_or(inner);
            }
        } else if is_among(name, LAYOUT) {
            rest = rest.strip_prefix('.').unwrap_or(rest);
        } else {
            self.statement += name;
            rest = rest.strip_prefix(|c| name.is_empty() && ",;:!\\".contains(c)).unwrap_or(rest);
        }
        rest
    }

    fn read(&mut self, mut text: &str) {
        while let Some(c) = text.chars().next() {
            let mut rest = &text[c.len_utf8()..];
            let is_call = || self.statement.ends_with(|c: char| c.is_alphanumeric() || c == '_');
            match c {
                _ if c.is_ascii_alphanumeric() => self.statement.push(c),
                ' ' | '\t' | '\u{feff}' if self.statement.ends_with(' ') => {}
                '\n' | '\r' => {
                    rest = rest.trim_start();
                    self.end_line(rest);
                }
                ';' | '$' if self.open.is_empty() && !opens_with(rest, ".") => self.end_statement(),
                // The body of a function in C.
                '{' if self.open.is_empty() && self.statement.ends_with(") ") && opens_with(rest, "\n\r") => {
                    self.end_statement()
                }
                '(' | '[' | '{' => {
                    self.open.push((c, is_call()));
                    self.statement.push(c);
                }
                '<' if ["Code", "sub", "ext", "quo", "Field"].iter().any(|name| self.statement.ends_with(name)) => {
                    self.open.push((c, true));
                    self.statement.push('(');
                }
                ')' | ']' | '}' | '>' if self.open.last().is_some_and(|last| c != '>' || last.0 == '<') => {
                    self.open.pop();
                    self.statement.push(if c == '>' { ')' } else { c });
                }
                '"' if after(rest, until(head(rest), "\"\n")).starts_with('"') => {
                    let string = until(rest, "\"");
                    self.statement +=
                        &format!("\"{}\"", string.replace(|c: char| !c.is_alphanumeric() && c != '_', " "));
                    rest = &rest[string.len() + 1..];
                }
                '=' if rest.starts_with('=') => {
                    rest = rest.trim_start_matches('=');
                    self.statement.push(',');
                }
                '\\' => rest = self.command(rest),
                ';' => self.statement.push(','),
                OWN | OTHER => self.statement.push('\u{fffd}'),
                _ => {
                    let (signs, sign) = SIGNS.into_iter().find(|(signs, _)| text.starts_with(signs)).unwrap_or(("", c));
                    rest = text.get(signs.len()..).filter(|_| !signs.is_empty()).unwrap_or(rest);
                    self.statement.push(if sign.is_whitespace() || sign == '\u{feff}' { ' ' } else { sign });
                }
            }
            text = rest;
        }
    }
}

/// Visits each statement. `bodies` are the slices of the text that hold entries, and `own` is the one that is read.
pub fn statements(text: &str, bodies: &mut dyn Iterator<Item = &str>, own: usize, visit: &mut dyn FnMut(&str)) {
    let (mut splitter, mut end) = (Splitter { statement: String::new(), line: 0, open: Vec::new(), visit }, 0);
    for (index, body) in bodies.enumerate() {
        // Matrices that stand side by side have nothing between them.
        splitter.read(text.get(end..offset(text, body)).unwrap_or_default());
        splitter.statement.push(if index == own { OWN } else { OTHER });
        end = end.max(offset(text, body) + body.len());
    }
    splitter.read(&text[end..]);
    splitter.end_statement();
}

/// The names, numbers, strings, signs and whole pairs of brackets in a text.
pub fn pieces(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = text.trim_start_matches([' ', OTHER]);
        let (first, mut depth) = (text.chars().next()?, 0);
        let closes = |c| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            depth == 0
        };
        let string = || text[1..].find([first, OWN]).filter(|&end| text[1 + end..].starts_with(first));
        let length = match first {
            '(' | '[' | '{' => text.find(closes).map_or(text.len(), |end| end + 1),
            '"' | '\'' => string().map_or(1, |end| end + 2),
            _ if first.is_alphanumeric() => text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()),
            _ => first.len_utf8(),
        };
        let piece;
        (piece, text) = text.split_at(length);
        Some(piece)
    })
}

/// What stands between the brackets of a piece, if it has any. Those of Magma's lists have a sign inside.
pub fn inside(piece: &str) -> Option<&str> {
    let inner = piece.strip_prefix(['(', '[', '{'])?;
    let inner = inner.strip_suffix([')', ']', '}']).unwrap_or(inner);
    Some(["*", "@"].iter().find_map(|sign| inner.strip_prefix(sign)?.strip_suffix(sign)).unwrap_or(inner))
}

/// The parts of a text between its commas, without the empty ones.
pub fn parts(mut text: &str) -> impl Iterator<Item = &str> {
    let next = move || {
        let comma = pieces(text).find(|&piece| piece == ",");
        let part = comma.map_or(text, |comma| before(text, comma));
        (!text.is_empty()).then(|| (part.trim(), text = after(text, comma.unwrap_or(text))).0)
    };
    std::iter::from_fn(next).filter(|part| !part.is_empty())
}

/// The name or the label that stands before a value, and that value.
pub fn labelled(text: &str) -> (Option<&str>, &str) {
    let signs = pieces(text).take_while(|piece| !piece.contains(OWN)).filter(|piece| ["=", ":"].contains(piece));
    signs.last().map_or((None, text), |sign| (Some(before(text, sign).trim()), after(text, sign).trim()))
}
