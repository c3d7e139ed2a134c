"""Go through a document as a merge does, and note what an app has to do for each statement and object."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from designer.base.messages import DesignerError, Message, at_line, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.computed.definitions import CounterDefinition
from designer.cpcl.document import Document
from designer.cpcl.edits.modal import restated
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.resolve import Resolver
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.label import Label
from designer.cpcl.syntax.statement import CRLF, Kind
from designer.jobs.checks.offers import offers
from designer.jobs.export import fields, text_boxes
from designer.jobs.export.program import AppParameter, AppStep, Call, Expression, Program, Unexportable, adding
from designer.jobs.naming import named, named_object
from designer.jobs.output.commands import CommandJob, LabelCommands, piece_for, sessions
from designer.jobs.output.template import FileTemplate
from designer.jobs.output.writer import require_printable
from designer.jobs.run.plan import Plan, as_template
from designer.jobs.run.review import review_template
from designer.jobs.slots import Slots
from designer.jobs.walking import Place, walk

# No variable's name has a colon.
_CONDITION = "when: "


class ExportRefused(DesignerError):
    """The objects that keep a document from being exported, each with its line and its fix."""

    def __init__(self, obstacles: Sequence[Message]) -> None:
        super().__init__(msg("Nothing was exported, because an app could not print these as shown:"), "not-exportable")
        self.obstacles = obstacles


def _names_in(expression: Expression) -> Iterator[str]:
    """The variables that a call reads."""
    if isinstance(expression, Call):
        arguments = expression.arguments
        if expression.method in ("text", "number"):
            yield str(arguments[0])
        elif expression.method == "textBox":
            yield from [each for each in arguments if isinstance(each, str)][1::2]
        else:
            yield from (name for each in arguments for name in _names_in(each))


def _fixed_bytes(call: Call) -> bytes | None:
    first = call.arguments[0]
    return first if call.method == "add" and len(call.arguments) == 1 and isinstance(first, bytes) else None


def _conditions(label: Label, member: LabelObject) -> tuple[str, ...]:
    """Outermost first, since those inside a hidden group are not asked for."""
    formulas = (each.when for each in (*label.ancestors(member), member))
    return tuple(_CONDITION + " ".join(each.splitlines()) for each in formulas if each.strip())


class _Recorder:
    """Collects a document's steps, and what stands in their way."""

    def __init__(self, document: Document) -> None:
        self._document, self._template = document, FileTemplate(document)
        self.steps: list[AppStep] = []
        self.obstacles: list[Message] = []
        # Those of the labels so far. An app gives one number for a counter, where a merge would step it.
        self._counters: set[str] = set()
        # Fixed bytes are gathered until something else comes, so that they read as one piece of CPCL.
        self._pending: list[bytes] = []
        self._pending_conditions: tuple[str, ...] = ()

    def record(self) -> None:
        last_lines, after = CommandJob(self._template).restoring
        printing = {each.label.start: each for each in self._template.resolvers}
        label_stop = 0
        for place, left_open in sessions(self._document):
            position = place.position if place else len(self._template.places)
            if left_open and position > label_stop:
                self._add(adding(b"PRINT" + CRLF))
            if place is None or position < label_stop:
                continue
            if (label := place.label) and label.editable:
                label_stop, resolver = label.stop, printing.get(label.start) or Resolver(label)
                self._label(resolver, last_lines if resolver in self._template.resolvers[-1:] else b"")
            else:
                self._statement(place, msg("Text") if place.statement.kind is Kind.TEXT else place.statement.name)
        self._add(adding(after))
        self._flush()

    def _add(self, call: Call, conditions: tuple[str, ...] = ()) -> None:
        fixed = _fixed_bytes(call)
        if fixed is None or (fixed and conditions != self._pending_conditions):
            self._flush()
            self._pending_conditions = conditions
        if fixed is None:
            self.steps.append(AppStep(call, conditions))
        elif fixed:
            self._pending.append(fixed)

    def _flush(self) -> None:
        if self._pending:
            self.steps.append(AppStep(adding(b"".join(self._pending)), self._pending_conditions))
        self._pending = []

    @contextmanager
    def _about(self, line: int, subject: object) -> Iterator[None]:
        """Notes what keeps one object from being exported, and goes on to the next."""
        try:
            yield
        except Unexportable as error:
            self.obstacles.append(at_line(line, msg("{item}: {cause}", item=subject, cause=error.reason)))

    def _statement(self, place: Place, subject: object, conditions: tuple[str, ...] = ()) -> None:
        piece, command, label = piece_for(self._document, place), place.statement.command, place.label
        if isinstance(piece, bytes):
            self._add(adding(piece), conditions)
            return
        with self._about(place.line, subject or msg("Text")):
            if label and label.kind in ("format", "use"):
                raise Unexportable(msg("An export can't fill a stored format. Export the label itself."))
            if command and not command.kind:
                raise Unexportable(msg("A variable here could change other objects too. Give it a fixed value."))
            self._add(fields.command_call(piece), conditions)

    def _label(self, resolver: Resolver, last_lines: bytes) -> None:
        label = resolver.label
        places = self._template.places[label.start : label.stop]
        commands = LabelCommands(self._document, resolver, places)
        self._header(resolver, commands.header(None))
        items = {item.uid: item for item in label.items}
        body = iter(places[bool(label.header) : len(places) - bool(label.ending)])
        conditions: tuple[str, ...] = ()
        for place in body:
            statement = place.statement
            if (group := resolver.groups.get(statement.uid)) and group.variable_names:
                self._group(group, _conditions(label, group))
                next(each for each in body if each.statement is group.closing)
            elif item := items.get(statement.uid):
                self._statement(place, named(item), conditions := _conditions(label, item))
            else:
                self._statement(place, statement.name, conditions if statement.role is Role.COUNT else ())
        self._add(adding(last_lines + commands.ending))

    def _header(self, resolver: Resolver, header: bytes | Slots) -> None:
        label = resolver.label
        varying = label.header.variables.keys() if label.header else set()
        with self._about(label.line, msg("Label")):
            if varying - {"quantity"}:
                raise Unexportable(msg("A variable here could change other objects too. Give it a fixed value."))
            if (varying or label.quantity > 1) and label.prints and resolver.resolve().has_own_values:
                raise Unexportable(
                    msg("Each of its copies has values of its own. Set the quantity to 1, and build each copy.")
                )
            counters = label.state.setup.filled.counters_in(resolver.names) if label.prints else {}
            if shared := sorted(self._counters.intersection(counters)):
                reason = msg("Another label has the counter {name} too. Give each label its own.", name=shared[0])
                raise Unexportable(reason)
            self._counters.update(counters)
            self._add(adding(header) if isinstance(header, bytes) else fields.command_call(header))

    def _group(self, group: Group, conditions: tuple[str, ...]) -> None:
        recipe, state, line = recipe_of(group), group.state, group.line
        assert recipe is not None
        subject = named_object(group, Message(recipe.title, {}))
        with self._about(line, subject):
            if group.grows:
                raise Unexportable(
                    msg("An export can't make a frame grow. Untick Grow with the text, and enlarge the frame.")
                )
        with self._about(line, subject):
            if isinstance(recipe, Barcode):
                self._add(fields.barcode_call(recipe, state), conditions)
            elif isinstance(recipe, TextBox):
                for call in text_boxes.box_calls(recipe, state, line):
                    self._add(call, conditions)
            elif isinstance(recipe, TableRecipe):
                self._table(recipe, group, conditions)
            else:
                raise fields.varying_picture()
        self._add(adding(b"".join([each.raw for each, _ in restated((), state, group.state_after)])))

    def _table(self, table: TableRecipe, group: Group, conditions: tuple[str, ...]) -> None:
        self._add(text_boxes.rules_call(table, group.state, group.line), conditions)
        for cell, box, state in text_boxes.cells(table, group.state):
            with self._about(group.line, text_boxes.cell_name(cell)):
                for call in text_boxes.box_calls(box, state, group.line):
                    self._add(call, conditions)


