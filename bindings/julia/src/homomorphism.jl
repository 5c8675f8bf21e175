const KINDS = (:inversion, :transvection, :partial_conjugation, :symmetry)

"""
    Homomorphism

A map from `f.source` to `f.target`, made by [`homomorphism`](@ref). `f(g)` and `f(H)` are images. `f ∘ h`
applies `h` first, and `f * h` applies `f` first, as in Oscar and GAP. It also has `^`, `inv`, `==`
and `hash`.
"""
mutable struct Homomorphism
    source::Group
    target::Group
    stored::FlatWords  # the library's own form: the images, the kind and any inverse that it knows
    handle::Handle

    function Homomorphism(source::Group, target::Group, map::Handle)
        stored = take_words(raag_map_store(map))
        note_unseen(2 * sum(sizeof, stored) + 256)
        return new(source, target, stored, map)
    end
end

function handle(f::Homomorphism)::Handle
    isopen(f.handle) || (f.handle = raag_map_restore(handle(f.source), handle(f.target), f.stored...))
    return f.handle
end

"""
    homomorphism(G, images; target=G) -> Homomorphism
    homomorphism(G, pairs...; target=G)

The map with an image for each generator in order, or with pairs such as `a => a * b`, which fix the
generators that are left out. Pairs may also come in any collection, or as a named tuple. Either form may be
one text, such as `"a -> a*b"`. Images that break a relation are refused, with the pair's numbers.
"""
function homomorphism(G::Group, images; target::Group=G)::Homomorphism
    return Homomorphism(G, target, raag_map_new(handle(G), handle(target), flat_images(G, images, target)...))
end

homomorphism(G::Group, pair::Pair, more::Pair...; target::Group=G) = homomorphism(G, (pair, more...); target=target)

# Julia iterates a pair as two items, and a named tuple without its names. Neither is a list of images.
flat_images(G::Group, images::NamedTuple, target::Group)::FlatWords = flat_images(G, pairs(images), target)

function flat_images(G::Group, images, target::Group)::FlatWords
    images isa Union{AbstractSet,AbstractDict} && all(is_pair, images) || check_list(images, "the images")
    # The filter spares `collect` an iterator's length, which Julia 1.5 misreads if it is stateful.
    items = images isa Union{AbstractVector,AbstractDict,AbstractSet,Tuple} ? images : [x for x in images if true]
    are_pairs = eltype(items) <: Pair || any(is_pair, items)
    return flat_words(target, are_pairs ? images_in_order(G, items, target) : items)
end

is_pair(x)::Bool = x isa Pair

function flat_images(G::Group, text::AbstractString, target::Group)::FlatWords
    source = names_handle(G)
    # The library fixes the generators that are left out just if it gets one handle twice.
    spelling = target == G && target.names == G.names ? source : names_handle(target)
    return take_words(warned(raag_read_map(source, spelling, String(text)))...)
end

function images_in_order(G::Group, pairs, target::Group)::Vector
    images = Vector{Any}(nothing, G.rank)
    for pair in pairs
        is_pair(pair) || refuse("all of the images must be pairs, or none: ", brief(pair), " is no pair")
        key, image = pair
        w = G(key isa Integer ? [key] : key isa Name ? string(key) : key).letters
        if length(w) != 1 || w[1] < 0 || images[w[1]] !== nothing
            refuse(brief(key), " is no generator, or has an image already")
        end
        images[w[1]] = Some(image)
    end
    fixed(i) = one(G) in target ? [i] : refuse(gen(G, i), " needs an image in the target")
    return [image === nothing ? fixed(i) : something(image) for (i, image) in enumerate(images)]
end

"""
    images(f) -> Vector{GroupElement}

The image of each generator.
"""
images(f::Homomorphism)::Vector{GroupElement} = element_list(f.target, image_words(f)...)

image_words(f::Homomorphism)::FlatWords = take_words(raag_map_images(handle(f)))

(f::Homomorphism)(g)::GroupElement = element(f.target, take_word(raag_map_image(handle(f), f.source(g).letters)))

