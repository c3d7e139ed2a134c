"""The blocks of ink on a sheet of office paper, and the label that they make up around a barcode.

The label starts as the block with the largest barcode, and takes in the nearest others for as long as it stays the size
of a label. Paragraphs of prose come last, and only if there is room.
"""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations

from PIL import Image

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.masks import corners, gap_between, merged
from designer.importers.prose import is_prose

# In millimetres, the short side first. Labels are up to 4 x 8 inches, and failing that half a sheet.
LARGEST_LABELS = ((114, 215), (152, 220))
USUAL_LABEL = (108, 158)
_SMALLEST_FRAMED, _SMALLEST_UNFRAMED = (85, 125), (60, 75)
# In cells, which are a millimetre: the widest blank space within a label, and where that makes it larger than usual.
_GAP_WITHIN, _GAP_BESIDE = 50, 22
_LEAST_GAP_AROUND, LINE_GAP, WORD_GAP, _DASH_GAP, _SCISSORS = 6, 4, 2, 4, 8
_LONGEST_RULE, _WIDEST_DASH_GAP, _MANY_DASHES = 180, 7, 10
_MOST_BLOCKS, _MOST_FRAMES_TRIED = 250, 10
_DASHES = re.compile(b"\xff(?:\0{,%d}\xff)*" % WORD_GAP)

# A barcode's box in cells, and its kind.
Place = tuple[Bounds, str]


def fits(box: Bounds, size: tuple[int, int]) -> bool:
    return min(box[2:]) <= size[0] and max(box[2:]) <= size[1]


def fills(box: Bounds, size: tuple[int, int]) -> bool:
    return min(box[2:]) >= size[0] and max(box[2:]) >= size[1]


def _is_parcel_sized(box: Bounds) -> bool:
    """Whether it is about 4 x 6 inches."""
    return fills(box, _SMALLEST_FRAMED) and fits(box, USUAL_LABEL)


