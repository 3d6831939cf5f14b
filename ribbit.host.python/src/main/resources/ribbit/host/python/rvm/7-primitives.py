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


# @@(feature (or ##length python/procedures)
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
# @@(feature ##clock


def clock(kind: int) -> Any:
    seconds, micros = divmod((time.monotonic_ns() if kind else time.time_ns()) // 1000, 1000000)
    return to_list([*divmod(seconds, 1000000), micros])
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
    # @@(primitive (##get-fd-append-file name) (use python/files)
    lambda name: on_file(name, lambda path: os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o600)),
    # )@@
    lambda handle: read_byte(handle, NIL),  # @@(primitive (##read-char-fd handle) (use python/input))@@
    write_byte,  # @@(primitive (##write-char-fd byte handle) (use python/output))@@
    read_ascii,  # @@(primitive (##read-ascii-fd sequence start handle) (use python/input))@@
    read_run,  # @@(primitive (##read-run table handle) (use python/input))@@
    write_ascii,  # @@(primitive (##write-ascii-fd sequence start handle) (use python/output))@@
    close_file,  # @@(primitive (##close-input-fd handle) (use python/files))@@
    close_file,  # @@(primitive (##close-output-fd handle) (use python/files))@@
    is_ready,  # @@(primitive (##char-ready-fd? handle) (use python/input))@@
    flush,  # @@(primitive (##flush))@@
    lambda handle: TRUE if os.isatty(handle) else FALSE,  # @@(primitive (##terminal-fd? handle))@@
    control_terminal,  # @@(primitive (##terminal request))@@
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
    clock,  # @@(primitive (##clock kind) (use python/to-list))@@
    lambda a, b: a & b,  # @@(primitive (##bit-and a b))@@
    lambda a, b: a | b,  # @@(primitive (##bit-or a b))@@
    lambda a, b: a ^ b,  # @@(primitive (##bit-xor a b))@@
    lambda a, count: a >> count,  # @@(primitive (##shift-right a count))@@
    lambda a: id(a) >> 4 & 0x1FFFFFFF,  # @@(primitive (##identity rib))@@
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
    lambda a: [from_float(a), 0, 50],  # @@(primitive (##integer->float a) (use python/floats))@@
    lambda a: int(a[0]),  # @@(primitive (##float->integer a))@@
    # @@(primitive (##float-compare a b)
    lambda a, b: -1 if a[0] < b[0] else 1 if a[0] > b[0] else 0 if a[0] == b[0] else FALSE,
    # )@@
    lambda a, b: [a[0] + b[0], 0, 50],  # @@(primitive (##float-add a b))@@
    lambda a, b: [a[0] - b[0], 0, 50],  # @@(primitive (##float-subtract a b))@@
    lambda a, b: [a[0] * b[0], 0, 50],  # @@(primitive (##float-multiply a b))@@
    divide_floats,  # @@(primitive (##float-divide a b) (use python/floats))@@
    lambda a, b: apply_function(math.pow, math.inf, a, b),  # @@(primitive (##float-power a b) (use python/floats python/float-functions))@@
    lambda a, b: to_float(math.atan2(a[0], b[0])),  # @@(primitive (##float-atan a b) (use python/floats))@@
    lambda a: to_float(math.sqrt(a[0])),  # @@(primitive (##float-sqrt a) (use python/floats))@@
    lambda a: to_float(math.asin(a[0])),  # @@(primitive (##float-asin a) (use python/floats))@@
    lambda a: to_float(math.acos(a[0])),  # @@(primitive (##float-acos a) (use python/floats))@@
    lambda a: apply_function(math.exp, math.nan, a),  # @@(primitive (##float-exp a) (use python/floats python/float-functions))@@
    lambda a: apply_function(math.log, -math.inf, a),  # @@(primitive (##float-log a) (use python/floats python/float-functions))@@
    # @@(primitive (##float-sin a) (use python/floats python/float-functions rough-angles)
    lambda a: apply_function(math.sin, math.nan, a),
    # )@@
    # @@(primitive (##float-cos a) (use python/floats python/float-functions rough-angles)
    lambda a: apply_function(math.cos, math.nan, a),
    # )@@
    # @@(primitive (##float-tan a) (use python/floats python/float-functions rough-angles)
    lambda a: apply_function(math.tan, math.nan, a),
    # )@@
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
    accept_services,  # @@(primitive (##on-callback services) (use python/procedures))@@
    # @@(primitive (##call-host function arguments) (use python/procedures)
    lambda function, items: to_scheme(call_host(function[0], *map(from_scheme, from_list(items)))),
    # )@@
    depart,  # @@(primitive (##depart reason) (use python/procedures))@@
    describe,  # @@(primitive (##describe value) (use python/procedures))@@
    accept_export,  # @@(primitive (##export value) (use python/procedures python/exports))@@
    request,  # @@(primitive (##python request arguments) (use python/procedures python/library))@@
    # Generated code has a pattern for each of these, and so they have no function.
    # @@(feature engine/direct
    # @@(primitive (##apply procedure list) (use python/from-list))@@
    # @@(primitive (##apply-reversed procedure list) (use python/from-list))@@
    # @@(primitive (##push list item))@@
    # @@(primitive (##call/cc receiver))@@
    # @@(primitive (##resume continuation value))@@
    # @@(primitive (##symbols))@@
    # @@(primitive (##arity procedure))@@
    # )@@
    # These take the place of some accelerators above, where there are other numbers than integers.
    # @@(feature (or tag/50 tag/51 tag/52)
    # @@(primitive (##equivalent? a b) (use python/deferral)
    lambda a, b: TRUE if a is b or type(a) is int and a == b else () if type(a) is list and a[2] in (6, 50, 51, 52) else FALSE,
    # )@@
    # )@@
    # @@(feature python/quick-floats
    # @@(primitive (##add a b) (use python/integers)
    lambda a, b: a + b if type(a) is int is type(b) else on_floats(operator.add, a, b),
    # )@@
    # @@(primitive (##subtract a b) (use python/integers)
    lambda a, b: a - b if type(a) is int is type(b) else on_floats(operator.sub, a, b),
    # )@@
    # @@(primitive (##multiply a b) (use python/integers)
    lambda a, b: a * b if type(a) is int is type(b) else on_floats(operator.mul, a, b),
    # )@@
    # @@(primitive (##=? a b) (use python/integers)
    lambda a, b: (TRUE if a == b else FALSE) if type(a) is int is type(b) else on_floats(operator.eq, a, b),
    # )@@
    # @@(primitive (##<? a b) (use python/integers)
    lambda a, b: (TRUE if a < b else FALSE) if type(a) is int is type(b) else on_floats(operator.lt, a, b),
    # )@@
    # @@(primitive (##>? a b) (use python/integers)
    lambda a, b: (TRUE if a > b else FALSE) if type(a) is int is type(b) else on_floats(operator.gt, a, b),
    # )@@
    # @@(primitive (##<=? a b) (use python/integers)
    lambda a, b: (TRUE if a <= b else FALSE) if type(a) is int is type(b) else on_floats(operator.le, a, b),
    # )@@
    # @@(primitive (##>=? a b) (use python/integers)
    lambda a, b: (TRUE if a >= b else FALSE) if type(a) is int is type(b) else on_floats(operator.ge, a, b),
    # )@@
    # )@@
    # )@@
]
# fmt: on
# @@(feature python/integers (use python/deferral ##integer->codes))@@
# @@(feature python/procedures
foreign: list[int] = [
    # @@(primitives (gen foreign ",\n"))@@
]
# )@@
