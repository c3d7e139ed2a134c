"""The rows of what adapts to each label's values: empty lines, growing frames, repeated rows, emphasis, pictures."""

import os
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.groups.text.emphasis import EU_ALLERGEN_EXCEPTIONS, EU_ALLERGENS
from designer.ui.app.language import tr
from designer.ui.editing.picture_sources import file_filter
from designer.ui.panels.properties.rows import COLUMNS, FormRow, Surroundings, button, folded
from designer.ui.panels.properties.style_rows import Keys, Subject, alignment_rows

_BETWEEN_WORDS = re.compile(r"[,;，、；\n]")


def _words_row(subject: Subject, name: str, label: str, tip: str) -> FormRow:
    def changes(_: Keys, text: str) -> Keys:
        return {name: [word.strip() for word in _BETWEEN_WORDS.split(text) if word.strip()]}

    row = subject.derived(name, label, "text", lambda keys: ", ".join(keys[name]), changes)
    return row._replace(span=COLUMNS, tip=tip)


def _with_allergens(keys: Keys) -> Keys:
    lists = {"emphasize": EU_ALLERGENS, "except_in": EU_ALLERGEN_EXCEPTIONS}
    return {name: [*dict.fromkeys((*keys[name], *words))] for name, words in lists.items()}


def _emphasis_rows(subject: Subject) -> Iterator[FormRow]:
    section = tr("Words to make bold")
    tip = tr("Bold wherever they stand, in values too. Put commas between them; *milk* also finds buttermilk.")
    yield folded(section, _words_row(subject, "emphasize", tr("Words"), tip), "")
    tip = tr("Phrases to leave alone, such as coconut milk.")
    yield folded(section, _words_row(subject, "except_in", tr("Except in"), tip), "")
    tip = tr("English words to start from. They can't know your ingredients: edit them, and read the printed label.")
    add = button("allergens", tr("Add the 14 EU allergens"), lambda now: subject.edit(now, _with_allergens), tip)
    yield folded(section, add._replace(span=COLUMNS), None)


def _repeat_row(subject: Subject) -> FormRow:
    count = min(len(keys["rows"]) for keys in subject.current())
    choices = [(None, tr("None")), *((row, tr("Row {number}", number=row + 1)) for row in range(count))]
    tip = tr("Printed once for each line of the label, as on a delivery note.")
    return subject.row("repeat", tr("Row that repeats"), "choice")._replace(choices=choices, tip=tip, span=2)


def adapting_rows(subject: Subject, kind: str) -> Iterator[FormRow]:
    """Of a "text-box", a "table" or a "cell"."""
    section = tr("When the values change")
    tip = tr("A line that holds variables, and comes out empty, takes no room.")
    collapse = subject.row("collapse", tr("Close up empty lines"), "switch")._replace(tip=tip, span=COLUMNS)
    # A new text box has it on, which is no reason to unfold it.
    yield folded(section, collapse, collapse.read())
    if kind != "cell":
        tip = tr("The frame takes the height of its text, and what lies below moves with it.")
        grow = subject.row("grow", tr("Grow with the text"), "switch")._replace(tip=tip, span=COLUMNS)
        yield folded(section, grow, False)
    if kind == "table":
        yield folded(section, _repeat_row(subject), None)
    yield from _emphasis_rows(subject)


def _choose_symbol(around: Surroundings, source: str) -> str | None:
    from designer.ui.dialogs.symbol_picker import choose_symbol

    return choose_symbol(around.parent, source)


def _choose_file(around: Surroundings, source: str) -> str | None:
    folder = around.editor.document.setup.folder
    if folder is None:
        raise DesignerError(msg("Save the label first: its pictures are found in its folder."))
    if not (chosen := QFileDialog.getOpenFileName(around.parent, tr("Picture"), str(folder), file_filter())[0]):
        return None
    path, folder = Path(os.path.realpath(chosen)), Path(os.path.realpath(folder))
    if not path.is_relative_to(folder):
        raise DesignerError(msg("Put the picture into the label's folder, or a folder in it."))
    return path.relative_to(folder).as_posix()


def _ask_for_source(
    source: FormRow, choose: Callable[[Surroundings, str], str | None], around: Surroundings, _: object
) -> bool:
    now = source.read()
    if (chosen := choose(around, now if isinstance(now, str) else "")) is not None:
        around.editor.apply(tr("Change {property}", property=source.label), lambda now: source.write(now, chosen))
    return True


def _unchanged(document: Document) -> Document:
    return document


def picture_rows(subject: Subject) -> Iterator[FormRow]:
    tip = tr("A file in the label's folder, or a symbol. With {example}, each row names its own.", example="{{photo}}")
    source = subject.row("source", tr("File or symbol"), "line")._replace(span=COLUMNS, tip=tip)
    yield source
    for name, title, choose in (("symbol", tr("Symbol…"), _choose_symbol), ("file", tr("File…"), _choose_file)):
        yield button(f"choose_{name}", title, _unchanged)._replace(instead=partial(_ask_for_source, source, choose))
    yield from alignment_rows(subject)
    choices = [(None, tr("Automatic")), (False, tr("Solid, for logos")), (True, tr("Dotted, for photos"))]
    yield subject.row("dither", tr("Greys"), "choice")._replace(choices=choices)
