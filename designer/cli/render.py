"""`cpcl-designer render`."""

import argparse
import sys
from collections.abc import Iterator, Sequence

from designer.base.messages import DesignerError, Message, msg
from designer.base.progress import Progress
from designer.base.storage import refuse_replacing
from designer.cli import options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.cpcl.model.label import Label
from designer.jobs import omissions
from designer.render.export import export

_MOST_WARNINGS = 10


def _picture_path(path: str) -> str:
    if not path.lower().endswith((".png", ".pdf")):
        raise argparse.ArgumentTypeError(f"{path!r} must end in .png or .pdf")
    return path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("-o", "--output", metavar="OUT.png|OUT.pdf", type=_picture_path, required=True)
    parser.add_argument(
        "--label", metavar="N", type=options.positive, help="from 1; default: the first for PNG, all for PDF"
    )
    parser.add_argument(
        "--copy", metavar="N", type=options.positive, default=1, help="which copy's COUNT values, from 1"
    )
    options.add_values(parser)
    options.add_now(parser)
    options.add_profile(parser)
    options.add_encoding(parser)


def _wanted(
    document: Document, args: argparse.Namespace, progress: Progress
) -> Iterator[tuple[Document, Sequence[Label]]]:
    """The labels to draw, with the part of the file that they are in. The rest of a long file is not read."""
    number = args.label or (1 if args.output.lower().endswith(".png") else None)
    if number is None:
        document.refuse_excess()
        yield from ((part, part.labels) for part in document.parts(progress))
    elif label := document.label_at(number - 1):
        yield document.part_at(label.line)[1], [label]
    else:
        # Where the reading stopped at a limit, the last part says so.
        yield document.part_at(sys.maxsize)[1], []


def _labels(document: Document, args: argparse.Namespace, progress: Progress, gaps: list[Message]) -> Iterator[Label]:
    drawn = 0
    for part, labels in _wanted(document, args, progress):
        if oversized := [each for each in part.diagnostics if each.code == "too-large"]:
            raise DesignerError(oversized[0].reason, "too-large")
        gaps += omissions.not_drawn(part) if len(gaps) < _MOST_WARNINGS else ()
        drawn += len(labels)
        yield from labels
    if not drawn and document.labels:
        count = len(document.labels)
        raise DesignerError(msg("There is no label {number}; the file has {count}.", number=args.label, count=count))
    if not drawn:
        raise DesignerError(msg("{path} holds CPCL commands but no label to draw.", path=args.file))


def run(args: argparse.Namespace) -> int:
    refuse_replacing(args.output, args.file)
    document = options.open_document(args, args.file)
    gaps: list[Message] = []
    with ProgressBar("Drawing") as bar:
        export(_labels(document, args, bar, gaps), args.output, args.copy - 1)
    for reason in gaps:
        options.warn(reason)
    return 0
