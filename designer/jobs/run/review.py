"""Find what is wrong with a template and its rows, before anything is printed."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import DesignerError, Diagnostic, Message, Problem, at_line, in_sequence, msg
from designer.base.moved import formerly
from designer.base.progress import Progress, no_progress, share
from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.resolve import PrintedLabel, Resolver
from designer.jobs.checks import errors
from designer.jobs.checks.columns import columns_printed_as_written
from designer.jobs.checks.computed import invalid_placeholders, repeated_counts
from designer.jobs.checks.findings import Finding, fold
from designer.jobs.hazards import hazards
from designer.jobs.omissions import not_printed
from designer.jobs.output.template import FileTemplate
from designer.jobs.run.plan import Plan, RowCounters
from designer.jobs.run.row_layout import RowLayout, stored_problems
from designer.jobs.run.short_codes import ShortCodeCheck
from designer.jobs.run.table_plan import has_heading
from designer.jobs.run.units import UnitCheck
from designer.jobs.table_link import read_link
from designer.jobs.tables.table import Row
from designer.jobs.variables import unfilled, variables, varying_groups
from designer.jobs.walking import walk

# Raises what would keep a row's job from being written.
TryRow = Callable[[Row, Values], object]

_MOST_LISTED = 1000
_MOST_IN_A_ROW = 4


@formerly(note="reason")
class RowProblem(NamedTuple):
    """What is wrong with one row."""

    row: int
    line: int
    # An error refuses the row; one with a warning still prints.
    problem: Problem

    @property
    def reason(self) -> Message:
        return msg(
            "Row {row} (line {line} of the table): {cause}", row=self.row, line=self.line, cause=self.problem.reason
        )


class Review(NamedTuple):
    """What a run would meet."""

    # The first of the refused rows, and then the first of those with a warning.
    listed: list[RowProblem]
    refused: frozenset[int]
    warned: int
    # The template's own errors.
    in_template: list[Message]
    # The template's own warnings that matter most in a merge, with their fixes.
    cautions: Sequence[Finding] = ()
    # Where a batch with a counter is resumed: the earlier rows that were left out, and so had no number.
    refused_earlier: frozenset[int] = frozenset()
    # The commands that change the printer, which the user has to agree to.
    hazards: Sequence[Diagnostic] = ()
    # What the paper will lack on every label.
    omitted: Sequence[Message] = ()
    # The placeholders that have no value, as a list for a message.
    unfilled: str = ""
    # For a run with no table: the ways in which its values may have been misread. They are among its `doubts`.
    misreadings: Sequence[Message] = ()

    @property
    def concerns(self) -> list[Message]:
        """What to ask about before sending, beside the rows."""
        found = [at_line(each.line, each.reason) for each in self.hazards] + self.in_template + [*self.omitted]
        found += [msg("{names} will print unfilled.", names=self.unfilled)] if self.unfilled else []
        return list({str(each): each for each in found}.values())

    @property
    def doubts(self) -> list[Message]:
        """For a run of one row: what its values bring beside the `concerns`."""
        told = " ".join(map(str, self.concerns))
        return [each.problem.reason for each in self.listed if str(each.problem.reason) not in told]

    def without_refused(self, plan: Plan) -> Plan:
        return plan._replace(left_out=plan.left_out | self.refused | self.refused_earlier)


class Verdicts:
    """What is known of rows, by their numbers, so that choosing other rows does not check the same ones again."""

    def __init__(self) -> None:
        self.checked: set[int] = set()
        self.problems: dict[int, Problem] = {}


def _refuses(problem: Problem | None) -> bool:
    return problem is not None and problem.severity == "error"


def _worst(problems: Iterable[Problem | None]) -> Problem | None:
    return min(filter(None, problems), key=lambda problem: problem.severity != "error", default=None)


def _in_one(problems: Iterable[Problem | None]) -> Problem | None:
    """An error, or else the warnings together, so that a harmless one does not hide a misread price."""
    distinct = list({str(each.reason): each for each in problems if each}.values())
    if (worst := _worst(distinct)) is None or _refuses(worst):
        return worst
    return worst._replace(reason=in_sequence(*(each.reason for each in distinct[:_MOST_IN_A_ROW])))


class _Reviewer:
    """Tries a plan's rows in their order."""

    def __init__(self, plan: Plan, try_row: TryRow, known: Verdicts | None) -> None:
        self._plan, self._try_row, self._known = plan, try_row, known
        self._template = FileTemplate(plan.document)
        self._layouts = {each: RowLayout(each) for each in self._template.resolvers}
        self._as_stored = Resolver(plan.document.labels[0], redraws=False) if plan.format_name else None
        self._columns, self.numbering = plan.used_columns, RowCounters(plan)
        self._units, self._codes = UnitCheck(plan), ShortCodeCheck(plan)
        # Those of the row that was tried last.
        self.misreadings: list[Problem] = []

    def problem(self, row: Row) -> Problem | None:
        """The row's error, or its warnings. Unless that refuses it, the row takes its counters' numbers."""
        known, values = self._known, self.numbering.values(row)
        if known and row.number in known.checked:
            problem = known.problems.get(row.number)
        else:
            try:
                problem = self._problem(row, values)
            except DesignerError as error:
                problem = Problem("error", error.code, error.reason)
        if known:
            known.problems.update({row.number: problem} if problem else {})
            known.checked.add(row.number)
        if not _refuses(problem):
            self.numbering.step(row, values)
        return problem

    def _problem(self, row: Row, values: Values) -> Problem | None:
        plan = self._plan
        in_table = _worst(self._table_problem(row, line) for line in plan.lines(row))
        if _refuses(in_table):
            # A row with no copies may have bad cells, as long as it is sure that it has no copies.
            in_copies = plan.table.row_problems(row, [] if plan.copies_column is None else [plan.copies_column])
            return in_table if any(map(_refuses, in_copies)) or plan.copies(row) != 0 else None
        if (copies := plan.copies(row)) == 0:
            return None
        self._try_row(row, values)
        self.misreadings, in_layout = list(self._units.problems(values)), list[Problem]()
        for file in self._template.fill(values, copies):
            for printed in (each for label in file.labels for each in _first_and_last(label)):
                in_layout += self._layout_problems(printed)
                self.misreadings += (*self._codes.problems(printed), *printed.values.doubts())
            if not (self.numbering.counters or "COPY" in self._template.run_functions):
                break
        return _in_one([in_table, *self.misreadings, _worst(in_layout)])

    def _table_problem(self, row: Row, line: Row) -> Problem | None:
        problem = next(iter(self._plan.cell_problems(line, self._columns)), None)
        if problem is None or line.number == row.number:
            return problem
        return problem._replace(reason=RowProblem(line.number, line.line, problem).reason)

    def _layout_problems(self, printed: PrintedLabel) -> Iterator[Problem]:
        printed.require()
        if self._as_stored:
            yield from stored_problems(printed.by(self._as_stored), printed)
        yield from (self._layouts.get(printed.resolver) or RowLayout(printed.resolver)).problems(printed)


