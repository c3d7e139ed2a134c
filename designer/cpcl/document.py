"""The document of the public interface: a file, with the edits as its methods."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, ClassVar, Self

from designer.cpcl.edits import blocks, computed, groups, placing, receipts, structure
from designer.cpcl.edits import settings as label_settings
from designer.cpcl.interpret.label_file import Items, LabelFile, Objects, listed
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group
from designer.cpcl.model.label import Label
from designer.cpcl.values import as_number, as_text, unusable

__all__ = ["Document", "Items"]


class Document(LabelFile):
    """Every edit returns a new document that shares the untouched statements.

    An item or label may come from this document or from any that it was edited from.
    """

    # Reading a picture takes Pillow, which this package may not use, so `render` supplies this edit.
    with_picture: ClassVar[Callable[[Any, Objects, object], Any]]

    def move(self, items: Objects, dx: int, dy: int) -> Self:
        """Move by dots, exactly, whatever the units and justification."""
        items, shift = listed(items), (as_number("dx", dx), as_number("dy", dy))
        if lines := self.receipt_lines(items):
            return receipts.move(self, lines, *shift)
        return placing.move(self, dict.fromkeys(items, shift))

    def edit(self, items: Objects, **changes: Any) -> Self:
        """Set parameters (`data`, `font`), modal state (`bold`, `magnify`), `angle`, `step`, `name` or `when`.

        `picture` is a Pillow image, or a picture file's path or bytes, to fit into a picture's frame.
        """
        items = listed(items)
        if "picture" not in changes:
            lines = self.receipt_lines(items)
            return receipts.edit(self, lines, changes) if lines else groups.edit(self, items, changes)
        document: Self = self.with_picture(items, changes.pop("picture"))
        return document.edit(items, **changes) if changes else document

    def rotate(self, items: Objects) -> Self:
        """Turn each group as a block, and each item about its centre to the next angle that its command has."""
        return blocks.rotate(self, items)

    def turn(self, items: Objects, angle: int = 90) -> Self:
        """Turn items and groups together, as one block, counter-clockwise by a multiple of 90 degrees."""
        return blocks.turn(self, items, as_number("angle", angle))

    def scale(self, items: Objects, x: int, y: int, width: int, height: int) -> Self:
        """Fit items and groups, as one block, to a frame."""
        sides = {"x": x, "y": y, "width": width, "height": height}
        return blocks.scale(self, items, Bounds(*(as_number(name, side) for name, side in sides.items())))

    def remove(self, items: Objects) -> Self:
        items = listed(items)
        return receipts.remove(self, lines) if (lines := self.receipt_lines(items)) else structure.remove(self, items)

    def reorder(self, items: Objects, position: int) -> Self:
        """Put the items at `position` in their label's print order, counted without them."""
        return structure.reorder(self, items, as_number("position", position))

    def add(self, label: Label, command: str, **values: Any) -> Self:
        """Add an item last in print order: `add(label, "TEXT", x=8, y=8, data="Hi")`."""
        return structure.add(self, label, as_text("command", command), values)

    def add_group(self, label: Label, kind: str, **values: Any) -> Self:
        """Add a "text-box", "table", "rectangle", "ellipse", "barcode" or "picture" last in print order."""
        # The recipes take a while to load, and launch must not wait for them.
        from designer.cpcl.groups.kinds import make_recipe

        note = groups.own_note(values)
        recipe = make_recipe(kind, {name: value for name, value in values.items() if name not in note})
        return groups.add_group(self, label, recipe, note=note)

    def add_all(self, label: Label, objects: Iterable[tuple[str, Mapping[str, Any]]]) -> Self:
        """Add many at once: each is a command or a group's kind, with what `add` or `add_group` takes for it."""
        from designer.cpcl.edits import building
        from designer.cpcl.groups.kinds import RECIPE_OF_KIND

        def addition(entry: object) -> Callable[[Self], Self]:
            match entry:
                case (str(name), Mapping() as values):
                    add = type(self).add_group if name in RECIPE_OF_KIND else type(self).add
                    return lambda empty: add(empty, empty.labels[0], name, **values)
            raise unusable("objects", entry)

        return building.add_all(self, label, map(addition, objects))

    def group(self, items: Objects) -> Self:
        """Tie items and groups into a plain group."""
        return groups.group(self, items)

    def ungroup(self, group: Group) -> Self:
        return groups.ungroup(self, group)

    def define(self, name: str, kind: str | None, **options: object) -> Self:
        """Say how a variable is computed: as a "date", "counter", "number", "gs1" or "formula". None undoes that."""
        return computed.define(self, as_text("name", name), None if kind is None else as_text("kind", kind), options)

    def paste(self, label: Label, items: Objects) -> Self:
        """Add copies of items from any document, looking as they do there."""
        return structure.paste(self, label, listed(items))

    def configure(self, label: Label, **settings: Any) -> Self:
        """Set a label's `width`, `height`, `quantity`, `offset` or `upside_down`."""
        return label_settings.configure(self, label, settings)
