"""The command line."""
import argparse
import hashlib
import os
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple, Optional

from .build import Build
from .cache import cache_folder
from .log import FAILED, MISUSED, Log, Refusal
from .native import Native
from .program import Program, find_program
from .target import Flags, Installation, Language, RunRequest, Target, words_of
from .web import PAGE_FLAGS, Web
from .windows import Windows
from .workspace import Workspace

DESCRIPTION = """Builds an OpenGL program from its files, folder or project file, as they were saved on Windows, macOS
or Linux, and never changes them. It reads CC, CXX, CPPFLAGS, CFLAGS, CXXFLAGS, LDFLAGS and LDLIBS."""


class LauncherFlag(NamedTuple):
    name: str
    value_name: str
    help: str


def launcher_flags(installation: Installation) -> list[LauncherFlag]:
    """The launcher's help is the one list of them. Pages can be built without it."""
    launcher = installation.commands / "legacygl-run"
    if not launcher.exists():
        return [LauncherFlag(name, value_name, "as for legacygl-run") for name, value_name in PAGE_FLAGS.items()]
    text = subprocess.run([launcher, "--help"], capture_output=True, text=True).stdout
    return [LauncherFlag(*row) for row in re.findall(r"^  (--[\w-]+)(?: (\S+))?\s+(.*)", text, re.MULTILINE)
            if row[0] not in ("--help", "--version")]


def seconds(text: str) -> float:
    if not 0 < float(text) < float("inf"):
        raise ValueError(text)
    return float(text)


def make_parser(installation: Installation, passed_on: list[LauncherFlag]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="legacygl-build", description=DESCRIPTION, allow_abbrev=False,
                                     usage="%(prog)s [OPTION...] FILE...|FOLDER [-- ARGUMENT...]")
    add = parser.add_argument
    add("paths", nargs="*", type=Path, help=argparse.SUPPRESS)
    add("--default-source", type=Path, help=argparse.SUPPRESS)
    add("-o", "--output", type=Path, metavar="FILE", help="where the program goes")
    add("--out", type=Path, metavar="FOLDER", help="where it and its pictures go (default: in ~/.cache/legacygl)")
    for letter, value_name, meaning in (("I", "FOLDER", "look there for headers"),
                                        ("D", "NAME[=VALUE]", "define a macro"),
                                        ("L", "FOLDER", "look there for libraries"),
                                        ("l", "NAME", "link a library")):
        add(f"-{letter}", action="append", default=[], metavar=value_name, help=meaning)
    target = parser.add_mutually_exclusive_group().add_argument
    target("--web", action="store_true", help="make one web page that holds the program and its data")
    target("--windows", action="store_true", help="make a folder for Windows, with the .exe, its DLLs and its data")
    add("-v", "--verbose", action="store_true", help="list each leniency that was needed, and the commands")
    add("--version", action="version", version=f"%(prog)s {installation.version}")
    add = parser.add_argument_group("running", "Each of these runs the program. With no display, its first frame is "
                                    "saved as a PNG file.").add_argument
    add("--run", action="store_true", help="run it, with --explain")
    add("--no-explain", action="store_true", help="run it without")
    add("--compare", action="store_true", help="compare its picture with that of the system's OpenGL")
    add("--timeout", type=seconds, default=30.0, metavar="SECONDS",
        help="when a picture is to be saved, stop a program that shows no frame in this time (default: 30)")
    for name, value_name, meaning in passed_on:
        meaning = meaning.replace("%", "%%")
        if value_name:
            is_path = value_name.startswith(("FILE", "FOLDER"))  # The program may run in another folder.
            add(name, dest=name, metavar=value_name, type=os.path.abspath if is_path else str, help=meaning)
        else:
            add(name, dest=name, action="store_const", const=True, help=meaning)
    return parser


