//! Links, specs as JSON and saved files: the texts that spell a code out.

use crate::api::requests::link::{is_setting, read_link};
use crate::api::values::value::Value;
use crate::base::error::{Result, invalid};
use crate::notation::is_among;

/// The settings that hold a quantum code, which then needs no spec.
const QUANTUM: &str = "checksX checksZ bicycleM bicycleA bicycleB";
/// The fields that make JSON a spec, or the query of a quantum code.
const SUBJECTS: &str = "kind checksX checksZ bicycle outer inner";

/// What a link, a spec as JSON or a saved file holds. Its fields have not been checked.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Document {
    /// A spec or the query of a quantum code, as an object. It is text if a link gives its `code` by name, and null if
    /// the settings hold a quantum code.
    pub subject: Value,
    /// What the page shows of the code, each as its name and its text.
    pub settings: Vec<[String; 2]>,
}

fn is_json(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

fn is_link(text: &str) -> bool {
    let names_code =
        |text: &str| ["kind=", "spec=", "code=", "checksX=", "bicycleM="].iter().any(|key| text.contains(key));
    !text.contains('\n')
        && match text.split_once('#') {
            Some(("", fragment)) => names_code(fragment),
            Some((page, _)) => page.contains("://") || page.ends_with(".html") || page.ends_with('/'),
            None => ["kind=", "spec={\"", "spec=%7B"].iter().any(|start| text.starts_with(start)),
        }
}

#[cfg(not(target_arch = "wasm32"))]
pub(super) fn parsed(json: &str) -> Result<Value> {
    serde_json::from_str(json).map_err(|error| invalid!("text", "This is not complete JSON: {error}."))
}

/// The browser's parser takes no room in the wasm.
#[cfg(target_arch = "wasm32")]
pub(super) fn parsed(json: &str) -> Result<Value> {
    let value = js_sys::JSON::parse(json).ok().and_then(|value| serde_wasm_bindgen::from_value(value).ok());
    value.ok_or_else(|| invalid!("text", "This is not complete JSON."))
}

fn take(object: &mut Value, name: &str) -> Value {
    let Value::Object(entries) = object else { return Value::Null };
    let entry = entries.iter_mut().rfind(|entry| entry.0 == name);
    entry.map_or(Value::Null, |entry| std::mem::replace(&mut entry.1, Value::Null))
}

pub(super) fn object(pairs: Vec<[String; 2]>) -> Value {
    Value::Object(pairs.into_iter().map(|[name, text]| (name, Value::Text(text))).collect())
}

impl Document {
    /// Gives `None` for any other text, such as a matrix or a name.
    ///
    /// ```
    /// use cyclic_squares::untyped::{Document, Value};
    ///
    /// let document = Document::read("index.html#code=golay&show=words")?.unwrap();
    /// assert_eq!(document.subject, Value::Text("golay".into()));
    /// assert_eq!(document.settings, [["show", "words"]]);
    /// # Ok::<(), cyclic_squares::Error>(())
    /// ```
    pub fn read(text: &str) -> Result<Option<Self>> {
        match text.trim() {
            text if is_json(text) => Self::of_json(parsed(text)?).map(Some),
            text if is_link(text) => Self::of_link(text).map(Some),
            _ => Ok(None),
        }
    }

    fn of_json(mut json: Value) -> Result<Self> {
        if matches!(&json, Value::Object(fields) if fields.iter().any(|field| is_among(&field.0, SUBJECTS))) {
            return Ok(Self { subject: json, settings: Vec::new() });
        } else if !matches!(take(&mut json, "format"), Value::Text(format) if format == "cyclic-squares") {
            return Err(invalid!(
                "text",
                "This JSON is neither a spec, which has a kind, nor a file that the page saved."
            ));
        }
        match take(&mut json, "version") {
            Value::Number(1.0) => {}
            Value::Text(version) if version == "1" => {}
            _ => return Err(invalid!("text", "This file was saved in a later format than 1.")),
        }
        let mut settings = Vec::new();
        if let Value::Object(view) = take(&mut json, "view") {
            for (name, value) in view {
                if let (true, Value::Text(text)) = (is_setting(&name), value) {
                    settings.push([name, text]);
                }
            }
        }
        Self::new(take(&mut json, "spec"), settings)
    }

    pub(super) fn of_link(link: &str) -> Result<Self> {
        let link = read_link(link)?;
        let (has_kind, mut fields) = (link.fields.iter().any(|field| field[0] == "kind"), object(link.fields));
        let subject = match (take(&mut fields, "spec"), take(&mut fields, "code")) {
            (Value::Text(json), _) => parsed(&json)?,
            _ if has_kind => fields,
            (_, name) => name,
        };
        Self::new(subject, link.settings)
    }

    fn new(subject: Value, settings: Vec<[String; 2]>) -> Result<Self> {
        if matches!(subject, Value::Null) && !settings.iter().any(|setting| is_among(&setting[0], QUANTUM)) {
            return Err(invalid!("text", "This names no code. Under Export, the page can save its code as JSON."));
        }
        Ok(Self { subject, settings })
    }
}
