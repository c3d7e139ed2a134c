"""Tell running text, such as the instructions beside a label, from a label's own lines by its ink or its words."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from PIL import Image

# In millimetres. Lower lines are a label's small print, and higher ones are no text, or a label's large letters.
_LOWEST_LINE, _HIGHEST_LINE = 2.3, 6.5
# In heights of the line, which is some 25 letters. An address has few such lines.
_LONG_LINE = 12
_LEAST_LINES = 3
_LEAST_WORDS = 6
_TITLE = re.compile(r"(?im)^\W*(instructions\W*$|(cut|fold) (here|along|on)\b)")
_SLIP_TITLE = re.compile(
    r"(?im)^\W*(\S+ ){,2}(receipt|invoice|(packing|d[ei]spatch|delivery|return|authori[sz]ation) (slip|note|list)"
    r"|order summary|lieferschein|rechnung|facture|bon de livraison|factura|albarán|pakbon|发货单|装箱单|거래명세서)"
    r"( (no\.? ?|#)?[\d-]+)?\W*$"
)


class _TextRow(NamedTuple):
    """The measures of one line of ink."""

    height: int
    # Of its longest stretch that has no blank wider than a space.
    length: int
    # Whether most of its ink is in a band in the middle, unlike that of capitals, digits or Chinese.
    has_small_letters: bool


def _lines(ink: Image.Image) -> Iterator[_TextRow]:
    for rows in re.finditer(b"\1+", bytes(ink.getprojection()[1])):
        line = ink.crop((0, rows.start(), ink.width, rows.end()))
        stretches = re.findall(b"\1(?:\0{0,%d}\1)*" % line.height, bytes(line.getprojection()[0]))
        shares = line.resize((1, line.height), Image.Resampling.BOX).tobytes()
        band = sum(share > max(shares) / 3 for share in shares)
        yield _TextRow(line.height, max(map(len, stretches)), band < 0.8 * line.height)


def is_prose(ink: Image.Image, per_mm: float, in_any_script: bool = False) -> bool:
    """Whether a mask is a paragraph of long lines, level or on its side.

    An address in capitals or in Chinese can look the same, so only small letters count, unless `in_any_script`.
    """
    for lines in map(list, map(_lines, (ink, ink.transpose(Image.Transpose.TRANSPOSE)))):
        long = [
            each
            for each in lines
            if each.height >= _LOWEST_LINE * per_mm
            and each.length >= _LONG_LINE * each.height
            and (in_any_script or each.has_small_letters)
        ]
        is_all_text = all(each.height <= _HIGHEST_LINE * per_mm for each in lines)
        if is_all_text and len(long) >= max(_LEAST_LINES, len(lines) / 3):
            return True
    return False


def has_slip_title(text: str) -> bool:
    """Whether one of its lines is the title of a packing slip, an invoice or a receipt."""
    return bool(_SLIP_TITLE.search(text))


def reads_as_instructions(text: str) -> bool:
    """Whether its title says so, or most of its words start with a small letter, unlike those of an address."""
    words = text.split()
    small = sum(word[0].islower() for word in words)
    return (len(words) >= _LEAST_WORDS and 2 * small > len(words)) or "。" in text or bool(_TITLE.search(text))
