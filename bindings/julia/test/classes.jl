@testset "published counts" begin
    @test growth(FREE, 6) == [1, 4, 12, 36, 108, 324, 972]
    @test conjugacy_growth(FREE, 10) == [1, 4, 8, 12, 26, 52, 132, 316, 836, 2196, 5936]
    product = RightAngledArtinGroup(3; commuting=[(1, 3), (2, 3)])
    @test growth(product, 6) == [1, 6, 22, 70, 214, 646, 1942]
    @test conjugacy_growth(product, 8) == [1, 6, 18, 38, 76, 154, 338, 786, 1938]
    @test growth(PAPER, 5) == [1, 8, 44, 224, 1124, 5624]
    @test conjugacy_growth(PAPER, 50)[[1:8; 51]] ==
          [1, 8, 32, 88, 254, 816, 3028, 12080, big"1776356839429864374040079340406576"]
    @test growth(PENTAGON, 5) == [1, 10, 70, 450, 2830, 17690]
    @test conjugacy_growth(PENTAGON, 7) == [1, 10, 50, 170, 580, 2318, 10790, 54630]
    @test growth(FREE, 2000)[end] == 4 * big(3)^1999
    @test growth(FREE, 0) isa Vector{BigInt}
end

@testset "the formula, the listing and classifying agree" begin
    rng = MersenneTwister(2)
    for _ in 1:10
        G = random_group(rng, rand(rng, 0:4))
        everything = ball(G, 4)
        _, representatives = classify(G, everything)
        @test growth(G, 4) == [count(g -> length(g) == n, everything) for n in 0:4]
        @test conjugacy_growth(G, 4) == [count(g -> length(g) == n, representatives) for n in 0:4]
        @test [g for n in 0:4 for g in classes(G, n)] == sort(representatives)
    end
end

@testset "classify" begin
    rng = MersenneTwister(3)
    matrix = rand(rng, alphabet(PENTAGON), 6, 20_000)
    elements = PENTAGON.(eachcol(matrix))
    numbers, representatives = answer = classify(PENTAGON, eachcol(matrix); threads=1)
    @test representatives[numbers] == class_representative.(elements)
    @test unique(numbers) == 1:length(representatives) && allunique(representatives)
    @test classify(PENTAGON, elements) == classify(PENTAGON, string.(elements); threads=3) == answer
    @test classify(PENTAGON, []) == (classes=[], representatives=[])
end

@testset "centralisers against a search" begin
    near = ball(PAPER, 3)
    for g in ball(PAPER, 2)
        generators = centralizer(g)
        @test all(z -> g^z == g, generators)
        steps = [generators; inv.(generators); one(PAPER)]
        reached = Set(a * b * c for a in steps, b in steps, c in steps)
        @test all(z -> z in reached, filter(z -> g^z == g, near))
    end
end

@testset "the listing is lazy, and its states are values" begin
    @test first(classes(PENTAGON, 1000)) == gen(PENTAGON, 1)^1000
    listing = classes(PENTAGON, 7)
    listed = collect(listing)
    @test listed isa Vector{GroupElement} && length(listed) == 54630
    @test issorted(listed; lt=<=) && collect(listing) == listed
    for skipped in (1, 2, 100, 5000)
        state = iterate(listing)[2]
        for _ in 2:skipped
            state = iterate(listing, state)[2]
        end
        io = IOBuffer()
        serialize(io, state)
        for again in (deepcopy(state), deserialize(seekstart(io)), state, state)
            @test collect(Iterators.rest(listing, again)) == listed[skipped+1:end]
        end
    end
end
