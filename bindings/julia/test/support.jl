const PACKAGE = dirname(@__DIR__)
const CHECKOUT = dirname(dirname(PACKAGE))

const PAPER = RightAngledArtinGroup(4; commuting=[(1, 4), (2, 3), (2, 4)])
const PENTAGON = RightAngledArtinGroup(5; commuting=[(i, i % 5 + 1) for i in 1:5])
const FREE = RightAngledArtinGroup(2)

alphabet(G) = [-rank(G):-1; 1:rank(G)]
random_product(rng, G, n) = G(rand(rng, alphabet(G), n))
random_group(rng, n) = RightAngledArtinGroup(n; commuting=[(a, b) for a in 1:n for b in 1:a-1 if rand(rng, Bool)])

"All elements of at most `radius` letters, by breadth-first search."
function ball(G, radius)
    found = Set([one(G)])
    for _ in 1:radius
        union!(found, [g * G([a]) for g in found for a in alphabet(G)])
    end
    return collect(found)
end

"The value of a key in a line of a corpus: integers, booleans, null, or nested lists of them."
function field(line, key)
    value(x::Expr) = Any[value(item) for item in x.args]
    value(x) = x === :null ? nothing : x
    return value(Meta.parse(match(Regex("\"$key\":([^\"]+)(,\"|})"), line)[1]))
end

"The message of the ArgumentError that `f` throws."
function refusal(f)
    try
        f()
    catch fault
        fault isa ArgumentError && return fault.msg
        rethrow()
    end
    return "nothing was refused"
end

macro refused(call, message)
    return esc(:(@test occursin($message, refusal(() -> $call))))
end

function bytes_of(x)
    io = IOBuffer()
    serialize(io, x)
    return take!(io)
end

"A stream that holds `form` as the stored form of a `T`."
function forged(T, form)
    s = Serializer(IOBuffer())
    Serialization.serialize_type(s, T)
    serialize(s, form)
    return seekstart(s.io)
end

"Runs a new Julia, and gives whether it succeeded and what it printed, with its standard error if it failed."
function run_julia(arguments...; project=Base.active_project(), env=(), dir=pwd())
    command = `$(Base.julia_cmd()) --startup-file=no --project=$project $arguments`
    return mktempdir() do folder
        out, err = joinpath(folder, "out"), joinpath(folder, "err")
        passed = withenv(() -> success(pipeline(Cmd(command; dir=dir); stdout=out, stderr=err)), env...)
        passed, read(out, String) * (passed ? "" : read(err, String))
    end
end

"Runs a file of test/processes, whose own tests must pass."
function test_process(name, flags...; env=())
    passed, output = run_julia(flags..., joinpath(@__DIR__, "processes", name); env=env)
    passed || print(output)
    @test passed
end
