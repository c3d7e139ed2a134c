"""A page's barcode on whole-dot modules: the largest that is about its size and has room."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.encoders import escaped
from designer.cpcl.encoders.modules import Modules
from designer.cpcl.groups import symbols
from designer.cpcl.groups.barcode import LARGEST_MODULE, Barcode
from designer.cpcl.groups.ink import Ink
from designer.cpcl.groups.placement import Placement
from designer.cpcl.model.figures import Bounds
from designer.cpcl.syntax import placeholders
from designer.importers.masks import padded
from designer.importers.model import PageSymbol, PageVariable, written

# A module of one dot is too fine for many scanners, so a barcode may use all its room to avoid it.
SAFE_MODULE = 2
_LINEAR_QUIET_MODULES, _MATRIX_QUIET_MODULES = 8, 2
# The modules of a PDF417 row that are not data, and those of each column of data.
_PDF417_FRAME, _PDF417_COLUMN = 69, 17
# 2.5 and 2 to 1, as BARCODE numbers them.
_NARROWER_RATIOS = (2, 1)
_OWN_KEYS = ("data", "escapes", "caption")

_IsFree = Callable[[Bounds], bool]


class PlacedSymbol(NamedTuple):
    """A barcode recipe, or bare dots where no recipe makes the symbol. `bounds` are those of its bars."""

    drawn: Barcode | Ink
    bounds: Bounds
    module: int


def _spellings(symbol: PageSymbol) -> Iterator[Mapping[str, object]]:
    """The types and data that say the symbol's bytes. Those that a printer's own command takes come first."""
    if not symbol.is_filled:
        yield {"type": symbol.type, "data": symbol.shown, "escapes": symbol.is_gs1}
        return
    sample = symbol.data if isinstance(symbol.data, bytes) else symbol.shown.encode()
    text, data = sample.decode("latin-1"), escaped.escape(sample)
    is_128 = symbol.type in ("128", "UCCEAN128")
    has_fnc1 = symbol.is_gs1 or symbol.type == "UCCEAN128"
    if text.isascii() and text.isprintable() and not any(placeholders.find(text)) and symbol.type != "MAXICODE":
        if is_128 and has_fnc1 and not text.startswith("("):
            yield {"type": "UCCEAN128", "data": text}
        elif not has_fnc1 or symbol.type == "RSS":
            yield from ({"type": name, "data": text} for name in (("128", "128B") if is_128 else (symbol.type,)))
    if has_fnc1:
        data = escaped.FNC1 + data.replace(escaped.escape(b"\x1d"), escaped.FNC1)
    yield {"type": "128" if is_128 else symbol.type, "data": data, "escapes": True}


def _modules(symbol: PageSymbol, recipe: Barcode) -> Modules:
    return (recipe.encode(recipe.data) if symbol.is_filled else recipe.shown_symbol).code


def _encoded(symbol: PageSymbol, keys: Mapping[str, object]) -> tuple[Barcode, Modules]:
    options = {name: value for name, value in symbol.options.items() if name not in _OWN_KEYS}
    recipe = Barcode.from_values({**options, "caption": False, "angle": symbol.angle, **keys})
    return recipe, _modules(symbol, recipe)


def recipes_for(symbol: PageSymbol) -> list[Barcode]:
    """Recipes that scan as the symbol does, the one that looks most like it first. Raises if there is none."""
    spellings, found, failure = list(_spellings(symbol)), [], None
    if "data" in symbol.options:
        spellings.append({"type": symbol.type, "data": symbol.options["data"], "escapes": True})
    for keys in spellings:
        try:
            found.append(_encoded(symbol, keys))
        except DesignerError as error:
            failure = error
    if not found:
        raise failure or DesignerError(msg("The barcode has no data."), "barcode-data")
    wanted = symbol.modules or found[-1 if "data" in symbol.options else 0][1]
    # Code 128 has several ways to say the same.
    found.sort(key=lambda each: (each[1].width != wanted.width, "data" in symbol.options and each[1][:3] != wanted[:3]))
    return [recipe for recipe, _ in found]


class _Sizer:
    """Makes one symbol at any module, at (0, 0), and as near to its size as that module allows."""

    def __init__(self, symbol: PageSymbol) -> None:
        self._symbol, self._recipes = symbol, list[Barcode]()
        area, code = symbol.area, symbol.modules
        self._length, self._height = (area.height, area.width) if symbol.angle % 180 else (area.width, area.height)
        try:
            self._recipes = recipes_for(symbol)
        except DesignerError:
            if code is None:
                raise
        self.is_linear = code.height == 1 if code and not self._recipes else self._recipes[0].is_linear
        # The module that would fill the source's length exactly.
        if code is None or (self._recipes and (self.is_linear or symbol.type == "MAXICODE")):
            self.ideal = 10 * self._length / self._recipes[0].having(module=10).placement.upright.width
        else:
            self.ideal = self._length / code.width

    def at(self, module: int) -> Iterator[Barcode | Ink]:
        height = max(1, round(self._height))
        for recipe in self._recipes:
            if recipe.type == "PDF-417":
                yield from self._stacked(recipe.having(module=module), height)
            elif recipe.type == "RSS":
                sized = recipe.having(module=module)
                yield sized.having(height=max(1, sized.height * height // sized.placement.upright.height))
            else:
                yield recipe.having(module=module, **({"height": height} if self.is_linear else {}))
            if self.is_linear and SYMBOLOGIES[recipe.type].two_widths and module == SAFE_MODULE:
                # Narrower wide bars are better than narrow ones of a single dot.
                yield from (recipe.having(module=module, height=height, ratio=ratio) for ratio in _NARROWER_RATIOS)
        if (code := self._symbol.modules) and self._symbol.type != "MAXICODE":
            has_square_modules = abs(self._height / code.height - self._length / code.width) < 0.25 * self.ideal
            ink = symbols.matrix(
                code, module, [module if has_square_modules else max(1, height // code.height)] * code.height
            )
            box = Placement(ink.box, self._symbol.angle).upright
            yield ink.placed(Placement(box, self._symbol.angle))

    def _stacked(self, recipe: Barcode, height: int) -> Iterator[Barcode]:
        """PDF417 as it was, and then in fewer columns, which leave room for a module that can be read."""
        fewer = (int(self._length) // recipe.module - _PDF417_FRAME) // _PDF417_COLUMN
        for each in (
            recipe,
            *([recipe.having(columns=min(fewer, 30))] if fewer > 0 and self.ideal < SAFE_MODULE else []),
        ):
            with suppress(DesignerError):
                rows = _modules(self._symbol, each).height
                least = 1 if each is recipe else 2 * recipe.module
                yield each.having(row_height=min(max(least, height // rows), LARGEST_MODULE))


def _starts(start: float, length: float, size: int, room: int, quiet: int) -> list[int]:
    """Centred where the symbol was, or from either of its ends, and on the label."""
    places = (round(start + (length - size) / 2), round(start), round(start + length - size))
    edge = max(0, min(quiet, (room - size) // 2))
    if size <= length + 1 and 0 <= places[0] <= room - size:
        return [places[0]]
    return list(dict.fromkeys(min(max(edge, place), room - edge - size) for place in places))


def _place(symbol: PageSymbol, size: Bounds, quiet: tuple[int, int], page: Bounds, is_free: _IsFree) -> Bounds | None:
    """Within its old area a symbol always has room. Beyond it, it needs blank paper for its quiet zones too."""
    (x, y, width, height), (across, down) = symbol.area, quiet[::-1] if symbol.angle % 180 else quiet
    if size.width > page.width or size.height > page.height:
        return None
    lefts, tops = _starts(x, width, size.width, page.width, across), _starts(y, height, size.height, page.height, down)
    for left, top in product(lefts, tops):
        box = Bounds(left, top, size.width, size.height)
        is_within = left >= x - 1 and top >= y - 1 and box.right <= x + width + 1 and box.bottom <= y + height + 1
        if is_within or is_free(padded(box, across, down)):
            return box
    return None


def _finished(symbol: PageSymbol, recipe: Barcode, bars: Bounds) -> Barcode:
    """In its place, with its variables, and with the digits of EAN and UPC."""
    if not isinstance(symbol.data, bytes):
        parts = (
            part if isinstance(part, PageVariable) or not recipe.escapes else escaped.escape(part.encode())
            for part in symbol.data
        )
        data = escaped.FNC1 * (recipe.escapes and symbol.is_gs1) + written(tuple(parts))
        recipe = recipe.having(data=data, type="128" if recipe.type == "128B" else recipe.type)
    if symbol.options.get("caption") and (retail := recipe.having(caption=True)).is_retail:
        recipe = retail.having(height=recipe.height + symbols.DIGIT_BAND * recipe.module)
        frame = recipe.placement.upright.moved(-recipe.left_quiet_zone(), 0)
        bars = Placement(bars, recipe.angle).box(frame)
    return recipe.holding(bars)


def placed_symbol(symbol: PageSymbol, page: Bounds, is_free: _IsFree) -> PlacedSymbol:
    """Raises `DesignerError` if its data can't be encoded. `is_free` says whether nothing else prints in a box."""
    sizer = _Sizer(symbol)
    nearest = max(int(sizer.ideal + 0.6), SAFE_MODULE if sizer.ideal > 1.05 else 1)
    for module in range(min(nearest, LARGEST_MODULE), 0, -1):
        quiet = (_LINEAR_QUIET_MODULES * module, 0) if sizer.is_linear else (_MATRIX_QUIET_MODULES * module,) * 2
        # Only the smallest safe module is worth a quiet zone that ends on the paper beyond the label.
        has_room = is_free if module <= SAFE_MODULE else lambda box: box.overlap(page) == box and is_free(box)
        for drawn in sizer.at(module):
            size = drawn.box if isinstance(drawn, Ink) else drawn.bounds
            if box := _place(symbol, size, quiet, page, has_room):
                return _at(symbol, drawn, box, module)
    drawn = next(sizer.at(1))
    size = drawn.box if isinstance(drawn, Ink) else drawn.bounds
    return _at(symbol, drawn, size.moved(max(0, round(symbol.area.x)), max(0, round(symbol.area.y))), 1)


def _at(symbol: PageSymbol, drawn: Barcode | Ink, box: Bounds, module: int) -> PlacedSymbol:
    moved = drawn.moved(box.x, box.y) if isinstance(drawn, Ink) else _finished(symbol, drawn, box)
    return PlacedSymbol(moved, box, module)
