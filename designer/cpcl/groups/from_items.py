"""The recipe that stands for a plain text or barcode. Its frame is on the label, with any offset added in."""

from typing import TypeVar

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.symbologies import RATIOS
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.text.style import LARGEST_POINTS, SMALLEST_POINTS, Styled, typeface_like
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.figures import Bounds, Hexagons, Lettering, union
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.barcodes import narrow_bar
from designer.cpcl.types.lettering import with_national_letters
from designer.printers.fonts import Font
from designer.printers.fonts.choices import PrinterFont, nearest_fonts
from designer.printers.fonts.direction import AS_WRITTEN, Order, evident_order, in_reading_order, runs_right_to_left
from designer.printers.fonts.typefaces import DEFAULT_FAMILY

_Styled = TypeVar("_Styled", bound=Styled)

_BARCODE_OPTIONS = ("module", "height", "row_height", "columns", "rows", "security", "subtype", "segments", "separator")
_SEWOO_LEVELS = dict(zip("0123", "LMQH", strict=True))
# In millimetres.
_MARGIN = 2


def letterings(item: Item) -> list[tuple[Bounds, Lettering]]:
    return [(box, shape) for box, shape in item.figure.parts if isinstance(shape, Lettering)]


def _choice(item: Item, font: Font) -> PrinterFont:
    """The item's own font, or the nearest where it has a font group, several fonts or a scalable one."""
    profile, values = item.state.profile, item.values
    if "size" in values and values["font"].upper() != "FG":
        return PrinterFont(values["font"], values["size"], item.state.magnify)
    return nearest_fonts(profile, font, 1, 1)[0]


def _picture_text(item: Item) -> TextBox | None:
    """Text as a picture, as the first release kept it: its size is in dots."""
    stored = item.note.get("text")
    if not isinstance(stored, dict) or not isinstance(size := stored.get("size", 40), int):
        return None
    points = min(max(size, 1), 10_000) / item.state.profile.dots_per_point
    style = {
        "typeface": stored.get("family") or DEFAULT_FAMILY,
        "points": min(max(points, SMALLEST_POINTS), LARGEST_POINTS),
    }
    style |= {name: stored.get(name) is True for name in ("bold", "italic")}
    values = {**item.bounds._asdict(), **style, "data": stored.get("text", ""), "angle": item.figure.angle}
    box = TextBox.from_values(values)
    try:
        return box.fitted(item.state)
    except DesignerError:
        # Its typeface is missing, and the user may be about to choose another.
        return box


def text_box_from(item: Item) -> TextBox:
    """A box that prints what the item does, in the same place."""
    if box := _picture_text(item):
        return box
    runs, state = letterings(item), item.state
    if item.payload is not None or not runs or item.figure.angle % 90:
        raise DesignerError(msg("Only a text that is upright or turned by quarter turns can become a text box."))
    (first, lettering), frame = runs[0], item.bounds
    is_stacked = len(runs) > 1 and runs[1][0].y > first.y and runs[1][0].x < first.right
    values = {
        **frame._asdict(),
        **_choice(item, lettering.font)._asdict(),
        "width": max(1, frame.width),
        "height": max(1, frame.height),
        "data": item.data or "",
        "angle": item.figure.angle,
        "bold": lettering.bold,
        "spacing": min(lettering.spacing, 255),
        "underline": lettering.underline,
        "reverse": lettering.reverse,
        "line_spacing": runs[1][0].y - first.bottom if is_stacked else 0,
        "align": reading_side(item),
    }
    box = _grown_to_fit(TextBox.from_values(values), state, _wrapping_width(item))
    has_variables = item.arguments is not None and "data" in item.arguments.variables
    return _to_the_margin(box, state) if has_variables and not box.reverse and not _wrapping_width(item) else box


def _to_the_margin(box: TextBox, state: State) -> TextBox:
    """A placeholder says nothing of how long its values are, so its frame takes the room up to the page's edge."""
    _, _, width, height = box.placement.upright
    # The label's height is not known here.
    page = Bounds(0, 0, state.page_width, box.bounds.bottom + width)
    ends = [box.placement.upright_point(*corner)[0] for corner in (page[:2], page[2:])]
    margin = round(_MARGIN * state.profile.dots_per_mm)
    before, after = max(0, int(-min(ends)) - margin), max(0, int(max(ends)) - width - margin)
    before, after = {"left": (0, after), "right": (before, 0)}.get(box.align, (min(before, after),) * 2)
    return box.resized(box.placement.box(Bounds(-before, 0, before + width + after, height)))


def _wrapping_width(item: Item) -> int | None:
    """Where the printer wraps the text, if it does."""
    return item.values["width"] if "line_spacing" in item.values else None


