"""The table: rules, and a text box in each cell."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from operator import itemgetter
from types import MappingProxyType
from typing import Any, ClassVar, NamedTuple, Self

from designer.base import limits
from designer.base.messages import DesignerError, msg, phrase
from designer.cpcl.computed.values import Values
from designer.cpcl.groups import keys
from designer.cpcl.groups.grid import Cell, Grid, Rule, Span
from designer.cpcl.groups.ink import MOST_DOTS
from designer.cpcl.groups.placement import Placement, outline, solid
from designer.cpcl.groups.recipe import Drawing, grown, turned_frame
from designer.cpcl.groups.text.filling import may_hold_marks
from designer.cpcl.groups.text.style import STYLE_CHECKS, WORDING_CHECKS, Styled, text_spans
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.printers.profiles import Profile

MOST_LINES = 500
MOST_CELLS = 2500
# In all the cells, before and after variables are filled.
MOST_CHARACTERS = 50_000
_MOST_MEMBERS = 4 * MOST_CELLS

__all__ = ["MOST_CELLS", "MOST_CHARACTERS", "Cell", "Rule", "Span", "TableRecipe", "too_large"]

_Keys = tuple[tuple[str, object], ...]


class CellStyle(NamedTuple):
    """The keys in which one cell differs from its table."""

    row: int
    column: int
    changes: Mapping[str, object]

    def __hash__(self) -> int:
        return hash((self.row, self.column))


class _CellValues(NamedTuple):
    """What one printed cell is filled from."""

    state: State
    values: Mapping[str, str] | None


_CELL_CHECKS: keys.Checks = {**STYLE_CHECKS, **WORDING_CHECKS, "spans": text_spans}
_index = keys.whole(0, MOST_LINES)


def _span(value: object) -> Span:
    return Span(*keys.several(_index, 4, 4)(value))


def _cell_style(value: object) -> CellStyle:
    if not isinstance(value, list | tuple) or len(value) != 3 or not isinstance(value[2], Mapping):
        raise keys.Unusable
    return CellStyle(_index(value[0]), _index(value[1]), MappingProxyType(keys.checked(_CELL_CHECKS, value[2])))


def _cell_text(value: object) -> str:
    """A script may give a number, or nothing, for a cell."""
    is_number = isinstance(value, float) or (type(value) is int and abs(value) < 10**18)
    return "" if value is None else keys.text(str(value) if is_number else value)


def too_large() -> DesignerError:
    reason = msg(
        "The table is past the limit of {cells} cells, {characters} characters or {length} dots.",
        cells=MOST_CELLS,
        characters=MOST_CHARACTERS,
        length=limits.LABEL_HEIGHT,
    )
    return DesignerError(reason, "too-large")


@dataclass(frozen=True, kw_only=True)
class TableRecipe(Styled):
    """`columns` and `rows` are upright sizes, rules included. Its style is that of every cell without its own."""

    kind = "table"
    title = phrase("Table")
    checks: ClassVar[keys.Checks] = {
        **Styled.checks,
        "columns": keys.several(keys.extent, 1, MOST_LINES),
        "rows": keys.several(keys.extent, 1, MOST_LINES),
        "cells": keys.several(keys.several(_cell_text, 0, MOST_LINES), 0, MOST_LINES),
        "thickness": keys.thickness,
        "border": keys.optional(keys.thickness),
        "rules": keys.one_of("all", "rows", "columns"),
        "merges": keys.several(_span, 0, MOST_CELLS),
        "styles": keys.several(_cell_style, 0, MOST_CELLS),
        "repeat": keys.optional(_index),
    }

    columns: tuple[int, ...]
    rows: tuple[int, ...]
    # Row by row. Those left out are empty; those beyond the grid, or under a merged cell, are kept but not printed.
    cells: tuple[tuple[str, ...], ...] = ()
    # Of the inner rules, and of the outer one unless `border` says otherwise.
    thickness: int = 1
    border: int | None = None
    rules: str = "all"
    merges: tuple[Span, ...] = ()
    styles: tuple[CellStyle, ...] = ()
    # The row that is printed once for each line of the label.
    repeat: int | None = None
    valign: str = "middle"
    padding: int = 2

    def __post_init__(self) -> None:
        cells = max(len(self.rows) * len(self.columns), sum(map(len, self.cells)))
        characters = sum(len(text) for row in self.cells for text in row)
        if cells > MOST_CELLS or characters > MOST_CHARACTERS or max(self.bounds[2:]) > limits.LABEL_HEIGHT:
            raise too_large()
        if self.repeat is not None and self.repeat >= len(self.rows):
            raise keys.unusable("repeat", self.repeat)
        # Finding a cell checks the merges.
        self.span_of(0, 0)

    @classmethod
    def blank(cls, frame: Bounds, rows: int, columns: int) -> Self:
        heights, widths = _shared([1] * rows, frame.height), _shared([1] * columns, frame.width)
        return cls.from_values({"x": frame.x, "y": frame.y, "rows": heights, "columns": widths})

    @cached_property
    def _own_styles(self) -> dict[Cell, Mapping[str, object]]:
        return {(row, column): changes for row, column, changes in self.styles}

    @cached_property
    def _style(self) -> _Keys:
        return tuple((name, self[name]) for name in (*STYLE_CHECKS, *WORDING_CHECKS, "angle"))

    @cached_property
    def bounds(self) -> Bounds:
        width, height = sum(self.columns), sum(self.rows)
        return Bounds(self.x, self.y, height, width) if self.angle % 180 else Bounds(self.x, self.y, width, height)

    @property
    def placement(self) -> Placement:
        return Placement(self.bounds, self.angle)

    @cached_property
    def grid(self) -> Grid:
        border = self.thickness if self.border is None else self.border
        return _grid(self.placement, self.columns, self.rows, self.merges, self.thickness, border, self.rules)

    @property
    def spans(self) -> list[Span]:
        """Every cell in reading order, a merged one once."""
        return list(self.grid.frames)

    def span_of(self, row: int, column: int) -> Span:
        return self.grid.span_of(row, column)

    def cell_at(self, x: float, y: float) -> Cell | None:
        return self.grid.cell_at(x, y)

    def rule_at(self, x: float, y: float, reach: float) -> Rule | None:
        return self.grid.rule_at(x, y, reach)

    @property
    def texts(self) -> tuple[str, ...]:
        return tuple(self.text_of(span.row, span.column) for span in self.spans)

    def text_of(self, row: int, column: int) -> str:
        return self.cells[row][column] if row < len(self.cells) and column < len(self.cells[row]) else ""

    def style_of(self, row: int, column: int) -> Mapping[str, object]:
        """The keys in which a cell differs from the table."""
        return self._own_styles.get((row, column), {})

    def cell_box(self, row: int, column: int) -> TextBox:
        """The text box of a cell: all the room between its rules."""
        span = self.span_of(row, column)
        own = tuple(self.style_of(span.row, span.column).items())
        return _cell_box(self._style, own, self.grid.frames[span], self.text_of(span.row, span.column))

    @property
    def adapts(self) -> bool:
        cells = (self._styled(own) for own in ({}, *self._own_styles.values()))
        return self.grow or self.repeat is not None or any(cell.adapts for cell in cells)

    def _repeated(self, count: int) -> Self:
        """With the row that repeats there so many times. A cell that is merged across that row stretches."""
        if (at := self.repeat) is None or count == 1:
            return self
        if len(self.rows) + count - 1 > MOST_LINES:
            reason = msg("The table would have more than the limit of {limit} rows.", limit=MOST_LINES)
            raise DesignerError(reason, "too-large")

        def places(row: int) -> range:
            return range(at, at + count) if row == at else range(start := row + (count - 1) * (row > at), start + 1)

        merges = []
        for span in self.merges:
            first, last = places(span.row), places(span.row + span.rows - 1)
            stretched = span._replace(row=first[0], rows=last[-1] - first[0] + 1)
            merges += [span._replace(row=row) for row in first] if span.rows == 1 else [stretched]
        return replace(
            self,
            rows=tuple(height for row, height in enumerate(self.rows) for _ in places(row)),
            cells=tuple(texts for row, texts in enumerate(self.cells) for _ in places(row)),
            merges=tuple(merges),
            styles=tuple(style._replace(row=row) for style in self.styles for row in places(style.row)),
        )

    def _printed(self, state: State, values: Mapping[str, str] | None) -> tuple[Self, dict[Cell, _CellValues]]:
        """The table with its rows repeated and grown, and what fills each cell that prints something."""
        lines = [values] if self.repeat is None else _line_values(values)
        table, at, contents = self._repeated(len(lines)), self.repeat or 0, {}
        for row, column, rows, _ in self.grid.frames:
            text = self.text_of(row, column)
            if text or self.style_of(row, column) or self.reverse:
                is_repeated = row == self.repeat and rows == 1
                for place, own in enumerate(lines if is_repeated else [values], row + (len(lines) - 1) * (row > at)):
                    contents[place, column] = _CellValues(state, own)
                    if is_repeated and isinstance(own, Values):
                        own.require(each.name for each in placeholders.find(text, state.setup.plain))
            if placeholders.FORMAT_FIELD in text:
                state = state.having(next_field=state.next_field + text.count(placeholders.FORMAT_FIELD))
        if self.grow:
            table = table._grown(contents)
        if table is not self:
            frame = self.placement.with_height(sum(table.rows))
            table = replace(table, x=frame.x, y=frame.y)
        return table, contents

    def _grown(self, contents: Mapping[Cell, _CellValues]) -> Self:
        """With each row as high as its texts need, and never lower than it was drawn."""
        rows, characters = list(self.rows), 0
        # A merged cell only adds what its rows have not gained already.
        for span in sorted((self.span_of(*cell) for cell in contents), key=lambda span: span.rows):
            box, filling = self.cell_box(span.row, span.column), contents[span.row, span.column]
            layout, last = replace(box, shrink=False).layout(*filling), span.row + span.rows
            if (characters := characters + len(layout.pen.wording.text)) > MOST_CHARACTERS:
                raise too_large()
            if not layout.fits and (needed := box.content_height(*filling)):
                gained = sum(rows[span.row : last]) - sum(self.rows[span.row : last])
                rows[last - 1] += max(0, needed - box.placement.upright.height - gained)
        return replace(self, rows=tuple(rows))

    def frame_for(self, state: State, values: Mapping[str, str] | None = None) -> Bounds:
        # `draw` reports what can't be laid out.
        with suppress(DesignerError):
            if self.grow:
                return self._printed(state, values)[0].bounds
        return self.bounds

    def _draw_cells(self, contents: Mapping[Cell, _CellValues]) -> Iterator[Drawing]:
        members = characters = dots = 0
        for (row, column), (state, values) in sorted(contents.items(), key=itemgetter(0)):
            text, own = self.text_of(row, column), self.style_of(row, column)
            cell = (self._style, tuple(own.items()), self.grid.frames[self.span_of(row, column)], text)
            # A font file can change, so only what is in the printer's fonts is remembered.
            if own.get("typeface", self.typeface) or "spans" in own or (values is not None and may_hold_marks(text)):
                drawing, size = _measured(_cell_box(*cell).draw(state, values))
            else:
                drawing, size = _remembered(cell, state)
            members, characters, dots = members + len(drawing.members), characters + size[0], dots + size[1]
            if characters > MOST_CHARACTERS or members > _MOST_MEMBERS or dots > MOST_DOTS:
                raise too_large()
            yield drawing

    def draw(self, state: State, values: Mapping[str, str] | None = None) -> Drawing:
        try:
            table, contents = self._printed(state, values)
            cells = list(table._draw_cells(contents))
        except DesignerError as error:
            return Drawing.failed(error)
        # A line's values go no further than here, so their doubts are passed on.
        lines = {id(own): own for _, own in contents.values() if own is not values and isinstance(own, Values)}
        doubts = Drawing(problems=tuple(doubt for line in lines.values() for doubt in line.doubts()))
        return Drawing.joined([_rules(table.grid, state.profile), *cells, doubts])

    def having(self, **changes: object) -> Self:
        """A cell with a new text keeps the styles of the words that stay, unless `styles` comes with it."""
        table = super().having(**changes)
        return table.with_spans_of(self) if "cells" in changes and "styles" not in changes else table

    def with_spans_of(self, earlier: "TableRecipe") -> Self:
        """With each cell's spans carried over from the text that it had in an earlier table."""
        if not any("spans" in style.changes for style in self.styles):
            return self
        styles = []
        for row, column, own in self.styles:
            was = earlier._styled(own, earlier.text_of(row, column))
            spans = was.having(data=self.text_of(row, column)).spans
            styles.append((row, column, _only(own, own.keys() - {"spans"}) | ({"spans": spans} if spans else {})))
        return self.having(styles=[style for style in styles if style[2]])

    def changed(self, changes: Mapping[str, object]) -> Self:
        """`width` and `height` share a new size among the columns or rows. A style key is set for every cell."""
        size = keys.checked({"width": keys.extent, "height": keys.extent}, _only(changes, ("width", "height")))
        rest = {name: value for name, value in changes.items() if name not in size}
        if self.styles and "styles" not in rest:
            own = ((row, column, _only(style, style.keys() - rest)) for row, column, style in self.styles)
            rest["styles"] = [style for style in own if style[2]]
        table = super().changed(rest)
        width, height = (
            keys.extent(size.get(name, was)) for name, was in zip(("width", "height"), table.bounds[2:], strict=True)
        )
        return table.resized(Bounds(table.x, table.y, width, height)) if size else table

    def resized(self, frame: Bounds) -> Self:
        width, height = Placement(frame, self.angle).upright[2:]
        return self.having(x=frame.x, y=frame.y, columns=_shared(self.columns, width), rows=_shared(self.rows, height))

    def turned(self, angle: int) -> Self:
        frame = turned_frame(self.bounds, angle)
        return self.having(x=frame.x, y=frame.y, angle=(self.angle + angle) % 360)

    def reworded(self, reword: Callable[[str, bool], str]) -> Self:
        styles = {(row, column): own for row, column, own in self.styles}
        boxes = [
            [self._styled(styles.get((row, column), {}), text) for column, text in enumerate(texts)]
            for row, texts in enumerate(self.cells)
        ]
        return self.having(cells=[[box.reworded(reword).data for box in row] for row in boxes])

    def in_typefaces(self, keys_for: Callable[[Styled], Mapping[str, object]]) -> Self:
        styles = []
        for row, column, own in self.styles:
            box = self._styled(own)
            spans = {"spans": box.in_typefaces(keys_for).spans} if box.spans else {}
            styles.append((row, column, {**own, **({} if box.typeface else keys_for(box)), **spans}))
        return super().in_typefaces(keys_for).having(styles=styles)

    def _styled(self, own: Mapping[str, object], text: str = "") -> TextBox:
        """A box in the style of a cell, with no size."""
        return _cell_box(self._style, tuple(own.items()), Bounds(0, 0, 1, 1), text)

    def scaled(self, frame: Bounds, profile: Profile, target: Profile | None = None) -> Self:
        factor, target = self.growth(frame), target or profile
        style = self.scaled_style(factor, profile, target)
        styles = []
        for row, column, own in self.styles:
            scaled = {**own, **self._styled(own).scaled_style(factor, profile, target)}
            usual = dict(self._style) | style
            styles.append((row, column, {name: value for name, value in scaled.items() if value != usual.get(name)}))
        border = self.border and grown(self.border, factor)
        return self.resized(frame).having(
            **style, styles=styles, thickness=grown(self.thickness, factor), border=border
        )


