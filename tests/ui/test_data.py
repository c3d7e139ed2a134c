"""The data panel and the merge, driven by mouse and keys."""

import threading
from pathlib import Path

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QInputDialog

import designer
from designer.jobs.run.print_run import PrintRun
from designer.jobs.tables.reading import Source
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.data import merge_options
from designer.ui.panels.data.panel import DataPanel
from designer.ui.panels.device.panel import DevicePanel
from tests.helpers import cpcl

TEMPLATE = cpcl("TEXT 7 0 0 0 {{name}}", "TEXT 7 0 0 40 [lot]")
TABLE = "Name,batch\nAnn,1\nBo,2\nCy,3\n"


class Bench:
    def __init__(self, qtbot, monkeypatch, folder):
        self.qtbot, self.monkeypatch, self.folder = qtbot, monkeypatch, folder
        self.workspace = Workspace()
        self.editor = Editor(designer.load(TEMPLATE, "zebra-3in"), "ship.lbl")
        self.workspace.set_editor(self.editor)
        self.device = DevicePanel(self.workspace)
        self.panel = DataPanel(self.workspace, lambda: self.device)
        self.panel.merges.front_changed.connect(lambda merging: merging and merging.show())
        for widget in (self.device, self.panel):
            qtbot.addWidget(widget)
        self.panel.resize(330, 480)
        self.panel.show()

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=30_000)

    def click(self, button):
        self.until(lambda: button.isEnabled() and button.isVisible())
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))

    def controls(self, name):
        return next(controls for entry, controls in self.panel.variables.controls.items() if entry.name == name)

    def canvas(self):
        return [item.printed for item in self.editor.label.items]

    def paper(self):
        return [[item.printed for item in each.label.items] for each in self.device.session.virtual.output.tray()]

    def open_table(self, text=TABLE):
        (path := self.folder / "rows.csv").write_text(text, "utf-8")
        self.monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
        self.click(self.panel.open)
        self.until(lambda: self.panel.loading.task is None)

    def open_merge(self, text=TABLE):
        self.open_table(text)
        self.qtbot.keyClick(self.controls("lot").column, Qt.Key.Key_End)
        self.click(self.panel.merge)
        self.until(lambda: self.panel.merging.summary.kind != "unknown")
        return self.panel.merging

    def choose_from_menu(self, title):
        menu = self.panel.add.menu()
        menu.aboutToShow.emit()
        next(action for action in menu.actions() if action.text() == title).trigger()
        return QApplication.activeModalWidget()

    def start(self, merging):
        self.click(merging.start)
        self.until(merging.outcome.text)


@pytest.fixture
def bench(qtbot, monkeypatch, tmp_path):
    bench = Bench(qtbot, monkeypatch, tmp_path)
    yield bench
    bench.panel.shutdown()
    bench.device.shutdown()


def test_a_sample_shows_on_the_canvas_and_undoes_in_one_step(bench, qtbot):
    qtbot.keyClicks(bench.controls("name").value, "Ann")
    assert bench.canvas() == ["Ann", "[lot]"]
    bench.editor.history.undo()
    assert bench.editor.document.to_bytes() == TEMPLATE
    bench.until(lambda: bench.controls("name").value.text() == "")


def test_brackets_can_be_marked_as_plain_text_and_back(bench):
    bench.click(bench.controls("lot").button)
    assert bench.editor.document.setup.plain == {"[lot]"}
    bench.click(bench.controls("[lot]").button)
    assert bench.editor.document.to_bytes() == TEMPLATE


def test_a_new_variable_has_double_braces(bench, monkeypatch):
    for name in ("a}}b", "unit price"):
        monkeypatch.setattr(QInputDialog, "getText", lambda *_, name=name: (name, True))
        bench.choose_from_menu("Variable…")
    assert bench.canvas()[2:] == ["{{unit price}}"]
    bench.until(lambda: len(bench.panel.variables.controls) == 3)


def test_stepping_through_rows_is_no_edit(bench, qtbot):
    bench.open_table()
    assert bench.canvas() == ["Ann", "[lot]"]
    bench.click(bench.panel.table.remember)
    qtbot.keyClick(bench.controls("lot").column, Qt.Key.Key_End)
    bench.click(bench.panel.table.next)
    assert bench.canvas() == ["Bo", "2"] and bench.editor.document.to_bytes() == TEMPLATE
    bench.click(bench.panel.table.close_button)
    assert bench.canvas() == ["{{name}}", "[lot]"]


def test_a_column_chosen_by_hand_follows_its_name_when_the_table_is_read_again(bench, qtbot):
    bench.open_table()
    qtbot.keyClick(bench.controls("lot").column, Qt.Key.Key_End)
    (bench.folder / "rows.csv").write_text("batch,name\n9,Di\n")
    bench.click(bench.panel.table.reload)
    bench.until(lambda: bench.canvas() == ["Di", "9"])


def test_no_column_stands_in_for_a_chosen_one_that_was_renamed(bench, qtbot):
    bench.open_table()
    qtbot.keyClick(bench.controls("lot").column, Qt.Key.Key_End)
    (bench.folder / "rows.csv").write_text("name,lot,batch no\nDi,8,9\n")
    bench.click(bench.panel.table.reload)
    bench.until(lambda: bench.canvas() == ["Di", "[lot]"])
    assert "takes lot from the column “batch”" in bench.panel.table.doubts.text()
    bench.click(bench.panel.merge)
    bench.until(lambda: bench.panel.merging.summary.kind == "error")
    assert not bench.panel.merging.start.isEnabled()
    qtbot.keyClick(bench.controls("lot").column, Qt.Key.Key_End)
    bench.until(lambda: bench.canvas() == ["Di", "9"] and bench.panel.merging.start.isEnabled())


