"""The data with which a label fills the numbered fields of a stored format."""

from collections.abc import Iterator, Sequence

from designer.importers.zpl.commands import ZplCommand
from designer.importers.zpl.fields import ZplField


def _fields_of(commands: Sequence[ZplCommand]) -> Iterator[Sequence[ZplCommand]]:
    start = 0
    for stop, command in enumerate(commands, 1):
        if command.name in ("^FS", "^XF") or stop == len(commands):
            yield commands[start:stop]
            start = stop


def given_values(commands: Sequence[ZplCommand]) -> Iterator[tuple[int, ZplField]]:
    """A field with both ^FN and data gives that data to every field of its number."""
    if any(each.name == "^FN" for each in commands):
        for part in _fields_of(commands):
            given = ZplField()
            for command in part:
                if command.name == "^FN":
                    given.number = command.number(0, 0)
                elif command.name == "^FH":
                    given.hex_indicator = command.data.strip()[:1] or b"_"
                elif command.name in ("^FD", "^FV"):
                    given.take(command)
            if given.number is not None and given.data is not None:
                yield given.number, given


def without_values(commands: Sequence[ZplCommand]) -> list[ZplCommand]:
    """Without the fields that only fill a stored format in."""
    kept: list[ZplCommand] = []
    for part in _fields_of(commands):
        names = {each.name for each in part}
        is_value = "^FN" in names and not names & {"^FO", "^FT"}
        kept += (each for each in part if not (is_value and each.name in ("^FN", "^FD", "^FV", "^FH")))
    return kept
