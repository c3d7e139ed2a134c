"""What a property is to the panel: how it is read, how it is changed, and what it may be."""

from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

from PySide6.QtWidgets import QWidget

from designer.cpcl.document import Document
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace

# The value of a property on which the selected objects differ.
MIXED: Any = object()
COLUMNS = 3
ALIGN_ICONS = ("format-align-left", "format-align-center", "format-align-right")

# A "length" is in dots and shown in the user's unit, as is "paper", a side of the label. "eighths" of a second are
# shown as seconds. "icons" are choices side by side, and "ticks" a list of some of the choices. A "button" has no
# value; a "remark" is only read.
RowKind = Literal[
    "length", "paper", "dots", "integer", "points", "eighths", "choice", "icons", "ticks", "font", "switch", "line",
    "text", "runs", "condition", "button", "remark",
]  # fmt: skip
Choices = Sequence[tuple[Any, str]]
Write = Callable[[Document, Any], Document]


class Surroundings(NamedTuple):
    """What a row needs in order to open a dialog."""

    parent: QWidget
    workspace: Workspace
    editor: Editor
    # Stores data on the chosen printer under a name, and calls back if that worked.
    upload: Callable[[str, bytes, Callable[[], object]], object]


class FormRow(NamedTuple):
    """One property. The type of its value goes with its kind."""

    name: str
    # Translated already, as are the choices, the tip and the section.
    label: str
    kind: RowKind
    read: Callable[[], Any]
    write: Write
    choices: Choices = ()
    low: int | None = None
    high: int | None = None
    # How many columns it takes at least. It takes more where its words need them.
    span: int = 1
    tip: str = ""
    enabled: bool = True
    # It stays on one line with the next row; it comes first on a line; it keeps to its span whatever its choices.
    pairs: bool = False
    starts_line: bool = False
    narrow: bool = False
    # The heading that it is folded away under, and the value that is not worth unfolding that for.
    section: str = ""
    usual: Any = None
    icons: Sequence[str] = ()
    # What a number shows in place of 0, where that means "off" or "automatic".
    zero: str = ""
    # Whether a number takes effect at each keystroke, or only once it is entered.
    live: bool = True
    # For a value that takes more than an edit: deals with it and answers True, or leaves it to `write`.
    instead: Callable[[Surroundings, Any], bool] | None = None
    # In place of `choices`, where they take a while to find and the row is mostly folded away.
    find_choices: Callable[[], Choices] | None = None

    def unfolded(self) -> "FormRow":
        return self._replace(choices=self.find_choices()) if self.find_choices else self

    @property
    def is_typed(self) -> bool:
        return self.kind in ("text", "line", "length", "paper", "dots", "integer", "points", "eighths")

    @property
    def shape(self) -> object:
        """Rows of the same shape can use the same widget."""
        return self.name, self.label, self.kind, self.choices, self.enabled, self.live, self.span, self.section


class Form(NamedTuple):
    """All that the panel shows for one selection."""

    title: str = ""
    rows: Sequence[FormRow] = ()
    # Beside the title: how exact the preview is, and the command.
    aside: str = ""


def common(values: Sequence[Any]) -> Any:
    return values[0] if values and all(value == values[0] for value in values) else MIXED


def remark(name: str, read: Callable[[], str]) -> FormRow:
    """A sentence among the rows. It takes no room while it is empty."""
    return FormRow(name, "", "remark", read, lambda document, _: document, span=COLUMNS)


def button(name: str, label: str, edit: Callable[[Document], Document], tip: str = "") -> FormRow:
    return FormRow(name, label, "button", lambda: None, lambda document, _: edit(document), tip=tip)


def folded(section: str, row: FormRow, usual: object) -> FormRow:
    return row._replace(section=section, usual=usual)


def shared_rows(alternatives: Sequence[Sequence[FormRow]]) -> list[FormRow]:
    """The rows of the first list that all the others have too."""
    first, *others = alternatives
    offered = [{(row.name, row.label, row.kind) for row in rows} for rows in others]
    return [row for row in first if all((row.name, row.label, row.kind) in names for names in offered)]


def joined_rows(first: Sequence[FormRow], second: Sequence[FormRow]) -> list[FormRow]:
    """The rows that two parts of a selection share, each of which reads and changes both."""
    others = {row.name: row for row in second}

    def joined(one: FormRow, other: FormRow) -> FormRow:
        return one._replace(
            read=lambda: common([one.read(), other.read()]),
            write=lambda document, value: other.write(one.write(document, value), value),
        )

    return [joined(row, others[row.name]) for row in shared_rows([first, second])]
