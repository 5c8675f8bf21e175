@testset "ways to give a group" begin
    spellings = [
        RightAngledArtinGroup(4; commuting=[4 => 1, -2 => 3, 2 => 4, 2 => 4, 3 => 3]),
        RightAngledArtinGroup(big(4); commuting=Set([[1, 4], [2, 3], [2, 4]])),
        RightAngledArtinGroup(0x04; commuting=eachrow([1 4; 2 3; 2 4])),
        RightAngledArtinGroup(4; commuting="[(1,4),(2,3),(2,4)]"),
        RightAngledArtinGroup(4; noncommuting=zip([1, 1, 3], [2, 3, 4])),
        RightAngledArtinGroup([:a, :b, :c, :d]; noncommuting="a-b, a-c, c-d"),
        RightAngledArtinGroup('a':'d'; commuting=[(:a, :d), ("b", 'c'), (2, :d)]),
        RightAngledArtinGroup("⟨α,β,γ,δ | [α,δ], βγ=γβ, Comm(β,δ)⟩"),
    ]
    for G in spellings
        @test G == PAPER && hash(G) == hash(PAPER)
        @test rank(G) == 4
        @test commuting_pairs(G) == [(1, 4), (2, 3), (2, 4)]
        @test noncommuting_pairs(G) == [(1, 2), (1, 3), (3, 4)]
        @test gen(G, 4) * gen(PAPER, 1) == PAPER([1, 4])
        shown = eval(Meta.parse(repr(G)))
        @test shown == G && generator_names(shown) == generator_names(G)
    end
    @test generator_names(spellings[end]) == ["α", "β", "γ", "δ"]
    @test commutes(PAPER, -1, 4) && commutes(PAPER, 2, 2) && !commutes(PAPER, 1, 2)
    @test FREE != RightAngledArtinGroup(2; noncommuting=[]) == RightAngledArtinGroup(2; commuting=[(1, 2)])
    @test isempty(gens(RightAngledArtinGroup(0))) && isone(RightAngledArtinGroup(0)([]))
    @test repr(RightAngledArtinGroup(10^5; noncommuting=[])) == "RightAngledArtinGroup(100000; noncommuting=[])"
end

@testset "ways to give a word" begin
    for w in ([1, 2, 3], Int32[1, 2, 3], Any[0x01, big(2), 3], 1:3, (1, 2, 3), (i for i in 1:3),
              view([3, 0, 2, 0, 1], 5:-2:1), "1 2 3", SubString("[1,2,3]!", 1, 7), [1, 2, 4, -4, 3])
        @test letters(PAPER(w)) == [1, 2, 3]
    end
    w = Int32[1, 2]
    g = PAPER(w)
    w[1] = letters(g)[2] = 3
    @test letters(g) == [1, 2]
end

@testset "the laws of a group" begin
    rng = MersenneTwister(1)
    for _ in 1:100
        G = random_group(rng, rand(rng, 1:20))
        g, h, x = (random_product(rng, G, rand(rng, 0:40)) for _ in 1:3)
        @test parent(g) === G && g in G
        @test (g * h) * x == g * (h * x) == prod([g, h, x])
        @test g * one(g) == g && isone(g * inv(g))
        @test inv(g) == g^-1 == G(-reverse(letters(g)))
        @test g / h * h == g == h * (h \ g)
        @test g^3 == g * g * g == inv(g^big(-3)) && isone(g^0)
        @test letters(g^x) == normal_form(G, [-reverse(letters(x)); letters(g); letters(x)])
        @test g^conjugator(g^x, g) == g^x
        @test hash(g * h / h) == hash(g)
    end
    @test isone(one(FREE)^big(10)^30)
    @test gens(FREE) .^ gen(FREE, 1) == FREE.([[1], [-1, 2, 1]])
end

@testset "order and hash" begin
    @test letters.(sort(ball(FREE, 2))[1:8]) == [[], [1], [-1], [2], [-2], [1, 1], [1, 2], [1, -2]]
    groups = [RightAngledArtinGroup(7; commuting=[(a, b)]) for a in 1:7 for b in 1:a-1]
    @test allunique(hash.(groups)) && allunique(hash.(one.(groups)))
    w = repeat([1, 2], 50_000)
    @test allunique(hash(FREE([w[1:i-1]; -w[i]; w[i+1:end]])) for i in 1000:1010)
