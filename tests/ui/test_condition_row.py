"""The row "Print only when" in Properties."""

from designer.cpcl.interpret.resolve import resolve
from tests.ui.test_formula_editor import pick


def condition_of(app, *objects):
    app.editor.select(objects)
    if "when" not in app.fields:
        app.window.docks.properties.view.headings["Print only when"].click()
    return app.fields["when"].condition


def test_an_object_is_hidden_by_a_column_and_undo_brings_it_back(app):
    app.start("T 7 0 0 0 SALE", "T 7 0 0 40 Brie")
    before = app.editor.document.to_bytes()
    app.editor.show_values({"offer": "no"})
    pick(condition_of(app, app.editor.label.items[0]).column, "offer")
    assert [item.when for item in app.editor.label.items] == ["offer", ""]
    assert [item.printed for item in resolve(app.editor.label).items] == ["Brie"]
    assert "hidden" in app.fields["when"].condition.notice.text()
    app.editor.show_values({"offer": "yes"})
    assert "prints" in app.fields["when"].condition.notice.text()
    app.editor.history.undo()
    assert app.editor.document.to_bytes() == before
    assert app.fields["when"].condition.column.currentText() == "Always print"


def test_the_row_opens_for_an_object_that_has_a_condition_and_sets_several(app):
    app.start("T 7 0 0 0 a", "BOX 0 40 50 90 1")
    app.editor.change("", lambda document: document.edit(app.editor.label.items[0], when="stock < 5"))
    app.editor.select(app.editor.label.items[:1])
    assert app.fields["when"].condition.value.text() == "5"
    both = condition_of(app, *app.editor.label.items)
    assert both.column.currentIndex() == -1
    pick(both.column, "Always print")
    assert [item.when for item in app.editor.label.items] == ["", ""]
