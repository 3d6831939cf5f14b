# The Ribbit virtual machine in Python. As it stands, it prints a greeting.
#
# An integer is an int, and a rib is a list of three. Nothing here recurses, and CPython frees long
# chains of lists without recursing too. Ribs are compared with `is`, since == would look inside.
#
# Where two features exclude each other, the code of one overrides the other's, so that the file
# also runs with both in it.

from __future__ import annotations

import sys  # @@(feature (or ##command-line python/memory-limit (not compression/pack)))@@

# @@(feature (not compression/pack)
# The script's folder goes last, or a file there, even this one, could pass for a standard module.
if sys.path:
    sys.path += [sys.path.pop(0)]
# )@@

import base64  # @@(feature (not (or encoding/text compression/pack)))@@
import gc
import os
import select  # @@(feature (or python/input python/output))@@
import signal
from typing import Any, Callable, NoReturn

# @@(feature well-behaved)@@
# @@(location import)@@

# Every field of these is 5, which makes FALSE the halt instruction too.
FALSE: Any = [5, 5, 5]
TRUE: Any = [5, 5, 5]
NIL: Any = [5, 5, 5]


# @@(feature python/from-list
def from_list(items: Any) -> list[Any]:
    result = []
    while items is not NIL:
        item, items, _ = items
        result.append(item)
    return result
# )@@


# @@(feature python/to-list
def to_list(items: Any, result: Any = NIL) -> Any:
    for item in reversed(items):
        result = [item, result, 0]
    return result
# )@@


# ---- Decoding ----

# @@(feature compression/pack
ribn: Any = b"INFLATED"  # @@(replace "b\"INFLATED\"" "RIBN")@@
# )@@
# @@(feature (not (or encoding/text compression/pack))
ribn = base64.b64decode("BASE64==")  # @@(replace BASE64== (encode-as-base64))@@
# )@@
# @@(feature (and encoding/text (not compression/pack))
# @@(replace "';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv8y" (encode 92)
ribn = b"';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv8y"
# )@@
# )@@
stream = iter(ribn)

# @@(feature compression/lzss/2b
# @@(replace 186 compression/lzss/2b/ribn-base
# @@(replace 13 compression/lzss/2b/size-base
ribn = []
for byte in stream:
    if byte < 186:
        ribn.append(byte)
    else:
        distance, size = divmod((byte - 186) * 256 + next(stream), 13)
        for _ in range(size + 3):
            ribn.append(ribn[-distance])
stream = iter(ribn)
# )@@
# )@@
# )@@


def read_code() -> int:
    code: int = next(stream)
    code = 57 if code < 35 else code - 35  # @@(feature encoding/text)@@
    return code


# @@(replace 46 encoding/half-ribn-base
def read_number(number: int) -> int:
    while True:
        code = read_code()
        number = number * 46 + code % 46
        if code < 46:
            return number
# )@@


# @@(feature encoding/incremental
# The indexes of the symbols that the arguments 0 and 1 give next.
# @@(replace 100 encoding/incremental/first-lone
# @@(replace 4 encoding/incremental/first-shared
cursors = [100, 4]
# )@@
# )@@
# )@@


def read_symbols() -> list[Any]:
    symbols: list[Any] = []
    # @@(feature (not encoding/incremental)
    symbols = [[FALSE, [NIL, 0, 3], 2] for _ in range(read_number(0))]
    # )@@
    byte = 0
    while byte != 59:  # The names are separated by commas (44) and end with a semicolon.
        name = [NIL, 0, 3]
        while (byte := next(stream)) not in (44, 59):
            name = [[byte, name[0], 0], name[1] + 1, 3]
        symbols.append([FALSE, name, 2])
    table = NIL
    for symbol in symbols:
        table = [symbol, table, 0]
    symbols.reverse()
    # @@(feature encoding/incremental
    values = [FALSE, TRUE, NIL] + [[index, table, 1] for index in range(cursors[1] - 3)]
    # )@@
    values = [[0, table, 1], FALSE, TRUE, NIL]  # @@(feature (not encoding/incremental))@@
    for symbol, value in zip(symbols, values):
        symbol[0] = value
    return symbols


