#!/usr/bin/env python3
"""Check the areas of bezpost's Boolean operations against an independent integration.

Each line of the cases file holds two shapes `a` and `b`, their size `scale`, and the `areas` of the
four operations. A shape is a list of contours, each x0, y0 and then six numbers for each segment.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import TypedDict

CASES = Path(__file__).with_name("cases.jsonl")
OPERATIONS = ["union", "intersection", "difference", "xor"]
TOLERANCE = 1e-7  # of the square of the size: the recorded areas are no better


class Case(TypedDict):
    name: str
    a: list[list[float]]
    b: list[list[float]]
    areas: dict[str, float]
    scale: float


def read_cases(path: Path) -> list[Case]:
    return [json.loads(line) for line in path.read_text().splitlines()]


def compound(contours: list[list[float]]) -> str:
    def cycle(numbers: list[float]) -> str:
        z = [f"({x!r},{y!r})" for x, y in zip(numbers[::2], numbers[1::2])]
        joins = (f"{z[i]}..controls {z[i + 1]} and {z[i + 2]}..\n" for i in range(0, len(z) - 1, 3))
        return "".join(joins) + "cycle"

    return f"compound({', '.join(map(cycle, contours))})"


def areas_by(program: Path, cases: list[Case]) -> list[float]:
    script = ["input regions; warningcheck := 0; path a, b;"]
    for case in cases:
        script.append(f"a := {compound(case['a'])}; b := {compound(case['b'])};")
        script += [f"message decimal signedarea(a {operation} b);" for operation in OPERATIONS]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "cases.mp").write_text("\n".join([*script, "end"]))
        printed = subprocess.check_output(
            [program.resolve(), "-numbersystem=double", "cases.mp"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
        )
    return [float(word) for word in printed.split()]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the bezpost to check")
    parser.add_argument("cases", type=Path, nargs="?", default=CASES)
    arguments = parser.parse_args()
    cases = read_cases(arguments.cases)
    jobs = [(case, operation) for case in cases for operation in OPERATIONS]
    wrong = 0
    for (case, operation), area in zip(jobs, areas_by(arguments.program, cases), strict=True):
        if not abs(area - case["areas"][operation]) <= TOLERANCE * case["scale"] ** 2:
            print(f"{case['name']}: the {operation} has the wrong area")
            wrong += 1
    print(f"wrong: {wrong} of {len(jobs)} operations")
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
