# What a group and its subgroups have in common. A group stands for the largest of its own subgroups.

const GroupOrSubgroup = Union{Group,Subgroup}

ambient(G::Group)::Group = G
ambient(H::Subgroup)::Group = H.parent

is_whole(::Group)::Bool = true
is_whole(H::Subgroup)::Bool = index(H) == 1

function check_same_group(A::GroupOrSubgroup, B::GroupOrSubgroup)::Nothing
    G, H = ambient(A), ambient(B)
    check_names(G, H) || refuse("the subgroups belong to different groups: ", brief(G), " and ", brief(H))
    return nothing
end

Base.issubset(A::GroupOrSubgroup, G::Group) = (check_same_group(A, G); true)
Base.issubset(G::Group, H::Subgroup) = (check_same_group(G, H); is_whole(H))
Base.issubset(H::Subgroup, K::Subgroup) = raag_is_subgroup_of(handle(H), peer(H, K))
Base.issubset(gs::Union{AbstractVector,AbstractSet,Tuple}, A::GroupOrSubgroup) = all(g -> g in A, gs)
Base.:⊊(A::GroupOrSubgroup, B::GroupOrSubgroup) = A ⊆ B && !(B ⊆ A)

Base.:(==)(H::Subgroup, K::Subgroup) = check_names(H.parent, K.parent) && raag_subgroup_equal(handle(H), handle(K))
Base.:(==)(H::Subgroup, G::Group) = check_names(H.parent, G) && is_whole(H)
Base.:(==)(G::Group, H::Subgroup) = H == G
# A `Set` or a `Dict` may hold the subgroups of any groups, so these never refuse.
Base.isequal(H::Subgroup, A::GroupOrSubgroup) = one(H) in ambient(A) && H == A
Base.isequal(G::Group, H::Subgroup) = isequal(H, G)
Base.hash(H::Subgroup, h::UInt) = is_whole(H) ? hash(H.parent, h) : hash(raag_subgroup_hash(handle(H)), h)

Base.intersect(A::GroupOrSubgroup, others::GroupOrSubgroup...) = foldl(meet, others; init=A)

meet(A::GroupOrSubgroup, G::Group) = (check_same_group(A, G); A)
meet(G::Group, H::Subgroup) = meet(H, G)

function meet(H::Subgroup, K::Subgroup)
    return Subgroup(H.parent, max(H.limit, K.limit), raag_subgroup_intersection(handle(H), peer(H, K)))
end

"""
    isfinite(G::RightAngledArtinGroup) -> Bool
    isfinite(H::Subgroup) -> Bool

Whether a group or a subgroup is finite.
"""
Base.isfinite(G::Group) = order(G) !== nothing

function Base.isfinite(H::Subgroup)
    isempty(H.parent.orders) && return cells(H)[2] == 0
    # A finite subgroup is conjugate into one that commuting generators generate, so it is abelian.
    gs = gens(H)
    return all(g -> order(g) !== nothing, gs) && all(commutes(gs[i], gs[j]) for i in eachindex(gs) for j in 1:i-1)
end

Base.getindex(A::GroupOrSubgroup, i::Integer) = gen(A, i)
Base.getindex(A::GroupOrSubgroup, numbers::AbstractVector{<:Integer}) = gens(A)[numbers]
Base.firstindex(::GroupOrSubgroup) = 1
Base.lastindex(A::GroupOrSubgroup) = ngens(A)

"""
    (f::Homomorphism)(H; limit) -> Subgroup

The image of a subgroup of `f.source`, or of all of it. It is folded as by [`subgroup`](@ref), by default
with the limit of `H`.
"""
function (f::Homomorphism)(A::GroupOrSubgroup; limit=A isa Subgroup ? A.limit : WORK_LIMIT)::Subgroup
    check_same_group(f.source, A)
    return subgroup(f.target, f.(gens(A)); limit=limit)
end
