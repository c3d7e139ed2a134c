"""The tools of the toolbox. drawing.py makes their objects."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from designer.base.messages import phrase
from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.table import COMMANDS, supports
from designer.printers.profiles import Profile

Making = Literal[
    "", "command", "text", "printer text", "typeface", "symbol", "table", "rectangle", "ellipse", "picture area"
]
# The MIME type of a text that is dragged from a panel, to be put where it is dropped.
DRAGGED_TEXT = "application/x-cpcl-designer-text"


class Tool(NamedTuple):
    """One button. If it adds a command, `name` is that command's."""

    name: str
    title: str
    icon: str
    key: str
    makes: Making
    values: Mapping[str, object]
    # The size that a click gives, in millimetres, if the object has none of its own.
    extent: tuple[int, int] = (20, 12)

    def __hash__(self) -> int:
        return hash(self.name)

    def command_for(self, profile: Profile) -> Command | None:
        """Printers differ in which command prints a QR code."""
        if self.name not in COMMANDS:
            return None
        alike = (each for each in (COMMANDS[self.name], *COMMANDS.values()) if each.title == self.title)
        return next((each for each in alike if supports(profile, each)), None)

    def is_offered(self, profile: Profile) -> bool:
        return self.makes != "command" or self.command_for(profile) is not None

    @property
    def suits_receipts(self) -> bool:
        return self.name in ("TEXT", "LINE") or (self.makes == "symbol" and self.name in COMMANDS)


def _adding(name: str, icon: str, key: str = "", makes: Making = "command", **values: object) -> Tool:
    return Tool(name, COMMANDS[name].title, icon, key, makes, values)


SELECT = Tool("SELECT", phrase("Select"), "cursor-default-outline", "V", "", {})
# Text in the style of the label's own, whether that is a printer's font or a typeface.
TEXT = _adding("TEXT", "format-text", "T", "text", data="Text")
PRINTER_TEXT = Tool(
    "printer_text", phrase("Text in a printer font"), "alpha-a-box-outline", "", "printer text", TEXT.values
)
BARCODE = _adding("BARCODE", "barcode", "B", "symbol", width=1, height=80, data="12345678")
LINE = _adding("LINE", "vector-line", "L", thickness=2)._replace(extent=(20, 0))
_TYPEFACE = {"points": 14, "data": "Text"}
_ROUNDED = {"thickness": 3, "radius": 20}
MAIN_TOOLS = (
    SELECT,
    TEXT,
    Tool("typeface", phrase("Text in any typeface"), "format-font", "Shift+T", "typeface", _TYPEFACE),
    Tool("table", phrase("Table"), "table", "G", "table", {}),
    BARCODE,
    Tool("EAN13", phrase("Retail barcode (EAN, UPC)"), "cart-outline", "Shift+B", "symbol", {"data": "200000000000"}),
    _adding("BARCODE QR", "qrcode", "Q", "symbol", model=2, module=5, data="https://example.com"),
    _adding("BOX", "rectangle-outline", "R", thickness=2),
    Tool("rectangle", phrase("Rounded rectangle"), "square-rounded-outline", "U", "rectangle", _ROUNDED),
    Tool("ellipse", phrase("Ellipse"), "ellipse-outline", "E", "ellipse", {"thickness": 2}),
    LINE,
    _adding("INVERSE-LINE", "invert-colors", "I")._replace(extent=(20, 5)),
)
_MAXICODE = "POST 12345\nCC 840\nSC 1\nMSG MaxiCode"
MORE_TOOLS = (
    PRINTER_TEXT,
    Tool("filled_rectangle", phrase("Filled rectangle"), "rectangle", "Shift+R", "rectangle", {"filled": True}),
    Tool("filled_ellipse", phrase("Filled ellipse"), "ellipse", "Shift+E", "ellipse", {"filled": True}),
    _adding("CONCAT", "format-superscript", data="7 0 0 $\n4 0 0 12\n7 0 0 99"),
    _adding("TR", "alpha-t-box", data="Text"),
    _adding("BKTEXT", "watermark", data="Text", background=110, magnify=(3, 3)),
    _adding("TL", "format-text-wrapping-wrap", data="Text", width=240, line_spacing=30),
    _adding("SCALE-TEXT", "format-size", font="PLL_LAT.CSF", width=20, height=20, data="Text"),
    _adding("SCALE-TO-FIT", "fit-to-page-outline", font="PLL_LAT.CSF", width=200, height=64, data="Text"),
    _adding("BARCODE PDF-417", "barcode-scan", makes="symbol", data="PDF-417"),
    _adding("BARCODE DATAMATRIX", "data-matrix", makes="symbol", module=6, data="12345678"),
    _adding("BARCODE AZTEC", "target", makes="symbol", module=6, data="12345678"),
    _adding("BARCODE MAXICODE", "hexagon-multiple-outline", makes="symbol", data=_MAXICODE),
)
# These add nothing: they change the picture under the rectangle that is dragged.
ERASE = Tool("erase", phrase("Erase a rectangle"), "eraser", "Shift+X", "picture area", {})
CROP = Tool("crop", phrase("Crop"), "crop", "Shift+C", "picture area", {})
REPLACE_PART = Tool("replace_part", phrase("Replace a part…"), "image-edit-outline", "", "picture area", {})
PICTURE_TOOLS = (CROP, ERASE, REPLACE_PART)
ICONS = {tool.name: tool.icon for tool in (*MAIN_TOOLS, *MORE_TOOLS)} | {"BARCODE QRCODE": "qrcode"}


def more_tools() -> list[Tool]:
    """MORE_TOOLS, and one for each other shape in the command table, so that a new command needs no entry here."""
    titles = {tool.title for tool in (*MAIN_TOOLS, *MORE_TOOLS)}
    shapes = (each for each in COMMANDS.values() if each.kind in ("box", "line") and each.title not in titles)
    return [*MORE_TOOLS, *(_adding(each.name, "shape-outline") for each in shapes)]
