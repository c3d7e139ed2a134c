"""Barcodes for another printer or size: whole-dot modules that keep their quiet zones."""

from collections.abc import Iterator

from designer.base.messages import msg
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.from_items import reading_side, symbol_box
from designer.cpcl.model.figures import Bounds, turn
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import Caption
from designer.cpcl.types.barcodes import narrow_bar
from designer.jobs.checks.barcodes import symbol_of
from designer.jobs.convert.scaling import Interval, Scale, Spot
from designer.jobs.convert.substitutes import as_picture, barcode_recipe, dots_of, is_drawn
from designer.jobs.convert.workbench import SHARES, Anchor, Successor, Workbench, has_variables, varies
from designer.printers.fonts.choices import PrinterFont, scaled_font

# A module of one dot is too fine for many scanners, so a barcode may use all its room to avoid it.
_SAFE_MODULE = 2
_MATRIX_QUIET_MODULES = 2


def _modules(module: int, factor: float, may_round_up: bool) -> Iterator[int]:
    """The module sizes to try, largest first."""
    nearest = int(module * factor + (0.5 if may_round_up else 0.1))
    return iter(range(max(nearest, min(module, _SAFE_MODULE) if may_round_up else 1, 1), 0, -1))


def _inside(room: Interval, own: Interval, quiet: tuple[int, int], growth: float) -> Interval:
    """The room without the quiet zones, or without as many modules of them as the barcode had."""
    before, after = round((own.start - room.start) * growth), round((room.stop - own.stop) * growth)
    return Interval(room.start + min(quiet[0], before), room.stop - min(quiet[1], after))


def _pushed(own: Interval, room: Interval) -> Interval:
    return Interval(max(own.start, room.start), max(own.stop, room.start))


def _fitted(spot: Spot, frame: Bounds, ends: tuple[int, int], sides: int, growth: float) -> Spot | None:
    """The spot with its quiet zones taken off the room, if a symbol of this size fits in what is left.

    `growth` is how much larger the module is than scaling would make it. The gaps grow with it where there is room.
    """
    upright = turn(frame, -spot.angle)
    for factor in (max(1, growth), 1):
        along = _inside(spot.room_along, spot.along, ends, factor)
        down = _inside(spot.room_down, spot.down, (sides, sides), factor)
        if upright.width <= along.length and (not sides or upright.height <= down.length):
            return Spot(_pushed(spot.along, along), _pushed(spot.down, down), along, down, spot.angle)
    return None


def _remark_on_module(old: int, new: int, line: int, bench: Workbench) -> None:
    if new < min(old, _SAFE_MODULE):
        bench.remarks.lost(msg("A barcode's module is now a single dot, which some scanners can't read."), line)
    elif new != old:
        bench.remarks.changed(msg("A barcode's module of {old} dots became {new}.", old=old, new=new), line)


def _style(item: Item, bench: Workbench, scale: Scale) -> dict[str, object]:
    """A linear code's height and caption."""
    state, down = item.state, scale.factors(item.figure.angle)[1]
    changes: dict[str, object] = (
        {"height": max(1, round(item.values["height"] * down))} if "height" in item.values else {}
    )
    if state.caption and "caption" in item.command.state:
        was = PrinterFont(state.caption.font, state.caption.size, state.magnify)
        font, size, magnify = scaled_font(was, scale.evenly, bench.source, bench.target)
        changes |= {"caption": Caption(font, size, round(state.caption.offset * down)), "magnify": magnify}
        changes["spacing"] = int(state.spacing * scale.evenly)
    return changes


def _with_module(item: Item, module: int, style: dict[str, object], bench: Workbench, scale: Scale) -> Item:
    values = item.values
    if "ratio" in values:
        return bench.changed(item, **style, width=module - bench.target.narrow_bar_extra)
    sizes = {"module": module} if "module" in values else {}
    if "row_height" in values:
        sizes["row_height"] = max(1, int(values["row_height"] * scale.factors(item.figure.angle)[1]))
    return bench.changed(item, **style, **sizes)


