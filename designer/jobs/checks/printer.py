"""What depends on the chosen printer: the files that it holds, and the speed of the link to it."""

import math
from collections.abc import Collection, Iterator

from designer.base.messages import DesignerError, msg
from designer.base.reasons import NeededFile, UnknownFont
from designer.cpcl.document import Document
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.item import Item
from designer.jobs.checks.findings import Finding
from designer.jobs.file_names import bare_name
from designer.jobs.output.writer import JobWriter
from designer.printers.fonts import is_font_file
from designer.printers.fonts.truetype import is_truetype

_SLOW_SECONDS = 10


def with_files(finding: Finding, printer_files: Collection[str]) -> Finding | None:
    """Settle "the printer must have it" by the printer's own list."""
    reason = finding.reason
    if isinstance(reason, UnknownFont) and is_font_file(reason.font):
        name = reason.font
    elif isinstance(reason, NeededFile):
        name = reason.name
    else:
        return finding
    if bare_name(name) in map(bare_name, printer_files):
        # A font is still shown by a stand-in.
        return finding if isinstance(reason, UnknownFont) else None
    if finding.code == "picture-by-name":
        return finding
    return finding._replace(
        severity="warning", code="missing-file", reason=msg("The printer has no file {name}.", name=name)
    )


def picture_on_disk_only(item: Item, printer_files: Collection[str]) -> Iterator[Finding]:
    """The preview shows a named picture from the label's folder, but the printer looks in its own memory."""
    is_named = item.kind == "image" and item.data and item.state.profile.stores_pictures
    if is_named and bare_name(item.data) not in map(bare_name, printer_files):
        yield Finding(item.line, "warning", "missing-file", msg("The printer has no file {name}.", name=item.data))


def font_on_disk_only(item: Item, printer_files: Collection[str]) -> Iterator[Finding]:
    """So it is with scalable text in a TrueType font of which the user has a copy."""
    name = item.values.get("font", "")
    is_drawn = any(isinstance(shape, Lettering) and shape.font.file for _, shape in item.figure.parts[:1])
    if (
        is_drawn
        and is_truetype(name)
        and "size" not in item.values
        and bare_name(name) not in map(bare_name, printer_files)
    ):
        yield Finding(item.line, "warning", "missing-file", msg("The printer has no file {name}.", name=name))


def slow_job(document: Document, link_speed: float, as_image: bool) -> Iterator[Finding]:
    try:
        size = len(JobWriter(document, as_image=as_image).job())
    except DesignerError:
        # Its cause is among the other findings.
        return
    if (seconds := math.ceil(size / link_speed)) > _SLOW_SECONDS:
        reason = msg(
            "The job is {size:,} bytes and will take about {seconds} seconds on this connection.",
            size=size,
            seconds=seconds,
        )
        yield Finding(1, "warning", "slow-job", reason)
