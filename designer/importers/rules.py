"""Find the rules, boxes and solid bars in a picture."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PIL import Image

from designer.cpcl.model.figures import Bounds, union
from designer.importers import masks
from designer.importers.masks import WHITE, PixelRun, corners, gap_between, padded
from designer.importers.model import Area, PageShape

# In millimetres. A short rule counts only as a side of a box, or between two long ones: it may be part of a letter.
_LONG, _SHORT, _THIN, _HAIRLINE = 10, 2.5, 1.5, 0.5
# So many parallel bars, each this near to the next, are a barcode that could not be read.
_LEAST_BARS, _BAR_GAP, _LEAST_BAR_LENGTH = 10, 2, 5
# A hairline may be as pale as this.
_FAINT = 216
# The share of the row beside a rule that may be ink, where other rules and letters meet it.
_MOST_TOUCHED = 0.3
_MOST_STEPS = 6
# More than this is a pattern, not a label's rules.
_MOST_RULES = 1500


class _Rule(NamedTuple):
    """A rule as it is drawn, and all the pixels that it stands for, which are more if its edges are ragged."""

    box: Bounds
    cover: Bounds
    is_upright: bool = False

    @property
    def length(self) -> int:
        return self.box.height if self.is_upright else self.box.width


class LiftedRules(NamedTuple):
    """The shapes that were found, and where there are bars like a barcode's."""

    shapes: list[PageShape]
    bar_fields: list[Bounds]


def _steps(patch: Sequence[PixelRun], slack: int) -> list[Bounds]:
    """A patch as rectangles, each of the rows that start and end alike."""
    done: list[Bounds] = []
    growing: list[Bounds] = []
    for y, left, right in patch:
        done += [box for box in growing if box.bottom < y]
        growing = [box for box in growing if box.bottom >= y]
        for index, box in enumerate(growing):
            if abs(box.x - left) <= slack and abs(box.right - right) <= slack:
                growing[index] = union([box, Bounds(left, y, right - left, 1)])
                break
        else:
            growing.append(Bounds(left, y, right - left, 1))
    return done + growing


