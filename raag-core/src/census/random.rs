//! Drawing an element uniformly from those of one length.
//!
//! The normal forms are the paths of a finite automaton. So draw one letter after another, each in
//! proportion to the number of ways to finish the word from the state that it leads to.
//!
//! Those numbers have as many digits as there are letters to come, so only their ratios are kept, as
//! floats. They are sums of positive terms, so they lose no precision by cancelling, and a ratio too
//! small for a float belongs to a state that is as unlikely. Only `+`, `*` and `/` are used, which give
//! the same bits on every CPU.

use hashbrown::HashMap;

use crate::engine::graph::Graph;
use crate::engine::letter::signed;
use crate::memory::buffer::{try_copy, try_push, try_vec};
use crate::{Error, Group, Result};

const MAX_RANDOM_RANK: usize = 16;

impl Group {
    /// An element drawn uniformly, to the precision of a float, from those of `length` letters. The
    /// same seed gives the same element on every machine.
    ///
    /// Takes time linear in the length, with a factor that is exponential in the rank at worst.
    ///
    /// # Errors
    /// [`Error::RandomLimit`] past rank 16; [`Error::NoElement`]; [`Error::AnswerLimit`];
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 2)])?;
    /// let word = group.random_element(100, 7)?;
    /// assert_eq!((word.len(), group.normal_form(&word)?), (100, word));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn random_element(&self, length: usize, seed: u64) -> Result<Vec<i32>> {
        Error::check_answer(length as u64, "letters")?;
        match self.rank() {
            0 if length > 0 => return Err(Error::NoElement { length }),
            rank if rank > MAX_RANDOM_RANK => {
                return Err(Error::RandomLimit { rank, limit: MAX_RANDOM_RANK });
            }
            _ => {}
        }
        let mut word = try_vec(length)?;
        let (automaton, mut random) = (Automaton::new(&self.graph)?, SplitMix(seed));
        // Whether each generator's last letter was an inverse.
        let (mut state, mut inverted) = (0, [false; MAX_RANDOM_RANK]);
        automaton.each_weighting(length, |ways| {
            let moves = automaton.moves_from(state);
            let mut left = random.fraction() * Automaton::ways_by(moves, ways);
            let mut possible = moves.iter().filter(|step| step.weight(ways) > 0.0);
            // Rounding may carry `left` past the last move.
            let last = possible.next_back().unwrap_or(&moves[0]);
            let chosen = possible.find(|step| {
                left -= step.weight(ways);
                left < 0.0
            });
            let Move { generator, signs, to } = *chosen.unwrap_or(last);
            let sign = &mut inverted[usize::from(generator)];
            *sign = if signs == 2 { random.fraction() < 0.5 } else { *sign };
            word.push(signed(generator.into(), *sign));
            state = to as usize;
        })?;
        Ok(word)
    }
}

/// What a normal form allows next, as sets of generators.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct State {
    /// A letter of these would move back past a greater one.
    barred: u16,
    /// A letter of these would meet its generator's last letter, and so must have the same sign.
    repeating: u16,
}

#[derive(Clone, Copy)]
struct Move {
    generator: u8,
    /// How many of the generator's two letters are allowed.
    signs: u8,
    to: u32,
}

impl Move {
    fn weight(&self, ways: &[f64]) -> f64 {
        f64::from(self.signs) * ways[self.to as usize]
    }
}

/// The automaton of normal forms, with the signs left out. It starts in state 0.
struct Automaton {
    moves: Vec<Move>,
    /// Where the moves of each state start, and then where the last end.
    starts: Vec<usize>,
}

impl Automaton {
    fn new(graph: &Graph) -> Result<Self> {
        let (mut moves, mut starts) = (Vec::new(), try_copy(&[0])?);
        let (mut states, mut numbers) = (try_copy(&[State::default()])?, HashMap::new());
        while let Some(&State { barred, repeating }) = states.get(starts.len() - 1) {
            for g in (0..graph.rank()).filter(|g| barred >> g & 1 == 0) {
                let commuting = !graph.mask(g) as u16;
                let barred = commuting & (barred | ((1 << g) - 1));
                let next = State { barred, repeating: (repeating & commuting & !barred) | 1 << g };
                numbers.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                let to = *numbers.entry(next).or_insert(states.len() as u32);
                if to as usize == states.len() {
                    try_push(&mut states, next)?;
                }
                let signs = 2 - (repeating >> g & 1) as u8;
                try_push(&mut moves, Move { generator: g as u8, signs, to })?;
            }
            try_push(&mut starts, moves.len())?;
        }
        Ok(Self { moves, starts })
    }

    fn moves_from(&self, state: usize) -> &[Move] {
        &self.moves[self.starts[state]..self.starts[state + 1]]
    }

    fn ways_by(moves: &[Move], ways: &[f64]) -> f64 {
        moves.iter().map(|step| step.weight(ways)).sum()
    }

    /// From the ways to write n more letters from each state, those for n + 1, as parts of state 0's.
    fn longer(&self, ways: &[f64]) -> Result<Vec<f64>> {
        let (mut longer, total) = (try_vec(ways.len())?, Self::ways_by(self.moves_from(0), ways));
        let parts =
            (0..ways.len()).map(|state| Self::ways_by(self.moves_from(state), ways) / total);
        // Arithmetic on the very smallest floats is slow.
        longer.extend(parts.map(|part| if part < 1e-200 { 0.0 } else { part }));
        Ok(longer)
    }

    /// Visits the ways to write n more letters, for n from `length` - 1 down to 0.
    ///
    /// They can only be worked out upwards. So a first pass keeps those at about √length checkpoints,
    /// and each stretch is worked out again from its checkpoint. In most groups the ratios soon stop
    /// changing, and the first pass ends there.
    fn each_weighting(&self, length: usize, mut visit: impl FnMut(&[f64])) -> Result<()> {
        let (stretch, mut checkpoints) = (length.isqrt() + 1, Vec::new());
        let mut ways = try_vec(self.starts.len() - 1)?;
        ways.resize(self.starts.len() - 1, 1.0);
        let mut settled = 0;
        while settled < length {
            if settled % stretch == 0 {
                try_push(&mut checkpoints, try_copy(&ways)?)?;
            }
            let longer = self.longer(&ways)?;
            // A ratio that creeps like 1/n changes by more than this while n is below the bound.
            let same = |(new, old): (&f64, &f64)| (new - old).abs() <= 1e-15 * old;
            if settled < 100_000 && longer.iter().zip(&ways).all(same) {
                break;
            }
            (ways, settled) = (longer, settled + 1);
        }
        (settled..length).for_each(|_| visit(&ways));
        while let Some(checkpoint) = checkpoints.pop() {
            let count = stretch.min(settled - checkpoints.len() * stretch);
            let mut run = try_vec(stretch)?;
            run.push(checkpoint);
            while run.len() < count {
                run.push(self.longer(&run[run.len() - 1])?);
            }
            run[..count].iter().rev().for_each(|ways| visit(ways));
        }
        Ok(())
    }
}

/// The generator SplitMix64 of Steele, Lea and Flood. It is here, and not from a crate, so that no
/// upgrade changes what a seed gives.
struct SplitMix(u64);

impl SplitMix {
    /// A number from 0 up to 1.
    fn fraction(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((bits ^ bits >> 31) >> 11) as f64 / (1_u64 << 53) as f64
    }
}