def _quiet(item: Item) -> tuple[tuple[int, int], int]:
    """The clear space before and after the symbol as it is read, and at its sides."""
    if not (symbol := symbol_of(item)):
        return (0, 0), 0
    margins, turns = symbol.margins, item.figure.angle // 90
    return (margins[-turns % 4], margins[(2 - turns) % 4]), margins[(1 - turns) % 4]


def _resized(item: Item, bench: Workbench, scale: Scale) -> Item:
    """The same command, with the largest module that fits, in its place."""
    values, angle, side = item.values, item.figure.angle, reading_side(item)
    module = narrow_bar(values["width"], item.state) if "ratio" in values else max(1, values.get("module", 1))
    factor = scale.factors(angle)[0] if "height" in values or "row_height" in values else scale.evenly
    spot, style = scale.spot(item.bounds, angle, {item.uid}), _style(item, bench, scale)
    for size in _modules(module, factor, is_drawn(item)):
        new = _with_module(item, size, style, bench, scale)
        growth = size / module / factor
        if fitting := spot if not is_drawn(item) else _fitted(spot, new.bounds, *_quiet(new), growth):
            spot = fitting
            break
    _remark_on_module(module, size, item.line, bench)
    upright = turn(new.bounds, -angle)
    is_square = "height" not in values and is_drawn(item)
    share = 0.5 if side == "left" and (is_square or (spot.is_midway and not has_variables(item))) else SHARES[side]
    frame = spot.frame(upright.width, upright.height, share) if is_drawn(item) else spot.start(upright)
    return bench.placed(new, frame.x, frame.y, scale.anchor(item))


def adapted(item: Item, bench: Workbench, scale: Scale) -> Successor:
    new = _resized(item, bench, scale)
    if not bench.lacks(new):
        return [new]
    state, about = (
        bench.state_for(item.state),
        {"printer": bench.target.name, "command": item.values.get("type", item.command.name)},
    )
    if recipe := barcode_recipe(new):
        members = recipe.draw(state).members
        if len(members) == 1 and members[0].command.startswith("BARCODE"):
            bench.remarks.changed(msg("{command} is written as the {printer} takes it.", **about), item.line)
            return [bench.placed(bench.made(members[0], item), new.bounds.x, new.bounds.y, Anchor.of(new))]
        if members and bench.can_be_redrawn(item):
            bench.remarks.changed(msg("The {printer} lacks {command}, so it is sent as dots.", **about), item.line)
            counted = recipe.having(data=bench.with_counter(item, recipe.data), align=reading_side(item))
            return counted.holding(symbol_box(new).moved(-bench.offset, 0))
    if is_drawn(new) and not varies(item) and (window := new.bounds.overlap(bench.page)):
        bench.remarks.changed(msg("The {printer} lacks {command}, so it is sent as dots.", **about), item.line)
        return as_picture(dots_of(new, window), window.x, window.y, item, bench)
    return [new]


def adapted_recipe(group: Group, recipe: Barcode, bench: Workbench, scale: Scale) -> Barcode:
    spot = scale.spot(group.bounds, recipe.angle, {group.uid, *(item.uid for item in group.items)})
    scaled = recipe.scaled(scale.box(group.bounds), bench.source, bench.target)
    factor = scale.factors(recipe.angle)[0] if recipe.is_linear else scale.evenly
    # A retail symbol's frame holds its quiet zones.
    quiet = (
        0 if recipe.is_retail else SYMBOLOGIES[recipe.type].quiet_modules if recipe.is_linear else _MATRIX_QUIET_MODULES
    )
    if recipe.type != "MAXICODE":
        for module in _modules(recipe.module, factor, not group.variable_names or recipe.is_retail):
            scaled = scaled.having(module=module)
            clear, growth = quiet * module, module / recipe.module / factor
            if fitting := _fitted(spot, scaled.bounds, (clear, clear), 0 if recipe.is_linear else clear, growth):
                spot = fitting
                break
    _remark_on_module(recipe.module, scaled.module, group.line, bench)
    _, _, length, height = scaled.placement.upright
    frame = spot.frame(length, height, 0.5 if spot.is_midway or not recipe.is_linear else SHARES[recipe.align])
    return scaled.having(x=frame.x - bench.offset, y=frame.y)
