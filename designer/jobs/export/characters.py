"""What a runtime needs to know of characters: their bytes, their widths, and where a line may end between them.

Each language has its own version of Unicode and its own idea of GBK, so an export carries ours, as tables of runs.
"""

import codecs
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from designer.cpcl.groups.text import wrapping
from designer.cpcl.model.state import State
from designer.jobs.export.program import AppConstant, New
from designer.printers import charsets, fonts

# These have all of Unicode, which is too much for a table, so the app's platform encodes the rest.
_PLATFORM_CODECS = {"utf-8": "UTF-8", "gb18030": "GB18030"}
# The bits of a letter's entry, as in the runtimes. Its class for line breaks stands above them.
_WIDE, _WIDE_SIGN, _NO_WIDTH, _MARK, _WORD, _DIGIT, _CLOSING, _SPACED, _CLASS = (1 << bit for bit in range(9))
_PLAIN_FONT = fonts.Font("mono", 1, 1, 2)
_DOUBLE_BYTE_FONT = _PLAIN_FONT._replace(wide_signs=True)
# Above this, no stand-in face has widths of its own.
_LAST_LISTED_LETTER = 0x21FF


def _table(runs: Iterable[tuple[int, int]]) -> New:
    """Pairs of hexadecimal numbers: how far each run starts after the one before, and its value."""
    numbers, last = [], 0
    for start, value in runs:
        numbers.append(f"{start - last:x} {value:x}")
        last = start
    return New("Table", (" ".join(numbers),))


def _changes(values: Iterable[tuple[str, int]]) -> Iterator[tuple[int, int]]:
    last = None
    for letter, value in values:
        if value != last:
            yield ord(letter), value
        last = value


def _letters(*spans: range) -> Iterator[str]:
    return (chr(point) for point in chain(*spans) if not 0xD800 <= point <= 0xDFFF)


@lru_cache(maxsize=8)
def _codes(codec: str, country: str) -> dict[str, bytes]:
    """The bytes of each letter beyond ASCII, apart from those that the platform encodes."""
    national = charsets.as_printed(charsets.REPLACED, country)
    codes = {letter: charsets.as_sent(letter, country).encode() for letter in national if not letter.isascii()}
    if codec != "utf-8":
        encoded = ((letter, letter.encode(codec, "ignore")) for letter in _letters(range(0x80, 0x10000)))
        longest = 2 if codec in _PLATFORM_CODECS else 3
        codes = {letter: code for letter, code in encoded if 0 < len(code) <= longest} | codes
    return dict(sorted(codes.items()))


def _code_runs(codes: dict[str, bytes]) -> Iterator[tuple[int, int]]:
    """Within a run the codes count up with the letters. 0 is for letters that have none."""
    following, expected = 0, 0
    for letter, code in codes.items():
        point, number = ord(letter), int.from_bytes(code)
        if point != following:
            yield following, 0
        if (point, number) != (following, expected):
            yield point, number
        following, expected = point + 1, number + 1
    yield following, 0


@lru_cache(maxsize=8)
def _code_page(codec: str, country: str, composes: bool) -> AppConstant:
    table = AppConstant("CODES", _table(_code_runs(_codes(codec, country))))
    name = _PLATFORM_CODECS.get(codec, codec)
    return AppConstant("ENCODING", New("Encoding", (name, table, codec in _PLATFORM_CODECS, composes)))


def _text_codec(state: State) -> str:
    return codecs.lookup(state.wire_codec).name


def text_encoding(state: State) -> AppConstant:
    return _code_page(_text_codec(state), state.country, True)


def barcode_encoding(state: State) -> AppConstant:
    codec = codecs.lookup(state.barcode_codec).name
    return _code_page("utf-8" if codec == "ascii" == state.file_codec else codec, "USA", False)


@lru_cache(maxsize=8)
def _repertoire(codec: str, country: str) -> Sequence[str]:
    """The letters that a text which can be sent may hold, in order."""
    if codec in _PLATFORM_CODECS:
        # The planes that are left out are alike throughout, so their first letters stand for them.
        return list(_letters(range(0x40001), range(0xE0000, 0xE1001), range(0xF0000, 0xF0001)))
    known = "".join(_codes(codec, country))
    # Accents may come apart from their letters, and wrapping reads straight quotation marks as curved ones.
    return sorted({*_letters(range(128)), *known, *unicodedata.normalize("NFD", known), *"“”"})


def _properties(letter: str) -> int:
    return (
        _WIDE * fonts.is_wide(_PLAIN_FONT, letter)
        + _WIDE_SIGN * fonts.is_wide(_DOUBLE_BYTE_FONT, letter)
        + _NO_WIDTH * (not fonts.advance(_PLAIN_FONT, letter))
        + _MARK * (unicodedata.category(letter)[0] == "M")
        + _WORD * (letter.isalnum() or letter == "_")
        + _DIGIT * letter.isdecimal()
        + _SPACED * bool(wrapping.SPACED_SCRIPTS.fullmatch(letter))
    )


@lru_cache(maxsize=8)
def _letter_table(codec: str, country: str) -> AppConstant:
    # For each class of line breaks: its number, and its first letter.
    classes: dict[object, tuple[int, str]] = {}
    entries = []
    for letter in _repertoire(codec, country):
        number, first = classes.setdefault(wrapping.break_class(letter), (len(classes), letter))
        is_latin = ord(letter) < 0x2100
        is_closing = wrapping.is_closing(letter) if is_latin else not wrapping.may_break("中", False, first)
        entries.append((letter, _properties(letter) + _CLOSING * is_closing + _CLASS * number))
    firsts = [first for _, first in classes.values()]
    breaks = "".join(
        str(wrapping.may_break(before, False, after) + 2 * wrapping.may_break(before, True, after))
        for before in firsts
        for after in firsts
    )
    return AppConstant("LETTERS", New("Letters", (_table(_changes(entries)), len(firsts), breaks)))


def letter_table(state: State) -> AppConstant:
    return _letter_table(_text_codec(state), state.country)


@lru_cache(maxsize=64)
def _widths(font: fonts.Font, codec: str, country: str) -> AppConstant:
    last = max([_LAST_LISTED_LETTER, *(ord(letter) for letter, _ in font.measured)])
    letters = [letter for letter in _repertoire(codec, country) if ord(letter) <= last]
    # The runtime knows the wide letters, and those without a width, from their own table.
    narrow = (each for each in letters if fonts.advance(font, each) and not fonts.is_wide(font, each))
    widths = [(letter, fonts.advance(font, charsets.as_printed(letter, country))) for letter in narrow]
    # A letter that no face lists, and no font makes wide, has the width of all the rest.
    widths.append((chr(last + 1), fonts.advance(font, "\u0915")))
    return AppConstant("WIDTHS", _table(_changes(widths)))


def width_table(font: fonts.Font, state: State) -> AppConstant:
    """The advances of a font's narrow letters, before magnification."""
    return _widths(font._replace(across=1, down=1), _text_codec(state), state.country)
