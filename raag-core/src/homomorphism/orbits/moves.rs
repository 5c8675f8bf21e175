//! Whitehead's moves: what they do to a cyclic word, and their product as a map.
//!
//! A move by the generator a fixes a and its neighbours, and may put a⁻¹ before and a after each other
//! generator. So in a cyclic word it changes only the power of a in each *gap* between two of those others.
//! With b → b·a and c fixed, the gaps of b a⁻² c b⁻¹ go from −2, 0, 0 to −1, −1, 0.

use std::sync::Arc;

use crate::engine::letter::{generator_of, signed};
use crate::homomorphism::automorphisms::{Set, members};
use crate::homomorphism::{Homomorphism, affordable};
use crate::memory::buffer::{try_copy, try_push, try_vec};
use crate::memory::interrupt;
use crate::words::inverted;
use crate::{Error, Group, Result, Words};

/// A power of one of Whitehead's moves.
#[derive(Clone, Copy)]
pub(super) struct Move {
    /// The a, from 0.
    pub by: usize,
    pub power: i32,
    /// The generators that get a after them, and those whose inverses do.
    pub followed: [Set; 2],
}

/// The gap before a letter, once a word has been read up to there.
#[derive(Clone, Copy)]
struct Gap {
    /// The power of a that it has, and what each use of the move adds to that.
    exponent: i32,
    change: i32,
}

/// What a letter is to a move. Each field is 0 or 1, but `exponent` may be -1.
#[derive(Clone, Copy, Default)]
struct Role {
    ends_gap: bool,
    exponent: i8,
    /// Whether it gets a⁻¹ before it, and a after it.
    before: i8,
    after: i8,
}

impl Move {
    /// The role of each letter, at the letter's lowest byte.
    fn roles(&self, group: &Group) -> [Role; 256] {
        let (mut roles, a) = ([Role::default(); 256], signed(self.by as u32, false));
        for g in members(group.everything() & !group.neighbours(self.by)) {
            let [own, other] = self.followed.map(|set| (set >> g & 1) as i8);
            for (letter, before, after) in
                [(signed(g as u32, false), other, own), (signed(g as u32, true), own, other)]
            {
                let exponent = if letter.abs() == a { letter.signum() as i8 } else { 0 };
                roles[usize::from(letter as u8)] =
                    Role { ends_gap: exponent == 0, exponent, before, after };
            }
        }
        roles
    }

    /// The power that leaves the words shortest. Their length is a sum of terms |k − place|, so it is least at
    /// the median of those places.
    pub fn best_power(self, group: &Group, cores: &Words) -> Result<Self> {
        // Most gaps have their places at 1 or below, and are only counted.
        let (roles, mut low, mut high) =
            (self.roles(group), 0, try_vec(cores.letters().len() / 2)?);
        for core in cores.iter() {
            read(&roles, core, |_, gap| {
                let place = -gap.exponent * gap.change;
                low += usize::from((gap.change != 0) & (place <= 1));
                if place > 1 {
                    high.push(place);
                }
            });
        }
        let median = ((low + high.len()).saturating_sub(1) / 2).checked_sub(low);
        Ok(Self { power: median.map_or(1, |index| *high.select_nth_unstable(index).1), ..self })
    }

    /// Cores of the images of some cores. The move must not make them longer in all.
    pub fn apply(&self, group: &Group, cores: &Words) -> Result<Words> {
        let (roles, a, mut images) =
            (self.roles(group), signed(self.by as u32, false), Words::new());
        // Two places are spare, so that a short gap is written without a branch.
        let mut room = try_vec(cores.letters().len() + 2)?;
        room.resize(cores.letters().len() + 2, 0);
        for core in cores.iter() {
            let (image, mut len) = (&mut room[..], 0);
            let has_gaps = read(&roles, core, |letter, gap| {
                let exponent = gap.exponent + gap.change * self.power;
                let (count, filling) = (exponent.unsigned_abs() as usize, a * exponent.signum());
                image[len] = filling;
                if count > 1 {
                    image[len..][..count].fill(filling);
                }
                image[len + count] = letter;
                len += count + usize::from(letter.abs() != a);
            });
            images.push(if has_gaps { &image[..len] } else { core })?;
        }
        Ok(images)
    }
}