# Bit 0 of a range's number means long, and bit 1 a symbol or SHARE. The rest is the operation:
# 0 jump, 1 call, 2 set, 3 get, 4 const, 5 procedure, 6 if.
def read_program() -> Any:
    symbols = read_symbols()
    # @@(feature encoding/optimal
    sizes = [0]  # @@(replace [0] (list->host encoding/optimal/start "[" "," "]"))@@
    # )@@
    # @@(feature encoding/original
    sizes = [20, 1, 2, 30, 1, 2, 1, 2, 10, 1, 2, 11, 1, 2, 4, 1, 1]
    # )@@
    stack: list[Any] = []
    while True:
        operand: Any = read_code()
        kind = 0
        while operand >= sizes[kind]:
            operand -= sizes[kind]
            kind += 1
        # @@(feature encoding/original
        kind = [2, 1, 3, 6, 5, 7, 9, 11, 12, 13, 15, 16, 17, 19, 20, 21, 24][kind]
        # )@@
        if kind & 1:
            operand = read_number(operand)
        operation = kind >> 2
        # @@(feature encoding/optimal
        if kind >> 1 == 11:
            stack.append(stack[-1])
            for _ in range(operand):
                stack[-1] = stack[-1][2]
            continue
        # )@@
        if kind & 2:
            # @@(feature encoding/incremental
            index = operand - 2
            if index < 0:
                index = cursors[operand]
                cursors[operand] += 1
            # )@@
            index = operand  # @@(feature (not encoding/incremental))@@
            operand = symbols[index]
        if operation > 4:
            code = stack.pop()
            if not stack:
                return code
            operation -= 1
            head = [operand >> 1, operand & 1, code]  # @@(feature known-no-arity)@@
            head = [operand, 0, code]  # @@(feature (not known-no-arity))@@
            operand = code if operation > 4 else [head, 0, 1]
        stack.append([operation - 1, operand, stack.pop()] if operation else [0, operand, 0])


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
    raise SystemExit(status)  # @@(feature location/end)@@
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


# @@(feature (or checked heap-size) (use python/memory-limit python/stop)
memory_limit = 1 << 30
# @@(feature heap-size
memory_limit = 1073741824  # @@(replace 1073741824 heap-size)@@
# )@@
baseline = sys.getallocatedblocks()
last_overflow = 0


# Python counts blocks of memory, whatever their size, so large arrays keep a count of their own.
class LargeArray(list[Any]):
    elements = 0

    def __del__(self) -> None:
        LargeArray.elements -= len(self)


def memory_used() -> int:
    return 48 * (sys.getallocatedblocks() - baseline) + 8 * LargeArray.elements


def out_of_memory() -> None:
    fault(2)  # @@(feature python/faults)@@
    stop("out of memory")


