"""Put a page on a printer's label: scale it to the printer's dots, and shrink or turn it where it must.

This happens before anything is drawn, so that pictures are resampled once and a font is chosen once.
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from PIL import Image

from designer.base import limits
from designer.base.messages import Length, msg
from designer.importers.model import Area, Element, ImportRemark, PagePicture, PageShape, PageText, SourcePage
from designer.printers.profiles import Profile

Size = tuple[int, int]

_TRANSPOSES = {90: Image.Transpose.ROTATE_90, 180: Image.Transpose.ROTATE_180, 270: Image.Transpose.ROTATE_270}
# How far letters reach from their baseline, in ems.
_ASCENT, _DESCENT = 0.75, 0.22
# A turn must make the label this much larger to be worth it.
_WORTH_TURNING = 1.1
# What is left of blank margins that are cut off to fit the head, in millimetres.
_MARGIN = 0.5


class Transform(NamedTuple):
    """A counter-clockwise turn about (0, 0), then a scaling, then a move."""

    angle: int = 0
    scale: float = 1
    dx: float = 0
    dy: float = 0

    def point(self, x: float, y: float) -> tuple[float, float]:
        x, y = {0: (x, y), 90: (y, -x), 180: (-x, -y), 270: (-y, x)}[self.angle]
        return x * self.scale + self.dx, y * self.scale + self.dy

    def area(self, area: Area) -> Area:
        (x, y), (other_x, other_y) = self.point(area.x, area.y), self.point(area.right, area.bottom)
        return Area(min(x, other_x), min(y, other_y), abs(x - other_x), abs(y - other_y))

    def element(self, each: Element) -> Element:
        scale = self.scale
        if isinstance(each, PageText):
            x, y = self.point(each.x, each.y)
            each = replace(each, x=x, y=y, angle=(each.angle + self.angle) % 360, em=each.em * scale)
            return replace(
                each,
                length=each.length * scale,
                line_pitch=each.line_pitch * scale,
                block_width=each.block_width * scale,
            )
        area = self.area(each.area)
        if isinstance(each, PageShape):
            return replace(each, area=area, thickness=each.thickness * scale, radius=each.radius * scale)
        if isinstance(each, PagePicture):
            image = each.image.transpose(_TRANSPOSES[self.angle]) if self.angle else each.image
            return replace(each, area=area, image=image)
        return replace(each, area=area, angle=(each.angle + self.angle) % 360)


def area_of(each: Element) -> Area:
    """Where an element's ink is; for a text, about where."""
    if not isinstance(each, PageText):
        return each.area
    spare = max(0, each.block_width - each.length)
    start = {"left": 0, "center": spare / 2, "right": spare}[each.align]
    height = (_ASCENT + _DESCENT) * each.em + each.line_pitch * each.shown.count("\n")
    return Transform(each.angle, 1, each.x, each.y).area(Area(start, -_ASCENT * each.em, each.length, height))


def enclosing(areas: Iterable[Area]) -> Area | None:
    if not (found := list(areas)):
        return None
    x, y = min(each.x for each in found), min(each.y for each in found)
    return Area(x, y, max(each.right for each in found) - x, max(each.bottom for each in found) - y)


def _needed(page: SourcePage, angle: int, widest: float) -> Area:
    """The turned page, without as much of its blank side margins as keeps it from being `widest` wide."""
    turn = Transform(angle)
    whole, ink = turn.area(Area(0, 0, page.width, page.height)), enclosing(map(area_of, page.elements))
    if whole.width <= widest:
        return whole
    if ink is None:
        return whole._replace(width=widest)
    ink, margin = turn.area(ink), _MARGIN * page.dots_per_mm
    left, right = max(whole.x, ink.x - margin), min(whole.right, ink.right + margin)
    spare = max(0, widest - (right - left))
    # What room is left goes to the margins, in the proportion that they had.
    left -= spare * (left - whole.x) / (whole.width - (right - left)) if spare else 0
    return whole._replace(x=left, width=max(widest, right - left))


class _Fit(NamedTuple):
    """One way to put a page on a label."""

    transform: Transform
    size: Size


def _fit(page: SourcePage, angle: int, profile: Profile, size: Size | None) -> _Fit:
    if size:
        area = Transform(angle).area(Area(0, 0, page.width, page.height))
        scale = min(size[0] / area.width, size[1] / area.height)
    else:
        natural = profile.dots_per_mm / page.dots_per_mm
        # 203 dots an inch stands for 8 a millimetre, and dots that match must not be resampled.
        natural = 1 if abs(natural - 1) < 0.005 else natural
        area = _needed(page, angle, profile.head_width / natural)
        scale = min(natural, profile.head_width / area.width, limits.LABEL_HEIGHT / area.height)
        size = max(1, round(area.width * scale)), max(1, round(area.height * scale))
    dx = math.floor(max(0, size[0] - area.width * scale) / 2) - round(area.x * scale)
    return _Fit(Transform(angle, scale, dx, -round(area.y * scale)), size)


def _best_fit(page: SourcePage, profile: Profile, size: Size | None, turn: int | None) -> _Fit:
    if turn is not None:
        return _fit(page, turn, profile, size)
    upright, turned = (_fit(page, angle, profile, size) for angle in (0, 270))
    return turned if turned.transform.scale > _WORTH_TURNING * upright.transform.scale else upright


def fitted(
    page: SourcePage, profile: Profile, size: Size | None, turn: int | None, can_print_upside_down: bool
) -> SourcePage:
    """The page in the printer's dots. Without a `turn`, it is turned only if it then comes out larger."""
    transform, (width, height) = _best_fit(page, profile, size, turn)
    remarks = list(page.remarks)
    if transform.angle:
        remarks.append(ImportRemark(msg("The label was turned by {angle} degrees.", angle=transform.angle)))
    percent = round(100 * transform.scale * page.dots_per_mm / profile.dots_per_mm)
    if size:
        reason = msg("The label is now {width} x {height}.", width=Length(width), height=Length(height))
        remarks.append(ImportRemark(reason))
    elif percent < 100:
        remarks.append(ImportRemark(msg("It was scaled down to {percent}%, to fit the printer.", percent=percent)))
    if width > profile.head_width:
        about = {"width": Length(width), "printer": profile.name, "most": Length(profile.head_width)}
        reason = msg(
            "The label is now {width} wide, but the {printer} prints {most}. Choose a size that fits.", **about
        )
        remarks.append(ImportRemark(reason, is_loss=True))
    is_turned_over = page.upside_down and not can_print_upside_down
    if is_turned_over:
        angle, scale, dx, dy = transform
        transform = Transform((angle + 180) % 360, scale, width - dx, height - dy)
    return replace(
        page,
        width=width,
        height=height,
        dots_per_mm=profile.dots_per_mm,
        elements=[transform.element(each) for each in page.elements],
        remarks=remarks,
        upside_down=page.upside_down and not is_turned_over,
    )
