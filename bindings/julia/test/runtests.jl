# `make test-julia` runs all of these. Name some to run only those: `runtests.jl corpus errors`.
using RAAG, Random, Serialization, Test
using RAAG: direct_product, is_injective, is_primitive, minimise, normal_closure, order, orders

include("support.jl")

const PARTS = [
    "corpus", "elements", "classes", "steps", "pictures", "errors", "header", "storage", "lifetime",
    "maps_and_subgroups", "lattice", "stored_maps", "orbits", "orders", "interrupts", "extensions", "reading",
    "loading", "manual",
    "docstrings",
]

@testset "RAAG" begin
    @testset "$part" for part in (isempty(ARGS) ? PARTS : ARGS)
        include("$part.jl")
    end
end
