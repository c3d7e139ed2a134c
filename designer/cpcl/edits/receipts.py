"""Edit a line-print receipt: the text, style and place of its lines, and their order.

Each edit takes items of a receipt. The pieces of a text that wraps are one item here, since they share a uid.
An edit reads the receipt into a `ReceiptDraft` of pieces, each with the style that it must keep, and commits that.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any, Generic, NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl import values, writing
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.table import COMMANDS, SETLP_TRUETYPE
from designer.cpcl.edits import modal, properties
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.label_file import File, Items, LabelFile, listed
from designer.cpcl.interpret.members import plain_state
from designer.cpcl.interpret.receipts import LineFont, is_line_print, line_font, line_pitch
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Justify, State
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import IN_SESSION, Context, Kind, Statement, session_mark
from designer.printers import fonts

MOVES = ("X", "Y", "XY", "RX", "RY", "RXY")
_LINE_FIELDS = {"SETLP": "font", "LMARGIN": "margin"}
_FIELDS = (*(name for name in modal.FIELDS if name != "groups"), "font", "margin")
_FONT_KEYS = ("font", "size", "line_height")
_MOST_BLANK_LINES = 100
# A line whose last column stands off by three spaces or more.
_COLUMNS = re.compile(r"(?P<left>.{0,200}[^ \n])(?P<gap> {3,200})(?P<right>[^ \n].{0,200})")
_AMOUNT = re.compile(r"\d\D{0,4}$")
# Above and below a new barcode or rule, in millimetres.
_BREATHING_ROOM = 1


class Style(NamedTuple):
    """All that is modal on a receipt."""

    state: State
    font: LineFont
    # What SETLF has set, if it has.
    feed: int | None = None
    margin: int = 0

    @property
    def pitch(self) -> int:
        return line_pitch(self.font, self.feed, self.state)

    def with_pitch(self, pitch: int) -> "Style":
        feed = self.state.profile.line_feed if self.feed is None else self.feed
        return self._replace(font=self.font._replace(height=max(0, pitch - feed)))

    def value(self, name: str) -> object:
        if name == "font":
            return self.font._replace(height=self.pitch)
        return self.margin if name == "margin" else getattr(self.state, name)

    def after(self, statement: Statement) -> "Style":
        if statement.command is None:
            return self
        done = step(statement, self.state)
        match statement.name:
            case "SETLP":
                return self._replace(font=line_font(done.arguments))
            case "SETLF":
                return self._replace(feed=max(0, done.arguments.values["value"]))
            case "LMARGIN":
                return self._replace(margin=max(0, done.arguments.values["value"]))
        return self._replace(state=done.after.having(unit="dots") if statement.role is Role.END else done.after)


@dataclass(eq=False)
class ReceiptPiece:
    """A run of text, blank lines or a drawn command, with the commands that lead up to it."""

    lead: list[Statement]
    # None for the end of the receipt, where the style must be left as it was.
    statement: Statement | None
    style: Style
    # The style before `lead`, as it was before the edit.
    incoming: Style
    # The feed that takes the paper past a drawn command.
    trail: list[Statement] = field(default_factory=list)

    @property
    def is_drawn(self) -> bool:
        return self.statement is not None and self.statement.command is not None


def _field_of(statement: Statement) -> str | None:
    is_setter = statement.command is not None and statement.role is Role.STATE
    return statement.command.state[0] if statement.command and is_setter else _LINE_FIELDS.get(statement.name)


def _prints(statement: Statement) -> bool:
    is_text = statement.kind in (Kind.TEXT, Kind.BLANK) and not statement.before & IN_SESSION
    return is_text or statement.role is Role.FIELD


def _is_loose(statement: Statement) -> bool:
    """Whether it is outside every label, stored file and use of a format."""
    return not statement.after & IN_SESSION & ~Context.UTILITY and (
        not statement.before & IN_SESSION & ~Context.UTILITY or statement.starts_with_mark
    )


def _style_at(document: LabelFile, start: int) -> Style:
    state = document.reading.state_at(start)
    style = Style(state, LineFont(state.profile.default_font))
    for statement in document.statements[:start]:
        if statement.role is Role.LINE_PRINT and _is_loose(statement):
            style = style.after(statement)
    return style


class ReceiptDraft(Generic[File]):
    """The stretch of a file around one statement that holds no label. `commit` writes the commands for each style."""

    def __init__(self, document: File, index: int) -> None:
        self.document: File = document
        statements = document.statements
        self._start = self._stop = index
        while self._start and _is_loose(statements[self._start - 1]):
            self._start -= 1
        while self._stop < len(statements) and _is_loose(statements[self._stop]):
            self._stop += 1
        self._stop -= statements[self._stop - 1].kind is Kind.PADDING
        self._context = statements[index].before & ~IN_SESSION
        self._first_style = _style_at(document, self._start)
        self.pieces = list(self._read())

    def _read(self) -> Iterator[ReceiptPiece]:
        style = incoming = self._first_style
        lead: list[Statement] = []
        last: ReceiptPiece | None = None
        for statement in self.document.statements[self._start : self._stop]:
            if _prints(statement):
                yield (last := ReceiptPiece(lead, statement, style, incoming))
                lead, incoming = [], style
            elif statement.name == "RY" and last and last.is_drawn and not last.trail:
                last.trail.append(statement)
            else:
                lead.append(statement)
                style = style.after(statement)
        yield ReceiptPiece(lead, None, style, incoming)

    def command(self, line: bytes, like: Statement | None = None) -> Statement:
        """A command for the place where `like` stands. Outside a session, it needs ! U1 before it."""
        context = like.before if like else self._context
        prefix = b"" if context & IN_SESSION else session_mark(context) + b" U1 "
        return writing.read_back(prefix + line + self.document.line_end, context)

    def text(self, raw: bytes) -> Statement:
        statement = Parser(raw).read(0, self._context)
        if statement.raw != raw or statement.kind not in (Kind.TEXT, Kind.BLANK):
            raise DesignerError(msg("The printer would take a line of this data for a command."), "bad-parameter")
        return statement

    def commit(self) -> File:
        written, style = [], self._first_style
        for piece in self.pieces:
            lead = self._lead(piece, style)
            for statement in lead:
                style = style.after(statement)
            written += [*lead, *filter(None, [piece.statement]), *piece.trail]
        old = self.document.statements
        if [each.raw for each in written] == [each.raw for each in old[self._start : self._stop]]:
            return self.document
        if any(map(is_line_print, old)) and not any(map(is_line_print, chain(old[: self._start], written))):
            # Text with no command at all is not taken for a receipt.
            written.insert(0, self.command(b"LMARGIN 0"))
        return self.document.with_statements((*old[: self._start], *self._framed(written), *old[self._stop :]))

    def _lead(self, piece: ReceiptPiece, incoming: Style) -> list[Statement]:
        """The piece's leading commands, changed as little as gives it its style."""
        lead = list(piece.lead)
        if incoming == piece.incoming and _through(lead, incoming) == piece.style:
            return lead
        for name in _FIELDS:
            wanted, own = piece.style.value(name), [each for each in lead if _field_of(each) == name]
            without = [each for each in lead if each not in own]
            is_right = _through(lead, incoming).value(name) == wanted
            if _through(without, incoming).value(name) == wanted:
                # A command that did nothing before the edit is the file's own affair.
                is_idle = is_right and piece.incoming.value(name) == wanted
                lead = lead if is_idle or any(each.prefix == "U" for each in own) else without
            elif not is_right and own:
                at = lead.index(own[-1])
                line = _setting(name, piece.style, _through(lead[:at], incoming))
                lead[at] = _respelled(own[-1], line)
            elif not is_right:
                lead.append(self.command(_setting(name, piece.style, _through(lead, incoming)), piece.statement))
        return lead

    def _framed(self, written: list[Statement]) -> list[Statement]:
        """Commands may share a line with what follows. Where that would now read otherwise, they get their own."""
        for candidate in (written, [self._ended(each) if each.command else each for each in written]):
            data = b"".join(each.raw for each in candidate)
            again = Parser(data).statements(0, candidate[0].before if candidate else 0)
            if _outline(list(again)) == _outline(candidate):
                return candidate
        raise DesignerError(msg("This part of the receipt can only be changed in the code pane."))

    def _ended(self, statement: Statement) -> Statement:
        if statement.line_end:
            return statement
        return writing.read_back(statement.raw + self.document.line_end, statement.before, statement)

    def end_last_line(self) -> None:
        """Before something is put after it, give the receipt's last text the line end that Send would add."""
        for place, piece in reversed(list(enumerate(self.pieces))):
            if piece.statement:
                ended = piece.statement if piece.is_drawn else self._ended(piece.statement)
                self.pieces[place] = replace(piece, statement=ended)
                return