def flags_from(options: argparse.Namespace) -> Flags:
    common = words_of("CPPFLAGS") + [f"-D{define}" for define in options.D]
    by_language = {Language.C: common + words_of("CFLAGS"), Language.CXX: common + words_of("CXXFLAGS")}
    folders = list(options.I)
    for words in by_language.values():
        folders += [word[2:] or following for word, following in zip(words, [*words[1:], ""]) if word.startswith("-I")]
    link = [*words_of("LDFLAGS"), *(f"-L{folder}" for folder in options.L), *(f"-l{name}" for name in options.l),
            *words_of("LDLIBS")]
    return Flags([Path(folder).resolve() for folder in folders], by_language, link)


def target_for(options: argparse.Namespace, installation: Installation, log: Log, flags: dict[str, Optional[str]],
               arguments: list[str]) -> Target:
    if options.web:
        return Web(installation, log, flags, arguments)
    if options.windows:
        return Windows(installation, log)
    return Native(installation, log, for_comparing=options.compare)


def output_for(options: argparse.Namespace, program: Program, target: Target) -> Path:
    if options.output:
        output: Path = options.output.absolute()
        if output.is_dir() or output.suffix.lower() in (".c", ".cpp", ".h") or output.resolve() in program.required:
            raise Refusal(f"-o needs a name for the program, not {options.output}", MISUSED)
        return output
    folder: Path = options.out or cache_folder() / hashlib.sha256(bytes(program.home)).hexdigest()[:12]
    if target.folder_suffix:
        folder /= program.name + target.folder_suffix
    return folder.absolute() / (program.name + target.suffix)


def perform(installation: Installation, words: list[str]) -> int:
    split = words.index("--") if "--" in words else len(words)
    passed_on = launcher_flags(installation)
    parser = make_parser(installation, passed_on)
    options = parser.parse_intermixed_args(words[:split])
    if not options.paths and not options.default_source:
        parser.error("give the program's files or its folder")
    given = {flag.name: value for flag in passed_on if (value := getattr(options, flag.name)) is not None}
    flags: dict[str, Optional[str]] = {name: None if value is True else value for name, value in given.items()}
    targets = [f"--{name}" for name in ("web", "windows") if getattr(options, name)]
    if options.compare and (others := {*flags, *targets} - {"--frame"}):
        parser.error(f"--compare does not go with {min(others)}")
    runs = options.run or options.no_explain or options.compare or flags or split < len(words)
    if runs and not options.no_explain and "LEGACYGL_DEBUG" not in os.environ:
        flags["--explain"] = None

    log = Log(options.verbose)
    program = find_program(options.paths or [options.default_source])
    target, own_flags = target_for(options, installation, log, flags, words[split + 1:]), flags_from(options)
    output = output_for(options, program, target)
    with tempfile.TemporaryDirectory(prefix="legacygl-build-") as folder:
        workspace = Workspace(program, target, own_flags.include_folders, Path(folder), log)
        linked = Build(workspace, own_flags).make()
        output.parent.mkdir(parents=True, exist_ok=True)
        target.deliver(program, linked, output)
        if not runs:
            print(output)
            return 0
        blank_frames = sum(library.own_frames for library in workspace.libraries)
        if blank_frames and not options.compare and "LEGACYGL_FRAME" not in os.environ:
            flags.setdefault("--frame", str(blank_frames + 1))
        beside = output.parent if target.folder_suffix and not options.output else output
        picture = beside.with_name(beside.name.removesuffix(target.suffix) + ".png")
        request = RunRequest(words[split + 1:], flags, options.compare, options.timeout, picture)
        return target.run(program, linked, request)


def main(installation: Installation) -> int:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(128 + signal.SIGTERM))  # So that what it started is stopped too.
    try:
        return perform(installation, sys.argv[1:])
    except (Refusal, OSError) as error:
        print(f"legacygl-build: {error}", file=sys.stderr)
        return error.status if isinstance(error, Refusal) else FAILED
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
