"""A whole file, resolved for one set of values after another."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.commands.control import HEADER
from designer.cpcl.computed.definitions import CounterDefinition
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import RANGES
from designer.cpcl.interpret.resolve import PrintedLabel, Resolver
from designer.jobs.variables import mentions
from designer.jobs.walking import Place, walk


def check_copies(copies: int) -> None:
    low, high = RANGES["quantity"]
    if not low <= copies <= high:
        raise DesignerError(msg("Copies must be from {low} to {high}.", low=low, high=high), "quantity")


def _stays_local(place: Place) -> bool:
    """Whether a statement's variables can affect nothing but the statement itself."""
    statement, label = place.statement, place.label
    if not any(mentions(statement, place.state)):
        return True
    if not (label and label.kind == "label" and label.prints and label.header and label.header.values["height"] > 0):
        return False
    if statement.command is HEADER:
        return label.header.variables.keys() == {"quantity"}
    return statement.command is not None and statement.command.kind is not None


class FilledFile(NamedTuple):
    """The file printed once: the first copy of each label that prints, and the template that they are from."""

    template: "FileTemplate"
    labels: list[PrintedLabel]
    # The values before its first label, and after its last.
    values: Values
    after: Values


class FileTemplate:
    """It lays out again only what has variables, where that is enough, and otherwise reads the file again."""

    def __init__(self, document: Document, redraws: bool = True) -> None:
        self.document, self._redraws = document, redraws
        self.resolvers = [Resolver(label, redraws) for label in document.labels if label.prints]
        # Receipts and uses of formats have no quantity to set, so copies of them are the whole file over again.
        self._has_quantities = all(each.label.editable for each in self.resolvers)
        self._last: tuple[Values, FileTemplate] | None = None

    @cached_property
    def places(self) -> list[Place]:
        return list(walk(self.document))

    @cached_property
    def is_local(self) -> bool:
        """Whether variables stand only where a `Resolver` reaches them."""
        labels = (label for label in self.document.labels if not (label.kind == "label" and label.prints))
        return not any(label.variable_names for label in labels) and all(map(_stays_local, self.places))

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset().union(*(each.names for each in self.resolvers))

    @cached_property
    def run_functions(self) -> frozenset[str]:
        return frozenset().union(*(each.run_functions for each in self.resolvers))

    def counters(self, values: Values) -> dict[str, CounterDefinition]:
        """Those that the labels step. One that `values` overrules does not step."""
        return values.counters_in(self.names) if values.definitions else {}

    def fill(self, values: Values, copies: int | None = None) -> Iterator[FilledFile]:
        """The file once, or once for each copy where its labels can't have that quantity."""
        if copies is not None:
            check_copies(copies)
        repeats, quantity = (1, copies) if self._has_quantities else (copies or 1, None)
        for repeat in range(1, repeats + 1):
            if repeats > 1 and not self.run_functions.isdisjoint(("COPY", "COPIES")):
                values = values.at(values.position._replace(copy=repeat, copies=repeats))
            template, first, labels = self._read_with(values), values, []
            for resolver in template.resolvers:
                # Reading has filled receipts and uses of formats already, and stepped their counters in the same way.
                labels.append(resolver.resolve(values if resolver.label.editable else None, copies=quantity))
                values = values.after(resolver.names, max(0, labels[-1].quantity)) if values.definitions else values
            yield FilledFile(template, labels, first, values)

    def values_after(self, values: Values, copies: int | None = None) -> Values:
        """With the counters as they are once all of that has printed."""
        *_, last = self.fill(values, copies)
        return last.after

    def _read_with(self, values: Values) -> "FileTemplate":
        setup = self.document.setup
        if values is setup.filled or self.is_local:
            return self
        if self._last is None or self._last[0] is not values:
            self._last = values, FileTemplate(replace(self.document, setup=setup.having(values)), self._redraws)
        return self._last[1]
