"""The sizes of lettering that a printer has: to offer, to shrink through, and to match another printer's."""

import math
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from designer.printers import fonts
from designer.printers.fonts import Font
from designer.printers.profiles import Profile

_MOST_MAGNIFIED = 16
_MOST_OFFERED = 6
_SAMPLE = "Order 1250 to Main Street, LEEDS"
# A step down must be worth the change of font.
_STEP = 0.92
# What its size counts for, where shrinking would change the face, and where that face is magnified too.
_OTHER_FACE_WORTH = _MAGNIFIED_WORTH = 0.5
_SMALLEST_LEGIBLE_CELL = 12
# A font within this much of the right size is not worth changing.
_NEAR = 0.12


class PrinterFont(NamedTuple):
    """A font as a TEXT command and SETMAG select it."""

    font: str
    size: int = 0
    magnify: tuple[int, int] = (0, 0)

    def resolve(self, profile: Profile) -> Font:
        return fonts.resolve(profile, self.font or profile.default_font, self.size, self.magnify)


@lru_cache(maxsize=4096)
def letter_width(font: Font) -> float:
    """The mean advance in everyday text."""
    return fonts.text_width(font, _SAMPLE) / len(_SAMPLE)


def _plain_fonts(profile: Profile) -> list[str]:
    """The usual font first, so that it wins among equals."""
    names = [name for name, font in profile.fonts.items() if not font.get("decorative")]
    return sorted(names, key=lambda name: name != profile.default_font)


@lru_cache(maxsize=64)
def _choices(profile: Profile, name: str, most: int = _MOST_MAGNIFIED) -> tuple[tuple[PrinterFont, Font], ...]:
    """Each look of one font, by the plainest commands that give it."""
    steps = range(1, most + 1)
    magnified = [(across, down) for across in steps for down in steps if max(across, down) <= 2 * min(across, down)]
    sizes = (0,) if fonts.is_font_file(name) else fonts.font_sizes(profile, name)
    # Where sizes only multiply a cell, some firmware ignores them; SETMAG always works.
    if "sizes" not in profile.fonts.get(fonts.font_key(name), {}):
        sizes = (0,)
    # How a size and SETMAG combine is not documented, so only an unmultiplied size is magnified.
    whole = [size for size in sizes if (font := fonts.resolve(profile, name, size)).across == font.down == 1]
    candidates = [PrinterFont(name, size) for size in sizes]
    candidates += [PrinterFont(name, size, magnify) for magnify in magnified[1:] for size in whole]
    looks: dict[Font, PrinterFont] = {}
    for candidate in candidates:
        looks.setdefault(candidate.resolve(profile), candidate)
    return tuple((choice, font) for font, choice in looks.items())


def _all_choices(profile: Profile, own: str) -> list[tuple[PrinterFont, Font]]:
    """A font file may hold letters that no resident font has, so text in one stays in it."""
    is_known = fonts.font_key(own) in profile.fonts
    names = [own] if fonts.is_font_file(own) else dict.fromkeys([own] * is_known + _plain_fonts(profile))
    return [choice for name in names for choice in _choices(profile, name)]


def offered_fonts(profile: Profile) -> list[PrinterFont]:
    """For a picker, smallest first: each look that the printer has unmagnified, then larger ones through SETMAG."""
    looks: dict[tuple[str, int, float], PrinterFont] = {}
    every = [
        each
        for name in dict.fromkeys([*_plain_fonts(profile), *profile.fonts])
        for each in _choices(profile, name, _MOST_OFFERED if name == profile.default_font else 1)
    ]
    for choice, font in sorted(every, key=lambda each: each[0].magnify):
        across, down = choice.magnify
        if not across or (across == down and not choice.size):
            looks.setdefault((font.face, font.line_height, letter_width(font)), choice)
    return [looks[look] for look in sorted(looks, key=lambda look: look[1:])]


@lru_cache(maxsize=16)
def narrowest_font(profile: Profile) -> Font:
    return min((font for _, font in _all_choices(profile, "")), key=letter_width)


def _area(font: Font) -> float:
    return font.line_height * letter_width(font)


@lru_cache(maxsize=256)
def smaller_fonts(profile: Profile, start: PrinterFont) -> tuple[PrinterFont, ...]:
    """The steps down from a font, best first. None is taller, wider or more distorted than it."""
    first = start.resolve(profile)

    def is_step(choice: PrinterFont, font: Font) -> bool:
        in_shape = font.across == font.down or choice.magnify == (0, 0)
        in_shape |= font.across * first.down == font.down * first.across
        is_coarse = font.height < _SMALLEST_LEGIBLE_CELL and font.down > 2 and font.face != first.face
        is_smaller = font.line_height <= first.line_height and letter_width(font) <= letter_width(first)
        return in_shape and not is_coarse and is_smaller and _area(font) <= _STEP * _area(first)

    def rank(choice: PrinterFont, font: Font) -> tuple[float, int]:
        is_kin = font.face == first.face or choice.font == start.font
        worth = 1 if is_kin else _OTHER_FACE_WORTH * (_MAGNIFIED_WORTH if choice.magnify != (0, 0) else 1)
        return -_area(font) * worth, font.across * font.down

    steps: dict[tuple[int, float], PrinterFont] = {}
    found = [(choice, font) for choice, font in _all_choices(profile, start.font) if is_step(choice, font)]
    for choice, font in sorted(found, key=lambda each: rank(*each)):
        steps.setdefault((font.line_height, letter_width(font)), choice)
    return tuple(steps.values())