def _outline(statements: list[Statement]) -> list[tuple[bytes, str]]:
    return [(each.raw, each.name) for each in statements if each.kind is not Kind.BLANK]


def _through(statements: list[Statement], style: Style) -> Style:
    for statement in statements:
        style = style.after(statement)
    return style


def _setting(name: str, wanted: Style, current: Style) -> bytes:
    state = current.state
    if name == "margin":
        return writing.compose(COMMANDS["LMARGIN"], {"value": wanted.margin}, state, b"")
    if name != "font":
        return modal.setting_lines(name, wanted.value(name), state)[0]
    font = current._replace(font=wanted.font).with_pitch(wanted.pitch).font
    values = {"font": font.name, "width": font.width, "size": font.size, "value": font.height}
    return writing.compose(SETLP_TRUETYPE if font.width else COMMANDS["SETLP"], values, state, b"")


def _respelled(setter: Statement, line: bytes) -> Statement:
    raw = setter.raw[: setter.word[0]] + line + (setter.line_end or setter.raw[setter.head_end :])
    return writing.read_back(raw, setter.before, setter)


class LineSettings(NamedTuple):
    """What `edit` takes for a line beside `data` and the state that the item has already: bold, spacing and so on."""

    font: str
    size: int
    # From this line's top to the next's.
    line_height: int
    margin: int
    # Where the text starts, from the margin. 0 leaves it where it falls.
    indent: int
    space_before: int
    blank_lines: int


