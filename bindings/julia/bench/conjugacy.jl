# What Julia adds to a call from C, on conjugate elements in the paper's group.
# Run it with `make bench-julia`, which builds the C side and passes its path.
using Printf, RAAG, Random

"The nanoseconds from C for each pair: to decide, and to find the conjugator."
function from_c(pairs)::Vector{Float64}
    return mktemp() do path, io
        foreach(g -> println(io, length(g), " ", join(letters(g), " ")), Iterators.flatten(pairs))
        close(io)
        parse.(Float64, split(read(`$(ARGS[1]) $path`, String)))
    end
end

function from_julia(call, pairs)::Float64
    return 1e9 * minimum(@elapsed(foreach(pair -> call(pair...), pairs)) for _ in 1:5) / length(pairs)
end

function compare(n::Int, count::Int)::Nothing
    G, rng = RightAngledArtinGroup(4; commuting=[(1, 4), (2, 3), (2, 4)]), MersenneTwister(1)
    # A piece of a normal form is one too, so nothing cancels.
    words = [normal_form(G, rand(rng, [-4:-1; 1:4], 3n + 100))[1:n] for _ in 1:count]
    pairs = [(G(w), G(circshift(w, n ÷ 3))) for w in words]
    c = julia = [Inf, Inf]
    for _ in 1:4
        c = min.(c, from_c(pairs))
        julia = min.(julia, [from_julia(is_conjugate, pairs), from_julia(conjugator, pairs)])
    end
    @printf("%d letters, Julia over C: deciding %.2f, with conjugator %.2f\n", n, (julia ./ c)...)
end

"Two elements are multiplied, beside the normal form of a random word as long as each."
function product(n::Int)::Nothing
    G, rng = RightAngledArtinGroup(5; commuting=[(g, g % 5 + 1) for g in 1:5]), MersenneTwister(1)
    random(count) = rand(rng, Int32[-5:-1; 1:5], count)
    g, h = (G(normal_form(G, random(3n))[1:n]) for _ in 1:2)
    ours, whole = from_julia(*, fill((g, h), 1000)), from_julia(G, fill((random(n),), 1000))
    @printf("%d letters, a product over a normal form: %.2f, in %.1f µs\n", n, ours / whole, ours / 1000)
end

product(10^4)
compare(10^6, 1)
compare(20, 10^4)
