"""The rules of the source tree, and of its tests."""

import re
import subprocess
import sys
from collections import Counter

from harness import PROJECT, Case

SOURCES = [*PROJECT.glob("builtins/**/*.[ch]pp"), *PROJECT.glob("interpreter/**/*.[ch]pp")]


class Layers(Case):
    def check(self, header):
        self.write("file.cpp", f'#include <vector>\n#include "{header}"\n')
        script = PROJECT / "builtins" / "cmake" / "check_includes.cmake"
        return subprocess.run(["cmake", "-DFILES=file.cpp", "-DFOLDERS=language/values;text/builtin",
                               "-P", script], cwd=self.folder, capture_output=True, text=True)

    def test_layers_beneath_and_public_headers_pass(self):
        for header in "language/values/value.hpp", "text/builtin/box.hpp", "bezpost/geometry/path.hpp":
            self.assertEqual(self.check(header).returncode, 0, header)

    def test_any_other_is_refused(self):
        for header in "language/evaluation/evaluator.hpp", "text/tex/dvi.hpp", "../evaluation/evaluator.hpp", "engine.hpp":
            done = self.check(header)
            self.assertNotEqual(done.returncode, 0, header)
            self.assertIn(header, done.stderr)

    def test_only_base_calls_what_only_linux_has(self):
        linux = re.compile(r'<(sys/(prctl|inotify|epoll|mman)|linux/\w+|malloc|ucontext|dlfcn)\.h>|"/proc/|_np\(')
        users = {path.relative_to(PROJECT).parts[:2] for path in SOURCES if linux.search(path.read_text())}
        self.assertEqual(users, {("interpreter", "base")})

    def test_no_two_types_have_one_name(self):
        """The linker would silently take the functions of one for those of the other."""
        names = Counter()
        for path in SOURCES:
            text = re.sub(r"(?ms)^namespace \{.*?^\}  // namespace$", "", path.read_text())
            space = re.findall(r"(?m)^namespace ([\w:]+)", text)[-1:]
            names.update((*space, name) for name in re.findall(
                r"(?m)^(?:struct|class|enum class) (\w+)(?: final)?(?: : [^{;]*)? \{", text))
        self.assertIn(("bezpost", "FontMetrics"), names)
        self.assertEqual([name for name, count in names.items() if count > 1], [])


class Suites(Case):
    def test_one_that_skips_everything_shows_as_skipped(self):
        skipped = "    @unittest.skip('no TeX')\n    def test_a(self): pass\n"
        for more, status in ("", 77), ("    def test_b(self): pass", 0), ("    def test_b(self): 1/0", 1):
            self.write("test_x.py", "import unittest\nclass X(unittest.TestCase):\n" + skipped + more)
            done = subprocess.run([sys.executable, "-B", PROJECT / "tests" / "cli" / "run_suite.py",
                                   "test_x.py", "notes"], cwd=self.folder, capture_output=True)
            self.assertEqual(done.returncode, status)
            self.assertEqual(self.read("notes"), b"skipped test_x.X.test_a: no TeX\n")
