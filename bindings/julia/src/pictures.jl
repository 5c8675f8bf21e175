# Pictures of pilings, of the graph and of subgroups.

const FORMATS = (svg=0, png=1, dot=2, tikz=3)

function colour(text, option::String)::UInt32
    if !(text isa AbstractString && occursin(r"\A#([0-9a-fA-F]{2}){3,4}\z", text))
        refuse(option, " must be a colour such as \"#ff8000\" or \"#ff800080\", not ", brief(text))
    end
    return parse(UInt32, rpad(text[2:end], 8, 'f'); base=16)
end

function options(; scale=nothing, plus_colour=nothing, zero_colour=nothing, minus_colour=nothing, anti_aliasing=nothing)
    default = raag_piling_options_default()
    scale isa Union{Real,Nothing} || refuse("scale must be a number, not ", brief(scale))
    return PilingOptions(
        something(scale, default.scale),
        plus_colour === nothing ? default.plus_colour : colour(plus_colour, "plus_colour"),
        zero_colour === nothing ? default.zero_colour : colour(zero_colour, "zero_colour"),
        minus_colour === nothing ? default.minus_colour : colour(minus_colour, "minus_colour"),
        integer(UInt32, something(anti_aliasing, default.anti_aliasing), "anti_aliasing"),
    )
end

"""
    svg(p; names, scale=100, plus_colour="#ff0000", zero_colour="#808080", minus_colour="#0000ff") -> String

The SVG picture of a piling or an element, or of bare columns with no group. `scale` is the distance between
beads in pixels. Each column stands above its name: by default the generator's own, or a1, a2, …
A picture too large to be of use is refused with its size.

A colour is `"#rrggbb"` or `"#rrggbbaa"`. `svg(H; names)` draws the complex of a subgroup.
"""
svg(p::Piling; names=parent(p).names, style...) = String(draw(p, :svg, names; style...))
svg(g::GroupElement; options...) = svg(Piling(g); options...)
svg(columns::AbstractVector; names=(), style...) = String(draw(columns, :svg, names; style...))

function draw(p::Piling, format::Symbol, names; style...)::Vector{UInt8}
    arguments = (FORMATS[format], options(; style...), flat_strings(strings(names))...)
    return take_bytes(with_handle(h -> raag_draw_piling(h, arguments...), p))
end

function draw(columns::AbstractVector, format::Symbol, names; style...)::Vector{UInt8}
    arguments = (FORMATS[format], options(; style...), flat_strings(strings(names))...)
    return take_bytes(raag_draw_columns(flat_columns(columns)..., arguments...))
end

"""
    png(p; anti_aliasing=4, scale, plus_colour, zero_colour, minus_colour) -> Vector{UInt8}

The picture of [`svg`](@ref), without the names, as the bytes of a PNG file. `anti_aliasing` is the
number of samples along each side of a pixel.
"""
png(p::Union{Piling,AbstractVector}; style...) = draw(p, :png, (); style...)
png(g::GroupElement; style...) = png(Piling(g); style...)

"""
    tikz(p; names, scale, plus_colour, zero_colour, minus_colour) -> String

The picture of [`svg`](@ref), of a piling, an element or a subgroup, for LaTeX.
"""
tikz(p::Piling; names=parent(p).names, style...) = String(draw(p, :tikz, names; style...))
tikz(g::GroupElement; options...) = tikz(Piling(g); options...)

function draw_graph(format::Symbol, G::Group; relation=:noncommuting, names=G.names)::String
    labels = flat_strings(strings(names))
    return String(take_bytes(raag_draw_graph(handle(G), FORMATS[format], is_commuting(relation), labels...)))
end

"""
    graph_svg(G; relation=:noncommuting, names) -> String

The SVG picture of the graph that joins the `:noncommuting` or the `:commuting` pairs of generators,
with a caption that says which.
"""
graph_svg(G::Group; choices...) = draw_graph(:svg, G; choices...)

"""
    graph_dot(G; relation=:noncommuting, names) -> String

As [`graph_svg`](@ref), in Graphviz's DOT language. `graph_dot(H; names)` draws the complex of a subgroup.
"""
graph_dot(G::Group; choices...) = draw_graph(:dot, G; choices...)

"""
    graph_tikz(G; relation=:noncommuting, names) -> String

As [`graph_svg`](@ref), for LaTeX.
"""
graph_tikz(G::Group; choices...) = draw_graph(:tikz, G; choices...)

function draw_complex(format::Symbol, H::Subgroup; names=H.parent.names)::String
    return String(take_bytes(raag_draw_subgroup(handle(H), FORMATS[format], flat_strings(strings(names))...)))
end

svg(H::Subgroup; choices...) = draw_complex(:svg, H; choices...)
tikz(H::Subgroup; choices...) = draw_complex(:tikz, H; choices...)
graph_dot(H::Subgroup; choices...) = draw_complex(:dot, H; choices...)
