"""What every reader produces: pages of texts, rules, symbols and pictures, with what changed and what was lost.

Lengths are in the page's own dots, from its top left corner, and need not be whole. Angles are counter-clockwise
quarter turns, in degrees. All of it is plain data, which can be pickled.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from PIL import Image

from designer.base.messages import Message
from designer.cpcl.encoders.modules import Modules

# The code of a remark about a barcode that does not scan in the result as it did in the source.
BARCODE_LOST = "barcode-lost"
# That of a remark about a source that ends in the middle of a label.
CUT_SHORT = "cut-short"
# That of any other remark which means that the label would say something else, or less, than its source.
CONTENT_LOST = "content-lost"
_MOST_QUOTED = 60

# White rubs out what lies beneath, and inverse swaps it.
Colour = Literal["black", "white", "inverse"]
Family = Literal["sans", "condensed", "serif", "mono"]
# Left, top, right and bottom, as fractions of a whole sheet.
Crop = tuple[float, float, float, float]


class Area(NamedTuple):
    """A rectangle on a page."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def overlaps(self, other: "Area") -> bool:
        return self.x < other.right and other.x < self.right and self.y < other.bottom and other.y < self.bottom


class ImportRemark(NamedTuple):
    """One thing that importing changed or lost. `lines` are the source's, and `pages` count from 1."""

    reason: Message
    lines: tuple[int, ...] = ()
    # Whether the result differs from the source in a way that the user must look at.
    is_loss: bool = False
    code: str = ""
    pages: tuple[int, ...] = ()

    @property
    def message(self) -> str:
        return str(self.reason)


def excerpt(text: str) -> str:
    """As much of a text as a remark quotes, on one line."""
    line = " ".join(text.split())
    return line if len(line) <= _MOST_QUOTED else line[:_MOST_QUOTED].rstrip() + "…"


class PageVariable(NamedTuple):
    """A variable in a text or a symbol. With a `step` it is a counter, which starts at the number in `sample`."""

    name: str
    sample: str = ""
    step: int = 0

    @property
    def written(self) -> str:
        return "{{" + self.name + "}}"


Parts = tuple[str | PageVariable, ...]


def written(content: str | Parts) -> str:
    """With a placeholder for each variable."""
    return "".join(part.written if isinstance(part, PageVariable) else part for part in content)


def shown(content: str | Parts) -> str:
    """With each variable's sample, or failing that its placeholder."""
    return "".join(part.sample or part.written if isinstance(part, PageVariable) else part for part in content)


@dataclass(frozen=True)
class PageText:
    """A line of text, or several joined by line feeds. (x, y) is where the first line's baseline starts."""

    x: float
    y: float
    # Always taken letter for letter. Only a `PageVariable` among its parts is a variable.
    text: str | Parts
    em: float
    # How far the longest line runs. The letters are squeezed or spaced out to match.
    length: float
    angle: int = 0
    family: Family = "sans"
    bold: bool = False
    italic: bool = False
    colour: Colour = "black"
    # From baseline to baseline.
    line_pitch: float = 0
    # The width of the block that starts at (x, y), in which the lines are aligned and values wrap; 0 if there is none.
    block_width: float = 0
    block_lines: int = 1
    align: Literal["left", "center", "right"] = "left"
    # Whether the letters are made wider, instead of being spaced out.
    has_own_width: bool = False

    @property
    def shown(self) -> str:
        return shown(self.text)

    @property
    def has_variables(self) -> bool:
        return not isinstance(self.text, str) and any(isinstance(part, PageVariable) for part in self.text)


@dataclass(frozen=True)
class PageShape:
    """A rule, a box or an ellipse. Its outline grows inwards, and without a `thickness` it is filled."""

    area: Area
    thickness: float = 0
    colour: Colour = "black"
    radius: float = 0
    is_ellipse: bool = False


@dataclass(frozen=True)
class PageSymbol:
    """A barcode, without its caption. `area` is that of its bars or squares, with no quiet zone."""

    area: Area
    # As the barcode recipe names it ("128", "EAN13", "QR", "DATAMATRIX", "PDF-417"), or any other name.
    type: str
    # The bytes that it holds. In a GS1 symbol, each GS stands for FNC1, and the leading FNC1 is left out.
    data: bytes | Parts
    angle: int = 0
    is_gs1: bool = False
    # Keys of the barcode recipe that the reader knows: `level`, `ratio`, `columns`, `rows`, `security`. `caption`
    # puts the digits of EAN and UPC below the area, and `data` with `escapes` says just how the data is encoded.
    options: Mapping[str, object] = field(default_factory=dict)
    # Its modules, upright; one row for a linear code. They print as they are if no recipe gives the same symbol.
    modules: Modules | None = None
    # False if the source only asks for it, as ZPL does, so that it may not scan there either.
    was_scanned: bool = True
    colour: Colour = "black"

    @property
    def shown(self) -> str:
        return self.data.decode("utf-8", "replace") if isinstance(self.data, bytes) else shown(self.data)

    @property
    def is_filled(self) -> bool:
        """Whether all its data is known: each variable has a sample."""
        return isinstance(self.data, bytes) or all(part.sample for part in self.data if isinstance(part, PageVariable))


@dataclass(frozen=True)
class PagePicture:
    """Dots of mode "1" or "L", at any resolution, that fill `area`. Only the dark ones print."""

    area: Area
    image: Image.Image
    # A photograph, whose greys become patterns.
    dither: bool = False
    colour: Colour = "black"


Element = PageText | PageShape | PageSymbol | PagePicture


@dataclass
class SourcePage:
    """One label, upright and cropped, with its elements in the order in which they are painted."""

    width: float
    height: float
    dots_per_mm: float
    elements: list[Element] = field(default_factory=list)
    remarks: list[ImportRemark] = field(default_factory=list)
    # Its number in the source, from 1.
    number: int = 1
    quantity: int = 1
    upside_down: bool = False
    # What a scanner read in the source, beyond the symbols among the elements. The result must read the same.
    other_codes: list[bytes] = field(default_factory=list)
    # For the window: the whole sheet in grey, and the part of it that this page is.
    sheet: Image.Image | None = None
    crop: Crop | None = None
    # Set if it is only instructions or a slip. Where other pages have labels, this is said in its place.
    if_left_out: ImportRemark | None = None


class ReadOptions(NamedTuple):
    """How to read a source. A reader passes over what does not apply to its format."""

    # Only this page, counted from 1.
    page: int | None = None
    # The source's resolution, if the user gives it.
    dpi: float | None = None
    # None leaves it to the reader to find the label on its sheet.
    crop: Crop | None = None
