"""legacygl-build --web on a folder, and programs that block."""
import subprocess

from legacygl_build.web_library import prepare_emscripten
from pages import BUILDER, HERE, PageCase
from support import BUILD, RED, colours, run

LAB = HERE / "programs/lab"


class Lab(PageCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.page, cls.picture = cls.folder / "lab.html", cls.folder / "lab.png"
        cls.result = subprocess.run([BUILDER, "--web", LAB, "-o", cls.page, "--screenshot", cls.picture],
                                    input="40\n2\n", capture_output=True, text=True, timeout=1800)

    def test_a_screenshot_has_our_standard_streams(self):
        self.assertEqual(self.result.returncode, 0, self.result.stderr)
        self.assertEqual(colours(self.picture), {RED: 64 * 48})
        self.assertIn("First: Second: ", self.result.stdout)
        self.assertIn("GL_INVALID_ENUM", self.result.stderr)

    def test_the_console_takes_input_and_shows_findings(self):
        self.open(self.page)
        self.expect("First: ")
        self.press("3", "0", "Enter")
        self.expect("Second: ")
        self.press("1", "2", "Enter")
        self.expect("GL_INVALID_ENUM")
        self.assertEqual(self.seen().getcolors(), [(64 * 48, RED)])

    def test_the_input_can_end(self):
        self.open(self.page)
        self.expect("First: ")
        self.click(self.place("#console [type=button]"))
        self.expect("no number")
        self.expect("status 4", "#message")

    def test_the_page_holds_the_files_that_are_named_and_the_licences(self):
        self.open(self.page)
        self.assertEqual(self.browser.evaluate("Object.keys(program.files)"), ["/program/Data/Colour.txt"])
        self.assertEqual(self.browser.evaluate("performance.getEntriesByType('resource').length"), 0)
        for holder in ("Pawel W. Olszta", "Silicon Graphics", "Emscripten", "G-Truc"):
            self.assertIn(holder, self.ask("#licences", "textContent"))


class Refusals(PageCase):
    def test_flags_that_a_page_cannot_obey(self):
        for flags in (["--compare"], ["--windows"], ["--frame", "0"]):
            self.assertIn(flags[0], run(BUILDER, "--web", LAB, *flags, status=2).stderr)

    def test_a_toolkit_that_a_page_lacks(self):
        source = self.folder / "sdl.c"
        source.write_text("#include <SDL2/SDL_mixer.h>\nint main(void) { return Mix_Init(0); }\n")
        self.assertIn("a page has only GLUT", run(BUILDER, "--web", source, status=1, timeout=1800).stderr)

    def test_a_browser_that_does_not_start_is_quoted(self):
        browser = self.folder / "browser"
        browser.write_text("#!/bin/sh\necho '[7:7:ERROR:host.cc:1] No usable sandbox!' >&2\nexit 1\n")
        browser.chmod(0o755)
        said = run("env", f"LEGACYGL_BROWSER={browser}", BUILDER, "--web", LAB, "-o", self.folder / "lab.html",
                   "--screenshot", self.folder / "lab.png", status=1, timeout=1800).stderr
        self.assertIn("the browser has ended, saying:\n  No usable sandbox!\n", said)


class Package(PageCase):
    def test_a_project_with_a_context_of_its_own(self):
        prepare_emscripten()
        prefix, build = self.folder / "prefix", self.folder / "build"
        run("cmake", "--install", BUILD / "web", "--prefix", prefix)
        run("emcmake", "cmake", "-S", HERE / "embedding", "-B", build, f"-Dlegacygl_DIR={prefix}/lib/cmake/legacygl",
            timeout=600)
        run("cmake", "--build", build, timeout=600)
        (build / "index.html").write_text(
            "<canvas id=screen></canvas><pre></pre><script>const print = (line) => document.querySelector('pre')"
            ".append(line); Module = {canvas: document.querySelector('canvas'), print, printErr: print}</script>"
            "<script src=embedding.js></script>")
        self.open(build / "index.html")
        self.expect("10 20 30", "pre")
