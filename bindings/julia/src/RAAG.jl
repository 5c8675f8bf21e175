"""
Conjugacy in right-angled Artin groups, in linear time. Start at [`RightAngledArtinGroup`](@ref).
"""
module RAAG

using Libdl: Libdl
using Serialization: Serialization, AbstractSerializer
using Random: Random, AbstractRNG
import LinearAlgebra: rank

export RightAngledArtinGroup, RightAngledCoxeterGroup, rank, gen, gens, ngens, generator_names
export read_graph, commutes, commuting_pairs, noncommuting_pairs
export GroupElement, letters, normal_form, comm
export is_conjugate, conjugator, class_representative, root, centraliser, centralizer
export classify, classes, elements, random_element, growth, growth_series, conjugacy_growth
export partial_conjugacy_growth
export Piling, piling, piling_from_columns, columns, cyclically_reduce, support, components, factors
export pyramidal_decomposition, pyramid, cyclic_permutation
export simultaneous_conjugator, common_centraliser, common_centralizer, logarithm
export Homomorphism, homomorphism, images, inner_conjugator, is_bijective, automorphism_generators, kind
export automorphism_between, twisted_conjugator
export Subgroup, subgroup, stabiliser, stabilizer, express, index, cells, conjugate_into
export normaliser, normalizer, presentation, rewrite
export svg, png, tikz, graph_svg, graph_dot, graph_tikz

# `direct_product`, `is_injective`, `order` and `normal_closure` are public, but not exported. Oscar exports
# them, and DataFrames `order`; a name that two packages export stops working in a program that uses both.
# So are `is_primitive` and `minimise` (or `minimize`), and `orders`, which programs have as a variable.

include("library.jl")
include("handle.jl")
include("interrupts.jl")
include("calls.jl")
include("convert.jl")
include("group.jl")
include("element.jl")
include("conjugacy.jl")
include("homomorphism.jl")
include("orbits.jl")
include("subgroup.jl")
include("lattice.jl")
include("classes.jl")
include("piling.jl")
include("pictures.jl")
include("notebook.jl")
include("serialization.jl")

function __init__()
    bind_functions(open_library())
    fill!(THREAD_STATES, UNCHECKED)  # a system image holds those of the process that built it
    return nothing
end

end
