"""File > Export for an app."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from designer.base.messages import DesignerError, Message
from designer.jobs.export.program import Program
from designer.jobs.export.source import LANGUAGES, class_name_for, write_source
from designer.jobs.export.steps import ExportRefused, program_of
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.widgets.plain import confirm, message_box, show_error

# More would not fit a small screen.
_MOST_LISTED = 4


def _tell(parent: QWidget, text: str, reasons: list[Message]) -> None:
    box = message_box(parent, QMessageBox.Icon.Warning, text, "\n\n".join(map(say, reasons[:_MOST_LISTED])))
    if len(reasons) > _MOST_LISTED:
        box.setInformativeText(tr("The details list all {count}.", count=len(reasons)))
        box.setDetailedText("\n".join(map(say, reasons)))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def _prepared(editor: Editor) -> Program:
    # The tables for all of Unicode take a few seconds.
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        return program_of(editor.document)
    finally:
        QApplication.restoreOverrideCursor()


def _choose_path(parent: QWidget, suggested: Path) -> Path | None:
    """A name with no ending gets that of the chosen kind of file."""
    endings = {f"{language.title} (*{ending})": ending for ending, language in LANGUAGES.items()}
    name, kind = QFileDialog.getSaveFileName(parent, tr("Export for an app"), str(suggested), ";;".join(endings))
    if not name or Path(name).suffix:
        return Path(name) if name else None
    path = Path(name + endings.get(kind, ".java"))
    is_free = not path.exists() or confirm(parent, tr("Replace {name}?", name=path.name), tr("Overwrite"))
    return path if is_free else None


def export_for_app(parent: QWidget, editor: Editor, folder: Path) -> Path | None:
    """The file that was written, if one was. What can't be exported is told before a name is asked for."""
    try:
        program = _prepared(editor)
        if path := _choose_path(parent, folder / class_name_for(Path(editor.title).stem)):
            write_source(program, path, editor.title)
    except ExportRefused as error:
        _tell(parent, say(error), list(error.obstacles))
        return None
    except DesignerError as error:
        show_error(parent, say(error))
        return None
    if path and program.warnings:
        _tell(
            parent,
            tr("{name} was exported, but every label will have these problems:", name=path.name),
            program.warnings,
        )
    return path
