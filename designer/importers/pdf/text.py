"""Lift a page's text: the words that show whole, in plain black or white, and are what the file says they are.

Every other word is left in the drawing. So hidden text stays hidden, and half a word stays half a word.
"""

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from PIL import Image, ImageChops

from designer.base.messages import msg
from designer.cpcl.model.figures import Bounds
from designer.importers import masks
from designer.importers.masks import corners, padded
from designer.importers.model import CONTENT_LOST, Colour, Family, ImportRemark, PageText
from designer.importers.pdf import glyphs
from designer.importers.pdf.glyphs import GlyphShape, Look
from designer.importers.pdf.pdfium import PdfFont, PlacedLetter
from designer.importers.raster import Raster

_FAMILY_NAMES: dict[Family, str] = {
    "mono": "mono|courier|consol|ocr|typewriter|menlo|lettergothic",
    "condensed": "cond|narrow|compress|impact",
    "sans": "sans|helvet|arial|arimo|verdana|tahoma|calibri|roboto|frutiger|univers|segoe|swiss",
    "serif": "serif|times|roman|georgia|garamond|cambria|palatino|bookman",
}
_BOLD_NAME, _ITALIC_NAME = "bold|black|heavy|demi|-bd|impact", "italic|oblique|-it$"
# Tones: of a glyph's solid part, the least change that shows, and the palest ink that prints as black.
_SOLID, _CONTRAST, _PALEST = 110, 40, 170
_SOLID_MASK = [255] * _SOLID + [0] * (256 - _SOLID)
# Shares of a glyph's ink that must have its colour, and that must stand out from what is beneath.
_PAINTED, _STANDING_OUT = 0.93, 0.5
# In ems: a gap that is a space, and one that parts two texts.
_SPACE, _COLUMN_GAP = 0.17, 0.75
_SMALLEST_EM = 12
_MOST_DOUBTED = 0.3
# In ems: no glyph that is drawn is as thin as this.
_FLAT = 0.005
_MOST_NAMED = 40


class _InkedLetter(NamedTuple):
    """A letter that has ink. Without a `colour` it shows in part, or too palely."""

    placed: PlacedLetter
    shape: GlyphShape
    colour: Colour | None

    @property
    def font(self) -> PdfFont:
        return self.placed.letter.font

    @property
    def start(self) -> float:
        """Along its line."""
        x, y = self.placed.origin
        return {0: x, 90: -y, 180: -x}.get(self.placed.angle or 0, y)

    @property
    def end(self) -> float:
        return self.start + self.placed.advance

    @property
    def baseline(self) -> float:
        x, y = self.placed.origin
        return {0: y, 90: x, 180: -y}.get(self.placed.angle or 0, -x)


class _Drawings:
    """The page as it shows, without its text, and its text alone. Together they tell what shows of each letter."""

    def __init__(self, shown: Image.Image, without_text: Image.Image, text_alone: Image.Image) -> None:
        self._shown, self._without_text, self._text_alone = shown, without_text, text_alone

    def glyph(self, placed: PlacedLetter) -> _InkedLetter | None:
        """None if nothing of it shows."""
        box = placed.ink.overlap(masks.frame_of(self._shown))
        assert box
        shown, beneath, alone = (
            each.crop(corners(box)) for each in (self._shown, self._without_text, self._text_alone)
        )
        ink = _solid_part(alone)
        changes = ImageChops.difference(shown, beneath).histogram(ink)
        count, standing_out = sum(changes), sum(changes[_CONTRAST:])
        if not standing_out:
            return None
        colour: Colour | None = None
        if standing_out >= _STANDING_OUT * count and self._is_whole(placed, ink, box):
            tones, tones_beneath = shown.histogram(ink), beneath.histogram(ink)
            # Where the page is dark with or without the letter, as under a rule, nothing of it is missing.
            painted = sum(ImageChops.subtract(beneath, shown).histogram(ink)[_CONTRAST:]) + sum(tones_beneath[:_SOLID])
            # A dark colour prints black, so letters of any other colour can only show on it in white.
            if min(standing_out, sum(tones_beneath[: masks.DARK])) >= _PAINTED * count:
                colour = "white"
            elif painted >= _PAINTED * count and sum(tones[:_PALEST]) >= 0.7 * count:
                colour = "black"
            elif sum(tones[masks.DARK :]) >= _PAINTED * count and sum(tones_beneath[:_PALEST]) >= _PAINTED * count:
                colour = "white"
        return _InkedLetter(placed, _shape(placed, alone, box), colour)

    @staticmethod
    def _is_whole(placed: PlacedLetter, ink: Image.Image, box: Bounds) -> bool:
        """Whether its ink fills its box. If not, it was clipped."""
        found, slack = masks.ink_box(ink), 4 + 0.05 * placed.em
        return (
            found is not None and found.width >= placed.ink.width - slack and found.height >= placed.ink.height - slack
        )


