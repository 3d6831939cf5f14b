# ---- What generated code calls ----

unlock_foreign()  # @@(feature python/procedures)@@


# @@(feature (or uses/callable ##apply ##apply-reversed ##call/cc) (use python/stop python/to-list)
def apply_to(depth: int, procedure: Any, items: Any) -> Any:
    # @@(feature python/faults
    if type(procedure) is not list or procedure[2] != 1:
        fault(0, procedure)
    # )@@
    least = procedure[1] >> 1
    if procedure[1] & 1 and len(items) >= least:
        return procedure[0](depth, *items[:least], to_list(items[least:]))
    if len(items) != least:
        fault(1, procedure, len(items))  # @@(feature python/faults)@@
        stop("wrong number of arguments")
    return procedure[0](depth, *items)


def adapt(procedure: Any) -> Any:
    return lambda depth, *items: apply_to(depth, procedure, items)
# )@@


# @@(feature ##call/cc
def pass_continuation(depth: int, receiver: Any) -> Any:
    return apply_to(depth, receiver, (continuation,))
# )@@


# @@(feature ##resume
def replace_continuation(_: int, other: Any, value: Any) -> Any:
    global continuation
    continuation = other
    return value
# )@@


# @@(feature uses/or-false
def or_false(value: Any) -> Any:
    return FALSE if value is None else value
# )@@


# @@(feature uses/deferring
fallbacks: dict[int, Any] = {}


# An accelerator that gives () leaves the call to the library's procedure for it.
def deferring(index: int) -> Any:
    primitive = primitives[index]

    def call(*operands: Any) -> Any:
        value = primitive(*operands)
        if type(value) is tuple:
            value = fallbacks[index][0](DEEP, *operands)
        return finish(DEEP) if value is None else value

    return call
# )@@


# @@(feature python/quick-floats
def calculate(operation: Any, a: Any, b: Any, otherwise: Any) -> Any:
    if type(a) is list is type(b) and a[2] == 50 == b[2]:
        return [operation(a[0], b[0]), 0, 50]
    return otherwise(a, b)


def relate(relation: Any, a: Any, b: Any, otherwise: Any) -> Any:
    if type(a) is list is type(b) and a[2] == 50 == b[2]:
        return relation(a[0], b[0])
    return otherwise(a, b) is not FALSE
# )@@


symbols = NIL


# The names are bytes, with commas between them.
def make_symbols(names: bytes) -> Any:
    global symbols
    for name in names.split(b","):
        codes = NIL
        for code in name[::-1]:
            codes = [code, codes, 0]
        symbols = [[FALSE, [codes, len(name), 3], 2], symbols, 0]
        yield symbols[0]


# ---- The program ----

read_program: Any  # @@(replace "read_program: Any" output/program)@@
