# Sends itself real SIGINTs. With the argument `delays`, it prints how long each call took to stop.
using RAAG, Test

Base.exit_on_sigint(false)

const FREE, ABELIAN = RightAngledArtinGroup(2), RightAngledArtinGroup(2; noncommuting=[])
const PENTAGON = RightAngledArtinGroup(5; commuting=[(i, i % 5 + 1) for i in 1:5])
const NO_LIMIT = typemax(Int)

"""
Starts a shell that presses Ctrl-C soon. Julia drops a press that lands in a finalizer, so until it is
closed the shell presses again every 30 s, and in the end kills this process.
"""
function press_soon(seconds)
    script = """
        sleep $seconds
        for signal in INT INT INT KILL; do kill -\$signal $(getpid()); read -t 30; test \$? -gt 128 || exit 0; done
        """
    return open(`bash -c $script`, "w")
end

"Repeats `call` until Ctrl-C stops it, and gives the seconds from the press until then."
function interrupt(call; after=0.2)
    shell, start = press_soon(after), time()
    try
        while true
            call()
            GC.safepoint()
        end
    catch fault
        fault isa InterruptException || rethrow()
        return time() - start - after
    finally
        close(shell)
    end
end

"Whether the library's own check saw the last Ctrl-C, rather than Julia after the call."
stopped_inside() = RAAG.thread_state() == RAAG.STOPPING
endless() = subgroup(ABELIAN, [[1, 2]]; limit=NO_LIMIT)

const CYCLES = [subgroup(FREE, [fill(1, n)]; limit=NO_LIMIT) for n in (30_000, 30_001)]
const FIBONACCI = homomorphism(FREE, [[1, 2], [1]])
const FREE_6, SQUARES = RightAngledArtinGroup("<a,b,c,d,e,f>"), "a^2 b^2 c^2 d^2 e^2 f^2"
const BATCH = RAAG.flat_words(PENTAGON, fill(repeat(Int32[1, 3, 2, 5], 50), 100_000))

# Each call is first made small, to compile it.
@testset "$name" for (name, call, small, large) in [
    ("folding", w -> subgroup(ABELIAN, [w]; limit=NO_LIMIT), [1], [1, 2]),
    ("a closure", w -> RAAG.normal_closure(subgroup(FREE, [w]; limit=NO_LIMIT)), Int[], [1]),
    ("a search", K -> CYCLES[1] ∩ K, CYCLES[1], CYCLES[2]),
    ("an orbit", w -> automorphism_between(FREE_6, SQUARES, w; limit=NO_LIMIT), "a", "a b A B c d C D e f E F"),
    ("a power", n -> FIBONACCI^n, 2, 42),
    ("counting", n -> conjugacy_growth(RightAngledArtinGroup(20; commuting=zip(1:19, 2:20)), n), 0, 100),
    ("counting by listing", n -> partial_conjugacy_growth(RightAngledArtinGroup(21), n), 1, 4),
    ("listing", n -> RAAG.raag_classes_next(RAAG.open_stream(classes(PENTAGON, 20)), n), 20, 10^8),
    ("sampling", n -> random_element(PENTAGON, n), 1, 10^8),
    ("classifying", n -> RAAG.raag_classify(RAAG.handle(PENTAGON), BATCH[1], BATCH[2][1:n+1], 2, n, 200, 2), 1, 100_000),
]
    call(small)
    # A press may fall between two calls, so try again.
    @test any(1:10) do _
        delay = interrupt(() -> call(large))
        "delays" in ARGS && println(rpad(name, 20), round(Int, 1000delay), " ms")
        stopped_inside()
    end
    call(small)
end

@testset "every object is usable" begin
    @test FREE([1])^30_000 in CYCLES[1] && length((FIBONACCI^10)([1])) == 144
    listing = Iterators.Stateful(classes(PENTAGON, 30))
    interrupt(() -> popfirst!(listing))
    @test issorted(collect(Iterators.take(listing, 1000)); lt=<=)
end

Sys.islinux() && @testset "nothing is leaked" begin
    resident() = 1024 * parse(Int, match(r"VmRSS:\s*(\d+)", read("/proc/self/status", String))[1])
    sizes = [(interrupt(endless); resident()) for _ in 1:8]  # each call holds tens of megabytes
    @test sort(diff(sizes))[4] < 10^6
end

@testset "a failing call leaves the collector on" begin
    fail() = try
        FREE(Int32[3])
    catch fault
        fault isa ArgumentError || rethrow()
    end
    fail()
    for _ in 1:20
        interrupt(fail; after=0.05)
        @test GC.enable(true)
    end
end

@testset "disable_sigint lets a call finish" begin
    answers, shell = [], nothing
    @test_throws InterruptException disable_sigint() do
        shell, start = press_soon(0), time()
        while time() < start + 0.5
            push!(answers, false)
            answers[end] = length(random_element(PENTAGON, 10^6)) == 10^6
        end
        close(shell)  # waits, so the press has come
    end
    @test all(answers)
end

@testset "a call on another thread goes on, and lets the collector run" begin
    done, lengths = Threads.Atomic{Bool}(false), Int[]
    Threads.@threads for _ in 1:2Threads.nthreads()
        FREE([1])
    end
    @test count(==(RAAG.RUNNING), RAAG.THREAD_STATES) >= 2

    worker = @task while !done[]
        push!(lengths, length(random_element(PENTAGON, 10^6)))
    end
    ccall(:jl_set_task_tid, Cvoid, (Any, Cint), worker, 1)
    schedule(worker)
    interrupt(endless)
    GC.gc()
    done[] = true
    wait(worker)
    @test all(==(10^6), lengths)
end
