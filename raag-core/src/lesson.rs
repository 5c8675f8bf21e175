//! The steps of the algorithm on two words, as scenes to show.
//!
//! The command shows it, and the web page takes the difference from it. It is unstable: it changes with them, in any release.

use crate::text::Names;
use crate::{Apex, Piling, Result, cyclic_permutation};

/// What is shown at one time.
#[derive(Default)]
pub struct Scene {
    /// The step that starts here.
    pub heading: Option<&'static str>,
    pub text: Option<String>,
    pub equations: Vec<(&'static str, Vec<i32>)>,
    pub facts: Vec<String>,
    pub pilings: Vec<(&'static str, Piling)>,
    /// Whether the pilings show little that those of another scene do not.
    pub repeats: bool,
}

/// Why two words are conjugate, or are not.
pub struct Lesson<'a> {
    names: &'a Names,
    pub scenes: Vec<Scene>,
    /// The first thing that tells the two apart, if they are not conjugate.
    pub difference: Option<String>,
}

/// The name of a generator, or else its number.
fn name(names: &Names, generator: i32) -> String {
    names.get(generator).map_or_else(|| generator.to_string(), str::to_owned)
}

/// A scene of two pilings, whose equations give any `wrappers` and then their normal forms.
fn scene(
    text: Option<String>,
    wrappers: Vec<(&'static str, Vec<i32>)>,
    pilings: [(&'static str, &Piling); 2],
) -> Scene {
    let mut equations = wrappers;
    equations.extend(pilings.map(|(label, piling)| (label, piling.normal_form().to_vec())));
    let pilings = pilings.map(|(label, piling)| (label, piling.clone())).into();
    Scene { text, equations, pilings, ..Scene::default() }
}

impl<'a> Lesson<'a> {
    pub fn new(names: &'a Names, w1: &Piling, w2: &Piling) -> Result<Self> {
        let mut lesson = Self { names, scenes: Vec::new(), difference: None };
        lesson.difference = lesson.steps(w1, w2)?;
        Ok(lesson)
    }

    /// Adds scenes up to the first difference, which it returns.
    fn steps(&mut self, w1: &Piling, w2: &Piling) -> Result<Option<String>> {
        let heading = Some("Step 1. Pile up each word, and reduce it cyclically.");
        self.scenes.push(Scene { heading, ..scene(None, vec![], [("w1", w1), ("w2", w2)]) });
        let ((u1, c1), (u2, c2)) = (w1.cyclically_reduce()?, w2.cyclically_reduce()?);
        let text = "The cores are u1 and u2, with w1 = c1 u1 c1^-1 and w2 = c2 u2 c2^-1.";
        self.scenes.push(Scene {
            repeats: c1.is_empty() && c2.is_empty(),
            ..scene(Some(text.into()), vec![("c1", c1), ("c2", c2)], [("u1", &u1), ("u2", &u2)])
        });

        let factors = [u1.factors()?, u2.factors()?];
        let labelled = ["u1", "u2"].into_iter().zip(&factors);
        self.scenes.push(Scene {
            heading: Some("Step 2. Split each core into factors, which commute with each other."),
            facts: vec![self.about_factors("u1", &u1)?, self.about_factors("u2", &u2)?],
            pilings: labelled
                .flat_map(|(label, all)| all.iter().map(move |f| (label, f.clone())))
                .collect(),
            repeats: true,
            ..Scene::default()
        });
        // The support decides the components, so it is all that can differ here.
        let supports = [u1.support()?, u2.support()?];
        for (has, lacks) in [(0, 1), (1, 0)] {
            let missing = |generator: &&i32| supports[lacks].binary_search(generator).is_err();
            if let Some(&generator) = supports[has].iter().find(missing) {
                let (name, has, lacks) = (name(self.names, generator), has + 1, lacks + 1);
                return Ok(Some(format!(
                    "generator {name} is in the support of the core u{has}, but not of u{lacks}"
                )));
            }
        }

        let mut heading =
            Some("Step 3. Cycle each factor into a pyramid, and compare up to rotation.");
        for (f1, f2) in factors[0].iter().zip(&factors[1]) {
            if let Some(difference) = self.compare_factors(heading.take(), f1, f2)? {
                return Ok(Some(difference));
            }
        }
        Ok(None)
    }

    fn about_factors(&self, label: &str, core: &Piling) -> Result<String> {
        let sets: Vec<String> = core.components()?.iter().map(|set| self.set(set)).collect();
        Ok(match sets.len() {
            0 => format!("{label} has no factor"),
            1 => format!("{label} has one factor, on {}", sets[0]),
            count => format!("{label} has {count} factors, on {}", sets.join(", ")),
        })
    }

    fn compare_factors(
        &mut self,
        heading: Option<&'static str>,
        f1: &Piling,
        f2: &Piling,
    ) -> Result<Option<String>> {
        let support = f1.support()?;
        let set = self.set(&support);
        let text = Some(format!("The factors on {set} are f1 and f2."));
        self.scenes.push(Scene {
            heading,
            repeats: true,
            ..scene(text, vec![], [("f1", f1), ("f2", f2)])
        });
        let (length1, length2) = (f1.normal_form().len(), f2.normal_form().len());
        if length1 != length2 {
            return Ok(Some(format!("the factors on {set} have lengths {length1} and {length2}")));
        }

        let ((p1, d1), (p2, d2)) = (f1.pyramid(Apex::Largest)?, f2.pyramid(Apex::Largest)?);
        let apex = name(self.names, support[support.len() - 1]);
        let text =
            format!("Their pyramids with apex {apex} are p1 = d1^-1 f1 d1 and p2 = d2^-1 f2 d2.");
        self.scenes.push(scene(
            Some(text),
            vec![("d1", d1), ("d2", d2)],
            [("p1", &p1), ("p2", &p2)],
        ));

        let text = Some(match cyclic_permutation(p1.normal_form(), p2.normal_form()) {
            None => return Ok(Some(format!("on {set}, no rotation of the pyramid p1 gives p2"))),
            Some(0) => "They are equal.".into(),
            Some(1) => "Moving the first letter of p1 to its end gives p2.".into(),
            Some(count) => format!("Moving the first {count} letters of p1 to its end gives p2."),
        });
        self.scenes.push(Scene {
            text,
            pilings: vec![("p1", p1), ("p2", p2)],
            repeats: true,
            ..Scene::default()
        });
        Ok(None)
    }

    fn set(&self, generators: &[i32]) -> String {
        let names: Vec<String> = generators.iter().map(|&g| name(self.names, g)).collect();
        format!("{{{}}}", names.join(","))
    }
}
