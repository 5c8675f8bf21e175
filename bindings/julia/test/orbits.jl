function cases(name)
    lines = readlines(joinpath(CHECKOUT, "tests", name))
    @test length(lines) > 100
    return [(RightAngledArtinGroup(field(line, "rank"); commuting=Tuple(field(line, "commuting"))), line) for line in lines]
end

"Whether `f` takes each word into its partner's class, and knows its inverse, which one step would not find."
function carries(f, vs, ws)
    G = f.source
    return length(vs) == length(ws) && all(is_conjugate(f(v), G(w)) for (v, w) in zip(vs, ws)) &&
        images(f * inv(f; limit=1)) == gens(G)
end

@testset "the corpus of orbits" begin
    for (G, line) in cases("orbits.jsonl")
        vs, ws, twists = field(line, "words1"), field(line, "words2"), field(line, "twists")
        least, f = minimise(G, vs; untwisted=twists)
        @test sum(length, least) == field(line, "least") && carries(f, vs, least)
        f = automorphism_between(G, vs, ws; untwisted=twists)
        @test field(line, "automorphic") ? carries(f, vs, ws) : f === nothing
        length(vs) == 1 && @test is_primitive(G, vs[1]; untwisted=twists) == (field(line, "least") == 1)
        twists && @refused minimise(G, vs) "has the twist"
    end
end

@testset "the corpus of twisted conjugacy" begin
    for (G, line) in cases("twisted.jsonl")
        f = homomorphism(G, [[letter] for letter in field(line, "images")])
        v, w = field(line, "w1"), field(line, "w2")
        x = twisted_conjugator(f, v, w)
        @test field(line, "conjugate") ? inv(f(x)) * G(w) * x == G(v) : x === nothing
    end
end

@testset "elements and text" begin
    F = RightAngledArtinGroup("<a,b>")
    a, b = gens(F)
    @test is_primitive.([a * b * a * b^2, a^2 * b^2, one(F)]) == [true, false, false]
    @test length.(first(RAAG.minimize(F, "a b, a b^2"))) == [1, 1]
    f = automorphism_between(F, [a^2 * b^2], "a b a B")
    @test carries(deserialize(IOBuffer(bytes_of(f))), [a^2 * b^2], ["a b a B"])
    @test isone(twisted_conjugator(homomorphism(F, [b, a]), a * b, "a b"))
    @test isempty(intersect(names(RAAG), [:minimise, :minimize, :is_primitive]))
end

@testset "errors" begin
    G = RightAngledArtinGroup("<x,y,z | [y,z]>")
    twist = r"twist that multiplies generator (2 by generator 3|3 by generator 2),.*`untwisted`"
    @refused minimise(G, "x") twist
    @refused automorphism_between(G, "x", "y") twist
    @refused is_primitive(G[1]) twist
    squares, commutators = [[1, 1, 2, 2, 3, 3, 4, 4]], [[1, 2, -1, -2, 3, 4, -3, -4]]
    @refused automorphism_between(RightAngledArtinGroup(4), squares, commutators; limit=1000) "limit of 1000 steps"
    @refused minimise(FREE, [[1]]; limit=0) "limit must be positive"
    @refused automorphism_between(FREE, [[1]], [[1], [2]]) "1 and 2"
    @refused twisted_conjugator(homomorphism(FREE, [[1, 2], [2]]), [1], [2]) "to a letter"
    @test_throws ArgumentError twisted_conjugator(homomorphism(FREE, [[1], [2]]; target=G), [1], [2])
    @test_throws ArgumentError minimise(FREE, [G[1]])
end
