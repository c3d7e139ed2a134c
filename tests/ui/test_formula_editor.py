"""Writing formulas and conditions, by mouse and keys."""

from datetime import datetime
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QInputDialog, QToolButton

import designer
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.computed.definitions import FormulaDefinition
from designer.cpcl.computed.values import RunPosition, Values
from designer.ui.panels.data.computed.ready_made import READY_MADE
from designer.ui.widgets.condition_editor import ConditionEditor
from designer.ui.widgets.formula_field import FormulaField
from tests.helpers import document, scan
from tests.ui.test_computed import ok, retype, show
from tests.ui.test_data import bench  # noqa: F401 (a fixture)

# ruff: noqa: F811 (the fixture's name as an argument)

NOW = datetime(2026, 1, 31)
TABLE = "PLU,Price,Net weight,shelf life\n42,12.95,250,30\n7,3.00,0,2\n"


def choose(menu, *titles):
    menu.aboutToShow.emit()
    action = next(action for action in menu.actions() if action.text().startswith(titles[0]))
    return choose(action.menu(), *titles[1:]) if titles[1:] else action.trigger()


def underlined(field):
    marks = field.input.extraSelections()
    return [each.cursor.selectedText() for each in marks if each.format.underlineStyle().value]


@pytest.fixture
def field(qtbot):
    field = FormulaField("Formula")
    field.set_names(["price", "old price", "shelf life"])
    qtbot.addWidget(field)
    field.show()
    return field


def complete(qtbot, field, typed, key=Qt.Key.Key_Return):
    qtbot.keyClicks(field.input, typed)
    assert field.input.popup.isVisible()
    qtbot.keyClick(field.input.popup, key)


def test_names_and_functions_are_completed(field, qtbot):
    complete(qtbot, field, "rou")
    assert field.hint.text().startswith("ROUND(number, [decimals])")
    complete(qtbot, field, "Pri", Qt.Key.Key_Tab)
    complete(qtbot, field, ") + [she")
    complete(qtbot, field, " + tod")
    qtbot.keyClicks(field.input, ' & "pri')
    assert field.text() == 'ROUND(price) + [shelf life] + TODAY() & "pri'
    assert not field.input.popup.isVisible()


def test_the_mouse_alone_writes_a_formula(field):
    choose(field.names_button.menu(), "old price")
    choose(field.signs_button.menu(), "/")
    choose(field.names_button.menu(), "price")
    field.input.selectAll()
    choose(field.functions_button.menu(), "Numbers", "INT")
    assert field.text() == "INT([old price] / price)"


def test_a_formula_shows_the_rows_result_and_points_at_its_mistakes(bench, qtbot):
    editor = show(bench, document())
    bench.open_table(TABLE)
    dialog = bench.choose_from_menu("Formula…")
    field = dialog.page.field
    assert dialog.notice.kind == "info" and not ok(dialog).isEnabled()
    field.setText('"😀" & price / net weight')
    assert underlined(field) == ["net weight"] and "[net weight]" in dialog.notice.text()
    assert not ok(dialog).isEnabled()
    field.setText("price / [net weight] * 1000")
    retype(qtbot, dialog.page.format.lineEdit(), "0,00")
    assert (dialog.example.text(), underlined(field)) == ("51,80", [])
    retype(qtbot, dialog.trials["net weight"], "0")
    assert underlined(field) == ["[net weight]"] and "divided by 0" in dialog.notice.text()
    bench.click(ok(dialog))
    bench.until(lambda: bench.canvas() == ["51,80"])
    editor.history.undo()
    assert not editor.document.setup.computed


def test_the_example_reads_a_typed_cell_by_its_value(bench):
    show(bench, document().with_values({"price": TypedCell("1,299", Decimal(1299))}))
    dialog = bench.choose_from_menu("Formula…")
    dialog.page.field.setText("price + 1")
    assert dialog.example.text() == "1300"


def test_a_ready_made_formula_finds_its_columns_and_takes_others(bench, qtbot):
    show(bench, document())
    bench.open_table(TABLE)
    choose(bench.panel.add.menu(), "Ready-made", "Unit price, per kg")
    dialog = QApplication.activeModalWidget()
    page = dialog.page
    assert (dialog.chosen_name, page.field.text()) == ("unit price", "Price / [Net weight] * 1000")
    retype(qtbot, page.blanks["price"].lineEdit(), "PLU")
    assert dialog.example.text() == "168.00"
    qtbot.keyClicks(page.field.input, " + 1")
    assert (dialog.example.text(), page.blanks, page.ready_made.currentIndex()) == ("169.00", {}, 0)


def test_a_ready_made_ean_becomes_a_barcode(bench):
    editor = show(bench, document())
    bench.open_table(TABLE)
    choose(bench.panel.add.menu(), "Ready-made", "EAN-13 that holds a price")
    bench.click(ok(QApplication.activeModalWidget()))
    bench.until(lambda: "PLU" in editor.shown.setup.values)
    digits = "200004201295"
    check = -sum(int(digit) * (3 if at % 2 else 1) for at, digit in enumerate(digits)) % 10
    assert [code.text for code in scan(designer.render(editor.label))] == [f"{digits}{check}"]


