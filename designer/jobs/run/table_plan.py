"""The plan for a template and a table, where nobody is there to choose the columns."""

import os

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.syntax.notes import texts
from designer.jobs.run.plan import Plan
from designer.jobs.table_link import TableLink, read_link
from designer.jobs.tables.headers import match_columns
from designer.jobs.tables.reading import Source, read_table
from designer.jobs.tables.table import Table
from designer.jobs.variables import inputs, variables


def required_column(heading: str, table: Table) -> int:
    if (column := match_columns([heading], table.columns).get(heading)) is None:
        about = {"name": heading, "columns": ", ".join(table.columns)}
        raise DesignerError(msg("The table has no column “{name}”; it has {columns}.", **about), "unfilled-variable")
    return column


def plan_for_table(
    template: Document, rows: Table | str | os.PathLike[str], copies_column: str = "", group_by: str = ""
) -> Plan:
    """The table is taken to be laid out as the one that the template remembers, if it remembers one."""
    link = read_link(template) or TableLink(Source(""))
    headings = {each.name: link.columns.get(each.name, each.name) for each in variables(template)}
    wanted = {*(headings[each.name] for each in inputs(template)), copies_column or link.copies_column} - {""}
    table = (
        rows
        if isinstance(rows, Table)
        else read_table(Source(os.fspath(rows), has_header=link.source.has_header), wanted)
    )
    found = match_columns({*headings, *headings.values(), link.copies_column} - {""}, table.columns)
    own = {name: found.get(heading, found.get(name)) for name, heading in headings.items() if heading}
    columns = {name: column for name, column in own.items() if column is not None}
    # A stored sample is not taken for a missing column, unless that was chosen: it would print on every label.
    samples = texts(template.note.get("values"))
    given = {name for name, text in template.setup.values.items() if samples.get(name) != text}
    for each in inputs(template.with_values(dict.fromkeys(columns, ""))):
        if each.name not in columns and each.name not in given and headings[each.name]:
            required_column(headings[each.name], table)
    copies = required_column(copies_column, table) if copies_column else found.get(link.copies_column)
    plan = Plan(template, table, columns, [range(1, len(table) + 1)], copies)
    return plan.grouped_by(required_column(heading, table)) if (heading := group_by or link.group_by) else plan
