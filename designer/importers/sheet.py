"""Find the label on a sheet of office paper, beside instructions, receipts and lines to cut along.

The ink is gathered into blocks. The label starts as the block with the largest barcode, and takes in the nearest
others for as long as it stays the size of a label. Paragraphs of prose come last, and only if there is room.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import NamedTuple

from PIL import Image

from designer.base.messages import msg
from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.label_grid import label_grid
from designer.importers.masks import corners, gap_between, padded
from designer.importers.model import BARCODE_LOST, Crop, ImportRemark, SourcePage
from designer.importers.prose import is_prose
from designer.importers.scanning import ScannedCode, scan

# In millimetres, the short side first. Labels are up to 4 x 8 inches, and failing that half a sheet.
_LARGEST_LABELS = ((114, 215), (152, 220))
_USUAL_LABEL = (108, 158)
_SMALLEST_FRAMED, _SMALLEST_UNFRAMED = (85, 125), (60, 75)
# In cells, which are a millimetre: the widest blank space within a label, and where that makes it larger than usual.
_GAP_WITHIN, _GAP_BESIDE = 50, 22
_LEAST_GAP_AROUND, _LINE_GAP, _WORD_GAP, _DASH_GAP, _SCISSORS = 6, 4, 2, 4, 8
_LONGEST_RULE = 180
_MARGIN, _EDGE = 1.5, 0.25
_INK = 200
_MOST_BLOCKS, _LEAST_BARS = 250, 20
_LARGEST_SHOWN = 1100


class FoundLabels(NamedTuple):
    """The labels on a sheet, in its pixels, and the barcodes that were read on all of it."""

    boxes: list[Bounds]
    codes: list[ScannedCode]
    leaves_ink_out: bool = False
    is_doubtful: bool = False


def _is_label_sized(width: float, height: float) -> bool:
    """Of a page, in millimetres: whether it is a label already, and no sheet with one on it."""
    return min(width, height) <= _LARGEST_LABELS[0][0]


def _fits(box: Bounds, size: tuple[int, int]) -> bool:
    return min(box[2:]) <= size[0] and max(box[2:]) <= size[1]


def _fills(box: Bounds, size: tuple[int, int]) -> bool:
    return min(box[2:]) >= size[0] and max(box[2:]) >= size[1]


def _level_cut_lines(ink: Image.Image, cell: int) -> Iterator[Bounds]:
    """Long thin lines with blank paper on both sides, in cells. A label's own rules are neither dashed nor as long."""
    cells = masks.coarse(ink, cell)
    for patch in masks.connected(list(masks.runs(cells)), _DASH_GAP):
        box = masks.box_of(patch)
        if box.width <= max(0.6 * cells.width, _LARGEST_LABELS[0][0]) or box.height > _SCISSORS:
            continue
        # Scissors, or a word or two, may sit on it, but a line of text is tall all along.
        columns = cells.crop(corners(box)).resize((box.width, 1), Image.Resampling.BOX).tobytes()
        is_thin = sum(share * box.height > 2.5 * 255 for share in columns) < box.width / 4
        inked = ink.crop(corners(masks.enlarged(box, cell))).getprojection()[0]
        if is_thin and (sum(inked) < 0.9 * len(inked) or box.width > max(0.88 * cells.width, _LONGEST_RULE)):
            yield box


