"""
The one owner of a pointer from the library. It is passed to `ccall` whole, which keeps it alive
during the call.

A pointer is never copied: `deepcopy`, `Serialization` and precompilation all leave NULL in its
place. So whatever keeps a handle also keeps its definition, and opens it anew if it is closed.
"""
mutable struct Handle
    pointer::Ptr{Cvoid}
    free::Ptr{Cvoid}

    Handle() = new(C_NULL, C_NULL)
    Handle(pointer::Ptr{Cvoid}, free::Ptr{Cvoid}) = finalizer(close, new(pointer, free))
end

Base.isopen(handle::Handle) = handle.pointer != C_NULL

function Base.close(handle::Handle)
    pointer, handle.pointer = handle.pointer, C_NULL
    pointer == C_NULL || ccall(handle.free, Cvoid, (Ptr{Cvoid},), pointer)
    return nothing
end

Base.cconvert(::Type{Ptr{Cvoid}}, handle::Handle) = handle
Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.pointer
Base.deepcopy_internal(::Handle, ::IdDict) = Handle()

"Gives `f(handle)`, and frees the handle without waiting for the collector."
function closing(f, handle::Handle)
    try
        return f(handle)
    finally
        close(handle)
    end
end

const UNSEEN_BYTES = Threads.Atomic{Int}(0)

"""
Notes about how many bytes a new, lasting handle holds. The collector cannot see them, so a loop
that made large groups and little else would never start it.
"""
function note_unseen(bytes::Int)::Nothing
    if Threads.atomic_add!(UNSEEN_BYTES, bytes) > 2^26
        UNSEEN_BYTES[] = 0
        GC.gc(false)
    end
    return nothing
end
