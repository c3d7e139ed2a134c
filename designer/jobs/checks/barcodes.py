"""Whether a barcode will scan: its size, its quiet zone, what lies on it, and a real scan of the composed preview."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import Length, Message, msg
from designer.cpcl.commands.symbologies import SYMBOLOGIES, Symbology
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.figures import Bars, Bitmap, Bounds, Hexagons, Lettering, turn, union
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.barcodes import narrow_bar
from designer.cpcl.types.items import type_of
from designer.jobs.checks.certainty import SLACK, is_guessed, is_settled
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.geometry import printable
from designer.jobs.dots import LARGEST_MEASURED, dots_of, ink_within
from designer.jobs.naming import named, named_object

# In modules. QR's standard asks for 4, but readers need only 2, and good labels often leave no more.
_MATRIX_QUIET_ZONES = {"qr": 2, "qrcode": 2, "pdf-417": 2, "datamatrix": 1, "maxicode": 1, "aztec": 0}
# zxing-cpp's name for each encoder or layout that it reads.
_FORMATS = {
    **dict.fromkeys(("CODE128", "128A", "128B", "128C", "GS1_128"), "Code128"),
    **dict.fromkeys(("C25INTER", "DEUTSCHE_POST"), "ITF"),
    **dict.fromkeys(("qr", "qrcode"), "QRCode"),
    **{name: name for name in ("EAN13", "EAN8", "UPCA", "UPCE")},
    "CODE39": "Code39Std",
    "EXCODE39": "Code39",
    "CODE93": "Code93",
    "CODABAR": "Codabar",
    "pdf-417": "PDF417",
    "datamatrix": "DataMatrix",
    "aztec": "Aztec",
    "maxicode": "MaxiCode",
}
_LARGEST_SCANNED = 1 << 22
_PAPER = 40
# GS1's smallest module for EAN and UPC on labels that are printed on demand.
_SMALLEST_RETAIL_MODULE_MM = 0.25
# The fewest dots of a picture on a symbol that are more than a speck.
_COVERING_DOTS = 16


class _Margins(NamedTuple):
    """Clear space on each side, in dots."""

    left: int
    top: int
    right: int
    bottom: int

    def around(self, box: Bounds) -> Bounds:
        width, height = box.width + self.left + self.right, box.height + self.top + self.bottom
        return Bounds(box.x - self.left, box.y - self.top, width, height)


def _ends(symbology: Symbology, module: int, angle: int) -> _Margins:
    """The quiet zones of a linear symbol that is turned counter-clockwise."""
    before, after = (
        (symbology.retail_quiet_modules or symbology.quiet_modules) * module,
        symbology.quiet_modules * module,
    )
    upright, turns = (before, 0, after, 0), angle // 90 % 4
    return _Margins(*upright[turns:], *upright[:turns])


class Symbol(NamedTuple):
    """A barcode without its caption, and the clear space that it needs across and down."""

    item: Item
    box: Bounds
    clear: tuple[int, int]
    kind: str
    # For a barcode that is sent as dots: its group, and the pictures that make it up.
    group: Group | None = None
    pictures: tuple[Item, ...] = ()
    # For EAN and UPC: the module in dots, and the quiet zones, which differ from end to end.
    retail_module: int = 0
    ends: _Margins | None = None

    @property
    def uid(self) -> int:
        return (self.group or self.item).uid

    @property
    def name(self) -> Message:
        return named(self.item) if self.group is None else named_object(self.group, msg("Barcode"))

    @property
    def own_items(self) -> tuple[Item, ...]:
        return self.pictures or (self.item,)

    @property
    def margins(self) -> _Margins:
        return self.ends or _Margins(*self.clear, *self.clear)

    @property
    def surroundings(self) -> Bounds:
        return self.margins.around(self.box)


def _linear_symbol(item: Item, box: Bounds, symbology: Symbology, module: int, angle: int) -> Symbol:
    clear = symbology.quiet_modules * module
    symbol = Symbol(item, box, (0, clear) if angle % 180 else (clear, 0), symbology.encoder)
    is_retail = bool(symbology.retail_quiet_modules)
    return symbol._replace(retail_module=module, ends=_ends(symbology, module, angle)) if is_retail else symbol


def symbol_of(item: Item) -> Symbol | None:
    if item.kind != "barcode" or not is_settled(item):
        return None
    figure = item.figure
    frame = turn(Bounds(0, 0, figure.width, figure.height), figure.angle)
    bars = union([box for box, shape in figure.parts if not isinstance(shape, Lettering)])
    box = turn(bars, figure.angle).moved(item.bounds.x - frame.x, item.bounds.y - frame.y)
    shape = figure.parts[0].shape
    if not isinstance(shape, Bars) or item.command.parameter("ratio") is None:
        module = shape.across if isinstance(shape, Bitmap) else shape.pitch if isinstance(shape, Hexagons) else 0
        clear = _MATRIX_QUIET_ZONES.get(item.command.layout, 0) * module
        return Symbol(item, box, (clear, clear), item.command.layout)
    symbology = SYMBOLOGIES[item.values["type"].upper()]
    return _linear_symbol(item, box, symbology, narrow_bar(item.values["width"], item.state), figure.angle)


def _drawn_symbol(group: Group) -> Symbol | None:
    # The recipes take a while to load, and most files have none.
    from designer.cpcl.groups.barcode import Barcode

    recipe, setup = recipe_of(group), group.state.setup
    pictures = tuple(item for item in group.printed_items if item.kind == "image")
    is_filled = all(setup.filled.get(name) is not None for name in group.variable_names)
    if not (isinstance(recipe, Barcode) and pictures and is_filled):
        return None
    if not (box := ink_within(pictures, union([item.bounds for item in pictures]))):
        return None
    if not recipe.is_linear:
        clear = _MATRIX_QUIET_ZONES.get(recipe.type.lower(), 0) * recipe.module
        return Symbol(pictures[0], box, (clear, clear), recipe.type.lower(), group, pictures)
    symbology = SYMBOLOGIES[recipe.type]
    if recipe.is_retail:
        # The frame includes the quiet zones, in which the outer digits stand.
        inward = _Margins(*(-side for side in _ends(symbology, recipe.module, recipe.angle)))
        box = inward.around(union([box, group.bounds]))
    symbol = _linear_symbol(pictures[0], box, symbology, recipe.module, recipe.angle)
    return symbol._replace(group=group, pictures=pictures)


def symbols_of(label: Label) -> Iterator[Symbol]:
    """The label's barcodes, whether the printer draws them or gets their dots."""
    yield from filter(None, map(symbol_of, label.items))
    yield from filter(None, (_drawn_symbol(group) for group in label.every_group if group.is_barcode))


