# How a notebook shows our values. It falls back on text for whatever is not `showable`.

const SVG = MIME"image/svg+xml"
const LATEX = MIME"text/latex"

notebook_svg(p::Piling)::String = svg(p; scale=40)
notebook_svg(H::Subgroup)::String = svg(H)

Base.show(io::IO, ::SVG, x::Union{Piling,Subgroup}) = print(io, notebook_svg(x))

function Base.showable(::SVG, x::Union{Piling,Subgroup})
    try
        return !isempty(notebook_svg(x))
    catch fault
        fault isa ArgumentError || rethrow()
        return false  # too large to draw
    end
end

function Base.show(io::IO, ::LATEX, g::GroupElement)
    return print(io, '$', String(take_bytes(raag_format_latex(names_handle(g.parent), g.letters))), '$')
end

Base.showable(::LATEX, g::GroupElement) = length(g) <= MOST_SHOWN
