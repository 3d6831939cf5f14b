# ---- Errors ----


# @@(feature python/stop (use python/output)
# Ends the program with a message, as the checked library would.
def stop(message: str) -> None:
    message = "error: " + message  # @@(feature checked)@@
    for byte in (message + "\n").encode():
        write_byte(byte, 2)
    leave(70)
# )@@


# @@(feature python/faults
fault_handler = [FALSE]


class Fault(Exception):
    pass


# Drops the stack, and goes on with a call of the library's handler.
def fault(kind: int, value: Any = 0, count: int = 0) -> None:
    if fault_handler[0] is FALSE:
        stop("out of memory")
    raise Fault(call_of(fault_handler[0], kind, value, count))
# )@@


# @@(feature (and checked (or foreign foreign-values)) (use python/host-faults python/stop python/to-list)
# Returns the call that reports what the host's own code has raised.
def fail_in_host(error: BaseException) -> Any:
    message = type(error).__name__ + ": " * bool(str(error)) + str(error)
    # @@(feature python/faults
    name = message.encode(errors="replace")
    cause: Any = 0
    cause = cause_of(error)  # @@(feature python/procedures)@@
    if fault_handler[0] is not FALSE:
        return call_of(fault_handler[0], 5, [FALSE, [to_list(name), len(name), 3], 2], cause)
    # )@@
    stop(message)
# )@@
