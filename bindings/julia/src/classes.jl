# Many elements at once: classifying, listing, counting and sampling.

"""
    classify(G, words; threads=0) -> (classes, representatives)

Sorts elements, lists of letters or texts into conjugacy classes, in linear time. The classes are
numbered from 1 by first appearance, so `representatives[classes[i]]` is the
[`class_representative`](@ref) of word `i`. For a matrix of words, pass `eachcol(matrix)`.
One text may list all the words.

It uses at most `threads` threads of the library's own, or all cores for 0. The answer is the same.
"""
function classify(G::Group, words; threads=0)
    flat, offsets = flat_batch(G, words)
    n = length(offsets) - 1
    numbers, out, out_offsets =
        raag_classify(handle(G), flat, offsets, natural(threads, "threads"), n, length(flat), n + 1)
    return (classes=Int[number + 1 for number in numbers], representatives=element_list(G, out, out_offsets))
end

function flat_batch(G::Group, words)::FlatWords
    words isa AbstractString && return flat_words(G, words)
    words isa AbstractSet || check_list(words, "the batch")
    return flatten((flat, w, i) -> append_word!(flat, G, w, i), Int32, words)
end

function append_word!(flat::Vector{Int32}, ::Group, w, i::Int)
    return append_integers!(flat, w, "letter", () -> "word $i of the batch")
end

function append_word!(flat::Vector{Int32}, G::Group, w::Union{GroupElement,AbstractString}, i::Int)
    try
        return append!(flat, w isa GroupElement ? letters_in(G, w) : parse_word(G, w))
    catch fault
        fault isa ArgumentError && rethrow(ArgumentError("word $i of the batch: $(fault.msg)"))
        rethrow()
    end
end

struct Classes
    group::Group
    length::Int
end

struct Elements
    group::Group
    length::Int
end

const Listing = Union{Classes,Elements}

"""
    classes(G, length)

A lazy iterator over the representatives of all conjugacy classes of that length, each once, in
shortlex order. Its memory does not grow with their number. Each loop over it starts afresh.
"""
classes(G::Group, length) = checked(Classes(G, natural(length, "length")))

"""
    elements(G, length)

As [`classes`](@ref), for all the elements of that length.
"""
elements(G::Group, length) = checked(Elements(G, natural(length, "length")))

function checked(listing::Listing)
    close(open_stream(listing))  # refuses a length past the limit here, rather than in a loop
    return listing
end

open_stream(listing::Classes)::Handle = raag_classes_new(handle(listing.group), listing.length)
open_stream(listing::Elements)::Handle = raag_elements_new(handle(listing.group), listing.length)

Base.IteratorSize(::Type{<:Listing}) = Base.SizeUnknown()
Base.eltype(::Type{<:Listing}) = GroupElement
function Base.show(io::IO, listing::Listing)
    print(io, listing isa Elements ? "elements(" : "classes(", listing.group, ", ", listing.length, ")")
end

"A run of representatives, end to end: those after the first `start`."
struct Chunk
    start::Int
    letters::Vector{Int32}
    count::Int
end

"A stream, and how many representatives it has given."
mutable struct Stream
    handle::Handle
    position::Int
end

# A state is a value: one that is used twice, copied or serialised still goes on from its own place.
function Base.iterate(listing::Listing, (stream, chunk, used)=(Stream(Handle(), 0), Chunk(0, Int32[], 0), 0))
    if used == chunk.count
        chunk, used = read_chunk!(stream, listing, chunk.start + chunk.count), 0
        chunk.count == 0 && return close(stream.handle)
    end
    n = listing.length
    return element(listing.group, chunk.letters[used*n+1:(used+1)*n]), (stream, chunk, used + 1)
end

function read_chunk!(stream::Stream, listing::Listing, start::Int)::Chunk
    if !isopen(stream.handle) || stream.position > start
        stream.handle, stream.position = open_stream(listing), 0
        note_unseen(16 * (listing.group.rank + listing.length))
    end
    while true
        position = stream.position
        # Chunks start small, so that the first class comes at once.
        wanted = position < start ? start - position : position
        count = clamp(wanted, 1, max(1, 2^14 ÷ max(1, listing.length)))
        stream.position = typemax(Int)  # unknown, if the call is interrupted
        chunk = Chunk(position, raag_classes_next(stream.handle, count * listing.length)...)
        stream.position = position + chunk.count
        (position == start || chunk.count == 0) && return chunk
    end
end

"""
    growth(G, length) -> Vector{BigInt}

The numbers of elements of lengths 0 to `length`, so that index `n + 1` counts length `n`. The cost
is exponential in the rank; a rank or length past the limit is refused at once.
"""
growth(G::Group, length) = counts(raag_growth, G, natural(length, "length"))

"""
    conjugacy_growth(G, length) -> Vector{BigInt}

As [`growth`](@ref), for the numbers of conjugacy classes by the length of their shortest element.
"""
conjugacy_growth(G::Group, length) = counts(raag_conjugacy_growth, G, natural(length, "length"))

"""
    partial_conjugacy_growth(G, length) -> Vector{BigInt}

As [`conjugacy_growth`](@ref), for as many of the lengths as can be had, so the vector may be short. Past
that function's limits the classes are listed, while their lengths have at most 10^7 elements in all.
"""
function partial_conjugacy_growth(G::Group, length)::Vector{BigInt}
    return take_numbers(raag_partial_conjugacy_growth(handle(G), natural(length, "length")))
end

function counts(count, G::Group, length::Int)::Vector{BigInt}
    n = min(length, 2000)  # the library refuses more
    return decimals(count(handle(G), length, (n + 1) * (n + 3)))
end

"""
    growth_series(G) -> (numerator, denominator)

The growth series as a rational function in lowest terms: two vectors of coefficients, constant first.
"""
function growth_series(G::Group)::Tuple{Vector{BigInt},Vector{BigInt}}
    all = decimals(raag_growth_series(handle(G), 1500))
    unpadded(coefficients) = coefficients[1:findlast(!iszero, coefficients)]
    return unpadded(all[1:end÷2]), unpadded(all[end÷2+1:end])
end

"""
    random_element(G, length; seed=rand(UInt64)) -> GroupElement

An element drawn uniformly from those of that length. A seed gives the same element on every machine.
Past rank 16, a group is refused if it needs a table of more than 2^22 entries.

`rand(G)` works in any group, but is not uniform: it multiplies 20 or 21 random letters.
"""
function random_element(G::Group, length; seed=rand(UInt64))::GroupElement
    list = raag_random_element(handle(G), natural(length, "length"), integer(UInt64, seed, "seed"))
    return element(G, take_word(list))
end

function Random.rand(rng::AbstractRNG, sampler::Random.SamplerTrivial{Group})::GroupElement
    G = sampler[]
    G.rank == 0 && return one(G)
    return G([rand(rng, 1:G.rank) * rand(rng, (-1, 1)) for _ in 1:rand(rng, 20:21)])
end
