# The conjugacy class of one element, and of a tuple.

"""
    is_conjugate(g, h) -> Bool
    is_conjugate(G, g, h) -> Bool

Whether `g` and `h` are conjugate, in linear time. It does not build the [`conjugator`](@ref).
"""
function is_conjugate(g::GroupElement, h::GroupElement)::Bool
    G = g.parent
    return raag_is_conjugate(handle(G), g.letters, letters_in(G, h), C_NULL, 0, C_NULL)
end

is_conjugate(G::Group, g::GroupElement, h::GroupElement)::Bool = is_conjugate(G(g), G(h))

"""
    conjugator(g, h) -> Union{GroupElement,Nothing}

An `x` with `h^x == g`, that is g = x⁻¹·h·x, or `nothing` if there is none. It is shortest between
the cores, and swapping `g` and `h` inverts it. The time is linear in `g`, `h` and `x`, which can
be far longer than both.
"""
function conjugator(g::GroupElement, h::GroupElement)::Union{GroupElement,Nothing}
    G = g.parent
    return element_if_any(G, raag_conjugator_list(handle(G), g.letters, letters_in(G, h)))
end

"""
    class_representative(g) -> GroupElement

The representative of the conjugacy class of `g`, in linear time. Two elements are conjugate exactly
when theirs are equal. It never changes between releases, so its `letters` may be stored as a key.
"""
function class_representative(g::GroupElement)::GroupElement
    return element(g.parent, raag_class_representative(handle(g.parent), g.letters, length(g)))
end

"""
    root(g) -> (r, k)

The `r` and the largest `k ≥ 1` with `r^k == g`, in linear time. An element of finite order gives itself and 0.
"""
function root(g::GroupElement)::Tuple{GroupElement,Int}
    r, k = raag_root(handle(g.parent), g.letters, length(g))
    return element(g.parent, r), k
end

"""
    centraliser(g) -> Vector{GroupElement}
    centralizer(g)

Generators of the centraliser of `g`, in time linear in `g` and the answer. With g = c·core·c⁻¹,
they are c·r·c⁻¹ for the root r of each factor of the core, then c·a·c⁻¹ for each generator a that is
outside the core's support and commutes with all of it.
"""
function centraliser(g::GroupElement)::Vector{GroupElement}
    return element_list(g.parent, raag_centraliser_list(handle(g.parent), g.letters))
end

const centralizer = centraliser

"""
    logarithm(g, base) -> Union{Int,Nothing}

The `k` with `base^k == g`, or `nothing`. So it decides membership in any cyclic subgroup.
"""
function logarithm(g::GroupElement, base::GroupElement)::Union{Int,Nothing}
    found, k = raag_logarithm(handle(g.parent), g.letters, letters_in(g.parent, base))
    return found ? k : nothing
end

"""
    simultaneous_conjugator(G, gs, hs) -> Union{GroupElement,Nothing}

An `x` with `hs[i]^x == gs[i]` for every `i`, or `nothing`.
"""
function simultaneous_conjugator(G::Group, gs, hs)::Union{GroupElement,Nothing}
    return element_if_any(G, raag_simultaneous_conjugator(handle(G), flat_words(G, gs)..., flat_words(G, hs)...))
end

"""
    common_centraliser(G, gs) -> Vector{GroupElement}
    common_centralizer(G, gs)

Generators of the elements that commute with all of `gs`.
"""
function common_centraliser(G::Group, gs)::Vector{GroupElement}
    return element_list(G, raag_common_centraliser(handle(G), flat_words(G, gs)...))
end

const common_centralizer = common_centraliser
