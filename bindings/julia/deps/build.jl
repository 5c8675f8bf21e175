# Pkg runs this after adding the package, and for Pkg.build. It leaves a library that `using RAAG` will find, or fails.
push!(LOAD_PATH, "@stdlib")
using Libdl, LibGit2, Pkg

include(joinpath("..", "src", "library.jl"))

const RAAG_UUID = Base.UUID("662315c1-453f-4faa-ae65-ce8e0bd8b97e")

function find_cargo()::Union{String,Nothing}
    # An older Julia follows the link to rustup, which acts as cargo only under that name.
    Sys.which("cargo") === nothing || return "cargo"
    # A Julia that was started from an icon, or before Rust was installed, lacks rustup's folder on its path.
    home = get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo"))
    cargo = joinpath(home, "bin", Sys.iswindows() ? "cargo.exe" : "cargo")
    return isfile(cargo) ? cargo : nothing
end

"The commit that Pkg means by `revision`, or `nothing`. It keeps the branches that it fetches under remotes/cache."
function resolve(clone::GitRepo, revision::String)
    for prefix in ("remotes/cache/heads/", "remotes/origin/", "")
        try
            return LibGit2.GitHash(LibGit2.peel(LibGit2.GitCommit, LibGit2.GitObject(clone, prefix * revision)))
        catch fault
            fault isa LibGit2.GitError || rethrow()
        end
    end
    return nothing
end

function holds_package(tree::LibGit2.GitTree, package::Pkg.API.PackageInfo)::Bool
    try
        return string(LibGit2.GitHash(tree["bindings/julia"])) == string(package.tree_hash)
    catch fault
        fault isa KeyError || rethrow()
        return false
    end
end

"Pkg's clones, with that of `url` first: a fork may have the same Julia code and another library."
function clones(url::String)::Vector{GitRepo}
    folders = filter(isdir, joinpath.(DEPOT_PATH, "clones"))
    paths = [path for folder in folders for path in readdir(folder; join=true) if isfile(joinpath(path, "HEAD"))]
    return sort!(GitRepo.(paths); by=clone -> LibGit2.getconfig(clone, "remote.origin.url", "") != url)
end

"""
Writes the whole project into `folder`. Pkg installs only bindings/julia, and records that tree but no commit.
So this takes the newest commit of the tracked revision that has the same tree.
"""
function write_source(folder::String)
    package = Pkg.dependencies()[RAAG_UUID]
    for clone in (package.git_source === nothing ? GitRepo[] : clones(package.git_source))
        tip = resolve(clone, something(package.git_revision, "HEAD"))
        tip === nothing && continue
        history = LibGit2.GitRevWalker(clone)
        sort!(history; by=LibGit2.Consts.SORT_TOPOLOGICAL | LibGit2.Consts.SORT_TIME)
        LibGit2.push!(history, tip)
        for commit in history
            tree = LibGit2.peel(LibGit2.GitTree, LibGit2.GitCommit(clone, commit))
            holds_package(tree, package) || continue
            println("Compiling libraag from commit ", string(commit))
            GC.@preserve folder LibGit2.checkout_tree(clone, tree; options=LibGit2.CheckoutOptions(
                checkout_strategy=LibGit2.Consts.CHECKOUT_FORCE, target_directory=Base.unsafe_convert(Cstring, folder),
            ))
            return
        end
    end
    error(
        "RAAG cannot find its library's source among the depot's clones. ",
        "Run Pkg.add(url=…, subdir=\"bindings/julia\") again, and then Pkg.build(\"RAAG\").",
    )
end

function compile(cargo::String)
    checkout = checkout_folder()
    checkout === nothing || return run(Cmd(`$cargo build --release --locked -p raag-ffi`; dir=checkout))
    mktempdir() do source
        write_source(source)
        run(Cmd(`$cargo rustc --release --locked -p raag-ffi --crate-type cdylib --target-dir target`; dir=source))
        mv(joinpath(source, "target", "release", LIBRARY_FILE), built_library(); force=true)
    end
end

"Stores the setting. A library inside the depot moves with it."
function remember(chosen::String)
    depot = joinpath(abspath(first(DEPOT_PATH)), "")
    mkpath(dirname(setting_file(depot)))
    write(setting_file(depot), startswith(chosen, depot) ? relpath(chosen, depot) : chosen, "\n")
end

function build()
    chosen = expanduser(get(ENV, "RAAG_LIBRARY", ""))
    named = isabspath(chosen)
    if !named
        # Pkg runs this in a folder of its own, from which a relative path means nothing.
        delete!(ENV, "RAAG_LIBRARY")
        cargo = find_cargo()
        wanted = checkout_folder() !== nothing || remembered_library() === nothing
        wanted && cargo !== nothing && compile(cargo)
    end
    address_of(:raag_version)
    bind_functions(open_library())
    named && remember(normpath(chosen))
end

build()
