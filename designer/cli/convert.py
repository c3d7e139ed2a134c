"""`cpcl-designer convert`."""

import argparse
import re
from pathlib import Path

from designer.base.storage import refuse_replacing, write_file
from designer.cli import options
from designer.jobs.convert import ConversionRemark, convert
from designer.jobs.table_link import moved_to
from designer.printers.profiles import get_profile, profile_ids

_SIZE = re.compile(r"(\d{1,5}(?:\.\d{1,3})?) *[xX×*] *(\d{1,5}(?:\.\d{1,3})?)(?: *mm)?")
_MOST_NAMED_LINES = 8


def _millimetres(text: str) -> tuple[float, float]:
    if not (match := _SIZE.fullmatch(text.strip())) or not all(map(float, match.groups())):
        raise argparse.ArgumentTypeError(f"{text!r} is not a width and height in millimetres, such as 72x110")
    return float(match[1]), float(match[2])


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("-o", "--output", metavar="OUT", required=True)
    parser.add_argument("--for", dest="target", metavar="ID", choices=profile_ids(), help="the model to convert to")
    parser.add_argument("--size", metavar="WxH", type=_millimetres, help="the size of the result, in millimetres")
    parser.add_argument("--turn", type=int, choices=(90, 180, 270), default=0, help="degrees, counter-clockwise")
    options.add_profile(parser)
    options.add_encoding(parser)


def _described(remark: ConversionRemark) -> str:
    lines = ", ".join(map(str, remark.lines[:_MOST_NAMED_LINES])) + ", ..." * (len(remark.lines) > _MOST_NAMED_LINES)
    place = f"line{'s' * (len(remark.lines) > 1)} {lines}: " if lines else ""
    verdict = "to check" if remark.is_kept else "not kept" if remark.is_loss else "changed"
    return f"{verdict}: {place}{remark.message}"


def run(args: argparse.Namespace) -> int:
    refuse_replacing(args.output, args.file)
    document = options.open_document(args, args.file)
    target = get_profile(args.target) if args.target else None
    dots_per_mm = (target or document.profile).dots_per_mm
    size = args.size and (max(1, round(args.size[0] * dots_per_mm)), max(1, round(args.size[1] * dots_per_mm)))
    conversion = convert(document, target, size, args.turn)
    write_file(args.output, moved_to(conversion.document, Path(args.output).absolute().parent).to_bytes())
    for remark in conversion.remarks:
        print(_described(remark))
    return 0
