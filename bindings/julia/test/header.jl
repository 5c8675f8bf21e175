# `ccall` trusts the types that it is given, so compare them with the header.
const HEADER = read(joinpath(CHECKOUT, "include", "raag.h"), String)
const C_TYPES = Dict(
    "size_t" => Csize_t, "int32_t" => Int32, "int64_t" => Int64, "uint64_t" => UInt64, "int8_t" => Int8,
    "uint8_t" => UInt8, "uint32_t" => UInt32, "char" => UInt8, "bool" => Bool, "double" => Cdouble,
    "raag_piling_options_t" => RAAG.PilingOptions,
    "raag_t" => Cvoid, "raag_piling_t" => Cvoid, "raag_names_t" => Cvoid, "raag_classes_t" => Cvoid,
    "raag_list_t" => Cvoid, "raag_map_t" => Cvoid, "raag_subgroup_t" => Cvoid, "raag_warnings_t" => Cvoid,
    "ptrdiff_t" => Cptrdiff_t, "raag_status_t" => Cint, "void" => Cvoid,
)

"The Julia type for a C type such as `const char *`."
function julia_type(c_type)
    name, stars = match(r"(\w+) ?(\**)$", c_type).captures
    return foldl((T, _) -> Ptr{T}, stars; init=C_TYPES[name])
end

"The C types of a function's result and of its parameters, as the header writes them."
function declared(name)
    result, parameters = match(Regex("^(\\w[\\w ]* \\**)$(name)\\(([^;]*)\\);", "m"), HEADER).captures
    parameters = replace(parameters, r"\w+ \(\*(\w+)\)\([^)]*\)" => s"void *\1")  # a pointer to a function
    types = parameters == "void" ? [] : [strip(replace(p, r"\w+$" => "")) for p in split(parameters, ',')]
    return strip(result), types
end

"Whether the expression of a `ccall` has the types that the header gives the function `name`."
function call_agrees(name, call::Expr)
    result, types = Core.eval(RAAG, call.args[3]), Core.eval(RAAG, call.args[4])
    passed = [T <: Ref ? Ptr{eltype(T)} : T for T in types]
    c_result, c_types = declared(name)
    return result == julia_type(c_result) && passed == julia_type.(c_types)
end

"Whether a kind of parameter suits the C type at which it starts. Julia's types do not show all of that."
suits(::Union{Type{RAAG.New{free}},Type{RAAG.Many{free}}}, c_type) where {free} = c_type == only(declared(free)[2]) * "*"
suits(::Type{<:RAAG.In}, c_type) = startswith(c_type, "const ")
suits(::Type{<:Union{RAAG.Out,RAAG.Answer}}, c_type) = !startswith(c_type, "const ")
suits(::Type, c_type) = true

function signature_agrees(name, kinds::Tuple)
    call_agrees(name, RAAG.c_call(name, RAAG.Wrapper(kinds))) || return false
    start(i) = length(RAAG.Wrapper(kinds[1:i-1]).c_types) + 1
    return all(i -> suits(kinds[i], declared(name)[2][start(i)]), eachindex(kinds))
end

"Each `ccall` and `@ccall` in an expression."
ccalls(x) = []
function ccalls(x::Expr)
    is_ccall = x.head in (:call, :macrocall) && x.args[1] in (:ccall, Symbol("@ccall"))
    return is_ccall ? [x] : mapreduce(ccalls, vcat, x.args; init=[])
end

@testset "$name" for (name, kinds) in RAAG.SIGNATURES
    @test signature_agrees(name, kinds)
end

@testset "no call escapes the comparison" begin
    sources = [read(joinpath(folder, file), String) for (folder, _, all) in walkdir(joinpath(PACKAGE, "src")) for file in all]
    calls = ccalls(Meta.parse("begin\n$(join(sources, '\n'))\nend"))
    call_to(address) = only(filter(call -> call.args[2] == address, calls))
    # These three are written out, and the fourth is the pattern of SIGNATURES.
    free = call_to(:(handle.free))
    others = Dict(:raag_last_error_from_one => call_to(:(LAST_ERROR[])), :raag_set_interrupt_check => call_to(:(SET_CHECK[])))
    @test length(calls) == 4
    @testset "$name" for name in setdiff(keys(RAAG.ADDRESSES), first.(RAAG.SIGNATURES))
        @test call_agrees(name, get(others, name, free))
    end
    @test occursin("raag_set_interrupt_check(bool (*check)(void *data),", HEADER)
end

@testset "a wrong signature is noticed" begin
    Handle, Answer = RAAG.Handle, RAAG.Answer
    @test !signature_agrees(:raag_map_order, (Handle, Int32, RAAG.NewList))
    @test !signature_agrees(:raag_map_order, (Handle, RAAG.NewList))
    @test !signature_agrees(:raag_map_order, (Handle, UInt64, RAAG.NewMap))
    @test !signature_agrees(:raag_map_is_injective, (Handle, UInt64, Answer{Int32}))
    @test !signature_agrees(:raag_map_image, (Handle, Answer{Int32}, Csize_t, RAAG.NewList))
    @test !signature_agrees(:raag_read_presentation, (RAAG.Bytes, RAAG.NewNames, RAAG.NewGroup, RAAG.NewWarnings))
    @test !call_agrees(:raag_free, :(ccall(free, Cint, (Ptr{Cvoid},), pointer)))
    @test !call_agrees(:raag_last_error, :(ccall(last_error, Ptr{UInt8}, (Cint,), 0)))
end

@testset "constants and options" begin
    for name in (:BUFFER_TOO_SMALL, :OUT_OF_MEMORY, :INTERNAL_ERROR, :INTERRUPTED, :MAX_LENGTH)
        @test occursin(Regex("RAAG_$name (= )?$(getfield(RAAG, name))\\b"), HEADER)
    end
    body = match(r"typedef struct \{([^}]*)\} raag_piling_options_t", HEADER)[1]
    fields = [(Symbol(m[2]), C_TYPES[m[1]]) for m in eachmatch(r"^  (\w+) (\w+);"m, body)]
    @test fields == collect(zip(fieldnames(RAAG.PilingOptions), fieldtypes(RAAG.PilingOptions)))
    version(path) = match(r"^version = (.*)$"m, read(path, String))[1]
    @test version(joinpath(PACKAGE, "Project.toml")) == version(joinpath(CHECKOUT, "Cargo.toml"))
end