def _meaning(name: str, document: Document) -> str:
    if not (definition := document.setup.computed.get(name)):
        return "text"
    options = definition.to_note()
    kind, written = options.pop("kind"), json.dumps(options, ensure_ascii=False)
    duty = "counts" if isinstance(definition, CounterDefinition) else "works it out"
    return f"text as it is to print; the app {duty}. In the label it is a {kind}: {written}"


def _parameters(steps: Sequence[AppStep], document: Document) -> list[AppParameter]:
    found: dict[str, str] = {}
    for call, conditions in steps:
        found |= dict.fromkeys(conditions, '"true" or "false"; the app tests this condition')
        found |= {name: _meaning(name, document) for name in _names_in(call)}
    return [AppParameter(*each) for each in found.items()]


def _lookalikes(document: Document) -> list[Message]:
    """An app would give values for an old template's <price> or %s, and `build` would pass them over."""
    if not (spellings := offers(document, walk(document))):
        return []
    reason = msg(
        "These look like variables, but the app can't fill them: {names}. Press Treat as variables in the Data tab.",
        names=", ".join(spellings),
    )
    return [at_line(min(spellings.values()), reason)]


def program_of(document: Document) -> Program:
    """Sample values are left out: in an app, a forgotten value must be an error, and not the sample's price."""
    document.refuse_excess()
    document = as_template(document).with_setup(values={})
    require_printable(document)
    if not any(label.prints for label in document.labels):
        raise DesignerError(msg("The file has no label that prints."))
    recorder = _Recorder(document)
    recorder.record()
    if recorder.obstacles:
        raise ExportRefused(recorder.obstacles)
    warnings = review_template(Plan.of_file(document))._replace(unfilled="").concerns + _lookalikes(document)
    return Program(document.profile.name, _parameters(recorder.steps, document), recorder.steps, warnings)