end

@testset "answers far longer than their input" begin
    chain = RightAngledArtinGroup(200; noncommuting=[(i, i + 1) for i in 1:199])
    x = conjugator(chain(1:200), chain(200:-1:1))
    @test length(x) == 200^2 ÷ 4 && chain(200:-1:1)^x == chain(1:200)
    @test length(FREE([1, 2, -1])^(2^23)) == 2^23 + 2
    abelian = RightAngledArtinGroup(1000; noncommuting=[])
    @test centraliser(gen(abelian, 1)) == gens(abelian)
    long = RightAngledArtinGroup(["a_very_long_name_indeed", "b"])
    @test string(long([1, 2, -1])) == "a_very_long_name_indeed*b*a_very_long_name_indeed^-1"
end

@testset "show" begin
    named = RightAngledArtinGroup([:a, :b])
    @test repr.([named([1, 1, -2]), one(named), FREE([1, 1, -2]), one(FREE)]) == ["a^2*b^-1", "1", "[1,1,-2]", "[]"]
    for g in (named([1, 2])^1000, FREE([1, 2])^1000)
        short = repr(g; context=:limit => true)
        @test length(short) < 120 && endswith(short, "(2000 letters)")
        @test parent(g)(repr(g)) == g
    end
end

@testset "types are inferred" begin
    g = gen(PAPER, 1)
    @test @inferred(is_conjugate(g, g)) && @inferred(g * g) == @inferred(g^2)
    @test @inferred(first(classes(PAPER, 1))) == @inferred(PAPER([1]))
    @test isempty(detect_ambiguities(RAAG))
end

"The fields of Graphs.jl's `SimpleEdge`, which cannot be iterated."
struct Edge
    src::Int
    dst::Int
end

@testset "the habits of Oscar and Graphs.jl" begin
    G = RightAngledArtinGroup([:a, :b, :c]; commuting=(Edge(i, i + 1) for i in 1:2))
    a, b, c = gens(G)
    @test ngens(G) == 3 && G[2] == b && commuting_pairs(G) == [(1, 2), (2, 3)]
    @test isone(comm(a, b)) && letters(comm(a, c)) == [-1, -3, 1, 3]
    @test commutes(a * c, b) && !commutes(G, a, c) && commutes(G, :a, "b") && !commutes(G, 1, :c)
    @refused commutes(G, :a, :z) ":z names no generator"
    @test is_conjugate(G, a * c, c * a) && !is_conjugate(G, a, c)
    @refused is_conjugate(FREE, a, a) "different groups"
    @test cyclically_reduce(a * b * c / a) == (b * c, a) && factors(b * c) == [b, c]
    @test support(c / a) == [1, 3] && svg(a; scale=20) == svg(piling(a); scale=20)
end

@testset "random elements" begin
    @test rand(MersenneTwister(1), PAPER) == rand(MersenneTwister(1), PAPER) in PAPER
    @test rand(PAPER, 20) isa Vector{GroupElement} && length(Set(rand(PAPER, 20))) > 10
    @test Set(random_element(PAPER, 2; seed=seed) for seed in 1:1000) == Set(elements(PAPER, 2))
    @test length(random_element(PAPER, 1000)) == 1000
    @test length(random_element(RightAngledArtinGroup(17), 5)) == 5
    @refused random_element(RightAngledArtinGroup(3000), 1) "past the limit"
    @refused random_element(PAPER, 1; seed=-1) "seed -1 is out of range"
end

@testset "graphs as text" begin
    @test read_graph("Dhc") == PENTAGON == read_graph(graph_dot(PENTAGON); relation=:noncommuting)
    lists = "[[2,4],[1,3],[2,4],[1,3]]"
    @test commuting_pairs(@test_logs (:warn, r"neighbours") read_graph(lists)) == [(1, 3), (2, 4)]
    @test noncommuting_pairs(read_graph(lists; format=:neighbours)) == [(1, 3), (2, 4)]
    @refused read_graph(graph_dot(PENTAGON)) "joins the noncommuting pairs"
end

@testset "the identity is not compared with 1" begin
    e, g = one(FREE), FREE[1]
    @refused e == 1 "isone(g)"
    @refused 1 != g / g "isone(g)"
    @test g != 1 && e != 0 && !isequal(e, 1) && !isequal(1, e) && length(Set([e, 1])) == 2
end
