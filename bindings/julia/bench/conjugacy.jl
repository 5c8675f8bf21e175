# What Julia adds to a call from C, on conjugate elements of 10^6 letters in the paper's group.
# Run it with `make bench-julia`, which builds the C side and passes its path.
using Libdl, Printf, RAAG, Random

const FROM_C = dlsym(dlopen(ARGS[1]), :seconds_from_c)
const TARGET = 1.5

function from_c(w1::Vector{Int32}, w2::Vector{Int32}, x::Vector{Int32})::Float64
    seconds = ccall(
        FROM_C, Cdouble, (Ptr{Int32}, Csize_t, Ptr{Int32}, Csize_t, Ptr{Int32}, Csize_t),
        w1, length(w1), w2, length(w2), x, length(x),
    )
    return seconds >= 0 ? seconds : error("wrong answer from C")
end

function compare(name::String, from_julia, g::GroupElement, h::GroupElement, x::Vector{Int32})::Nothing
    w1, w2 = Int32.(letters(g)), Int32.(letters(h))
    c = julia = Inf
    for _ in 1:30
        c = min(c, from_c(w1, w2, x))
        julia = min(julia, @elapsed from_julia(g, h) || error("wrong answer from Julia"))
    end
    @printf("%-12s C %.2f ms, Julia %.2f ms, ratio %.2f (target %.1f)\n", name, 1e3c, 1e3julia, julia / c, TARGET)
end

function main(n::Int)::Nothing
    G = RightAngledArtinGroup(4; commuting=[(1, 4), (2, 3), (2, 4)])
    # A piece of a normal form is one too, so nothing cancels.
    w = normal_form(G, rand(MersenneTwister(1), [-4:-1; 1:4], 3n))[1:n]
    g, h = G(w), G(circshift(w, n ÷ 3))
    println("Elements of $(length(g)) and $(length(h)) letters, best of 30:")
    compare("is_conjugate", is_conjugate, g, h, Int32[])
    compare("conjugator", (g, h) -> conjugator(g, h) !== nothing, g, h, zeros(Int32, 2n))
end

main(10^6)
