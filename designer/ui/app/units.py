"""The units in which the window shows lengths, whatever the file's own, and the sizes of label stock."""

from functools import lru_cache
from typing import NamedTuple

from designer.base.messages import phrase
from designer.printers.profiles import MM_PER_INCH, Profile

UNIT_NAMES = {"mm": phrase("Millimetres"), "inch": phrase("Inches"), "dots": phrase("Dots")}


def _is_whole(number: float) -> bool:
    return abs(number - round(number)) < 1e-6


class Unit(NamedTuple):
    """A unit of length on one printer."""

    symbol: str
    # How many of the printer's dots make one of it.
    dots: float
    # Enough decimals to tell every dot apart.
    decimals: int
    # What an arrow of a spin box adds, and the spacing of the grid, in this unit.
    step: float
    grid: float
    # For millimetres: the dots of an inch, and whether whole inches are given their nominal length.
    inch: float = 0
    is_for_paper: bool = False

    def for_paper(self) -> "Unit":
        """For the sides of a label. A printer's inch is 203 dots, a hair short, yet 4 x 6 in is 101.6 x 152.4 mm."""
        return self._replace(is_for_paper=bool(self.inch))

    def from_dots(self, dots: float) -> float:
        if self.is_for_paper and dots % self.inch == 0 and not _is_whole(dots / self.dots):
            nominal = dots / self.inch * MM_PER_INCH
            # A whole number of millimetres means just those.
            return dots / self.dots if _is_whole(nominal) else nominal
        return dots / self.dots

    def to_dots(self, length: float) -> int:
        if self.is_for_paper and _is_whole(length / MM_PER_INCH) and not _is_whole(length):
            return round(length / MM_PER_INCH * self.inch)
        return round(length * self.dots)

    def number(self, dots: float) -> str:
        text = f"{self.from_dots(dots):.{self.decimals}f}"
        if dots and self.decimals and not float(text):
            # One dot is something, even in inches.
            text = f"{dots / self.dots:.3f}"
        return text.rstrip("0").rstrip(".") if "." in text else text

    def text(self, dots: float) -> str:
        return f"{self.number(dots)} {self.symbol}".strip()

    def rounded(self) -> "Unit":
        """For a length that is read, not typed: 56 mm says more than 55.875 mm."""
        return self._replace(decimals={"mm": 1, "in": 2}.get(self.symbol, 0))


DOTS = Unit("", 1, 0, 1, 16)


@lru_cache(maxsize=32)
def unit_on(profile: Profile, name: str) -> Unit:
    """One of UNIT_NAMES at a printer's resolution. Any other name means millimetres."""
    if name == "dots":
        return DOTS
    if name == "inch":
        return Unit("in", profile.dots_per_unit["inch"], 3, 0.02, 0.125)
    # An eighth of a millimetre takes three decimals to write exactly; finer dots have no exact figure, and two do.
    decimals = 3 if profile.dots_per_mm % 1 == 0 else 2
    return Unit("mm", profile.dots_per_mm, decimals, 0.5, 2, profile.dots_per_unit["inch"])


_STOCK = {
    "inch": ((4, 6), (4, 4), (4, 2), (3, 2), (2, 1)),
    "mm": ((100, 180), (100, 150), (76, 130), (72, 110), (72, 50), (60, 40), (50, 30), (40, 30)),
}


def stock_for(profile: Profile) -> dict[str, tuple[int, int]]:
    """The common sizes that a printer takes, in dots. Stock a little wider than the head is usual, and is cut to it."""
    sizes = {}
    for name, stock in _STOCK.items():
        unit = unit_on(profile, name)
        for across, down in stock:
            width, height = round(across * unit.dots), round(down * unit.dots)
            if width <= profile.head_width * 1.1:
                sizes[f"{across} × {down} {unit.symbol}"] = (min(width, profile.head_width), height)
    return sizes
