#!/usr/bin/env python3
"""Writes srfi/14/standard-sets.scm from the Unicode Character Database.

Usage: char_sets.py [FOLDER]. The folder is by default where Debian's unicode-data puts it.
srfi/14/sets.scm reads the tables, and describes them.
"""

from __future__ import annotations

import string
import sys
import textwrap
from pathlib import Path

from unicode_tables import ALL, Database, digits

OUTPUT = Path(__file__).resolve().parent.parent / "src/main/resources/ribbit/stdlib/srfi/14/standard-sets.scm"
ASCII = set(range(0x80))
# A set with no more edges than this is smaller written out than with the code that unpacks a table.
FEW_EDGES = 20
HEADER = """\
;;; Made by ribbit.stdlib/tools/char_sets.py from the Unicode Character Database {version}, which is
;;; under the licence in META-INF/UNICODE-LICENSE.txt. sets.scm says how to read a table.
"""


def properties(database: Database, name: str) -> dict[str, set[int]]:
    """Returns the codes that have each value in a file of ranges."""
    codes: dict[str, set[int]] = {}
    for row in database.rows(name):
        first, _, last = row[0].partition("..")
        codes.setdefault(row[1], set()).update(range(int(first, 16), int(last or first, 16) + 1))
    return codes


def standard_sets(database: Database) -> dict[str, set[int]]:
    categories = properties(database, "extracted/DerivedGeneralCategory.txt")

    def of_classes(initials: str) -> set[int]:
        return {code for name, codes in categories.items() if name[0] in initials for code in codes}

    letters, graphic = database.having("Alphabetic"), of_classes("LMNPS")
    whitespace = properties(database, "PropList.txt")["White_Space"]
    return {
        "lower-case": database.having("Lowercase"),
        "upper-case": database.having("Uppercase"),
        "title-case": categories["Lt"],
        "letter": letters,
        "digit": categories["Nd"],
        "letter+digit": letters | categories["Nd"],
        "graphic": graphic,
        "printing": graphic | whitespace,
        "whitespace": whitespace,
        "iso-control": categories["Cc"],
        "punctuation": of_classes("P"),
        "symbol": of_classes("S"),
        "hex-digit": set(map(ord, string.hexdigits)),
        "blank": categories["Zs"] | {ord("\t")},
        "ascii": ASCII,
        "empty": set(),
        "full": set(ALL) - categories["Cs"],
    }


def edges_of(codes: set[int]) -> list[int]:
    return sorted(codes ^ {code + 1 for code in codes})


def vector(edges: list[int]) -> str:
    return "'#(" + " ".join(f"#x{edge:x}" for edge in edges) + ")"


def definition(name: str, codes: set[int]) -> str:
    edges = edges_of(codes)
    if len(edges) <= FEW_EDGES:
        lines = textwrap.wrap(f"(edges->set {vector(edges)})", 110, subsequent_indent=" " * 15)
    else:
        table = "".join(digits(edge - before) for before, edge in zip([0, *edges], edges))
        lines = ["(packed-set", " " + vector(edges_of(codes & ASCII))]
        lines += [f' "{table[start:start + 100]}"' for start in range(0, len(table), 100)]
        lines[-1] += ")"
    return f"\n(define char-set:{name}" + "".join(f"\n  {line}" for line in lines) + ")\n"


def main() -> None:
    database = Database(Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode"))
    definitions = [definition(name, codes) for name, codes in standard_sets(database).items()]
    OUTPUT.write_text(HEADER.format(version=database.version()) + "".join(definitions), encoding="utf-8")


if __name__ == "__main__":
    main()
