"""`cpcl-designer export`."""

import argparse
import sys
from pathlib import Path

from designer.base.storage import refuse_replacing
from designer.cli import options
from designer.jobs.export.fixes import in_printer_fonts, renumbered
from designer.jobs.export.source import LANGUAGES, write_source
from designer.jobs.export.steps import ExportRefused, program_of


def _source_path(path: str) -> Path:
    if Path(path).suffix.lower() not in LANGUAGES:
        raise argparse.ArgumentTypeError(f"{path!r} must end in .java, .cs or .js")
    return Path(path)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    summary = "its ending chooses the language, and in Java and C# its name is the class's"
    parser.add_argument(
        "-o", "--output", metavar="Name.java|Name.cs|name.js", type=_source_path, required=True, help=summary
    )
    summary = "the Java package or C# namespace; default: what the folders below src/main/java say, or none"
    parser.add_argument("--package", metavar="NAME", default="", help=summary)
    summary = "set variables in the nearest printer fonts, not in typefaces or the retail layout; FILE is not changed"
    parser.add_argument("--printer-fonts", action="store_true", help=summary)
    options.add_profile(parser)
    options.add_encoding(parser)


def run(args: argparse.Namespace) -> int:
    refuse_replacing(str(args.output), args.file)
    document = options.open_document(args, args.file)
    fixed, changes = in_printer_fonts(document) if args.printer_fonts else (document, [])
    try:
        program = program_of(fixed)
    except ExportRefused as error:
        print(error, *renumbered(error.obstacles, fixed, document), sep="\n  ", file=sys.stderr)
        if not args.printer_fonts and in_printer_fonts(document)[1]:
            print("--printer-fonts fixes those in a typeface or in the retail layout.", file=sys.stderr)
        return 1
    write_source(program, args.output, Path(args.file).name, args.package)
    for reason in [*changes, *renumbered(program.warnings, fixed, document)]:
        options.warn(reason)
    return 0
