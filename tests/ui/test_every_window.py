"""What holds in every dialog and panel: it fits a small screen, names its controls, shows the focus, and scrolls."""

import json
import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAccessible, QColor, QFontMetrics, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QScrollArea,
    QSlider,
    QSpinBox,
    QTabWidget,
    QWidget,
)

from designer.device.everyday import rows_for
from designer.printers.profiles import get_profile
from designer.ui.app.language import LANGUAGES
from designer.ui.app.theme import ACCENT, THEMES
from designer.ui.widgets.layouts import column
from designer.ui.widgets.plain import code_font
from tests.helpers import ROOT
from tests.ui.every_dialog import dialog_classes, shown_dialogs

# Of 768 lines, Windows 11 takes 72 for its taskbar at this scale.
SCREEN = {"name": "laptop", "x": 0, "y": 0, "width": 1366, "height": 768 - 72, "logicalDpi": 96, "logicalBaseDpi": 96}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_dialog_fits_1366_by_768_at_a_scale_of_one_and_a_half(language, tmp_path):
    (tmp_path / "screen.json").write_text(json.dumps({"screens": [SCREEN]}))
    small = {"QT_QPA_PLATFORM": "offscreen:configfile=screen.json", "QT_SCALE_FACTOR": "1.5", "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-m", "tests.ui.every_dialog", language]
    ran = subprocess.run(command, cwd=tmp_path, env=os.environ | small, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    found = json.loads(ran.stdout)
    assert found["scale"] == 1.5
    assert dialog_classes() - found["misfits"].keys() == set(), "add it to tests/ui/every_dialog.py"
    assert {name: misfits for name, misfits in found["misfits"].items() if misfits} == {}


RECIPES = {"picture": {"width": 50, "height": 50}, "table": {"columns": [50], "rows": [30]}}


def shown_panels(app):
    """The window with each panel in front in turn, and then with the Properties of each sample's objects."""
    window = app.window
    yield window
    for name in ("shipping", "receipt", "shelf-price"):
        editor = window.files.open_sample(name).editor
        window.commands.named["find_replace"].trigger()
        window.docks.code.start_finding()
        for tabs in (window.docks.left, window.docks.side, window.docks.bottom):
            for page in reversed(range(tabs.count())):
                tabs.setCurrentIndex(page)
                QApplication.processEvents()
                yield window
        if editor.label.editable:
            for kind, keys in RECIPES.items():
                editor.apply(kind, lambda now, kind=kind, keys=keys: now.add_group(now.labels[0], kind, **keys))
        for target in {each.kind: each for each in editor.label.objects}.values():
            editor.select([target])
            for section in window.docks.properties.view.headings:
                window.docks.properties._unfolded[section] = False
                window.docks.properties.toggle_section(section)
            QApplication.processEvents()
            yield window


def every_window(app):
    yield from shown_panels(app)
    yield from shown_dialogs(app.window, app.folder)


def controls(window):
    """What the user can work, without the inner parts of a list, a number or a row of tabs."""
    for widget in window.findChildren(QWidget):
        takes_keys = widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy()
        is_part = isinstance(
            widget.parent(), QComboBox | QAbstractSpinBox | QLineEdit
        ) or widget.objectName().startswith(("qt_", "Scroll"))
        is_frame = isinstance(widget, QScrollArea | QTabWidget | QHeaderView)
        is_control = takes_keys or isinstance(
            widget, QAbstractButton | QAbstractItemView | QComboBox | QAbstractSpinBox
        )
        if widget.isVisible() and is_control and not is_part and not is_frame and widget.window() is window:
            yield widget


def spoken_name(widget):
    reader = QAccessible.queryAccessibleInterface(widget)
    if not isinstance(widget, QComboBox):
        return reader.text(QAccessible.Text.Name)
    # On Linux Qt gives a list's value for its name.
    return widget.accessibleName() or reader.relations(QAccessible.RelationFlag.Label)


def where(widget):
    around = widget.parentWidget()
    return f"{where(around)} > {type(widget).__name__}" if around and not widget.isWindow() else type(widget).__name__


def test_every_control_has_a_name_for_screen_readers(app):
    seen = [(where(each), spoken_name(each)) for window in every_window(app) for each in controls(window)]
    assert len(seen) > 1000
    unnamed = sorted({place for place, name in seen if not name})
    assert not unnamed, "\n".join(unnamed)


def test_the_control_that_has_the_keyboard_is_ringed(app):
    unmarked, tried = set(), set()
    for window in every_window(app):
        window.activateWindow()
        QTest.qWaitForWindowActive(window)
        for control in controls(window):
            if where(control) in tried or not (control.isEnabled() and control.focusPolicy() & Qt.FocusPolicy.TabFocus):
                continue
            tried.add(where(control))
            control.clearFocus()
            control.setFocus(Qt.FocusReason.TabFocusReason)
            focused = QApplication.focusWidget()
            picture = focused.grab().toImage()
            edges = [(1, picture.height() // 2), (picture.width() // 2, 1)]
            if any(picture.pixelColor(*edge) != QColor(ACCENT) for edge in edges):
                unmarked.add(where(control))
    assert len(tried) > 60
    assert unmarked == set()


def test_the_ring_leaves_with_the_keyboard(app):
    app.start("TEXT 7 0 10 10 Hello")
    code = app.code
    for focused, is_ringed in ((code, True), (app.canvas, False)):
        focused.setFocus()
        assert (code.grab().toImage().pixelColor(1, code.height() // 2) == QColor(ACCENT)) == is_ringed


def turn_wheel(widget, notches):
    """Through the window, so that Qt gives the focus and passes the event on as it does a user's."""
    window = widget.window()
    QTest.wheelEvent(window.windowHandle(), widget.mapTo(window, widget.rect().center()), QPoint(0, 120 * notches))
    QApplication.processEvents()


def value_of(field):
    return field.currentIndex() if isinstance(field, QComboBox) else field.property("value")


def test_the_wheel_changes_no_field_that_it_only_passes_over(app):
    changed, tried = set(), 0
    for window in every_window(app):
        for field in controls(window):
            if isinstance(field, QComboBox | QAbstractSpinBox | QSlider) and not field.hasFocus():
                tried += 1
                for turn in (120, -120):
                    before, spot = value_of(field), QPointF(field.rect().center())
                    buttons, keys, phase = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase(0)
                    wheel = QWheelEvent(spot, spot, QPoint(), QPoint(0, turn), buttons, keys, phase, False)
                    QApplication.sendEvent(field, wheel)
                    if value_of(field) != before or field.focusPolicy() == Qt.FocusPolicy.WheelFocus:
                        changed.add(where(field))
    assert tried > 100
    assert changed == set()


def test_the_wheel_scrolls_the_page_and_turns_only_a_number_that_has_the_keyboard(app, qtbot):
    page, area, number, choice = QWidget(), QScrollArea(), QSpinBox(value=5), QComboBox()
    choice.addItems(["a", "b"])
    page.setLayout(column(choice, number, None))
    page.resize(200, 2000)
    area.setWidget(page)
    qtbot.addWidget(area)
    with qtbot.waitActive(area):
        area.show()
        area.activateWindow()
    choice.setFocus()
    for field in (choice, number):
        turn_wheel(field, -1)
        assert (choice.currentIndex(), number.value(), choice.hasFocus()) == (0, 5, True)
        assert area.verticalScrollBar().value() > 0
        area.verticalScrollBar().setValue(0)
    number.setFocus()
    turn_wheel(number, -1)
    assert number.value() == 4


@pytest.mark.parametrize("letter", "简體한のไع")
def test_menus_and_code_have_letters_for_every_script_that_labels_have(app, letter):
    for font in (QApplication.font(), app.window.menuBar().font(), code_font()):
        assert QFontMetrics(font).inFontUcs4(ord(letter))


def test_the_theme_and_the_printers_darkness_share_no_words_to_translate():
    darkness = rows_for(get_profile("zebra-3in"))["darkness"].choices.values()
    assert {"Light", "Dark"} <= {each.template for each in darkness}
    assert {each.template for each in darkness}.isdisjoint(THEMES.values())
