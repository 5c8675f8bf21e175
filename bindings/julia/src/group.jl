"""
    RightAngledArtinGroup(rank; commuting, noncommuting, relators, orders)
    RightAngledArtinGroup(names; commuting, noncommuting, relators, orders)
    RightAngledArtinGroup(presentation; orders)

The group in which just the `commuting` pairs of generators commute, or all but the `noncommuting`
pairs. Neither list gives the free group, and `noncommuting=[]` the free abelian group. Pairs are
a list such as `[(1, 4), (2, 3)]` or `[(:a, :d)]`, `edges(graph)` from Graphs.jl, or text such as
`"a-d, b-c"` or any other that [`read_graph`](@ref) takes. Input that may be meant in another way gets a warning.

A list of `relators` may stand for the pairs: lists of letters, texts, or elements of the free group.
Each must be the identity, or a conjugate of one of these: a commutator of two letters; a power of a
generator; (a·b)², where a² and b² are relators too.

`orders` is one order for all generators, or a list with one for each, where 0 is infinite. A function
that needs infinite orders throws an `ArgumentError` that names a generator of finite order.

Call the group on a word to make an element. Groups are equal when their ranks, commuting pairs and orders
are, whatever the generators' names. Threads may share a group.

```julia
G = RightAngledArtinGroup(4; commuting=[(1, 4), (2, 3), (2, 4)])
G == RightAngledArtinGroup([:a, :b, :c, :d]; noncommuting="a-b, a-c, c-d")
G == RightAngledArtinGroup("<a,b,c,d | [a,d], [b,c], [b,d]>")
G == RightAngledArtinGroup([:a, :b, :c, :d]; relators=["Comm(a,d)", "b c B C", [2, 4, -2, -4]])
G([1, 1, -2])
```
"""
mutable struct RightAngledArtinGroup
    rank::Int
    pairs_commute::Bool
    pairs::Vector{Int32}
    names::Vector{String}  # empty if the generators go by number
    orders::Vector{Int32}  # empty if all are infinite
    group_handle::Handle
    names_handle::Handle

    # A handle that is given must be open, and fit the definition.
    function RightAngledArtinGroup(
        rank::Int, pairs_commute::Bool, pairs::Vector{Int32}, names::Vector{String}, orders::Vector{Int32}=Int32[],
        group::Handle=open_group(rank, pairs_commute, pairs, orders), spelling::Handle=open_names(rank, names),
    )
        note_unseen(unseen_bytes(rank, pairs))
        return new(rank, pairs_commute, pairs, names, orders, group, spelling)
    end
end

const Group = RightAngledArtinGroup

function RightAngledArtinGroup(generators; commuting=nothing, noncommuting=nothing, relators=nothing, orders=nothing)
    return with_orders(defined_group(generators, commuting, noncommuting, relators), orders)
end

function defined_group(generators, commuting, noncommuting, relators)::Group
    if relators !== nothing
        commuting === noncommuting === nothing || refuse("give pairs or relators, not both")
        return from_relators(RightAngledArtinGroup(generators), relators)
    end
    commuting === nothing || noncommuting === nothing || refuse("give commuting or noncommuting pairs, not both")
    pairs, commute = something(commuting, noncommuting, ()), noncommuting === nothing
    pairs isa AbstractString && return read_graph(pairs; relation=commute ? :commuting : :noncommuting, names=generators)
    n, names = rank_and_names(generators)
    flat, spelling = flat_pairs(pairs, names), open_names(n, names)
    group, = warned(raag_read_pairs_on(spelling, flat, length(flat) ÷ 2, commute))
    return Group(n, commute, flat, names, Int32[], group, spelling)
end

function RightAngledArtinGroup(text::AbstractString; orders=nothing)
    return with_orders(taken_group(warned(raag_read_presentation(String(text)))..., true), orders)
end

"""
    RightAngledCoxeterGroup(generators; commuting, noncommuting, relators) -> RightAngledArtinGroup

The group that [`RightAngledArtinGroup`](@ref) makes of the same arguments, with `orders=2`.
"""
RightAngledCoxeterGroup(definition; options...)::Group = with_orders(RightAngledArtinGroup(definition; options...), 2)

"The group whose generators also have these orders: `nothing`, one for all, or one for each."
with_orders(G::Group, ::Nothing)::Group = G
with_orders(G::Group, order::Number)::Group = with_orders(G, fill(integer(Int32, order, "order"), G.rank))

function with_orders(G::Group, orders)::Group
    orders isa NamedTuple && refuse("the orders must be a list, not ", brief(orders))
    group = raag_with_orders(handle(G), append_integers!(Int32[], orders, "order", () -> "the orders"))
    return Group(G.rank, G.pairs_commute, G.pairs, G.names, finite_orders(group, G.rank), group, names_handle(G))
end

"The field `orders` for a group's handle."
function finite_orders(group::Handle, rank::Int)::Vector{Int32}
    orders = raag_orders(group, rank)
    return all(iszero, orders) ? Int32[] : orders
end

function from_relators(free::Group, relators)::Group
    return taken_group(raag_new_from_relators(free.rank, flat_words(free, relators)...), names_handle(free), true)
end

rank_and_names(rank::Number)::Tuple{Int,Vector{String}} = natural(rank, "rank"), String[]

function rank_and_names(generators)::Tuple{Int,Vector{String}}
    names = strings(generators)
    return length(names), names
end

