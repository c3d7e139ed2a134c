"""Replace what a search finds, and change no other byte of the file."""

import dataclasses
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from designer.base.messages import DesignerError, at_line, msg
from designer.base.progress import Progress, interruptible, no_progress
from designer.cpcl import writing
from designer.cpcl.document import Document
from designer.cpcl.edits import groups, properties, receipts
from designer.cpcl.edits.settings import excerpt
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.from_items import text_box_from
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.interpret.file import at_start
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Kind, Span, Statement
from designer.cpcl.types.lettering import prints_as_another, with_national_letters
from designer.jobs.recoding import in_printers_encoding
from designer.jobs.searching import (
    LINE_END,
    Occurrence,
    PrintedText,
    Search,
    find,
    found_spans,
    is_segmented,
    item_text,
    texts_in,
    undrawn_uses,
    unreplaceable,
)
from designer.printers import charsets

__all__ = ["Occurrence", "Replaced", "Search", "TextChange", "find", "replace", "unreplaceable"]

_CONTROL = re.compile(r"[\x00-\x08\x0a-\x1f]")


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


def _spliced(text: str, spans: Sequence[Span], new: str) -> str:
    kept = zip((0, *(end for _, end in spans)), (*(start for start, _ in spans), len(text)), strict=True)
    return new.join(text[start:end] for start, end in kept)


def _spliced_bytes(raw: bytes, spans: Sequence[Span], new: str, state: State) -> bytes:
    """`spans` count letters. The rest is not encoded again: Shift-JIS and Big5 have two codes for some letters."""
    text, kept, at, done = state.decode(raw), list[bytes](), 0, 0
    if len(writing.encode(text, state)) != len(raw):
        return writing.encode(_spliced(text, spans, new), state)
    for start, end in spans:
        before, match = (len(writing.encode(part, state)) for part in (text[done:start], text[start:end]))
        kept.append(raw[at : at + before])
        at, done = at + before + match, end
    return writing.encode(new, state).join([*kept, raw[at:]])


def _new_wording(text: PrintedText, search: Search, new: str) -> str:
    """The new text as the file has to write it under its COUNTRY, such as #6 for £6."""
    state = text.state
    if not text.obeys_country or state.country == "USA":
        return new
    for letter, other in zip(new, with_national_letters(new, state), strict=True):
        # Whoever looks for the # that the file has writes the new text in the same way.
        if letter != other and letter not in search.text:
            raise DesignerError(prints_as_another(letter, state), "unsafe-value")
    sent, plain = charsets.as_sent(new, state.country), state.setup.plain
    # Under COUNTRY GERMANY, ÄRÜ would become the variable [R]. A recipe keeps the letters themselves.
    is_safe = list(placeholders.find(sent, plain)) == list(placeholders.find(new, plain))
    return sent if is_safe and not isinstance(text.owner, Group) else new


def _refuse_other_count(old: str, new: str) -> None:
    """COUNT steps a text's last number, so "Box 001 of 3" would go on as "Box 001 of 4"."""
    before, after = (re.findall("[0-9]+", text) for text in (old, new))
    if before and before[-1] in after[len(before) - 1 : -1] and after[-1] != before[-1]:
        reason = msg(
            "COUNT would step {new} instead of {old}; put what follows the number into a text of its own.",
            new=after[-1],
            old=before[-1],
        )
        raise DesignerError(reason, "bad-parameter")


def _with_data(item: Item, spans: Sequence[Span], new: str, line_end: bytes) -> Statement:
    """The item's command with other data, in which every byte that was not replaced stays."""
    data = _spliced(written := item_text(item), spans, new)
    if item.step:
        _refuse_other_count(written, data)
    if is_segmented(item):
        return properties.rewritten(item, {"data": data}, item.state, line_end)
    writing.refuse_commands(data, item.statement.is_block, written)
    raw = _spliced_bytes(item.statement.token("data") or b"", spans, new, item.state)
    return writing.rewrite(item.statement, {"data": raw}, line_end)


def _in_its_column(item: Item, raw: bytes) -> bytes:
    """A receipt's new line, with spaces put into its gap or taken from it."""
    text = item.state.decode(raw)
    aligned = receipts.keeping_column(item, text)
    at = next((at for at, (old, new) in enumerate(zip(text, aligned, strict=False)) if old != new), 0)
    more = len(aligned) - len(text)
    return _spliced_bytes(raw, [(at, at + max(0, -more))], " " * more, item.state)


def _with_text(line: Statement, text: bytes, state: State) -> list[Statement]:
    """A receipt's line, or a value of a stored format, with other text. One that is left with no bytes goes."""
    if not (raw := text + line.line_end):
        return []
    if line.kind is Kind.DATA:
        writing.refuse_commands(state.decode(text), is_block=False)
    statement = writing.read_back(raw, line.before, line)
    if statement.kind not in (line.kind, Kind.BLANK):
        raise DesignerError(msg("The printer would take a line of this data for a command."), "bad-parameter")
    return [statement]


def _in_recipe(recipe: Recipe, text: PrintedText, spans: Sequence[Span], new: str) -> Recipe:
    # One occurrence at a time, so that the styles of the words between them stay in their places.
    for last in reversed(range(len(spans))):
        data = _spliced(text.written, spans[last:], new)
        if isinstance(recipe, TableRecipe) and text.cell:
            recipe = table_edits.set_text(recipe, *text.cell, data)
        else:
            recipe = recipe.changed({"data": data})
    return recipe


