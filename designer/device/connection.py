"""A link that is opened when it is needed: sending with progress, and questions with bounded answers."""

import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from designer.base.messages import DesignerError, msg
from designer.base.progress import Task, no_progress
from designer.device import timing
from designer.device.address import Address
from designer.device.expect import Expect
from designer.device.flow import Flow
from designer.device.interruptions import (
    Interrupted,
    StoppedError,
    cancellation,
    nothing_sent,
    partly_sent,
    turned_away,
)
from designer.device.links import open_link
from designer.device.links.base import POLL, Link, Remark

__all__ = ["BytesLeft", "Connection", "Expect", "Interrupted", "cancellation"]

# What the released `progress` arguments of this package take. The program itself reads the connection's task.
BytesLeft = Callable[[int], object]

_RETRY_SECONDS = 0.25
# For this long, a reply shows that the printer is there.
_FRESH_SECONDS = 1.0


@dataclass
class _Extent:
    """How much of a job has left: `sent` bytes, of which `whole` belong to its `pieces` whole pieces."""

    total: int | None
    sent: int = 0
    whole: int = 0
    pieces: int = 0


class Connection:
    """Used by one thread at a time; any thread may cancel its `task`."""

    def __init__(self, address: Address, opener: Callable[[Address], Link] = open_link) -> None:
        self.address = address
        self.task = Task()
        self.on_traffic: Callable[[bool, bytes], object] = lambda outgoing, data: None
        self.flow = Flow(self.cancelled, lambda outgoing, data: self.on_traffic(outgoing, data), address.patience)
        self.link: Link | None = None
        # Whether the printer may still be waiting for the rest of a job.
        self.inside_job = False
        # The requests whose replies may still come, and what waits those out before the given request.
        self.overdue: list[bytes] = []
        self.catch_up: Callable[[bytes], bool] = lambda request: True
        # What a print queue did with the last job.
        self.remark: Remark | None = None
        self._opener = opener
        self._job: _Extent | None = None
        # Whether data has gone since the last reply, and when that reply came.
        self._unconfirmed = False
        self._answered = 0.0

    def serve(self, task: Task) -> None:
        """From now on, this task's Cancel ends any wait, and it hears how much of each job has left."""
        self.task, self.flow.cancelled = task, task.cancelled

    @property
    def cancelled(self) -> threading.Event:
        return self.task.cancelled

    @property
    def is_mid_job(self) -> bool:
        """A new link could lead to a restarted printer, which has lost what it was sent."""
        return self._job is not None and self._job.sent > 0

    def send(self, pieces: Iterable[bytes], total: int | None = None, progress: BytesLeft = no_progress) -> int:
        """Send one job and return its size. Nothing is sent twice. `pieces` may ask questions between its pieces."""
        link = self._admitted()
        self._job = job = _Extent(total)
        is_known_alive = not self._unconfirmed and time.monotonic() - self._answered < _FRESH_SECONDS
        try:
            for piece in pieces:
                link = self.link or self._admitted()
                self._write_piece(link, piece, job, progress)
            link = self.link or link
            if self._unconfirmed and not is_known_alive:
                self.flow.await_receipt(link)
            link.end_job()
        except BaseException as error:
            self.close()
            if isinstance(error, OSError | EOFError | StoppedError):
                code = error.code if isinstance(error, StoppedError) else "dropped"
                raise self._interrupted(link, job, code) from error
            if isinstance(error, KeyboardInterrupt):
                error.args = (str(self._interrupted(link, job, "cancelled")),)
            raise
        finally:
            self._job = None
        self.inside_job, self.remark = False, link.remark()
        return job.sent

    def _write_piece(self, link: Link, piece: bytes, job: _Extent, progress: BytesLeft) -> None:
        def advance(left: int) -> None:
            job.sent, self._unconfirmed = job.whole + left, True
            if job.total:
                self.task.report(job.sent / job.total)
            progress(job.sent)

        self.flow.write(link, piece, advance)
        job.pieces, job.whole = job.pieces + 1, job.sent

    def _interrupted(self, link: Link, job: _Extent, code: str) -> Interrupted:
        if link.spools or not job.sent:
            return nothing_sent(code)
        self.inside_job = job.sent > job.whole
        return Interrupted(partly_sent(code, job.sent, job.total, self.inside_job), code, job.sent, job.pieces)

    def ask(self, request: bytes, expect: Expect) -> bytes:
        """Send a harmless question and return its own reply, which is empty for silence."""
        if not self.address.two_way:
            reason = msg("This connection is one-way; use a network, USB, serial or Bluetooth one to get answers.")
            raise DesignerError(reason, "one-way")
        if self.overdue and self.link and self.link.reconnects_clean and not self.is_mid_job:
            self.finish()
        if self.overdue and not self.catch_up(request):
            return b""
        self.overdue.clear()
        return self.ask_at_once(request, expect)

    def ask_at_once(self, request: bytes, expect: Expect) -> bytes:
        """`ask`, for a caller that can cope with getting an overdue reply instead."""
        for _ in self._attempts():
            try:
                return self._exchange(self._ready(), request, expect)
            except (OSError, EOFError):
                if self.is_mid_job:
                    raise
        raise turned_away()

    def _exchange(self, link: Link, request: bytes, expect: Expect) -> bytes:
        if not self.overdue:
            self.flow.strays.clear()
        self.overdue.append(request)
        with self._closing_on_failure():
            self.flow.write(link, request)
            reply = self.flow.reply(link, expect)
        if link.answers_at_once or expect.is_complete(reply) or not expect.lacks_more(reply):
            self.overdue.pop()
        if reply and not self.overdue:
            self._unconfirmed, self._answered = False, time.monotonic()
        return bytes(reply)

    def listen(self, expect: Expect) -> bytes:
        """Whatever the printer says next."""
        try:
            with self._closing_on_failure():
                return bytes(self.flow.reply(self.link, expect)) if self.link and self.address.two_way else b""
        except (OSError, EOFError):
            if self.is_mid_job:
                raise
            return b""

    def strays(self) -> bytes:
        """What has come unasked since the last question that was answered in time."""
        if self.link:
            with suppress(EOFError):
                self._ready()
        return bytes(self.flow.strays)

    @contextmanager
    def _closing_on_failure(self) -> Iterator[None]:
        try:
            yield
        except (OSError, EOFError, StoppedError, DesignerError) as error:
            self.close()
            if isinstance(error, StoppedError) and not self.is_mid_job:
                raise nothing_sent(error.code) from error
            raise

    def finish(self) -> None:
        """Close the link once the last job has arrived."""
        try:
            if self.link and self._unconfirmed:
                self.link.finish()
                self.flow.await_receipt(self.link)
        except (OSError, StoppedError) as error:
            reason = msg("The printer dropped the connection before it had read the job; check what it printed.")
            raise DesignerError(reason, "dropped") from error
        finally:
            self.close()

    def close(self) -> None:
        link, self.link, self._unconfirmed, self._answered = self.link, None, False, 0.0
        if link:
            if link.reconnects_clean:
                self.overdue.clear()
            with suppress(OSError):
                link.close()

    def _ready(self) -> Link:
        if self.link:
            try:
                self.flow.gather(self.link)
            except (OSError, EOFError):
                if self.is_mid_job:
                    raise
                self.close()
        if not self.link:
            self.link = self._open()
        return self.link

    def _admitted(self) -> Link:
        """A link on which the printer has had a moment to hang up, as it does on a second client."""
        for _ in self._attempts():
            kept, link = self.link, self._ready()
            try:
                if link is not kept and link.reconnects_clean:
                    self.flow.gather(link, POLL)
                return link
            except (OSError, EOFError):
                self.close()
        raise turned_away()

    def _attempts(self) -> Iterator[None]:
        """Paces the tries to get in. A link that was kept open earns a second one at once."""
        deadline = time.monotonic() + timing.ADMISSION
        if self.link:
            yield
        yield
        while time.monotonic() < deadline:
            if self.cancelled.wait(_RETRY_SECONDS):
                raise cancellation()
            yield

    def _open(self) -> Link:
        for _ in self._attempts():
            try:
                return self._connect()
            except DesignerError as error:
                if error.code != "refused":
                    raise
                refusal = error
        raise refusal

    def _connect(self) -> Link:
        """Connecting can't be interrupted, so it runs on a thread that Cancel can leave behind."""
        opening: Future[Link] = Future()

        def connect() -> None:
            try:
                opening.set_result(self._opener(self.address))
            except Exception as error:
                opening.set_exception(error)

        threading.Thread(target=connect, name="connecting", daemon=True).start()
        while not wait([opening], POLL).done:
            if self.task.is_cancelled:
                opening.add_done_callback(lambda late: late.exception() or late.result().close())
                raise cancellation()
        return opening.result()
