"""Find in what a file prints: its texts and its barcodes' data. Commands and comments are left alone."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from designer.base.messages import Message, msg
from designer.base.progress import Progress, interruptible, no_progress
from designer.cpcl import writing
from designer.cpcl.computed.definitions import FormulaDefinition
from designer.cpcl.document import Document
from designer.cpcl.edits import receipts
from designer.cpcl.edits.format_uses import field_item, field_state
from designer.cpcl.groups.table import Cell, TableRecipe
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.syntax.statement import Kind, Span, Statement
from designer.cpcl.types.lettering import SETTING, STAMP, with_national_letters
from designer.jobs.variables import variables

# Chinese and Japanese put no space between a word and a number.
_WORD_LETTER = r"[^\W\u2e80-\u9fff]"
# What stands inside a number, as in 4.50 and 1,299.
_SEPARATOR = r"[.,'\u2019]"
# What starts each line of a block's data and is not printed: a run's font, size and offset, or MaxiCode's tag.
_LINE_SYNTAX = {
    "concat": re.compile(
        r"(?i)(?<![^\r\n])[ \t]*(?:;[^\r\n]*|(?:(?:ST|SCALE-TEXT)[ \t]+\S+[ \t]+)?(?:\S+[ \t]+){2}\S+[ \t]?)"
    ),
    "maxicode": re.compile(r"(?<![^\r\n])[ \t]*\S+[ \t]?"),
}
LINE_END = re.compile(r"\r*\n|\r")


class Search(NamedTuple):
    """What to look for. The text is taken as it stands, never as a pattern."""

    text: str
    match_case: bool = True
    whole_words: bool = False

    def spans_in(self, text: str) -> list[Span]:
        pattern = re.escape(self.text)
        if self.whole_words and re.match(_WORD_LETTER, self.text):
            pattern = f"(?<!{_WORD_LETTER}){pattern}"
        if self.whole_words and re.match(_WORD_LETTER, self.text[-1:]):
            pattern = f"{pattern}(?!{_WORD_LETTER})"
        if self.whole_words:
            pattern = rf"(?!(?<=\d{_SEPARATOR})\d){pattern}(?!(?<=\d){_SEPARATOR}\d)"
        found = re.finditer(pattern, text, 0 if self.match_case else re.IGNORECASE) if self.text else ()
        return [each.span() for each in found]


class Occurrence(NamedTuple):
    """One place where a search matches. They sort in the order of the file."""

    # The label's index, and the text's among those of the label.
    page: int
    place: int
    start: int
    end: int
    line: int
    text: str
    # The table's cell that it is in.
    cell: Cell | None


class PrintedText(NamedTuple):
    """A text as it is written, and what holds it: an item, a recipe, a table's cell, or a value for a stored format."""

    written: str
    line: int
    owner: LabelObject | Statement
    # For a value, this has the code page of the command that it goes into.
    state: State
    # Whether a printer's font sets it, so that COUNTRY changes some of its signs.
    obeys_country: bool
    cell: Cell | None = None

    def with_national_letters(self, written: str) -> str:
        return with_national_letters(written, self.state) if self.obeys_country else written

    @property
    def layout(self) -> str:
        return self.owner.command.layout if isinstance(self.owner, Item) and self.owner.arguments else ""

    def as_printed(self, written: str) -> str:
        """Without the fonts and offsets of CONCAT, whose lines print as one."""
        written = self.with_national_letters(written)
        if self.layout != "concat":
            return written
        return LINE_END.sub("", _LINE_SYNTAX["concat"].sub("", written))


def is_segmented(item: Item) -> bool:
    """A QR code in manual mode counts its bytes, so its data can't simply be spliced."""
    return bool(writing.prefix_names(item.command)) and item.values.get("mode") == "M"


def item_text(item: Item) -> str:
    if item.arguments is None:
        return receipts.text_of(item)
    if item.kind == "image":
        # Text that the first release stored as a picture.
        return notes.texts(item.note.get("text")).get("text", "")
    if item.kind not in ("text", "barcode"):
        return ""
    return item.data or "" if is_segmented(item) else item.state.decode(item.statement.token("data") or b"")


def _texts_of(objects: Sequence[LabelObject]) -> Iterator[PrintedText]:
    # The pieces of a receipt's line that wraps share a uid.
    for each in {each.uid: each for each in objects}.values():
        if isinstance(each, Item):
            yield PrintedText(item_text(each), each.line, each, each.state, each.kind == "text")
            continue
        obeys_country = not each.is_barcode and any(item.kind == "text" for item in each.items)
        if each.is_plain:
            yield from _texts_of(each.children)
        elif isinstance(table := recipe_of(each), TableRecipe):
            for row, cells in enumerate(table.cells[: len(table.rows)]):
                for column, text in enumerate(cells[: len(table.columns)]):
                    # A cell that lies under a merged one does not print.
                    if table.span_of(row, column)[:2] == (row, column):
                        yield PrintedText(text, each.line, each, each.state, obeys_country, (row, column))
        elif isinstance(data := each.recipe_values.get("data"), str):
            yield PrintedText(data, each.line, each, each.state, obeys_country)


