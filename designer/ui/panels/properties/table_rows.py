"""A table's grid and rules, and the rows of its chosen cells."""

from collections.abc import Callable, Iterator

from designer.cpcl.document import Document
from designer.cpcl.groups import table_edits
from designer.cpcl.groups.table import MOST_LINES, Span, TableRecipe
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import set_placed_recipe
from designer.ui.panels.properties.adapting_rows import adapting_rows
from designer.ui.panels.properties.rows import COLUMNS, FormRow, common
from designer.ui.panels.properties.style_rows import Keys, Subject, style_rows


def _with_rows(table: TableRecipe, count: int) -> TableRecipe:
    while len(table.rows) < count:
        table = table_edits.insert_row(table, len(table.rows))
    return table_edits.delete_rows(table, count, len(table.rows) - count) if len(table.rows) > count else table


def _with_columns(table: TableRecipe, count: int) -> TableRecipe:
    """The table stays as wide as it is, since a label has no room to spare at the side."""
    frame = table.bounds
    while len(table.columns) < count:
        table = table_edits.insert_column(table, len(table.columns))
    if len(table.columns) > count:
        table = table_edits.delete_columns(table, count, len(table.columns) - count)
    return table.resized(frame)


def _count_row(subject: Subject, key: str, label: str, change: Callable[[TableRecipe, int], TableRecipe]) -> FormRow:
    def changes(keys: Keys, count: int) -> Keys:
        return dict(change(TableRecipe.from_values(keys), count))

    row = subject.derived(key, label, "integer", lambda keys: len(keys[key]), changes)
    # Not at each keystroke: the 1 of 12 would delete cells.
    return row._replace(low=1, high=MOST_LINES, live=False)


def grid_rows(subject: Subject) -> Iterator[FormRow]:
    def border(keys: Keys) -> object:
        return keys["thickness"] if keys["border"] is None else keys["border"]

    def ruled(keys: Keys, thickness: int) -> Keys:
        return {"thickness": thickness, "border": border(keys)}

    yield _count_row(subject, "rows", tr("Rows"), _with_rows)._replace(starts_line=True)
    yield _count_row(subject, "columns", tr("Columns"), _with_columns)
    outer = subject.derived("border", tr("Border"), "length", border, lambda _, dots: {"border": dots})
    yield outer._replace(low=0, starts_line=True)
    yield subject.derived("thickness", tr("Inner rules"), "length", lambda keys: keys["thickness"], ruled)._replace(
        low=0
    )
    choices = [("all", tr("Rows and columns")), ("rows", tr("Rows")), ("columns", tr("Columns"))]
    icons = ("border-inside", "border-horizontal", "border-vertical")
    yield subject.row("rules", tr("Rules between"), "icons")._replace(choices=choices, icons=icons)


class CellRows:
    """The text, style and size of the cells that are chosen in the selected table."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor

    def _now(self) -> tuple[TableRecipe, Span]:
        selected, cells = self._editor.table, self._editor.cells
        assert selected is not None and cells is not None
        return selected[1], cells

    def _write(self, document: Document, table: TableRecipe) -> Document:
        assert self._editor.table is not None
        return set_placed_recipe(document, self._editor.table[0], table)

    def _styles(self) -> list[Keys]:
        table, cells = self._now()
        own = {tuple(style.items()): style for style in (table.style_of(*cell) for cell in cells.cells)}
        return [{**table, **style} for style in own.values()]

    def _restyle(self, document: Document, changes_for: Callable[[Keys], Keys]) -> Document:
        return self._write(document, table_edits.set_style(*self._now(), changes_for(self._styles()[0])))

    def rows(self) -> Iterator[FormRow]:
        table, cells = self._now()
        if table.span_of(cells.row, cells.column) == cells:
            yield FormRow("data", tr("Text"), "text", self._text, self._set_text, span=COLUMNS)
        subject = Subject(self._styles, self._restyle)
        yield from style_rows(subject, self._editor.document.profile)
        yield from adapting_rows(subject, "cell")
        yield self._size_row("columns", "column_width", tr("Column width"))._replace(starts_line=True)
        yield self._size_row("rows", "row_height", tr("Row height"))

    def _text(self) -> str:
        table, cells = self._now()
        return table.text_of(cells.row, cells.column)

    def _set_text(self, document: Document, text: str) -> Document:
        table, cells = self._now()
        return self._write(document, table_edits.set_text(table, cells.row, cells.column, text))

    def _size_row(self, key: str, name: str, label: str) -> FormRow:
        def sizes() -> tuple[tuple[int, ...], range]:
            table, (row, column, rows, columns) = self._now()
            return (
                (table.rows, range(row, row + rows))
                if key == "rows"
                else (table.columns, range(column, column + columns))
            )

        def read() -> object:
            every, chosen = sizes()
            return common([every[place] for place in chosen])

        def write(document: Document, dots: int) -> Document:
            every, chosen = sizes()
            changed = [dots if place in chosen else size for place, size in enumerate(every)]
            return self._write(document, self._now()[0].having(**{key: changed}))

        return FormRow(name, label, "length", read, write, low=1)
