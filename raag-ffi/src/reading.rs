//! Groups with names, and lists of words, from what a user gave. Each comes with its warnings.

use libc::{c_char, size_t};
use raag_core::draw::Relation;
use raag_core::text::{Clash, GraphReading, NamedGroup, Warning, parse_permutations};

use crate::group::{pairs, raag_t};
use crate::list::raag_list_t;
use crate::pictures::relation_of;
use crate::pointers::*;
use crate::status::*;
use crate::text::raag_names_t;
use crate::warnings::raag_warnings_t;

pub(crate) fn graph_reading(
    relation: i32,
    format: &str,
    first_vertex: i32,
) -> Result<GraphReading<'static>> {
    let mut reading = GraphReading::default();
    reading.commuting = Some(relation_of(relation)? == Relation::Commuting);
    reading.format = (!format.is_empty()).then(|| format.parse()).transpose()?;
    reading.from_zero = match first_vertex {
        -1 => None,
        0 | 1 => Some(first_vertex == 0),
        _ => {
            let message = format_args!("first_vertex is {first_vertex}, but must be 0, 1 or -1");
            return Err(Failure::new(RAAG_BAD_OPTION, message));
        }
    };
    Ok(reading)
}

/// Where an answer and its warnings go. Both are handed over, or neither.
struct Warned<T>(Out<*mut T>, Out<*mut raag_warnings_t>);

impl<T> Warned<T> {
    unsafe fn new(
        answer: *mut *mut T,
        name: &str,
        warnings: *mut *mut raag_warnings_t,
    ) -> Result<Self> {
        Ok(Self(Out::new(answer, name)?, Out::new(warnings, "warnings")?))
    }

    fn give(&self, answer: T, warnings: Vec<Warning>) -> Result<()> {
        let answer = boxed(answer)?;
        self.1.give(raag_warnings_t(warnings))?;
        self.0.set(Box::into_raw(answer))
    }
}

impl Warned<raag_t> {
    fn give_named(&self, read: NamedGroup, names_out: &Out<*mut raag_names_t>) -> Result<()> {
        let names = boxed(raag_names_t(read.names))?;
        self.give(raag_t(read.group), read.warnings)?;
        names_out.set(Box::into_raw(names))
    }
}

impl Warned<raag_list_t> {
    fn give_words(&self, (words, warnings): (Vec<Vec<i32>>, Vec<Warning>)) -> Result<()> {
        self.give(raag_list_t::of_words(&words)?, warnings)
    }
}

/// Makes the group and the names of a presentation such as "<a,b,c | [a,b], bc=cb>", or of bare names
/// such as "a,b,c". Each relation must say that two generators commute, or give an order as a^2 does.
///
/// Cost: linear in the text, plus that of raag_new.
/// Errors: RAAG_BAD_TEXT, whose message names any other relation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_presentation(
    text: *const c_char,
    text_len: size_t,
    group: *mut *mut raag_t,
    names: *mut *mut raag_names_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Warned::new(group, "group", warnings)?, Out::new(names, "names")?);
        out.give_named(NamedGroup::from_presentation(string(text, text_len)?)?, &names)
    })
}

/// Makes the group and the names of a graph, whose edges are the pairs that relation names:
/// RAAG_COMMUTING or RAAG_NONCOMMUTING. Vertices that cannot be names are renamed.
///
/// format is empty, to go by the content, or one of the texts "pairs", "edges", "counted",
/// "neighbours", "matrix", "graph6", "sparse6", "dimacs", "dot" and "json". first_vertex is the number
/// of the first vertex, 0 or 1; with -1, it is 0 just if the graph has a vertex 0.
///
/// Cost: linear in the text, plus that of raag_new. Errors: RAAG_BAD_TEXT, RAAG_BAD_OPTION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_graph(
    text: *const c_char,
    text_len: size_t,
    relation: i32,
    format: *const c_char,
    format_len: size_t,
    first_vertex: i32,
    group: *mut *mut raag_t,
    names: *mut *mut raag_names_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Warned::new(group, "group", warnings)?, Out::new(names, "names")?);
        let reading = graph_reading(relation, string(format, format_len)?, first_vertex)?;
        out.give_named(NamedGroup::from_graph(string(text, text_len)?, &reading)?, &names)
    })
}

