"""`cpcl-designer [FILE...]`: the only part of the command line that loads Qt."""

import argparse
import os
import sys
from collections.abc import Callable

from designer.base.interpreter import tune_for_launch
from designer.base.messages import DesignerError, msg
from designer.cli import options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*")
    parser.add_argument("--form", metavar="FILE", help="open only the print form, for someone who only prints")
    options.add_profile(parser)
    options.add_encoding(parser)
    parser.set_defaults(wrong_usage=parser.error)


def load_interface() -> Callable[[list[str], str | None, str | None], int]:
    tune_for_launch()
    try:
        from designer.ui.application import launch
    except ImportError as error:
        raise DesignerError(
            msg("Qt can't start ({cause}); the README lists the libraries it needs.", cause=error)
        ) from error
    return launch


def run(args: argparse.Namespace) -> int:
    if args.form and args.files:
        args.wrong_usage("--form opens one file, and no designer beside it")
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, displays)):
        raise DesignerError(msg("There is no display for the window; the subcommands in --help need none."))
    launch = load_interface()
    if args.form:
        from designer.ui.application import launch_form

        return launch_form(args.form, args.profile, args.encoding)
    return launch(args.files, args.profile, args.encoding)
