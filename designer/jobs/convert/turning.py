"""Turn a label by quarter turns, so that its dots are exactly the old dots turned."""

from collections.abc import Mapping, Sequence

from PIL import Image

from designer.base.messages import msg
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.from_items import reading_side, symbol_box, text_box_from
from designer.cpcl.groups.placement import Placement, outline, solid
from designer.cpcl.groups.recipe import Member, Recipe
from designer.cpcl.model.figures import Bounds, Solid, Stroke, turn, union
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import Justify
from designer.cpcl.syntax import notes
from designer.cpcl.types.items import type_of
from designer.jobs.convert.scaling import Scale
from designer.jobs.convert.substitutes import TextPart, as_picture, barcode_recipe, dots_of, is_drawn, pieces_of
from designer.jobs.convert.workbench import SHARES, Anchor, Successor, Workbench, has_variables, varies
from designer.render.compose import compose
from designer.render.tiles import TRANSPOSITIONS

# Dots between a value and the edge or the item before it.
_CLEARANCE = 8


class Turner:
    """Each item keeps its command where that has the angle. What it then prints is compared with the old dots."""

    def __init__(self, bench: Workbench, angle: int) -> None:
        self.bench, self._angle = bench, angle
        self._page = Placement(bench.page, angle)
        self._neighbours = Scale(bench.label, bench.label.bounds)
        bench.offset = 0

    def label_note(self) -> Mapping[str, object]:
        note = self.bench.label.note
        across = [self._page.point(x, 0)[self._angle != 180] for x in notes.listed(note.get("guides_x"), int)]
        down = [self._page.point(0, y)[self._angle == 180] for y in notes.listed(note.get("guides_y"), int)]
        guides = (across, down) if self._angle == 180 else (down, across)
        changes: dict[str, object] = dict(zip(("guides_x", "guides_y"), guides, strict=True))
        # A label that is seen turned is still seen the way it is read.
        if type(view := note.get("view")) is int:
            changes["view"] = (view + self._angle) % 360
        return changes if any(name in note for name in changes) else {}

    def recipe(self, group: Group, recipe: Recipe) -> Recipe:
        return self._turned(recipe, group.bounds)

    def _turned(self, recipe: Recipe, frame: Bounds) -> Recipe:
        turned, (x, y, _, _) = recipe.turned(self._angle), self._page.box(frame)
        return turned.moved(x - turned.x, y - turned.y)

    def item(self, item: Item) -> Successor:
        if not item.movable:
            return self._unturned(item)
        if isinstance(item.figure.parts[0].shape if item.figure.parts else None, Solid | Stroke):
            attempt = self._rules(item)
        elif (kept := self._same_command(item)) and not self._loses_its_anchor(item, kept):
            attempt = [kept]
        elif recipe := self._as_recipe(item):
            return recipe
        else:
            attempt = [self._with_room(item, kept)] if kept else self._runs(item)
        if attempt and (varies(item) or not is_drawn(item) or self._is_exact(item, attempt)):
            return attempt
        return self._last_resort(item)

    def _unturned(self, item: Item) -> Successor:
        self.bench.remarks.kept(msg("An item with no fixed place was left where it was."), item.line)
        return [self.bench.changed(item)]

    def _anchor(self, item: Item) -> Anchor | None:
        """The justification that holds the same point of the turned item, if there is one."""
        anchor, side = Anchor.of(item), reading_side(item)
        frame, angle = self._page.box(item.bounds), (item.figure.angle + self._angle) % 360
        if anchor is None or side == "left" or item.data is None:
            return None
        if side == "right":
            return {0: Anchor("RIGHT", frame.right), 90: Anchor("RIGHT", frame.y)}.get(angle)
        # A length that doesn't halve leaves its odd dot on the other side of a mirrored axis.
        is_mirrored = self._angle in ((90, 180) if item.axis == "x" else (180, 270))
        extent = self.bench.label.width if item.axis == "x" else self.bench.label.height
        return Anchor("CENTER", 2 * extent - anchor.at + 1 if is_mirrored else anchor.at)

    def _same_command(self, item: Item, angle: int | None = None) -> Item | None:
        wanted = (item.figure.angle + self._angle) % 360 if angle is None else angle
        if wanted in item.command.angles:
            changes = {"angle": wanted} | ({"rotate": 0} if "rotate" in item.command.state else {})
        elif "rotate" in item.command.state:
            changes = {"angle": 0, "rotate": wanted}
        else:
            return None
        turned = self.bench.changed(item, **changes)
        return self.bench.placed(turned, *self._page.box(item.bounds)[:2], self._anchor(item))

    def _loses_its_anchor(self, item: Item, turned: Item) -> bool:
        return has_variables(item) and reading_side(item) != reading_side(turned)

    def _with_room(self, item: Item, turned: Item) -> Item:
        """Values that can't stay aligned start where the free room does, so that a long one is not cut off."""
        reason = msg("The printer can't justify this item, so longer values won't stay aligned.")
        self.bench.remarks.lost(reason, item.line)
        if turned.figure.angle % 90:
            return turned
        # The old label is measured in the direction in which the turned item is read.
        angle = (turned.figure.angle - self._angle) % 360
        spot = self._neighbours.spot(item.bounds, angle, {item.uid})
        start = min(spot.along.start, spot.room_along.start + _CLEARANCE)
        frame = turn(Bounds(start, spot.down.start, spot.along.length, spot.down.length), angle)
        return self.bench.placed(turned, *self._page.box(frame)[:2])

    def _as_recipe(self, item: Item) -> Recipe | None:
        """A recipe keeps the data, and draws it again for each value."""
        if not self.bench.can_be_redrawn(item) or item.figure.angle % 90:
            return None
        if barcode := barcode_recipe(item):
            return self._as_barcode(item, barcode)
        if item.command.kind != "text" or item.command.layout != "text" or item.step or item.figure.shade:
            return None
        self.bench.remarks.changed(msg("A justified text became a text box, so that it stays aligned."), item.line)
        text = self._wide_box(item)
        return self._turned(text, text.bounds)

    def _as_barcode(self, item: Item, barcode: Barcode) -> Recipe | None:
        barcode = barcode.having(data=self.bench.with_counter(item, barcode.data)).holding(symbol_box(item))
        turned = self._turned(barcode, barcode.bounds)
        members = turned.draw(self.bench.state_for(item.state)).members
        if not members or not (varies(item) or self._is_exact(item, [self.bench.made(each, item) for each in members])):
            return None
        self.bench.remarks.changed(msg("A barcode has no command for this angle, so it is sent as dots."), item.line)
        return turned

    def _wide_box(self, item: Item) -> Recipe:
        """A text box as long as the page allows, in which every value stands where the printer put it."""
        anchor, placement, side = Anchor.of(item), Placement(item.bounds, item.figure.angle), reading_side(item)
        assert anchor is not None
        extent = self.bench.label.width if item.axis == "x" else self.bench.label.height
        length = placement.upright.width
        if side == "center":
            half = max(min(anchor.at, 2 * extent - anchor.at), 2 * length) // 2
            # Text that is read backwards is centred from the other end.
            total = anchor.at - (item.figure.angle in (90, 180))
            start, stop = total // 2 - half, total - (total // 2 - half)
        elif item.axis == "x":
            start, stop = min(0, anchor.at - 2 * length), anchor.at
        else:
            start, stop = anchor.at, max(extent, anchor.at + 2 * length)
        x, y, width, height = item.bounds
        frame = Bounds(start, y, stop - start, height) if item.axis == "x" else Bounds(x, start, width, stop - start)
        return text_box_from(item).having(**frame._asdict(), align=side)

    def _runs(self, item: Item) -> list[Item]:
        """Joined or wrapped text has few angles, but a TEXT for each part has all four."""
        pieces = pieces_of(item) if item.command.kind == "text" and item.figure.angle % 90 == 0 else []
        if not pieces or not all(piece.named for piece in pieces):
            return []
        remark = self.bench.remarks.lost if has_variables(item) else self.bench.remarks.changed
        remark(
            msg("{command} can't be turned so, and became a TEXT for each part.", command=item.command.name), item.line
        )
        return [self._run(item, piece) for piece in pieces]

    def _run(self, item: Item, piece: TextPart) -> Item:
        assert piece.named is not None
        style = {name: getattr(item.state, name) for name in ("magnify", "bold", "spacing", "underline", "groups")}
        values = {"font": piece.named[0], "size": piece.named[1], "x": 0, "y": 0, "data": piece.data}
        text = self.bench.made(Member("TEXT", values | {"angle": (item.figure.angle + self._angle) % 360}), item)
        return self.bench.placed(self.bench.changed(text, **style), *self._page.box(piece.box)[:2])

    def _rules(self, item: Item) -> list[Item]:
        frame, target, name = self._page.box(item.bounds), self.bench.target, item.command.name
        first = item.figure.parts[0]
        if isinstance(first.shape, Stroke):
            run, rise, _ = first.shape
            across, down = (run, rise) if self._angle == 180 else (abs(rise), -run if rise > 0 else run)
            top = frame.y + max(0, -down)
            ends = {"x": frame.x, "y": top, "x1": frame.x + across, "y1": top + down}
            return [self.bench.changed(item, **ends, justify=Justify())]
        if len(item.figure.parts) > 1 and min(frame.x, frame.y) >= 0:
            members = [outline(frame, first.box.height, target)]
        else:
            # A printer may not take a coordinate below 0, so what lay off the label is cut off.
            members = [solid(box, target, name if item.figure.inverts else "LINE") for box in self._seen(item)]
        if len(members) == 1 and members[0].command == name:
            return [self.bench.changed(item, **members[0].values, justify=Justify())]
        return [self.bench.made(member, item) for member in members]

    def _seen(self, item: Item) -> list[Bounds]:
        boxes = [self._page.box(part.box.moved(item.bounds.x, item.bounds.y)) for part in item.figure.parts]
        return [seen for box in boxes if (seen := box.overlap(self.bench.page))] or boxes

    def _old_dots(self, item: Item) -> tuple[Image.Image, Bounds] | None:
        window = item.bounds.overlap(self.bench.label.bounds)
        return window and (dots_of(item, window).transpose(TRANSPOSITIONS[self._angle]), self._page.box(window))

    def _is_exact(self, item: Item, attempt: Sequence[Item]) -> bool:
        if isinstance(item.figure.parts[0].shape, Solid) and item.figure.pattern == 100:
            return True
        if not (old := self._old_dots(item)):
            return not any(each.bounds.overlap(self.bench.page) for each in attempt)
        dots, window = old
        whole = union([window, *filter(None, (each.bounds.overlap(self.bench.page) for each in attempt))])
        wanted = Image.new("L", whole[2:], 255)
        wanted.paste(dots, (window.x - whole.x, window.y - whole.y))
        return compose(attempt, whole, cached=False).tobytes() == wanted.tobytes()

    def _grows_otherwise(self, item: Item, kept: Item) -> bool:
        turned_by = (kept.figure.angle - item.figure.angle - self._angle) % 360
        return turned_by != 180 or SHARES[reading_side(item)] + SHARES[reading_side(kept)] != 1

    def _last_resort(self, item: Item) -> Successor:
        remarks = self.bench.remarks
        if is_drawn(item) and not varies(item) and (old := self._old_dots(item)):
            if not type_of(item).is_picture:
                reason = msg(
                    "{command} can't print these dots turned, so it became a picture.", command=item.command.name
                )
                remarks.changed(reason, item.line)
            return as_picture(old[0], old[1].x, old[1].y, item, self.bench)
        # The opposite angle covers the same area, and a barcode scans from either end.
        opposite = (item.figure.angle + self._angle + 180) % 360
        kept = self._same_command(item, opposite) or self._same_command(item, item.statement.angle)
        kept = kept or self.bench.changed(item)
        if item.bounds.overlap(self.bench.label.bounds):
            remarks.kept(
                msg("{command} is in its place, but could not be turned.", command=item.command.name), item.line
            )
            if has_variables(item) and self._grows_otherwise(item, kept):
                reason = msg("Longer values of this item now grow in another direction, and may leave the label.")
                remarks.lost(reason, item.line)
        elif kept.bounds.overlap(self.bench.page):
            # It did not print before, and can't stand before the label's start, so it goes past its end.
            kept = self.bench.placed(kept, self.bench.page.right, kept.bounds.y)
        return [kept]