def has_wide_letters(text: str) -> bool:
    return not text.isascii() and any(unicodedata.east_asian_width(letter) in "WF" for letter in set(text))


def has_letters(font: Font, name: str, text: str) -> bool:
    """A font without double-byte cells has no Chinese. A font file may have anything."""
    return font.wide_signs or fonts.is_font_file(name) or not has_wide_letters(text)


def magnification(scale: float) -> int:
    return min(max(round(scale), 1), _MOST_MAGNIFIED)


def _has_font(profile: Profile, own: PrinterFont) -> bool:
    if fonts.is_font_file(own.font):
        return profile.named_fonts
    return fonts.font_key(own.font) in profile.fonts


def nearest_fonts(
    profile: Profile, like: Font, across: float, down: float, own: PrinterFont | str = "", text: str = ""
) -> tuple[PrinterFont, ...]:
    """The printer's fonts, nearest first to `like` stretched by these factors. Resizing and Convert both choose here.

    `own` is the font that it was, which stays while it is about the right size. Fonts that lack `text` come last.
    """
    own = PrinterFont(own) if isinstance(own, str) else own
    # All that counts of the text is whether it has wide letters, which keeps the cache small.
    return _nearest_fonts(profile, like, across, down, own, "中" * has_wide_letters(text))


@lru_cache(maxsize=1024)
def _nearest_fonts(
    profile: Profile, like: Font, across: float, down: float, own: PrinterFont, text: str
) -> tuple[PrinterFont, ...]:
    def length(font: Font) -> float:
        return font.wide * font.across if text else letter_width(font)

    def growth(font: Font) -> tuple[float, float]:
        return length(font) / length(like) / across, fonts.for_text(font, text).line_height / like.line_height / down

    def distance(choice: PrinterFont, font: Font) -> tuple[bool, float]:
        wider, taller = map(math.log, growth(font))
        # Too large runs into its neighbours; too small only looks it.
        size = sum(2 * each if each > 0 else -each for each in (wider, taller))
        coarse = 0.04 * (font.across + font.down - 2) + 0.25 * (font.height < _SMALLEST_LEGIBLE_CELL <= like.height)
        misfit = size + 0.5 * abs(wider - taller) + coarse + 0.2 * (font.face != like.face)
        return not has_letters(font, choice.font, text), misfit

    if not _has_font(profile, own):
        own = PrinterFont("")
    found = _all_choices(profile, own.font)
    if own.font:
        # A text may be drawn out further than any font is offered.
        plain = PrinterFont(own.font, 0, (1, 1))
        wider, taller = growth(plain.resolve(profile))
        stretched = plain._replace(magnify=(magnification(1 / wider), magnification(1 / taller)))
        found += [(stretched, stretched.resolve(profile))] * (across != down)
    ranked = tuple(choice for choice, _ in sorted(found, key=lambda each: distance(*each)))
    font = own.resolve(profile)
    has_size = fonts.is_font_file(own.font) or own.size in fonts.font_sizes(profile, own.font)
    stays = own.font and has_size and has_letters(font, own.font, text)
    return (own, *ranked) if stays and all(abs(each - 1) <= _NEAR for each in growth(font)) else ranked


def nearest_font(profile: Profile, own: PrinterFont, text: str, width: float, height: float) -> PrinterFont:
    """The font in which a line of `text`, now in `own`, is nearest to that size."""
    font = fonts.for_text(own.resolve(profile), text)
    across, down = width / max(1, fonts.text_width(font, text)), height / font.line_height
    return nearest_fonts(profile, font, across, down, own, text)[0]


def scaled_font(choice: PrinterFont, factor: float, profile: Profile, target: Profile, text: str = "") -> PrinterFont:
    """The font of `target` for a text that grows by `factor`, counted in dots."""
    font, own = choice.resolve(profile), choice._replace(font=choice.font or target.default_font)
    if factor == 1 and (target is profile or (_has_font(target, own) and choice.resolve(target) == font)):
        return choice
    nearest = nearest_fonts(target, fonts.for_text(font, text), factor, factor, own, text)[0]
    return choice if nearest == own else nearest
