# The C functions of include/raag.h, as Julia functions that return their answers or throw.

const BUFFER_TOO_SMALL = 1
const OUT_OF_MEMORY = 3
const INTERNAL_ERROR = 15
const INTERRUPTED = 20
const WORK_LIMIT = 100_000_000
const MAX_LENGTH = Int(typemax(Int32))

"`raag_piling_options_t`."
struct PilingOptions
    scale::Cdouble
    plus_colour::UInt32
    zero_colour::UInt32
    minus_colour::UInt32
    anti_aliasing::UInt32
end

# The kinds of parameter, besides a `Handle` and plain C types.
struct In{T} end      # (pointer, length): takes an array or a string
struct Out{T} end     # (pointer, capacity, length): takes a capacity (0 asks first), and gives a vector
struct Answer{T} end  # a pointer to one T: takes nothing, and gives the T
struct New{free} end  # a pointer to a new handle: takes nothing, and gives a Handle
struct Many{free} end # as Out, for new handles: gives a vector of Handles

const Word = In{Int32}
const Bytes = In{UInt8}
const Offsets = In{Csize_t}
const NewGroup = New{:raag_free}
const NewNames = New{:raag_names_free}
const NewPiling = New{:raag_piling_free}
const NewList = New{:raag_list_free}
const NewMap = New{:raag_map_free}
const NewSubgroup = New{:raag_subgroup_free}
const NewWarnings = New{:raag_warnings_free}
const Options = Ref{PilingOptions}

