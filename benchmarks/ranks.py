#!/usr/bin/env python3
"""Rewrites the tables of docs/tasks/ranks.md from `ccma table`, which builds and proves each field.

The variable CCMA can name another command than bin/ccma.
"""

import json
import os
import pathlib
import re
import shlex
import subprocess

ROOT = pathlib.Path(__file__).resolve().parent.parent
CCMA = shlex.split(os.environ.get("CCMA", "")) or [ROOT / "bin/ccma"]
PUBLISHED = {
    2: [3, 6, 9, 13, 15, 22, 24, 30, 33, 39, 42, 48, 51, 54, 60, 67, 69],
    3: [3, 6, 9, 11, 15, 19, 21, 26, 27, 34, 36, 42, 45, 50, 54, 58, 62],
    4: [3, 5, 8, 11, 14, 17, 20, 23, 27, 30, 33, 37, 39, 43, 45, 50, 51],
}
# For each q, the degrees n with the published rank if there is one
LARGE = {
    2: {24: 99, 32: 135, 57: None, 64: None, 128: None, 163: 906, 193: None, 233: 1340, 283: 1668,
        409: 2495, 571: 3566},
    3: {57: None, 97: None, 509: None},
    4: {200: None, 256: None},
    5: {100: None},
    8: {200: None},
}


def rows_of(q, first, last):
    command = [*CCMA, "table", "--q", str(q), "--from", str(first), "--to", str(last), "--json"]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)["rows"]


def plan(method):
    """The genus of the curve, and the field over which it lies if that is an extension."""
    tower = re.findall(r"through (GF\(\d+\))", method)
    genus = re.findall(r"\(genus (\d+)\)", method) or ["0"]
    return f"genus {genus[0]}" + (f" over {tower[-1]}" if tower else "")


def markdown(rows):
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in rows]
    return "\n".join([lines[0], "|" + "---|" * len(rows[0])] + lines[1:])


def versus(row, published):
    if not published or row["rank"] >= published:
        return row["rank"]
    return f"**{row['rank']}**" + ("†" if row["method"].startswith("through") else "")


def main():
    small = [["n", *range(2, 19)]]
    for q, published in PUBLISHED.items():
        small.append([f"q = {q}, ours", *map(versus, rows_of(q, 2, 18), published)])
        small.append(["published", *published])
    large = [["Field", "Ours", "Published", "Lower bound", "Curve"]]
    for q, degrees in LARGE.items():
        for n, published in degrees.items():
            (row,) = rows_of(q, n, n)
            figures = [versus(row, published), published or "", row["lower_bound"]]
            large.append([f"{q}^{n}", *figures, plan(row["method"])])
    text = f"{markdown(small)}\n\n{markdown(large)}"
    page = ROOT / "docs/tasks/ranks.md"
    before, _, rest = page.read_text(encoding="utf-8").partition("<!-- tables -->")
    after = rest.partition("<!-- end of tables -->")[2]
    page.write_text(f"{before}<!-- tables -->\n{text}\n<!-- end of tables -->{after}", encoding="utf-8")
    print(text)


if __name__ == "__main__":
    main()
