//! The true distances of the cyclic codes of one length, as far as a search has had to know them.
//!
//! Sets here are sets of cosets, by their indices in the [`Landscape`].

use super::sieve::Sieve;
use crate::algebra::{Element, Polynomial};
use crate::base::error::Result;
use crate::base::fingerprint::mixed;
use crate::base::ledger::{self, Key, Note, push_list};
use crate::base::pause::spend;
use crate::code::{CyclicCode, Factor};
use crate::distance::Contender;
use crate::residues::ResidueSet;
use crate::search::candidates::landscape::Landscape;

/// The work of building a code's matrix and looking at it, for each pair of positions.
const SETUP_WORK: f64 = 30.0;
/// That of looking a code up among the earlier attempts: for each coset of each of its images, and for each attempt.
const LOOKUP_WORK: usize = 16;

/// How a code's distance compares with the one that is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Finding {
    /// With the lower bound that was proved.
    Reaches(usize),
    FallsShort,
    Undecided,
}

/// A code in which no light word was found.
struct Attempt {
    /// The least of its images under the multipliers.
    set: ResidueSet,
    lower: usize,
    effort: f64,
}

pub struct Examiner<'a> {
    pub landscape: &'a Landscape,
    /// The units up to powers of q, which map each code to an equivalent one.
    pub multipliers: Vec<usize>,
    /// The zero code. All others share its root.
    zero: CyclicCode,
    /// The minimal polynomial of each coset, once a word has needed them.
    factors: Vec<Factor>,
    /// Generating sets of codes, each with a number that its distance does not exceed.
    light: Vec<(ResidueSet, usize)>,
    attempts: Vec<Attempt>,
    /// In operations on words.
    pub work: f64,
    /// Hears how many codes have been searched.
    announce: &'a dyn Fn(usize),
    /// Whether its findings go into the checkpoint.
    is_kept: bool,
}

/// The codes that are known to fall short of one distance.
pub struct Demand {
    pub distance: usize,
    pub sieve: Sieve,
}

impl<'a> Examiner<'a> {
    pub fn new(landscape: &'a Landscape, announce: &'a dyn Fn(usize)) -> Self {
        let modulus = landscape.modulus;
        let mut multipliers = modulus.multipliers();
        if modulus.leader(modulus.n - 1) > 1 {
            multipliers.extend(multipliers.clone().iter().map(|unit| modulus.n - unit));
        }
        let zero = CyclicCode::new(modulus, ResidueSet::empty(modulus.n));
        let (factors, light, attempts) = Default::default();
        Self { landscape, multipliers, zero, factors, light, attempts, work: 0.0, announce, is_kept: false }
    }

    /// One that starts with the findings in the checkpoint, and keeps its own there.
    pub fn resumed(landscape: &'a Landscape, announce: &'a dyn Fn(usize)) -> Self {
        let mut own = Self { is_kept: true, ..Self::new(landscape, announce) };
        let set = |note: &mut Note| ResidueSet::of(landscape.cosets(), note.list());
        while let Some(mut note) = own.key("light", own.light.len()).recall() {
            own.light.push((set(&mut note), note.size()));
        }
        while let Some(mut note) = own.key("tried", own.attempts.len()).recall() {
            own.attempts.push(Attempt { set: set(&mut note), lower: note.size(), effort: note.number() as f64 });
        }
        own
    }

    fn key(&self, topic: &'static str, index: usize) -> Key {
        Key(topic, mixed(self.landscape.fingerprint(), index as u64))
    }

    fn note(&self, topic: &'static str, index: usize, set: &ResidueSet, figures: [u64; 2]) {
        if self.is_kept && ledger::is_open() {
            let mut numbers = Vec::new();
            push_list(&mut numbers, &Vec::from_iter(set.iter()));
            numbers.extend(figures);
            self.key(topic, index).note(&numbers, "");
        }
    }

    pub fn code(&self, set: &ResidueSet) -> CyclicCode {
        self.zero.with_set(self.landscape.residues(set))
    }

    async fn images(&self, set: &ResidueSet) -> Vec<ResidueSet> {
        let mut images = Vec::new();
        for &unit in &self.multipliers {
            let image = self.landscape.scaled(set, unit);
            if !images.contains(&image) {
                images.push(image);
            }
            spend(16 * set.n()).await;
        }
        images
    }

    pub async fn demand(&self, distance: usize) -> Demand {
        let mut sieve = Sieve::new(self.landscape.cosets());
        for (set, _) in self.light.iter().filter(|&&(_, upper)| upper < distance) {
            self.images(set).await.iter().for_each(|image| sieve.add(image));
        }
        Demand { distance, sieve }
    }

    /// Searches the code with this generating set, in rounds of up to `effort`.
    pub async fn examine(&mut self, set: &ResidueSet, demand: &mut Demand, effort: f64) -> Result<Finding> {
        let Some(least) = self.images(set).await.into_iter().min() else { return Ok(Finding::Undecided) };
        let earlier = self.attempts.iter().position(|attempt| attempt.set == least);
        self.work += (LOOKUP_WORK * (set.n() * self.multipliers.len() + self.attempts.len())) as f64;
        match earlier.map(|index| &self.attempts[index]) {
            Some(attempt) if attempt.lower >= demand.distance => return Ok(Finding::Reaches(attempt.lower)),
            Some(attempt) if attempt.effort >= effort => return Ok(Finding::Undecided),
            _ => {}
        }
        (self.announce)(self.light.len() + self.attempts.len() + usize::from(earlier.is_none()));
        let search = Contender::deciding(self.code(set).into(), demand.distance, demand.distance, effort).await?;
        self.work += 2.0 * search.next_work() + SETUP_WORK * (self.landscape.modulus.n as f64).powi(2);
        let (lower, upper) = (search.lower(), search.upper());
        if upper < demand.distance {
            let spectrum = match search.found.witness {
                Some(word) => self.spectrum(word, set).await?,
                None => set.clone(),
            };
            self.images(&spectrum).await.iter().for_each(|image| demand.sieve.add(image));
            self.note("light", self.light.len(), &spectrum, [upper as u64, 0]);
            self.light.push((spectrum, upper));
            return Ok(Finding::FallsShort);
        }
        // A search that reached its distance may have stopped short of what a later question needs.
        let (effort, finding) =
            if lower >= demand.distance { (0.0, Finding::Reaches(lower)) } else { (effort, Finding::Undecided) };
        self.note("tried", earlier.unwrap_or(self.attempts.len()), &least, [lower as u64, effort as u64]);
        let attempt = Attempt { set: least, lower, effort };
        match earlier {
            Some(index) => self.attempts[index] = attempt,
            None => self.attempts.push(attempt),
        }
        Ok(finding)
    }

    /// The cosets at which a word does not vanish, of those of its code.
    async fn spectrum(&mut self, word: Vec<Element>, set: &ResidueSet) -> Result<ResidueSet> {
        if self.factors.is_empty() {
            self.factors = self.zero.factors(&self.zero.defining_set()).await?;
        }
        let (word, mut spectrum) = (Polynomial::new(self.zero.root().await?.field(), word), set.clone());
        for coset in set.iter() {
            if word.multiplicity(&self.factors[coset].polynomial, 1).await > 0 {
                spectrum.remove(coset);
            }
        }
        Ok(spectrum)
    }
}