def texts_in(document: Document, label: Label) -> Iterator[PrintedText]:
    if label.kind != "use":
        yield from _texts_of(label.objects)
        return
    for at, value in enumerate(document.statements[label.start + 1 : label.stop]):
        state, item = field_state(label, at), field_item(label, at)
        is_text = item is None or item.kind == "text"
        yield PrintedText(state.decode(value.raw[: value.end]), label.line + 1 + at, value, state, is_text)


def undrawn_uses(part: Document) -> Iterator[Label]:
    """Each ! UF whose format only the printer has. Its values print, though they make no label here."""
    statements, drawn = part.statements, {label.start for label in part.labels}
    for start, (line, statement) in enumerate(numbered(statements, part.first_line)):
        if statement.name == "! UF" and start not in drawn:
            stop = start + 1
            while stop < len(statements) and statements[stop].kind is Kind.DATA:
                stop += 1
            yield Label("use", line, 0, 0, 1, (), start, stop, part.reading.state)


def _matches(text: PrintedText, search: Search) -> list[Span]:
    """In the text as it prints, or else as it is written: under COUNTRY UK, both £5 and #5 find #5."""
    printed = text.with_national_letters(text.written)
    spans = search.spans_in(printed)
    if printed == text.written:
        return spans
    taken = {at for span in spans for at in range(*span)}
    return sorted([*spans, *(span for span in search.spans_in(text.written) if taken.isdisjoint(range(*span)))])


def found_spans(text: PrintedText, search: Search) -> list[Span]:
    """A variable or a stamp can be replaced whole, but a part of its name is not printed text."""
    spans, written = _matches(text, search), text.written
    if not spans:
        return spans
    whole = [(each.start, each.end) for each in placeholders.find(written, text.state.setup.plain)]
    whole += [each.span() for pattern in (STAMP, SETTING) for each in pattern.finditer(written)]
    inside = {at for start, end in whole for at in range(start + 1, end)}
    found = _LINE_SYNTAX[text.layout].finditer(written) if text.layout in _LINE_SYNTAX else ()
    syntax = {at for each in found for at in range(*each.span())}
    return [span for span in spans if inside.isdisjoint(span) and syntax.isdisjoint(range(*span))]


def find(document: Document, search: Search, progress: Progress = no_progress) -> Iterator[Occurrence]:
    for part in document.parts(progress):
        for page, label in enumerate(part.labels, part.first_label):
            for place, text in enumerate(interruptible(texts_in(part, label))):
                for start, end in found_spans(text, search):
                    yield Occurrence(page, place, start, end, text.line, text.written, text.cell)


def unreplaceable(document: Document, search: Search) -> Iterator[tuple[int, Message]]:
    """The lines that would still print the text after a replacement, each with the reason."""
    yield from _across_runs(document, search)
    yield from _in_values(document, search)


def _in_values(document: Document, search: Search) -> Iterator[tuple[int, Message]]:
    """In a sample, or in a formula's quoted text, which may be compared and not printed."""
    texts = {name: [text] for name, text in document.setup.values.items()}
    for name, definition in document.setup.computed.items():
        if isinstance(definition, FormulaDefinition):
            texts[name] = definition.expression.split('"')[1::2]
    holding = {name for name, own in texts.items() if any(any(search.spans_in(text)) for text in own)}
    for each in variables(document) if holding else ():
        if each.name in holding:
            reason = msg(
                "“{text}” was found but not replaced in the formula or the sample of {name}; edit it in the Data tab.",
                text=search.text,
                name=each.name,
            )
            yield min(each.lines, default=1), reason


def _across_runs(document: Document, search: Search) -> Iterator[tuple[int, Message]]:
    """Across the runs of a CONCAT, where nothing says which font new letters would have."""
    for part in document.parts():
        for text in (text for label in part.labels for text in texts_in(part, label) if text.layout == "concat"):
            runs = LINE_END.split(_LINE_SYNTAX["concat"].sub("", text.written))
            joints, printed = list(accumulate(map(len, runs))), "".join(runs)
            if any(start < joint < end for start, end in search.spans_in(printed) for joint in joints):
                reason = msg(
                    "“{text}” was found but not replaced, because it is split across runs of CONCAT; edit it by hand.",
                    text=search.text,
                )
                yield text.line, reason
