"""What a runtime needs to know of characters: their bytes, their widths, and where a line may end between them.

Each language has its own version of Unicode and its own idea of GBK, so an export carries ours, as tables of runs.
"""

import codecs
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, takewhile

from uniseg.linebreak import line_break  # type: ignore[import-untyped, unused-ignore]

from designer.base.progress import interruptible
from designer.cpcl.groups.text import wrapping
from designer.cpcl.model.state import State
from designer.jobs.export.program import AppConstant, New
from designer.printers import charsets, fonts

_ALL_OF_UNICODE = ("utf-8", "gb18030")
# GB18030's four-byte codes stand in a table as this plus their place among such codes, as in the runtimes.
_FOUR_BYTES = 0x1000000
_FIRST_ASTRAL_LETTER = "\U00010000"
# The bits of a letter's entry, as in the runtimes. Its class for line breaks stands above them.
_WIDE, _WIDE_SIGN, _NO_WIDTH, _MARK, _WORD, _DIGIT, _CLOSING, _SPACED, _CLASS = (1 << bit for bit in range(9))
_PLAIN_FONT = fonts.Font("mono", 1, 1, 2)
_DOUBLE_BYTE_FONT = _PLAIN_FONT._replace(wide_signs=True)
# Above this, no stand-in face has widths of its own.
_LAST_LISTED_LETTER = 0x21FF
# From here on no letter is named anywhere, and Unicode's own properties say all about it.
_FIRST_UNNAMED_LETTER = "\u3400"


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


def _number(code: bytes) -> int:
    if len(code) < 4:
        return int.from_bytes(code)
    return _FOUR_BYTES + (((code[0] - 0x81) * 10 + code[1] - 0x30) * 126 + code[2] - 0x81) * 10 + code[3] - 0x30


@lru_cache(maxsize=8)
def _codes(codec: str, country: str) -> dict[str, int]:
    """The code of each letter beyond ASCII, up to U+FFFF. The runtimes work out UTF-8 themselves."""
    national = charsets.as_printed(charsets.REPLACED, country)
    codes = {letter: charsets.as_sent(letter, country).encode() for letter in national if not letter.isascii()}
    if codec != "utf-8":
        encoded = ((letter, letter.encode(codec, "ignore")) for letter in _letters(range(0x80, 0x10000)))
        longest = 4 if codec == "gb18030" else 3
        codes = {letter: code for letter, code in encoded if 0 < len(code) <= longest} | codes
    return {letter: _number(code) for letter, code in sorted(codes.items())}


def _code_runs(codec: str, country: str) -> Iterator[tuple[int, int]]:
    """Within a run the codes count up with the letters. 0 is for letters that have none."""
    following, expected = 0, 0
    for letter, number in _codes(codec, country).items():
        point = ord(letter)
        if point != following:
            yield following, 0
        if (point, number) != (following, expected):
            yield point, number
        following, expected = point + 1, number + 1
    # GB18030 ends at U+FFFF like the table, and has all the letters after it in one run.
    yield following, _number(_FIRST_ASTRAL_LETTER.encode(codec)) if codec == "gb18030" else 0


@lru_cache(maxsize=8)
def _code_page(codec: str, country: str, composes: bool) -> AppConstant:
    table = AppConstant("CODES", _table(_code_runs(codec, country)))
    return AppConstant("ENCODING", New("Encoding", (codec, table, codec == "utf-8", composes)))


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
    if codec in _ALL_OF_UNICODE:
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


def _likeness(letter: str) -> object:
    """The same for letters with the same entry. Working out each of 270,000 would take seconds."""
    if letter < _FIRST_UNNAMED_LETTER:
        return letter
    return unicodedata.category(letter), unicodedata.east_asian_width(letter), letter.isalnum(), line_break(letter)


@lru_cache(maxsize=8)
def _letter_table(codec: str, country: str) -> AppConstant:
    # For each class of line breaks: its number, and its first letter.
    classes: dict[object, tuple[int, str]] = {}
    known: dict[object, int] = {}

    def entry(letter: str) -> int:
        if (likeness := _likeness(letter)) not in known:
            number, first = classes.setdefault(wrapping.break_class(letter), (len(classes), letter))
            is_latin = ord(letter) < 0x2100
            is_closing = wrapping.is_closing(letter) if is_latin else not wrapping.may_break("中", False, first)
            known[likeness] = _properties(letter) + _CLOSING * is_closing + _CLASS * number
        return known[likeness]

    table = _table(_changes((letter, entry(letter)) for letter in interruptible(_repertoire(codec, country))))
    firsts = [first for _, first in classes.values()]
    breaks = "".join(
        str(wrapping.may_break(before, False, after) + 2 * wrapping.may_break(before, True, after))
        for before in firsts
        for after in firsts
    )
    return AppConstant("LETTERS", New("Letters", (table, len(firsts), breaks)))


def letter_table(state: State) -> AppConstant:
    return _letter_table(_text_codec(state), state.country)


@lru_cache(maxsize=64)
def _widths(font: fonts.Font, codec: str, country: str) -> AppConstant:
    last = max([_LAST_LISTED_LETTER, *(ord(letter) for letter, _ in font.measured)])
    letters = takewhile(lambda letter: ord(letter) <= last, _repertoire(codec, country))
    # The runtime knows the wide letters, and those without a width, from their own table.
    narrow = (each for each in letters if fonts.advance(font, each) and not fonts.is_wide(font, each))
    widths = [(letter, fonts.advance(font, charsets.as_printed(letter, country))) for letter in narrow]
    # A letter that no face lists, and no font makes wide, has the width of all the rest.
    widths.append((chr(last + 1), fonts.advance(font, "\u0915")))
    return AppConstant("WIDTHS", _table(_changes(widths)))


def width_table(font: fonts.Font, state: State) -> AppConstant:
    """The advances of a font's narrow letters, before magnification."""
    return _widths(font._replace(across=1, down=1), _text_codec(state), state.country)
