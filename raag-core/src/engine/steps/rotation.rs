//! Rotations of a sequence, in linear time and no memory.

use std::cmp::Ordering;

/// How many whole comparisons may fail before the search gives way to [`race`].
const MISSES: usize = 32;

/// Some k such that moving the first k letters of `u` to its end gives `v`.
#[inline]
pub(crate) fn find<T: Ord>(u: &[T], v: &[T]) -> Option<usize> {
    match u.len() {
        n if n != v.len() => None,
        ..=128 => probe::<T, 2>(u, v),
        _ => probe::<T, 16>(u, v),
    }
}

/// Compares only the rotations that start with the first N letters of `v`. Unless the words are
/// repetitive, there are few.
fn probe<T: Ord, const N: usize>(u: &[T], v: &[T]) -> Option<usize> {
    let Some(start) = v.first_chunk::<N>() else { return race(u, v) };
    let mut from = 0;
    for _ in 0..MISSES {
        // The last rotations wrap round within N letters, and are all compared.
        let found = u[from..].windows(N).position(|window| window.first_chunk() == Some(start));
        let k = found.map_or(from.max(u.len() + 1 - N), |ahead| from + ahead);
        if k == u.len() {
            return None;
        }
        let (first, last) = v.split_at(v.len() - k);
        if first == &u[k..] && last == &u[..k] {
            return Some(k);
        }
        from = k + 1;
    }
    race(u, v)
}

/// How the rotation of `u` at `i` compares with that of `v` at `j`, and how many letters agree.
#[inline(always)]
fn compare<T: Ord>(u: &[T], i: usize, v: &[T], j: usize) -> (Ordering, usize) {
    let n = u.len();
    let wrap = |index: usize| if index < n { index } else { index - n };
    match (0..n).find(|&k| u[wrap(i + k)] != v[wrap(j + k)]) {
        Some(k) => (u[wrap(i + k)].cmp(&v[wrap(j + k)]), k),
        None => (Ordering::Equal, n),
    }
}

/// Shiloach's method. A rotation that loses after k equal letters is not the least, and neither
/// are the k after it. So if the words share their least rotation, both sides stop there or before.
fn race<T: Ord>(u: &[T], v: &[T]) -> Option<usize> {
    let (n, mut i, mut j) = (u.len(), 0, 0);
    while i < n && j < n {
        match compare(u, i, v, j) {
            (Ordering::Equal, _) => return Some(if i >= j { i - j } else { i + n - j }),
            (Ordering::Greater, k) => i += k + 1,
            (Ordering::Less, k) => j += k + 1,
        }
    }
    (n == 0).then_some(0)
}

/// Where a least rotation of `u` starts, by the argument of [`race`].
#[inline]
pub(crate) fn least<T: Ord>(u: &[T]) -> usize {
    let (mut best, mut rival) = (0, 1);
    while rival < u.len() {
        match compare(u, best, u, rival) {
            (Ordering::Equal, _) => break,
            (Ordering::Less, k) => rival += k + 1,
            (Ordering::Greater, k) => {
                best = rival.max(best + k + 1);
                rival = best + 1;
            }
        }
    }
    best
}

/// [`least`] for up to 256 bytes. The first seven of each rotation make one number, and most words
/// have a single least one, which is found without a branch.
#[inline(always)]
pub(crate) fn least_of_bytes(u: &[u8]) -> usize {
    let Some(&start) = u.first_chunk() else { return least(u) };
    let (mut window, mut best, mut second) = (u64::from_be_bytes(start), u64::MAX, u64::MAX);
    for (index, &letter) in u.iter().enumerate().rev() {
        window = window >> 8 | u64::from(letter) << 56;
        let key = window & !0xff | index as u64;
        (best, second) = (best.min(key), second.min(best.max(key)));
    }
    if best >> 8 < second >> 8 { best as u8 as usize } else { least(u) }
}

/// The largest e such that `u` is one block written e times. It must divide `multiple`, which must
/// divide the length and not be 0.
#[inline]
pub(crate) fn repeats<T: Eq>(u: &[T], multiple: usize) -> usize {
    let (mut block, mut rest, mut prime, mut repeats) = (u, multiple, 2, 1);
    while rest > 1 {
        if prime * prime > rest {
            prime = rest;
        }
        let mut repeating = true;
        while rest % prime == 0 {
            rest /= prime;
            let shorter = block.len() / prime;
            repeating = repeating && block[shorter..] == block[..block.len() - shorter];
            if repeating {
                (block, repeats) = (&block[..shorter], repeats * prime);
            }
        }
        prime += 1;
    }
    repeats
}

/// The greatest common divisor, which is 0 for no numbers.
#[inline]
pub(crate) fn gcd(numbers: impl Iterator<Item = u32>) -> u32 {
    let mut a = 0;
    for mut b in numbers {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        if a == 1 {
            break;
        }
    }
    a
}

/// The least k such that moving the first k letters of `w` to its end gives `v`, if there is one.
///
/// The words are compared as written, in no group. Takes linear time, and no memory.
///
/// ```
/// use raag_core::cyclic_permutation;
/// assert_eq!(cyclic_permutation(&[1, 2, -3, 1, 2, -3], &[-3, 1, 2, -3, 1, 2]), Some(2));
/// assert_eq!(cyclic_permutation(&[1], &[1, 1]), None);
/// ```
pub fn cyclic_permutation(w: &[i32], v: &[i32]) -> Option<usize> {
    let k = find(w, v)?;
    Some(if k == 0 { 0 } else { k % (w.len() / repeats(w, w.len())) })
}