/// As raag_read_graph, on generators that are given. The text may also be their pairs, as
/// raag_parse_pairs reads them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_graph_on(
    names: *const raag_names_t,
    text: *const c_char,
    text_len: size_t,
    relation: i32,
    format: *const c_char,
    format_len: size_t,
    first_vertex: i32,
    group: *mut *mut raag_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        let out = Warned::new(group, "group", warnings)?;
        let mut reading = graph_reading(relation, string(format, format_len)?, first_vertex)?;
        reading.names = Some(&borrow(names, "names")?.0);
        let read = NamedGroup::from_graph(string(text, text_len)?, &reading)?;
        out.give(raag_t(read.group), read.warnings)
    })
}

/// As raag_new or raag_new_noncommuting, as relation says, for names and pairs that a user gave. It
/// warns where they look like something else, such as lists of neighbours.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_pairs_on(
    names: *const raag_names_t,
    pairs_given: *const i32,
    pair_count: size_t,
    relation: i32,
    group: *mut *mut raag_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        let (out, names) = (Warned::new(group, "group", warnings)?, &borrow(names, "names")?.0);
        let given = pairs(pairs_given, pair_count, "pairs_given")?;
        let mut copy = reserved(pair_count)?;
        copy.extend(given);
        let read =
            NamedGroup::from_pairs(names, &copy, relation_of(relation)? == Relation::Commuting)?;
        out.give(raag_t(read.group), read.warnings)
    })
}

/// Whether the elements of two groups with names may be combined: the groups are equal, and no name
/// means different generators in the two. *clash is a generator of group1 whose name does so, if that
/// is what stands in the way, and else 0. Cost: at most linear in the groups and the names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_groups_mix(
    group1: *const raag_t,
    names1: *const raag_names_t,
    group2: *const raag_t,
    names2: *const raag_names_t,
    mix: *mut bool,
    clash: *mut i32,
) -> raag_status_t {
    guard(|| {
        let (mix, clash) = (Out::new(mix, "mix")?, Out::new(clash, "clash")?);
        let found = NamedGroup::clash(
            (&borrow(group1, "group1")?.0, &borrow(names1, "names1")?.0),
            (&borrow(group2, "group2")?.0, &borrow(names2, "names2")?.0),
        );
        mix.set(found.is_none())?;
        clash.set(if let Some(Clash::Name(generator)) = found { generator } else { 0 })
    })
}

/// Writes a group as a presentation that raag_read_presentation gives back, as a list of one string of
/// bytes. Generators that go by number are called a1, a2, ...
///
/// Cost: linear in the answer. Errors: RAAG_GROUP_MISMATCH if the names have another rank.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_format_presentation(
    group: *const raag_t,
    names: *const raag_names_t,
    out: *mut *mut raag_list_t,
) -> raag_status_t {
    guard(|| {
        let (out, group) = (Out::new(out, "out")?, &borrow(group, "group")?.0);
        out.give(raag_list_t::bytes(borrow(names, "names")?.0.format_presentation(group)?))
    })
}

/// Reads a list of words, such as "a^2, b", "['ab', 'ba']", "<a^2, b>" or one word on each line.
/// Cost and errors are those of raag_parse_word_list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_words(
    names: *const raag_names_t,
    text: *const c_char,
    text_len: size_t,
    out: *mut *mut raag_list_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        let out = Warned::new(out, "out", warnings)?;
        out.give_words(borrow(names, "names")?.0.parse_words(string(text, text_len)?)?)
    })
}

/// Reads a map as the list of images that raag_map_new takes. The text is "a -> a*b, c -> c^d",
/// "[ a, b ] -> [ a*b, a ]", or a list of all the images. If target is the very handle that source is,
/// a generator that the first form leaves out is fixed.
/// Cost and errors are those of raag_parse_word_list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_map(
    source: *const raag_names_t,
    target: *const raag_names_t,
    text: *const c_char,
    text_len: size_t,
    out: *mut *mut raag_list_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        let out = Warned::new(out, "out", warnings)?;
        let other = if target == source { None } else { Some(&borrow(target, "target")?.0) };
        out.give_words(borrow(source, "source")?.0.parse_map(string(text, text_len)?, other)?)
    })
}

/// Reads permutations as the lists of images that raag_stabiliser takes. The text has such lists, as
/// in "[2,3,1], [1,3,2]", or disjoint cycles, as in "(1,2)(3,4), (2,3)".
///
/// Cost: linear in the text plus the answer. Errors: RAAG_BAD_TEXT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn raag_read_permutations(
    text: *const c_char,
    text_len: size_t,
    out: *mut *mut raag_list_t,
    warnings: *mut *mut raag_warnings_t,
) -> raag_status_t {
    guard(|| {
        Warned::new(out, "out", warnings)?.give_words(parse_permutations(string(text, text_len)?)?)
    })
}
