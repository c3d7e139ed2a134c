"""Compare the result with the original: barcodes must scan as they did, and the checks find nothing new."""

from PIL import Image, ImageOps

from designer.base.messages import Length, msg
from designer.cpcl.document import Document
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.jobs.checks import check
from designer.jobs.convert.report import Remarks
from designer.jobs.convert.workbench import unusable_font_files
from designer.jobs.omissions import lost_pictures
from designer.render.compose import compose

_SEVERITIES = ("info", "warning", "error")
_ABOUT_A_KEPT_COMMAND = (
    "unsupported-command",
    "unknown-command",
    "unknown-font",
    "bad-parameter",
    "missing-file",
    "picture-by-name",
)
_HEAD_SLACK = 1.1
_MOST_SCANNED = 200
_LARGEST_SCANNED = 1 << 21
# The neighbourhood of a symbol that a scanner sees, and the paper beyond that.
_AROUND, _PAPER = 24, 40


def _reads(label: Label, item: Item) -> set[bytes]:
    import zxingcpp

    x, y, width, height = item.bounds
    window = Bounds(x - _AROUND, y - _AROUND, width + 2 * _AROUND, height + 2 * _AROUND).overlap(label.bounds)
    if window is None or window.width * window.height > _LARGEST_SCANNED:
        return set()
    image = ImageOps.expand(compose(label.printed_items, window), _PAPER, 255)
    # A scanner sees a dot as several pixels, which single-dot modules need.
    image = image.resize((2 * image.width, 2 * image.height), Image.Resampling.NEAREST)
    return {code.bytes for code in zxingcpp.read_barcodes(image, try_invert=False)}


def _scans(document: Document, within: set[int] | None = None) -> dict[tuple[int, bytes], int]:
    """The line of what each barcode and picture scans as, by label. Text that is sent as a picture is passed over."""
    found: dict[tuple[int, bytes], int] = {}
    symbols = [
        (number, label, item)
        for number, label in enumerate(document.labels)
        if not label.refusal and (within is None or number in within)
        for each in label.objects
        if each.kind not in ("text-box", "table", "rectangle", "ellipse")
        for item in each.printed_items
        if item.payload or type_of(item).is_picture
    ]
    for number, label, item in symbols[: _MOST_SCANNED * (1 if within is None else 2)]:
        found |= {(number, data): item.line for data in _reads(label, item) if (number, data) not in found}
    return found


def _beyond_the_head(document: Document) -> int:
    """The width of the widest label, if that is more than the little that real files overstate."""
    widest = max((label.width for label in document.labels if label.editable), default=0)
    return widest if widest > _HEAD_SLACK * document.profile.head_width else 0


def _compare_scans(before: Document, after: Document, remarks: Remarks) -> None:
    scanned = _scans(before)
    scans_now = _scans(after, {number for number, _ in scanned})
    remarks.follow(before)
    for (number, data), line in scanned.items():
        if (number, data) not in scans_now:
            remarks.lost(msg("The barcode “{data}” no longer scans.", data=data.decode("utf-8", "replace")), line)


def _compare_findings(before: Document, after: Document, remarks: Remarks) -> None:
    # What was a doubt or a warning in the original is new if it is graver in the result.
    known = {
        (each.code, line, severity)
        for each in check(before)
        for line in (each.line, *each.other_lines)
        for severity in _SEVERITIES[: _SEVERITIES.index(each.severity) + 1]
    }
    passed_over: tuple[str, ...] = ()
    if (width := _beyond_the_head(after)) and not _beyond_the_head(before):
        about = {"width": Length(width), "printer": after.profile.name, "most": Length(after.profile.head_width)}
        remarks.lost(
            msg("The label is now {width} wide, but the {printer} prints {most}. Choose a size that fits.", **about)
        )
        passed_over = ("off-label", "unscannable")
    remarks.follow(after)
    lost = lost_pictures(after)
    for finding in check(after):
        lines = (finding.line, *finding.other_lines)
        is_new = any((finding.code, remarks.origin(line), finding.severity) not in known for line in lines)
        # A missing logo is told even if the original lacked it too.
        if (
            (is_new or (finding.code == "missing-file" and finding.line in lost))
            and finding.severity != "info"
            and finding.code not in passed_over
        ):
            remark = remarks.kept if finding.code in _ABOUT_A_KEPT_COMMAND else remarks.lost
            remark(msg("On line {line} of the result: {cause}", line=finding.line, cause=finding.reason))


def _receipt_lines(document: Document) -> dict[int, list[Item]]:
    """The pieces of each text, of which there are several where it wraps."""
    found: dict[int, list[Item]] = {}
    for item in (item for label in document.labels if label.kind == "receipt" for item in label.items):
        if item.arguments is None and (item.printed or "").strip():
            found.setdefault(item.uid, []).append(item)
    return found


def _compare_receipts(before: Document, after: Document, remarks: Remarks) -> None:
    factor, now = after.profile.dots_per_mm / before.profile.dots_per_mm, _receipt_lines(after)
    remarks.follow(before)
    for uid, old in _receipt_lines(before).items():
        new, first = now.get(uid, old), old[0]
        # Another font moves a text a little. One that finds no room goes back to the margin.
        shift = first.bounds.x * factor - new[0].bounds.x
        if first.state.justify.side == "LEFT" and not first.figure.angle and shift > new[0].state.page_width / 2:
            reason = msg("This text started past the new paper's edge, so it now starts on the next line.")
            remarks.lost(reason, first.line)
        elif len(new) > len(old):
            remarks.lost(msg("This line of the receipt is too long for the new paper, and wraps."), first.line)


def _find_font_files(after: Document, remarks: Remarks) -> None:
    for item in (item for label in after.labels for item in label.items):
        for name in unusable_font_files(item):
            reason = msg("The {printer} takes no font files, such as {font}.", printer=after.profile.name, font=name)
            remarks.kept(reason, item.line)


def verify(before: Document, after: Document, remarks: Remarks) -> None:
    _compare_scans(before, after, remarks)
    _compare_findings(before, after, remarks)
    if after.profile is not before.profile:
        _compare_receipts(before, after, remarks)
        _find_font_files(after, remarks)
