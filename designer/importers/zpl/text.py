"""A text field, on one line or wrapped in a block."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from designer.base.messages import msg
from designer.importers.model import PageText, Parts, shown
from designer.importers.zpl.fields import Block, Drawn, ZplField
from designer.importers.zpl.fonts import ZplFont

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ufeff\u2028\u2029]")
# Words with no more than a space between them. Wider gaps make columns, each of which keeps its own place.
_COLUMN = re.compile(r"[^ ]+(?: {1,2}[^ ]+)*")
_WORD = re.compile(r" *[^ ]+| +")
_ALIGNMENTS: dict[str, Literal["left", "center", "right"]] = {"C": "center", "R": "right"}
_SHARES = {"C": 0.5, "R": 1}
# Our advances are estimates, so a last line may be this much too long before it counts as overflowing.
_TOLERANCE = 1.04


def line_of_text(text: str | Parts, font: ZplFont, x: float, y: float) -> PageText:
    """`y` is the top of the letters' cell. All of a Zebra's fonts have strokes as thick as our bold ones."""
    length = max(map(font.length, shown(text).split("\n"))) - font.gap
    return PageText(
        x, y + font.baseline, text, font.em, length, family=font.family, bold=True, has_own_width=not font.gap
    )


def _columns(text: str, font: ZplFont, x: float, y: float) -> Iterator[PageText]:
    at = 0
    for column in _COLUMN.finditer(text):
        x, at = x + font.length(text[at : column.start()]), column.start()
        yield line_of_text(column[0], font, x, y)


def _wrapped(paragraph: str, font: ZplFont, block: Block, first: int) -> Iterator[str]:
    """`first` is the number of its first line in the block. A word that is too long is hyphenated."""
    line, used, number = "", 0.0, first
    for word in _WORD.findall(paragraph):
        room = (block.width - block.indent * bool(number)) * (_TOLERANCE if number == block.lines - 1 else 1)
        if line.strip() and word.strip() and used + font.length(word) > room:
            yield line
            line, used, number, word = "", 0, number + 1, word.lstrip(" ")
        if word.strip() and used + font.length(word) > room * _TOLERANCE:
            for letter in word:
                if line.strip() and used + font.length(letter + "-") > room:
                    yield line + "-"
                    line, used, number = "", 0, number + 1
                line, used = line + letter, used + font.length(letter)
        else:
            line, used = line + word, used + font.length(word)
    yield line


def _lines(field: ZplField, text: str, font: ZplFont, block: Block) -> list[str]:
    lines: list[str] = []
    for paragraph in text.split("\n"):
        lines += _wrapped(paragraph, font, block, len(lines))
    while lines and not lines[-1].strip():
        lines.pop()
    if len(lines) > block.lines:
        field.losses.append(
            msg("“{text}” has more lines than its block, as it has in the source.", text=" ".join(text.split()))
        )
    return lines if block.overprints else lines[: block.lines]


def _in_block(field: ZplField, text: str, font: ZplFont, block: Block) -> Iterator[PageText]:
    pitch, content = max(1, font.height + block.spacing), field.parts(text)
    lines = _lines(field, text, font, block)
    # A printer centres a last line as if a space followed it, unless \& ends it.
    is_off_centre = block.justification == "C" and len(lines) == 1 and not text.endswith("\n")
    shift = -font.length(" ") / 2 if is_off_centre and font.length(text + " ") <= block.width else 0
    is_plain = (
        len(lines) <= block.lines and not block.indent and all(_COLUMN.fullmatch(line) or not line for line in lines)
    )
    if not isinstance(content, str) or (lines and is_plain):
        whole = line_of_text("\n".join(lines) if isinstance(content, str) else content, font, shift, 0)
        align = _ALIGNMENTS.get(block.justification, "left")
        yield replace(whole, line_pitch=pitch, block_width=block.width, block_lines=block.lines, align=align)
        return
    for number, line in enumerate(lines):
        indent = block.indent if number else 0
        left = shift + indent + _SHARES.get(block.justification, 0) * (block.width - indent - font.length(line))
        yield from _columns(line, font, left, min(number, block.lines - 1) * pitch)


def text_field(field: ZplField, text: str, font: ZplFont, angle: int) -> Drawn:
    text, block = _CONTROL.sub("", text.upper() if font.has_only_capitals else text), field.block
    if block is None:
        text = text.replace("\n", "")
        content = field.parts(text)
        texts = _columns(text, font, 0, 0) if isinstance(content, str) else [line_of_text(content, font, 0, 0)]
        return Drawn(list(texts), font.length(shown(content)), font.height, font.baseline, angle)
    text = re.sub(r"\\(\\|&)", lambda escape: "\n" if escape[1] == "&" else "\\", text)
    above_last = (block.lines - 1) * max(1, font.height + block.spacing)
    if block.width < font.length("i"):
        if text.strip():
            field.losses.append(msg("“{text}” does not print, because its block is too narrow.", text=text))
        return Drawn([], block.width, font.height, font.baseline, angle)
    elements = list(_in_block(field, text, font, block))
    return Drawn(elements, block.width, above_last + font.height, above_last + font.baseline, angle)
