"""The plan for a template and a table: which column fills which variable, by name or as the label remembers."""

import os
from collections.abc import Collection, Iterator, Mapping

from designer.base.messages import DesignerError, Message, Problem, msg
from designer.cpcl.document import Document
from designer.cpcl.syntax.notes import texts
from designer.jobs.run.plan import Plan
from designer.jobs.table_link import TableLink, read_link
from designer.jobs.tables.headers import columns_named, name_key
from designer.jobs.tables.reading import Source, read_table
from designer.jobs.tables.table import Table
from designer.jobs.variables import inputs, variables


def find_column(heading: str, table: Table) -> int | None:
    """By its heading or its number. Raises if several have that heading."""
    found = columns_named(heading, table.columns) if heading else []
    if len(found) > 1:
        numbers = ", ".join(str(column + 1) for column in found)
        reason = msg(
            "Columns {numbers} are all called “{name}”; give the one you mean by its number.",
            numbers=numbers,
            name=heading,
        )
        raise DesignerError(reason)
    return found[0] if found else None


def required_column(heading: str, table: Table) -> int:
    if (column := find_column(heading, table)) is None:
        about = {"name": heading, "columns": ", ".join(table.columns)}
        raise DesignerError(msg("The table has no column “{name}”; it has {columns}.", **about), "unfilled-variable")
    return column


def has_heading(table: Table, heading: str) -> bool:
    """A heading that a label remembers never counts columns, though it be a number."""
    return name_key(heading) in map(name_key, table.columns)


def lost_columns(template: Document, headings: Mapping[str, str], table: Table) -> Iterator[Message]:
    """The headings that were chosen for a template's variables, and that the table lacks.

    Nothing stands in for one: the column of the variable's own name may be the net price to a gross one.
    """
    lost = {name: heading for name, heading in headings.items() if heading and not has_heading(table, heading)}
    for each in variables(template) if lost else ():
        if each.name in lost:
            yield msg(
                "The label takes {name} from the column “{heading}”, which the table lacks (it has {columns}); "
                "rename that column back, or choose another.",
                name=each.name,
                heading=lost[each.name],
                columns=", ".join(table.columns),
            )


def wanted_headings(template: Document, link: TableLink) -> set[str]:
    """Those by which a table's sheet and header are found."""
    found = (each for each in variables(template) if each.name in link.columns or not each.definition)
    headings = {link.columns.get(each.name, each.name) for each in found}
    return {*headings, link.copies_column} - {""}


def matched_plan(
    template: Document, table: Table, remembered: Mapping[str, str], mapped: Mapping[str, str], given: Collection[str]
) -> Plan:
    """Every row, with a column for each variable that needs one; or else it raises.

    `remembered` and `mapped` have the headings that the label and the caller choose, and an empty one is no column.
    The variables that are `given` have their values, so they need none.
    """
    columns = {name: required_column(heading, table) for name, heading in mapped.items() if heading}
    for name in (each.name for each in variables(template) if each.name not in mapped):
        heading = remembered.get(name, name)
        is_lost = name in remembered and not has_heading(table, heading)
        if not is_lost and (column := find_column(heading, table)) is not None:
            columns[name] = column
    # A column overrules the computed value of its name, whose own inputs are then not needed.
    filled = template.with_values(dict.fromkeys(columns, ""))
    still_chosen = {name: heading for name, heading in remembered.items() if name not in {*mapped, *given}}
    if lost := next(lost_columns(filled, still_chosen, table), None):
        raise DesignerError(lost, "unfilled-variable")
    lacking = [each.name for each in inputs(filled) if each.name not in columns and each.name not in given]
    _settle_samples(lacking, {**remembered, **mapped}, template, table)
    used = {each.name: columns[each.name] for each in variables(filled) if each.name in columns}
    return Plan(template, table, used, [range(1, len(table) + 1)], by_hand=frozenset({*remembered, *mapped}))


def _settle_samples(names: list[str], headings: Mapping[str, str], template: Document, table: Table) -> None:
    """A sample prints on every label only where "No column" was chosen, and the table's problems then say so."""
    samples = template.setup.values
    if missing := [name for name in names if headings.get(name, name) or name not in samples]:
        about = {"names": ", ".join(missing), "columns": ", ".join(table.columns)}
        raise DesignerError(
            msg("The table has no column for {names} (it has {columns}).", **about), "unfilled-variable"
        )
    for name in names:
        reason = msg(
            "{name} is set to have no column, so its sample “{text}” prints on every label.",
            name=name,
            text=samples[name],
        )
        table.problems.append(Problem("warning", "sample-printed", reason))


def plan_for_table(
    template: Document, rows: Table | str | os.PathLike[str], copies_column: str = "", group_by: str = ""
) -> Plan:
    """For where nobody is there to ask. The table is taken to be laid out as the one that the template remembers."""
    link = read_link(template) or TableLink(Source(""))
    samples = texts(template.note.get("values"))
    given = {name for name, text in template.setup.values.items() if samples.get(name) != text}
    if isinstance(rows, Table):
        table = rows
    else:
        is_remembered = os.path.abspath(rows) == link.source.path
        source = link.source if is_remembered else Source("", has_header=link.source.has_header)
        wanted = wanted_headings(template, link._replace(copies_column=copies_column or link.copies_column))
        table = read_table(source._replace(path=os.fspath(rows)), wanted)
    copies = required_column(copies_column, table) if copies_column else find_column(link.copies_column, table)
    plan = matched_plan(template, table, link.columns, {}, given)._replace(copies_column=copies)
    return plan.grouped_by(required_column(heading, table)) if (heading := group_by or link.group_by) else plan
