//! Texts that are read as documented, but that other programs write to mean something else.

use super::Names;
use super::error::Excerpt;

/// A warning if a presentation is so bare that it may be no list of names: `F2`, `F2 x Z`, or a graph
/// in graph6. Angle brackets remove the doubt. Takes linear time.
///
/// ```
/// use raag_core::text::doubt_about_presentation;
///
/// assert!(doubt_about_presentation("F2 x Z").is_some() && doubt_about_presentation("<F2>").is_none());
/// ```
pub fn doubt_about_presentation(text: &str) -> Option<String> {
    let text = text.trim();
    let is_bare =
        !text.contains(['<', '⟨', '|', '∣', ';', ':', '=', '(']) && !text.contains("\\langle");
    let is_plain_list =
        !text.contains('\n') && (text.contains(',') || !text.contains(char::is_uppercase));
    (is_bare && !is_plain_list && !text.starts_with("Finitely")).then(|| {
        format!(
            "`{}` is read as the names of a free group's generators, and not as a group's name, as a graph \
             or as relations; write <a,b | [a,b]> with its brackets to say what is meant",
            Excerpt(text)
        )
    })
}

impl Names {
    /// A warning if each name is declared along with its capital, as KBMAG lists inverses. Takes
    /// linear time.
    ///
    /// ```
    /// assert!(raag_core::text::Names::parse("a,A,b,B")?.doubt().is_some());
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn doubt(&self) -> Option<String> {
        let has_twin = |name: &str| {
            let twin = if name.contains(char::is_uppercase) {
                name.to_lowercase()
            } else {
                name.to_uppercase()
            };
            twin != name && self.spellings.get(&twin).is_some_and(|letter| letter > 0)
        };
        let first = Excerpt(self.iter().find(|name| name.contains(char::is_uppercase))?);
        self.iter().all(has_twin).then(|| {
            format!(
                "`{first}` is read as a generator of its own, so the rank is {}; if capitals are inverses, \
                 leave them out of the names",
                self.rank()
            )
        })
    }

    /// A warning if pairs that were given by number may be lists of neighbours, or may count from 0 as
    /// these names do. Takes linear time.
    ///
    /// ```
    /// let names = raag_core::text::Names::numbered(4)?;
    /// assert!(names.doubt_about_pairs(&[(2, 4), (1, 3), (2, 4), (1, 3)]).is_some());
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn doubt_about_pairs(&self, pairs: &[(i32, i32)]) -> Option<String> {
        let lists = |g: i32, h: i32| {
            let list = usize::try_from(g).ok().and_then(|g| pairs.get(g.checked_sub(1)?));
            g != h && list.is_some_and(|&(a, b)| a == h || b == h)
        };
        let is_symmetric =
            pairs.iter().zip(1..).all(|(&(a, b), g)| a != b && lists(a, g) && lists(b, g));
        // Only triangles read the same either way.
        if pairs.len() == self.rank() && is_symmetric && pairs.iter().any(|&(a, b)| !lists(a, b)) {
            return Some(
                "these are read as pairs, but may be each vertex's list of neighbours; say which by the \
                 graph format `pairs` or `neighbours`"
                    .into(),
            );
        }
        let stem = self.get(1)?.strip_suffix('0')?;
        let from_zero = self
            .iter()
            .zip(0..)
            .all(|(name, n)| name.strip_prefix(stem).and_then(|i| i.parse().ok()) == Some(n));
        let unused_last = pairs.iter().all(|&(a, b)| a.max(b) < self.rank() as i32);
        (from_zero && unused_last && !pairs.is_empty()).then(|| {
            let stem = Excerpt(stem);
            format!(
                "the number 1 in a pair is read as the first generator, {stem}0, but Sage means {stem}1; \
                 give the pairs by name, or say whether the first vertex is 0 or 1"
            )
        })
    }
}
