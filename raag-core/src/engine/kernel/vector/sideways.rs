//! Runs the look-back on as many pieces of a long word as a vector has bytes.
//!
//! A *round* takes 16 letters from each piece, transposes them so that a vector holds one letter of
//! each, takes 16 [steps](super::step), transposes what left the windows, and squeezes out the holes.
//!
//! What comes out of a lane spells its piece's element. Note the length of that output at each step
//! that is in doubt. A letter can be out of place only if it commutes with all before it back to such
//! a place: it was so when the letter in doubt came, and later steps insert or delete before a letter
//! only what commutes with it. That is just what [`Stack::join`] asks for.

use super::cpu::{Block, Cpu, Narrow, Vector, Wide};
use super::stack::Stack;
use super::step::{DEPTH, HOLE, RANK, Tables, step};
use crate::Result;
use crate::engine::graph::Graph;
use crate::memory::buffer::Buf;

const LANES: usize = 16 * Wide::BLOCKS;
/// The letters of one round.
const ROUND: usize = 16 * LANES;
/// With fewer rounds the joins cost more than the lanes save.
const FEWEST_ROUNDS: usize = 4;
/// With more, the pieces outgrow the nearer caches. It is odd so that they share no cache set.
const MOST_ROUNDS: usize = 129;

/// For each set of holes among 8 bytes, the indices of the other bytes.
static SQUEEZES: [Block; 256] = {
    let (mut table, mut holes) = ([[0; 16]; 256], 0);
    while holes < 256 {
        let (mut index, mut kept) = (0, 0);
        while index < 8 {
            table[holes][kept] = index;
            kept += (!holes >> index) & 1;
            index += 1;
        }
        holes += 1;
    }
    table
};

#[inline]
pub(super) fn suits(graph: &Graph, word: &[u8]) -> bool {
    word.len() >= FEWEST_ROUNDS * ROUND
        && (graph.rank() <= RANK && !graph.is_dense() || graph.is_free())
}

/// What came out of the lanes.
struct Output {
    /// The letters of lane k start at `k * room`.
    letters: Buf<u8>,
    room: usize,
    /// For each round, where each lane's letters end after it.
    ends: Buf<[u32; LANES]>,
    /// For each round, one bit for each lane that was in doubt.
    doubts: Buf<u32>,
}
crate::memory::buffer::pooled!([u32; LANES]);

/// Multiplies the stack by a start of `word`, and returns the rest: a few letters, or all from where
/// mending became too dear. Gives `None` if the budget runs out.
pub(super) fn push<'w>(
    cpu: Cpu,
    graph: &Graph,
    stack: &mut Stack<'_>,
    mut word: &'w [u8],
) -> Result<Option<&'w [u8]>> {
    let (tables, most) = (Tables::new(graph), (word.len() / ROUND).min(MOST_ROUNDS));
    // One more round empties the windows, and a store may reach a block past the letters.
    let room = 16 * (most + 2);
    let mut output = Output {
        letters: Buf::zeroed(LANES * room)?,
        room,
        ends: Buf::with_capacity(most + 1)?,
        doubts: Buf::with_capacity(most + 1)?,
    };
    // A long word starts with a small trial.
    let mut rounds = if most == MOST_ROUNDS { 2 * FEWEST_ROUNDS } else { most };
    while word.len() >= FEWEST_ROUNDS * ROUND {
        let (chunk, rest) = word.split_at((word.len() / ROUND).min(rounds) * ROUND);
        let pushed_before = stack.pushed;
        let run = match graph.rank() {
            _ if graph.is_free() => run::<0>,
            ..=8 => run::<1>,
            9..=16 => run::<2>,
            17..=32 => run::<4>,
            _ => run::<8>,
        };
        if !run(cpu, &tables, chunk, &mut output) {
            break;
        }
        for lane in 0..LANES {
            let start = lane * room;
            let end_of = |round: usize| output.ends[round][lane] as usize - start;
            let rounds =
                (0..output.doubts.len()).filter(|&round| output.doubts[round] >> lane & 1 == 1);
            let doubts = rounds.map(|round| round.checked_sub(1).map_or(0, end_of)..end_of(round));
            let piece = &output.letters[start..][..end_of(output.ends.len() - 1)];
            if stack.join(piece, doubts).is_none() {
                return Ok(None);
            }
        }
        (word, rounds) = (rest, most);
        if stack.pushed - pushed_before > chunk.len() / 4 + 32 * LANES {
            break;
        }
    }
    Ok(Some(word))
}

