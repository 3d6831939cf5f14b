# @@(feature python/floats (use tag/50)
# ---- Floats. Each is a rib that holds Python's. Where IEEE 754 has a result, Python may raise ----


def to_float(number: float) -> Any:
    return [float(number), 0, 50]


def from_float(value: Any) -> float:
    try:
        return float(value[0] if type(value) is list else value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


# @@(feature ##float-divide
def divide_floats(a: Any, b: Any) -> Any:
    return [a[0] / b[0] if b[0] else a[0] * math.copysign(math.inf, b[0]), 0, 50]
# )@@


# @@(feature python/float-functions
def apply_function(function: Callable[..., float], undefined: float, *operands: Any) -> Any:
    try:
        return [function(*[operand[0] for operand in operands]), 0, 50]
    except OverflowError:
        return [math.inf, 0, 50]
    except ValueError:
        return [undefined, 0, 50]
# )@@


# @@(feature (and python/integers ieee-float) (use python/quick-floats)
# Does an accelerator's work if its operands are floats, or a float and an integer in their range.
def on_floats(operation: Callable[[float, float], Any], a: Any, b: Any) -> Any:
    x = a[0] if type(a) is list and a[2] == 50 else a
    y = b[0] if type(b) is list and b[2] == 50 else b
    if type(x) is list or type(y) is list:
        return ()
    try:
        result = operation(x, y)
    except OverflowError:
        return ()
    return TRUE if result is True else FALSE if result is False else [result, 0, 50]
# )@@


# )@@
