"""The target of the browser: one page that holds the program, the library, GLUT and the data files."""
import base64
import json
import os
import re
import webbrowser
import zlib
from pathlib import Path
from typing import Optional

from .browser import Browser
from .camera import Camera
from .libraries import Library
from .log import MISUSED, Log, Refusal, Word, shown
from .program import Program
from .target import RUNTIME_FOLDER, STAND_IN_FOLDER, Compiler, Installation, Language, RunRequest, Target
from .web_data import data_files
from .web_library import WebLibrary

ROOT = Path("/program")  # As in runtime/web.c.
VIEWS = ("--explain", "--pipeline", "--stats")
PAGE_FLAGS = {**dict.fromkeys(VIEWS, ""), "--frame": "N", "--gl-version": "VERSION", "--screenshot": "FILE"}
VARIABLES = {"--frame": "LEGACYGL_FRAME", "--gl-version": "LEGACYGL_GL_VERSION"}
WRAPPED = ("fopen", "freopen", "__stdio_read", "emscripten_thread_sleep", "glFlush", "glFinish")
SETTINGS = ("MIN_WEBGL_VERSION=2", "MAX_WEBGL_VERSION=2", "ALLOW_MEMORY_GROWTH", "TOTAL_STACK=8MB", "EXIT_RUNTIME",
            "ENVIRONMENT=web", "MINIFY_HTML=0", "ASSERTIONS=0", "AUTO_JS_LIBRARIES=0", "FORCE_FILESYSTEM",
            "EXPORTED_RUNTIME_METHODS=FS,ENV", "ASYNCIFY", "ASYNCIFY_STACK_SIZE=1048576",
            "ASYNCIFY_IMPORTS=legacyglWait,legacyglCall",
            # The library never waits, so it is spared the code that unwinds the stack.
            'ASYNCIFY_REMOVE=["*legacygl::*"]',
            # Asyncify gives every value of every function a variable. This takes most of them out again.
            "BINARYEN_EXTRA_PASSES=simplify-locals-notee-nostructure,reorder-locals")
# A program that names one of these deals in the window's very pixels, so page/dense.js is not for it.
PIXEL_COMMAND = r"\bgl(ReadPixels|Copy\w+|Accum|LogicOp|\w*Framebuffer\w*|ShaderSource\w*)\b|\bGL_DEPTH_COMPONENT\b"
STRING = r'"((?:[^"\\\n]|\\.)*)"'


def script_text(code: str) -> str:
    """Nothing in it ends its element."""
    return re.sub(r"<(?=/script|!--)", r"\\x3c", code, flags=re.I)


def encoded(file: Path) -> str:
    return base64.b64encode(zlib.compress(file.read_bytes())).decode()


def environment_for(flags: dict[str, Optional[str]]) -> dict[str, str]:
    """What the launcher would set."""
    if unknown := set(flags) - set(PAGE_FLAGS):
        raise Refusal(f"--web does not go with {min(unknown)}", MISUSED)
    if not re.fullmatch(r"[1-9]\d{0,8}", flags.get("--frame") or "1"):
        raise Refusal(f"--frame needs a number from 1 up, not '{flags['--frame']}'", MISUSED)
    views = filter(None, [os.environ.get("LEGACYGL_DEBUG"), *(flag[2:] for flag in VIEWS if flag in flags)])
    values = {name: flags.get(flag) or os.environ.get(name) for flag, name in VARIABLES.items()}
    values["LEGACYGL_DEBUG"] = ",".join(views)
    return {name: value for name, value in values.items() if value}


