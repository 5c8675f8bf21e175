@testset "letters" begin
    @refused PAPER([1, 2, 7]) "letter 7 at index 3 of the word is outside a group of rank 4"
    @refused PAPER([0]) "letter 0 at index 1"
    @refused PAPER(Int32[typemin(Int32)]) "letter -2147483648 at index 1"
    # Each of these would be the letter 1 if it were wrapped round.
    for huge in (2^32 + 1, 1 - 2^32, UInt64(2)^63 + 1, Int128(2)^64 + 1, big(2)^100 + 1)
        @refused PAPER([1, huge]) "at index 2 of the word is out of range"
        @refused classify(PAPER, [[1], [huge]]) "at index 1 of word 2 of the batch is out of range"
        @refused cyclic_permutation([1], [huge]) "of v is out of range"
        @refused RightAngledArtinGroup(4; commuting=[(2, huge)]) "at index 2 of pair 1 is out of range"
        @refused commutes(PAPER, 1, huge) "out of range"
        @refused pyramid(piling(PAPER, [1]); apex=huge) "the apex must be"
        @test_throws ArgumentError gen(PAPER, huge)
        @test_throws ArgumentError RightAngledArtinGroup(huge)
    end
    for other in (1.0, 1.5, true, 'a', "1", missing, [1])
        @refused PAPER(Any[1, other]) "at index 2 of the word is not an integer"
    end
    for other in (1, nothing, :a, 'a', [1 2; 3 4], Set([1, 2]))
        @refused PAPER(other) "the word must be a list"
    end
    @refused PAPER("[1,\xff]") "byte 0xff at index 4"
    @refused RightAngledArtinGroup([:a])("a*d") "`d` is no generator"
    @refused gen(PAPER, -1) "generator -1 is outside a group of rank 4"
    @refused classify(PAPER, [[1], [2], [1, 9]]) "letter 9 at index 2 of word 3 of the batch"
    @refused classify(PAPER, ["1", "("]) "word 2 of the batch: "
    @refused classify(PAPER, [1, 2]) "word 1 of the batch must be a list"
    @refused classify(PAPER, [[1]]; threads=-1) "threads -1 is negative"
end

@testset "groups" begin
    @refused RightAngledArtinGroup(-1) "rank -1 is negative"
    @refused RightAngledArtinGroup(2.0) "rank 2.0 is not an integer"
    @refused RightAngledArtinGroup(2; commuting=[], noncommuting=[]) "not both"
    @refused RightAngledArtinGroup(2; commuting=[(1, 2), (1, 3)]) "pair (1, 3) at index 2"
    @refused RightAngledArtinGroup(2; noncommuting=[(1, 1)]) "commutes with itself"
    @refused RightAngledArtinGroup(4; commuting=[(1, 2, 3), (4,)]) "pair 1 must have two generators"
    @refused RightAngledArtinGroup(2; commuting=(1, 2)) "pair 1 must be a list"
    @refused RightAngledArtinGroup([:a, :b]; commuting=[(:a, :c)]) ":c in pair 1 names no generator"
    @refused RightAngledArtinGroup([:a, :a]) "`a`"
    @refused RightAngledArtinGroup([1, 2]) "name 1 is not text"
    @refused RightAngledArtinGroup("<a,b | a^2*b>") "a^2*b"
end

@testset "different groups do not mix" begin
    g, h = gen(FREE, 1), gen(RightAngledArtinGroup(2; noncommuting=[]), 1)
    for operation in (*, /, \, ^, <, is_conjugate, conjugator, (g, h) -> piling(g) * piling(h), (g, h) -> FREE(h))
        @refused operation(g, h) "different groups"
    end
    @refused classify(FREE, [g, h]) "word 2 of the batch: the elements belong to different groups"
    @test g != h && piling(g) != piling(h) && !(h in FREE) && length(Set([g, h])) == 2
end

@testset "one name for different generators" begin
    K, L = RightAngledArtinGroup("<x,y>"), RightAngledArtinGroup("<y,x>")
    for operation in (==, *, <, is_conjugate, conjugator, (g, h) -> piling(g) == piling(h), (g, h) -> K(h))
        @refused operation(K("x"), L("y")) "`x` means different generators"
    end
    @test length(Set([K("x"), L("y")])) == length(Set(piling.([K("x"), L("y")]))) == 2 && !(L("y") in K)
    @test K("x") == RightAngledArtinGroup("<x,z>")("x") == gen(FREE, 1)
end

@testset "limits" begin
    @refused RightAngledArtinGroup(10^6 + 1) "past the limit"
    @refused PAPER(1:10^12) "past the limit"
    @refused gen(PAPER, 1)^typemin(Int64) "past the limit"
    @refused gen(PAPER, 1)^(big(2)^64 + 1) "out of range"
    @refused classes(PAPER, 2^31) "past the limit"
    @refused classes(PAPER, -1) "length -1 is negative"
    @refused growth(PAPER, typemax(Int)) "past the limit"
    @refused conjugacy_growth(RightAngledArtinGroup(1000), 5) "past the limit"
    n = 100_000
    chain = RightAngledArtinGroup(n; noncommuting=zip(1:n-1, 2:n))
    @refused conjugator(chain(1:n), chain(n:-1:1)) "past the limit"
    @test is_conjugate(chain(1:n), chain(n:-1:1))
end

@testset "pilings and pictures" begin
    @refused piling_from_columns(FREE, [[1], []]) "no piling"
    @refused piling_from_columns(FREE, [[1]]) "has 2 columns, not 1"
    @refused piling_from_columns(FREE, [[1], [0, 2]]) "bead 2 at index 2 of column 2"
    @refused support([[1], [257]]) "bead 257 at index 1 of column 2 is out of range"
    @refused pyramid(piling(PAPER, [1, 4])) "split"
    @refused pyramid(piling(PAPER, [1, 2, -1])) "not cyclically reduced"
    p = piling(PAPER, [1, 2])
    @refused pyramid(p; apex=3) "apex 3 is not in the piling's support"
    for apex in (0, -1, :middle)
        @refused pyramidal_decomposition(p; apex=apex) "the apex must be"
    end
    @refused svg(p; scale=-1) "scale"
    @refused svg(p; plus_colour=0xff0000) "plus_colour must be a colour"
    @refused svg(p; names=["one"]) "name"
    @refused png(p; anti_aliasing=2^32 + 1) "out of range"
    @refused png(p; scale=1e6) "too large"
    @refused graph_dot(PAPER; relation=:edges) ":noncommuting or :commuting"
end

Sys.islinux() && @testset "out of memory" begin
    test_process("out_of_memory.jl")
end
