G, Z = RightAngledArtinGroup("<a,b,c,d | [a,b],[b,c],[c,d]>"), RightAngledArtinGroup([:t])
a, b, c, d = gens(G)

@testset "maps" begin
    f, h = homomorphism(G, [a => a * b]), homomorphism(G, Dict(:a => "a^-1"))
    @test (f ∘ h)(a) == f(h(a)) == (h * f)(a) != h(f(a))
    @test f^-2 == homomorphism(G, [1 => a / b^2])
    @test length(Set([f * inv(f), h^2, f^0])) == 1
    @test string(deepcopy(f)^2) == "a -> a*b^2, b -> b, c -> c, d -> d"
    @test homomorphism(G, fill("t", 4); target=Z)(a * d) == Z("t^2")
    maps = automorphism_generators(G)
    @test Set(kind.(maps)) == Set(RAAG.KINDS) && kind(f) === nothing
    @test all(f -> images(f * inv(f)) == gens(G), maps)
    @test automorphism_generators(G; limit=10^9) == maps
    @test (logarithm((a * b)^-3, a * b), logarithm(a, a * b)) == (-3, nothing)
end

@testset "pairs are never taken for a list" begin
    F = RightAngledArtinGroup([:x, :y])
    x, y = gens(F)
    for pairs in (x => x * y, "x" => "x*y", 1 => [1, 2], (x => x * y,), Any[x => x * y], Set(Any[x => x * y]),
        (g => g * y for g in [x]), Iterators.Stateful(g => g * y for g in [x]), (y=y, x=x * y))
        @test images(homomorphism(F, pairs)) == [x * y, y]
    end
    @test homomorphism(F, y => x, :x => "y") == homomorphism(F, (g for g in [y, x])) == homomorphism(F, (y, x))
    @test homomorphism(F, Dict()) == homomorphism(F, i => [i] for i in 1:0) == homomorphism(F, gens(F))
    @test homomorphism(F, x => "t", y => "1"; target=Z)(x * y) == Z[1]
    @refused homomorphism(F, [1 => 2, [1]]) "must be pairs"
    @refused homomorphism(F, x => nothing) "must be a list"
    @refused homomorphism(F, Set([x, y])) "must be a list"
end

@testset "subgroups" begin
    H, K = subgroup(G, [a^2, b]), subgroup(G, ["a", "b"])
    @test H ⊆ K && !(K ⊆ H)
    @test deepcopy(H ∩ subgroup(G, [a^3])) == subgroup(G, [a^6])
    @test length(Set([normaliser(H), K])) == 1
    @test prod(gens(H)[abs(x)]^sign(x) for x in express(H, a * b * a)) == a * b * a
    @test express(H, a) === rewrite(H, a) === nothing
    @test subgroup(G, centraliser(H, c)) == subgroup(G, [b])
    @test conjugator(subgroup(G, [a^d]), subgroup(G, [a])) == d
    @test length.(presentation(H)) == (3, 2)
    @test index(subgroup(FREE, [fill(1, 5000), [2]]; limit=1)) === nothing  # a free group's always fold
    @test index(stabiliser(G, fill([2, 1], 4))) == 2
    @test startswith(svg(H), "<svg") && occursin("digraph", graph_dot(H))
    @test all(occursin.("tikzpicture", [tikz(H), tikz(a), graph_tikz(G)]))
end

@testset "an order past 64 bits" begin
    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53]
    cycles = [[stop - p + i % p + 1] for (p, stop) in zip(primes, cumsum(primes)) for i in 1:p]
    @test order(homomorphism(RightAngledArtinGroup(sum(primes)), cycles)) == prod(big.(primes)) > typemax(UInt64)
end

@testset "closures" begin
    F = RightAngledArtinGroup([:x, :y])
    H = subgroup(F, "x^2, y")
    @test normal_closure(H, "x") == normal_closure(H, [F[1]]) == deepcopy(normal_closure(H)) != H
    @test normal_closure(H, []) == H
    @test index(subgroup(F, gens(F)), normal_closure(H)) == 2
end

@testset "products and relators" begin
    @test presentation(direct_product(Z, Z)) == "<t_1,t_2 | [t_1,t_2]>"
    product, buffer = direct_product(G, Z), IOBuffer()
    serialize(buffer, product)
    @test presentation(deserialize(seekstart(buffer))) == presentation(product)
    @test generator_names(product) == ["a", "b", "c", "d", "t"]
    @test isempty(generator_names(direct_product(Z, FREE)))
    F = RightAngledArtinGroup(generator_names(G))
    for relators in ("Comm(a,b), b c B C, Comm(d,c)", ["Comm(a,b)", comm(F[2], F[3]), [1, 3, 4, -3, -4, -1], []])
        @test presentation(RightAngledArtinGroup(generator_names(G); relators=relators)) == presentation(G)
    end
end

@testset "permutations by name" begin
    F = RightAngledArtinGroup([:x, :y])
    @test stabiliser(F, (y=[1, 2], x=[2, 1])) == stabiliser(F, [[2, 1], [1, 2]]) != stabiliser(F, [[1, 2], [2, 1]])
    @refused stabiliser(F, (x=[2, 1], z=[1, 2])) ":z names no generator"
    @refused stabiliser(F, (x=[2, 1],)) "y needs a permutation"
end

@testset "names that other packages export stay theirs" begin
    program = """
        module Other
        export direct_product, is_injective, normal_closure, order, orders
        direct_product = is_injective = normal_closure = order = orders = 1
        end
        using RAAG, .Other
        direct_product + is_injective + normal_closure + order + orders
        """
    @test include_string(Module(), program) == 5
end

@testset "$cause" for (cause, call) in [
    "different lengths" => () -> simultaneous_conjugator(G, [a], [a, b]),
    "generators 1 and 2 commute" => () -> homomorphism(G, [b => d]),
    "no generator" => () -> homomorphism(G, [a * b => d]),
    "b needs an image" => () -> homomorphism(G, [a => "t"]; target=Z),
    "different groups" => () -> homomorphism(G, gens(G); target=Z),
    "past the limit" => () -> homomorphism(G, [a => a^2])^40,
    "not bijective" => () -> inv(homomorphism(G, [a => a^2])),
    "not convex" => () -> subgroup(G, [a * b]; limit=1000),
    "limit" => () -> automorphism_generators(PENTAGON; limit=1),
    "must be a list" => () -> subgroup(G, a),
    "different groups" => () -> subgroup(G, [a]) ⊆ subgroup(Z, []),
    "the second subgroup does not lie in the first" => () -> index(subgroup(G, [a^2]), subgroup(G, [a])),
    "normal closure" => () -> normal_closure(subgroup(G, [a]; limit=1000)),
    "target" => () -> order(homomorphism(G, fill("t", 4); target=Z)),
    "order of the map" => () -> order(homomorphism(FREE, [[2], [-2, -1]]); limit=1),
    "injective" => () -> is_injective(homomorphism(FREE, [a^2, d^2]; target=G); limit=1),
    "relator at index 2" => () -> RightAngledArtinGroup(2; relators=[[], [1, 1, 2]]),
    "different groups" => () -> RightAngledArtinGroup(4; relators=[comm(a, b)]),
    "not both" => () -> RightAngledArtinGroup(2; relators=[], commuting=[]),
]
    @test occursin(cause, try string(call()) catch fault fault.msg end)
end
