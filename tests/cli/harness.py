"""Runs the program named by $BEZPOST in a scratch folder."""

import os
import pty
import resource
import select
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("BEZPOST", str(PROJECT / "build" / "bezpost"))
SANITIZED = bool(os.environ.get("BEZPOST_SANITIZED"))
SQUARE = "beginfig(1); fill unitsquare scaled 20; endfig;"
PATIENCE = 120  # seconds, only so that a hang ends


class Case(unittest.TestCase):
    """`folder` is the working folder, inside `outside`."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.outside = Path(scratch.name)
        self.folder = self.outside / "work"
        self.folder.mkdir()
        unwanted = {"TEX", "MPINPUTS", "NO_COLOR", "SOURCE_DATE_EPOCH"}
        self.environment = {k: v for k, v in os.environ.items() if k not in unwanted}
        self.environment.update(XDG_CACHE_HOME=str(self.outside / "cache"), TERM="xterm",
                                ASAN_OPTIONS="exitcode=99", UBSAN_OPTIONS="exitcode=99")

    def write(self, name: str, content: str | bytes) -> str:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def files(self) -> list[str]:
        found = (path for path in self.folder.rglob("*") if path.is_file())
        return sorted(str(path.relative_to(self.folder)) for path in found)

    def bezpost(self, *arguments: str, status: int = 0, stdin: str = "",
                limit: tuple[int, int] | None = None, called: str = "bezpost",
                **variables: str) -> subprocess.CompletedProcess[str]:
        def set_limit() -> None:
            if limit:
                resource.setrlimit(limit[0], (limit[1], limit[1]))

        done = subprocess.run([called, *arguments], executable=PROGRAM, cwd=self.folder,
                              input=stdin, capture_output=True, encoding="utf-8",
                              errors="replace", env=self.environment | variables,
                              timeout=PATIENCE, preexec_fn=set_limit)
        self.assertEqual(done.returncode, status, (done.stdout + done.stderr)[-3000:])
        return done

    def tool(self, *command: str) -> str:
        done = subprocess.run(command, cwd=self.folder, stdin=subprocess.DEVNULL,
                              capture_output=True, encoding="utf-8", errors="replace")
        self.assertEqual(done.returncode, 0, (done.stdout + done.stderr)[-3000:])
        return done.stdout


class Session:
    """The program on a terminal."""

    def __init__(self, case: Case, *arguments: str, **variables: str) -> None:
        self.terminal, other_end = pty.openpty()
        self.process = subprocess.Popen([PROGRAM, *arguments], cwd=case.folder, stdin=other_end,
                                        stdout=other_end, stderr=other_end,
                                        env=case.environment | variables)
        os.close(other_end)
        self.unread = b""
        case.addCleanup(os.close, self.terminal)
        case.addCleanup(self.process.wait)
        case.addCleanup(self.process.kill)

    def send(self, keys: str) -> None:
        os.write(self.terminal, keys.encode())

    def expect(self, text: str) -> str:
        """Waits for the text, and returns all that came before it."""
        deadline = time.monotonic() + PATIENCE
        while text.encode() not in self.unread:
            if not select.select([self.terminal], [], [], max(deadline - time.monotonic(), 0))[0]:
                raise AssertionError(f"no {text!r} in {self.unread!r}")
            self.unread += os.read(self.terminal, 4096)
        before, _, self.unread = self.unread.partition(text.encode())
        return before.decode()
