# `ccall` trusts the types that it is given, so compare them with the header.
const HEADER = read(joinpath(CHECKOUT, "include", "raag.h"), String)
const C_TYPES = Dict(
    "size_t" => Csize_t, "int32_t" => Int32, "int64_t" => Int64, "uint64_t" => UInt64, "int8_t" => Int8,
    "uint8_t" => UInt8, "uint32_t" => UInt32, "char" => UInt8, "bool" => Bool, "double" => Cdouble,
    "raag_piling_options_t" => RAAG.PilingOptions,
    "raag_t" => Cvoid, "raag_piling_t" => Cvoid, "raag_names_t" => Cvoid, "raag_classes_t" => Cvoid,
    "raag_list_t" => Cvoid, "raag_map_t" => Cvoid, "raag_subgroup_t" => Cvoid, "raag_warnings_t" => Cvoid,
    "ptrdiff_t" => Cptrdiff_t,
)

function declared_type(declaration)
    name, stars = match(r"(\w+) (\**)\w+$", strip(declaration)).captures
    return foldl((T, _) -> Ptr{T}, stars; init=C_TYPES[name])
end

@testset "$name" for (name, kinds) in RAAG.SIGNATURES
    parameters = match(Regex("raag_status_t $(name)\\(([^)]*)\\)"), HEADER)[1]
    passed = [T <: Ref ? Ptr{eltype(T)} : T for T in RAAG.Wrapper(kinds).c_types]
    @test passed == declared_type.(split(parameters, ','))
    for kind in filter(kind -> kind <: RAAG.New, kinds)
        freed = match(Regex("void $(kind.parameters[1])\\((\\w+) \\*"), HEADER)[1]
        @test occursin("$freed **", parameters)
    end
end

@testset "constants and options" begin
    for name in (:BUFFER_TOO_SMALL, :OUT_OF_MEMORY, :INTERNAL_ERROR, :MAX_LENGTH)
        @test occursin(Regex("RAAG_$name (= )?$(getfield(RAAG, name))\\b"), HEADER)
    end
    body = match(r"typedef struct \{([^}]*)\} raag_piling_options_t", HEADER)[1]
    fields = [(Symbol(m[2]), C_TYPES[m[1]]) for m in eachmatch(r"^  (\w+) (\w+);"m, body)]
    @test fields == collect(zip(fieldnames(RAAG.PilingOptions), fieldtypes(RAAG.PilingOptions)))
    version(path) = match(r"^version = (.*)$"m, read(path, String))[1]
    @test version(joinpath(PACKAGE, "Project.toml")) == version(joinpath(CHECKOUT, "Cargo.toml"))
end
