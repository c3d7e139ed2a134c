"""A document's statements in order, each with its line, its label and the printer state that it meets."""

from collections.abc import Iterator
from typing import NamedTuple

from designer.cpcl.document import Document
from designer.cpcl.edits.format_uses import field_item, field_state
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.diagnostics import numbered
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax.statement import Statement


class Place(NamedTuple):
    """A statement where it stands in its file."""

    position: int
    line: int
    statement: Statement
    state: State
    label: Label | None

    @property
    def arguments(self) -> Arguments:
        if self.label and self.label.header and self.label.header.statement is self.statement:
            return self.label.header
        return step(self.statement, self.state, self.line).arguments


def _field_state(use: Label, index: int) -> State:
    """A value after ! UF is sent as the command that it goes into would be, and a barcode's may stay in UTF-8."""
    item = field_item(use, index)
    if item and item.kind == "barcode" and item.state.barcode_codec == "utf-8":
        return use.state.having(country="USA", encoding="UTF-8")
    return field_state(use, index)


def walk(document: Document) -> Iterator[Place]:
    starts = {label.start: label for label in document.labels}
    receipts = (label for label in document.labels if label.kind == "receipt")
    receipt_states = {item.uid: item.state for label in receipts for item in label.items}
    label, state = None, document.reading.state
    for position, (line, statement) in enumerate(numbered(document.statements, document.first_line)):
        if position in starts:
            label = starts[position]
            state = label.state
        elif label and position >= label.stop:
            label, state = None, document.reading.state
        if label and label.kind == "use":
            yield Place(position, line, statement, _field_state(label, position - label.start - 1), label)
        elif not label or not label.editable:
            yield Place(position, line, statement, receipt_states.get(statement.uid, state), label)
        elif label.header and position == label.start:
            yield Place(position, line, statement, label.header.state, label)
        else:
            yield Place(position, line, statement, state, label)
            if statement.command and not label.refusal:
                state = step(statement, state, line).after
