"""The table's row that is on the canvas. Send prints it, so it is held to a merge's checks of its cells."""

from collections.abc import Sequence
from pathlib import PurePath

from PySide6.QtWidgets import QWidget

from designer.base.messages import DesignerError, Problem
from designer.cpcl.document import Document
from designer.jobs.form import NO_COPIES
from designer.jobs.run.review import RowProblem, column_cautions
from designer.jobs.run.table_plan import required_column
from designer.jobs.table_link import read_link
from designer.jobs.variables import inputs, unfilled, variables
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.data.binding import Binding, template_of
from designer.ui.panels.device.sender import first_lines
from designer.ui.widgets import plain


def show_on_canvas(editor: Editor, binding: Binding, names: list[str], merged: Sequence[Sequence[int]]) -> None:
    """`merged` has the rows of each label that an open merge would print."""
    rows = binding.printed_rows(merged)
    lines, copies = binding.lines(names, rows), binding.numbered_copies(editor.document, rows[0])
    if (lines, copies) != binding.shown:
        binding.shown = lines, copies
        editor.show_values(lines[0], lines if len(lines) > 1 else (), copies)


def row_problems(template: Document, binding: Binding, is_thorough: bool = False) -> list[Problem]:
    """Those of the headings and of the shown label's cells. `is_thorough` searches the table for lost lines."""
    names = [each.name for each in variables(template)]
    plan, rows = binding.plan(template, names), binding.label_rows()
    found = [Problem("error", "unfilled-variable", reason) for reason in binding.lost_columns(template, names)]
    found += [Problem("warning", each.code, each.reason) for each in column_cautions(plan)]
    try:
        if binding.group_by:
            required_column(binding.group_by, binding.table)
        plan = binding.grouped(plan) if is_thorough else plan
        for row in binding.table.rows(rows):
            for problem in plan.cell_problems(row, plan.used_columns):
                found.append(problem._replace(reason=RowProblem(row.number, row.line, problem).reason))
        if plan.copies(binding.table.row(rows.start)) == 0:
            found.append(Problem("warning", "quantity", NO_COPIES))
    except DesignerError as error:
        found.append(Problem("error", error.code, error.reason))
    return found


def may_print(parent: QWidget, editor: Editor, binding: Binding) -> bool:
    """What would refuse the row in a merge refuses it here, and the rest is asked about."""
    template = template_of(editor)
    if not variables(template):
        return True
    problems = row_problems(template, binding, is_thorough=True)
    if refusal := next((each.reason for each in problems if each.severity == "error"), None):
        plain.show_error(parent, say(refusal))
        return False
    doubts = [each.reason for each in problems if each.severity == "warning"]
    doubts += [*binding.samples_in_use(template), *binding.doubts()]
    question = tr("Use this row of {name} anyway?", name=PurePath(binding.source.path).name)
    return not doubts or plain.confirm(parent, question, tr("Use it"), first_lines(map(say, doubts)))


def may_print_samples(parent: QWidget, editor: Editor) -> bool:
    """For a label whose table is not open. Its samples may be an old row, and so look like real values."""
    template, link = template_of(editor), read_link(editor.document)
    # With a value missing, the print form opens instead.
    if link is None or unfilled(template) or not inputs(template):
        return True
    question = tr(
        "The label's table, {name}, is not open. Use the sample values?", name=PurePath(link.source.path).name
    )
    return plain.confirm(parent, question, tr("Use the samples"))
