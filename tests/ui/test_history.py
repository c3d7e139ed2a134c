import pytest
from PySide6.QtWidgets import QApplication, QFileDialog

import designer
from designer.device.history.settings import HistorySettings, load_settings
from tests.helpers import cpcl
from tests.ui import test_device
from tests.ui.test_device import recorded

bench = test_device.bench
ROWS = [{"order": number} for number in (1041, 1042, 1043)]


def order(number):
    return cpcl(f"TEXT 7 0 10 10 <b>Order {number}")


def dots(data):
    return designer.render(designer.load(data, "zebra-3in").labels[0])


@pytest.fixture
def window(bench):
    """Over a history that another program has written."""
    designer.run(designer.load(order("{{order}}"), "zebra-3in"), ROWS).send("virtual:")
    bench.panel.tabs.setCurrentWidget(bench.panel.history)
    bench.click(bench.panel.history.search)
    bench.until(lambda: len(bench.panel.history_window.labels.entries) == 3)
    return bench.panel.history_window


def test_a_row_is_found_reprinted_and_saved(bench, window, tmp_path, monkeypatch):
    bench.type(window.find_text, "order 1042")
    assert not window.reprint.isEnabled()
    bench.until(lambda: len(window.labels.entries) == 1)
    assert window.labels.list.topLevelItem(0).text(0) == "<b>Order 1042"
    bench.click(window.reprint)
    assert [*map(dots, bench.printed)] == [dots(order(1042))] and bench.asked == []
    assert window.focusWidget() is window.find_text
    bench.until(lambda: len(window.labels.entries) == 2 and len(bench.panel.history.labels.entries) == 4)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "one.prn"), ""))
    bench.click(window.save)
    bench.until((tmp_path / "one.prn").exists)
    assert dots(tmp_path / "one.prn") == dots(order(1042))


def test_those_in_doubt_are_reprinted_after_a_question(bench, window):
    bench.panel.tray.roll.setValue(3)
    bench.panel.jobs.send_bytes(b"".join(map(order, range(9))), "many")
    bench.until(lambda: "Waiting" in bench.said)
    bench.panel.session.cancel()
    bench.until(window.reprint_in_doubt.isEnabled)
    bench.machine.restart()
    bench.machine.output.set_fault("paper_out", False)
    bench.click(window.reprint_in_doubt)
    assert bench.asked[0].startswith("Labels in doubt: 2.")
    assert [*map(dots, bench.printed[3:])] == [dots(order(2)), dots(order(3))]
    bench.until(lambda: len(window.labels.entries) == 9 and not window.reprint_in_doubt.isEnabled())


def test_it_is_switched_off_shortened_and_cleared(bench, window):
    bench.click(window.is_on)
    bench.until(lambda: not load_settings().is_on)
    bench.click(window.clear)
    bench.until(lambda: window.labels.empty.text() == "The history is switched off." and not window.labels.entries)
    window.days.setValue(7)
    bench.click(window.apply_days)
    bench.until(lambda: load_settings() == HistorySettings(False, 7))
    bench.click(bench.panel.send)
    assert (recorded(), len(bench.asked), len(bench.printed)) == ([], 2, 1)


def test_a_damaged_history_is_told_beside_the_result(bench, home):
    (home / "history").mkdir()
    (home / "history/labels.sqlite").write_bytes(b"damaged" * 999)
    bench.click(bench.panel.send)
    assert bench.said.startswith("Printed ship.lbl") and "is damaged; clear it" in bench.said


def test_a_trial_that_showed_a_remembered_number_is_not_reprinted_for_real(bench, tmp_path):
    bench.show(designer.load(order("{{n}}")).define("n", "counter", remember=True).to_bytes())
    bench.click(bench.panel.send)
    bench.panel.tabs.setCurrentWidget(bench.panel.history)
    bench.until(bench.panel.history.reprint.isEnabled)
    bench.aim(f"file://{tmp_path / 'out.prn'}")
    bench.click(bench.panel.history.reprint)
    assert "its number goes to another label" in bench.said and not (tmp_path / "out.prn").exists()


def test_a_question_belongs_to_the_window_that_is_in_use(app, qtbot, answer):
    designer.run(designer.load(order("{{order}}"), "zebra-3in"), ROWS).send("virtual:")
    (path := app.folder / "taken.prn").touch()
    device, parents = app.window.docks.device, []
    app.window.docks.show_history()
    window = device.history_window
    qtbot.waitUntil(lambda: window.isActiveWindow() and window.reprint.isEnabled())
    window.chooser.box.setEditText(f"file://{path}")
    answer(lambda box: (parents.append(box.parentWidget()), box.reject()))
    window.reprint.click()
    qtbot.waitUntil(lambda: parents == [window])
    assert window.focusWidget() is window.find_text


@pytest.mark.parametrize("name", ["history", "manage", "printers", "watch"])
def test_a_window_that_is_asked_for_again_takes_the_keyboard(app, qtbot, name):
    docks = app.window.docks
    show = {
        "history": docks.show_history,
        "manage": docks.device.show_manager,
        "printers": docks.device.show_fleet,
        "watch": docks.watch_folder,
    }[name]
    show()
    qtbot.waitUntil(lambda: QApplication.activeWindow() not in (None, app.window))
    window = QApplication.activeWindow()
    app.window.activateWindow()
    qtbot.waitUntil(lambda: QApplication.activeWindow() is app.window)
    show()
    qtbot.waitUntil(lambda: QApplication.activeWindow() is window)
