"""The labels in bytes that were sent, read as the printer read them."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import accumulate, takewhile
from typing import NamedTuple

from designer.base import limits
from designer.cpcl.document import Document
from designer.cpcl.interpret.resolve import resolve
from designer.cpcl.loading import load
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import notes
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Kind
from designer.device.boundaries import split_for_sending
from designer.jobs.run.wording import LabelText, text_of_items


class SentBytes(NamedTuple):
    """A whole file, or one row of a merge with the format that it uses. It starts from a printer's own state."""

    data: bytes
    profile: str
    # Empty where it has to be guessed.
    encoding: str
    time: datetime

    def read(self) -> Document:
        data = self.data
        if notes.PREFIX in data:
            # In a file that was sent raw, our notes were mere comments.
            raws = (statement.raw for statement in Parser(data).statements(0, 0))
            data = b"".join(raw.replace(b"@", b" ", 1) if notes.is_note(raw) else raw for raw in raws)
        document = load(data, self.profile, self.encoding or None).at(self.time)
        return document.with_setup(follows_declarations=True) if self.encoding else document


class SentLabel(NamedTuple):
    """Where a label is in its bytes, and what it says."""

    # Its row of the batch, counted from the first of these bytes.
    row: int
    # It comes out after `skipped` others, counting from the document's label with the index `page`. A use of a
    # format that only the printer has is no label of the document: it has no page, and starts at the byte `skipped`.
    page: int | None
    skipped: int
    copies: int
    text: str


def labels_as_told(texts: Sequence[LabelText]) -> Iterator[SentLabel]:
    """Of one row, from what its run has told, without reading its bytes."""
    skipped = 0
    for text, copies in texts:
        yield SentLabel(0, 0, skipped, copies, text)
        skipped += copies


def labels_as_read(sent: SentBytes, is_split: bool, texts: Sequence[LabelText]) -> list[SentLabel]:
    """If it `is_split`, each label went as a row. The run's `texts` also have the words that went as pictures."""
    row_ends = list(accumulate(map(len, split_for_sending(sent.data)))) if is_split else []
    document = sent.read()
    if document.refusal:
        return []
    last_row = max(0, len(row_ends) - 1)
    found = [each._replace(row=min(bisect_right(row_ends, at), last_row)) for at, each in _with_offsets(document)]
    text_ends = list(accumulate(each.copies for each in texts))
    if text_ends[-1:] != [sum(each.copies for each in found)]:
        return found
    starts = accumulate((each.copies for each in found), initial=0)
    return [
        each._replace(text=texts[bisect_right(text_ends, at)].text) for each, at in zip(found, starts, strict=False)
    ]


def _with_offsets(document: Document) -> Iterator[tuple[int, SentLabel]]:
    start = 0
    for part in document.parts():
        offsets = list(accumulate((len(each.raw) for each in part.statements), initial=start))
        found = [
            (offsets[label.start], each)
            for page, label in enumerate(part.labels, part.first_label)
            for each in _copies(label, page)
        ]
        found += [(offsets[at], SentLabel(0, None, offsets[at], 1, text)) for at, text in _unknown_uses(part)]
        yield from sorted(found, key=lambda each: each[0])
        start = offsets[-1]


def printed_copies(label: Label) -> int:
    # A label that was sent raw without its first or its last line never came out.
    is_whole = label.kind == "receipt" or bool(label.header and label.ending)
    return max(0, min(label.quantity, limits.COPIES)) if label.prints and is_whole and not label.refusal else 0


def _copies(label: Label, page: int) -> Iterator[SentLabel]:
    if copies := printed_copies(label):
        for printed, times in takewhile(lambda each: each[0].copy < copies, resolve(label).distinct_copies()):
            yield SentLabel(0, page, printed.copy, min(times, copies), text_of_items(printed.items))


def _unknown_uses(part: Document) -> Iterator[tuple[int, str]]:
    """The index and the values of each ! UF whose format the bytes don't hold."""
    known = {label.start for label in part.labels if label.kind == "use"}
    statements = part.statements
    for at, statement in enumerate(statements):
        if statement.name == "! UF" and at not in known:
            following = (statements[index] for index in range(at + 1, len(statements)))
            values = takewhile(lambda each: each.kind is Kind.DATA, following)
            yield at, "\n".join(each.raw[: each.end].decode(part.setup.encoding, "replace") for each in values)