def _first_and_last(printed: PrintedLabel) -> Sequence[PrintedLabel]:
    """A number that steps is at its longest on the last copy, or on the first."""
    return (printed, printed.last_copy()) if printed.has_own_values else (printed,)


def _overruled(plan: Plan) -> Iterator[Finding]:
    """A column may have a computed value's name by chance, as Unit has beside a unit price."""
    names = (plan.document.setup.computed.keys() & plan.columns.keys()) - plan.by_hand
    for each in variables(plan.document.with_values(dict.fromkeys(plan.columns, ""))) if names else ():
        if each.name in names:
            reason = msg(
                "The column “{column}” is used in place of the computed value {name}; "
                "if that is not meant, rename one of them.",
                column=plan.table.columns[plan.columns[each.name]],
                name=each.name,
            )
            yield Finding(each.lines[0], "warning", "value-overruled", reason)


def _lost_copies(plan: Plan) -> Iterator[Finding]:
    link = read_link(plan.document) if plan.copies_column is None and plan.quantity is None else None
    if link and link.copies_column and not has_heading(plan.table, link.copies_column):
        reason = msg(
            "This table lacks “{name}”, the label's column for copies, so each row gets the label's own quantity.",
            name=link.copies_column,
        )
        yield Finding(next((label.line for label in plan.document.labels), 1), "warning", "quantity", reason)


