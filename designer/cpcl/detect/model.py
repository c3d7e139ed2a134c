"""Guess the printer model that a file was written for."""

from collections.abc import Sequence
from functools import cache

from designer.cpcl.commands.control import HEADER
from designer.cpcl.commands.drawing import HPRT
from designer.cpcl.model.state import UNIT_OF_COMMAND
from designer.cpcl.syntax.numbers import read_number, to_dots
from designer.cpcl.syntax.statement import Kind, Statement
from designer.printers.profiles import get_profile

_HPRT_FONTS = {b"3", b"8", b"20", b"24", b"28", b"55"}
_GPRINTER_FONTS = {b"%d" % number for number in range(41, 50)}
_WIDEST_3_INCH = 640
# The usual model of each family, its 4-inch model, and the width past which that one is meant.
_MODELS = {
    "hprt": ("hprt-hm-a300", "hprt-hm-a400", 640),
    "sewoo": ("sewoo-3in", "sewoo-4in", 576),
    "zebra": ("zebra-3in", "zebra-4in", 576),
}
_ENOUGH_STATEMENTS = 5000


def _has_cjk(text: str) -> bool:
    return any("\u3040" <= letter <= "\ud7a3" for letter in set(text))


@cache
def _is_hprts_alone(spoken_in: str) -> bool:
    dialects = spoken_in.split()
    return not {"zebra", "sewoo"}.intersection(dialects) and any(each in dialects for each in HPRT.split())


def _family(statements: Sequence[Statement], encoding: str) -> str:
    signs, fonts = set(), set()
    for statement in statements:
        command = statement.command
        if command is None and statement.kind is not Kind.TEXT:
            continue
        if command and command.dialects == "sewoo":
            signs.add("sewoo")
        elif command and _is_hprts_alone(command.dialects):
            signs.add("hprt")
        fonts.add(statement.token("font") or b"")
        is_text = command is None or command.kind == "text"
        if is_text and not statement.raw.isascii() and _has_cjk(statement.raw.decode(encoding, "replace")):
            signs.add("hprt")
    if fonts & _HPRT_FONTS:
        signs.add("hprt")
    if any(font.upper().endswith(b".CPF") for font in fonts):
        signs.add("zebra")
    return next((family for family in ("sewoo", "zebra", "hprt") if family in signs), "zebra")


def _needed_width(statements: Sequence[Statement], profile_id: str) -> int:
    """The page width; with none stated, the x that several items start beyond. One stray item says nothing."""
    units, unit = get_profile(profile_id).dots_per_unit, "dots"
    is_stated = any(statement.name == "PAGE-WIDTH" and statement.token("width") for statement in statements)
    found: list[int] = []
    for statement in statements:
        if is_stated and statement.command and statement.command.kind:
            continue
        name = statement.name
        unit = UNIT_OF_COMMAND.get(name, "dots" if name == "!" else unit)
        if (name == "PAGE-WIDTH") == is_stated and (token := statement.token("width" if is_stated else "x")):
            found.append(to_dots(read_number(token.decode("latin-1"))[0], units[unit]))
    return max(found) if is_stated else sorted([0] * 4 + found)[-4]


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


def guess_profile(statements: Sequence[Statement], encoding: str) -> str:
    statements = statements[:_ENOUGH_STATEMENTS]
    usual, wide, widest = _MODELS[_family(statements, encoding)]
    width = _needed_width(statements, usual)
    return _rarer_model(statements, width) or (wide if width > widest else usual)