class _LabelReplacer:
    """Gives one label's new statements. Editing the whole file for each text would read it again each time."""

    def __init__(self, document: Document, label: Label) -> None:
        self._document, self._label = document, label
        self._rewritten: dict[int, list[Statement]] = {}
        self._recipes: dict[LabelObject, Recipe] = {}
        # Texts that only an edit of the whole file can change.
        self.left: list[tuple[Item, str]] = []

    def replace(self, text: PrintedText, spans: Sequence[Span], new: str) -> str:
        """Gives the text as it now is."""
        owner, state, after = text.owner, text.state, _spliced(text.written, spans, new)
        if isinstance(owner, Statement):
            raw = _spliced_bytes(owner.raw[: owner.end], spans, new, state)
            self._rewritten[owner.uid] = _with_text(owner, raw, state)
        elif isinstance(owner, Group):
            recipe = self._recipes.get(owner) or recipe_of(owner)
            assert recipe is not None
            self._recipes[owner] = _in_recipe(recipe, text, spans, new)
        elif owner.arguments is None:
            line = owner.statement
            raw = _in_its_column(owner, _spliced_bytes(line.raw[: line.end], spans, new, state))
            self._rewritten[owner.uid], after = _with_text(line, raw, state), state.decode(raw)
        elif owner.kind == "image":
            self._recipes[owner] = text_box_from(owner).having(data=after).moved(-owner.state.offset, 0)
        elif self._label.editable and owner.kind == "text" and self._may_need_code_page(text, new):
            self.left.append((owner, "\n".join(LINE_END.split(after))))
        else:
            self._rewritten[owner.uid] = [_with_data(owner, spans, new, self._document.line_end)]
        return after

    def _may_need_code_page(self, text: PrintedText, new: str) -> bool:
        """In a file that declares code pages, `edit` chooses the one that a text's first other letters are in."""
        is_declared = self._document.setup.follows_declarations or text.state.declared_codec is not None
        return is_declared and text.written.isascii() and not new.isascii() and self._document.carried is None

    def statements(self) -> Sequence[Statement]:
        document, label = self._document, self._label
        old = document.statements[label.start : label.stop]
        statements = tuple(new for each in old for new in self._rewritten.get(each.uid, (each,)))
        if not self._recipes:
            return statements
        carried = at_start(document.setup)._replace(state=label.state._replace(unit="dots"), line=label.line)
        alone = dataclasses.replace(document, statements=statements, carried=carried)
        for owner, recipe in self._recipes.items():
            try:
                if isinstance(owner, Group):
                    alone = groups.set_recipe(alone, owner, recipe)
                else:
                    alone = groups.replace_with_group(alone, owner, recipe)
            except DesignerError as error:
                raise _at(owner.line, error) from error
        return alone.statements


def _at(line: int, error: DesignerError) -> DesignerError:
    return DesignerError(at_line(line, error.reason), error.code)


def _refuse_new_errors(before: Document, after: Document) -> None:
    """Such as a barcode that can't hold its new data."""
    known = Counter(each.reason.template for each in before.diagnostics)
    for each in after.diagnostics:
        known[each.reason.template] -= 1
        if each.severity == "error" and known[each.reason.template] < 0:
            raise DesignerError(at_line(each.line, each.reason), each.code)


def _replace_in_part(part: Document, first: int, search: Search, new: str, only: Occurrence | None) -> Replaced:
    """In an ordinary file, or in one part of a long one, whose first label has the index `first`."""
    part.require_readable()
    changes: list[TextChange] = []
    statements: list[Statement] = []
    left, copied = list[tuple[Item, str]](), 0
    pages = [*enumerate(part.labels, first), *((-1, use) for use in undrawn_uses(part))]
    for page, label in sorted(pages, key=lambda each: each[1].start):
        replacer, known = _LabelReplacer(part, label), len(changes)
        for place, text in enumerate(interruptible(texts_in(part, label))):
            spans = [span for span in found_spans(text, search) if not only or only[:4] == (page, place, *span)]
            try:
                wording = _new_wording(text, search, new) if spans else new
                if _spliced(text.written, spans, wording) == text.written:
                    continue
                after = replacer.replace(text, spans, wording)
            except DesignerError as error:
                raise _at(text.line, error) from error
            changes.append(TextChange(text.line, text.as_printed(text.written), text.as_printed(after), len(spans)))
        if len(changes) > known:
            statements += [*part.statements[copied : label.start], *replacer.statements()]
            left, copied = left + replacer.left, label.stop
    if not changes:
        return Replaced(part, changes)
    edited = part.with_statements([*statements, *part.statements[copied:]])
    for item, data in left:
        try:
            edited = edited.edit(item, data=data)
        except DesignerError as error:
            raise _at(item.line, error) from error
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
        edited, changed = _replace_in_part(document, 0, search, new, only)
        return Replaced(edited if new.isascii() else in_printers_encoding(document, edited), changed)
    if only:
        around = excerpt(document, document.labels[only.page])
        first = only.page - [label.line for label in around.part.labels].index(around.label.line)
        part, changed = _replace_in_part(around.part, first, search, new, only)
        return Replaced(around.put_back(part) if changed else document, changed)
    changes: list[TextChange] = []

    def edited_parts() -> Iterator[Sequence[Statement]]:
        for part in document.parts(progress):
            first = part.first_label
            replaced = _replace_in_part(part, first, search, new, None)
            changes.extend(replaced.changes)
            yield replaced.document.statements

    edited = document.with_statements(chain.from_iterable(edited_parts()))
    return Replaced(edited if changes else document, changes)
