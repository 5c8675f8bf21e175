//! Whether inversions and a symmetry of the graph take one tuple of classes to another.
//!
//! The letters that a tuple uses are coloured so that any such map keeps the colours: by their generators'
//! places in the graph, and by which letters come straight after them. Most often each letter gets a colour
//! of its own, and there is one map to try. If not, give one letter a new colour, and try each partner for it.
//! Colours only rule maps out, and a map is accepted only when it has been applied to the words.

use super::graph::support;
use crate::engine::letter::{generator_of, signed};
use crate::homomorphism::automorphisms::{Set, members};
use crate::homomorphism::symmetries::{
    Colours, Symmetries, by_colour, class_count, sharing_vertex,
};
use crate::memory::buffer::{Buf, try_vec};
use crate::memory::mix;
use crate::memory::work::{Work, cost};
use crate::{Group, Result, Words};

/// A tuple, with what is known of it up to those maps.
pub(super) struct Shape {
    pub cores: Words,
    /// Tuples of one shape have the same key.
    pub key: u64,
    /// Each generator that is used, and then its inverse.
    letters: Vec<i32>,
    colours: Colours,
    /// For each two of those letters, a hash of how the first stands to the second.
    ties: Vec<u64>,
}

impl Shape {
    /// The steps that keeping it counts for, at 4 bytes each.
    pub fn size(&self) -> usize {
        self.cores.letters().len()
            + 2 * (self.cores.len() + self.ties.len())
            + 3 * self.letters.len()
    }

    /// Tells letters apart by their ties to each colour, for as long as that helps.
    fn refined(&self, colours: Colours, work: &mut Work) -> Result<Colours> {
        let count = colours.len();
        work.spend(4 * count + self.ties.len() / 4)?;
        let tie = |x: usize, y: usize| {
            mix(self.ties[x * count + y] ^ mix(self.ties[y * count + x] ^ colours[y]))
        };
        let finer = Vec::from_iter(
            (0..count)
                .map(|x| (0..count).fold(mix(colours[x]), |sum, y| sum.wrapping_add(tie(x, y)))),
        );
        if class_count(&finer) > class_count(&colours) {
            self.refined(finer, work)
        } else {
            Ok(finer)
        }
    }

    fn singled_out(&self, colours: &Colours, x: usize, work: &mut Work) -> Result<Colours> {
        let mut colours = colours.clone();
        colours[x] = mix(!colours[x]);
        self.refined(colours, work)
    }
}

pub(super) struct Matcher<'g> {
    group: &'g Group,
    /// The generators' colours in the graph alone.
    colours: Colours,
}

impl<'g> Matcher<'g> {
    pub fn new(group: &'g Group, work: &mut Work) -> Result<Self> {
        Ok(Self { group, colours: Symmetries::new(&group.graph, work).first_colours()? })
    }

    pub fn shape(&self, cores: Words, work: &mut Work) -> Result<Shape> {
        let generators = members(support(&cores));
        let letters = Vec::from_iter(
            generators.flat_map(|g| [false, true].map(|inverted| signed(g as u32, inverted))),
        );
        work.spend(cost::settling(cores.letters().len() + cores.len()) / 4)?;
        let ties = self.ties(&cores, &letters)?;
        let colours = Vec::from_iter(
            letters.iter().map(|&letter| self.colours[generator_of(letter) as usize]),
        );
        let mut shape = Shape { cores, key: 0, letters, colours: Vec::new(), ties };
        shape.colours = shape.refined(colours, work)?;
        shape.key = shape.colours.iter().copied().fold(0, u64::wrapping_add);
        Ok(shape)
    }

