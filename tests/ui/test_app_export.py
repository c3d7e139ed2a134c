"""File > Export for an app."""

from PySide6.QtWidgets import QFileDialog, QMessageBox


def test_the_chosen_kind_of_file_gives_the_language(app, monkeypatch):
    app.start("TEXT 7 0 0 0 {{name}}")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(app.folder / "Tag"), "C# (*.cs)"))
    app.run("export_app")
    assert "public static class Tag {" in (app.folder / "Tag.cs").read_text(encoding="ascii")


def test_what_cannot_be_exported_is_told_before_a_name_is_asked_for(app, monkeypatch):
    app.start("SETMAG {{size}} 1", "TEXT 7 0 0 0 x")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", None)
    app.run("export_app")
    box = app.window.findChild(QMessageBox)
    assert "Line 2: SETMAG" in box.text() and "Give it a fixed value" in box.text()
    box.close()
