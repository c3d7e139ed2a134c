"""Make the items of the new label, and try them under the new printer, before anything is written."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from designer.base.messages import msg
from designer.base.reasons import LackedCommand, LackedFont
from designer.cpcl import writing
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.drawing import MULTILINE
from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.computed.definitions import CounterDefinition
from designer.cpcl.edits.computed import count_as_counter
from designer.cpcl.groups.recipe import Member, Recipe
from designer.cpcl.interpret.members import write_member
from designer.cpcl.model.arguments import Arguments
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Justify, Setup, State
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.statement import Statement
from designer.cpcl.types.items import make_item
from designer.jobs.convert.report import Remarks
from designer.jobs.printer_fonts import font_files
from designer.printers.fonts.direction import Order, evident_order

# What takes an object's place in print order.
Successor = Sequence[Item | Recipe] | Recipe

# The part of a change in length that goes before an item, by its `reading_side`.
SHARES = {"left": 0.0, "center": 0.5, "right": 1.0}


class Anchor(NamedTuple):
    """What CENTER or RIGHT holds in place along an item's axis: twice its middle, or its right or top edge."""

    side: str
    at: int

    @staticmethod
    def of(item: Item) -> "Anchor | None":
        (side, end), state = item.state.justify, item.state
        if side == "LEFT" or not item.axis:
            return None
        offset = state.offset if item.axis == "x" else 0
        end = (end or state.page_width if item.axis == "x" else end) + offset
        return Anchor(side, end + item.values[item.axis] + offset if side == "CENTER" else end)


def parts_of(successor: Successor) -> Sequence[Item | Recipe]:
    return [successor] if isinstance(successor, Recipe) else successor


def varies(item: Item) -> bool:
    """Whether it prints something else for another value, copy or day."""
    return bool(item.step or has_variables(item) or "!<" in (item.data or ""))


def has_variables(item: Item) -> bool:
    return item.arguments is not None and "data" in item.arguments.variables


def unusable_font_files(item: Item) -> list[str]:
    """The font files that an item names, if its printer takes none. A .CSF font is built in."""
    names = font_files(item) if item.arguments and not item.state.profile.named_fonts else []
    return [name for name in names if not name.upper().endswith(".CSF")]


def retokened(old: Arguments, state: State, changes: Mapping[str, object], line_end: bytes) -> Statement:
    """A statement with these values, and with its others in the same dots under another state.

    Only tokens that would read differently are written. Placeholders stay.
    """
    statement, command = old.statement, old.command
    now, tokens = Arguments(statement, state), {}
    for parameter in (*command.parameters, *(MULTILINE.parameters if statement.wrapped else ())):
        name, wanted = parameter.name, changes.get(parameter.name, old.values[parameter.name])
        is_given = name in changes or name in old.written
        if parameter.kind != "data" and is_given and name not in old.variables and now.values[name] != wanted:
            if isinstance(wanted, int) and not parameter.allows(wanted):
                wanted = max(parameter.low or 0, min(wanted, parameter.high or wanted))
            tokens[name] = writing.write_value(command, parameter, wanted, state)
    if isinstance(angle := changes.get("angle"), int) and angle != statement.angle:
        tokens["command"] = writing.spelling_for(command, angle, statement.spelling)
    data = changes.get("data", old.written.get("data"))
    if command.kind == "text" and isinstance(data, str) and data != now.written.get("data"):
        tokens["data"] = writing.write_data(command, data, state, line_end + statement.indent)
    return writing.rewrite(statement, tokens, line_end) if tokens else statement


