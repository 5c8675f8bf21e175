//! Maps, by the images of the generators.
//!
//! ```text
//! map = list of images | list of (generator arrow image) | list of generators arrow list of images
//! ```

use super::Items;
use super::scanner::split_at_arrow;
use crate::text::error::Excerpt;
use crate::text::{Error, Names, Result, Warning, collected, reserved};

impl Names {
    /// Reads a map from the group with these names, and gives each generator's image. Takes time and
    /// memory linear in the text, the rank and the result.
    ///
    /// The text is `a -> a*b, c -> c^d`, GAP's `[ a, b ] -> [ a*b, a ]`, or a list of all the images
    /// as [`Names::parse_words`] reads it. The images are in the names of `target`. With no `target`
    /// they are in these names, and in the first form a generator that is left out is fixed.
    ///
    /// # Errors
    /// Those of [`Names::parse_words`]; a generator has two images, or needs one.
    ///
    /// ```
    /// let (images, _) = raag_core::text::Names::parse("a b")?.parse_map("a -> a*b", None)?;
    /// assert_eq!(images, [vec![1, 2], vec![2]]);
    /// # Ok::<(), raag_core::text::Error>(())
    /// ```
    pub fn parse_map(
        &self,
        text: &str,
        target: Option<&Names>,
    ) -> Result<(Vec<Vec<i32>>, Vec<Warning>)> {
        let image_names = target.unwrap_or(self);
        let (arrows, warnings, fixes_the_rest) = match split_at_arrow(text) {
            Some((left, right)) if lists_generators(left) => {
                (zipped(text, left, right)?, vec![], false)
            }
            first_arrow => {
                let Items { items, warnings, .. } = Items::of(text)?;
                if first_arrow.is_none() && !items.is_empty() {
                    return image_names.parse_words(text);
                }
                let no_arrow =
                    |item| Error::about(text, item, "expected a generator, -> and its image");
                let arrows =
                    items.iter().map(|item| split_at_arrow(item).ok_or_else(|| no_arrow(item)));
                (collected(arrows)?, warnings, target.is_none())
            }
        };
        let mut images = reserved(self.rank())?;
        images.resize(self.rank(), None);
        for (left, right) in arrows {
            let [generator @ 1..=i32::MAX] = self.parse_part(text, left)?[..] else {
                return Err(Error::about(text, left, "expected one generator before the arrow"));
            };
            if right.is_empty() {
                return Err(Error::about(text, right, "expected an image; the identity is []"));
            }
            if images[generator as usize - 1]
                .replace(image_names.parse_part(text, right)?)
                .is_some()
            {
                return Err(Error::about(text, left, "this generator has an image already"));
            }
        }
        let complete = |(image, generator): (Option<Vec<i32>>, i32)| match image {
            Some(image) => Ok(image),
            None if fixes_the_rest => collected([Ok(generator)]),
            None => {
                let message =
                    format!("{} needs an image", Excerpt(&self.format_word(&[generator])?));
                Err(Error::syntax(message).at(text, text.len()))
            }
        };
        Ok((collected(images.into_iter().zip(1..).map(complete))?, warnings))
    }
}

/// Whether what stands before the first arrow is a list such as `[ a, b ]`.
fn lists_generators(left: &str) -> bool {
    let inside = left.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|inside| {
        inside.contains(',') && !inside.trim_start().starts_with(char::is_numeric)
    })
}

/// Each item of one list with its partner in the other. Both are slices of `text`.
fn zipped<'a>(text: &str, left: &'a str, right: &'a str) -> Result<Vec<(&'a str, &'a str)>> {
    let items = |list: &'a str| Items::of(list).map_err(|error| error.widened(text, list));
    let (generators, images) = (items(left)?.items, items(right)?.items);
    if generators.len() != images.len() {
        let message = format!("{} generators have {} images", generators.len(), images.len());
        return Err(Error::about(text, right, message));
    }
    collected(generators.into_iter().zip(images).map(Ok))
}
