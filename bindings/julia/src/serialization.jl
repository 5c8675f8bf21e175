# The stored forms: a type's name, then a tuple that starts with the format's version. They hold no
# pointer and do not follow the types' fields. Later releases must still read test/fixtures.

write_form(s::AbstractSerializer, version::Int, form...) = Serialization.serialize(s, (Int64(version), form...))

"The version of the next form, which must be at most `newest`, and then its fields."
function read_form(s::AbstractSerializer, T::Type, newest::Int)::Tuple
    form = Serialization.deserialize(s)
    if !(first(form) in 1:newest)
        refuse("this $(nameof(T)) is stored in format $(first(form)), but this release reads up to format $newest")
    end
    return form
end

# A group is written once in a stream, however many of its elements follow. Format 2 is for finite orders.
# Whatever lies in a group holds that group's form, and so is read only where the group is.
function Serialization.serialize(s::AbstractSerializer, G::Group)
    Serialization.serialize_cycle_header(s, G) && return nothing
    definition = (Int64(G.rank), G.pairs_commute, G.pairs, G.names)
    return isempty(G.orders) ? write_form(s, 1, definition...) : write_form(s, 2, definition..., G.orders)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Group})
    form = read_form(s, Group, 2)
    version, n, pairs_commute, pairs, names = form
    G = with_orders(Group(Int(n), pairs_commute, pairs, names), version == 1 ? nothing : form[6])
    Serialization.deserialize_cycle(s, G)
    return G
end

function Serialization.serialize(s::AbstractSerializer, x::Union{GroupElement,Piling})
    Serialization.serialize_type(s, typeof(x))
    return write_form(s, 1, parent(x), parent(x)(x).letters)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{GroupElement})
    _, G, w = read_form(s, GroupElement, 1)
    return G(w)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Piling})
    _, G, w = read_form(s, Piling, 1)
    return piling(G, w)
end

# Format 2 of a map or a subgroup holds the library's own lists, which it checks. Format 1 held the
# images or the generators.
lists_of(stored::FlatWords)::Vector{Vector{Int32}} = unflatten(Int32, stored...)

function Serialization.serialize(s::AbstractSerializer, f::Homomorphism)
    Serialization.serialize_type(s, Homomorphism)
    return write_form(s, 2, f.source, f.target, lists_of(f.stored))
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Homomorphism})
    version, source, target, lists = read_form(s, Homomorphism, 2)
    make = version == 1 ? raag_map_new : raag_map_restore
    return Homomorphism(source, target, make(handle(source), handle(target), flat_words(target, lists)...))
end

function Serialization.serialize(s::AbstractSerializer, H::Subgroup)
    Serialization.serialize_type(s, Subgroup)
    return write_form(s, 2, H.parent, lists_of(H.stored), H.limit)
end

function Serialization.deserialize(s::AbstractSerializer, ::Type{Subgroup})
    version, G, lists, limit = read_form(s, Subgroup, 2)
    words, most = flat_words(G, lists), steps(limit)
    stored = version == 1 ? fold_without_limit(G, words) : words
    return Subgroup(G, most, raag_subgroup_restore(handle(G), stored..., most))
end

"The stored form of a subgroup. Its generators may take longer to fold than it first took to make."
function fold_without_limit(G::Group, generators::FlatWords)::FlatWords
    folded = raag_subgroup_new(handle(G), generators..., typemax(UInt64))
    return take_words(closing(raag_subgroup_store, folded))
end
