"""From the options of `merge` to its plan: the table, its rows, and the columns that they choose."""

import argparse
import os
from collections.abc import Collection, Iterable

from designer.base.messages import DesignerError, Problem, msg
from designer.cli import options
from designer.cpcl.document import Document
from designer.jobs.output.stored import format_name_for
from designer.jobs.run.plan import Plan, choose_rows
from designer.jobs.run.print_run import is_pdf
from designer.jobs.run.table_plan import find_column, has_heading, matched_plan, required_column, wanted_headings
from designer.jobs.table_link import TableLink, read_link
from designer.jobs.tables.reading import Source, read_table
from designer.jobs.tables.table import Table
from designer.jobs.variables import variables

# What puts right each doubt about a table.
_OPTIONS = {
    "guessed-encoding": "--data-encoding",
    "guessed-header": "--no-header",
    "sheet-chosen": "--sheet",
    "hidden-rows": "--skip-hidden",
    "sample-printed": "--map",
    "column-replaced": "--map",
}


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


def _mapped(args: argparse.Namespace, document: Document) -> dict[str, str]:
    """The headings that the options choose. A variable that is set has no column."""
    if not (names := [variable.name for variable in variables(document)]):
        raise DesignerError(
            msg("{path} has no variables to fill; write them as in {example}.", path=args.file, example="{{name}}")
        )
    if strangers := [name for name, _ in args.map if name not in names]:
        raise DesignerError(
            msg("The label has no variable {name}; it has {names}.", name=strangers[0], names=", ".join(names))
        )
    return {name: "" for name, _ in args.values} | dict(args.map)


def _warn_of(problems: Iterable[Problem]) -> None:
    for problem in problems:
        option = _OPTIONS.get(problem.code)
        hinted = msg("{problem} If that is wrong, use {option}.", problem=problem.reason, option=option)
        options.warn(hinted if option else problem.reason)


def _own_columns(document: Document, link: TableLink, table: Table, mapped: Collection[str]) -> dict[str, str]:
    """In another table than the remembered one, a variable's own name stands in for a heading that it lacks."""
    remembered = read_link(document)
    if remembered is None or remembered.source.path == os.path.abspath(link.source.path):
        return {}
    own = {}
    for name in (each.name for each in variables(document) if each.name not in mapped):
        if (heading := link.columns.get(name)) and not has_heading(table, heading) and has_heading(table, name):
            own[name] = name
            reason = msg(
                "The label takes {name} from the column “{heading}”, which this table lacks, so “{name}” is used.",
                name=name,
                heading=heading,
            )
            table.problems.append(Problem("warning", "column-replaced", reason))
    return own


def _matched(args: argparse.Namespace, document: Document, link: TableLink) -> Plan:
    mapped = _mapped(args, document)
    table = read_table(link.source, wanted_headings(document, link._replace(columns={**link.columns, **mapped})))
    mapped |= _own_columns(document, link, table, mapped)
    try:
        return matched_plan(document, table, link.columns, mapped, dict(args.values))
    except DesignerError as error:
        if error.code != "unfilled-variable":
            raise
        reason = msg("{problem} Use --map NAME=COLUMN or --set NAME=VALUE.", problem=error.reason)
        raise DesignerError(reason, error.code) from None
    finally:
        # A wrong guess about the table is the likeliest cause of a missing column.
        _warn_of(table.problems)


def _copies_column(args: argparse.Namespace, link: TableLink, table: Table) -> int | None:
    """Another table than the remembered one may lack it, which the run's review says."""
    is_required = link.copies_column and (args.copies_column or not args.data)
    return required_column(link.copies_column, table) if is_required else find_column(link.copies_column, table)


def _narrowed(plan: Plan, conditions: Iterable[tuple[str, str]]) -> Plan:
    """To the rows that have, in each column that is named, one of the values that are given for it."""
    wanted: dict[int, list[str]] = {}
    for name, value in conditions:
        wanted.setdefault(required_column(name, plan.table), []).append(value)
    narrowed = plan
    for column, values in wanted.items():
        narrowed = narrowed.where(column, *values)
        # Among several, a mistyped value would only make the batch shorter.
        for value in values if len(values) > 1 else ():
            if not plan.rows_with(column, value):
                options.warn(plan.none_with(column, value))
    return narrowed


def make_plan(args: argparse.Namespace, document: Document, link: TableLink) -> Plan:
    plan = _matched(args, document, link)
    table = plan.table
    plan = plan._replace(
        chosen=choose_rows(args.rows, len(table)),
        copies_column=_copies_column(args, link, table),
        as_image=args.as_image or is_pdf(args.output or ""),
        format_name=(args.format_name or format_name_for(args.file)) if args.stored or args.format_name else "",
    )
    plan = _narrowed(plan, getattr(args, "where", ()))
    if link.group_by:
        plan = plan.grouped_by(required_column(link.group_by, table))
    plan = plan.from_row(args.from_row or 1)
    if not plan.size:
        raise DesignerError(msg("No row is left from row {number} on.", number=args.from_row))
    return plan
