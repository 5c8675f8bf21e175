//! Storing a subgroup as its complex, which may be far smaller than its generators.
//!
//! The one field says whether it was made from generators. The first list holds the start, the generator
//! and the end of each edge, and the others are those generators.

use super::Subgroup;
use super::complex::{BASE, Complex};
use super::letters::Letters;
use super::trim::Trimmed;
use crate::answers::support_of;
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::memory::work::Work;
use crate::{Error, Group, Result, Words, stored};

pub(super) fn damaged(reason: &'static str) -> Error {
    Error::Stored { kind: "subgroup", reason }
}

impl Subgroup {
    /// Lists of integers from which [`Group::restore_subgroup`] makes this subgroup again, in any later
    /// release. They hold its complex and any generators that it was made from, but not its group.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let subgroup = group.stabiliser(&[[2, 3, 1], [1, 3, 2]])?;
    /// let stored = subgroup.store()?;
    /// assert_eq!(group.restore_subgroup(&Vec::from_iter(stored.iter()), subgroup.limit())?, subgroup);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn store(&self) -> Result<Words> {
        let mut edges = try_vec(3 * self.edges().count())?;
        edges.extend(self.edges().flat_map(|(v, g, w)| [v as i32, g, w as i32]));
        let given = self.0.given.iter().flat_map(Words::iter);
        stored::sealed(&[self.0.given.is_some().into()], [&edges[..]].into_iter().chain(given))
    }
}

impl Group {
    /// The subgroup that [`Subgroup::store`] gave these lists for. It keeps `limit` for later work.
    ///
    /// It folds nothing, and has no limit itself. It checks their checksum, that the edges are a
    /// subgroup's complex in this group, and that the generators are members.
    ///
    /// # Errors
    /// [`Error::Stored`], and [those of any word](Group#errors).
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// let stored = group.subgroup(&[[1, 1]])?.store()?;
    /// let subgroup = group.restore_subgroup(&Vec::from_iter(stored.iter()), raag_core::WORK_LIMIT)?;
    /// assert!(subgroup.contains(&[1, 1])? && !subgroup.contains(&[1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn restore_subgroup(&self, stored: &[impl AsRef<[i32]>], limit: u64) -> Result<Subgroup> {
        let (fields, lists) = stored::opened(stored, "subgroup")?;
        let (edges, given) = match (fields, &lists[..]) {
            ([0], [edges]) => (edges, None),
            ([1], [edges, words @ ..]) => {
                (edges, Some(self.shifted(&self.check_all(words, "generators")?, &[])?))
            }
            _ => return Err(damaged("its fields are not those of a subgroup")),
        };
        let (edges, []) = edges.as_chunks() else { return Err(damaged("an edge is cut short")) };
        let complex = complex_of(self, edges)?;
        if given
            .iter()
            .flat_map(Words::iter)
            .any(|word| complex.read_some(BASE, word) != (BASE, &[]))
        {
            return Err(damaged("a generator is no member"));
        }
        Subgroup::with_generators(self, complex, limit, given)
    }
}

fn complex_of(group: &Group, edges: &[[i32; 3]]) -> Result<Complex> {
    let (vertices, generators) = (0..=edges.len() as i32, 1..=group.rank() as i32);
    if !edges
        .iter()
        .all(|[v, g, w]| vertices.contains(v) && vertices.contains(w) && generators.contains(g))
    {
        return Err(damaged("an edge is outside the group or the complex"));
    }
    let mut work = Work::unlimited();
    let letters =
        Letters::new(group, support_of(edges.iter().map(|edge| &edge[1..2]))?, &mut work)?;
    let mut arcs = try_vec(2 * edges.len())?;
    for &[v, g, w] in edges {
        let x = letters.code(g).expect("the letters were made for these edges");
        arcs.extend([(v as u32, x, w as u32), (w as u32, x ^ 1, v as u32)]);
    }
    arcs.sort_unstable();
    if arcs.windows(2).any(|two| (two[0].0, two[0].1) == (two[1].0, two[1].1)) {
        return Err(damaged("a letter leaves a vertex twice"));
    }
    let complex = Complex::explore(letters, 0, |_, point, leaving| {
        let own = arcs[arcs.partition_point(|arc| arc.0 < point)..].iter();
        for &(_, x, w) in own.take_while(|arc| arc.0 == point) {
            try_push(leaving, (x, w))?;
        }
        Ok(())
    })?;
    if complex.edges().count() < edges.len() {
        return Err(damaged("its complex is not connected"));
    }
    for v in complex.vertices() {
        for (x, after_x) in complex.leaving(v) {
            work.spend(complex.letters.partners(x).len())?;
            for &y in complex.letters.partners(x) {
                let Some(after_y) = complex.step(v, y) else { continue };
                let far = complex.step(after_x, y);
                if far.is_none() || far != complex.step(after_y, x) {
                    return Err(damaged("a square is missing"));
                }
            }
        }
    }
    let mut is_on_cycle = Buf::<u8>::zeroed(complex.slot_count())?;
    for (start, x, _) in complex.edges().filter(|&(_, x, _)| complex.letters.order(x) > 0) {
        let (mut v, mut length) = (start, 0);
        while std::mem::replace(&mut is_on_cycle[complex.slot(v, x)], 1) == 0 {
            v = complex
                .step(v, x)
                .filter(|&w| complex.step(w, x).is_some())
                .ok_or(damaged("a cycle is open"))?;
            length += 1;
        }
        if length > 0 && !complex.letters.order(x).is_multiple_of(length) {
            return Err(damaged("a cycle does not fit the order of its generator"));
        }
    }
    if Trimmed::hull(&complex)?.vertices().count() < complex.vertex_count() {
        return Err(damaged("its complex has a part that no member passes through"));
    }
    Ok(complex)
}