# test/header.jl compares these with the header.
const SIGNATURES = [
    :raag_new => (Csize_t, Ptr{Int32}, Csize_t, NewGroup),
    :raag_new_noncommuting => (Csize_t, Ptr{Int32}, Csize_t, NewGroup),
    :raag_new_from_relators => (Csize_t, Word, Offsets, NewGroup),
    :raag_direct_product => (Handle, Handle, NewGroup),
    :raag_with_orders => (Handle, In{Int32}, NewGroup),
    :raag_orders => (Handle, Out{Int32}),
    :raag_order => (Handle, Word, NewList),
    :raag_size => (Handle, NewList),
    :raag_group_equal => (Handle, Handle, Answer{Bool}),
    :raag_group_hash => (Handle, Answer{UInt64}),
    :raag_commutes => (Handle, Int32, Int32, Answer{Bool}),
    :raag_pair_counts => (Handle, Answer{UInt64}, Answer{UInt64}),
    :raag_commuting_pairs => (Handle, Out{Int32}),
    :raag_noncommuting_pairs => (Handle, Out{Int32}),
    :raag_list_sizes => (Handle, Answer{Csize_t}, Answer{Csize_t}),
    :raag_list_words => (Handle, Out{Int32}, Out{Csize_t}),
    :raag_list_bytes => (Handle, Out{UInt8}, Out{Csize_t}),
    :raag_conjugator_list => (Handle, Word, Word, NewList),
    :raag_is_conjugate => (Handle, Word, Word, Answer{Bool}, Ptr{Int32}, Csize_t, Ptr{Csize_t}),
    :raag_normal_form => (Handle, Word, Out{Int32}),
    :raag_product_of_normal_forms => (Handle, Word, Word, Out{Int32}),
    :raag_class_representative => (Handle, Word, Out{Int32}),
    :raag_root => (Handle, Word, Out{Int32}, Answer{Csize_t}),
    :raag_power_list => (Handle, Word, Int64, NewList),
    :raag_centraliser_list => (Handle, Word, NewList),
    :raag_logarithm => (Handle, Word, Word, Answer{Bool}, Answer{Int64}),
    :raag_simultaneous_conjugator => (Handle, Word, Offsets, Word, Offsets, NewList),
    :raag_common_centraliser => (Handle, Word, Offsets, NewList),
    :raag_map_new => (Handle, Handle, Word, Offsets, NewMap),
    :raag_map_images => (Handle, NewList),
    :raag_map_image => (Handle, Word, NewList),
    :raag_map_then => (Handle, Handle, NewMap),
    :raag_map_power => (Handle, Int64, NewMap),
    :raag_map_inner_conjugator => (Handle, NewList),
    :raag_map_inverse => (Handle, UInt64, NewMap),
    :raag_map_is_injective => (Handle, UInt64, Answer{Bool}),
    :raag_map_order => (Handle, UInt64, NewList),
    :raag_map_kind => (Handle, Answer{Int32}),
    :raag_map_store => (Handle, NewList),
    :raag_map_restore => (Handle, Handle, Word, Offsets, NewMap),
    :raag_automorphism_generators_with_limit => (Handle, UInt64, Many{:raag_map_free}),
    :raag_minimise => (Handle, Word, Offsets, Bool, UInt64, NewList, NewMap),
    :raag_automorphism_between => (Handle, Word, Offsets, Word, Offsets, Bool, UInt64, NewMap),
    :raag_is_primitive => (Handle, Word, Bool, UInt64, Answer{Bool}),
    :raag_map_twisted_conjugator => (Handle, Word, Word, NewList),
    :raag_subgroup_new => (Handle, Word, Offsets, UInt64, NewSubgroup),
    :raag_stabiliser => (Handle, Word, Offsets, NewSubgroup),
    :raag_subgroup_store => (Handle, NewList),
    :raag_subgroup_restore => (Handle, Word, Offsets, UInt64, NewSubgroup),
    :raag_subgroup_generators => (Handle, NewList),
    :raag_subgroup_contains => (Handle, Word, Answer{Bool}),
    :raag_subgroup_express => (Handle, Word, NewList),
    :raag_subgroup_index => (Handle, Answer{Csize_t}),
    :raag_subgroup_index_in => (Handle, Handle, Answer{Csize_t}),
    :raag_subgroup_cells => (Handle, Answer{Csize_t}, Answer{Csize_t}, Answer{Csize_t}),
    :raag_subgroup_equal => (Handle, Handle, Answer{Bool}),
    :raag_subgroup_hash => (Handle, Answer{UInt64}),
    :raag_is_subgroup_of => (Handle, Handle, Answer{Bool}),
    :raag_subgroup_intersection => (Handle, Handle, NewSubgroup),
    :raag_conjugator_within => (Handle, Word, Word, NewList),
    :raag_centraliser_within => (Handle, Word, NewList),
    :raag_conjugate_into => (Handle, Word, Offsets, NewList),
    :raag_subgroup_conjugator => (Handle, Handle, NewList),
    :raag_subgroup_conjugated => (Handle, Word, NewSubgroup),
    :raag_subgroup_normaliser => (Handle, NewSubgroup),
    :raag_subgroup_normal_closure => (Handle, NewSubgroup),
    :raag_subgroup_normal_closure_under => (Handle, Word, Offsets, NewSubgroup),
    :raag_subgroup_presentation => (Handle, NewList, NewList),
    :raag_subgroup_rewrite => (Handle, Word, NewList),
    :raag_draw_subgroup => (Handle, Int32, Bytes, Offsets, NewList),
    :raag_cyclic_permutation => (Word, Word, Answer{Bool}, Answer{Csize_t}),
    :raag_classify => (Handle, Word, Offsets, Csize_t, Out{Csize_t}, Out{Int32}, Out{Csize_t}),
    :raag_classes_new => (Handle, Csize_t, New{:raag_classes_free}),
    :raag_elements_new => (Handle, Csize_t, New{:raag_classes_free}),
    :raag_random_element => (Handle, Csize_t, UInt64, NewList),
    :raag_growth_series => (Handle, Out{UInt8}),
    :raag_cyclically_reduce => (Handle, Word, NewList),
    :raag_classes_next => (Handle, Out{Int32}, Answer{Csize_t}),
    :raag_growth => (Handle, Csize_t, Out{UInt8}),
    :raag_conjugacy_growth => (Handle, Csize_t, Out{UInt8}),
    :raag_partial_conjugacy_growth => (Handle, Csize_t, NewList),
    :raag_piling_new => (Handle, Word, NewPiling),
    :raag_piling_from_columns => (Handle, In{Int8}, Offsets, NewPiling),
    :raag_piling_normal_form => (Handle, Out{Int32}),
    :raag_piling_columns => (Handle, Out{Int8}, Out{Csize_t}),
    :raag_piling_support => (Handle, Out{Int32}),
    :raag_column_support => (In{Int8}, Offsets, Out{Int32}),
    :raag_piling_components => (Handle, Out{Int32}, Out{Csize_t}),
    :raag_piling_factors => (Handle, Many{:raag_piling_free}),
    :raag_piling_pyramidal_decomposition => (Handle, Int32, NewPiling, NewPiling),
    :raag_piling_pyramid_list => (Handle, Int32, NewList),
    :raag_piling_options_default => (Answer{PilingOptions},),
    :raag_draw_piling => (Handle, Int32, Options, Bytes, Offsets, NewList),
    :raag_draw_columns => (In{Int8}, Offsets, Int32, Options, Bytes, Offsets, NewList),
    :raag_draw_graph => (Handle, Int32, Int32, Bytes, Offsets, NewList),
    :raag_names_new => (Bytes, Offsets, NewNames),
    :raag_names_numbered => (Csize_t, NewNames),
    :raag_names_product => (Handle, Handle, NewNames),
    :raag_names_rank => (Handle, Answer{Csize_t}),
    :raag_names_list => (Handle, Out{UInt8}, Out{Csize_t}),
    :raag_parse_word_list => (Handle, Bytes, NewList),
    :raag_format_word => (Handle, Word, Out{UInt8}),
    :raag_format_latex => (Handle, Word, NewList),
    :raag_format_presentation => (Handle, Handle, NewList),
    :raag_read_presentation => (Bytes, NewGroup, NewNames, NewWarnings),
    :raag_read_graph => (Bytes, Int32, Bytes, Int32, NewGroup, NewNames, NewWarnings),
    :raag_read_graph_on => (Handle, Bytes, Int32, Bytes, Int32, NewGroup, NewWarnings),
    :raag_read_pairs_on => (Handle, Ptr{Int32}, Csize_t, Int32, NewGroup, NewWarnings),
    :raag_read_words => (Handle, Bytes, NewList, NewWarnings),
    :raag_read_map => (Handle, Handle, Bytes, NewList, NewWarnings),
    :raag_read_permutations => (Bytes, NewList, NewWarnings),
    :raag_groups_mix => (Handle, Handle, Handle, Handle, Answer{Bool}, Answer{Int32}),
    :raag_warnings_count => (Handle, Answer{Csize_t}),
    :raag_warning => (Handle, Csize_t, Answer{Int32}, Answer{Cptrdiff_t}, Out{UInt8}),
]

