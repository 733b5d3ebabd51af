//! Encoding and decoding, step by step, as a student would write them down.

use crate::algebra::{Element, Field, Polynomial};
use crate::base::text::{abridged, counted};
use crate::notation::{PowerNames, abridged_polynomial, element_text, power_text};
use crate::words::{
    Checks, Decoding, Encoder, Failure, MOST_ROWS, Method, Reduced, Symbol, Working, erasures, errors, with_zeros,
};
use serde::Serialize;

/// The most terms of a word that are written out.
const TERMS: usize = 24;

/// One step of a calculation. Its mathematics is plain text, such as `S_1 = β^3` or `1 + β^2*x`. In `text` and in the
/// headings of `table`, it stands between dollar signs.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Step {
    /// What the step does, in a few words.
    pub title: String,
    /// Its explanation.
    pub text: String,
    /// The results, one equation each.
    pub formulas: Vec<String>,
    /// A table, whose first row has the headings. It is empty if the step has none.
    pub table: Vec<Vec<String>>,
}

impl Step {
    fn new(title: &str, text: String) -> Self {
        Self { title: title.into(), text, ..Self::default() }
    }

    fn state(&mut self, name: &str, value: String) {
        self.formulas.push(format!("{name} = {value}"));
    }

    /// Adds a table of `count` rows, or of the first of them. The headings have bars between them.
    fn tabulate(&mut self, headings: &str, count: usize, row: &dyn Fn(usize) -> Vec<String>) {
        self.table.push(headings.split('|').map(String::from).collect());
        self.table.extend((0..count.min(MOST_ROWS)).map(row));
        if count > MOST_ROWS {
            self.text += &format!(" The table has the first {MOST_ROWS} of {count} rows.");
        }
    }
}

fn word_text(field: &Field, word: &[Element]) -> String {
    abridged_polynomial(&Polynomial::new(field, word.to_vec()), TERMS)
}

pub(super) fn of_encoding(encoder: &Encoder, message: &[Element], codeword: &[Element]) -> Step {
    let (g, text) = match &encoder.method {
        Method::Product(g) => (g, "Multiply the message by the generator: $c(x) = m(x)*g(x)$.".into()),
        Method::Remainder(g) => (
            g,
            format!(
                "Move the message to the top, and subtract what keeps $g$ from dividing it: $c(x) = x^{0}*m(x) − (x^{0}*m(x) mod g(x))$.",
                g.degree()
            ),
        ),
        Method::Echelon(_) => {
            return Step::new(
                "Encoding",
                "Multiply the message by the generator matrix in reduced echelon form.".into(),
            );
        }
    };
    let mut step = Step::new("Encoding", text);
    for (name, word) in [("m(x)", message), ("g(x)", g.coefficients()), ("c(x)", codeword)] {
        step.state(name, word_text(g.field(), word));
    }
    step
}

pub(super) fn summary(word: &[Symbol], decoding: &Decoding) -> String {
    let Some(bound) = &decoding.bound else { return "The zero code has no other word than 0.".into() };
    let (erased, lower) = (erasures(word), bound.value);
    let damage = |errors: usize| match (errors, erased) {
        (_, 0) => counted(errors, "error"),
        (0, _) => counted(erased, "erasure"),
        _ => format!("{} and {}", counted(errors, "error"), counted(erased, "erasure")),
    };
    let cost = |errors: usize| match (errors, erased) {
        (_, 0) => format!("2·{errors}"),
        (0, _) => erased.to_string(),
        _ => format!("2·{errors} + {erased}"),
    };
    let least = decoding.least_errors;
    match (decoding.codeword.as_ref().map(|codeword| errors(word, codeword).count()), decoding.ceiling) {
        (Some(0), _) if erased == 0 => "It is a codeword.".into(),
        (Some(errors), _) => {
            format!(
                "Corrected {}. No other codeword is as near, since ${} < {lower} ≤ d$.",
                damage(errors),
                cost(errors)
            )
        }
        (None, Some(upper)) => format!(
            "This is past the radius: to any codeword it has at least {}, and ${} ≥ {upper} ≥ d$.",
            damage(least),
            cost(least)
        ),
        (None, None) if 2 * least + erased >= lower => format!(
            "This is past the proved radius: to any codeword it has at least {}, and only $d ≥ {lower}$ is proved. Whether the true distance allows more has not been settled.",
            damage(least)
        ),
        (None, None) => format!(
            "No codeword has been found within the radius that $d ≥ {lower}$ gives, but the search could not rule one out."
        ),
    }
}