def _grown_to_fit(box: TextBox, state: State, widest: int | None) -> TextBox:
    upright, needed = box.placement.upright, box.fitted(state, widest or limits.LABEL_HEIGHT)
    width, height = (max(pair) for pair in zip(upright[2:], needed.placement.upright[2:], strict=True))
    # The frame grows away from the side that the text is aligned to.
    left = {"left": 0, "center": (upright.width - width) // 2, "right": upright.width - width}[box.align]
    return box.resized(box.placement.box(Bounds(left, 0, width, height)))


def reworded_for_typeface(recipe: _Styled, state: State, usual_order: Order | None = None) -> _Styled:
    """With the words that make a typeface print what the printer's font did, since it knows no COUNTRY, and reorders.

    `usual_order` is taken for Arabic or Hebrew that does not show whether it was reversed beforehand.
    """
    setup = state.setup

    def reword(written: str, has_spans: bool) -> str:
        text = with_national_letters(written, state)
        shown = placeholders.filled(text, setup.plain, setup.filled.get)
        if not runs_right_to_left(shown) or (evident_order(shown) or usual_order) != "reversed":
            return text
        # Values will come reversed too, and spans count on the letters' places.
        must_stay = has_spans or any(placeholders.find(text, setup.plain))
        return "\n".join(AS_WRITTEN + line if must_stay else in_reading_order(line) for line in text.split("\n"))

    return recipe.reworded(reword)


def in_typeface(
    box: TextBox, state: State, widest: int | None = None, shown: str | None = None, usual_order: Order | None = None
) -> TextBox:
    """A box in a printer font as one in a typeface, with its letters where they were. `shown` is its filled text."""
    box = reworded_for_typeface(box, state, usual_order)
    changed = box.in_typefaces(lambda style: typeface_like(style, shown or box.data, state))
    spare, (_, _, width, height) = max(0, box.line_spacing - changed.line_spacing), box.placement.upright
    changed = changed.resized(box.placement.box(Bounds(0, -(spare * 3 // 5), width, height + spare)))
    return changed.resized(_grown_to_fit(changed.having(data=shown or box.data), state, widest).bounds)


def typeface_box_from(item: Item) -> TextBox:
    """A text as a picture whose words can still be edited and filled."""
    box = text_box_from(item)
    return box if box.typeface else in_typeface(box, item.state, _wrapping_width(item), item.printed)


def symbol_box(item: Item) -> Bounds:
    """A barcode without its caption, or the frame that stands for it."""
    boxes = [box for box, shape in item.figure.parts if not isinstance(shape, Lettering)]
    return Placement(item.bounds, item.figure.angle).box(union(boxes))


def _linear_keys(item: Item) -> dict[str, object]:
    values, state = item.values, item.state
    keys = {
        "type": values["type"],
        "module": narrow_bar(values["width"], state),
        "ratio": values["ratio"] if values["ratio"] in RATIOS else 1,
        "height": max(1, values["height"]),
        "caption": bool(state.caption),
    }
    if state.caption:
        font = PrinterFont(state.caption.font, state.caption.size, state.magnify).resolve(state.profile)
        keys |= state.caption._asdict() | {"magnify": state.magnify, "bold": state.bold, "spacing": state.spacing}
        keys["height"] += state.caption.offset + font.line_height
    return keys


def _matrix_keys(item: Item) -> dict[str, object]:
    values = item.values
    level, mask = str(values.get("level", "M")).upper(), str(values.get("mask", ""))
    keys = {name: values[name] for name in _BARCODE_OPTIONS if name in values}
    if isinstance(shape := item.figure.parts[0].shape, Hexagons):
        keys["module"] = shape.pitch
    keys |= {"type": item.command.name.split()[-1].replace("QRCODE", "QR"), "level": _SEWOO_LEVELS.get(level, level)}
    return keys | {"mask": int(mask) if mask not in ("", "8") else None, "manual": values.get("mode") == "M"}


def barcode_from(item: Item) -> Barcode:
    """A recipe that prints what a barcode command does, in the same place, on any printer."""
    if item.command.kind != "barcode":
        raise DesignerError(msg("This item is not a barcode."))
    keys = _linear_keys(item) if "ratio" in item.values else _matrix_keys(item)
    keys |= {"data": item.written_data, "angle": item.figure.angle, "retail": False, "align": reading_side(item)}
    return Barcode.from_values(keys).holding(symbol_box(item))


def reading_side(item: Item) -> str:
    """What stays in place when an item's data grows, as the item is read: its left, center or right."""
    side = item.state.justify.side
    return "left" if not item.axis or (side == "RIGHT" and item.figure.angle in (180, 270)) else side.lower()
