"""The pictures at the head of the manual's pages."""

import designer
from designer.jobs.replacing import Search, replace
from designer.ui.app.samples import load_sample
from designer.ui.app.theme import apply_theme

from .studio import DATA_TAB, PROPERTIES_TAB, Studio, pause, photograph, save, wait_until

_OLD_FILE = (
    b"Bin label, rev. 3\n! 0 200 200 40 1\nIN-MILLIMETERS\nPW 60\nDENSITY 8\nSETSP O\nbox 1 1 59 39 0.25\n"
    b"T 4 0 4 3 Caf\xe9 cr\xe8me\nT 7 0 4 11 Aisle 12, bin 4\nB 128 0.25 1 12 6 18 A12-04\nT 7 0 44 33 Keep upright\n"
)


def take_pictures(studio: Studio) -> None:
    files, docks = studio.window.files, studio.window.docks
    studio.resize(1366, 768)
    editor = files.add(load_sample("shipping"), "shipping.lbl").editor
    pause(0.5)
    editor.select(item for item in editor.document.labels[0].items if item.data == "HL4820731596")
    save(photograph(studio.window), "designer")

    docks.send()
    save(photograph(studio.window), "printer")

    docks.side.setCurrentIndex(PROPERTIES_TAB)
    files.add(designer.load(_OLD_FILE), "BIN.LBL")
    docks.show_problems()
    save(photograph(studio.window), "old-file")

    apply_theme("dark")
    files.add(load_sample("waybill"), "waybill.lbl")
    docks.side.setCurrentIndex(DATA_TAB)
    docks.toggle_problems()
    save(photograph(studio.window), "template")

    apply_theme("light")
    (path := studio.folder / "asset.lbl").write_bytes(load_sample("asset-tag").to_bytes())
    files.open(path)
    files.tabs[-1].editor.apply("", lambda now: replace(now, Search("555-0100"), "555-0199").document)
    docks.show_changes()
    wait_until(docks.changes.list.count)
    save(photograph(studio.window), "changes")

    files.open_sample("deli")
    wait_until(lambda: docks.data.binding)
    docks.open_form()
    if form := docks.data.form:
        form.fields.lines["item"].setText("102")
        form.fields.lines["kg"].setText("0.25")
        save(photograph(form), "deli-form")
        form.reject()
