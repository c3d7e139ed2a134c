"""Text boxes and table cells with variables: all that the runtime needs to lay them out as `groups/text` does."""

from collections.abc import Iterable, Iterator

from designer.base.messages import Message, msg
from designer.cpcl.edits.modal import restated
from designer.cpcl.groups.placement import Placement, solid
from designer.cpcl.groups.recipe import Drawing, Member
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.groups.text.filling import Wording
from designer.cpcl.groups.text.layout import Alignment, TextLine
from designer.cpcl.groups.text.printer_pen import PrinterPen
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.members import filled_statement
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.state import State
from designer.cpcl.syntax.placeholders import FORMAT_FIELD
from designer.cpcl.types.lettering import STAMP
from designer.jobs.export import characters, rules
from designer.jobs.export.fields import with_variables
from designer.jobs.export.program import AppConstant, Array, Call, New, Unexportable, adding
from designer.jobs.wire import transcode

# How many halves of the spare room go before the text.
_HALVES = {"left": 0, "top": 0, "center": 1, "middle": 1, "right": 2, "bottom": 2}


def _commands(members: Iterable[Member], state: State, line: int) -> Call:
    """They leave the state as they find it."""
    commands = restated((filled_statement(member, state) for member in members), state, state)
    return adding(b"".join([transcode(each, each.raw, needed, line) for each, needed in commands]))


def _fixed(drawing: Drawing, state: State, line: int) -> Call:
    for problem in drawing.problems:
        if problem.severity == "error":
            raise Unexportable(problem.reason)
    return _commands(drawing.members, state, line)


def _refuse_unfit(box: TextBox, parts: list[str]) -> None:
    if box.spans or box.emphasize or box.strike:
        raise Unexportable(
            msg("An export can't mix styles, emphasize or strike out words. Give each style a text box of its own.")
        )
    if any(map(STAMP.search, parts[::2])):
        raise Unexportable(msg("It has both a variable and the printer's clock. Give the clock a text of its own."))
    # Last, since `fixes` can put this right and the others need the user.
    if box.typeface:
        raise Unexportable(msg("A variable in a typeface is drawn as a picture. Choose one of the printer's fonts."))


def _pen(pen: PrinterPen, angle: int, state: State) -> AppConstant:
    choice = pen.choice
    # Only a text beyond ASCII shows whether signs take a wide cell.
    font = state.having(magnify=choice.magnify).font(choice.font or state.profile.default_font, choice.size, "é")
    if font.file:
        raise Unexportable(msg("Its font is measured from a font file. Choose one of the printer's own fonts."))
    # One letter at the origin shows how this pen's lines are written.
    origin = Bounds(0, 0, 0, 0)
    (member,) = pen.draw([TextLine((0, 1), origin)], Alignment(origin, "left", "top", 0), Placement(origin, angle))[0]
    statement, needed = filled_statement(member, state.having(unit="dots"))
    commands = [each for each, _ in restated([(statement, needed)], state, state)]
    at = commands.index(statement)
    before, after = (b"".join([each.raw for each in part]) for part in (commands[:at], commands[at + 1 :]))
    head = transcode(statement, statement.raw[: statement.spans["x"][0]], needed, 0)
    tall = max(font.height, font.wide if font.wide_signs else 0) * font.down
    measured = "" if font.width or font.guessed else "".join(sorted(letter for letter, _ in font.measured))
    sizes = (font.wide, font.wide_signs, font.across, needed.spacing, font.line_height, tall)
    is_estimated = font.guessed or not font.width
    widths = characters.width_table(font, state)
    return AppConstant("FONT", New("Font", (before, head, after, widths, *sizes, is_estimated, measured)))


def _frame(box: TextBox, state: State) -> New:
    room, placement = box.alignment.room, box.placement
    end = placement.frame.x + room.right
    is_obeyed = box.align != "left" and not box.angle and "text" in state.profile.justified_kinds and end > 0
    justify = f"{box.align.upper()} {end}\r\n" if is_obeyed else ""
    place = (*placement.point(room.x, room.y), room.width, room.height, box.angle)
    return New("Frame", (*place, _HALVES[box.align], _HALVES[box.valign], box.line_spacing, box.collapse, justify))


def box_calls(box: TextBox, state: State, line: int) -> Iterator[Call]:
    parts = with_variables(box.data.replace("\t", " "), state)
    if len(parts) == 1:
        yield _fixed(box.draw(state), state, line)
        return
    _refuse_unfit(box, parts)
    pens = [_pen(pen, box.angle, state) for pen in box.pens(Wording("x"), state) if isinstance(pen, PrinterPen)]
    refusals = rules.constant([rules.IN_TEXT_BOX, *rules.national_letters(state)])
    tables = (characters.letter_table(state), characters.text_encoding(state), refusals)
    inverse = _commands([solid(box.bounds, state.profile, "INVERSE-LINE")], state, line)
    yield from [inverse] if box.white and not box.reverse else []
    yield Call("textBox", (_frame(box, state), AppConstant("FONTS", Array("Font", tuple(pens))), *tables, *parts))
    yield from [inverse] if box.white or box.reverse else []


def rules_call(table: TableRecipe, state: State, line: int) -> Call:
    """A table without its cells."""
    if table.repeat is not None:
        raise Unexportable(
            msg("An export can't repeat a row. Set “Row that repeats” to None, and give each line a row.")
        )
    return _fixed(table.having(cells=(), styles=(), reverse=False, grow=False).draw(state), state, line)


def cell_name(cell: tuple[int, int]) -> Message:
    return msg("Table, row {row}, column {column}", row=cell[0] + 1, column=cell[1] + 1)


def cells(table: TableRecipe, state: State) -> Iterator[tuple[tuple[int, int], TextBox, State]]:
    """Those that print something, in print order, each with the state that numbers its format fields."""
    for row, column, _, _ in sorted(table.spans):
        text = table.text_of(row, column)
        if text or table.style_of(row, column) or table.reverse:
            yield (row, column), table.cell_box(row, column), state
        state = state.having(next_field=state.next_field + text.count(FORMAT_FIELD))
