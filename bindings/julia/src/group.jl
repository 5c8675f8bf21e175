"""
    RightAngledArtinGroup(rank; commuting, noncommuting)
    RightAngledArtinGroup(names; commuting, noncommuting)
    RightAngledArtinGroup(presentation)

The group in which just the `commuting` pairs of generators commute, or all but the `noncommuting`
pairs. Neither list gives the free group, and `noncommuting=[]` the free abelian group. Pairs are
a list such as `[(1, 4), (2, 3)]` or `[(:a, :d)]`, `edges(graph)` from Graphs.jl, or text such as `"a-d, b-c"`.

Call the group on a word to make an element. Groups are equal when their ranks and commuting pairs
are, whatever the generators' names. Threads may share a group.

```julia
G = RightAngledArtinGroup(4; commuting=[(1, 4), (2, 3), (2, 4)])
G == RightAngledArtinGroup([:a, :b, :c, :d]; noncommuting="a-b, a-c, c-d")
G == RightAngledArtinGroup("<a,b,c,d | [a,d], [b,c], [b,d]>")
G([1, 1, -2])
```
"""
mutable struct RightAngledArtinGroup
    rank::Int
    pairs_commute::Bool
    pairs::Vector{Int32}
    names::Vector{String}  # empty if the generators go by number
    group_handle::Handle
    names_handle::Handle

    function RightAngledArtinGroup(rank::Int, pairs_commute::Bool, pairs::Vector{Int32}, names::Vector{String})
        G = new(rank, pairs_commute, pairs, names, Handle(), Handle())
        handle(G)
        isempty(names) || names_handle(G)
        return G
    end
end

const Group = RightAngledArtinGroup

function RightAngledArtinGroup(generators; commuting=nothing, noncommuting=nothing)
    commuting === nothing || noncommuting === nothing || refuse("give commuting or noncommuting pairs, not both")
    names = generators isa Number ? String[] : strings(generators)
    n = generators isa Number ? natural(generators, "rank") : length(names)
    pairs = something(commuting, noncommuting, ())
    flat = if pairs isa AbstractString
        closing(spelling -> raag_parse_pairs(spelling, String(pairs), sizeof(pairs)), open_names(n, names))
    else
        flat_pairs(pairs, names)
    end
    return Group(n, noncommuting === nothing, flat, names)
end

RightAngledArtinGroup(presentation::AbstractString) = taken_group(raag_parse_presentation(String(presentation))..., true)

"""
    read_graph(text; relation=:commuting, format=nothing) -> RightAngledArtinGroup

The group of a graph whose edges are the `:commuting` or the `:noncommuting` pairs. The text is an edge
list, lists of neighbours, an adjacency matrix, graph6, sparse6, DIMACS or DOT. If it can be read in
two ways there is a warning, and `format` settles it.
"""
function read_graph(text::AbstractString; relation=:commuting, format=nothing)::Group
    commuting = is_commuting(relation)
    group, spelling, list = raag_parse_graph(String(text), commuting, string(something(format, "")))
    warnings = String(take_bytes(list))
    isempty(warnings) || @warn warnings
    return taken_group(group, spelling, commuting)
end

function is_commuting(relation)::Bool
    relation in (:commuting, :noncommuting) || refuse("the relation must be :noncommuting or :commuting, not ", brief(relation))
    return relation === :commuting
end

"The group of two handles that the library has made, defined by its `commuting` pairs or by the others."
function taken_group(group::Handle, spelling::Handle, commuting::Bool)::Group
    pairs = closing(group -> (commuting ? raag_commuting_pairs : raag_noncommuting_pairs)(group, 0), group)
    return closing(spelling) do spelling
        names = map(String, unflatten(UInt8, raag_names_list(spelling, 0, 0)...))
        Group(raag_names_rank(spelling), commuting, pairs, names)
    end
end

