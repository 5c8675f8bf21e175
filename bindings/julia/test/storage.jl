using Distributed

"What fixtures/format-1.jls holds. Release 0.1.0 wrote it on Julia 1.5; never write it again."
function stored_values()
    G = RightAngledArtinGroup([:a, :b, :c, :δ]; commuting=[(1, 4), (2, 3), (2, 4)])
    chain = RightAngledArtinGroup(1000; noncommuting=[(1, 2), (2, 3)])
    g = G([-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4])
    return Any[G, g, piling(g), one(G), chain([1000, 3, 2, 1]), chain, Dict(class_representative(g) => "a key")]
end

function test_copies(copies)
    GC.gc()
    @test copies == stored_values()
    G, g, p, _, _, _, table = copies
    @test parent(g) === parent(p) === G
    @test string(g) == "b^-1*δ^-1*c*a*b*a^-1*b^2"
    @test table[class_representative(g^gen(G, 3))] == "a key"
end

@testset "copies outlive their originals" begin
    test_copies(deepcopy(stored_values()))
    test_copies(deserialize(IOBuffer(bytes_of(stored_values()))))
    g = gen(PAPER, 1)
    @test parent(deepcopy(g)) === PAPER
    @test !isopen(deepcopy(RAAG.handle(PAPER)))
    @test !isopen(deserialize(IOBuffer(bytes_of(RAAG.handle(PAPER)))))
end

@testset "the stored form" begin
    test_copies(deserialize(joinpath(@__DIR__, "fixtures", "format-1.jls")))
    @test !occursin("Handle", String(bytes_of(stored_values())))

    @test deserialize(forged(GroupElement, (1, FREE, Int32[2, 1, -1]))) == gen(FREE, 2)
    @refused deserialize(forged(GroupElement, (1, FREE, Int32[3]))) "letter 3"
    @refused deserialize(forged(RightAngledArtinGroup, (3, "something new"))) "stored in format 3"
    for T in (GroupElement, Piling)
        @refused deserialize(forged(T, (2, "something new"))) "stored in format 2"
    end
end

@testset "in another process" begin
    worker = only(addprocs(1; exeflags=`--startup-file=no --project=$(Base.active_project())`))
    try
        remotecall_wait(Core.eval, worker, Main, :(using RAAG))
        g = PAPER([1, 2, 3])
        @test remotecall_fetch(conjugator, worker, g^gen(PAPER, 1), g) == gen(PAPER, 1)
        test_copies(remotecall_fetch(identity, worker, stored_values()))
    finally
        rmprocs(worker)
    end
end

@testset "as constants of a precompiled package" begin
    mktempdir() do folder
        write(joinpath(folder, "Constants.jl"), """
            module Constants
            using RAAG
            const G = RightAngledArtinGroup("<a,b,c | [a,b]>")
            const H = normaliser(subgroup(G, "a^2, b"))
            const INVERSION = automorphism_generators(G)[1]
            const KEYS = Dict(G("a*c") => "found")
            end
            """)
        program = """
            push!(LOAD_PATH, ARGS[1]); pushfirst!(DEPOT_PATH, ARGS[1])
            using Constants, RAAG
            print(Constants.G("b*a"), " ", Constants.KEYS[class_representative(Constants.G("c*a"))])
            print(" ", Constants.G("a") in Constants.H, " ", kind(inv(Constants.INVERSION)))
            """
        @test run_julia("-e", program, folder) == (true, "a*b found true inversion")
        @test isdir(joinpath(folder, "compiled"))
    end
end
