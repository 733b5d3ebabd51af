//! The names of the elements of a field.

use crate::algebra::Element;
use crate::api::building::builder::Builder;
use crate::api::values::fields::Fields;
use crate::api::values::input::Input;
use crate::api::values::value::Value;
use crate::base::bulk;
use crate::base::elements::ElementNotation;
use crate::base::error::{Result, invalid};
use crate::base::job::Job;
use crate::base::pause::spend;
use crate::notation::{lone_element, notation_in};
use serde::Serialize;

/// The elements of F_q in one notation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FieldElements {
    /// What the notation that was asked for comes to in this field. It is never `auto`.
    pub notation: ElementNotation,
    /// The text of each element, by its number. A word may be typed in these.
    pub names: Vec<String>,
    /// 1, a, a², … until they repeat. They are all elements but 0 if a is primitive.
    pub powers: Vec<Element>,
}

/// The elements of F_q as texts write them. The field is built on Conway's polynomial, unless a modulus is given.
///
/// ```
/// use cyclic_squares::{ElementNotation, field_elements};
///
/// let field = field_elements(4, None).with_elements(ElementNotation::Polynomials).finish()?;
/// assert_eq!(field.names, ["0", "1", "a", "a+1"]);
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn field_elements(q: u64, modulus: Option<Input>) -> Job<FieldElements> {
    Job::new(async move {
        let field = Builder::default().size(&Some(q), &modulus)?.field();
        bulk::declare(4 * q).await;
        let notation = notation_in(&field);
        let (mut names, mut powers, mut power) = (Vec::new(), vec![Element::ONE], field.root());
        for number in 0..field.q() {
            names.push(ElementNotation::during(Some(notation), || lone_element(&field, Element(number as u16))));
            if power != Element::ONE {
                powers.push(power);
                power = field.mul(power, field.root());
            }
            spend(1024).await;
        }
        Ok(FieldElements { notation, names, powers })
    })
}

impl ElementNotation {
    pub(crate) fn read(fields: &mut Fields) -> Result<Option<Self>> {
        Ok(Some(match fields.take("elements")? {
            None => return Ok(None),
            Some(Value::Text(name)) if name == "auto" => Self::Auto,
            Some(Value::Text(name)) if name == "powers" => Self::Powers,
            Some(Value::Text(name)) if name == "numbers" => Self::Numbers,
            Some(Value::Text(name)) if name == "polynomials" => Self::Polynomials,
            _ => {
                return Err(invalid!(
                    "elements",
                    "elements must be powers, numbers, polynomials or auto, or be left out."
                ));
            }
        }))
    }
}
