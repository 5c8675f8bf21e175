using RAAG, Random, Test

chain(n) = RightAngledArtinGroup(n; noncommuting=zip(1:n-1, 2:n))
in_tasks(f, n) = fetch.([Threads.@spawn f(i) for i in 1:n])

"Whether the bad letter `letter` is refused with its own message."
function own_error(G, letter)
    try
        G(Int32[letter])
    catch fault
        return startswith(fault.msg, "letter $letter at")
    end
    return false
end

@testset "tasks share a group" begin
    @test Threads.nthreads() > 1
    G, rng = chain(30), MersenneTwister(1)
    words = [rand(rng, [-30:-1; 1:30], 200) for _ in 1:200]
    answers(_) = [(class_representative(G(w)), string(G(w)), factors(piling(G, w))) for w in words]
    expected = answers(0)
    close(RAAG.handle(G))  # the tasks race to open it
    @test all(==(expected), in_tasks(answers, 8))
end

@testset "a handle that only the call holds survives collections" begin
    w = Int32[mod1(7i, 300) for i in 1:100_000]
    expected = RAAG.raag_normal_form(RAAG.handle(chain(300)), w, length(w))
    results = in_tasks(4) do task
        all(1:10) do _
            # The first buffer is too small, so the handle is needed again after an allocation.
            task <= 2 ? RAAG.raag_normal_form(RAAG.handle(chain(300)), w, 0) == expected : (GC.gc(false); true)
        end
    end
    @test all(results)
end

@testset "each task gets its own error, however it moves between threads" begin
    G = chain(4)
    @test all(in_tasks(task -> all(_ -> (yield(); own_error(G, 100 + task)), 1:200), 16))

    # Julia 1.5 never moves a task, so check the reason too: from a call until its message has been
    # read, no other task may run. This one would overwrite the message.
    running, turns = Ref(true), Ref(0)
    rival = @async while running[]
        turns[] += own_error(G, 5)
        yield()
    end
    yield()
    before = turns[]
    @test all(_ -> own_error(G, 6), 1:1000) && turns[] == before > 0
    running[] = false
    wait(rival)
end

@testset "a finalizer's failure does not replace the message" begin
    G = chain(4)
    finalized = Ref(0)
    @noinline litter() = (finalizer(_ -> finalized[] += own_error(G, 5), Ref(0)); nothing)
    function litter_then_read()
        own_error(G, 6)  # compiles it
        litter()
        own_error(G, 6)
        # Reading is all that allocates here, so a collection would start in the middle of it.
        return all(_ -> startswith(RAAG.last_error(), "letter 6"), 1:3*10^6)
    end
    GC.gc()
    @test litter_then_read()
    GC.gc()
    @test finalized[] == 1
end
