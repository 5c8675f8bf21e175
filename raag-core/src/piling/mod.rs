//! The paper's steps, one at a time.

mod beads;

pub(crate) use beads::check_beads;
pub use beads::column_support;

use crate::engine::alphabet::{Alphabet, Checked};
use crate::engine::kernel;
use crate::engine::letter::{Letter, counts};
use crate::engine::steps::{Core, Factors, Pyramids};
use crate::memory::buffer::{Buf, try_vec};
use crate::{Error, Group, Result, Words};

/// The generator that lies alone at the bottom of a pyramid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Apex {
    /// The largest of the support. Only this choice decides conjugacy rightly.
    #[default]
    Largest,
    /// The smallest of the support, as in the paper's examples.
    Smallest,
    /// This generator, which must be in the support.
    Generator(i32),
}

/// An element of a group, seen as beads on one column for each generator.
///
/// A letter puts a bead 1 or -1 on its own column, and a bead 0 on the column of each generator
/// that it does not commute with. Two pilings are equal when their groups and elements are.
///
/// A piling stores no zero bead, and each method takes linear time unless it says otherwise. Any
/// that returns a result can fail with [`Error::OutOfMemory`].
///
/// ```
/// let piling = raag_core::Group::free(2)?.piling(&[1, 2, 2, -1, 2])?;
/// assert_eq!(piling.columns()?, [[1, 0, 0, -1, 0], [0, 1, 1, 0, 1]]);
/// # Ok::<(), raag_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Piling {
    group: Group,
    normal_form: Vec<i32>,
}

impl Group {
    /// The piling of a word.
    ///
    /// Takes linear time, and has the [errors of any word](Group#errors).
    ///
    /// It fails with [`Error::FiniteOrder`] if a generator has finite order.
    ///
    /// ```
    /// let group = raag_core::Group::free_abelian(2)?;
    /// assert_eq!(group.piling(&[1, 2])?, group.piling(&[2, 1])?);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn piling(&self, word: &[i32]) -> Result<Piling> {
        self.require_infinite_orders("a piling")?;
        Ok(Piling { group: self.clone(), normal_form: self.normal_form(word)? })
    }
}

/// A piling in the engine's terms.
struct View<'a> {
    group: &'a Group,
    alphabet: Alphabet<'a>,
    word: Buf<u32>,
    counts: Buf<u32>,
}

impl View<'_> {
    fn factors(&self) -> Result<Factors> {
        Factors::new::<u32>(self.alphabet.graph(), &self.counts)
    }

    fn generator(&self, g: u32) -> i32 {
        self.alphabet.decode(u32::new(g as usize, false))
    }

    /// The piling of a reduced word.
    fn piling(&self, mut word: Buf<u32>) -> Result<Piling> {
        kernel::order(self.alphabet.graph(), &mut word, 0)?;
        Ok(Piling { group: self.group.clone(), normal_form: self.alphabet.decoded(&word)? })
    }

    /// Cycles a non-split piling until only the apex lies at the bottom.
    fn pyramid(&self, apex: Apex) -> Result<Pyramids<u32>> {
        let factors = self.factors()?;
        if factors.count() > 1 {
            let [first, second] = [0, 1].map(|k| self.generator(factors.generators.get(k)[0]));
            return Err(Error::Split { first, second });
        }
        let mut support = factors.generators.items.iter().copied();
        let apex = match apex {
            Apex::Largest => support.next_back(),
            Apex::Smallest => support.next(),
            Apex::Generator(apex) => {
                self.group.generator(apex)?;
                Some(support.find(|&g| self.generator(g) == apex).ok_or(Error::Apex { apex })?)
            }
        };
        let apexes = apex.into_iter().map(|g| g as usize);
        Pyramids::new(self.alphabet.graph(), &self.word, &self.counts, apexes, 0)
    }
}

