//! Follows the field through the statements of a text, with the names that they define.

use super::naming::{Certainty, Naming, of_elements, size_at, size_in};
use super::systems::MATLAB_MODULI;
use crate::algebra::integers::prime_factors;
use crate::notation::scanning::*;

/// After these stands a polynomial whose root is adjoined to the field that the statement names.
const EXTENSIONS: &str = "ext<|ExtensionField<|quo<|AlgebraicExtension(|]/(|ffgen(|.extension(|.quotient(|.quo(";
const MODULI: &str = "modulus|irreducible_poly|irreducible polynomial|primitive polynomial|field polynomial|PrimitiveP(x)|prim_poly|prim:|\
    defined by|root of|p(x)| mod ";
const CONSTRUCTORS: &str = "GF(|FiniteField(|finite_field(|GaloisField(";
/// Definitions that are kept in mind.
const REMEMBERED: usize = 64;

/// The field of Matlab's `gf(G, m, polynomial)`, as a statement that names it.
fn matlab_field(call: &str) -> Option<String> {
    let mut given = arguments(call.split_once("gf(")?.1);
    // With a number first, it is no matrix.
    if number(given.next()?).is_some() {
        return None;
    }
    let degree = given.next().map_or(Some(1), |degree| Some(number(degree)?.0))?;
    let default = MATLAB_MODULI.get((degree as usize).wrapping_sub(1))?.to_string();
    Some(format!("GF(2^{degree}) array, modulus = {}", given.next().unwrap_or(&default)))
}

/// The value of a text that is a number or a power, and nothing else.
fn whole_size(text: &str) -> Option<u64> {
    if skip(text, "0123456789^*").is_empty() { size_at(text) } else { None }
}

/// A relation such as `w^3 + w^2 + 1 = 0` or `a^3 = a + 1`, as a polynomial.
fn relation_in(statement: &str) -> Option<String> {
    let (left, right) = statement.split_once('=')?;
    let power = finding(left, "w^|a^|α^|ω^|z^|alpha^|omega^")
        .filter(|power| !before(left, power).ends_with(char::is_alphabetic))?;
    Some(format!("{} - ({})", &left[offset(left, power)..], strip(argument(right), ".$")))
}

pub struct Definition {
    pub name: String,
    pub value: String,
    naming: Naming,
}

/// Reads statements in their order, and keeps what they say of the field.
#[derive(Default)]
pub struct FieldTrail {
    pub current: Naming,
    definitions: Vec<Definition>,
    /// Whether the text comes from the galois package, and whether it shows how that has built the field.
    pub is_galois: bool,
    pub shows_galois_field: bool,
    /// What it has been told to call α.
    pub primitive_element: Option<String>,
}

impl FieldTrail {
    /// The value that a name was last given.
    pub fn value_of(&self, name: &str) -> Option<&str> {
        self.definition(name).map(|definition| &*definition.value)
    }

    pub fn definition(&self, name: &str) -> Option<&Definition> {
        self.definitions.iter().rev().find(|definition| definition.name == name)
    }

    fn look_for_galois(&mut self, statement: &str) {
        if !has(statement, "galois|, order=|Poly(|Reed-Solomon Code:|primitive_element") {
            return;
        }
        self.is_galois |=
            has(statement, "galois.|, order=|Reed-Solomon Code:") || has(statement, "Poly(") && has(statement, ", GF(");
        self.shows_galois_field = has(statement, "galois.GF(|galois.Field(")
            || self.shows_galois_field && (!has(statement, "ReedSolomon(") || has(statement, "field"));
        let element = past(statement, "primitive_element=|primitive_element:").map(|rest| strip(argument(rest), "\"'"));
        self.primitive_element = element.map(|element| element.replace('x', "a")).or(self.primitive_element.take());
    }

    fn modulus_in(&self, statement: &str) -> Option<(String, bool)> {
        let extension = finding(statement, EXTENSIONS);
        let rest = match extension.map(|key| (key, after(statement, key))) {
            Some((key, rest)) if key.ends_with('<') => after(rest, until(rest, "|")),
            Some(("AlgebraicExtension(", rest)) => after(rest, argument(rest)),
            Some((_, rest)) => rest,
            None if has(statement, "ffinit(") => statement,
            None => self.unmarked_modulus(statement)?,
        };
        let rest = skip(rest, "|,=:\"");
        let text = strip(
            argument(assignment(rest).filter(|(name, _)| name.len() < 8).map_or(rest, |(_, value)| value)),
            "\"'.",
        );
        let text = finding(text, " (| Format").map_or(text, |end| before(text, end));
        let text = self.value_of(text).unwrap_or(text).trim();
        let is_size = number(text).is_some_and(|(_, rest)| rest.is_empty() || opens_with(rest, "^"));
        // Magma's ext<F | 3> is Conway's, and PARI's own choice cannot be told from its size.
        let text = match extension {
            Some("ext<") if is_size => return None,
            Some("ffgen(") if is_size => return Some((statement.trim().into(), false)),
            _ if has(text, "conway") => return None,
            _ if has(text, "ffinit(") => return Some((text.into(), false)),
            _ if has(statement, "irreducible_poly") && has(text, "[") => format!("descending: {text}"),
            _ => text.into(),
        };
        let is_over_prime_field = size_in(statement).is_none_or(|(q, ..)| q < 256 && prime_factors(q) == [q]);
        Some((
            text,
            extension.is_some() || is_over_prime_field && has(statement, CONSTRUCTORS) && !has(statement, MODULI),
        ))
    }

