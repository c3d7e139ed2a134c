"""Write small PDFs. Lengths are in millimetres from the top left corner, and barcodes come from zxing-cpp."""

import io
import re
import zlib

import zxingcpp
from PIL import Image

POINTS = 72 / 25.4
A4, LETTER, FOUR_BY_SIX = (210, 297), (215.9, 279.4), (101.6, 152.4)
_FONTS = ("Helvetica", "Helvetica-Bold", "Times-Roman", "Times-Italic", "Courier", "ZapfDingbats")


def symbol(kind, data, **options):
    """A barcode with one pixel to the module, and no quiet zone."""
    code = zxingcpp.create_barcode(data, getattr(zxingcpp.BarcodeFormat, kind), **options)
    drawn = code.to_image(scale=1, add_quiet_zones=False)
    image = Image.frombytes("L", drawn.shape[::-1], bytes(drawn))
    return (
        image
        if kind in ("QRCode", "DataMatrix", "MicroQRCode", "Aztec", "PDF417")
        else image.crop((0, 0, image.width, 1))
    )


def _stream(data, entries=""):
    return b"<< %b /Length %d >>\nstream\n%b\nendstream" % (entries.encode(), len(data), data)


class Sheet:
    """One page. Its methods draw, and `raw` adds PDF operators, which are in millimetres too."""

    def __init__(self, size=FOUR_BY_SIX, entries=""):
        self.size, self.entries, self.images, self.fonts = size, entries, [], {}
        self.content = [f"{POINTS} 0 0 {-POINTS} 0 {size[1] * POINTS} cm"]

    def raw(self, operators):
        self.content.append(operators)
        return self

    def text(self, x, y, words, points=12, font="Helvetica", style=""):
        escaped, em = re.sub(r"[()\\]", r"\\\g<0>", words), points / POINTS
        return self.raw(f"q BT {style} /{font} {em} Tf 1 0 0 -1 {x} {y} Tm ({escaped}) Tj ET Q")

    def fill(self, x, y, width, height, grey=0):
        return self.raw(f"q {grey} g {x} {y} {width} {height} re f Q")

    def frame(self, x, y, width, height, thickness=0.5):
        return self.raw(f"q {thickness} w {x} {y} {width} {height} re S Q")

    def bars(self, x, y, modules, module=0.375, height=None):
        """A barcode as paths."""
        down = (height or module * modules.height) / modules.height
        for row in range(modules.height):
            for run in re.finditer(b"\0+", modules.crop((0, row, modules.width, row + 1)).tobytes()):
                self.raw(
                    f"{x + run.start() * module:.4f} {y + row * down:.4f} {len(run[0]) * module:.4f} {down:.4f} re"
                )
        return self.raw("f")

    def picture(self, x, y, width, height, grey):
        self.images.append(grey)
        return self.raw(f"q {width} 0 0 {-height} {x} {y + height} cm /Im{len(self.images)} Do Q")

    def lying_font(self, name, claims):
        """Helvetica, with a table that says of each letter that it is another."""
        pairs = " ".join(f"<{ord(drawn):02X}> <{ord(claimed):04X}>" for drawn, claimed in claims.items())
        codes = "1 begincodespacerange <00> <FF> endcodespacerange"
        table = f"begincmap {codes} {len(claims)} beginbfchar {pairs} endbfchar endcmap"
        self.fonts[name] = lambda add: f"/Subtype /Type1 /BaseFont /Helvetica /ToUnicode {add(_stream(table.encode()))}"
        return self

    def bar_font(self, name, modules):
        """A font whose letters, from A on, are the pieces of a barcode, eleven modules each and a fiftieth em wide."""
        row = modules.tobytes()
        pieces = {chr(65 + number): row[at : at + 11] for number, at in enumerate(range(0, len(row), 11))}

        def glyph(piece):
            bars = " ".join(f"{run.start()} 0 {len(run[0])} 50 re" for run in re.finditer(b"\0+", piece))
            return _stream(f"11 0 0 0 11 50 d1 {bars} f".encode())

        self.fonts[name] = lambda add: (
            f"/Subtype /Type3 /FontBBox [0 0 11 50] /FontMatrix [.02 0 0 .02 0 0] "
            f"/FirstChar 65 /LastChar {64 + len(pieces)} "
            f"/Widths [{'11 ' * len(pieces)}] /Encoding << /Differences [65 /{' /'.join(pieces)}] >> "
            f"/CharProcs << {' '.join(f'/{letter} {add(glyph(piece))}' for letter, piece in pieces.items())} >>"
        )
        return "".join(pieces)