def test_each_file_has_its_own_table(bench):
    bench.open_table()
    bench.workspace.set_editor(Editor(designer.load(TEMPLATE), "other.lbl"))
    assert not bench.panel.table.isVisible()
    bench.workspace.set_editor(bench.editor)
    assert bench.panel.table.isVisible()


def test_a_bad_table_is_explained(bench):
    bench.open_table('name\n"Ann\n')
    assert "never closed" in bench.panel.notice.text() and bench.panel.binding is None


def test_refused_rows_are_listed_and_must_be_left_out_on_purpose(bench, qtbot):
    merging = bench.open_merge(TABLE.replace("Bo", "中"))
    entry = merging.problems.list.item(0)
    assert entry.text().startswith("Row 2 ") and not merging.start.isEnabled()
    qtbot.mouseClick(
        merging.problems.list.viewport(),
        Qt.MouseButton.LeftButton,
        pos=merging.problems.list.visualItemRect(entry).center(),
    )
    assert bench.canvas() == ["中", "2"]
    bench.click(merging.skip)
    bench.start(merging)
    assert bench.paper() == [["Ann", "1"], ["Cy", "3"]]


def test_chosen_rows_and_copies_go_to_a_pdf(bench, qtbot, monkeypatch):
    merging = bench.open_merge()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(bench.folder / "out"), ""))
    qtbot.keyClicks(merging.options.rows, "2-")
    qtbot.keyClick(merging.options.copies, Qt.Key.Key_End)
    merging.options.output.setCurrentIndex(merge_options.PDF_FILE)
    bench.start(merging)
    assert len(PdfReader(bench.folder / "out.pdf").pages) == 2 + 3


def test_a_cancelled_merge_resumes_without_a_label_lost_or_repeated(bench, monkeypatch):
    merging, job = bench.open_merge(), PrintRun.job
    reached, released = threading.Event(), threading.Event()

    def held_at_the_second(self, row, values):
        if row.number == 2:
            reached.set()
            released.wait(30)
        return job(self, row, values)

    monkeypatch.setattr(PrintRun, "job", held_at_the_second)
    bench.click(merging.start)
    bench.until(reached.is_set)
    bench.click(merging.progress.cancel_button)
    released.set()
    bench.until(merging.outcome.text)
    assert merging.options.first_row.value() == 2 and "2 skips nothing" in merging.outcome.text()
    bench.start(merging)
    assert bench.paper() == [["Ann", "1"], ["Bo", "2"], ["Cy", "3"]]


def test_a_table_that_changed_on_disk_is_read_again(bench):
    bench.open_merge().close_button.click()
    Path(bench.panel.binding.source.path).write_text("name,code\nDee,4\n")
    bench.until(lambda: len(bench.panel.binding.table) == 1)
    assert bench.panel.binding.table.row(1).cells == ["Dee", "4"]


@pytest.mark.parametrize(("wants_new", "first"), [(False, "Ann"), (True, "Dee")])
def test_a_merge_asks_about_a_table_that_changed_under_it(bench, monkeypatch, wants_new, first):
    merging = bench.open_merge()
    monkeypatch.setattr("designer.ui.panels.data.merge_panel.ask_about_changed", lambda *_: wants_new)
    path = Path(bench.panel.binding.source.path)
    path.write_text(path.read_text().replace("Ann", "Dee") + "\n")
    if wants_new:
        bench.click(merging.start)
        bench.until(lambda: bench.panel.merging not in (None, merging) and bench.panel.merging.start.isEnabled())
    bench.start(bench.panel.merging)
    assert bench.paper()[0][0] == first


def test_the_doubt_about_the_sheet_follows_the_variables(bench):
    from openpyxl import Workbook

    book = Workbook()
    for sheet, header in ((book.active, ["name", "price"]), (book.create_sheet("Staff"), ["name", "room"])):
        sheet.append(header)
        sheet.append(["a", "1"])
    book.save(path := bench.folder / "book.xlsx")
    bench.panel.open_table(Source(str(path)))
    bench.until(lambda: "“Staff” would fit too" in bench.panel.table.doubts.text())
    bench.editor.change("Add", lambda doc: doc.add(doc.labels[0], "TEXT", x=0, y=80, data="{{price}}"))
    bench.until(lambda: not bench.panel.table.doubts.text())


@pytest.mark.parametrize(("table", "shown"), [("rows.csv", "Ann"), ("../rows.csv", "{{name}}")])
def test_a_reopened_label_shows_the_first_row_of_a_table_beside_it(app, qtbot, tmp_path, table, shown):
    (folder := tmp_path / "labels").mkdir()
    (folder / table).write_text(TABLE)
    (path := folder / "a.lbl").write_bytes(TEMPLATE + b';@designer 1 file {"table":{"path":"%b"}}\r\n' % table.encode())
    app.window.files.open(path)
    qtbot.waitUntil(lambda: app.window.docks._data.built is not None)
    panel = app.window.docks.data
    qtbot.waitUntil(lambda: panel.loading.task is None and app.editor.label.items[0].printed == shown)
    assert not panel.isVisible() and app.editor.history.isClean()
    assert panel.reopen.isHidden() == (shown == "Ann")
