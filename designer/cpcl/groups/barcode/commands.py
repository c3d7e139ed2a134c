"""A barcode as the model's own command."""

import re

from designer.cpcl.commands.declarations import Command
from designer.cpcl.commands.drawing import BARCODE, MATRIX_CODES
from designer.cpcl.commands.symbologies import SYMBOLOGIES
from designer.cpcl.commands.table import supports
from designer.cpcl.groups.barcode.design import LARGEST_MODULE, OWN_COMMANDS, SymbolDesign
from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import Member
from designer.cpcl.groups.text.printer_pen import is_only_text
from designer.cpcl.model.state import Caption, Justify, State
from designer.cpcl.writing import prefix_names
from designer.printers.profiles import Profile

# A printer obeys "! U1" and "!<" anywhere, and a block ends at its terminator.
_UNSAFE = re.compile(r"[\x00-\x09\x0b-\x1c\x1e\x1f\x7f]|!\s*(?:<|U1)|END(?:QR|PDF|DATAMATRIX|AZTEC|MAXICODE)", re.I)


def native_command(name: str, profile: Profile) -> Command | None:
    """The command with which a model prints this type, if it has one."""
    if name in SYMBOLOGIES:
        is_known = profile.dialect in SYMBOLOGIES[name].dialects or f"BARCODE {name}" in profile.extra_commands
        return BARCODE if is_known else None
    commands = (OWN_COMMANDS[name], MATRIX_CODES["QRCODE"]) if name == "QR" else (OWN_COMMANDS[name],)
    return next((command for command in commands if supports(profile, command)), None)


def is_native(name: str, profile: Profile) -> bool:
    return native_command(name, profile) is not None


def as_command(barcode: SymbolDesign, text: str, placement: Placement, state: State) -> Member | None:
    """None if the model has no command that prints this, or could mistake the data for something else."""
    command = native_command(barcode.type, state.profile)
    if command is None or barcode.escapes or _UNSAFE.search(text):
        return None
    if barcode.angle not in (0, *command.spellings.values()):
        return None
    values = _linear(barcode, text, state) if barcode.is_linear else _matrix(barcode, command, text, state.profile)
    x, y = placement.point(barcode.left_quiet_zone(), 0)
    return (
        None
        if values is None
        else Member(command.name, {"x": x, "y": y, "angle": barcode.angle, "data": text, **values})
    )


def _linear(barcode: SymbolDesign, text: str, state: State) -> dict[str, object] | None:
    profile = state.profile
    if "\n" in text or text != text.strip() or barcode.module < profile.narrow_bar_extra:
        return None
    values = {"type": barcode.type, "width": barcode.module - profile.narrow_bar_extra, "ratio": barcode.ratio}
    if barcode.caption:
        values["caption"] = Caption(barcode.font or profile.default_font, barcode.size, barcode.offset)
        values |= {name: barcode[name] for name in ("magnify", "bold", "spacing") if barcode[name] not in (0, (0, 0))}
    return values | {"height": barcode.bar_height(state)}


def _matrix(barcode: SymbolDesign, command: Command, text: str, profile: Profile) -> dict[str, object] | None:
    # QR's first line follows its level, so only the others stand alone.
    lines = text.split("\n")[command.layout == "qr" :]
    is_safe = all(line and is_only_text(line) for line in lines)
    if not is_safe or profile.matrix_margin or max(barcode.module, barcode.row_dots) > LARGEST_MODULE:
        return None
    wanted = {**barcode, **barcode.options(), "row_height": barcode.row_dots}
    if command.layout == "qrcode":
        if barcode.manual:
            return None
        wanted |= {"level": "LMQH".index(barcode.level), "mask": 8 if barcode.mask is None else barcode.mask}
    names = [each.name for each in command.parameters if each.name not in ("x", "y", "data")]
    return {name: wanted[name] for name in (*names, *prefix_names(command)) if wanted.get(name) is not None}


def justified(command: Member, align: str, placement: Placement) -> Member:
    """The printer then keeps a symbol of any length to its side of the frame."""
    end = placement.frame.y if placement.angle else placement.frame.right
    if align == "left" or end <= 0:
        return command
    return Member(command.command, {**command.values, "justify": Justify(align.upper(), end)})