pub(super) fn of_decoding(field: &Field, word: &[Symbol], decoding: &Decoding) -> Vec<Step> {
    let mut steps = Vec::new();
    if let Some((reduced, working)) = &decoding.attempt {
        let writer = Writer {
            powers: PowerNames::new(&reduced.checks.root, reduced.checks.letter),
            checks: &reduced.checks,
            reduced,
            working,
        };
        writer.write(&mut steps);
    }
    if decoding.solved {
        let text = match erasures(word) {
            0 => "The word passes every one.",
            _ => {
                "Take the erased entries as unknowns. The parity checks are linear equations in them, and have a solution."
            }
        };
        steps.push(Step::new("Parity checks", text.into()));
    }
    if let (true, Some(bound)) = (decoding.searched, &decoding.bound) {
        let text = "The errors have the same syndrome as the word. Search for the lightest vector with that syndrome, leaving out any erased positions";
        steps.push(Step::new(
            "Search on the syndrome",
            format!(
                "{text}. It counts only if it is lighter than half the distance, and $d ≥ {}$. {}",
                bound.value, bound.reason
            ),
        ));
    }
    let mut result = Step::new("Result", summary(word, decoding));
    if let Some(codeword) =
        decoding.codeword.as_ref().filter(|&codeword| errors(word, codeword).count() + erasures(word) > 0)
    {
        let difference: Vec<Element> = with_zeros(word).iter().zip(codeword).map(|(&r, &c)| field.sub(r, c)).collect();
        result.state("e(x)", word_text(field, &difference));
        result.state("c(x) = r(x) − e(x)", word_text(field, codeword));
    }
    steps.push(result);
    steps
}

struct Writer<'a> {
    powers: PowerNames,
    checks: &'a Checks,
    reduced: &'a Reduced,
    working: &'a Working,
}

