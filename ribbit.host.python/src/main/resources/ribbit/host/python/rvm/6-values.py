# @@(feature python/procedures (use python/convert tag/3 tag/4 tag/6 tag/53 wide-text)
# ---- Values of any type, to and from Python ----

# @@(feature ieee-float (use python/floats))@@
# A rib with this tag holds one of Python's values, or with 1 in field 1 is None.
OBJECT_TAG = 14

# @@(feature python/exports
exported: list[Any] = []


def accept_export(value: Any) -> Any:
    exported.append(from_scheme(value))
    return value
# )@@


# What Python has no type for, it can only keep and hand back.
class SchemeValue:
    def __init__(self, value: Any) -> None:
        self.value = value

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SchemeValue) and other.value is self.value

    def __hash__(self) -> int:
        return id(self.value)

    def __repr__(self) -> str:
        return "<Scheme value>"


# A dotted pair, which remembers where it is from.
class Pair(tuple[Any, Any]):
    value: Any


def as_object(value: object) -> Any:
    return [value, 0, OBJECT_TAG]


def to_scheme(value: Any) -> Any:
    kind = type(value)
    if kind is int:
        return value
    if value is None or kind is bool:
        return to_boolean(value)
    if isinstance(value, str):
        return to_string(value.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
    if isinstance(value, float):
        return to_float(value)  # @@(feature ieee-float)@@
        raise TypeError("the program has no floats, and so cannot take %r" % value)  # @@(feature (not ieee-float))@@
    if kind is list:
        return to_list([to_scheme(item) for item in value])
    if kind is tuple:
        return [[to_scheme(item) for item in value], len(value), 4]
    if kind is bytes or kind is bytearray:
        return [list(value), len(value), 53]
    if isinstance(value, (SchemeValue, Pair)):
        return value.value
    if isinstance(value, int):
        return int(value)
    return to_procedure(value) if callable(value) else as_object(value)


def from_scheme(value: Any) -> Any:
    if type(value) is int:
        return value
    if value is TRUE or value is FALSE:
        return value is TRUE
    if value is services[UNSPECIFIED]:
        return None
    if list_length(value) is not FALSE:
        return [from_scheme(item) for item in from_list(value)]
    first, second, tag = value[:3]
    if tag == 0 and (type(second) is int or second[2] != 0):
        pair = Pair((from_scheme(first), from_scheme(second)))
        pair.value = value
        return pair
    if tag == 1:
        return from_procedure(value)
    if tag == 3:
        return from_string(value)
    if tag == 4:
        return tuple([from_scheme(item) for item in first[:second]])
    if tag == 53:
        return bytes(first[:second])
    if tag == 6:
        return chr(first)
    if tag == 50 or tag == OBJECT_TAG:
        return None if second else first
    if tag == 2 or tag == 51:
        return from_scheme(run_call(services[SIMPLIFY], value))
    if tag == 52:
        return complex(from_scheme(first), from_scheme(second))
    return SchemeValue(value)


def describe(value: Any) -> Any:
    if value[2] != OBJECT_TAG:
        return FALSE
    return to_scheme("python " + ("None" if value[1] else type(value[0]).__name__))
# )@@
