"""The menu of variables and computed values that can be put on a label."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from designer.ui.app.language import tr
from designer.ui.editing.workspace import Workspace
from designer.ui.widgets.icons import icon
from designer.ui.widgets.plain import plain_menu_text

_MOST_NAMES = 30


class ValueMenu(QMenu):
    """Inserts into the selected text or barcode, or else adds a text. It is filled when it opens."""

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(tr("Variable or computed value"), parent)
        self._workspace, self._owner = workspace, parent
        self.setIcon(icon("code-braces"))
        self._ready_made = QMenu(tr("Ready-made formula"), self)
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        from designer.jobs.variables import variables
        from designer.ui.panels.data.binding import BINDINGS, template_of
        from designer.ui.panels.data.computed import actions
        from designer.ui.panels.data.computed.dialog import KINDS
        from designer.ui.panels.data.computed.ready_made import READY_MADE

        self.clear()
        editor = self._workspace.editor
        if not (editor and editor.label and editor.label.editable):
            self.addAction(tr("Open a label first")).setEnabled(False)
            return
        self.addAction(actions.destination(editor)).setEnabled(False)
        self.addAction(
            icon("code-braces"), tr("Variable") + "…", partial(actions.ask_for_variable, editor, self._owner)
        )
        for name, kind in KINDS.items():
            self.addAction(
                icon(kind.icon), tr(kind.title) + "…", partial(actions.add_computed, editor, name, self._owner)
            )
        self._ready_made.clear()
        for ready in READY_MADE:
            add = partial(actions.add_ready_made, editor, ready, self._owner)
            self._ready_made.addAction(tr(ready.title) + "…", add)
        self.addMenu(self._ready_made).setIcon(icon("playlist-star"))
        self.addSeparator()
        binding, document = BINDINGS.get(editor), template_of(editor)
        names = [*(each.name for each in variables(document) if not each.name.isdecimal()), *document.setup.computed]
        for name in list(dict.fromkeys([*names, *(binding.unused_cells(names) if binding else ())]))[:_MOST_NAMES]:
            self.addAction(plain_menu_text("{{" + name + "}}"), partial(actions.insert, editor, name))
