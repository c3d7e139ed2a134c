"""Guess the printer model that a file was written for, from all the evidence.

Each family of printers is charged for what the file has and it lacks. Where that leaves a doubt, it is also charged
for how badly the file comes out on it. The family with the lowest charge wins, and the file's width picks the model.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.declarations import Command
from designer.cpcl.model.figures import Lettering
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import UNIT_OF_COMMAND
from designer.cpcl.syntax.numbers import read_number, to_dots
from designer.cpcl.syntax.statement import Kind, Statement
from designer.printers.profiles import Profile, get_profile

# The labels that some statements make on a model.
LayOut = Callable[[Sequence[Statement], Profile], Sequence[Label]]


class _Family(NamedTuple):
    """A vendor's usual model, its 4-inch model, the width past which that one is meant, and its dialects."""

    usual: str
    wide: str
    widest: int
    dialects: tuple[str, ...]


_ZEBRA = _Family("zebra-3in", "zebra-4in", 576, ("zebra",))
_SEWOO = _Family("sewoo-3in", "sewoo-4in", 576, ("sewoo",))
_HPRT = _Family("hprt-hm-a300", "hprt-hm-a400", 640, ("a400", "a300", "t3", "z3"))
# The first wins a tie.
_FAMILIES = (_ZEBRA, _SEWOO, _HPRT)

# The charges. Most files are for a Zebra, so the others start with one weak sign against them.
_WEAK, _FONT, _STRONG, _DECISIVE = 1, 2, 3, 4
_MOST_FOR_FAULTS = 3
# Programs send these to any printer, whatever its manual says.
_WIDESPREAD = frozenset({"UNDERLINE"})
_HPRT_FONTS = {b"3", b"8", b"20", b"24", b"28", b"55"}
_GPRINTER_FONTS = {b"%d" % number for number in range(41, 50)}

_WIDEST_3_INCH = 640
# Real files run their rules a little off the paper.
_OVERSHOOT = 24
_SEVERAL = 3
# A box that starts within this share of its right edge is a frame round the page.
_FRAME_MARGIN = 0.1
_ENOUGH_STATEMENTS = 5000
# The trial layouts are kept to a few milliseconds.
_TRIED_STATEMENTS, _LONGEST_TRIED, _NEIGHBOURS = 200, 400, 8


def _has_cjk(text: str) -> bool:
    return any("\u3040" <= letter <= "\ud7a3" for letter in set(text))


def _lacking(command: Command) -> list[_Family]:
    dialects = command.dialects.split()
    return [family for family in _FAMILIES if not set(family.dialects).intersection(dialects)]


def _charges(statements: Sequence[Statement], encoding: str) -> Counter[_Family]:
    """A sign counts once, however often the file has it."""
    charges = Counter({_ZEBRA: 0, _SEWOO: _WEAK, _HPRT: _WEAK})
    commands = {(each.name, each.command.dialects): each.command for each in statements if each.command}
    for command in commands.values():
        weight = _WEAK if command.name in _WIDESPREAD else _DECISIVE if command.dialects == "sewoo" else _STRONG
        charges.update(dict.fromkeys(_lacking(command), weight))
    fonts = {each.token("font") or b"" for each in statements if each.command}
    charges.update(dict.fromkeys((_ZEBRA, _SEWOO), _FONT * len(fonts & _HPRT_FONTS)))
    if any(font.upper().endswith(b".CPF") for font in fonts):
        charges.update({_HPRT: 2 * _DECISIVE})
    texts = (each for each in statements if each.kind is Kind.TEXT or (each.command and each.command.kind == "text"))
    if any(not each.raw.isascii() and _has_cjk(each.raw.decode(encoding, "replace")) for each in texts):
        charges.update(dict.fromkeys((_ZEBRA, _SEWOO), _DECISIVE))
    return charges


def _tried(statements: Sequence[Statement]) -> list[Statement]:
    """The start of the file, without the pictures and 2D codes, which are slow and the same on every model."""

    def is_slow(statement: Statement) -> bool:
        kind = statement.command and statement.command.kind
        return len(statement.raw) > _LONGEST_TRIED or kind == "image" or statement.holds_barcode_lines

    return [each for each in statements[:_TRIED_STATEMENTS] if not is_slow(each) and each.kind is not Kind.COMMENT]


def _is_measured(item: Item) -> bool:
    """Whether its size is known: it holds no variable, and is not in a font of which we know only the name."""
    is_guessed = any(isinstance(shape, Lettering) and shape.font.guessed for _, shape in item.figure.parts)
    return not is_guessed and not (item.arguments and item.arguments.unfilled)


def _faults(label: Label) -> int:
    """How many texts run off the label, or well into another."""
    texts = sorted((item.bounds for item in label.items if item.kind == "text"), key=lambda box: box.y)
    faults = 0
    for place, box in enumerate(texts):
        shared = (box.overlap(other) for other in texts[place + 1 : place + 1 + _NEIGHBOURS])
        is_overprinted = any(both and both.width > box.height and 5 * both.height > box.height for both in shared)
        faults += is_overprinted or box.right > label.width + _OVERSHOOT or box.y + box.height // 2 > label.height
    return faults


