//! Conjugacy and centralisers within a subgroup H.
//!
//! Let w2 = c·u·c⁻¹ and w1 = x⁻¹·w2·x. The other conjugators are c·z·c⁻¹·x for z in the centraliser
//! of u, and one lies in H exactly when z leads from the coset H·c to the coset H·x⁻¹·c. So search the
//! cosets, in steps of the centraliser's generators. The complex is convex, so if it has both cosets,
//! the search can stay inside it. It has them when the words are members, and else it is extended.

use std::collections::{HashMap, HashSet};

use super::Subgroup;
use super::complex::{BASE, Complex, Vertex};
use super::labels::ONE;
use super::trim::Trimmed;
use crate::answers::Others;
use crate::memory::buffer::{try_push, try_vec};
use crate::memory::work::{Work, cost};
use crate::words::inverted;
use crate::{Error, Group, Place, Result, Words};

/// A search may read its words this often beyond the limit, so that long words alone never pass it.
pub(super) const FREE_READINGS: usize = 64;

impl Subgroup {
    /// An x **in the subgroup**, in normal form, with **w1 = x⁻¹·w2·x**, if there is one. It is the
    /// group's own [`conjugator`](crate::Group::conjugator) if that is a member.
    ///
    /// The words need not be members. For members of a fixed subgroup it takes linear time. It is
    /// limited.
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let even = raag_core::Group::free(2)?.subgroup(&[vec![1, 1], vec![2], vec![1, 2, -1]])?;
    /// assert_eq!(even.conjugator(&[2], &[1, 2, -1])?, None);
    /// assert_eq!(even.conjugator(&[2], &[1, 1, 2, -1, -1])?, Some(vec![1, 1]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugator(&self, w1: &[i32], w2: &[i32]) -> Result<Option<Vec<i32>>> {
        self.group().require_infinite_orders("conjugacy within a subgroup")?;
        let group = self.group();
        let (mut x, mut others) = (Vec::new(), Others::default());
        if !group.conjugate(w1, w2, Some(&mut x), Some(&mut others))? {
            return Ok(None);
        } else if self.complex().read_some(BASE, &x) == (BASE, &[]) {
            return Ok(Some(x));
        }
        let Others { wrapper: c, steps } = others;
        let goal = group.multiply(&[&inverted(&x)?, &c])?;
        // A word whose coset is missing is no member, so it is not conjugate to one.
        for (coset, partner) in [(&c, w1), (&goal, w2)] {
            if !self.complex().read_some(BASE, coset).1.is_empty() && self.contains(partner)? {
                return Ok(None);
            }
        }
        let z = self.with_cosets([&c, &goal], |complex, [start, goal]| {
            let steps = readable(complex, steps)?;
            let orbit = Orbit::search(complex, &steps, start, Some(goal), self.search(SEARCH))?;
            orbit.arrivals.contains_key(&goal).then(|| orbit.way_to(goal)).transpose()
        })?;
        z.map(|z| group.multiply(&[&c, &z, &inverted(&goal)?])).transpose()
    }

    /// Generators, in normal form, of the members that commute with a word, which need not be one.
    ///
    /// For members of a fixed subgroup it takes linear time. It is limited.
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let subgroup = raag_core::Group::free(2)?.subgroup(&[vec![1, 1], vec![2]])?;
    /// assert!(subgroup.centraliser(&[1])?.iter().eq([[1, 1]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    #[doc(alias = "centralizer")]
    pub fn centraliser(&self, word: &[i32]) -> Result<Words> {
        self.group().require_infinite_orders("a centraliser within a subgroup")?;
        let group = self.group();
        let (c, steps) = group.centraliser_of_core(group.check(word, Place::Word)?)?;
        let loops = self.with_cosets([&c], |complex, [start]| {
            let steps = readable(complex, steps)?;
            let mut orbit = Orbit::search(complex, &steps, start, None, self.search(SEARCH))?;
            let (mut loops, mut seen) = (Words::new(), HashSet::new());
            for (v, step, w) in orbit.new_loops(group)? {
                let (there, back) = (orbit.way_to(v)?, inverted(&orbit.way_to(w)?)?);
                orbit.work.spend(cost::keeping(there.len() + back.len()))?;
                let member = group.multiply(&[&there, &steps[step], &back])?;
                if !member.is_empty() && !seen.contains(&member) {
                    loops.push(&member)?;
                    seen.try_reserve(1)?;
                    seen.insert(member);
                }
            }
            Ok(loops)
        })?;
        group.wrap_each(&c, loops)
    }

    /// The subgroup **x⁻¹·H·x**. If H was made from generators, it has their conjugates. It is limited.
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.subgroup(&[[1]])?.conjugated(&[2])?, group.subgroup(&[[-2, 1, 2]])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn conjugated(&self, x: &[i32]) -> Result<Self> {
        self.group().require_infinite_orders("conjugating a subgroup")?;
        let (group, x) = (self.group(), self.group().normal_form(x)?);
        let moved = self.with_cosets([&x], |complex, [v]| complex.part(group, v, |_| true))?;
        let hull = Trimmed::hull(&moved)?;
        let complex = moved.part(group, BASE, |v| hull.has(v))?;
        let given = match &self.0.given {
            Some(given) => {
                Some(group.shifted(&group.check_all(&given.slices()?, "generators")?, &x)?)
            }
            None => None,
        };
        Self::with_generators(group, complex, self.0.limit, given)
    }

    /// Calls `answer` with a complex that has the cosets of some reduced words, and with those.
    fn with_cosets<const N: usize, T>(
        &self,
        words: [&[i32]; N],
        answer: impl FnOnce(&Complex, [Vertex; N]) -> Result<T>,
    ) -> Result<T> {
        let ends = words.map(|word| self.complex().read_some(BASE, word));
        if ends.iter().all(|(_, rest)| rest.is_empty()) {
            return answer(self.complex(), ends.map(|(v, _)| v));
        }
        let mut folding = self.resume(&words)?;
        for word in words {
            let end = folding.new_vertex()?;
            folding.add_path(BASE, word, ONE, end)?;
        }
        folding.fill()?;
        let extended = folding.into_complex()?;
        answer(&extended, words.map(|word| extended.read_some(BASE, word).0))
    }
}

