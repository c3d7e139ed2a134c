"""The virtual printer's state, and what each command does to it."""

import re
import threading
from collections.abc import Callable

from designer.base.storage import user_folder
from designer.cpcl.commands.declarations import Role
from designer.cpcl.commands.table import supports
from designer.cpcl.loading import load
from designer.cpcl.syntax.statement import Statement
from designer.device import uploads
from designer.device.protocol import Protocol, get_protocol
from designer.device.replies import STATUS_BITS, is_cpcl
from designer.device.virtual.escapes import match_escape
from designer.device.virtual.memory import Memory
from designer.device.virtual.output import Output
from designer.device.virtual.settings import Clock, Settings
from designer.printers.profiles import Profile

FIRMWARE, CHECKSUM, SERIAL = "V100", "C0DE", "VIRTUAL001"

_RECEIPT_SETUP = ("SETLP", "SETLF", "LMARGIN", "PAGE-HEIGHT", "LP-ORIENT")
_CANCELS = re.compile(rb"\S+(?:\s+(?:0|USA))+\s*", re.IGNORECASE)
_MOST_NESTED_RUNS = 100

RunFile = Callable[[bytes], None]


class VirtualPrinter:
    """Fed by `stream.Stream`s, which hold `lock` while they call it."""

    def __init__(self, profile: Profile, memory: Memory | None = None) -> None:
        self.profile = profile
        self.memory = memory or Memory()
        self.output = Output()
        self.lock = threading.RLock()
        self.ccl = b"!"
        # A Zebra says so in its status, from power-up until the host acknowledges it.
        self._was_reset = True
        self._settings = Settings(self.memory, self.output)
        self._clock = Clock()
        self._nested_runs = 0
        # The commands whose effect outlasts their label or receipt, by what they set.
        self._lasting: dict[str, bytes] = {}
        # Those that were in force when the last label or receipt ended, each as a session of one line.
        self._setup = b""

    @property
    def protocol(self) -> Protocol:
        return get_protocol(self.profile.protocol)

    def restart(self) -> None:
        self.ccl, self._was_reset = b"!", True
        self._lasting, self._setup = {}, b""
        self.output.forget_waiting()

    def may_run_file(self, depth: int) -> bool:
        self._nested_runs = self._nested_runs + 1 if depth else 0
        return self._nested_runs <= _MOST_NESTED_RUNS

    def print_label(self, statements: list[Statement]) -> None:
        data = b"".join(each.raw for each in statements)
        self._print(self._note_setup() + b"".join(map(self._resolved, statements)), data)
        if statements[-1].name != "ABORT":
            for statement in statements:
                self._remember(statement, in_label=True)
        self._note_setup()

    def print_receipt(self, data: bytes) -> None:
        self._print(self._setup + data, self._setup + data)
        self._note_setup()

    def _note_setup(self) -> bytes:
        self._setup = b"".join(b"! U1 " + line for line in self._lasting.values())
        return self._setup

    def _print(self, resolved: bytes, received: bytes) -> None:
        if not is_cpcl(self._settings.read(self.protocol, "device.languages") or "cpcl"):
            return
        document = load(resolved, self.profile)
        if document.encoding_guessed:
            document = document.with_setup(encoding=self.profile.encoding)
        for label in document.labels:
            is_whole = bool(label.items) if label.kind == "receipt" else label.header is not None
            if is_whole and label.prints and not label.refusal:
                self.output.add(label, received)

    def _resolved(self, statement: Statement) -> bytes:
        """A statement with the clock and the stored picture that it refers to filled in."""
        if statement.binary or b"!<" not in statement.raw:
            return statement.raw
        head, _, name = statement.raw.partition(b"!<")
        if statement.name == "PCX" and (picture := self.memory.read(name.strip().decode("latin-1"))):
            return head.rstrip() + b"\r\n" + picture + b"\r\n"
        return self._clock.stamp(statement.raw)

    def _remember(self, statement: Statement, in_label: bool = False) -> None:
        is_state = statement.role is Role.STATE
        name = statement.command.state[0] if statement.command and is_state else statement.name
        if name in self.profile.persistent or (not in_label and (is_state or name in _RECEIPT_SETUP)):
            # Taken out first, so that the commands stay in the order in which they last came.
            self._lasting.pop(name, None)
            if not (is_state and _CANCELS.fullmatch(_own_line(statement))):
                self._lasting[name] = _own_line(statement)
        elif statement.role is Role.END and not in_label:
            self._lasting.pop("unit", None)

    def store_upload(self, header: list[bytes], data: bytes) -> None:
        crc, name, _, checksum = (line.strip().decode("latin-1").upper() for line in header[1:5])
        intact = crc in ("0000", f"{uploads.cisdf_crc(data):04X}")
        intact &= checksum in ("0000", f"{uploads.cisdf_checksum(data):04X}")
        if intact and self.protocol.binary_files:
            self.memory.write(name, data)

    def escape(self, data: bytes) -> tuple[int, bytes]:
        """How many bytes of `data` the escape command takes (0 if it is not all here), and the reply."""
        size, action, values = match_escape(data, self.protocol)
        return size, self._escape(action, values.get("name", ""), values.get("value", ""))

    def _escape(self, action: str, name: str, value: str) -> bytes:
        match action:
            case "status":
                faults = sum(1 << STATUS_BITS.index(fault) for fault in self.output.faults)
                return bytes([faults | (self.protocol.reset_mask if self._was_reset else 0)])
            case "acknowledge-reset":
                self._was_reset = False
            case "alerts":
                return b"\0"
            case "identity" | "other-identity":
                return f"{self.profile.name} {FIRMWARE} {SERIAL}\0".encode()
            case "name" | "serial":
                text = self.profile.name if action == "name" else SERIAL
                return f"{self.protocol.identity_prefix}{text}\0".encode()
            case "firmware":
                return f"{FIRMWARE}\0".encode()
            case "count":
                return (self._settings.label_count & 0xFFFF).to_bytes(2)
            case "read-ccl":
                return self.ccl
            case "getvar":
                return self._getvar(name)
            case "setvar":
                self._setvar(name, value)
            case "reset-count":
                self._settings.count_from(0)
            case "set-ccl":
                self.ccl = value.encode("latin-1")
            case "power-off":
                self.restart()
        return b""

    def command(self, statement: Statement, run_file: RunFile) -> bytes:
        """Carry out a command outside a label, and return the reply."""
        if statement.command and statement.role is Role.UTILITY and not supports(self.profile, statement.command):
            return b""
        self._remember(statement)
        argument = statement.raw[statement.word[1] : statement.head_end].strip().decode("latin-1")
        name, value, *_ = (*re.findall(r'"([^"]*)"', argument), "", "")
        match statement.name:
            case "GETVAR":
                return self._getvar(name)
            case "SETVAR":
                self._setvar(name, value)
            case "DO":
                return self._do(name, value, run_file)
            case "GAP-SENSE" | "BAR-SENSE":
                self._setvar("media.sense_mode", statement.name[:3].lower())
            case "BAUD":
                self._setvar("comm.baud", argument)
            case "TIMEOUT" if re.fullmatch("[0-9]{1,9}", argument):
                self._setvar("power.inactivity_timeout", str(int(argument) // 8))
            case _:
                return self._utility(statement.name, argument)
        return b""

    def _utility(self, name: str, argument: str) -> bytes:
        match name:
            case "VERSION" | "CHECKSUM":
                return (FIRMWARE if name == "VERSION" else CHECKSUM).encode() + b"\0"
            case "GET-TIME" | "GET-DATE":
                return self._clock.read("%H:%M:%S" if name == "GET-TIME" else "%m:%d:%Y") + b"\0"
            case "SET-TIME":
                self._clock.adjust(time=argument)
            case "SET-DATE":
                self._clock.adjust(date=argument)
            case "DIR":
                return self.memory.directory()
            case "TYPE":
                return self.memory.read(argument) or b""
            case "DEL":
                self.memory.delete(argument)
        return b""

    def _do(self, action: str, value: str, run_file: RunFile) -> bytes:
        match action:
            case "file.dir":
                return self._getvar(action)
            case "file.type":
                return b'"%s"' % (self.memory.read(value) or b"")
            case "file.delete":
                self.memory.delete(value)
            case "file.rename":
                self.memory.rename(*value.partition(" ")[::2])
            case "file.run" | "file.print":
                run_file(self.memory.read(value) or b"")
            case "device.restore_defaults":
                self._settings.restore(value)
            case "device.reset":
                self.restart()
        return b""

    def _getvar(self, name: str) -> bytes:
        if name == "file.dir":
            return b'"%s"' % self.memory.directory(self.protocol.drive)
        if name == "allcv" and "all-settings" in self.protocol.requests:
            return f'"{self._settings.listing(self.protocol)}""'.encode("latin-1")
        value = self._settings.read(self.protocol, name)
        return b'"%s"' % ("?" if value is None else value).encode("latin-1")

    def _setvar(self, name: str, value: str) -> None:
        self._settings.change(self.protocol, name, value)


def _own_line(statement: Statement) -> bytes:
    return statement.raw[statement.word[0] : statement.head_end] + b"\r\n"


def own_printer(profile: Profile) -> VirtualPrinter:
    """The printer at `virtual:`, whose files are kept in the user's folder."""
    return VirtualPrinter(profile, Memory(user_folder() / "virtual-printer"))
