"""What a label of several lines, or one that has grown, would leave off the paper."""

from collections.abc import Callable, Iterable, Iterator
from operator import methodcaller

from designer.base.messages import Length, msg
from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.resolve import PrintedLabel
from designer.cpcl.model.group import Group
from designer.cpcl.syntax import placeholders
from designer.jobs.checks.findings import Finding
from designer.jobs.checks.geometry import off_label

_LONGEST_QUOTE = 40


def _repeating_tables(printed: PrintedLabel) -> list[Group]:
    groups = printed.resolver.groups.values()
    return [group for group in groups if group.recipe_values.get("repeat") is not None]


def _names_printed_once(printed: PrintedLabel) -> set[str]:
    """The variables that show anywhere but in a row that repeats."""
    label, tables = printed.source.format or printed.source, _repeating_tables(printed)
    members = (item.uid for table in tables for item in table.items)
    left_out = {*printed.adaptation.hidden, *members, *(table.uid for table in tables)}
    items = tuple([item for item in label.items if item.uid not in left_out])
    recipes = tuple([each for each in label.every_group if not (each.is_plain or each.uid in left_out)])
    names = set(label._replace(items=items, groups=recipes, conditions=()).variable_names)
    for table in (each for each in tables if each.uid not in printed.adaptation.hidden):
        recipe = table.recipe
        cells = (cell for at, row in enumerate(recipe["cells"]) if at != recipe["repeat"] for cell in row)
        names.update(each.name for cell in cells for each in placeholders.find(cell, label.state.setup.plain))
    return names


def _difference(values: Values, names: Iterable[str], outcome: Callable[[Values], object]) -> tuple[str, str] | None:
    """A variable, and its value on a later line, that would change an outcome. A blank cell there means "as above"."""
    inputs = values.needed_for(names)
    for line in values.position.lines[1:]:
        other = {name: line[name] for name in inputs if line.get(name) and line[name] != values.given.get(name)}
        if other and outcome(values.having(other)) != outcome(values):
            return next(iter(other.items()))
    return None


def _unprinted_values(printed: PrintedLabel) -> Iterator[Finding]:
    from designer.cpcl.computed.formulas import names_in

    values, label = printed.values, printed.source
    found = [_difference(values, [name], methodcaller("get", name)) for name in sorted(_names_printed_once(printed))]
    found += [_difference(values, names_in(each), methodcaller("condition", each)) for each in label.conditions]
    for name, other in dict(filter(None, found)).items():
        reason = msg(
            "The lines of this label differ in {name}: “{first}” and “{other}”. "
            "Outside a table's row that repeats, only the first line counts.",
            name=name,
            first=values.get(name, "")[:_LONGEST_QUOTE],
            other=other[:_LONGEST_QUOTE],
        )
        yield Finding(label.line, "warning", "lost-line", reason)


def _past_the_end(printed: PrintedLabel) -> Iterator[Finding]:
    """Said once and first, since the many items that run off the label don't tell why."""
    tables = _repeating_tables(printed) if printed.values.position.lines else []
    if not (moved := {*printed.adaptation.frames, *(table.uid for table in tables)}):
        return
    label = printed.label
    moved.update(item.uid for group in label.every_group if group.uid in moved for item in group.printed_items)
    below = [item for item in label.items if item.uid in moved and item.bounds.bottom > label.height]
    if any(item.kind not in ("box", "line") and off_label(item, label) for item in below):
        reason = msg(
            "These values make the content {length} longer than the label, and what lies past its end won't print. "
            "Use a longer label, or frames that grow on continuous paper.",
            length=Length(max(item.bounds.bottom for item in below) - label.height),
        )
        yield Finding(label.line, "warning", "off-label", reason)


def check_lines(printed: PrintedLabel) -> Iterator[Finding]:
    yield from _past_the_end(printed)
    if len(printed.values.position.lines) > 1:
        yield from _unprinted_values(printed)
