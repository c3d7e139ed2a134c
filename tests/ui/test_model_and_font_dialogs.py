import pytest
from PySide6.QtWidgets import QLabel, QWidget

from designer.printers.fonts import truetype
from designer.printers.profiles import get_profile, own_ids
from designer.render.glyphs import face_path
from designer.ui.dialogs import new_model, stand_in_font, upload_font
from designer.ui.editing.editor import Editor
from tests.helpers import document


@pytest.fixture
def parent(qtbot):
    qtbot.addWidget(widget := QWidget())
    return widget


def test_a_new_model_is_made_and_deleted(parent, answer, monkeypatch):
    def fill(dialog):
        assert (dialog.head_width.value(), dialog.encoding.currentData()) == (72, "gbk")
        assert "576 dots" in [each.text() for each in dialog.findChildren(QLabel)]
        dialog.accept()
        assert "name" in dialog.notice.text()
        dialog.name.setText("<b>Dock</b>")
        dialog.resolution.setCurrentIndex(1)
        dialog.head_width.setValue(104)
        dialog.encoding.setCurrentIndex(dialog.encoding.findData("cp1251"))
        dialog.accept()

    answer(fill)
    model = new_model.ask_for_model(parent, get_profile("hprt-hm-a300"))
    assert (model.name, model.head_width, model.resolution, model.encoding) == ("<b>Dock</b>", 1248, 300, "cp1251")
    monkeypatch.setattr(new_model, "confirm", lambda *_: True)
    dialog = new_model.NewModelDialog(parent, get_profile("zebra-3in"))
    assert dialog.delete.isHidden()
    dialog.like.setCurrentIndex(dialog.like.findData(model.id))
    dialog.delete.click()
    assert own_ids() == ()


def test_a_stand_in_is_chosen_and_forgotten_with_no_change_to_the_file(parent, answer):
    editor = Editor(document("T Thin08pt.cpf 0 9 9 Roads"), "a")

    def choose(dialog):
        assert (dialog.face.currentData(), dialog.points.value()) == ("sans", 8)
        dialog.use_file(__file__)
        assert "not a TrueType font" in dialog.notice.text()
        dialog.face.setCurrentIndex(dialog.face.findData("condensed"))
        dialog.points.setValue(16)
        dialog.accept()

    for act, height in ((choose, 51), (lambda dialog: (dialog.forget.click(), dialog.accept()), 25)):
        answer(act)
        stand_in_font.choose_stand_in(parent, editor, "Thin08pt.cpf", editor.label.items[0])
        assert (editor.label.items[0].bounds.height, editor.modified) == (height, False)
    assert get_profile("zebra-3in").stand_ins == {}


def test_text_is_set_in_a_font_only_once_the_printer_has_it(parent, answer):
    editor, uploads = Editor(document("T 7 0 9 9 {{name}}"), "a"), []

    def choose(dialog):
        assert not dialog.upload.isEnabled()
        dialog.use_file(str(face_path("cjk")))
        assert "collection" in dialog.notice.text()
        dialog.use_file(str(face_path("serif")))
        dialog.name.setText("../x")
        assert not dialog.upload.isEnabled()
        dialog.name.setText("serif")
        dialog.upload.click()

    answer(choose)
    upload_font.upload_font(parent, editor, editor.label.items, lambda *upload: uploads.append(upload))
    ((name, data, done),) = uploads
    assert (name, data, editor.modified, truetype.own_fonts()) == (
        "SERIF.TTF",
        face_path("serif").read_bytes(),
        False,
        [],
    )
    done()
    assert b"SERIF.TTF 8 8 9 9 {{name}}" in editor.document.to_bytes()
    assert editor.label.items[0].figure.parts[0].shape.font.file.path.endswith("SERIF.TTF")
