//! Searching a code through its parts, where their distances settle its own. They are shorter, or cyclic.

use crate::algebra::{Element, Field, Polynomial};
use crate::base::error::Result;
use crate::base::job::Turns;
use crate::code::{Code, Construction, Form, Ideal, Spectrum};
use crate::distance::bound::Lower;
use crate::distance::lower::bch::of_layers;
use crate::distance::lower::divisibility::Divisibility;
use crate::distance::lower::steps;
use crate::distance::quarry::Sought;
use crate::distance::rounds::distance::Distance;
use crate::distance::rounds::narrowing::Narrowing;
use crate::distance::transitive::Group;

/// How the words of the parts make those of the whole.
#[derive(Clone, PartialEq)]
enum Assembly {
    Repeated(usize),
    /// The second part starts at this position.
    SideBySide(usize),
    WithParityBit,
    /// From the code that is extended, and its words that sum to zero.
    WithParitySymbol,
    /// From C, where the whole is its extension or its words that sum to zero.
    Moved(Group),
    /// From the codes C_t of a code with repeated roots, each with its t and the weight of (x − 1)^t. A word c of one
    /// makes c^(p^s)·(x^m − λ′)^t, where `binomial` is x^m − λ′.
    Layered {
        powers: Vec<(usize, usize)>,
        binomial: Polynomial,
    },
}

pub struct Dissection {
    assembly: Assembly,
    field: Field,
    length: usize,
    pub parts: Vec<Sought>,
}

/// The parts, if the code has any and the subcode is made of its own in the same way.
pub async fn of(code: &Code, subcode: Option<&Code>) -> Result<Option<Dissection>> {
    let mut found = match subcode {
        None => in_layers(code).await?.or(by_group(code).await),
        Some(_) => None,
    };
    if found.is_none() {
        found = taken_apart(code).await?;
    }
    let Some((assembly, codes)) = found else { return Ok(None) };
    let mut parts: Vec<Sought> = codes.into_iter().map(Sought::from).collect();
    if let Some(subcode) = subcode {
        let Some((_, subcodes)) = taken_apart(subcode).await?.filter(|(own, _)| *own == assembly) else {
            return Ok(None);
        };
        parts.iter_mut().zip(subcodes).for_each(|(part, subcode)| part.subcode = Some(subcode));
    }
    Ok(Some(Dissection { assembly, field: code.size.field(), length: code.length, parts }))
}

async fn in_layers(code: &Code) -> Result<Option<(Assembly, Vec<Code>)>> {
    let Construction::Ideal(ideal, _) = &code.construction else { return Ok(None) };
    let Ok(spectrum @ Spectrum { multiplicity: 2.., .. }) = ideal.spectrum().await else { return Ok(None) };
    let (ring, mut codes) = (ideal.ring.squarefree(), Vec::new());
    for layer in &spectrum.layers {
        let h = spectrum.roots.vanishing_on(&layer.set).await?;
        codes.push(Code::from(Ideal::new(ring.clone(), None, Some(h))).in_form(Form::Recipe).await);
    }
    let powers = spectrum.layers.iter().map(|layer| spectrum.lightest_power(layer.depth)).collect();
    Ok(Some((Assembly::Layered { powers, binomial: ring.binomial() }, codes)))
}

/// In C there is one entry less to find. A binary extension needs no group for that.
async fn by_group(code: &Code) -> Option<(Assembly, Vec<Code>)> {
    let cyclic = match (code.cyclic(), &code.origin().construction) {
        (Some(cyclic), _) => Some(cyclic).filter(|own| !own.generating_set.contains(0)),
        (None, Construction::Extend(of, _)) => {
            of.cyclic().filter(|of| code.size.q > 2 && of.generating_set.contains(0))
        }
        _ => None,
    }?;
    Some((Assembly::Moved(Group::of(cyclic).await?), vec![cyclic.with_constants(true).into()]))
}

async fn taken_apart(code: &Code) -> Result<Option<(Assembly, Vec<Code>)>> {
    Ok(match &code.origin().construction {
        Construction::Repeat(of, copies) => Some((Assembly::Repeated(*copies), vec![of.clone()])),
        Construction::DirectSum(a, b) => Some((Assembly::SideBySide(a.length), vec![a.clone(), b.clone()])),
        Construction::Extend(of, _) if code.size.q == 2 => Some((Assembly::WithParityBit, vec![of.clone()])),
        Construction::Extend(of, _) => Some((Assembly::WithParitySymbol, vec![of.clone(), of.zero_sums().await?])),
        _ => None,
    })
}

