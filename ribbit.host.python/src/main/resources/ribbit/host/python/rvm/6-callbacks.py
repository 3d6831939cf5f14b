# @@(feature python/procedures (use foreign/callbacks foreign-values unknown-calls python/faults python/output)
# ---- Calls between Scheme and Python ----
#
# Each call of a procedure is a run of the machine, with a stack of its own. It ends with a value,
# or departs for a reason that the library gives; see "Callbacks" in docs/formats.md.

services: list[Any] = []
UNSPECIFIED, ENTER, RUN_BARE, WRAP, SIMPLIFY, GIVE_UP = range(6)

# A thread holds this while it runs Scheme. The program's own run lets go of it for each call of
# the host's code, which may wait for a callback on another thread.
machine_lock = threading.RLock()

# How many runs the current thread has under way, and how many callbacks the lock's holder.
this_thread = threading.local()
active_callbacks = 0


class SchemeError(Exception):
    scheme_irritants = NIL

    @property
    def irritants(self) -> Any:
        return from_scheme(self.scheme_irritants)


# A continuation's way through Python's frames, which `except Exception` must not stop.
class Escape(BaseException):
    pass


class Departure(BaseException):
    pass


def accept_services(items: Any) -> Any:
    services.extend(from_list(items))
    return items


def depart(reason: Any) -> NoReturn:
    raise Departure(*from_list(reason))


# Another module's exception has a sequel too, but for its own machine.
def cause_of(error: BaseException) -> Any:
    return isinstance(error, (SchemeError, Escape)) and getattr(error, "scheme_sequel", None) or as_object(error)


# An exception that only passes through Scheme stays itself.
def exception_for(sequel: Any, message: Any, irritant: Any, irritants: Any) -> BaseException:
    if type(irritant) is list and irritant[2] == OBJECT_TAG and isinstance(irritant[0], BaseException):
        return irritant[0]
    error: Any = (Escape if irritant is TRUE else SchemeError)(from_string(message))
    error.scheme_sequel, error.scheme_irritants = sequel, irritants
    result: BaseException = error
    return result


def run_to_end(call: Any) -> Any:
    runs = getattr(this_thread, "runs", 0)
    this_thread.runs = runs + 1
    try:
        while True:
            try:
                return run(call)
            except Fault as raised:
                call = raised.args[0]
            except MemoryError:
                call = call_of(fault_handler[0], 2, 0, 0)
            except (Exception, Escape) as error:
                call = fail_in_host(error)
    finally:
        this_thread.runs = runs


def run_call(procedure: Any, *arguments: Any) -> Any:
    global active_callbacks
    with machine_lock:
        active_callbacks += 1
        try:
            return run_to_end(call_of(procedure, *arguments))
        except Departure as departure:
            error = exception_for(*departure.args[1:])
        except BaseException:
            if procedure is services[ENTER]:
                run_call(services[GIVE_UP])
            raise
        finally:
            active_callbacks -= 1
            flush()
    raise error


# A run needs room on Python's stack to report that there is no more.
def check_room() -> None:
    try:
        sys._getframe(sys.getrecursionlimit() - 120)
    except ValueError:
        return
    raise RecursionError("callbacks are nested too deeply")


# A procedure keeps its function after its three fields, and so keeps its identity.
def from_procedure(procedure: Any) -> Any:
    if type(procedure) is not list or procedure[2] != 1:
        raise TypeError("expected a procedure")

    def scheme_procedure(*values: Any) -> Any:
        check_room()
        items = to_list([to_scheme(value) for value in values])
        is_nested = to_boolean(getattr(this_thread, "runs", 0))
        return from_scheme(run_call(services[ENTER], procedure, items, is_nested))

    if len(procedure) == 3:
        setattr(scheme_procedure, "scheme_origin", [scheme_procedure, procedure, services])
        scheme_procedure.__qualname__ = "procedure"
        procedure.append(scheme_procedure)
    return procedure[3]


def to_procedure(function: Any) -> Any:
    if not callable(function):
        raise TypeError("expected something callable")
    origin = getattr(function, "scheme_origin", None)
    if type(origin) is list and origin[0] is function and origin[2] is services:
        return origin[1]
    return run_call(services[WRAP], as_object(function)) + [function]


class Keywords(dict[str, Any]):
    pass


def call_host(function: Any, *values: Any) -> Any:
    flush()
    if values and type(values[-1]) is Keywords:
        # With ** in a call, the minifier could rename nothing.
        function = functools.partial(function)
        function.keywords.update(values[-1])
        values = values[:-1]
    return without_lock(function)(*values)


def without_lock(function: Any) -> Any:
    def call(*values: Any) -> Any:
        if active_callbacks:
            return function(*values)
        machine_lock.release()
        try:
            return function(*values)
        finally:
            machine_lock.acquire()

    return call


def unlock_foreign() -> None:
    for index, is_foreign in enumerate(foreign):
        if is_foreign:
            primitives[index] = without_lock(primitives[index])


# What Python has printed comes before what Scheme prints next.
def flush_host() -> None:
    try:
        sys.stdout.flush()
        # @@(feature output/module
        if pending_handle == 1 and sys.stdout is not sys.__stdout__:
            sys.stdout.write(pending.decode(errors="replace"))
            pending.clear()
        # )@@
    except (AttributeError, OSError, ValueError):
        pass  # There is no such stream, or it is closed.


# Reports, as the program would, what a callback has raised to the top of its thread.
def report_uncaught(details: Any) -> None:
    def fail() -> NoReturn:
        raise details.exc_value

    if details.exc_type is not SystemExit:
        run_call(services[RUN_BARE], to_procedure(fail))
# )@@