# Threads that race to open a handle each get a good one, and the collector frees the spare.
function handle(G::Group)::Handle
    isopen(G.group_handle) && return G.group_handle
    make = G.pairs_commute ? raag_new : raag_new_noncommuting
    G.group_handle = make(G.rank, G.pairs, length(G.pairs) ÷ 2)
    note_unseen(8 * (G.rank + length(G.pairs)) + 1024)
    return G.group_handle
end

function names_handle(G::Group)::Handle
    isopen(G.names_handle) || (G.names_handle = open_names(G.rank, G.names))
    return G.names_handle
end

function open_names(rank::Int, names::Vector{String})::Handle
    return isempty(names) ? raag_names_numbered(rank) : raag_names_new(flat_strings(names)...)
end

"""
    rank(G::RightAngledArtinGroup) -> Int

The number of generators.
"""
rank(G::Group) = G.rank

"""
    ngens(G) -> Int

The number of generators, by Oscar's name.
"""
ngens(G::Group)::Int = G.rank

"""
    generator_names(G) -> Vector{String}

The generators' names, or an empty vector if they go by number.
"""
generator_names(G::Group)::Vector{String} = copy(G.names)

"""
    commutes(G, a, b) -> Bool

Whether `a` and `b` commute: two generators by number or by name, or two elements. For elements, `G` may
be left out.
"""
function commutes(G::Group, a, b)::Bool
    return raag_commutes(handle(G), generator_number(G, a), generator_number(G, b))
end

generator_number(::Group, number)::Int32 = integer(Int32, number, "generator")

function generator_number(G::Group, name::Name)::Int32
    number = findfirst(==(string(name)), G.names)
    return number === nothing ? refuse(brief(name), " names no generator of ", brief(G)) : number
end

"""
    commuting_pairs(G) -> Vector{Tuple{Int,Int}}

The pairs `(a, b)` of commuting generators with `a < b`, sorted.
"""
commuting_pairs(G::Group) = tuples(raag_commuting_pairs(handle(G), 0))

"""
    noncommuting_pairs(G) -> Vector{Tuple{Int,Int}}

The pairs `(a, b)` of noncommuting generators with `a < b`, sorted: the paper's defining graph.
"""
noncommuting_pairs(G::Group) = tuples(raag_noncommuting_pairs(handle(G), 0))

tuples(flat::Vector{Int32}) = Tuple{Int,Int}[(flat[i], flat[i+1]) for i in 1:2:length(flat)]

"A name that the two groups give to different generators, or `nothing`."
function clashing_name(G::Group, H::Group)::Union{String,Nothing}
    (G === H || isempty(G.names) || isempty(H.names) || G.names == H.names) && return nothing
    numbers = Dict(name => i for (i, name) in enumerate(H.names))
    i = findfirst(i -> get(numbers, G.names[i], i) != i, eachindex(G.names))
    return i === nothing ? nothing : G.names[i]
end

function check_names(G::Group, H::Group)::Nothing
    name = clashing_name(G, H)
    name === nothing && return nothing
    refuse("`$name` means different generators in the elements' groups: ", brief(G), " and ", brief(H))
end

Base.:(==)(G::Group, H::Group) = G === H || raag_group_equal(handle(G), handle(H))
Base.hash(G::Group, h::UInt) = hash(raag_group_hash(handle(G)), h)
Base.broadcastable(G::Group) = Ref(G)

# A group never changes, so a copy of an element keeps the very same parent.
Base.deepcopy_internal(G::Group, ::IdDict) = G

function Base.show(io::IO, G::Group)
    io = IOContext(io, :typeinfo => Any)
    print(io, "RightAngledArtinGroup(")
    show(io, isempty(G.names) ? G.rank : G.names)
    pairs = G.pairs_commute ? commuting_pairs(G) : noncommuting_pairs(G)
    if !(G.pairs_commute && isempty(pairs))
        print(io, G.pairs_commute ? "; commuting=" : "; noncommuting=")
        show(IOContext(io, :typeinfo => typeof(pairs)), pairs)
    end
    print(io, ")")
end
