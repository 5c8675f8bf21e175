# The examples, and each Julia block of the manual and the released ones, must run. Every comment of the
# form `prints: TEXT` must be a line of the output.
files(folder, ending) = filter(endswith(ending), readdir(joinpath(CHECKOUT, folder); join=true))

function programs()
    found = [path => read(path, String) for path in files("examples", ".jl")]
    for page in [joinpath(CHECKOUT, "tests", "released.md"); files("docs", ".md")]
        append!(found, [page => block[1] for block in eachmatch(r"^```julia\n(.*?)^```"ms, read(page, String))])
    end
    return found
end

@test length(programs()) >= 4
@testset "$(basename(path))" for (path, program) in programs()
    output = mktempdir() do folder
        open(joinpath(folder, "output"), "w") do io
            cd(() -> redirect_stdout(() -> include_string(Module(), program, path), io), folder)
        end
        readlines(joinpath(folder, "output"))
    end
    @test issubset([line[1] for line in eachmatch(r"# prints: (.*)", program)], output)
end
