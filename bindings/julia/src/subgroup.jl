"""
    Subgroup

A convex subgroup, from [`subgroup`](@ref) or [`stabiliser`](@ref). It has `parent`, `gens`, `in`,
`H^x` (which is x⁻¹·H·x), `isfinite` and `hash`. In `==`, `⊆`, `⊊` and `∩`, a group may stand for the
whole of itself. It keeps its limit for later searches, which throw if they reach it.
"""
mutable struct Subgroup
    parent::Group
    limit::UInt64
    stored::FlatWords  # the library's own form: the complex, whose generators can be far larger
    handle::Handle

    function Subgroup(parent::Group, limit::UInt64, made::Handle)
        stored = take_words(raag_subgroup_store(made))
        note_unseen(4 * sum(sizeof, stored) + 1024)
        return new(parent, limit, stored, made)
    end
end

function handle(H::Subgroup)::Handle
    isopen(H.handle) || (H.handle = raag_subgroup_restore(handle(H.parent), H.stored..., H.limit))
    return H.handle
end

"The handle of `K`, which must lie in the group of `H`."
function peer(H::Subgroup, K::Subgroup)::Handle
    check_names(H.parent, K.parent)
    return handle(K)
end

"""
    subgroup(G, generators; limit=10^8) -> Subgroup

The subgroup that some elements generate. They are a list, or one text such as `"a^2, b"`. It throws
after `limit` steps of folding: the subgroup is not convex, or needs a higher limit. In a free group it
always folds.
"""
function subgroup(G::Group, generators; limit=WORK_LIMIT)::Subgroup
    words, most = flat_words(G, generators), steps(limit)
    return Subgroup(G, most, raag_subgroup_new(handle(G), words..., most))
end

"""
    stabiliser(G, permutations) -> Subgroup
    stabilizer(G, permutations)

The elements that fix the point 1. Each generator has a list of the images of the points 1, 2, …,
and a word acts from its first letter on. One text may give them all, as such lists or as cycles:
`"(1,2)(3,4), (2,3)"`. A named tuple gives each generator's list under its name.
"""
function stabiliser(G::Group, permutations)::Subgroup
    lists = flat_permutations(permutations)
    return Subgroup(G, steps(WORK_LIMIT), raag_stabiliser(handle(G), lists...))
end

function stabiliser(G::Group, permutations::NamedTuple)::Subgroup
    foreach(name -> generator_number(G, name), keys(permutations))
    list(name) = get(() -> refuse(name, " needs a permutation"), permutations, Symbol(name))
    return stabiliser(G, Any[list(name) for name in G.names])
end

const stabilizer = stabiliser

function flat_permutations(permutations)::FlatWords
    check_list(permutations, "the permutations")
    return flatten((flat, list, i) -> append_integers!(flat, list, "point", () -> "permutation $i"), Int32, permutations)
end

function flat_permutations(text::AbstractString)::FlatWords
    return take_words(warned(raag_read_permutations(String(text)))...)
end

gens(H::Subgroup)::Vector{GroupElement} = element_list(H.parent, raag_subgroup_generators(handle(H)))
ngens(H::Subgroup)::Int = first(closing(raag_list_sizes, raag_subgroup_generators(handle(H))))

function gen(H::Subgroup, i)::GroupElement
    all = gens(H)
    1 <= integer(Int, i, "generator") <= length(all) || refuse("generator $i is outside a subgroup with $(length(all)) generators")
    return all[i]
end

function word_if_any(list::Handle)::Union{Vector{Int},Nothing}
    flat, offsets = take_words(list)
    return length(offsets) == 1 ? nothing : flat
end

"""
    express(H, g) -> Union{Vector{Int},Nothing}

A member as a word in `gens(H)`, or `nothing` for an element outside.
"""
express(H::Subgroup, g) = word_if_any(raag_subgroup_express(handle(H), H.parent(g).letters))

"""
    index(H) -> Union{Int,Nothing}

The number of cosets, or `nothing` if it is infinite.
"""
index(H::Subgroup)::Union{Int,Nothing} = if_finite(raag_subgroup_index(handle(H)))