/// The steps less the generators that the complex lacks, which in a large group are nearly all.
fn readable(complex: &Complex, steps: Words) -> Result<Words> {
    let is_readable = |step: &&[i32]| complex.letters.code(step[0]).is_some();
    if steps.iter().all(|step| is_readable(&step)) {
        return Ok(steps);
    }
    let mut kept = Words::new();
    steps.iter().filter(is_readable).try_for_each(|step| kept.push(step))?;
    Ok(kept)
}

const SEARCH: &str = "the search of the subgroup's cosets";

/// The vertices that some words and their inverses lead to from a start, breadth first.
struct Orbit<'a> {
    steps: &'a Words,
    /// For each vertex but the start, the one before it, the step, and whether that is inverted.
    arrivals: HashMap<Vertex, Option<(Vertex, usize, bool)>>,
    /// Each step forwards that led to a known vertex: from where, the step, and to where.
    closing: Vec<(Vertex, usize, Vertex)>,
    work: Work,
}

impl<'a> Orbit<'a> {
    /// Stops as soon as it has found the `goal`.
    fn search(
        complex: &Complex,
        steps: &'a Words,
        start: Vertex,
        goal: Option<Vertex>,
        work: Work,
    ) -> Result<Self> {
        let work = work.allowing(FREE_READINGS.saturating_mul(steps.letters().len()));
        let mut orbit =
            Self { steps, arrivals: HashMap::from([(start, None)]), closing: Vec::new(), work };
        let (mut queue, mut done, mut entered) = (vec![start], 0, HashSet::new());
        while let Some(&v) = queue.get(done) {
            if goal.is_some_and(|goal| orbit.arrivals.contains_key(&goal)) {
                break;
            }
            for (step, is_inverted) in
                (0..steps.len()).flat_map(|step| [(step, false), (step, true)])
            {
                // A long word is not read backwards where it is known to have come forwards.
                let end = match is_inverted {
                    false => complex.read(v, &steps[step], &mut orbit.work)?,
                    true if entered.contains(&(step, v)) => continue,
                    true => complex.read(v, &inverted(&steps[step])?, &mut orbit.work)?,
                };
                let Some(w) = end else { continue };
                // One in `entered`, and one in `arrivals`.
                orbit.work.spend(2 * cost::HASH_ENTRY)?;
                if !is_inverted {
                    entered.try_reserve(1)?;
                    entered.insert((step, w));
                }
                if !orbit.arrivals.contains_key(&w) {
                    orbit.arrivals.try_reserve(1)?;
                    orbit.arrivals.insert(w, Some((v, step, is_inverted)));
                    try_push(&mut queue, w)?;
                } else if !is_inverted && goal.is_none() {
                    try_push(&mut orbit.closing, (v, step, w))?;
                }
            }
            done += 1;
        }
        Ok(orbit)
    }

