"""The place that a text has on the new page, and the printer font and code page that suit it."""

from collections.abc import Sequence

from designer.base.messages import Length, Message, msg
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.groups.from_items import reading_side
from designer.cpcl.model.figures import Lettering, turn
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import State
from designer.cpcl.types.items import type_of
from designer.cpcl.types.lettering import font_in, unencodable
from designer.jobs.convert.scaling import Scale
from designer.jobs.convert.substitutes import TextPart, pieces_of
from designer.jobs.convert.workbench import SHARES, Workbench, has_variables, varies
from designer.printers import fonts
from designer.printers.fonts import Font
from designer.printers.fonts.choices import (
    PrinterFont,
    has_letters,
    has_wide_letters,
    letter_width,
    narrowest_font,
    nearest_fonts,
)
from designer.printers.profiles import Profile

_BOLDEST = 5
# In millimetres.
_SMALLEST_LEGIBLE = 1.5
# Cells are blank at the top and bottom, so a line may be this much taller than its room.
_TALLER = 1.12
# For text that is still to be filled in, letters may be this much wider than wanted.
_WIDER = 1.08
# A smaller change in the letters' width is not worth a remark.
_NOTICED = 0.1
# The single-byte code pages that the vendors' manuals name for COUNTRY.
_CODE_PAGES = ("LATIN9", "CP850", "CP874")


def is_illegible(item: Item) -> bool:
    """Whether the item's printer lacks some of its letters."""
    if (item.printed or "").isascii():
        return False
    resident = (piece for piece in pieces_of(item) if piece.named)
    lacking = (not has_letters(each.lettering.font, each.font_name, each.lettering.text) for each in resident)
    return any(lacking) or unencodable(item.state, item.printed or "") is not None


def code_page_for(text: str, font: str, state: State) -> dict[str, str] | None:
    """The changes of state under which the printer has these letters: often none, and None if it never has."""
    profile = state.profile
    keeps_file = profile.named_fonts and fonts.is_font_file(font)
    if has_wide_letters(text) and not keeps_file and not any("wide" in each for each in profile.fonts.values()):
        return None
    choices = [{}, *({"country": name} for name in ("USA", *_CODE_PAGES) if profile.takes_country(name))]
    if keeps_file and supports(profile, COMMANDS["ENCODING"]):
        choices.append({"encoding": "UTF-8"})
    return next((choice for choice in choices if not unencodable(state.having(**choice), text)), None)


def lacks_letters(printer: Profile) -> Message:
    return msg("The {printer} lacks some letters, so their text is sent as a picture.", printer=printer.name)


def loses_weight(old: Font, new: Font) -> bool:
    """Whether SETBOLD has to stand in for a heavy face."""
    return old.is_heavy and not new.is_heavy


def remark_on_font(old: Font, new: PrinterFont, line: int, bench: Workbench) -> None:
    """Heights are given in the new printer's dots, so that they can be compared."""
    font, per_mm = new.resolve(bench.target), bench.target.dots_per_mm
    was = round(old.line_height * per_mm / bench.source.dots_per_mm)
    wide, name = letter_width(old) * per_mm / bench.source.dots_per_mm, new.font or bench.target.default_font
    if font.line_height < min(was, _SMALLEST_LEGIBLE * per_mm):
        bench.remarks.lost(msg("Some text is now only {height} high.", height=Length(font.line_height)), line)
    elif was != font.line_height:
        about = {"old": Length(was), "new": Length(font.line_height), "font": name}
        bench.remarks.detail(msg("Text {old} high is now {new} high, in font {font}.", **about), line)
    elif abs(letter_width(font) / wide - 1) > _NOTICED:
        about = {"old": Length(round(wide)), "new": Length(round(letter_width(font))), "font": name}
        bench.remarks.detail(msg("Letters {old} wide are now {new} wide, in font {font}.", **about), line)


def _length(lettering: Lettering) -> int:
    return max(1, fonts.text_width(lettering.font, lettering.text, lettering.spacing))


