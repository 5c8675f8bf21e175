//! The table of a complex that is being folded.

use hashbrown::HashTable;

use super::complex::{Vertex, row, suits_full_rows};
use super::labels::{Label, ONE};
use super::letters::{Letters, NONE};
use crate::memory::work::{Work, cost};
use crate::{Error, Result};

/// The steps that a vertex counts for beyond its entries: its room in the queues and the spanning tree.
const VERTEX_STEPS: usize = 8;
/// The steps that an empty hash table counts for: it takes about 100 bytes once it has an entry.
const TABLE_STEPS: usize = 16;
/// Full rows are several times as fast, so they are used while they are expected to take 16 MB.
const SMALL_TABLE: usize = 1 << 22;

/// A row for each vertex. It has a column for each letter, and one more.
pub(super) enum Rows {
    /// Every entry, with `NONE` in the empty ones, and their labels if those are kept.
    Full { next: Vec<Vertex>, labels: Option<Vec<Label>>, width: u32 },
    /// The column, the label and the vertex of each entry that is not empty.
    Sparse(Vec<HashTable<(u32, Label, Vertex)>>),
}

fn hash(column: u32) -> u64 {
    u64::from(column).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
}

impl Rows {
    /// For about so many vertices and edges.
    pub fn new(letters: &Letters, (vertices, edges): (usize, usize), keeps_labels: bool) -> Self {
        let width = letters.count() + 1;
        if vertices.saturating_mul(width as usize) <= SMALL_TABLE
            || suits_full_rows(vertices, letters, 2 * edges)
        {
            Self::Full { next: Vec::new(), labels: keeps_labels.then(Vec::new), width }
        } else {
            Self::Sparse(Vec::new())
        }
    }

    /// A vertex is its number times this.
    pub fn stride(&self) -> u32 {
        match self {
            Self::Full { width, .. } => *width,
            Self::Sparse(_) => 1,
        }
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> + Clone + use<> {
        let end = match self {
            Self::Full { next, .. } => next.len(),
            Self::Sparse(rows) => rows.len(),
        };
        (0..end as u32).step_by(self.stride() as usize)
    }

    /// The steps that a vertex counts for, with the two entries of one edge.
    pub fn steps_per_vertex(&self) -> usize {
        match self {
            // It has a row here, and one in the finished complex.
            Self::Full { width, .. } => VERTEX_STEPS + 2 * *width as usize,
            Self::Sparse(_) => VERTEX_STEPS + TABLE_STEPS + 2 * cost::HASH_ENTRY,
        }
    }

    pub fn add(&mut self, work: &mut Work) -> Result<Vertex> {
        work.spend(self.steps_per_vertex())?;
        match self {
            Self::Full { next, labels, width } => {
                let v = row(next.len() / *width as usize, *width)?;
                next.try_reserve(*width as usize)?;
                next.resize(next.len() + *width as usize, NONE);
                if let Some(labels) = labels {
                    labels.try_reserve(*width as usize)?;
                    labels.resize(next.len(), ONE);
                }
                Ok(v)
            }
            Self::Sparse(rows) => {
                let v = row(rows.len(), 1)?;
                rows.try_reserve(1)?;
                rows.push(HashTable::new());
                Ok(v)
            }
        }
    }

    #[inline(always)]
    pub fn get(&self, v: Vertex, column: u32) -> Option<(Label, Vertex)> {
        match self {
            Self::Full { next, labels, .. } => {
                let index = v as usize + column as usize;
                let w = Some(next[index]).filter(|&w| w != NONE)?;
                Some((labels.as_ref().map_or(ONE, |labels| labels[index]), w))
            }
            Self::Sparse(rows) => get_sparse(&rows[v as usize], column),
        }
    }

    #[inline]
    pub fn set(
        &mut self,
        v: Vertex,
        column: u32,
        (label, w): (Label, Vertex),
        work: &mut Work,
    ) -> Result<()> {
        match self {
            Self::Full { next, labels, .. } => {
                let index = v as usize + column as usize;
                next[index] = w;
                if let Some(labels) = labels {
                    labels[index] = label;
                }
                Ok(())
            }
            Self::Sparse(rows) => set_sparse(&mut rows[v as usize], (column, label, w), work),
        }
    }

    /// Replaces the contents of `columns` with those of a row's entries that are not empty, in order.
    pub fn list(&self, v: Vertex, columns: &mut Vec<u32>) -> Result<()> {
        columns.clear();
        match self {
            Self::Full { next, width, .. } => {
                columns.try_reserve(*width as usize)?;
                columns.extend((0..*width).filter(|&column| next[(v + column) as usize] != NONE));
            }
            Self::Sparse(rows) => {
                columns.try_reserve(rows[v as usize].len())?;
                columns.extend(rows[v as usize].iter().map(|entry| entry.0));
                columns.sort_unstable();
            }
        }
        Ok(())
    }
}

#[inline(never)]
fn get_sparse(row: &HashTable<(u32, Label, Vertex)>, column: u32) -> Option<(Label, Vertex)> {
    row.find(hash(column), |entry| entry.0 == column).map(|&(_, label, w)| (label, w))
}

#[inline(never)]
fn set_sparse(
    row: &mut HashTable<(u32, Label, Vertex)>,
    new: (u32, Label, Vertex),
    work: &mut Work,
) -> Result<()> {
    if let Some(entry) = row.find_mut(hash(new.0), |entry| entry.0 == new.0) {
        *entry = new;
        return Ok(());
    }
    // The vertex has paid for its first two.
    work.spend(if row.len() < 2 { 0 } else { cost::HASH_ENTRY })?;
    row.try_reserve(1, |entry| hash(entry.0)).map_err(|_| Error::OutOfMemory)?;
    row.insert_unique(hash(new.0), new, |entry| hash(entry.0));
    Ok(())
}
