"""Takes the picture of a page."""
import base64
import json
import os
import select
import sys
import time
from pathlib import Path

from .browser import Browser
from .log import FAILED, Log


class Camera:
    """Runs a page until it has shown a frame, with our standard streams for its console."""

    def __init__(self, browser: Browser, sources: Path, log: Log) -> None:
        self.browser, self.log = browser, log
        self._script = (sources / "screenshot.js").read_text()
        browser.call("Runtime.addBinding", name="tellCamera")

    def take(self, url: str, frame: int, picture: Path, timeout: float) -> int:
        if picture.is_file():
            picture.unlink()
        script = self.browser.call("Page.addScriptToEvaluateOnNewDocument",
                                   source=f"{self._script}\nwatchForFrame({frame});")
        self.browser.call("Page.navigate", url=url)
        status = self._follow(picture, timeout)
        self.browser.send("Page.removeScriptToEvaluateOnNewDocument", **script)
        return status

    def _follow(self, picture: Path, timeout: float) -> int:
        deadline, wants_input = time.monotonic() + timeout, False
        while time.monotonic() < deadline:
            wants_input = wants_input and not self._pass_input()
            event = self.browser.next_event(0.05) or {}
            if event.get("method") != "Runtime.bindingCalled":
                continue
            news = json.loads(event["params"]["payload"])
            if "text" in news:
                print(news["text"], end="", flush=True, file=sys.stderr if news["stream"] == "error" else sys.stdout)
            if "note" in news:
                self.log.say(news["note"])
            if "picture" in news:
                picture.write_bytes(base64.b64decode(news["picture"].partition(",")[2]))
            if "status" in news:
                return int(news["status"])
            if "frames" in news:
                deadline = time.monotonic() + timeout
            wants_input = wants_input or "wantsInput" in news
        self.log.say(f"stopped the program, which showed no frame in {timeout:g} seconds"
                     f"{': it is waiting for input on stdin' * wants_input}. --timeout gives it longer")
        return FAILED

    def _pass_input(self) -> bool:
        if not select.select([sys.stdin], [], [], 0)[0]:
            return False
        text = os.read(sys.stdin.fileno(), 1 << 16).decode(errors="replace")
        self.browser.send("Runtime.evaluate", expression=f"terminal.type({json.dumps(text)})")
        return True
