#!/usr/bin/env python3
"""Times native code and the JVM beside Chez Scheme and Kawa. With no arguments, writes their tables in docs/speed.md."""

from __future__ import annotations

import argparse
import math
import os
import re
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import geometric_mean

from programs import CHEZ, KAWA, expected_of, fetch_kawa, find_programs, write_program
from report import figure, publish, ribbit, table

SUITES = ["real", "floats", "features", "slow", "work", "paper"]

# For each line of standard input, runs the program that many times and prints the last result.
DRIVER = """
(let count ((repeats 0) (next (read-char)))
  (cond ((eof-object? next))
        ((char=? next #\\newline)
         (display (let again ((left repeats) (result 'none)) (if (= left 0) result (again (- left 1) (run)))))
         (display "\\n")
         (flush-output-port (current-output-port))
         (count 0 (read-char)))
        (else (count (+ (* 10 repeats) (- (char->integer next) 48)) (read-char)))))
"""

BUILDS = {"native": "-t x86 -O2", "JVM": "-t jvm -O2"}
COMMANDS = {"Chez": CHEZ, "Kawa": KAWA, **{system: [f"./{system}"] for system in BUILDS}}
WHOLE = "JVM, whole run"

# A whole run does the work that takes Chez this long.
WHOLE_SECONDS = 0.5
BATCH_SECONDS = 0.1
BATCHES = 7

Row = dict[str, float]


class Running:
    """A program that is waiting to be told how many times to run."""

    def __init__(self, system: str, folder: Path, expected: str) -> None:
        self.name = f"{folder.name} on {system}"
        self.expected = expected
        errors = subprocess.DEVNULL if system == "Kawa" else None
        self.process = subprocess.Popen(COMMANDS[system], cwd=folder, text=True, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors)

    def seconds_for(self, repeats: int) -> float:
        assert self.process.stdin and self.process.stdout
        start = time.perf_counter()
        print(repeats, file=self.process.stdin, flush=True)
        printed = self.process.stdout.readline().strip()
        if printed != (self.expected if repeats else "none"):
            self.process.kill()
            raise ChildProcessError(f"{self.name} printed {printed!r}, and not {self.expected}")
        return time.perf_counter() - start

    def warm_up(self, seconds: float) -> float:
        """Runs for about so long, and returns the time of one repeat at the end."""
        repeats = 1
        while (taken := self.seconds_for(repeats)) < seconds / 2:
            repeats = math.ceil(repeats * min(20, 0.6 * seconds / taken))
        return taken / repeats

    def finish(self) -> float:
        """Returns the peak memory in megabytes."""
        peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[0]
        self.process.communicate()
        return int(peak) / 1024


def measure(program: Path, folder: Path, systems: list[str]) -> Row:
    """The systems take turns at their batches, so that a slow spell of the machine falls on all."""
    row: Row = {}
    ready: dict[str, tuple[Running, int]] = {}
    for system in ["Chez", *systems]:
        running = Running(system, folder, expected_of(program))
        try:
            if system == "JVM":
                repeats = math.ceil(WHOLE_SECONDS / row["Chez"])
                row[WHOLE] = running.seconds_for(repeats) / repeats
            running.seconds_for(0)
            row[system] = running.warm_up(1.0 if system in ("JVM", "Kawa") else 0.1)
            ready[system] = running, math.ceil(BATCH_SECONDS / row[system])
        except (ChildProcessError, BrokenPipeError) as error:
            # Kawa's continuations only escape, and not all its calls in tail position are jumps.
            if system != "Kawa":
                raise SystemExit(error) from None
    for _ in range(BATCHES):
        for system, (running, repeats) in ready.items():
            row[system] = min(row[system], running.seconds_for(repeats) / repeats)
    return row | {f"{system}, MB": running.finish() for system, (running, _) in ready.items()}


def prepare(program: Path, folder: Path, systems: list[str]) -> None:
    write_program(program, DRIVER, folder)
    for system in BUILDS.keys() & systems:
        ribbit(folder / "program.scm", "-x", folder / system, *BUILDS[system].split())


def ratios(rows: list[Row], system: str, peer: str) -> list[float]:
    return [row[system] / row[peer] for row in rows if system in row and peer in row]


def summary(suites: dict[str, dict[str, Row]]) -> str:
    comparisons = {"native": ("native", "Chez"), "JVM, warm": ("JVM", "Chez"), WHOLE: (WHOLE, "Chez"), "JVM, warm, by Kawa": ("JVM", "Kawa")}
    groups = {suite: list(rows.values()) for suite, rows in suites.items()}
    groups["all"] = [row for rows in groups.values() for row in rows]
    lines = [["programs", *comparisons]]
    for name, rows in groups.items():
        found = [ratios(rows, system, peer) for system, peer in comparisons.values()]
        lines.append([f"{name} ({len(rows)})", *(f"**{figure(geometric_mean(each))}** ({figure(max(each))})" if each else "" for each in found)])
    return table(lines)


def details(suites: dict[str, dict[str, Row]]) -> str:
    timed = ["native", "JVM", WHOLE, "Kawa"]
    weighed = ["Chez, MB", "native, MB"]
    lines = [["program", "Chez, ms", *timed, *weighed]]
    for suite, rows in suites.items():
        for name, row in rows.items():
            times = [figure(row[system] / row["Chez"]) if system in row else "" for system in timed]
            lines.append([f"{suite}/{name}", figure(1000 * row["Chez"]), *times, *(f"{row[each]:.0f}" if each in row else "" for each in weighed)])
    return table(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", help="names of programs, or of their folders")
    parser.add_argument("--system", action="append", choices=[*BUILDS, "Kawa"], help="time only this beside Chez; repeatable")
    arguments = parser.parse_args()
    systems = arguments.system or [*BUILDS, "Kawa"]
    programs = find_programs(SUITES, arguments.programs)

    suites: dict[str, dict[str, Row]] = {}
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        if "Kawa" in systems:
            fetch_kawa(scratch)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(lambda program: prepare(program, scratch / program.stem, systems), programs))
        for program in programs:
            suites.setdefault(program.parent.name, {})[program.stem] = measure(program, scratch / program.stem, systems)

    for name, text in {"chez-programs": details(suites), "chez": summary(suites)}.items():
        if arguments.programs or arguments.system:
            print(text + "\n")
        else:
            publish("speed.md", name, text)


if __name__ == "__main__":
    main()
