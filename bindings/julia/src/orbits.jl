# Conjugacy up to an automorphism.

"""
    RAAG.minimise(G, gs; untwisted=false, limit=10^8) -> (Vector{GroupElement}, Homomorphism)

A shortest tuple of classes in the orbit of the classes of `gs`, as their representatives, and an
automorphism that takes each of `gs` into its class. It is also `RAAG.minimize`.

A twist is an automorphism v → v·w in which v and w commute. A group that has one is refused, unless
`untwisted` asks about the automorphisms that the other generators of Aut generate. It throws if the work
passes `limit` steps.
"""
function minimise(G::Group, gs; untwisted::Bool=false, limit=WORK_LIMIT)::Tuple{Vector{GroupElement},Homomorphism}
    least, map = raag_minimise(handle(G), flat_words(G, gs)..., untwisted, steps(limit))
    return element_list(G, least), Homomorphism(G, G, map)
end

const minimize = minimise

"""
    automorphism_between(G, gs, hs; untwisted=false, limit=10^8) -> Union{Homomorphism,Nothing}

An automorphism that takes each `gs[i]` to a conjugate of `hs[i]`, or `nothing`, which is never a guess.
The keywords are those of [`RAAG.minimise`](@ref).
"""
function automorphism_between(G::Group, gs, hs; untwisted::Bool=false, limit=WORK_LIMIT)::Union{Homomorphism,Nothing}
    map = raag_automorphism_between(handle(G), flat_words(G, gs)..., flat_words(G, hs)..., untwisted, steps(limit))
    return isopen(map) ? Homomorphism(G, G, map) : nothing
end

"""
    RAAG.is_primitive(g; untwisted=false, limit=10^8) -> Bool
    RAAG.is_primitive(G, w; untwisted=false, limit=10^8) -> Bool

Whether an automorphism takes a generator to `g`, or to `G(w)`. The keywords are those of [`RAAG.minimise`](@ref).
"""
function is_primitive(g::GroupElement; untwisted::Bool=false, limit=WORK_LIMIT)::Bool
    return raag_is_primitive(handle(g.parent), g.letters, untwisted, steps(limit))
end

is_primitive(G::Group, w; options...)::Bool = is_primitive(G(w); options...)

"""
    twisted_conjugator(f, g, h) -> Union{GroupElement,Nothing}

An `x` with `inv(f(x)) * h * x == g`, or `nothing`. `f` must be an automorphism that takes each generator to
a letter, up to one conjugation. The time is linear in the words times the order of that map of letters.
"""
function twisted_conjugator(f::Homomorphism, g, h)::Union{GroupElement,Nothing}
    G = f.source
    check_names(G, f.target)
    return element_if_any(G, raag_map_twisted_conjugator(handle(f), G(g).letters, G(h).letters))
end
