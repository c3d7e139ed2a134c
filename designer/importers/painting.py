"""Write a page's elements into a label, each as the plainest object that prints it."""

import math
from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

from PIL import Image, ImageChops

from designer.base.messages import DesignerError, Message, msg
from designer.base.progress import interruptible
from designer.cpcl import writing
from designer.cpcl.document import Document
from designer.cpcl.edits import groups
from designer.cpcl.edits.draft import Draft, current_label
from designer.cpcl.encoders.qr import LEVELS
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.ink import Ink
from designer.cpcl.groups.placement import outline, solid
from designer.cpcl.groups.recipe import Member, Recipe
from designer.cpcl.groups.shapes import Ellipse, Rectangle
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.members import write_member
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import Statement
from designer.importers.dots import as_dots
from designer.importers.fitting import Transform, area_of
from designer.importers.masks import corners, padded
from designer.importers.model import (
    BARCODE_LOST,
    CONTENT_LOST,
    Area,
    Element,
    ImportRemark,
    PagePicture,
    PageShape,
    PageSymbol,
    PageText,
)
from designer.importers.scanning import scan
from designer.importers.symbols import SAFE_MODULE, placed_symbol
from designer.importers.texts import MOST_LONGER, missing_letters, text_box
from designer.render.compose import compose, packed

# The dots that a label's elements may cover in all, counting those that lie on one another.
MOST_PAINTED_DOTS = 500_000_000
# The least ink that means something, in square ems.
_FULL_STOP = 0.015
# The neighbourhood of a symbol that a scanner sees.
AROUND = 24

_Object = Recipe | Member


class PaintedSymbol(NamedTuple):
    """Where a page's symbol went, and whether other ink lay on it already in the source."""

    symbol: PageSymbol
    bounds: Bounds
    was_covered: bool


def _whole(area: Area) -> Bounds:
    """On whole dots. A rule keeps an even thickness wherever it stands, and never vanishes."""
    x, y = math.floor(area.x + 0.5), math.floor(area.y + 0.5)

    def side(start: int, length: float, end: float) -> int:
        return max(1, math.floor(length + 0.5) if length < 12 else math.floor(end + 0.5) - start)

    return Bounds(x, y, side(x, area.width, area.right), side(y, area.height, area.bottom))


def _sides(box: Bounds, thickness: int) -> list[Bounds]:
    """The parts of an outline, which don't overlap."""
    if 2 * thickness >= min(box.width, box.height):
        return [box]
    level = [Bounds(box.x, y, box.width, thickness) for y in (box.y, box.bottom - thickness)]
    between = box.height - 2 * thickness
    return level + [Bounds(x, box.y + thickness, thickness, between) for x in (box.x, box.right - thickness)]


