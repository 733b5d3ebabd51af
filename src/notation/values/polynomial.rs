//! Polynomials and field elements as people write them.
//!
//! ```text
//! input   = [name "="] (sum | list)
//! sum     = ["+" | "-"] product {("+" | "-") product}
//! product = power {["*" | "/"] power}
//! power   = atom [exponent]                    x^3, x**3, x³, x^{3}, and x3 as pasted from a PDF
//! atom    = number | literal | variable | generator | "Z(" size ")" | "Mod(" sum "," modulus ")"
//!         | "(" sum ")" | "\frac" atom atom
//! list    = coefficients with commas or spaces, ascending unless marked "descending"
//! literal = 0x537 | 0o2467 | 0b1011 | 2467_8   bit i is the coefficient of x^i
//! ```

use super::literal::{baseless, literal, literal_length};
use super::variable::{GENERATORS, is_gap_element, order_mark, variable_of};
use crate::algebra::{Element, Field, FieldSize, Polynomial};
use crate::base::error::Result;
use crate::base::pause::{at_once, spend};
use crate::base::{limits, text::quoted};
use crate::notation::scanning::*;

pub(super) const DEEPEST: usize = 64;
/// Field operations that multiplying out may take.
const MOST_WORK: u64 = 1 << 32;
const QUICK_WORK: u64 = 1 << 22;

/// The element that an integer stands for, if any: −c is the negative of c.
pub fn element_of(field: &Field, value: i64) -> Option<Element> {
    let element =
        u16::try_from(value.unsigned_abs()).ok().filter(|&value| usize::from(value) < field.q()).map(Element)?;
    Some(if value < 0 { field.neg(element) } else { element })
}

/// x^shift · body, so that a monomial costs no more than its text.
#[derive(Clone)]
struct Shifted {
    body: Polynomial,
    shift: usize,
}

pub(super) struct PolynomialReader<'a> {
    pub tokens: Tokens<'a>,
    field: &'a Field,
    variable: Option<char>,
    /// Whether a literal is a polynomial, and not the number of an element.
    has_binary_literals: bool,
    highest_degree: u64,
    depth: usize,
    work: u64,
}

impl<'a> PolynomialReader<'a> {
    pub fn new(text: &'a str, field: &'a Field, name: &'a str) -> Result<Self> {
        let (tokens, highest_degree) = (Tokens::new(text, name)?, limits::POLYNOMIAL_LENGTH);
        Ok(Self { tokens, field, variable: None, has_binary_literals: false, highest_degree, depth: 0, work: 0 })
    }

    fn constant(&self, value: Element) -> Shifted {
        Shifted { body: Polynomial::monomial(self.field, value, 0), shift: 0 }
    }

    fn charge(&mut self, first: usize, degree: u64, work: u64) -> Result<()> {
        self.work += work;
        limits::at_most(self.highest_degree, self.tokens.field, "The degree", degree)
            .map_err(|error| self.tokens.since(first, error))?;
        if self.work > MOST_WORK {
            return Err(self
                .tokens
                .too_large(first, "This takes too long to multiply out. Give the polynomial expanded."));
        }
        Ok(())
    }

    async fn multiply(&mut self, first: usize, a: &Shifted, b: &Shifted) -> Result<Shifted> {
        let [own, other] = [a, b].map(|factor| factor.body.degree() as u64);
        self.charge(first, own + other + (a.shift + b.shift) as u64, (own + 8) * (other + 8))?;
        Ok(Shifted { body: a.body.mul(&b.body).await, shift: a.shift + b.shift })
    }

    async fn divide(&mut self, first: usize, a: &Shifted, b: &Shifted) -> Result<Shifted> {
        let ([a, b], q) = ([a, b].map(|part| part.body.shifted(part.shift)), self.field.q());
        self.charge(first, 0, (a.degree() as u64 + 8) * (b.degree() as u64 + 8))?;
        match if b.is_zero() { None } else { Some(a.div_rem(&b).await) } {
            Some((body, remainder)) if remainder.is_zero() => Ok(Shifted { body, shift: 0 }),
            _ => Err(self.tokens.invalid(first, &format!("This quotient is not a polynomial over F_{q}."))),
        }
    }

