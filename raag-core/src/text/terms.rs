//! Words built by products and powers, kept unexpanded so that their length is known first.

use super::Result;
use crate::memory::buffer::try_push;

/// A word, as a recipe over a [`Terms`].
///
/// No part of a term is empty, and a power repeats its base at least twice. So expanding a term
/// visits fewer than twice as many terms as it writes letters, however much its parts are shared.
#[derive(Clone, Copy)]
pub struct Term {
    /// The number of letters. It saturates, but only far past any length that is expanded.
    pub length: u64,
    inverted: bool,
    body: Body,
}

#[derive(Clone, Copy)]
enum Body {
    /// The literal letters from this index on.
    Literal(usize),
    /// An arithmetic progression.
    Range { first: i32, step: i32 },
    /// The part with this index, times the next.
    Product(usize),
    /// The part with this index, repeated to fill the length.
    Power(usize),
}

impl Term {
    pub const EMPTY: Self = Self { length: 0, inverted: false, body: Body::Literal(0) };

    pub fn literal(indices: std::ops::Range<usize>) -> Self {
        Self { length: indices.len() as u64, inverted: false, body: Body::Literal(indices.start) }
    }

    pub fn range(first: i32, step: i32, length: u64) -> Self {
        Self { length, inverted: false, body: Body::Range { first, step } }
    }

    pub fn inverse(self) -> Self {
        Self { inverted: !self.inverted, ..self }
    }

    /// Where the term lies among the literal letters, if it is just a stretch of them.
    fn stretch(self) -> Option<std::ops::Range<usize>> {
        match self.body {
            Body::Literal(start) if !self.inverted => Some(start..start + self.length as usize),
            _ => None,
        }
    }
}

/// The letters that a text spells out, and the parts of its terms.
#[derive(Default)]
pub struct Terms {
    pub literals: Vec<i32>,
    parts: Vec<Term>,
}

impl Terms {
    pub fn clear(&mut self) {
        self.literals.clear();
        self.parts.clear();
    }

    #[inline]
    pub fn product(&mut self, left: Term, right: Term) -> Result<Term> {
        Ok(match (left.stretch(), right.stretch()) {
            _ if left.length == 0 => right,
            _ if right.length == 0 => left,
            (Some(left), Some(right)) if left.end == right.start => {
                Term::literal(left.start..right.end)
            }
            _ => {
                let body = Body::Product(self.parts.len());
                self.parts.try_reserve(2)?;
                self.parts.extend([left, right]);
                Term { length: left.length.saturating_add(right.length), inverted: false, body }
            }
        })
    }

    pub fn power(&mut self, base: Term, exponent: i64) -> Result<Term> {
        let base = if exponent < 0 { base.inverse() } else { base };
        let length = base.length.saturating_mul(exponent.unsigned_abs());
        if length == 0 || exponent.unsigned_abs() == 1 {
            return Ok(if length == 0 { Term::EMPTY } else { base });
        }
        try_push(&mut self.parts, base)?;
        Ok(Term { length, inverted: false, body: Body::Power(self.parts.len() - 1) })
    }

    /// A power of the last literal letter, which no term holds yet. A small one is spelt out, so
    /// that an everyday word stays one stretch of literals and needs no expanding.
    #[inline]
    pub fn power_of_last(&mut self, exponent: i64) -> Result<Term> {
        let last = self.literals.len() - 1;
        let count @ 1..=8 = exponent.unsigned_abs() else {
            return self.power(Term::literal(last..last + 1), exponent);
        };
        self.literals[last] *= exponent.signum() as i32;
        self.literals.try_reserve(count as usize - 1)?;
        self.literals.resize(last + count as usize, self.literals[last]);
        Ok(Term::literal(last..self.literals.len()))
    }

    /// `by^-1 * base * by`.
    pub fn conjugate(&mut self, base: Term, by: Term) -> Result<Term> {
        let right = self.product(base, by)?;
        self.product(by.inverse(), right)
    }

    /// `u^-1 * v^-1 * u * v`.
    pub fn commutator(&mut self, u: Term, v: Term) -> Result<Term> {
        let right = self.conjugate(u, v)?;
        self.product(u.inverse(), right)
    }

    /// The letter that a term repeats, if it has no other. Takes time linear in the parts, however long it is.
    pub fn repeated_letter(&self, term: Term) -> Result<Option<i32>> {
        // The same for each part so far. A part is made of earlier ones.
        let mut letters: Vec<Option<i32>> = Vec::new();
        for &part in self.parts.iter().chain([&term]) {
            let letter = match part.body {
                Body::Literal(first) => {
                    let literals = &self.literals[first..first + part.length as usize];
                    literals
                        .first()
                        .copied()
                        .filter(|&letter| literals.iter().all(|&other| other == letter))
                }
                Body::Range { .. } => None,
                Body::Product(left) => letters[left].filter(|_| letters[left] == letters[left + 1]),
                Body::Power(base) => letters[base],
            };
            try_push(
                &mut letters,
                letter.map(|letter| if part.inverted { -letter } else { letter }),
            )?;
        }
        Ok(letters.pop().flatten())
    }

    /// The letters of a term whose length has been checked.
    pub fn into_letters(self, term: Term) -> Result<Vec<i32>> {
        if term.stretch() == Some(0..self.literals.len()) {
            Ok(self.literals)
        } else {
            self.expand(term)
        }
    }

    /// As [`Terms::into_letters`], but in a new vector.
    pub fn expand(&self, term: Term) -> Result<Vec<i32>> {
        enum Task {
            Write(Term),
            /// Repeat the letters from `start` on until there are `length` of them.
            Repeat {
                start: usize,
                length: usize,
            },
        }
        let mut out = Vec::new();
        out.try_reserve_exact(term.length as usize)?;
        let mut tasks = Vec::new();
        try_push(&mut tasks, Task::Write(term))?;
        while let Some(task) = tasks.pop() {
            let term = match task {
                Task::Write(term) => term,
                Task::Repeat { start, length } => {
                    while let missing @ 1.. = start + length - out.len() {
                        out.extend_from_within(start..out.len().min(start + missing));
                    }
                    continue;
                }
            };
            let (start, length) = (out.len(), term.length as usize);
            let part = |index: usize| {
                Task::Write(if term.inverted {
                    self.parts[index].inverse()
                } else {
                    self.parts[index]
                })
            };
            tasks.try_reserve(2)?;
            match term.body {
                Body::Literal(first) => out.extend(&self.literals[first..first + length]),
                Body::Range { first, step } => {
                    out.extend((0..length as i32).map(|index| first + index * step));
                }
                Body::Product(left) if term.inverted => tasks.extend([part(left), part(left + 1)]),
                Body::Product(left) => tasks.extend([part(left + 1), part(left)]),
                Body::Power(base) => tasks.extend([Task::Repeat { start, length }, part(base)]),
            }
            if term.inverted {
                out[start..].reverse();
                out[start..].iter_mut().for_each(|letter| *letter = -*letter);
            }
        }
        Ok(out)
    }
}
