"An answer as the corpus writes it."
plain(x::Union{GroupElement,Piling}) = letters(x)
plain(x::Union{Tuple,AbstractVector}) = Any[plain(item) for item in x]
plain(G::RightAngledArtinGroup) = plain(commuting_pairs(G))
plain(f::Homomorphism) = plain(images(f))
plain(x) = x

function presented(G, relators)
    make() = RightAngledArtinGroup(rank(G); relators=relators)
    return occursin("does not say that two generators commute", refusal(make)) ? nothing : make()
end

const OPERATIONS = Dict(
    "conjugator" => (G, v, w) -> conjugator(G(v), G(w)),
    "is_conjugate" => (G, v, w) -> is_conjugate(G(v), G(w)),
    "equal" => (G, v, w) -> G(v) == G(w),
    "is_identity" => (G, w) -> isone(G(w)),
    "normal_form" => normal_form,
    "class_representative" => (G, w) -> class_representative(G(w)),
    "root" => (G, w) -> root(G(w)),
    "power" => (G, w, n) -> G(w)^n,
    "centraliser" => (G, w) -> centraliser(G(w)),
    "classify" => (G, ws) -> classify(G, ws).classes .- 1,
    "cyclically_reduce" => (G, w) -> cyclically_reduce(G(w)),
    "elements" => (G, n) -> collect(elements(G, n)),
    "growth_series" => growth_series,
    "tuples_conjugate" => (G, vs, ws) -> simultaneous_conjugator(G, vs, ws) !== nothing,
    "simultaneous_conjugator" => simultaneous_conjugator,
    "common_centraliser" => common_centraliser,
    "image" => (G, ws, w) -> homomorphism(G, ws)(w),
    "inner_conjugator" => (G, ws) -> inner_conjugator(homomorphism(G, ws)),
    "inverse" => (G, ws) -> (f = homomorphism(G, ws); is_bijective(f) ? images(inv(f)) : nothing),
    "cells" => (G, ws) -> cells(subgroup(G, ws)),
    "index" => (G, ws) -> index(subgroup(G, ws)),
    "contains" => (G, ws, w) -> G(w) in subgroup(G, ws),
    "conjugate_within" => (G, ws, v, w) -> is_conjugate(subgroup(G, ws), v, w),
    "conjugates_into" => (G, ws, vs) -> conjugate_into(subgroup(G, ws), vs) !== nothing,
    "logarithm" => (G, w, base) -> logarithm(G(w), G(base)),
    "classes" => (G, n) -> collect(classes(G, n)),
    "random_element" => (G, n, seed) -> random_element(G, n; seed=seed),
    "growth" => growth,
    "conjugacy_growth" => conjugacy_growth,
    "partial_conjugacy_growth" => partial_conjugacy_growth,
    "direct_product" => (G, n, pairs) -> direct_product(G, RightAngledArtinGroup(n; commuting=pairs)),
    "from_relators" => presented,
    "automorphism_generators" => G -> filter(f -> kind(f) !== :symmetry, automorphism_generators(G)),
    "map_then" => (G, vs, ws) -> homomorphism(G, vs) * homomorphism(G, ws),
    "map_power" => (G, ws, n) -> homomorphism(G, ws)^n,
    "map_equal" => (G, vs, ws) -> homomorphism(G, vs) == homomorphism(G, ws),
    "map_order" => (G, ws) -> order(homomorphism(G, ws)),
    "is_injective" => (G, ws) -> is_injective(homomorphism(G, ws)),
    "stabiliser" => (G, ps, w) -> (H = stabiliser(G, ps); (index(H), G(w) in H)),
    "express" => (G, ws, w) -> express(subgroup(G, ws), w),
    "rewrite" => (G, ws, w) -> rewrite(subgroup(G, ws), w),
    "presentation" => (G, ws) -> (found = presentation(subgroup(G, ws)); (found[1], length(found[2]))),
    "subgroup_equal" => (G, vs, ws) -> subgroup(G, vs) == subgroup(G, ws),
    "is_subgroup_of" => (G, vs, ws) -> subgroup(G, vs) ⊆ subgroup(G, ws),
    "index_in" => (G, vs, ws) -> index(subgroup(G, ws), subgroup(G, vs)),
    "intersection" => (G, vs, ws) -> index(subgroup(G, vs) ∩ subgroup(G, ws)),
    "subgroup_conjugator" => (G, vs, ws) -> is_conjugate(subgroup(G, vs), subgroup(G, ws)),
    "normaliser" => (G, ws) -> index(normaliser(subgroup(G, ws))),
    "normal_closure" => (G, ws) -> index(normal_closure(subgroup(G, ws))),
    "normal_closure_under" => (G, ws, vs) -> index(normal_closure(subgroup(G, ws), vs)),
    "centraliser_within" => (G, ws, v, w) -> G(w) in subgroup(G, centraliser(subgroup(G, ws), v)),
)

@testset "cases.jsonl" begin
    lines = readlines(joinpath(CHECKOUT, "tests", "cases.jsonl"))
    @test length(lines) > 300
    for line in lines
        G = RightAngledArtinGroup(field(line, "rank"); commuting=field(line, "commuting"))
        operation = OPERATIONS[match(r"\"op\":\"(\w+)\"", line)[1]]
        @test (line, plain(operation(G, field(line, "args")...))) == (line, field(line, "answer"))
    end
end

@testset "spellings.tsv" begin
    lines = readlines(joinpath(CHECKOUT, "tests", "spellings.tsv"))[2:end]
    @test length(lines) >= 40
    for line in lines
        _, names, text, meaning = split(line, '\t')
        G = RightAngledArtinGroup(split(names))
        if startswith(meaning, "error")
            @test_throws ArgumentError G(text)
        else
            g = G(text)
            @test g == G(Meta.parse(meaning).args)
            @test G(string(g)) == g
        end
    end
end
