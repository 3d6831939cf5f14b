# ---- The control of generated code ----
#
# Each procedure is a function whose first argument says how deep the host's stack is. One that is
# too deep pauses: it saves a frame and returns None, and so does each of its callers, except that a
# tail call saves nothing. The frames are then resumed one by one, from an empty stack.
#
# A frame is a tuple of a function, and of its arguments after the first. That one is a value, or
# for the innermost frame the depth. A continuation is a tuple of a frame and a continuation.
#
# A procedure value is a rib of its function, its arity, and the tag 1. The arity is twice the
# number of required arguments, plus 1 if it takes a list of the others.

# @@(feature (or arity-check rest-param))@@
MOST_DEPTH = 1000
# A module must leave the importer's limit alone, and share it.
MOST_DEPTH = 200  # @@(feature output/module)@@
sys.setrecursionlimit(max(sys.getrecursionlimit(), 5000))  # @@(feature (not output/module))@@

# The depth for a call that cannot tell how deep it is, which leaves it a little room.
DEEP = MOST_DEPTH - 50

# A call pauses beyond this depth, which is 0 when it is time to look at the memory.
limit = MOST_DEPTH

# The depth at which frames are resumed.
depth = 0

continuation: Any = ()

# The frames that are not yet in the continuation, innermost first.
saved: list[Any] = []
save = saved.append


# @@(feature (and python/memory-limit (or heap-size (not output/module)))
# The collector runs whenever the data has grown.
def on_collection(*_: object) -> None:
    global limit
    limit = 0


gc.callbacks.append(on_collection)
# )@@
# @@(feature python/memory-limit


def look_around() -> None:
    global limit
    limit = MOST_DEPTH
    check_memory(continuation)
# )@@
# @@(feature recursion


# How many more frames may be saved before all are counted.
frames_left = 1250000


def count_calls(frames: Any) -> int:
    count = 0
    while frames:
        count += 1
        frames = frames[1]
    return count
# )@@


# Resumes frames until `bottom` is next, and returns the last value.
def resume_down_to(bottom: Any) -> Any:
    global continuation
    global frames_left  # @@(feature (and recursion (not heap-size)))@@
    value: Any = None
    while True:
        if value is None:
            value = depth
            frames_left -= len(saved)  # @@(feature (and recursion (not heap-size)))@@
            while saved:
                continuation = (saved.pop(), continuation)
            # @@(feature python/memory-limit
            if not limit:
                look_around()
            # )@@
            # @@(feature (and recursion (not heap-size))
            if frames_left < 0:
                frames_left = max(check_depth(continuation, 1250000), 150000)
            # )@@
        if continuation is bottom:
            return value
        frame, continuation = continuation
        value = frame[0](value, *frame[1:])


# @@(feature (or uses/finish uses/deferring)
# Completes a call that has paused, for a caller that stays on the host's stack.
def finish(caller_depth: int) -> Any:
    global depth
    outer_depth = depth
    depth = min(caller_depth, DEEP)
    value = resume_down_to(continuation)
    depth = outer_depth
    return value
# )@@


# @@(feature uses/after
def after(value: Any, resume: Any, *values: Any) -> Any:
    return save((resume, *values)) if value is None else resume(value, *values)
# )@@


# @@(feature uses/jump
class Jump(BaseException):
    pass


# Calls a function that never returns, and so needs nothing that is on the stack.
def jump(callee: Any, *values: Any) -> NoReturn:
    raise Jump((lambda _: callee(*values),))
# )@@


# @@(feature python/faults
# Returns what `run` takes to make a call.
def call_of(procedure: Any, *arguments: Any) -> Any:
    return (procedure[0], *arguments)
# )@@


def run(frame: Any) -> Any:
    global continuation, depth
    base = 0
    # @@(feature python/procedures
    outer = continuation, depth
    base = DEEP if this_thread.runs > 1 else 0
    # )@@
    while True:
        continuation = ()
        depth = base
        saved[:] = [frame]
        try:
            value = resume_down_to(())
            return value  # @@(feature python/procedures)@@
            leave(0)  # @@(feature (not python/procedures))@@
        # @@(feature uses/jump
        except Jump as raised:
            frame = raised.args[0]
        # )@@
        finally:
            continuation = ()  # @@(feature (not python/procedures))@@
            continuation, depth = outer  # @@(feature python/procedures)@@
