"""Set text in a font file on the printer, or in one of its built-in fonts. Either way it stays text."""

from typing import TYPE_CHECKING

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions, structure
from designer.cpcl.edits.draft import current_label
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.printers import fonts
from designer.printers.fonts import truetype
from designer.printers.fonts.choices import PrinterFont, has_letters, nearest_fonts
from designer.printers.profiles import Profile

if TYPE_CHECKING:
    from designer.cpcl.groups.text_box import TextBox

_USUAL_POINTS = 10
_FONTS_TRIED = 40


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


def built_in_like(box: "TextBox", state: State) -> dict[str, object]:
    """The keys for the built-in font nearest to a box's typeface, of those in which its sample values fit the frame."""
    profile, values = state.profile, state.setup.filled
    em = round(box.points * profile.dots_per_point)
    like = fonts.Font("sans", 0, round(em * fonts.LINE_PER_EM), em, em=em)
    text = placeholders.filled(box.data, state.setup.plain, values.get)

    def keys_for(choice: PrinterFont) -> dict[str, object]:
        font = choice.resolve(profile)
        # Bold would close up the smallest letters.
        is_bold = bool(box.bold) and not font.is_heavy and font.line_height >= 20
        return {**choice._asdict(), "typeface": "", "italic": False, "stretch": 1, "bold": int(is_bold)}

    def suits(choice: PrinterFont) -> bool:
        font, tried = choice.resolve(profile), box.having(**keys_for(choice), shrink=False, grow=False)
        return has_letters(font, choice.font, text) and tried.layout(state, values).fits

    def is_low_enough(choice: PrinterFont) -> bool:
        return choice.resolve(profile).line_height <= box.alignment.room.height

    def is_coarse(choice: PrinterFont) -> bool:
        font = choice.resolve(profile)
        return font.face == "tiny" and font.down > 1

    # A smaller font reads better than the tiniest one blown up.
    nearest = sorted(nearest_fonts(profile, like, box.stretch, 1, text=text), key=is_coarse)
    # A placeholder's name says nothing about the length of its values, so without samples only the height counts.
    has_samples = box.content_height(state, values) is not None
    test = suits if has_samples and box.layout(state, values).fits else is_low_enough
    return keys_for(next(filter(test, nearest[:_FONTS_TRIED]), nearest[0]))
