# Loaded beside AbstractAlgebra.jl, and so beside Oscar: its own functions work on our groups.
module RAAGAbstractAlgebraExt

using AbstractAlgebra: AbstractAlgebra
using RAAG: RAAG, GroupElement, GroupOrSubgroup

AbstractAlgebra.gens(G::GroupOrSubgroup) = RAAG.gens(G)
AbstractAlgebra.ngens(G::GroupOrSubgroup) = RAAG.ngens(G)
AbstractAlgebra.gen(G::GroupOrSubgroup, i::Integer) = RAAG.gen(G, i)

# Its commutator of more than two is [[g, h], k], and so on.
AbstractAlgebra.comm(g::GroupElement, h::GroupElement, more::GroupElement...) = foldl(RAAG.comm, (h, more...); init=g)

end
