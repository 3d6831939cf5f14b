# The Ribbit virtual machine in Python. Joined, its parts print a greeting.
#
# An integer is an int, and a rib is a list of three. Nothing here recurses, and CPython frees long
# chains of lists without recursing too. Ribs are compared with `is`, since == would look inside.
#
# Where two features exclude each other, one overrides the other, so it also runs with both.

from __future__ import annotations

import sys  # @@(feature (or ##command-line python/memory-limit python/procedures (not compression/pack)))@@

# @@(feature (not (or compression/pack output/module))
# The script's folder goes last, or a file there, even this one, could pass for a standard module.
if sys.path:
    sys.path += [sys.path.pop(0)]
# )@@

import base64  # @@(feature (not (or encoding/text compression/pack engine/direct)))@@
import functools  # @@(feature python/procedures)@@
import gc
import importlib  # @@(feature python/library)@@
import math  # @@(feature python/floats)@@
import operator  # @@(feature python/quick-floats)@@
import os
import select  # @@(feature (or python/input python/output))@@
import signal
import threading  # @@(feature python/procedures)@@
import time  # @@(feature ##clock)@@
from typing import Any, Callable, NoReturn

# @@(feature ##terminal
if os.name == "posix":
    import termios
# )@@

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
