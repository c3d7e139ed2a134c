import io
import random
import socket

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import designer
from designer.base.messages import DesignerError
from designer.device.address import parse_address
from designer.device.controls import operate
from designer.device.files import Files
from designer.device.printer import Printer
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.serving import Server, VirtualLink
from designer.device.virtual.stream import Stream
from designer.printers.profiles import get_profile
from tests.device.peers import LABEL, eventually, printer_at, utility
from tests.helpers import corpus, cpcl, ink, scan, shared

ZEBRA, SEWOO, HPRT = "zebra-3in", "sewoo-3in", "hprt-hm-a300"
SHELF = b"! DF SHELF.FMT\r\n" + cpcl("TEXT 7 0 0 15 \\\\", "BARCODE UPCA 1 1 40 30 145 \\\\", "FORM")


def picture():
    stream = io.BytesIO()
    image = Image.new("1", (16, 4), 1)
    image.putpixel((3, 2), 0)
    image.save(stream, "PCX")
    return stream.getvalue()


def run(data, profile=ZEBRA, cuts=()):
    """The printer after it has been fed `data` in pieces, and all that it answered."""
    machine = VirtualPrinter(get_profile(profile))
    stream = Stream(machine)
    edges = [0, *sorted(cuts), len(data)]
    replies = b"".join(stream.feed(data[start:stop]) for start, stop in zip(edges, edges[1:], strict=False))  # noqa: RUF007
    return machine, replies + stream.end()


def texts(machine):
    return [[item.data for item in each.label.items if item.kind == "text"] for each in machine.output.tray()]


def paper(machine):
    return [designer.render(each.label, each.copy) for each in machine.output.tray()]


def attached(profile):
    machine = VirtualPrinter(get_profile(profile))
    return machine, Printer(parse_address("virtual:"), machine.profile, lambda address: VirtualLink(machine))


MIXED = b"".join(
    [
        b"\x1bh",
        cpcl(b"CG 9 1 0 0 \r\nPRINT\r\n", b"CG 2 1 0 8 \x1bh", "B QR 50 50", "MA,a", "PRINT", "ENDQR"),
        utility(b"VERSION", b"SETLP 7 0 24"),
        b'! U1 getvar "media.type"\r\n',
        b"! CISDFCRC16\r\n0000\r\nA.BIN\r\n0000000A\r\n0000\r\n\x1bh\nPRINT\n\0",
        SHELF,
        b"! UF SHELF.FMT\r\nPRINT\r\n40123456784\r\n",
        b"A receipt\x1bh line\r\n\f",
        cpcl(b"PCX 8 8\r\n" + picture(), "ML 30", "TEXT 7 0 0 40", "END", "ENDML"),
        b"! DF NOTE.TXT\nsome text\nEND\n",
        utility(b"TYPE NOTE.TXT"),
        b"\x1bv",
    ]
)


def outcome(machine, replies):
    tray = [(each.data, [item.bounds for item in each.label.items]) for each in machine.output.tray()]
    return replies, tray, {name: machine.memory.read(name) for name in machine.memory.sizes()}


def test_a_mixed_stream_is_told_apart():
    machine, replies = run(MIXED)
    assert replies == b'\x10V100\0"label"\x10some text\nZebra 3-inch V100 VIRTUAL001\0'
    assert texts(machine) == [[], ["PRINT"], ["A receipt line"], ["END"]]
    assert machine.memory.read("A.BIN") == b"\x1bh\nPRINT\n\0"
    assert machine.memory.read("shelf.fmt") == SHELF.partition(b"\n")[2]


@given(st.sets(st.integers(0, len(MIXED))) | st.just(range(len(MIXED))))
def test_any_chunking_gives_the_same_result(cuts):
    assert outcome(*run(MIXED, cuts=cuts)) == outcome(*run(MIXED))


@given(
    st.sampled_from([ZEBRA, SEWOO, HPRT]),
    st.lists(st.sampled_from([*MIXED.splitlines(True), b"\x1b}W1", b"\x1b\x1c& V1 "]) | st.binary(max_size=8)),
)
def test_no_stream_stops_the_printer(profile, pieces):
    data = b"".join(pieces)
    machine, _ = run(data, profile, range(0, len(data), 7))
    before = machine.output.count
    Stream(machine).feed(
        machine.ccl + LABEL[1:] if machine.ccl.isalnum() or machine.ccl == b"!" else b"\x1b}W1!" + LABEL
    )
    assert machine.output.count == before + 1


