"""Fetches the sources of other projects' libraries, for targets that the system has no binaries for."""
import hashlib
import os
import shutil
import tarfile
import tempfile
import urllib.request
from pathlib import Path
from typing import NamedTuple

from .cache import cache_folder, locked
from .log import Log, Refusal


class Release(NamedTuple):
    folder: str  # The one that its archive holds.
    debian_package: str
    sha256: str


RELEASES = {
    "freeglut": Release("freeglut-3.4.0", "freeglut",
                        "3c0bcb915d9b180a97edaebd011b7a1de54583a838644dcd42bb0ea0c6f3eaec"),
    "glu": Release("glu-9.0.2", "libglu", "24effdfb952453cc00e275e1c82ca9787506aba0282145fff054498e60e19a65"),
    "glew": Release("glew-2.2.0", "glew", "971e9bd3e3561e2c33cd1722129a1a44186790e93f4a79e843a0dc8bd1fb1db1"),
    "glfw": Release("glfw-3.3.8", "glfw3", "f30f42e05f11e5fc62483e513b0488d5bceeab7d9c5da0ffe2252ad81816c713"),
}


def download_with_apt(release: Release, scratch: Path, log: Log) -> Path:
    """From where the system gets its packages, with lists of our own, so that the system's stay as they are."""
    if not shutil.which("apt-get"):
        raise OSError("there is no apt-get")
    _, listed = log.capture(["apt-get", "indextargets", "--format", "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)",
                             "Created-By: Packages", "Origin: Debian"])
    (scratch / "lists/partial").mkdir(parents=True)
    (scratch / "sources.list").write_text("\n".join(sorted(set(listed.splitlines()))) + "\n")
    (scratch / "apt.conf").write_text("#clear APT::Update::Post-Invoke;\n#clear APT::Update::Post-Invoke-Success;\n")
    places = {"Etc::SourceList": "sources.list", "Etc::SourceParts": "none", "State::Lists": "lists", "Cache": "."}
    apt = ["env", "-C", str(scratch), "apt-get", "-qq", "-c", "apt.conf",
           *(f"-oDir::{name}={scratch / place}" for name, place in places.items())]
    log.capture([*apt, "update"])
    _, said = log.capture([*apt, "source", "--download-only", "--tar-only", release.debian_package])
    for archive in scratch.glob("*.orig.tar.?z"):
        return archive
    raise OSError(said.strip().rpartition("\n")[2] or "apt has no such source")


def download(release: Release, origin: str, scratch: Path, log: Log) -> Path:
    if not origin:
        return download_with_apt(release, scratch, log)
    if "://" not in origin:
        return Path(origin)
    with urllib.request.urlopen(origin, timeout=60) as response, open(scratch / "archive", "wb") as archive:
        shutil.copyfileobj(response, archive)
    return scratch / "archive"


def fetch(name: str, log: Log) -> Path:
    """LEGACYGL_FREEGLUT_SOURCE and its like name a folder, which is taken as it is, or the archive's file or URL."""
    release, variable = RELEASES[name], f"LEGACYGL_{name.upper()}_SOURCE"
    origin = os.environ.get(variable, "")
    if origin and os.path.isdir(origin):
        return Path(origin).resolve()
    folder = cache_folder() / "sources" / release.folder
    with locked(folder), tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        if folder.is_dir():
            return folder
        log.say(f"fetching the source of {release.folder}")
        try:
            archive = download(release, origin, Path(scratch), log)
            if hashlib.sha256(archive.read_bytes()).hexdigest() != release.sha256:
                raise OSError(f"the archive's SHA-256 is not {release.sha256}")
        except (OSError, ValueError) as error:
            raise Refusal(f"cannot fetch {release.folder}: {error}; set {variable} to a folder with its source, "
                          "or to the archive's file or URL") from error
        with tarfile.open(archive) as contents:
            contents.extractall(scratch)
        return Path(scratch, release.folder).rename(folder)
