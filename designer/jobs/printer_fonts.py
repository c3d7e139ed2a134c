"""Set text in a font file on the printer, and back in one of its built-in fonts. Either way it stays text."""

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions, structure
from designer.cpcl.edits.draft import current_label
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.printers import fonts
from designer.printers.fonts import truetype
from designer.printers.fonts.choices import PrinterFont
from designer.printers.profiles import Profile

_USUAL_POINTS = 10


def takes_truetype(profile: Profile) -> bool:
    return profile.named_fonts and supports(profile, COMMANDS["SCALE-TEXT"])


def font_files(item: Item) -> list[str]:
    """The font files that an item names: its own, its caption's or those of its runs."""
    caption = item.state.caption if "caption" in item.command.state else None
    runs = item.written_data.split("\n") if item.command.layout == "concat" else ()
    names = [item.values.get("font", ""), caption.font if caption else ""]
    names += [word for run in runs for word in run.split()[:2]]
    return [
        name for name in dict.fromkeys(names) if name.upper().endswith((".CPF", ".CSF")) or truetype.is_truetype(name)
    ]


def points_of(item: Item) -> int:
    """The size of a text's letters, near enough to carry over to another font."""
    for _, shape in item.figure.parts:
        if isinstance(shape, Lettering):
            em = shape.font.em_down * shape.font.down or shape.font.line_height / fonts.LINE_PER_EM
            return max(1, round(em / item.state.profile.dots_per_point))
    return _USUAL_POINTS


def _as_plain_text(document: Document, text: LabelObject) -> tuple[Document, Item]:
    if isinstance(text, Group):
        label = document.find_group(text)[0]
        document = conversions.to_plain_text(document, text)
        return document, current_label(document, label).added_since(label)[0]
    item = document.current(text)
    if item.kind != "text":
        raise DesignerError(msg("Only text has a font."))
    return document, item


def _rewritten(document: Document, item: Item, command: str, font: dict[str, object]) -> Document:
    values = {"x": item.values["x"], "y": item.values["y"], "data": item.data or "", **font}
    angle = item.figure.angle
    if command == "TEXT":
        return structure.replace(document, item, command, {**values, "angle": angle // 90 * 90})
    # SCALE-TEXT is only upright or vertical; ROTATE gives it the other angles.
    turning = {"angle": 90, "rotate": 0} if angle == 90 else {"angle": 0, "rotate": angle}
    return structure.replace(document, item, command, values | turning)


def use_truetype(document: Document, text: LabelObject, name: str, points: int | None = None) -> Document:
    """Set a text in a TrueType file that the printer holds. A text box becomes a plain text."""
    document, item = _as_plain_text(document, text)
    if item.command.layout in ("scaled", "fitted"):
        size = {"width": points, "height": points} if points and item.command.layout == "scaled" else {}
        return document.edit(item, font=name, **size)
    points = points or points_of(item)
    return _rewritten(document, item, "SCALE-TEXT", {"font": name, "width": points, "height": points})


def use_built_in(document: Document, text: Item, font: PrinterFont) -> Document:
    """Set scalable text in one of the printer's built-in fonts."""
    return _rewritten(document, document.current(text), "TEXT", font._asdict())
