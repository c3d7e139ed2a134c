"""Whether a barcode will scan: its quiet zone, and a real scan of the composed preview."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import Length, Message, msg
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.figures import Bars, Bitmap, Bounds, Hexagons, Lettering, turn, union
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.barcodes import narrow_bar
from designer.jobs.checks.certainty import is_guessed, is_settled
from designer.jobs.checks.findings import Finding, named, named_object
from designer.jobs.checks.geometry import printable
from designer.jobs.dots import dots_of, ink_within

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


class Symbol(NamedTuple):
    """A barcode without its caption, and the clear space that it needs across and down."""

    item: Item
    box: Bounds
    clear: tuple[int, int]
    kind: str
    # For a barcode that is sent as dots: its group, and the pictures that make it up.
    group: Group | None = None
    pictures: tuple[Item, ...] = ()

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
    def surroundings(self) -> Bounds:
        (x, y, width, height), (across, down) = self.box, self.clear
        return Bounds(x - across, y - down, width + 2 * across, height + 2 * down)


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
    clear = symbology.quiet_modules * narrow_bar(item.values["width"], item.state)
    return Symbol(item, box, (0, clear) if figure.angle % 180 else (clear, 0), symbology.encoder)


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
    # The outer digits of EAN and UPC stand in the quiet zones, which the frame includes.
    clear = 0 if recipe.is_retail else symbology.quiet_modules * recipe.module
    box = union([box, group.bounds]) if recipe.is_retail else box
    return Symbol(
        pictures[0], box, (0, clear) if recipe.angle % 180 else (clear, 0), symbology.encoder, group, pictures
    )


def symbols_of(label: Label) -> Iterator[Symbol]:
    """The label's barcodes, whether the printer draws them or gets their dots."""
    yield from filter(None, map(symbol_of, label.items))
    yield from filter(None, (_drawn_symbol(group) for group in label.every_group if group.is_barcode))


def _gaps(symbol: Symbol, others: Sequence[Item], page: Bounds) -> Iterator[int]:
    """The clear dots on each side that needs some, up to the next ink or the label's edge."""
    box, (across, down) = symbol.box, symbol.clear
    # Scanners read through the middle of the bars, so a rule along their ends does no harm.
    inset_x, inset_y = (0 if across else box.width // 4), (0 if down else box.height // 4)
    x, y, width, height = box.x + inset_x, box.y + inset_y, box.width - 2 * inset_x, box.height - 2 * inset_y
    if across:
        left, right = (ink_within(others, Bounds(at, y, across, height)) for at in (box.x - across, box.right))
        yield from (box.x - (left.right if left else 0), (right.x if right else page.right) - box.right)
    if down:
        above, below = (ink_within(others, Bounds(x, at, width, down)) for at in (box.y - down, box.bottom))
        yield from (box.y - (above.bottom if above else 0), (below.y if below else page.bottom) - box.bottom)


def _quiet_zone(symbol: Symbol, near: Sequence[Item], page: Bounds) -> Iterator[Finding]:
    item, needed = symbol.item, max(symbol.clear)
    gap = min(_gaps(symbol, [each for each in near if each not in symbol.own_items], page), default=needed)
    # One that is cut off is reported as off the label.
    if 0 <= gap < needed:
        reason = msg(
            "{item} has {gap} of clear space beside it; scanners need {needed}.",
            item=symbol.name,
            gap=Length(gap),
            needed=Length(needed),
        )
        yield Finding(item.line, "warning", "quiet-zone", reason)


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
    item, around = symbol.item, symbol.surroundings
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
    yield from _quiet_zone(symbol, near, label.bounds)
    if scans is not None:
        yield from _scan(symbol, near, page, scans)
