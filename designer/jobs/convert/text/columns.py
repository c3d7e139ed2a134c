"""A line whose columns are held apart by spaces, which a typeface would set at another width."""

import re

from designer.cpcl.groups.placement import Placement
from designer.cpcl.model.figures import Bounds, Lettering
from designer.cpcl.model.item import Item
from designer.cpcl.syntax import placeholders
from designer.jobs.convert.text.fitting import TextFit, code_page_for
from designer.jobs.convert.workbench import Workbench, varies
from designer.printers import fonts

# Words with single spaces between them.
_COLUMN = re.compile(r"[^ ]+(?: [^ ]+)*")


def _advance(run: Lettering, text: str) -> int:
    return fonts.text_width(run.font, text, run.spacing) + run.spacing if text else 0


def _part(item: Item, data: str, start: int, bench: Workbench) -> Item:
    """Other words in the item's font, so many dots along it."""
    part = bench.changed(item, data=data)
    frame = Placement(item.bounds, item.figure.angle).box(Bounds(start, 0, *part.figure[:2]))
    return bench.placed(part, frame.x, frame.y)


def split_columns(fit: TextFit) -> tuple[list[Item], Item | None] | None:
    """Under the old printer: a text for each column that the new one can't print, and the line with those blanked.

    That line is then converted as its neighbours are, and so stays in step with them. None if it can't be split.
    """
    item, bench, data = fit.item, fit.bench, fit.item.written_data
    if item.command.layout != "text" or item.statement.wrapped or not fit.pieces or not bench.can_be_redrawn(item):
        return None
    run, state, columns = fit.pieces[0].lettering, bench.state_for(item.state), list(_COLUMN.finditer(data))
    lacking = [each for each in columns if code_page_for(each[0], item.values["font"], state) is None]
    if len(columns) < 2 or not lacking or not run.font.width or run.reverse or run.underline:
        return None
    # A value would move what follows it, and COUNT needs the printer's letters.
    pushes = any(placeholders.find(data[: lacking[-1].end()], state.setup.plain))
    if pushes or (varies(item) and (fit.side != "left" or lacking[-1] is columns[-1])):
        return None
    old = Workbench(bench.label, bench.label.bounds, item.state.setup, bench.line_end, bench.remarks, {})
    rest = data
    for column in reversed(lacking):
        spaces = round(_advance(run, column[0]) / _advance(run, " "))
        rest = rest[: column.start()] + " " * spaces + rest[column.end() :]
    parts = [_part(item, each[0], _advance(run, data[: each.start()]), old)._replace(step=None) for each in lacking]
    return parts, old.changed(item, data=rest.rstrip() if fit.side == "left" else rest) if rest.strip() else None


def unindented(text: Item, bench: Workbench) -> Item:
    """Moved along in place of its leading spaces, which a printer may skip."""
    data, run = text.written_data, text.figure.parts[0].shape if text.figure.parts else None
    if not isinstance(run, Lettering):
        return text
    return _part(text, data.lstrip(" "), _advance(run, data.removesuffix(data.lstrip(" "))), bench)
