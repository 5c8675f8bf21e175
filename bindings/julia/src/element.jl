"""
    GroupElement

An element of a [`RightAngledArtinGroup`](@ref) `G`, kept in normal form. `G(w)` makes one from a
list of letters such as `[1, 1, -2]`, or from text such as `"a^2*b^-1"`.

Elements have `parent`, `*`, `/`, `\\`, `inv`, `g^n`, `g^x` (which is `inv(x) * g * x`), `one`,
`isone`, `length`, `==`, `hash`, and `<` in shortlex order. Each takes linear time.
"""
struct GroupElement
    parent::Group
    letters::Vector{Int32}

    # Private, since the letters must be a normal form that nothing else holds.
    global element(G::Group, normal::Vector{Int32}) = new(G, normal)
end

function (G::Group)(w)::GroupElement
    flat = word(w)
    return element(G, raag_normal_form(handle(G), flat, length(flat)))
end
(G::Group)(text::AbstractString)::GroupElement = G(parse_word(G, text))
(G::Group)(g::GroupElement)::GroupElement = element(G, letters_in(G, g))

parse_word(G::Group, text::AbstractString) = take_word(raag_parse_word_list(names_handle(G), String(text)))

function letters_in(G::Group, g::GroupElement)::Vector{Int32}
    (G === g.parent || check_names(G, g.parent)) && return g.letters
    refuse("the elements belong to different groups: ", brief(G), " and ", brief(g.parent))
end

"A list of elements, words or texts, or one text that lists words, as one flat array and its offsets."
function flat_words(G::Group, words)
    check_list(words, "the words")
    return flatten(Int32, words) do flat, w, i
        w isa Union{GroupElement,AbstractString} ? append!(flat, G(w).letters) : append_integers!(flat, w, "letter", () -> "word $i")
    end
end

function flat_words(G::Group, text::AbstractString)::FlatWords
    return take_words(warned(raag_read_words(names_handle(G), String(text)))...)
end

"The elements of a flat list of normal forms."
function element_list(G::Group, flat::Vector{Int32}, offsets::Vector{Csize_t})::Vector{GroupElement}
    return [element(G, w) for w in unflatten(Int32, flat, offsets)]
end

element_list(G::Group, list::Handle) = element_list(G, take_words(list)...)

function element_if_any(G::Group, list::Handle)::Union{GroupElement,Nothing}
    flat, offsets = take_words(list)
    return length(offsets) == 1 ? nothing : element(G, flat)
end

"""
    gen(G, i) -> GroupElement

Generator number `i` of a group or a subgroup, from 1 to `ngens(G)`. It is also `G[i]`.
"""
function gen(G::Group, i)::GroupElement
    1 <= integer(Int, i, "generator") <= G.rank || refuse("generator $i is outside a group of rank $(G.rank)")
    return element(G, Int32[i])
end

"""
    gens(G) -> Vector{GroupElement}

The generators of a group or a subgroup, in order.
"""
gens(G::Group)::Vector{GroupElement} = [gen(G, i) for i in 1:G.rank]

"""
    comm(g, h) -> GroupElement

The commutator g⁻¹·h⁻¹·g·h, as in Oscar and GAP.
"""
comm(g::GroupElement, h::GroupElement)::GroupElement = g \ g^h

commutes(g::GroupElement, h::GroupElement)::Bool = g * h == h * g
commutes(G::Group, g::GroupElement, h::GroupElement)::Bool = commutes(G(g), G(h))

"""
    RAAG.order(g) -> Union{BigInt,Nothing}

The least `n` above 0 for which `g^n` is the identity, or `nothing` if there is none.
"""
order(g::GroupElement)::Union{BigInt,Nothing} = if_finite(only(take_numbers(raag_order(handle(g.parent), g.letters))))

"""
    letters(g) -> Vector{Int}

The normal form of an element or a piling: its shortlex-least word, with 1 < -1 < 2 < -2 < …
"""
letters(g::GroupElement) = Vector{Int}(g.letters)

"""
    normal_form(G, w) -> Vector{Int}
    normal_form(g) -> Vector{Int}

The shortlex-least word for the word `w`, or for an element or a piling: `letters(G(w))` or
`letters(g)`.
"""
normal_form(G::Group, w) = letters(G(w))
normal_form(g::GroupElement) = letters(g)

Base.parent(g::GroupElement) = g.parent
Base.eltype(::Type{Group}) = GroupElement
Base.in(g::GroupElement, G::Group) = first(mixing(G, g.parent))
Base.one(G::Group) = element(G, Int32[])
Base.one(g::GroupElement) = one(g.parent)
Base.isone(g::GroupElement) = isempty(g.letters)
Base.length(g::GroupElement) = length(g.letters)
Base.copy(g::GroupElement) = g
Base.broadcastable(g::GroupElement) = Ref(g)

function Base.:*(g::GroupElement, h::GroupElement)::GroupElement
    G, most = g.parent, length(g) + length(h)
    return element(G, raag_product_of_normal_forms(handle(G), g.letters, letters_in(G, h), most))
end
Base.:*(g::GroupElement) = g
Base.inv(g::GroupElement) = g^-1
Base.:/(g::GroupElement, h::GroupElement) = g * inv(h)
Base.:\(g::GroupElement, h::GroupElement) = inv(g) * h
Base.:^(g::GroupElement, x::GroupElement) = inv(x) * g * x
Base.literal_pow(::typeof(^), g::GroupElement, ::Val{n}) where {n} = ^(g, n)

function Base.:^(g::GroupElement, n::Integer)
    isone(g) && return g
    exponent = integer(Int64, n isa Bool ? Int(n) : n, "exponent")
    return element(g.parent, take_word(raag_power_list(handle(g.parent), g.letters, exponent)))
end

Base.:(==)(g::GroupElement, h::GroupElement) = (g.parent === h.parent || check_names(g.parent, h.parent)) && g.letters == h.letters
# The identity prints as 1, so `false` would mislead. But it has another hash.
Base.:(==)(g::GroupElement, n::Number) = isone(g) && n == 1 && refuse("the identity is no number: write isone(g) for g == 1")
Base.:(==)(n::Number, g::GroupElement) = g == n
# A `Set` or a `Dict` may hold numbers and the elements of any groups, so these never refuse.
Base.isequal(::GroupElement, ::Number) = false
Base.isequal(::Number, ::GroupElement) = false
Base.isequal(g::GroupElement, h::GroupElement) = g.letters == h.letters && h in g.parent

# Julia's hash of a long array skips most of it.
function Base.hash(g::GroupElement, h::UInt)
    return foldl((h, letter) -> hash(letter, h), g.letters; init=hash(g.parent, h))
end

function Base.isless(g::GroupElement, h::GroupElement)
    v, w = g.letters, letters_in(g.parent, h)
    length(v) == length(w) || return length(v) < length(w)
    i = findfirst(i -> v[i] != w[i], eachindex(v))
    return i !== nothing && (abs(v[i]), v[i] < 0) < (abs(w[i]), w[i] < 0)
end

"The most letters that a prompt or a notebook shows in full."
const MOST_SHOWN = 200

function Base.show(io::IO, g::GroupElement)
    G, w = g.parent, g.letters
    format(w) = String(raag_format_word(names_handle(G), w, 12 * length(w) + 2))
    if get(io, :limit, false) && length(w) > MOST_SHOWN
        print(io, rstrip(format(w[1:20]), ']'), " … ", lstrip(format(w[end-19:end]), '['))
        print(io, " (", length(w), " letters)")
    else
        print(io, format(w))
    end
end
