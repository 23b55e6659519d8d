"""Runs a program under the launcher, on a display, and says how it ended."""
import contextlib
import os
import shutil
import signal
import subprocess
import time
from pathlib import Path
from typing import Iterator, Optional

from .log import FAILED, Refusal, Word
from .target import RunRequest, Target


@contextlib.contextmanager
def display() -> Iterator[str]:
    """The user's, or else a private one."""
    if os.environ.get("DISPLAY"):
        yield os.environ["DISPLAY"]
        return
    if not shutil.which("Xvfb"):
        raise Refusal("there is no display: install the package xvfb to get a picture without one")
    with subprocess.Popen("Xvfb -displayfd 1 -screen 0 1920x1200x24 -nolisten tcp -noreset".split(), text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as xvfb:
        try:
            if not xvfb.stdout or not (number := xvfb.stdout.readline().strip()):
                raise Refusal("there is no display, and Xvfb did not start")
            yield f":{number}"
        finally:
            xvfb.terminate()


def activity(process: int) -> str:
    """A guess at why a program shows nothing."""
    with contextlib.suppress(OSError):
        call = Path(f"/proc/{process}/syscall").read_text().split()
        if call[1:2] == ["0x0"] and call[0] == {"x86_64": "0", "aarch64": "63"}.get(os.uname().machine):
            return "it is waiting for input on stdin"
    with contextlib.suppress(OSError):
        if Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0] == "R":
            return "it is still computing, or caught in a loop"
    return "it is waiting, for input or an event, and has not called glFlush or swapped its buffers"


class Run:
    """One run of a program. It and the library write what happens into the file `progress`, a line each."""

    def __init__(self, target: Target, request: RunRequest, progress: Path) -> None:
        self.log, self.request, self.progress = target.log, request, progress
        self.launcher = target.installation.commands / "legacygl-run"
        asked = request.launcher_flags.get("--screenshot") or os.environ.get("LEGACYGL_SCREENSHOT")
        self.unasked = not asked and not os.environ.get("DISPLAY")
        self.picture = Path(asked).absolute() if asked else request.default_picture if self.unasked else None

    def start(self, command: list[Word], folder: Path) -> int:
        flags = dict(self.request.launcher_flags)
        if self.picture:
            flags["--screenshot"] = str(self.picture)
            if self.picture.is_file():
                self.picture.unlink()
        command = [self.launcher, *(name if value is None else f"{name}={value}" for name, value in flags.items()),
                   "--", *command]
        self.log.command(command)
        self.progress.touch()
        with display() as name:
            environment = dict(os.environ, DISPLAY=name, LEGACYGL_PROGRESS_FILE=str(self.progress))
            self.prepare(environment)
            with subprocess.Popen(command, cwd=folder, env=environment) as process:
                try:
                    stall = self._wait(process)
                finally:
                    process.kill()
        return self._conclude(process.returncode, stall)

    def prepare(self, environment: dict[str, str]) -> None:
        """Runs once there is a display, and before the program's time starts."""

    def _wait(self, process: "subprocess.Popen[bytes]") -> Optional[str]:
        """Once there is a frame, the library ends a program that is to give a picture."""
        deadline = time.monotonic() + self.request.timeout
        while self.picture and process.poll() is None and "frame" not in self._events():
            if time.monotonic() > deadline:
                return activity(process.pid)
            time.sleep(0.02)
        process.wait()
        return None

    def _events(self) -> list[str]:
        return self.progress.read_text(errors="replace").splitlines()

    def _conclude(self, status: int, stall: Optional[str]) -> int:
        has_picture = self.picture is not None and self.picture.exists()
        if stall:
            self.log.say(f"stopped the program, which showed no frame in {self.request.timeout:g} seconds: {stall}. "
                         "--timeout gives it longer")
        elif status < 0:
            self.log.say(f"the program crashed ({signal.strsignal(-status)})")
        elif self.picture and not has_picture:
            self.log.say(f"the program ended with status {status}, and there is no picture to save")
        if status != 0 or (self.picture and not has_picture):
            for event in [event for event in self._events() if event.startswith("missing ")][-3:]:
                self.log.say(f"it could not open {event.removeprefix('missing ')}")
            return FAILED if stall or status == 0 else status if status > 0 else 128 - status
        if self.picture and self.unasked:
            print(f"There is no display, so the picture is in {self.picture}")
        return 0
