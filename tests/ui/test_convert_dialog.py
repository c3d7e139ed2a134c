from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from designer.jobs.checks import check
from designer.ui.app.preferences import Preferences
from designer.ui.app.samples import load_sample
from designer.ui.dialogs.convert import ConvertDialog, convert_label
from designer.ui.editing.editor import Editor
from tests.helpers import document


def choose(choices, text):
    (entry,) = choices.findItems(text, Qt.MatchFlag.MatchExactly)
    choices.setCurrentItem(entry)


def listed(dialog):
    return [dialog.remarks.item(row).text() for row in range(dialog.remarks.count())]


def test_two_clicks_and_convert_are_one_undo_step(qtbot):
    editor = Editor(before := load_sample("shipping"), "shipping")

    def answer():
        dialog = QApplication.activeModalWidget()
        choose(dialog.printer, "HPRT HM-A300")
        choose(dialog.stock, "72 × 110 mm")
        # Sooner than the result is there.
        dialog.accept()

    QTimer.singleShot(0, answer)
    assert convert_label(None, Preferences(), editor)
    assert (editor.document.profile.id, editor.label.bounds[2:]) == ("hprt-hm-a300", (576, 880))
    assert (check(editor.document), editor.history.count()) == ([], 1)
    editor.history.undo()
    assert editor.document is before


def test_the_result_follows_the_last_choice_and_lists_losses_first(qtbot):
    dialog = ConvertDialog(None, Preferences(), document("PW 400", "T 7 0 9 9 a", "POSTFEED 8"), 0, "hprt-hm-z3")
    qtbot.addWidget(dialog)
    dialog.turn.button(90).click()
    dialog.label_height.setValue(25)
    qtbot.waitUntil(lambda: dialog.conversion is not None, timeout=20_000)
    label = dialog.conversion.document.labels[0]
    assert (dialog.stock.currentItem().text(), label.bounds[2:], label.items[0].figure.angle) == (
        "Custom",
        (400, 200),
        90,
    )
    assert listed(dialog)[0] == "The HPRT HM-Z3 lacks POSTFEED, so it is now a comment. (line 4)"
    dialog.reject()


def test_four_by_six_inches_has_its_nominal_millimetres(qtbot):
    dialog = ConvertDialog(None, Preferences(), load_sample("shipping"), 0)
    qtbot.addWidget(dialog)
    choose(dialog.stock, "4 × 6 in")
    assert dialog.before_title.text().endswith("101.6 × 152.4 mm")
    assert (dialog.label_width.text(), dialog.label_height.text()) == ("101.6 mm", "152.4 mm")
    assert dialog.chosen_size == (4 * 203, 6 * 203)
    dialog.reject()