class _RuleFinder:
    """Finds the level rules of one mask."""

    def __init__(self, mask: Image.Image, per_mm: float, slack: int) -> None:
        self._mask, self._per_mm, self._slack = mask, per_mm, slack

    def rules(self, shortest: float) -> Iterator[_Rule]:
        for patch in masks.connected(list(masks.runs(self._mask, round(shortest * self._per_mm)))):
            steps, whole = _steps(patch, self._slack), masks.box_of(patch)
            if len(steps) > 1 and self._is_ragged_rule(patch, whole):
                yield self._straightened(whole)
            elif len(steps) <= _MOST_STEPS and self._stands_clear(whole):
                is_long = len(steps) == 1 or min(box.width for box in steps) >= _LONG * self._per_mm
                yield from (_Rule(box, box) for box in steps if is_long or self._is_thin_and_clear(box))
            else:
                rules = list(self._ragged_rules_in(patch, whole))
                yield from rules
                others = (box for box in steps if not any(rule.cover.overlap(box) for rule in rules))
                yield from (_Rule(box, box) for box in others if self._is_thin_and_clear(box))

    def _ragged_rules_in(self, patch: Sequence[PixelRun], whole: Bounds) -> Iterator[_Rule]:
        """Those that run through a patch, as the sides of a frame run past a black bar."""
        for part in masks.connected([run for run in patch if 2 * (run.right - run.left) > whole.width]):
            box = masks.box_of(part)
            if box.height <= _THIN * self._per_mm and self._is_ragged_rule(part, box):
                yield self._straightened(box)

    def _stands_clear(self, box: Bounds) -> bool:
        beside = (box.y - 1 - self._slack // 2, box.bottom + self._slack // 2)
        return all(masks.ink_share(self._mask, Bounds(box.x, y, box.width, 1)) <= _MOST_TOUCHED for y in beside)

    def _is_thin_and_clear(self, box: Bounds) -> bool:
        return box.height <= _THIN * self._per_mm and self._stands_clear(box)

    def _is_ragged_rule(self, patch: Sequence[PixelRun], whole: Bounds) -> bool:
        """A scanned rule wanders by a pixel or two. One that is part thick and part thin is two rules."""
        thickness = sum(run.right - run.left for run in patch) / whole.width
        return bool(self._slack) and whole.height - thickness <= 1.5 * self._slack and self._stands_clear(whole)

    def _straightened(self, whole: Bounds) -> _Rule:
        cover = padded(whole, 0, self._slack)
        thickness = min(whole.height, max(1, round(masks.ink_share(self._mask, cover) * cover.height)))
        return _Rule(Bounds(whole.x, whole.y + (whole.height - thickness) // 2, whole.width, thickness), cover)


def _bar_fields(rules: Sequence[_Rule], per_mm: float) -> list[Bounds]:
    """Of level rules: the boxes around many that lie close above each other."""
    fields: list[list[Bounds]] = []
    for box in sorted((rule.box for rule in rules if rule.length >= _LEAST_BAR_LENGTH * per_mm), key=lambda box: box.y):
        for field in fields:
            last = field[-1]
            shared = min(last.right, box.right) - max(last.x, box.x)
            if box.y - last.bottom <= _BAR_GAP * per_mm and shared > max(last.width, box.width) / 4:
                field.append(box)
                break
        else:
            fields.append([box])
    return [union(field) for field in fields if len(field) >= _LEAST_BARS]


def _both_ways(mask: Image.Image, per_mm: float, slack: int, shortest: float) -> tuple[list[_Rule], list[Bounds]]:
    level = list(_RuleFinder(mask, per_mm, slack).rules(shortest))
    upright = list(_RuleFinder(mask.transpose(Image.Transpose.TRANSPOSE), per_mm, slack).rules(shortest))
    if len(level) + len(upright) > _MOST_RULES:
        return [], []
    fields = _bar_fields(level, per_mm) + [masks.transposed(box) for box in _bar_fields(upright, per_mm)]
    rules = level + [_Rule(masks.transposed(rule.box), masks.transposed(rule.cover), True) for rule in upright]
    return [rule for rule in rules if not any(field.overlap(rule.box) == rule.box for field in fields)], fields


def _frames(rules: Sequence[_Rule], slack: int) -> Iterator[tuple[PageShape, list[_Rule]]]:
    """Each box of four equally thick rules, with its sides. Of two boxes that share a side, only the larger."""
    level = sorted((rule for rule in rules if not rule.is_upright), key=lambda rule: rule.box.y)
    upright = sorted((rule for rule in rules if rule.is_upright), key=lambda rule: -rule.length)
    used: set[_Rule] = set()

    def side(among: Sequence[_Rule], wanted: Bounds) -> _Rule | None:
        near = (rule for rule in among if abs(rule.box.y - wanted.y) <= slack and rule not in used)
        return next(
            (
                rule
                for rule in near
                if all(abs(a - b) <= slack for a, b in zip(corners(rule.box), corners(wanted), strict=True))
            ),
            None,
        )

    for left in upright:
        x, y, thickness, height = left.box
        starts_here = (rule for rule in level if abs(rule.box.x - x) <= slack and abs(rule.box.y - y) <= slack)
        top = next((rule for rule in starts_here if rule not in used), None)
        if top is None or abs(top.box.height - thickness) > slack or 2 * thickness >= min(height, top.length):
            continue
        bottom = side(level, Bounds(x, y + height - thickness, top.length, thickness))
        right = side(upright, Bounds(top.box.right - thickness, y, thickness, height))
        if bottom and right:
            sides = [left, top, right, bottom]
            used.update(sides)
            mean_thickness = (thickness + top.box.height + right.box.width + bottom.box.height) / 4
            yield PageShape(Area(*union([rule.box for rule in sides])), mean_thickness), sides


def _joins(rule: _Rule, long_rules: Sequence[_Rule]) -> bool:
    """Whether both its ends lie on long rules."""
    x, y, width, height = rule.box
    ends = (Bounds(x, y, 1, 1), Bounds(x + width - 1, y + height - 1, 1, 1))
    crossing = [other.box for other in long_rules if other.is_upright != rule.is_upright]
    touched = [{box for box in crossing if gap_between(box, end) <= 0} for end in ends]
    return all(touched) and touched[0] != touched[1]


def _lift(grey: Image.Image, rules: Sequence[_Rule], per_mm: float, slack: int) -> list[PageShape]:
    frames = list(_frames(rules, slack))
    sides = [side for _, its_sides in frames for side in its_sides]
    long_rules = [rule for rule in rules if rule.length >= _LONG * per_mm]
    wanted = [rule for rule in rules if rule not in sides and (rule in long_rules or _joins(rule, long_rules))]
    kept = [side.box for side in sides]
    # A solid bar is found both ways, and the edge of a rule that leans a little is found as another.
    for box in sorted((rule.box for rule in wanted), key=masks.area, reverse=True):
        if not any(padded(other, slack).overlap(box) == box for other in kept):
            kept.append(box)
    for rule in (*sides, *wanted):
        grey.paste(WHITE, corners(rule.cover))
        masks.clear_greys(grey, padded(rule.cover, slack))
    return [shape for shape, _ in frames] + [PageShape(Area(*box)) for box in kept[len(sides) :]]


def _is_hairline(rule: _Rule, faint: Image.Image, per_mm: float) -> bool:
    """Whether it is thin and stands by itself, unlike a line of a background pattern."""
    thickness, reach = min(rule.cover[2:]), round(_HAIRLINE * per_mm)
    around = padded(rule.cover, *((reach, 0) if rule.is_upright else (0, reach)))
    beside = masks.ink_count(faint.crop(corners(around))) - masks.ink_count(faint.crop(corners(rule.cover)))
    return thickness <= 2 * reach and beside <= 0.2 * reach * rule.length


def lift_rules(grey: Image.Image, per_mm: float, is_exact: bool = False) -> LiftedRules:
    """Rubs what it finds out of the picture. With `is_exact`, the shapes have the very dots that they replace."""
    slack = 0 if is_exact else math.ceil(per_mm / 8)
    rules, fields = _both_ways(masks.darker_than(grey), per_mm, slack, _SHORT)
    shapes = _lift(grey, rules, per_mm, slack)
    if not is_exact:
        faint = masks.darker_than(grey, _FAINT)
        found = _both_ways(faint, per_mm, slack, _LONG)[0]
        hairlines = [rule for rule in found if _is_hairline(rule, faint, per_mm)]
        shapes += _lift(grey, [rule for rule in hairlines if not any(map(rule.box.overlap, fields))], per_mm, slack)
    return LiftedRules(shapes, fields)
