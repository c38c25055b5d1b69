#!/usr/bin/env python3
"""Builds and proves the embeddings of docs/tasks/rmfe.md through bin/ccma, and prints that table."""

import json
import pathlib
import subprocess

ROOT = pathlib.Path(__file__).resolve().parent.parent
# n, and the most slots over GF(2) that we found in print; docs/tasks/rmfe.md names the sources.
PUBLISHED = {32: 8, 42: 14, 47: 16, 51: 18, 64: 16, 128: 32, 160: 48, 192: 48, 256: 48, 325: 99}
PUBLISHED |= {93: 28, 129: 36, 455: 132, 565: 159, 695: 192}


def slots(n):
    command = [ROOT / "bin/ccma", "rmfe", "--q", "2", "--n", str(n), "--json"]
    return len(json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["decode"])


print("| n |", " | ".join(map(str, PUBLISHED)), "|")
print("|---" * (len(PUBLISHED) + 1) + "|")
print("| Published k |", " | ".join(map(str, PUBLISHED.values())), "|")
print("| Our k |", " | ".join(str(slots(n)) for n in PUBLISHED), "|")