class Web(Target):
    suffix = ".html"
    archiver = ["emar"]

    def __init__(self, installation: Installation, log: Log, flags: dict[str, Optional[str]],
                 arguments: list[str]) -> None:
        compilers = {Language.C: Compiler(["emcc"], Language.C, "emscripten", log),
                     Language.CXX: Compiler(["em++"], Language.CXX, "emscripten", log)}
        super().__init__(installation, compilers, log)
        self._environment, self._arguments = environment_for(flags), arguments
        self._library = WebLibrary(installation, log)
        self._library.make()
        self._folders = [self._library.headers, STAND_IN_FOLDER / "cross"]
        self._uses_soil = False
        self._page = Path()

    def header_folders(self) -> list[Path]:
        return [*self._folders, *super().header_folders()]

    def system_header(self, name: str) -> Optional[str]:
        self._uses_soil |= name == "SOIL/SOIL.h"
        return super().system_header(name)

    def has_library(self, name: str) -> bool:
        return name in ("GLEW", "SOIL", "stb")

    def advice_for(self, library: Library) -> str:
        return "a page has only GLUT, GLU, GLEW, GLM, SOIL and stb; docs/web.md shows how to use Emscripten yourself"

    def windows_advice(self) -> str:
        return "only GLUT programs become pages"

    def compile_flags(self) -> list[str]:
        return ["-g0", "-msimd128", "-fexceptions", *(f"-isystem{folder}" for folder in self._folders),
                "-idirafter", str(self.installation.headers)]

    def runtime(self, uses_stand_ins: bool) -> list[Path]:
        names = ["web"] + ["microsoft", "windows", "images"] * uses_stand_ins + ["soil"] * self._uses_soil
        return [RUNTIME_FOLDER / f"{name}.c" for name in names]

    def link_flags(self, program: Program, libraries: list[str], own_flags: list[str]) -> list[Word]:
        # At -O2, the optimiser would take a minute over each page.
        return ["-O1", "-fexceptions", *(f"-s{setting}" for setting in SETTINGS), "-lwebgl.js", "-lhtml5.js",
                "--js-library", self._library.sources / "glut/library.js", *(f"-Wl,--wrap={name}" for name in WRAPPED),
                "-Wl,--undefined=legacyglUsePageTimers,--undefined=legacyglOpenWindow", *own_flags,
                *self._library.archives]

    def deliver(self, program: Program, linked: Path, output: Path) -> None:
        copies = (file for file in linked.parent.parent.glob("[0-9]*-*") if file.suffix != ".o")
        source = re.sub(r"(?m)^\s*#\s*(line|include)\b.*", "", "\n".join(file.read_text() for file in copies))
        root = program.folder.root
        strings = [*re.findall(STRING, source), *self._arguments]
        files = [file for file in data_files(program, strings) if file != output]
        if files:
            names = [str(file.relative_to(root)) for file in files]
            rest = f" and {len(names) - 8} more" if len(names) > 8 and not self.log.verbose else ""
            self.log.say(f"the page holds {', '.join(names[:8] if rest else names)}{rest}")
        home = program.home.relative_to(root) if program.home.is_relative_to(root) else Path()
        facts = {"name": program.name, "arguments": self._arguments, "environment": self._environment,
                 "home": str(ROOT / home), "mayMagnify": not re.search(PIXEL_COMMAND, source),
                 "licences": self._library.licences(), "code": encoded(linked.with_suffix(".wasm")),
                 "files": {str(ROOT / file.relative_to(root)): encoded(file) for file in files}}
        start = linked.with_suffix(".js").read_text(encoding="utf-8")
        self._write_page(output, f"const program = {json.dumps(facts)};\nfunction startProgram(Module) {{\n{start}\n}}")

    def _write_page(self, output: Path, program_script: str) -> None:
        folder = self._library.sources / "page"

        def inlined(link: re.Match[str]) -> str:
            if link[1]:
                return f"<style>\n{(folder / link[1]).read_text()}</style>"
            code = program_script if link[2] == "program.js" else (folder / link[2]).read_text()
            return f"<script>\n{script_text(code)}</script>"

        links = r'<link rel="stylesheet" href="(.*?)">|<script src="(.*?)"></script>'
        output.write_text(re.sub(links, inlined, (folder / "page.html").read_text()), encoding="utf-8")
        self._page = output

    def run(self, program: Program, linked: Path, request: RunRequest) -> int:
        asked = request.launcher_flags.get("--screenshot") or os.environ.get("LEGACYGL_SCREENSHOT")
        print(f"The page is {shown(self._page)}", flush=True)
        if not asked and (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            if not webbrowser.open(self._page.as_uri()):
                self.log.say("found no browser to open it with")
            return 0
        picture = Path(asked).absolute() if asked else request.default_picture
        with Browser() as browser:
            camera = Camera(browser, self._library.sources, self.log)
            status = camera.take(self._page.as_uri(), int(self._environment.get("LEGACYGL_FRAME", 1)), picture,
                                 request.timeout)
        if status == 0 and not asked:
            print(f"There is no display, so the picture is in {picture}")
        return status
