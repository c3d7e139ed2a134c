"""The window around the canvas: its layout, the start page, the preview, New, the manual and the language."""

import subprocess
import sys

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu, QPushButton, QToolTip

import designer
from designer.printers.profiles import get_profile
from designer.ui.app.theme import apply_theme
from designer.ui.app.units import stock_for, unit_on
from designer.ui.dialogs.manual import ManualDialog
from designer.ui.shell.window import MainWindow
from designer.ui.widgets.images import from_qimage
from tests.helpers import ROOT, cpcl
from tests.ui.driver import LEFT


def test_units_and_stock_follow_the_resolution():
    fine = get_profile("generic-300dpi")
    assert (unit_on(fine, "mm").text(120), unit_on(get_profile("zebra-4in"), "mm").text(120)) == ("10 mm", "15 mm")
    assert stock_for(fine)["60 × 40 mm"] == (60 * 12, 40 * 12)
    for name in ("mm", "inch"):
        unit = unit_on(fine, name)
        assert [round(float(unit.number(dots)) * unit.dots) for dots in range(400)] == list(range(400))


def test_the_canvas_has_the_room_and_the_code_is_a_key_away(app):
    docks = app.window.docks
    docks.reset()
    app.window.files.open_sample("waybill")
    QApplication.processEvents()
    assert app.canvas.zoom > 0.5 and docks.preview.isVisible() and not app.code.isVisible()
    app.keys("F4")
    assert app.code.isVisible() and app.code.hasFocus() and app.window.status.code.isChecked()
    assert app.code.toPlainText().startswith("! 0 200 200")
    app.keys("F7")
    assert docks.problems.isVisible() and not app.window.status.code.isChecked()
    app.keys("F7")
    assert not docks.bottom.isVisible() and app.canvas.hasFocus()


def test_a_saved_layout_is_kept(app):
    app.window.docks.switches()[0].trigger()
    app.window.close()
    again = MainWindow()
    again.show()
    assert again.docks.code_shows and not again.docks.switches()[0].isChecked()
    again.close()
    again.deleteLater()


def test_problems_are_counted_while_their_panel_is_closed(app, qtbot):
    app.window.docks.reset()
    app.start("T 7 0 570 0 Hello")
    qtbot.waitUntil(lambda: app.window.status.problems.text() == "Problems (1)", timeout=30_000)
    app.click_widget(app.window.status.problems)
    assert app.window.docks.problems.list.isVisible()


@pytest.mark.parametrize("ending", ["PRINT", "POPRINT"])
def test_the_large_preview_is_dot_for_dot(app, ending):
    app.open(
        cpcl("T 7 0 3 5 Dots", "L 0 0 90 70 1", height=100).replace(b"PRINT", ending.encode()), profile="hprt-hm-a300"
    )
    preview = app.window.docks.preview
    QTest.mouseDClick(preview.picture, LEFT)
    view = preview.large.view
    shown = from_qimage(view.viewport().grab(view.paper().toRect()).toImage()).convert("1")
    assert shown.tobytes() == designer.render(app.editor.label).tobytes()
    preview.large.close()


def test_with_no_file_the_middle_offers_samples_and_recent_files(app):
    path = app.start("BOX 0 0 9 9 1")
    app.run("close")
    app.window.start([])
    page = app.window.parts.start_page.get()
    QApplication.processEvents()
    assert page.new.isVisible() and page.open.isVisible() and app.tab is None
    app.click_widget(page.recent.viewport(), page.recent.visualItemRect(page.recent.topLevelItem(0)).center().toTuple())
    assert app.editor.path == path
    app.run("close")
    QApplication.processEvents()
    app.click_widget(page.samples.viewport(), page.samples.visualItemRect(page.samples.item(1)).center().toTuple())
    assert (app.editor.title, app.window.files.count()) == ("Shelf price", 1)


@pytest.mark.parametrize(
    ("printer", "header", "width"),
    [("zebra-3in", "! 0 200 200 176 1", 456), ("generic-300dpi", "! 0 300 300 264 1", 684)],
)
def test_new_takes_a_custom_size(app, answer, printer, header, width):
    def fill_in(dialog):
        dialog.label_width.setValue(57)
        dialog.label_height.setValue(22)
        dialog.printer.setCurrentIndex(dialog.printer.findData(printer))
        assert dialog.stock.currentText() == "Custom"
        dialog.accept()

    answer(fill_in)
    app.run("new")
    assert app.editor.document.to_bytes().decode().splitlines()[:2] == [header, f"PAGE-WIDTH {width}"]


