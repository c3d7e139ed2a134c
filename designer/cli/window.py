"""`cpcl-designer [FILE...]`: the only part of the command line that loads Qt."""

import argparse
import gc
import os
import sys

from designer.cli import options
from designer.cpcl.messages import DesignerError, msg


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*")
    options.add_profile(parser)
    options.add_encoding(parser)


def run(args: argparse.Namespace) -> int:
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, displays)):
        raise DesignerError(msg("There is no display for the window; the subcommands in --help need none."))
    # Starting up makes no garbage worth collecting; `launch` turns the collector on again.
    gc.disable()
    try:
        from designer.ui.application import launch
    except ImportError as error:
        raise DesignerError(
            msg("Qt can't start ({cause}); the README lists the libraries it needs.", cause=error)
        ) from error
    return launch(args.files, args.profile, args.encoding)
