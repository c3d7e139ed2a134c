"""A text as a text box or a picture, and the text boxes and tables that a label has already."""

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.groups.from_items import in_typeface, reworded_for_typeface, text_box_from
from designer.cpcl.groups.text.style import Styled, typeface_like
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.resolve import drawing_of
from designer.cpcl.model.figures import Bounds, turn
from designer.cpcl.model.group import Group
from designer.cpcl.syntax import placeholders
from designer.cpcl.types.lettering import unencodable
from designer.jobs.convert.substitutes import as_picture, dots_of, resampled
from designer.jobs.convert.text.fitting import TextFit, lacks_letters, loses_weight, remark_on_font
from designer.jobs.convert.workbench import Successor, Workbench, has_variables, varies
from designer.printers.fonts.choices import has_letters
from designer.printers.fonts.direction import evident_order, runs_right_to_left


def _remark_on_order(text: str, line: int, bench: Workbench) -> None:
    """Unless it was reversed beforehand, Arabic or Hebrew stands the other way round in a typeface."""
    if runs_right_to_left(text) and (evident_order(text) or bench.usual_order) != "reversed":
        reason = msg("Arabic or Hebrew that printed from left to right now runs from right to left.")
        bench.remarks.kept(reason, line)


def adapted_recipe(group: Group, old: Styled, frame: Bounds, bench: Workbench) -> Styled:
    """A text box or table in a new frame: in a typeface if it needs one, and shrinking if it no longer fits."""
    state, new = bench.state_for(group.state), old.scaled(frame, bench.source, bench.target)
    values, font = state.setup.filled, new.printer_font.resolve(bench.target)
    text = placeholders.filled("".join(old.texts), state.setup.plain, values.get)
    if not old.typeface and (unencodable(state, text) or not has_letters(font, new.font, text)):
        bench.remarks.changed(lacks_letters(bench.target), group.line)
        _remark_on_order(text, group.line, bench)
        reworded = reworded_for_typeface(old, group.state, bench.usual_order)
        pictured = reworded.in_typefaces(lambda style: typeface_like(style, text, group.state))
        new = pictured.scaled(frame, bench.source, bench.target)
    elif not old.typeface:
        was = old.printer_font.resolve(bench.source)
        remark_on_font(was, new.printer_font, group.line, bench)
        new = new.having(bold=max(new.bold, int(loses_weight(was, font))))
    if not new.shrink and new.draw(state, values).overflows and not drawing_of(group).overflows:
        bench.remarks.changed(msg("Text that no longer fitted its frame now shrinks to fit."), group.line)
        new = new.having(shrink=True)
    return new


def _framed(fit: TextFit, box: TextBox) -> TextBox:
    """Scaled, and with all the room that there is if its values can be longer."""
    bench, spot = fit.bench, fit.spot
    box = box.scaled(fit.scale.box(box.bounds), bench.source, bench.target)
    frame = turn(box.bounds, -spot.angle)
    start, stop = max(frame.x, spot.room_along.start), min(frame.right, spot.room_along.stop)
    if has_variables(fit.item) and not box.reverse and "width" not in fit.item.values:
        before, after = {"left": (0, spot.gaps[1]), "right": (spot.gaps[0], 0)}.get(fit.side, (min(spot.gaps),) * 2)
        start, stop = spot.along.start - before, spot.along.stop + after
    frame = turn(Bounds(start, frame.y, max(1, stop - start), frame.height), spot.angle)
    frame = frame.overlap(bench.page) or frame
    return box.resized(frame.moved(-bench.offset, 0)).having(align=fit.side, shrink=True)


def in_a_box(fit: TextFit) -> TextBox | None:
    """In a printer font, if a text box can stand for it."""
    item, bench = fit.item, fit.bench
    if not bench.can_be_redrawn(item) or item.step or fit.angle % 90 or fit.is_joined or not fit.pieces:
        return None
    bench.remarks.changed(msg("A text with variables became a text box, which fits each value."), item.line)
    box, choice = _framed(fit, text_box_from(item).resized(item.bounds)), fit.font_for(fit.pieces)
    _, _, width, height = box.placement.upright
    frame = Bounds(0, 0, width, max(height, choice.resolve(bench.target).line_height))
    return box.having(**choice._asdict()).resized(box.placement.box(frame))


def in_a_typeface(fit: TextFit, reason: Message) -> Successor | None:
    """None if only the printer can complete the text."""
    item, bench = fit.item, fit.bench
    has_one_look = not (fit.angle % 90 or item.figure.shade or len({each.lettering.font for each in fit.pieces}) > 1)
    if not has_one_look and not varies(item):
        bench.remarks.changed(reason, item.line)
        return as_dots(fit)
    if not bench.can_be_redrawn(item):
        return None
    try:
        plain = text_box_from(item).resized(item.bounds)
        box = _framed(fit, in_typeface(plain, item.state, shown=item.printed, usual_order=bench.usual_order))
    except DesignerError:
        return None
    bench.remarks.changed(reason, item.line)
    _remark_on_order(item.printed or "", item.line, bench)
    line_spacing = box.line_spacing if len(fit.pieces) > 1 else 0
    return box.having(data=bench.with_counter(item, box.data), line_spacing=line_spacing)


def as_dots(fit: TextFit) -> Successor:
    item, bench, factor = fit.item, fit.bench, fit.scale.evenly
    if not (window := item.bounds.overlap(bench.label.bounds)):
        return [fit.placed(bench.changed(item))]
    size = (max(1, round(window.width * factor)), max(1, round(window.height * factor)))
    return as_picture(resampled(dots_of(item, window), size), *fit.scale.box(window)[:2], item, bench)
