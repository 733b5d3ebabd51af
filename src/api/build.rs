//! From a spec to a code.

use super::input::{Reading, read_matrix, read_polynomial, read_set};
use super::spec::Nesting;
use super::{Input, Spec};
use crate::algebra::{FieldSize, Root};
use crate::base::error::{Result, invalid};
use crate::base::job::{Job, Pending};
use crate::base::limits;
use crate::base::pause::{checkpoint, spend};
use crate::code::{Code, CyclicCode};
use crate::residues::{Modulus, ResidueSet};
use crate::restricted::Rule;

pub(super) fn field_size(q: Option<u64>) -> Result<FieldSize> {
    FieldSize::new(q.unwrap_or(2))
}

pub(super) fn modulus(q: Option<u64>, n: u64) -> Result<Modulus> {
    Modulus::new(field_size(q)?, n)
}

/// The code, found to be cyclic if it is, and how its typed fields were read.
pub(super) async fn build_with_readings(spec: &Spec) -> Result<(Code, Vec<Reading>)> {
    let (code, readings) = recipe(spec).await?;
    Ok((code.recognised(None).await?, readings))
}

/// The same without looking at a matrix that the spec does not hold.
pub(super) fn recipe(spec: &Spec) -> Pending<'_, Result<(Code, Vec<Reading>)>> {
    Box::pin(async {
        let mut builder = Builder::default();
        let code = builder.code(spec).await?;
        spend(code.length).await;
        Ok((code, builder.readings))
    })
}

pub(super) fn build(spec: &Spec) -> Pending<'_, Result<Code>> {
    Box::pin(async { Ok(build_with_readings(spec).await?.0) })
}

pub(super) fn as_cyclic(code: &Code) -> Result<&CyclicCode> {
    code.cyclic().ok_or_else(|| invalid!("spec", "This code is not cyclic with a length coprime to q, so it has no generating set and no generator polynomial here."))
}

/// A job that builds the code, and then works on it.
pub(super) fn with_code<T>(spec: &Spec, work: impl AsyncFnOnce(Code) -> Result<T> + 'static) -> Job<T> {
    let spec = spec.clone();
    Job::new(async move { work(build(&spec).await?).await })
}

#[derive(Default)]
struct Builder {
    nesting: Nesting,
    readings: Vec<Reading>,
}

impl Builder {
    fn record<T>(&mut self, (value, reading): (T, Reading)) -> T {
        self.readings.push(Reading { path: self.nesting.path.clone(), ..reading });
        value
    }

    async fn root(&mut self, root: &Option<Input>, modulus: Modulus) -> Result<Option<Root>> {
        let Some(input) = root else { return Ok(None) };
        let f = self.record(read_polynomial(input, &modulus.size.field(), "root", false).await?);
        Root::given(&f, modulus.n).await.map(Some)
    }

    async fn rooted(&mut self, code: CyclicCode, root: &Option<Input>) -> Result<CyclicCode> {
        Ok(self.root(root, code.modulus).await?.into_iter().fold(code, CyclicCode::with_root))
    }

