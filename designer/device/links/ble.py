"""Bluetooth Low Energy, through bleak."""

import asyncio
import queue
import re
import threading
import time
from collections.abc import Awaitable, Callable, Coroutine, Iterable
from concurrent.futures import Future, wait
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar

from bleak import BleakClient, BleakScanner
from bleak.backends.characteristic import BleakGATTCharacteristic as Characteristic
from bleak.backends.service import BleakGATTService as Service
from bleak.exc import BleakBluetoothNotAvailableError, BleakDBusError, BleakDeviceNotFoundError, BleakError
from bleak.uuids import normalize_uuid_str

from designer.base.messages import DesignerError, msg
from designer.device.address import Address
from designer.device.links.base import POLL, Found, Link
from designer.printers.profiles import protocol_data

SCAN_SECONDS = 5.0
CONNECT_SECONDS = 12.0
DRAIN_SECONDS = 1.5
# Someone may have to confirm a code.
_PAIRING_SECONDS = 30

_WRITES = {"write", "write-without-response"}
_REPLIES = {"notify", "indicate"}
_LONGEST_VALUE = 512
_MOST_UNREAD = 50_000
# How BlueZ and Windows say that a device does not answer.
_OUT_OF_REACH = re.compile(r"bluez\.Error\.Failed|Unreachable|^Not connected|^disconnected")
# Windows' results, whose words are in the user's language.
_ACCESS_DENIED, _RADIO_OFF = 0x80070005, 0x800710DF

T = TypeVar("T")


