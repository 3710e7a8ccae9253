#!/usr/bin/env python3
"""Checks that real mpost does what the scripts under this folder expect: see README.md."""

import difflib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

SKIPPED = 77  # The exit status that CTest is told to count as a skip.
BEGIN, END = "<<<begin", ">>>end"
CLOCK = "year:=2001; month:=2; day:=3; hour:=4; minute:=5; time:=245;"
LONG_NUMBER = re.compile(r"-?\d+(\.\d+)?e[-+]\d+|-?\d+\.\d{6,}|-0(?![.\d])")


@dataclass
class Outcome:
    output: list[str]
    figures: list[str]
    errors: list[str]


def directives(script: str, name: str) -> list[str]:
    return [text.strip() for text in re.findall(f"% {name}:(.*)", script)]


def five_decimals(number: float) -> str:
    text = f"{number:.5f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def without_progress_marks(line: str) -> str:
    """mpost also prints "(file" and ")" around each input, and "[1]" for each figure."""
    line = re.sub(r" ?\(\.?/\S+| ?(?<!\S)\[\d*\]", "", line).strip()
    while line.endswith(")") and line.count(")") > line.count("("):
        line = line[:-1].rstrip()
    return line


def run_mpost(job: str, script: str) -> Outcome:
    flags = " ".join(directives(script, "flags")).split()
    typed = directives(script, "stdin")
    numbers = "scaled" if "scaled" in flags else "double"
    command = ["mpost", f"-numbersystem={numbers}", f"-jobname={job}"]
    command.append("-interaction=" + ("scrollmode" if typed else "nonstopmode"))
    command += ["-ini"] if "ini" in flags else []
    # The log is read, not the terminal, because only there are paths and pictures shown in full.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        wrapped = f'{CLOCK} message "{BEGIN}"; {script}\n; message "{END}"; end\n'
        (folder / f"{job}.mp").write_text(wrapped)
        subprocess.run([*command, f"{job}.mp"], cwd=folder, timeout=20, capture_output=True,
                       input="".join(line + "\n" for line in typed).encode(), check=False,
                       env={**os.environ, "max_print_line": "100000"})
        log = (folder / f"{job}.log").read_text(errors="replace")
        figures = [path.name for path in folder.iterdir()
                   if path.read_bytes().startswith((b"%!PS", b"<?xml", b"\x89PNG"))]

    log = log.partition(BEGIN)[2].partition("\n" + END)[0]
    log = re.sub(r"\n\d+ output files? written.*", "", log, flags=re.DOTALL)
    log = re.sub(r"{randomseed:=.*}", "", log)  # Noted in the log only.
    if "double" not in flags:
        log = LONG_NUMBER.sub(lambda number: five_decimals(float(number[0])), log)
    lines = [line for line in map(without_progress_marks, log.split("\n")) if line]
    return Outcome(lines, sorted(figures), [line for line in lines if line.startswith("! ")])


def faults_of(path: Path) -> list[str]:
    script = path.read_text()
    actual = run_mpost(path.stem, script)
    expected = directives(script, "expect")
    faults = []
    if directives(script, "error"):
        if not actual.errors:
            faults.append("mpost reports no error")
        remaining = iter(actual.output)  # Its error reports lie between the expected lines.
        faults += [f"mpost does not print: {line}" for line in expected if line not in remaining]
    else:
        faults += difflib.unified_diff(expected, actual.output, "expected", "mpost", lineterm="")
    if sorted(set(directives(script, "ships"))) != actual.figures:
        faults.append(f"mpost ships {actual.figures}")
    return faults


def main() -> int:
    if shutil.which("mpost") is None:
        print("Skipped: mpost is not installed.")
        return SKIPPED
    paths = [Path(name) for name in sys.argv[1:]] or sorted(Path(__file__).parent.rglob("*.mp"))
    shared = [path for path in paths if not directives(path.read_text(), "ours")]
    failures = 0
    for path in shared:
        if faults := faults_of(path):
            failures += 1
            print(path, *faults, sep="\n  ")
    print(f"mpost agrees on {len(shared) - failures} of {len(shared)} scripts;",
          f"{len(paths) - len(shared)} more are for bezpost only.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
