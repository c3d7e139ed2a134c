"""Raw printing over TCP."""

import errno
import select
import socket
import struct
import time
from contextlib import suppress

from designer.base.messages import DesignerError, Message, msg
from designer.device.address import Address
from designer.device.links import tcp_queue
from designer.device.links.base import POLL, Link

_CONNECT_SECONDS = 5
_BUFFER = 64 * 1024
# Where the system can't count unacknowledged bytes, a reset gets this long to come back.
_RESET_SECONDS = 0.1


class TcpLink(Link):
    """A connected socket."""

    reconnects_clean = True

    def __init__(self, connected: socket.socket) -> None:
        self._socket = connected
        self._error = 0
        connected.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connected.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        # With a large buffer, progress would count bytes that the printer never got.
        connected.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _BUFFER)

    def write(self, data: memoryview) -> int:
        self._socket.settimeout(POLL)
        try:
            return self._socket.send(data[:_BUFFER])
        except TimeoutError as error:
            if error.errno:
                raise
            return 0

    def read(self, seconds: float) -> bytes:
        self._socket.settimeout(seconds)
        try:
            data = self._socket.recv(_BUFFER)
        except (TimeoutError, BlockingIOError):
            return b""
        if not data:
            raise EOFError
        return data

    def unsent(self) -> int:
        return tcp_queue.unsent(self._socket) or 0

    def unacknowledged(self) -> int:
        return tcp_queue.unacknowledged(self._socket) or 0

    def end_job(self) -> None:
        # Writing to a printer that has hung up or restarted succeeds; only its answer to that shows the loss.
        waiting = tcp_queue.unacknowledged(self._socket)
        if waiting is None:
            select.select([self._socket], [], [self._socket], _RESET_SECONDS)
        self._error = self._error or self._pending_error()
        if self._error and (self._error == errno.EPIPE or tcp_queue.unacknowledged(self._socket) != 0):
            raise ConnectionResetError

    def _pending_error(self) -> int:
        if error := self._socket.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR):
            return error
        # Windows tells of a reset only when the socket is read.
        try:
            if select.select([self._socket], [], [], 0)[0]:
                self._socket.recv(1, socket.MSG_PEEK)
        except ConnectionError:
            return errno.ECONNRESET
        return 0

    def finish(self) -> None:
        # Closing with a reply unread would reset the connection, and the printer could lose the job.
        with suppress(OSError):
            self._socket.shutdown(socket.SHUT_WR)
        deadline = time.monotonic() + 0.4
        with suppress(EOFError):
            while time.monotonic() < deadline:
                self.read(POLL)
        if self._error or self._pending_error():
            raise ConnectionResetError

    def close(self) -> None:
        if self.unsent():
            with suppress(OSError):
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        self._socket.close()


def connect(address: Address) -> Link:
    host, port = address.host_and_port()
    try:
        return TcpLink(socket.create_connection((host, port), _CONNECT_SECONDS))
    except (OSError, UnicodeError) as error:
        # A printer that serves another client refuses the next, so that is worth trying again.
        code = "refused" if isinstance(error, ConnectionRefusedError | ConnectionResetError) else "failed"
        raise DesignerError(_explain(error, host, port), code) from error


def _explain(error: Exception, host: str, port: int) -> Message:
    if isinstance(error, ConnectionRefusedError | ConnectionResetError):
        return msg(
            "{host} refused the connection on port {port}; check the address and the port "
            "(usually 9100, or 6101 on older Zebra printers). If they are right, it may be in use by another "
            "program or computer.",
            host=host,
            port=port,
        )
    if isinstance(error, socket.gaierror | UnicodeError):
        return msg("The name {host} was not found; check it, or use the printer's IP address.", host=host)
    return msg(
        "Can't reach {host} ({cause}); check that the printer is on and on this network.",
        host=host,
        cause=getattr(error, "strerror", None) or error,
    )
