G, Z = RightAngledArtinGroup("<a,b,c | [a,b]>"), RightAngledArtinGroup([:t])
a, b, c = gens(G)
H, K, whole, trivial = subgroup(G, [a^2, b]), subgroup(G, [a, b]), subgroup(G, [a, b, c * a]), subgroup(G, [])

@testset "inclusion and equality" begin
    ranked = [(0, trivial), (1, H), (2, K), (3, whole), (3, G)]
    for (i, A) in ranked, (j, B) in ranked
        @test (A ⊆ B, A ⊊ B, A ⊇ B, A ⊋ B, A ⊈ B, A == B) == (i <= j, i < j, i >= j, i > j, i > j, i == j)
        @test A ∩ B == (i < j ? A : B)
    end
    @test !(subgroup(G, [c]) ⊊ K) && length(Set(last.(ranked))) == 4
    @test [a^2, b] ⊆ H && !((a, b) ⊆ H) && Set([c]) ⊆ G
    @test subgroup(Z, gens(Z)) != G
    for operation in (⊆, ⊊, ∩), (A, B) in [(H, Z), (Z, H), (G, Z), (H, subgroup(Z, []))]
        @refused operation(A, B) "different groups"
    end
    @refused H ⊆ RightAngledArtinGroup("<b,a,c | [a,b]>") "means different generators"
end

@testset "one name for different generators" begin
    swapped = RightAngledArtinGroup("<b,a,c | [a,b]>")
    for (A, B) in [(H, subgroup(swapped, [[1, 1], [2]])), (whole, swapped), (swapped, whole)]
        @refused A == B "means different generators"
        @test !isequal(A, B) && length(Set(Any[A, B])) == 2
    end
end

@testset "intersections" begin
    powers = [subgroup(G, [a^n]) for n in (2, 3, 5)]
    @test intersect(powers...) == intersect(G, K, powers...) == subgroup(G, [a^30])
    @test intersect(H) == H
end

@testset "conjugates and images" begin
    for x in (one(G), a, c, c * a / c)
        @test H^x == subgroup(G, gens(H) .^ x) && (H^x)^inv(x) == H
    end
    @test H^c != H^inv(c) && H^conjugator(H^c, H) == H^c
    @refused H^Z[1] "different groups"

    f, onto = homomorphism(G, a => b, b => a), homomorphism(G, ["t", "t^4", "t^3"]; target=Z)
    @test f(H) == subgroup(G, [b^2, a]) && f(G) == G
    @test onto(H) == subgroup(Z, "t^2") && onto(G) == Z
    @refused f(subgroup(Z, [])) "different groups"
    @refused homomorphism(G, a => a * b)(subgroup(G, [a]); limit=1000) "not convex"
end

@testset "generators" begin
    @test ngens.([H, trivial, whole]) == length.(gens.([H, trivial, whole])) && ngens(H) == 2
    @test (G[begin], G[end], G[2:end]) == (a, c, [b, c])
    @test [H[1], H[end]] == H[1:end] == gens(H) && isone(one(H))
    @refused H[3] "generator 3 is outside"
    @refused RightAngledArtinGroup(0)[end] "generator 0 is outside"
    @test isfinite.([G, H, trivial, RightAngledArtinGroup(0)]) == [false, false, true, true]
end
