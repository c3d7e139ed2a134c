"""New labels and samples, for any printer and size."""

import pytest

from designer.jobs.checks import check
from designer.printers.profiles import get_profile
from designer.ui.app.samples import SAMPLES, load_sample
from designer.ui.app.units import unit_on
from designer.ui.dialogs.new_label import NewLabelDialog


@pytest.fixture
def dialog(app):
    return NewLabelDialog(app.window, app.window.preferences)


def choose_printer(dialog, profile):
    dialog.printer.setCurrentIndex(dialog.printer.findData(profile))


def test_whole_inches_read_as_their_true_millimetres(app, dialog):
    assert (dialog.label_width.text(), dialog.label_height.text()) == ("101.6 mm", "152.4 mm")
    app.window.files.add_untitled(dialog.document())
    assert [app.fields[side].control.text() for side in ("width", "height")] == ["101.6 mm", "152.4 mm"]
    app.enter("height", "50.8")
    assert (app.editor.label.bounds[2:], app.fields["stock"].box.currentText()) == ((812, 406), "4 × 2 in")


def test_every_other_length_of_paper_reads_as_it_is_and_comes_back():
    unit = unit_on(get_profile("zebra-4in"), "mm").for_paper()
    assert [unit.text(dots) for dots in (800, 1624, 813)] == ["100 mm", "203 mm", "101.625 mm"]
    assert all(unit.to_dots(float(unit.number(dots))) == dots for dots in range(1, 5000))


def test_a_blank_label_has_guides_at_its_margins(dialog):
    dialog.stock.setCurrentText("50 × 30 mm")
    label = dialog.document().labels[0]
    assert (label.items, label.note["guides_x"], label.note["guides_y"]) == ((), [16, 384], [16, 224])


@pytest.mark.parametrize("profile", ["zebra-2in", "hprt-hm-a300"])
@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_opens_for_any_printer(dialog, name, profile):
    choose_printer(dialog, profile)
    dialog.gallery.setCurrentRow(1 + list(SAMPLES).index(name))
    document = dialog.document()
    assert (document.profile.id, document.profile_guessed) == (profile, False)
    assert document.labels[0].width <= document.profile.head_width
    assert [str(each.reason) for each in check(document) if each.severity == "error"] == []


def test_a_sample_keeps_its_size_until_one_is_chosen(app):
    dialog = NewLabelDialog(app.window, app.window.preferences, "asset-tag")
    assert dialog.document().labels[0].bounds == load_sample("asset-tag").labels[0].bounds
    dialog.gallery.setCurrentRow(0)
    assert dialog.stock.currentText() == "4 × 6 in"
    dialog.gallery.setCurrentRow(1)
    assert dialog.document().to_bytes() == load_sample("shipping").to_bytes()
    dialog.stock.setCurrentText("60 × 40 mm")
    dialog.gallery.setCurrentRow(2)
    assert dialog.document().labels[0].bounds[2:] == (480, 320)
    dialog.landscape.setChecked(True)
    assert app.window.files.add_untitled(dialog.document()).editor.view.size == (320, 480)
