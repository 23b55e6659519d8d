"""Shortcuts that hold only until a process first uses some feature. The workers of the cases are past that."""
from support import GLUT, LAUNCHER, PROGRAMS, Case, run


class FirstUse(Case):
    def test_clearing_depth_keeps_the_first_stencil_value(self):
        program = self.compile("late_stencil", PROGRAMS / "late_stencil.c", *GLUT)
        for way in ("draw", "pixels", "clear", "buffer"):
            with self.subTest(way):
                self.assertEqual(run(LAUNCHER, program, way).stdout, "5\n")
