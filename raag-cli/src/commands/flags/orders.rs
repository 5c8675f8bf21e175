//! The orders of the generators as an argument.

use anyhow::{Context, Result};
use raag_core::text::NamedGroup;

use crate::input;
use crate::output::with_names;

/// One order for all the generators, as in `2`, or a list of them, as in `2,2,0` or `[2]`.
pub struct Orders {
    flag: &'static str,
    numbers: Vec<i32>,
    is_list: bool,
}

impl Orders {
    /// Reads the value of a flag. The core judges the numbers.
    pub fn read(flag: &'static str, argument: &str) -> Result<Self> {
        let text = input::warned(flag, argument, |text| Ok((text.to_owned(), Vec::new())))?;
        let bracketed = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let number = |item: &str| {
            item.parse().ok().with_context(|| {
                let item: String = item.chars().take(30).flat_map(char::escape_debug).collect();
                format!("{flag}: `{item}` is no order: write 2 to {}, or 0 for infinite", i32::MAX)
            })
        };
        let items = bracketed.unwrap_or(&text).split(|c: char| c == ',' || c.is_whitespace());
        let numbers: Vec<_> =
            items.filter(|item| !item.is_empty()).map(number).collect::<Result<_>>()?;
        let is_list = bracketed.is_some() || text.contains(',') || numbers.len() != 1;
        Ok(Self { flag, numbers, is_list })
    }

    /// The same group with these orders.
    pub fn given_to(&self, named: &NamedGroup) -> Result<NamedGroup> {
        let orders = self.numbers.repeat(if self.is_list { 1 } else { named.group.rank() });
        let mut named = named.clone();
        let group = named.group.with_orders(&orders);
        named.group = group.map_err(|error| with_names(error, &named.names)).context(self.flag)?;
        Ok(named)
    }
}
