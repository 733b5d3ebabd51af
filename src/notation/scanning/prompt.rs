//! What stands before a value in a script or a session: a prompt, and a name.

use super::scan::*;

/// The name that a statement assigns to, and the value. A prompt before it is passed over.
pub fn assignment(statement: &str) -> Option<(&str, &str)> {
    let (left, value) = statement.split_at(head(statement).find('=')?);
    let left = unprompted(left);
    let is_name = balance(left) == 0 && !left.contains(['+', '^']) && left.len() < 60;
    (is_name && (names(left).next().is_some() || opens_with(left, "%"))).then(|| (left, &value[1..]))
}

/// Without the prompt of a system.
pub fn unprompted(line: &str) -> &str {
    let line = skip(line, "\u{feff}");
    let counted = starting(line, "i|octave:|In[|In [").and_then(|key| {
        let rest = number(after(line, key))?.1;
        starting(rest, " :|>|]:=|]:").map(|end| after(rest, end))
    });
    let prompt = starting(line, "gap>|sage:|julia>|magma>|gp >|>>>|>>|>|? |....:");
    counted.or(prompt.map(|prompt| after(line, prompt))).map_or(line, str::trim_start)
}

/// Whether the sign that a line ends in decorates a title, as in `**G**`, `== G ==` and `Try this!`.
pub fn is_decorated(line: &str) -> bool {
    let line = line.trim();
    let is_space = |name: &str| name.starts_with(char::is_uppercase) && name.len() <= 3 || has(line, ":=|)");
    opens_with(line, "*^=-") && ends_with(line, "*^=-") && names(line).next().is_some()
        || line.ends_with('!') && line.contains(' ') && !names(line).last().is_none_or(is_space)
}

/// The start of the statement that the text ends in.
pub fn lead(text: &str) -> &str {
    let (text, mut start) = (foot(text), None);
    for line in text.rsplit(['\n', '\r']) {
        if start.is_some()
            && !line.trim().is_empty()
            && (!ends_with(line.trim_end(), "!([{,=*|") || is_decorated(line) && balance(line) == 0)
        {
            break;
        }
        if start.is_none() || !line.trim().is_empty() {
            start = Some(offset(text, line));
        }
    }
    text[start.unwrap_or(0)..].rsplit(';').next().unwrap_or_default()
}

/// The rest of the statement that the text starts in, with so many brackets open.
pub fn tail(text: &str, mut open: i64) -> &str {
    let closed = before(text, skip(text, "]}),")).trim_end().len();
    open += balance(&text[..closed]);
    let ends = |c| {
        open += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        open <= 0 && ";\r\n".contains(c)
    };
    let rest = head(&text[closed..]);
    &text[..closed + rest.find(ends).unwrap_or(rest.len())]
}
