"""The Help menu."""

from PySide6 import QtWidgets
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QMenu

from designer import __version__
from designer.ui import PROGRAM_NAME
from designer.ui.app.language import tr
from designer.ui.shell.actions import Actions, fill
from designer.ui.widgets.icons import application_icon
from designer.ui.widgets.plain import message_box


def _show(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()


class HelpMenu(QMenu):
    """The manual, the command reference and the About box. None needs a network."""

    def __init__(self, actions: Actions) -> None:
        super().__init__(tr("&Help"), actions.window)
        self._window, self._workspace = actions.window, actions.workspace
        self._manual: QDialog | None = None
        fill(
            self,
            actions.add("manual", tr("User manual"), self._show_manual, "F1", icon_name="book-open-outline"),
            actions.add("reference", tr("CPCL commands"), self._show_reference, "Shift+F1"),
            None,
            actions.add("about", tr("About CPCL Designer"), self._show_about),
        )

    def _show_manual(self) -> None:
        from designer.ui.dialogs.manual import ManualDialog

        if self._manual is None:
            # With a parent, it would stay on top of the label that its tutorial has the reader work on.
            self._manual = ManualDialog()
            self._manual.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
            self._manual.setWindowIcon(application_icon())
            self.destroyed.connect(self._manual.deleteLater)
        self._manual.show()
        self._manual.raise_()
        self._manual.activateWindow()

    def _show_reference(self) -> None:
        from designer.ui.dialogs.reference import ReferenceDialog

        editor = self._workspace.editor
        _show(ReferenceDialog(self._window, editor.document.profile if editor else None))

    def _show_about(self) -> None:
        about = tr(
            "A label designer for CPCL printers, under the MIT licence. The preview has not been checked against a "
            "printer. The Chinese and Korean texts are model-translated."
        )
        box = message_box(self._window, QtWidgets.QMessageBox.Icon.NoIcon, f"{PROGRAM_NAME} {__version__}", about)
        box.setIconPixmap(application_icon().pixmap(64))
        _show(box)