def test_what_each_ready_made_formula_gives():
    row = {"price": "12.995", "grams": "250", "quantity": "5", "kg": "0.2", "days": "30", "months": "1", "item": "42"}
    row |= {"date": "20280227", "total": "999.985"}
    made = [
        FormulaDefinition(each.filled({blank.key: blank.key for blank in each.blanks}), each.format)
        for each in READY_MADE
    ]
    assert [Values(row, {"v": each}, NOW, {}, RunPosition(1, 2, 3, 4))["v"] for each in made] == [
        *("51.98", "5.20", "2.60", "2.60", "13", "00", "2026-03-02", "2026-02-28", "2028-03-28", "1 of 2", "3 of 4"),
        *("64.98", "200004299999", "280004200200", "280004200250"),
    ]


def test_a_formula_typed_as_a_variables_name_opens_the_editor(bench, monkeypatch):
    show(bench, document())
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("price / weight", True))
    assert bench.choose_from_menu("Variable…").definition == FormulaDefinition("price / weight")


@pytest.mark.parametrize(
    ("kind", "source", "expected"), [("Number or price…", "a / b", "0.75"), ("Date…", "TODAY() + b", "2026-02-04")]
)
def test_a_formula_typed_as_a_source_becomes_one(bench, qtbot, kind, source, expected):
    editor = show(bench, document().with_values({"a": "3", "b": "4"}))
    dialog = bench.choose_from_menu(kind)
    retype(qtbot, dialog.page.source.lineEdit(), source)
    assert "kept as a formula" in dialog.notice.text()
    bench.click(ok(dialog))
    assert bench.canvas() == [expected]
    assert [each.expression for each in editor.document.setup.computed.values()] == [source]


def test_the_gs1_form_makes_the_counter_of_an_sscc(bench, qtbot):
    editor = show(bench, document(profile="zebra-4in"))
    dialog = bench.choose_from_menu("GS1 data…")
    row = dialog.page.rows[0]
    row.identifier.setCurrentIndex(row.identifier.findText("SSCC", Qt.MatchFlag.MatchContains))
    choose(next(each.menu() for each in row.holder.findChildren(QToolButton) if each.menu()), "New counter")
    qtbot.keyClicks(row.text, "09501101")
    bench.click(ok(dialog))
    # 9 + 5·3 + 1·3 + 1 + 1 + 1·3 = 32, so the check digit is 8.
    assert [code.text for code in scan(designer.render(editor.label))] == ["(00)095011010000000018"]
    assert editor.document.setup.computed["sscc"].remember


@pytest.fixture
def condition(qtbot):
    editor = ConditionEditor()
    editor.said = []
    editor.edited.connect(editor.said.append)
    editor.present("", Values({"offer": "no", "in stock": "7", "note": ""}, {}, NOW, {}))
    qtbot.addWidget(editor)
    editor.show()
    return editor


def pick(box, text):
    box.setCurrentIndex(box.findText(text))
    box.activated.emit(box.currentIndex())


def test_a_condition_is_a_column_a_test_and_a_value(condition, qtbot):
    assert not condition.test.isVisible()
    pick(condition.column, "offer")
    assert "hidden" in condition.notice.text() and not condition.value.isVisible()
    pick(condition.column, "in stock")
    pick(condition.test, "is less than")
    retype(qtbot, condition.value, "10")
    qtbot.keyClick(condition.value, Qt.Key.Key_Return)
    assert "prints" in condition.notice.text()
    pick(condition.column, "Always print")
    assert condition.said == ["offer", "NOT(ISBLANK([in stock]))", "[in stock] < 7", "[in stock] < 10", ""]


def test_a_condition_is_shown_as_simply_as_it_can_be(condition):
    values = Values({"note": ""}, {}, NOW, {})
    condition.present('=lang <> "de"', values)
    assert [condition.column.currentText(), condition.test.currentText(), condition.value.text()] == [
        "lang",
        "is not",
        "de",
    ]
    assert condition.notice.kind == "unknown" and not condition.field.isVisible()
    condition.present("note * 2 > 1", values)
    assert condition.field.isVisible() and "would be refused" in condition.notice.text()
    assert condition.said == []


def test_conditions_that_differ_stay_until_one_is_chosen(condition):
    condition.present(None, None)
    assert (condition.column.currentIndex(), condition.said) == (-1, [])
    pick(condition.column, "Always print")
    assert condition.said == [""]


def test_only_a_sound_formula_is_passed_on(condition, qtbot):
    qtbot.mouseClick(condition.as_formula, Qt.MouseButton.LeftButton)
    condition.field.setText("OR(offer, [in stock] > 5")
    qtbot.keyClick(condition.field.input, Qt.Key.Key_Return)
    assert (condition.said, underlined(condition.field)) == ([], ["("])
    qtbot.keyClicks(condition.field.input, ")")
    qtbot.keyClick(condition.field.input, Qt.Key.Key_Return)
    assert condition.said == ["OR(offer, [in stock] > 5)"] and "prints" in condition.notice.text()


@pytest.mark.parametrize(
    ("item", "total", "cause"),
    [
        ("42", "999.995", "“DIGITS(total * 100, 5)”: 100000 has too many digits; there is room for 5."),
        ("123456", "1", "“DIGITS(item, 5)”: 123456 has too many digits"),
        ("42", "-1", "-100 is negative"),
    ],
)
def test_an_ean_says_which_number_does_not_fit(item, total, cause):
    ean = next(each for each in READY_MADE if each.is_ean)
    formula = FormulaDefinition(ean.filled({"item": "item", "total": "total"}))
    assert cause in str(Values({"item": item, "total": total}, {"v": formula}, NOW, {}).problem("v").reason)
