# Ctrl-C during a call.
#
# Julia throws `InterruptException` from whichever safepoint its main thread reaches next, and a callback
# has safepoints of its own. A throw from one of those would jump over the library's frames. So each call
# runs with Ctrl-C held back, as in `disable_sigint`. The library's check lets it through for an instant,
# inside a `try`, and the call throws it again once the library has returned.

const UNCHECKED, RUNNING, STOPPING = 0x00, 0x01, 0x02

# A state for each system thread, since the library keeps a check for each. A task never changes threads
# between `begin_call` and `end_call`, as nothing there yields. Any thread past these runs with no check.
const THREAD_STATES = fill(UNCHECKED, 4096)

const SET_CHECK = address_of(:raag_set_interrupt_check)

"The library's check. It is also where a long call lets another thread's garbage collection start."
function should_stop(::Ptr{Cvoid})::Bool
    try
        GC.safepoint()
        reenable_sigint(() -> nothing)  # lets nothing through inside the user's own `disable_sigint`
    catch
        THREAD_STATES[Threads.threadid()] = STOPPING
    end
    return thread_state() == STOPPING
end

@inline thread_state()::UInt8 = get(THREAD_STATES, Threads.threadid(), RUNNING)

@noinline function prepare_thread()::Nothing
    check = @cfunction(should_stop, Bool, (Ptr{Cvoid},))
    ccall(SET_CHECK[], Cint, (Ptr{Cvoid}, Ptr{Cvoid}), check, C_NULL) == 0 || throw(OutOfMemoryError())
    THREAD_STATES[Threads.threadid()] = RUNNING
    return nothing
end

"Holds Ctrl-C back until `end_call`, or until an exception leaves the caller."
@inline function begin_call()::Nothing
    Base.sigatomic_begin()
    thread_state() == RUNNING || prepare_thread()
    return nothing
end

"Throws any Ctrl-C since `begin_call`. By now each pointer from the call must have its `Handle`."
@inline function end_call(stopped::Bool)::Nothing
    Base.sigatomic_end()
    stopped && throw(InterruptException())
    return nothing
end
