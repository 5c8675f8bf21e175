using AbstractAlgebra, Graphs, Test
using RAAG: RAAG, RightAngledArtinGroup, commuting_pairs, noncommuting_pairs, subgroup

function graph_of(n, pairs)
    graph = SimpleGraph(n)
    foreach(pair -> add_edge!(graph, pair...), pairs)
    return graph
end

@testset "a graph makes a group and comes back" begin
    for (n, pairs) in [(0, []), (3, []), (6, [(2, 3), (3, 5)]), (4, [(1, 2), (1, 4), (2, 3), (3, 4)])]
        graph = graph_of(n, pairs)
        G = @test_logs RightAngledArtinGroup(graph)
        H = RightAngledArtinGroup(graph; relation=:noncommuting)
        @test RAAG.ngens(G) == RAAG.ngens(H) == n && commuting_pairs(G) == noncommuting_pairs(H) == pairs
        @test SimpleGraph(G) == SimpleGraph(H; relation=:noncommuting) == graph
        @test RightAngledArtinGroup(SimpleGraph(H)) == H
    end
    graph = graph_of(3, [(1, 2)])
    @test RAAG.presentation(RightAngledArtinGroup(graph; names=[:a, :b, :c])) == "<a,b,c | [a,b]>"
    @test RAAG.presentation(RightAngledArtinGroup(graph; orders=[0, 2, 3])) == "<a1,a2,a3 | a2^2, a3^3, [a1,a2]>"
    @test RAAG.presentation(RAAG.RightAngledCoxeterGroup(graph; names=[:a, :b, :c])) == "<a,b,c | a^2, b^2, c^2, [a,b]>"
    @test SimpleGraph(RAAG.RightAngledCoxeterGroup(graph)) == graph
    @test_throws "3 vertices" RightAngledArtinGroup(graph; names=[:a, :b])
    @test_throws "the relation must be" RightAngledArtinGroup(graph; relation=:edges)
    @test_throws "directed" RightAngledArtinGroup(SimpleDiGraph(3))
    @test_throws "commutes with itself" RightAngledArtinGroup(graph_of(1, [(1, 1)]); relation=:noncommuting)
end

@testset "AbstractAlgebra's own functions" begin
    @test gens === AbstractAlgebra.gens !== RAAG.gens
    G = RightAngledArtinGroup("<a,b,c | [a,b]>")
    a, b, c = gens(G)
    @test ngens(G) == 3 && gen(G, 2) == b == G("b")
    @test isone(comm(a, b)) && comm(a, c) == G("A C a c") && comm(a, c, b) == comm(comm(a, c), b)
    H = subgroup(G, [a^2, c])
    @test gens(H) == [a^2, c] && ngens(H) == 2 && gen(H, 2) == c
end
