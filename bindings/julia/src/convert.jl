# Julia's values as the library's arrays, and back. No integer is ever wrapped round or rounded.

refuse(parts...) = throw(ArgumentError(string(parts...)))

"The start of how `x` prints, for a message."
brief(x)::String = first(repr(x; context=:limit => true), 80)

is_integer(x)::Bool = x isa Integer && !(x isa Bool)
fits(::Type{T}, x) where {T} = is_integer(x) && typemin(T) <= x <= typemax(T)

@noinline function refuse_integer(x, what::String, place::String="")
    refuse(what, " ", brief(x), place, is_integer(x) ? " is out of range" : " is not an integer")
end

integer(::Type{T}, x, what::String) where {T} = fits(T, x) ? T(x) : refuse_integer(x, what)

function natural(x, what::String)::Int
    n = integer(Int, x, what)
    return n >= 0 ? n : refuse(what, " ", n, " is negative")
end

"Refuses what Julia would iterate, but is no list: a number, a string, a matrix or a set."
function check_list(list, what::String)::Nothing
    unfit = list isa Union{Number,AbstractString,AbstractChar,AbstractSet,AbstractDict} ||
        (list isa AbstractArray ? ndims(list) != 1 : !applicable(iterate, list))
    unfit && refuse(what, " must be a list, not ", brief(list))
    return nothing
end

"Appends a list of integers to `flat`. A message calls each a `what`, and the list `place()`."
function append_integers!(flat::Vector{T}, list, what::String, place) where {T}
    list isa Union{AbstractVector,Tuple} || check_list(list, place())
    if list isa AbstractVector && length(list) > MAX_LENGTH
        refuse(place(), " has ", length(list), " ", what, "s, past the limit of ", MAX_LENGTH)
    end
    items = list isa AbstractVector ? list : collect(list)
    start = length(flat)
    resize!(flat, start + length(items))
    for (i, x) in enumerate(items)
        fits(T, x) || refuse_integer(x, what, " at index $i of $(place())")
        flat[start+i] = x
    end
    return flat
end

word(w::Vector{Int32}, name::String="the word") = w
word(w, name::String="the word") = append_integers!(Int32[], w, "letter", () -> name)

"A list as one flat array and its offsets. `append_item!(flat, item, i)` adds item `i`."
function flatten(append_item!, ::Type{T}, items) where {T}
    flat, offsets = T[], Csize_t[0]
    for (i, item) in enumerate(items)
        append_item!(flat, item, i)
        push!(offsets, length(flat))
    end
    return flat, offsets
end

flat_strings(strings) = flatten((flat, s, _) -> append!(flat, codeunits(s)), UInt8, strings)

function flat_columns(columns)
    check_list(columns, "the columns")
    return flatten((flat, column, i) -> append_integers!(flat, column, "bead", () -> "column $i"), Int8, columns)
end

const Name = Union{AbstractString,Symbol,AbstractChar}

"Pairs of generators, each given by its number or by one of `names`."
function flat_pairs(pairs, names::Vector{String})::Vector{Int32}
    pairs isa AbstractSet || check_list(pairs, "the pairs")
    numbers = Dict(name => i for (i, name) in enumerate(names))
    flat = Int32[]
    for (i, pair) in enumerate(pairs)
        number(x) = x isa Name ? get(() -> refuse(brief(x), " in pair $i names no generator"), numbers, string(x)) : x
        # An edge of Graphs.jl, or of a package like it.
        hasproperty(pair, :src) && hasproperty(pair, :dst) && (pair = (pair.src, pair.dst))
        check_list(pair, "pair $i")
        append_integers!(flat, Any[number(x) for x in pair], "generator", () -> "pair $i")
        length(flat) == 2i || refuse("pair $i must have two generators, not ", brief(pair))
    end
    return flat
end

function strings(names)::Vector{String}
    check_list(names, "the names")
    return String[name isa Name ? string(name) : refuse("name ", brief(name), " is not text") for name in names]
end

"The items of a flat list, each as a `Vector{T}`."
function unflatten(::Type{T}, flat::Vector, offsets::Vector{Csize_t})::Vector{Vector{T}} where {T}
    return [flat[Int(offsets[i])+1:Int(offsets[i+1])] for i in 1:length(offsets)-1]
end

"The numbers of a text that has spaces between them."
decimals(text::Vector{UInt8})::Vector{BigInt} = parse.(BigInt, split(String(text)))

"An index or an order, for which the library's 0 means infinite."
if_finite(n::Integer) = n == 0 ? nothing : n
