//! Orbits under automorphisms.

use pyo3::prelude::*;
use raag_core::{Error, OrbitOptions};

use crate::errors::{Failure, Result, run_long};
use crate::group::Group;
use crate::homomorphism::Homomorphism;
use crate::text::Names;
use crate::word::{Word, Words};

/// The questions about a group's orbits, with their options.
#[pyclass(frozen, module = "raag._native")]
pub struct Orbits {
    group: Py<Group>,
    names: Py<Names>,
    options: OrbitOptions,
}

#[pymethods]
impl Orbits {
    /// `names` are those by which an error calls the generators.
    #[new]
    fn new(group: Py<Group>, names: Py<Names>, untwisted: bool, limit: u64) -> Self {
        let mut options = OrbitOptions::default();
        (options.untwisted, options.limit) = (untwisted, limit);
        Self { group, names, options }
    }

    fn minimise(&self, py: Python<'_>, ws: &Words) -> Result<(Words, Homomorphism)> {
        let ws = ws.slices()?;
        let (least, map) = self.ask(py, |group| group.minimise(&ws, &self.options))?;
        Ok((least.into(), Homomorphism(map)))
    }

    fn automorphism_between(
        &self,
        py: Python<'_>,
        ws1: &Words,
        ws2: &Words,
    ) -> Result<Option<Homomorphism>> {
        let (ws1, ws2) = (ws1.slices()?, ws2.slices()?);
        let map = self.ask(py, |group| group.automorphism_between(&ws1, &ws2, &self.options))?;
        Ok(map.map(Homomorphism))
    }

    fn is_primitive(&self, py: Python<'_>, w: &Word) -> Result<bool> {
        self.ask(py, |group| group.is_primitive(w, &self.options))
    }
}

impl Orbits {
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&raag_core::Group) -> raag_core::Result<T> + Send,
    ) -> Result<T> {
        run_long(py, || question(&self.group.get().0).map_err(|error| self.in_names(error)))
    }

    fn in_names(&self, error: Error) -> Failure {
        let names = &self.names.get().0;
        if let Error::Twist { generator, by, .. } = error
            && let (Some(v), Some(w)) = (names.get(generator), names.get(by))
        {
            return Failure::value(&format!(
                "the group has the twist {v} -> {v}*{w}, so only orbits under its untwisted automorphisms are decided; ask for those with `untwisted`"
            ));
        }
        error.into()
    }
}
