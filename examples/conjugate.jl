# From the checkout: make && julia --project=bindings/julia examples/conjugate.jl
using RAAG

G = RightAngledArtinGroup(4; commuting=[(1, 4), (2, 3), (2, 4)])
g = G([-2, -2, -4, 3, 2, 4, 1, 2, -1, 2, 2, -4])
h = G([4, 3, -4, 2, 1, 2, -1, -4])

x = conjugator(g, h)  # g = x⁻¹·h·x, or nothing if there is no such x
println("x = ", letters(x))  # prints: x = [2, 2, 4, 4]

# Every other conjugator is x times an element of the centraliser of g.
for z in centraliser(g)
    println("also ", x * z, ": ", h^(x * z) == g)
end

println(last(conjugacy_growth(G, 50)), " classes of length 50")
# prints: 1776356839429864374040079340406576 classes of length 50
