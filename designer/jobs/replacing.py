"""Find and replace in what a file prints: its texts and its barcodes' data. Commands and comments are left alone."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from designer.base.messages import DesignerError, at_line, msg
from designer.base.progress import Progress, interruptible, no_progress
from designer.cpcl import writing
from designer.cpcl.document import Document
from designer.cpcl.edits import conversions, format_uses, groups, properties, receipts
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.table import Cell, TableRecipe
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.syntax.statement import Span, Statement
from designer.cpcl.types.lettering import SETTING, STAMP

# Chinese and Japanese put no space between a word and a number.
_WORD_LETTER = r"[^\W\u2e80-\u9fff]"
# What starts each line of a block's data and is not printed: a run's font, size and offset, or MaxiCode's tag.
_LINE_SYNTAX = {
    "concat": re.compile(
        r"(?i)(?<![^\r\n])[ \t]*(?:;[^\r\n]*|(?:(?:ST|SCALE-TEXT)[ \t]+\S+[ \t]+)?(?:\S+[ \t]+){2}\S+[ \t]?)"
    ),
    "maxicode": re.compile(r"(?<![^\r\n])[ \t]*\S+[ \t]?"),
}
_CONTROL = re.compile(r"[\x00-\x08\x0a-\x1f]")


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


class TextChange(NamedTuple):
    """One text, before and after. `line` is where it stood before."""

    line: int
    before: str
    after: str
    occurrences: int


class Replaced(NamedTuple):
    """The edited file, and each text that changed in it."""

    document: Document
    changes: list[TextChange]

    @property
    def occurrences(self) -> int:
        return sum(change.occurrences for change in self.changes)


class _Text(NamedTuple):
    """A text as it is written, and what holds it: an item, a recipe, a table's cell, or a field of a format's use."""

    written: str
    line: int
    owner: LabelObject | int
    cell: Cell | None = None


def _is_segmented(item: Item) -> bool:
    """A QR code in manual mode counts its bytes, so its data can't simply be spliced."""
    return bool(writing.prefix_names(item.command)) and item.values.get("mode") == "M"


def _item_text(item: Item) -> str:
    if item.arguments is None:
        return receipts.text_of(item)
    if item.kind == "image":
        # Text that the first release stored as a picture.
        return notes.texts(item.note.get("text")).get("text", "")
    if item.kind not in ("text", "barcode"):
        return ""
    return item.data or "" if _is_segmented(item) else item.state.decode(item.statement.token("data") or b"")


def _texts_of(objects: Sequence[LabelObject]) -> Iterator[_Text]:
    # The pieces of a receipt's line that wraps share a uid.
    for each in {each.uid: each for each in objects}.values():
        if isinstance(each, Item):
            yield _Text(_item_text(each), each.line, each)
        elif each.is_plain:
            yield from _texts_of(each.children)
        elif isinstance(table := recipe_of(each), TableRecipe):
            for row, cells in enumerate(table.cells[: len(table.rows)]):
                for column, text in enumerate(cells[: len(table.columns)]):
                    # A cell that lies under a merged one does not print.
                    if table.span_of(row, column)[:2] == (row, column):
                        yield _Text(text, each.line, each, (row, column))
        elif isinstance(data := each.recipe_values.get("data"), str):
            yield _Text(data, each.line, each)


def _texts(document: Document, label: Label) -> Iterator[_Text]:
    if label.kind != "use":
        return _texts_of(label.objects)
    values = format_uses.field_values(document, label)
    return (_Text(value, label.line + 1 + number, number) for number, value in enumerate(values))


def _spans(text: _Text, search: Search, label: Label) -> list[Span]:
    """A variable or a stamp can be replaced whole, but a part of its name is not printed text."""
    spans, written = search.spans_in(text.written), text.written
    if not spans:
        return spans
    whole = [(each.start, each.end) for each in placeholders.find(written, label.state.setup.plain)]
    whole += [each.span() for pattern in (STAMP, SETTING) for each in pattern.finditer(written)]
    inside = {at for start, end in whole for at in range(start + 1, end)}
    layout = text.owner.command.layout if isinstance(text.owner, Item) and text.owner.arguments else ""
    found = _LINE_SYNTAX[layout].finditer(written) if layout in _LINE_SYNTAX else ()
    syntax = {at for each in found for at in range(*each.span())}
    return [span for span in spans if inside.isdisjoint(span) and syntax.isdisjoint(range(*span))]


def find(document: Document, search: Search, progress: Progress = no_progress) -> Iterator[Occurrence]:
    for first, part in document.numbered_parts(progress):
        for page, label in enumerate(part.labels, first):
            for place, text in enumerate(interruptible(_texts(part, label))):
                for start, end in _spans(text, search, label):
                    yield Occurrence(page, place, start, end, text.line, text.written, text.cell)


def _spliced(text: str, spans: Sequence[Span], new: str) -> str:
    kept = zip((0, *(end for _, end in spans)), (*(start for start, _ in spans), len(text)), strict=True)
    return new.join(text[start:end] for start, end in kept)