impl Writer<'_> {
    fn write(&self, steps: &mut Vec<Step>) {
        let Working { failure, erased, syndromes, located, .. } = self.working;
        let reached = |stage: Failure| failure.is_none_or(|failure| failure > stage);
        if !self.reduced.notes.is_empty() {
            let text =
                format!("{} The positions below are those of the word that this gives.", self.reduced.notes.join(" "));
            steps.push(Step::new("Back to the cyclic code", text));
        }
        steps.push(self.syndromes());
        if !erased.is_empty() && reached(Failure::TooManyErasures) {
            steps.push(self.erasures());
        }
        if syndromes.iter().any(|syndrome| !syndrome.is_zero()) && !self.working.sequence.is_empty() {
            steps.push(self.berlekamp_massey());
        }
        if self.working.locator.len() > 1 && reached(Failure::LocatorTooLong) {
            steps.push(self.roots());
        }
        if located.len() + erased.len() > 0 && reached(Failure::TooFewRoots) {
            steps.push(self.values());
        }
        let cause = match failure {
            None => return,
            Some(Failure::TooManyErasures) => "There are more erasures than zeros in the run",
            Some(Failure::LocatorTooLong) => "The locator is longer than these syndromes can determine",
            Some(Failure::TooFewRoots) => "The locator has fewer roots at the positions than its length",
            Some(Failure::ValueOutsideField) => "An error value lies outside the field of the code",
            Some(Failure::NoCodeword) => "The word that this gives is not in the code",
            Some(Failure::TooFar) => "The codeword that this gives is too far away to be sure of",
        };
        steps.push(Step::new(
            "Past the BCH bound",
            format!("{cause}, so there is more damage than this run of zeros corrects."),
        ));
    }

    fn syndromes(&self) -> Step {
        let (Checks { root, letter, run, factors }, values) = (self.checks, &self.working.syndromes);
        let generator = Polynomial::monomial(root.field(), root.field().root(), 0);
        let subfield = match (self.powers.exponent(&generator), root.minimal_polynomial.degree()) {
            (Some(exponent @ 1..), _) => {
                format!(", so that ${} = {}$", self.powers.element(&generator), self.powers.power(exponent))
            }
            (_, 1) => format!(
                ", that is ${letter} = {}$",
                element_text(root.field(), root.field().neg(root.minimal_polynomial.coefficient(0)))
            ),
            _ => String::new(),
        };
        let zeros: Vec<usize> = run.members(root.order()).collect();
        let mut text = format!(
            "Let ${letter}$ be a root of ${}${subfield}. Every codeword vanishes at ${letter}^i$ for $i = {}$, so the values of the received word $r(x)$ there depend on the damage alone. A run of {} corrects $e$ errors and $f$ erasures if $2e + f ≤ {}$.",
            abridged_polynomial(&root.minimal_polynomial, TERMS),
            abridged(&zeros, 6),
            counted(run.length, "zero"),
            run.length
        );
        let mut word = with_zeros(&self.reduced.symbols());
        if !factors.is_empty() {
            text += " That holds once each entry is divided by the product of the differences between its point and the others.";
            word.iter_mut().zip(factors).for_each(|(entry, &factor)| *entry = root.field().mul(*entry, factor));
        }
        if !self.reduced.sum.is_zero() {
            text += &format!(
                " At 1 the codeword has the value ${}$, which is subtracted.",
                element_text(root.field(), self.reduced.sum)
            );
        }
        if values.len() > MOST_ROWS {
            text += &format!(" Of those values, and of any that follow from them, the first {MOST_ROWS} are listed.");
        }
        let mut step = Step::new("Syndromes", text);
        step.state("r(x)", word_text(root.field(), &word));
        for (i, (value, &zero)) in values.iter().zip(&zeros).enumerate().take(MOST_ROWS) {
            let less = if zero == 0 && !self.reduced.sum.is_zero() { " − c(1)" } else { "" };
            step.state(&format!("S_{} = r({}){less}", i + 1, self.powers.power(zero)), self.powers.element(value));
        }
        step
    }

    /// X_j.
    fn locator(&self) -> String {
        match self.checks.run.step {
            1 => format!("{}^j", self.checks.letter),
            step => format!("{}^({step}j)", self.checks.letter),
        }
    }

    fn erasures(&self) -> Step {
        let Working { erased, erasure_locator, sequence, .. } = self.working;
        let text = format!(
            "They count as 0 in $r(x)$. Let $Γ(x)$ be the product of the $1 − {}*x$ over their positions $j = {}$. In $Γ(x)*(S_1 + S_2*x + …)$, they add nothing to the coefficients from ${}$ on, so those take the place of the syndromes.",
            self.locator(),
            abridged(erased, 12),
            power_text("x", erased.len())
        );
        let mut step = Step::new("Erasures", text);
        step.state("Γ(x)", self.powers.polynomial(erasure_locator));
        for (i, value) in sequence.iter().enumerate().take(MOST_ROWS) {
            step.state(&format!("T_{}", i + 1), self.powers.element(value));
        }
        step
    }

    fn berlekamp_massey(&self) -> Step {
        let Working { sequence, rows, erased, .. } = self.working;
        let name = if erased.is_empty() { "S" } else { "T" };
        let text = format!(
            "Find the shortest recurrence that the ${name}_i$ obey: its length $L$, and its polynomial $σ(x)$, which starts as 1. In each row, $Δ$ is what the last $σ(x)$ misses ${name}_i$ by, and a multiple of an earlier one mends that."
        );
        let (mut step, element) = (Step::new("Berlekamp–Massey", text), |value| self.powers.element(value));
        step.tabulate(&format!("$i$|${name}_i$|$Δ$|$σ(x)$|$L$"), sequence.len(), &|i| {
            vec![
                (i + 1).to_string(),
                element(&sequence[i]),
                element(&rows[i].miss),
                self.powers.polynomial(&rows[i].locator),
                rows[i].length.to_string(),
            ]
        });
        step
    }

    fn roots(&self) -> Step {
        let (Working { locator, located, .. }, order) = (self.working, self.checks.root.order());
        let text = format!(
            "An error at position $j$ has the locator $X = {}$, and makes $1/X$ a root of $σ(x)$. Trying every position gives {}.",
            self.locator(),
            counted(located.len(), "root")
        );
        let mut step = Step::new("The roots of the locator", text);
        step.state("σ(x)", self.powers.polynomial(locator));
        if !located.is_empty() {
            step.tabulate("Root|$X$|Position $j$", located.len(), &|i| {
                let exponent = self.checks.inverse_locator(located[i]);
                vec![self.powers.power(exponent), self.powers.power((order - exponent) % order), located[i].to_string()]
            });
        }
        step
    }

    fn values(&self) -> Step {
        let (Working { evaluator, derivative, magnitudes, erased, .. }, Checks { root, letter, run, factors }) =
            (self.working, self.checks);
        let twist = match (run.step + root.order() - run.start) % root.order() {
            0 => String::new(),
            1 => format!("{letter}^j*"),
            exponent => format!("{letter}^({exponent}j)*"),
        };
        let (name, definition) = if erased.is_empty() { ("σ", "") } else { ("Λ", "$Λ(x) = σ(x)*Γ(x)$ and ") };
        let text = format!(
            "With {definition}$Ω(x) = {name}(x)*(S_1 + S_2*x + …) mod x^{}$, Forney's formula gives the error at $j$ as $−{twist}Ω(1/X)/{name}′(1/X)${}.",
            run.length,
            if factors.is_empty() { "" } else { ", times the product that divided its entry" }
        );
        let (mut step, element) = (Step::new("Error values", text), |value| self.powers.element(value));
        step.state("Ω(x)", self.powers.polynomial(evaluator));
        step.state(&format!("{name}′(x)"), self.powers.polynomial(derivative));
        step.tabulate(&format!("Position $j$|$Ω(1/X)$|${name}′(1/X)$|Error"), magnitudes.len(), &|i| {
            let at = &magnitudes[i];
            vec![at.position.to_string(), element(&at.numerator), element(&at.denominator), element(&at.value)]
        });
        step
    }
}
