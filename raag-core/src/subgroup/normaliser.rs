//! Conjugacy of subgroups, and normalisers.
//!
//! Two subgroups are conjugate exactly when their [cores](Trimmed::core) are the same but for the base.
//! So the normaliser comes from the symmetries of a core, and from the generators that commute with all
//! its letters. One vertex decides a symmetry, since the letters then say where all the others go.

use petgraph::unionfind::UnionFind;

use super::Subgroup;
use super::complex::{BASE, Complex, Vertex};
use super::conjugacy::FREE_READINGS;
use super::labels::ONE;
use super::letters::NONE;
use super::trim::Trimmed;
use crate::answers::link;
use crate::engine::letter::signed;
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::interrupt;
use crate::memory::mix;
use crate::memory::work::Work;
use crate::words::inverted;
use crate::{Result, Words};

impl Subgroup {
    /// An x, in normal form, with **self = x⁻¹·other·x**, if there is one. It is limited.
    ///
    /// It fails with [`Error::FiniteOrder`](crate::Error::FiniteOrder) if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.subgroup(&[[-2, 1, 2]])?.subgroup_conjugator(&group.subgroup(&[[1]])?)?, Some(vec![2]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn subgroup_conjugator(&self, other: &Self) -> Result<Option<Vec<i32>>> {
        self.group().require_infinite_orders("conjugacy of subgroups")?;
        self.require_same_group(other)?;
        if self == other {
            return Ok(Some(Vec::new()));
        }
        let (own, theirs) = (Core::of(self)?, Core::of(other)?);
        if own.shape() != theirs.shape() {
            return Ok(None);
        }
        let mut work = own.search(self);
        let (mut orbits, mut comparison) =
            (theirs.symmetries(&mut work)?.1, Comparison::new(&own.complex)?);
        for v in theirs.like(own.colours[0]) {
            if orbits.is_untried(theirs.complex.number(v))
                && comparison.matches(&theirs.complex, v, &mut work)?
            {
                let way = theirs.complex.way_to(v)?;
                return Ok(Some(self.group().multiply(&[
                    &theirs.shift,
                    &way,
                    &inverted(&own.shift)?,
                ])?));
            }
        }
        Ok(None)
    }

    /// The elements x of the group with x⁻¹·H·x = H. It is limited.
    ///
    /// It fails with [`Error::FiniteOrder`](crate::Error::FiniteOrder) if a generator has finite order.
    ///
    /// ```
    /// let path = raag_core::Group::from_commuting(3, [(1, 2), (2, 3)])?;
    /// assert_eq!(path.subgroup(&[[1, 1]])?.normaliser()?, path.subgroup(&[[1], [2]])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "normalizer")]
    pub fn normaliser(&self) -> Result<Self> {
        self.group().require_infinite_orders("a normaliser")?;
        let (group, core) = (self.group(), Core::of(self)?);
        let (mut ways, _) = core.symmetries(&mut core.search(self))?;
        for g in link(&group.graph, &core.complex.letters.support)? {
            ways.push(&[signed(g, false)])?;
        }
        let more = group.wrap_each(&core.shift, ways)?;
        let mut folding = self.resume(&[more.letters()])?;
        more.iter().try_for_each(|word| folding.add_path(BASE, word, ONE, BASE))?;
        folding.fill()?;
        Self::new(group, folding.into_complex()?, self.0.limit)
    }
}

/// The complex of p⁻¹·H·p that is the core of a subgroup H. Its base has the rarest colour.
struct Core {
    complex: Complex,
    /// The p.
    shift: Vec<i32>,
    colours: Buf<u64>,
}

impl Core {
    fn of(subgroup: &Subgroup) -> Result<Self> {
        let (group, whole) = (subgroup.group(), subgroup.complex());
        let core = Trimmed::core(whole)?;
        let nearest = core.vertices().next().unwrap_or(BASE);
        let near = whole.part(group, nearest, |v| core.has(v))?;
        let base = near.vertex(rarest(&colours(&near)?)?);
        let shift = group.multiply(&[&whole.way_to(nearest)?, &near.way_to(base)?])?;
        let complex = if base == BASE { near } else { near.part(group, base, |_| true)? };
        Ok(Self { colours: colours(&complex)?, complex, shift })
    }

    fn shape(&self) -> (&[u32], usize, usize) {
        (&self.complex.letters.support, self.complex.vertex_count(), self.complex.edges().count())
    }

    fn search(&self, subgroup: &Subgroup) -> Work {
        // Each symmetry that is found at least doubles their number, so those passes are few.
        let work = subgroup.search("the search of the subgroup's complex");
        work.allowing(FREE_READINGS.saturating_mul(self.complex.slot_count()))
    }

    fn like(&self, colour: u64) -> impl Iterator<Item = Vertex> {
        self.complex.vertices().filter(move |&v| self.colours[self.complex.number(v)] == colour)
    }

