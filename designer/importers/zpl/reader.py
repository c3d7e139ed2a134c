"""Carry ZPL's commands out, as a printer would, to give a page for each label."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from designer.base.messages import DesignerError, Message, at_line, msg
from designer.base.progress import interruptible
from designer.cpcl.groups.keys import LONGEST_TEXT, too_long
from designer.importers.fitting import area_of, enclosing
from designer.importers.model import (
    BARCODE_LOST,
    CONTENT_LOST,
    CUT_SHORT,
    Area,
    Element,
    ImportRemark,
    PageSymbol,
    PageText,
    PageVariable,
    ReadOptions,
    SourcePage,
)
from designer.importers.zpl.barcodes import BarcodeDefaults, barcode_field
from designer.importers.zpl.commands import FARTHEST, ZplCommand, commands_in
from designer.importers.zpl.drawn_codes import lift_drawn_codes
from designer.importers.zpl.fields import ANGLES, Block, Drawn, Serial, ZplField
from designer.importers.zpl.fonts import RESIDENT, ZplFont, decoded, font_at, is_unreadable, may_be_national
from designer.importers.zpl.formats import given_values, without_values
from designer.importers.zpl.graphics import GRAPHIC_COMMANDS, ZplGraphics
from designer.importers.zpl.text import text_field

MOST_PAGES = 500
MOST_ELEMENTS, MOST_ELEMENTS_IN_ALL = 5000, 200_000
# In a whole file, counting those of stored formats each time that they are recalled.
MOST_COMMANDS = 1_000_000

_USUAL_DPI = 203
# The resolutions that printers name, in dots a millimetre.
_DOTS_PER_MM = {150: 6, 152: 6, 200: 8, 203: 8, 300: 12, 304: 12, 305: 12, 600: 24, 609: 24, 610: 24}
# Without ^PW, a label is taken to be four inches wide.
_USUAL_WIDTH_MM = 101.6
_MARGIN_MM = 2
_SYMBOL_FONT = str.maketrans("ABC", "®©™")
# They set a printer up, or ask it something, and draw nothing. So does every command with a tilde but the downloads.
_SET_UP = re.compile(r"\^(?:[HJKNSWZ].|M[ADFILMNPTW]|P[FHPRAN]|C[MNOPV]|X[BS]|ID|DN|TO|LF|FL)|~..")
_WRITES_TAG = ("^RF", "^RQ", "^WF", "^WT")
# Without one of these, the label says something else.
_GIVES_CONTENT = ("^XF", "^IL", "^SF", "^FE", "^FM")
_PROMPT = re.compile(rb'"([^"]*)"')


@dataclass
class _Format:
    """The label between ^XA and ^XZ."""

    # What ^MCN kept of the labels before, and what this one draws.
    background: list[Element] = field(default_factory=list)
    elements: list[Element] = field(default_factory=list)
    # Those of its own elements that ^MCN would keep.
    lasting: list[Element] = field(default_factory=list)
    has_data: bool = False
    is_only_saved: bool = False
    quantity: int = 1
    # The data that it gives for each ^FN of a stored format, and whether those stay variables.
    values: dict[int, ZplField] = field(default_factory=dict)
    keeps_variables: bool = True


class _Interpreter:
    """The settings of a printer, which last from one label to the next, and the pages that it has made."""

    def __init__(self, dots_per_mm: float, recalls: dict[str, int]) -> None:
        self.pages: list[SourcePage] = []
        self._remarks: list[ImportRemark] = []
        # How often the file recalls each stored format.
        self._recalls = recalls
        self._formats: dict[str, Sequence[ZplCommand]] = {}
        self._graphics = ZplGraphics()
        self._commands, self._elements, self._unit = 0, 0, 1.0
        self._dots_per_mm, self._bars = dots_per_mm, BarcodeDefaults(dots_per_mm=dots_per_mm)
        self._home, self._shift, self._text_end = (0, 0), (0, 0), (0.0, 0.0)
        self._width = self._height = self._character_set = 0
        self._font, self._font_files, self._remapped = ("A", 9, 5), dict[str, str](), dict[int, int]()
        self._is_reversed = self._is_upside_down = self._is_right_justified = self._keeps_image = False
        self._has_variables = False
        self._label, self._field = _Format(), ZplField()
        self._actions: dict[str, Callable[[ZplCommand], None]] = {
            "^FO": self._origin, "^FT": self._origin, "^FS": self._end_field, "^FD": self._data, "^FV": self._data,
            "^A": self._field_font, "^CF": self._default_font, "^CW": self._font_file, "^CI": self._encoding,
            "^FW": self._orientation, "^FB": self._block, "^TB": self._block, "^FP": self._direction,
            "^FN": self._variable, "^SN": self._serial, "^SF": self._serial_mask, "^GS": self._symbol_font,
            **dict.fromkeys(GRAPHIC_COMMANDS, self._graphic), "^XF": self._recall_format, "^IS": self._save_image,
            "^BY": self._bar_defaults, "^MU": self._units, "^PQ": self._quantity,
        }  # fmt: skip

    # Labels and stored formats

    def run(self, commands: Sequence[ZplCommand]) -> None:
        """One label's commands, or those between two labels."""
        if (at := next((at for at, each in enumerate(commands) if each.name == "^DF"), None)) is not None:
            name = commands[at].object_name
            self._formats[name] = commands[at + 1 :]
            # A format that the file never fills in is a template.
            commands = commands[:at] if name in self._recalls else [*commands[:at], *commands[at + 1 :]]
        self._label.values = dict(given_values(commands))
        if any(each.name == "^XF" for each in commands):
            commands = without_values(commands)
        self._carry_out(commands)
        self._end_field()
        self._end_label()

    def _carry_out(self, commands: Sequence[ZplCommand]) -> None:
        self._commands += len(commands)
        _check_commands(self._commands)
        for command in interruptible(commands):
            try:
                self._actions.get(command.name, self._other)(command._replace(unit=self._unit))
            except DesignerError as error:
                if error.code == "too-large":
                    raise DesignerError(at_line(command.line, error.reason), error.code) from error
                reason = msg("{command} was left out: {cause}", command=command.name, cause=error.reason)
                is_grave = command.name in _GIVES_CONTENT or error.code == CONTENT_LOST
                self._lost(reason, command.line, CONTENT_LOST if is_grave else "")

    def _recall_format(self, command: ZplCommand) -> None:
        name = command.object_name
        if name not in self._formats:
            raise DesignerError(msg("The stored format {name} is not in the file.", name=command.word(0)))
        # The values of several labels can't all be the samples of one variable.
        self._label.keeps_variables = self._recalls[name] == 1
        self._carry_out([each for each in self._formats[name] if each.name != "^XF"])

    def _save_image(self, command: ZplCommand) -> None:
        self._end_field()
        elements = self._label.background + self._label.elements
        self._count(elements)
        self._graphics.save(command.object_name, elements, *self._page_size(elements))
        self._label.is_only_saved = not command.flag(1, True)

    def _doubt_counters(self, reused: Sequence[Element]) -> None:
        if any(map(_has_counter, reused)):
            reason = msg("A serial number is in the picture that is kept of an earlier label; here it starts again.")
            self._remarks.append(ImportRemark(reason, (), True, CONTENT_LOST))

    def _count(self, elements: Sequence[Element]) -> None:
        self._elements += len(elements)
        if self._elements > MOST_ELEMENTS_IN_ALL:
            reason = msg("The file has more than the limit of {limit} objects.", limit=MOST_ELEMENTS_IN_ALL)
            raise DesignerError(reason, "too-large")

    def _end_label(self) -> None:
        label = self._label
        self._label = _Format(label.background + label.lasting if self._keeps_image else [])
        # Settings alone print nothing, even while there is a background.
        elements = label.background + label.elements if label.elements or label.has_data else []
        self._count(elements)
        if label.is_only_saved or not (elements or any(remark.code == BARCODE_LOST for remark in self._remarks)):
            return
        self._doubt_counters(label.background)
        if len(self.pages) == MOST_PAGES:
            raise DesignerError(
                msg("The file has more than the limit of {limit} pages.", limit=MOST_PAGES), "too-large"
            )
        page = SourcePage(*self._page_size(elements), self._dots_per_mm, elements, self._remarks)
        self.pages.append(
            replace(page, number=len(self.pages) + 1, quantity=label.quantity, upside_down=self._is_upside_down)
        )
        self._remarks = []

    def _page_size(self, elements: Sequence[Element]) -> tuple[float, float]:
        """^LL counts only on paper without gaps, so a label is never cut short by it."""
        margin, areas = _MARGIN_MM * self._dots_per_mm, list(map(area_of, elements))
        ink = enclosing(areas) or Area(0, 0, 1, 1)
        width = self._width or int(_USUAL_WIDTH_MM * self._dots_per_mm)
        # A small label is only as wide as its ink, unless values may need more.
        is_small = ink.right + margin < 0.8 * width and not self._has_variables
        if not self._width and (is_small or any(area.x >= width for area in areas)):
            width = round(ink.right + min(max(ink.x, 0), margin))
        height = self._height if ink.bottom <= self._height + margin and self._height else round(ink.bottom + margin)
        return min(max(width, 1), FARTHEST), min(max(height, ink.bottom, 1), FARTHEST)

    def finish(self) -> list[SourcePage]:
        if not self.pages:
            cause = next((each for each in self._remarks if each.is_loss and each.lines), None)
            reason = msg("This ZPL prints nothing.") if cause is None else at_line(cause.lines[0], cause.reason)
            raise DesignerError(reason, "nothing-to-import")
        self.pages[-1].remarks += self._remarks
        return self.pages

    def _lost(self, reason: Message, line: int, code: str = "") -> None:
        self._remarks.append(ImportRemark(reason, (line,), True, code))

    def _changed(self, reason: Message, line: int) -> None:
        self._remarks.append(ImportRemark(reason, (line,)))

    # Settings

    def _other(self, command: ZplCommand) -> None:
        """The commands that only note a value, and those that draw nothing."""
        match command.name:
            case "^XA" | "^XZ" | "^FX":
                pass
            case "^FH":
                self._field.hex_indicator = command.data.strip()[:1] or b"_"
            case "^FR":
                self._field.is_reversed = True
            case "^LR":
                self._is_reversed = command.flag(0)
            case "^LH":
                self._home = command.dots(0, self._home[0]), command.dots(1, self._home[1])
            case "^LS":
                self._shift = -command.dots(0, low=-9999), self._shift[1]
            case "^LT":
                self._shift = self._shift[0], command.dots(0, low=-120)
            case "^PW":
                self._width = command.dots(0, self._width)
            case "^LL":
                self._height = command.dots(0, self._height)
            case "^PO":
                self._is_upside_down = command.letter(0, "NI", "N") == "I"
            case "^MC":
                self._keeps_image = not command.flag(0, True)
            case "^PM":
                if command.flag(0):
                    self._lost(msg("The source prints as a mirror image; this label does not."), command.line)
            case "^FC":
                self._lost(
                    msg("A date or time from the printer's clock is now fixed text; make it a computed date."),
                    command.line,
                    CONTENT_LOST,
                )
            case name if name in _WRITES_TAG:
                self._field.is_for_tag = True
                self._lost(msg("The source uses an RFID tag; this label does not."), command.line, CONTENT_LOST)
            case name if name.startswith("^B"):
                self._field.barcode = command
            case name if _SET_UP.fullmatch(name):
                self._changed(msg("{command} sets the printer up, and was left out.", command=name), command.line)
            case name:
                reason = msg("{command} is not a command that can be imported, and was left out.", command=name)
                self._lost(reason, command.line, CONTENT_LOST if name in _GIVES_CONTENT else "")

    def _units(self, command: ZplCommand) -> None:
        unit = {"D": 1, "M": self._dots_per_mm, "I": 25.4 * self._dots_per_mm}[command.letter(0, "DMI", "D")]
        base, wanted = (_DOTS_PER_MM.get(command.number(index, 0)) for index in (1, 2))
        self._unit = unit * (wanted / base if base and wanted else 1)

    def _quantity(self, command: ZplCommand) -> None:
        self._label.quantity = command.number(0, 1, 1, 99_999_999)
        if command.number(2, 0) > 1:
            self._lost(
                msg("The source repeats each serial number; here a counter steps with every copy."),
                command.line,
                CONTENT_LOST if any(map(_has_counter, self._label.elements)) else "",
            )

    def _bar_defaults(self, command: ZplCommand) -> None:
        bars = self._bars
        module = command.dots(0) or bars.module
        ratio = min(max(command.real(1) or bars.ratio, 2), 3)
        self._bars = bars._replace(module=min(module, 10), ratio=ratio, height=command.dots(2) or bars.height)

    def _orientation(self, command: ZplCommand) -> None:
        if (angle := ANGLES.get(command.word(0)[:1])) is not None:
            # It overrules a font command earlier in the same field.
            self._bars, self._field.angle = self._bars._replace(angle=angle), None
        if command.real(1) is not None:
            self._is_right_justified = command.number(1, 0) == 1

    def _encoding(self, command: ZplCommand) -> None:
        """Pairs after the set say which character each byte prints as. They count only in the first 14 sets."""
        self._character_set = command.number(0, 0)
        numbers = [int(each) % 256 for each in re.findall(rb"\d{1,3}", command.data[:2048])[1:]]
        self._remapped = dict(zip(numbers[1::2], numbers[::2], strict=False)) if self._character_set <= 13 else {}

    # Fonts

    def _font_file(self, command: ZplCommand) -> None:
        self._font_files[command.word(0)[:1]] = command.word(1)

    def _default_font(self, command: ZplCommand) -> None:
        name, (height, width) = command.word(0)[:1] or self._font[0], (command.dots(1), command.dots(2))
        self._font = (name, height, width) if height or width else (name, *self._font[1:])

    def _sized_font(self, name: str, height: int, width: int, line: int) -> ZplFont:
        if name in self._font_files or name not in RESIDENT:
            reason = msg(
                "The font {name} is in the source's printer; a condensed typeface stands in.",
                name=self._font_files.get(name, name),
            )
            self._changed(reason, line)
            name = "0"
        return font_at(name, *((height, width) if height or width else self._font[1:]), self._dots_per_mm)

    def _field_font(self, command: ZplCommand) -> None:
        name, rest = command.word(0)[:1] or self._font[0], command._replace(data=command.data[1:])
        if name == "@" and rest.word(3):
            self._font_files[name] = rest.word(3)
        self._field.angle = ANGLES.get(rest.word(0)[:1])
        self._field.font = self._sized_font(name, rest.dots(1), rest.dots(2), command.line)

    def _symbol_font(self, command: ZplCommand) -> None:
        self._field_font(command._replace(data=b"0" + command.data))
        self._field.is_symbol_font = True

    # Fields

    def _origin(self, command: ZplCommand) -> None:
        if self._field.graphic or self._field.data is not None:
            self._end_field()
        current, (left, top) = self._field, (self._home[0] + self._shift[0], self._home[1] + self._shift[1])
        current.line, current.is_typeset = command.line, command.name == "^FT"
        # Without a place, ^FT goes on where the last text ended. A minus sign is passed over.
        x, y = (
            self._text_end[index]
            if current.is_typeset and not command.word(index)
            else start + abs(command.dots(index, low=-FARTHEST))
            for index, start in enumerate((left, top))
        )
        current.origin = x, y
        current.is_right_justified = None if command.real(2) is None else command.number(2, 0) == 1

    def _data(self, command: ZplCommand) -> None:
        if len(command.data) > LONGEST_TEXT:
            raise too_long()
        self._field.line, self._label.has_data = command.line, True
        self._field.take(command)

    def _block(self, command: ZplCommand) -> None:
        if command.name == "^TB":
            self._field.angle = ANGLES.get(command.word(0)[:1], self._field.angle)
            lines = command.dots(2) // self._current_font().height
            self._field.block = Block(command.dots(1, 1), max(1, lines), overprints=False)
        else:
            spacing, justification = command.dots(2, low=-9999), command.letter(3, "LCRJ", "L")
            lines = command.number(1, 1, 1, 9999)
            self._field.block = Block(command.dots(0), lines, spacing, justification, command.dots(4))

    def _direction(self, command: ZplCommand) -> None:
        self._field.letter_gap = command.dots(1)
        if command.letter(0, "HVR", "H") != "H":
            self._lost(msg("Text that runs down or backwards now runs from left to right."), command.line)

    def _variable(self, command: ZplCommand) -> None:
        number, prompt = command.number(0, 0), _PROMPT.search(command.data)
        words = re.findall(r"\w+", decoded(prompt[1], self._character_set)) if prompt else []
        self._field.number, self._field.line, self._has_variables = number, command.line, True
        self._field.variable = (" ".join(words)[:50].strip() or f"field{number}") if self._label.keeps_variables else ""

    def _serial(self, command: ZplCommand) -> None:
        self._data(command._replace(data=command.split(1)[0] or b"1"))
        self._field.serial = Serial(command.number(1, 1, -(10**9), 10**9), command.flag(2))

    def _serial_mask(self, command: ZplCommand) -> None:
        if not (mask := re.fullmatch("%*D+(%*)", command.word(0))):
            raise DesignerError(msg("Only decimal numbers can be counted."))
        # The step is written under the mask, from the right.
        skipped, step = len(mask[1]), command.word(1)
        digits = re.sub("[^0-9]", "", step[: max(0, len(step) - skipped)])[-9:]
        self._field.serial = Serial(int(digits or 1), True, skipped)

    def _current_font(self) -> ZplFont:
        font = self._field.font or self._sized_font(*self._font, self._field.line)
        return font._replace(gap=self._field.letter_gap)

    def _drawn(self, current: ZplField) -> Drawn | None:
        if current.number in self._label.values:
            given = self._label.values[current.number]
            current.data, current.is_cleared = given.data, given.is_cleared
        if current.graphic or current.is_for_tag or not (current.data or current.variable):
            return current.graphic
        data = current.data or b""
        if current.barcode:
            try:
                return barcode_field(current, current.barcode, self._bars)
            except DesignerError as error:
                about = {"data": data.decode("utf-8", "replace"), "cause": error.reason}
                self._lost(msg("The barcode “{data}” was left out: {cause}", **about), current.line, BARCODE_LOST)
                return None
        text = decoded(bytes(self._remapped.get(byte, byte) for byte in data), self._character_set)
        if may_be_national(data, self._character_set):
            reason = msg(
                "“{text}” is in a national character set, where a sign such as # or [ may stand for another.", text=text
            )
            self._lost(reason, current.line)
        if is_unreadable(data, self._character_set):
            reason = msg("“{text}” is in an encoding that only the source's printer knows.", text=text)
            self._lost(reason, current.line, CONTENT_LOST)
        text = text.translate(_SYMBOL_FONT) if current.is_symbol_font else text
        return text_field(
            current, text, self._current_font(), self._bars.angle if current.angle is None else current.angle
        )

    def _end_field(self, _: ZplCommand | None = None) -> None:
        current = self._field
        drawn, self._field = self._drawn(current), ZplField()
        for reason in current.losses:
            self._lost(reason, current.line)
        if drawn is None:
            return
        if current.is_right_justified is None:
            current.is_right_justified = self._is_right_justified
        transform = current.transform(drawn, current.origin or self._home)
        elements = list(map(transform.element, drawn.elements))
        if current.is_reversed or self._is_reversed:
            elements = [replace(each, colour="inverse") for each in elements]
        self._label.elements += elements
        self._label.lasting += [] if current.is_cleared else elements
        if not current.graphic and not current.barcode:
            self._text_end = transform.point(drawn.width, drawn.baseline)
        if len(self._label.background) + len(self._label.elements) > MOST_ELEMENTS:
            raise DesignerError(
                msg("A page has more than the limit of {limit} objects.", limit=MOST_ELEMENTS), "too-large"
            )

    def _graphic(self, command: ZplCommand) -> None:
        drawn = self._graphics.carry_out(command)
        if self._graphics.take_damage():
            self._lost(msg("A picture has less data than it declares, so a part of it is missing."), command.line)
        if drawn is None:
            return
        self._doubt_counters(drawn.elements)
        if command.name == "^IL":
            # It always lies at the label's corner, and is no part of the field that is open.
            waiting, self._field = self._field, ZplField(origin=(0, 0), is_right_justified=False, graphic=drawn)
            self._end_field()
            self._field = waiting
            return
        if self._field.graphic:
            origin = self._field.origin
            self._end_field()
            self._field.origin = origin
        self._field.graphic = drawn


