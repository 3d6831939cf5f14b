#!/usr/bin/env python3
"""Times work on strings, vectors and symbols beside a peer, and writes that table of docs/speed.md."""

from __future__ import annotations

import subprocess
import tempfile
import time
from pathlib import Path

from report import ROOT, publish, ribbit, table

CASES = ROOT / "bench/cases/text"
ROUNDS = 5
PEERS = {"Chez": ["chezscheme", "--optimize-level", "2", "--script"], "gsi": ["gsi", "-:d-"]}
NATIVE = ["string-append", "string-compare", "symbol-to-string", "vector-constructor", "make-vector-small", "vector-trees"]
ROWS = [
    *((name, "-t x86 -O2", "Chez") for name in NATIVE),
    *((name, "-t x86", "gsi") for name in ["read-integers", "read-symbols", "read-list", "read-mixed", "intern", "strings"]),
    ("strings", "-t js -m", "gsi"),
]
MIXED = ["abc", '"some text"', "#\\a", "(a b)", "12345", "foo-bar"]


def input_of(name: str) -> str:
    numbers = range(1_000_000)
    if name in ("read-list", "read-mixed"):
        return "(" + " ".join(str(i) if name == "read-list" else MIXED[i % len(MIXED)] for i in numbers) + ")"
    return "".join(map({"read-integers": "{}\n", "read-symbols": "sym{}\n"}.get(name, "").format, numbers))


def source_of(name: str) -> str:
    if name == "strings":
        return (ROOT / "bench/work/strings.scm").read_text() + "(do ((i 1 (+ i 1))) ((= i 1000) (display (run))) (run))"
    return (CASES / f"{name}.scm").read_text()


def run(command: list[str], folder: Path) -> tuple[float, bytes]:
    with (folder / "input").open() as given:
        start = time.perf_counter()
        done = subprocess.run(command, cwd=folder, stdin=given, stdout=subprocess.PIPE, check=True)
    return time.perf_counter() - start, done.stdout


def measure(name: str, flags: str, peer: str, folder: Path) -> list[str]:
    """Takes turns with the peer, so that both meet the same load, and keeps each one's best time."""
    (folder / "program.scm").write_text(source_of(name))
    (folder / "input").write_text(input_of(name))
    ribbit(folder / "program.scm", "-x", folder / "program", *flags.split())
    rounds = [(run(["./program"], folder), run([*PEERS[peer], "program.scm"], folder)) for _ in range(ROUNDS)]
    if any(ours[1] != theirs[1] for ours, theirs in rounds):
        raise SystemExit(f"{name} prints something else than it does in {peer}")
    own, other = (min(pair[side][0] for pair in rounds) for side in (0, 1))
    return [name, f"`{flags}`", f"{own:.2f}", peer, f"{other:.2f}", f"**{own / other:.2f}**"]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        rows = [measure(name, flags, peer, Path(scratch)) for name, flags, peer in ROWS]
    publish("speed.md", "text", table([["program", "flags", "seconds", "peer", "its seconds", "ratio"], *rows]))


if __name__ == "__main__":
    main()
