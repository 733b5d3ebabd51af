//! From a CODE and its flags to a spec.

use crate::arguments::{Code, Reading, Words};
use crate::failure::Failure;
use crate::names;
use cyclic_squares::untyped::{self, Document};
use cyclic_squares::{Spec, decode};
use serde_json::{Map, Value, json};
use std::io::Read;
use std::path::Path;

/// Past every limit of the readers, which then name theirs.
const MOST_BYTES: u64 = 1 << 29;

/// The JSON of a request's codes, as the flags have left it.
pub struct Subject {
    pub json: Value,
    /// That of a link.
    pub seed: Option<u64>,
    pub is_strict: bool,
}

pub fn text_of(argument: &str) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    let read = match argument {
        "-" => std::io::stdin().take(MOST_BYTES).read_to_end(&mut bytes),
        path => std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)),
    };
    read.map_err(|error| Failure::refused(format!("{argument} cannot be read: {error}.")))?;
    Ok(decode(&bytes)?)
}

fn opens_object(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

fn parsed(text: &str) -> Result<Value, Failure> {
    serde_json::from_str(text).map_err(|error| Failure::refused(format!("This is not complete JSON: {error}.")))
}

/// JSON as it stands, or that in a file.
pub fn json_of(argument: &str) -> Result<Value, Failure> {
    if argument.trim_start().starts_with('{') { parsed(argument) } else { parsed(&text_of(argument)?) }
}

pub fn untyped_of(json: &Value) -> Result<untyped::Value, Failure> {
    serde::Deserialize::deserialize(json)
        .map_err(|error| Failure::refused(format!("This JSON cannot be read: {error}.")))
}

/// The quantum code in some JSON, or in the settings of a link or a saved file.
fn quantum_in(json: &Value, settings: &Value) -> Result<Option<Value>, Failure> {
    let has_any = |json: &Value, names: &[&str]| names.iter().any(|name| json.get(name).is_some());
    let checks = |name: &str| match settings[name].as_str() {
        Some(text) if opens_object(text) => parsed(text),
        _ => Ok(settings[name].clone()),
    };
    let q = &settings["quantumField"];
    Ok(if has_any(settings, &["checksX", "checksZ"]) {
        Some(json!({ "q": q, "checksX": checks("checksX")?, "checksZ": checks("checksZ")? }))
    } else if has_any(settings, &["bicycleM", "bicycleA", "bicycleB"]) {
        let [m, a, b] = ["bicycleM", "bicycleA", "bicycleB"].map(|name| &settings[name]);
        Some(json!({ "bicycle": { "q": q, "m": m, "a": a, "b": b } }))
    } else {
        let is_query =
            json.get("kind").is_none() && has_any(json, &["checksX", "checksZ", "bicycle", "outer", "inner"]);
        is_query.then(|| json.clone())
    })
}

/// What an argument holds.
enum Content {
    /// A matrix as text.
    Bare(String),
    /// A spec or a query, which is null in a link that has none, and the settings of the page that came with it.
    Json(Value, Value),
}

/// The way back from [`untyped_of`].
fn typed_of(value: untyped::Value) -> Result<Value, Failure> {
    Ok(match value {
        untyped::Value::Null => Value::Null,
        untyped::Value::Bool(flag) => flag.into(),
        untyped::Value::Number(number) if number as i64 as f64 == number => (number as i64).into(),
        untyped::Value::Number(number) => number.into(),
        untyped::Value::Text(text) => text.into(),
        untyped::Value::Integers(list) => list.into(),
        untyped::Value::List(list) => list.into_iter().map(typed_of).collect::<Result<_, _>>()?,
        untyped::Value::Object(fields) => {
            let field = |(name, value)| Ok::<(String, _), Failure>((name, typed_of(value)?));
            fields.into_iter().map(field).collect::<Result<_, _>>()?
        }
        _ => return Err(Failure::refused("This JSON is too large, or nested too deeply, to be read.".into())),
    })
}

fn object(settings: Vec<[String; 2]>) -> Value {
    Value::from_iter(settings.into_iter().map(|[name, text]| (name, text)))
}

impl Content {
    fn read(argument: &str, q: Option<u64>) -> Result<Self, Failure> {
        if argument != "-" && !Path::new(argument).exists() {
            if let Some(document) = Document::read(argument)? {
                return Self::of_document(document, q);
            } else if argument.trim_start().starts_with('{') {
                parsed(argument)?;
            } else if !names::is_file_name(argument) {
                return Self::of_name(argument, q, Vec::new(), true);
            }
        }
        let text = text_of(argument)?;
        if let Some(document) = Document::read(&text)? {
            Self::of_document(document, q)
        } else if text.lines().any(|line| opens_object(line) && line.contains(r#""kind""#)) {
            Err(Failure::refused(format!("{argument} has other text before its spec. JSON must stand alone.")))
        } else {
            Ok(Self::Bare(text))
        }
    }

    fn of_document(document: Document, q: Option<u64>) -> Result<Self, Failure> {
        match document.subject {
            untyped::Value::Text(name) => Self::of_name(&name, q, document.settings, false),
            subject => Ok(Self::Json(typed_of(subject)?, object(document.settings))),
        }
    }

    fn of_name(name: &str, q: Option<u64>, given: Vec<[String; 2]>, may_be_file: bool) -> Result<Self, Failure> {
        let Some(meaning) = names::resolve(name, q, may_be_file)? else { return Ok(Self::Bare(name.into())) };
        let (mut subject, is_quantum) = (json!(meaning.spec), meaning.label.contains("[["));
        let settings = object([meaning.settings, given].concat());
        // The page shows a triorthogonal code as its outer code, with the generating set of the inner one.
        if let Some(set) = settings.get("innerSet").filter(|_| is_quantum) {
            let mut inner = subject.clone();
            inner["set"] = set.clone();
            subject = json!({ "outer": subject, "inner": inner });
        }
        Ok(Self::Json(subject, settings))
    }
}

/// What `quantumCode` takes, if the argument holds a whole quantum code.
pub fn quantum_query(argument: &str) -> Result<Option<Value>, Failure> {
    match Content::read(argument, None)? {
        Content::Json(json, settings) => quantum_in(&json, &settings),
        Content::Bare(_) => Ok(None),
    }
}

/// The way from a spec to the code that its steps start from.
fn path_to_base(mut spec: &Value) -> Vec<&'static str> {
    let mut path = Vec::new();
    while let Some(key) = ["of", "left"].into_iter().find(|&key| spec[key].is_object()) {
        path.push(key);
        spec = &spec[key];
    }
    path
}

fn at<'a>(json: &'a mut Value, path: &[&str]) -> Result<&'a mut Map<String, Value>, Failure> {
    let inner = path.iter().try_fold(json, |json, &key| json.get_mut(key)).and_then(Value::as_object_mut);
    inner.ok_or_else(|| Failure::refused(format!("There is no spec at “{}”.", path.join("."))))
}