def _solid_part(glyph: Image.Image) -> Image.Image:
    """As a mask. A small comma or dash may be thinner than a pixel, and so nowhere black; its darkest part counts."""
    darkest = min(glyph.tobytes())
    if darkest < _SOLID or darkest > masks.WHITE - _CONTRAST:
        return glyph.point(_SOLID_MASK)
    return masks.darker_than(glyph, darkest + (masks.WHITE - darkest) // 4)


def _shape(placed: PlacedLetter, alone: Image.Image, box: Bounds) -> GlyphShape:
    (x, y), angle = placed.origin, placed.angle or 0
    top = {0: y - box.y, 90: x - box.x, 180: box.bottom - y, 270: box.right - x}[angle]
    upright = alone.rotate(-angle, expand=True) if angle else alone
    found = _solid_part(upright).getbbox() or (0, 0, *upright.size)
    return GlyphShape.of(ImageChops.invert(upright.crop(found)), placed.em, top - found[1])


def _named_look(font: PdfFont) -> Look | None:
    name = font.name.lower()
    family = next((family for family, words in _FAMILY_NAMES.items() if re.search(words, name)), None)
    bold, italic = font.is_stroked or bool(re.search(_BOLD_NAME, name)), bool(re.search(_ITALIC_NAME, name))
    return Look(family, bold, italic) if family else None


class _FontVerdict:
    """What the glyphs of one font turn out to be."""

    def __init__(self, font: PdfFont, shown: Sequence[_InkedLetter]) -> None:
        named = _named_look(font)
        # A font that is drawn by the file's own commands has an em of any size.
        tops = [glyph.shape.top / top for glyph in shown if (top := self._usual_top(glyph))]
        self.scale = scale if tops and not 0.7 < (scale := median(tops)) < 1.3 and scale > 0 else 1
        self._looks: dict[object, Look | None] = {}
        for glyph in shown:
            key = self._key(glyph)
            # A Chinese font that the file only names is asked for the letter itself, so the glyph can't be another.
            if not font.is_embedded and unicodedata.east_asian_width(glyph.placed.letter.text[0]) in "WF":
                self._looks[key] = named or Look("sans", False)
            elif self._looks.get(key) is None:
                thumbnail, *lengths = glyph.shape
                shape = GlyphShape(thumbnail, *(length / self.scale for length in lengths))
                self._looks[key] = glyphs.look_of(shape, glyph.placed.letter.text, named or Look("sans", False))
        looks = Counter(filter(None, self._looks.values()))
        self._is_trusted = looks.total() >= (1 - _MOST_DOUBTED) * len(self._looks)
        likest = looks.most_common(1)[0][0] if looks else Look("sans", False)
        self.look = named or likest._replace(bold=likest.bold or bool(re.search(_BOLD_NAME, font.name.lower())))

    @staticmethod
    def _usual_top(glyph: _InkedLetter) -> float:
        text = glyph.placed.letter.text
        return glyphs.usual_top(text) if text.isalnum() and text.isascii() else 0

    @staticmethod
    def _key(glyph: _InkedLetter) -> object:
        """Two glyphs may claim the same letter, and their boxes tell them apart."""
        letter = glyph.placed.letter
        return letter.text, *(round(corner[axis] - letter.origin[axis], 2) for corner in letter.ink for axis in (0, 1))

    def is_genuine(self, glyph: _InkedLetter) -> bool:
        return self._is_trusted and self._looks.get(self._key(glyph)) is not None


def _lines(shown: Sequence[_InkedLetter]) -> Iterator[list[_InkedLetter]]:
    """The glyphs on each baseline, in the order in which they stand."""
    line: list[_InkedLetter] = []
    for glyph in sorted(shown, key=lambda glyph: (glyph.placed.angle, glyph.baseline)):
        if line and (glyph.placed.angle != line[0].placed.angle or glyph.baseline - line[0].baseline > 2):
            yield sorted(line, key=lambda glyph: glyph.start)
            line = []
        line.append(glyph)
    if line:
        yield sorted(line, key=lambda glyph: glyph.start)


class _Typesetter:
    """Puts glyphs together into words, and words into texts."""

    def __init__(self, shown: Sequence[_InkedLetter]) -> None:
        by_font = defaultdict[PdfFont, list[_InkedLetter]](list)
        for glyph in shown:
            if glyph.colour and not glyph.font.is_hollow and glyphs.is_writable(glyph.placed.letter.text):
                by_font[glyph.font].append(glyph)
        self._faces = {font: _FontVerdict(font, its_glyphs) for font, its_glyphs in by_font.items()}

    def _em(self, glyph: _InkedLetter) -> float:
        return glyph.placed.em * (self._faces[glyph.font].scale if glyph.font in self._faces else 1)

    def _look(self, glyph: _InkedLetter) -> Look:
        look = self._faces[glyph.font].look
        return look._replace(italic=look.italic or glyph.placed.is_slanted)

    def _style(self, glyph: _InkedLetter) -> object:
        return self._look(glyph), round(self._em(glyph)), glyph.colour

    def words(self, line: Sequence[_InkedLetter]) -> Iterator[list[_InkedLetter]]:
        gaps = [after.start - before.end for before, after in pairwise(line)]
        word = [line[0]]
        for index, (gap, glyph) in enumerate(zip(gaps, line[1:], strict=True)):
            # In text that is spaced out, only a gap that is wider than those around it is a space.
            em, usual = self._em(glyph), min(gaps[max(0, index - 2) : index + 3])
            tracking = usual if 0 < usual < _SPACE * 2 * em and len(gaps) > 3 else 0
            if gap - tracking > _SPACE * em or (glyph.placed.letter.follows_space and gap > 0.05 * em):
                yield word
                word = []
            word.append(glyph)
        yield word

    def can_type(self, word: Sequence[_InkedLetter]) -> bool:
        return (
            all(
                glyph.colour and glyph.font in self._faces and self._faces[glyph.font].is_genuine(glyph)
                for glyph in word
            )
            and self._em(word[0]) >= _SMALLEST_EM
        )

    def texts(self, words: Sequence[Sequence[_InkedLetter]]) -> Iterator[PageText]:
        """Of words that follow each other on a line."""
        run, letters = list[_InkedLetter](), ""
        for word in words:
            for glyph in word:
                if run and (
                    self._style(glyph) != self._style(run[0])
                    or glyph.start - run[-1].end > _COLUMN_GAP * self._em(glyph)
                ):
                    yield self._text(run, letters)
                    run, letters = [], ""
                letters += " " * (glyph is word[0] and bool(run)) + glyph.placed.letter.text
                run.append(glyph)
        if run:
            yield self._text(run, letters)

    def _text(self, run: Sequence[_InkedLetter], letters: str) -> PageText:
        first, (family, bold, italic) = run[0], self._look(run[0])
        (x, y), length, angle = first.placed.origin, run[-1].end - first.start, first.placed.angle or 0
        return PageText(x, y, letters, self._em(first), length, angle, family, bold, italic, first.colour or "black")


def _rub_out(
    grey: Image.Image, without_text: Image.Image, lifted: Sequence[_InkedLetter], left: Sequence[Bounds]
) -> None:
    """Show what lies beneath the lifted glyphs, and spare the boxes of those that are left."""
    mask = Image.new("L", grey.size)
    for glyph in lifted:
        mask.paste(255, corners(padded(glyph.placed.ink, 2 + round(0.04 * max(glyph.placed.ink[2:])))))
    for box in left:
        mask.paste(0, corners(box))
    for glyph in lifted:
        mask.paste(255, corners(glyph.placed.ink))
    grey.paste(without_text, mask=mask)


def _undrawn(letters: Sequence[PlacedLetter]) -> Iterator[ImportRemark]:
    """Letters that take up room but have no outline, because their font is missing or damaged."""
    by_font = defaultdict[str, str](str)
    for each in letters:
        (left, bottom), (right, top) = each.letter.ink
        is_flat = min(abs(right - left), abs(top - bottom)) < _FLAT * math.hypot(*each.letter.up)
        if is_flat and each.advance and each.letter.text.isprintable():
            by_font[each.letter.font.name] += each.letter.text
    for font, text in by_font.items():
        reason = msg(
            "The letters “{text}” were left out, because the PDF's font {font} is missing or damaged.",
            text=text[:_MOST_NAMED],
            font=font,
        )
        yield ImportRemark(reason, is_loss=True, code=CONTENT_LOST)


def lift_text(
    raster: Raster, letters: Sequence[PlacedLetter], without_text: Image.Image, text_alone: Image.Image
) -> None:
    """Call it once the barcodes are lifted, since the bars of some are the glyphs of a font."""
    bars = [Bounds(*map(round, symbol.area)) for symbol in raster.symbols]
    for box in bars:
        without_text.paste(masks.WHITE, corners(padded(box, 1)))
    drawings = _Drawings(raster.grey, without_text, text_alone)
    outside = [each for each in letters if each.em and not any(_is_within(each.ink, box) for box in bars)]
    raster.page.remarks += _undrawn(outside)
    shown = [glyph for placed in outside if (glyph := drawings.glyph(placed))]
    level = [glyph for glyph in shown if glyph.placed.angle is not None]
    typesetter, lifted, left = _Typesetter(level), list[_InkedLetter](), list[Bounds]()
    for line in _lines(level):
        typed: list[list[_InkedLetter]] = []
        for word in typesetter.words(line):
            if typesetter.can_type(word):
                typed.append(word)
                lifted += word
            else:
                left += [glyph.placed.ink for glyph in word]
                raster.page.elements += typesetter.texts(typed)
                typed = []
        raster.page.elements += typesetter.texts(typed)
    _rub_out(raster.grey, without_text, lifted, left)
    if len(lifted) < len(shown):
        reason = msg("Text that is askew, pale, partly hidden or in letters that can't be told stays a picture.")
        raster.page.remarks.append(ImportRemark(reason))


def text_within(letters: Sequence[PlacedLetter], box: Bounds) -> str:
    """What the file says is in a box, line by line, whether or not the drawing bears it out."""
    inside = [each for each in letters if _is_within(each.ink, box)]
    text = inside[0].letter.text if inside else ""
    for before, after in pairwise(inside):
        across, down = (abs(a - b) for a, b in zip(before.origin, after.origin, strict=True))
        along, aside = (down, across) if before.angle in (90, 270) else (across, down)
        is_spaced = after.letter.follows_space or along - before.advance > _SPACE * before.em
        text += ("\n" if aside > before.em / 2 else " " * is_spaced) + after.letter.text
    return text


def _is_within(ink: Bounds, box: Bounds) -> bool:
    shared = ink.overlap(box)
    return shared is not None and 2 * shared.width * shared.height > ink.width * ink.height
