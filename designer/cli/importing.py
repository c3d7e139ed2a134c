"""`cpcl-designer import`."""

import argparse

from designer.base.storage import refuse_replacing, write_file
from designer.cli import options
from designer.cpcl.loading import blank
from designer.importers.importing import import_label
from designer.importers.model import ImportRemark
from designer.printers.profiles import get_profile, profile_ids

_MOST_NAMED = 8


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a PDF, a picture, ZPL, program code, or a log of sent bytes")
    parser.add_argument("-o", "--output", metavar="OUT.lbl", required=True)
    summary = f"the printer model: {', '.join(profile_ids())}"
    parser.add_argument("--for", "--profile", dest="target", metavar="ID", choices=profile_ids(), help=summary)
    summary = "the size of the result, in millimetres; default: the source's, if it fits"
    parser.add_argument("--size", metavar="WxH", type=options.millimetres, help=summary)
    summary = "degrees, counter-clockwise; default: turned only to fit"
    parser.add_argument("--turn", type=int, choices=(0, 90, 180, 270), help=summary)
    parser.add_argument("--page", metavar="N", type=options.positive, help="only this page; default: every page")
    summary = "the resolution of a picture or of ZPL; default for ZPL: 203"
    parser.add_argument("--dpi", metavar="N", type=options.positive, help=summary)
    summary = "set text in the printer's fonts, for a smaller job that looks less like the source"
    parser.add_argument("--printer-fonts", action="store_true", help=summary)


def _numbered(noun: str, numbers: tuple[int, ...]) -> str:
    listed = ", ".join(map(str, numbers[:_MOST_NAMED])) + ", ..." * (len(numbers) > _MOST_NAMED)
    return f"{noun}{'s' * (len(numbers) > 1)} {listed}: " if numbers else ""


def described(remark: ImportRemark) -> str:
    place = _numbered("page", remark.pages) + _numbered("line", remark.lines)
    return f"{'not kept' if remark.is_loss else 'changed'}: {place}{remark.message}"


def run(args: argparse.Namespace) -> int:
    refuse_replacing(args.output, args.file)
    dots_per_mm = (get_profile(args.target) if args.target else blank().profile).dots_per_mm
    size = args.size and (max(1, round(args.size[0] * dots_per_mm)), max(1, round(args.size[1] * dots_per_mm)))
    choices = {name: getattr(args, name) for name in ("page", "dpi", "turn", "printer_fonts")}
    document, remarks = import_label(args.file, args.target, size, **choices)
    write_file(args.output, document.to_bytes())
    for remark in remarks:
        print(described(remark))
    return 0
