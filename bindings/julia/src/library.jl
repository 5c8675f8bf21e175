# Finding and opening libraag. deps/build.jl reads this file too.

const LIBRARY_FILE = (Sys.iswindows() ? "raag." : "libraag.") * Libdl.dlext
const INSTALLED_FILE = Sys.isapple() ? "libraag.0.dylib" : Sys.iswindows() ? LIBRARY_FILE : "libraag.so.0"

"The package's folder now. It may have moved since `@__FILE__` was compiled in."
function package_folder()::String
    source = something(pathof(@__MODULE__), @__FILE__)
    return dirname(dirname(isfile(source) ? realpath(source) : source))
end

"The checkout that holds the package, if any."
function checkout_folder()::Union{String,Nothing}
    checkout = dirname(dirname(package_folder()))
    return isdir(joinpath(checkout, "raag-ffi")) ? checkout : nothing
end

"Where `Pkg.build` puts the library when there is no checkout."
built_library()::String = joinpath(package_folder(), "deps", LIBRARY_FILE)

"The file in which `Pkg.build` remembers RAAG_LIBRARY. It lies outside the package, so it outlasts an update."
setting_file(depot::String)::String = abspath(depot, "prefs", "RAAG")

"The library that the setting names, if any. A relative path starts from the depot."
function remembered_library()::Union{String,Nothing}
    for depot in DEPOT_PATH
        isfile(setting_file(depot)) && return abspath(depot, readline(setting_file(depot)))
    end
    return nothing
end

"The files that a user may mean by a library, its folder, or the folder of a release."
function files_meant_by(chosen::String)::Vector{String}
    isdir(chosen) || return [ispath(chosen) ? abspath(chosen) : chosen]
    in_release = joinpath(Sys.iswindows() ? "bin" : "lib", INSTALLED_FILE)
    return abspath.(chosen, [LIBRARY_FILE, INSTALLED_FILE, in_release])
end

"Where to look, in order. A bare file name is left to the system's loader."
function library_candidates()::Vector{String}
    chosen = get(ENV, "RAAG_LIBRARY", "")
    isempty(chosen) || return files_meant_by(expanduser(chosen))

    candidates = String[]
    checkout = checkout_folder()
    if checkout !== nothing
        target = get(ENV, "CARGO_TARGET_DIR", "")
        push!(candidates, joinpath(checkout, isempty(target) ? "target" : target, "release", LIBRARY_FILE))
    end
    remembered = remembered_library()
    remembered === nothing || return [candidates; files_meant_by(remembered)]
    checkout === nothing && push!(candidates, built_library())
    push!(candidates, INSTALLED_FILE)
    prefixes = [joinpath(homedir(), ".local"), "/usr/local"]
    command = Sys.which("raag")
    command === nothing || pushfirst!(prefixes, dirname(dirname(realpath(command))))
    append!(candidates, joinpath(prefix, lib, INSTALLED_FILE) for prefix in prefixes for lib in ("lib", "lib64"))
    return unique(candidates)
end

function open_library()::Ptr{Cvoid}
    candidates = library_candidates()
    for path in candidates
        # A file that is there but does not open is reported, rather than passed over for another.
        library = Libdl.dlopen(path; throw_error=isabspath(path) && isfile(path))
        library === nothing || return library
    end
    error("RAAG cannot find libraag. ", advice(), "\nTried:\n  ", join(candidates, "\n  "))
end

"What to do when there is no library."
function advice()::String
    naming = "name a prebuilt library by its full path:\n" *
        "  ENV[\"RAAG_LIBRARY\"] = \"/path/to/raag-VERSION-TARGET\"; using Pkg; Pkg.build(\"RAAG\")"
    isempty(get(ENV, "RAAG_LIBRARY", "")) || return "Unset RAAG_LIBRARY, or $naming"
    checkout_folder() === nothing || return "Run `make` in raag's checkout, or $naming"
    settings = filter(isfile, setting_file.(DEPOT_PATH))
    isempty(settings) || return "Delete the setting $(first(settings)) and run Pkg.build(\"RAAG\"), or $naming"
    return "Install Rust from https://rustup.rs and run Pkg.build(\"RAAG\"), or $naming"
end

# Each C function's address. Addresses differ between processes, so `__init__` fills them in.
const ADDRESSES = Dict{Symbol,Base.RefValue{Ptr{Cvoid}}}()

"The place where the C function `name` will have its address. Only for use while loading."
address_of(name::Symbol) = get!(() -> Ref(C_NULL), ADDRESSES, name)

function bind_functions(library::Ptr{Cvoid})::Nothing
    for (name, address) in ADDRESSES
        found = Libdl.dlsym(library, name; throw_error=false)
        found === nothing && error("$(Libdl.dlpath(library)) lacks $name: it is too old, or not libraag")
        address[] = found
    end
end
