"""Drives a headless Chromium through the DevTools protocol, over two pipes."""
import contextlib
import json
import os
import re
import select
import shutil
import signal
import subprocess
import tempfile
import time
from collections import deque
from typing import Any, Optional, Sequence

from .log import Refusal

NAMES = ("chromium", "chromium-browser", "google-chrome", "microsoft-edge")
# It needs no network, and draws in software, so that every machine gives the same picture.
FLAGS = ("--headless --remote-debugging-pipe --no-first-run --disable-quic --disable-background-networking "
         "--disable-component-update --disable-sync --disable-dev-shm-usage --mute-audio --hide-scrollbars "
         "--use-angle=swiftshader --enable-unsafe-swiftshader --window-size=1280,1024").split()
PATIENCE = 120.0
LAST_WORDS = 3
Message = dict[str, Any]


class Browser(contextlib.ExitStack):
    """With one tab, to which all commands go."""

    def __init__(self, flags: Sequence[str] = ()) -> None:
        super().__init__()
        self._unread = bytearray()
        self._events: deque[Message] = deque()
        self._last_id = 0
        self._session: Message = {}
        try:
            self._start(flags)
            tab = self.call("Target.createTarget", url="about:blank")
            self._session = self.call("Target.attachToTarget", **tab, flatten=True)
            self.call("Runtime.enable")
            self.call("Page.enable")
            self.call("Page.setLifecycleEventsEnabled", enabled=True)
        except BaseException:
            self.close()
            raise

    def _start(self, flags: Sequence[str]) -> None:
        chosen = os.environ.get("LEGACYGL_BROWSER")
        program = next((found for name in ([chosen] if chosen else NAMES) if (found := shutil.which(name))), None)
        if not program:
            raise Refusal("a page's picture is taken with Chromium: install the package chromium, or set "
                          "LEGACYGL_BROWSER to a browser of its family")
        profile = tempfile.mkdtemp(prefix="legacygl-browser-")
        self.callback(shutil.rmtree, profile, ignore_errors=True)
        sandbox = ["--no-sandbox"] * (os.geteuid() == 0)
        command = [program, *FLAGS, *flags, f"--user-data-dir={profile}", *sandbox]
        self._complaints = self.enter_context(tempfile.TemporaryFile())
        # It reads descriptor 3 and writes 4.
        self._process = self.enter_context(subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", *command], start_new_session=True,
            bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._complaints))
        self.callback(self._kill)

    def _kill(self) -> None:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGKILL)

    def _ended(self) -> Refusal:
        self._complaints.seek(0)
        lines = self._complaints.read().decode(errors="replace").strip().splitlines()
        # Chromium starts each line with its process, the time and a place in its source.
        last = [re.sub(r"^\[.*?\] ", "", line) for line in lines[-LAST_WORDS:]]
        return Refusal("\n  ".join(["the browser has ended" + ", saying:" * bool(last), *last]))

    def _receive(self, deadline: float) -> Optional[Message]:
        assert self._process.stdout
        while (end := self._unread.find(0)) < 0:
            if not select.select([self._process.stdout], [], [], max(deadline - time.monotonic(), 0))[0]:
                return None
            if not (more := os.read(self._process.stdout.fileno(), 1 << 20)):
                raise self._ended()
            self._unread += more
        message: Message = json.loads(self._unread[:end])
        del self._unread[:end + 1]
        return message

    def send(self, method: str, **parameters: object) -> int:
        """Does not wait for the result, which a busy page never gives."""
        assert self._process.stdin
        self._last_id += 1
        request = {"id": self._last_id, "method": method, "params": parameters, **self._session}
        try:
            self._process.stdin.write(json.dumps(request).encode() + b"\0")
        except BrokenPipeError:
            raise self._ended() from None
        return self._last_id

    def call(self, method: str, **parameters: object) -> Message:
        number, deadline = self.send(method, **parameters), time.monotonic() + PATIENCE
        while message := self._receive(deadline):
            if message.get("id") != number:
                self._events.append(message)
            elif "error" in message:
                raise Refusal(f"the browser refuses {method}: {message['error']['message']}")
            else:
                result: Message = message["result"]
                return result
        raise Refusal(f"the browser does not answer {method}")

    def open(self, url: str) -> None:
        """Returns once the page has loaded."""
        loader = self.call("Page.navigate", url=url).get("loaderId")
        while event := self.next_event(PATIENCE):
            if event.get("params", {}).get("loaderId") == loader and event["params"].get("name") == "load":
                return
        raise Refusal(f"the browser does not load {url}")

    def evaluate(self, expression: str) -> Any:
        result = self.call("Runtime.evaluate", expression=expression, awaitPromise=True, returnByValue=True)
        if "exceptionDetails" in result:
            raise Refusal(f"the page's script failed: {result['result'].get('description', result['result'])}")
        return result["result"].get("value")

    def next_event(self, seconds: float) -> Optional[Message]:
        return self._events.popleft() if self._events else self._receive(time.monotonic() + seconds)
