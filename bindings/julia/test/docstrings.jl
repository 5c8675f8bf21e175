@testset "every public name has a docstring" begin
    # The manual lists those that are not exported, with the module's name before each.
    page = read(joinpath(CHECKOUT, "docs", "julia.md"), String)
    public = union(names(RAAG), [Symbol(name[1]) for name in eachmatch(r"`RAAG\.(\w+)", page)])
    @test :normal_closure in public
    # By value, since help on another spelling, such as `centralizer`, finds the same function.
    documented = [getfield(binding.mod, binding.var) for binding in keys(Docs.meta(RAAG)) if Docs.defined(binding)]
    @test filter(name -> !(getfield(RAAG, name) in documented), public) == []
end
