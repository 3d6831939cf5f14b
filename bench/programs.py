#!/usr/bin/env python3
"""Finds the benchmarks, and writes each as one file that Ribbit and its peers can run. Given one, it prints that file.

A program defines the procedure `run`, and its first comment says what that gives.
"""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path

from report import ROOT

CHEZ = ["chezscheme", "--optimize-level", "2", "--script", "chez.scm"]
KAWA = ["java", "-Xss256m", "-cp", "../kawa-3.1.1.jar", "kawa.repl", "kawa.scm"]

# A form at the start of a line that brings in another file: `include`, or SLIB's way.
INCLUSION = re.compile(r'^\(include "(.*)"\)|^\(slib:load \(in-vicinity \(\S*\) "(.*)"\)\)', re.MULTILINE)


def find_programs(suites: list[str], names: list[str]) -> list[Path]:
    """Returns the programs in these folders of bench/, or those that are named or in a named folder."""
    every = [program for suite in suites for program in sorted((ROOT / "bench" / suite).glob("*.scm"))]
    chosen = [program for program in every if not names or {program.stem, program.parent.name} & set(names)]
    if not chosen:
        raise SystemExit("no program has such a name")
    return chosen


def expected_of(program: Path) -> str:
    return str(re.findall(r"Prints (\S+)\.\n", program.read_text())[0])


def flatten(path: Path) -> str:
    if not path.exists():
        raise SystemExit(f"{path} is missing: Debian's slib and jacal are needed")
    return INCLUSION.sub(lambda found: flatten(path.parent / (found[1] or f"{found[2]}.scm")), path.read_text(errors="replace"))


def write_program(program: Path, driver: str, folder: Path) -> None:
    folder.mkdir()
    source = flatten(program) + driver
    (folder / "program.scm").write_text(source)
    for peer in ("chez", "kawa"):
        (folder / f"{peer}.scm").write_text(flatten(ROOT / "bench/peers" / f"{peer}.inc") + source)
    (folder / "original.txt").write_text("Each line of this file has just fifty characters.\n" * 1000)


def fetch_kawa(folder: Path) -> None:
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy"
    subprocess.run(["mvn", "-q", "-B", goal, "-Dartifact=com.github.arvyy:kawa:3.1.1", "-DoutputDirectory=."], cwd=folder, check=True, capture_output=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit("usage: programs.py FILE")
    print(flatten(Path(sys.argv[1])) + "(display (run))")
