"""The samples that are templates. What they should print is worked out by hand from their tables."""

from datetime import datetime

import pytest
import zxingcpp

from designer.jobs.convert import convert, fitting_size
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.table_link import read_link
from designer.jobs.tables.reading import read_table
from designer.jobs.tables.table import Table
from designer.printers.profiles import get_profile
from designer.render.compose import draw, render
from designer.ui.app.samples import load_sample
from tests.ui.test_computed import printed_by, scanned

TEMPLATES = ("shelf-offer", "deli", "carton", "address", "delivery-note", "parking-ticket")
NOW = datetime(2026, 2, 26, 9, 30)


def run_of(document):
    return PrintRun(plan_for_table(document.at(NOW), read_link(document).source.path))


def labels_of(name):
    return [printed for printed, _ in run_of(load_sample(name)).labels()]


def values(labels, *names):
    return [tuple(each.values[name] for name in names) for each in labels]


def shows(printed, name):
    return any(group.name == name for group in printed.label.every_group)


def scan(printed):
    (code,) = zxingcpp.read_barcodes(draw(printed, "L"))
    return code.text


def with_check_digit(digits):
    return digits + str(-sum(int(digit) * (1 if at % 2 else 3) for at, digit in enumerate(reversed(digits))) % 10)


def test_the_shelf_label_shows_an_offer_only_where_there_is_one():
    labels = labels_of("shelf-offer")
    # 12.95 / 0.75 = 17.267, and 2.54 off 15.49 is 16.4%; 1.51 off 9.50 is 15.9%, which must not claim 16.
    assert values(labels, "euros", "cents", "per kg", "saving") == [
        ("12", "95", "17.27", "16"), ("6", "49", "19.09", ""), ("7", "99", "31.96", "15"), ("3", "00", "24.00", ""),
    ]  # fmt: skip
    assert [shows(each, "Offer") for each in labels] == [shows(each, "Old price") for each in labels] == [1, 0, 1, 0]
    assert scan(labels[0]) == with_check_digit("201041000000")


def labels_with(name, *changes):
    document = load_sample(name)
    table = read_table(read_link(document).source, ())
    first = dict(zip(table.columns, table.row(1).cells, strict=True))
    rows = Table(table.columns, enumerate(([*(first | each).values()] for each in changes), 2))
    return [printed for printed, _ in PrintRun(plan_for_table(document, rows)).labels()]


def test_an_old_price_that_was_no_higher_is_no_offer():
    labels = labels_with("shelf-offer", *({"was": was} for was in ("12.95", "9.99", "0", "0,00", "13,95")))
    assert [shows(each, "Offer") for each in labels] == [shows(each, "Old price") for each in labels] == [0, 0, 0, 0, 1]


def test_a_delivery_note_s_total_is_the_sum_of_the_amounts_that_it_prints():
    # Each line prints 1.005 as 1.01.
    (label,) = labels_with("delivery-note", *[{"qty": "3", "price": "0.335"}] * 2)
    assert label.values["total"] == "2.02"


def test_the_deli_label_s_barcode_holds_its_price():
    labels = labels_of("deli")
    # 24.90 * 0.185 = 4.6065, 18.50 * 0.42 = 7.77, 15.90 * 0.355 = 5.6445 and 11.80 * 0.25 = 2.95.
    assert values(labels, "total", "use by") == [
        ("4.61", "3 Mar 2026"), ("7.77", "28 Feb 2026"), ("5.64", "1 Mar 2026"), ("2.95", "2 Mar 2026"),
    ]  # fmt: skip
    digits = ("200010100461", "200010200777", "200010300564", "200010400295")
    assert list(map(scan, labels)) == list(map(with_check_digit, digits))


def test_each_carton_has_its_own_sscc_and_its_place_in_the_order():
    labels = labels_of("carton")
    assert [each.values["box"] for each in labels] == ["1 of 3", "2 of 3", "3 of 3", "1 of 2", "2 of 2", "1 of 1"]
    assert list(map(scan, labels)) == ["(00)" + with_check_digit(f"09521234{serial:09}") for serial in range(1, 7)]


def test_only_a_priority_address_is_marked():
    assert [shows(each, "Priority") for each in labels_of("address")] == [True, False, True]


def test_a_delivery_note_adds_up_its_lines_and_is_as_long_as_they_need():
    labels = labels_of("delivery-note")
    # 28.80 + 25.50 + 27.60; 20 * 1.15; 38.40 + 33.00.
    assert values(labels, "total", "pieces") == [("81.90", "46"), ("23.00", "20"), ("71.40", "180")]
    assert labels[0].height > labels[2].height > labels[1].height


def test_a_parking_ticket_halves_the_fine_for_two_weeks():
    labels = labels_of("parking-ticket")
    assert values(labels, "reduced", "due") == [("35.00", "70.00"), ("25.00", "50.00"), ("52.50", "105.00")]
    assert values(labels[:1], "early", "late") == [("12 Mar 2026", "26 Mar 2026")]
    assert scan(labels[1]) == "https://example.org/pay/000002" and labels[0].height > labels[1].height


@pytest.mark.parametrize("printer", ["", "zebra-2in", "hprt-hm-a300"])
@pytest.mark.parametrize("name", TEMPLATES)
def test_every_row_fits_and_scans_on_other_printers_too(name, printer):
    own = document = load_sample(name)
    if printer:
        profile = get_profile(printer)
        document = convert(own, profile, fitting_size(own.labels[0], profile)).document
    found = (run := run_of(document)).check()
    assert [str(each.reason) for each in found.listed] == found.in_template == []
    if name != "address":
        assert scan(next(run.labels())[0]) == scan(next(run_of(own).labels())[0])


def open_sample(app, qtbot, name):
    app.window.files.open_sample(name)
    qtbot.waitUntil(lambda: app.window.docks.data.binding is not None)
    return app.window.docks.data


def test_three_deli_labels_take_an_item_number_and_a_weight_each(app, qtbot):
    data = open_sample(app, qtbot, "deli")
    data.open_form()
    data.form.activateWindow()
    qtbot.waitUntil(data.form.fields.lines["item"].hasFocus)
    assert data.form.fields.values() == {"item": "101", "kg": ""}
    scanned(qtbot, "104", "0.5", "102", "0,2", "101", "1")
    printed_by(qtbot, data.form, 3)
    tray = data.form.device.session.virtual.output.tray()
    codes = {zxingcpp.read_barcodes(render(each.label, mode="L"))[0].text for each in tray}
    assert codes == set(map(with_check_digit, ("200010400590", "200010200370", "200010102490")))


def test_a_saved_sample_takes_a_copy_of_its_table_along(app, qtbot):
    data = open_sample(app, qtbot, "deli")
    (app.folder / "mine.csv").write_text("kept")
    assert app.window.files.write(app.tab, app.folder / "mine.lbl")
    qtbot.waitUntil(lambda: bool(data.binding) and data.binding.source.path == str(app.folder / "mine-2.csv"))
    assert b'"path":"mine-2.csv"' in (app.folder / "mine.lbl").read_bytes()
    assert (app.folder / "mine.csv").read_text() == "kept"
