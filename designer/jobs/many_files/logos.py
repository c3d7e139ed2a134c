"""Finding one logo in labels, at whatever size and angle it was placed, and putting another in its frame."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from designer.base import limits
from designer.base.messages import DesignerError, Diagnostic, at_line, msg
from designer.base.storage import read_file
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.jobs.dots import dots_of, ink_of
from designer.jobs.many_files.likeness import Likeness, likeness
from designer.render import named_pictures, picture_edits, pictures
from designer.render.picture_edits import PlacedPicture
from designer.render.picture_files import read_any_picture

_WARNINGS = {
    Likeness.VARIANT: msg("This picture is like the old logo but differs in a detail, so it is left as it is."),
    Likeness.UNSURE: msg("This picture may differ from the old logo in a detail, such as small lettering; look at it."),
}


class LogoLook(NamedTuple):
    """A picture, known by its look, by the name of its file, or by both."""

    picture: Image.Image | None
    name: str = ""

    def likeness_to(self, other: "LogoLook") -> tuple[Likeness, int]:
        """Also gives the angle by which it is turned in the other picture."""
        has_its_name = bool(self.name) and self.name.casefold() == other.name.casefold()
        if not (self.picture and other.picture and (own := _ink(self.picture)) and (others := _ink(other.picture))):
            return Likeness.SAME if has_its_name else Likeness.OTHER, 0
        turns = ((likeness(own.rotate(angle, expand=True), others), angle) for angle in (0, 90, 180, 270))
        best = max(turns, key=lambda turn: turn[0])
        return (Likeness.UNSURE, 0) if has_its_name and best[0] is Likeness.OTHER else best

    def angle_in(self, other: "LogoLook") -> int | None:
        """None if the other picture would not be replaced as this logo."""
        found, angle = self.likeness_to(other)
        return angle if found >= Likeness.UNSURE else None


class PlacedLogo(NamedTuple):
    """A picture in a file."""

    logo: LogoLook
    owner: PlacedPicture | Group
    line: int


def _ink(picture: Image.Image) -> Image.Image | None:
    grey = picture.convert("L")
    box = ink_of(grey.point(lambda level: 255 * (level > 200)))
    return grey.crop((box.x, box.y, box.right, box.bottom)) if box else None


def _placed(picture: PlacedPicture) -> PlacedLogo:
    commands = picture_edits.commands_of(picture)
    has_dots = all(map(pictures.has_dots, commands))
    is_small = picture.bounds.width * picture.bounds.height <= limits.PICTURE_PIXELS
    dots = picture_edits.dots_on_label(picture) if has_dots and is_small else None
    return PlacedLogo(LogoLook(dots, commands[0].data or ""), picture, commands[0].line)


def logos_in(document: Document) -> Iterator[PlacedLogo]:
    """Its pictures, but for words in a typeface, and those that each row chooses."""
    if document.is_long:
        raise DesignerError(msg("This file has too many labels; change its template."), "too-large")
    for label in (label for label in document.labels if label.kind != "use"):
        for picture in picture_edits.pictures_among(label.objects):
            if not (isinstance(picture, Item) and ("text" in picture.note or "{{" in (picture.data or ""))):
                yield _placed(picture)
        for group in label.every_group:
            if group.kind == "picture" and not group.variable_names and group.items:
                logo = LogoLook(dots_of(group.items, group.bounds), str(group.recipe_values.get("source", "")))
                yield PlacedLogo(logo, group, group.line)


def picture_at(path: str) -> Image.Image:
    data = read_file(path, pictures.LARGEST_FILE)
    try:
        return read_any_picture(data, pictures.ROOM_FOR_DRAWING)
    except DesignerError as error:
        raise DesignerError(msg("{path}: {cause}", path=path, cause=error.reason), error.code) from error


def logo_named(source: str) -> LogoLook:
    """From a picture file, from a label that has only this picture, or from the name of a file on the printer."""
    name = Path(source).name
    if not os.path.exists(source) and source == name and name.lower().endswith(".pcx"):
        return LogoLook(None, name)
    if (document := load(source)).refusal:
        grey = picture_at(source)
        # As it would have been put on a label, where a light colour is paper or ink.
        return LogoLook(pictures.to_dots(grey, grey.size, pictures.likely_reduction(grey)), name)
    found = [each.logo for each in logos_in(document)]
    if not found or any(found[0].angle_in(each) is None for each in found[1:]):
        raise DesignerError(msg("{path} must have exactly one picture, to say which logo is meant.", path=source))
    return found[0]


def _with_source(document: Document, group: Group, path: str) -> Document:
    folder, new = document.setup.folder, Path(path).resolve()
    if not (folder and new.is_relative_to(folder.resolve())):
        raise DesignerError(msg("This picture is read from the label's folder; put {name} there.", name=new.name))
    return document.edit(group, source=new.relative_to(folder.resolve()).as_posix())


def _embedded(document: Document, item: Item, old: LogoLook, grey: Image.Image) -> Document:
    """The printers still hold the old file, so a label that went on naming it would print the old logo."""
    if pictures.has_dots(item):
        document = named_pictures.embed(item, document)
        return picture_edits.replace(document, document.current(item), grey, pictures.likely_reduction(grey))
    if not (size := old.picture and old.picture.size):
        reason = msg("The size of {name} is not known; put a copy of it in the label's folder.", name=item.data)
        raise DesignerError(reason)
    dots = pictures.to_dots(picture_edits.framed(grey, size), size, pictures.likely_reduction(grey))
    return pictures.replace_picture(document, item, dots, "EG")


def replace_logo(document: Document, old: LogoLook, path: str, grey: Image.Image) -> tuple[Document, list[Diagnostic]]:
    """`grey` is the picture in the file at `path`. Also gives an "info" for each change, and warnings."""
    remarks = []
    # From the last, so that an edit moves no picture that is still to come.
    for logo, owner, line in sorted(logos_in(document), key=lambda each: -each.line):
        found, angle = old.likeness_to(logo)
        if found in _WARNINGS:
            remarks.append(Diagnostic(line, "warning", "like-logo", _WARNINGS[found]))
        if found < Likeness.UNSURE:
            continue
        change = msg("The picture is replaced, in its frame of {width} x {height} dots.", **owner.bounds._asdict())
        turned = grey.rotate(angle, expand=True)
        try:
            if isinstance(owner, Group):
                document = _with_source(document, owner, path)
            elif isinstance(owner, Item) and owner.data:
                document = _embedded(document, owner, old, turned)
                change = msg("The label now holds the new picture, and no longer names {name}.", name=owner.data)
            else:
                document = picture_edits.replace(document, owner, turned, pictures.likely_reduction(grey))
        except DesignerError as error:
            raise DesignerError(at_line(line, error.reason), error.code) from error
        remarks.append(Diagnostic(line, "info", "replaced", change))
    return document, remarks[::-1]
