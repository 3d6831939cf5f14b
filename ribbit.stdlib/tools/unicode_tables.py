#!/usr/bin/env python3
"""Writes full/r7rs/unicode-tables.scm and full/terminal/width-tables.scm from the Unicode Character Database.

Usage: unicode_tables.py [FOLDER]. The folder is by default where Debian's unicode-data puts it.
full/r7rs/unicode.scm reads the tables, and describes their rows. Several hold only the exceptions to a
rule that it applies, and this stops if a rule that has no such table fails.
"""

from __future__ import annotations

import re
import sys
import textwrap
from pathlib import Path
from typing import Iterator

OUTPUT = Path(__file__).resolve().parent.parent / "src/main/resources/ribbit/stdlib/full/r7rs/unicode-tables.scm"
WIDTHS = OUTPUT.parent.parent / "terminal/width-tables.scm"
ALL = range(0x110000)
DOTTED_CAPITAL_I = 0x130
HEADER = """\
;;; Made by ribbit.stdlib/tools/unicode_tables.py from the Unicode Character Database {version}, which is
;;; under the licence in META-INF/UNICODE-LICENSE.txt. {reader} says how to read a table.
"""


class Database:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def rows(self, name: str) -> Iterator[list[str]]:
        for line in (self.folder / name).read_text(encoding="utf-8").splitlines():
            if line.partition("#")[0].strip():
                yield [field.strip() for field in line.partition("#")[0].split(";")]

    def having(self, name: str, file: str = "DerivedCoreProperties.txt") -> set[int]:
        codes: set[int] = set()
        for row in self.rows(file):
            if row[1] == name:
                first, _, last = row[0].partition("..")
                codes.update(range(int(first, 16), int(last or first, 16) + 1))
        return codes

    def column(self, index: int, base: int = 16) -> dict[int, int]:
        return {int(row[0], 16): int(row[index], base) for row in self.rows("UnicodeData.txt") if row[index]}

    def special(self, index: int) -> dict[int, list[int]]:
        """Returns the full mappings that hold in every context and are longer than one code."""
        rows = [row for row in self.rows("SpecialCasing.txt") if not row[4]]
        return {int(row[0], 16): codes_of(row[index]) for row in rows if " " in row[index]}

    def folding(self, kinds: str) -> dict[int, list[int]]:
        return {int(row[0], 16): codes_of(row[2]) for row in self.rows("CaseFolding.txt") if row[1] in kinds}

    def version(self) -> str:
        found = re.search(r"\d+\.\d+\.\d+", (self.folder / "CaseFolding.txt").read_text(encoding="utf-8"))
        return found[0] if found else "of an unknown version"


def codes_of(field: str) -> list[int]:
    return [int(code, 16) for code in field.split()]


def set_rows(codes: set[int]) -> list[list[int]]:
    return [[0], *([code] for code in range(len(ALL) + 1) if (code in codes) != (code - 1 in codes))]


def mapping_rows(distances: dict[int, int]) -> list[list[int]]:
    rows = [[0, 0]]
    end = 0
    for start in sorted(code for code, distance in distances.items() if distance):
        if start < end:
            continue
        distance = distances[start]
        step = 2 if not distances.get(start + 1) and distances.get(start + 2) == distance else 1
        end = start + step
        while distances.get(end) == distance and (step == 1 or not distances.get(end + 1)):
            end += step
        if rows[-1][0] == start:
            rows.pop()
        rows += [[start, 4 * abs(distance) + 2 * (distance < 0) + (step - 1)], [end, 0]]
    return rows


def digits(number: int) -> str:
    text = chr(ord("_") + number % 32)
    while number := number // 32:
        text = chr(ord("<") + number % 32) + text
    return text


def definition(name: str, rows: list[list[int]]) -> str:
    starts = [0, *(row[0] for row in rows)]
    text = "".join(digits(number) for before, row in zip(starts, rows) for number in [row[0] - before, *row[1:]])
    lines = "".join(f'\n   "{line}"' for line in textwrap.wrap(text, 100, break_on_hyphens=False))
    return f"\n(define {name}\n  (packed-table {len(rows[0])}{lines}))\n"


def require(holds: bool, rule: str) -> None:
    if not holds:
        raise SystemExit(f"unicode.scm relies on a rule that this database breaks: {rule}")


def tables(database: Database) -> dict[str, list[list[int]]]:
    upper, lower, values = database.column(12), database.column(13), database.column(6, 10)
    capitals, smalls = database.having("Uppercase"), database.having("Lowercase")
    folded = {code: to[0] for code, to in database.folding("CS").items()}
    long_capitals = database.special(3)

    def by_way_of_capital(code: int) -> int:
        return lower.get(upper.get(code, code), upper.get(code, code))

    def fully_folded(code: int) -> list[int]:
        simple = folded.get(code, code)
        return [folded.get(each, each) for each in long_capitals[simple]] if simple in long_capitals else [simple]

    full = database.folding("CF")
    require(all(fully_folded(c) == full.get(c, [c]) for c in ALL if c != DOTTED_CAPITAL_I), "full folding")
    require(database.special(1) == {DOTTED_CAPITAL_I: [0x69, 0x307]}, "only one small letter is longer")
    require(database.having("Cased") == capitals | smalls | set(lower), "which letters have case")
    require(all(values.get(code - 1, 9) == (value - 1) % 10 for code, value in values.items()), "digits run from 0")
    return {
        "lower-case-table": mapping_rows({code: to - code for code, to in lower.items()}),
        "upper-case-table": mapping_rows({code: to - code for code, to in upper.items()}),
        "folding-exceptions": mapping_rows({code: folded.get(code, code) - by_way_of_capital(code) for code in ALL}),
        "long-capitals": [[0, 0, 0, 0], *([code, *to, 0][:4] for code, to in sorted(long_capitals.items()))],
        "upper-case-exceptions": set_rows(capitals ^ set(lower)),
        "lower-case-exceptions": set_rows(smalls ^ set(upper)),
        "alphabetic-table": set_rows(database.having("Alphabetic")),
        "digit-table": set_rows(set(values)),
        "case-ignorable-table": set_rows(database.having("Case_Ignorable")),
    }


def width_tables(database: Database) -> dict[str, list[list[int]]]:
    """Terminals give no column to marks, format characters, and the later parts of a Hangul syllable."""
    categories = "extracted/DerivedGeneralCategory.txt"
    none = {code for kind in ("Mn", "Me", "Cf") for code in database.having(kind, categories)}
    two = database.having("W", "EastAsianWidth.txt") | database.having("F", "EastAsianWidth.txt")
    return {
        "zero-width-table": set_rows(none | set(range(0x1160, 0x1200)))[1:],
        "double-width-table": set_rows(two)[1:],
    }


def write(file: Path, reader: str, version: str, named: dict[str, list[list[int]]]) -> None:
    definitions = [definition(name, rows) for name, rows in named.items()]
    file.write_text(HEADER.format(version=version, reader=reader) + "".join(definitions), encoding="utf-8")


def main() -> None:
    database = Database(Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode"))
    write(OUTPUT, "unicode.scm", database.version(), tables(database))
    write(WIDTHS, "screen.scm", database.version(), width_tables(database))


if __name__ == "__main__":
    main()
