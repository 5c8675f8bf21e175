@testset "a handle is freed once, and opened again if needed" begin
    G = RightAngledArtinGroup("<a,b | [a,b]>")
    for handle in (RAAG.handle(G), RAAG.names_handle(G))
        @test Base.cconvert(Ptr{Cvoid}, handle) === handle  # what `ccall` keeps alive
        finalize(handle)
        @test !isopen(handle)
        close(handle)
    end
    @test string(G("b*a")) == "a*b"
end

@testset "threads and collections" begin
    # glibc then overwrites freed memory, so that a use after free shows.
    test_process("threads.jl", "--threads=4"; env=["MALLOC_PERTURB_" => "165"])
end

Sys.islinux() && @testset "steady memory" begin
    test_process("steady_memory.jl")
end
