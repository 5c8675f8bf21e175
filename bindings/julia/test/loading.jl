using Libdl

# Each test lays out a machine in a new folder, with a copy of the package.
mktempdir() do folder
    folder = realpath(folder)
    built = only(filter(path -> occursin(r"libraag\.[^/]*$", path), dllist()))
    package = joinpath(folder, "a checkout", "bindings", "julia")
    mkpath(package)
    foreach(name -> cp(joinpath(PACKAGE, name), joinpath(package, name)), ["Project.toml", "src"])

    function put(source, path...)
        mkpath(dirname(joinpath(folder, path...)))
        return cp(source, joinpath(folder, path...); follow_symlinks=true)
    end

    function load(env...; project=package, depot=joinpath(folder, "depot"))
        program = """
            using Libdl, RAAG
            @assert length(RightAngledArtinGroup(2)([1, 2, -2])) == 1
            print(only(filter(path -> occursin(r"libraag[^/]*\$", path), dllist())))
            """
        settings = Dict{String,Any}(
            "RAAG_LIBRARY" => nothing, "CARGO_TARGET_DIR" => nothing, "HOME" => folder, "PATH" => folder,
            "JULIA_DEPOT_PATH" => depot * ":", "JULIA_LOAD_PATH" => nothing, env...,
        )
        return run_julia("-e", program; project=project, env=settings, dir=folder)
    end

    function fails_with(message, env...)
        passed, output = load(env...)
        return !passed && occursin(message, output)
    end

    # A copy that is installed on this machine would be found before those of the tests.
    if dlopen(RAAG.INSTALLED_FILE; throw_error=false) === nothing && !isfile("/usr/local/lib/$(RAAG.INSTALLED_FILE)")
        @testset "an installation" begin
            @test fails_with("Install Rust")
            at_home = put(built, ".local", "lib", RAAG.INSTALLED_FILE)
            @test load() == (true, at_home)

            in_prefix = put(built, "prefix", "lib", RAAG.INSTALLED_FILE)
            command = put(Sys.which("true"), "prefix", "bin", "raag")
            @test load("PATH" => dirname(command)) == (true, in_prefix)

            variable = Sys.isapple() ? "DYLD_LIBRARY_PATH" : "LD_LIBRARY_PATH"
            @test load(variable => dirname(in_prefix) * ":" * get(ENV, variable, "")) == (true, in_prefix)
        end
    end

    @testset "a checkout" begin
        mkdir(joinpath(folder, "a checkout", "raag-ffi"))
        in_checkout = put(built, "a checkout", "target", "release", RAAG.LIBRARY_FILE)
        @test load() == (true, in_checkout)
        elsewhere = put(built, "elsewhere", "release", RAAG.LIBRARY_FILE)
        @test load("CARGO_TARGET_DIR" => joinpath(folder, "elsewhere")) == (true, elsewhere)
    end

    @testset "a depot that was moved" begin
        old, new = joinpath(folder, "old depot"), joinpath(folder, "new depot")
        put(joinpath(folder, "a checkout"), "old depot", "dev", "raag")
        load_from(depot) = load(; project=joinpath(depot, "dev", "raag", "bindings", "julia"), depot=depot)
        library(depot) = joinpath(depot, "dev", "raag", "target", "release", RAAG.LIBRARY_FILE)
        @test load_from(old) == (true, library(old))
        mv(old, new)
        @test load_from(new) == (true, library(new))
    end

    @testset "RAAG_LIBRARY" begin
        chosen = put(built, "libraag-chosen." * dlext)
        @test load("RAAG_LIBRARY" => basename(chosen)) == (true, chosen)
        in_folder = put(built, "chosen", RAAG.LIBRARY_FILE)
        @test load("RAAG_LIBRARY" => "~/chosen") == (true, in_folder)
        @test fails_with("/no/such/file", "RAAG_LIBRARY" => "/no/such/file")
        @test fails_with("could not load library", "RAAG_LIBRARY" => joinpath(package, "Project.toml"))
        @test fails_with("not libraag", "RAAG_LIBRARY" => first(filter(path -> occursin("libgmp", path), dllist())))
    end
end
