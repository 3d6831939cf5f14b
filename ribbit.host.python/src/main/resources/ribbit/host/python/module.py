# @@(feature output/module


# ---- A module. It takes this one's place, and has only the exports ----


def export(name: str, index: int) -> None:
    value = exported[index]
    if hasattr(value, "scheme_origin"):
        value.__name__ = value.__qualname__ = name
        value.__module__ = __name__
    setattr(facade, name, value)
    exported_names.append(name)


# This serves a loader that keeps the module that it made.
def __getattr__(name: str) -> Any:
    return getattr(facade, name)


facade: Any = type(sys)(__name__)
exported_names: list[str] = []
# A minifier that saw `__all__` or `modules` as a name would take the script for one that looks up its own names.
setattr(facade, "__all__", exported_names)
facade.__file__, facade.__package__ = __file__, __package__
facade.__spec__ = getattr(getattr(sys, "modules").get(__name__), "__spec__", None)
facade.SchemeError = SchemeError
SchemeError.__module__ = __name__
EXPORTS: Any  # @@(replace "EXPORTS: Any" output/exports)@@
getattr(sys, "modules")[__name__] = facade
# )@@
