"""What the panel says of the one selected object: its first fault, what it scans as, or how far it has shrunk."""

from collections.abc import Mapping
from typing import NamedTuple

from designer.cpcl.groups.text.mixed_pen import MixedPen
from designer.cpcl.groups.text.printer_pen import PrinterPen
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.resolve import drawing_of
from designer.cpcl.model.group import Group, LabelObject
from designer.ui.app.language import say_in, tr
from designer.ui.app.units import Unit
from designer.ui.panels.properties.font_field import describe_font

_CONTROL_NAMES = (
    "NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI "
    "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
)
_CONTROLS = {code: f"<{name}>" for code, name in enumerate(_CONTROL_NAMES.split())} | {0x7F: "<DEL>"}


class Verdict(NamedTuple):
    """A sentence, and the mark that goes before it: "good", or a severity."""

    mark: str = "info"
    text: str = ""


def _scan(target: LabelObject, scans: Mapping[int, str | None]) -> Verdict:
    scanned = [scans[each.uid] for each in (target, *target.printed_items) if each.uid in scans]
    if not scanned:
        return Verdict()
    if scanned[0] is None:
        return Verdict("error", tr("Does not scan."))
    return Verdict("good", tr("Scans as “{text}”.", text=scanned[0].translate(_CONTROLS)))


def _shrinking(box: TextBox, group: Group) -> Verdict:
    state = group.state
    used = box.layout(state, state.setup.filled).pen
    asked = next(box.pens(used.wording, state))
    used, asked = (pen.base if isinstance(pen, MixedPen) else pen for pen in (used, asked))
    if isinstance(used, PrinterPen) and used.choice != box.printer_font:
        font = describe_font(state.profile, used.choice._replace(font=used.choice.font or state.profile.default_font))
        return Verdict("info", tr("To fit, it prints in {font}.", font=font))
    if used.line_height < asked.line_height:
        points = round(box.points * used.line_height / asked.line_height)
        return Verdict("info", tr("To fit, it prints at about {points} pt.", points=points))
    return Verdict()


def verdict_on(target: LabelObject, scans: Mapping[int, str | None], unit: Unit) -> Verdict:
    if not isinstance(target, Group):
        problems, recipe = tuple(target.arguments.problems if target.arguments else ()), None
    elif target.is_plain:
        return Verdict()
    else:
        problems, recipe = drawing_of(target).problems, recipe_of(target)
    if problems:
        text = say_in(problems[0].reason, unit)
        if problems[0].code == "text-overflow" and recipe and not recipe.get("shrink"):
            text += " " + tr("Enlarge the frame, or tick Shrink to fit.")
        return Verdict(problems[0].severity, text)
    if isinstance(target, Group) and isinstance(recipe, TextBox) and recipe.shrink:
        return _shrinking(recipe, target)
    return _scan(target, scans)
