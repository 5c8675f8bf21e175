//! Drawing an element uniformly from those of one length.
//!
//! The normal forms are the paths of a finite automaton. So draw one letter after another, each in
//! proportion to the number of ways to finish the word from the state that it leads to.
//!
//! Those numbers have as many digits as there are letters to come, so only their ratios are kept, as
//! floats. They are sums of positive terms, so they lose no precision by cancelling, and a ratio too
//! small for a float belongs to a state that is as unlikely. Only `+`, `*` and `/` are used, which give
//! the same bits on every CPU.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::engine::graph::{Graph, Sense};
use crate::engine::letter::signed;
use crate::memory::buffer::{Buf, try_copy, try_push, try_vec};
use crate::memory::interrupt;
use crate::{Error, Group, Result};

/// The most moves of an automaton, and the most integers for its states.
const MAX_TABLE: usize = 1 << 22;
/// Up to this rank no table is refused.
const SMALL_RANK: usize = 16;

impl Group {
    /// An element drawn uniformly, to the precision of a float, from those of `length` letters. The
    /// same seed gives the same element on every machine.
    ///
    /// Takes time linear in the length, times the size of a table at worst. That is rank² for a free
    /// group, but can be exponential in the rank.
    ///
    /// # Errors
    /// [`Error::RandomLimit`] past 2²² entries, which takes a rank above 16 or an order above 2;
    /// [`Error::NoElement`]; [`Error::AnswerLimit`];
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
        let (rank, orders) = (self.rank(), &self.graph.orders);
        if self.is_finite() && length as u64 > self.orders().map(|order| order as u64 / 2).sum() {
            return Err(Error::NoElement { length, rank });
        }
        let mut word = try_vec(length)?;
        let (automaton, mut random) = (Automaton::new(&self.graph, length)?, SplitMix(seed));
        // Whether each generator's last letter was an inverse.
        let (mut state, mut inverted) = (0, Buf::<u8>::zeroed(self.rank())?);
        automaton.each_weighting(length, |ways| {
            let moves = automaton.moves_from(state);
            let mut left = random.fraction() * Automaton::ways_by(moves, ways);
            let mut possible = moves.iter().filter(|step| step.weight(ways) > 0.0);
            // Rounding may carry `left` past the last move.
            let last = match possible.next_back() {
                None if !orders.are_infinite() => {
                    return Err(Error::RandomLimit { rank, limit: MAX_TABLE });
                }
                last => last.unwrap_or(&moves[0]),
            };
            let chosen = possible.find(|step| {
                left -= step.weight(ways);
                left < 0.0
            });
            let Move { generator, signs, to, .. } = *chosen.unwrap_or(last);
            let sign = &mut inverted[usize::from(generator)];
            *sign = match signs {
                Signs::Either => u8::from(random.fraction() < 0.5),
                Signs::Same => *sign,
                Signs::Positive => {
                    let start = word.len() + 1 - orders.longest_run(generator.into(), false);
                    word[start..].fill(signed(generator.into(), false));
                    0
                }
            };
            word.push(signed(generator.into(), *sign == 1));
            state = to as usize;
            interrupt::after(moves.len())
        })?;
        Ok(word)
    }
}

