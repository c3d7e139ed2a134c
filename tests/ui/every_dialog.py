"""Every dialog of the program, each in its fullest states, for the tests that hold for all of them.

A new subclass of QDialog needs an entry here. `python -m tests.ui.every_dialog LANGUAGE` prints what does not fit.
"""

import ast
import json
import sys
import tempfile
import time
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QAbstractButton, QAbstractScrollArea, QApplication, QScrollArea, QTabWidget

from designer.device.restoring import Restoration
from designer.jobs.changes.printing import compare
from designer.jobs.tables.reading import Source
from designer.ui.app.controls import WINDOW_FRAME
from designer.ui.app.language import install_language, tr
from designer.ui.app.theme import apply_theme
from designer.ui.dialogs.comparison import ComparisonDialog
from designer.ui.dialogs.convert import ConvertDialog
from designer.ui.dialogs.importing import ImportDialog
from designer.ui.dialogs.manual import ManualDialog
from designer.ui.dialogs.many_files.dialog import ManyFilesDialog
from designer.ui.dialogs.new_label import NewLabelDialog
from designer.ui.dialogs.new_model import NewModelDialog
from designer.ui.dialogs.picture import PictureDialog
from designer.ui.dialogs.reference import ReferenceDialog
from designer.ui.dialogs.stand_in_font import StandInDialog
from designer.ui.dialogs.symbol_picker import SymbolPicker
from designer.ui.dialogs.upload_font import UploadFontDialog
from designer.ui.editing.picture_sources import Original
from designer.ui.panels.data.computed.dialog import KINDS, DefinitionDialog
from designer.ui.panels.data.form_designer import FormDesignDialog
from designer.ui.panels.data.merge_panel import MergePanel
from designer.ui.panels.data.print_form import PrintForm
from designer.ui.panels.device.connection_dialog import ConnectionDialog
from designer.ui.panels.device.fleet_dialogs import DifferencesDialog, FleetRestoreDialog, SettingDialog
from designer.ui.panels.device.manager import Manager
from designer.ui.panels.device.support import RestoreDialog
from designer.ui.shell.window import MainWindow
from designer.ui.widgets.progress_box import ProgressBox
from tests.helpers import ROOT, cpcl
from tests.importers.pdfs import pdf, shipping_label

FIELDS = ("name", "street", "town", "postcode", "country", "phone", "order", "weight", "note", "ean")
TEMPLATE = cpcl(
    *(f"TEXT 7 0 10 {30 * row} {{{{{name}}}}}" for row, name in enumerate(FIELDS)),
    "BARCODE EAN13 2 1 60 10 320 {{ean}}",
)
LEAST_CANVAS = 300
# Most variables have no column, and one row is refused, so that all of the merge's notices show.
TABLE = "name,ean\nAnn,4006381333931\nBo,not a number\n"


def dialog_classes():
    """The names of the program's classes that descend from one of Qt's dialogs."""
    bases = {
        node.name: {ast.unparse(base).partition("[")[0].rpartition(".")[2] for base in node.bases}
        for path in (ROOT / "designer").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.ClassDef)
    }

    def is_dialog(name):
        is_qts = name[0] == "Q" and name.endswith(("Dialog", "MessageBox", "Wizard")) and name not in bases
        return is_qts or any(map(is_dialog, bases.get(name, ())))

    return set(filter(is_dialog, bases))


def _until(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.01)


def _merge(window, folder):
    (folder / "rows.csv").write_text(TABLE)
    data = window.docks.data
    data.tables.open(window.workspace.editor, Source(str(folder / "rows.csv")))
    _until(lambda: data.binding)
    data.open_merge()
    _until(lambda: data.merging.problems.list.count())
    return data.merging