pub struct Given {
    pub spec: Value,
    seed: Option<u64>,
    /// Whether it was a matrix as text, and no spec.
    pub is_bare: bool,
}

impl Given {
    pub fn read(argument: &str, reading: &Reading) -> Result<Self, Failure> {
        let (mut spec, settings, is_bare) = match Content::read(argument, reading.q)? {
            Content::Bare(text) => (json!({ "kind": "matrix", "rows": text }), Value::Null, true),
            Content::Json(json, settings) if quantum_in(&json, &settings)?.is_some() => {
                return Err(Failure::refused(
                    "This is a whole quantum code. Give it to quantum by itself, or to rule-out with --side.".into(),
                ));
            }
            Content::Json(spec, settings) => (spec, settings, false),
        };
        let flag = |is_on: bool| is_on.then_some(true);
        let fields = json!({
            "q": reading.q,
            "modulus": reading.modulus,
            "parityCheck": flag(reading.parity_check).or(reading.generator.then_some(false)),
            "parityPart": flag(reading.parity_part),
            "transpose": flag(reading.transpose),
            "index": reading.index,
            "entries": reading.entries,
            "blockSize": reading.block_size,
        });
        let path = path_to_base(&spec);
        let given = fields.as_object().into_iter().flatten().filter(|field| !field.1.is_null());
        at(&mut spec, &path)?.extend(given.map(|(name, value)| (name.clone(), value.clone())));
        Ok(Self { spec, seed: settings["seed"].as_str().and_then(|seed| seed.trim().parse().ok()), is_bare })
    }
}

fn step(kind: &str, of: Value) -> Value {
    json!({ "kind": kind, "of": of })
}

impl Subject {
    pub fn new(mut json: Value, seed: Option<u64>, reading: &Reading) -> Result<Self, Failure> {
        for change in &reading.set {
            let Some((name, text)) = change.split_once('=') else {
                return Err(Failure::refused(format!(
                    "--set takes a field and its value, such as n=63, and not “{change}”."
                )));
            };
            let mut path = Vec::from_iter(name.split('.'));
            let field = path.pop().unwrap_or_default().into();
            // Digits stay text, since a number would lose the zeros in front of a row or a polynomial.
            let value = serde_json::from_str(text).ok().filter(|value: &Value| !value.is_number());
            at(&mut json, &path)?.insert(field, value.unwrap_or_else(|| text.into()));
        }
        Ok(Self { json, seed, is_strict: !reading.accept_doubts })
    }

    pub fn of_code(code: &Code) -> Result<Self, Failure> {
        Self::with_subcode(code, None)
    }

    pub fn of_words(words: &Words) -> Result<Self, Failure> {
        Self::with_subcode(&words.code, words.outside.as_deref())
    }

    fn with_subcode(Code { code, square, dual, reading }: &Code, subcode: Option<&str>) -> Result<Self, Failure> {
        let Given { mut spec, seed, .. } = Given::read(code, reading)?;
        for (kind, _) in [("square", square), ("dual", dual)].into_iter().filter(|step| *step.1) {
            spec = step(kind, spec);
        }
        if let Some(subcode) = subcode {
            let field = Reading { q: reading.q, modulus: reading.modulus.clone(), ..Reading::default() };
            spec["subcode"] = Given::read(subcode, &field)?.spec;
        }
        Self::new(spec, seed, reading)
    }

    pub fn spec(&self) -> Result<Spec, Failure> {
        self.read(&self.json)
    }

    /// The spec under this name, if there is one.
    pub fn part(&self, name: &'static str) -> Result<Option<Spec>, Failure> {
        let inside = |mut failure: Failure| {
            failure.refusal.iter_mut().for_each(|refusal| refusal.path.insert(0, name));
            failure
        };
        self.json.get(name).map(|json| self.read(json).map_err(inside)).transpose()
    }

    fn read(&self, json: &Value) -> Result<Spec, Failure> {
        let spec = Spec::from_value(untyped_of(json)?)?;
        Ok(if self.is_strict { spec.strict() } else { spec })
    }

    /// Has a refusal of `work` name the flags that would settle it.
    pub fn explaining<T>(&self, work: impl FnOnce(&Self) -> Result<T, Failure>) -> Result<T, Failure> {
        let base = self.json.get("kind").map(|_| path_to_base(&self.json));
        work(self).map_err(|failure| failure.with_flags(base.as_deref()))
    }
}