def _gaps(symbol: Symbol, others: Sequence[Item], page: Bounds) -> Iterator[tuple[int, int]]:
    """For each side that needs clear space: the dots up to the next ink or the label's edge, and those it needs."""
    box, needed = symbol.box, symbol.margins
    # Scanners read through the middle of the bars, so a rule along their ends does no harm.
    inset_x, inset_y = (0 if needed.left else box.width // 4), (0 if needed.top else box.height // 4)
    x, y, width, height = box.x + inset_x, box.y + inset_y, box.width - 2 * inset_x, box.height - 2 * inset_y
    if needed.left:
        left = ink_within(others, Bounds(box.x - needed.left, y, needed.left, height))
        right = ink_within(others, Bounds(box.right, y, needed.right, height))
        yield box.x - (left.right if left else 0), needed.left
        yield (right.x if right else page.right) - box.right, needed.right
    if needed.top:
        above = ink_within(others, Bounds(x, box.y - needed.top, width, needed.top))
        below = ink_within(others, Bounds(x, box.bottom, width, needed.bottom))
        yield box.y - (above.bottom if above else 0), needed.top
        yield (below.y if below else page.bottom) - box.bottom, needed.bottom


def _quiet_zone(symbol: Symbol, others: Sequence[Item], page: Bounds) -> Iterator[Finding]:
    gap, needed = min(((gap, needed) for gap, needed in _gaps(symbol, others, page) if gap < needed), default=(0, 0))
    # One that is cut off is reported as off the label.
    if 0 <= gap < needed:
        reason = msg(
            "{item} has {gap} of clear space beside it; scanners need {needed}.",
            item=symbol.name,
            gap=Length(gap),
            needed=Length(needed),
        )
        yield Finding(symbol.item.line, "warning", "quiet-zone", reason)


def _small_module(symbol: Symbol, label: Label) -> Iterator[Finding]:
    item, dots_per_mm = symbol.item, label.state.profile.dots_per_mm
    least = math.ceil(_SMALLEST_RETAIL_MODULE_MM * dots_per_mm)
    if 0 < symbol.retail_module < least:
        reason = msg(
            "The narrow bars of {item} are {width} mm wide; GS1 asks for at least {least} mm.",
            item=symbol.name,
            width=round(symbol.retail_module / dots_per_mm, 3),
            least=_SMALLEST_RETAIL_MODULE_MM,
        )
        change = {"module": least} if symbol.group else {"width": least - narrow_bar(0, item.state)}
        fix = Fix(msg("Widen the bars"), lambda document: document.edit(symbol.group or item, **change))
        yield Finding(item.line, "warning", "small-module", reason, (fix,) if label.editable else ())


def _covered(symbol: Symbol, others: Sequence[Item], label: Label) -> Iterator[Finding]:
    """Error correction may still let a covered symbol scan in the preview, with nothing to spare for the paper."""
    area = _Margins(*[-SLACK] * 4).around(symbol.box)
    if min(area[2:]) <= 0 or area.width * area.height > LARGEST_MEASURED:
        return
    pictures = [each for each in others if type_of(each).is_picture and each.bounds.overlap(area)]
    # Text in a typeface is a picture too, and is reported with the other texts.
    lettering = {
        item.uid for group in label.every_group if pictures and group.kind == "text-box" for item in group.items
    }
    for picture in pictures:
        if picture.uid not in lettering and dots_of([picture], area).histogram()[0] >= _COVERING_DOTS:
            reason = msg("A picture on line {line} covers part of {item}.", line=picture.line, item=symbol.name)
            yield Finding(symbol.item.line, "warning", "overlap", reason)
            return


def _read(symbol: Symbol, items: Sequence[Item], window: Bounds) -> str | None:
    import zxingcpp
    from PIL import Image, ImageOps

    image = ImageOps.expand(dots_of(items, window), _PAPER, 255)
    # A scanner sees a dot as several pixels, which single-dot modules need.
    image = image.resize((2 * image.width, 2 * image.height), Image.Resampling.NEAREST)
    codes = zxingcpp.read_barcodes(
        image,
        getattr(zxingcpp.BarcodeFormat, _FORMATS[symbol.kind]),
        try_invert=False,
        ean_add_on_symbol=zxingcpp.EanAddOnSymbol.Read,
    )
    if not codes:
        return None
    data = max((code.bytes for code in codes), key=lambda data: data == symbol.item.payload)
    if symbol.kind == "UPCA":
        # zxing-cpp gives UPC-A the leading zero of its EAN-13 form.
        data = data[-len(symbol.item.payload) :] if symbol.item.payload else data[1:]
    return symbol.item.state.decode(data).encode("utf-8", "replace").decode()


def _scan(symbol: Symbol, near: Sequence[Item], page: Bounds, scans: dict[int, str | None]) -> Iterator[Finding]:
    # zxing-cpp can't find a MaxiCode beside any other ink, as a scanner does by its bullseye.
    item, around = symbol.item, symbol.box if symbol.kind == "maxicode" else symbol.surroundings
    if symbol.kind not in _FORMATS or around.width * around.height > _LARGEST_SCANNED:
        return
    if not symbol.box.overlap(page):
        scans[symbol.uid] = None
        return
    scans[symbol.uid] = _read(symbol, near, around.overlap(page) or around)
    if scans[symbol.uid] is not None:
        return
    if _read(symbol, symbol.own_items, around) is None:
        reason = msg("{item} did not scan, even by itself; try a higher ratio or longer data.", item=symbol.name)
        yield Finding(item.line, "warning", "unscannable", reason)
    else:
        reason = msg("{item} does not scan: it is cut off, or something is on it or too near.", item=symbol.name)
        yield Finding(item.line, "error", "unscannable", reason)


def check_barcode(symbol: Symbol, label: Label, scans: dict[int, str | None] | None) -> Iterator[Finding]:
    """What the barcode scans as is added to `scans`; None skips the scan."""
    around, page = symbol.surroundings, printable(label)
    top, bottom = around.y, around.bottom
    level = [item for item in label.items if (y := item.bounds.y) < bottom and y + item.bounds.height > top]
    near = [item for item in level if item.bounds.overlap(around) and is_settled(item) and not is_guessed(item)]
    own = {item.uid for item in (*symbol.own_items, *(symbol.group.printed_items if symbol.group else ()))}
    others = [item for item in near if item.uid not in own]
    yield from _quiet_zone(symbol, others, label.bounds)
    yield from _small_module(symbol, label)
    yield from _covered(symbol, others, label)
    if scans is not None:
        yield from _scan(symbol, near, page, scans)
