png_size(bytes) = Int.(ntoh.(reinterpret(UInt32, bytes[17:24])))

@testset "pilings" begin
    p = piling(RightAngledArtinGroup([:left, :right]), [1, -2])
    @test occursin("<svg", svg(p)) && occursin(">right<", svg(p))
    @test occursin("x&lt;y", svg(p; names=["x<y", "z"]))
    @test svg(columns(p); names=[:left, :right]) == svg(p)
    @test svg(p; plus_colour="#FF0000", zero_colour="#808080ff", minus_colour="#0000ff", scale=100) == svg(p)
    for option in (:plus_colour, :zero_colour, :minus_colour)
        @test occursin("#12ab56", svg(p; option => "#12ab56"))
    end
    @test png(p)[1:4] == b"\x89PNG" && png(columns(p)) == png(p) != png(p; anti_aliasing=1)
    @test png_size(png(p; scale=20)) * 2 == png_size(png(p; scale=40))
    @test sizeof(svg(piling(FREE([1, 2])^10_000))) > 2^20
end

@testset "in a notebook" begin
    p, huge = piling(PAPER, [1, 2, -3]), piling(FREE([1, 2])^100_000)
    @test showable("image/svg+xml", p) && repr("image/svg+xml", p) == svg(p; scale=40)
    @test !showable("image/svg+xml", huge) && showable("text/plain", huge)

    H, large = subgroup(FREE, [[1, 1], [2]]), stabiliser(FREE, [[2:5000; 1], 1:5000])
    @test showable("image/svg+xml", H) && repr("image/svg+xml", H) == svg(H)
    @test !showable("image/svg+xml", large)

    g = FREE([1, 1, -2])
    @test showable("text/latex", g) && repr("text/latex", g) == raw"$a_{1}^{2} a_{2}^{-1}$"
    @test repr("text/latex", one(FREE)) == raw"$1$" && !showable("text/latex", g^1000)
end

@testset "graphs" begin
    joined(dot) = [parse.(Int, Tuple(m.captures)) for m in eachmatch(r"(\d+) -- (\d+)", dot)]
    @test joined(graph_dot(PAPER)) == noncommuting_pairs(PAPER)
    @test joined(graph_dot(PAPER; relation=:commuting)) == commuting_pairs(PAPER)
    @test occursin(">right<", graph_svg(RightAngledArtinGroup([:left, :right])))
    @test graph_svg(PAPER) != graph_svg(PAPER; relation=:commuting)
end
