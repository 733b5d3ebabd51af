//! The first byte picks a parser and a field; the rest is its text.
#![no_main]

use cyclic_squares::{Input, Spec, Value, analyze, correct, look_up};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let text = String::from_utf8_lossy(bytes).into_owned();
    let (q, input) = ([2, 3, 4, 9, 256][usize::from(choice / 8 % 5)], Input::Text(text.clone()));
    let outcome = match choice % 8 {
        0 => Ok(Spec::defining_set(q, 35, input)),
        1 => Ok(Spec::generator_polynomial(q, 7, input)),
        2 => Ok(Spec::interval(q, 5, 1).with_root(input)),
        3 => Ok(Spec::matrix(q, Input::Bytes(bytes.into()))),
        4 => Ok(Spec::generated_by(q, 6, "x + 1").with_constant(text.as_str())),
        5 => {
            let spec = Spec::bch(q, 5, 3, 1);
            correct(&spec, text.as_str(), false, 0).finish().map(|_| spec)
        }
        6 => {
            let offers = look_up(&text).err().map(|error| error.offers).unwrap_or_default();
            return offers.iter().for_each(|offer| _ = look_up(offer.changes.text.as_ref().unwrap()).unwrap());
        }
        _ => {
            let fields = [("kind", "reedMuller"), ("k", "3"), ("r", &text)];
            Spec::from_value(Value::Object(fields.map(|(name, text)| (name.into(), Value::Text(text.into()))).into()))
        }
    };
    if let Err(error) = outcome.and_then(|spec| analyze(&spec).finish()) {
        assert!(!error.field.is_empty() && error.place.is_none_or(|place| place.start <= place.end));
    }
});
