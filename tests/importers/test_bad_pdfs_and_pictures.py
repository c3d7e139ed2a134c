"""A damaged, locked or enormous file gets a clear error, and the program that asked lives on."""

import io
import random
import struct
import subprocess
import sys
import zlib

import pytest
from PIL import Image
from pypdf import PdfWriter

from designer.base import limits
from designer.base.messages import DesignerError
from designer.base.progress import Task
from designer.importers import isolation
from designer.importers.importing import import_label
from designer.importers.model import ReadOptions, SourcePage
from designer.importers.pdf.pages import pages_of_pdf
from tests.helpers import ROOT
from tests.importers import readers
from tests.importers.pdfs import Sheet, pdf, saved, shipping_label


def locked(password):
    writer, stream = PdfWriter(clone_from=io.BytesIO(pdf(Sheet().text(5, 10, "private")))), io.BytesIO()
    writer.encrypt(password, "owner", algorithm="RC4-128")
    writer.write(stream)
    return stream.getvalue()


def png_that_claims(width, height):
    data, header = saved(Image.new("L", (8, 8))), b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


def with_vast_picture():
    data = pdf(Sheet().picture(5, 5, 50, 50, Image.new("L", (10, 10))))
    return data.replace(b"/Width 10 /Height 10", b"/Width 60000 /Height 60000")


REFUSED = {
    "only a header": (lambda: b"%PDF-1.4\nnothing", "damaged"),
    "cut short": (lambda: pdf(shipping_label())[:300], "damaged"),
    "locked": (lambda: locked("secret"), "locked with a password"),
    "blank": (lambda: pdf(Sheet()), "nothing to print"),
    "many pages": (lambda: pdf(*[Sheet()] * 501), "limit of 500"),
    "a vast page": (lambda: pdf(Sheet((5000, 5000)).fill(0, 0, 9, 9)), "limit of 2000 mm"),
    "many objects": (lambda: pdf(Sheet().raw("1 1 1 1 re f\n" * 200_001)), "limit of 200000 objects"),
    "a vast picture inside": (with_vast_picture, "megapixels"),
    "a vast picture": (lambda: png_that_claims(60_000, 60_000), "megapixels"),
    "half a picture": (lambda: saved(Image.effect_noise((200, 200), 80))[:900], "damaged"),
    "a white picture": (lambda: saved(Image.new("L", (200, 200), 255)), "blank"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_the_cause_is_named(case):
    make, cause = REFUSED[case]
    with pytest.raises(DesignerError, match=cause) as raised:
        import_label(make())
    assert (raised.value.code == "too-large") == ("limit" in str(raised.value))


def test_a_page_that_is_not_there():
    with pytest.raises(DesignerError, match="no page 2; the file has 1"):
        import_label(pdf(shipping_label()), page=2)


def test_a_pdf_that_opens_without_a_password_is_read():
    label = import_label(locked(""), printer_fonts=True).document.labels[0]
    assert [item.printed for item in label.items] == ["private"]


@pytest.mark.parametrize("size", [(1, 1), (3, 900), (4000, 2)])
def test_a_picture_of_an_odd_shape_gives_a_label(size):
    assert import_label(saved(Image.new("L", size))).document.labels[0].items


def test_mangled_drawing_commands_give_a_label_or_an_error():
    chance, words = random.Random(24), " ".join(shipping_label(Sheet((50, 40))).content[:9]).split()
    for _ in range(25):
        sheet, mangled = Sheet((50, 40)), list(words)
        for _ in range(4):
            mangled[chance.randrange(len(words))] = chance.choice(["0", "-1", "99999999", ".00001", "Q", "Tf", "W"])
        sheet.content = [" ".join(mangled)]
        try:
            assert all(page.width > 0 for page in pages_of_pdf(pdf(sheet), ReadOptions()))
        except DesignerError as error:
            assert "nothing to print" in str(error)


def test_a_reader_that_crashes_takes_only_its_own_process():
    with pytest.raises(DesignerError, match="damaged"):
        isolation.read_isolated(readers.crash, b"", ReadOptions())


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
def test_a_reader_is_held_to_its_memory():
    with pytest.raises(DesignerError, match="limit of 1536 MB"):
        isolation.read_isolated(readers.take_two_gigabytes, b"", ReadOptions())


def test_a_reader_that_hangs_is_stopped(monkeypatch):
    monkeypatch.setattr(limits, "READER_PAGE_SECONDS", 0.2)
    with pytest.raises(DesignerError, match="takes longer"):
        isolation.read_isolated(readers.hang, b"", ReadOptions())


def test_reading_can_be_cancelled():
    task = Task()
    task.cancel()
    with pytest.raises(DesignerError, match="Cancelled"):
        task.run(lambda _: isolation.read_isolated(readers.hang, b"", ReadOptions()))


def test_a_bundle_reads_by_starting_itself(monkeypatch):
    """A bundle is main.py with Python built in."""
    start = subprocess.Popen

    def as_bundle(command, **options):
        return start([command[0], str(ROOT / "main.py"), *command[1:]], **options)

    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(subprocess, "Popen", as_bundle)
    assert isolation.read_isolated(readers.measure, b"abc", ReadOptions()) == [SourcePage(3, 1, 8)]
