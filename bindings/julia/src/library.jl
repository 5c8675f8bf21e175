# Finding and opening libraag.

const LIBRARY_FILE = (Sys.iswindows() ? "raag." : "libraag.") * Libdl.dlext
const INSTALLED_FILE = Sys.isapple() ? "libraag.0.dylib" : Sys.iswindows() ? LIBRARY_FILE : "libraag.so.0"

"The checkout that holds the package now, if any. It may have moved since `@__FILE__` was compiled in."
function checkout_folder()::Union{String,Nothing}
    source = something(pathof(@__MODULE__), @__FILE__)
    isfile(source) || return nothing
    checkout = dirname(dirname(dirname(dirname(realpath(source)))))
    return isdir(joinpath(checkout, "raag-ffi")) ? checkout : nothing
end

"Where to look, in order. A bare file name is left to the system's loader."
function library_candidates()::Vector{String}
    chosen = get(ENV, "RAAG_LIBRARY", "")
    if !isempty(chosen)
        chosen = expanduser(chosen)
        isdir(chosen) || return [ispath(chosen) ? abspath(chosen) : chosen]
        return abspath.(chosen, [LIBRARY_FILE, INSTALLED_FILE])
    end

    candidates = String[]
    checkout = checkout_folder()
    if checkout !== nothing
        target = get(ENV, "CARGO_TARGET_DIR", "")
        push!(candidates, joinpath(checkout, isempty(target) ? "target" : target, "release", LIBRARY_FILE))
    end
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
    error(
        "RAAG cannot find libraag. Run `make` in raag's checkout, or `make install`, or set ",
        "RAAG_LIBRARY to the library's file or folder. Tried:\n  ", join(candidates, "\n  "),
    )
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
