"""An item: one drawn command, as it is laid out."""

from typing import Any, NamedTuple

from designer.cpcl.commands.declarations import Command, Fidelity, ItemKind
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds, Figure
from designer.cpcl.model.state import State
from designer.cpcl.syntax.notes import NO_NOTE, Note, condition, is_locked, object_name
from designer.cpcl.syntax.statement import Statement


class Item(NamedTuple):
    """One drawn command. `data` is as written; `printed` has variables and counters filled in."""

    line: int
    kind: ItemKind
    data: str | None
    bounds: Bounds
    movable: bool
    figure: Figure
    fidelity: Fidelity
    statement: Statement
    state: State
    # None for the plain text of a receipt.
    arguments: Arguments | None = None
    printed: str | None = None
    # The bytes that a scanner should read from a barcode.
    payload: bytes | None = None
    # The axis along which CENTER and RIGHT act on this item: "x", "y" or neither.
    axis: str = ""
    step: int | None = None
    note: Note = NO_NOTE

    def __hash__(self) -> int:
        return self.statement.uid

    def __repr__(self) -> str:
        return f"Item({self.kind}, line {self.line}, {tuple(self.bounds)}, {self.data!r})"

    @property
    def uid(self) -> int:
        """The same for this item in every document edited from this one."""
        return self.statement.uid

    @property
    def command(self) -> Command:
        assert self.statement.command is not None
        return self.statement.command

    @property
    def values(self) -> dict[str, Any]:
        """The parameters. The dict is a copy, since documents share what they have read."""
        return self.arguments.values.copy() if self.arguments else {}

    @property
    def written_data(self) -> str:
        return self.arguments.written.get("data", "") if self.arguments else ""

    @property
    def editable_data(self) -> str:
        """What `edit(data=...)` takes: `data`, except that CONCAT has a font, size and offset before each run."""
        return self.written_data if self.arguments and self.command.layout == "concat" else self.data or ""

    @property
    def name(self) -> str:
        return object_name(self.note)

    @property
    def when(self) -> str:
        """It prints only when this formula is true. An empty one always is."""
        return condition(self.note)

    @property
    def locked(self) -> bool:
        return is_locked(self.note)

    @property
    def draggable(self) -> bool:
        return self.movable and not self.locked

    @property
    def printed_items(self) -> tuple["Item", ...]:
        """As a group has them, so that any object can be asked."""
        return (self,)
