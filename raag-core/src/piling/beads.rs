//! Pilings as the paper writes them: a list of beads for each column, from the bottom.

use super::Piling;
use crate::engine::alphabet::Checked;
use crate::engine::graph::{Graph, Sense};
use crate::engine::letter::{generator_of, signed};
use crate::memory::buffer::{Buf, try_push, try_vec};
use crate::{Error, Group, Place, Result};

/// The generators whose columns hold a bead 1 or -1, in order: the paper's `supp_piling`. It needs
/// no group, and takes linear time.
///
/// # Errors
/// [`Error::Bead`], [`Error::RankLimit`], [`Error::OutOfMemory`].
///
/// ```
/// assert_eq!(raag_core::column_support(&[&[0][..], &[1, 0, -1], &[0, 1, 0]])?, [2, 3]);
/// # Ok::<(), raag_core::Error>(())
/// ```
pub fn column_support<C: AsRef<[i8]>>(columns: &[C]) -> Result<Vec<i32>> {
    if columns.len() > crate::MAX_RANK {
        return Err(Error::RankLimit { rank: columns.len() });
    }
    let mut support = Vec::new();
    for (g, column) in columns.iter().enumerate() {
        if count_letters(g, column.as_ref())? > 0 {
            try_push(&mut support, signed(g as u32, false))?;
        }
    }
    Ok(support)
}

/// Checks the beads of the column of `g`, and counts those that are letters.
fn count_letters(g: usize, column: &[i8]) -> Result<usize> {
    check_beads(column).map_err(|(index, bead)| Error::Bead { bead, index, column: g + 1 })?;
    Ok(column.iter().filter(|&&bead| bead != 0).count())
}

/// Fails with the index and the value of the first bead that is not 1, -1 or 0.
pub(crate) fn check_beads(column: &[i8]) -> Result<(), (usize, i8)> {
    column
        .iter()
        .copied()
        .enumerate()
        .find(|(_, bead)| !(-1..=1).contains(bead))
        .map_or(Ok(()), Err)
}

impl Piling {
    /// How many beads the [`columns`](Self::columns) hold, zeros included. It costs one step for
    /// each letter, not each bead.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(100)?.piling(&[1, 2])?.bead_count(), 200);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn bead_count(&self) -> u64 {
        let graph = &self.group.graph;
        let beads = |&letter: &i32| match graph.list(generator_of(letter) as usize) {
            (Sense::Noncommuting, list) => 1 + list.len() as u64,
            (Sense::Commuting, list) => (graph.rank() - list.len()) as u64,
        };
        self.normal_form.iter().map(beads).sum()
    }

    /// The beads 1, -1 and 0 of each generator's column, from the bottom. Takes time linear in the
    /// rank plus the beads.
    ///
    /// # Errors
    /// [`Error::AnswerLimit`] past 2³¹ − 1 beads.
    ///
    /// ```
    /// let piling = raag_core::Group::from_commuting(3, [(1, 3)])?.piling(&[1, -3, -2])?;
    /// assert_eq!(piling.columns()?, [&[1, 0][..], &[0, 0, -1], &[-1, 0]]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn columns(&self) -> Result<Vec<Vec<i8>>> {
        Error::check_answer(self.bead_count(), "beads")?;
        let mut columns = try_vec(self.group.rank())?;
        columns.resize_with(self.group.rank(), Vec::new);
        for &letter in &self.normal_form {
            let g = generator_of(letter) as usize;
            try_push(&mut columns[g], letter.signum() as i8)?;
            for h in self.group.graph.related(g, Sense::Noncommuting) {
                try_push(&mut columns[h], 0)?;
            }
        }
        Ok(columns)
    }
}

impl Group {
    /// The piling with these [columns](Piling::columns), in time linear in the rank plus the beads.
    ///
    /// # Errors
    /// [`Error::ColumnCount`], [`Error::Bead`], [`Error::LengthLimit`], [`Error::OutOfMemory`], and
    /// [`Error::NoPiling`] if no word has these columns.
    /// [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(1, 3)])?;
    /// let piling = group.piling_from_columns(&[&[1, 0][..], &[0, 0, -1], &[-1, 0]])?;
    /// assert_eq!(piling.normal_form(), [1, -3, -2]);
    /// assert!(group.piling_from_columns(&[[1], [1], [0]]).is_err());
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn piling_from_columns<C: AsRef<[i8]>>(&self, columns: &[C]) -> Result<Piling> {
        self.require_infinite_orders("a piling")?;
        if columns.len() != self.rank() {
            return Err(Error::ColumnCount { columns: columns.len(), rank: self.rank() });
        }
        let mut slices = try_vec(columns.len())?;
        slices.extend(columns.iter().map(AsRef::as_ref));
        let mut normal_form = Vec::new();
        self.normal_product(
            &[Checked::from_engine(&unpile(&self.graph, &slices)?)],
            &mut normal_form,
        )?;
        Ok(Piling { group: self.clone(), normal_form })
    }
}

/// Takes letters off the bottom in any order, and checks every bead on the way.
fn unpile(graph: &Graph, columns: &[&[i8]]) -> Result<Vec<i32>> {
    let refuse = |g: usize, index, reason| Err(Error::NoPiling { index, column: g + 1, reason });
    let mut length = 0;
    for (g, column) in columns.iter().enumerate() {
        length += count_letters(g, column)?;
        if let Some(index) = column.windows(2).position(|pair| pair[0] * pair[1] == -1) {
            return refuse(
                g,
                index,
                "a bead lies just below its inverse, and they would cancel".into(),
            );
        }
    }
    Error::check_length(length, Place::Word)?;
    let mut word = try_vec(length)?;
    let mut taken = Buf::<u64>::zeroed(columns.len())?;
    let bottom = |g: usize, taken: &[u64]| columns[g].get(taken[g] as usize).copied();
    let shows_letter = |g: usize, taken: &[u64]| bottom(g, taken).is_some_and(|bead| bead != 0);
    // Each column whose bottom bead is a letter is here once.
    let mut ready = Buf::<u32>::with_capacity(columns.len())?;
    ready.extend((0..columns.len() as u32).filter(|&g| shows_letter(g as usize, &taken)));
    while let Some(g) = ready.pop().map(|g| g as usize) {
        word.push(signed(g as u32, bottom(g, &taken) == Some(-1)));
        for h in graph.related(g, Sense::Noncommuting).chain([g]) {
            if h != g && bottom(h, &taken) != Some(0) {
                let (below, column) = (taken[g], g + 1);
                let reason = format!(
                    "a bead 0 is needed for the letter above {below} beads of column {column}"
                );
                return refuse(h, taken[h] as usize, reason);
            }
            taken[h] += 1;
            ready.extend(shows_letter(h, &taken).then_some(h as u32));
        }
    }
    match (0..columns.len()).find(|&g| bottom(g, &taken).is_some()) {
        Some(g) => refuse(
            g,
            taken[g] as usize,
            "a bead 0 belongs to no letter that could lie there".into(),
        ),
        None => Ok(word),
    }
}
