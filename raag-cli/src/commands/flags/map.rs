//! A homomorphism as an argument.

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use raag_core::text::NamedGroup;
use raag_core::{Error, Homomorphism, WORK_LIMIT};

use super::group::presented;
use super::orders::Orders;
use crate::input::{self, scalar};
use crate::output::{name, with_names};

#[derive(Args)]
pub struct MapFlags {
    /// The map: 'a -> a*b, c -> c^d', with other generators fixed, or a list of all the images
    map: String,
    /// Follow it by another map; may be repeated
    #[arg(long, value_name = "MAP")]
    then: Vec<String>,
    /// Take a power of the whole, which may be negative
    #[arg(long, value_name = "N", value_parser = scalar::<i64>)]
    power: Option<i64>,
    /// The group of the images [default: the same]
    #[arg(long, value_name = "PRESENTATION")]
    target: Option<String>,
    /// The orders of the target's generators, written as for --orders
    #[arg(long, value_name = "ORDERS", requires = "target")]
    target_orders: Option<String>,
    /// The most steps to spend on finding an inverse
    #[arg(long, value_name = "STEPS", default_value_t = WORK_LIMIT, value_parser = scalar::<u64>)]
    pub limit: u64,
}

impl MapFlags {
    /// The map with all that the flags do to it, and its target if that is given.
    pub fn read(&self, source: &NamedGroup) -> Result<(Homomorphism, Option<NamedGroup>)> {
        let target = self.target()?;
        let mut map = Self::read_plain("the map", &self.map, source, target.as_ref())?;
        for next in &self.then {
            map = map.then(&Self::read_plain(
                "--then",
                next,
                target.as_ref().unwrap_or(source),
                None,
            )?)?;
        }
        if let Some(exponent) = self.power {
            ensure!(target.is_none(), "--power needs a map from the group to itself");
            if exponent < 0 {
                map = map.inverse_with_limit(self.limit)?.ok_or(Error::NotBijective)?;
            }
            map = map.power(exponent.checked_abs().context("--power is out of range")?)?;
        }
        Ok((map, target))
    }

    fn target(&self) -> Result<Option<NamedGroup>> {
        let Some(presentation) = &self.target else { return Ok(None) };
        let target = presented("--target", presentation)?;
        match &self.target_orders {
            Some(orders) => Orders::read("--target-orders", orders)?.given_to(&target).map(Some),
            None => Ok(Some(target)),
        }
    }

    /// The map in an argument that messages call `label`, with nothing done to it.
    pub fn read_plain(
        label: &str,
        argument: &str,
        source: &NamedGroup,
        target: Option<&NamedGroup>,
    ) -> Result<Homomorphism> {
        let images = input::list(label, argument, |text| {
            source.names.parse_map(text, target.map(|named| &named.names))
        })?;
        match source.group.homomorphism(&images, &target.unwrap_or(source).group) {
            Err(Error::Relation { pair: (a, b), .. }) => {
                let (a, b) = (name(&source.names, a), name(&source.names, b));
                Err(anyhow!("{label}: {a} and {b} commute, but their images do not"))
            }
            other => {
                other.map_err(|error| anyhow!("{label}: {}", with_names(error, &source.names)))
            }
        }
    }
}