    /// Enough of the closing steps to give every loop. In a square of commuting steps, the loop
    /// through one side follows from those through the other three.
    fn new_loops(&mut self, group: &Group) -> Result<Vec<(Vertex, usize, Vertex)>> {
        // A step of several letters is the root of a factor, which commutes with every other.
        let commute = |s: usize, t: usize| match (&self.steps[s], &self.steps[t]) {
            (&[a], &[b]) => s != t && group.commutes(a, b) == Ok(true),
            _ => s != t,
        };
        // An edge goes by its start and its step. It is open until its loop is accounted for.
        let count = self.arrivals.len() + self.closing.len();
        let (mut ends, mut open, mut settled) = (HashMap::new(), HashSet::new(), try_vec(count)?);
        ends.try_reserve(2 * count).and(open.try_reserve(count))?;
        let tree = self.arrivals.iter().filter_map(|(&w, &arrival)| {
            arrival
                .map(|(v, step, is_inverted)| if is_inverted { (w, step, v) } else { (v, step, w) })
        });
        for (v, step, w) in tree.clone().chain(self.closing.iter().copied()) {
            ends.extend([((v, step, false), w), ((w, step, true), v)]);
        }
        settled.extend(tree.map(|(v, step, _)| (v, step)));
        open.extend(self.closing.iter().map(|&(v, step, _)| (v, step)));
        for edge in &settled {
            open.remove(edge);
        }

        let mut kept = Vec::new();
        for &(start, step, end) in &self.closing {
            while let Some((v, s)) = settled.pop() {
                // A look-up for each step and its inverse.
                self.work.spend(2 * self.steps.len())?;
                let w = ends[&(v, s, false)];
                for (t, back) in (0..self.steps.len())
                    .filter(|&t| commute(s, t))
                    .flat_map(|t| [(t, false), (t, true)])
                {
                    let [Some(&near), Some(&far)] = [v, w].map(|x| ends.get(&(x, t, back))) else {
                        continue;
                    };
                    let others = if back {
                        [(near, s), (near, t), (far, t)]
                    } else {
                        [(near, s), (v, t), (w, t)]
                    };
                    let mut still_open = others.into_iter().filter(|edge| open.contains(edge));
                    if let (Some(edge), None) = (still_open.next(), still_open.next())
                        && ends.get(&(near, s, false)) == Some(&far)
                    {
                        open.remove(&edge);
                        settled.push(edge);
                    }
                }
            }
            if open.remove(&(start, step)) {
                settled.push((start, step));
                try_push(&mut kept, (start, step, end))?;
            }
        }
        Ok(kept)
    }

    /// The word that leads from the start to a vertex that was found.
    fn way_to(&self, v: Vertex) -> Result<Vec<i32>> {
        let back = std::iter::successors(self.arrivals[&v], |(before, ..)| self.arrivals[before]);
        let length = back.clone().map(|(_, step, _)| self.steps[step].len() as u64).sum();
        Error::check_answer(length, "letters")?;
        let mut reversed = try_vec(length as usize)?;
        for (_, step, is_inverted) in back {
            match is_inverted {
                true => reversed.extend(self.steps[step].iter().map(|x| -x)),
                false => reversed.extend(self.steps[step].iter().rev()),
            }
        }
        reversed.reverse();
        Ok(reversed)
    }
}