    /// Adds up a hash for each place where one letter lies straight above another in the endless word. The hash
    /// takes in which word that is, and the length of the run that ends there.
    fn ties(&self, cores: &Words, letters: &[i32]) -> Result<Vec<u64>> {
        let (count, mut place_of) = (letters.len(), [0; 256]);
        letters
            .iter()
            .enumerate()
            .for_each(|(place, &letter)| place_of[usize::from(letter as u8)] = place);
        // Here generators go by their places among those that are used.
        let blocks = |x: usize, y: usize| {
            self.group
                .graph
                .row(generator_of(letters[x]) as usize)
                .blocks(generator_of(letters[y]) as usize)
        };
        let blocked =
            Vec::from_iter((0..count / 2).map(|g| {
                (0..count / 2).fold(0, |set, h| set | Set::from(blocks(2 * g, 2 * h)) << h)
            }));
        let mut ties = try_vec(count * count)?;
        ties.extend(
            (0..count * count)
                .map(|tie| (tie / count, tie % count))
                .map(|(x, y)| u64::from(blocks(x, y)) + 2 * u64::from(x ^ 1 == y)),
        );

        // For each generator: its last letter, the run that this ends, and the generators that can still come
        // straight above it. Those in `open` have any.
        let (mut lasts, mut runs) =
            (Buf::<u32>::zeroed(count / 2)?, Buf::<u64>::zeroed(count / 2)?);
        let (mut can_follow, mut reached) = (blocked.clone(), blocked.clone());
        for (core, number) in cores.iter().zip(1..) {
            let (mut open, salt): (Set, u64) = (0, mix(number));
            // The first time round only finds what lies below the second.
            for weight in [0, 1] {
                for y in core.iter().map(|&letter| place_of[usize::from(letter as u8)]) {
                    let (own, mut run) = (y / 2, 1);
                    for g in members(open) {
                        if can_follow[g] >> own & 1 == 1 {
                            let tie = &mut ties[lasts[g] as usize * count + y];
                            *tie = tie.wrapping_add(
                                weight * mix(salt ^ if g == own { 0 } else { runs[g] }),
                            );
                            run += if g == own { runs[g] } else { 0 };
                        }
                        // `reached` holds all that would lie above that last letter.
                        if reached[g] >> own & 1 == 1 {
                            (can_follow[g], reached[g]) =
                                (can_follow[g] & !blocked[own], reached[g] | blocked[own]);
                            open ^= Set::from(can_follow[g] == 0) << g;
                        }
                    }
                    (lasts[own], runs[own], can_follow[own], reached[own]) =
                        (y as u32, run, blocked[own], blocked[own]);
                    open |= 1 << own;
                }
            }
        }
        Ok(ties)
    }

    /// The letter that each generator goes to, under a map that takes one tuple to the other.
    pub fn symmetry(&self, from: &Shape, to: &Shape, work: &mut Work) -> Result<Option<Vec<i32>>> {
        if from.letters.len() != to.letters.len() {
            return Ok(None);
        }
        self.keeping([(from, &from.colours), (to, &to.colours)], work)
    }

    fn keeping(
        &self,
        [(from, own), (to, theirs)]: [(&Shape, &Colours); 2],
        work: &mut Work,
    ) -> Result<Option<Vec<i32>>> {
        let pairs = Vec::from_iter(by_colour(own).into_iter().zip(by_colour(theirs)));
        if pairs.iter().any(|&(x, y)| own[x] != theirs[y]) {
            return Ok(None);
        }
        let Some(x) = sharing_vertex(own) else {
            let mut images = vec![0; self.group.rank()];
            for (x, y) in pairs.into_iter().filter(|(x, _)| x % 2 == 0) {
                images[generator_of(from.letters[x]) as usize] = to.letters[y];
            }
            return self.completed(images, [&from.cores, &to.cores], work);
        };
        let fixed = from.singled_out(own, x, work)?;
        for y in (0..theirs.len()).filter(|&y| theirs[y] == own[x]) {
            let moved = to.singled_out(theirs, y, work)?;
            if let Some(images) = self.keeping([(from, &fixed), (to, &moved)], work)? {
                return Ok(Some(images));
            }
        }
        Ok(None)
    }

    /// Checks the images of the generators that are used, and finds some for the others, which have 0.
    fn completed(
        &self,
        mut images: Vec<i32>,
        [from, to]: [&Words; 2],
        work: &mut Work,
    ) -> Result<Option<Vec<i32>>> {
        let mut image = try_vec(from.letters().len())?;
        for (core, partner) in from.iter().zip(to.iter()) {
            work.spend(4 * cost::reducing(core.len()))?;
            image.clear();
            image.extend(
                core.iter().map(|&letter| letter.signum() * images[generator_of(letter) as usize]),
            );
            if !self.group.is_conjugate(&image, partner)? {
                return Ok(None);
            }
        }
        let (mut own, mut theirs) = (self.colours.clone(), self.colours.clone());
        for (g, &letter) in images.iter().enumerate().filter(|&(_, &letter)| letter != 0) {
            (own[g], theirs[generator_of(letter) as usize]) = (g as u64, g as u64);
        }
        let Some(symmetry) = Symmetries::new(&self.group.graph, work).between(own, theirs)? else {
            return Ok(None);
        };
        for (letter, h) in images.iter_mut().zip(symmetry) {
            if *letter == 0 {
                *letter = signed(h as u32, false);
            } else if generator_of(*letter) as usize != h {
                return Ok(None);
            }
        }
        Ok(Some(images))
    }
}
