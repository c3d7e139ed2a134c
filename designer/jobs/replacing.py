"""Find and replace in what a file prints: its texts and its barcodes' data. Commands and comments are left alone."""

import dataclasses
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, at_line, msg
from designer.base.progress import Progress, interruptible, no_progress
from designer.cpcl import writing
from designer.cpcl.document import Document
from designer.cpcl.edits import groups, properties, receipts
from designer.cpcl.edits.format_uses import field_item, field_state
from designer.cpcl.edits.settings import excerpt
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.from_items import text_box_from
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.table import Cell, TableRecipe
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.interpret.file import at_start
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.syntax.statement import Kind, Span, Statement
from designer.cpcl.types.lettering import SETTING, STAMP, prints_as_another, with_national_letters
from designer.jobs.recoding import in_printers_encoding
from designer.printers import charsets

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
_LINE_END = re.compile(r"\r*\n|\r")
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
        return _LINE_END.sub("", _LINE_SYNTAX["concat"].sub("", written))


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
            yield _Text(_item_text(each), each.line, each, each.state, each.kind == "text")
            continue
        obeys_country = not each.is_barcode and any(item.kind == "text" for item in each.items)
        if each.is_plain:
            yield from _texts_of(each.children)
        elif isinstance(table := recipe_of(each), TableRecipe):
            for row, cells in enumerate(table.cells[: len(table.rows)]):
                for column, text in enumerate(cells[: len(table.columns)]):
                    # A cell that lies under a merged one does not print.
                    if table.span_of(row, column)[:2] == (row, column):
                        yield _Text(text, each.line, each, each.state, obeys_country, (row, column))
        elif isinstance(data := each.recipe_values.get("data"), str):
            yield _Text(data, each.line, each, each.state, obeys_country)


def _texts(document: Document, label: Label) -> Iterator[_Text]:
    if label.kind != "use":
        yield from _texts_of(label.objects)
        return
    for at, value in enumerate(document.statements[label.start + 1 : label.stop]):
        state, item = field_state(label, at), field_item(label, at)
        is_text = item is None or item.kind == "text"
        yield _Text(state.decode(value.raw[: value.end]), label.line + 1 + at, value, state, is_text)


def _undrawn_uses(part: Document) -> Iterator[Label]:
    """Each ! UF whose format only the printer has. Its values print, though they make no label here."""
    statements, drawn = part.statements, {label.start for label in part.labels}
    for start, (line, statement) in enumerate(numbered(statements, part.first_line)):
        if statement.name == "! UF" and start not in drawn:
            stop = start + 1
            while stop < len(statements) and statements[stop].kind is Kind.DATA:
                stop += 1
            yield Label("use", line, 0, 0, 1, (), start, stop, part.reading.state)


def _matches(text: _Text, search: Search) -> list[Span]:
    """In the text as it prints, or else as it is written: under COUNTRY UK, both £5 and #5 find #5."""
    printed = text.with_national_letters(text.written)
    spans = search.spans_in(printed)
    if printed == text.written:
        return spans
    taken = {at for span in spans for at in range(*span)}
    return sorted([*spans, *(span for span in search.spans_in(text.written) if taken.isdisjoint(range(*span)))])


def _spans(text: _Text, search: Search) -> list[Span]:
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
            for place, text in enumerate(interruptible(_texts(part, label))):
                for start, end in _spans(text, search):
                    yield Occurrence(page, place, start, end, text.line, text.written, text.cell)


def split_occurrences(document: Document, search: Search) -> Iterator[tuple[int, Message]]:
    """The lines that print the text across runs of a CONCAT, where nothing says which font new letters would have."""
    for part in document.parts():
        for text in (text for label in part.labels for text in _texts(part, label) if text.layout == "concat"):
            runs = _LINE_END.split(_LINE_SYNTAX["concat"].sub("", text.written))
            joints, printed = list(accumulate(map(len, runs))), "".join(runs)
            if any(start < joint < end for start, end in search.spans_in(printed) for joint in joints):
                reason = msg(
                    "“{text}” was found but not replaced, because it is split across runs of CONCAT; edit it by hand.",
                    text=search.text,
                )
                yield text.line, reason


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


def _new_wording(text: _Text, search: Search, new: str) -> str:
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


def _with_data(item: Item, spans: Sequence[Span], new: str, line_end: bytes) -> Statement:
    """The item's command with other data, in which every byte that was not replaced stays."""
    data = _spliced(written := _item_text(item), spans, new)
    if _is_segmented(item):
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


def _in_recipe(recipe: Recipe, text: _Text, spans: Sequence[Span], new: str) -> Recipe:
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

    def replace(self, text: _Text, spans: Sequence[Span], new: str) -> str:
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
            self.left.append((owner, "\n".join(_LINE_END.split(after))))
        else:
            self._rewritten[owner.uid] = [_with_data(owner, spans, new, self._document.line_end)]
        return after

    def _may_need_code_page(self, text: _Text, new: str) -> bool:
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
    pages = [*enumerate(part.labels, first), *((-1, use) for use in _undrawn_uses(part))]
    for page, label in sorted(pages, key=lambda each: each[1].start):
        replacer, known = _LabelReplacer(part, label), len(changes)
        for place, text in enumerate(interruptible(_texts(part, label))):
            spans = [span for span in _spans(text, search) if not only or only[:4] == (page, place, *span)]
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