    /// Where a modulus starts that no extension marks: after its name, or among the arguments of a field.
    fn unmarked_modulus<'a>(&self, statement: &'a str) -> Option<&'a str> {
        let is_sum = |text: &str| has(text, "^|**") && has(text, "+|-") && !has(until(text, "+"), "[|(");
        let is_number = |text: &str| number(text).is_some() && has(statement, "polynomial");
        let is_given = |rest: &&str| {
            statement.contains("prim:") || opens_with(skip(rest, "\""), "=:") || is_sum(rest) || is_number(rest)
        };
        past(statement, MODULI).filter(is_given).or_else(|| {
            arguments(past(statement, CONSTRUCTORS)?)
                .find(|argument| is_sum(self.value_of(argument).unwrap_or(argument)))
        })
    }

    /// With numbers for the names that stand for them, where a name may be a size.
    pub fn evaluated(&self, text: &str) -> String {
        if self.definitions.is_empty() {
            return text.into();
        }
        let (mut evaluated, mut rest) = (String::new(), text);
        for name in names(text) {
            let is_operand = ends_with(before(text, name).trim_end(), "(,^*") || opens_with(after(text, name), "^*");
            if is_operand && let Some(size) = self.value_of(name).and_then(whole_size) {
                evaluated = format!("{evaluated}{}{size}", before(rest, name));
                rest = after(rest, name);
            }
        }
        evaluated + rest
    }

    /// What one statement says, by itself or through the names in it.
    fn in_statement(&self, statement: &str, value: &str) -> Naming {
        let mut naming = match size_in(statement) {
            Some((q, certainty, is_ring)) => {
                Naming { q: Some(q), certainty, is_ring, source: cited(statement), ..Naming::default() }
            }
            None => {
                let used = names(value).filter_map(|name| self.definition(name)).find(|used| used.naming.q.is_some());
                used.map_or_else(|| of_elements(value), |used| used.naming.clone())
            }
        };
        if let Some(degree) = past(statement, "ext<").and_then(|rest| number(skip(after(rest, until(rest, "|")), "|")))
        {
            naming.q = naming
                .q
                .map(|q| if opens_with(degree.1, " >") { q.saturating_pow(degree.0.min(64) as u32) } else { q });
        }
        if let Some((modulus, extends)) = self.modulus_in(statement).or_else(|| Some((relation_in(statement)?, false)))
            && (!naming.is_ring || has(statement, EXTENSIONS))
        {
            (naming.modulus, naming.extends, naming.source) = (Some(modulus), extends, cited(statement));
        }
        naming
    }

    /// `is_own` says that the statement holds the entries, so that its field is theirs.
    pub fn read(&mut self, statement: &str, is_own: bool) {
        let statement = head(statement);
        if !statement.contains(char::is_alphanumeric) {
            return;
        }
        self.look_for_galois(statement);
        let evaluated = self.evaluated(statement);
        let statement = &*matlab_field(&evaluated).unwrap_or(evaluated);
        let (left, value) = assignment(statement).unwrap_or(("", statement));
        let (mut naming, name) = (self.in_statement(statement, value), names(left).next());
        naming.is_prose = !is_own && left.is_empty();
        let is_field = starting(value.trim_start(), "GF|FiniteField|finite_field|GaloisField|ext<|toField").is_some()
            && !has(value, "[]");
        let is_field = is_field || has(value, EXTENSIONS) && names(left).nth(1).is_some();
        let is_root = starting(value.trim_start(), "Z(|ffgen(|Mod(|gen(|Primitive").is_some()
            || has(value, ".1|.gen(|.primitive_element");
        let declared = names(left).nth(1).or_else(|| names(past(value, "Variable|name|'|\"|:")?).next());
        let generator = match name {
            Some(name) if is_root && !is_own && !has(value, "[") => {
                Some((name, if has(value, "Z(|.1") { value.trim() } else { "" }))
            }
            Some(name @ ("a" | "w" | "z" | "α" | "ω")) if !is_own && value.len() < 16 && !has(value, "[|(") => {
                Some((name, value.trim()))
            }
            _ if is_field => declared.map(|name| (name, "")),
            _ => past(statement, "Finite Field in |where ").and_then(|rest| Some((names(rest).next()?, ""))),
        };
        naming.generator = generator.map(|(name, value)| (name.into(), value.into())).or(naming.generator);
        if let Some(name) = name
            && !is_own
        {
            self.definitions.drain(..self.definitions.len().saturating_sub(REMEMBERED));
            self.definitions.push(Definition { name: name.into(), value: value.into(), naming: naming.clone() });
            // A field that is only defined need not be that of the entries.
            if name != "q" && naming.certainty > Certainty::Hint && !has(value, "array|code") {
                naming.certainty = Certainty::Hint;
            }
        }
        // Matlab and the galois package number the elements, as the calculator does.
        naming.coerces = is_own
            && naming.q.is_some()
            && naming.certainty > Certainty::Mention
            && !has(statement, "array|order|GF([|Field:");
        // After q := 2, the field of GF(q^2) counts.
        if is_field && naming.q.is_some() {
            self.pass_matrix();
        }
        self.take(naming, is_own);
    }

    /// A comment defines nothing, and never overrules a statement.
    pub fn read_comment(&mut self, line: &str) {
        let line = head(line);
        if is_own_remark(line) {
            return;
        }
        let mut naming = Naming { is_remark: true, is_prose: true, ..self.in_statement(line, "") };
        let is_code = assignment(line).is_some_and(|(name, value)| !has(name, "(|modulus|prim") && has(value, "("))
            || has(line, ":=|matrix(");
        let is_settled = self.current.q.is_some() && self.current.certainty > Certainty::Mention;
        if is_code && is_settled
            || is_settled && naming.q.is_some_and(|q| Some(q) != self.current.q) && !self.current.is_remark
        {
            return;
        } else if has(line, "matrix(|also|compare|would") {
            (naming.certainty, naming.modulus) = (Certainty::Mention, None);
        } else if is_code && naming.certainty > Certainty::Hint {
            naming.certainty = Certainty::Hint;
        }
        self.take(naming, false);
    }

    /// A statement after the entries counts only if it builds a matrix or a code, or nothing has been said before.
    pub fn read_later(&mut self, statement: &str) {
        let evaluated = self.evaluated(head(statement));
        let statement = &*matlab_field(&evaluated).unwrap_or(evaluated);
        let naming = self.in_statement(statement, statement);
        let builds = has(statement, "matrix(|code(|code<|modulus") && !has(statement, "subfield|extend");
        if naming.q.is_none() && self.current.modulus.is_none() && starting(statement.trim_start(), "modulus").is_some()
        {
            self.take(naming, false);
        } else if naming.q.is_some()
            && (self.current.q.is_none() || builds && self.current.certainty < Certainty::Statement)
        {
            let certainty =
                if builds || naming.certainty == Certainty::Mention { naming.certainty } else { Certainty::Hint };
            self.take(Naming { certainty, ..naming }, builds);
        }
    }

    /// What the entries say themselves counts where nothing surer has been said.
    pub fn take_elements(&mut self, text: &str) {
        let naming = of_elements(text);
        self.current.is_binary = !has(text, "2|3|4|5|6|7|8|9|w|a|α|ω");
        // A field that was only mentioned is meant if the entries are not binary.
        self.current.is_likely |= self.current.certainty == Certainty::Mention
            && naming.q.is_none()
            && !self.current.is_ring
            && !self.current.is_binary;
        if self.current.q.is_none() || self.current.certainty == Certainty::Mention || naming.extends {
            self.take(naming, true);
        }
    }

    /// The later of two trail counts, unless it is less sure.
    pub fn take(&mut self, mut naming: Naming, is_own: bool) {
        let current = &mut self.current;
        let overrules = naming.certainty > Certainty::Mention && (is_own || current.is_remark && !naming.is_remark);
        if naming.q.is_none() || (naming.q == current.q && !current.extends) {
            // A name that has been given a value is not undone by a use of its field.
            let has_value =
                |generator: &Option<(String, String)>| generator.as_ref().is_some_and(|(_, value)| !value.is_empty());
            if has_value(&naming.generator) || !has_value(&current.generator) {
                current.generator = naming.generator.or(current.generator.take());
            }
            current.coerces |= naming.coerces;
            current.is_binding |= naming.is_binding;
            current.is_remark &= naming.is_remark || naming.q.is_none();
            if naming.q.is_some()
                && naming.certainty >= current.certainty
                && !(is_own && current.certainty == naming.certainty)
            {
                (current.certainty, current.source) = (naming.certainty, naming.source.clone());
            }
            if is_own && naming.q.is_some() {
                current.is_ring = naming.is_ring;
            }
            if naming.modulus.is_some() {
                (current.modulus, current.extends, current.source) = (naming.modulus, naming.extends, naming.source);
                current.is_prose = naming.is_prose;
            }
        } else if naming.certainty >= current.certainty || overrules {
            if naming.q == current.q && naming.modulus.is_none() && !is_own {
                return;
            }
            if naming.generator.is_none() && naming.q == current.q {
                naming.generator = current.generator.take();
            }
            if current.q.is_none() && naming.modulus.is_none() && !current.extends {
                naming.modulus = current.modulus.take();
                naming.is_prose |= naming.modulus.is_some() && current.is_prose;
            }
            *current = naming;
        }
    }

    /// What was stated for one matrix is only a hint for the next.
    pub fn pass_matrix(&mut self) {
        if self.current.certainty > Certainty::Hint {
            self.current.certainty = Certainty::Hint;
        }
    }
}