class TextFit:
    """One text of the original, measured for the new page."""

    def __init__(self, item: Item, bench: Workbench, scale: Scale) -> None:
        self.item, self.bench, self.scale, self.angle = item, bench, scale, item.figure.angle
        self.spot = scale.spot(item.bounds, 0 if self.angle % 90 else self.angle, {item.uid})
        self.pieces, self.side = pieces_of(item), reading_side(item)
        self.is_joined = type_of(item).data_input == "runs"
        self.code_page = code_page_for(item.printed or "", item.values.get("font", ""), bench.state_for(item.state))
        self._bold = min(scale.weight(item.state.bold), _BOLDEST)
        self._spacing = int(item.state.spacing * scale.factors(self.angle)[0])
        self.style: dict[str, object] = {"bold": self._bold, "spacing": self._spacing, **(self.code_page or {})}
        self._is_unfilled = item.arguments is not None and "data" in item.arguments.unfilled
        looks_centred = self.side == "left" and not varies(item) and len(self.pieces) == 1 and self.spot.is_midway
        self._share = 0.5 if looks_centred else SHARES[self.side]

    def placed(self, text: Item) -> Item:
        """A new text in the old one's place, justified as that was."""
        upright, spot = turn(text.bounds, -self.spot.angle), self.spot
        frame = (
            spot.start(upright) if self._is_unfilled and self.side == "left" else spot.frame(*upright[2:], self._share)
        )
        anchor = self.scale.anchor(self.item) if text.figure.angle == self.angle else None
        placed = self.bench.placed(text, frame.x, frame.y, anchor)
        if has_variables(self.item) and reading_side(placed) != self.side:
            reason = msg("The printer can't justify this item, so longer values won't stay aligned.")
            self.bench.remarks.lost(reason, self.item.line)
        return placed

    def _room(self) -> tuple[float, float]:
        """How many times its present length and height the text may take."""
        before, after = self.spot.gaps
        gained = {0.0: after + min(before, 2), 0.5: 2 * min(before, after), 1.0: before}[self._share]
        _, _, length, height = turn(self.item.bounds, -self.spot.angle)
        return (self.spot.along.length + gained) / max(1, length), _TALLER * self.spot.room_down.length / max(1, height)

    @property
    def is_too_small(self) -> bool:
        """Whether even the printer's narrowest font would run into a neighbour."""
        if self._is_unfilled or self.is_joined or not self.pieces or self.scale.evenly >= 1:
            return False
        longest = max((piece.lettering for piece in self.pieces), key=_length)
        needed = fonts.text_width(narrowest_font(self.bench.target), longest.text.rstrip())
        return needed > _WIDER * self._room()[0] * _length(longest)

    def _excess(self, font: Font, longest: Lettering, room: tuple[float, float]) -> float:
        """By how much a font is too large, in all; 0 if it fits."""
        ratios = [font.line_height / longest.font.line_height / room[1]]
        if not self._is_unfilled:
            ratios.append(fonts.text_width(font, longest.text, self._spacing) / _length(longest) / room[0])
        if has_variables(self.item):
            ratios.append(letter_width(font) / letter_width(longest.font) / self.scale.evenly / _WIDER)
        return sum(max(0, ratio - 1) for ratio in ratios)

    def font_for(self, pieces: Sequence[TextPart], may_magnify: bool = True) -> PrinterFont:
        """The nearest font in which the longest of these lines fits or, if none does, the one that comes closest."""
        target, room, magnify = self.bench.target, self._room(), self.item.state.magnify
        text = "".join(piece.lettering.text for piece in pieces)
        longest = max((piece.lettering for piece in pieces), key=_length)
        best, least = PrinterFont(target.default_font), float("inf")
        state = self.bench.state_for(self.item.state).having(**self.code_page or {})
        own, factor = PrinterFont(*pieces[0].named or ("", 0), magnify), self.scale.evenly
        for choice in nearest_fonts(target, pieces[0].lettering.font, factor, factor, own, text):
            font = font_in(state, choice, text)
            is_usable = has_letters(font, choice.font, text) and (may_magnify or choice.magnify == (0, 0))
            if is_usable and (excess := self._excess(font, longest, room)) < least:
                best, least = choice, excess
            if least == 0:
                break
        remark_on_font(longest.font, best, self.item.line, self.bench)
        # HPRT's templates reset with SETMAG 1 1.
        is_plain = best.magnify == (0, 0) and not best.size
        return best._replace(magnify=magnify) if is_plain and magnify == (1, 1) else best

    def lettered(self, choice: PrinterFont, was: Font) -> dict[str, object]:
        """The changes that put a text in a font."""
        bold = max(self._bold, int(loses_weight(was, choice.resolve(self.bench.target))))
        return {**self.style, **choice._asdict(), "bold": bold}
