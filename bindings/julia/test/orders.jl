# Generators of finite order. Every public function is tried with them, or refuses them.
TEXT = "<a,b,c | b^3, c^2, [a,c]>"
G, Z, ARTIN = RightAngledArtinGroup(TEXT), RightAngledArtinGroup([:t]), RightAngledArtinGroup("<a,b,c | [a,c]>")
FINITE = RightAngledArtinGroup(2; noncommuting=[], orders=[2, 3])
COXETER = RightAngledCoxeterGroup(5; commuting=commuting_pairs(PENTAGON))
a, b, c = gens(G)
f, H = homomorphism(G, b => inv(b)), subgroup(G, [a^2, b])

@testset "the corpus" begin
    lines = readlines(joinpath(CHECKOUT, "tests", "torsion.jsonl"))
    @test length(lines) > 400
    for line in lines
        F = RightAngledArtinGroup(field(line, "rank"); commuting=Set(field(line, "commuting")), orders=field(line, "orders"))
        found = if occursin("\"kind\":\"pair\"", line)
            g, h = F(field(line, "w1")), F(field(line, "w2"))
            x = conjugator(g, h)
            ["conjugate" => x !== nothing && h^x == g, "normal_form" => letters(g),
                "representative" => letters(class_representative(g)), "order" => order(g)]
        elseif occursin("\"kind\":\"tuples\"", line)
            ["conjugate" => simultaneous_conjugator(F, field(line, "words1"), field(line, "words2")) !== nothing]
        elseif occursin("\"kind\":\"subgroup\"", line)
            K = subgroup(F, field(line, "generators"))
            ["index" => index(K), "contains" => [Any[w, F(w) in K] for (w, _) in field(line, "contains")]]
        else
            ["elements" => growth(F, 4), "classes" => conjugacy_growth(F, 4)]
        end
        @test last.(found) == field.(line, first.(found))
    end
end

@testset "each way to make a group" begin
    for made in [
        RightAngledArtinGroup(3; commuting=[(1, 3)], orders=[0, 3, 2]),
        RightAngledArtinGroup([:a, :b, :c]; noncommuting="a-b, b-c", orders=(0, 3, 2)),
        RightAngledArtinGroup("<a,b,c | [a,c], b^3>"; orders=[0, 3, 2]),
        RightAngledArtinGroup(3; relators=[[1, 3, -1, -3], [2, 2, 2], [-3, -3]]),
        RightAngledArtinGroup(3; relators=[[1, 3, -1, -3]], orders=[0, 3, 2]),
        read_graph("a-c"; names=[:a, :b, :c], orders=[0, 3, 2]),
    ]
        @test (made, hash(made), orders(made)) == (G, hash(G), [0, 3, 2])
    end
    @test RightAngledArtinGroup("<a,b | a^2, b^2, (a*b)^2>") == RightAngledCoxeterGroup("<a,b | [a,b]>") == read_graph("1-2"; orders=2)
    for (given, message) in Any[
        1 => "cannot have order 1", [0, -2] => "generator 2 cannot", [2] => "needs 2 orders", [] => "needs 2 orders",
        2^31 => "out of range", true => "not an integer", [2, 2.0] => "not an integer", "22" => "must be a list",
        Set([2, 3]) => "must be a list", (b=2, a=3) => "must be a list",
    ]
        @refused RightAngledArtinGroup([:a, :b]; orders=given) message
    end
    @refused RightAngledCoxeterGroup(TEXT) "has order 3 already"
    @refused RightAngledArtinGroup("<a,b | a^2, b^2, (a*b)^3>") "not right-angled"
    @refused homomorphism(G, b => c) "generator 2 has order 3"
end

@testset "equality, mixing and printing" begin
    groups = [G, ARTIN, RightAngledArtinGroup("<a,b,c | [a,c]>"; orders=[0, 2, 3])]
    for make in (identity, F -> F[1], F -> homomorphism(F, gens(F)), F -> subgroup(F, "a"))
        @test make(G) != make(ARTIN) && length(Set(make.(groups))) == 3
    end
    @test RightAngledArtinGroup(2; orders=0) == FREE && !(a in ARTIN)
    @refused a * ARTIN[1] "different groups"
    @test repr.(RightAngledArtinGroup(2; orders=n) for n in (0, 2)) == ["RightAngledArtinGroup(2)", "RightAngledArtinGroup(2; orders=2)"]
    for F in (G, FINITE, COXETER)
        @test eval(Meta.parse(repr(F))) == RightAngledArtinGroup(presentation(F)) == F
    end