    /// With `in_list`, a sign that has a space before it and none after starts the next coefficient.
    async fn sum(&mut self, in_list: bool) -> Result<Polynomial> {
        let (first, mut sum) = (self.tokens.position, Vec::new());
        loop {
            let begun = self.tokens.position > first;
            let next_entry = in_list && begun && self.tokens.spaced(0) && !self.tokens.spaced(1);
            let negative = !next_entry && self.tokens.sign('-');
            if next_entry || (!negative && !self.tokens.sign('+') && begun) {
                return Ok(Polynomial::new(self.field, sum));
            }
            let Shifted { body, shift } = self.product(in_list).await?;
            let growth = (shift + body.degree() + 1).saturating_sub(sum.len());
            self.charge(first, 0, 16 * growth as u64)?;
            sum.resize(sum.len() + growth, Element::ZERO);
            let sign = if negative { self.field.neg(Element::ONE) } else { Element::ONE };
            self.field.add_multiple(&mut sum[shift..], body.coefficients(), sign);
            spend(256 + growth).await;
        }
    }

    async fn product(&mut self, in_list: bool) -> Result<Shifted> {
        let first = self.tokens.position;
        let mut product = self.power().await?;
        loop {
            // A number never follows as a factor without a sign: "x 3" is too likely a lost exponent.
            let implied = matches!(self.tokens.peek(), Some(Token::Letter(_) | Token::Sign('(' | '{' | '[' | '⁄')))
                && !(in_list && self.tokens.spaced(0));
            product = if self.tokens.sign('/') {
                let divisor = self.power().await?;
                self.divide(first, &product, &divisor).await?
            } else if implied || self.tokens.sign('*') {
                let factor = self.power().await?;
                self.multiply(first, &product, &factor).await?
            } else {
                return Ok(product);
            };
        }
    }