def _draft_for(document: File, items: Items) -> tuple[ReceiptDraft[File], list[ReceiptPiece]]:
    document.require_readable()
    uids = {each.uid for each in listed(items)}
    index = next((index for index, each in enumerate(document.statements) if each.uid in uids), None)
    draft = None if index is None else ReceiptDraft(document, index)
    found = [piece for piece in draft.pieces if piece.statement and piece.statement.uid in uids] if draft else []
    if draft is None or len(found) < len(uids):
        raise DesignerError(msg("Choose some lines of one receipt."))
    return draft, found


def text_of(item: Item) -> str:
    """A line as it is written: whole where it wraps, and with its placeholders."""
    statement = item.statement
    return item.editable_data if statement.command else item.state.decode(statement.raw[: statement.end])


def keeping_column(item: Item, text: str) -> str:
    """A line's new text, in which a column that spaces hold in place stays there, unless those spaces were changed."""
    old, new = _COLUMNS.fullmatch(text_of(item)), _COLUMNS.fullmatch(text)
    run = item.figure.parts[0].shape if item.figure.parts else None
    if not (old and new and isinstance(run, Lettering)) or old["gap"] != new["gap"]:
        return text

    def width(letters: str) -> int:
        return fonts.text_width(run.font, letters, run.spacing) + run.spacing

    # Amounts line up at their ends, and words at their starts.
    parts = ("left", "right") if _AMOUNT.search(old["right"]) else ("left",)
    growth = sum(width(new[part]) - width(old[part]) for part in parts)
    return new["left"] + " " * max(1, len(old["gap"]) - round(growth / width(" "))) + new["right"]


def _distance(piece: ReceiptPiece, commands: Sequence[str], name: str) -> int:
    moves = [step(each, piece.style.state).arguments for each in piece.lead if each.name in commands]
    return int(sum(each.values[name] for each in moves))


def _blank_before(draft: ReceiptDraft[File], piece: ReceiptPiece) -> ReceiptPiece | None:
    place = draft.pieces.index(piece)
    before = draft.pieces[place - 1] if place else None
    return before if before and before.statement and before.statement.kind is Kind.BLANK else None


def settings_of(document: LabelFile, item: Item) -> LineSettings:
    draft, (piece,) = _draft_for(document, item)
    style, blank = piece.style, _blank_before(draft, piece)
    return LineSettings(
        style.font.name,
        style.font.size,
        style.pitch,
        style.margin,
        indent=_distance(piece, ("X", "XY", "RX", "RXY"), "x"),
        space_before=_distance(piece, ("RY", "RXY"), "y"),
        blank_lines=blank.statement.lines if blank and blank.statement else 0,
    )


