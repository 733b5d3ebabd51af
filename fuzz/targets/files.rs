//! The first two bytes pick the fields of a spec; the rest is the file with its matrix or its polynomial.
#![no_main]

use cyclic_squares::{Spec, Value, analyze};
use std::time::Duration;

const FORMS: &str = "elements exponents exponentsFromOne residues bits positions positionsFromOne summed";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, form, bytes @ ..] = data else { return };
    let text = String::from_utf8_lossy(bytes).into_owned();
    let units = text.encode_utf16().count();
    let number = |value: Option<u8>| value.map_or(Value::Null, |value| Value::Number(value.into()));
    let (kind, input) = match choice >> 6 {
        3 => (["polynomialCode", "generatedBy"][usize::from(form & 1)], ("polynomial", Value::Text(text))),
        2 => ("matrix", ("rows", Value::Text(text))),
        _ => ("matrix", ("rows", Value::Bytes(bytes.into()))),
    };
    let fields = [
        ("kind", Value::Text(kind.into())),
        ("q", number([None, None, Some(64), Some(2), Some(3), Some(4), Some(8), Some(11)][usize::from(choice & 7)])),
        ("index", number([None, None, Some(0), Some(1)][usize::from(choice >> 3 & 3)])),
        ("transpose", Value::Bool(choice & 32 > 0)),
        ("entries", Value::Text(FORMS.split(' ').nth(usize::from(form >> 3)).unwrap_or_default().into())),
        ("n", Value::Number(40.0)),
        input,
    ];
    let spec = Spec::from_value(Value::Object(fields.map(|(name, value)| (name.into(), value)).into()));
    if let Err(error) = spec.and_then(|spec| analyze(&spec).within(Duration::from_millis(2))) {
        // A place in bytes counts in their decoded text.
        let end = if choice >> 6 >= 2 { units } else { usize::MAX };
        assert!(
            !error.field.is_empty() && error.place.is_none_or(|place| place.start <= place.end && place.end <= end)
        );
    }
});
