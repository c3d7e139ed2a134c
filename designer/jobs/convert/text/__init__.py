"""Text for another printer or size: the nearest font that fits, other commands, and a typeface as the last resort."""

from designer.base.messages import msg
from designer.cpcl import writing
from designer.cpcl.model.item import Item
from designer.cpcl.types.items import type_of
from designer.cpcl.types.text import ScaledText
from designer.jobs.convert.scaling import Scale
from designer.jobs.convert.text import boxes, columns, commands
from designer.jobs.convert.text.fitting import TextFit, is_illegible, lacks_letters
from designer.jobs.convert.workbench import Successor, Workbench, has_variables, parts_of, varies


def adapted(item: Item, bench: Workbench, scale: Scale) -> Successor:
    fit = TextFit(item, bench, scale)
    if fit.code_page is not None or not (split := columns.split_columns(fit)):
        return _as_a_whole(fit)
    pictured, rest = split
    parts = [each for part in pictured for each in parts_of(_as_a_whole(TextFit(part, bench, scale)))]
    for each in parts_of(_as_a_whole(TextFit(rest, bench, scale))) if rest else ():
        parts.append(columns.unindented(each, bench) if isinstance(each, Item) else each)
    return [_apart(each) if isinstance(each, Item) else each for each in parts]


def _apart(item: Item) -> Item:
    """With an identity of its own, since the parts of a line are all made from one statement."""
    return item._replace(statement=writing.read_back(item.statement.raw, item.statement.before))


def _as_a_whole(fit: TextFit) -> Successor:
    item, bench = fit.item, fit.bench
    same, is_scalable = bench.changed(item, **fit.style), isinstance(type_of(item), ScaledText)
    if fit.pieces and fit.code_page is None:
        return boxes.in_a_typeface(fit, lacks_letters(bench.target)) or [fit.placed(same)]
    for name in set((fit.code_page or {}).values()) - {item.state.country, item.state.encoding}:
        bench.remarks.changed(msg("Some text is now sent in the code page {name}.", name=name), item.line)
    if lacking := bench.lacks(same):
        about = {"printer": bench.target.name, "command": lacking}
        bench.remarks.changed(
            msg("The {printer} lacks {command}, so it is written with other commands.", **about), item.line
        )
    elif is_scalable and not bench.lacks_font(same) and not is_illegible(same):
        return [commands.scalable(fit, same)]
    if not varies(item) and (fit.angle % 90 or (item.figure.shade and lacking)):
        return boxes.as_dots(fit)
    # The printer chose the size of these for each value, as a text box that shrinks does.
    is_fitted = is_scalable or str(item.values.get("font")).upper() == "FG"
    if has_variables(item) and (lacking or is_fitted) and (box := boxes.in_a_box(fit)):
        return box
    too_small = msg("Text that no font of the printer is small enough for is sent as a picture.")
    if fit.is_too_small and (picture := boxes.in_a_typeface(fit, too_small)):
        return picture
    return commands.resident(fit, same) if "size" in item.values and not lacking else commands.in_pieces(fit)
