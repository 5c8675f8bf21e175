//! Many elements at once: classifying, listing, counting and sampling.

use libc::{c_char, size_t};

use crate::group::raag_t;
use crate::list::raag_list_t;
use crate::pointers::*;
use crate::status::*;

/// Sorts a list of words into conjugacy classes, numbered from 0 by first appearance. classes gets
/// the class of each word, and the list (out, out_offsets) the representative of each class.
///
/// Capacities of offsets_len - 1 classes, letters_len letters and offsets_len offsets (at least 1)
/// are always enough. threads is the most threads to use, or 0 for all cores; the answer does not
/// depend on it. It also works in a child after fork.
///
/// Cost: linear in the letters.
/// Errors: RAAG_BAD_OFFSETS. The message of RAAG_BAD_LETTER names the word by its index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_classify(
    group: *const raag_t,
    letters: *const i32,
    letters_len: size_t,
    offsets: *const size_t,
    offsets_len: size_t,
    threads: size_t,
    classes: *mut size_t,
    classes_cap: size_t,
    classes_len: *mut size_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
    out_offsets: *mut size_t,
    out_offsets_cap: size_t,
    out_offsets_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let classes = Buffer::new(classes, classes_cap, classes_len, &["classes", "classes_len"])?;
        let out_offsets = (out_offsets, out_offsets_cap, out_offsets_len);
        let out = ListBuffer::new((out, out_cap, out_len), out_offsets)?;
        let (numbers, representatives) = borrow(group, "group")?.0.classify(
            array(letters, letters_len, "letters")?,
            list_offsets(offsets, offsets_len, "offsets")?,
            threads,
        )?;
        let fits = out.need(representatives.letters().len(), representatives.len());
        classes.need(numbers.len()).and(fits)?;
        classes.write(&numbers)?;
        out.write_words(&representatives)
    })
}

/// A lazy stream of the class representatives or the elements of one length. One thread at a time may
/// use it. Free it with raag_classes_free.
pub struct raag_classes_t {
    stream: Box<dyn Iterator<Item = raag_core::Result<Vec<i32>>>>,
    /// The representative that did not fit last time.
    pending: Option<Vec<i32>>,
}

/// Starts a stream of the representatives of all classes of the given length, each once, in
/// shortlex order. Its memory does not grow with their number.
///
/// Errors: RAAG_PAST_LIMIT for a length past RAAG_MAX_LENGTH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_classes_new(
    group: *const raag_t,
    length: size_t,
    out: *mut *mut raag_classes_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_classes_t { stream: boxed(group.classes(length)?)?, pending: None })
    })
}

/// As raag_classes_new, for a stream of all the elements of the given length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_elements_new(
    group: *const raag_t,
    length: size_t,
    out: *mut *mut raag_classes_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_classes_t { stream: boxed(group.elements(length)?)?, pending: None })
    })
}

/// The stream's next representatives, end to end, as many as fit: a capacity of k * length asks for
/// k of them. *count is their number, and *out_len is *count * length. *count is 0 only at the end
/// of the stream.
///
/// If not even one fits, the status is RAAG_BUFFER_TOO_SMALL and *out_len is length. No failure
/// loses a representative.
///
/// Cost: the search for those that it gives, and for one more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_classes_next(
    classes: *mut raag_classes_t,
    out: *mut i32,
    out_cap: size_t,
    out_len: *mut size_t,
    count: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let raag_classes_t { stream, pending } = borrow_mut(classes, "classes")?;
        let (out, count) = (Buffer::new(out, out_cap, out_len, OUT)?, Out::new(count, "count")?);
        let (mut words, mut len) = (0, 0);
        while let Some(item) = pending.take().map(Ok).or_else(|| stream.next()) {
            // Once out is written the call must succeed. The stream tries again after an error.
            if item.is_err() && words > 0 {
                break;
            }
            let word = item?;
            if word.len() > out_cap - len {
                let word = pending.insert(word);
                if words == 0 {
                    return out.need(word.len());
                }
                break;
            }
            out.write_at(len, &word);
            (words, len) = (words + 1, len + word.len());
        }
        count.set(words)?;
        out.need(len)
    })
}

/// Frees a stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_classes_free(classes: *mut raag_classes_t) {
    free(classes);
}

fn decimal(counts: &[impl ToString]) -> String {
    counts.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

/// The exact numbers of elements of lengths 0 to length, as decimal text with one space between
/// numbers, such as "1 4 12 36".
///
/// If 2 * rank has d digits, (length + 1) * (d * length / 2 + 3) bytes are enough.
///
/// Cost: exponential in the rank, and polynomial in the length.
/// Errors: RAAG_PAST_LIMIT, at once, past rank 32 or length 2000. These limits keep its memory
/// small; a failed allocation is not caught.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_growth(
    group: *const raag_t,
    length: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        out.write(decimal(&borrow(group, "group")?.0.growth(length)?).as_bytes())
    })
}

/// As raag_growth, for the numbers of conjugacy classes by the length of their shortest element.
/// Its limits are length 2000 up to rank 6, 1000 up to rank 10, 200 up to rank 16, and 100 up to
/// rank 20.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_conjugacy_growth(
    group: *const raag_t,
    length: size_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        out.write(decimal(&borrow(group, "group")?.0.conjugacy_growth(length)?).as_bytes())
    })
}

/// As raag_conjugacy_growth, for as many of the lengths as can be had, as a list of one string of bytes.
/// Past that function's limits the classes are listed, while their lengths have at most 10^7 elements
/// in all. Errors: those of raag_growth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_partial_conjugacy_growth(
    group: *const raag_t,
    length: size_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::bytes(decimal(&group.partial_conjugacy_growth(length)?)))
    })
}

/// The growth series as a rational function in lowest terms, as decimal text with one space between
/// numbers: the coefficients of the numerator, constant first, and then as many of the denominator.
/// "1 1 1 -3" is (1 + t) / (1 - 3t). With finite orders the degrees may differ, and then zeros
/// fill up the shorter half. Without them, 1500 bytes are enough.
///
/// Cost and errors: those of raag_growth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_growth_series(
    group: *const raag_t,
    out: *mut c_char,
    out_cap: size_t,
    out_len: *mut size_t,
) -> raag_status_t {
    guard(|| {
        let out = Buffer::new(out.cast(), out_cap, out_len, OUT)?;
        let (mut numerator, mut denominator) = borrow(group, "group")?.0.growth_series()?;
        let half = numerator.len().max(denominator.len());
        numerator.resize(half, 0);
        denominator.resize(half, 0);
        out.write(decimal(&[numerator, denominator].concat()).as_bytes())
    })
}

/// An element drawn uniformly, to the precision of a double, from those of the given length. The same
/// seed gives the same element on every machine.
///
/// Cost: linear in the length, times the size of a table at worst, which can be exponential in the rank.
/// Errors: RAAG_PAST_LIMIT past 2^22 entries, which takes a rank above 16, and for a positive length at rank 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_random_element(
    group: *const raag_t,
    length: size_t,
    seed: u64,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (group, out) = (&borrow(group, "group")?.0, Out::new(out, "out")?);
        out.give(raag_list_t::word(group.random_element(length, seed)?))
    })
}
