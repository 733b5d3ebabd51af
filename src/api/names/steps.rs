//! The words that make another code of a named one.

use super::meaning::{Meaning, Shape, within_sentence};
use crate::api::spec::definition::Spec;
use crate::base::limits;

pub struct Step {
    pub words: &'static str,
    /// What it puts before a name.
    pub prefix: &'static str,
    spec: fn(Spec) -> Spec,
    /// What it adds to the length.
    growth: i64,
    /// The new dimension, from the length and the dimension, and whether the code is proper.
    dimension: fn(u64, u64, bool) -> Option<u64>,
}

pub static EXTEND: &Step = &STEPS[0];
pub static STEPS: [Step; 5] = [
    Step { words: "extended", prefix: "Extended", spec: Spec::extend, growth: 1, dimension: |_, k, _| Some(k) },
    Step {
        words: "punctured",
        prefix: "Punctured",
        spec: |spec| spec.puncture(1),
        growth: -1,
        dimension: |_, k, is_proper| is_proper.then_some(k),
    },
    Step {
        words: "shortened",
        prefix: "Shortened",
        spec: |spec| spec.shorten(1),
        growth: -1,
        dimension: |_, k, is_proper| is_proper.then(|| k - 1),
    },
    Step { words: "dual", prefix: "Dual", spec: Spec::dual, growth: 0, dimension: |n, k, _| Some(n - k) },
    Step { words: "square squared", prefix: "Square of", spec: Spec::square, growth: 0, dimension: |_, _, _| None },
];

impl Step {
    /// None for a quantum code, and where the length would leave its limits.
    pub fn apply(&self, code: Meaning) -> Option<Meaning> {
        let Shape { length, dimension, is_proper } = code.shape;
        let n = length?.checked_add_signed(self.growth).filter(|n| (1..=limits::LENGTH).contains(n))?;
        let dimension = dimension.and_then(|k| (self.dimension)(length?, k, is_proper));
        let name = code.label.split([',', '[']).next().filter(|name| !name.contains('=')).unwrap_or("code");
        let note = format!("from {}{}{}", code.label, if code.note.is_empty() { "" } else { ", " }, code.note);
        let (name, shape) = (
            format!("{} {}", self.prefix, within_sentence(name.trim())),
            Shape { length: Some(n), dimension, is_proper: false },
        );
        Some(Meaning { is_guess: code.is_guess, ..Meaning::new((self.spec)(code.spec), &name, shape, note) })
    }

    /// Whether the name of a code says that it has had this step, so that its parameters are those of the result.
    pub fn has_made(&self, code: &Meaning) -> bool {
        self.growth != 0 && code.label.split(' ').any(|word| word.eq_ignore_ascii_case(self.prefix))
    }
}
