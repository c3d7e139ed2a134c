"""File > Export for an app."""

import pytest
from PySide6.QtWidgets import QFileDialog, QMessageBox

from designer.jobs.export import characters
from designer.ui.shell import app_export
from designer.ui.widgets.progress_box import ProgressBox


def test_the_chosen_kind_of_file_gives_the_language(app, monkeypatch):
    app.start("TEXT 7 0 0 0 {{name}}")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / "Tag"), "C# (*.cs)"))
    app.run("export_app")
    assert "public static class Tag {" in (app.folder / "Tag.cs").read_text(encoding="utf-8")


def test_what_cannot_be_exported_is_told_before_a_name_is_asked_for(app, monkeypatch):
    app.start("SETMAG {{size}} 1", "TEXT 7 0 0 0 x")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", None)
    app.run("export_app")
    box = app.window.findChild(QMessageBox)
    assert "Line 2: SETMAG" in box.text() and "Give it a fixed value" in box.text()
    box.close()


def _add_box(app, **keys):
    box = {"x": 8, "y": 8, "width": 300, "height": 50, "data": "{{name}}", **keys}
    app.editor.apply("Add", lambda doc: doc.add_group(doc.labels[0], "text-box", **box))


@pytest.mark.parametrize("agrees", [True, False])
def test_the_printers_fonts_are_offered_as_one_step(app, monkeypatch, agrees):
    app.start()
    _add_box(app, typeface="Arimo")
    before, asked = app.editor.document.to_bytes(), []
    monkeypatch.setattr(app_export, "confirm", lambda *words: asked.append(words[-1]) or agrees)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / "tag.js"), ""))
    app.run("export_app")
    assert "takes the place of Arimo" in asked[0] and (app.folder / "tag.js").exists() == agrees
    if agrees:
        assert app.editor.label.groups[0].recipe["typeface"] == ""
        app.editor.history.undo()
    assert app.editor.document.to_bytes() == before


def test_making_the_tables_for_unicode_can_be_cancelled(app, monkeypatch):
    app.start("ENCODING UTF-8")
    _add_box(app)
    characters._letter_table.cache_clear()
    monkeypatch.setattr(ProgressBox, "wasCanceled", lambda _: True)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", None)
    app.run("export_app")
    assert characters._letter_table.cache_info().currsize == 0 and app.window.findChild(QMessageBox) is None