def _set_distance(
    draft: ReceiptDraft[File], piece: ReceiptPiece, commands: Sequence[str], name: str, wanted: int
) -> None:
    """Change the last command that moves the piece on an axis, add one, or drop one that is left with no work."""
    state, own = piece.style.state, [each for each in piece.lead if each.name in commands]
    change = max(0, wanted) - _distance(piece, commands, name)
    if not own and change:
        piece.lead.append(draft.command(writing.compose(COMMANDS[commands[0]], {name: change}, state, b"")))
    elif change:
        last, at = step(own[-1], state).arguments, piece.lead.index(own[-1])
        parameter, value = last.command.parameter(name), last.values[name] + change
        assert parameter is not None
        token = writing.write_value(last.command, parameter, value, state)
        is_idle = not value and last.command.name == commands[0]
        piece.lead[at : at + 1] = [] if is_idle else [writing.rewrite(own[-1], {name: token}, b"")]


def _set_blank_lines(draft: ReceiptDraft[File], piece: ReceiptPiece, count: int) -> None:
    if not 0 <= count <= _MOST_BLANK_LINES:
        raise DesignerError(msg("It must be from {low} to {high}.", low=0, high=_MOST_BLANK_LINES), "bad-parameter")
    blank = _blank_before(draft, piece)
    if blank and not count:
        _take_out(draft, [blank])
    elif blank:
        blank.statement = draft.text(draft.document.line_end * count)
    elif count:
        lines = draft.text(draft.document.line_end * count)
        draft.pieces.insert(draft.pieces.index(piece), ReceiptPiece([], lines, piece.incoming, piece.incoming))


def _letter_height(style: Style) -> int:
    return style.font.resolve(style.state).line_height


def _restyled(style: Style, changes: Mapping[str, Any]) -> Style:
    state = style.state.having(**{name: value for name, value in changes.items() if name in modal.FIELDS})
    name = values.as_text("font", changes.get("font", style.font.name))
    size = values.as_number("size", changes.get("size", style.font.size if name == style.font.name else 0))
    font = style.font._replace(size=size) if name == style.font.name else LineFont(name, size)
    margin = max(0, values.as_number("margin", changes.get("margin", style.margin)))
    result = style._replace(state=state, font=font, margin=margin)
    if "line_height" in changes:
        return result.with_pitch(values.as_number("line_height", changes["line_height"]))
    # The space between lines stays as it was when the letters grow.
    pitch = style.pitch + _letter_height(result) - _letter_height(style)
    return result if result.pitch == pitch else result.with_pitch(pitch)


def _set_text(draft: ReceiptDraft[File], piece: ReceiptPiece, text: str) -> None:
    old, state = piece.statement, piece.style.state
    assert old is not None
    if any(letter < " " and letter not in "\t\r\n" and letter.encode() not in old.raw for letter in set(text)):
        raise DesignerError(msg("Text can't hold control characters."), "bad-parameter")
    raws = [writing.encode(line, state) for line in text.replace("\r\n", "\n").replace("\r", "\n").split("\n")]
    raws = [raw + (old.line_end or draft.document.line_end) for raw in raws[:-1]] + [raws[-1] + old.line_end]
    if not any(raws):
        _take_out(draft, [piece])
        return
    first, *others = [draft.text(raw) for raw in raws if raw]
    first.uid, piece.statement = old.uid, first
    at = draft.pieces.index(piece) + 1
    draft.pieces[at:at] = [ReceiptPiece([], each, piece.style, piece.style) for each in others]


def _drawn_item(piece: ReceiptPiece) -> Item:
    item = step(piece.statement, piece.style.state).item if piece.statement else None
    assert item is not None
    return item


def _feed(draft: ReceiptDraft[File], piece: ReceiptPiece, distance: int) -> list[Statement]:
    line = writing.compose(COMMANDS["RY"], {"y": max(0, distance)}, piece.style.state, b"")
    return [draft.command(line, piece.statement)]


def _edit_drawn(draft: ReceiptDraft[File], piece: ReceiptPiece, changes: Mapping[str, Any]) -> None:
    before = _drawn_item(piece)
    for name in changes:
        if name in ("name", "locked", "text", "step") or not properties.can_set(before, name):
            raise DesignerError(msg("{command} has no property {name}.", command=before.command.name, name=name))
    changes = values.checked(before.command, changes, before.state)
    state = before.state.having(**{name: value for name, value in changes.items() if name in modal.FIELDS})
    piece.statement = properties.rewritten(before, changes, state, draft.document.line_end)
    piece.style = piece.style._replace(state=state)
    # The paper must still be fed past it.
    if piece.trail and (growth := _drawn_item(piece).bounds.bottom - before.bounds.bottom):
        piece.trail = _feed(draft, piece, step(piece.trail[0], state).arguments.values["y"] + growth)


