"""From the options of `merge` to its plan: the table, and which column fills which variable."""

import argparse
import os
from collections.abc import Iterable

from designer.base.messages import DesignerError, msg
from designer.cli import options
from designer.cpcl.document import Document
from designer.jobs.output.stored import format_name_for
from designer.jobs.run.plan import Plan, choose_rows
from designer.jobs.run.print_run import is_pdf
from designer.jobs.table_link import TableLink, read_link
from designer.jobs.tables.headers import columns_named
from designer.jobs.tables.reading import Source, read_table
from designer.jobs.tables.table import Table
from designer.jobs.variables import variables

# What puts right each doubt about a table.
_OPTIONS = {
    "guessed-encoding": "--data-encoding",
    "guessed-header": "--no-header",
    "sheet-chosen": "--sheet",
    "hidden-rows": "--skip-hidden",
}


def _column(name: str, table: Table) -> int | None:
    found = columns_named(name, table.columns)
    if len(found) > 1:
        numbers = ", ".join(str(column + 1) for column in found)
        raise DesignerError(
            msg(
                "Columns {numbers} are all called “{name}”; give the one you mean by its number.",
                numbers=numbers,
                name=name,
            )
        )
    return found[0] if found else None


def _required_column(name: str, table: Table) -> int:
    if (column := _column(name, table)) is None:
        raise DesignerError(
            msg("The table has no column “{name}”; it has {columns}.", name=name, columns=", ".join(table.columns))
        )
    return column


def table_link(args: argparse.Namespace, document: Document) -> TableLink:
    """The table that was named, or else the one that the label remembers, with the options laid over it."""
    link = read_link(document)
    if args.data is None and link is None:
        args.wrong_usage("the following arguments are required: DATA (the label remembers no table)")
    if args.data is None and link and not (args.yes or link.is_inside(document.setup.folder)):
        reason = msg(
            "The label's table, {path}, is outside its folder; name it as DATA, or add --yes.", path=link.source.path
        )
        raise DesignerError(reason)
    if link is None or (args.data is not None and os.path.abspath(args.data) != link.source.path):
        # Another table is taken to have the same columns.
        link = (link or TableLink(Source("")))._replace(source=Source(args.data))
    source = Source(
        args.data or link.source.path,
        args.sheet or link.source.sheet,
        args.data_encoding or link.source.encoding,
        link.source.has_header and not args.no_header,
        args.skip_hidden or link.source.skip_hidden,
    )
    group_by = link.group_by if getattr(args, "group_by", None) is None else args.group_by
    return TableLink(source, link.columns, args.copies_column or link.copies_column, group_by)


def _columns(args: argparse.Namespace, document: Document, link: TableLink, table: Table) -> dict[str, int]:
    """A stored sample is not taken for a missing column: it would print on every label."""
    names = [variable.name for variable in variables(document)]
    columns = {name: _required_column(column, table) for name, column in args.map}
    if strangers := [name for name in columns if name not in names]:
        raise DesignerError(
            msg("The label has no variable {name}; it has {names}.", name=strangers[0], names=", ".join(names))
        )
    given = dict(args.values).keys()
    for name in (name for name in names if name not in given and name not in columns):
        heading = link.columns.get(name, name)
        if heading and (found := _column(heading if heading in table.columns else name, table)) is not None:
            columns[name] = found
    # A column overrules the computed value of its name, whose own inputs are then not needed.
    needed = variables(document.with_values(dict.fromkeys(columns, "")))
    # The window's "No column" is a choice to print the sample.
    kept = {name for name, heading in link.columns.items() if not heading and name in document.setup.values}
    if missing := [each.name for each in needed if not each.definition and each.name not in {*given, *columns, *kept}]:
        reason = msg(
            "The table has no column for {names} (it has {columns}); use --map NAME=COLUMN or --set NAME=VALUE.",
            names=", ".join(missing),
            columns=", ".join(table.columns),
        )
        raise DesignerError(reason, "unfilled-variable")
    return {each.name: columns[each.name] for each in needed if each.name in columns}


def _read(args: argparse.Namespace, document: Document, link: TableLink) -> Table:
    found = variables(document)
    if not found:
        raise DesignerError(
            msg("{path} has no variables to fill; write them as in {example}.", path=args.file, example="{{name}}")
        )
    headings, given = {**link.columns, **dict(args.map)}, dict(args.values)
    names = [each.name for each in found if each.name not in given and (each.name in headings or not each.definition)]
    table = read_table(link.source, {headings.get(name, name) for name in names}.union([link.copies_column]) - {""})
    for problem in table.problems:
        option = _OPTIONS.get(problem.code)
        hinted = msg("{problem} If that is wrong, use {option}.", problem=problem.reason, option=option)
        options.warn(hinted if option else problem.reason)
    return table


def _copies_column(args: argparse.Namespace, link: TableLink, table: Table) -> int | None:
    if not link.copies_column:
        return None
    if args.copies_column or not args.data or _column(link.copies_column, table) is not None:
        return _required_column(link.copies_column, table)
    reason = msg(
        "This table lacks “{name}”, the label's column for copies, so each row gets the label's own quantity.",
        name=link.copies_column,
    )
    options.warn(reason)
    return None


def _narrowed(plan: Plan, conditions: Iterable[tuple[str, str]]) -> Plan:
    """To the rows that have, in each column that is named, one of the values that are given for it."""
    wanted: dict[int, list[str]] = {}
    for name, value in conditions:
        wanted.setdefault(_required_column(name, plan.table), []).append(value)
    narrowed = plan
    for column, values in wanted.items():
        narrowed = narrowed.where(column, *values)
        # Among several, a mistyped value would only make the batch shorter.
        for value in values if len(values) > 1 else ():
            if not plan.rows_with(column, value):
                options.warn(plan.none_with(column, value))
    return narrowed


def make_plan(args: argparse.Namespace, document: Document, link: TableLink) -> Plan:
    table = _read(args, document, link)
    plan = Plan(
        document,
        table,
        _columns(args, document, link, table),
        choose_rows(args.rows, len(table)),
        _copies_column(args, link, table),
        args.as_image or is_pdf(args.output or ""),
        (args.format_name or format_name_for(args.file)) if args.stored or args.format_name else "",
    )
    plan = _narrowed(plan, getattr(args, "where", ()))
    if link.group_by:
        plan = plan.grouped_by(_required_column(link.group_by, table))
    plan = plan.from_row(args.from_row or 1)
    if not plan.size:
        raise DesignerError(msg("No row is left from row {number} on.", number=args.from_row))
    return plan
