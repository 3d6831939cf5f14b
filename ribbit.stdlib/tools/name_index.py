#!/usr/bin/env python3
"""Writes the index of every shipped library's names, from their .sld files.

Usage: name_index.py [FILE]. The file is by default docs/names.md.
"""

from __future__ import annotations

import re
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
LIBRARIES = ROOT / "ribbit.stdlib/src/main/resources/ribbit/stdlib"
HEADER = """\
# Names

`ribbit.stdlib/tools/name_index.py` makes this page from the libraries' source. [Shipped libraries](srfi.md) says how
to use them.
"""


def libraries() -> list[Path]:
    """Returns the standard library's files, and then the hosts' own."""
    return sorted(LIBRARIES.rglob("*.sld"), key=order) + sorted(ROOT.glob("ribbit.host.*/src/main/**/*.sld"))


def order(file: Path) -> tuple[int, int, str]:
    folder = ["scheme", "srfi", "stdlib", "ribbit"].index(file.parent.name)
    return folder, int(file.stem) if file.stem.isdigit() else 0, file.stem


def section(file: Path) -> str:
    text = file.read_text(encoding="utf-8")
    code = re.sub(r"\(rename \S+ ([^\s()]+)\)", r"\1", re.sub(r"(?m)^\s*;.*", "", text))
    name = re.findall(r"\(define-library (\(.*?\))", code)[0]
    names = sorted(word for group in re.findall(r"\(export\s([^()]*)\)", code) for word in group.split())
    subject = "".join(line + "\n\n" for line in re.findall(r"\A;;; (.*)", text))
    listed = textwrap.fill(" ".join(f"`{word}`" for word in names), 120, break_on_hyphens=False)
    return f"\n## {name}\n\n{subject}{listed}\n"


def main() -> None:
    page = HEADER + "".join(section(file) for file in libraries())
    Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "docs/names.md").write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