def _is_thin(ink: Image.Image, cell: int) -> bool:
    """Scissors, or a word or two, may sit on a line, but even the smallest print is taller all along."""
    shares = ink.resize((1, ink.height), Image.Resampling.BOX).tobytes()
    darkest = [y for y, share in enumerate(shares) if share == max(shares)]
    y, rest = darkest[len(darkest) // 2], ink.copy()
    rest.paste(0, (0, y - cell // 2, ink.width, y + cell // 2 + 1))
    return sum(rest.getprojection()[0]) < ink.width / 4


def _level_cut_lines(ink: Image.Image, cell: int) -> Iterator[Bounds]:
    """Long thin lines with blank paper on both sides, in cells. A label's own rules are neither dashed nor as long."""
    cells = masks.coarse(ink, cell)
    # The two lines that quarter a sheet cross, and would be one patch.
    for x in range(cells.width // 2 - 2, cells.width // 2 + 3):
        column = cells.crop((x, 0, x + 1, cells.height)).tobytes().strip(b"\0")
        if len(column) > 0.88 * cells.height and bytes(_DASH_GAP + 1) not in column:
            cells.paste(0, (x, 0, x + 1, cells.height))
    rows = list(masks.runs(cells))
    # Only many dashes may lie far apart. A few are the rules of labels that stand side by side.
    for gap, least_dashes in ((_DASH_GAP, 1), (_WIDEST_DASH_GAP, _MANY_DASHES)):
        for box in map(masks.box_of, masks.connected(rows, gap)):
            if box.width <= max(0.6 * cells.width, LARGEST_LABELS[0][0]) or box.height > _SCISSORS:
                continue
            line = ink.crop(corners(masks.enlarged(box, cell)))
            inked = bytes(line.getprojection()[0])
            is_dashed_or_long = sum(inked) < 0.9 * len(inked) or box.width > max(0.88 * cells.width, _LONGEST_RULE)
            if is_dashed_or_long and inked.count(b"\1\0") + 1 >= least_dashes and _is_thin(line, cell):
                yield box


def _patches(cells: Image.Image) -> list[Bounds]:
    patches = masks.connected(list(masks.runs(cells)), WORD_GAP)
    return sorted(map(masks.box_of, patches), key=masks.area, reverse=True)[:_MOST_BLOCKS]


class SheetLayout:
    """A sheet's blocks of ink, and the lines to cut along, in cells."""

    def __init__(self, ink: Image.Image, cell: int) -> None:
        self._ink, self.cell, self.cells = ink, cell, masks.coarse(ink, cell)
        upright = _level_cut_lines(ink.transpose(Image.Transpose.TRANSPOSE), cell)
        self.cut_lines = [*_level_cut_lines(ink, cell), *map(masks.transposed, upright)]
        for line in self.cut_lines:
            self.cells.paste(0, corners(line))
        boxes = _patches(self.cells)
        # A caption close to a label's frame is one patch with it.
        if frames := [frame for box in merged(boxes) if (frame := self._frame_within(box))]:
            around = self.cells.copy()
            for frame in frames:
                around.paste(0, corners(frame))
            boxes = _patches(around)
        # The sides of a dashed frame are loose specks, so it is found by its top and bottom.
        lines = [box for box in boxes if box.width >= _SMALLEST_FRAMED[0] and box.height <= _SCISSORS]
        pairs = (pair for pair in combinations(lines, 2) if abs(pair[0].width - pair[1].width) <= _DASH_GAP)
        boxes += (box for box in map(union, pairs) if fits(box, LARGEST_LABELS[0]) and self.is_whole_label(box))
        # A border around the whole sheet would make one block of everything.
        self.borders = [box for box in boxes if not fits(box, LARGEST_LABELS[1]) and self.is_framed(box)]
        blocks = frames + merged([box for box in boxes if box not in self.borders])
        self.clusters = merged(blocks, LINE_GAP, self.may_join)
        self._prose = list(filter(self.is_prose, self.clusters))
        self.blocks = [block for block in blocks if not any(map(block.overlap, self._prose))]

    def _frame_within(self, box: Bounds) -> Bounds | None:
        """The frame of a parcel's label, in a box that is a little too large for one."""
        if fits(box, LARGEST_LABELS[0]) or not fits(box, LARGEST_LABELS[1]) or self.is_framed(box):
            return None
        lines = [
            Bounds(box.x + line.start(), y, len(line[0]), 1)
            for y in range(box.y, box.bottom)
            for line in _DASHES.finditer(self.cells.crop((box.x, y, box.right, y + 1)).tobytes())
            if len(line[0]) >= _SMALLEST_FRAMED[0]
        ]
        frames = (union(pair) for pair in combinations(lines, 2) if abs(pair[0].width - pair[1].width) <= _DASH_GAP)
        largest = sorted((each for each in frames if fits(each, LARGEST_LABELS[0])), key=masks.area, reverse=True)
        return next(filter(self.is_whole_label, largest[:_MOST_FRAMES_TRIED]), None)

    def ink_in(self, box: Bounds) -> Image.Image:
        """At the sheet's own resolution."""
        return self._ink.crop(corners(masks.enlarged(box, self.cell)))

    def line_count(self, box: Bounds) -> int:
        """Of level lines of ink. Dots and accents are too low to count."""
        return len(re.findall(b"\1{%d,}" % self.cell, bytes(self.ink_in(box).getprojection()[1])))

    def is_prose(self, box: Bounds, in_any_script: bool = False) -> bool:
        return is_prose(self.ink_in(box), self.cell, in_any_script)

    def is_framed(self, box: Bounds) -> bool:
        """By a whole or a dashed line."""
        x, y, width, height = box
        across = [self.cells.crop((x, top, x + width, top + 2)).getprojection()[0] for top in (y, y + height - 2)]
        down = [self.cells.crop((left, y, left + 2, y + height)).getprojection()[1] for left in (x, x + width - 2)]
        return not any(bytes(_DASH_GAP + 1) in bytes(side) for side in across + down)

    def is_whole_label(self, box: Bounds) -> bool:
        return fills(box, _SMALLEST_FRAMED) and self.is_framed(box)

    def may_join(self, box: Bounds) -> bool:
        """Whether no line to cut along runs through it."""
        return not any(map(box.overlap, self.cut_lines))

    def _paragraphs(self, label: Bounds) -> list[Bounds]:
        """The blocks outside the label, with the lines of a text made one, so that it is taken whole or not at all."""
        outside = [block for block in self.blocks if not block.overlap(label)]
        return merged(outside, LINE_GAP, lambda box: self.may_join(box) and not box.overlap(label))

    def _with_blocks_it_cuts(self, box: Bounds) -> Bounds:
        while (larger := union([box, *filter(box.overlap, self.blocks + self._prose)])) != box:
            box = larger
        return box

    def grown_from(self, label: Bounds, largest: tuple[int, int]) -> Bounds:
        while not self.is_whole_label(label):
            near = (each for each in self._paragraphs(label) if gap_between(each, label) <= _GAP_WITHIN)
            for block in sorted((each for each in near if not self.is_whole_label(each)), key=partial(_cost, label)):
                both = self._with_blocks_it_cuts(union([label, block]))
                is_far = fills(label, _SMALLEST_FRAMED) and gap_between(block, label) > _GAP_BESIDE
                if fits(both, USUAL_LABEL if is_far else largest) and self.may_join(both):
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
        is_sized = fills(label, _SMALLEST_UNFRAMED) or self.is_framed(label)
        return is_sized and not any(self.may_join(union([each, label])) for each in near)

    def _neighbours(self, label: Bounds, blocks: Sequence[Bounds], largest: tuple[int, int]) -> list[Bounds]:
        """Those outside it that could be part of it. Nothing is, past a frame or a line to cut along."""
        near = (each for each in blocks if 0 <= gap_between(each, label) <= _GAP_WITHIN)
        joining = [each for each in near if fits(both := union([each, label]), largest) and self.may_join(both)]
        return [] if self.is_whole_label(label) else joining

    def with_own_prose(self, label: Bounds) -> Bounds:
        """Terms or ingredients are a label's own, as far as can be told, if it keeps a usual size with them."""
        while near := self._neighbours(label, self._prose, USUAL_LABEL):
            label = self._with_blocks_it_cuts(union([label, near[0]]))
        return label

    def is_doubtful(self, label: Bounds, other_labels: Sequence[Bounds]) -> bool:
        """Whether it may have lost a part, or have taken instructions along at one of its edges."""
        inside = list(filter(label.overlap, self.clusters))
        around = [each for each in self.clusters if not any(map(each.overlap, other_labels))]
        others = [each for each in inside if not self.is_prose(each, in_any_script=True)]
        ends_in_prose = not others or union(others) != union(inside)
        return ends_in_prose or bool(self._neighbours(label, around, LARGEST_LABELS[0]))

    def label_around(self, seed: Bounds, barcode: Bounds) -> Bounds | None:
        """`barcode` is the largest in the block `seed`."""
        everything = self._with_blocks_it_cuts(union(self.blocks))
        is_alone = not self.cut_lines and not self.is_whole_label(seed)
        if is_alone and (fits(everything, LARGEST_LABELS[0]) or fits(masks.frame_of(self.cells), LARGEST_LABELS[1])):
            return everything
        grown = (self.grown_from(seed, size) for size in LARGEST_LABELS if fits(seed, size))
        labels = list(filter(self._stands_apart, grown))
        if not labels:
            return None
        # A barcode runs across its label. If that is more than 4 inches, the first is only a band of a wider label.
        across = labels[0].width if barcode.width > barcode.height else labels[0].height
        return labels[-1] if across > LARGEST_LABELS[0][0] and max(barcode[2:]) > 1.5 * min(barcode[2:]) else labels[0]


def _cost(label: Bounds, block: Bounds) -> int:
    """How unlikely a block is to belong to the label: it is far, or out of line with it."""
    both = union([label, block])
    return gap_between(label, block) + 3 * min(both.width - label.width, both.height - label.height)


def kinds_within(box: Bounds, places: Sequence[Place]) -> list[str]:
    return sorted(kind for place, kind in places if place.overlap(box))


def labels_by_barcodes(layout: SheetLayout, places: Sequence[Place]) -> list[Bounds]:
    """The label, and any others like it, as on a sheet of two. `places` are the barcodes and their kinds."""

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
        is_alike = is_as_large and kinds_within(label, places) == kinds_within(first, places)
        # A return label may be another carrier's. Unlike a receipt, it has several barcodes.
        is_for_a_parcel = _is_parcel_sized(first) and _is_parcel_sized(label) and len(kinds_within(label, places)) > 1
        if (is_alike or is_for_a_parcel) and not any(map(label.overlap, labels)):
            labels.append(label)
    return list(map(layout.with_own_prose, labels))
