"""The target of Windows: MinGW-w64 makes a folder that is ready to hand in, and Wine runs the program."""
import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Optional

from . import windows_libraries
from .cache import cache_folder, locked
from .downloads import fetch
from .encoding import decode
from .folder import Folder
from .libraries import Library, library_of
from .log import Log, Refusal, Word
from .native import WRAPPED_GLUT
from .program import HEADER_SUFFIXES, MAIN, SET_ASIDE, SOURCE_SUFFIXES, Program
from .running import Run
from .source import Source
from .target import RUNTIME_FOLDER, STAND_IN_FOLDER, Compiler, Installation, Language, RunRequest, Target, words_of
from .windows_libraries import TOOL_PREFIX, TOOLKITS

SYSTEM_LIBRARIES = ("glu32 opengl32 gdi32 winmm comdlg32 comctl32 ole32 oleaut32 uuid shell32 ws2_32 vfw32 "
                    "gdiplus").split()
# This machine's copies serve, since they are only headers.
HEADER_LIBRARIES = ("glm", "stb")
NOT_DATA = re.compile(r"makefile.*|cmakelists\.txt|.*\.(exe|dll|lib|a|o|so|pdb|ilk|idb|pch|exp|res|rc|aps|manifest|"
                      r"sln|suo|sdf|ncb|opt|plg|ds[pw]|vcx?proj.*|cbp|dev|depend|layout|(vc\.)?(open)?db)", re.I)


def find_kit(installation: Installation) -> Path:
    """The folder with the DLL, laid out as the zip is."""
    given = os.environ.get("LEGACYGL_WINDOWS_DIR")
    usual = [installation.libraries / "windows/kit", installation.libraries / "legacygl/windows"]
    for folder in [Path(given).resolve()] if given else usual:
        if (folder / "bin/x64/opengl32.dll").is_file():
            return folder
    raise Refusal("there is no opengl32.dll: run scripts/build-windows, "
                  "or set LEGACYGL_WINDOWS_DIR to the unpacked zip")


def cross_compiler(variable: str, name: str, language: Language, log: Log) -> Compiler:
    """CC and CXX count only if they are for Windows."""
    given = words_of(variable)
    default = next(filter(shutil.which, [f"{TOOL_PREFIX}{name}-posix"]), TOOL_PREFIX + name)
    command = given if any("mingw" in word for word in given) else [default]
    return Compiler(command, language, "g++-mingw-w64-x86-64-posix", log)


def header_libraries() -> Path:
    """A folder with those alone, since the rest of this machine's headers are not for Windows."""
    folder = cache_folder() / "windows/include"
    with locked(folder):
        folder.mkdir(exist_ok=True)
        for name in HEADER_LIBRARIES:
            if Path("/usr/include", name).is_dir() and not (folder / name).exists():
                (folder / name).symlink_to(Path("/usr/include", name))
    return folder


def data_files(program: Program) -> list[Path]:
    """A program that is given as files may lie among anything, so it takes only what its sources name."""
    def is_data(file: Path) -> bool:
        is_output = SET_ASIDE.search(str(file.relative_to(program.home))) and file.suffix.lower() == ".obj"
        is_code = file.suffix.lower() in SOURCE_SUFFIXES + HEADER_SUFFIXES or NOT_DATA.fullmatch(file.name)
        return file.is_file() and not is_code and not (is_output and b"\0" in file.read_bytes()[:64])

    files = Folder(program.home).files
    if not program.runs_at_home:
        text = "".join(decode(file.read_bytes()).content for file in program.required).casefold()
        files = [file for file in files if re.search(rf'["/\\]{re.escape(file.name.casefold())}"', text)]
    return list(filter(is_data, files))


def copy(file: Path, to: Path) -> None:
    if not to.exists() or not to.samefile(file):
        to.parent.mkdir(parents=True, exist_ok=True)
        to.unlink(missing_ok=True)  # It may be in use.
        shutil.copy(file, to)


