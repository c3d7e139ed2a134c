"""Put a variable on a label: into a text or a barcode that is there, or as a new one."""

from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.computed.symbols import CARRIERS, GS1_128, carrier_of, has_gs1_128
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import placeholder_for
from designer.cpcl.edits.draft import current_label
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import placeholders

_MARGIN = 16
# Room for a barcode's quiet zone, and the height of its bars, in millimetres.
_BARCODE_MARGIN, _BAR_HEIGHT = 4, 12
# Of a bar or a square, in millimetres: the least that GS1 allows, and what phones read well.
_NARROW_BAR, _MODULE = 0.25, 0.5


def with_placeholder(document: Document, text: str, written: str) -> str:
    """A value that is computed from a variable in the text takes its place, as a price does its raw number's."""
    definition = document.setup.computed.get(next(placeholders.find(written)).name)
    sources = definition.inputs if definition and len(definition.inputs) == 1 else ()
    for found in placeholders.find(text, document.setup.plain):
        if found.name in sources:
            return text[: found.start] + written + text[found.end :]
    return text + " " * text.endswith("}}") + written


def _free_y(label: Label, height: int) -> int:
    """Below all but frames and backgrounds, if there is room."""
    below = (
        max((each.bounds.bottom for each in label.objects if each.bounds.height < label.height // 2), default=0)
        + _MARGIN
    )
    return below if below + height < label.height else _MARGIN


def insert_variable(document: Document, label: Label, into: Item | None, written: str) -> Document:
    """At the end of a text, in place of a barcode's data, or else as a new text below the others."""
    if into and into.arguments and into.kind in ("text", "barcode"):
        kept = into.written_data if into.kind == "text" else ""
        return document.edit(into, data=with_placeholder(document, kept, written))
    return document.add(label, "TEXT", x=_MARGIN, y=_free_y(label, 2 * _MARGIN), data=written)


def takes_gs1(each: LabelObject) -> bool:
    # The recipes take a while to load, and most files have none.
    from designer.cpcl.groups.barcode import Barcode

    if isinstance(each, Item):
        return each.kind == "barcode" and carrier_of(each.command, each.values) in CARRIERS
    recipe = recipe_of(each)
    return isinstance(recipe, Barcode) and (recipe.type in CARRIERS or recipe.type.lower() in CARRIERS)


def insert_ean(document: Document, label: Label, name: str) -> Document:
    """As a new EAN-13 with its digits under it."""
    margin, height = (round(mm * document.profile.dots_per_mm) for mm in (_BARCODE_MARGIN, _BAR_HEIGHT))
    place = {"x": margin, "y": _free_y(label, height), "data": placeholder_for(name)}
    return document.add_group(label, "barcode", type="EAN13", height=height, **place)


def insert_gs1(document: Document, label: Label, name: str, symbol: str) -> Document:
    """As a new "linear", "datamatrix", "qr" or "text"."""
    written, profile = placeholder_for(name), document.profile
    if symbol == "text":
        return insert_variable(document, label, None, written)
    narrow, module, margin, height = (
        max(1, round(mm * profile.dots_per_mm)) for mm in (_NARROW_BAR, _MODULE, _BARCODE_MARGIN, _BAR_HEIGHT)
    )
    y = _free_y(label, height)
    place = {"x": margin, "y": y, "data": written}
    if symbol == "linear":
        kind = GS1_128 if has_gs1_128(profile) else "128"
        width = narrow - profile.narrow_bar_extra
        document = document.add(label, "BARCODE", type=kind, width=width, ratio=1, height=height, **place)
        # The printer's own caption would lack the brackets.
        document = document.add(label, "TEXT", x=margin, y=y + height + module, data=written)
        return document.group(current_label(document, label).added_since(label))
    qr = "BARCODE QRCODE" if supports(profile, COMMANDS["BARCODE QRCODE"]) else "BARCODE QR"
    return document.add(label, qr if symbol == "qr" else "BARCODE DATAMATRIX", module=module, **place)
