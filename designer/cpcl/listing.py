"""A document as editable lines of text, with its binary data folded away, and text edits back to bytes."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate, count
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.base.sequences import differing
from designer.cpcl.commands.declarations import Framing
from designer.cpcl.computed.settings import variable_settings
from designer.cpcl.document import Document
from designer.cpcl.interpret.command import step
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.parser import Parser, reparse
from designer.cpcl.syntax.statement import LINE_END, Context, Kind, Span, Statement
from designer.cpcl.types.pictures import packed_rows
from designer.cpcl.writing import encode
from designer.printers.profiles import get_profile, profile_ids

FOLD = re.compile("⟦#([0-9]{1,9}): [0-9,]+ B⟧")
_LONGEST_SHOWN = 160
_LONGEST_LINE = 20_000
# Numbered across all files, so that one file's fold means nothing in another.
_fold_numbers = count(1)
_FOLDED_PICTURE = re.compile(r"(?im)^[ \t]*(?:V?CG|V?COMPRESSED-GRAPHICS|PCX|CGLZO|GG)\b[^⟦\n]*\n?" + FOLD.pattern)
_LINES = re.compile(b"(" + LINE_END.pattern + b")")

# What a text widget would drop or take for a line end is shown by a stand-in character.
_SHOWN = {code: 0x2400 + code for code in range(32) if code != 9}
_SHOWN |= {0xDC00 + byte: 0xF700 + byte for byte in range(128, 256)}
_SHOWN |= {code: 0xF700 + number for number, code in enumerate((0x2028, 0x2029, 0xFDD0, 0xFDD1))}
_MEANT = {shown: code for code, shown in _SHOWN.items() if code not in (10, 13)}


class Line(NamedTuple):
    """One line as it is shown, with the bytes of its text and of its end."""

    text: str
    raw: bytes
    end: bytes


class Patch(NamedTuple):
    """Replace some lines from `first`, counted from 0."""

    first: int
    replaced: int
    lines: list[str]


def _folded_span(statement: Statement) -> Span | None:
    if statement.kind is Kind.OPAQUE:
        return 0, len(statement.raw)
    if statement.binary:
        return statement.body
    if statement.command and statement.command.framing is Framing.HEX and statement.lines <= 1:
        data = statement.spans.get("data")
        return data if data and data[1] - data[0] > _LONGEST_SHOWN else None
    return None


def _line_starts(statements: Sequence[Statement]) -> list[int]:
    return [0, *accumulate([statement.lines for statement in statements])]


def _damage() -> DesignerError:
    return DesignerError(msg("That would damage the folded data. Delete its whole line, or edit it on the canvas."))


class CodeListing:
    """Follows one document at a time."""

    def __init__(self, document: Document) -> None:
        self._folds: dict[int, bytes] = {}
        self._fold_numbers: dict[bytes, int] = {}
        self._binary: set[bytes] = set()
        self._starts = _line_starts(document.statements)
        self._adopt(document)

    def _adopt(self, document: Document) -> None:
        self.document, self._plain = document, State(document.setup)
        labels = document.labels if document.setup.follows_declarations else ()
        self._states = {item.uid: item.state for label in labels for item in label.items}

    @property
    def line_count(self) -> int:
        return self._starts[-1] + 1

    def _fold(self, data: bytes) -> str:
        if data not in self._fold_numbers:
            number = self._fold_numbers[data] = next(_fold_numbers)
            self._folds[number] = data
        return f"⟦#{self._fold_numbers[data]}: {len(data):,} B⟧"

    def _lines(self, statements: Sequence[Statement]) -> list[Line]:
        """The statements' lines. The last is what follows the last line end, so it is usually empty."""
        lines, text, raw = [], "", b""
        for statement in statements:
            state, whole = self._states.get(statement.uid, self._plain), statement.raw
            start, stop = _folded_span(statement) or (len(whole), len(whole))
            if statement.binary:
                self._binary.add(whole[start:stop])
            for part, folded in ((whole[:start], False), (whole[start:stop], True), (whole[stop:], False)):
                pieces = [part] if folded or not part else _split(part, statement)
                for index, piece in enumerate(pieces):
                    if index % 2:
                        lines.append(Line(text, raw, piece))
                        text, raw = "", b""
                    elif piece:
                        hidden = folded or len(piece) > _LONGEST_LINE
                        text += self._fold(piece) if hidden else state.decode(piece).translate(_SHOWN)
                        raw += piece
        return [*lines, Line(text, raw, b"")]

    def text(self, first: int = 0, last: int | None = None) -> list[str]:
        """The lines from `first` to `last`, or to the end."""
        last = self.line_count - 1 if last is None else last
        start, stop = self._covering(first, last)
        skipped = first - self._starts[start]
        return [line.text for line in self._lines(self.document.statements[start:stop])][skipped:][: last - first + 1]

    def unfolded(self, text: str) -> str:
        """Some of the text, for the clipboard: long lines in full, and binary pictures as EG."""

        def as_hex(match: re.Match[str]) -> str:
            data = self._folds.get(int(match[1]), b"")
            statement = Parser(match[0].partition("⟦")[0].encode() + data).read(0, Context.LABEL)
            item = step(statement, self._plain).item if data and statement.binary else None
            packed = item and packed_rows(item)
            if not packed:
                return match[0]
            x, y = ((statement.token(name) or b"0").decode() for name in "xy")
            return f"{'VEG' if statement.angle else 'EG'} {packed[0]} {packed[1]} {x} {y} {packed[2].hex().upper()}"

        def in_full(match: re.Match[str]) -> str:
            data = self._folds.get(int(match[1]))
            return match[0] if data is None or data in self._binary else self._plain.decode(data).translate(_SHOWN)

        return FOLD.sub(in_full, _FOLDED_PICTURE.sub(as_hex, text))

    def _covering(self, first: int, last: int) -> tuple[int, int]:
        """The statements that make up whole lines, from `first` to `last` at least."""
        starts, statements = self._starts, self.document.statements
        start = min(bisect_right(starts, first) - 1, len(statements))
        while start and not _ends_a_line(statements[start - 1]):
            start -= 1
        stop = min(bisect_left(starts, last + 1), len(statements))
        while 0 < stop < len(statements) and not _ends_a_line(statements[stop - 1]):
            stop += 1
        return start, max(start, stop)

    def follow(self, document: Document) -> list[Patch]:
        """Move on to another document. The patches, made in order, turn the old text into the new."""
        old, old_starts = self.document, self._starts
        start, old_stop, new_stop = differing(old.statements, document.statements)
        keeps_lines = _line_starts(old.statements[start:old_stop]) == _line_starts(document.statements[start:new_stop])
        self._starts = old_starts if keeps_lines else _line_starts(document.statements)
        self._adopt(document)
        recoded = (old.setup.encoding, old.setup.follows_declarations) != (
            document.setup.encoding,
            document.setup.follows_declarations,
        )
        if recoded:
            return [Patch(0, old_starts[-1] + 1, self.text())]
        if start == old_stop == new_stop:
            return []
        if keeps_lines:
            changed = (at for at in range(start, new_stop) if old.statements[at] is not document.statements[at])
            spans = [(old_starts[at], old_starts[at + 1]) for at in changed]
            if len(spans) < 20:
                return [Patch(first, last - first + 1, self.text(first, last)) for first, last in spans]
        first = old_starts[start]
        return [Patch(first, old_starts[old_stop] - first + 1, self.text(first, self._starts[new_stop]))]

    def edited(self, first: int, last: int, lines: Sequence[str]) -> Document:
        """The document with its lines from `first` to `last` replaced. Lines that are the same keep their bytes."""
        document = self.document
        start, stop = self._covering(first, last)
        old, skipped = self._lines(document.statements[start:stop]), first - self._starts[start]
        replaced = old[skipped : skipped + last - first + 1]
        state = next(
            (self._states[s.uid] for s in document.statements[start:stop] if s.uid in self._states), self._plain
        )
        written = self._write(replaced, lines, state)
        if written == replaced:
            return document
        raw = b"".join(line.raw + line.end for line in (*old[:skipped], *written, *old[skipped + len(replaced) :]))
        statements = reparse(document.statements, start, stop, raw)
        self._check_folds(
            statements, [line.text for line in (*old[:skipped], *written, *old[skipped + len(replaced) :])]
        )
        result = document.with_statements(statements).after_retyping(document)
        touches_note = any(notes.PREFIX in line.raw for line in (*replaced, *written))
        return _with_file_note(result) if touches_note and result.note != document.note else result

    def _write(self, old: list[Line], lines: Sequence[str], state: State) -> list[Line]:
        known = {line.text: line for line in old}
        written = []
        for number, text in enumerate(lines):
            same_place = old[number] if number < len(old) else None
            like = same_place if same_place and same_place.text == text else known.get(text)
            end = (like or same_place or old[-1]).end or self.document.line_end
            raw = like.raw if like else self._encode(text, state)
            written.append(Line(text, raw, old[-1].end if number == len(lines) - 1 else end))
        return written

    def _encode(self, text: str, state: State) -> bytes:
        pieces = FOLD.split(text)
        if any(mark in piece for piece in pieces[::2] for mark in "⟦⟧"):
            raise _damage()
        if not all(
            int(mark[1]) in self._folds and mark[0] == self._fold(self._folds[int(mark[1])])
            for mark in FOLD.finditer(text)
        ):
            raise _damage()
        raw = b"".join(
            self._folds[int(piece)] if index % 2 else encode(piece.translate(_MEANT), state)
            for index, piece in enumerate(pieces)
        )
        if self.document.envelope.wide:
            try:
                raw.decode("utf-8", "surrogatepass")
            except UnicodeDecodeError as error:
                raise _damage() from error
        return raw

    def _check_folds(self, statements: Sequence[Statement], lines: Sequence[str]) -> None:
        """Binary data must stay framed whole: neither spill out as commands, nor swallow those after it."""
        start, old_stop, new_stop = differing(self.document.statements, statements)
        before = {each.token("data") for each in self.document.statements[start:old_stop] if each.binary}
        after = {each.token("data") for each in statements[start:new_stop] if each.binary}
        numbers = {int(number) for line in lines for number in FOLD.findall(line)}
        kept = {self._folds[number] for number in numbers if number in self._folds}
        missing = (kept & self._binary) - after
        # Data that an untouched statement still frames is not missing.
        spilt = missing & before or any(_is_unframed(data, statements) for data in missing)
        if spilt or (before and after - before - kept):
            raise _damage()


def _is_unframed(data: bytes, statements: Sequence[Statement]) -> bool:
    return not any(each.binary and each.token("data") == data for each in statements)


def _ends_a_line(statement: Statement) -> bool:
    return statement.line_end.endswith((b"\r", b"\n")) or (
        bool(statement.line_end) and statement.kind is not Kind.BLANK
    )


def _split(part: bytes, statement: Statement) -> list[bytes]:
    if (
        statement.before & Context.SKIP_TO_LF
        and statement.lines == 1
        and statement.end < len(part) == len(statement.raw)
    ):
        return [part[: statement.end], part[statement.end :], b""]
    return _LINES.split(part)


def _with_file_note(document: Document) -> Document:
    note = document.note
    profile = get_profile(note["profile"]) if note.get("profile") in profile_ids() else document.profile
    return document.with_setup(
        profile=profile, recodes_barcodes=notes.recodes_barcodes(note), **variable_settings(note)
    )