    fn part<'a>(&'a mut self, key: &'static str, spec: &'a Spec) -> Pending<'a, Result<Code>> {
        Box::pin(async move {
            self.nesting.enter(key)?;
            let code = self.code(spec).await.map_err(|error| error.inside(key))?;
            self.nesting.path.pop();
            checkpoint().await;
            Ok(code)
        })
    }

    async fn code(&mut self, spec: &Spec) -> Result<Code> {
        use Spec::*;
        match spec {
            Square { of }
            | Dual { of }
            | Extend { of }
            | Power { of, .. }
            | Repeat { of, .. }
            | Shorten { of, .. }
            | Puncture { of, .. }
            | Concatenate { of, .. }
            | SubfieldSubcode { of, .. } => transformed(spec, &self.part("of", of).await?).await,
            Product { left, right } => self.part("left", left).await?.product(&self.part("right", right).await?).await,
            Sum { left, right } => self.part("left", left).await?.sum(&self.part("right", right).await?).await,
            Intersection { left, right } => {
                self.part("left", left).await?.intersection(&self.part("right", right).await?).await
            }
            DirectSum { left, right } => self.part("left", left).await?.direct_sum(&self.part("right", right).await?),
            UPlusV { left, right } => self.part("left", left).await?.u_plus_v(&self.part("right", right).await?),
            PolynomialCode { q, n, polynomial, descending } => {
                let field = field_size(*q)?.field();
                let g =
                    self.record(read_polynomial(polynomial, &field, "polynomial", *descending == Some(true)).await?);
                Code::multiples_of(&g, *n).await
            }
            GeneratorPolynomial { q, n, polynomial, descending, root }
            | CheckPolynomial { q, n, polynomial, descending, root } => {
                let modulus = modulus(*q, *n)?;
                Root::check_length(modulus.n)?;
                let zero = self.rooted(CyclicCode::new(modulus, ResidueSet::empty(modulus.n)), root).await?;
                let field = modulus.size.field();
                let f =
                    self.record(read_polynomial(polynomial, &field, "polynomial", *descending == Some(true)).await?);
                let generated = zero.generated_by(&f).await?;
                Ok(if matches!(spec, CheckPolynomial { .. }) {
                    generated.with_set(generated.defining_set())
                } else {
                    generated
                }
                .into())
            }
            Matrix { q, rows, parity_check, transpose, root } => {
                let size = field_size(*q)?;
                let span = Code::from(self.record(read_matrix(rows, &size.field(), *transpose == Some(true)).await?));
                let root =
                    if root.is_some() { self.root(root, Modulus::new(size, span.length as u64)?).await? } else { None };
                let span = span.recognised(root).await?;
                Ok(if *parity_check == Some(true) { span.dual() } else { span })
            }
            ReedSolomon { q, n, dimension } => Code::reed_solomon(field_size(*q)?, *n, *dimension),
            ReedMuller { r, k } => Code::reed_muller(*r, *k),
            ConcatenatedReedSolomon { q, s, m } => Code::concatenated_reed_solomon(field_size(*q)?, *s, *m),
            GeneratingSet { q, n, set, root } | DefiningSet { q, n, set, root } => {
                let modulus = modulus(*q, *n)?;
                let set = self.record(read_set(set, modulus)?);
                let set = if matches!(spec, DefiningSet { .. }) { set.complement() } else { set };
                self.rooted(CyclicCode::new(modulus, set), root).await.map(Code::from)
            }
            Bch { q, n, distance, dimension, offset, root } => self
                .rooted(bch(modulus(*q, *n)?, *distance, *dimension, offset.unwrap_or(1))?, root)
                .await
                .map(Code::from),
            Interval { q, n, t, root } => {
                self.rooted(CyclicCode::interval(modulus(*q, *n)?, *t)?, root).await.map(Code::from)
            }
            DigitWeight { q, k, weight, root } => {
                self.rooted(restricted(*q, *k, *k, *weight, false).await?, root).await.map(Code::from)
            }
            RestrictedWeight { q, k, s, m, without_zero, root } => {
                self.rooted(restricted(*q, *k, *s, *m, *without_zero == Some(true)).await?, root).await.map(Code::from)
            }
        }
    }
}

/// Applies a step that takes one code.
async fn transformed(step: &Spec, code: &Code) -> Result<Code> {
    match *step {
        Spec::Dual { .. } => Ok(code.dual()),
        Spec::Extend { .. } => code.extend(),
        Spec::Repeat { count, .. } => code.repeat(count),
        Spec::Shorten { count, positions: None, .. } => code.shorten(count),
        Spec::Shorten { count, positions: Some(ref list), .. } if list.len() as u64 == count => code.shorten_at(list),
        Spec::Shorten { count, .. } => {
            Err(invalid!("positions", "count is {count}, so as many positions must be listed."))
        }
        Spec::Puncture { count, .. } => code.puncture(count),
        Spec::Concatenate { s, .. } => code.concatenated(s),
        Spec::SubfieldSubcode { q, .. } => code.subfield_subcode(q.map_or(Ok(code.size.prime()), FieldSize::new)?),
        Spec::Power { exponent: 0, .. } => Err(invalid!("exponent", "The exponent must be at least 1.")),
        Spec::Power { exponent, .. } => {
            Ok(code.power(limits::at_most(limits::EXPONENT, "exponent", "The exponent", exponent)?).await)
        }
        _ => Ok(code.square().await),
    }
}

fn bch(modulus: Modulus, distance: Option<u64>, dimension: Option<u64>, offset: i64) -> Result<CyclicCode> {
    let offset = offset.rem_euclid(modulus.n as i64) as usize;
    let code = match (distance, dimension) {
        (Some(distance), _) => CyclicCode::bch(modulus, distance, offset)?,
        (None, Some(dimension)) => CyclicCode::bch_of_dimension(modulus, dimension, offset)?,
        (None, None) => {
            return Err(invalid!("distance", "A BCH code needs its designed distance or its dimension. Give one."));
        }
    };
    match dimension {
        Some(dimension) if dimension != code.dimension() as u64 => Err(invalid!(
            "dimension",
            "This designed distance gives dimension {}, not {dimension}. Give only one of the two.",
            code.dimension()
        )),
        _ => Ok(code),
    }
}

async fn restricted(q: Option<u64>, k: u64, s: u64, m: u64, without_zero: bool) -> Result<CyclicCode> {
    let modulus = Modulus::primitive(field_size(q)?, k)?;
    Ok(CyclicCode::restricted_weight(modulus, Rule::new(modulus.q(), k as usize, s, m)?, without_zero).await)
}
