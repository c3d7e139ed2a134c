"""What a user does to a table. Each function returns a new table, whose upright top left corner has not moved."""

import csv
import io
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import pairwise

from designer.base.messages import DesignerError, msg
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.table import MOST_CELLS, MOST_CHARACTERS, Cell, Rule, Span, TableRecipe, too_large
from designer.cpcl.model.figures import Bounds

# A row or column can't be dragged smaller than this, in dots, so that its rules can still be told apart.
_SMALLEST = 4


def _grid(table: TableRecipe) -> list[list[str]]:
    return [[table.text_of(row, column) for column in range(len(table.columns))] for row in range(len(table.rows))]


def _check(table: TableRecipe, span: Span) -> None:
    fits = 0 <= span.row <= len(table.rows) - span.rows and 0 <= span.column <= len(table.columns) - span.columns
    if not fits or min(span.rows, span.columns) < 1:
        raise DesignerError(msg("The table has no such cell."), "bad-parameter")


def _anchored(old: TableRecipe, new: TableRecipe, across: int = 0, down: int = 0) -> TableRecipe:
    """The new table with its upright corner on a point of the old one, whatever their angle."""
    frame = old.placement.box(Bounds(across, down, *Placement(new.bounds, new.angle).upright[2:]))
    return new.having(x=frame.x, y=frame.y)


def set_text(table: TableRecipe, row: int, column: int, text: str) -> TableRecipe:
    _check(table, Span(row, column))
    grid, span = _grid(table), table.span_of(row, column)
    # Only the new text needs checking, which keeps typing quick.
    (grid[span.row][span.column],) = table.having(cells=[[text]], styles=()).cells[0]
    return replace(table, cells=tuple(map(tuple, grid))).with_spans_of(table)


def set_style(table: TableRecipe, span: Span, changes: Mapping[str, object]) -> TableRecipe:
    """Give some cells style keys of their own."""
    _check(table, span)
    styles = {(row, column): own for row, column, own in table.styles}
    for cell in span.cells:
        wanted = {**styles.get(cell, {}), **changes}
        styles[cell] = {name: value for name, value in wanted.items() if value != table.get(name, ())}
    return table.having(styles=[(*cell, own) for cell, own in sorted(styles.items()) if own])


def _transposed(table: TableRecipe) -> TableRecipe:
    """Rows for columns, so that each edit is written once."""
    return table.having(
        repeat=None,
        rows=table.columns,
        columns=table.rows,
        cells=list(zip(*_grid(table), strict=True)),
        merges=[(column, row, columns, rows) for row, column, rows, columns in table.merges],
        styles=[(column, row, own) for row, column, own in table.styles],
    )


def _by_columns(table: TableRecipe, edit: Callable[[TableRecipe], TableRecipe]) -> TableRecipe:
    return _anchored(table, _transposed(edit(_transposed(table))).having(repeat=table.repeat))


def insert_row(table: TableRecipe, at: int) -> TableRecipe:
    """An empty row before row `at`, or last, as high as the one above it and styled like it."""
    like = max(0, at - 1)
    _check(table, Span(like if at >= 0 else at, 0))
    grid, heights = _grid(table), list(table.rows)
    grid.insert(at, [""] * len(table.columns))
    heights.insert(at, table.rows[like])
    merges = [
        span._replace(row=span.row + (span.row >= at), rows=span.rows + (span.row < at < span.row + span.rows))
        for span in table.merges
    ]
    styles = [(row + (row >= at), column, own) for row, column, own in table.styles]
    # Spans belong to a text, which the new cells lack.
    alike = (
        (column, {name: own[name] for name in own if name != "spans"})
        for row, column, own in table.styles
        if row == like
    )
    styles += [(at, column, own) for column, own in alike if own]
    repeat = None if table.repeat is None else table.repeat + (table.repeat >= at)
    return _anchored(table, table.having(rows=heights, cells=grid, merges=merges, styles=styles, repeat=repeat))


def insert_column(table: TableRecipe, at: int) -> TableRecipe:
    return _by_columns(table, lambda turned: insert_row(turned, at))


def delete_rows(table: TableRecipe, at: int, count: int = 1) -> TableRecipe:
    """A merged cell that loses some of its rows keeps its text and style."""
    _check(table, Span(at, 0, count))
    if count == len(table.rows):
        raise DesignerError(msg("A table needs at least one row and one column."), "bad-parameter")
    grid, stop = _grid(table), at + count
    styles = {(row, column): own for row, column, own in table.styles}

    def renumbered(row: int) -> int:
        return row if row < at else max(at, row - count)

    merges = []
    for row, column, rows, columns in table.merges:
        left = renumbered(row + rows) - renumbered(row)
        if left and at <= row < stop:
            grid[stop][column], styles[stop, column] = grid[row][column], table.style_of(row, column)
        if left * columns > 1:
            merges.append((renumbered(row), column, left, columns))
    kept = [(renumbered(row), column, own) for (row, column), own in styles.items() if own and not at <= row < stop]
    heights = table.rows[:at] + table.rows[stop:]
    repeat = None if table.repeat is None or at <= table.repeat < stop else renumbered(table.repeat)
    cells = grid[:at] + grid[stop:]
    return _anchored(table, table.having(rows=heights, cells=cells, merges=merges, styles=kept, repeat=repeat))


