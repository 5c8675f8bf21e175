# `make test-dist-julia`: installs the package as docs/julia.md says, in empty depots, from a new repository
# that holds the checkout's files as they are now. The library is compiled once.
using Libdl, Test

const CHECKOUT = dirname(dirname(dirname(@__DIR__)))
const EXAMPLE = read(joinpath(CHECKOUT, "examples", "conjugate.jl"), String)
@testset "Pkg.add" begin
    mktempdir() do folder
        folder = realpath(folder)
        repository = joinpath(folder, "repository")
        mkpath(joinpath(repository, "bindings"))
        for name in ["Cargo.toml"; "Cargo.lock"; "bindings/julia"; filter(startswith("raag-"), readdir(CHECKOUT))]
            cp(joinpath(CHECKOUT, name), joinpath(repository, name))
        end
        identity = `-c user.name=test -c user.email=test@raag.invalid -c commit.gpgsign=false -c tag.gpgsign=false`
        git(arguments) = run(pipeline(`git -C $repository $identity $arguments`; stdout=devnull))
        function commit(file, text)
            write(joinpath(repository, file), text)
            git(`add --all`)
            git(`commit --message $text`)
        end
        git(`init --quiet`)
        commit("edition", "the first edition")
        git(`tag first`)
        commit("edition", "the second edition")
        add(more="") = "using Pkg; Pkg.add(; url=$(repr("file://" * repository)), subdir=\"bindings/julia\", $more)"
        build = "using Pkg; Pkg.build(\"RAAG\")"

        # An empty registry keeps Pkg from downloading one.
        function new_depot(name)
            registry = mkpath(joinpath(folder, name, "registries", "Empty"))
            write(joinpath(registry, "Registry.toml"), "name = \"Empty\"\nuuid = \"$(Base.UUID(UInt128(1)))\"\n[packages]\n")
            return joinpath(folder, name)
        end

        "Tests that a new Julia passes or fails, and prints `text`."
        function check(passes, text, program, depot, env)
            log = joinpath(folder, "log")
            command = Cmd(`$(Base.julia_cmd()) --startup-file=no -e $program`; dir=folder)
            unset = [name => nothing for name in ("RAAG_LIBRARY", "JULIA_PROJECT", "JULIA_LOAD_PATH")]
            passed = withenv(unset..., "JULIA_DEPOT_PATH" => depot * ":", "JULIA_PKG_SERVER" => "", env...) do
                open(io -> success(pipeline(command; stdout=io, stderr=io)), log, "w")
            end
            as_expected = passed == passes && occursin(text, read(log, String))
            as_expected || println(program, " printed:\n", read(log, String))
            @test as_expected
        end
        no_rust = ["PATH" => folder, "HOME" => folder, "CARGO_HOME" => nothing]
        # Nothing is timed, so the build is not optimised.
        rust = ["CARGO_PROFILE_RELEASE_" * k => v for (k, v) in ("OPT_LEVEL" => "0", "LTO" => "off", "CODEGEN_UNITS" => "16")]
        solves(depot, library) =
            check(true, library, EXAMPLE * "@assert letters(x) == [2, 2, 4, 4]; using Libdl; foreach(println, dllist())", depot, no_rust)

        depot = new_depot("a depot")
        check(true, "x = [2, 2, 4, 4]", add() * "; include_string(Main, $(repr(EXAMPLE)))", depot, rust)
        moved = mv(depot, joinpath(folder, "moved depot"))
        built = joinpath(only(readdir(joinpath(moved, "packages", "RAAG"); join=true)), "deps", "libraag." * dlext)
        solves(moved, built)

        # The two editions have the same Julia code. This cargo only tells which it was given.
        spy = joinpath(mkpath(joinpath(folder, "spy", "bin")), "cargo")
        write(spy, "#!/bin/sh\n/bin/cat edition\nexit 1\n")
        chmod(spy, 0o755)
        spying = ["PATH" => folder, "CARGO_HOME" => joinpath(folder, "spy")]
        check(false, "the second edition", build, moved, spying)
        check(false, "the first edition", add("rev=\"first\"") * "; " * build, moved, spying)

        # A copy that is installed on this machine would be found.
        installed = Sys.isapple() ? "libraag.0.dylib" : "libraag.so.0"
        depot = new_depot("another depot")
        if dlopen(installed; throw_error=false) === nothing && !isfile("/usr/local/lib/$installed")
            check(false, "Install Rust", add(), depot, no_rust)
        else
            check(true, "RAAG", add(), depot, no_rust)
        end

        release = joinpath(folder, "a release")
        naming = "ENV[\"RAAG_LIBRARY\"] = $(repr(release)); $build"
        check(false, "cannot find libraag", naming, depot, no_rust)
        @test !ispath(joinpath(depot, "prefs", "RAAG"))
        prebuilt = cp(built, joinpath(mkpath(joinpath(release, "lib")), installed))
        check(true, "Building", naming, depot, no_rust)
        commit("bindings/julia/news", "an update")
        check(true, "Building", "using Pkg; Pkg.update()", depot, spying)
        solves(depot, prebuilt)
        rm(prebuilt)
        check(false, "Delete the setting", "using RAAG", depot, no_rust)
    end
end
