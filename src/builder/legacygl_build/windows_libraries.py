"""The toolkits that a program for Windows may use. They are compiled from their sources when first needed, and kept."""
import hashlib
import tempfile
from pathlib import Path
from typing import NamedTuple

from .cache import cache_folder, locked
from .downloads import fetch
from .log import Log, Refusal, Word

TOOL_PREFIX = "x86_64-w64-mingw32-"


class Toolkit(NamedTuple):
    source: str  # Its name in downloads.py.
    file: str
    licence: str
    patterns: str
    own_defines: str
    users_defines: str = ""
    optimisation: str = "-O1"


# By the titles of libraries.py. GLUT is a DLL, so that a finding can tell its calls from the program's. Its users
# call it as if it were static, which lets the linker send some of the calls to runtime/startup.c.
TOOLKITS = {
    "GLUT": Toolkit("freeglut", "freeglut.dll", "COPYING", "src/fg_*.c src/mswin/*.c src/util/*.c",
                    "FREEGLUT_EXPORTS FREEGLUT_BUILDING_LIB= FREEGLUT_PRINT_ERRORS FREEGLUT_PRINT_WARNINGS "
                    "NEED_XPARSEGEOMETRY_IMPL HAVE_STDINT_H HAVE_VFPRINTF WINVER=0x0501 _WIN32_WINNT=0x0501",
                    "FREEGLUT_STATIC= GLUT_DISABLE_ATEXIT_HACK="),
    "GLEW": Toolkit("glew", "libglew.a", "LICENSE.txt", "src/glew.c", "GLEW_STATIC GLEW_NO_GLU", "GLEW_STATIC=",
                    "-O0"),
    "GLFW": Toolkit("glfw", "libglfw.a", "LICENSE.md",
                    "src/win32_*.c src/wgl_context.c src/egl_context.c src/osmesa_context.c src/context.c src/init.c "
                    "src/input.c src/monitor.c src/vulkan.c src/window.c", "_GLFW_WIN32 UNICODE"),
}


def build(toolkit: Toolkit, compiler: list[str], log: Log) -> Path:
    source = fetch(toolkit.source, log)
    key = hashlib.sha256(repr((source, toolkit)).encode()).hexdigest()[:12]
    result = cache_folder() / "windows" / f"{toolkit.source}-{key}" / toolkit.file

    def run(*command: Word) -> None:
        succeeded, said = log.capture(command)
        if not succeeded:
            raise Refusal(f"{toolkit.source} does not build for Windows: {said.strip()[-600:]}")

    with locked(result.parent), tempfile.TemporaryDirectory(dir=result.parent.parent) as scratch:
        if result.exists():
            return result
        log.say(f"building {toolkit.source} for Windows, this once")
        files = [file for pattern in toolkit.patterns.split() for file in sorted(source.glob(pattern))]
        # As one unit, since reading windows.h is most of the time that a file takes.
        unit, compiled, made = Path(scratch, "all.c"), Path(scratch, "all.o"), Path(scratch, toolkit.file)
        unit.write_text("".join(f'#include "{file.relative_to(source)}"\n' for file in files))
        run(*compiler, toolkit.optimisation, "-w", f"-I{source}", f"-I{source}/include", f"-I{source}/src",
            *(f"-D{define}" for define in toolkit.own_defines.split()), "-c", unit, "-o", compiled)
        if made.suffix == ".dll":
            run(*compiler, "-shared", "-static", "-s", compiled, "-o", made, "-lopengl32", "-lgdi32", "-lwinmm")
        else:
            run(f"{TOOL_PREFIX}ar", "rcs", made, compiled)
        result.parent.mkdir(exist_ok=True)
        return made.rename(result)