impl Piling {
    fn checked(&self) -> Checked<'_> {
        Checked::from_engine(&self.normal_form)
    }

    fn view(&self) -> Result<View<'_>> {
        let alphabet = Alphabet::new(&self.group.graph, &[self.checked()])?;
        let word = alphabet.encode(&[self.checked()])?;
        Ok(View {
            group: &self.group,
            counts: counts(alphabet.graph().rank(), &word)?,
            alphabet,
            word,
        })
    }

    fn of_product(&self, words: &[Checked<'_>]) -> Result<Self> {
        let mut normal_form = Vec::new();
        self.group.normal_product(words, &mut normal_form)?;
        Ok(Self { group: self.group.clone(), normal_form })
    }

    /// The group that the piling belongs to.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.piling(&[1])?.group(), &group);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// The shortlex-least word for the piling, in constant time: the paper's `word`.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free_abelian(2)?.piling(&[2, 1])?.normal_form(), [1, 2]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn normal_form(&self) -> &[i32] {
        &self.normal_form
    }

    /// This piling with `other` piled on top.
    ///
    /// # Errors
    /// [`Error::GroupMismatch`], and [`Error::LengthLimit`] if the two lengths add up to too much.
    ///
    /// ```
    /// let group = raag_core::Group::free(2)?;
    /// assert_eq!(group.piling(&[1, 2])?.product(&group.piling(&[-2, 1])?)?.normal_form(), [1, 1]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn product(&self, other: &Self) -> Result<Self> {
        if self.group != other.group {
            return Err(Error::GroupMismatch);
        }
        let normal_form =
            self.group.product_of_normal_forms(&self.normal_form, &other.normal_form)?;
        Ok(Self { group: self.group.clone(), normal_form })
    }

    /// The piling upside down, with its signs changed.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(2)?.piling(&[1, 2])?.inverse()?.normal_form(), [-2, -1]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<Self> {
        let mut word = try_vec(self.normal_form.len())?;
        word.extend(self.normal_form.iter().rev().map(|letter| -letter));
        self.of_product(&[Checked::from_engine(&word)])
    }

    /// The core, and the c in normal form with **p = c·core·c⁻¹** and no cancellation.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(3, [(2, 3)])?;
    /// let (core, c) = group.piling(&[1, 2, 3, -1])?.cyclically_reduce()?;
    /// assert_eq!((core.normal_form(), &c[..]), (&[2, 3][..], &[1][..]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn cyclically_reduce(&self) -> Result<(Self, Vec<i32>)> {
        let (normal_form, c) = self.group.cyclically_reduce(&self.normal_form)?;
        Ok((Self { group: self.group.clone(), normal_form }, c))
    }

    /// The generators that have a letter in the piling, in order.
    ///
    /// ```
    /// assert_eq!(raag_core::Group::free(9)?.piling(&[7, -2, 7])?.support()?, [2, 7]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn support(&self) -> Result<Vec<i32>> {
        let view = self.view()?;
        let used = (0..view.counts.len() as u32).filter(|&g| view.counts[g as usize] > 0);
        let mut support = try_vec(used.clone().count())?;
        support.extend(used.map(|g| view.generator(g)));
        Ok(support)
    }

    /// The components of the non-commutation graph on the support: the generators of each in
    /// order, and the components by smallest generator. The paper's `factorise`.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
    /// assert!(group.piling(&[2, 3, -4])?.components()?.iter().eq([&[2][..], &[3, 4]]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn components(&self) -> Result<Words> {
        let view = self.view()?;
        let (mut components, mut generators) = (Words::new(), try_vec(view.counts.len())?);
        for component in view.factors()?.generators.iter() {
            generators.clear();
            generators.extend(component.iter().map(|&g| view.generator(g)));
            components.push(&generators)?;
        }
        Ok(components)
    }

    /// The letters of each [component](Self::components), as a piling. They commute, and their
    /// product is this piling. The paper's `graphs_to_nsfactors`.
    ///
    /// ```
    /// let group = raag_core::Group::from_commuting(4, [(1, 4), (2, 3), (2, 4)])?;
    /// assert_eq!(group.piling(&[2, 3, -4])?.factors()?, [group.piling(&[2])?, group.piling(&[3, -4])?]);
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn factors(&self) -> Result<Vec<Self>> {
        let view = self.view()?;
        let words = view.factors()?.split(view.word)?;
        let mut factors = try_vec(words.count())?;
        for word in words.iter() {
            factors.push(Self {
                group: self.group.clone(),
                normal_form: view.alphabet.decoded(word)?,
            });
        }
        Ok(factors)
    }

    /// p0 and p1 with p = p0·p1, where p1 is the first letter of the apex and all that lies above
    /// it. The paper's `pyramidal_decomp`.
    ///
    /// # Errors
    /// [`Error::Split`]; [`Error::Generator`] or [`Error::Apex`] for a bad apex.
    ///
    /// ```
    /// let piling = raag_core::Group::free(2)?.piling(&[1, 1, 2, 1])?;
    /// let (p0, p1) = piling.pyramidal_decomposition(raag_core::Apex::Largest)?;
    /// assert_eq!((p0.normal_form(), p1.normal_form()), (&[1, 1][..], &[2, 1][..]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn pyramidal_decomposition(&self, apex: Apex) -> Result<(Self, Self)> {
        let view = self.view()?;
        let mut cut = view.pyramid(apex)?.cut;
        let mut parts =
            [Buf::with_capacity(view.word.len())?, Buf::with_capacity(view.word.len())?];
        for &letter in view.word.iter() {
            cut[letter.generator()] -= 1;
            parts[usize::from(cut[letter.generator()] < 0)].push(letter);
        }
        let [p0, p1] = parts;
        Ok((view.piling(p0)?, view.piling(p1)?))
    }

    /// The pyramid **c⁻¹·p·c**, and c in normal form: what comes of moving p0 of the
    /// [decomposition](Self::pyramidal_decomposition) to the top until it is empty. The empty
    /// piling is its own pyramid. The paper's `pyramidal`.
    ///
    /// Takes time linear in the piling and c.
    ///
    /// # Errors
    /// Those of the decomposition, [`Error::NotCyclicallyReduced`] and [`Error::AnswerLimit`].
    ///
    /// ```
    /// let piling = raag_core::Group::free(2)?.piling(&[1, 1, 2])?;
    /// let (pyramid, c) = piling.pyramid(raag_core::Apex::Largest)?;
    /// assert_eq!((pyramid.normal_form(), &c[..]), (&[2, 1, 1][..], &[1, 1][..]));
    /// # Ok::<(), raag_core::Error>(())
    /// ```
    pub fn pyramid(&self, apex: Apex) -> Result<(Self, Vec<i32>)> {
        let view = self.view()?;
        let graph = view.alphabet.graph();
        let Pyramids { word, mut cut, .. } = view.pyramid(apex)?;
        let core = Core::new(graph, Buf::collect(view.word.iter().copied())?)?;
        if let Some(&first) = core.wrapper.first() {
            return Err(Error::NotCyclicallyReduced { letter: view.alphabet.decode(first) });
        }
        let c = view.alphabet.decoded(&core.wrap(graph, &[], &mut cut, &[])?)?;
        Ok((view.piling(word)?, c))
    }
}
