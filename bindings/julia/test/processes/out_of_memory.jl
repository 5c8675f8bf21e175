using RAAG, Test

const RLIMIT_AS = 9

"Gives `f()` with only `room` more bytes of address space."
function with_room(f, room)
    limits = zeros(Culong, 2)
    @assert ccall(:getrlimit, Cint, (Cint, Ptr{Culong}), RLIMIT_AS, limits) == 0
    used = ccall(:getpagesize, Cint, ()) * parse(Int, first(split(read("/proc/self/statm", String))))
    @assert ccall(:setrlimit, Cint, (Cint, Ptr{Culong}), RLIMIT_AS, Culong[used + room, limits[2]]) == 0
    try
        return f()
    finally
        ccall(:setrlimit, Cint, (Cint, Ptr{Culong}), RLIMIT_AS, limits)
    end
end

@testset "the library's failed allocation is an OutOfMemoryError" begin
    G = RightAngledArtinGroup(2)
    g = G([1, 2])
    # Julia itself allocates almost nothing for this call.
    @test_throws OutOfMemoryError with_room(() -> g^(5 * 10^8), 2^28)
    @test letters(g^2) == [1, 2, 1, 2]
end
