"""Send prints the table's row that is on the canvas, and holds it to a merge's checks."""

import shutil

import pytest
from PIL import Image
from PySide6.QtWidgets import QDialog

import designer
from designer.jobs.variables import set_sample
from tests.helpers import cpcl
from tests.ui.test_form_lookup import ORDERS, delivery_note, open_in_window, save
from tests.ui.test_merge_keeps_up import PRICES, SHELF, open_another, paper, sent


@pytest.fixture
def told(monkeypatch):
    """The refusals and the questions, which are all answered with no."""
    told = []
    monkeypatch.setattr("designer.ui.widgets.plain.show_error", lambda _, text: told.append(f"Refused: {text}"))
    monkeypatch.setattr("designer.ui.widgets.plain.confirm", lambda *args: told.append(f"Asked: {args[-1]}"))
    return told


def shelf():
    return set_sample(designer.load(SHELF, "zebra-3in"), "price", "9.99")


def carton():
    doc = designer.load(cpcl("TEXT 7 0 0 0 {{name}} of {{all}}"), "zebra-3in")
    return doc.define("all", "formula", expression="COPIES()")


@pytest.mark.parametrize(
    ("template", "table", "link", "start", "cause"),
    [
        (shelf, PRICES.replace("3.50", "3,50"), {}, "Refused", "more cells than the header"),
        (shelf, PRICES.replace("3.50", "#N/A"), {}, "Refused", "#N/A"),
        (shelf, PRICES, {"columns": {"price": "gross"}}, "Refused", "the column “gross”"),
        (shelf, PRICES.replace("price", "Price EUR"), {}, "Asked", "its sample “9.99” prints"),
        (carton, PRICES, {"copies_column": "cartons"}, "Asked", "lacks “cartons”"),
        (carton, PRICES.replace(",2\n", ",two\n"), {"copies_column": "boxes"}, "Refused", "“two” is not a number"),
        (carton, PRICES.replace(",2\n", ",0\n"), {"copies_column": "boxes"}, "Asked", "has 0 copies"),
        (delivery_note, ORDERS, {"group_by": "number"}, "Refused", "no column “number”"),
        (delivery_note, f"{ORDERS.strip()}\n{ORDERS.split()[1]}\n", {"group_by": "order"}, "Refused", "are apart"),
    ],
)
def test_a_row_that_a_merge_would_not_print_in_silence(app, qtbot, told, template, table, link, start, cause):
    open_in_window(app, qtbot, save(app.folder, template(), table, **link))
    app.window.docks.send()
    assert len(told) == 1 and told[0].startswith(start) and cause in told[0]
    assert not app.window.docks.device.session.busy and paper(app) == []


def test_another_rows_fault_is_no_obstacle_and_shows_with_that_row(app, qtbot, told):
    data = open_in_window(app, qtbot, save(app.folder, shelf(), PRICES.replace("2.20", "#N/A")))
    assert sent(app, qtbot) == ["Tea 3.50"] and told == []
    data.show_row(2)
    assert data.table.doubts.kind == "error" and "#N/A" in data.table.doubts.text()


def test_a_table_that_is_gone_is_asked_about(app, qtbot, told):
    data = open_in_window(app, qtbot, save(app.folder, shelf(), PRICES))
    data.open_merge()
    qtbot.waitUntil(data.merging.start.isEnabled)
    (app.folder / "rows.csv").unlink()
    app.window.docks.send()
    data.merging.start.click()
    assert ["rows.csv can't be reached" in each for each in told] == [True, True] and paper(app) == []


def test_copies_overrule_a_row_only_when_agreed_and_never_another_file(app, qtbot, told):
    open_in_window(app, qtbot, save(app.folder, carton(), PRICES, copies_column="boxes"))
    app.window.docks.device.copies.setValue(5)
    app.window.docks.send()
    assert told == ["Asked: Copies is set to 5, in place of the row's 2."]
    open_another(app)
    assert sent(app, qtbot) == ["Other"] and app.window.docks.device.copies.value() == 0


def test_samples_are_asked_about_when_the_table_cant_be_read(app, qtbot, monkeypatch):
    asked = []
    monkeypatch.setattr("designer.ui.widgets.plain.confirm", lambda *args: asked.append(args[1]))
    app.window.files.open(save(app.folder, set_sample(shelf(), "name", "Tea"), table=""), "zebra-3in")
    qtbot.waitUntil(lambda: app.window.docks.data.notice.kind == "error")
    app.window.docks.send()
    assert asked == ["The label's table, rows.csv, is not open. Use the sample values?"] and paper(app) == []


def test_the_row_stays_while_a_question_is_open(app, qtbot):
    data = open_in_window(app, qtbot, save(app.folder, shelf(), PRICES))
    (question := QDialog(app.window)).open()
    (app.folder / "rows.csv").write_text(PRICES.replace("Tea", "Green tea"))
    data._follow_table_on_disk()
    assert data.loading.task is None
    question.accept()
    qtbot.waitUntil(lambda: data.binding.table.row(1).cell(0) == "Green tea")


def test_saving_beside_another_logo_says_so(app):
    for name, colour in (("here", 0), ("there", 1)):
        (app.folder / name).mkdir()
        Image.new("1", (16, 16), colour).save(app.folder / name / "LOGO.PCX")
    (path := app.folder / "here" / "a.lbl").write_bytes(cpcl("PCX 0 0 !<LOGO.PCX"))
    app.window.files.open(path, "zebra-3in")
    shutil.copytree(app.folder / "here", app.folder / "copy")
    for name, is_told in (("copy", False), ("there", True)):
        app.window.files.write(app.tab, app.folder / name / "b.lbl")
        assert ("pictures" in app.tab.notices.shown) == is_told


def test_a_merge_too_asks_before_a_sample_stands_in_for_a_renamed_column(app, qtbot, told):
    data = open_in_window(app, qtbot, save(app.folder, shelf(), PRICES.replace("price", "Price EUR")))
    data.open_merge()
    qtbot.waitUntil(data.merging.start.isEnabled)
    data.merging.start.click()
    assert told == ["Asked: The table has no column for price, so its sample “9.99” prints."] and paper(app) == []
