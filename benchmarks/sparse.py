#!/usr/bin/env python3
"""Prints the table of plain builds in docs/tasks/optimization.md, with the CPU seconds of the slowest in each row.

With the argument "picture" it prints docs/pictures/matrices.svg instead, from the images of `ccma report`.
The variable CCMA can name another command than bin/ccma.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

CCMA = shlex.split(os.environ.get("CCMA", "")) or [Path(__file__).resolve().parent.parent / "bin/ccma"]
FIELDS = [
    (16, 8, None), (256, 32, None),
    (9, 9, "y^3 + y = x^4"), (16, 13, "y^2 + y = x^5"), (16, 25, "y^4 + y = x^5"),
    (2, 57, None), (2, 113, None), (3, 57, None), (3, 97, None),
]
CELL = 4


def ccma(*arguments):
    command = [*CCMA, *map(str, arguments), "--json"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def table():
    print("| q | n | Curve | Rank | 3n^2 | mu_s0 | mu_s | Additions | CPU seconds |\n" + "|---" * 9 + "|")
    for q, n, curve in FIELDS:
        cells, seconds = [], 0
        for count, wanted in [("mu_s0", True), ("mu_s", q > 2), ("additions", q <= 3)]:
            before = os.times().children_user
            built = wanted and ccma("build", "--q", q, "--n", n, "--minimize", count, *(["--curve", curve] if curve else []))
            seconds = max(seconds, os.times().children_user - before)
            rank = built["rank"] if built else rank
            cells.append(built[count] if built else "")
        row = [q, n, f"`{curve}`" if curve else "", rank, 3 * n * n, *cells, f"{seconds:.0f}"]
        print("|", " | ".join(map(str, row)), "|", flush=True)


def panel(left, title, file):
    """One algorithm. The output is drawn transposed, so that each product is one row throughout."""
    counts = ccma("verify", file)
    page = file.with_suffix(".html")
    ccma("report", file, "-o", page)
    images = re.findall(r'<img alt="(?:left|right|output)[^>]*src="([^"]*)"', page.read_text())
    images = [images[0], images[-2], images[-1]]
    width, height = CELL * counts["n"], CELL * counts["rank"]
    parts = [f"<g transform='translate({left} 0)'>",
             f"<text x='{1.5 * width + 10}' y='20' font-weight='bold'>{title}</text>",
             f"<text x='{1.5 * width + 10}' y='40'>{counts['mu_s0']} nonzero entries</text>"]
    for i, (name, image) in enumerate(zip(["left", "right", "output, transposed"], images)):
        x = i * (width + 10)
        turn, size = ("matrix(0 1 1 0 0 0)", (height, width)) if i == 2 else ("", (width, height))
        parts += [f"<image transform='translate({x} 52) {turn}' width='{size[0]}' height='{size[1]}'"
                  f" image-rendering='optimizeSpeed' style='image-rendering:pixelated' href='{image}'/>",
                  f"<rect x='{x}' y='52' width='{width}' height='{height}' fill='none' stroke='#888'/>",
                  f"<text x='{x + width / 2}' y='{height + 70}'>{name}</text>"]
    return "\n".join(parts) + "\n</g>"


def picture():
    field = ["--q", 256, "--n", 32, "--minimize"]
    with tempfile.TemporaryDirectory() as folder:
        dense, before, after = (Path(folder) / f"{name}.json" for name in ["dense", "before", "after"])
        ccma("build", *field, "none", "--basis", "polynomial", "-o", dense)
        ccma("optimize", dense, "--minimize", "mu_s0", "--basis", "free", "--vary", "basis", "-o", before)
        ccma("build", *field, "mu_s0", "-o", after)
        print("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 880 356' font-family='sans-serif' font-size='14'"
              " text-anchor='middle'>\n<rect width='100%' height='100%' fill='#fff'/>")
        print(panel(12, "D = 31 infinity, with the basis optimized", before))
        print(panel(464, "D = a sum of the places: the bound 3n²", after))
        print("<text x='440' y='346' fill='#555'>GF(256³²) over GF(256), with a row for each of the 63 products."
              " White is 0, blue is 1, and orange is any other entry.</text>\n</svg>")


picture() if sys.argv[1:] == ["picture"] else table()
