"""Whether two figures have the same page and the same ink, as Ghostscript draws them."""

import re
import subprocess
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image  # type: ignore[import]

LONG_SIDE_PIXELS = 600
SIZE_TOLERANCE_BP = 0.1
SHADE_TOLERANCE = 40  # Of 255, after allowing each pixel to move by one.
STRAY_PIXELS = 15

Size = tuple[float, float]
Pixels = NDArray[np.int16]


def size_of(figure: Path) -> Size:
    box = re.search(rb"(?:%%HiResBoundingBox:|/MediaBox\s*\[)((?:\s*[-\d.e+]+){4})",
                    figure.read_bytes())
    left, bottom, right, top = map(float, box[1].split()) if box else (0, 0, 0, 0)
    return right - left, top - bottom


def raster(figure: Path, size: Size) -> Image.Image:
    """Drawn three times as large and shrunk, so that EPS and PDF are anti-aliased alike. Raises
    ValueError if Ghostscript fails."""
    scale = 3 * LONG_SIDE_PIXELS / max(*size, 10)
    width, height = (3 * (int(side * scale / 3) + 2) for side in size)
    setup = []
    if corner := re.search(rb"%%HiResBoundingBox: (\S+) (\S+)", figure.read_bytes()):
        # MetaPost's EPS rounds the widths of pens to whole pixels, which PDF does not.
        figure.write_bytes(figure.read_bytes().replace(b" truncate ", b" "))
        setup = ["-dNOEPS", "-c", f"{-float(corner[1])} {-float(corner[2])} translate", "-f"]
    drawn = subprocess.run(
        ["gs", "-q", "-dBATCH", "-dNOPAUSE", "-dUseFastColor", "-dFIXEDMEDIA", "-sDEVICE=ppmraw",
         "-sstdout=%stderr", f"-r{72 * scale}", f"-g{width}x{height}", "-o", "-", *setup,
         str(figure)], capture_output=True).stdout[-3 * width * height:]
    return Image.frombytes("RGB", (width, height), drawn).reduce(3)


def strays(a: Pixels, b: Pixels) -> NDArray[np.bool_]:
    """The pixels of `a` whose shade is found nowhere within one pixel of that place in `b`."""
    padded = np.pad(b, ((1, 1), (1, 1), (0, 0)), mode="edge")
    rows, columns = b.shape[:2]
    near = [padded[y:y + rows, x:x + columns] for y in range(3) for x in range(3)]
    low, high = np.minimum.reduce(near), np.maximum.reduce(near)
    return np.asarray(((a < low - SHADE_TOLERANCE) | (a > high + SHADE_TOLERANCE)).any(axis=2))


def difference(size: Size, expected: Path, figure: Path, report: Path) -> str:
    """Empty if the figure looks like the `expected` raster. Otherwise `report` shows both, and
    where they differ."""
    found = size_of(figure)
    # PDF has no empty page, so a side under 1 bp may be rounded up to 1.
    if any(abs(max(a, 1) - max(b, 1)) > SIZE_TOLERANCE_BP for a, b in zip(size, found)):
        return f"the page is {found[0]:.2f} x {found[1]:.2f}, not {size[0]:.2f} x {size[1]:.2f}"
    if min(size) < 1:
        return ""
    try:
        ours = np.asarray(raster(figure, size), np.int16)
    except ValueError:
        return "Ghostscript cannot draw it"
    theirs = np.asarray(Image.open(expected), np.int16)
    wrong = strays(ours, theirs) | strays(theirs, ours)
    wrong[:4], wrong[:, -4:] = False, False  # Off the page, where only EPS still shows ink.
    if wrong.sum() <= STRAY_PIXELS:
        return ""
    marked = 191 + theirs // 4
    marked[wrong] = (255, 0, 0)
    Image.fromarray(np.hstack([theirs, ours, marked]).astype(np.uint8)).save(report)
    return f"{wrong.sum()} pixels differ, see {report}"
