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
    call = [0, fault_handler, 0]
    call = [3, 3, call]  # @@(feature arity-check)@@
    raise Fault([3, kind, [3, value, [3, count, call]]])
# )@@
