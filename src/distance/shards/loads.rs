//! Deals the tasks of a proof to its shards, so that each has nearly the same work.
//!
//! Many small pieces would even out all that the estimates get wrong. But a shard must set up each segment of which it
//! has a piece, so the pieces of a segment are only as small as that allows.

use crate::distance::proofs::interface::Segment;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// A piece has this many times the work of setting its segment up, if the segment and a shard have as much.
const PIECE_PER_SETUP: f64 = 12.0;
/// Where all shards can afford a piece, each gets up to this many, and all together up to that many.
const PIECES_EACH: f64 = 256.0;
const MOST_PIECES: f64 = (1 << 18) as f64;

/// The work of each shard so far, with its number.
pub struct Loads(BinaryHeap<Reverse<(u128, u64)>>);

/// Some tasks for one shard.
pub struct Piece {
    pub shard: u64,
    pub tasks: Range<u64>,
}

/// Without the last bits, in which two machines may round an estimate differently.
fn rounded(work: f64) -> f64 {
    f64::from(work as f32)
}

impl Loads {
    pub fn new(shards: u64) -> Self {
        Self((0..shards).map(|shard| Reverse((0, shard))).collect())
    }

    /// The work of each shard, with all that it sets up.
    pub fn works(&self) -> impl Iterator<Item = f64> {
        self.0.iter().map(|load| load.0.0 as f64)
    }

    /// The pieces of a step, in the order of their tasks.
    pub fn deal(&mut self, segments: &[Segment]) -> Vec<Piece> {
        let (shards, mut first) = (self.0.len() as f64, 0u64);
        let mut cuts = Vec::from_iter(segments.iter().filter(|segment| segment.tasks > 0).map(|segment| {
            let (work, setup) = (rounded(segment.work.max(1.0)), rounded(segment.setup.max(1.0)));
            let affordable = (work / (PIECE_PER_SETUP * setup)).floor().max(1.0);
            let finest = (PIECES_EACH * shards).min(MOST_PIECES / segments.len() as f64).max(shards);
            let tasks = first..first.saturating_add(segment.tasks);
            first = tasks.end;
            (if affordable < shards { affordable } else { finest }, tasks, work, setup)
        }));
        // Those that are easiest to divide come last, and fill what the others have left.
        cuts.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.2.total_cmp(&a.2)));
        let set_up = |&(pieces, _, work, setup): &(f64, _, f64, f64)| work + setup * pieces.min(shards);
        let mut left: f64 = self.0.iter().map(|load| load.0.0).sum::<u128>() as f64;
        left += cuts.iter().map(set_up).sum::<f64>();
        let mut dealt = Vec::new();
        for (pieces, mut tasks, work, setup) in cuts {
            let count = (tasks.end - tasks.start) as f64;
            let (each, mut holders) = (work / count, std::collections::BTreeSet::new());
            while !tasks.is_empty() {
                let Reverse((load, shard)) = self.0.pop().expect("there is a shard");
                let setup = if holders.insert(shard) { setup } else { 0.0 };
                // A segment that more shards share than was reckoned with adds to the work of all.
                left += if holders.len() as f64 > pieces { setup } else { 0.0 };
                let room = (left / shards - load as f64 - setup).max(setup) / each;
                let size = (room.min(count / pieces).ceil() as u64).clamp(1, tasks.end - tasks.start);
                self.0.push(Reverse((load + (setup + size as f64 * each).ceil() as u128, shard)));
                dealt.push(Piece { shard, tasks: tasks.start..tasks.start + size });
                tasks.start += size;
            }
        }
        dealt.sort_by_key(|piece| piece.tasks.start);
        dealt
    }
}