/// Visits each letter of a cyclic word, with the gap that it ends, or else an empty one. Says whether any
/// ends a gap.
#[inline(always)]
fn read(roles: &[Role; 256], core: &[i32], mut visit: impl FnMut(i32, Gap)) -> bool {
    let role = |letter: i32| roles[usize::from(letter as u8)];
    let Some(last) = core.iter().rposition(|&letter| role(letter).ends_gap) else { return false };
    let (mut exponent, mut after) = (0, i32::from(role(core[last]).after));
    for part in [&core[last + 1..], &core[..=last]] {
        for &letter in part {
            let role = role(letter);
            let ends = i32::from(role.ends_gap);
            visit(
                letter,
                Gap { exponent: ends * exponent, change: ends * (after - i32::from(role.before)) },
            );
            exponent = (1 - ends) * exponent + i32::from(role.exponent);
            after = (1 - ends) * after + i32::from(role.after);
        }
    }
    true
}

/// An automorphism whose inverse is as simple.
pub(super) enum Step {
    Move(Move),
    /// The letter that each generator goes to.
    Symmetry(Vec<i32>),
}

impl Step {
    pub fn inverse(&self) -> Self {
        match self {
            Self::Move(step) => Self::Move(Move { power: -step.power, ..*step }),
            Self::Symmetry(letters) => {
                let mut back = letters.clone();
                (1..).zip(letters).for_each(|(g, &letter)| {
                    back[generator_of(letter) as usize] = g * letter.signum()
                });
                Self::Symmetry(back)
            }
        }
    }

    /// From the images under a map, makes those under this step and then that map.
    fn precede(&self, group: &Group, images: &mut Vec<Vec<i32>>, most: u64) -> Result<()> {
        let Move { by, power, followed: [after, before] } = match self {
            Self::Move(step) => *step,
            Self::Symmetry(letters) => {
                let image = |&letter: &i32| {
                    group.power(&images[generator_of(letter) as usize], letter.signum().into())
                };
                *images = letters.iter().map(image).collect::<Result<_>>()?;
                return Ok(());
            }
        };
        let flank = |set: Set, power: i32| match power {
            _ if set == 0 => Ok(Vec::new()),
            1 => try_copy(&images[by]),
            -1 if group.graph.is_free() => inverted(&images[by]),
            _ => group.power(&images[by], power.into()),
        };
        let (left, right) = (flank(before, -power)?, flank(after, power)?);
        for g in members(before | after) {
            interrupt::after(1 + (left.len() + images[g].len() + right.len()) / 16)?;
            if before >> g & 1 == 1 {
                images[g] = group.product_of_normal_forms(&left, &images[g])?;
            }
            if after >> g & 1 == 1 {
                images[g] = group.product_of_normal_forms(&images[g], &right)?;
            }
            let size = images.iter().map(|image| image.len() as u64).sum();
            if size > most {
                return Err(Error::AnswerLimit { size, unit: "letters" });
            }
        }
        Ok(())
    }
}

/// The map that takes each step in turn. It is built from its last step back, since then images are only
/// joined together.
pub(super) fn product(group: &Group, steps: &[Step]) -> Result<Homomorphism> {
    let images_under = |backwards: &mut dyn Iterator<Item = &Step>, most: u64| -> Result<Words> {
        let (mut images, mut words) =
            (Vec::from_iter((1..=group.rank() as i32).map(|g| vec![g])), Words::new());
        for step in backwards {
            step.precede(group, &mut images, most)?;
        }
        images.into_iter().try_for_each(|image| words.push_owned(image))?;
        Ok(words)
    };
    let mut map = Homomorphism::new(
        group,
        group,
        images_under(&mut steps.iter().rev(), crate::MAX_LENGTH as u64)?,
    );
    let mut inverses = Vec::new();
    steps.iter().try_for_each(|step| try_push(&mut inverses, step.inverse()))?;
    map.preimages =
        match images_under(&mut inverses.iter(), affordable(map.images.letters().len() as u64)) {
            Err(Error::AnswerLimit { .. } | Error::LengthLimit { .. }) => None,
            preimages => Some(Arc::new(preimages?)),
        };
    Ok(map)
}