class Windows(Target):
    suffix = ".exe"
    folder_suffix = "-windows"
    archiver = [f"{TOOL_PREFIX}ar"]
    is_windows = True

    def __init__(self, installation: Installation, log: Log) -> None:
        super().__init__(installation, {Language.C: cross_compiler("CC", "gcc", Language.C, log),
                                        Language.CXX: cross_compiler("CXX", "g++", Language.CXX, log)}, log)
        self._kit = find_kit(installation)
        self._folders = [self._kit / "include", STAND_IN_FOLDER / "cross", header_libraries()]
        self._toolkits: dict[str, Path] = {}  # The sources of those that are included.
        self._runtime: set[str] = set()
        self._delivered = Path()

    def header_folders(self) -> list[Path]:
        return self._own_header_folders() + self.compilers[Language.CXX].header_folders

    def _own_header_folders(self) -> list[Path]:
        return self._folders + [source / "include" for source in self._toolkits.values()]

    def system_header(self, name: str) -> Optional[str]:
        """What the program includes decides what is fetched, and linked."""
        title = known[0].title if (known := library_of(name)) else ""
        if title in TOOLKITS and title not in self._toolkits:
            self._toolkits[title] = fetch(TOOLKITS[title].source, self.log)
        if title == "GLUT":
            self._runtime.add("startup")
        if name == "SOIL/SOIL.h":
            self._runtime.add("soil")
        if name.lower().endswith("glaux.h"):
            self._runtime.add("glaux")
            name = "GL/glaux.h"
        return super().system_header(name)

    def has_library(self, name: str) -> bool:
        return name in ("GLEW", "glfw", "SOIL", "stb") or super().has_library(name)

    def advice_for(self, library: Library) -> str:
        return "give -I and -L the folders of a build of it for MinGW-w64"

    def compile_flags(self) -> list[str]:
        # Wine's dbghelp, which finds the line of a call, reads no later DWARF.
        defines = [define for title in self._toolkits for define in TOOLKITS[title].users_defines.split()]
        return ["-gdwarf-4", "-Wa,-mbig-obj", *(f"-D{define}" for define in defines),
                *(f"-isystem{folder}" for folder in self._own_header_folders())]

    def runtime(self, uses_stand_ins: bool) -> list[Path]:
        return [RUNTIME_FOLDER / f"{name}.c" for name in sorted(self._runtime)]

    def _built_toolkits(self) -> list[Path]:
        compiler = self.compilers[Language.C].command
        return [windows_libraries.build(TOOLKITS[title], compiler, self.log) for title in self._toolkits]

    def resources(self, program: Program, scratch: Path) -> list[Path]:
        """Menus, dialogs and icons. A program often runs without them."""
        made: list[Path] = []
        for script in sorted(program.required[0].parent.glob("*.[rR][cC]")) if program.runs_at_home else ():
            mended, output = scratch / f"resources-{len(made)}.rc", scratch / f"resources-{len(made)}.o"
            text = re.sub(r"#pragma code_page.*", "", decode(script.read_bytes()).content)
            mended.write_text(text.replace("\\\\", "/"), "utf-8")
            folder = Path(scratch, "resource-folder")  # windres hands its arguments to a shell.
            if not folder.exists():
                folder.symlink_to(script.parent)
            succeeded, said = self.log.capture(["env", "-C", scratch, f"{TOOL_PREFIX}windres", "--codepage=65001",
                                                "-I", folder.name, mended.name, output.name])
            if succeeded:
                made.append(output)
            else:
                self.log.say(f"left out {script.name}, which does not compile: {said.strip().splitlines()[0]}")
        return made

    def link_flags(self, program: Program, libraries: list[str], own_flags: list[str]) -> list[Word]:
        mains = {main[1] for main in Source(program.required[0], Log(verbose=False)).find(MAIN)}
        has_window_main = "main" not in mains and any(name.endswith("WinMain") for name in mains)
        is_wide = mains & {"wmain", "wWinMain"} or (mains & {"_tmain", "_tWinMain"} and "_UNICODE" in program.defines)
        wrapped = WRAPPED_GLUT if "GLUT" in self._toolkits else ()
        # At a fixed, low address, a pointer to static data survives being kept in an int.
        return ["-static", "-Wl,--image-base=0x400000,--disable-dynamicbase,--disable-high-entropy-va",
                *["-mwindows"] * has_window_main, *["-municode"] * bool(is_wide),
                *(f"-Wl,--wrap={name}" for name in wrapped), *own_flags,
                *self._built_toolkits(), *(f"-l{name}" for name in libraries if Target.has_library(self, name)),
                self._kit / "lib/x64/legacygl.lib", *(f"-l{name}" for name in SYSTEM_LIBRARIES)]

    def deliver(self, program: Program, linked: Path, output: Path) -> None:
        folder = output.parent
        for file in data_files(program):
            if folder == program.home or not file.is_relative_to(folder):
                copy(file, folder / file.relative_to(program.home))
        for library in [self._kit / "bin/x64/opengl32.dll", *self._built_toolkits()]:
            if library.suffix == ".dll":
                copy(library, folder / library.name)
        copy(self._kit / "LICENSE", folder / "licences/legacygl.txt")
        for title, source in self._toolkits.items():
            copy(source / TOOLKITS[title].licence, folder / f"licences/{TOOLKITS[title].source}.txt")
        copy(linked, output)
        self._delivered = output

    def run(self, program: Program, linked: Path, request: RunRequest) -> int:
        # The launcher turns its flags into variables. What it preloads is for Linux programs.
        command: list[Word] = ["env", "-u", "LD_PRELOAD", "wine", self._delivered,
                               *(os.path.abspath(word) if os.path.exists(word) else word for word in request.arguments)]
        return WineRun(self, request, linked.parent.parent / "progress").start(command, self._delivered.parent)


class WineRun(Run):
    def prepare(self, environment: dict[str, str]) -> None:
        if not shutil.which("wine"):
            raise Refusal("there is no Wine to run the program: install the packages wine and fonts-wine")
        prefix = Path(environment.setdefault("WINEPREFIX", str(cache_folder() / "wine")))
        environment.setdefault("WINEDEBUG", "-all")
        # Wine would prefer its own opengl32.dll, offer to fetch Mono and Gecko, and show a box after a crash.
        environment["WINEDLLOVERRIDES"] = "opengl32=n,b;mscoree,mshtml,winemenubuilder.exe,winedbg.exe="
        with locked(cache_folder() / "wine"):
            if not (prefix / "system.reg").exists():
                self.log.say(f"setting up Wine in {prefix}, this once")
            # Wine's own processes outlive the program. Started by this command, they hold none of its streams.
            subprocess.run(["wine", "rundll32"], env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                           stderr=subprocess.DEVNULL)
