"""Letter text in one of the printer's own fonts."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise

from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.commands.table import BY_SPELLING, supports
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Drawing, Member
from designer.cpcl.groups.text.filling import Span, Wording
from designer.cpcl.groups.text.layout import Alignment, TextLine
from designer.cpcl.model.state import Justify, State
from designer.cpcl.types.lettering import font_in
from designer.printers import charsets, fonts
from designer.printers.fonts import Font
from designer.printers.fonts.choices import PrinterFont

# The part of a line that is left free where the letters' widths are only estimated.
ESTIMATE_MARGIN = 0.05
# A printer obeys these wherever they stand on a line.
_ACTIVE = re.compile(r"!(?=\s*(?:<|U1))", re.IGNORECASE)
_BLOCK_END = re.compile("|".join(MULTILINE.terminators), re.IGNORECASE)
# As shares of a cell's height. No manual gives them; they are those of the stand-in glyphs.
_BASELINE, _CAP_HEIGHT = 0.8, 0.62
_STAMP_SAMPLE = "00-00-0000"


class _Advances(dict[str, int]):
    """Each character's advance in one font, with the spacing that follows it."""

    def __init__(self, font: Font, spacing: int) -> None:
        super().__init__()
        self._font, self._spacing = font, spacing

    def __missing__(self, letter: str) -> int:
        step = fonts.advance(self._font, letter) * self._font.across
        self[letter] = step and step + self._spacing
        return self[letter]


_advances = lru_cache(maxsize=128)(_Advances)


class PrinterPen:
    """A text in a printer font, written as one MULTILINE block or as a TEXT for each line."""

    def __init__(
        self, wording: Wording, state: State, choice: PrinterFont, bold: int, spacing: int, underline: bool
    ) -> None:
        self.wording, self.choice = wording, choice
        self._state, self._bold, self._spacing, self._underline = state, bold, spacing, underline
        self._font = font_in(state, choice, wording.text)
        self.line_height, self.blank = self._font.line_height, (0, 0)
        self.baseline, self.cap_height = (round(share * self.line_height) for share in (_BASELINE, _CAP_HEIGHT))

    def advances(self) -> list[int]:
        text, country = self.wording.text, self._state.country
        letters = text if country == "USA" else (charsets.as_printed(letter, country) for letter in text)
        advances = list(map(_advances(self._font, self._spacing).__getitem__, letters))
        for start, stop in self.wording.stamps:
            advances[start:stop] = [0] * (stop - start - 1) + [self._measure(self._sample(start, stop)) + self._spacing]
        return advances

    def _sample(self, start: int, stop: int) -> str:
        return "00:00:00" if self.wording.text[start:stop].endswith("TIME") else _STAMP_SAMPLE

    @property
    def is_estimated(self) -> bool:
        if self._font.width or self._font.guessed:
            return self._font.guessed
        measured = {letter for letter, _ in self._font.measured}
        return not measured or not measured.issuperset(self.wording.text.replace("\n", ""))

    def usable(self, width: int) -> float:
        return width * (1 - ESTIMATE_MARGIN * self.is_estimated) + self._spacing

    def _measure(self, text: str) -> int:
        printed = charsets.as_printed(text, self._state.country)
        return max(0, sum(map(_advances(self._font, self._spacing).__getitem__, printed)) - self._spacing)

    def width(self, span: Span) -> int:
        text = self.wording.text[span[0] : span[1]]
        for start, stop in reversed(self.wording.stamps):
            if span[0] <= start and stop <= span[1]:
                text = text[: start - span[0]] + self._sample(start, stop) + text[stop - span[0] :]
        return self._measure(text)

    def height(self, span: Span) -> int:
        return self.line_height

    def edges(self, span: Span) -> list[tuple[float, float]]:
        return list(pairwise([0, *accumulate(self.advances()[span[0] : span[1]])]))

    def draw(self, lines: Sequence[TextLine], alignment: Alignment, placement: Placement) -> Drawing:
        lines = [line for line in lines if line.span[0] < line.span[1]]
        if self._can_be_block(lines, alignment, placement):
            data = "\n".join(self.wording.text[start:stop] for (start, stop), _ in lines)
            first, second = lines[0].box, lines[1].box
            return Drawing((self._text(placement, first.x, first.y, data, line_height=second.y - first.y),))
        return Drawing(tuple(member for line in lines for member in self._line(line, alignment, placement)))

    def _can_be_block(self, lines: Sequence[TextLine], alignment: Alignment, placement: Placement) -> bool:
        """A block's lines stand alone in the job, so values never go in one, nor what could pass for a command."""
        if len(lines) < 2 or self.wording.has_values or alignment.align != "left" or placement.angle:
            return False
        pitches = {below.box.y - above.box.y for above, below in pairwise(lines)}
        is_even = len(pitches) == 1 and min(pitches) >= self.line_height
        texts = (self.wording.text[start:stop] for (start, stop), _ in lines)
        return is_even and supports(self._state.profile, MULTILINE) and all(map(is_only_text, texts))

    def _line(self, line: TextLine, alignment: Alignment, placement: Placement) -> Iterator[Member]:
        runs = self._runs(line.span)
        if runs == [line.span] and (justify := self._justify(line, alignment, placement)):
            data = self.wording.text[line.span[0] : line.span[1]]
            yield self._text(placement, alignment.room.x, line.box.y, data, justify=justify)
            return
        for start, stop in runs:
            before = self.width((line.span[0], start)) + self._spacing if start > line.span[0] else 0
            yield self._text(placement, line.box.x + before, line.box.y, self.wording.text[start:stop])

    def _runs(self, span: Span) -> list[Span]:
        """Cut a line after each ! that the printer would obey, which leaves only letters."""
        text, stamps = self.wording.text, {start for start, _ in self.wording.stamps}
        cuts = [match.end() for match in _ACTIVE.finditer(text, *span) if match.start() not in stamps]
        runs = ((stop - len(text[start:stop].lstrip(" ")), stop) for start, stop in pairwise([span[0], *cuts, span[1]]))
        return [(start, stop) for start, stop in runs if start < stop]

    def _justify(self, line: TextLine, alignment: Alignment, placement: Placement) -> Justify | None:
        """The printer aligns a line whose width only it will know: one estimated, or still to be filled."""
        if alignment.align == "left" or placement.angle or line.box.width > alignment.room.width:
            return None
        end = placement.frame.x + alignment.room.right
        is_unsure = self.is_estimated or self.wording.unfilled or self.wording.stamps
        is_obeyed = "text" in self._state.profile.justified_kinds
        return Justify(alignment.align.upper(), end) if is_unsure and is_obeyed and end > 0 else None

    def _text(self, placement: Placement, across: int, down: int, data: str, **more: object) -> Member:
        x, y = placement.point(across, down)
        font = self.choice.font or self._state.profile.default_font
        values = {"font": font, "size": self.choice.size, "x": x, "y": y, "data": data, **more}
        style = {"angle": placement.angle, "bold": self._bold, "spacing": self._spacing, "underline": self._underline}
        values |= {name: value for name, value in style.items() if value}
        if self.choice.magnify != (0, 0):
            values["magnify"] = self.choice.magnify
        return Member("TEXT", values)


def is_only_text(line: str) -> bool:
    """Whether a line of a block can't be taken for a command, a comment, a header or the block's end."""
    if line[0] in " !;" or line[0].isspace() or _ACTIVE.search(line) or _BLOCK_END.search(line):
        return False
    return line.split()[0].upper().encode("utf-8", "replace") not in BY_SPELLING
