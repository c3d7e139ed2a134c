"""Pictures that a label only names, as in PCX 0 0 !<LOGO.PCX, and the switch between a name and embedded dots."""

from collections.abc import Mapping

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.edits import structure
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.render import picture_edits, pictures


def named_in(document: Document) -> list[Item]:
    return [item for label in document.labels for item in label.items if item.kind == "image" and item.data]


def with_pictures(document: Document, files: Mapping[str, bytes]) -> Document:
    """The document, showing these PCX files where it names them, whatever its folder holds."""
    known = {name.upper(): data for name, data in files.items()}
    return document.with_setup(pictures={**document.setup.pictures, **known})


def insert(document: Document, label: Label, name: str, x: int, y: int) -> Document:
    return document.add(label, "PCX", x=x, y=y, data=f"!<{name}")


def embed(item: Item, document: Document) -> Document:
    """Put a named picture's dots into the label, so that the printer needs no file."""
    item = document.current(item)
    if not item.data:
        raise DesignerError(msg("This picture is in the label already."))
    if item.arguments and "data" in item.arguments.variables:
        raise DesignerError(msg("A variable chooses this picture, so it has no one set of dots."))
    dots = picture_edits.dots_on_label(item)
    if dots.width % 8 == 0 or item.state.justify.side == "LEFT":
        return pictures.replace_picture(document, item, dots, "EG")
    # EG's rows are whole bytes, which would move a picture that is centred or set to the right.
    place = {"x": item.values["x"], "y": item.values["y"]}
    return structure.replace(document, item, "PCX", {**place, "data": picture_edits.exact_pcx(dots)})


def as_file(item: Item) -> bytes:
    """The PCX file that prints a picture as it is on the label."""
    return picture_edits.exact_pcx(picture_edits.dots_on_label(item))


def refer(document: Document, item: Item, name: str) -> Document:
    """Name the file that `as_file` gave, in place of a picture's dots."""
    item = document.current(item)
    document = with_pictures(document, {name: as_file(item)})
    place = {"x": item.values["x"], "y": item.values["y"]}
    if item.figure.angle:
        # PCX can't be turned, so the file holds the turned dots, and is placed by their top left corner.
        place = {"x": item.bounds.x - item.state.offset, "y": item.bounds.y, "justify": "LEFT"}
    return structure.replace(document, item, "PCX", {**place, "data": f"!<{name}"})
