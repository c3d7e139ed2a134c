"""Keeping passwords and keys out of what is handed to other people."""

import re

MASK = "********"

_SECRET = re.compile(
    r"passw|passphrase|passkey|passcode|psk|secret|token|community|credential|(?:key|pin|pwd|pass|pw)s?\d*(?![a-z])",
    re.IGNORECASE,
)
_NAME = rb"([A-Za-z0-9_.\[\]-]{1,200})"
_SET = re.compile(rb'(setva[rl][ \t]+"' + _NAME + rb'")', re.IGNORECASE)
_GET = re.compile(rb'getva[rl][ \t]+"' + _NAME, re.IGNORECASE)
# A line of a list of settings, or a member of a JSON object.
_LISTED = re.compile(rb"((?<![\w.])" + _NAME + rb'"?[ \t]*[:=])')
_COMMAND = re.compile(
    rb"((?:! U1 (?i:getvar|setvar|do) |\x1b\x1c&)[^\r\n]*\r?\n?"
    rb"|! UTILITIES\r\n(?:[^\r\n]*\r\n){1,2}?PRINT\r\n|\x1b[fhisv]|\x1dI.)"
)
_PRIVATE_KEY = re.compile(rb"(PRIVATE KEY-----).*", re.DOTALL)
# A value in a file: set by a command, or beside its name as in JSON, XML or a list. A label's "PIN: 1234" is one too.
_SET_TO_A_VALUE = re.compile(rb'setva[rl]\s+"?' + _NAME + rb'(?:"\s*"[^"]|"?[ \t]+"?[^"\s])', re.IGNORECASE)
_BESIDE_A_VALUE = re.compile(rb"(?<![\w.-])" + _NAME + rb'"?[ \t]*[:=>][ \t]*["\']?[\w!#-+./@]')
_BINARY = re.compile(rb"[\x01-\x08]")
# ZPL's commands for wireless keys and for the printer's password.
_ZPL_SECRET = re.compile(rb"\^(?:WX[0-9]{2},|WE(?:40|128),|WLON,|KP[0-9]{4})")
_KEY_FILE = re.compile(r"\.(?:KEY|P12|PFX|PAC)$|KEY\.(?:NRD|PEM|DER)$", re.IGNORECASE)


def is_secret(name: str) -> bool:
    return bool(_SECRET.search(name))


def asks_for_secret(request: bytes) -> bool:
    return any(is_secret(name.decode()) for name in _GET.findall(request))


def only_commands(request: bytes) -> bytes:
    """What was sent to a printer, with a mark in place of each run of label data."""
    parts = _COMMAND.split(request)
    return b"".join(part if at % 2 or not part.strip() else b"[label data]\r\n" for at, part in enumerate(parts))


def holds_secret(content: bytes) -> bool:
    """Whether a stored file gives a secret setting a value, or is a private key."""
    # Wide text has a NUL beside each letter.
    content = content.replace(b"\0", b"")
    names = _SET_TO_A_VALUE.findall(content)
    # Any font or picture has a few bytes that read as "pw=1".
    if not _BINARY.search(content):
        names += _BESIDE_A_VALUE.findall(content)
    has_key = _PRIVATE_KEY.search(content) or _ZPL_SECRET.search(content)
    return bool(has_key) or any(is_secret(name.decode()) for name in names)


def is_key_file(name: str) -> bool:
    """Whether a file's name says that it holds a key. Such files are often binary."""
    return bool(_KEY_FILE.search(name))


def masked(data: bytes) -> bytes:
    """Traffic without the values that are given to secret settings, or listed beside their names."""
    lines = _PRIVATE_KEY.sub(rb"\1" + MASK.encode(), data).splitlines(keepends=True)
    return b"".join(map(_masked_line, lines))


def _masked_line(line: bytes) -> bytes:
    starts = [
        found.end(1) for pattern in (_SET, _LISTED) for found in pattern.finditer(line) if is_secret(found[2].decode())
    ]
    if not starts:
        return line
    return line[: min(starts)].rstrip() + b" " + MASK.encode() + line[len(line.rstrip(b"\r\n")) :]
