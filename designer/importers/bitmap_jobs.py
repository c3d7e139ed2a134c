"""A printer driver's job is all dots. Lift its barcodes and rules, in the open file or while importing it."""

from dataclasses import replace

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.cpcl.model.figures import union
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.importers.builder import add_elements
from designer.importers.fitting import Transform
from designer.importers.model import PagePicture, ReadOptions, SourcePage
from designer.importers.paging import each_page
from designer.importers.picture import MOST_PIXELS, pages_of_picture
from designer.importers.raster import Raster
from designer.importers.scanning import scan
from designer.render.compose import compose, render


def _is_plain_picture(item: Item) -> bool:
    """Whether all its dots are in the label, and it has no name, lock or other note to lose."""
    return type_of(item).is_picture and not item.data and not item.note and item.fidelity != "approximate"


def _liftable_pictures(label: Label) -> list[Item]:
    """The pictures outside groups that can move to the end of the print order without changing a dot."""
    pictures: list[Item] = []
    for each in label.objects:
        for inverse in (item for item in each.printed_items if item.figure.inverts):
            pictures = [picture for picture in pictures if not picture.bounds.overlap(inverse.bounds)]
        if isinstance(each, Item) and _is_plain_picture(each) and each.bounds.overlap(label.bounds):
            pictures.append(each)
    return pictures


def _check_size(width: int, height: int) -> None:
    if width * height > MOST_PIXELS:
        reason = msg("The picture is larger than the limit of {limit} megapixels.", limit=MOST_PIXELS // 10**6)
        raise DesignerError(reason, "too-large")


def _codes(label: Label) -> set[bytes]:
    return {code.data for code in scan(compose(label.printed_items, label.bounds), 2)}


def lift_barcodes_and_rules(document: Document, label: Label) -> Document:
    """Replace a label's pictures by barcodes, lines, boxes and pictures of the rest. Only barcodes' dots change."""
    pictures = _liftable_pictures(label)
    window = union([picture.bounds for picture in pictures]).overlap(label.bounds) if pictures else None
    if window is None:
        raise DesignerError(msg("This label has no pictures to lift barcodes and rules from."))
    _check_size(label.width, label.height)
    raster = Raster(compose(pictures, window), document.profile.dots_per_mm, is_exact=True)
    raster.lift_barcodes()
    elements = raster.finish().elements
    # A driver writes a picture for each row of dots, and gathering those is worth doing by itself.
    if len(elements) >= len(pictures) and all(isinstance(each, PagePicture) for each in elements):
        raise DesignerError(msg("No barcodes or rules were found in this label's pictures."))
    number, onto_label = document.labels.index(label), Transform(dx=window.x - label.state.offset, dy=window.y)
    lifted = add_elements(document.remove(pictures), label, [onto_label.element(each) for each in elements])
    if lost := _codes(label) - _codes(lifted.labels[number]):
        reason = msg("The barcode “{data}” would no longer scan.", data=min(lost).decode("utf-8", "replace"))
        raise DesignerError(reason)
    return lifted


def is_bitmap_job(document: Document) -> bool:
    """Whether it prints pictures and nothing else."""
    items = [] if document.is_long else [item for label in document.labels for item in label.items]
    return bool(items) and all(map(_is_plain_picture, items))


def read_bitmap_job(data: bytes, reading: ReadOptions) -> list[SourcePage]:
    document = load(data)
    document.require_readable()

    def labels_on(number: int) -> list[SourcePage]:
        label = document.labels[number - 1]
        _check_size(label.width, label.height)
        found = pages_of_picture(render(label, mode="L"), document.profile.dots_per_mm, reading, trims=False)
        return [replace(page, quantity=label.quantity) for page in found]

    return list(each_page(len(document.labels), reading, labels_on))
