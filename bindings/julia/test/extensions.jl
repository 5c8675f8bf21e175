# The tests reach no registry, so stand-ins take the packages' places. processes/extensions.jl also runs
# by itself in an environment that has the real ones.
VERSION >= v"1.9" && @testset "with stand-ins" begin
    load_path = join(["@", joinpath(@__DIR__, "stand_ins"), "@stdlib"], Sys.iswindows() ? ';' : ':')
    test_process("extensions.jl"; env=["JULIA_LOAD_PATH" => load_path])
end

@testset "every dependency has a bound" begin
    project = read(joinpath(PACKAGE, "Project.toml"), String)
    listed(section) = [m[1] for m in eachmatch(r"^(\w+) ="m, match(Regex("^\\[$section\\]\n(.+\n)+", "m"), project).match)]
    @test Set(listed("compat")) == Set(["julia"; listed("deps"); listed("weakdeps"); listed("extras")])
    @test listed("weakdeps") ⊆ listed("extras")
end
