"""The folder for what is fetched or built once, and kept."""
import contextlib
import fcntl
import os
from pathlib import Path
from typing import Iterator


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").absolute() / "legacygl"


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps other runs from making this folder at the same time."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    with open(f"{folder}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield
