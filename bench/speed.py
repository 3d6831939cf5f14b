#!/usr/bin/env python3
"""Times every engine beside Gambit's interpreter. With no arguments, writes its tables in docs/speed.md, and docs/speed.svg."""

from __future__ import annotations

import argparse
import math
import os
import shutil
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from programs import CHEZ, expected_of, find_programs, write_program
from report import COLOURS, ROOT, Chart, figure, publish, ribbit, table

# Runs the program as many times as standard input says, and prints the last result.
DRIVER = """
(display (let count ((repeats 0) (next (read-char)))
           (if (eof-object? next)
               (let again ((left repeats) (result 'none))
                 (if (= left 0) result (again (- left 1) (run))))
               (count (+ (* 10 repeats) (- (char->integer next) 48)) (read-char)))))
"""

PEERS = {"gsi": ["gsi", "-:d-", "program.scm"], "Chez": CHEZ}
REPL = "tiny REPL"
BUILDS = {
    "native": "-t x86 -O2",
    "JVM": "-t jvm -O2",
    "RVM": "-t x86",
    "tiny RVM": "-t x86 -l r4rs",
    REPL: "-t x86 -l r4rs",
    "JavaScript": "-t js -O2 -m",
    "tiny JS RVM": "-t js -l r4rs -m",
    "Python": "-t python -O2 -m",
    "tiny Python RVM": "-t python -l r4rs -m",
}
SYSTEMS = ["gsi", "Chez", *BUILDS]
WITH_SMALL_INTEGERS = {"tiny RVM", REPL, "tiny JS RVM"}

# Long enough for the others; a compiler that works at run time gets longer to warm up.
SECONDS = {"JVM": 1.2, "JavaScript": 0.8, "tiny JS RVM": 0.8}
USUAL_SECONDS = 0.4


@dataclass
class Result:
    seconds: float
    megabytes: float
    size: int | None


def applies(system: str, program: Path) -> bool:
    return system not in WITH_SMALL_INTEGERS or "Needs big integers" not in program.read_text()


def prepare(program: Path, systems: list[str], folder: Path) -> None:
    write_program(program, DRIVER, folder)
    for system in systems:
        if system == REPL:
            shutil.copy(folder.parent / "repl", folder / system)
        elif system in BUILDS and applies(system, program):
            ribbit(folder / "program.scm", "-x", folder / system, *BUILDS[system].split())


def run(system: str, folder: Path, repeats: int, expected: str) -> tuple[float, float]:
    """Returns the seconds and megabytes of one whole process, having checked what it prints."""
    text = ('(begin (load "program.scm") \'!)' if system == REPL else "") + str(repeats)
    command = ["time", "-f", "%M", "-o", "memory", *PEERS.get(system, [f"./{system}"])]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, input=text, text=True, stdout=subprocess.PIPE, check=True)
    seconds = time.perf_counter() - start
    if done.stdout.strip("> !\n") != (expected if repeats else "none"):
        raise SystemExit(f"{system} printed {done.stdout!r} for {folder.name}, and not {expected}")
    return seconds, int((folder / "memory").read_text()) / 1024


def measure(system: str, program: Path, folder: Path) -> Result:
    """Repeats the program until that takes long enough, and subtracts a run with no repeats."""
    expected = expected_of(program)
    start_up = min(run(system, folder, 0, expected)[0] for _ in range(2))
    wanted = max(start_up, SECONDS.get(system, USUAL_SECONDS))
    repeats = 1
    while True:
        seconds, megabytes = run(system, folder, repeats, expected)
        seconds -= start_up
        if seconds >= wanted:
            return Result(seconds / repeats, megabytes, (folder / system).stat().st_size if system in BUILDS else None)
        repeats = math.ceil(repeats * min(60, 1.4 * wanted / max(seconds, 0.002)))


Results = dict[str, dict[str, Result]]


def ratios(results: Results, system: str, peer: str) -> list[float]:
    return [row[system].seconds / row[peer].seconds for row in results.values() if system in row and peer in row]


def describe(result: Result, base: Result) -> str:
    size = "" if result.size is None else f"<br>{result.size / 1024:.1f} KB"
    return f"**{figure(result.seconds / base.seconds)}**{size}<br>{result.megabytes:.{int(result.megabytes < 10)}f} MB"


def details(results: Results, systems: list[str]) -> str:
    rows = [["program", "gsi, ms", *systems[1:]]]
    for name, row in results.items():
        cells = [describe(row[system], row["gsi"]) if system in row else "" for system in systems[1:]]
        rows.append([name, f"{figure(1000 * row['gsi'].seconds)}<br>{row['gsi'].megabytes:.0f} MB", *cells])
    return table(rows)


def summary(suites: dict[str, Results], systems: list[str]) -> str:
    rows = [["build", "flags", *(f"{suite}: {what}" for suite in suites for what in ("mean", "worst"))]]
    for system in systems[1:]:
        row = [system, f"`{BUILDS[system]}`" if system in BUILDS else ""]
        for results in suites.values():
            found = ratios(results, system, "gsi")
            row += [figure(geometric_mean(found)), figure(max(found))] if found else ["", ""]
        rows.append(row)
    return table(rows)


def draw(suites: dict[str, Results]) -> None:
    chart = Chart("Time as a multiple of Gambit's interpreter: a dot for each program, a bar for the mean", list(suites))
    bottom = 70 + 40 * (len(SYSTEMS) - 1)

    def place(ratio: float) -> float:
        return 110 + 120 * (math.log10(ratio) + 3)

    for power in range(-3, 4):
        chart.box(place(10**power), 66, 1, bottom - 66, "#555" if power == 0 else "#ddd")
        chart.text(place(10**power), bottom + 16, f"{10**power:g}", "middle")
    for row, system in enumerate(SYSTEMS[1:]):
        chart.text(100, 92 + 40 * row, system, "end")
        for half, results in enumerate(suites.values()):
            y = 72 + 40 * row + 16 * half
            found = ratios(results, system, "gsi")
            for ratio in found:
                chart.box(place(ratio) - 2, y + 5, 4, 4, COLOURS[half])
            chart.box(place(geometric_mean(found)) - 1.5, y, 3, 14, COLOURS[half])
            chart.text(place(max(found)) + 8, y + 11, figure(geometric_mean(found)), colour=COLOURS[half], size=11)
    chart.save("speed.svg", bottom + 28)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", help="names of programs, or of their folders")
    parser.add_argument("--system", action="append", choices=SYSTEMS[1:], help="time only this beside gsi; repeatable")
    arguments = parser.parse_args()
    systems = ["gsi", *(arguments.system or SYSTEMS[1:])]
    programs = find_programs(["paper", "work"], arguments.programs)
    for tool in ["time", *(PEERS[system][0] for system in systems if system in PEERS)]:
        if not shutil.which(tool):
            raise SystemExit(f"the command {tool} is needed")

    suites: dict[str, Results] = {}
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        ribbit(ROOT / "examples/repl.scm", "-x", scratch / "repl", *BUILDS[REPL].split())
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(lambda program: prepare(program, systems, scratch / program.stem), programs))
        for program in programs:
            suites.setdefault(program.parent.name, {})[program.stem] = {
                system: measure(system, program, scratch / program.stem) for system in systems if applies(system, program)
            }

    tables = {"summary": summary(suites, systems), **{suite: details(results, systems) for suite, results in suites.items()}}
    if arguments.programs or arguments.system:
        print("\n\n".join(tables.values()).replace("<br>", ", "))
        return
    for name, text in tables.items():
        publish("speed.md", name, text)
    draw(suites)


if __name__ == "__main__":
    main()
