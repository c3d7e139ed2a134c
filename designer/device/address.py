"""Where a printer is: the URIs that name a connection."""

import os
import re
import sys
from collections.abc import Container, Mapping
from typing import NamedTuple
from urllib.parse import parse_qsl, quote, unquote, urlencode

from designer.base.messages import DesignerError, msg

VIRTUAL = "virtual:"
BAUDS = (1200, 4800, 9600, 19200, 38400, 57600, 115200)
DEFAULT_BAUD = 19200
DEFAULT_PORT = 9100
PARITIES = ("none", "even", "odd")
FLOWS = ("none", "hardware", "software")

_TIMEOUT = {"timeout": range(1, 3601)}
_OPTIONS: Mapping[str, Mapping[str, Container[object]]] = {
    "tcp": _TIMEOUT,
    "serial": {"baud": range(50, 4_000_001), "parity": PARITIES, "flow": FLOWS, "stop": (1, 2), **_TIMEOUT},
    "ble": {"pause": range(1001), **_TIMEOUT},
    "usb": _TIMEOUT,
    "queue": {},
    "file": {},
    "virtual": {},
}
_ONE_WAY = ("queue", "file")
# Rough rates, in bytes a second, for estimating how long a job takes.
_SPEEDS = {"tcp": 200_000, "usb": 200_000, "ble": 2_000}
_DEVICE_FOLDERS = ("/dev/usb/", "/dev/lp", "/dev/tty", "/dev/rfcomm", "\\\\.\\")
# A drive, or the start of a share or a device.
_WINDOWS_ROOT = re.compile(r"[A-Za-z]:|\\\\")
_WINDOWS_PORT = re.compile(r"/?((?:COM|LPT)[0-9]+):?/?", re.IGNORECASE)
_WINDOWS_SHARE = re.compile(r"\\\\[^\\/]+\\[^\\/]+")
_HOST = re.compile(r"(?:\[([0-9A-Za-z:.%]+)\]|([^\s:/@\[\]]+))(?::([0-9]{1,5}))?/?")


class Address(NamedTuple):
    """A parsed URI."""

    scheme: str
    target: str = ""
    options: Mapping[str, str] = {}

    def __str__(self) -> str:
        if self.scheme == "virtual":
            return VIRTUAL
        target = re.sub("[%?]", lambda found: quote(found[0]), self.target)
        return f"{self.scheme}://{target}" + (f"?{urlencode(self.options)}" if self.options else "")

    @property
    def two_way(self) -> bool:
        return self.scheme not in _ONE_WAY

    @property
    def spools(self) -> bool:
        """Whether the destination gets each job whole or not at all."""
        return self.scheme == "queue" or (self.file is not None and not is_device(self.target))

    @property
    def file(self) -> str | None:
        return self.target if self.scheme == "file" else None

    @property
    def speed(self) -> int | None:
        """Bytes a second, roughly, or None where the link is not what sets the pace."""
        if self.scheme == "serial":
            return self.number("baud", DEFAULT_BAUD) // 10
        return _SPEEDS.get(self.scheme)

    @property
    def patience(self) -> int:
        """How many seconds a printer may take no data, or lack paper, before sending stops."""
        return self.number("timeout", 20)

    def number(self, option: str, default: int) -> int:
        return int(self.options.get(option, default))

    def host_and_port(self) -> tuple[str, int]:
        found = _HOST.fullmatch(self.target)
        port = int(found[3] or DEFAULT_PORT) if found else 0
        if not found or not 0 < port < 65536:
            reason = msg("{target} is not a host and port; write it like 192.168.1.50:9100.", target=self.target)
            raise DesignerError(reason)
        return found[1] or found[2], port


def is_shared_printer(path: str) -> bool:
    """Whether it is a Windows share with no file after it."""
    is_share = sys.platform == "win32" and _WINDOWS_SHARE.fullmatch(path) and not path.startswith(_DEVICE_FOLDERS)
    return bool(is_share) and not os.path.isdir(path)


def is_device(path: str) -> bool:
    if is_shared_printer(path) or (sys.platform == "win32" and _WINDOWS_PORT.fullmatch(path)):
        return True
    # An unplugged printer's device is missing, and must not be created as a file.
    return not os.path.isfile(path) if os.path.exists(path) else path.startswith(_DEVICE_FOLDERS)


def parse_address(uri: str) -> Address:
    scheme, _, rest = uri.strip().partition(":")
    scheme = scheme.lower()
    if scheme == "virtual" and rest in ("", "//"):
        return Address(scheme)
    if scheme not in _OPTIONS or scheme == "virtual" or not rest.startswith("//"):
        raise _not_an_address(uri)
    # A Windows device's path starts with \\?\, and that is no query.
    rest = rest[2:].replace("\\\\?\\", "\\\\%3F\\", 1)
    target, _, query = rest.partition("?") if _OPTIONS[scheme] else (rest, "", "")
    address = Address(scheme, _target(scheme, unquote(target)), _options(scheme, query))
    if not address.target or re.search("[\0-\x1f]", address.target):
        raise _not_an_address(uri)
    if scheme == "tcp":
        address.host_and_port()
    return address


def _target(scheme: str, written: str) -> str:
    """The name that the system knows it by."""
    is_windows = sys.platform == "win32"
    if scheme == "file" and written.lower().startswith("localhost/"):
        written = written[len("localhost") :]
    if (scheme == "serial" or (scheme == "file" and is_windows)) and (port := _WINDOWS_PORT.fullmatch(written)):
        return port[1].upper()
    if not is_windows or scheme not in ("file", "serial", "usb"):
        return written
    # file:///C:/out.prn has a slash before the drive.
    if _WINDOWS_ROOT.match(path := written.removeprefix("/")):
        return path
    # In file://server/share the first name is a computer's, unless a folder here has it.
    first, _, rest = written.partition("/")
    is_remote = written.startswith("//") or (first and rest and "\\" not in first and not os.path.isdir(first))
    return "\\\\" + written.strip("/").replace("/", "\\") if scheme == "file" and is_remote else written


def _options(scheme: str, query: str) -> dict[str, str]:
    options = dict(parse_qsl(query, keep_blank_values=True))
    known = _OPTIONS[scheme]
    for name, value in options.items():
        if (int(value) if re.fullmatch("[0-9]{1,9}", value) else value) not in known.get(name, ()):
            reason = msg(
                "This connection can't take {name}={value}; check the value, or use one of: {known}.",
                name=name,
                value=value,
                known=", ".join(known),
            )
            raise DesignerError(reason)
    return options


def _not_an_address(uri: str) -> DesignerError:
    forms = "tcp://HOST, usb://PATH, serial://PORT, ble://ADDRESS, queue://NAME, file://PATH, virtual:"
    reason = msg('"{uri}" is not a saved printer or an address like these: {forms}', uri=uri, forms=forms)
    return DesignerError(reason)