/// Runs the lanes on `chunk`, a whole number of rounds. Gives up if doubts are so common that mending
/// would cost more than the lanes save.
fn run<const BYTES: usize>(cpu: Cpu, tables: &Tables, chunk: &[u8], output: &mut Output) -> bool {
    cpu.run(
        #[inline(always)]
        || {
            let (size, holes) = (chunk.len() / LANES, Wide::splat(cpu, HOLE));
            let (mut window, mut doubtful) = ([holes; DEPTH], 0);
            let mut ends = std::array::from_fn(|lane| (lane * output.room) as u32);
            output.ends.clear();
            output.doubts.clear();
            for round in 0..size / 16 {
                let mut rows = [holes; 16];
                for (lane, row) in rows.iter_mut().enumerate() {
                    *row = Wide::load(cpu, &chunk[lane * size + 16 * round..], 16 * size);
                }
                let (mut steps, mut doubts) = (transposed(rows), Wide::splat(cpu, 0));
                for letters in &mut steps {
                    let (leaves, doubt) = step::<BYTES>(cpu, tables, &mut window, *letters);
                    (*letters, doubts) = (leaves, doubts.or(doubt));
                }
                squeeze(cpu, transposed(steps), &mut output.letters, &mut ends);
                output.ends.push(ends);
                output.doubts.push(doubts.bits());
                // The windows start empty, so the first round is in doubt in every lane.
                doubtful += doubts.bits().count_ones() as usize;
                if doubtful > 3 * LANES / 2 + round * LANES / 4 {
                    return false;
                }
            }
            let mut last = [holes; 16];
            for (letters, place) in last.iter_mut().zip(window.into_iter().rev()) {
                *letters = place;
            }
            squeeze(cpu, transposed(last), &mut output.letters, &mut ends);
            output.ends.push(ends);
            true
        },
    )
}

/// Within each block, byte j of vector i becomes byte i of vector j.
#[inline(always)]
fn transposed(mut rows: [Wide; 16]) -> [Wide; 16] {
    // Each pass rotates the eight bits of (i, j) by one.
    for _ in 0..4 {
        let before = rows;
        for i in 0..8 {
            [rows[2 * i], rows[2 * i + 1]] = before[i].interleave(before[i + 8]);
        }
    }
    rows
}

/// Appends each lane's block to its letters, without the holes.
#[inline(always)]
fn squeeze(cpu: Cpu, rows: [Wide; 16], letters: &mut [u8], ends: &mut [u32; LANES]) {
    for (i, row) in rows.into_iter().enumerate() {
        let holes = row.equals(Wide::splat(cpu, HOLE)).bits().to_le_bytes();
        for k in 0..Wide::BLOCKS {
            let end = &mut ends[16 * k + i];
            let (room, mut len) = (&mut letters[*end as usize..][..16], 0);
            for half in 0..2 {
                let holes = holes[2 * k + half];
                let indices = Narrow::load(cpu, &SQUEEZES[usize::from(holes)], 0);
                let kept = row.block(k).look_up(indices.or(Narrow::splat(cpu, 8 * half as u8)));
                room[len..][..8].copy_from_slice(&kept.bytes()[..8]);
                len += (!holes).count_ones() as usize;
            }
            *end += len as u32;
        }
    }
}
