"The answer of `f`, and the kind and the offset of each warning that it logs."
function with_warnings(f::Function)::Tuple
    logs, answer = Test.collect_test_logs(f)
    @test all(log -> log.level == Base.CoreLogging.Warn && !isempty(log.message), logs)
    return answer, [(log.kwargs[:kind], log.kwargs[:offset]) for log in logs]
end

"The number that the C header gives a kind of warning."
function warning_kind(name::String)::Int
    header = read(joinpath(CHECKOUT, "include", "raag.h"), String)
    return parse(Int, match(Regex("#define RAAG_WARNING_$name (\\d+)"), header)[1])
end

@testset "groups" begin
    lists, from_zero = [[2, 4], [1, 3], [2, 4], [1, 3]], [:v0, :v1, :v2]
    two_edges = "<a1,a2,a3,a4 | [a1,a3], [a2,a4]>"
    @testset "$expected" for (make, expected, warnings) in [
        (() -> RightAngledArtinGroup("<a,b,c | bc=cb>"), "<a,b,c | [b,c]>", []),
        (() -> RightAngledArtinGroup(0), "< | >", []),
        (() -> RightAngledArtinGroup("a,A,b,B"), "<a,A,b,B | >", [("CAPITALS", 0)]),
        (() -> RightAngledArtinGroup([:a, :A, :b, :B]), "<a,A,b,B | >", [("CAPITALS", nothing)]),
        (() -> RightAngledArtinGroup("pentagon"), "<pentagon | >", [("BARE_NAME", 0)]),
        (() -> RightAngledArtinGroup(4; commuting=lists), two_edges, [("OTHER_FORMAT", nothing)]),
        (() -> RightAngledArtinGroup(4; commuting=string(lists)), two_edges, [("OTHER_FORMAT", 0)]),
        (() -> RightAngledArtinGroup(4; noncommuting="1: 2 4\n2: 1 3\n3: 2 4\n4: 1 3"), two_edges, []),
        (() -> RightAngledArtinGroup(2; noncommuting=""), "<a1,a2 | [a1,a2]>", []),
        (() -> RightAngledArtinGroup('x':'z'; commuting="graph { z -- x }"), "<x,y,z | [x,z]>", []),
        (() -> RightAngledArtinGroup(from_zero; commuting=[(1, 2)]), "<v0,v1,v2 | [v0,v1]>", [("FIRST_VERTEX", nothing)]),
        (() -> read_graph("1-2"; names=from_zero), "<v0,v1,v2 | [v0,v1]>", [("FIRST_VERTEX", 0)]),
        (() -> read_graph("1-2"; names=from_zero, first_vertex=0), "<v0,v1,v2 | [v1,v2]>", []),
        (() -> read_graph("1-2"; names=from_zero, first_vertex=1), "<v0,v1,v2 | [v0,v1]>", []),
        (() -> read_graph("1-3"), "<a1,a2,a3 | [a1,a3]>", [("GAPS", 2)]),
        (() -> read_graph("1-3"; names=3), "<a1,a2,a3 | [a1,a3]>", []),
        (() -> read_graph(string(lists); names=4, format=:pairs), two_edges, []),
        (() -> read_graph("""{"vertices":["a","b","c"],"edges":[["a","b"]]}"""), "<a,b,c | [a,b]>", []),
    ]
        G, logged = with_warnings(make)
        @test presentation(G) == expected
        @test logged == [(warning_kind(name), offset) for (name, offset) in warnings]
        @test first(with_warnings(() -> RightAngledArtinGroup(expected))) == G

        # What was warned of once is not warned of again.
        buffer = IOBuffer()
        serialize(buffer, G)
        @test (@test_logs presentation(deserialize(seekstart(buffer)))) == expected
        close(G.group_handle), close(G.names_handle)
        @test (@test_logs presentation(deepcopy(G))) == expected
    end
    @test_logs (:warn, r"`A` is read as a generator") RightAngledArtinGroup("a,A")
    for number in (-1, 2, 2^32, true, 0.0)
        @refused read_graph("1-2"; first_vertex=number) "first_vertex must be 0 or 1"
    end
    @refused read_graph("a-z"; names=[:a, :b]) "`z`"
end

@testset "one text for a list" begin
    F, Z = RightAngledArtinGroup("a,b"), RightAngledArtinGroup([:t])
    x, y = gens(F)
    @test_logs begin
        @test gens(subgroup(F, "\\langle a^2, a A b \\rangle")) == [x^2, y]
        @test common_centraliser(F, "['ab', 'abab']") == [x * y]
        @test simultaneous_conjugator(F, "a, b^a", "a, b") == x
        @test conjugate_into(subgroup(F, [x]), SubString("a^b")) == inv(y)
        @test classify(F, "ab\nb\nba").classes == [1, 2, 1]
        @test images(homomorphism(F, "a -> a*b")) == [x * y, y]
        @test images(homomorphism(F, "a -> a*b"; target=RightAngledArtinGroup("a,b"))) == [x * y, y]
        @test images(homomorphism(F, "[ a, b ] -> [ a*b, a ]")) == [x * y, x]
        @test images(homomorphism(F, "t, t^2"; target=Z)) == [Z("t"), Z("t^2")]
        @test index(stabiliser(F, "(1,2)(3,4), (2,3)")) == 4
    end
    @test with_warnings(() -> gens(subgroup(F, " (a,b)"))) == ([x, y], [(warning_kind("COMMUTATOR"), 1)])
    H, logged = with_warnings(() -> stabiliser(F, "(1,2),(1,2)"))
    @test logged == [(warning_kind("CYCLES"), 0)] && (@test_logs index(deepcopy(H))) == 2
    @refused homomorphism(F, "a -> t"; target=Z) "needs an image"
    @refused subgroup(F, "a, z") "`z`"
end
