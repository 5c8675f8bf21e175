# The stored forms: a type's name, then a tuple that starts with the format's version. They hold no
# pointer and do not follow the types' fields. Later releases must still read test/fixtures.

const FORMAT_VERSION = Int64(1)

write_form(s::AbstractSerializer, form...) = Serialization.serialize(s, (FORMAT_VERSION, form...))

function read_form(s::AbstractSerializer, T::Type)::Tuple
    form = Serialization.deserialize(s)
    if first(form) != FORMAT_VERSION
        refuse("this $(nameof(T)) is stored in format $(first(form)), but this release reads format $FORMAT_VERSION")
    end
    return Base.tail(form)
end

# A group is written once in a stream, however many of its elements follow.
function Serialization.serialize(s::AbstractSerializer, G::Group)
    Serialization.serialize_cycle_header(s, G) && return nothing
    return write_form(s, Int64(G.rank), G.pairs_commute, G.pairs, G.names)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Group})
    n, pairs_commute, pairs, names = read_form(s, Group)
    G = Group(Int(n), pairs_commute, pairs, names)
    Serialization.deserialize_cycle(s, G)
    return G
end

function Serialization.serialize(s::AbstractSerializer, x::Union{GroupElement,Piling})
    Serialization.serialize_type(s, typeof(x))
    return write_form(s, parent(x), parent(x)(x).letters)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{GroupElement})
    G, w = read_form(s, GroupElement)
    return G(w)
end

Serialization.deserialize(s::AbstractSerializer, ::Type{Piling}) = piling(read_form(s, Piling)...)

function Serialization.serialize(s::AbstractSerializer, f::Homomorphism)
    Serialization.serialize_type(s, Homomorphism)
    return write_form(s, f.source, f.target, unflatten(Int32, f.letters, f.offsets))
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Homomorphism})
    source, target, words = read_form(s, Homomorphism)
    return homomorphism(source, words; target=target)
end

function Serialization.serialize(s::AbstractSerializer, H::Subgroup)
    Serialization.serialize_type(s, Subgroup)
    return write_form(s, H.parent, Vector{Int32}[g.letters for g in gens(H)], H.limit)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Subgroup})
    G, words, limit = read_form(s, Subgroup)
    return subgroup(G, words; limit=limit)
end
