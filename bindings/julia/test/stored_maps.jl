# Storing maps and subgroups. Julia 1.5 wrote the fixtures; never write one again.
G, Z = RightAngledArtinGroup("<a,b,c,d | [a,b],[b,c],[c,d]>"), RightAngledArtinGroup([:t])
a, b, c, d = gens(G)

fixture(name) = deserialize(joinpath(@__DIR__, "fixtures", name))
reread(x) = deserialize(IOBuffer(bytes_of(x)))
reopened(x) = (close(x.handle); x)  # as in a precompiled package

@testset "format 1" begin
    @test fixture("maps-format-1.jls") == (homomorphism(G, ["t", "t^2", "1", "t"]; target=Z), subgroup(G, [a^2, b]))

    words = [fill(Int32(1), 300), fill(Int32(2), 300)]
    @refused subgroup(G, words; limit=1000) "not convex"
    H = deserialize(forged(Subgroup, (1, G, words, UInt64(1000))))
    @test H == subgroup(G, words) && gens(H) == G.(words)
    @refused normal_closure(H) "1000"
end

@testset "format 2" begin
    expected = (homomorphism(G, ["t", "t^2", "1", "t"]; target=Z), subgroup(G, [b, a^2, a^4]; limit=5000),
        stabiliser(FREE, [[2, 3, 1], [1, 3, 2]]))
    for (f, H, K, twist) in (fixture("maps-format-2.jls"), reread(fixture("maps-format-2.jls")))
        @test (f, H, K) == expected == reread(expected)
        @test gens(H) == gens(expected[2]) && gens(K) == gens(expected[3])
        @refused normal_closure(H) "5000"
        @test twist == homomorphism(G, [a => a * b]) && kind(twist) == :transvection
    end
end

@testset "a map keeps its kind and its inverse" begin
    F = RightAngledArtinGroup(33; commuting=[(1, 2)])
    twists = filter(f -> kind(f) == :transvection, automorphism_generators(F))
    f = prod(rand(MersenneTwister(1), twists, 60))
    inverse = inv(f; limit=1)
    for copy in (reread, deepcopy, reopened)
        @test kind(copy(twists[1])) == :transvection
        @test inv(copy(f); limit=1) == inverse
    end
end

@testset "a subgroup is never spelt" begin
    n = 100_000  # its generators have 5·10^9 letters
    H = stabiliser(FREE, [[2:n; 1], 1:n])
    @test length(bytes_of(H)) < 25n
    for copy in (reread, deepcopy, reopened)
        @test copy(H) == H && index(copy(H)) == n
    end
    @test length(repr("text/plain", H)) < 100
end

@testset "damage is refused" begin
    f, H = homomorphism(G, [a => a * b]), subgroup(G, [a^2, b])
    damaged(x) = (lists = RAAG.lists_of(x.stored); lists[end][end] += 1; lists)
    @refused deserialize(forged(Homomorphism, (2, G, G, damaged(f)))) "checksum"
    @refused deserialize(forged(Subgroup, (2, G, damaged(H), H.limit))) "checksum"
    for T in (Homomorphism, Subgroup)
        @refused deserialize(forged(T, (3, "something new"))) "stored in format 3"
    end
end