def _edit(draft: ReceiptDraft[File], piece: ReceiptPiece, changes: Mapping[str, Any]) -> None:
    placing = {name: values.as_number(name, changes[name]) for name in LineSettings._fields[3:] if name in changes}
    rest = {name: value for name, value in changes.items() if name not in placing}
    if piece.is_drawn:
        _edit_drawn(draft, piece, rest)
        rest = {}
    for name in rest.keys() - {"data", *_FONT_KEYS, *COMMANDS["TEXT"].state} | rest.keys() & {"unit", "groups"}:
        raise DesignerError(msg("A line of a receipt has no property {name}.", name=name), "bad-parameter")
    if rest.keys() - {"data"} or "margin" in placing:
        piece.style = _restyled(piece.style, {name: values.normalised(name, rest[name]) for name in rest} | placing)
    if "indent" in placing:
        _set_distance(draft, piece, ("X", "XY", "RX", "RXY"), "x", placing["indent"])
    if "space_before" in placing:
        _set_distance(draft, piece, ("RY", "RXY"), "y", placing["space_before"])
    if "blank_lines" in placing:
        _set_blank_lines(draft, piece, placing["blank_lines"])
    if "data" in rest:
        _set_text(draft, piece, values.as_text("data", rest["data"]))


def edit(document: File, items: Items, changes: Mapping[str, Any]) -> File:
    """Set `data`, any of `LineSettings`, modal state, or the parameters of a barcode or a rule."""
    draft, pieces = _draft_for(document, items)
    for piece in pieces:
        _edit(draft, piece, changes)
    return draft.commit()


def move(document: File, items: Sequence[Item], dx: int, dy: int) -> File:
    """Across as far as the margin; down by the space before the first, which takes the later lines along."""
    draft, pieces = _draft_for(document, items)
    lefts = {item.uid: item.bounds.x for item in reversed(items)}
    if dx:
        for piece in pieces:
            assert piece.statement is not None
            left = max(0, lefts[piece.statement.uid] - piece.style.margin + dx)
            if piece.is_drawn:
                drawn = _drawn_item(piece)
                shift = left - min(drawn.values["x"], drawn.values.get("x1", drawn.values["x"]))
                ends: dict[str, int] = {
                    name: drawn.values[name] + shift for name in ("x", "x1") if name in drawn.values
                }
                _edit(draft, piece, {"justify": Justify(), **ends})
                continue
            if any(each.name in ("RX", "RXY") for each in piece.lead):
                left = _distance(piece, ("X", "XY", "RX", "RXY"), "x") + dx
            _edit(draft, piece, {"justify": Justify(), "indent": left})
    if dy and pieces:
        _edit(draft, pieces[0], {"space_before": _distance(pieces[0], ("RY", "RXY"), "y") + dy})
    return draft.commit()


def _rows(draft: ReceiptDraft[File]) -> Iterator[list[ReceiptPiece]]:
    """The pieces that share a line of the paper."""
    row: list[ReceiptPiece] = []
    for piece, following in zip(draft.pieces, draft.pieces[1:], strict=False):
        assert piece.statement is not None
        row.append(piece)
        is_done = bool(piece.trail) or not following.is_drawn if piece.is_drawn else bool(piece.statement.line_end)
        if is_done or following.statement is None:
            yield row
            row = []


def _take_out(draft: ReceiptDraft[File], pieces: Sequence[ReceiptPiece]) -> None:
    """Each keeps only the commands that place it. The others stay, for the pieces that follow."""
    for piece in pieces:
        following = draft.pieces[draft.pieces.index(piece) + 1]
        following.lead[:0] = [each for each in piece.lead if each.name not in MOVES or each.before & IN_SESSION]
        piece.lead = [each for each in piece.lead if each not in following.lead]
        draft.pieces.remove(piece)


def remove(document: File, items: Items) -> File:
    """A line goes with its line end. A run that shares its line leaves the rest of the line."""
    draft, pieces = _draft_for(document, items)
    for row in list(_rows(draft)):
        gone = [piece for piece in row if piece in pieces]
        last = row[-1]
        if last in gone and len(gone) < len(row) and last.trail:
            next(piece for piece in reversed(row) if piece not in gone).trail = last.trail
        elif last in gone and len(gone) < len(row) and not last.is_drawn:
            _set_text(draft, gone.pop(), "")
        _take_out(draft, gone)
    return draft.commit()


