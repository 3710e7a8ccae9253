#!/usr/bin/python3
"""Draw real files with mpost and with bezpost, and compare the figures.

A file is the same if bezpost runs it without an error, and each figure has the page and the ink of
mpost's. It is a failure if another file differs than those of known-misses.tsv, if one of those no
longer does, or if qpdf finds fault with a PDF. With no flags, and so other random numbers, the files are only counted.
"""

import argparse
import hashlib
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from ink import Size, difference, raster, size_of
from real_files import (DOCUMENTATION, HERE, bytes_of, copy_with_siblings, flags_for, name_of,
                        real_files, rows_of)

PATIENCE = 120  # Seconds, only so that a hang ends.
PACKAGES = HERE.parents[1] / "macros" / "packages"

# Numbers the figures in the order that they ship, whatever the file says about its output.
DRIVER = """\
let driver_shipout_ = shipout; newinternal driver_count_;
def shipout = driver_count_ := driver_count_ + 1; prologues := 3; outputformat := "{format}";
  outputtemplate := "shipped-" & decimal driver_count_ & ".{format}"; driver_shipout_ enddef;
randomseed := 1; year := 2000; month := 1; day := 1; time := 0; hour := 0; minute := 0;
input {name};
end
"""


@dataclass(frozen=True)
class Trial:
    numbers: str  # For -numbersystem; empty for no flag.
    packages: str = ""  # If set, only files that input one of these, which are then bezpost's own.

    def takes(self, source: Path) -> bool:
        loads = rf"(?m)^[^%\n]*input +({self.packages})\b".encode()
        return not self.packages or bool(re.search(loads, bytes_of(source)))


TRIALS = {
    "scaled": Trial("scaled"),
    "double": Trial("double"),
    "own-boxes": Trial("double", r"r?boxes|string|TEX|metago|metaplot|util_picture|metauml\w*"),
    # With doubles, TeX Live's graph loses every tick at or below zero.
    "own-graph": Trial("scaled", "graph|sarith"),
    "no-flags": Trial(""),
}


def draw(program: str, source: Path, trial: Trial, folder: Path) -> tuple[str, list[Path]]:
    """What went wrong, if anything, and the figures."""
    extension = "eps" if program == "mpost" else "pdf"
    copy_with_siblings(source, folder)
    (folder / "driver_.mp").write_text(DRIVER.format(format=extension, name=name_of(source)))
    flags = flags_for(source) + ([f"-numbersystem={trial.numbers}"] if trial.numbers else [])
    variables = {"XDG_CACHE_HOME": str(folder / "cache")}
    if trial.packages and program != "mpost":
        variables["MPINPUTS"] = f".:{PACKAGES}:"
    try:
        done = subprocess.run([program, *flags, "driver_.mp"], cwd=folder, timeout=PATIENCE,
                              env=os.environ | variables, stdin=subprocess.DEVNULL,
                              capture_output=True, text=True, errors="replace")
    except subprocess.TimeoutExpired:
        return "it never ends", []
    figures = sorted(folder.glob(f"shipped-*.{extension}"), key=lambda f: int(f.stem.split("-")[1]))
    return f"exit {done.returncode}: {done.stderr[:200]}" if done.returncode else "", figures


def by_mpost(source: Path, trial: Trial, kept: Path) -> list[tuple[Size, Path]]:
    """The size and the raster of each figure, or none if mpost fails. They are kept for next time."""
    numbers = trial.numbers or "scaled"
    kept /= hashlib.sha256(f"{source} {numbers}".encode() + source.read_bytes()).hexdigest()[:20]
    if not (kept / "sizes").exists():
        kept.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as folder:
            complaint, figures = draw("mpost", source, trial, Path(folder))
            if complaint:
                return []
            sizes = [size_of(figure) for figure in figures]
            try:
                for index, figure in enumerate(figures):
                    raster(figure, sizes[index]).save(kept / f"{index}.png", compress_level=1)
            except ValueError:
                return []
        (kept / "sizes").write_text("".join(f"{width} {height}\n" for width, height in sizes))
    rows = [line.split() for line in (kept / "sizes").read_text().splitlines()]
    return [((float(width), float(height)), kept / f"{index}.png")
            for index, (width, height) in enumerate(rows)]


def compare(program: str, source: Path, trial: Trial, results: Path) -> str | None:
    """The first difference, which is empty if there is none. None if mpost cannot draw the file."""
    expected = by_mpost(source, trial, results / "by-mpost")
    if not expected:
        return None
    with tempfile.TemporaryDirectory() as folder:
        complaint, figures = draw(program, source, trial, Path(folder))
        if complaint or len(figures) != len(expected):
            return complaint or f"{len(figures)} figures, not {len(expected)}"
        for figure in figures:
            # No list of known misses excuses this.
            subprocess.run(["qpdf", "--check", str(figure)], stdout=subprocess.DEVNULL, check=True)
        for number, ((size, picture), figure) in enumerate(zip(expected, figures), 1):
            report = results / f"{source.parent.name}-{source.name.split('.')[0]}-{number}.png"
            if differs := difference(size, picture, figure, report):
                return f"figure {number}: {differs}"
    return ""


def run_trial(program: str, name: str, match: str, results: Path) -> bool:
    trial = TRIALS[name]
    known = {DOCUMENTATION / file for file, trials, _ in rows_of("known-misses.tsv")
             if name in trials.split()}
    sources = [file for file in real_files() if match in str(file) and trial.takes(file)]
    same = counted = surprises = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = pool.map(lambda source: compare(program, source, trial, results), sources)
        for source, differs in zip(sources, verdicts):
            if differs is None:
                print(f"{source}: left out, since mpost cannot draw it")
                continue
            counted += 1
            same += not differs
            if trial.numbers and bool(differs) != (source in known):
                surprises += 1
                print(f"{source}: {differs or 'is the same, but listed as a miss'}", flush=True)
    print(f"{name}: {same} of {counted} files are the same as in mpost", flush=True)
    return surprises == 0 and counted > 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("results", type=Path, help="the folder for pictures of differences")
    parser.add_argument("trials", nargs="+", choices=TRIALS)
    parser.add_argument("--match", default="", help="only the files whose path holds this")
    args = parser.parse_args()
    return int(not all([run_trial(str(args.program.resolve()), name, args.match, args.results)
                        for name in args.trials]))


if __name__ == "__main__":
    sys.exit(main())
