//! Fast paths for the two forms that fill large files: `[1,-2]` and `a^2*b^-1`.
//!
//! They give up on anything unusual, a fault included, and leave it to the grammar.

use super::trie::Trie;
use super::{Names, Result};
use crate::MAX_LENGTH;

/// Reads a plain word into the empty vector `out`, or says that it gave up.
pub fn read(names: &Names, text: &str, out: &mut Vec<i32>) -> Result<bool> {
    let done = match text.trim_ascii() {
        text if text.starts_with('[') && text.ends_with(']') => {
            list(text.as_bytes()[1..text.len() - 1].trim_ascii(), names.rank(), out)?
        }
        text if names.are_numbers() => list(text.as_bytes(), names.rank(), out)?,
        text => product(text, &names.spellings, out)?,
    };
    Ok(done && out.len() <= MAX_LENGTH)
}

/// Integers with a comma or spaces between them.
fn list(bytes: &[u8], rank: usize, out: &mut Vec<i32>) -> Result<bool> {
    out.try_reserve(bytes.len().div_ceil(2))?;
    let byte = |at: usize| bytes.get(at).copied().unwrap_or(b',');
    let mut at = 0;
    while at < bytes.len() {
        // Signs are as good as random, so they must not cost a branch.
        let negative = bytes[at] == b'-';
        at += usize::from(negative);
        let mut generator = 0;
        while byte(at).is_ascii_digit() && generator <= rank {
            generator = 10 * generator + usize::from(byte(at) - b'0');
            at += 1;
        }
        if generator == 0 || generator > rank || !matches!(byte(at), b',' | b' ') {
            return Ok(false);
        }
        out.push(generator as i32 * (1 - 2 * i32::from(negative)));
        at += 1;
        while byte(at) == b' ' {
            at += 1;
        }
    }
    Ok(true)
}

/// Whole names, with exponents of one or two digits, and `*` or spaces between them.
fn product(text: &str, spellings: &Trie, out: &mut Vec<i32>) -> Result<bool> {
    let byte = |at: usize| text.as_bytes().get(at).copied().unwrap_or(0);
    let mut at = 0;
    loop {
        let start = at;
        while byte(at).is_ascii_alphanumeric() || byte(at) == b'_' {
            at += 1;
        }
        let Some(mut letter) = spellings.whole(&text[start..at]) else { return Ok(false) };
        let mut count = 1;
        if byte(at) == b'^' {
            let negative = byte(at + 1) == b'-';
            letter *= 1 - 2 * i32::from(negative);
            at += 1 + usize::from(negative);
            count = 0;
            while byte(at).is_ascii_digit() && count < 10 {
                count = 10 * count + usize::from(byte(at) - b'0');
                at += 1;
            }
            if count == 0 {
                return Ok(false);
            }
        }
        out.try_reserve(count)?;
        (0..count).for_each(|_| out.push(letter));
        at += match &text.as_bytes()[at..] {
            [] => return Ok(true),
            [b' ', b'*', b' ', ..] => 3,
            [b'*' | b' ', ..] => 1,
            _ => return Ok(false),
        };
    }
}