"The pieces of code that make up one of these functions."
Base.@kwdef struct Wrapper
    parameters::Vector{Any} = []
    setup::Vector{Any} = []
    c_types::Vector{Any} = []
    c_arguments::Vector{Any} = []
    regrow::Vector{Any} = []
    results::Vector{Any} = []
end

function add!(w::Wrapper, x::Symbol, T::Type)
    push!(w.parameters, T === Handle ? :($x::Handle) : x)
    push!(w.c_types, T === Handle ? Ptr{Cvoid} : T)
    push!(w.c_arguments, x)
end

function add!(w::Wrapper, x::Symbol, ::Type{In{T}}) where {T}
    push!(w.parameters, :($x::$(T === UInt8 ? Union{Vector{T},String} : Vector{T})))
    push!(w.c_types, Ptr{T}, Csize_t)
    push!(w.c_arguments, x, :(sizeof($x) ÷ $(sizeof(T))))
end

function add!(w::Wrapper, x::Symbol, ::Type{Out{T}}) where {T}
    guess, needed = Symbol(x, :_guess), Symbol(x, :_needed)
    push!(w.parameters, :($guess::Int))
    push!(w.setup, :($x = Vector{$T}(undef, $guess)), :($needed = Ref{Csize_t}(0)))
    push!(w.c_types, Ptr{T}, Csize_t, Ref{Csize_t})
    push!(w.c_arguments, x, :(length($x)), needed)
    push!(w.regrow, :($x = Vector{$T}(undef, $needed[])))
    push!(w.results, :(cut_to($x, $needed[] % Int)))
