#!/usr/bin/env python3
"""Measures sizes, and writes the tables of docs/size.md and the chart docs/size.svg."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

from report import COLOURS, ROOT, Chart, publish, ribbit, table

REPL = "(repl)"
HELLO = '(display "Hello, world!") (newline)'
FIB = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (display (fib 25)) (newline)"
ESSENTIAL = "-l r4rs -f+ essential-only"

BUILDS = [
    ("essential REPL", REPL, ESSENTIAL),
    ("R4RS REPL", REPL, "-l r4rs"),
    ("checked REPL", REPL, "-l r4rs/tc"),
    ("hello", HELLO, "-l r4rs"),
    ("checked hello", HELLO, "-l r4rs/tc"),
    ("fib", FIB, "-l r4rs"),
    ("checked fib", FIB, "-l r4rs/tc"),
    ("R7RS hello", "(import (scheme base) (scheme write)) " + HELLO, "-l r7rs"),
    ("fib on floats", FIB.replace("25", "25."), "-l r7rs"),
    ("R7RS REPL", REPL, "-l r7rs"),
    ("R7RS REPL, reduced", REPL, "-l r7rs -f- complex -f- full-unicode"),
    ("R4RS REPL for Node", REPL, "-l r4rs -t js -m"),
    ("R4RS REPL for Python", REPL, "-l r4rs -t python -m"),
]

# The paper's settings, with its figures in KB without LZSS and with it.
SETTINGS = [
    ("baseline", "-e original -f- prim-no-arity", "14", ""),
    ("prim-no-arity", "-e original -f+ prim-no-arity", "13", ""),
    ("optimal 92", "-e optimal -f- prim-no-arity -f= encoding/ribn-base 92", "9.8", ""),
    ("optimal 256", "-e optimal -f- prim-no-arity", "9.2", "6.6"),
    ("prim-no-arity, optimal 92", "-e optimal -f+ prim-no-arity -f= encoding/ribn-base 92", "9.0", ""),
    ("prim-no-arity, optimal 256", "-e optimal -f+ prim-no-arity", "8.4", "6.5"),
]

PARTS = ["header, unpacker", "virtual machine", "symbol names", "top level", "eval", "read, write, ports", "numbers", "the rest"]
NAMED_PARTS = {"header and unpacker": 0, "virtual machine": 1, "symbols": 2, "(top level and constants)": 3}
TOPICS = {"eval|derived": 4, "read|write|ports|utf-8|files": 5, "num|roots|integers|tower": 6}


def measure(source: str, flags: str) -> list[tuple[str, int]]:
    """Returns the rows of the size report, of which the last is the total."""
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "program.scm")
        program.write_text(source)
        report = ribbit(program, "-t", "x86", "--size-report", *flags.split())
    return [(name, int(size)) for size, name in (row.split(maxsplit=1) for row in report.splitlines())]


def total(source: str, flags: str) -> str:
    return f"{measure(source, flags)[-1][1]:,}"


def parts_by_procedure() -> dict[str, int]:
    """Sorts the library's procedures by the files that define them."""
    parts = dict(NAMED_PARTS)
    for file in sorted((ROOT / "ribbit.stdlib/src/main/resources/ribbit/stdlib").rglob("*.scm")):
        for pattern, part in TOPICS.items():
            if re.search(pattern, f"{file.parent.name}/{file.name}"):
                for name in re.findall(r"^ {0,2}\(define\S* \(?([^\s()]+)", file.read_text(), re.MULTILINE):
                    parts.setdefault(name, part)
    return parts


def draw(reports: dict[str, list[tuple[str, int]]]) -> None:
    chart = Chart("Where the packed bytes go, on x86-64 with -Oz", PARTS)
    parts = parts_by_procedure()
    scale = 660 / max(report[-1][1] for report in reports.values())
    for row, (name, report) in enumerate(reports.items()):
        x, y = 130.0, 72 + 36 * row
        chart.text(x - 8, y + 18, name, "end")
        for part, colour in enumerate(COLOURS):
            size = sum(size for owner, size in report[:-1] if parts.get(owner, len(PARTS) - 1) == part)
            chart.box(x, y, size * scale, 28, colour)
            if size * scale > 5.5 * len(str(size)):
                chart.text(x + size * scale / 2, y + 18, str(size), "middle", "#fff", 9)
            x += size * scale
        chart.text(x + 6, y + 18, f"{report[-1][1]:,}")
    chart.save("size.svg", 84 + 36 * len(reports))


def main() -> None:
    smallest = {name: measure(source, flags + " -Oz") for name, source, flags in BUILDS}
    rows = [[name, f"`{flags}`", total(source, flags), f"{smallest[name][-1][1]:,}"] for name, source, flags in BUILDS]
    publish("size.md", "builds", table([["program", "flags", "`-Os`", "`-Oz`"], *rows]))
    programs = [("hello", HELLO), ("fib", FIB), ("REPL", REPL)]
    rows = [["native " + name, total(source, "-O2 -l r4rs"), total(source, "-O2 -l r4rs/tc")] for name, source in programs]
    publish("size.md", "native", table([["with `-O2`", "tiny", "checked"], *rows]))
    draw({name: smallest[name] for name, source, flags in BUILDS if source == REPL and "-t" not in flags})

    rows = [["setting", "plain", "the paper's", "LZSS", "the paper's", "packed"]]
    for name, setting, plain, compressed in SETTINGS:
        flags = f"{ESSENTIAL} -Oz -f- known-no-arity {setting}"
        rows.append([
            name,
            total(REPL, flags + " -f- compression/pack -f- compression/lzss/2b"),
            plain + " KB",
            total(REPL, flags + " -f+ compression/lzss/2b") if compressed else "",
            compressed and compressed + " KB",
            total(REPL, flags),
        ])
    publish("size.md", "footprint", table(rows))


if __name__ == "__main__":
    main()
