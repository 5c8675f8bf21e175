# The steps of the paper.

"""
    Piling

The piling of a group element, from [`piling`](@ref) or [`piling_from_columns`](@ref). It has
`parent`, `letters`, `length`, `*`, `inv`, `==` and `hash`, and `G(p)` is its element. A notebook
shows it as a picture.
"""
struct Piling
    # An element determines its piling. Each step is linear anyway, so it borrows a handle just for
    # the call, and the collector sees all the memory that a piling holds.
    element::GroupElement

    function Piling(g::GroupElement)
        isempty(g.parent.orders) || close(raag_piling_new(handle(g.parent), Int32[]))  # for the library's refusal
        return new(g)
    end
end

function with_handle(f, p::Piling)
    return closing(f, raag_piling_new(handle(parent(p)), p.element.letters))
end

"Takes over a piling that the library has made."
function Piling(G::Group, made::Handle)
    return closing(made -> Piling(element(G, raag_piling_normal_form(made, 0))), made)
end

"""
    piling(g) -> Piling
    piling(G, w) -> Piling

The piling of the element `g`, or of the word `w`.
"""
piling(g::GroupElement) = Piling(g)
piling(G::Group, w) = Piling(G(w))

"""
    piling_from_columns(G, columns) -> Piling

The piling with these [`columns`](@ref). Columns that are no piling of `G` are refused.
"""
piling_from_columns(G::Group, columns) = Piling(G, raag_piling_from_columns(handle(G), flat_columns(columns)...))

(G::Group)(p::Piling)::GroupElement = G(p.element)
letters(p::Piling) = letters(p.element)
normal_form(p::Piling) = letters(p)
Base.parent(p::Piling) = parent(p.element)
Base.length(p::Piling) = length(p.element)
Base.:*(p::Piling, q::Piling) = Piling(p.element * q.element)
Base.inv(p::Piling) = Piling(inv(p.element))
Base.:(==)(p::Piling, q::Piling) = p.element == q.element
Base.isequal(p::Piling, q::Piling) = isequal(p.element, q.element)
Base.hash(p::Piling, h::UInt) = hash(p.element, hash(:Piling, h))
Base.broadcastable(p::Piling) = Ref(p)
Base.show(io::IO, p::Piling) = (print(io, "piling("); show(io, p.element); print(io, ")"))

"""
    columns(p) -> Vector{Vector{Int}}

One column for each generator, of beads 1, -1 and 0 from bottom to top.
"""
columns(p::Piling) = with_handle(h -> unflatten(Int, raag_piling_columns(h, 0, 0)...), p)

"""
    cyclically_reduce(p) -> (core, c)

The cyclically reduced `core`, and the element `c` with p = c·core·c⁻¹. Nothing cancels there if all orders
are infinite. `p` and `core` are both pilings or both elements.
"""
function cyclically_reduce(p::Piling)::Tuple{Piling,GroupElement}
    core, c = cyclically_reduce(p.element)
    return Piling(core), c
end

function cyclically_reduce(g::GroupElement)::Tuple{GroupElement,GroupElement}
    return Tuple(element_list(g.parent, raag_cyclically_reduce(handle(g.parent), g.letters)))
end

most_generators(p::Piling)::Int = min(length(p), rank(parent(p)))

"""
    support(p) -> Vector{Int}
    support(columns) -> Vector{Int}

The generators that have a bead 1 or -1 in a piling or an element, or in bare columns with no group, sorted.
"""
support(p::Piling)::Vector{Int} = with_handle(h -> raag_piling_support(h, most_generators(p)), p)

function support(columns::AbstractVector)::Vector{Int}
    return raag_column_support(flat_columns(columns)..., length(columns))
end

"""
    components(p) -> Vector{Vector{Int}}

The connected components of the noncommuting graph on the support, by smallest generator.
"""
function components(p::Piling)::Vector{Vector{Int}}
    n = most_generators(p)
    return with_handle(h -> unflatten(Int, raag_piling_components(h, n, n + 1)...), p)
end

"""
    factors(p) -> Vector{Piling}

One non-split piling for each of the [`components`](@ref). Their product is `p`. An element gives elements.
"""
function factors(p::Piling)::Vector{Piling}
    made = with_handle(h -> raag_piling_factors(h, most_generators(p)), p)
    return [Piling(parent(p), factor) for factor in made]
end

support(g::GroupElement) = support(Piling(g))
components(g::GroupElement) = components(Piling(g))
factors(g::GroupElement)::Vector{GroupElement} = [p.element for p in factors(Piling(g))]

function apex_code(apex)::Int32
    apex === :largest && return 0
    apex === :smallest && return -1
    fits(Int32, apex) && apex > 0 && return apex
    refuse("the apex must be :largest, :smallest or a generator's number, not ", brief(apex))
end

"""
    pyramidal_decomposition(p; apex=:largest) -> (p0, p1)

The pilings with `p == p0 * p1`, where `p1` is the apex's first letter and all that lies above it.
`p` must be non-split. The apex is as for [`pyramid`](@ref).
"""
function pyramidal_decomposition(p::Piling; apex=:largest)::Tuple{Piling,Piling}
    p0, p1 = with_handle(h -> raag_piling_pyramidal_decomposition(h, apex_code(apex)), p)
    return Piling(parent(p), p0), Piling(parent(p), p1)
end

"""
    pyramid(p; apex=:largest) -> (q, c)

The piling q = c⁻¹·p·c whose only bottom letter is the apex's, and the element `c`. `p` must be
non-split and cyclically reduced.

The apex is a generator's number, `:smallest`, which gives the paper's examples, or `:largest`, the
only choice that decides conjugacy rightly.
"""
function pyramid(p::Piling; apex=:largest)::Tuple{Piling,GroupElement}
    q, c = element_list(parent(p), with_handle(h -> raag_piling_pyramid_list(h, apex_code(apex)), p))
    return Piling(q), c
end

"""
    cyclic_permutation(w, v) -> Union{Int,Nothing}

The least `k` with `[w[k+1:end]; w[1:k]] == v` for two lists of letters, or `nothing`, in linear time.
"""
function cyclic_permutation(w, v)::Union{Int,Nothing}
    found, shift = raag_cyclic_permutation(word(w, "w"), word(v, "v"))
    return found ? shift : nothing
end
