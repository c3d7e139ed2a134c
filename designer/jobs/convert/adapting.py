"""Fit a label to another printer model, size or resolution."""

from collections.abc import Mapping

from designer.base.messages import msg
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.placement import outline, solid
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.text.style import Styled
from designer.cpcl.model.figures import Bounds, Solid
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import Justify
from designer.cpcl.syntax import notes
from designer.cpcl.types.items import type_of
from designer.cpcl.types.pictures import travels_in_job
from designer.jobs.convert import barcodes, text
from designer.jobs.convert.scaling import Scale
from designer.jobs.convert.substitutes import as_picture, dots_of, is_drawn, resampled
from designer.jobs.convert.text import boxes
from designer.jobs.convert.text.fitting import is_illegible
from designer.jobs.convert.workbench import Successor, Workbench


def _must_be_embedded(item: Item) -> bool:
    """A picture that a variable names is left to the job, which embeds each row's."""
    return travels_in_job(item) and not (item.arguments and item.arguments.variables)


class Adapter:
    """An item that prints as it did is left as it is written."""

    def __init__(self, bench: Workbench) -> None:
        self.bench, self._scale = bench, Scale(bench.label, bench.page)

    def label_note(self) -> Mapping[str, object]:
        note, axes = self.bench.label.note, {"guides_x": self._scale.x, "guides_y": self._scale.y}
        return {name: list(map(axis, notes.listed(note[name], int))) for name, axis in axes.items() if name in note}

    def recipe(self, group: Group, recipe: Recipe) -> Recipe:
        bench, scale = self.bench, self._scale
        if isinstance(recipe, Barcode):
            return barcodes.adapted_recipe(group, recipe, bench, scale)
        frame = scale.box(group.bounds).moved(-bench.offset, 0)
        if isinstance(recipe, Styled):
            return boxes.adapted_recipe(group, recipe, frame, bench)
        return recipe.scaled(frame, bench.source, bench.target)

    def item(self, item: Item) -> Successor:
        bench = self.bench
        same = bench.changed(item)
        is_text = item.command.kind == "text"
        looks_alike = self._scale.is_one and (same.bounds, same.figure) == (item.bounds, item.figure)
        if (
            looks_alike
            and not bench.lacks(same)
            and not bench.lacks_font(same)
            and not _must_be_embedded(same)
            and not (is_text and is_illegible(same))
        ):
            return [same]
        if not item.movable:
            bench.remarks.kept(msg("An item with no fixed place was left where it was."), item.line)
            return [same]
        if is_text:
            return text.adapted(item, bench, self._scale)
        if item.command.kind == "barcode":
            return barcodes.adapted(item, bench, self._scale)
        return self._picture(item, same) if type_of(item).is_picture or bench.lacks(same) else self._shape(item)

    def _shape(self, item: Item) -> Successor:
        bench, scale, values = self.bench, self._scale, item.values
        frame, (first, shape) = scale.box(item.bounds).moved(-bench.offset, 0), item.figure.parts[0]
        if not isinstance(shape, Solid):
            ends = {name: scale.x(values[name]) for name in ("x", "x1")} | {
                name: scale.y(values[name]) for name in ("y", "y1")
            }
            changed = bench.changed(item, **ends, thickness=scale.weight(values["thickness"]))
            return [bench.placed(changed, frame.x + bench.offset, frame.y)]
        if len(item.figure.parts) > 1:
            member = outline(frame, scale.weight(first.height), bench.target)
        else:
            member = solid(frame, bench.target, item.command.name if item.figure.inverts else "LINE")
        if member.command != item.command.name:
            return [bench.made(member, item)]
        return [bench.changed(item, **member.values, justify=Justify())]

    def _picture(self, item: Item, same: Item) -> Successor:
        bench, scale = self.bench, self._scale
        window, embeds = item.bounds.overlap(bench.label.bounds), _must_be_embedded(same)
        if window is None or not is_drawn(item) or (scale.is_one and not (bench.lacks(same) or embeds)):
            if window and not is_drawn(item):
                bench.remarks.kept(msg("A picture that is not in the file keeps its size."), item.line)
            return [bench.placed(same, *scale.box(item.bounds)[:2])]
        if embeds:
            reason = msg(
                "{name} can't be stored on the {printer}, so it was embedded.",
                name=item.data,
                printer=bench.target.name,
            )
            bench.remarks.changed(reason, item.line)
        elif bench.lacks(same):
            reason = msg(
                "The {printer} lacks {command}, so it became a plain picture.",
                printer=bench.target.name,
                command=item.command.name,
            )
            bench.remarks.changed(reason, item.line)
        place = scale.box(window)
        size = (max(1, round(window.width * scale.evenly)), max(1, round(window.height * scale.evenly)))
        frame = Bounds(place.x + (place.width - size[0]) // 2, place.y + (place.height - size[1]) // 2, *size)
        return as_picture(resampled(dots_of(item, window), size), max(0, frame.x), max(0, frame.y), item, bench)