    async fn power(&mut self) -> Result<Shifted> {
        let (first, is_letter) = (self.tokens.position, matches!(self.tokens.peek(), Some(Token::Letter(_))));
        let base = self.atom().await?;
        let exponent = match self.tokens.peek() {
            Some(Token::Number(_)) if is_letter && self.tokens.position == first + 1 && !self.tokens.spaced(0) => {
                Some(self.tokens.number("")?)
            }
            _ => self.tokens.exponent()?,
        };
        let Some(exponent) = exponent else { return Ok(base) };
        if exponent == u64::MAX {
            return Err(self.tokens.too_large(first, "This exponent is far past every limit."));
        }
        self.charge(first, ((base.shift + base.body.degree()) as u64).saturating_mul(exponent), 0)?;
        if base.body.degree() == 0 {
            let shift = (base.shift as u64 * exponent) as usize;
            return Ok(Shifted { shift, ..self.constant(self.field.pow(base.body.coefficient(0), exponent)) });
        }
        let mut power = self.constant(Element::ONE);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(first, &power, &power).await?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(first, &power, &base).await?;
            }
        }
        Ok(power)
    }

    async fn atom(&mut self) -> Result<Shifted> {
        let (first, token, FieldSize { q, e, .. }) = (self.tokens.position, self.tokens.peek(), self.field.size());
        if let Some(bits) =
            literal_length(&self.tokens, 0).and_then(|count| literal(&mut self.tokens, count, self.field))
        {
            return self.of_bits(first, bits?);
        }
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.tokens.too_large(first, &format!("Brackets are nested more than {DEEPEST} deep.")));
        }
        let atom = match token {
            Some(Token::Letter('M')) if self.tokens.word("mod") => Box::pin(self.residue(first)).await?,
            // GAP marks the constants of an extension.
            Some(Token::Sign('!')) => {
                self.tokens.position += 1;
                Box::pin(self.atom()).await?
            }
            Some(Token::Number(_)) => {
                let value = self.tokens.number("")?;
                self.element(first, value)?
            }
            Some(Token::Letter(_)) if is_gap_element(self.tokens.rest()) => self.gap_element()?,
            Some(Token::Letter(letter)) => {
                self.tokens.position += 1;
                if letter == 'z' && self.variable != Some('z') && e > 1 {
                    self.sage_generator(first)?
                } else if Some(letter) == self.variable {
                    Shifted { shift: 1, ..self.constant(Element::ONE) }
                } else if GENERATORS.contains(letter) && q > 2 {
                    self.constant(self.field.root())
                } else {
                    let variable = self.variable.map_or(String::new(), |letter| format!(" The variable is {letter}."));
                    let generator = if q > 2 { " The field's generator is called w, a or α." } else { "" };
                    let message = format!("“{letter}” stands for nothing over F_{q}.{variable}{generator}");
                    return Err(self.tokens.invalid(first, &message));
                }
            }
            Some(Token::Sign(opening @ ('(' | '{' | '['))) => {
                self.tokens.position += 1;
                let body = Box::pin(self.sum(false)).await?;
                if self.variable.is_some() && self.tokens.peek() == Some(Token::Sign(',')) {
                    let message = "This is a list of polynomials, or of factors. Give one polynomial, with * between its factors.";
                    return Err(self.tokens.invalid(first, message));
                }
                self.tokens.expect(closing_of(opening))?;
                Shifted { body, shift: 0 }
            }
            Some(Token::Sign('⁄')) => {
                self.tokens.position += 1;
                let (above, below) = (Box::pin(self.atom()).await?, Box::pin(self.atom()).await?);
                self.divide(first, &above, &below).await?
            }
            _ => return Err(self.tokens.unexpected("a term")),
        };
        self.depth -= 1;
        Ok(atom)
    }

    fn element(&self, first: usize, value: u64) -> Result<Shifted> {
        let (q, written) = (self.field.q(), self.tokens.source(first));
        let message = || format!("{} is not in F_{q}, whose elements are 0 to {}. Check q.", quoted(written), q - 1);
        let element = element_of(self.field, value.min(1 << 32) as i64);
        element.map(|element| self.constant(element)).ok_or_else(|| self.tokens.invalid(first, &message()))
    }

    fn of_bits(&mut self, first: usize, body: Polynomial) -> Result<Shifted> {
        if self.has_binary_literals {
            return self.charge(first, body.degree() as u64, 0).map(|()| Shifted { body, shift: 0 });
        }
        let value =
            body.coefficients().iter().rev().fold(0u64, |value, bit| value.saturating_mul(2) | u64::from(bit.0));
        self.element(first, value)
    }

    /// PARI's `Mod(1, 3)`, or `Mod(a + 1, a^2 + a + 1)`, whose modulus has settled the field.
    async fn residue(&mut self, first: usize) -> Result<Shifted> {
        let FieldSize { q, p, .. } = self.field.size();
        self.tokens.expect('(')?;
        let body = self.sum(false).await?;
        self.tokens.expect(',')?;
        let mut open = 1;
        if let (Some(Token::Number(size)), Some(Token::Sign(')'))) = (self.tokens.peek(), self.tokens.ahead(1))
            && size != p as u64
        {
            let message = format!("This is a residue modulo {size}, which F_{q} does not hold.");
            return Err(self.tokens.invalid(first, &message));
        }
        while open > 0 {
            let token = self.tokens.peek().ok_or_else(|| self.tokens.unexpected("“)”"))?;
            open += i32::from(token == Token::Sign('(')) - i32::from(token == Token::Sign(')'));
            self.tokens.position += 1;
        }
        Ok(Shifted { body, shift: 0 })
    }

    /// After a z. Sage calls the generator of F_(p^d) z followed by d, in each field that holds it. Any other number
    /// there is an exponent.
    fn sage_generator(&mut self, first: usize) -> Result<Shifted> {
        let FieldSize { q, p, e, .. } = self.field.size();
        let is_subfield = |degree: u64| degree > 1 && (e as u64).is_multiple_of(degree);
        let degree = match self.tokens.peek() {
            Some(Token::Number(degree)) if is_subfield(degree) && !self.tokens.spaced(0) => self.tokens.number("")?,
            _ if self.tokens.sign('_') => self.tokens.script()?,
            _ => e as u64,
        };
        if !is_subfield(degree) {
            return Err(self.tokens.invalid(first, &format!("This is the generator of another field than F_{q}.")));
        }
        let size = p.pow(degree as u32);
        Ok(self.constant(if size == q { self.field.root() } else { self.field.conway_root(size) }))
    }

    /// GAP's `Z(p^d)`: the Conway root of a subfield.
    fn gap_element(&mut self) -> Result<Shifted> {
        let (first, own) = (self.tokens.position, self.field.size());
        self.tokens.position += 2;
        let order = super::integer::power(&mut self.tokens)?;
        self.tokens.expect(')')?;
        match FieldSize::new(order as u64) {
            Ok(size) if size.p == own.p && own.e.is_multiple_of(size.e) => {
                Ok(self.constant(self.field.conway_root(size.q)))
            }
            _ => Err(self
                .tokens
                .invalid(first, &format!("Z({order}) is not in F_{}. Give a q whose field holds it.", own.q))),
        }
    }

    async fn list(&mut self, mut descending: bool) -> Result<Polynomial> {
        let (mut coefficients, mut closing) = (Vec::new(), Vec::new());
        while let Some(token) = self.tokens.peek() {
            match token {
                Token::Sign(opening @ ('[' | '(' | '{')) if coefficients.is_empty() => {
                    closing.push(closing_of(opening))
                }
                Token::Sign(sign) if closing.last() == Some(&sign) => _ = closing.pop(),
                Token::Sign(',' | ';') if !matches!(self.tokens.ahead(1), Some(Token::Sign(',' | ';'))) => {}
                _ => {
                    match order_mark(&mut self.tokens) {
                        Some(marked) => descending = marked,
                        None => coefficients.push(self.sum(true).await?.coefficient(0)),
                    }
                    continue;
                }
            }
            self.tokens.position += 1;
        }
        self.charge(0, coefficients.len().saturating_sub(1) as u64, 0)?;
        closing.last().map_or(Ok(()), |&sign| self.tokens.expect(sign))?;
        if descending {
            coefficients.reverse();
        }
        Ok(Polynomial::new(self.field, coefficients))
    }

    /// The polynomial, if all that is left is one number. Nothing at all is refused.
    fn lone_number(&mut self) -> Result<Option<Polynomial>> {
        let count = self.tokens.rest().count();
        if count == 0 {
            return Err(self.tokens.unexpected("a polynomial, such as x^3 + x + 1,"));
        } else if let Some(bits) = literal(&mut self.tokens, count, self.field) {
            let bits = bits?;
            return self.charge(0, bits.degree() as u64, 0).map(|()| Some(bits));
        }
        baseless(&mut self.tokens, self.field.q()).map_or(Ok(None), Err)
    }

    /// The next atom of a text that has no variable.
    pub async fn element_atom(&mut self) -> Result<Element> {
        Ok(self.atom().await?.body.coefficient(0))
    }

    /// All of such a text.
    pub async fn coefficients(&mut self) -> Result<Polynomial> {
        match self.lone_number()? {
            Some(bits) => Ok(bits),
            None => self.list(false).await,
        }
    }

    async fn whole(mut self, descending: bool) -> Result<Polynomial> {
        self.tokens.skip_name();
        if let Some(bits) = self.lone_number()? {
            return Ok(bits);
        }
        let (tokens, q) = (&mut self.tokens, self.field.q());
        let count = tokens.rest().count();
        self.variable = variable_of(tokens, self.field.size());
        let has = |sign| tokens.rest().any(|token| token == Token::Sign(sign));
        let is_product = !has(',')
            && (q == 2 || has('*') || has('('))
            && (0..count).any(|ahead| literal_length(tokens, ahead).is_some());
        self.has_binary_literals = is_product && (q == 2 || self.variable.is_none());
        if self.variable.is_none() && !is_product {
            return self.list(descending).await;
        }
        let polynomial = self.sum(false).await?;
        if self.tokens.peek().is_some() {
            Err(self.tokens.unexpected("“+”, “−” or “^”"))
        } else {
            Ok(polynomial)
        }
    }
}