def _family(statements: Sequence[Statement], encoding: str, lay_out: LayOut | None) -> _Family:
    charges = _charges(statements, encoding)
    close = [each for each in _FAMILIES if charges[each] - min(charges.values()) < _MOST_FOR_FAULTS]
    # Without any sign against Zebra, a file's faults are its own.
    if lay_out and len(close) > 1 and charges[_ZEBRA]:
        # Text in a font that only one of them has can't be compared, and has been charged for.
        tried = [each for each in _tried(statements) if each.token("font") not in _HPRT_FONTS]
        faults = {each: sum(map(_faults, lay_out(tried, get_profile(each.wide)))) for each in close}
        charges.update({each: min(count - min(faults.values()), _MOST_FOR_FAULTS) for each, count in faults.items()})
    return min(close, key=lambda family: charges[family])


def _lengths(statements: Sequence[Statement], profile: Profile, name: str) -> Iterator[tuple[Statement, int]]:
    """Each statement that has this parameter, with its value in dots."""
    unit = "dots"
    for statement in statements:
        unit = UNIT_OF_COMMAND.get(statement.name, "dots" if statement.name == "!" else unit)
        if statement.command and (token := statement.token(name)):
            yield statement, to_dots(read_number(token.decode("latin-1"))[0], profile.dots_per_unit[unit])


def _right_ends(labels: Sequence[Label]) -> Iterator[int]:
    for item in (item for label in labels for item in label.items if _is_measured(item)):
        # A receipt's prose is meant to wrap. Its columns and rules are not.
        text = item.printed or ""
        if item.arguments or "   " in text or len(set(text)) == 1:
            yield item.bounds.right if item.state.justify.side == "LEFT" else item.bounds.width


def _needed_width(statements: Sequence[Statement], family: _Family, lay_out: LayOut | None) -> int:
    """The page width; with none stated, how far the layout reaches. One stray item says nothing."""
    profile = get_profile(family.wide)
    settings = [each for each in statements if each.command and not each.command.kind]
    if stated := [dots for each, dots in _lengths(settings, profile, "width") if each.name == "PAGE-WIDTH"]:
        return max(stated)
    width = sorted([0] * 4 + [x for _, x in _lengths(statements, profile, "x")])[-4]
    # What ends beyond the 4-inch model too has simply run off.
    telling = range(get_profile(family.usual).head_width + _OVERSHOOT + 1, profile.head_width + _OVERSHOOT + 1)
    if any(end in telling for end in _deliberate_ends(statements, profile)):
        return max(width, profile.head_width)
    if lay_out and width <= family.widest and len(statements) > _SEVERAL:
        ends = list(_right_ends(lay_out(_tried(statements), profile)))
        # On a label with few items, two are several.
        if sum(end in telling for end in ends) >= (_SEVERAL if len(ends) > 2 * _SEVERAL else 2):
            return profile.head_width
    return width


def _deliberate_ends(statements: Sequence[Statement], profile: Profile) -> Iterator[int]:
    """Right edges that were chosen to suit the paper: of a bitmap, of a frame, and for CENTER or RIGHT."""
    starts = {each.uid: x for each, x in _lengths(statements, profile, "x")}
    for each in filter(_is_level_bitmap, statements):
        yield starts.get(each.uid, 0) + 8 * _number(each, "width")
    for each, end in _lengths(statements, profile, "x1"):
        if each.name == "BOX" and starts.get(each.uid, end) < end * _FRAME_MARGIN:
            yield end
    # For turned text, the end is measured down the label.
    if not any(each.command and each.command.kind and each.angle % 180 for each in statements):
        yield from (end for each, end in _lengths(statements, profile, "end") if each.name in ("CENTER", "RIGHT"))


def _is_level_bitmap(statement: Statement) -> bool:
    return statement.command is not None and statement.command.kind == "image" and not statement.angle


def _number(statement: Statement, name: str) -> int:
    return int(read_number((statement.token(name) or b"").decode("latin-1"))[0])


def _rarer_model(statements: Sequence[Statement], width: int) -> str | None:
    """These are guessed only from what no other model has, and only where the rest of the file fits them."""
    resolutions = [_number(each, "x_resolution") for each in statements if each.command is HEADER]
    if resolutions and set(resolutions) <= set(
        get_profile("generic-300dpi").resolutions if resolutions[0] > 203 else ()
    ):
        return "generic-300dpi"
    if width > _WIDEST_3_INCH:
        return None
    if any(each.command and each.command.dialects == "zicox" for each in statements):
        return "zicox-3in"
    used = {each.token("font") for each in statements if each.command and each.command.layout == "text"}
    if used & _GPRINTER_FONTS and used <= {name.encode() for name in get_profile("gprinter-3in").fonts}:
        return "gprinter-3in"
    return None


def guess_profile(statements: Sequence[Statement], encoding: str, lay_out: LayOut | None = None) -> str:
    """Without `lay_out`, only the commands are weighed, and not how they come out."""
    statements = statements[:_ENOUGH_STATEMENTS]
    family = _family(statements, encoding, lay_out)
    width = _needed_width(statements, family, lay_out)
    return _rarer_model(statements, width) or (family.wide if width > family.widest else family.usual)