"""
    inner_conjugator(f) -> Union{GroupElement,Nothing}

The shortest `x` with `f(g) == g^x` for all `g`, or `nothing` if `f` is not inner.
"""
function inner_conjugator(f::Homomorphism)::Union{GroupElement,Nothing}
    check_names(f.source, f.target)
    return element_if_any(f.source, raag_map_inner_conjugator(handle(f)))
end

"""
    automorphism_generators(G; limit=10^8) -> Vector{Homomorphism}

Laurence and Servatius's generators of Aut. Each knows its inverse and its [`kind`](@ref). It throws if
the search for the graph's symmetries takes more than `limit` steps.
"""
function automorphism_generators(G::Group; limit=WORK_LIMIT)::Vector{Homomorphism}
    maps = raag_automorphism_generators_with_limit(handle(G), steps(limit), 2 * min(G.rank, 127)^2)
    return [Homomorphism(G, G, map) for map in maps]
end

"""
    kind(f) -> Union{Symbol,Nothing}

`:inversion`, `:transvection`, `:partial_conjugation` or `:symmetry`, for one of the
[`automorphism_generators`](@ref) or its inverse.
"""
kind(f::Homomorphism)::Union{Symbol,Nothing} = (nothing, KINDS...)[raag_map_kind(handle(f))+1]

steps(limit)::UInt64 = natural(limit, "limit") > 0 ? limit : refuse("limit must be positive")

"""
    is_bijective(f; limit=10^8) -> Bool

Whether `inv(f; limit)` exists. It throws if `limit` steps do not settle that.
"""
is_bijective(f::Homomorphism; limit=WORK_LIMIT)::Bool = closing(isopen, raag_map_inverse(handle(f), steps(limit)))

"""
    RAAG.is_injective(f; limit=10^8) -> Bool

Whether only the identity goes to the identity. That is decided if the image is convex, if the source
has rank 1, if two short words have one image, or if the target is the source and the determinant on
the abelianisation is not 0. It throws if `limit` steps do not settle it.
"""
is_injective(f::Homomorphism; limit=WORK_LIMIT)::Bool = raag_map_is_injective(handle(f), steps(limit))

"""
    RAAG.order(f; limit=10^8) -> Union{BigInt,Nothing}

The least `n` above 0 for which `f^n` is the identity, or `nothing` if there is none. The target must be
the source. It throws if `limit` steps do not settle it.
"""
function order(f::Homomorphism; limit=WORK_LIMIT)::Union{BigInt,Nothing}
    check_names(f.source, f.target)
    return if_finite(only(take_numbers(raag_map_order(handle(f), steps(limit)))))
end

"""
    inv(f::Homomorphism; limit=10^8) -> Homomorphism

The inverse. It throws if the map is not bijective, or if `limit` steps do not settle that.
"""
function Base.inv(f::Homomorphism; limit=WORK_LIMIT)
    inverse = raag_map_inverse(handle(f), steps(limit))
    return isopen(inverse) ? Homomorphism(f.target, f.source, inverse) : refuse("the map is not bijective")
end

function Base.:*(f::Homomorphism, h::Homomorphism)
    check_names(f.target, h.source)
    return Homomorphism(f.source, h.target, raag_map_then(handle(f), handle(h)))
end

function Base.:^(f::Homomorphism, n::Integer)
    n == -1 && return inv(f)
    n != 1 && check_names(f.source, f.target)
    return Homomorphism(f.source, f.target, raag_map_power(handle(f), integer(Int64, n, "exponent")))
end

Base.:∘(f::Homomorphism, h::Homomorphism) = h * f
Base.literal_pow(::typeof(^), f::Homomorphism, ::Val{n}) where {n} = ^(f, n)
Base.broadcastable(f::Homomorphism) = Ref(f)
Base.deepcopy_internal(f::Homomorphism, ::IdDict) = f  # it never changes
Base.hash(f::Homomorphism, h::UInt) = foldr(hash, images(f); init=hash(f.source, h))

function Base.:(==)(f::Homomorphism, h::Homomorphism)
    return one(f.source) in h.source && one(f.target) in h.target && image_words(f) == image_words(h)
end

function Base.show(io::IO, f::Homomorphism)
    for (i, image) in enumerate(images(f))
        print(io, i > 1 ? ", " : "", gen(f.source, i), " -> ", image)
    end
end
