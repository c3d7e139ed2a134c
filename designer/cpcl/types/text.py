"""Text: single lines, MULTILINE, CONCAT, wrapped and scalable."""

import re
from collections.abc import Callable
from functools import partial
from typing import ClassVar, NamedTuple

from designer.base import limits
from designer.base.messages import msg
from designer.base.reasons import UnknownFont
from designer.cpcl.commands.declarations import Parameter
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.syntax.numbers import read_number, to_dots
from designer.cpcl.types import properties
from designer.cpcl.types.base import DataInput, ItemType, nearest_allowed
from designer.cpcl.types.field import Field
from designer.cpcl.types.lettering import chosen_font, font_file, lettering, printed_text, resident_font
from designer.cpcl.types.properties import Changes, Property
from designer.printers import fonts
from designer.printers.fonts import Font, truetype
from designer.printers.fonts.choices import PrinterFont, magnification, nearest_font

_RUN = re.compile(r"\s*(?:(?:ST|SCALE-TEXT)\s+(\S+)\s+(\S+)|(\S+))\s+(\S+)\s+(\S+)(?:\s(.*))?", re.IGNORECASE)
_LARGEST_POINTS = 1000


class Run(NamedTuple):
    """One line of a CONCAT block. A scalable run has `points` across, and its size is its points down."""

    font: str
    size: int
    offset: int
    text: str
    points: int = 0


def read_run(line: str, state: State) -> Run | None:
    match = _RUN.fullmatch(line)
    if not match or line.lstrip().startswith(";"):
        return None
    offset = to_dots(read_number(match[5])[0], state.dots_per_unit)
    points = max(1, int(read_number(match[2])[0])) if match[1] else 0
    return Run(match[1] or match[3], int(read_number(match[4])[0]), offset, match[6] or "", points)


def _add_lines(field: Field, font: Font, lines: list[str], pitch: int) -> None:
    if field.angle == 270 and field.axis and field.state.justify.side != "LEFT":
        reason = msg("No manual shows where {command} puts text at 270 degrees.", command=field.state.justify.side)
        field.approximate("info", "approximate", reason)
    for number, line in enumerate(lines):
        width, shape = lettering(field.state, font, line, field.command.name == "TR")
        field.add(field.shift(width), number * pitch, width, font.line_height, shape)


def _add_text(field: Field, font: Font, text: str) -> None:
    lines = text.split("\n") if field.arguments.statement.wrapped else [text]
    _add_lines(field, font, lines, field.values.get("line_height") or font.line_height)


def _scalable(field: Field, name: str) -> Callable[[float, float], Font]:
    """What gives this font at any size, in dots to the em across and down."""
    field.fidelity, file = "approximate", font_file(field, name)
    if truetype.is_truetype(name) and not file:
        reason = msg("{font} is not in the label's folder or your font folder; a stand-in is shown.", font=name)
        field.arguments.report("info", "unknown-font", UnknownFont(*reason))
    return partial(fonts.scalable_font, name, profile=field.profile, file=file)


def _points(field: Field, name: str, across: int, down: int) -> Font:
    ems = (min(max(1, size), _LARGEST_POINTS) * field.profile.dots_per_point for size in (across, down))
    return _scalable(field, name)(*ems)


def _scalable_style(field: Field) -> None:
    field.pattern = field.state.pattern
    if field.state.rotate % 360:
        field.angle, field.axis = (field.angle + field.state.rotate) % 360, ""


def _magnified(item: Item, across: float, down: float) -> Changes:
    wide, tall = item.state.magnify
    magnify = (magnification((wide or 1) * across), magnification((tall or 1) * down))
    return {"magnify": (0, 0) if magnify == (1, 1) else magnify}


class Text(ItemType, layouts=("text",)):
    """Text in one of the printer's fonts, on one line or in a MULTILINE block."""

    data_input: ClassVar[DataInput] = "text"
    sized_by_data = True

    @staticmethod
    def lay_out(field: Field) -> None:
        text = printed_text(field, field.counted_data())
        _add_text(field, chosen_font(field, field.values["font"], field.values["size"], text), text)
        if field.command.name == "BKTEXT":
            field.shade = field.state.background

    def resized(self, item: Item, across: float, down: float) -> Changes:
        values = item.values
        shape = item.figure.parts[0].shape if item.figure.parts else None
        if not isinstance(shape, Lettering):
            return {}
        if values["font"].upper() == "FG":
            return _magnified(item, across, down)
        line = max((item.printed or "").split("\n"), key=len)[:200] or "M"
        width, height = max(1, fonts.text_width(shape.font, line)) * across, shape.font.line_height * down
        own = PrinterFont(values["font"], values["size"], item.state.magnify)
        return nearest_font(item.state.profile, own, line, width, height)._asdict()

    def parameter_property(self, item: Item, parameter: Parameter) -> Property:
        plain = properties.of_parameter(parameter)
        if parameter.name == "font":
            return plain._replace(kind="font", changes=lambda _, font: {"font": font, "size": 0})
        if parameter.name == "size":
            return plain._replace(kind="font-size", of_font=item.values["font"])
        return plain