def _dialogs(window, folder):
    (folder / "template.lbl").write_bytes(TEMPLATE)
    editor = window.files.open(folder / "template.lbl", "zebra-3in").editor
    document, profile, preferences = editor.document, editor.document.profile, window.preferences
    device = window.docks.device
    yield NewLabelDialog(window, preferences)
    yield NewModelDialog(window, profile)
    yield ConvertDialog(window, preferences, document, 0)
    old = document.move(editor.label.items[0], 8, 0)
    yield ComparisonDialog(window, editor, old, compare(old, document), preferences.unit_for(profile))
    importing = ImportDialog(window, preferences, pdf(shipping_label(), shipping_label()), "parcel.pdf", "zebra-3in")
    _until(lambda: importing.outcome)
    importing.find_label.show()
    yield importing
    yield ImportDialog(window, preferences, b"^XA^FO9,9^FDa^FS^XZ", "parcel.zpl", "zebra-3in")
    yield ManualDialog()
    yield ReferenceDialog(window, profile)
    photo = Original(Image.linear_gradient("L"))
    yield PictureDialog(window, photo, (200, 200), "EG", preferences.unit_for(profile), ("EG", "CG", "PCX"))
    yield SymbolPicker(window)
    yield StandInDialog(window, profile, "OWN.CPF")
    yield UploadFontDialog(window, profile)
    yield ProgressBox(window, tr("Export"), 10)
    yield PrintForm(document, "template.lbl", device, {}, window)
    yield FormDesignDialog(document, None, window)
    for kind in KINDS.values():
        yield DefinitionDialog(document, kind.name, kind.start, window)
    yield ConnectionDialog(device.target, False, window)
    manager = Manager(device.session, device.jobs, window)
    yield manager
    yield RestoreDialog(device.session, Restoration([], []), Restoration([], []), manager.about)
    device.show_fleet()
    yield device.fleet
    yield SettingDialog([profile], window)
    yield FleetRestoreDialog(["Dock 4"], window)
    yield DifferencesDialog(["Dock 4", "Dock 5"], [], window)
    device.show_watch(preferences)
    yield device.watch
    device.show_history()
    device.history_window.did_print.show()
    yield device.history_window
    yield ManyFilesDialog(window, folder)
    window.docks.preview.open_large()
    yield window.docks.preview.large


def shown_dialogs(window, folder):
    """Each dialog while it shows, one with tabs once for each, and then the window with the merge in it."""
    for dialog in _dialogs(window, folder):
        dialog.show()
        tabs = dialog.findChild(QTabWidget)
        for page in range(tabs.count() if tabs else 1):
            if tabs:
                tabs.setCurrentIndex(page)
            QApplication.processEvents()
            yield dialog
        dialog.close()
    merging = _merge(window, folder)
    yield window
    merging.close_button.click()


def _scrolls(widget):
    around = widget.parentWidget()
    return around is not None and (isinstance(around, QAbstractScrollArea) or _scrolls(around))


def misfits(window):
    """Why a window does not fit its screen."""
    screen, layout = window.screen().availableGeometry(), window.layout()
    room, least = screen.marginsRemoved(WINDOW_FRAME), window.minimumSizeHint().expandedTo(window.minimumSize())
    if layout and layout.hasHeightForWidth():
        least.setHeight(max(least.height(), layout.totalMinimumHeightForWidth(window.width())))
    if least.width() > room.width() or least.height() > room.height():
        yield f"needs {least.width()}x{least.height()} of {room.width()}x{room.height()}"
    for button in window.findChildren(QAbstractButton):
        place = QRect(button.mapToGlobal(QPoint()), button.size())
        if button.isVisible() and not _scrolls(button) and not screen.contains(place):
            yield f"the button {button.text() or button.accessibleName()!r} is off the screen"
    if (merging := window.findChild(MergePanel)) and merging.isVisible():
        if merging.findChild(QScrollArea).horizontalScrollBar().maximum():
            yield "the merge's choices are cut off"
        if window.files.current.canvas.width() < LEAST_CANVAS:
            yield "the merge leaves no room for the label"


def main(language, pictures=""):
    application = QApplication([])
    install_language(language)
    apply_theme("light")
    window = MainWindow()
    window.bring_up()
    window.docks.build()
    application.processEvents()
    found = {"MainWindow": [*misfits(window)]}
    with tempfile.TemporaryDirectory() as folder:
        for number, dialog in enumerate(shown_dialogs(window, Path(folder))):
            found.setdefault(type(dialog).__name__, []).extend(misfits(dialog))
            for base in type(dialog).__mro__:
                found.setdefault(base.__name__, [])
            if pictures:
                dialog.grab().save(f"{pictures}/{number:02}-{type(dialog).__name__}.png")
        found["MainWindow"] += misfits(window)
    window.docks.shutdown()
    print(json.dumps({"scale": window.devicePixelRatio(), "misfits": found}))


if __name__ == "__main__":
    main(*sys.argv[1:])
