using RAAG, Test

status_bytes(key) = 1024 * parse(Int, match(Regex("$key:\\s*(\\d+)"), read("/proc/self/status", String))[1])

"The bytes that glibc's allocator has handed out, from its heaps and by `mmap`. Resident memory varies with the load."
function allocated_bytes()
    fields = ccall(:mallinfo2, NTuple{10,Csize_t}, ())
    return Int(fields[8] + fields[5])
end

"Makes and drops 1000 groups and 100000 elements, with a handle of every kind."
function churn()
    for i in 1:1000
        G = RightAngledArtinGroup(["x$j" for j in 1:100]; commuting=[(1, 2 + i % 99)])
        for j in 1:100
            G([1, j, -2, 3, 5])
        end
        long = piling(G([1, 2, 3])^500)
        factors(pyramid(cyclically_reduce(long)[1])[1])
        first(classes(G, 500))
    end
    GC.gc()
end

@testset "10^6 elements and 10^4 groups" begin
    held = [(churn(); GC.gc(); allocated_bytes()) for _ in 1:12]
    # Julia's own tables grow in a few jumps, but a leak of any kind of handle adds megabytes every round.
    median_rise = sort(diff(held))[6]
    @test median_rise < 10^5
end

@testset "large groups go without a forced collection" begin
    before = status_bytes("VmHWM")
    @test all(_ -> rank(RightAngledArtinGroup(10^6)) == 10^6, 1:100)  # 800 MB in all
    @test status_bytes("VmHWM") - before < 3 * 10^8
end