class WrappedText(Text, layouts=("wrapped",)):
    """Text that the printer breaks into lines of a given width."""

    data_input = "line"

    @staticmethod
    def lay_out(field: Field) -> None:
        text = printed_text(field, field.counted_data())
        font = resident_font(field, field.values["font"], field.values["size"])
        lines: list[str] = []
        start = 0
        while start < len(text) or not lines:
            stop = max(start + 1, fonts.fitting(font, text, field.state.spacing, field.values["width"], start))
            lines.append(text[start:stop])
            start = stop
        spacing = field.values["line_spacing"]
        # No manual says whether this is the pitch or the gap; a value too small for a pitch must be a gap.
        _add_lines(field, font, lines, spacing if spacing >= font.line_height else font.line_height + spacing)

    def resized(self, item: Item, across: float, down: float) -> Changes:
        return nearest_allowed(item, width=item.figure.width * across)

    def scaled(self, item: Item, across: float, down: float) -> Changes:
        width, spacing = item.values["width"] * across, item.values["line_spacing"] * down
        return super().resized(item, across, down) | nearest_allowed(item, width=width, line_spacing=spacing)


class JoinedText(ItemType, layouts=("concat",)):
    """Runs of text on one line, each in a font of its own."""

    data_input = "runs"
    sized_by_data = True

    @staticmethod
    def lay_out(field: Field) -> None:
        runs = []
        for line in field.values["data"].split("\n"):
            if run := read_run(line, field.state):
                runs.append(run)
            elif line.lstrip().startswith(";"):
                field.arguments.report("warning", "comment-in-concat", msg("A comment is not allowed inside CONCAT."))
            elif line.strip():
                field.arguments.warn(msg("A run needs a font, a size, an offset and text: “{text}”.", text=line))
        written = (read_run(line, field.state) for line in (field.data or "").split("\n"))
        field.data = "".join(run.text for run in written if run)
        along, placed = 0, []
        for run in runs:
            text = printed_text(field, run.text)
            font = (
                _points(field, run.font, run.points, run.size)
                if run.points
                else chosen_font(field, run.font, run.size, text, along)
            )
            width, shape = lettering(field.state, font, text)
            placed.append((along, run.offset, width, font.line_height, shape))
            along += width + field.state.spacing
        field.printed = "".join(shape.text for *_, shape in placed)
        shift = field.shift(along - field.state.spacing)
        for x, y, width, height, shape in placed:
            field.add(x + shift, y, width, height, shape)

    def resized(self, item: Item, across: float, down: float) -> Changes:
        return _magnified(item, across, down) if item.figure.parts else {}


class ScaledText(ItemType, layouts=("scaled",)):
    """Text in a scalable font, sized in points."""

    data_input: ClassVar[DataInput] = "text"
    sized_by_data = True

    @staticmethod
    def lay_out(field: Field) -> None:
        _scalable_style(field)
        font = _points(field, field.values["font"], field.values["width"], field.values["height"])
        _add_text(field, font, printed_text(field, field.counted_data()))

    def resized(self, item: Item, across: float, down: float) -> Changes:
        return nearest_allowed(item, width=item.values["width"] * across, height=item.values["height"] * down)

    def turned(self, item: Item, angle: int) -> Changes:
        wanted = (item.statement.angle + item.state.rotate + angle) % 360
        if wanted in item.command.angles:
            return {"angle": wanted, "rotate": 0}
        return {"rotate": (wanted - item.statement.angle) % 360}


class FittedText(ScaledText, layouts=("fitted",)):
    """Text in a scalable font, stretched to fill a window."""

    data_input = "line"

    @staticmethod
    def lay_out(field: Field) -> None:
        _scalable_style(field)
        text, sized = printed_text(field, field.counted_data()), _scalable(field, field.values["font"])
        width, height = max(1, field.values["width"]), min(max(1, field.values["height"]), limits.LABEL_WIDTH)
        large = sized(1000, 1000)
        em, em_down = 1000 * width / (fonts.text_width(large, text) or 1000), 1000 * height / large.height
        font = sized(em := min(em, limits.LABEL_WIDTH), em_down)
        # Advances round to whole dots, which can carry the last letter past the window.
        while em > 1 and fonts.text_width(font, text, field.state.spacing) > width:
            font = sized(em := em * 0.98 - 0.1, em_down)
        # The window, not the font, says how wide it is.
        font = font._replace(guessed=False)
        field.add_justified(width, height, lettering(field.state, font, text)[1])
