//! Class representatives that users may have stored. The file may grow, but no line may change.

mod naive;

use raag_core::Group;
use serde_json::{Value, from_value};

#[test]
fn stored_representatives_still_match() -> Result<(), Box<dyn std::error::Error>> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/representatives.jsonl");
    let stored = std::fs::read_to_string(path)?;
    assert!(stored.lines().count() >= 60);
    for line in stored.lines() {
        let case: Value = serde_json::from_str(line)?;
        let rank = from_value(case["rank"].clone())?;
        let group = match from_value::<Option<Vec<(i32, i32)>>>(case["commuting"].clone())? {
            Some(pairs) => Group::from_commuting(rank, pairs)?,
            None => {
                Group::from_noncommuting(rank, from_value::<Vec<_>>(case["noncommuting"].clone())?)?
            }
        };
        let word: Vec<i32> = from_value(case["word"].clone())?;
        let key: Vec<i32> = from_value(case["representative"].clone())?;
        assert_eq!(group.class_representative(&word)?, key, "{line}");
        assert_eq!(group.class_representative(&naive::rotated(&key, key.len() / 2))?, key);
    }
    Ok(())
}

/// These integers are format 1. They must never be changed.
#[test]
fn maps_and_subgroups_of_format_1() -> raag_core::Result<()> {
    use raag_core::{AutomorphismKind, Error, Group};
    let group = Group::from_commuting(3, [(1, 2)])?;
    let map: &[&[i32]] = &[&[1, 1583882816, 2, 1], &[1, 2], &[2], &[3], &[1, -2], &[2], &[3]];
    let f = group.restore_homomorphism(map, &group)?;
    assert_eq!((f.kind(), f.image(&[1])?), (Some(AutomorphismKind::Transvection), vec![1, 2]));
    assert_eq!(f.inverse_with_limit(0)?.unwrap().image(&[1])?, [1, -2]);

    let subgroup: &[&[i32]] =
        &[&[1, 1877070519, 1], &[0, 1, 1, 0, 2, 0, 1, 1, 0, 1, 2, 1], &[1, 1], &[2]];
    let h = group.restore_subgroup(subgroup, 1000)?;
    assert!(h.generators()?.iter().eq([&[1, 1][..], &[2]]));
    assert_eq!((h.express(&[1, 2, 1])?, h.limit()), (Some(vec![1, 2]), 1000));

    // Any one change is noticed, and so is a group that does not fit.
    for stored in [map, subgroup] {
        for (list, index) in
            (0..stored.len()).flat_map(|i| (0..stored[i].len()).map(move |j| (i, j)))
        {
            let mut damaged = Vec::from_iter(stored.iter().map(|list| list.to_vec()));
            damaged[list][index] ^= 1;
            assert!(matches!(group.restore_subgroup(&damaged, 1), Err(Error::Stored { .. })));
            assert!(matches!(
                group.restore_homomorphism(&damaged, &group),
                Err(Error::Stored { .. })
            ));
        }
    }
    let (free, small) = (Group::free(2)?, Group::free(1)?);
    let torus = Group::free_abelian(2)?;
    for (stored, other, reason) in [
        (free.subgroup(&[vec![1, 1], vec![2]])?.store()?, &torus, "a square is missing"),
        (free.subgroup(&[[2]])?.store()?, &small, "outside"),
    ] {
        let error = other.restore_subgroup(&Vec::from_iter(stored.iter()), 1).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
    let shear = torus.homomorphism(&[vec![1, 2], vec![1]], &torus)?.power(-3)?.store()?;
    let error = free.restore_homomorphism(&Vec::from_iter(shear.iter()), &free).unwrap_err();
    assert!(error.to_string().contains("does not undo"), "{error}");
    Ok(())
}