class Painter:
    """Adds elements, in the label's own dots, after the label's items.

    CPCL prints only black and inverts only rectangles, so what white or inverse becomes depends on what lies beneath.
    """

    def __init__(self, document: Document, label: Label, printer_fonts: bool = False) -> None:
        label = current_label(document, label)
        self._draft, self._page, self._printer_fonts = Draft(document, label), label.bounds, printer_fonts
        self._state = self._draft.ambient(self._draft.end_of_items())
        self._paper = Image.new("L", self._page[2:], 255)
        # Items are put on the paper only when it is looked at.
        self._waiting: list[Item] = list(label.printed_items)
        self._painted_dots = 0
        # Where the page has text, for a printer font to keep clear of.
        self._text_areas = Image.new("1", self._page[2:])
        self.remarks: list[ImportRemark] = []
        self.symbols: list[PaintedSymbol] = []

    def paint(self, elements: Sequence[Element]) -> Document:
        written: list[list[Statement]] = []
        symbols: dict[int, tuple[PageSymbol, bool]] = {}
        if self._printer_fonts:
            for each in elements:
                if isinstance(each, PageText) and (box := _whole(area_of(each)).overlap(self._page)):
                    self._text_areas.paste(1, corners(box))
        for each in interruptible(elements):
            box = _whole(area_of(each)).overlap(self._page)
            self._count(box)
            if isinstance(each, PageSymbol):
                is_white = each.colour == "white" or (each.colour == "inverse" and self._inked(box) > 0.5)
                symbols[len(written)] = each, is_white
            elif box is None and isinstance(each, PageText):
                self._lost(
                    msg("The text “{text}” lies outside the label, and was left out.", text=each.shown), CONTENT_LOST
                )
            elif box is None:
                self._lost(msg("A shape or picture lies outside the label, and was left out."))
            written.append(self._element(each, box) if box and not isinstance(each, PageSymbol) else [])
        # Symbols keep their place in print order, but are sized last, when it is known how much room they have.
        taken = {index: _whole(symbol.area) for index, (symbol, _) in symbols.items()}
        for index, (symbol, is_white) in interruptible(symbols.items()):
            del taken[index]
            written[index] = self._symbol(symbol, is_white, list(taken.values()))
        self._draft.insert(self._draft.end_of_items(), [statement for each in written for statement in each])
        return self._draft.commit()

    def _count(self, box: Bounds | None) -> None:
        self._painted_dots += box.width * box.height if box else 0
        if self._painted_dots > MOST_PAINTED_DOTS:
            reason = msg("A label's objects cover more than the limit of {limit} dots.", limit=MOST_PAINTED_DOTS)
            raise DesignerError(reason, "too-large")

    def _lost(self, reason: Message, code: str = "") -> None:
        self.remarks.append(ImportRemark(reason, is_loss=True, code=code))

    def _beneath(self, box: Bounds) -> Image.Image:
        for item in self._waiting:
            if window := item.bounds.overlap(self._page):
                old, new = self._paper.crop(corners(window)), compose([item], window)
                mixed = ImageChops.invert(ImageChops.difference(old, new)) if item.figure.inverts else None
                self._paper.paste(mixed or ImageChops.darker(old, new), window[:2])
        self._waiting.clear()
        return self._paper.crop(corners(box))

    def _inked(self, box: Bounds | None) -> float:
        """The part of a box that is black so far."""
        box = box and box.overlap(self._page)
        return self._beneath(box).histogram()[0] / (box.width * box.height) if box else 0

    def _write(self, objects: Sequence[_Object]) -> list[Statement]:
        draft, statements = self._draft, []
        for each in objects:
            if isinstance(each, Recipe):
                items = groups.members_of(draft, each, self._state)
                statements += draft.bracketed(groups.recipe_note(each, items), [item.statement for item in items])
            else:
                raw, needed = write_member(each, self._state, draft.line_end)
                statements.append(writing.read_back(raw, draft.context))
                draft.require(statements[-1], needed)
                items = [item] if (item := step(statements[-1], needed).item) else []
            self._waiting += items
        return statements

    def _element(self, each: PageText | PageShape | PagePicture, box: Bounds) -> list[Statement]:
        try:
            if isinstance(each, PageText):
                return self._write(self._text(each, box))
            return self._write(self._shape(each, box) if isinstance(each, PageShape) else self._picture(each, box))
        except DesignerError as error:
            if isinstance(each, PageText):
                self._lost(
                    msg("The text “{text}” was left out: {cause}", text=each.shown, cause=error.reason), CONTENT_LOST
                )
            else:
                self._lost(msg("A shape or picture was left out: {cause}", cause=error.reason), CONTENT_LOST)
            return []

    def _in_white(self, objects: Sequence[_Object], box: Bounds) -> list[_Object]:
        """Inverting twice leaves what lies beneath as it was, and only what is drawn between white."""
        inverse = solid(box, self._state.profile, "INVERSE-LINE")
        return [inverse, *objects, inverse] if objects else []

    def _text(self, text: PageText, box: Bounds) -> list[_Object]:
        if not text.shown.strip():
            return []
        recipe = text_box(text, self._page, self._state, self._printer_fonts, self._is_hemmed_in(text))
        if self._printer_fonts and recipe.typeface:
            self.remarks.append(ImportRemark(msg("Text that no printer font will do for is sent as a picture.")))
        for reason in missing_letters(text, recipe, self._state):
            self._lost(reason, CONTENT_LOST)
        whole = _whole(area_of(text))
        if not text.has_variables and max(whole.width - box.width, whole.height - box.height) > text.em / 2:
            self._lost(msg("The text “{text}” runs off the label.", text=text.shown), CONTENT_LOST)
        if text.colour == "inverse" and self._inked(box):
            return self._reversed_text(text, recipe, box)
        return [recipe.having(white=text.colour == "white")]

    def _is_hemmed_in(self, text: PageText) -> bool:
        """Whether it would run into another text, or off the label or its black ground, if it were a little longer."""
        if not self._printer_fonts:
            return False
        beyond = Area(text.length + 1, -0.6 * text.em, (MOST_LONGER - 1) * text.length + 2, 0.5 * text.em)
        strip = _whole(Transform(text.angle, 1, text.x, text.y).area(beyond))
        if strip.overlap(self._page) != strip or self._text_areas.crop(corners(strip)).getbbox():
            return True
        return text.colour != "black" and 0 < self._inked(strip) < 1

    def _reversed_text(self, text: PageText, recipe: TextBox, box: Bounds) -> list[_Object]:
        """A text box has one colour, so a text that lies on both black and white becomes a picture."""
        window = recipe.bounds.overlap(self._page) or box
        sample = recipe.having(data=text.shown)
        dots = compose(groups.members_of(self._draft, sample, self._state), window, cached=False)
        on_black = ImageChops.lighter(dots, self._beneath(window)).histogram()[0]
        on_white = dots.histogram()[0] - on_black
        if min(on_black, on_white) > _FULL_STOP * text.em**2:
            if not text.has_variables:
                reason = msg(
                    "The reversed text “{text}” lies on both black and white, and is a picture.", text=text.shown
                )
                self.remarks.append(ImportRemark(reason))
                return self._in_reverse(dots, window)
            reason = msg("The reversed text “{text}” lies on both black and white; it has one colour.", text=text.shown)
            self._lost(reason, CONTENT_LOST)
        return [recipe.having(white=on_black > on_white)]

    def _shape(self, shape: PageShape, visible: Bounds) -> list[_Object]:
        box, profile = _whole(shape.area), self._state.profile
        thickness = max(1, math.floor(shape.thickness + 0.5)) if shape.thickness else max(box.width, box.height)
        if shape.is_ellipse or shape.radius >= 2:
            keys = {**box._asdict(), "thickness": min(thickness, 4096), "filled": not shape.thickness}
            recipe = (
                Ellipse.from_values(keys)
                if shape.is_ellipse
                else Rectangle.from_values(keys | {"radius": shape.radius})
            )
            if shape.colour == "black" or not self._inked(visible):
                return [] if shape.colour == "white" else [recipe]
            if shape.colour == "white":
                return self._in_white([recipe], visible)
            dots = compose(groups.members_of(self._draft, recipe, self._state), visible)
            return self._in_reverse(dots, visible)
        sides = [part for side in _sides(box, thickness) if (part := side.overlap(self._page))]
        if shape.colour == "black" or (shape.colour == "inverse" and not any(map(self._inked, sides))):
            return [outline(box, thickness, profile)] if box == visible else [solid(side, profile) for side in sides]
        if shape.colour == "inverse":
            return [solid(side, profile, "INVERSE-LINE") for side in sides]
        # Black, inverted, is white whatever was there.
        inked = (side for side in sides if self._inked(side))
        return [solid(side, profile, command) for side in inked for command in ("LINE", "INVERSE-LINE")]

    def _picture(self, picture: PagePicture, visible: Bounds) -> list[_Object]:
        box, image = _whole(picture.area), picture.image
        if box != visible:
            across, down = image.width / box.width, image.height / box.height
            left, top, right, bottom = corners(visible.moved(-box.x, -box.y))
            image = image.crop(
                (int(left * across), int(top * down), math.ceil(right * across), math.ceil(bottom * down))
            )
        dots = as_dots(image, visible[2:], picture.dither)
        if picture.colour == "inverse":
            return self._in_reverse(dots, visible)
        members = self._pictures(dots, visible)
        return self._in_white(members, visible) if picture.colour == "white" else members

    def _pictures(self, dots: Image.Image, box: Bounds) -> list[_Object]:
        rows = packed(dots.convert("1", dither=Image.Dither.NONE))
        return [*Ink.of_bytes(box, rows, -(-box.width // 8)).pictures(self._page)]

    def _in_reverse(self, dots: Image.Image, box: Bounds) -> list[_Object]:
        beneath = self._beneath(box)
        on_black, on_white = (ImageChops.lighter(dots, ground) for ground in (beneath, ImageChops.invert(beneath)))
        return self._in_white(self._pictures(on_black, box), box) + self._pictures(on_white, box)

    def _symbol(self, symbol: PageSymbol, is_white: bool, others: Sequence[Bounds]) -> list[Statement]:
        def is_free(box: Bounds) -> bool:
            return not any(box.overlap(other) for other in others) and self._inked(box) == is_white

        area = _whole(symbol.area)
        is_outside = area.overlap(self._page) is None
        was_covered = not symbol.was_scanned and (is_outside or self._is_crowded(symbol, is_white, others))
        try:
            if is_outside:
                raise DesignerError(msg("It lies outside the label."))
            drawn, bounds, module = placed_symbol(symbol, self._page, is_free)
            if was_covered and isinstance(drawn, Barcode) and drawn.type == "QR" and isinstance(symbol.data, bytes):
                # At its own size it is left where it is, since it reads no worse there than in the source.
                drawn = self._readable(drawn, symbol.data) or (drawn if bounds == area else self._aside(drawn, is_free))
                bounds = drawn.bounds
            objects = [*drawn.pictures(self._page)] if isinstance(drawn, Ink) else [drawn]
            frame = union([bounds, drawn.box if isinstance(drawn, Ink) else drawn.bounds])
            statements = self._write(self._in_white(objects, frame) if is_white else objects)
        except DesignerError as error:
            reason = msg("The barcode “{data}” was left out: {cause}", data=symbol.shown, cause=error.reason)
            self._lost(reason, BARCODE_LOST)
            return []
        if area.overlap(self._page) != area:
            reason = msg("The barcode “{data}” ran off the label, and was made to fit.", data=symbol.shown)
            self.remarks.append(ImportRemark(reason))
        if module < SAFE_MODULE:
            self._lost(
                msg("The barcode “{data}” has modules of one dot, which some scanners can't read.", data=symbol.shown)
            )
        self.symbols.append(PaintedSymbol(symbol, bounds, was_covered))
        return statements

    def _readable(self, code: Barcode, data: bytes) -> Barcode | None:
        """Whether a QR code survives the ink that lies on it depends on its mask, and on its error correction."""
        window = padded(code.bounds, AROUND).overlap(self._page)
        for level, mask in product(LEVELS[LEVELS.index(code.level) :], (None, *range(8))):
            if window and (other := code.having(level=level, mask=mask)).bounds == code.bounds:
                dots = compose(groups.members_of(self._draft, other, self._state), window, cached=False)
                if any(each.data == data for each in scan(ImageChops.darker(dots, self._beneath(window)))):
                    return other
        return None

    def _aside(self, code: Barcode, is_free: Callable[[Bounds], bool]) -> Barcode:
        """On the nearest blank paper, if there is any within its own size."""
        steps = [code.bounds.width * eighths // 8 for eighths in range(-8, 9)]
        for dx, dy in sorted(product(steps, steps), key=lambda step: math.hypot(*step)):
            needed = padded(code.bounds.moved(dx, dy), 2 * code.module)
            if needed.overlap(self._page) == needed and is_free(needed):
                reason = msg("The barcode “{data}” was moved out from under other ink.", data=code.data)
                self.remarks.append(ImportRemark(reason))
                return code.moved(dx, dy)
        return code

    def _is_crowded(self, symbol: PageSymbol, is_white: bool, others: Sequence[Bounds]) -> bool:
        """Whether other ink lies on the symbol's place in the source, or touches it."""
        near = padded(_whole(symbol.area), 2)
        return self._inked(near) != is_white or any(near.overlap(other) for other in others)
