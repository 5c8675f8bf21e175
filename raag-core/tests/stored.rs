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