"""
    read_graph(text; relation=:commuting, format, first_vertex, names, orders) -> RightAngledArtinGroup

The group of a graph whose edges are the `:commuting` or the `:noncommuting` pairs. The text is an edge
list, lists of neighbours, an adjacency matrix, graph6, sparse6, DIMACS, DOT or JSON. If it can be read
in two ways there is a warning, which one of these settles:

- `format`, such as `:edges` or `:neighbours`;
- `first_vertex`, 0 or 1. Without it, vertices count from 0 just if one of them is 0;
- `names`, a list of the generators' names, or their number. Without it, the vertices are the generators.

`orders` is as for [`RightAngledArtinGroup`](@ref).
"""
function read_graph(
    text::AbstractString; relation=:commuting, format=nothing, first_vertex=nothing, names=nothing, orders=nothing,
)::Group
    commuting = is_commuting(relation)
    reading = (String(text), commuting, string(something(format, "")), first_number(first_vertex))
    names === nothing && return with_orders(taken_group(warned(raag_read_graph(reading...))..., commuting), orders)
    spelling = open_names(rank_and_names(names)...)
    group, = warned(raag_read_graph_on(spelling, reading...))
    return with_orders(taken_group(group, spelling, commuting), orders)
end

function first_number(first_vertex)::Int32
    first_vertex === nothing && return -1
    is_integer(first_vertex) && first_vertex in (0, 1) && return first_vertex
    refuse("first_vertex must be 0 or 1, not ", brief(first_vertex))
end

function is_commuting(relation)::Bool
    relation in (:commuting, :noncommuting) || refuse("the relation must be :noncommuting or :commuting, not ", brief(relation))
    return relation === :commuting
end

"""
    RAAG.direct_product(G, H) -> RightAngledArtinGroup

The direct product, whose generators are those of `G` and then those of `H`. If some name is in both,
each gets `_1` or `_2` after it. They go by number if either group's do.
"""
function direct_product(G::Group, H::Group)::Group
    product = raag_direct_product(handle(G), handle(H))
    commuting, noncommuting = raag_pair_counts(product)
    return taken_group(product, raag_names_product(names_handle(G), names_handle(H)), commuting <= noncommuting)
end

"The group of two handles that the library has made, defined by its `commuting` pairs or by the others."
function taken_group(group::Handle, spelling::Handle, commuting::Bool)::Group
    pairs = (commuting ? raag_commuting_pairs : raag_noncommuting_pairs)(group, 0)
    names = String[String(name) for name in unflatten(UInt8, raag_names_list(spelling, 0, 0)...)]
    n = raag_names_rank(spelling)
    return Group(n, commuting, pairs, names, finite_orders(group, n), group, spelling)
end

# Threads that race to open a handle each get a good one, and the collector frees the spare.
function handle(G::Group)::Handle
    isopen(G.group_handle) && return G.group_handle
    G.group_handle = open_group(G.rank, G.pairs_commute, G.pairs, G.orders)
    note_unseen(unseen_bytes(G.rank, G.pairs))
    return G.group_handle
end

function names_handle(G::Group)::Handle
    isopen(G.names_handle) || (G.names_handle = open_names(G.rank, G.names))
    return G.names_handle
end

unseen_bytes(rank::Int, pairs::Vector{Int32})::Int = 8 * (rank + length(pairs)) + 1024

function open_group(rank::Int, pairs_commute::Bool, pairs::Vector{Int32}, orders::Vector{Int32})::Handle
    artin = (pairs_commute ? raag_new : raag_new_noncommuting)(rank, pairs, length(pairs) ÷ 2)
    return isempty(orders) ? artin : closing(artin -> raag_with_orders(artin, orders), artin)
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

The number of [`gens`](@ref) of a group or a subgroup.
"""
ngens(G::Group)::Int = G.rank

"""
    generator_names(G) -> Vector{String}

The generators' names, or an empty vector if they go by number.
"""
generator_names(G::Group)::Vector{String} = copy(G.names)

"""
    RAAG.orders(G) -> Vector{Int}

The order of each generator, where 0 is infinite.
"""
orders(G::Group)::Vector{Int} = raag_orders(handle(G), G.rank)

"""
    RAAG.order(G) -> Union{BigInt,Nothing}

The number of elements of a group, or `nothing` if it is infinite.
"""
order(G::Group)::Union{BigInt,Nothing} = if_finite(only(take_numbers(raag_size(handle(G)))))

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

"""
    presentation(G) -> String

A text such as `"<a,b,c | [a,b]>"`, which `RightAngledArtinGroup` reads back. Generators that go by
number are called a1, a2, …
"""
presentation(G::Group)::String = String(take_bytes(raag_format_presentation(handle(G), names_handle(G))))

"Whether the groups' elements mix, and a generator of `G` whose name stands in the way, or 0."
function mixing(G::Group, H::Group)::Tuple{Bool,Int32}
    G === H && return true, 0
    return raag_groups_mix(handle(G), names_handle(G), handle(H), names_handle(H))
end

"Whether the groups are equal. It throws if they are, but a name means different generators in the two."
function check_names(G::Group, H::Group)::Bool
    mix, clash = mixing(G, H)
    clash == 0 && return mix
    refuse("`$(G.names[clash])` means different generators in the elements' groups: ", brief(G), " and ", brief(H))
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
    has_pairs = !(G.pairs_commute && isempty(pairs))
    if has_pairs
        print(io, G.pairs_commute ? "; commuting=" : "; noncommuting=")
        show(IOContext(io, :typeinfo => typeof(pairs)), pairs)
    end
    if !isempty(G.orders)
        print(io, has_pairs ? ", " : "; ", "orders=")
        show(io, all(==(G.orders[1]), G.orders) ? Int(G.orders[1]) : orders(G))
    end
    print(io, ")")
end