impl Dissection {
    /// Of the parts that hold the lower end down, the one that asks for the least work has the next turn. `search` starts
    /// that of a part.
    pub async fn close(&self, whole: &mut Narrowing<'_>, search: &dyn Fn(Sought) -> Turns<Distance>) -> Result<()> {
        let mut searches: Vec<_> = self.parts.iter().cloned().map(search).collect();
        let mut answers: Vec<Option<Distance>> = vec![None; searches.len()];
        while whole.is_open() {
            let holds_down = |&part: &usize| match &answers[part] {
                _ if searches[part].has_ended => false,
                Some(answer) => answer.lower.is_some_and(|lower| self.carried(part, lower) < whole.lightest()),
                None => true,
            };
            let open = (0..searches.len()).filter(holds_down);
            let Some(part) = open.min_by_key(|&part| searches[part].next_work() as u64) else { break };
            whole.is_hopeless = answers[part].as_ref().is_some_and(|answer| answer.is_hopeless);
            whole.end_turn(searches[part].next_work()).await;
            searches[part].allow(whole.progress.most_work());
            let answer = searches[part].take(&|stage| whole.progress.announce(stage)).await?;
            self.take(whole, &mut answers, part, answer).await;
        }
        Ok(())
    }

    /// Moves the ends of the whole by the latest answer for a part.
    pub async fn take(
        &self,
        whole: &mut Narrowing<'_>,
        answers: &mut [Option<Distance>],
        part: usize,
        answer: Distance,
    ) {
        if let Some(word) = &answer.witness {
            let is_shorter = word.len() < self.length;
            let origin = if is_shorter { "made from one of a shorter code" } else { "moved from one of a larger code" };
            whole.offer(self.word(part, word).await, origin).await;
        }
        answers[part] = Some(answer);
        let lower = |answer: &Option<Distance>| answer.as_ref().map(|answer| answer.lower_bound.clone());
        let bound = answers.iter().map(lower).collect::<Option<_>>().and_then(|bounds| self.bound(bounds));
        bound.into_iter().for_each(|bound| whole.raise(bound, &Divisibility::none()));
        let work_left = |(part, answer): (usize, &Option<Distance>)| match answer.as_ref()? {
            Distance { lower: Some(lower), exact: false, work_left, .. }
                if self.carried(part, *lower) < whole.lightest() =>
            {
                *work_left
            }
            _ => Some(0.0),
        };
        whole.work_left = answers.iter().enumerate().map(work_left).sum();
        whole.trials = std::array::from_fn(|unit| answers.iter().flatten().map(|answer| answer.trials()[unit]).sum());
    }

    /// The most that the lower end can be while that of a part is `lower`.
    pub fn carried(&self, part: usize, lower: usize) -> usize {
        match self.assembly {
            Assembly::Repeated(copies) => copies * lower,
            Assembly::SideBySide(_) => lower,
            Assembly::WithParityBit => lower.next_multiple_of(2),
            Assembly::WithParitySymbol => lower + usize::from(part == 0),
            Assembly::Moved(_) => lower + 1,
            Assembly::Layered { ref powers, .. } => powers[part].1 * lower,
        }
    }

    fn bound(&self, bounds: Vec<Lower>) -> Lower {
        let (first, second) = (bounds[0].clone(), bounds.get(1).cloned().flatten());
        match self.assembly {
            Assembly::Repeated(copies) => steps::of_repetition(first, copies),
            Assembly::SideBySide(_) => steps::of_direct_sum(first, second),
            Assembly::WithParityBit => steps::of_parity_bit(first),
            Assembly::WithParitySymbol => Some(steps::of_parity_symbol(first?, second, "")),
            Assembly::Moved(ref group) => match steps::of_zero_sums(first.clone(), group.property()) {
                zero_sums if self.parts[0].code.length == self.length => zero_sums,
                zero_sums => Some(steps::of_parity_symbol(first?, zero_sums, "")),
            },
            Assembly::Layered { ref powers, .. } => {
                of_layers(powers.iter().copied().zip(bounds.into_iter().flatten()).collect())
            }
        }
    }

    async fn word(&self, part: usize, word: &[Element]) -> Vec<Element> {
        let extended = || [word, &[word.iter().fold(Element::ZERO, |sum, &entry| self.field.sub(sum, entry))]].concat();
        let mut whole = match self.assembly {
            Assembly::Repeated(copies) => word.repeat(copies),
            Assembly::SideBySide(second) => [&vec![Element::ZERO; part * second], word].concat(),
            Assembly::Moved(ref group) if word.len() == self.length => {
                group.with_zero_sum(&extended(), &self.field).expect("a light word has a zero")
            }
            Assembly::WithParityBit | Assembly::WithParitySymbol | Assembly::Moved(_) => extended(),
            Assembly::Layered { ref powers, ref binomial } => {
                let multiplicity = self.length / binomial.degree();
                let raised = Polynomial::new(&self.field, word.to_vec()).pow(multiplicity).await;
                let product = raised.mul(&binomial.pow(powers[part].0).await).await;
                product.rem(&binomial.pow(multiplicity).await).await.word(self.length)
            }
        };
        whole.resize(self.length, Element::ZERO);
        whole
    }
}
