"""Cut ZPL into commands, and read their parameters as forgivingly as a printer does."""

import re
from collections.abc import Iterator
from typing import NamedTuple

# The largest length that ZPL takes.
FARTHEST = 32000

_NUMBER = re.compile(rb"\s*([-+]?(?:\d{1,9}(?:\.\d{0,9})?|\.\d{1,9}))")
_NAME = re.compile(rb"[\r\n]*([A-Za-z])[\r\n]*([A-Za-z0-9@]?)")
# Their data may hold a tilde, and commas that part nothing.
_FREE_TEXT = ("^FD", "^FV", "^FX")
# The header of binary data, up to its first byte. The group is the number of bytes.
_BINARY = {
    "^GF": re.compile(rb"[BC],\s*(\d{1,9}),[^,^]{0,12},[^,^]{0,12},(?!\s*:[BZ]64:)", re.IGNORECASE),
    "~DY": re.compile(rb"[^,^]{0,64},[BC],[^,^]{0,4},(\d{1,9}),[^,^]{0,12},(?!\s*:[BZ]64:)", re.IGNORECASE),
}


class ZplCommand(NamedTuple):
    """One command. Its `name` has the usual prefix, whichever the file uses: "^FO", "~DG", or "^A" for a font."""

    name: str
    data: bytes
    line: int
    delimiter: bytes = b","
    # The dots in the unit that ^MU chose.
    unit: float = 1

    def split(self, most: int) -> list[bytes]:
        """Its first parameters, and then the rest as one."""
        return self.data.split(self.delimiter, most)

    def word(self, index: int) -> str:
        parameters = self.split(index + 1)
        return parameters[index][:64].strip().decode("latin-1").upper() if index < len(parameters) else ""

    def letter(self, index: int, choices: str, default: str) -> str:
        letter = self.word(index)[:1]
        return letter if letter and letter in choices else default

    def flag(self, index: int, default: bool = False) -> bool:
        return self.letter(index, "YN", "Y" if default else "N") == "Y"

    def real(self, index: int) -> float | None:
        """None for a parameter that is missing or does not start as a number."""
        number = _NUMBER.match(self.word(index).encode("latin-1", "replace"))
        return float(number[1]) if number else None

    def number(self, index: int, default: int, low: int = 0, high: int = FARTHEST) -> int:
        value = self.real(index)
        return default if value is None else min(max(int(value), low), high)

    def dots(self, index: int, default: int = 0, low: int = 0) -> int:
        value = self.real(index)
        return default if value is None else min(max(int(value * self.unit), low), FARTHEST)

    @property
    def object_name(self) -> str:
        """What it stores or recalls, without the drive and the extension, which may be left out."""
        return self.word(0).rpartition(":")[2].partition(".")[0] or "UNKNOWN"


class _Syntax:
    """The two prefixes and the delimiter, which a file can change."""

    def __init__(self) -> None:
        self.signs = {"CC": b"^", "CT": b"~", "CD": b","}
        self.change("CD", b",")

    def change(self, which: str, sign: bytes) -> None:
        self.signs[which] = sign
        caret, tilde = re.escape(self.signs["CC"]), re.escape(self.signs["CT"])
        self.caret = re.compile(caret)
        self.start = re.compile(rb"%b(?=[\r\n]*+[A-Za-z])|%b(?=[A-Za-z]{2})" % (caret, tilde))
        self.field_end = re.compile(rb"%bFS" % caret)
        self.next_command = re.compile(rb"\s*(?:%b|%b|\Z)" % (caret, tilde))


def _binary_end(name: str, data: bytes, start: int, syntax: _Syntax) -> int | None:
    """Where a picture's bytes end. If some were lost on the way, its field still ends at ^FS."""
    if name not in _BINARY or not (header := _BINARY[name].match(data, start)):
        return None
    end = header.end() + int(header[1])
    if end <= len(data) and (name != "^GF" or syntax.next_command.match(data, end)):
        return end
    closing = syntax.field_end.search(data, header.end())
    return closing.start() if closing else len(data)


def commands_in(data: bytes) -> Iterator[ZplCommand]:
    """What stands between commands is passed over, and so are line ends, which mean nothing in ZPL."""
    syntax, at, line, counted = _Syntax(), 0, 1, 0
    line_end = b"\n" if b"\n" in data else b"\r"
    while prefix := syntax.start.search(data, at):
        at = prefix.end()
        if not (letters := _NAME.match(data, at)):
            continue
        line, counted = line + data.count(line_end, counted, at), at
        code, at = (letters[1] + letters[2]).decode().upper(), letters.end()
        if code in syntax.signs:
            if (sign := data[at : at + 1]).strip() and not sign.isalnum():
                syntax.change(code, sign)
                at += 1
            continue
        name = ("^" if prefix[0] == syntax.signs["CC"] else "~") + code
        if name.startswith("^A"):
            name, at = "^A", letters.start(2)
        if (end := _binary_end(name, data, at, syntax)) is not None:
            yield ZplCommand(name, data[at:end], line)
        else:
            following = (syntax.caret if name in _FREE_TEXT else syntax.start).search(data, at)
            end = following.start() if following else len(data)
            yield ZplCommand(name, data[at:end].translate(None, b"\r\n"), line, syntax.signs["CD"])
        at = end