/// The states, which say what a normal form allows next. Each is two sets of generators, as bits. A
/// letter of the *barred* ones would move back past a greater one. A letter of the *repeating* ones
/// would meet its generator's last letter, and so must have the same sign. With finite orders, one more
/// entry has the length of the last syllable, if that has a bound within reach.
struct States {
    /// For each state in turn, and each 64 generators: the barred, and the repeating.
    sets: Vec<[u64; 2]>,
    width: usize,
    numbers: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl States {
    fn count(&self) -> usize {
        self.numbers.len()
    }

    fn get(&self, number: usize) -> &[[u64; 2]] {
        &self.sets[number * self.width..][..self.width]
    }

    /// The number of a state, which is added if it is new.
    fn number(&mut self, state: &[[u64; 2]]) -> Result<u32> {
        let Self { sets, width, numbers, hasher } = self;
        let get = |&number: &u32| &sets[number as usize * *width..][..*width];
        let (hash, rehash) = (hasher.hash_one(state), |number: &u32| hasher.hash_one(get(number)));
        if let Some(&known) = numbers.find(hash, |number| get(number) == state) {
            return Ok(known);
        }
        let number = numbers.len() as u32;
        numbers.try_reserve(1, rehash).map_err(|_| Error::OutOfMemory)?;
        numbers.insert_unique(hash, number, rehash);
        sets.try_reserve(*width)?;
        sets.extend_from_slice(state);
        Ok(number)
    }
}

/// The signs that a letter may have.
#[derive(Clone, Copy)]
enum Signs {
    /// It starts a syllable.
    Either,
    /// It goes on with one.
    Same,
    /// It completes half of an even order, which is always written with positive letters.
    Positive,
}

#[derive(Clone, Copy)]
struct Move {
    generator: u16,
    signs: Signs,
    /// By how much it multiplies the number of choices of signs.
    choices: f32,
    to: u32,
}

impl Move {
    fn weight(&self, ways: &[f64]) -> f64 {
        f64::from(self.choices) * ways[self.to as usize]
    }
}

/// The automaton of normal forms, with the signs left out. It starts in state 0.
struct Automaton {
    moves: Vec<Move>,
    /// Where the moves of each state start, and then where the last end.
    starts: Vec<usize>,
    rank: usize,
    has_long_syllables: bool,
}

impl Automaton {
    /// For words of this length.
    fn new(graph: &Graph, length: usize) -> Result<Self> {
        let (rank, width, orders) = (graph.rank(), graph.rank().div_ceil(64), &graph.orders);
        let has_long_syllables =
            orders.finite().any(|(_, order)| (32..=2 * length as u64).contains(&order.into()));
        let too_large = Error::RandomLimit { rank, limit: MAX_TABLE };
        // After any letter, every greater generator may come.
        if rank.saturating_mul(rank) / 2 > MAX_TABLE {
            return Err(too_large);
        }
        let mut commuting = Buf::<u64>::zeroed(rank * width)?;
        for g in 0..rank {
            for h in graph.related(g, Sense::Commuting) {
                commuting[g * width + h / 64] |= 1 << (h % 64);
            }
        }
        let (mut moves, mut starts, mut next) = (Vec::new(), try_copy(&[0])?, try_vec(width + 1)?);
        let (sets, numbers, hasher) = Default::default();
        next.resize(width + usize::from(!orders.are_infinite()), [0; 2]);
        let mut states = States { sets, width: next.len(), numbers, hasher };
        states.number(&next)?;
        for from in 0.. {
            if from == states.count() {
                break;
            }
            for g in 0..rank {
                let [is_barred, is_repeating] =
                    states.get(from)[g / 64].map(|set| set >> (g % 64) & 1);
                let run = 1 + states.get(from).get(width).map_or(0, |&[run, _]| is_repeating * run)
                    as usize;
                if is_barred == 1 || run > orders.longest_run(g, false) {
                    continue;
                }
                if let Some(last) = next.get_mut(width) {
                    last[0] = if orders.longest_run(g, true) < length { run as u64 } else { 0 };
                }
                for (part, &[barred, repeating]) in states.get(from)[..width].iter().enumerate() {
                    let below =
                        |g: usize| !u64::MAX.unbounded_shl(g.saturating_sub(64 * part) as u32);
                    let (lesser, commuting) = (below(g), commuting[g * width + part]);
                    let barred = commuting & (barred | lesser);
                    next[part] =
                        [barred, (repeating & commuting & !barred) | (below(g + 1) ^ lesser)];
                }
                let (signs, choices) = match (is_repeating == 1, run > orders.longest_run(g, true))
                {
                    (false, false) => (Signs::Either, 2.0),
                    (true, false) => (Signs::Same, 1.0),
                    (false, true) => (Signs::Positive, 1.0),
                    (true, true) => (Signs::Positive, 0.5),
                };
                try_push(
                    &mut moves,
                    Move { generator: g as u16, signs, choices, to: states.number(&next)? },
                )?;
            }
            if (rank > SMALL_RANK || orders.has_higher())
                && moves.len().max(2 * states.sets.len()) > MAX_TABLE
            {
                return Err(too_large);
            }
            interrupt::after(rank * width)?;
            try_push(&mut starts, moves.len())?;
        }
        Ok(Self { moves, starts, rank, has_long_syllables })
    }

    fn moves_from(&self, state: usize) -> &[Move] {
        &self.moves[self.starts[state]..self.starts[state + 1]]
    }

    fn ways_by(moves: &[Move], ways: &[f64]) -> f64 {
        moves.iter().map(|step| step.weight(ways)).sum()
    }

    /// From the ways to write n more letters from each state, those for n + 1, as parts of state 0's.
    fn longer(&self, ways: &[f64]) -> Result<Vec<f64>> {
        interrupt::after(self.moves.len())?;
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
    fn each_weighting(
        &self,
        length: usize,
        mut visit: impl FnMut(&[f64]) -> Result<()>,
    ) -> Result<()> {
        let (stretch, mut checkpoints) = (length.isqrt() + 1, Vec::new());
        let mut ways = try_vec(self.starts.len() - 1)?;
        ways.resize(self.starts.len() - 1, 1.0);
        let mut settled = 0;
        while settled < length {
            if settled % stretch == 0 {
                try_push(&mut checkpoints, try_copy(&ways)?)?;
            }
            // In such a group the table grows with the length, so the time could be quadratic.
            if self.has_long_syllables
                && settled as u64 * self.moves.len() as u64 > 256 * MAX_TABLE as u64
            {
                return Err(Error::RandomLimit { rank: self.rank, limit: MAX_TABLE });
            }
            let longer = self.longer(&ways)?;
            // A ratio that creeps like 1/n changes by more than this while n is below the bound.
            let same = |(new, old): (&f64, &f64)| (new - old).abs() <= 1e-15 * old;
            if settled < 100_000 && longer.iter().zip(&ways).all(same) {
                break;
            }
            (ways, settled) = (longer, settled + 1);
        }
        (settled..length).try_for_each(|_| visit(&ways))?;
        while let Some(checkpoint) = checkpoints.pop() {
            let count = stretch.min(settled - checkpoints.len() * stretch);
            let mut run = try_vec(stretch)?;
            run.push(checkpoint);
            while run.len() < count {
                run.push(self.longer(&run[run.len() - 1])?);
            }
            run[..count].iter().rev().try_for_each(|ways| visit(ways))?;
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
