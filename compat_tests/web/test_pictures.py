"""What pages draw, against the native library and against Mesa."""
import base64
import contextlib
import io
import os
import re
import zlib
from urllib.parse import urlencode

from PIL import Image

from legacygl_build.camera import Camera
from legacygl_build.log import Log
from legacygl_build.web_library import prepare_emscripten
from legacygl_compare import Picture, count_drawn, wrong_pixels
from pages import HERE, PageCase
from support import BUILD, GLUT, LAUNCHER, ROOT, run

TOLERANCE, WRONG_SHARE = 12, 0.01  # As legacygl-compare has them.
TRANSLATORS_WORD = b"malformed #include"


def picture_in(file):
    with Image.open(file) as image:
        return Picture(*image.size, list(image.convert("RGB").getdata()))


def carries_translator(page):
    return TRANSLATORS_WORD in zlib.decompress(base64.b64decode(re.search(r'"code": "(.*?)"', page.read_text())[1]))


class PictureCase(PageCase):
    def assert_draws_as(self, page, native, *arguments, frame=1):
        files = [self.folder / f"{side}.png" for side in ("native", "page")]
        run(LAUNCHER, "--screenshot", files[0], "--frame", str(frame), native, *arguments)
        camera = Camera(self.browser, ROOT / "src/platform/web", Log(verbose=False))
        with contextlib.redirect_stderr(io.StringIO()) as said:
            status = camera.take(f"{page.as_uri()}?{urlencode({'argument': arguments}, True)}", frame, files[1], 120)
        self.assertEqual((status, said.getvalue()), (0, ""))
        expected, actual = map(picture_in, files)
        self.assertEqual((expected.width, expected.height), (actual.width, actual.height))
        drawn = count_drawn(expected, actual)
        self.assertGreater(drawn, 100)
        self.assertLessEqual(len(wrong_pixels(expected, actual, TOLERANCE)), WRONG_SHARE * drawn)


class Gallery(PictureCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.site = cls.folder / "site"
        run(ROOT / "scripts/gallery", cls.site, timeout=3600)

    def test_the_index_leads_to_every_sample_which_draws_its_native_picture(self):
        self.open(self.site / "index.html")
        links = self.browser.evaluate("[...document.links].map((link) => link.getAttribute('href'))")
        self.assertTrue(all((self.site / link).is_file() for link in links))
        self.assertTrue(self.browser.evaluate("[...document.images].every((image) => image.naturalWidth > 0)"))
        for source in sorted(ROOT.glob("samples/*.c")):
            with self.subTest(source.stem):
                self.assertIn(f"{source.stem}.html", links)
                self.assert_draws_as(self.site / f"{source.stem}.html", self.compile("sample", source, *GLUT))

    def test_the_teapot_is_small_and_has_no_translator(self):
        page = self.site / "teapot_and_cube.html"
        self.assertLess(page.stat().st_size, 1_500_000)
        self.assertFalse(carries_translator(page))

    def test_a_dense_screen_gets_the_same_picture_in_more_pixels(self):
        def shares():
            self.open(self.site / "teapot_and_cube.html", debug="stats")
            self.expect("frame 1")
            seen = self.seen()
            return seen.width, {colour: count / seen.width / seen.height for count, colour in seen.getcolors()}

        width, plain = shares()
        self.browser.call("Emulation.setDeviceMetricsOverride", width=0, height=0, deviceScaleFactor=2, mobile=False)
        self.addCleanup(self.browser.call, "Emulation.clearDeviceMetricsOverride")
        dense_width, dense = shares()
        self.assertEqual((dense_width, self.ask("canvas", "width"), set(dense)), (2 * width, 2 * width, set(plain)))
        for colour, share in plain.items():
            self.assertAlmostEqual(dense[colour] / share, 1, delta=0.3)


class Scenes(PictureCase):
    def test_each_draws_its_native_picture(self):
        source = ROOT / "benchmarks/scenes.c"
        page, native = self.build(source), self.compile("scenes", source, *GLUT)
        for scene in run(native).stdout.split():
            with self.subTest(scene):
                self.assert_draws_as(page, native, scene, frame=3)


class Toolkits(PictureCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.page = cls.build(HERE / "programs/toolkits.c")

    def test_solids_fonts_glu_and_shaders(self):
        self.assert_draws_as(self.page, self.compile("toolkits", HERE / "programs/toolkits.c", "-lGLEW", *GLUT))
        self.assertTrue(carries_translator(self.page))

    def test_what_the_library_refuses_by_throwing_is_an_error_and_no_crash(self):
        self.open(self.page)
        self.expect("toolkits", "h1")
        self.press("x")
        self.expect("compiled 0, error 0x505\n")


class Suite(PageCase):
    def test_the_cases_draw_mesas_pictures(self):
        prepare_emscripten()
        run("cmake", "--build", BUILD / "web", "--target", "cases", "--parallel", str(os.cpu_count()), timeout=3600)
        names = [line for line in (HERE / "cases.txt").read_text().splitlines() if not line.startswith("#")]
        result = run(BUILD / "compat_tests/compat-tests", "--gtest_brief=1", f"--gtest_filter={':'.join(names)}",
                     cwd=BUILD / "web", timeout=3600, LEGACYGL_WORKER=HERE / "worker.py")
        self.assertIn(f"PASSED  ] {len(names)} tests", result.stdout)
