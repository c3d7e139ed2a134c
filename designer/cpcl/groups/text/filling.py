"""A recipe's text with its variables filled in."""

import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from designer.base.messages import DesignerError, msg, unprintable_value
from designer.cpcl.groups import keys
from designer.cpcl.groups.text.spans import TextSpan
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.lettering import STAMP

_MAY_HOLD_MARKS = re.compile(placeholders.HINT.pattern.decode() + "|!")
_LINE_BREAK = re.compile(r"\r\n|[\r\x0b\x85\u2028\u2029]")
_CONTROL = re.compile(r"[\x00-\x08\x0c\x0e-\x1f\x7f]")

Span = tuple[int, int]


class Wording(NamedTuple):
    """The text to set, and the parts of it that a line must not end in."""

    text: str
    # Placeholders that have no value.
    unfilled: tuple[Span, ...] = ()
    # The recipe's own date and time stamps. The same letters in a value are only letters.
    stamps: tuple[Span, ...] = ()
    has_values: bool = False
    # The parts that have a style of their own.
    styles: tuple[TextSpan, ...] = ()


def may_hold_marks(text: str) -> bool:
    """A quick test, which is false only for a text with no placeholder and no stamp."""
    return bool(_MAY_HOLD_MARKS.search(text))


class _Replacement(NamedTuple):
    """A stretch of a text, and the stretch of the new text that stands for it."""

    old: Span
    new: Span


def _moved(span: Span, replacements: Sequence[_Replacement]) -> Span:
    """Where a span is after the replacements. One that it reaches into is taken in whole."""

    def moved(index: int, side: int) -> int:
        number = bisect_left(replacements, index, key=lambda each: each.old[0])
        if not number:
            return index
        old, new = replacements[number - 1]
        return new[side] if index < old[1] else new[1] + index - old[1]

    return moved(span[0], 0), moved(span[1], 1)


def _moved_styles(styles: Sequence[TextSpan], replacements: Sequence[_Replacement]) -> tuple[TextSpan, ...]:
    return tuple(TextSpan(*_moved((start, stop), replacements), changes) for start, stop, changes in styles)


def fill(
    text: str,
    values: Mapping[str, str] | None,
    plain: frozenset[str],
    first_field: int = 1,
    spans: tuple[TextSpan, ...] = (),
    collapse: bool = False,
) -> Wording:
    """`spans` count the characters of `text`. With `collapse`, a line whose values leave it empty is taken out."""
    text = text.replace("\t", " ")
    if not may_hold_marks(text):
        return Wording(text, styles=spans)
    filled, at, has_values = "", 0, False
    unfilled: list[Span] = []
    stamps: list[Span] = []
    replacements: list[_Replacement] = []
    for placeholder in placeholders.find(text, plain, first_field):
        stamps += _stamps(text[at : placeholder.start], len(filled))
        filled += text[at : placeholder.start]
        start = len(filled)
        if values is not None and placeholder.name in values:
            filled += _as_text(placeholder.name, values[placeholder.name])
            has_values = True
        else:
            filled += placeholder.written
            unfilled.append((start, len(filled)))
        if len(filled) > keys.LONGEST_TEXT:
            raise keys.too_long()
        at = placeholder.end
        replacements.append(_Replacement((placeholder.start, at), (start, len(filled))))
    stamps += _stamps(text[at:], len(filled))
    styles = _moved_styles(spans, replacements)
    if styles and stamps:
        # The printer only knows a stamp that is in one piece.
        styles = _moved_styles(styles, [_Replacement(stamp, stamp) for stamp in stamps])
    wording = Wording(filled + text[at:], tuple(unfilled), tuple(stamps), has_values, styles)
    return _collapsed(wording, text, replacements) if collapse and has_values else wording


def _collapsed(wording: Wording, source: str, replacements: Sequence[_Replacement]) -> Wording:
    """Without the lines of `source` that have something written on them, and came out empty."""
    text, at = "", 0
    cuts: list[_Replacement] = []
    for line in re.finditer(r"(?m)^ *+[^ \n].*", source):
        start, stop = _moved(line.span(), replacements)
        if not wording.text[start:stop].strip():
            text, at = text + wording.text[at:start], stop + 1
            cuts.append(_Replacement((start, at), (len(text), len(text))))
    unfilled, stamps = (tuple(_moved(span, cuts) for span in spans) for spans in (wording.unfilled, wording.stamps))
    return Wording(text + wording.text[at:], unfilled, stamps, True, _moved_styles(wording.styles, cuts))


def _stamps(text: str, offset: int) -> list[Span]:
    return [(stamp.start() + offset, stamp.end() + offset) for stamp in STAMP.finditer(text)] if "!" in text else []


def _as_text(name: str, value: str) -> str:
    if value.isprintable():
        return value
    if _CONTROL.search(value):
        cause = msg("It holds a line end or a control character.")
        raise DesignerError(unprintable_value(name, cause), "unsafe-value")
    return _LINE_BREAK.sub("\n", value).replace("\t", " ")