def _with_data(item: Item, data: str, line_end: bytes) -> Statement:
    """The item's command with other data, in which every byte that was not replaced stays."""
    if _is_segmented(item):
        return properties.rewritten(item, {"data": data}, item.state, line_end)
    writing.refuse_commands(data, item.statement.is_block, _item_text(item))
    return writing.rewrite(item.statement, {"data": writing.encode(data, item.state)}, line_end)


def _replace_in_recipe(document: Document, group: Group, text: _Text, spans: Sequence[Span], new: str) -> Document:
    group = document.current(group)
    recipe = recipe_of(group)
    assert recipe is not None
    # One occurrence at a time, so that the styles of the words between them stay in their places.
    for last in reversed(range(len(spans))):
        data = _spliced(text.written, spans[last:], new)
        if isinstance(recipe, TableRecipe) and text.cell:
            recipe = table_edits.set_text(recipe, *text.cell, data)
        else:
            recipe = recipe.changed({"data": data})
    return groups.set_recipe(document, group, recipe)


class _Replacer:
    """Edits an ordinary file, or one part of a long one. Plain commands are rewritten together, in one pass."""

    def __init__(self, document: Document, new: str) -> None:
        self._document, self._new = document, new
        self._rewritten: dict[int, Statement] = {}
        self._receipt_lines: dict[tuple[int, str], list[Item]] = defaultdict(list)

    def replace(self, index: int, label: Label, text: _Text, spans: Sequence[Span]) -> None:
        document, owner, after = self._document, text.owner, _spliced(text.written, spans, self._new)
        if isinstance(owner, int):
            self._document = format_uses.set_field_value(document, document.labels[index], owner, after)
        elif isinstance(owner, Group):
            self._document = _replace_in_recipe(document, owner, text, spans, self._new)
        elif owner.arguments is None:
            self._receipt_lines[index, after].append(owner)
        elif owner.kind == "image":
            document = conversions.to_text_box(document, owner)
            self._document = document.edit(
                document.labels[index].objects_added_since(self._document.labels[index]), data=after
            )
        elif label.editable and owner.kind == "text" and self._may_need_code_page(owner):
            self._document = document.edit(owner, data="\n".join(after.splitlines()))
        else:
            self._rewritten[owner.uid] = _with_data(owner, after, document.line_end)

    def _may_need_code_page(self, item: Item) -> bool:
        """In a file that declares code pages, `edit` chooses the one that new letters are written in."""
        setup = self._document.setup
        is_declared = setup.follows_declarations or item.state.declared_codec is not None
        return is_declared and not self._new.isascii() and self._document.carried is None

    def finish(self) -> Document:
        document = self._document
        for (_, after), lines in self._receipt_lines.items():
            document = receipts.edit(document, lines, {"data": after})
        if self._rewritten:
            document = document.with_statements(self._rewritten.get(each.uid, each) for each in document.statements)
        return document


def _refuse_new_errors(before: Document, after: Document) -> None:
    """Such as a barcode that can't hold its new data."""
    known = Counter(each.reason.template for each in before.diagnostics)
    for each in after.diagnostics:
        known[each.reason.template] -= 1
        if each.severity == "error" and known[each.reason.template] < 0:
            raise DesignerError(at_line(each.line, each.reason), each.code)


def _replace_in_part(part: Document, first: int, search: Search, new: str, only: Occurrence | None) -> Replaced:
    replacer, changes = _Replacer(part, new), []
    part.require_readable()
    for index, label in enumerate(part.labels):
        for place, text in enumerate(interruptible(_texts(part, label))):
            spans = [
                span for span in _spans(text, search, label) if not only or only[:4] == (first + index, place, *span)
            ]
            if (after := _spliced(text.written, spans, new)) != text.written:
                try:
                    replacer.replace(index, label, text, spans)
                except DesignerError as error:
                    raise DesignerError(at_line(text.line, error.reason), error.code) from error
                changes.append(TextChange(text.line, text.written, after, len(spans)))
    edited = replacer.finish()
    if changes:
        _refuse_new_errors(part, edited)
    return Replaced(edited, changes)


def replace(
    document: Document, search: Search, new: str, only: Occurrence | None = None, progress: Progress = no_progress
) -> Replaced:
    """Replace every occurrence, in locked objects too, or `only` one. If any can't be replaced, none is."""
    if _CONTROL.search(new):
        raise DesignerError(msg("The new text can't hold a line break or a control character."), "bad-parameter")
    document.require_readable()
    if not document.is_long:
        return _replace_in_part(document, 0, search, new, only)
    changes: list[TextChange] = []

    def edited_parts() -> Iterator[Sequence[Statement]]:
        for first, part in document.numbered_parts(progress):
            replaced = _replace_in_part(part, first, search, new, only)
            changes.extend(replaced.changes)
            yield replaced.document.statements

    edited = document.with_statements(chain.from_iterable(edited_parts()))
    return Replaced(edited if changes else document, changes)
