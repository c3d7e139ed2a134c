"""Account for the ink on a sheet that is in no label. It is lost, unless it is known to be no part of one.

Lengths are in cells.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from PIL import Image

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.masks import corners, gap_between, merged, padded
from designer.importers.prose import has_slip_title, reads_as_instructions
from designer.importers.sheet_layout import LINE_GAP, USUAL_LABEL, WORD_GAP, SheetLayout, fills, fits

# The text in a box, line by line. A picture has none.
TextReader = Callable[[Bounds], str]

# A heading or a footer is this near the sheet's edge, and a title this near its instructions.
_SHEET_MARGIN, _TITLE_GAP = 35, 12
_HIGHEST_LINE, _FRAME = 9, 3
# A rule covers this share of its row or column even if it is dashed. Less ink than so many square cells is dirt.
_RULED, _THICKEST_RULES, _DIRT = 0.4, 2, 0.3
_MOST_PATCHES = 400
# A slip has smaller boxes of its own.
_SMALLEST_LABEL = (45, 60)
_CUSTOMS_TITLE = re.compile(r"(?im)^(?=.{,50}$).*(\bCN ?2[23]\b|customs declaration)")
_PAGE_NUMBER = re.compile(r"(?i)\W*page \d+( ?(of|/) ?\d+)?\W*")


class SheetRest(NamedTuple):
    """The parts of a sheet that are in no label."""

    # Instructions, a receipt, a heading or a footer.
    asides: list[Bounds]
    lost: list[Bounds]
    # The asides that are packing slips, invoices or receipts, which may have a barcode of their own.
    slips: Sequence[Bounds] = ()


def is_customs_form(text: str) -> bool:
    """By its title. Instructions may speak of such a form too."""
    titles = (each[0] for each in _CUSTOMS_TITLE.finditer(text))
    return any(not reads_as_instructions(title) for title in titles)


def is_instructions(layout: SheetLayout, box: Bounds, read: TextReader) -> bool:
    text, inside = read(box), padded(box, -_FRAME) if min(box[2:]) > 4 * _FRAME and layout.is_framed(box) else box
    return not is_customs_form(text) and (reads_as_instructions(text) or any(map(layout.is_prose, {box, inside})))


def without_page_number(layout: SheetLayout, read: TextReader) -> Image.Image:
    """The sheet's cells. A page number may stand where the last row's small print could."""
    cells = layout.cells.copy()
    for block in layout.blocks:
        if block.y >= cells.height - _SHEET_MARGIN and _PAGE_NUMBER.fullmatch(read(block)):
            cells.paste(0, corners(block))
    return cells


def _says_nothing(ink: Image.Image, cell: int) -> bool:
    """Whether it is only a rule, a crop mark, an empty frame or dirt."""
    ink = ink.crop(ink.getbbox())
    for _ in range(2):
        shares = ink.resize((1, ink.height), Image.Resampling.BOX).tobytes()
        rules = [y for y, share in enumerate(shares) if share >= _RULED * 255]
        for y in rules if len(rules) <= _THICKEST_RULES * cell else ():
            ink.paste(0, (0, y, ink.width, y + 1))
        ink = ink.transpose(Image.Transpose.TRANSPOSE)
    return masks.ink_count(ink) < _DIRT * cell * cell


def _parts_outside(layout: SheetLayout, labels: Sequence[Bounds]) -> list[Bounds]:
    cells = layout.cells.copy()
    for border in layout.borders:
        inside = padded(border, -2)
        kept = cells.crop(corners(inside))
        cells.paste(0, corners(border))
        cells.paste(kept, inside[:2])
    for label in labels:
        cells.paste(0, corners(label))
    patches = sorted(map(masks.box_of, masks.connected(list(masks.runs(cells)), WORD_GAP)), key=masks.area)
    inked = [box for box in patches[-_MOST_PATCHES:] if not _says_nothing(layout.ink_in(box), layout.cell)]
    return merged(inked, LINE_GAP, lambda box: layout.may_join(box) and not any(map(box.overlap, labels)))


def _is_one_line(layout: SheetLayout, box: Bounds) -> bool:
    ink = layout.ink_in(box)
    rows = re.findall(b"\1+", bytes(ink.getprojection()[box.width >= box.height]))
    # Dots and accents are rows of their own.
    return min(box[2:]) <= _HIGHEST_LINE and sum(len(row) >= layout.cell for row in rows) <= 1


def _is_in_margin(box: Bounds, labels: Sequence[Bounds], sheet_height: int) -> bool:
    """Whether it stands where a heading or a footer does."""
    is_above = box.y <= _SHEET_MARGIN and all(box.bottom + LINE_GAP <= each.y for each in labels)
    is_below = box.bottom >= sheet_height - _SHEET_MARGIN and all(box.y - LINE_GAP >= each.bottom for each in labels)
    return is_above or is_below


def _may_be_of_a_slip(layout: SheetLayout, part: Bounds, text: str) -> bool:
    is_like_a_label = fills(part, _SMALLEST_LABEL) and fits(part, USUAL_LABEL) and layout.is_framed(part)
    return not is_customs_form(text) and (has_slip_title(text) or not is_like_a_label)


def _slip_from(title: Bounds, parts: Sequence[Bounds], labels: Sequence[Bounds], layout: SheetLayout) -> Bounds:
    """A slip is its title and all else on that side of the labels, up to a line to cut along."""
    slip, open_labels = title, [label for label in labels if not layout.is_framed(label)]
    for part in sorted(parts, key=lambda part: gap_between(part, title)):
        both = union([slip, part])
        near = (label for label in open_labels if gap_between(part, label) < min(_TITLE_GAP, gap_between(part, slip)))
        may_be_of_a_label = any(layout.may_join(union([part, each])) for each in near)
        if layout.may_join(both) and not any(map(both.overlap, labels)) and not may_be_of_a_label:
            slip = both
    return slip


def leftovers(layout: SheetLayout, labels: Sequence[Bounds], read: TextReader) -> SheetRest:
    parts = _parts_outside(layout, labels)
    plain = [part for part in parts if _may_be_of_a_slip(layout, part, read(part))]
    slips = merged([_slip_from(part, plain, labels, layout) for part in plain if has_slip_title(read(part))], -1)
    parts = [part for part in parts if part not in plain or not any(map(part.overlap, slips))]
    instructions = [part for part in parts if is_instructions(layout, part, read)]

    def is_cut_off_with_instructions(part: Bounds) -> bool:
        """As a sender's receipt is."""
        is_cut_off = bool(labels) and not any(layout.may_join(union([part, label])) for label in labels)
        return is_cut_off and any(layout.may_join(union([part, each])) for each in instructions)

    def is_caption(part: Bounds) -> bool:
        """A line that belongs to the sheet, to instructions, or to a line to cut along."""
        return _is_one_line(layout, part) and (
            _is_in_margin(part, labels, layout.cells.height)
            or _PAGE_NUMBER.fullmatch(read(part)) is not None
            or any(gap_between(part, each) <= _TITLE_GAP for each in instructions + slips)
            or any(gap_between(part, line) <= WORD_GAP for line in layout.cut_lines)
        )

    asides = [
        part
        for part in parts
        if not is_customs_form(read(part))
        and (part in instructions or is_cut_off_with_instructions(part) or is_caption(part))
    ]
    return SheetRest(slips + asides, [part for part in parts if part not in asides], slips)