def column_cautions(plan: Plan) -> list[Finding]:
    """Where the table's headings change what the label was designed to do."""
    return [*_overruled(plan), *_lost_copies(plan)]


def _cautions(plan: Plan) -> list[Finding]:
    document, places = plan.document, list(walk(plan.document))
    repeats = repeated_counts(document) if plan.size > 1 else ()
    reason = msg("A stored format can't wrap or shrink text: the printer puts each value on one line.")
    boxes = [group for group in varying_groups(document).values() if not group.is_barcode]
    unwrapped = [Finding(group.line, "warning", "text-overflow", reason) for group in boxes if plan.format_name]
    columns = list(columns_printed_as_written(document, places, plan.table.columns))
    told = {each.line for each in columns}
    invalid = (each for each in invalid_placeholders(document, places) if each.line not in told)
    return fold([*columns, *column_cautions(plan), *repeats, *unwrapped, *invalid])


def review_template(plan: Plan, progress: Progress = no_progress, gravest: bool = False) -> Review:
    """What would be wrong on every label, whatever the rows hold. `gravest` keeps the omissions to the certain."""
    document = plan.document
    fixed = {name: value for name, value in document.setup.values.items() if name not in plan.columns}
    bare = document.with_setup(values=fixed) if len(fixed) < len(document.setup.values) else document
    keeps_quantity = not (plan.has_table or plan.quantity)
    found = errors(bare, as_image=plan.as_image, keeps_quantity=keeps_quantity, progress=share(progress, 0, 2))
    omitted = not_printed(bare, plan.as_image, gravest, share(progress, 1, 2))
    missing = unfilled(document.with_values(dict.fromkeys(plan.columns, "")) if plan.columns else document)
    cautions = _cautions(plan) if plan.has_table else []
    names = ", ".join(each.spellings[0] for each in missing)
    return Review([], frozenset(), 0, found, cautions, frozenset(), hazards(document), omitted, names)


def review_rows(
    plan: Plan, found: Review, try_row: TryRow, progress: Progress = no_progress, known: Verdicts | None = None
) -> Review:
    """`found`, with the rows' problems. `known` is used, and added to."""
    reviewer, refused, warned, size = _Reviewer(plan, try_row, known), set(), 0, plan.size
    listed: dict[str, list[RowProblem]] = {"error": [], "warning": []}
    earlier = set()
    if reviewer.numbering.follows_rows:
        for row in plan.earlier_rows():
            earlier |= {row.number} if _refuses(reviewer.problem(row)) else set()
            progress(0)
    for done, row in enumerate(plan.rows(), 1):
        if problem := reviewer.problem(row):
            if problem.severity == "error":
                refused.add(row.number)
            else:
                warned += 1
            if len(listed[problem.severity]) < _MOST_LISTED:
                listed[problem.severity].append(RowProblem(row.number, row.line, problem))
        progress(done / size)
    problems = listed["error"] + listed["warning"]
    if not plan.has_table:
        found = found._replace(misreadings=list({str(it.reason): it.reason for it in reviewer.misreadings}.values()))
    return found._replace(
        listed=problems, refused=frozenset(refused), warned=warned, refused_earlier=frozenset(earlier)
    )
