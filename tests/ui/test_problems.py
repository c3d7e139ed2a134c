import pytest
from PySide6.QtCore import Qt

import designer
from designer.jobs import checks
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.problems import ProblemsPanel
from tests.helpers import cpcl

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def bench(qtbot):
    workspace = Workspace()
    panel = ProblemsPanel(workspace)
    qtbot.addWidget(panel)
    panel.resize(500, 170)
    panel.show()

    class Bench:
        def __init__(self):
            self.workspace, self.panel = workspace, panel

        def open(self, *lines):
            workspace.set_editor(Editor(designer.load(cpcl(*lines), "zebra-3in"), "a.lbl"))
            self.codes()
            return workspace.editor

        def codes(self):
            qtbot.waitUntil(lambda: panel.is_up_to_date, timeout=30_000)
            return [each.code for each in panel.findings]

    yield Bench()
    panel.shutdown()


def test_a_click_selects_the_item_and_its_fix_can_be_undone(bench, qtbot):
    editor, view = bench.open("BOX 0 0 9 9 1", "TEXT 7 0 570 0 <a href=x>Hi"), bench.panel.list
    assert "<a href=x>Hi" in view.item(0).text()
    with qtbot.waitSignal(bench.workspace.line_requested) as asked:
        qtbot.mouseClick(view.viewport(), LEFT, pos=view.visualItemRect(view.item(0)).center())
    assert (asked.args, [item.line for item in editor.selection]) == ([3], [3])
    qtbot.mouseClick(bench.panel.fix_buttons[0], LEFT)
    assert bench.codes() == [] and bench.panel.empty.isVisible()
    assert editor.label.items[1].bounds.right == 576
    editor.history.undo()
    assert bench.codes() == ["off-label"]


def test_printing_as_previewed_is_offered_and_then_settles_the_font(bench, qtbot):
    bench.open("TEXT 55 0 0 0 Hi")
    with qtbot.waitSignal(bench.panel.as_image_requested):
        qtbot.mouseClick(bench.panel.fix_buttons[1], LEFT)
    bench.panel.set_as_image(True)
    qtbot.waitUntil(lambda: not bench.panel.findings, timeout=30_000)


def test_scans_and_the_printers_facts_are_passed_on(bench, qtbot):
    scans, found = [], []
    bench.panel.scanned.connect(scans.append)
    bench.panel.found.connect(found.append)
    editor = bench.open("B 128 1 1 50 30 9 Hi")
    assert (scans[-1], found[-1]) == ({editor.label.items[0].uid: "Hi"}, [])
    bench.workspace.link_speed = 1
    bench.workspace.printer_changed.emit()
    qtbot.waitUntil(lambda: [each.code for each in found[-1]] == ["slow-job"], timeout=30_000)


def test_nothing_is_checked_during_a_drag(bench, qtbot, monkeypatch):
    editor, checked, inspect = bench.open("TEXT 7 0 0 0 Hi"), [], checks.inspect
    monkeypatch.setattr(checks, "inspect", lambda doc, **options: checked.append(doc) or inspect(doc, **options))
    editor.preview(lambda doc: doc.move(doc.labels[0].items[0], 600, 0))
    qtbot.wait(600)
    assert checked == []
    editor.commit("Move")
    assert bench.codes() == ["off-label"] and checked == [editor.document]


def test_a_fix_for_an_older_document_is_not_applied(bench, qtbot):
    editor = bench.open("TEXT 7 0 570 0 Hi")
    editor.change("Move", lambda doc: doc.move(doc.labels[0].items[0], -300, 0))
    bench.panel.fix_buttons[0].click()
    assert bench.codes() == [] and editor.label.items[0].bounds.x == 270


def test_closing_the_file_empties_the_list(bench):
    bench.open("CLS")
    bench.workspace.set_editor(None)
    assert bench.panel.findings == [] and bench.panel.list.count() == 0
