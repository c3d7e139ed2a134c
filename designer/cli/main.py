"""The `cpcl-designer` command: the window, or one subcommand."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from designer import __version__
from designer.base.interpreter import tune_for_process
from designer.base.messages import DesignerError

PROGRAM = "cpcl-designer"
SUBCOMMANDS = {
    "render": "draw a label as PNG or PDF",
    "check": "report what would go wrong on paper",
    "send": "send a file to a printer",
    "merge": "fill a template from a table",
    "convert": "convert labels to another printer model, size or direction",
    "import": "make a CPCL label from a PDF, a picture, ZPL, program code or a log",
    "watch": "print each file that is dropped into a folder",
    "history": "find labels that were printed, and print them again",
    "diff": "say whether two files print the same, and draw the difference",
    "replace": "replace a text, barcode data or a logo in files",
    "export": "write a template as Java, C# or JavaScript for an app",
    "printer": "ask a printer about itself and manage its files",
    "emulate": "serve a virtual printer on 127.0.0.1",
}
# `import` is a keyword, so no module can have that name.
_MODULES = {"import": "importing"}
_OPTIONS_WITH_VALUES = ("--profile", "--encoding")


def _subcommand_at(arguments: Sequence[str]) -> int | None:
    at = 0
    while at < len(arguments) and arguments[at].partition("=")[0] in _OPTIONS_WITH_VALUES:
        at += 1 if "=" in arguments[at] else 2
    return at if at < len(arguments) and arguments[at] in SUBCOMMANDS else None


def _window_parser() -> argparse.ArgumentParser:
    listing = "\n".join(f"  {name:<9}{summary}" for name, summary in SUBCOMMANDS.items())
    parser = argparse.ArgumentParser(
        PROGRAM,
        description="Design CPCL labels. With no subcommand, opens the window.",
        epilog=f"subcommands (each takes --help):\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {__version__}")
    return parser


def _run(arguments: list[str]) -> int:
    at = _subcommand_at(arguments)
    name = "window" if at is None else arguments.pop(at)
    parser = (
        _window_parser() if at is None else argparse.ArgumentParser(f"{PROGRAM} {name}", description=SUBCOMMANDS[name])
    )
    # Only the subcommand in use is imported, so none pays for another's libraries.
    module = importlib.import_module(f"designer.cli.{_MODULES.get(name, name)}")
    module.configure(parser)
    status: int = module.run(parser.parse_args(arguments))
    return status


def _fail(sentence: object, arguments: Sequence[str]) -> int:
    print(sentence, file=sys.stderr)
    at = _subcommand_at(arguments)
    # As with diff(1), where 1 says that the files differ.
    return 2 if at is not None and arguments[at] == "diff" else 1


def _run_and_report(arguments: list[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        return _run(arguments.copy())
    except DesignerError as error:
        return _fail(error, arguments)
    except KeyboardInterrupt as error:
        return _fail(str(error) or "Interrupted.", arguments)
    except BrokenPipeError:
        # Whatever read our output has gone; keep Python from reporting that again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except MemoryError:
        return _fail("There is not enough memory for this file.", arguments)
    except Exception as error:
        if os.environ.get("CPCL_DESIGNER_DEBUG"):
            raise
        return _fail(f"Unexpected failure ({error!r}); set CPCL_DESIGNER_DEBUG=1 for the details.", arguments)


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None:
        tune_for_process()
    given = list(sys.argv[1:] if arguments is None else arguments)
    if sys.stdout is None or sys.stderr is None:
        from designer.cli.no_console import run_without_console

        return run_without_console(lambda: _run_and_report(given))
    return _run_and_report(given)
