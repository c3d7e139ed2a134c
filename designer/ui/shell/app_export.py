"""File > Export for an app."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from designer.base.messages import DesignerError, Message
from designer.cpcl.document import Document
from designer.jobs.export.fixes import in_printer_fonts, renumbered
from designer.jobs.export.program import Program
from designer.jobs.export.source import LANGUAGES, class_name_for, write_source
from designer.jobs.export.steps import ExportRefused, program_of
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.widgets.plain import confirm, message_box, show_error
from designer.ui.widgets.progress_box import CANCELLED, ProgressBox

# More would not fit a small screen.
_MOST_LISTED = 4


def _tell(parent: QWidget, text: str, reasons: list[Message]) -> None:
    box = message_box(parent, QMessageBox.Icon.Warning, text, "\n\n".join(map(say, reasons[:_MOST_LISTED])))
    if len(reasons) > _MOST_LISTED:
        box.setInformativeText(tr("The details list all {count}.", count=len(reasons)))
        box.setDetailedText("\n".join(map(say, reasons)))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def _agrees_to(parent: QWidget, changes: list[Message]) -> bool:
    listed = [*map(say, changes[:_MOST_LISTED])]
    if unlisted := changes[_MOST_LISTED:]:
        listed.append(tr("{count} more like these are not listed.", count=len(unlisted)))
    question = tr("An app can only print variables in the printer's fonts. Change the label? Undo takes it back.")
    return confirm(parent, question, tr("Use the printer's fonts"), "\n".join(listed))


def _prepared(parent: QWidget, document: Document) -> Program:
    """The tables for all of Unicode take a second or two."""
    with ProgressBox(parent, tr("Export for an app"), None) as box:
        return box.wait_for(lambda _: program_of(document))


def _with_fixes(parent: QWidget, editor: Editor) -> Program | None:
    """The printer's fonts are offered once nothing else is in the way. None if they are declined."""
    document = editor.document
    fixed, changes = in_printer_fonts(document)
    try:
        program = _prepared(parent, fixed)
    except ExportRefused as error:
        raise ExportRefused(renumbered(error.obstacles, fixed, document)) from error
    if changes:
        if not _agrees_to(parent, changes):
            return None
        # The label itself changes, so that the canvas shows what the app will print.
        editor.apply(tr("Use the printer's fonts"), lambda current: in_printer_fonts(current)[0])
    return program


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
        if not (program := _with_fixes(parent, editor)):
            return None
        if path := _choose_path(parent, folder / class_name_for(Path(editor.title).stem)):
            write_source(program, path, editor.title)
    except ExportRefused as error:
        _tell(parent, say(error), list(error.obstacles))
        return None
    except DesignerError as error:
        if error.code != CANCELLED:
            show_error(parent, say(error))
        return None
    if path and program.warnings:
        _tell(
            parent,
            tr("{name} was exported, but every label will have these problems:", name=path.name),
            program.warnings,
        )
    return path
