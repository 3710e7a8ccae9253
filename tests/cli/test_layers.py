"""The build refuses an include that points upward."""

import subprocess

from harness import PROJECT, Case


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
