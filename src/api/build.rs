//! From a spec to a code.

use super::input::{TypedPolynomial, modulus_as_text, polynomial_reading, read_constant};
use super::reading::{Account, Reading};
use super::root_input::read_root;
use super::spec::Nesting;
use super::{Constant, Input, Spec};
use crate::algebra::{Field, FieldSize, Polynomial, Root};
use crate::base::doubt::explained;
use crate::base::error::{Error, Result, invalid, offer};
use crate::base::job::{Pending, rarely};
use crate::base::limits;
use crate::base::pause::{checkpoint, spend};
use crate::code::{Code, CyclicCode, Ideal, Ring, Spectrum};
use crate::notation::{Asked, GivenField, modulus_text};
use crate::residues::Modulus;

pub(super) fn field_size(q: Option<u64>) -> Result<FieldSize> {
    FieldSize::new(q.unwrap_or(2))
}

pub(super) fn modulus(q: Option<u64>, n: u64) -> Result<Modulus> {
    Modulus::new(field_size(q)?, n)
}

/// The same for a kind that needs n coprime to q. A refusal of another n offers a kind that takes it.
pub(super) fn coprime_modulus(size: FieldSize, n: u64) -> Result<Modulus> {
    Modulus::new(size, n).map_err(|mut error| {
        if error.field == "n" && (1..=limits::POLYNOMIAL_LENGTH).contains(&n) {
            let label = format!("Keep n = {n}, and give a polynomial");
            error.offers = [offer!(label, kind: "generatorPolynomial", polynomial: "x - 1".into())].into();
        }
        error
    })
}

/// The code as its kind makes it, and how its typed fields were read.
pub(super) async fn as_given(spec: &Spec) -> Result<(Code, Account)> {
    let mut builder = Builder::default();
    let code = builder.code(spec).await?;
    spend(code.length).await;
    Ok((code, builder.account))
}

/// The same for a step whose parts are built already, in the order of its fields. Their readings are left out.
pub(super) async fn from_parts(step: &Spec, mut built: Vec<Code>) -> Result<(Code, Account)> {
    step.check_nesting(&mut Nesting::default())?;
    built.reverse();
    let mut builder = Builder { built, ..Builder::default() };
    Ok((step.code(&mut builder).await?, builder.account))
}

/// One of the codes of a query. A refusal says which.
pub(super) async fn named_code(code: Pending<'_, Result<Code>>, name: &'static str) -> Result<Code> {
    code.await.map_err(|error| error.inside(name))
}

pub(super) fn as_cyclic(code: &Code) -> Result<&CyclicCode> {
    code.cyclic().ok_or_else(|| {
        invalid!("spec", "This needs a cyclic code whose length is coprime to q, and this code is not one.")
    })
}

pub(super) async fn as_ideal(code: &Code) -> Result<Ideal> {
    code.ideal().await?.ok_or_else(no_ideal)
}

pub(super) async fn as_spectrum(code: &Code) -> Result<Spectrum> {
    code.spectrum().await?.ok_or_else(no_ideal)
}

fn no_ideal() -> Error {
    invalid!(
        "spec",
        "This code is neither cyclic nor constacyclic, so it has no generating set and no generator polynomial."
    )
}

/// What the kinds share while a spec is built.
#[derive(Default)]
pub(super) struct Builder {
    nesting: Nesting,
    account: Account,
    /// The codes of the next parts, last first, if they need not be built.
    built: Vec<Code>,
}

impl Builder {
    /// Keeps the reading of a field, and passes its value on.
    pub fn record<T>(&mut self, (value, reading): (T, Reading)) -> T {
        self.account.add(&self.nesting.path, Account { readings: vec![reading], doubts: Vec::new() });
        value
    }