def _line_values(values: Mapping[str, str] | None) -> Sequence[Mapping[str, str] | None]:
    """The values of each of the label's lines. A label whose rows are not grouped is its own one line."""
    if isinstance(values, Values) and values.position.lines:
        return [values.having(line) for line in values.position.lines[: MOST_LINES + 1]]
    return [values]


_grid = lru_cache(maxsize=64)(Grid)


@lru_cache(maxsize=64)
def _rules(grid: Grid, profile: Profile) -> Drawing:
    border = [outline(grid.placement.frame, grid.border, profile)] if grid.border else []
    return Drawing((*border, *(solid(box, profile) for box in grid.inner_rules)))


def _cell_box(style: _Keys, own: _Keys, frame: Bounds, text: str) -> TextBox:
    values: dict[str, Any] = dict(style + own) | frame._asdict()
    return TextBox(**values, data=text)


def _measured(drawing: Drawing) -> tuple[Drawing, tuple[int, int]]:
    """A cell's drawing, with how many characters and dots it has."""
    if any(problem.code == "too-large" for problem in drawing.problems):
        raise too_large()
    data = [member.values.get("data") for member in drawing.members]
    characters = sum(len(each) for each in data if isinstance(each, str))
    return drawing, (characters, 8 * sum(len(each) for each in data if isinstance(each, bytes)))


@lru_cache(maxsize=1024)
def _remembered(cell: tuple[_Keys, _Keys, Bounds, str], state: State) -> tuple[Drawing, tuple[int, int]]:
    return _measured(_cell_box(*cell).draw(state))


def _only(values: Mapping[str, object], names: Collection[str]) -> dict[str, object]:
    return {name: value for name, value in values.items() if name in names}


def _shared(sizes: Sequence[int], total: int) -> list[int]:
    """Sizes in the same proportions that add up to `total`, as far as each can have a dot."""
    whole = sum(sizes)
    edges = [0, *(round(edge * total / whole) for edge in accumulate(sizes))]
    return [max(1, end - start) for start, end in pairwise(edges)]
