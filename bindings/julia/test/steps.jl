@testset "the examples of Crowe and Jones" begin
    @test columns(piling(FREE, [1, 2, 2, -1, 2])) == [[1, 0, 0, -1, 0], [0, 1, 1, 0, 1]]
    @test columns(piling(PAPER, [-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4])) ==
          [[0, 0, 1, 0, -1, 0, 0], [-1, 0, 1, 0, 1, 1], [0, 1, 0, 0], [-1, 0]]
    G = RightAngledArtinGroup(3; commuting=[(1, 3)])
    @test normal_form(piling_from_columns(G, [[1, 0], [0, 0, -1], [-1, 0]])) == [1, -3, -2]
    G = RightAngledArtinGroup(3; commuting=[(2, 3)])
    @test letters.(cyclically_reduce(piling(G, [1, 2, 3, -1]))) == ([2, 3], [1])

    p = piling(PAPER, [2, 3, -4])
    @test support(p) == support(columns(p)) == [2, 3, 4]
    @test components(p) == [[2], [3, 4]]
    @test columns.(factors(p)) == [[[0], [1], [], []], [[0], [], [1, 0], [0, -1]]]

    p = piling_from_columns(PAPER, [[0, 1, 0, -1, 0], [0, 1, 0, 1], [0, 1, 0, 0], [-1, 0]])
    @test columns.(pyramidal_decomposition(p; apex=:smallest)) ==
          ([[0], [], [0, 1], [-1, 0]], [[1, 0, -1, 0], [0, 1, 0, 1], [0, 0], []])
    @test letters(pyramid(p; apex=:smallest)[2]) == [-4, 3, -4]
    @test pyramid(p; apex=1) == pyramid(p; apex=:smallest) != pyramid(p) == pyramid(p; apex=4)
end

@testset "the steps' equations, and their verdict" begin
    rng = MersenneTwister(4)
    pyramids(g) = [letters(pyramid(f)[1]) for f in factors(cyclically_reduce(piling(g))[1])]
    for _ in 1:200
        G = random_group(rng, rand(rng, 1:6))
        g = random_product(rng, G, rand(rng, 0:12))
        p = piling(g)
        @test piling_from_columns(G, columns(p)) == p && hash(inv(inv(p))) == hash(p)
        core, c = cyclically_reduce(p)
        @test c * G(core) / c == g
        @test foldl(*, factors(p); init=piling(one(G))) == p
        for f in factors(core)
            q, c = pyramid(f)
            @test G(q) == G(f)^c && *(pyramidal_decomposition(f)...) == f
        end
        h = G(shuffle(rng, letters(g)))
        v, w = pyramids(g), pyramids(h)
        @test is_conjugate(g, h) == (length(v) == length(w) && all(!isnothing, cyclic_permutation.(v, w)))
    end
    @test cyclic_permutation([1, 2, 3], [2, 3, 1]) == 1
    @test cyclic_permutation([], []) == 0
    @test repr(piling(FREE, [1, -2])) == "piling([1,-2])"
end