def test_driver_jobs_print_their_pictures_in_small_chunks():
    jobs = [
        path for path in shared("driver-jobs").iterdir() if path.with_suffix(".png").exists() and path.suffix != ".png"
    ]
    assert jobs
    for path in jobs:
        data = path.read_bytes()
        machine, _ = run(data, "zebra-4in", range(0, len(data), 61))
        with Image.open(path.with_suffix(".png")) as wanted:
            assert ink(paper(machine)[0]) == ink(wanted)


def test_every_finished_corpus_label_comes_out():
    for path in corpus():
        data = path.read_bytes()
        labels = [each for each in designer.load(data, HPRT).labels if each.prints and each.kind == "label"]
        machine, _ = run(data, HPRT, range(0, len(data), 100))
        printed = [each for each in machine.output.tray() if each.label.kind == "label" and each.copy == 0]
        assert len(printed) == sum(bool(each.ending and each.quantity) for each in labels), path.name


def test_quantity_and_count():
    machine, _ = run(cpcl("BARCODE 128 1 1 50 30 10 A100", "COUNT 5", quantity=3))
    assert [scan(page)[0].text for page in paper(machine)] == ["A100", "A105", "A110"]


@pytest.mark.parametrize("ending", [b"END\r\n", b"ABORT\r\n", b""])
def test_a_label_that_is_not_closed_by_print_is_not_printed(ending):
    machine, _ = run(LABEL.replace(b"PRINT\r\n", ending) + LABEL.replace(b"Hello", b"Next"))
    assert texts(machine) == [["Next"]]


def test_setmag_outlasts_its_label_until_it_is_cancelled():
    machine, _ = run(cpcl("SETMAG 2 2") + LABEL + cpcl("SETMAG 0 0") + LABEL)
    assert [item.bounds.width for each in machine.output.tray() for item in each.label.items] == [120, 60]


def test_text_is_read_in_the_printers_encoding():
    assert texts(run(cpcl("TEXT 8 0 0 0 顺丰", encoding="gbk"), HPRT)[0]) == [["顺丰"]]


def test_stored_formats_pictures_and_the_clock_are_used():
    machine, printer = attached(ZEBRA)
    Files(printer).upload("DOT.PCX", picture())
    printer.send(utility(b"SET-DATE 02-24-1998", b"SET-TIME 14:47:23") + SHELF)
    printer.send(
        b"! UF shelf.fmt\r\n$22.99\r\n40123456784\r\n" + cpcl("PCX 10 20 !<DOT.PCX") + cpcl("T 7 0 0 0 !<DATE-EU")
    )
    assert texts(machine) == [["$22.99"], [], ["24-02-1998"]]
    assert "40123456784" in scan(paper(machine)[0])[0].text
    assert ink(paper(machine)[1]) == {(13, 22)}


def test_the_values_of_a_format_are_in_the_code_pages_that_it_selects():
    machine, printer = attached(ZEBRA)
    printer.send(b"! DF A.FMT\r\n" + cpcl("COUNTRY CP850", r"T 7 0 0 0 \\", "COUNTRY LATIN9", r"T 7 0 0 40 \\"))
    printer.send(b"! UF A.FMT\r\nK\x84se\r\n5\xa4\r\n")
    assert texts(machine) == [["Käse", "5€"]]


def test_a_file_that_runs_itself_comes_to_an_end():
    again = b'! U1 do "file.run" "A.BAT"\r\n'
    machine, _ = run(b"! DF A.BAT\r\n" + again * 50 + LABEL + again)
    assert 0 < machine.output.count < 200


@pytest.mark.parametrize(
    ("profile", "question", "answer"),
    [
        (ZEBRA, b"\x1bh", b"\x16"),
        (ZEBRA, b"\x1bf", b""),
        (SEWOO, b"\x1bf", b"\x06"),
        (SEWOO, b"\x1bh", b""),
        (SEWOO, b"\x1b}R1", b"!"),
        (SEWOO, b'! U1 getvar "head.latch"\r\n', b'"open"'),
        (SEWOO, b'! U1 getvar "no.such"\r\n', b'"?"'),
        (HPRT, b"\x1bh", b"\x06"),
        (HPRT, b"\x1dIC", b"_HPRT HM-A300\0"),
        (HPRT, b'\x1b\x1c& V1 setval "qr_version" "7"\r\n\x1b\x1c& V1 getval "qr_version"\r\n', b'"7"'),
        (
            ZEBRA,
            b'! U1 setvar "device.languages" "zpl"\r\n! U1 getvar "device.languages"\r\n',
            b'"hybrid_xml_zpl"',
        ),
    ],
)
def test_each_profile_answers_its_own_questions(profile, question, answer):
    machine = VirtualPrinter(get_profile(profile))
    machine.output.set_fault("paper_out", True)
    machine.output.set_fault("cover_open", True)
    stream = Stream(machine)
    assert b"".join(stream.feed(bytes([byte])) for byte in question) == answer