class Workbench:
    """One label of the original, and the page and printer that it is going to."""

    def __init__(
        self,
        label: Label,
        page: Bounds,
        setup: Setup,
        line_end: bytes,
        remarks: Remarks,
        counters: dict[str, CounterDefinition],
    ) -> None:
        self.label, self.page, self.line_end, self.remarks = label, page, line_end, remarks
        self.source, self.target = label.state.profile, setup.profile
        # Where items move, the header's offset is added into their places.
        self.offset = label.state.offset if page == label.bounds else 0
        self._setup, self._counters = setup, counters
        setters = (command for command in COMMANDS.values() if command.role is Role.STATE)
        lacking = (command.state[0] for command in setters if not supports(self.target, command))
        self._unset = {name: State._field_defaults[name] for name in lacking}

    @cached_property
    def usual_order(self) -> Order | None:
        """The order of the label's Arabic and Hebrew, if all the texts that show theirs agree."""
        texts = (item.printed or "" for item in self.label.printed_items if item.kind == "text")
        orders = set(filter(None, map(evident_order, texts)))
        return orders.pop() if len(orders) == 1 else None

    def state_for(self, state: State) -> State:
        state = state.having(setup=self._setup, page_width=self.page.width, offset=self.offset, **self._unset)
        return state.having(country="USA") if self.lacks_country(state.country) else state

    def lacks_country(self, name: str) -> bool:
        return self.target is not self.source and not self.target.takes_country(name)

    def changed(self, item: Item, **changes: object) -> Item:
        """The item under the new printer, with other parameters, state or angle."""
        assert item.arguments is not None
        style = {name: value for name, value in changes.items() if name in State._fields}
        state = self.state_for(item.state).having(**style)
        statement = retokened(item.arguments, state, changes, self.line_end)
        return make_item(Arguments(statement, state), item.line)._replace(step=item.step, note=item.note)

    def made(self, member: Member, instead_of: Item) -> Item:
        raw, state = write_member(member, self.state_for(instead_of.state), self.line_end)
        return make_item(Arguments(writing.read_back(raw, instead_of.statement.before), state), instead_of.line)

    def moved(self, item: Item, dx: int, dy: int) -> Item:
        values, shifts = item.values, {"x": dx, "x1": dx, "y": dy, "y1": dy}
        return self.changed(item, **{name: values[name] + shift for name, shift in shifts.items() if name in values})

    def placed(self, item: Item, x: int, y: int, anchor: Anchor | None = None) -> Item:
        """The item with its top left corner here. With an anchor it is justified to it, if the printer can."""
        if anchor and item.axis:
            if Anchor.of(item) != anchor and (justified := self._justified(item, anchor)):
                item = justified
            if Anchor.of(item) == anchor:
                shift = (0, y - item.bounds.y) if item.axis == "x" else (x - item.bounds.x, 0)
                return self.moved(item, *shift)
        if item.state.justify.side != "LEFT":
            item = self.changed(item, justify=Justify())
        return self.moved(item, x - item.bounds.x, y - item.bounds.y)

    def _justified(self, item: Item, anchor: Anchor) -> Item | None:
        is_level = item.axis == "x"
        start, usual_end = (0, self.page.width) if is_level else (self.page.height, 0)
        end = anchor.at - (self.offset * (1 + (anchor.side == "CENTER")) if is_level else 0)
        if anchor.side == "CENTER":
            # The two must add up. The range is made as long as the page allows, for the longest values.
            reaches_end = end >= usual_end if is_level else end <= start
            start, end = (end - usual_end, usual_end) if reaches_end else (start, end - start)
        if end <= 0 and end != usual_end:
            return None
        return self.changed(item, **{item.axis: start}, justify=Justify(anchor.side, 0 if end == usual_end else end))

    def lacks(self, item: Item) -> str:
        """The command, or the type of barcode, that the new printer does not have; empty if it has the item's."""
        problems = item.arguments.problems if item.arguments else ()
        return next((each.reason.command for each in problems if isinstance(each.reason, LackedCommand)), "")

    def lacks_font(self, item: Item) -> bool:
        problems = item.arguments.problems if item.arguments else ()
        return bool(unusable_font_files(item)) or any(isinstance(each.reason, LackedFont) for each in problems)

    def can_be_redrawn(self, item: Item) -> bool:
        """Whether a recipe can stand for it. The printer itself fills a stored format's fields, and stamps."""
        data = item.data or ""
        is_filled_by_printer = self.label.kind == "format" and (item.step or placeholders.FORMAT_FIELD in data)
        return item.movable and not is_filled_by_printer and "!<" not in data

    def with_counter(self, item: Item, data: str) -> str:
        """A recipe's data for an item with COUNT: a computed counter stands for the number that the printer stepped."""
        if not item.step:
            return data
        taken = {*self._counters, *self._setup.computed, *self._setup.values, *self.label.variable_names}
        if not (counted := count_as_counter(data, item.step, taken)):
            self.remarks.lost(msg("COUNT can't step a variable's value in a picture."), item.line)
            return data
        data, name, counter = counted
        self._counters[name] = counter
        reason = msg("COUNT became the counter {name}, which this program steps when it prints.", name=name)
        self.remarks.changed(reason, item.line)
        return data