end

@testset "products of long elements" begin
    rng = MersenneTwister(1)
    for given in (0, 2, [2, 0, 2, 0, 0], [3, 0, 2, 4, 5]), _ in 1:50
        F = RightAngledArtinGroup(5; commuting=commuting_pairs(PENTAGON), orders=given)
        v, shared, w = (rand(rng, alphabet(F), rand(rng, [0, 3, 60, 900])) for _ in 1:3)
        @test F([v; shared]) * F([-reverse(shared); w]) == F([v; w])
    end
end

@testset "storage" begin
    things = Any[G, FINITE, COXETER, a / b * c, f, homomorphism(Z, [b]; target=G), H, subgroup(FINITE, [])]
    # Julia 1.5 wrote the fixture; never write it again.
    stored = deserialize(joinpath(@__DIR__, "fixtures", "orders-format-2.jls"))
    for copies in (stored, deserialize(IOBuffer(bytes_of(things))), deepcopy(things))
        @test copies == things && string(copies[4]) == "a*b^-1*c"
    end
    close(stored[1].group_handle)  # as in a precompiled package
    @test orders(stored[1]) == [0, 3, 2]
    @test bytes_of(RightAngledArtinGroup(2; orders=0)) == bytes_of(FREE)
    @refused deserialize(forged(RightAngledArtinGroup, (2, 1, true, Int32[], String[], Int32[1]))) "cannot have order 1"
end

