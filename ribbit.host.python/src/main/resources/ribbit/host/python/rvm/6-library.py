# @@(feature python/library
# ---- What (ribbit python) asks for ----


# An attribute or an item is a place, which may be changed. So a list there stays an object.
def in_place(value: Any) -> Any:
    return as_object(value) if type(value) in (list, bytearray) else to_scheme(value)


def get_attributes(value: Any, *names: str) -> Any:
    for name in names:
        value = call_host(getattr, value, name)
    return in_place(value)


def store_with(setter: Callable[..., None], *values: Any) -> Any:
    call_host(setter, *values)
    return services[UNSPECIFIED]


def set_item(container: Any, key: Any, value: Any) -> None:
    container[key] = value


requests: dict[str, Callable[..., Any]] = {
    "import": lambda name: as_object(call_host(importlib.import_module, name)),
    "get": get_attributes,
    "set": lambda *values: store_with(setattr, *values),
    "item": lambda container, key: in_place(container[key]),
    "set-item": lambda *values: store_with(set_item, *values),
    "call": lambda value, name, *values: to_scheme(call_host(getattr(value, name), *values)),
    "call-raw": lambda value, name, *values: in_place(call_host(getattr(value, name), *values)),
    "dict": lambda entries: as_object(dict(entries)),
    "keywords": lambda entries: as_object(Keywords(entries)),
    "list": lambda items: to_scheme(call_host(list, items)),
}


def request(name: Any, items: Any) -> Any:
    return requests[from_string(name)](*map(from_scheme, from_list(items)))
# )@@