"""
    index(H, K) -> Union{Int,Nothing}

The index of `K` in `H`, which must hold it, or `nothing` if it is infinite. The larger subgroup comes
first, as in Oscar.
"""
function index(H::Subgroup, K::Subgroup)::Union{Int,Nothing}
    # The library takes them the other way round, so its own message would mislead.
    K ⊆ H || refuse("the second subgroup does not lie in the first")
    return if_finite(raag_subgroup_index_in(handle(K), handle(H)))
end

"""
    cells(H) -> (vertices, edges, squares)

The numbers of cells of the complex.
"""
cells(H::Subgroup)::NTuple{3,Int} = raag_subgroup_cells(handle(H))

"""
    conjugator(H, g, h) -> Union{GroupElement,Nothing}

A member `x` with `h^x == g`, or `nothing`. The elements need not be members.
"""
function conjugator(H::Subgroup, g, h)::Union{GroupElement,Nothing}
    G = H.parent
    return element_if_any(G, raag_conjugator_within(handle(H), G(g).letters, G(h).letters))
end

"""
    conjugator(H, K) -> Union{GroupElement,Nothing}

An `x` with H = x⁻¹·K·x, or `nothing`.
"""
conjugator(H::Subgroup, K::Subgroup) = element_if_any(H.parent, raag_subgroup_conjugator(handle(H), peer(H, K)))

is_conjugate(H::Subgroup, g, h)::Bool = conjugator(H, g, h) !== nothing
is_conjugate(H::Subgroup, K::Subgroup)::Bool = conjugator(H, K) !== nothing

"""
    centraliser(H, g) -> Vector{GroupElement}

Generators of the members that commute with `g`.
"""
centraliser(H::Subgroup, g) = element_list(H.parent, raag_centraliser_within(handle(H), H.parent(g).letters))

"""
    conjugate_into(H, gs) -> Union{GroupElement,Nothing}

An `x` with `g^x in H` for each `g` of `gs`, or `nothing`.
"""
conjugate_into(H::Subgroup, gs) = element_if_any(H.parent, raag_conjugate_into(handle(H), flat_words(H.parent, gs)...))

"""
    normaliser(H) -> Subgroup
    normalizer(H)

The elements `x` with x⁻¹·H·x = H.
"""
normaliser(H::Subgroup)::Subgroup = Subgroup(H.parent, H.limit, raag_subgroup_normaliser(handle(H)))

const normalizer = normaliser

"""
    RAAG.normal_closure(H) -> Subgroup
    RAAG.normal_closure(H, words) -> Subgroup

The least subgroup that holds `H`, and that the whole group or each of the `words` normalises. They are
a list, or one text. The closure is seldom convex, and if it is not, this throws at the limit of `H`.
"""
normal_closure(H::Subgroup)::Subgroup = Subgroup(H.parent, H.limit, raag_subgroup_normal_closure(handle(H)))

function normal_closure(H::Subgroup, words)::Subgroup
    flat = flat_words(H.parent, words)
    return Subgroup(H.parent, H.limit, raag_subgroup_normal_closure_under(handle(H), flat...))
end

"""
    presentation(H) -> (generators, relators)

New generators, and a relator in them for each square of the complex.
"""
function presentation(H::Subgroup)::Tuple{Vector{GroupElement},Vector{Vector{Int}}}
    generators, relators = raag_subgroup_presentation(handle(H))
    return element_list(H.parent, generators), unflatten(Int, take_words(relators)...)
end

"""
    rewrite(H, g) -> Union{Vector{Int},Nothing}

A member as a word in the generators of the [`presentation`](@ref), or `nothing`.
"""
rewrite(H::Subgroup, g) = word_if_any(raag_subgroup_rewrite(handle(H), H.parent(g).letters))

function Base.:^(H::Subgroup, x::GroupElement)
    return Subgroup(H.parent, H.limit, raag_subgroup_conjugated(handle(H), letters_in(H.parent, x)))
end

Base.parent(H::Subgroup) = H.parent
Base.one(H::Subgroup) = one(H.parent)
Base.in(g::GroupElement, H::Subgroup) = raag_subgroup_contains(handle(H), letters_in(H.parent, g))
Base.broadcastable(H::Subgroup) = Ref(H)
Base.deepcopy_internal(H::Subgroup, ::IdDict) = H  # it never changes

function Base.show(io::IO, H::Subgroup)
    n = index(H)
    return print(io, "Subgroup of ", n === nothing ? "infinite index" : "index $n", ", with cells ", cells(H))
end