huge = big(2)^31 .- (1:3)
# Each is true, and for nearly all of them it would not be if the orders were infinite.
ANSWERS = Any[
    :orders => orders(Z) == [0] && orders(COXETER) == fill(2, 5),
    :order => order.([a, b^a, c, one(G), b * c, FINITE([1, 2])]) == [nothing, 3, 2, 1, nothing, 6],
    :order => order.([FINITE, COXETER, Z, RightAngledArtinGroup(0)]) == [6, nothing, nothing, 1],
    :order => order(RightAngledArtinGroup(3; noncommuting=[], orders=huge)) == prod(huge),
    :isfinite => isfinite.([FINITE, COXETER]) == [true, false],
    :isfinite => isfinite.(subgroup.(G, ["b", "A b a", "1", "a*c", "b, c"])) == [true, true, true, false, false],
    :isfinite => isfinite(subgroup(COXETER, [[1], [2]])),
    :RightAngledCoxeterGroup => growth(RightAngledCoxeterGroup(2), 3) == [1, 2, 2, 2],
    :RightAngledArtinGroup => letters(G("b^2 C")) == [-2, 3],
    :GroupElement => letters.([inv(b * c), a / c, b^-2, b^c]) == [[3, -2], [1, 3], [2], [3, 2, 3]],
    :GroupElement => repr("text/latex", b^2) == "\$b^{-1}\$" && all(g -> order(g) <= 6, rand(FINITE, 5)),
    :read_graph => order(read_graph("1-2"; orders=3)) == 9,
    :direct_product => orders(direct_product(G, FINITE)) == [0, 3, 2, 2, 3],
    :presentation => presentation(G) == TEXT,
    :gen => isone(gen(G, 3)^2),
    :gens => gens(subgroup(G, [b^2])) == [inv(b)],
    :letters => letters(inv(c)) == [3],
    :normal_form => normal_form(G, [-3, 1]) == [1, 3],
    :comm => comm(b, c) == G("B c b c"),
    :commutes => commutes(b^c, c * b * c) && !commutes(G, 1, 2),
    :is_conjugate => is_conjugate(b * c, G("C b")) && !is_conjugate(b, inv(b)),
    :conjugator => conjugator(G("A b b a"), inv(b)) == a,
    :class_representative => length(class_representative(b * a * b)) == 2,
    :root => root(b) == (b, 0) && root(a^3 * c) == (a * c, 3),
    :cyclically_reduce => cyclically_reduce(c * b * c) == (b, c),
    :centraliser => centraliser(c * b * c) == [b^c],
    :common_centraliser => subgroup(G, common_centraliser(G, "a, b^3")) == subgroup(G, "a, c"),
    :simultaneous_conjugator => simultaneous_conjugator(G, "a, c b c", "a, b") == c,
    :classify => classify(G, [[3], [-3], [2, 2], [-2]]).classes == [1, 1, 2, 2],
    :classes => letters.(classes(G, 1)) == [[1], [-1], [2], [-2], [3]],
    :elements => letters.(elements(FINITE, 2)) == [[1, 2], [1, -2]] && isempty(elements(FINITE, 3)),
    :random_element => letters(random_element(RightAngledCoxeterGroup(3; noncommuting=[]), 3)) == [1, 2, 3],
    :growth => growth(COXETER, 5) == [1, 5, 15, 40, 105, 275],
    :conjugacy_growth => conjugacy_growth(COXETER, 5) == [1, 5, 10, 10, 15, 29],
    :partial_conjugacy_growth => partial_conjugacy_growth(COXETER, 2) == [1, 5, 10],
    :growth_series => growth_series.([COXETER, FINITE]) == [([1, 2, 1], [1, -3, 1]), ([1, 3, 2], [1])],
    :homomorphism => homomorphism(G, [[], [2], [1]]; target=FINITE)(G) == FINITE,
    :Homomorphism => f(b^2) == b && f(H) == H && f ∘ f == f^2 == homomorphism(G, c => inv(c)),
    :images => images(homomorphism(G, b => b^2)) == [a, inv(b), c],
    :inner_conjugator => inner_conjugator(homomorphism(G, b => "c b c")) == c,
    :subgroup => subgroup(G, "a, b^2, c^3") == G && c in subgroup(G, [a * c, a^3]),
    :Subgroup => subgroup(G, [a * c]) ∩ subgroup(G, [a]) == subgroup(G, [a^2]) ⊊ subgroup(G, [a * c]),
    :express => FINITE([1, 2])^sum(express(subgroup(FINITE, [[1, 2]]), [1])) == FINITE[1],
    :index => index(subgroup(FINITE, [])) == 6,
    :cells => cells(subgroup(G, [[2, 2]])) == (1, 1, 0),
    :svg => svg(subgroup(G, [[2, 2]])) == svg(subgroup(G, [b])) && showable("image/svg+xml", H),
    :tikz => tikz(subgroup(G, [[2, 2]])) == tikz(subgroup(G, [b])),
    :graph_svg => occursin(">37<", graph_svg(RightAngledArtinGroup(1; orders=37))),
    :graph_dot => occursin("order 37", graph_dot(RightAngledArtinGroup(1; orders=37))),
    :graph_tikz => occursin("37}", graph_tikz(RightAngledArtinGroup(1; orders=37))),
]
REFUSALS = Any[
    (logarithm, a, a), (automorphism_generators, G), (stabiliser, G, [[1], [1], [1]]),
    (Piling, a), (piling, a), (piling, G, []), (piling_from_columns, G, [[], [], []]),
    (support, a), (components, a), (factors, a), (svg, a), (png, a), (tikz, a),
    (inv, f), (^, f, -2), (is_bijective, f), (is_injective, homomorphism(Z, [b]; target=G)), (order, f),
    (index, H, H), (conjugator, H, a, a), (conjugator, H, H), (is_conjugate, H, a, a), (is_conjugate, H, H),
    (centraliser, H, a), (conjugate_into, H, [a]), (^, H, a), (normaliser, H), (normal_closure, H),
    (normal_closure, H, [a]), (presentation, H), (rewrite, H, b),
    (minimise, G, [a]), (automorphism_between, G, [a], [a]), (is_primitive, a), (twisted_conjugator, f, a, a),
]
# These are about the graph or the names alone, or take only pilings, of which no group with orders has any.
ALIKE = [
    :RAAG, :rank, :ngens, :generator_names, :commuting_pairs, :noncommuting_pairs, :kind, :cyclic_permutation,
    :columns, :pyramidal_decomposition, :pyramid,
]

@testset "$name heeds the orders" for (name, is_true) in ANSWERS
    @test is_true
end

@testset "$(first(call)) names the generator" for call in REFUSALS
    @refused first(call)(Base.tail(call)...) "infinite order, but generator 2 has order 3"
end

@testset "no public name is left out" begin
    # What is public but not exported has a docstring that starts with the package's name.
    sources = join(read.(readdir(joinpath(PACKAGE, "src"); join=true), String))
    unexported = [Symbol(m[1]) for m in eachmatch(r"^    RAAG\.(\w+)\("m, sources)]
    @test :orders in unexported
    public = [nameof(getfield(RAAG, name)) for name in [names(RAAG); unexported]]
    @test isempty(setdiff(public, first.(ANSWERS), nameof.(first.(REFUSALS)), ALIKE))
end
