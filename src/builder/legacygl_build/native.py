"""The target of this machine: a program that is linked with the library, and run under the launcher."""
import os
import shutil
import subprocess
from pathlib import Path

from .log import Log, Word
from .program import Program
from .running import Run
from .target import RUNTIME_FOLDER, Compiler, Installation, Language, RunRequest, Target, words_of

# runtime/startup.c comes between the program and these.
WRAPPED_GLUT = ("glutInit", "glutCreateWindow", "glutCreateMenu", "glutEnterGameMode", "glutGameModeString", "glutGet",
                "glutIdleFunc", "glutTimerFunc")
WRAPPED = (*WRAPPED_GLUT, "system")


class Native(Target):
    def __init__(self, installation: Installation, log: Log, for_comparing: bool) -> None:
        compilers = {Language.C: Compiler(words_of("CC", "cc"), Language.C, "gcc", log),
                     Language.CXX: Compiler(words_of("CXX", "c++"), Language.CXX, "g++", log)}
        super().__init__(installation, compilers, log)
        self._for_comparing = for_comparing

    def compile_flags(self) -> list[str]:
        # At a fixed, low address, a pointer survives being kept in an int, as GLUT's fonts often are. And a hidden
        # global named `time` or `read` does not replace the C library's function for the driver.
        return ["-fno-pie", "-fvisibility=hidden", "-U_FORTIFY_SOURCE", "-idirafter", str(self.installation.headers)]

    def runtime(self, uses_stand_ins: bool) -> list[Path]:
        names = ["data_files", "startup"] + ["microsoft", "windows", "images"] * uses_stand_ins
        return [RUNTIME_FOLDER / f"{name}.c" for name in names]

    def link_flags(self, program: Program, libraries: list[str], own_flags: list[str]) -> list[Word]:
        folder = self.installation.libraries
        ours: list[Word] = ["-L", folder, "-Xlinker", "-rpath", "-Xlinker", folder, "-Wl,--no-as-needed", "-llegacygl"]
        return ["-no-pie", "-pthread", *(f"-Wl,--wrap={name}" for name in WRAPPED),
                *([] if self._for_comparing else ours), "-Wl,--as-needed", *own_flags,
                *(f"-l{name}" for name in libraries), "-Wl,--no-as-needed", "-lglut", "-lGLU", "-lGL", "-lm", "-ldl"]

    def deliver(self, program: Program, linked: Path, output: Path) -> None:
        output.unlink(missing_ok=True)  # It may be running.
        shutil.copy(linked, output)

    def run(self, program: Program, linked: Path, request: RunRequest) -> int:
        folder = program.home if program.runs_at_home else Path.cwd()
        # A file that the user names is where the user is.
        arguments = [os.path.abspath(word) if os.path.exists(word) and not os.path.exists(folder / word) else word
                     for word in request.arguments]
        if request.compare:
            frame = request.launcher_flags.get("--frame")
            compare: list[Word] = [self.installation.commands / "legacygl-compare", "--timeout", str(request.timeout),
                                   "--out", request.default_picture.parent, *(["--frame", frame] if frame else [])]
            self.log.command([*compare, linked, *arguments])
            return subprocess.run([*compare, linked, *arguments], cwd=folder).returncode
        return Run(self, request, linked.parent.parent / "progress").start([linked, *arguments], folder)
