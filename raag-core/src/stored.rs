//! The envelope of stored maps and subgroups.
//!
//! They are stored as lists of integers. The first list holds the format's number, a checksum of
//! everything else, and then some small fields.

use crate::memory::buffer::try_vec;
use crate::{Error, Result, Words};

const FORMAT: i32 = 1;

/// Fowler, Noll and Vo's hash, on integers in place of bytes. It is part of the format.
fn checksum<'a>(lists: impl Iterator<Item = &'a [i32]>) -> i32 {
    let integers = lists.flat_map(|list| list.iter().map(|&x| x as u32).chain([list.len() as u32]));
    let hash = integers.fold(0xcbf2_9ce4_8422_2325_u64, |hash, x| {
        (hash ^ u64::from(x)).wrapping_mul(0x0100_0000_01b3)
    });
    (hash >> 33 ^ hash & 0x7fff_ffff) as i32
}

pub(crate) fn sealed<'a>(
    fields: &'a [i32],
    lists: impl Iterator<Item = &'a [i32]> + Clone,
) -> Result<Words> {
    let sum = checksum([fields].into_iter().chain(lists.clone()));
    let mut stored = Words::new();
    stored.push(&[&[FORMAT, sum], fields].concat())?;
    lists.into_iter().try_for_each(|list| stored.push(list))?;
    Ok(stored)
}

/// The fields and the lists of a stored `kind` of thing.
pub(crate) fn opened<'a>(
    stored: &'a [impl AsRef<[i32]>],
    kind: &'static str,
) -> Result<(&'a [i32], Vec<&'a [i32]>)> {
    let Some([FORMAT, sum, fields @ ..]) = stored.first().map(AsRef::as_ref) else {
        return Err(Error::Stored { kind, reason: "its format is unknown" });
    };
    let mut lists = try_vec(stored.len() - 1)?;
    lists.extend(stored[1..].iter().map(AsRef::as_ref));
    if checksum([fields].into_iter().chain(lists.iter().copied())) != *sum {
        return Err(Error::Stored { kind, reason: "its checksum is wrong" });
    }
    Ok((fields, lists))
}
