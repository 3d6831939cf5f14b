"""What the benchmarks share: running the compiler, and writing tables and charts into docs/."""

from __future__ import annotations

import re
import subprocess
from html import escape
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COLOURS = ["#6b7280", "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#b8a900"]
WIDTH = 860


def ribbit(*arguments: str | Path) -> str:
    """Runs the compiler, and returns what it prints."""
    return subprocess.run([ROOT / "ribbit", *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:#.3g}" if value >= 1 else f"{value:#.2g}"


def table(rows: list[list[str]]) -> str:
    """Returns rows as Markdown. The first is the heading."""
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    lines.insert(1, "|---" * len(rows[0]) + "|")
    return "\n".join(lines)


def publish(page: str, name: str, text: str) -> None:
    """Prints text, and puts it between the comments with this name in a page of docs/."""
    print(text + "\n")
    path = ROOT / "docs" / page
    opening, closing = f"<!-- {name} -->", f"<!-- /{name} -->"
    changed, count = re.subn(f"{opening}.*{closing}", lambda _: f"{opening}\n\n{text}\n\n{closing}", path.read_text(), flags=re.DOTALL)
    if count != 1:
        raise SystemExit(f"{path} has no place marked {opening}")
    path.write_text(changed)


class Chart:
    """A picture in SVG, with a title and a key to its colours."""

    def __init__(self, title: str, key: list[str]) -> None:
        self.title = title
        self.shapes: list[str] = []
        self.text(16, 26, title, size=15)
        x = 16.0
        for colour, name in zip(COLOURS, key):
            self.box(x, 42, 12, 12, colour)
            self.text(x + 16, 52, name)
            x += 36 + 6.4 * len(name)

    def text(self, x: float, y: float, words: str, anchor: str = "start", colour: str = "#111", size: int = 12) -> None:
        self.shapes.append(f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}" font-size="{size}">{escape(words)}</text>')

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.shapes.append(f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{colour}"/>')

    def save(self, name: str, height: int) -> None:
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" font-family="sans-serif">'
        lines = [opening, f"<title>{escape(self.title)}</title>", '<rect width="100%" height="100%" fill="#fff"/>', *self.shapes, "</svg>"]
        (ROOT / "docs" / name).write_text("\n".join(lines) + "\n")
