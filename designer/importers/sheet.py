"""Find the labels on a page or in a picture, and tell what was left behind on it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PIL import Image

from designer.base.messages import msg
from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.label_grid import LabelGrid
from designer.importers.leftovers import TextReader
from designer.importers.masks import corners, gap_between, padded
from designer.importers.model import BARCODE_LOST, CONTENT_LOST, Crop, ImportRemark, SourcePage, excerpt
from designer.importers.scanning import ScannedCode, scan
from designer.importers.sheet_cutting import Cutting, cut_sheet
from designer.importers.sheet_layout import LARGEST_LABELS, SheetLayout

# In millimetres.
_MARGIN, _EDGE = 1.5, 0.25
_INK = 200
_LEAST_BARS = 20
_LARGEST_SHOWN = 1100
_MOST_LISTED = 8


class FoundLabels(NamedTuple):
    """The labels on a sheet, in its pixels, and what to say of the rest."""

    boxes: list[Bounds]
    remarks: Sequence[ImportRemark] = ()
    grid: LabelGrid | None = None
    # What to say in their place, if the sheet is only instructions or a slip.
    if_left_out: ImportRemark | None = None


def is_label_sized(width: float, height: float) -> bool:
    """Of a page, in millimetres: whether it is a label already, and no sheet with one on it."""
    return min(width, height) <= LARGEST_LABELS[0][0]


def _has_upright_bars(ink: Image.Image) -> bool:
    """Whether most columns are all ink or all paper, as those of bold letters are not, and they often change."""
    # The middle half, since a caption may be part of the patch.
    columns = ink.resize((ink.width, 1), Image.Resampling.BOX, (0, ink.height / 4, ink.width, 3 * ink.height / 4))
    mixed = sum(columns.histogram()[40:216])
    return mixed < ink.width / 4 and len(list(masks.runs(masks.darker_than(columns)))) >= _LEAST_BARS


def unread_barcodes(ink: Image.Image, cell: int) -> Iterator[Bounds]:
    """In cells: dense patches with many bars. A barcode shows where the label is even if it does not read."""
    step = 3
    dense = ink.reduce(step * cell).point([0] * 64 + [255] * 192)
    for patch in masks.connected(list(masks.runs(dense))):
        box = masks.enlarged(masks.box_of(patch), step)
        if min(box[2:]) >= 3 * step:
            part = ink.crop(corners(masks.enlarged(box, cell)))
            if _has_upright_bars(part) or _has_upright_bars(part.transpose(Image.Transpose.TRANSPOSE)):
                yield box


def _cutting(
    ink: Image.Image, cell: int, codes: Sequence[ScannedCode], read: TextReader, earlier: LabelGrid | None
) -> Cutting:
    places = [(Bounds(*(max(1, each // cell) for each in code.box)), code.result.format.name) for code in codes]
    if all(max(code.box[2:]) < 1.5 * min(code.box[2:]) for code in codes):
        unread = (box for box in unread_barcodes(ink, cell) if not any(box.overlap(place) for place, _ in places))
        places += [(box, "") for box in unread]
    return cut_sheet(SheetLayout(ink, cell), places, read, earlier)


def cut_out() -> ImportRemark:
    return ImportRemark(msg("The label was cut out of its sheet, and the rest was left out."))


def unclear_labels() -> ImportRemark:
    reason = msg(
        "It is not clear where the label ends on its sheet, or how many there are. "
        "Look at the result, and crop it if need be."
    )
    return ImportRemark(reason, is_loss=True, code=CONTENT_LOST)


def _left_out(text: str) -> ImportRemark:
    return ImportRemark(msg("“{text}” was left out as instructions, a receipt, a heading or a footer.", text=text))


def _about_the_rest(cutting: Cutting, read: TextReader, cells_per_mm: float) -> Iterator[ImportRemark]:
    if cutting.doubt == "edge":
        reason = msg("It is not clear where the label ends on its sheet. Look at the result, and crop it if need be.")
        yield ImportRemark(reason, is_loss=True)
    elif cutting.doubt == "count":
        yield unclear_labels()
    for part in cutting.rest.lost[:_MOST_LISTED]:
        if text := excerpt(read(part)):
            reason = msg("“{text}” is in no label on its sheet, and was left out.", text=text)
        else:
            reason = msg(
                "Something {x} mm from the left of the sheet and {y} mm from its top is in no label, and was left out.",
                x=round(part.x / cells_per_mm),
                y=round(part.y / cells_per_mm),
            )
        yield ImportRemark(reason, is_loss=True, code=CONTENT_LOST)
    if (more := len(cutting.rest.lost) - _MOST_LISTED) > 0:
        reason = msg("More of the sheet is in no label, and was left out. Parts not listed: {count}.", count=more)
        yield ImportRemark(reason, is_loss=True, code=CONTENT_LOST)
    for text in [text for part in cutting.rest.asides if (text := excerpt(read(part)))][:_MOST_LISTED]:
        yield _left_out(text)


def _barcodes_outside(
    codes: Sequence[ScannedCode], boxes: Sequence[Bounds], slips: Sequence[Bounds]
) -> Iterator[ImportRemark]:
    """Each may be that of another label, but for a link in instructions and the one barcode of a slip."""
    kept = {code.data: code for code in codes if any(map(code.box.overlap, boxes))}
    outside = {code.data: code for code in codes if code.data not in kept}
    links = {data for data in outside if data.lower().startswith((b"http://", b"https://"))}
    on_slips = ([data for data in outside.keys() - links if outside[data].box.overlap(slip)] for slip in slips)
    harmless = links | {found[0] for found in on_slips if len(found) == 1}
    for data, code in outside.items():
        reason = msg(
            "The barcode “{data}” is outside the label, and was left out.", data=data.decode("utf-8", "replace")
        )
        is_of_a_label = data not in harmless or any(_are_alike(code, other) for other in kept.values())
        yield ImportRemark(reason, is_loss=True, code=BARCODE_LOST if is_of_a_label else "")


def _with_margins(boxes: Sequence[Bounds], margin: int, whole: Bounds) -> Iterator[Bounds]:
    """A margin stops short of the nearest other label."""
    for box in boxes:
        room = min((gap_between(box, other) - 1 for other in boxes if other is not box), default=margin)
        yield padded(box, max(0, min(margin, room))).overlap(whole) or box


def _find_labels(sheet: Image.Image, per_mm: float, text_in: TextReader, earlier: LabelGrid | None) -> FoundLabels:
    """Where no label stands out, all the ink is the label."""
    ink, cell, whole = masks.darker_than(sheet, _INK), max(1, round(per_mm)), masks.frame_of(sheet)
    # A scan has the shadow of the paper's edge.
    edge, margin = math.ceil(_EDGE * per_mm), round(_MARGIN * per_mm)
    if min(sheet.size) <= 2 * edge:
        return FoundLabels([whole])
    everything = _trimmed(sheet, padded(whole, -edge))
    if is_label_sized(sheet.width / per_mm, sheet.height / per_mm) or not ink.getbbox():
        return FoundLabels(list(_with_margins([everything], margin, whole)))

    def read(cells: Bounds) -> str:
        return text_in(masks.enlarged(cells, cell))

    codes = [code.moved(everything.x, everything.y) for code in scan(sheet.crop(corners(everything)))]
    cutting = _cutting(ink, cell, codes, read, earlier)
    boxes = [_trimmed(sheet, padded(masks.enlarged(each, cell), cell // 2)) for each in cutting.labels] or [everything]
    slips = [masks.enlarged(each, cell) for each in cutting.rest.slips]
    remarks = [*_about_the_rest(cutting, read, per_mm / cell), *_barcodes_outside(codes, boxes, slips)]
    if masks.ink_count(ink.crop(corners(everything))) > sum(masks.ink_count(ink.crop(corners(box))) for box in boxes):
        remarks.insert(0, cut_out())
    text = excerpt(text_in(whole)) if cutting.is_all_aside else ""
    aside = _left_out(text) if text else None
    return FoundLabels(list(_with_margins(boxes, margin, whole)), remarks, cutting.grid, aside)


def _trimmed(sheet: Image.Image, box: Bounds) -> Bounds:
    found = masks.ink_box(masks.darker_than(masks.cut(sheet, box), masks.PAPER))
    return found.moved(box.x, box.y) if found else box


def _box_for(crop: Crop, sheet: Image.Image) -> Bounds:
    left, top, right, bottom = (min(max(each, 0), 1) for each in crop)
    width, height = sheet.size
    return Bounds.between((round(left * width), round(top * height)), (round(right * width), round(bottom * height)))


def labels_on(
    sheet: Image.Image,
    per_mm: float,
    crop: Crop | None,
    trims: bool,
    text_in: TextReader = lambda box: "",
    earlier: LabelGrid | None = None,
) -> FoundLabels:
    """`crop` is the user's choice. Without `trims`, a page that is the size of a label keeps its margins.

    `text_in` takes a box in the sheet's pixels, and `earlier` is the grid that was found on the page before.
    """
    if crop:
        return FoundLabels([_box_for(crop, sheet)])
    if trims or not is_label_sized(sheet.width / per_mm, sheet.height / per_mm):
        return _find_labels(sheet, per_mm, text_in, earlier)
    return FoundLabels([masks.frame_of(sheet)])


def turn_by_barcodes(codes: Sequence[ScannedCode], size: tuple[int, int]) -> int:
    """The angle at which a label without text lies, if its barcodes agree on one.

    Barcodes often run up the side of an upright label, so only a label that lies wide is given a quarter turn.
    """
    angles = {code.angle for code in codes if code.result.symbology.name not in ("DataMatrix", "Aztec")}
    angle = angles.pop() if len(angles) == 1 else 0
    return angle if angle == 180 or (angle and size[0] > size[1]) else 0


def _are_alike(first: ScannedCode, second: ScannedCode) -> bool:
    sides = zip(sorted(first.box[2:]), sorted(second.box[2:]), strict=True)
    return first.result.format == second.result.format and all(abs(a - b) <= 0.15 * a for a, b in sides)


def place_on_sheet(page: SourcePage, sheet: Image.Image, box: Bounds, angle: int, found: FoundLabels) -> None:
    """Note on a page where it came from, and what was left behind."""
    page.sheet = sheet.reduce(-(-max(sheet.size) // _LARGEST_SHOWN))
    page.crop = (box.x / sheet.width, box.y / sheet.height, box.right / sheet.width, box.bottom / sheet.height)
    page.remarks += found.remarks
    page.if_left_out = found.if_left_out
    if angle:
        page.remarks.append(ImportRemark(msg("The label was turned upright.")))
