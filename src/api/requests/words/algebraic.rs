//! Algebraic decoding, step by step.

use super::step::{Step, TERMS, word_text};
use crate::algebra::{Element, Polynomial};
use crate::base::elements::ElementNotation;
use crate::base::text::{abridged, counted};
use crate::code::Evaluations;
use crate::notation::{PowerNames, abridged_polynomial, lone_element, power_text};
use crate::words::{Checks, Failure, MOST_ROWS, Reduced, Working, with_zeros};

pub(crate) fn steps(reduced: &Reduced, working: &Working) -> Vec<Step> {
    let (checks, mut steps) = (&reduced.checks, Vec::new());
    Writer { powers: PowerNames::new(&checks.root, checks.letter), checks, reduced, working }.write(&mut steps);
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
            let mut text = self.reduced.notes.join(" ");
            if !self.reduced.keeps_positions() {
                text += " The positions below are those of the word that this gives.";
            }
            let title = if self.checks.own.is_some() { "Back to all the points" } else { "Back to the cyclic code" };
            steps.push(Step::new(title, text));
        }
        steps.push(self.checks.own.as_ref().map_or_else(|| self.syndromes(), |own| self.syndromes_at(own)));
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

    /// The sentence that says what β is.
    fn root(&self) -> String {
        let Checks { root, letter, .. } = self.checks;
        let value = root.value().map(|value| lone_element(root.field(), value));
        if let (Some(value), Some(_)) = (&value, ElementNotation::chosen()) {
            return format!("The root of unity is ${letter} = {value}$.");
        }
        let generator = Polynomial::monomial(root.field(), root.field().root(), 0);
        let subfield = match (self.powers.exponent(&generator), value) {
            (Some(exponent @ 1..), _) => {
                format!(", so that ${} = {}$", self.powers.element(&generator), self.powers.power(exponent))
            }
            (_, Some(value)) => format!(", that is ${letter} = {value}$"),
            _ => String::new(),
        };
        format!("Let ${letter}$ be a root of ${}${subfield}.", abridged_polynomial(&root.minimal_polynomial, TERMS))
    }

    fn syndromes(&self) -> Step {
        let (Checks { root, run, factors, .. }, values) = (self.checks, &self.working.syndromes);
        let zeros: Vec<usize> = run.members(root.order()).collect();
        let mut text = format!(
            "{} Every codeword vanishes at ${}^i$ for $i = {}$, so the values of the received word $r(x)$ there depend on the damage alone. A run of {} corrects $e$ errors and $f$ erasures if $2e + f ≤ {}$.",
            self.root(),
            self.powers.letter,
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
                lone_element(root.field(), self.reduced.sum)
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

    fn syndromes_at(&self, Evaluations { field, points, multipliers, height }: &Evaluations) -> Step {
        let text = format!(
            "Position $j$ has the point $x_j$ and the multiplier $v_j$. Let $u_j$ be the inverse of $v_j$ times the differences $x_j − x_i$ to all other points. For $i$ from 1 to {height}, let $S_i$ be the sum of the $r_j*u_j*x_j^(i−1)$. It is 0 for every codeword, so it depends on the damage alone. That corrects $e$ errors and $f$ erasures if $2e + f ≤ {height}$."
        );
        let (mut step, word) = (Step::new("Syndromes", text), with_zeros(&self.reduced.symbols()));
        for (i, value) in self.working.syndromes.iter().enumerate().take(MOST_ROWS) {
            step.state(&format!("S_{}", i + 1), self.powers.element(value));
        }
        step.tabulate("Position $j$|$x_j$|$u_j$|$r_j$", points.len(), &|j| {
            [j.to_string()]
                .into_iter()
                .chain([points[j], multipliers[j], word[j]].map(|x| lone_element(field, x)))
                .collect()
        });
        step
    }

    /// X_j.
    fn locator(&self) -> String {
        match self.checks.run.step {
            _ if self.checks.own.is_some() => "x_j".into(),
            1 => format!("{}^j", self.powers.letter),
            step => format!("{}^({step}j)", self.powers.letter),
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
            "An error at position $j$ has the locator $X = {}$, and makes $1/X$ a root of $σ(x)$. {}Trying every position gives {}.",
            self.locator(),
            if self.checks.own.as_ref().is_some_and(|own| own.points.contains(&Element::ZERO)) {
                "One at the point 0 has no such root, and leaves the degree of $σ(x)$ below $L$ instead. "
            } else {
                ""
            },
            counted(located.len(), "root")
        );
        let mut step = Step::new("The roots of the locator", text);
        step.state("σ(x)", self.powers.polynomial(locator));
        if !located.is_empty() {
            step.tabulate("Root|$X$|Position $j$", located.len(), &|i| {
                if let Some(Evaluations { field, points, .. }) = &self.checks.own {
                    let point = points[located[i]];
                    let root = if point.is_zero() { "∞".into() } else { lone_element(field, field.inv(point)) };
                    return vec![root, lone_element(field, point), located[i].to_string()];
                }
                let exponent = self.checks.inverse_locator(located[i]);
                vec![self.powers.power(exponent), self.powers.power((order - exponent) % order), located[i].to_string()]
            });
        }
        step
    }

    fn values(&self) -> Step {
        let (Working { evaluator, derivative, magnitudes, erased, .. }, Checks { root, run, factors, own, .. }) =
            (self.working, self.checks);
        let letter = self.powers.letter;
        let twist = match (run.step + root.order() - run.start) % root.order() {
            _ if own.is_some() => "X*".into(),
            0 => String::new(),
            1 => format!("{letter}^j*"),
            exponent => format!("{letter}^({exponent}j)*"),
        };
        let (name, definition) = if erased.is_empty() { ("σ", "") } else { ("Λ", "$Λ(x) = σ(x)*Γ(x)$ and ") };
        let text = format!(
            "With {definition}$Ω(x) = {name}(x)*(S_1 + S_2*x + …) mod x^{}$, Forney's formula gives the error at $j$ as $−{twist}Ω(1/X)/{name}′(1/X)${}.",
            run.length,
            match own {
                Some(_) if magnitudes.iter().any(|at| at.denominator.is_zero()) => {
                    ", divided by $u_j$. At the point 0, it is what the other errors leave of $S_1$, divided likewise"
                }
                Some(_) => ", divided by $u_j$",
                None if factors.is_empty() => "",
                None => ", times the product that divided its entry",
            }
        );
        let (mut step, element) = (Step::new("Error values", text), |value| self.powers.element(value));
        step.state("Ω(x)", self.powers.polynomial(evaluator));
        step.state(&format!("{name}′(x)"), self.powers.polynomial(derivative));
        step.tabulate(&format!("Position $j$|$Ω(1/X)$|${name}′(1/X)$|Error"), magnitudes.len(), &|i| {
            let at = &magnitudes[i];
            let [above, below] = [&at.numerator, &at.denominator]
                .map(|part| if at.denominator.is_zero() { "−".into() } else { element(part) });
            vec![at.position.to_string(), above, below, element(&at.value)]
        });
        step
    }
}