pub(super) fn closing_of(opening: char) -> char {
    match opening {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}

/// `descending` applies to a list of coefficients that does not name its own order.
pub async fn parse_polynomial(text: &str, field: &Field, name: &str, descending: bool) -> Result<Polynomial> {
    PolynomialReader::new(text, field, name)?.whole(descending).await
}

/// A polynomial of so low a degree that reading it needs no pause.
pub fn parse_short(text: &str, field: &Field, name: &str) -> Result<Polynomial> {
    at_once(PolynomialReader { highest_degree: 64, ..PolynomialReader::new(text, field, name)? }.whole(false))
}

/// A polynomial that is refused unless it can be multiplied out in some milliseconds.
pub fn parse_quickly(text: &str, field: &Field) -> Result<Polynomial> {
    at_once(
        PolynomialReader { work: MOST_WORK - QUICK_WORK, ..PolynomialReader::new(text, field, "text")? }.whole(false),
    )
}

/// A constant, such as `w^2`, `a+1` or `0*Z(2)`.
pub fn parse_element(text: &str, field: &Field) -> Option<Element> {
    let mut reader = PolynomialReader::new(text, field, "rows").ok()?;
    let constant = at_once(reader.sum(false)).ok()?;
    reader.tokens.peek().is_none().then(|| constant.coefficient(0))
}

/// One entry of a word or a list.
pub fn entry(cell: &str, field: &Field) -> Option<Element> {
    plain(cell).map_or_else(|| parse_element(cell, field), |value| element_of(field, value))
}