    /// The ways from the base that give generators of the symmetries, and their orbits.
    fn symmetries(&self, work: &mut Work) -> Result<(Words, Orbits)> {
        let (complex, mut ways) = (&self.complex, Words::new());
        let (mut orbits, mut comparison) =
            (Orbits::new(complex.vertex_count())?, Comparison::new(complex)?);
        orbits.is_untried(0);
        for v in self.like(self.colours[0]) {
            if orbits.is_untried(complex.number(v)) && comparison.matches(complex, v, work)? {
                ways.push(&complex.way_to(v)?)?;
                for (number, &image) in comparison.images.iter().enumerate() {
                    orbits.join(number, complex.number(image));
                }
            }
        }
        orbits.is_tried.fill(0);
        Ok((ways, orbits))
    }
}

/// The vertices that the symmetries found so far join. One of each orbit is enough to try.
struct Orbits {
    sets: UnionFind<u32>,
    /// For the vertex that stands for each.
    is_tried: Buf<u8>,
}

impl Orbits {
    fn new(count: usize) -> Result<Self> {
        let mut sets = UnionFind::new_empty();
        sets.try_reserve(count)?;
        for _ in 0..count {
            sets.new_set();
        }
        Ok(Self { sets, is_tried: Buf::zeroed(count)? })
    }

    /// Also marks the orbit as tried.
    fn is_untried(&mut self, number: usize) -> bool {
        std::mem::replace(&mut self.is_tried[self.sets.find_mut(number as u32) as usize], 1) == 0
    }

    fn join(&mut self, a: usize, b: usize) {
        let [a, b] = [a, b].map(|number| self.sets.find_mut(number as u32));
        let is_tried = self.is_tried[a as usize] | self.is_tried[b as usize];
        self.sets.union(a, b);
        self.is_tried[self.sets.find_mut(a) as usize] = is_tried;
    }
}

/// Lays one core on another of the same shape.
struct Comparison<'a> {
    complex: &'a Complex,
    /// Where the vertices go that the last try reached.
    images: Vec<Vertex>,
    /// The loop that the last try failed to close, which is likely to fail again.
    witness: Vec<i32>,
}

impl<'a> Comparison<'a> {
    fn new(complex: &'a Complex) -> Result<Self> {
        Ok(Self { complex, images: try_vec(complex.vertex_count())?, witness: Vec::new() })
    }

    /// Whether it fits with its base on `start`.
    fn matches(&mut self, other: &Complex, start: Vertex, work: &mut Work) -> Result<bool> {
        if other.read(start, &self.witness, work)? != Some(start) {
            return Ok(false);
        }
        let complex = self.complex;
        self.images.clear();
        self.images.push(start);
        for v in complex.vertices() {
            let mut theirs = other.leaving(self.images[complex.number(v)]);
            for (x, w) in complex.leaving(v) {
                work.spend(1)?;
                let Some((_, image)) = theirs.next().filter(|&(y, _)| y == x) else {
                    return Ok(false);
                };
                // The vertices are numbered in the order in which this loop meets them.
                match self.images.get(complex.number(w)) {
                    None => self.images.push(image),
                    Some(&known) if known == image => {}
                    Some(_) => {
                        self.witness = complex.way_to(v)?;
                        try_push(&mut self.witness, complex.letters.letter(x))?;
                        let back = complex.way_home(w)?;
                        self.witness.try_reserve(back.len())?;
                        self.witness.extend(back);
                        return Ok(false);
                    }
                }
            }
            if theirs.next().is_some() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// A number for each vertex that symmetries keep: a hash of the length of each generator's cycle through
/// it, or of its place on that generator's path.
fn colours(complex: &Complex) -> Result<Buf<u64>> {
    let mut colours = Buf::<u64>::zeroed(complex.vertex_count())?;
    let mut places = Buf::filled(complex.slot_count(), NONE)?;
    for is_cycle in [false, true] {
        for (start, x, _) in complex.edges() {
            if places[complex.slot(start, x)] != NONE
                || !is_cycle && complex.step(start, x ^ 1).is_some()
            {
                continue;
            }
            let next = |&v: &Vertex| {
                complex.step(v, x).filter(|&w| w != start && complex.step(w, x).is_some())
            };
            let line = std::iter::successors(Some(start), next);
            let length = line.clone().count();
            interrupt::after(length)?;
            for (index, v) in line.enumerate() {
                let place = if is_cycle { 0 } else { index as u32 + 1 };
                places[complex.slot(v, x)] = place;
                let colour = &mut colours[complex.number(v)];
                *colour = colour.wrapping_add(
                    [x.into(), length as u64, place.into()]
                        .into_iter()
                        .fold(0, |hash, part| mix(hash ^ part)),
                );
            }
        }
    }
    Ok(colours)
}

/// The first number that has the rarest colour.
fn rarest(colours: &[u64]) -> Result<usize> {
    let mut sorted = try_vec(colours.len())?;
    sorted.extend(colours.iter().copied().zip(0_u32..));
    sorted.sort_unstable();
    let classes = sorted.chunk_by(|a, b| a.0 == b.0);
    Ok(classes.map(|class| (class.len(), class[0].1)).min().map_or(0, |(_, first)| first as usize))
}
