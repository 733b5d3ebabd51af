//! The long division by g, as it is written by hand.

use super::step::{Step, word_text};
use crate::algebra::{Element, Polynomial};
use crate::base::elements::ElementNotation;
use crate::base::text::joined;
use crate::notation::lone_element;

/// The longest line that is written out, in characters.
const WIDEST: usize = 320;

/// `dividend` ascends, and `name` is its formula. None if there is nothing to divide, or too much.
pub(crate) async fn long_division(name: &str, dividend: &[Element], g: &Polynomial) -> Option<Step> {
    let (field, degree) = (g.field(), g.degree());
    let is_named = field.size().e > 1 && ElementNotation::chosen().is_some();
    let symbol = |entry: Element| if is_named { lone_element(field, entry) } else { entry.0.to_string() };
    // The one has the longest number and polynomial, and the other the highest power.
    let digits = symbol(Element((field.q() - 1) as u16)).len().max(symbol(field.inv(field.root())).len());
    let gap = if field.q() > 10 || is_named { " " } else { "" };
    let cell = digits + gap.len();
    if degree == 0 || degree >= dividend.len() || cell * dividend.len() > WIDEST {
        return None;
    }
    let written = |entries: &[Element]| joined(entries.iter().map(|entry| format!("{:>digits$}", symbol(*entry))), gap);
    let line = |sign: &str, start: usize, text: String| format!("{}{sign}{text}", " ".repeat(cell * start));
    let [mut rest, divisor] = [dividend, g.coefficients()].map(|f| Vec::from_iter(f.iter().rev().copied()));
    let (mut lines, last) = (vec![line("  ", 0, written(&rest))], rest.len() - degree);
    let next_lead = |rest: &[Element], from: usize| (from..last).find(|&index| !rest[index].is_zero());
    let mut lead = next_lead(&rest, 0);
    while let Some(start) = lead {
        let multiple = Vec::from_iter(divisor.iter().map(|&entry| field.mul(entry, rest[start])));
        field.add_multiple(&mut rest[start..], &multiple, field.neg(Element::ONE));
        lines.push(line("- ", start, written(&multiple)));
        lines.push(line("  ", start, "-".repeat(cell * (degree + 1) - gap.len())));
        lead = next_lead(&rest, start);
        let shown = lead.map_or(last..rest.len(), |start| start..start + degree + 1);
        lines.push(line("  ", shown.start, written(&rest[shown])));
    }
    let text = format!(
        "Write the coefficients of ${name}$ from the highest power down. Under the first that is not 0, put the multiple of $g(x)$ that clears it, and subtract. Bring down the next ones, and go on until only {degree} are left: the remainder."
    );
    let mut step = Step { lines: Some(lines), ..Step::new("Long division", text) };
    let (quotient, remainder) = Polynomial::new(field, dividend.to_vec()).div_rem(g).await;
    step.state(name, "Q(x)*g(x) + R(x)".into());
    step.state("Q(x)", word_text(field, quotient.coefficients()));
    step.state("R(x)", word_text(field, remainder.coefficients()));
    Some(step)
}