def delete_columns(table: TableRecipe, at: int, count: int = 1) -> TableRecipe:
    return _by_columns(table, lambda turned: delete_rows(turned, at, count))


def move_rule(table: TableRecipe, rule: Rule, x: float, y: float) -> TableRecipe:
    """Drag a rule to a point of the label. Only the rows or columns on either side of it change."""
    across, down = table.placement.upright_point(x, y)
    is_row, number = rule.axis == "row", rule.number
    edges = list(table.grid.tops if is_row else table.grid.lefts)
    wanted = round(down if is_row else across)
    if number > 0:
        wanted = max(wanted, min(edges[number], edges[number - 1] + _SMALLEST))
    if number < len(edges) - 1:
        wanted = min(wanted, max(edges[number], edges[number + 1] - _SMALLEST))
    edges[number] = wanted
    sizes = [end - start for start, end in pairwise(edges)]
    if is_row:
        return _anchored(table, table.having(rows=sizes), down=edges[0])
    return _anchored(table, table.having(columns=sizes), across=edges[0])


def covering(table: TableRecipe, first: Cell, last: Cell) -> Span:
    """The smallest block that holds both cells, and cuts no merged cell."""
    block, cells = None, [first, last]
    while True:
        rows, columns = zip(
            *(cell for span in {table.span_of(*each) for each in cells} for cell in span.cells), strict=True
        )
        wider = Span(min(rows), min(columns), max(rows) - min(rows) + 1, max(columns) - min(columns) + 1)
        if wider == block:
            return wider
        block, cells = wider, wider.cells


def merge(table: TableRecipe, span: Span) -> TableRecipe:
    """One cell for a block of them. It takes all their texts, so that none is lost."""
    _check(table, span)
    block, grid = covering(table, span.cells[0], span.cells[-1]), _grid(table)
    cells = block.cells
    joined = " ".join(grid[row][column] for row, column in cells if grid[row][column])
    for row, column in cells:
        grid[row][column] = ""
    grid[block.row][block.column] = joined
    others = [each for each in table.merges if (each.row, each.column) not in cells]
    return table.having(cells=grid, merges=sorted([*others, block]) if len(cells) > 1 else others)


def split(table: TableRecipe, row: int, column: int) -> TableRecipe:
    return table.having(merges=[span for span in table.merges if span != table.span_of(row, column)])


def read_range(text: str) -> list[list[str]]:
    """Cells as a spreadsheet copies them: tabs between, and quotes round one that holds a line break."""
    if len(text) > 2 * MOST_CHARACTERS:
        raise too_large()
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:
        rows = []
    # Quotes that protect nothing are the cell's own, as in 12" pipe.
    if not any(mark in cell for row in rows for cell in row for mark in "\r\n\t"):
        rows = [line.split("\t") for line in text.splitlines()]
    return rows


def paste(table: TableRecipe, row: int, column: int, text: str) -> TableRecipe:
    """Put a range from a spreadsheet in, from this cell on. The table grows to hold it."""
    _check(table, Span(row, column))
    pasted = read_range(text) or [[""]]
    rows, columns = row + len(pasted), column + max(map(len, pasted))
    if rows * columns > MOST_CELLS:
        raise too_large()
    heights = table.rows + table.rows[-1:] * (rows - len(table.rows))
    widths = table.columns + table.columns[-1:] * (columns - len(table.columns))
    larger = _anchored(table, table.having(rows=heights, columns=widths))
    grid, merges = _grid(larger), set(larger.merges)
    for down, line in enumerate(pasted, row):
        for across, value in enumerate(line, column):
            grid[down][across] = value
            # A merged cell would hide the value.
            if value and (span := larger.span_of(down, across))[:2] != (down, across):
                merges.discard(span)
    return larger.having(cells=grid, merges=sorted(merges))


def copy(table: TableRecipe, span: Span) -> str:
    """A block of cells as a spreadsheet reads them."""
    _check(table, span)
    rows = [line[span.column : span.column + span.columns] for line in _grid(table)[span.row : span.row + span.rows]]
    return "\n".join("\t".join(map(_quoted, row)) for row in rows)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if "\n" in text or "\t" in text else text