class _Layout:
    """A sheet's blocks of ink, and the lines to cut along, in cells."""

    def __init__(self, ink: Image.Image, cell: int) -> None:
        self._ink, self._cell, self._cells = ink, cell, masks.coarse(ink, cell)
        upright = _level_cut_lines(ink.transpose(Image.Transpose.TRANSPOSE), cell)
        self._cut_lines = [*_level_cut_lines(ink, cell), *map(masks.transposed, upright)]
        for line in self._cut_lines:
            self._cells.paste(0, corners(line))
        patches = masks.connected(list(masks.runs(self._cells)), _WORD_GAP)
        boxes = sorted(map(masks.box_of, patches), key=masks.area, reverse=True)[:_MOST_BLOCKS]
        # The sides of a dashed frame are loose specks, so it is found by its top and bottom.
        lines = [box for box in boxes if box.width >= _SMALLEST_FRAMED[0] and box.height <= _SCISSORS]
        pairs = (pair for pair in combinations(lines, 2) if abs(pair[0].width - pair[1].width) <= _DASH_GAP)
        boxes += (box for box in map(union, pairs) if _fits(box, _LARGEST_LABELS[0]) and self.is_whole_label(box))
        # A border around the whole sheet would make one block of everything.
        blocks = _merged([box for box in boxes if _fits(box, _LARGEST_LABELS[1]) or not self.is_framed(box)])
        self._clusters = _merged(blocks, _LINE_GAP, self._may_join)
        self._prose = list(filter(self._is_prose, self._clusters))
        self.blocks = [block for block in blocks if not any(map(block.overlap, self._prose))]

    def _is_prose(self, box: Bounds, in_any_script: bool = False) -> bool:
        return is_prose(self._ink.crop(corners(masks.enlarged(box, self._cell))), self._cell, in_any_script)

    def is_framed(self, box: Bounds) -> bool:
        """By a whole or a dashed line."""
        x, y, width, height = box
        across = [self._cells.crop((x, top, x + width, top + 2)).getprojection()[0] for top in (y, y + height - 2)]
        down = [self._cells.crop((left, y, left + 2, y + height)).getprojection()[1] for left in (x, x + width - 2)]
        return not any(bytes(_DASH_GAP + 1) in bytes(side) for side in across + down)

    def is_whole_label(self, box: Bounds) -> bool:
        return _fills(box, _SMALLEST_FRAMED) and self.is_framed(box)

    def _may_join(self, box: Bounds) -> bool:
        return not any(map(box.overlap, self._cut_lines))

    def _paragraphs(self, label: Bounds) -> list[Bounds]:
        """The blocks outside the label, with the lines of a text made one, so that it is taken whole or not at all."""
        outside = [block for block in self.blocks if not block.overlap(label)]
        return _merged(outside, _LINE_GAP, lambda box: self._may_join(box) and not box.overlap(label))

    def _with_blocks_it_cuts(self, box: Bounds) -> Bounds:
        while (larger := union([box, *filter(box.overlap, self.blocks + self._prose)])) != box:
            box = larger
        return box

    def grown_from(self, label: Bounds, largest: tuple[int, int]) -> Bounds:
        while not self.is_whole_label(label):
            near = (each for each in self._paragraphs(label) if gap_between(each, label) <= _GAP_WITHIN)
            for block in sorted((each for each in near if not self.is_whole_label(each)), key=partial(_cost, label)):
                both = self._with_blocks_it_cuts(union([label, block]))
                is_far = _fills(label, _SMALLEST_FRAMED) and gap_between(block, label) > _GAP_BESIDE
                if _fits(both, _USUAL_LABEL if is_far else largest) and self._may_join(both):
                    label = both
                    break
            else:
                break
        return label

    def _stands_apart(self, label: Bounds) -> bool:
        """Whether it is clearly a whole, and not a part of something larger."""
        if self.is_whole_label(label):
            return True
        near = (each for each in self.blocks if 0 <= gap_between(each, label) <= _LEAST_GAP_AROUND)
        is_sized = _fills(label, _SMALLEST_UNFRAMED) or self.is_framed(label)
        return is_sized and not any(self._may_join(union([each, label])) for each in near)

    def _neighbours(self, label: Bounds, blocks: Sequence[Bounds], largest: tuple[int, int]) -> list[Bounds]:
        """Those outside it that could be part of it. Nothing is, past a frame or a line to cut along."""
        near = (each for each in blocks if 0 <= gap_between(each, label) <= _GAP_WITHIN)
        joining = [each for each in near if _fits(both := union([each, label]), largest) and self._may_join(both)]
        return [] if self.is_whole_label(label) else joining

    def with_own_prose(self, label: Bounds) -> Bounds:
        """Terms or ingredients are a label's own, as far as can be told, if it keeps a usual size with them."""
        while near := self._neighbours(label, self._prose, _USUAL_LABEL):
            label = self._with_blocks_it_cuts(union([label, near[0]]))
        return label

    def is_doubtful(self, label: Bounds) -> bool:
        """Whether it may have lost a part, or have taken instructions along at one of its edges."""
        inside = list(filter(label.overlap, self._clusters))
        others = [each for each in inside if not self._is_prose(each, in_any_script=True)]
        ends_in_prose = not others or union(others) != union(inside)
        return ends_in_prose or bool(self._neighbours(label, self._clusters, _LARGEST_LABELS[0]))

    def label_around(self, seed: Bounds, barcode: Bounds) -> Bounds | None:
        """`barcode` is the largest in the block `seed`."""
        everything = self._with_blocks_it_cuts(union(self.blocks))
        is_alone = not self._cut_lines and not self.is_whole_label(seed)
        if is_alone and (
            _fits(everything, _LARGEST_LABELS[0]) or _fits(masks.frame_of(self._cells), _LARGEST_LABELS[1])
        ):
            return everything
        grown = (self.grown_from(seed, size) for size in _LARGEST_LABELS if _fits(seed, size))
        labels = list(filter(self._stands_apart, grown))
        if not labels:
            return None
        # A barcode runs across its label. If that is more than 4 inches, the first is only a band of a wider label.
        across = labels[0].width if barcode.width > barcode.height else labels[0].height
        return labels[-1] if across > _LARGEST_LABELS[0][0] and max(barcode[2:]) > 1.5 * min(barcode[2:]) else labels[0]