@cache
def _loop() -> asyncio.AbstractEventLoop:
    """bleak is asynchronous and ties its state to one loop, so all links share one, on its own thread."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, name="bluetooth", daemon=True).start()
    return loop


def _start(work: Coroutine[Any, Any, T], seconds: float) -> Future[T]:
    return asyncio.run_coroutine_threadsafe(asyncio.wait_for(work, seconds), _loop())


def _known(kind: str) -> list[str]:
    return [normalize_uuid_str(uuid) for uuid in protocol_data("_bluetooth")[kind]]


def _best(candidates: Iterable[Characteristic], able: set[str], known: list[str]) -> Characteristic | None:
    usable = [each for each in candidates if able & set(each.properties)]
    listed = [each for uuid in known for each in usable if each.uuid == uuid]
    return next(iter(listed + usable), None)


def _channels(services: Iterable[Service]) -> tuple[Characteristic | None, Characteristic | None]:
    """Where to write and where replies come: a listed characteristic, else any that can."""
    # The standard services can be writable too, but a job written there would rename the printer.
    usable = [service for service in services if service.uuid not in _known("standard_services")]
    writer = _best((each for service in usable for each in service.characteristics), _WRITES, _known("write"))
    beside = [each for service in usable if writer in service.characteristics for each in service.characteristics]
    return writer, _best(beside, _REPLIES, _known("replies"))


def _wants_pairing(error: Exception) -> bool:
    """Each system has its own words for it."""
    return bool(re.search(r"not paired|insufficient (auth|encr)|tion is insufficient", str(error), re.IGNORECASE))


class BleLink(Link):
    """A connected device, with the characteristics that take jobs and give replies."""

    # Connecting is slow, and some printers ignore the first job after it.
    stays_open = True

    def __init__(self, address: Address) -> None:
        self._address = address
        self._replies: queue.Queue[bytes] = queue.Queue(_MOST_UNREAD)
        self._writing: Future[int] | None = None
        self._written = 0.0

    async def open(self) -> None:
        self._client = BleakClient(self._address.target, timeout=CONNECT_SECONDS)
        await self._client.connect()
        try:
            await self._subscribe()
        except BaseException:
            await self._client.disconnect()
            raise

    async def _subscribe(self) -> None:
        writer, replier = _channels(self._client.services)
        if writer is None:
            reason = msg("{name} has nothing to print to; check that it is the printer.", name=self._address.target)
            raise DesignerError(reason)
        self._writer = writer
        self.drain_seconds = 0 if "write" in writer.properties else DRAIN_SECONDS
        if replier:
            await self._paired_if_asked(lambda: self._client.start_notify(replier, self._receive))

    async def _paired_if_asked(self, request: Callable[[], Awaitable[None]]) -> None:
        """A printer asks for pairing by refusing a request, which is then safe to repeat."""
        try:
            return await request()
        except Exception as error:
            if not _wants_pairing(error):
                raise
        try:
            await self._client.pair()
            await request()
        except Exception as error:
            raise _not_paired(self._address.target) from error

    def _receive(self, _: Characteristic, data: bytearray) -> None:
        with suppress(queue.Full):
            self._replies.put_nowait(bytes(data))

    async def _write_packet(self, data: bytes) -> int:
        packet = data[: self._writer.max_write_without_response_size]
        acknowledged = "write" in self._writer.properties
        await self._paired_if_asked(lambda: self._client.write_gatt_char(self._writer, packet, response=acknowledged))
        # Without acknowledgements, only a pause keeps the printer's radio from overflowing.
        await asyncio.sleep(self._address.number("pause", 0 if acknowledged else 20) / 1000)
        return len(packet)

    def write(self, data: memoryview) -> int:
        # A packet still on its way counts as not taken, so the caller offers the same bytes again.
        if self._writing is None:
            self._writing = _start(self._write_packet(bytes(data[:_LONGEST_VALUE])), self._address.patience + 1)
        if not wait([self._writing], POLL).done:
            return 0
        written, self._writing = self._writing, None
        if error := written.exception():
            raise error if isinstance(error, DesignerError) else ConnectionError(str(error))
        self._written = time.monotonic()
        return written.result()

    def finish(self) -> None:
        # Nothing says when an unacknowledged write has left the radio, and disconnecting drops it.
        time.sleep(max(0, self._written + self.drain_seconds - time.monotonic()))

    def read(self, seconds: float) -> bytes:
        try:
            data = self._replies.get(timeout=seconds)
        except queue.Empty:
            if not self._client.is_connected:
                raise ConnectionError from None
            return b""
        return data + b"".join(self._replies.get() for _ in range(self._replies.qsize()))

    def close(self) -> None:
        if self._writing:
            self._writing.cancel()
        wait([_start(self._client.disconnect(), 5)], 2)


def _cause(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or next(iter(error.args), repr(error))).rstrip(".")


def _windows_result(error: Exception) -> int:
    return int(getattr(error, "winerror", None) or 0) & 0xFFFF_FFFF


def _is_about_the_adapter(error: Exception) -> bool:
    if result := _windows_result(error):
        return result == _RADIO_OFF
    return isinstance(error, BleakBluetoothNotAvailableError | BleakDBusError) or not isinstance(error, BleakError)


def _unavailable(error: Exception) -> DesignerError:
    reason = msg(
        "Bluetooth is not available ({cause}); check that this computer has an adapter and that it is on.",
        cause=_cause(error),
    )
    return DesignerError(reason)


def _not_paired(name: str) -> DesignerError:
    reason = msg("{name} is not paired; pair it in the system's Bluetooth settings, then try again.", name=name)
    return DesignerError(reason, "not-paired")


def _explain(error: Exception, name: str) -> DesignerError:
    if _wants_pairing(error):
        return _not_paired(name)
    if "br-connection" in str(error):
        reason = msg(
            "{name} has both kinds of Bluetooth, and the system tried Classic instead of LE. Pair it and use its "
            "serial port, or set the printer to Bluetooth LE only.",
            name=name,
        )
        return DesignerError(reason)
    if isinstance(error, BleakDeviceNotFoundError | TimeoutError) or _OUT_OF_REACH.search(str(error)):
        reason = msg(
            "Can't connect to {name}; check that it is on, near, and not connected to another device.", name=name
        )
        return DesignerError(reason)
    if "Access Denied" in str(error) or _windows_result(error) == _ACCESS_DENIED:
        reason = msg(
            "Windows refused access to {name}; close any other program that uses it, or remove it in the Bluetooth "
            "settings and pair it again.",
            name=name,
        )
        return DesignerError(reason)
    if _is_about_the_adapter(error):
        return _unavailable(error)
    return DesignerError(msg("Can't connect to {name} over Bluetooth: {cause}.", name=name, cause=_cause(error)))


def connect(address: Address) -> Link:
    link = BleLink(address)
    try:
        _start(link.open(), 2 * CONNECT_SECONDS + _PAIRING_SECONDS).result()
    except DesignerError:
        raise
    except Exception as error:  # Each of bleak's backends has exceptions of its own.
        raise _explain(error, address.target) from error
    return link


def search() -> list[Found]:
    """The devices in range: those that advertise a printer's service first, then the nearest."""
    try:
        seen = _start(BleakScanner.discover(SCAN_SECONDS, return_adv=True), SCAN_SECONDS + 10).result()
    except Exception as error:
        raise _unavailable(error) from error
    printers = set(_known("advertised"))
    ranked = sorted(seen.values(), key=lambda each: (printers.isdisjoint(each[1].service_uuids), -each[1].rssi))
    return [Found(f"ble://{device.address}", advert.local_name or device.name or "") for device, advert in ranked]