# A program that carries on after a fault may still hold its data, and faults again only if it
# takes more.
def check_memory() -> None:
    global last_overflow
    if memory_used() < memory_limit:
        last_overflow = 0
    elif memory_used() > last_overflow + (1 << 20):
        gc.collect()
        if memory_used() > max(memory_limit * 7 // 8, last_overflow + (1 << 20)):
            last_overflow = memory_used()
            out_of_memory()
# )@@


# ---- Primitives ----
#
# A primitive is a lambda, or the name of a function, that returns a value. Three kinds of tuple ask
# for what only the interpreter can do: () defers to the procedure that the library has given the
# primitive, (code,) makes a closure, and (procedure, arguments) makes a call.


# @@(feature python/store
def store(items: Any, index: int, value: Any) -> Any:
    items[index] = value
    return value
# )@@


# @@(feature python/quotient
def quotient(a: int, b: int) -> int:
    return a // b if (a < 0) == (b < 0) else -(-a // b)
# )@@


# @@(feature ##integer->codes (use python/to-list)
# Splits in halves, which is quicker than taking a digit at a time. str has a limit on its digits.
def digits(natural: int, radix: int) -> bytes:
    if natural < radix:
        return bytes([natural + (48 if natural < 10 else 87)])
    width = max(1, natural.bit_length() // radix.bit_length() // 2)
    high, low = divmod(natural, radix**width)
    return digits(high, radix) + digits(low, radix).rjust(width, b"0")
# )@@


# @@(feature ##length
# The mark moves up whenever the count has doubled, to catch a cycle.
def list_length(items: Any) -> Any:
    count = 0
    mark = None
    while type(items) is list and items[2] == 0 and items is not mark:
        if not count & (count + 1):
            mark = items
        count += 1
        items = items[1]
    return count if items is NIL else FALSE
# )@@


# @@(feature ##list-tail
def list_tail(items: Any, count: int) -> Any:
    for _ in range(count):
        if type(items) is not list or items[2] != 0:
            return FALSE
        items = items[1]
    return items
# )@@


# @@(feature ##make-array
def make_array(count: int, fill: Any) -> Any:
    # @@(feature python/memory-limit
    if count > 64:
        if 8 * count > memory_limit:
            out_of_memory()
        array = LargeArray((fill,))
        array *= count
        LargeArray.elements += count
        if count > 10000:
            check_memory()
        return array
    # )@@
    return [fill] * count
# )@@
# @@(feature ##copy-elements!


def copy_elements(target: Any, source: Any, offset: int) -> Any:
    start = max(0, -offset)
    end = min(source[1], target[1] - offset)
    if start < end:
        target[0][start + offset:end + offset] = source[0][start:end]
    return target
# )@@
# @@(feature ##compare-sequences


# An array is copied only if it is longer than its sequence.
def compare_sequences(a: Any, b: Any) -> int:
    left = a[0] if len(a[0]) == a[1] else a[0][: a[1]]
    right = b[0] if len(b[0]) == b[1] else b[0][: b[1]]
    return 0 if left == right else -1 if left < right else 1
# )@@


# @@(feature python/vectors
def has_index(vector: Any, index: Any) -> bool:
    return type(vector) is list and vector[2] == 4 and type(index) is int and 0 <= index < vector[1]
# )@@


# @@(feature python/convert (use python/from-list python/to-list)
def from_boolean(value: Any) -> bool:
    return value is not FALSE


def to_boolean(truth: object) -> Any:
    return TRUE if truth else FALSE


# The checked library's strings hold an array of code points, and the tiny one's a list of bytes.
def from_string(value: Any) -> str:
    return "".join(map(chr, value[0]))  # @@(feature checked)@@
    return bytes(from_list(value[0])).decode(errors="replace")  # @@(feature (not checked))@@


def to_string(text: str) -> Any:
    return [list(map(ord, text)), len(text), 3]  # @@(feature checked)@@
    return [to_list(text.encode()), len(text.encode()), 3]  # @@(feature (not checked))@@
# )@@


# @@(feature debug (use python/from-list)
# As the file stands, nothing is traced.
TRACING = False


# Prints an instruction: its operation, and its operand if that is an integer or a named symbol.
def trace(operation: int, operand: Any) -> None:
    line = [b"call", b"set", b"get", b"const", b"if", b"halt"][operation]
    if operation < 4 and type(operand) is int:
        line += b" %d" % operand
    elif operation < 4 and operand[2] == 2 and operand[1][1]:
        line += b" " + bytes(from_list(operand[1][0]))
    os.write(2, line + b"\n")
# )@@


# @@(location decl)@@

# fmt: off
primitives: list[Any] = [
    # @@(primitives (gen "*[" body "],")
    lambda a, b, c: [a, b, c],  # @@(primitive (##rib a b c))@@
    lambda a: a,  # @@(primitive (##id a))@@
    lambda a, b: a,  # @@(primitive (##arg1 a b))@@
    lambda a, b: b,  # @@(primitive (##arg2 a b))@@
    lambda a: (a[0],),  # @@(primitive (##close procedure))@@
    lambda a: TRUE if type(a) is list else FALSE,  # @@(primitive (##rib? a))@@
    lambda a: a[0],  # @@(primitive (##field0 rib))@@
    lambda a: a[1],  # @@(primitive (##field1 rib))@@
    lambda a: a[2],  # @@(primitive (##field2 rib))@@
    lambda a, b: store(a, 0, b),  # @@(primitive (##field0-set! rib value) (use python/store))@@
    lambda a, b: store(a, 1, b),  # @@(primitive (##field1-set! rib value) (use python/store))@@
    lambda a, b: store(a, 2, b),  # @@(primitive (##field2-set! rib value) (use python/store))@@
    lambda a, b: TRUE if a is b or type(a) is int and a == b else FALSE,  # @@(primitive (##eqv? a b))@@
    lambda a, b: TRUE if a < b else FALSE,  # @@(primitive (##< a b))@@
    lambda a, b: a + b,  # @@(primitive (##+ a b))@@
    lambda a, b: a - b,  # @@(primitive (##- a b))@@
    lambda a, b: a * b,  # @@(primitive (##* a b))@@
    quotient,  # @@(primitive (##quotient a b) (use python/quotient))@@
    lambda a, b: (a, from_list(b)),  # @@(primitive (##apply procedure list) (use python/from-list))@@
    leave,  # @@(primitive (##exit status))@@
    lambda: read_byte(0, -1),  # @@(primitive (##getchar) (use python/input))@@
    lambda byte: write_byte(byte, 1),  # @@(primitive (##putchar byte) (use python/output))@@
    lambda: 0,  # @@(primitive (##stdin-fd))@@
    lambda: 1,  # @@(primitive (##stdout-fd))@@
    lambda: 2,  # @@(primitive (##stderr-fd))@@
    lambda name: open_file(name, os.O_RDONLY),  # @@(primitive (##get-fd-input-file name) (use python/files))@@
    # @@(primitive (##get-fd-output-file name) (use python/files)
    lambda name: open_file(name, os.O_WRONLY | os.O_CREAT | os.O_TRUNC),
    # )@@
    lambda handle: read_byte(handle, NIL),  # @@(primitive (##read-char-fd handle) (use python/input))@@
    write_byte,  # @@(primitive (##write-char-fd byte handle) (use python/output))@@
    read_ascii,  # @@(primitive (##read-ascii-fd sequence start handle) (use python/input))@@
    write_ascii,  # @@(primitive (##write-ascii-fd sequence start handle) (use python/output))@@
    close_file,  # @@(primitive (##close-input-fd handle) (use python/files))@@
    close_file,  # @@(primitive (##close-output-fd handle) (use python/files))@@
    is_ready,  # @@(primitive (##char-ready-fd? handle) (use python/input))@@
    flush,  # @@(primitive (##flush))@@
    lambda handle: TRUE if os.isatty(handle) else FALSE,  # @@(primitive (##terminal-fd? handle))@@
    lambda name: on_file(name, lambda path: os.stat(path) and TRUE),  # @@(primitive (##file-exists? name) (use python/files))@@
    # @@(primitive (##delete-file name) (use python/files)
    lambda name: FALSE if on_file(name, os.unlink) is FALSE else TRUE,
    # )@@
    lambda: to_list(reason.encode()),  # @@(primitive (##failure-reason) (use python/to-list))@@
    # @@(primitive (##command-line) (use python/to-list)
    lambda: to_list([to_list(os.fsencode(word)) for word in sys.argv]),
    # )@@
    # @@(primitive (##environment) (use python/to-list)
    lambda: to_list([to_list(os.fsencode("=".join(entry))) for entry in os.environ.items()]),
    # )@@
    # @@(primitive (##on-fault handler) (use python/faults python/stop python/store)
    lambda handler: store(fault_handler, 0, handler),
    # )@@
    lambda a, b: TRUE if type(a) is list and a[2] == b else FALSE,  # @@(primitive (##has-tag? value tag))@@
    # @@(primitive (##equivalent? a b) (use python/deferral)
    lambda a, b: TRUE if a is b or type(a) is int and a == b else () if type(a) is list and a[2] == 6 else FALSE,
    # )@@
    lambda a: a[0] if type(a) is list and a[2] == 0 else (),  # @@(primitive (##car pair) (use python/deferral))@@
    lambda a: a[1] if type(a) is list and a[2] == 0 else (),  # @@(primitive (##cdr pair) (use python/deferral))@@
    lambda a, b: a + b if type(a) is int is type(b) else (),  # @@(primitive (##add a b) (use python/integers))@@
    lambda a, b: a - b if type(a) is int is type(b) else (),  # @@(primitive (##subtract a b) (use python/integers))@@
    lambda a, b: a * b if type(a) is int is type(b) else (),  # @@(primitive (##multiply a b) (use python/integers))@@
    # @@(primitive (##divide a b) (use python/integers python/quotient)
    lambda a, b: quotient(a, b) if type(a) is int is type(b) and b else (),
    # )@@
    # @@(primitive (##remainder a b) (use python/integers python/quotient)
    lambda a, b: a - b * quotient(a, b) if type(a) is int is type(b) and b else (),
    # )@@
    lambda a, b: (TRUE if a == b else FALSE) if type(a) is int is type(b) else (),  # @@(primitive (##=? a b) (use python/integers))@@
    lambda a, b: (TRUE if a < b else FALSE) if type(a) is int is type(b) else (),  # @@(primitive (##<? a b) (use python/integers))@@
    lambda a, b: (TRUE if a > b else FALSE) if type(a) is int is type(b) else (),  # @@(primitive (##>? a b) (use python/integers))@@
    lambda a, b: (TRUE if a <= b else FALSE) if type(a) is int is type(b) else (),  # @@(primitive (##<=? a b) (use python/integers))@@
    lambda a, b: (TRUE if a >= b else FALSE) if type(a) is int is type(b) else (),  # @@(primitive (##>=? a b) (use python/integers))@@
    lambda a, radix: to_list(b"-" * (a < 0) + digits(abs(a), radix)),  # @@(primitive (##integer->codes integer radix))@@
    list_length,  # @@(primitive (##length value))@@
    list_tail,  # @@(primitive (##list-tail items count))@@
    # @@(primitive (##append front back) (use python/from-list python/to-list)
    lambda front, back: to_list(from_list(front), back),
    # )@@
    make_array,  # @@(primitive (##make-array count fill))@@
    lambda array, index: array[index],  # @@(primitive (##array-ref array index))@@
    store,  # @@(primitive (##array-set! array index value) (use python/store))@@
    copy_elements,  # @@(primitive (##copy-elements! target source offset))@@
    compare_sequences,  # @@(primitive (##compare-sequences a b))@@
    # @@(primitive (##vector-ref vector index) (use python/vectors python/deferral)
    lambda vector, index: vector[0][index] if has_index(vector, index) else (),
    # )@@
    # @@(primitive (##vector-set! vector index value) (use python/vectors python/deferral python/store)
    lambda vector, index, value: store(vector[0], index, value) if has_index(vector, index) else (),
    # )@@
    # )@@
]
# fmt: on
# @@(feature python/integers (use python/deferral ##integer->codes))@@
arities = [primitive.__code__.co_argcount for primitive in primitives]


# ---- The interpreter. It is one function, since a call costs Python as much as an instruction ----


def run(instruction: Any) -> NoReturn:
    stack: Any = [0, 0, FALSE]
    calls = 0  # @@(feature python/memory-limit)@@
    while True:
        operation, operand, instruction = instruction
        # @@(feature debug
        if TRACING:  # @@(replace TRACING "True")@@
            trace(operation, operand)
        # )@@
        if operation > 2:
            if operation == 3:
                stack = [operand, stack, 0]
                continue
            if operation > 4:
                leave(0)
            value, stack, _ = stack
            if value is not FALSE:
                instruction = operand
            continue

        if type(operand) is int:
            cell = stack
            while operand:
                cell = cell[1]
                operand -= 1
            operand = cell
        if operation == 2:
            stack = [operand[0], stack, 0]
            continue
        if operation:
            operand[0], stack, _ = stack
            continue

        procedure = operand[0]
        # @@(feature python/faults
        if type(procedure) is not list or procedure[2] != 1:
            fault(0, procedure)
        # )@@
        code = procedure[0]
        if type(code) is int:
            before = stack  # @@(feature python/deferral)@@
            stack = stack[1]  # @@(feature (and arity-check (not prim-no-arity)))@@
            count = arities[code]
            if count == 2:
                second, (first, stack, _), _ = stack
                value = primitives[code](first, second)
            elif count == 1:
                first, stack, _ = stack
                value = primitives[code](first)
            else:
                arguments = [0] * count
                while count:
                    count -= 1
                    arguments[count], stack, _ = stack
                value = primitives[code](*arguments)
            if type(value) is tuple:
                # @@(feature python/deferral
                if not value:
                    stack = before
                    stack = [arities[code], stack, 0]  # @@(feature (and arity-check prim-no-arity))@@
                    instruction = [0, [procedure[1]], instruction]
                    continue
                # )@@
                # @@(feature ##apply
                if len(value) == 2:
                    for argument in value[1]:
                        stack = [argument, stack, 0]
                    stack = [len(value[1]), stack, 0]  # @@(feature arity-check)@@
                    instruction = [0, value, instruction]
                    continue
                # )@@
                value = [value[0], stack, 1]
            if not instruction:
                while not stack[2]:
                    stack = stack[1]
                stack, _, instruction = stack
            stack = [FALSE if value is None else value, stack, 0]
            continue

        frame = continuation = [0, procedure, 0]
        count = code[0] >> 1
        # @@(feature arity-check (use python/stop)
        if not code[1]:  # Field 1 says that the call passed no count.
            given, stack, _ = stack
            if given != count and (given < count or not code[0] & 1):
                fault(1, procedure, given)  # @@(feature python/faults)@@
                stop("wrong number of arguments")
        # )@@
        # @@(feature rest-param
        if code[0] & 1:
            rest = NIL
            for _ in range(given - count):
                rest = [stack[0], rest, 0]
                stack = stack[1]
            frame = [rest, frame, 0]
        # )@@
        while count:
            frame = [stack[0], frame, 0]
            stack = stack[1]
            count -= 1
        if not instruction:
            while not stack[2]:
                stack = stack[1]
            stack, _, instruction = stack
        continuation[0] = stack
        continuation[2] = instruction
        stack = frame
        instruction = code[2]
        # @@(feature python/memory-limit
        calls += 1
        if not calls & 8191:
            check_memory()
        # )@@


def main() -> None:
    # End quietly on Ctrl-C or a closed pipe, as other programs do.
    for name in ("SIGINT", "SIGPIPE"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    # Only cycles need the collector, and looking for them often would take most of the time.
    gc.set_threshold(100000, 20, 5)
    instruction = read_program()
    # @@(feature python/faults
    while True:
        try:
            run(instruction)
        except Fault as raised:
            instruction = raised.args[0]
        except MemoryError:
            stop("out of memory")
    # )@@
    run(instruction)  # @@(feature (not python/faults))@@


# @@(location start)@@
# @@(feature location/end
try:
    main()
except SystemExit as ended:
    ending = ended
# @@(location end)@@
raise ending
# )@@
main()