def _cost(label: Bounds, block: Bounds) -> int:
    """How unlikely a block is to belong to the label: it is far, or out of line with it."""
    both = union([label, block])
    return gap_between(label, block) + 3 * min(both.width - label.width, both.height - label.height)


def _merged(boxes: Sequence[Bounds], gap: int = 1, may_be: Callable[[Bounds], bool] = bool) -> list[Bounds]:
    """With boxes that are at most `gap` apart made one, where such a box `may_be`."""
    blocks: list[Bounds] = []
    for box in boxes:
        while near := next(
            (each for each in blocks if gap_between(each, box) <= gap and may_be(union([each, box]))), None
        ):
            blocks.remove(near)
            box = union([box, near])
        blocks.append(box)
    return blocks


def _kinds_within(box: Bounds, places: Sequence[tuple[Bounds, str]]) -> list[str]:
    return sorted(kind for place, kind in places if place.overlap(box))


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


def _labels(layout: _Layout, places: Sequence[tuple[Bounds, str]]) -> list[Bounds]:
    """The label, and any others just like it, as on a sheet of four. `places` are the barcodes and their kinds."""

    def barcode_area(block: Bounds) -> int:
        return sum(masks.area(place) for place, _ in places if place.overlap(block))

    seeds = sorted(filter(barcode_area, layout.blocks), key=barcode_area, reverse=True)
    labels: list[Bounds] = []
    for seed in seeds[:12] or list(filter(layout.is_whole_label, layout.blocks))[:1]:
        barcode = max((place for place, _ in places if place.overlap(seed)), key=masks.area, default=seed)
        if any(map(seed.overlap, labels)) or not (label := layout.label_around(seed, barcode)):
            continue
        first = labels[0] if labels else label
        is_as_large = abs(label.width - first.width) <= 3 and abs(label.height - first.height) <= 3
        is_alike = is_as_large and _kinds_within(label, places) == _kinds_within(first, places)
        if is_alike and not any(map(label.overlap, labels)):
            labels.append(label)
    return sorted(map(layout.with_own_prose, labels), key=lambda label: (round(label.y / _GAP_WITHIN), label.x))


