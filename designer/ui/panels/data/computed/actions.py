"""Add a variable or a computed value to the label in front, or change how one is computed."""

import re
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.computed.amounts import read_amount
from designer.cpcl.computed.definitions import Definition, FormulaDefinition, NumberDefinition
from designer.cpcl.computed.formulas import looks_like_formula, written_name
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import placeholder_for, set_definition
from designer.cpcl.syntax import placeholders
from designer.jobs.inserting import insert_ean, insert_gs1, insert_variable, takes_gs1, with_placeholder
from designer.jobs.variables import set_sample, unused_name, variables
from designer.ui.app.language import tr
from designer.ui.canvas.texts import text_of_selection
from designer.ui.editing.editor import Editor
from designer.ui.panels.data.binding import BINDINGS, template_of
from designer.ui.panels.data.computed.dialog import KINDS, DefinitionDialog
from designer.ui.panels.data.computed.formula_page import FormulaPage
from designer.ui.panels.data.computed.gs1_page import Gs1Page
from designer.ui.panels.data.computed.ready_made import ReadyMade


class _Insertion:
    """Where a placeholder goes: into the one selected text, cell or barcode, or else on the label as a new text."""

    def __init__(self, editor: Editor) -> None:
        self._label = editor.label
        self._target = editor.objects[0] if len(editor.objects) == 1 else None
        self._text = text_of_selection(editor) if self._target else None
        self.takes_gs1 = self._target is not None and takes_gs1(self._target)

    def put(self, document: Document, name: str) -> Document:
        written = placeholder_for(name)
        if self._target and self._text:
            kept = "" if self._target.kind == "barcode" else self._text.text
            return self._text.write(document, with_placeholder(document, kept, written))
        return insert_variable(document, self._label, None, written) if self._label else document

    def put_symbol(self, document: Document, name: str, symbol: str) -> Document:
        if (
            self.takes_gs1
            or self._label is None
            or (symbol == "text" and self._target and self._target.kind != "barcode")
        ):
            return self.put(document, name)
        return insert_gs1(document, self._label, name, symbol)

    def put_ean(self, document: Document, name: str) -> Document:
        if self._label is None or (self._target and self._target.kind == "barcode"):
            return self.put(document, name)
        return insert_ean(document, self._label, name)


def insert(editor: Editor, name: str) -> None:
    # A new text is not selected, or the next value would be added to it.
    editor.change(tr("Add a variable"), partial(_Insertion(editor).put, name=name))


def destination(editor: Editor) -> str:
    """Where a value would go, for the head of the menu."""
    if len(editor.objects) != 1 or text_of_selection(editor) is None:
        return tr("Add to the label")
    return tr("As the selected barcode's data") if editor.objects[0].kind == "barcode" else tr("Into the selected text")


def ask_for_variable(editor: Editor, parent: QWidget) -> None:
    name, accepted = QInputDialog.getText(parent, tr("Add a variable"), tr("Name"))
    name = name.strip()
    name = name[2:-2] if re.fullmatch(r"\{\{[^{}]*\}\}", name) else name
    if accepted and looks_like_formula(name):
        # A column may be called Price/kg, which only a formula can name.
        expression = written_name(name) if name in known_values(editor) else name
        add_computed(editor, "formula", parent, FormulaDefinition(expression))
    elif accepted:
        insert(editor, name.strip("{}"))


def known_values(editor: Editor) -> dict[str, str]:
    """The variables' values, and the shown row's other cells by their headings."""
    binding = BINDINGS.get(editor)
    cells = binding.unused_cells([each.name for each in variables(template_of(editor))]) if binding else {}
    return {**cells, **editor.shown.setup.values}


def _open(editor: Editor, name: str, definition: Definition, parent: QWidget) -> DefinitionDialog:
    document = template_of(editor).with_setup(values=known_values(editor))
    dialog = DefinitionDialog(document, name, definition, parent.window())
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
    return dialog


def _defined(dialog: DefinitionDialog, editor: Editor, document: Document) -> Document:
    """What was tried in the example becomes the sample of a variable that has no value, so that the label shows it."""
    for name, definition in {**dialog.page.companions(), dialog.chosen_name: dialog.definition}.items():
        document = set_definition(document, name, definition)
    binding = BINDINGS.get(editor)
    for name, line in dialog.trials.items():
        if line.text() and name not in editor.shown.setup.values and not (binding and binding.columns([name])):
            document = set_sample(document, name, line.text())
    return document


def _is_number(text: str) -> bool:
    try:
        read_amount(text, "en")
    except DesignerError:
        return False
    return True


def _starting_from(editor: Editor, kind: str) -> Definition:
    """A number is most likely wanted for a variable in the selected text, or else for one that has decimals."""
    if kind != "number":
        return KINDS[kind].start
    text, values = text_of_selection(editor) if len(editor.objects) == 1 else None, known_values(editor)
    selected = [each.name for each in placeholders.find(text.text, editor.document.setup.plain)] if text else []
    numeric = sorted((name for name in values if _is_number(values[name])), key=lambda name: values[name].isdecimal())
    sources = [name for name in selected if name in numeric or name not in values] + numeric
    return NumberDefinition(sources[0]) if sources else KINDS[kind].start


def add_ready_made(editor: Editor, ready: ReadyMade, parent: QWidget) -> DefinitionDialog:
    dialog = add_computed(editor, "formula", parent)
    if isinstance(dialog.page, FormulaPage):
        dialog.page.start_from(ready)
    return dialog


def add_computed(editor: Editor, kind: str, parent: QWidget, start: Definition | None = None) -> DefinitionDialog:
    name = unused_name(template_of(editor), KINDS[kind].name)
    dialog = _open(editor, name, start or _starting_from(editor, kind), parent)
    page, insertion = dialog.page, _Insertion(editor)
    if isinstance(page, Gs1Page) and not insertion.takes_gs1:
        page.offer_symbols()

    def add(document: Document) -> Document:
        name = dialog.chosen_name
        is_on_the_label = any(each.name == name for each in variables(template_of(editor)))
        document = _defined(dialog, editor, document)
        if is_on_the_label:
            return document
        if isinstance(page, Gs1Page):
            return insertion.put_symbol(document, name, page.symbol.currentData())
        if isinstance(page, FormulaPage) and page.origin and page.origin.is_ean:
            return insertion.put_ean(document, name)
        return insertion.put(document, name)

    dialog.accepted.connect(lambda: editor.change(tr("Add a variable"), add))
    return dialog


def change_computed(editor: Editor, name: str, parent: QWidget) -> DefinitionDialog:
    dialog = _open(editor, name, editor.document.setup.computed[name], parent)
    title = tr("Change a computed value")
    dialog.accepted.connect(lambda: editor.change(title, partial(_defined, dialog, editor)))
    dialog.offer_removal(lambda: editor.change(title, partial(set_definition, name=name, definition=None)))
    return dialog