def pdf(*sheets, catalog=""):
    objects = [b"", b""]

    def add(body):
        objects.append(body if isinstance(body, bytes) else body.encode())
        return f"{len(objects)} 0 R"

    def image(grey):
        shape = f"/Width {grey.width} /Height {grey.height} /ColorSpace /DeviceGray /BitsPerComponent 8"
        return add(_stream(zlib.compress(grey.tobytes()), f"/Subtype /Image {shape} /Filter /FlateDecode"))

    def page(sheet):
        fonts = {
            name: f"/Subtype /Type1 /BaseFont /{name}" + " /Encoding /WinAnsiEncoding" * ("Zapf" not in name)
            for name in _FONTS
        }
        fonts |= {name: write(add) for name, write in sheet.fonts.items()}
        named = " ".join(f"/{name} << /Type /Font {entries} >>" for name, entries in fonts.items())
        images = " ".join(f"/Im{number} {image(grey)}" for number, grey in enumerate(sheet.images, 1))
        content = add(_stream(zlib.compress("\n".join(sheet.content).encode("cp1252")), "/Filter /FlateDecode"))
        box = f"/MediaBox [0 0 {sheet.size[0] * POINTS} {sheet.size[1] * POINTS}]"
        resources = f"/Resources << /Font << {named} >> /XObject << {images} >> >>"
        return add(f"<< /Type /Page /Parent 2 0 R {box} {resources} /Contents {content} {sheet.entries} >>")

    pages = " ".join(map(page, sheets))
    objects[0] = f"<< /Type /Catalog /Pages 2 0 R {catalog} >>".encode()
    objects[1] = f"<< /Type /Pages /Count {len(sheets)} /Kids [{pages}] >>".encode()
    data, offsets = bytearray(b"%PDF-1.5\n"), []
    for number, body in enumerate(objects, 1):
        offsets.append(len(data))
        data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    table = b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1) + b"".join(
        b"%010d 00000 n \n" % at for at in offsets
    )
    return bytes(
        data + table + b"trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (len(objects) + 1, len(data))
    )


TRACKING = "1Z999AA10123456784"
WORDS = ["SHIP TO:", "Ann Example", "12 Harbour Road", "Weight 2.50 kg", "EXPRESS", TRACKING]


def shipping_label(sheet=None, framed=True, tracking=TRACKING):
    """Draws 96 x 146 mm of ink, from (3, 3)."""
    sheet = sheet or Sheet()
    if framed:
        sheet.frame(3.25, 3.25, 95.5, 145.5)
    sheet.text(6, 10, WORDS[0], 9).text(6, 18, WORDS[1], 16, "Helvetica-Bold").text(6, 25, WORDS[2], 12)
    sheet.fill(3, 40, 96, 0.5).text(6, 48, WORDS[3], 11, "Times-Roman").bars(
        70, 45, symbol("QRCode", "https://example.com/t"), 0.75
    )
    sheet.fill(3, 75, 96, 14).text(8, 86, WORDS[4], 28, "Helvetica-Bold", "1 g")
    return sheet.bars(12, 100, symbol("Code128", tracking), 0.375, 30).text(25, 137, tracking, 12, "Courier")


def drawn(data, dpi=203.2, page=0):
    """A page as pdfium draws it, in grey."""
    import pypdfium2

    with pypdfium2.PdfDocument(data) as document:
        return document[page].render(scale=dpi / 72).to_pil().convert("L")


def saved(image, kind="PNG", **options):
    stream = io.BytesIO()
    image.save(stream, kind, **options)
    return stream.getvalue()


def maxicode(data):
    picture = zxingcpp.create_barcode(data, zxingcpp.BarcodeFormat.MaxiCode).to_image(scale=4, add_quiet_zones=False)
    return Image.frombytes("L", picture.shape[::-1], bytes(picture))