def test_labels_wait_for_paper():
    machine, printer = attached(SEWOO)
    machine.output.set_fault("paper_out", True)
    printer.send(LABEL, check=False)
    assert (machine.output.count, machine.output.waiting) == (0, 1)
    machine.output.set_fault("paper_out", False)
    assert texts(machine) == [["Hello"]]


def test_sewoo_count_and_ccl_code():
    machine, printer = attached(SEWOO)
    printer.send(LABEL * 2)
    assert printer.info()["label_count"] == "2"
    operate(printer, "reset-count")
    operate(printer, "set-ccl", "~")
    printer.send(LABEL + b"~" + LABEL[1:])
    assert operate(printer, "read-ccl") == "~"
    operate(printer, "power-off")
    assert (printer.info()["label_count"], machine.output.count) == ("1", 3)


def test_nothing_prints_in_another_language_until_it_is_switched_back():
    machine, printer = attached(ZEBRA)
    printer.setvar("device.languages", "zpl")
    printer.send(LABEL)
    operate(printer, "switch-language")
    printer.send(LABEL)
    assert machine.output.count == 1


@pytest.mark.parametrize("profile", [ZEBRA, SEWOO, HPRT])
def test_the_life_of_a_file(profile):
    machine, printer = attached(profile)
    files = Files(printer)
    empty = files.listing()
    assert files.upload("a.lbl", LABEL)
    files.rename("A.LBL", "b.lbl")
    assert files.listing()[:3] == ([("B.LBL", len(LABEL))], empty.free - len(LABEL), True)
    assert files.download("b.lbl") == LABEL
    assert machine.output.count == 0
    files.run("B.LBL")
    assert texts(machine) == [["Hello"]]
    files.delete("B.LBL")
    assert files.listing() == empty
    with pytest.raises(DesignerError, match="sent nothing"):
        files.download("B.LBL")


@pytest.mark.parametrize(("crc", "stored"), [(b"BEEF", b"123456789"), (b"0000", b"123456789"), (b"31C3", None)])
def test_uploads_are_checked(crc, stored):
    machine, _ = run(b"! CISDFCRC16\r\n%s\r\nA.BIN\r\n00000009\r\nFE23\r\n123456789" % crc)
    assert machine.memory.read("A.BIN") == stored


def test_files_at_virtual_outlast_the_program_and_stay_in_their_folder(home):
    with printer_at("virtual:") as printer:
        printer.send(b"! DF ../OUT.TXT\r\nx\r\nEND\r\n" + SHELF)
    with printer_at("virtual:") as printer:
        assert [each.name for each in Files(printer).listing().files] == ["SHELF.FMT"]
    assert [path.name for path in home.rglob("*") if path.is_file()] == ["SHELF.FMT"]


@pytest.fixture
def served():
    machine = VirtualPrinter(get_profile(ZEBRA))
    server = Server(machine, 0)
    server.start()
    yield machine, server
    server.stop()


def test_a_5_mb_file_goes_there_and_back(served):
    data = random.Random(3).randbytes(5 * 1024 * 1024)
    with printer_at(served[1].uri) as printer:
        assert Files(printer).upload("BIG.BIN", data)
    assert served[0].memory.read("BIG.BIN") == data


def test_a_thousand_connections_print_in_order_while_another_stays_open(served):
    machine, server = served
    printed = []
    machine.output.on_print = lambda each: printed.append(each.label.items[0].data)
    where = parse_address(server.uri).host_and_port()
    with socket.create_connection(where) as idle:
        idle.sendall(LABEL[:25])
        for number in range(1000):
            with socket.create_connection(where) as client:
                client.sendall(LABEL.replace(b"Hello", b"%d" % number))
        eventually(lambda: len(printed) == 1000)
    assert printed == [str(number) for number in range(1000)]


def test_a_port_in_use_is_explained(served):
    with pytest.raises(DesignerError, match="in use or reserved; choose another"):
        Server(served[0], parse_address(served[1].uri).host_and_port()[1])
