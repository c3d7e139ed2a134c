"""What a printed label says, in words: its texts and its barcodes' data, even where they go out as pictures."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from designer.base import limits
from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.resolve import PrintedLabel, Resolver
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import notes, placeholders
from designer.cpcl.types.field import counted_on
from designer.cpcl.types.lettering import STAMP, stamped
from designer.jobs.output.template import FileTemplate


class LabelText(NamedTuple):
    """A line for each text and barcode of a label, and how many such labels come out in a row."""

    text: str
    copies: int


class _Phrase(NamedTuple):
    """One text as it is written, with the uid of the object that prints it."""

    uid: int
    written: str
    variables: Sequence[placeholders.Placeholder]
    # COUNT's step.
    step: int
    # Whether it is in a table's row that prints once for each line of the label.
    repeats: bool
    has_stamps: bool


def _written(each: LabelObject) -> Iterator[tuple[str, bool]]:
    if isinstance(each, Item):
        # The first release stored text in a typeface as a picture, with its words in a note.
        words = notes.texts(each.note.get("text")).get("text") if each.kind == "image" else each.data
        yield words or "", False
    elif isinstance(rows := each.recipe_values.get("cells"), Sequence):
        yield from ((cell, at == each.recipe_values.get("repeat")) for at, cells in enumerate(rows) for cell in cells)
    elif isinstance(data := each.recipe_values.get("data"), str):
        yield data, False


def _phrases(objects: Iterable[LabelObject], label: Label) -> Iterator[_Phrase]:
    for each in objects:
        if not isinstance(each, Item) and each.is_plain:
            yield from _phrases(each.children, label)
            continue
        step = (each.step or 0) if isinstance(each, Item) else 0
        is_text = each.kind == "text" if isinstance(each, Item) else not each.is_barcode
        for text, repeats in _written(each):
            variables = list(placeholders.find(text, label.state.setup.plain))
            yield _Phrase(each.uid, text, variables, step, repeats, is_text and bool(STAMP.search(text)))


def written_texts(label: Label) -> list[str]:
    """Its texts and its barcodes' data, with their placeholders."""
    return [each.written for each in _phrases(label.objects, label)]


def text_of_items(items: Iterable[Item]) -> str:
    """Of a label that has been laid out."""
    return "\n".join(filter(None, (item.printed or item.data for item in items if item.kind in ("text", "barcode"))))


class LabelWording:
    """Fills a template's texts for one row after another. Laying each row out would take several times as long."""

    def __init__(self, template: FileTemplate) -> None:
        self._template = template
        self._phrases: dict[int, tuple[Resolver, list[_Phrase]]] = {}

    def of(self, values: Values, copies: int | None) -> list[LabelText]:
        """Of each label that the file prints with these values."""
        firsts = (label for file in self._template.fill(values, copies) for label in file.labels)
        distinct = (each for first in firsts for each in first.distinct_copies())
        return [LabelText(self._text(printed), min(times, limits.COPIES)) for printed, times in distinct if times > 0]

    def _text(self, printed: PrintedLabel) -> str:
        if not printed.source.editable:
            return text_of_items(printed.items)
        values, hidden, texts = printed.values, printed.adaptation.hidden, []
        for uid, written, variables, step, repeats, has_stamps in self._phrases_of(printed.resolver):
            if uid not in hidden:
                # Before the values go in, since the same letters in a value are only letters.
                if has_stamps:
                    written = stamped(written, values.now)
                    variables = list(placeholders.find(written, printed.source.state.setup.plain))
                lines = [values.having(line) for line in values.position.lines] if repeats else []
                for line in lines or [values]:
                    texts.append(counted_on(placeholders.fill(written, variables, line.get), step * printed.copy))
        return "\n".join(filter(None, texts))

    def _phrases_of(self, resolver: Resolver) -> list[_Phrase]:
        label = resolver.label
        # A file that is read again for each row has a new resolver in the same place.
        if (known := self._phrases.get(label.start)) is None or known[0] is not resolver:
            known = self._phrases[label.start] = resolver, list(_phrases(label.objects, label))
        return known[1]