def _has_counter(element: Element) -> bool:
    parts = element.text if isinstance(element, PageText) else element.data if isinstance(element, PageSymbol) else ()
    return isinstance(parts, tuple) and any(isinstance(part, PageVariable) and part.step for part in parts)


def _check_commands(count: int) -> None:
    if count > MOST_COMMANDS:
        raise DesignerError(
            msg("The file has more than the limit of {limit} commands.", limit=MOST_COMMANDS), "too-large"
        )


def _sections(data: bytes) -> list[list[ZplCommand]]:
    """The commands up to each ^XZ. A second ^XA inside a label starts nothing new."""
    sections: list[list[ZplCommand]] = [[]]
    for count, command in enumerate(interruptible(commands_in(data)), 1):
        _check_commands(count)
        sections[-1].append(command)
        if command.name == "^XZ":
            sections.append([])
    return sections


def read_zpl(data: bytes, reading: ReadOptions) -> list[SourcePage]:
    dpi, sections = reading.dpi or _USUAL_DPI, _sections(data)
    recalls = Counter(each.object_name for section in sections for each in section if each.name == "^XF")
    interpreter = _Interpreter(_DOTS_PER_MM.get(round(dpi), dpi / 25.4), recalls)
    for section in sections:
        interpreter.run(section)
    pages = interpreter.finish()
    if any(each.name == "^XA" for each in sections[-1]):
        reason = msg("The last label has no ^XZ, so the file may have been cut short.")
        pages[-1].remarks.append(ImportRemark(reason, (sections[-1][-1].line,), True, CUT_SHORT))
    if reading.page is not None and not 1 <= reading.page <= len(pages):
        raise DesignerError(
            msg("There is no page {page}; the file has {count}.", page=reading.page, count=len(pages)), "bad-parameter"
        )
    pages = pages if reading.page is None else [pages[reading.page - 1]]
    for page in interruptible(pages):
        lift_drawn_codes(page)
    return pages
