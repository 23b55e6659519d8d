"""Builds the library, GLUT and GLU with Emscripten, the first time that a page needs them."""
import hashlib
import os
import re
import shutil
import subprocess
from pathlib import Path

from .cache import cache_folder, locked
from .downloads import fetch
from .log import Log, Refusal, Word
from .target import RESOURCES, Installation

# These are meant for the user's program.
USERS_VARIABLES = ("CC", "CXX", "CPPFLAGS", "CFLAGS", "CXXFLAGS", "LDFLAGS")
DEBIAN_NODE_MODULES = "/usr/share/nodejs"


def prepare_emscripten() -> None:
    if not shutil.which("emcc"):
        raise Refusal("a page is built with Emscripten: install the package emscripten")
    # Debian's Emscripten needs Debian's modules, which a Node.js from elsewhere does not look for.
    os.environ["NODE_PATH"] = os.pathsep.join(filter(None, [os.environ.get("NODE_PATH"), DEBIAN_NODE_MODULES]))


class WebLibrary:
    def __init__(self, installation: Installation, log: Log) -> None:
        self.log = log
        checkout = RESOURCES.parent.parent
        if (checkout / "cmake/Web.cmake").is_file():
            self.project, self.folder = checkout, installation.libraries / "web"
        else:
            self.project = RESOURCES.parent / "source"
            # A package's files keep their old dates, so another release gets another folder.
            digest = hashlib.sha256(bytes(self.project))
            for file in sorted(filter(Path.is_file, self.project.rglob("*"))):
                digest.update(file.read_bytes())
            self.folder = cache_folder() / f"web-{digest.hexdigest()[:12]}"
        self.sources = self.project / "src/platform/web"
        self.headers = self.folder / "include"
        self.archives = [self.folder / f"liblegacygl{name}.a" for name in ("_glut", "_glu", "-static")]

    def make(self) -> None:
        prepare_emscripten()
        if not shutil.which("cmake"):
            raise Refusal("the library for pages is built with CMake: install the package cmake")
        with locked(self.folder):
            fetched = [f"-DLEGACYGL_{name.upper()}_SOURCE={fetch(name, self.log)}" for name in ("freeglut", "glu")]
            if not all(map(Path.exists, self.archives)):
                self.log.say(f"building the library for pages in {self.folder}, which takes a few minutes, once")
                self._run(["emcmake", "cmake", "-S", self.project, "-B", self.folder, *fetched])
            self._run(["cmake", "--build", self.folder, "--parallel", str(os.cpu_count() or 1)])

    def _run(self, command: list[Word]) -> None:
        self.log.command(command)
        environment = {name: value for name, value in os.environ.items() if name not in USERS_VARIABLES}
        result = subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT, text=True, errors="replace")
        if result.returncode != 0:
            raise Refusal("\n".join(["the library for pages did not build:", *result.stdout.splitlines()[-25:]]))

    def licences(self) -> str:
        """The notices of all whose code is in a page."""
        freeglut, glu = fetch("freeglut", self.log), fetch("glu", self.log)
        texts = {"legacygl": (self.project / "LICENSE").read_text(),
                 "freeglut": (freeglut / "COPYING").read_text(errors="replace"),
                 "freeglut's teapot": notices_in(freeglut / "src/fg_teapot.c"),
                 "freeglut's fonts": notices_in(freeglut / "src/fg_font_data.c"),
                 "GLU": notices_in(glu / "src/libutil/quad.c")}
        for title, package in (("GLM", "libglm-dev"), ("Emscripten", "emscripten")):
            if (file := Path("/usr/share/doc", package, "copyright")).is_file():
                texts[title] = "\n".join(re.findall(r"(?m)^Files: \*\n(?:.+\n)+", file.read_text())[:1])
        return "\n\n".join(f"==== {title} ====\n\n{text.strip()}" for title, text in texts.items())


def notices_in(file: Path) -> str:
    comments = re.findall(r"/\*(.*?)\*/", file.read_text(errors="replace"), re.DOTALL)
    return "\n".join(re.sub(r"(?m)^ ?\* ?", "", comment) for comment in comments if "Copyright" in comment)