end

"The first items of a vector. They are copied if `resize!` would keep much spare memory."
cut_to(items::Vector, count::Int) = 8 * count >= 7 * length(items) ? resize!(items, count) : items[1:count]

function add!(w::Wrapper, x::Symbol, ::Type{Answer{T}}) where {T}
    push!(w.setup, :($x = Ref{$T}()))
    push!(w.c_types, Ref{T})
    push!(w.c_arguments, x)
    push!(w.results, T === Csize_t ? :($x[] % Int) : :($x[]))
end

function add!(w::Wrapper, x::Symbol, ::Type{New{free}}) where {free}
    add!(w, x, Answer{Ptr{Cvoid}})
    w.results[end] = :(Handle($x[], $(address_of(free))[]))
end

function add!(w::Wrapper, x::Symbol, ::Type{Many{free}}) where {free}
    add!(w, x, Out{Ptr{Cvoid}})
    w.results[end] = :(Handle.($(w.results[end]), $(address_of(free))[]))
end

function Wrapper(kinds::Tuple)
    w = Wrapper()
    for (i, kind) in enumerate(kinds)
        add!(w, Symbol(:x, i), kind)
    end
    return w
end

c_call(name::Symbol, w::Wrapper) = :(ccall($(address_of(name))[], Cint, ($(w.c_types...),), $(w.c_arguments...)))

const LAST_ERROR = address_of(:raag_last_error_from_one)

# The library's last error belongs to the thread, and a task may change threads wherever it yields.
# Nothing between the call and the copy can yield: all of it is `ccall`s to
# known functions. The collector is held off, as a finalizer could make a failing call of its own.
# Ctrl-C must be held back meanwhile, or it could leave the collector off.
function last_error()::String
    enabled = GC.enable(false)
    try
        return unsafe_string(ccall(LAST_ERROR[], Ptr{UInt8}, ()))
    finally
        GC.enable(enabled)
    end
end

@noinline function end_failed_call(status::Cint, stopped::Bool)
    message = last_error()
    end_call(stopped || status == INTERRUPTED)
    status == OUT_OF_MEMORY && throw(OutOfMemoryError())
    status == INTERNAL_ERROR && error(message)
    throw(ArgumentError(message))
end

for (name, kinds) in SIGNATURES
    w = Wrapper(kinds)
    call = c_call(name, w)
    @eval function $name($(w.parameters...))
        $(w.setup...)
        begin_call()
        status = $call
        if status == BUFFER_TOO_SMALL
            $(w.regrow...)
            status = $call
        end
        stopped = thread_state() == STOPPING  # a listing that was stopped may still succeed
        status == 0 || end_failed_call(status, stopped)
        answer = $(length(w.results) == 1 ? w.results[1] : Expr(:tuple, w.results...))
        end_call(stopped)
        return answer
    end
end

"A list of words, as one flat array and its offsets."
const FlatWords = Tuple{Vector{Int32},Vector{Csize_t}}

"The flat array and the offsets of a list, by `raag_list_words` or `raag_list_bytes`. Frees the list."
function take_list(copy, list::Handle)
    return closing(list) do list
        count, total = raag_list_sizes(list)
        copy(list, total, count + 1)
    end
end

take_words(list::Handle) = take_list(raag_list_words, list)
take_word(list::Handle)::Vector{Int32} = take_words(list)[1]
take_bytes(list::Handle)::Vector{UInt8} = take_list(raag_list_bytes, list)[1]
take_numbers(list::Handle)::Vector{BigInt} = decimals(take_bytes(list))

"Logs the warnings that end a call's answers, frees them, and gives the other answers."
function warned(answers::Tuple{Vararg{Handle}})::Tuple{Vararg{Handle}}
    closing(last(answers)) do warnings
        for i in 1:raag_warnings_count(warnings)
            number, byte, message = raag_warning(warnings, i - 1, 1024)
            @warn String(message) kind = Int(number) offset = byte < 0 ? nothing : Int(byte)
        end
    end
    return Base.front(answers)
end
