//! Rows that the outer code of a CSS-T pair can take in, until it can take no more.
//!
//! A word y can join when it is orthogonal to outer ∗ inner, since y ∗ y = y. Two words can both join when their product
//! is orthogonal to the inner code. The inner code stays, and with it the bound on the distance.

use super::css_t::is_odd;
use crate::algebra::{Element, Field, Side, Subspace};
use crate::base::error::Result;
use crate::base::pause::spend;
use crate::code::Code;
use fastrand::Rng;

/// How many rows are reached depends on which are taken. So the choice is made again, until this many operations on
/// words have been spent, or this many attempts.
const WORK: f64 = 4e8;
const ATTEMPTS: usize = 2000;
/// Each row is the one of up to this many that leaves the most room.
const SAMPLES: usize = 16;

/// A basis of the words that can still join, modulo the outer code.
type Room = Vec<Vec<u64>>;

struct Chooser<'a> {
    inner: &'a Subspace,
    rng: Rng,
    work: f64,
}

impl Chooser<'_> {
    fn field(&self) -> &Field {
        self.inner.field()
    }

    /// A random word of a room that is not empty, and the room that it leaves.
    async fn draw(&mut self, mut room: Room) -> (Vec<u64>, Room) {
        let mut word = room.swap_remove(self.rng.u32(..room.len() as u32) as usize);
        let sparseness = self.rng.u32(2..5);
        for row in &room {
            if self.rng.u32(..sparseness) == 0 {
                self.field().add_row(&mut word, row, Element::ONE);
            }
        }
        for check in self.inner.rows() {
            let (mut both, mut pivot) = (word.clone(), None::<Vec<u64>>);
            self.field().multiply_row(&mut both, check);
            let work = (room.len() + 4) * (both.len() + 8);
            room.retain_mut(|row| {
                match (is_odd(row, &both), &pivot) {
                    (false, _) => {}
                    (true, Some(pivot)) => self.inner.field().add_row(row, pivot, Element::ONE),
                    (true, None) => pivot = Some(std::mem::take(row)),
                }
                !row.is_empty()
            });
            self.work += work as f64;
            spend(work).await;
        }
        (word, room)
    }

    async fn attempt(&mut self, mut room: Room, samples: usize) -> Vec<Vec<u64>> {
        let mut rows = Vec::new();
        while !room.is_empty() {
            let mut best = self.draw(room.clone()).await;
            for _ in 1..samples {
                let other = self.draw(room.clone()).await;
                best = if other.1.len() > best.1.len() { other } else { best };
            }
            rows.push(best.0);
            room = best.1;
        }
        rows
    }
}

/// The most rows that were found for a CSS-T pair. With them, no other word can join.
pub async fn further_rows(outer: &Code, inner: &Code, seed: u64) -> Result<Vec<Vec<Element>>> {
    let orthogonal = outer.product(inner).await?.dual();
    let (basis, inner) = (outer.space().await?.on(Side::Rows).await?, inner.space().await?.on(Side::Rows).await?);
    let (field, mut beyond) = (basis.field(), Subspace::zero(basis.field(), outer.length));
    for row in orthogonal.space().await?.on(Side::Rows).await?.rows() {
        let mut row = row.to_vec();
        basis.reduce(&mut row).await;
        beyond.insert(&mut row).await;
    }
    let room: Room = beyond.rows().map(<[u64]>::to_vec).collect();
    let (mut chooser, mut best) = (Chooser { inner: &inner, rng: Rng::with_seed(seed), work: 0.0 }, Vec::new());
    for attempt in 0..ATTEMPTS {
        if best.len() == room.len() || chooser.work > WORK {
            break;
        }
        let rows = chooser.attempt(room.clone(), 1 + attempt % SAMPLES).await;
        best = if rows.len() > best.len() { rows } else { best };
    }
    Ok(best.iter().map(|row| field.unpack(row, outer.length)).collect())
}
