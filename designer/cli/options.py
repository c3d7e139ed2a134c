"""Options that several subcommands share."""

import argparse
import glob
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import datetime
from typing import TYPE_CHECKING, Any

from designer.base.messages import DesignerError, Diagnostic, msg
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.printers.charsets import codec_name
from designer.printers.profiles import profile_ids

if TYPE_CHECKING:
    from designer.device.files import Files

_SIZE = re.compile(r"(\d{1,5}(?:\.\d{1,3})?) *[xX×*] *(\d{1,5}(?:\.\d{1,3})?)(?: *mm)?")
# Windows' shells hand wildcards on to the program.
_EXPANDS_WILDCARDS = sys.platform == "win32"
# Where a command goes to several printers: the one that this thread's messages are about.
_subject = ContextVar("subject", default="")


def _encoding(name: str) -> str:
    if not codec_name(name):
        raise argparse.ArgumentTypeError(f"{name!r} is not an encoding that a CPCL file can have")
    return name


def assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    return name, value


def positive(text: str) -> int:
    if not text.isdecimal() or len(text) > 18 or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1")
    return int(text)


def millimetres(text: str) -> tuple[float, float]:
    if not (match := _SIZE.fullmatch(text.strip())) or not all(map(float, match.groups())):
        raise argparse.ArgumentTypeError(f"{text!r} is not a width and height in millimetres, such as 72x110")
    return float(match[1]), float(match[2])


def instant(text: str) -> datetime:
    try:
        return datetime.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a date and time such as 2026-01-31T09:30") from None


def add_one_target(parser: argparse._ActionsContainer, why: str, **settings: Any) -> None:
    """A --to that is refused with `why` when it is repeated, where argparse would silently keep the last."""

    class OneTarget(argparse.Action):
        """Stores its value once."""

        def __call__(
            self, parser: argparse.ArgumentParser, args: argparse.Namespace, value: object, option: str | None = None
        ) -> None:
            if args.to is not None:
                parser.error(f"--to can be given only once here, because {why}")
            args.to = value

    parser.add_argument("--to", metavar="URI", action=OneTarget, **settings)


def _matching_paths(pattern: str) -> list[str]:
    if not _EXPANDS_WILDCARDS or os.path.exists(pattern):
        return [pattern]
    # Only * and ? are wildcards there, and brackets are common in names.
    return sorted(glob.glob(pattern.replace("[", "[[]")), key=str.casefold) or [pattern]


def add_files(parser: argparse.ArgumentParser) -> None:
    class MatchingPaths(argparse.Action):
        """Stores the paths, with wildcards expanded where the shell has not done it."""

        def __call__(
            self, parser: argparse.ArgumentParser, args: argparse.Namespace, value: Any, option: str | None = None
        ) -> None:
            args.files = [path for pattern in value for path in _matching_paths(pattern)]

    parser.add_argument("files", metavar="FILE", nargs="+", action=MatchingPaths, help="a file, or a folder of them")
    parser.add_argument("--subfolders", action="store_true", help="also look in the folders inside a folder")


def add_now(parser: argparse.ArgumentParser) -> None:
    summary = "the clock for dates and stamps, such as 2026-01-31T09:30; default: the present"
    parser.add_argument("--now", metavar="WHEN", type=instant, help=summary)


def add_profile(parser: argparse.ArgumentParser) -> None:
    summary = f"the printer model: {', '.join(profile_ids())}"
    parser.add_argument("--profile", metavar="ID", choices=profile_ids(), help=summary)


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="NAME", type=_encoding, help="the file's encoding, if the guess is wrong")


def add_values(parser: argparse.ArgumentParser) -> None:
    summary = "fill a variable; repeat for each"
    parser.add_argument(
        "--set",
        dest="values",
        metavar="NAME=VALUE",
        type=assignment,
        action="append",
        default=[],
        help=summary,
    )


def open_document(args: argparse.Namespace, path: str) -> Document:
    """The file under --profile, --encoding, --now and --set. One that is not CPCL, or too large, is an error."""
    document = load(path, args.profile, args.encoding).at(getattr(args, "now", None))
    document.require_readable()
    values = dict(getattr(args, "values", ()))
    if not values:
        return document
    from designer.jobs.variables import variables

    for name in values.keys() - {variable.name for variable in variables(document)}:
        warn(f"{path} has no variable {name!r} for --set to fill.")
    return document.with_values(values)


def changes_printer(first: Diagnostic) -> DesignerError:
    reason = msg(
        "Nothing was sent, because line {line} changes the printer ({cause}); add --yes to send it.",
        line=first.line,
        cause=first.message.rstrip("."),
    )
    return DesignerError(reason, "changes-printer")


def refuse_replacing_stored(files: "Files", name: str, content: bytes) -> None:
    """Without --yes, a file on the printer is replaced only by its like."""
    if files.holds_other(name, content):
        reason = msg("The printer has another file called {name}; add --yes to replace it.", name=name)
        raise DesignerError(reason, "changes-printer")


@contextmanager
def speaking_of(name: str) -> Iterator[None]:
    """What is told inside starts with a printer's name."""
    token = _subject.set(f"{name}: ")
    try:
        yield
    finally:
        _subject.reset(token)


def tell(sentence: object, end: str = "\n") -> None:
    # One write, so that the lines of several printers don't run into each other.
    print(f"{_subject.get()}{sentence}{end}", end="", file=sys.stderr, flush=True)


def warn(sentence: object) -> None:
    tell(f"warning: {sentence}")
