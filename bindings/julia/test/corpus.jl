"The value of a key in a line of cases.jsonl: an integer, null, or nested lists of integers."
function field(line, key)
    value(x::Expr) = map(value, x.args)
    value(x) = x === :null ? nothing : x
    return value(Meta.parse(match(Regex("\"$key\":(null|[-0-9\\[\\],]+)(,\"|})"), line)[1]))
end

@testset "cases.jsonl" begin
    lines = readlines(joinpath(CHECKOUT, "tests", "cases.jsonl"))
    @test length(lines) > 300
    for line in lines
        G = RightAngledArtinGroup(field(line, "rank"); commuting=field(line, "commuting"))
        g, h, x = G(field(line, "w1")), G(field(line, "w2")), field(line, "conjugator")
        @test letters(g) == normal_form(G, field(line, "w1")) == field(line, "normal_form")
        @test is_conjugate(g, h) == (x !== nothing)
        @test (g == h) == (x == [])
        if x === nothing
            @test conjugator(g, h) === nothing
        else
            @test letters(conjugator(g, h)) == x
            @test h^G(x) == g
            @test conjugator(h, g) == inv(G(x))
        end
        @test letters(cyclically_reduce(piling(g))[1]) == field(line, "core")
        @test letters(class_representative(g)) == field(line, "representative")
        r, k = root(g)
        @test (letters(r), k) == (field(line, "root"), field(line, "exponent"))
        @test classify(G, [g, h]).classes == [1, x === nothing ? 2 : 1]
    end
end

@testset "spellings.tsv" begin
    lines = readlines(joinpath(CHECKOUT, "tests", "spellings.tsv"))[2:end]
    @test length(lines) >= 40
    for line in lines
        _, names, text, meaning = split(line, '\t')
        G = RightAngledArtinGroup(split(names))
        if startswith(meaning, "error")
            @test_throws ArgumentError G(text)
        else
            g = G(text)
            @test g == G(Meta.parse(meaning).args)
            @test G(string(g)) == g
        end
    end
end