def _on_office_paper(ink: Image.Image, cell: int, codes: Sequence[ScannedCode]) -> tuple[list[Bounds], bool]:
    """The labels that stand out, in cells, and whether that choice is doubtful."""
    places = [(Bounds(*(max(1, each // cell) for each in code.box)), code.result.format.name) for code in codes]
    cells = masks.coarse(ink, cell)
    inked = masks.ink_box(cells)
    if not inked:
        return [], False
    # A grid that is no larger than one label is a part of one, as on a carton that lists its serial numbers.
    if (grid := label_grid(cells, places)) and grid.labels and not _fits(union(grid.labels), _USUAL_LABEL):
        return grid
    if all(max(code.box[2:]) < 1.5 * min(code.box[2:]) for code in codes):
        places += [(box, "") for box in unread_barcodes(ink, cell)]
    layout = _Layout(ink, cell)
    if not (labels := _labels(layout, places)):
        return [], not _fits(inked, _USUAL_LABEL)
    has_uncut_grid = grid is not None and not all(map(layout.is_whole_label, labels))
    return labels, has_uncut_grid or any(map(layout.is_doubtful, labels))


def _find_labels(sheet: Image.Image, per_mm: float) -> FoundLabels:
    """Where no label stands out, all the ink is the label."""
    ink, cell, whole = masks.darker_than(sheet, _INK), max(1, round(per_mm)), masks.frame_of(sheet)
    # A scan has the shadow of the paper's edge.
    edge = math.ceil(_EDGE * per_mm)
    if min(sheet.size) <= 2 * edge:
        return FoundLabels([whole], [])
    everything = _trimmed(sheet, padded(whole, -edge))
    boxes, codes, is_doubtful = [everything], list[ScannedCode](), False
    if not _is_label_sized(sheet.width / per_mm, sheet.height / per_mm):
        codes = [code._replace(box=code.box.moved(*everything[:2])) for code in scan(sheet.crop(corners(everything)))]
        labels, is_doubtful = _on_office_paper(ink, cell, codes)
        boxes = [_trimmed(sheet, padded(masks.enlarged(label, cell), cell // 2)) for label in labels] or boxes
    kept = sum(masks.ink_count(ink.crop(corners(box))) for box in boxes)
    leaves_ink_out = masks.ink_count(ink.crop(corners(everything))) > kept
    boxes = [padded(box, round(_MARGIN * per_mm)).overlap(whole) or box for box in boxes]
    return FoundLabels(boxes, codes, leaves_ink_out, is_doubtful)


def _trimmed(sheet: Image.Image, box: Bounds) -> Bounds:
    found = masks.ink_box(masks.darker_than(masks.cut(sheet, box), masks.PAPER))
    return found.moved(box.x, box.y) if found else box


def _box_for(crop: Crop, sheet: Image.Image) -> Bounds:
    left, top, right, bottom = (min(max(each, 0), 1) for each in crop)
    width, height = sheet.size
    return Bounds.between((round(left * width), round(top * height)), (round(right * width), round(bottom * height)))


def labels_on(sheet: Image.Image, per_mm: float, crop: Crop | None, trims: bool) -> FoundLabels:
    """`crop` is the user's choice. Without `trims`, a page that is the size of a label keeps its margins."""
    if crop:
        return FoundLabels([_box_for(crop, sheet)], [])
    if trims or not _is_label_sized(sheet.width / per_mm, sheet.height / per_mm):
        return _find_labels(sheet, per_mm)
    return FoundLabels([masks.frame_of(sheet)], [])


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
    if found.leaves_ink_out:
        page.remarks.append(ImportRemark(msg("The label was cut out of its sheet, and the rest was left out.")))
    if found.is_doubtful:
        reason = msg("It is not clear where the label ends on its sheet. Look at the result, and crop it if need be.")
        page.remarks.append(ImportRemark(reason, is_loss=True))
    kept = {code.data: code for code in found.codes if any(map(code.box.overlap, found.boxes))}
    for data, code in {code.data: code for code in found.codes if code.data not in kept}.items():
        reason = msg(
            "The barcode “{data}” is outside the label, and was left out.", data=data.decode("utf-8", "replace")
        )
        # A receipt has a barcode of its own, but one that is just like the label's is that of another label.
        is_of_a_label = any(_are_alike(code, other) for other in kept.values())
        page.remarks.append(ImportRemark(reason, is_loss=True, code=BARCODE_LOST if is_of_a_label else ""))
    if angle:
        page.remarks.append(ImportRemark(msg("The label was turned upright.")))