def _insert(draft: ReceiptDraft[File], at: int, pieces: Sequence[ReceiptPiece]) -> None:
    """Put pieces before pieces[at], but after the commands that set the receipt up or open a session."""
    following = draft.pieces[at]
    if at == 0 or (following.statement and following.statement.before & IN_SESSION):
        setup = [each for each in following.lead if at == 0 and each.name not in MOVES]
        pieces[0].lead[:0], following.lead = setup, [each for each in following.lead if each not in setup]
    draft.pieces[at:at] = pieces


def _reorder(document: File, items: Items, destination: Callable[[list[list[ReceiptPiece]], int, int], int]) -> File:
    draft, pieces = _draft_for(document, items)
    uids = {piece.statement.uid for piece in pieces if piece.statement}
    draft.end_last_line()
    rows = list(_rows(draft))
    chosen = [any(piece.statement and piece.statement.uid in uids for piece in row) for row in rows]
    others = [row for row, is_chosen in zip(rows, chosen, strict=True) if not is_chosen]
    moved = [piece for row, is_chosen in zip(rows, chosen, strict=True) if is_chosen for piece in row]
    first, last = chosen.index(True), len(rows) - chosen[::-1].index(True) - chosen.count(True)
    place = min(max(0, destination(others, first, last)), len(others))
    if place == first == last:
        return document
    _take_out(draft, moved)
    _insert(draft, draft.pieces.index(others[place][0]) if place < len(others) else len(draft.pieces) - 1, moved)
    return draft.commit()


def shift(document: File, items: Items, steps: int) -> File:
    """Move the items' whole lines down, or with a negative number up, past that many others."""
    return _reorder(document, items, lambda _, first, last: (last if steps > 0 else first) + steps)


def place(document: File, items: Items, before: Item | None) -> File:
    """Move the items' whole lines to just above another's, or with None to the end."""

    def destination(others: list[list[ReceiptPiece]], first: int, _: int) -> int:
        holding = (
            number
            for number, row in enumerate(others)
            if before and any(piece.statement and piece.statement.uid == before.uid for piece in row)
        )
        return next(holding, first if before else len(others))

    return _reorder(document, items, destination)


def _room_after(document: File, label: Label, after: Item | None) -> tuple[ReceiptDraft[File], int, Style]:
    """The place below an item's line, or below the receipt's last, and the style there."""
    draft, (piece,) = _draft_for(document, after or label.items[-1])
    at = draft.pieces.index(next(row for row in _rows(draft) if piece in row)[-1]) + 1
    if at == len(draft.pieces) - 1:
        draft.end_last_line()
    return draft, at, piece.style


def add_line(document: File, label: Label, after: Item | None, text: str) -> File:
    """A line of text in the style of the one above it."""
    draft, at, style = _room_after(document, label, after)
    piece = ReceiptPiece([], draft.text(b"-" + document.line_end), style, style)
    _insert(draft, at, [piece])
    _set_text(draft, piece, text)
    return draft.commit()


def add_command(document: File, label: Label, after: Item | None, command: str, given: Mapping[str, Any]) -> File:
    """A barcode, a picture or a shape on a line of its own, with the feed that takes the paper past it."""
    draft, at, above = _room_after(document, label, after)
    room, entry = round(_BREATHING_ROOM * document.profile.dots_per_mm), COMMANDS[command]
    given = values.checked(entry, {"y": room, **given}, above.state)
    style = {"justify": above.state.justify, **{name: given[name] for name in entry.state if name in given}}
    state = above.state.taking(plain_state(above.state).having(**style), entry.state)
    if isinstance(given.get("data"), str):
        writing.refuse_commands(given["data"], bool(entry.terminators))
    line = writing.compose(entry, {"type": "128", "ratio": 1, **given}, state, document.line_end)
    piece = ReceiptPiece([], draft.command(line), above._replace(state=state), above)
    piece.trail = _feed(draft, piece, _drawn_item(piece).bounds.bottom + room)
    _insert(draft, at, [piece])
    return draft.commit()


def add_rule(document: File, label: Label, after: Item | None, thickness: int = 2) -> File:
    """A line across the paper, as far from its right edge as the margin is from its left."""
    _, _, style = _room_after(document, label, after)
    room = round(_BREATHING_ROOM * document.profile.dots_per_mm)
    ends = {"x": 0, "x1": max(1, label.width - 2 * style.margin - 1), "y1": room}
    return add_command(document, label, after, "LINE", {**ends, "thickness": thickness, "justify": Justify()})
