//! What a spec has besides the fields of its kind. Other fields have no effect there, which their author may not expect.

use super::fields::Fields;
use super::reading::Account;
use super::{Reading, Spec, Value};
use crate::base::doubt::Doubt;
use crate::base::error::Offer;
use crate::base::text::{joined, quoted};
use crate::code::Code;
use std::sync::OnceLock;

/// The further fields that requests put into a spec.
const OF_REQUESTS: [&str; 6] = ["subcode", "message", "word", "otherWord", "secrets", "missing"];
/// More are not worth a sentence each.
const LISTED: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Foreign {
    /// Each with its value if that is a number.
    fields: Vec<(String, Option<u64>)>,
    /// Whether a doubt about this spec or its parts is a refusal.
    pub(super) is_strict: bool,
}

/// Each kind with its fields, as in JSON.
fn kinds() -> &'static [(String, Vec<String>)] {
    static KINDS: OnceLock<Vec<(String, Vec<String>)>> = OnceLock::new();
    KINDS.get_or_init(|| Spec::kinds().collect())
}

fn of_some_kind(name: &str) -> Option<&'static str> {
    kinds().iter().flat_map(|(_, fields)| fields).find(|&field| field == name).map(String::as_str)
}

impl Foreign {
    pub(super) const NONE: Self = Self { fields: Vec::new(), is_strict: false };

    /// Among the fields that a kind has left.
    pub(super) fn among(rest: &Fields) -> Self {
        let given = |(key, value): &(String, Value)| {
            let number = match value {
                _ if OF_REQUESTS.contains(&key.as_str()) => return None,
                Value::Null => return None,
                Value::Bool(false) if of_some_kind(key).is_some() => return None,
                Value::Text(text) if text.trim().is_empty() && of_some_kind(key).is_some() => return None,
                Value::Text(text) => text.trim().parse().ok(),
                Value::Number(number) => (*number >= 0.0).then_some(*number as u64),
                _ => None,
            };
            Some((key.clone(), number))
        };
        Self { fields: rest.entries().iter().filter_map(given).take(LISTED).collect(), is_strict: false }
    }

    /// A doubt for each, unless it only repeats what is true of the code, or there is no code to tell that by.
    pub(super) fn account(&self, code: Option<&Code>) -> Account {
        let mut account = Account::default();
        for (name, number) in &self.fields {
            let is_true = |code: &Code| match name.as_str() {
                "q" => *number == Some(code.size.q as u64),
                "n" => *number == Some(code.length as u64),
                "dimension" => number.is_some() && *number == code.known_dimension().map(|dimension| dimension as u64),
                _ => name == "constant" && *number == Some(1),
            };
            let text = match of_some_kind(name) {
                Some(_) if code.is_none_or(is_true) => continue,
                Some(name) => {
                    let owners = kinds().iter().filter(|(_, fields)| fields.iter().any(|field| field == name));
                    let owners = joined(owners.take(3).map(|(kind, _)| kind), ", ");
                    let text = format!(
                        "This kind has no field {name}, so it was ignored. It belongs to kinds such as {owners}."
                    );
                    account.readings.push(Reading::new(name, "nothing".into(), vec![text.clone()]));
                    text
                }
                None => format!("No kind has a field {}, so it was ignored.", quoted(name)),
            };
            account.doubts.push(Doubt::new(name, text, vec![Offer::removal(name)]));
        }
        account
    }
}
