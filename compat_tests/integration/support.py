"""What the Python tests share: building programs as a user would, running them, and looking at their pictures."""
import os
import shlex
import subprocess
import tempfile
import unittest
from collections import Counter
from pathlib import Path
from typing import Optional, Union

from PIL import Image

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PROGRAMS = HERE / "programs"
TEAPOT = ROOT / "samples/teapot_and_cube.c"
BUILD = Path(os.environ.get("LEGACYGL_BUILD_DIR", ROOT / "build"))
LAUNCHER = BUILD / "legacygl-run"
LIBRARY_PATH = [f"-L{BUILD}", f"-Wl,-rpath,{BUILD}"]
GLUT = ["-lglut", "-lGLU", "-lGL", "-lm"]
ANY_DRIVER: dict[str, Optional[str]] = {"MESA_GL_VERSION_OVERRIDE": None, "MESA_GLSL_VERSION_OVERRIDE": None}
RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)

Word = Union[str, Path]


def run(*command: Word, status: Optional[int] = 0, cwd: Optional[Path] = None, timeout: int = 60,
        **variables: Optional[Word]) -> "subprocess.CompletedProcess[str]":
    """Runs a command and checks its status. A variable that is None is taken out of the environment."""
    environment = {name: str(value) for name, value in {**os.environ, **variables}.items() if value is not None}
    result = subprocess.run(command, env=environment, cwd=cwd, capture_output=True, text=True, errors="replace",
                            stdin=subprocess.DEVNULL, timeout=timeout)
    if status is not None and result.returncode != status:
        raise AssertionError(f"{shlex.join(map(str, command))} ended with {result.returncode}, not {status}\n"
                             f"{result.stdout[-3000:]}{result.stderr[-3000:]}")
    return result


def pkg_config(*arguments: str, **variables: Word) -> list[str]:
    return shlex.split(run("pkg-config", "--cflags", "--libs", *arguments, status=0, cwd=None, timeout=60,
                           **variables).stdout)


def colours(file: Path) -> Counter[tuple[int, int, int]]:
    with Image.open(file) as picture:
        return Counter(picture.convert("RGB").getdata())


class Case(unittest.TestCase):
    """Each class of tests has a folder outside the checkout."""
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        folder = tempfile.TemporaryDirectory(prefix="legacygl-")
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)

    @classmethod
    def compile(cls, name: str, *arguments: Word) -> Path:
        run("cc", "-Wall", "-Wextra", "-Wshadow", "-Werror", "-Wno-unused-parameter", *arguments,
            "-o", cls.folder / name)
        return cls.folder / name

    def assert_teapot(self, file: Path) -> None:
        """A blue teapot in a red wire cube, on white, and nothing else."""
        found = colours(file)
        self.assertEqual(set(found), {WHITE, RED, BLUE})
        self.assertTrue(1500 < found[RED] < 3000 and 8000 < found[BLUE] < 14000, found)

    def assert_draws_teapot(self, *command: Word) -> None:
        file = self.folder / "teapot.png"
        file.unlink(missing_ok=True)
        self.assertEqual(run(*command, LEGACYGL_SCREENSHOT=file).stderr, "")
        self.assert_teapot(file)