    /// The code of the spec at the current path. A refusal gets the doubts that may be its cause, and all offers learn
    /// which fields of this spec they leave no use for.
    async fn code(&mut self, spec: &Spec) -> Result<Code> {
        let (path, first) = (self.nesting.path.clone(), self.account.doubts.len());
        let outcome = spec.code(self).await;
        self.account.add(&path, spec.foreign().account(outcome.as_ref().ok()));
        let Account { readings, doubts } = &mut self.account;
        let of_readings = readings.iter_mut().filter(|reading| reading.path == path).map(|reading| &mut reading.offers);
        let of_doubts = doubts[first..].iter_mut().filter(|doubt| doubt.path == path).map(|doubt| &mut doubt.offers);
        of_readings.chain(of_doubts).for_each(|offers| spec.complete(offers));
        match (outcome, doubts.get(first)) {
            (Err(mut error), _) if error.path.is_empty() => {
                spec.complete(&mut error.offers);
                Err(explained(error, doubts[first..].iter().filter(|doubt| doubt.path == path)))
            }
            (Ok(_), Some(doubt)) if spec.foreign().is_strict => {
                Err(Error { path: doubt.path[path.len()..].into(), ..doubt.refusal() })
            }
            (outcome, _) => outcome,
        }
    }

    /// The field of a kind that has no text to name it.
    pub fn size(&mut self, &q: &Option<u64>, modulus: &Option<Input>) -> Result<FieldSize> {
        let size = GivenField { q, modulus: modulus_as_text(modulus)?.as_deref() }.size()?;
        self.note_modulus(modulus, size);
        Ok(size)
    }

    pub fn note_modulus(&mut self, modulus: &Option<Input>, size: FieldSize) {
        if modulus.is_some() {
            let notes = Vec::from_iter((size.e == 1).then(|| "A prime field has no use for another.".into()));
            self.record(((), Reading::new("modulus", modulus_text(size), notes)));
        }
    }

    /// The polynomial of a kind, with its field settled.
    pub fn typed<'a>(
        &mut self,
        &q: &Option<u64>,
        modulus: &Option<Input>,
        input: &'a Input,
    ) -> Result<TypedPolynomial<'a>> {
        let given = modulus_as_text(modulus)?;
        let typed = TypedPolynomial::new(input, "polynomial", GivenField { q, modulus: given.as_deref() })?;
        self.note_modulus(modulus, typed.field.size());
        Ok(typed)
    }

    pub fn in_ring<'a>(
        &'a mut self,
        typed: TypedPolynomial<'a>,
        asked: Asked,
        constant: &'a Option<Constant>,
        root: &'a Option<Input>,
    ) -> Pending<'a, Result<(Ring, Polynomial)>> {
        Box::pin(async move {
            let ring = self.ring(typed.field.clone(), asked.n, constant, root).await?;
            let (f, remarks) = typed.read(Some(Asked { constant: Some(ring.constant), ..asked })).await?;
            let reading = polynomial_reading("polynomial", &f, remarks);
            Ok((ring, self.record((f, reading))))
        })
    }

    pub async fn root(&mut self, root: &Option<Input>, modulus: Modulus) -> Result<Option<Root>> {
        let Some(input) = root else { return Ok(None) };
        Ok(Some(self.record(rarely(read_root(input, modulus)).await?)))
    }

    pub fn rooted<'a>(&'a mut self, code: CyclicCode, root: &'a Option<Input>) -> Pending<'a, Result<Code>> {
        Box::pin(async {
            Ok(self.root(root, code.modulus).await?.into_iter().fold(code, CyclicCode::with_root).into())
        })
    }

    pub fn ring<'a>(
        &'a mut self,
        field: Field,
        n: u64,
        constant: &'a Option<Constant>,
        root: &'a Option<Input>,
    ) -> Pending<'a, Result<Ring>> {
        Box::pin(async move {
            let mut ring = Ring::new(&field, n, read_constant(constant, &field)?)?;
            if root.is_some() {
                ring.chosen = self.root(root, ring.exponents()?).await?;
            }
            Ok(ring)
        })
    }

    /// The code of the spec that stands under `key`.
    pub fn part<'a>(&'a mut self, key: &'static str, spec: &'a Spec) -> Pending<'a, Result<Code>> {
        Box::pin(async move {
            if let Some(code) = self.built.pop() {
                return Ok(code);
            }
            self.nesting.enter(key)?;
            let code = self.code(spec).await.map_err(|error| error.inside(key))?;
            self.nesting.path.pop();
            checkpoint().await;
            Ok(code.by_its_set().await)
        })
    }
}
