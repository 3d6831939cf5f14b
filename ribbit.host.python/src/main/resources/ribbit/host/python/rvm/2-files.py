# ---- Input, output and exit. A handle is a file descriptor ----

# There is one buffer, so output to several files stays in order.
pending = bytearray()
pending_handle = 1


# @@(feature (or python/input python/output python/files ##failure-reason) (use python/stop)
# Why the latest operation to fail did so.
reason = ""


# Reports that a handle could not be read, written or closed.
def fail_to(action: str, kind: int, handle: int, error: OSError) -> None:
    global reason
    reason = str(error.strerror)
    fault(kind, handle)  # @@(feature (and checked python/faults))@@
    message = "cannot " + action
    # @@(feature checked
    message = action + ": " + message
    message += {3: " to standard output", 6: " from standard input"}.get(kind, "")
    # )@@
    stop(message + ": " + reason)
# )@@


def flush() -> Any:
    # @@(feature python/output
    # @@(feature python/procedures
    if pending:
        flush_host()
    # )@@
    while pending:
        try:
            del pending[: os.write(pending_handle, pending)]
        except BlockingIOError:
            select.select([], [pending_handle], [])
        except OSError as error:
            pending.clear()
            if pending_handle != 2:
                fail_to("write", 3, pending_handle, error)
    # )@@
    return FALSE


# @@(feature python/output
def write_byte(byte: int, handle: int) -> int:
    global pending_handle
    if handle != pending_handle or len(pending) > 16383:
        flush()
    pending_handle = handle
    pending.append(byte & 255)
    flush()  # @@(feature (not buffered-io))@@
    return byte
# )@@
# @@(feature ##write-ascii-fd


# The first byte of each run goes through write_byte, which decides when to flush, and the others
# join it as far as the buffer has room. Runs are short, so that stopping early wastes little.
def write_ascii(sequence: Any, index: int, handle: int) -> int:
    codes, end, _ = sequence
    while index < end and codes[index] < 128:
        write_byte(codes[index], handle)
        index += 1
        # @@(feature buffered-io
        others = codes[index:min(end, index + 256, index + 16384 - len(pending))]
        if others and max(others) > 127:
            del others[[code > 127 for code in others].index(True):]
        pending.extend(others)
        index += len(others)
        # )@@
    return index
# )@@


# Leaves the heap to the operating system, which frees it at once.
def leave(status: int) -> NoReturn:
    flush()
    flush_host()  # @@(feature python/procedures)@@
    raise SystemExit(status)  # @@(feature (or location/end output/module))@@
    os._exit(status)


# For each handle, the bytes that have not been taken yet, last first.
unread: dict[int, list[int]] = {}  # @@(feature (or python/input python/files))@@


# @@(feature python/input
def read_byte(handle: int, at_end: Any) -> Any:
    while not unread.get(handle):
        flush()
        try:
            unread[handle] = list(os.read(handle, 8192)[::-1])
        except BlockingIOError:
            select.select([handle], [], [])
            continue
        except OSError as error:
            fail_to("read", 6, handle, error)
        if not unread[handle]:
            return at_end
    return unread[handle].pop()
# )@@
# @@(feature ##read-run (use python/to-list)


def read_run(table: Any, handle: int) -> Any:
    run = []
    waiting = unread.get(handle)
    while waiting and table[0][waiting[-1]] is not FALSE:
        run.append(table[0][waiting.pop()])
    return to_list(run)
# )@@
# @@(feature ##read-ascii-fd


def read_ascii(sequence: Any, index: int, handle: int) -> int:
    codes, end, _ = sequence
    waiting = unread.get(handle)
    while waiting and index < end and 31 < waiting[-1] < 127:
        codes[index] = waiting.pop()
        index += 1
    return index
# )@@


# @@(feature ##char-ready-fd?
def is_ready(handle: int) -> Any:
    flush()
    try:
        return TRUE if unread.get(handle) or select.select([handle], [], [], 0)[0] else FALSE
    except (OSError, ValueError):
        return TRUE  # The read will say what is wrong, if anything is.
# )@@


# @@(feature python/files (use python/from-list)
# Applies an operation to the file that a byte string names. Gives #f if it fails.
def on_file(name: Any, operation: Callable[[bytes], Any]) -> Any:
    global reason
    flush()
    try:
        return operation(bytes(from_list(name[0])))
    except (OSError, ValueError) as error:
        reason = os.strerror(getattr(error, "errno", 22))
        return FALSE


def open_path(path: bytes, flags: int) -> int:
    handle = os.open(path, flags | getattr(os, "O_BINARY", 0), 0o666)
    # @@(feature (not optimize/smallest)
    # A file must not take the place of a standard descriptor that is closed.
    standard = []
    while handle < 3:
        standard.append(handle)
        handle = os.dup(handle)
    for each in standard:
        os.close(each)
    # )@@
    # @@(feature checked
    if os.path.isdir(handle):
        os.close(handle)
        raise OSError(21, "Is a directory")
    # )@@
    return handle


def open_file(name: Any, flags: int) -> Any:
    return on_file(name, lambda path: open_path(path, flags))


def close_file(handle: int) -> Any:
    flush()
    unread[handle] = []
    try:
        os.close(handle)
    except OSError as error:
        fail_to("close", 7, handle, error)
    return FALSE
# )@@
