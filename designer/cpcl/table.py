"""The command table: every command, declared once, and the ways to look one up."""

from designer.cpcl.control_commands import CONTROL_COMMANDS
from designer.cpcl.declarations import Command
from designer.cpcl.drawing_commands import DRAWING_COMMANDS, MATRIX_CODES, RSS
from designer.cpcl.profiles import Profile

COMMANDS: dict[str, Command] = {command.name: command for command in (*DRAWING_COMMANDS, *CONTROL_COMMANDS)}

BY_BARCODE_TYPE: dict[bytes, Command] = {name.encode(): code for name, code in MATRIX_CODES.items()}
BY_BARCODE_TYPE[b"RSS"] = RSS

BY_SPELLING: dict[bytes, Command] = {
    spelling.encode(): command
    for command in COMMANDS.values()
    if not command.name.startswith("BARCODE ")
    for spelling in command.names
}

# The only commands that are customarily written in lower case.
LOWER_CASE = frozenset({"SETVAR", "GETVAR", "DO"})


def supports(profile: Profile, command: Command) -> bool:
    return profile.dialect in command.dialects or command.name in profile.extra_commands