def test_dark_menus_have_a_border(app):
    apply_theme("dark")
    menu = QMenu(app.window)
    menu.addAction("Entry")
    picture = menu.grab().toImage()
    border, inside = (picture.pixelColor(x, picture.height() // 2).lightness() for x in (0, 3))
    assert border > max(inside, QApplication.palette().window().color().lightness()) + 40


def test_the_manual_opens_and_its_links_and_search_work(app):
    app.run("manual")
    (manual,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, ManualDialog) and each.isVisible())
    assert manual.contents.count() == len(list((ROOT / "docs").glob("*.md")))
    manual.follow_link(QUrl("window.md#problems"))
    assert manual.page.toPlainText().startswith("The window") and manual.page.verticalScrollBar().value() > 0
    manual.search.setText("setlp-timeout")
    assert manual.page.textCursor().selectedText() == "SETLP-TIMEOUT"
    assert "Sets the pause after which a receipt prints." in manual.page.toPlainText()
    manual.close()


RESTART = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from designer.cli.main import main

application = QApplication([])

def window():
    shown = (each for each in application.topLevelWidgets() if each.inherits("QMainWindow") and each.isVisible())
    return next(shown, None)

def accept():
    application.activeModalWidget().defaultButton().click()

def report():
    if window() is None:
        QTimer.singleShot(20, report)
        return
    print(ascii([window().menuBar().actions()[0].text(), window().files.current.editor.title]))
    window().close()

def choose():
    QTimer.singleShot(0, accept)
    window().commands.named["language_ko"].trigger()
    QTimer.singleShot(0, report)

QTimer.singleShot(0, choose)
sys.exit(main(sys.argv[1:]))
"""


def test_a_new_language_offers_a_restart_that_reopens_the_files(tmp_path):
    (path := tmp_path / "kept.lbl").write_bytes(cpcl("BOX 0 0 9 9 1"))
    done = subprocess.run([sys.executable, "-c", RESTART, path], cwd=ROOT, capture_output=True, text=True, timeout=40)
    assert done.stdout.strip() == ascii(["파일(&F)", "kept.lbl"])


def test_another_printer_offers_to_convert(app, answer):
    app.start("T 7 0 8 8 Hi")
    app.choose("profile", "HPRT HM-A300")
    answer(lambda dialog: dialog.reject())
    app.tab.notices.shown["convert"].findChild(QPushButton).click()
    assert app.editor.document.profile.id == "hprt-hm-a300"
    app.choose("profile", "Sewoo 3")
    assert "convert" in app.tab.notices.shown
    app.run("undo")
    assert "convert" not in app.tab.notices.shown


def test_a_message_too_long_for_the_status_bar_pops_up_whole(app):
    app.start()
    app.window.status.announce("Cause. " * 60 + "Remedy.")
    assert QToolTip.isVisible() and "Remedy." in QToolTip.text()


def test_no_menu_is_taller_than_a_small_screen(app):
    app.start()
    menus = {action.text(): action.menu() for action in app.window.menuBar().actions()}
    for menu in menus.values():
        menu.aboutToShow.emit()
    assert [title for title, menu in menus.items() if menu.sizeHint().height() > 768 / 1.5] == []


def test_a_long_file_name_keeps_both_its_ends_on_its_tab(app):
    app.open(cpcl(), "waybill-" + "x" * 80 + "-v2.lbl")
    title = app.window.files.tabText(app.window.files.currentIndex())
    assert title.startswith("waybill-") and title.endswith("-v2.lbl") and len(title) < 60


def test_the_status_bar_stops_waiting_when_the_job_has_ended(app, qtbot):
    app.start("TEXT 7 0 0 0 a", quantity=3)
    device, message = app.window.docks.device, app.window.status.message
    device.tray.roll.setValue(1)
    device.send_current()
    qtbot.waitUntil(lambda: message.text().startswith("Waiting for the printer"), timeout=30_000)
    # The user turns to the panel, which from then on tells how the job goes.
    app.window.docks.side.setCurrentIndex(1)
    device.tray.roll.setValue(9)
    qtbot.waitUntil(lambda: not device.session.busy, timeout=30_000)
    assert message.text() == ""
