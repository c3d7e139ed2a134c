"""Sending labels so that none is lost unnoticed: a few at a time, each few confirmed by the printer."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from designer.base.messages import DesignerError, Message, msg
from designer.base.progress import no_progress
from designer.device import timing
from designer.device.advice import Advice, advice_for
from designer.device.boundaries import Piece, split_labels
from designer.device.connection import BytesLeft
from designer.device.flow import SMALL_PIECE
from designer.device.interruptions import Interrupted
from designer.device.needed_files import NeededFiles
from designer.device.printer import Printer
from designer.device.tally import BatchStopped, Tally
from designer.device.waiting import Waiter

MOST_UNCONFIRMED = 5

_HURRIED_ADVICE_SECONDS = 0.4


def _log_warning(reason: Message) -> None:
    """Unless a program has set logging up, this goes to standard error."""
    import logging

    logging.getLogger("designer").warning("warning: %s", reason)


@dataclass(frozen=True)
class Watcher:
    """Whoever waits for a batch. Each is called on the sending thread."""

    # Why the batch is held up, and None when it goes on.
    waiting: Callable[[Message | None], object] = lambda reason: None
    advised: Callable[[Advice], object] = lambda advice: None
    # How many rows have been dealt out. It is a released field: the program reads the connection's task.
    rows_sent: Callable[[int], object] = no_progress
    # Whether to wait for paper until Cancel, rather than for the address's `timeout`.
    is_patient: bool = False
    # Why the history could not be written.
    warned: Callable[[Message], object] = _log_warning
    # Told before a label leaves that names a picture which the printer lacks. It may raise, to stop the batch.
    lacks_picture: Callable[[Message], object] = _log_warning


@dataclass
class _Unconfirmed:
    """The labels since the last confirmation. They went `blind` if the printer had not yet given any status."""

    labels: int = 0
    seconds: float = 0.0
    blind: bool = False


class Batch:
    """One run of rows, each the bytes of any number of labels. No row is ever sent twice.

    `note` is told how things would stand if the process died: before bytes leave, and after each confirmation.
    """

    def __init__(
        self, printer: Printer, watcher: Watcher | None = None, note: Callable[[Tally], object] = lambda tally: None
    ) -> None:
        self._printer, self._watcher, self._note = printer, watcher or Watcher(), note
        self._connection, self._conversation = printer.connection, printer.conversation
        self._waiter = Waiter(printer, self._watcher.waiting, self._watcher.is_patient)
        self._needed = NeededFiles(printer)
        self._confirms = self._connection.address.two_way
        # Rows that have begun to leave, that have left whole, and that the printer has dealt with.
        self._begun = self._whole = self._settled = 0
        self._in_doubt: list[range] = []
        self._held_up: list[range] = []
        self._pending = _Unconfirmed()
        # The rows of the latest confirmation and their printing time, for as long as it rests on one byte alone.
        self._unverified: tuple[range, float] | None = None
        self._surplus = self._conversation.surplus
        # Small labels that are confirmed together leave in one write.
        self._lot = b""
        self._confirmed_labels = self._size = self._row_count = 0

    def run(
        self,
        rows: Iterable[bytes],
        *,
        check: bool = True,
        progress: BytesLeft | None = None,
        total: int | None = None,
        row_count: int = 0,
        waits: bool = False,
    ) -> Tally:
        """Send the rows. Once any has left, a failure or Ctrl+C raises BatchStopped.

        A list of one row is refused by a printer that is not ready, unless it `waits`; anything else waits for it.
        Without `check`, no question is asked and nothing is confirmed.
        The connection's task hears the fraction that has left, of `total` bytes or of a stream's `row_count`.
        """
        self._confirms &= check
        self._row_count = row_count
        flow, is_single = self._connection.flow, isinstance(rows, list) and len(rows) == 1 and not waits
        usual, flow.on_stall = flow.on_stall, self._waiter.on_stall
        try:
            if self._confirms and not is_single and self._printer.status_before_job().blocked:
                self._waiter.until_idle(0)
            pieces = self._pieces(rows, is_hurried=waits or not isinstance(rows, list))
            if check and not (total or progress):
                # A release called it so, and a replacement for `send` may take nothing else.
                self._printer.send(pieces)
            else:
                self._printer.send(pieces, check=check, progress=progress or no_progress, total=total)
        except KeyboardInterrupt:
            raise self._stopped(DesignerError(self._cancelled(), "cancelled")) from None
        except DesignerError as error:
            raise self._stopped(error) from error.__cause__
        finally:
            flow.on_stall = usual
            self._waiter.tell(None)
        return self._tally()._replace(remark=self._connection.remark)

    def _cancelled(self) -> Message:
        if self._connection.inside_job:
            return msg("Cancelled inside a label; restart the printer to clear it before you send again.")
        return msg("Cancelled.")

    def _stopped(self, error: DesignerError) -> DesignerError:
        size = max(self._size, error.sent if isinstance(error, Interrupted) else 0)
        # A file or a print queue takes all of a job or none of it.
        if not (size or (self._begun and self._connection.inside_job)) or self._connection.address.spools:
            return error
        return BatchStopped(error.reason, error.code, self._tally()._replace(size=size))

    def _tally(self) -> Tally:
        # A status that came unasked shows that noise was taken for the one before.
        is_disputed = self._unverified and self._conversation.surplus > self._surplus
        settled = self._unverified[0].start if self._unverified and is_disputed else self._settled
        in_doubt = _joined(sorted([*self._in_doubt, range(settled, self._begun)], key=lambda span: span.start))
        confirmed = in_doubt[0].start if in_doubt else self._begun
        return Tally(self._begun, confirmed, in_doubt, _joined(self._held_up), self._size)

    def _pieces(self, rows: Iterable[bytes], is_hurried: bool) -> Iterator[bytes]:
        """Each piece has left by the time the next is asked for, so a question in between is between labels."""
        for row in rows:
            if self._confirms and not self._begun and not self._connection.inside_job:
                self._advise(row, is_hurried)
            if not isinstance(rows, list):
                yield from self._check_files(row)
            elif not self._begun:
                # All of a file is known beforehand, so none of it prints if its last label can't.
                yield from self._check_files(b"".join(rows))
            yield from self._row(split_labels(row) if self._confirms else [Piece(row, 0)])
            self._report_rows()
        yield from self._confirm()
        self._verify(may_ask=True)

    def _report_rows(self) -> None:
        if self._row_count:
            self._connection.task.report(self._whole / self._row_count)
        self._watcher.rows_sent(self._whole)

    def _row(self, pieces: list[Piece]) -> Iterator[bytes]:
        number = self._whole + 1
        last_label = max((at for at, piece in enumerate(pieces) if piece.seconds), default=None)
        for at, piece in enumerate(pieces):
            if not piece.seconds:
                # A command may restart the printer or change its baud rate.
                yield from self._confirm()
                self._verify(may_ask=False)
            elif len(self._lot) + len(piece.data) > SMALL_PIECE:
                yield from self._flush()
            self._begun = number
            self._lot += piece.data
            self._whole = number if at == last_label else self._whole
            yield from self._count(piece.seconds) if piece.seconds else self._flush()
        if not pieces and self._settled == self._whole and self._conversation.tells_status:
            self._settled = number
        self._begun = self._whole = number

    def _flush(self) -> Iterator[bytes]:
        lot, self._lot = self._lot, b""
        if lot:
            self._note(self._tally())
            yield lot
            self._size += len(lot)

    def _advise(self, row: bytes, is_hurried: bool) -> None:
        seconds = timing.ADVICE
        if is_hurried and self._conversation.tells_status:
            seconds = min(seconds, _HURRIED_ADVICE_SECONDS + 3 * self._conversation.latency)
        advice = advice_for(self._printer, row, seconds)
        self._watcher.advised(advice)
        # In another language, its "ready" would not mean that it had printed anything.
        self._confirms = advice.wrong_language is None
        is_awake_now = self._confirms and advice.language and not self._conversation.tells_status
        if is_awake_now and self._printer.status(timing.ASK_AGAIN).blocked:
            self._waiter.until_idle(0)

    def _check_files(self, data: bytes) -> Iterator[bytes]:
        can_ask = self._confirms and self._conversation.tells_status and not self._connection.inside_job
        # Every row is followed, since one may store what a later one uses.
        if self._confirms and self._needed.follow(data) and can_ask:
            yield from self._confirm()
            self._verify(may_ask=True)
            self._needed.check(self._watcher.lacks_picture)

    def _count(self, seconds: float) -> Iterator[bytes]:
        pending, conversation = self._pending, self._conversation
        pending.labels, pending.seconds = pending.labels + 1, pending.seconds + seconds
        pending.blind |= not conversation.tells_status
        if not conversation.tells_status or len(self._lot) >= SMALL_PIECE:
            yield from self._flush()
        if not conversation.tells_status:
            conversation.tells_status = conversation.has_woken()
        # The first labels go singly, so that a batch that fails at once leaves little in doubt.
        if pending.labels >= min(MOST_UNCONFIRMED, self._confirmed_labels):
            yield from self._confirm()

    def _confirm(self) -> Iterator[bytes]:
        """Wait until the printer has printed all that it has been sent."""
        yield from self._flush()
        pending = self._pending
        if not pending.labels or not self._conversation.tells_status:
            return
        rows = range(self._settled, self._begun)
        self._report_rows()
        was_held_up = self._waiter.until_idle(pending.seconds)
        if was_held_up or self._conversation.surplus:
            # A long wait gives noise its best chance to pass for "idle", and a line that had some will have more.
            was_held_up |= self._waiter.until_idle(pending.seconds, self._conversation.verified)
        # A printer that was silent may have slept. After a broken job, the first label may have gone to finish that.
        if self._connection.inside_job or pending.blind:
            self._in_doubt.append(rows)
        elif was_held_up:
            self._held_up.append(rows)
        self._connection.inside_job = False
        self._settled, self._confirmed_labels = self._whole, self._confirmed_labels + pending.labels
        self._pending = _Unconfirmed()
        self._unverified, self._surplus = (rows, pending.seconds), self._conversation.surplus
        self._note(self._tally())

    def _verify(self, may_ask: bool) -> None:
        """Make sure of a confirmation that no later one will bear out."""
        if self._unverified:
            (rows, seconds), self._unverified = self._unverified, None
            settled, self._settled = self._settled, rows.start
            if self._waiter.until_idle(seconds, partial(self._conversation.verified, may_ask=may_ask)):
                self._held_up.append(rows)
            self._settled = settled


def _joined(spans: list[range]) -> tuple[range, ...]:
    joined: list[range] = []
    for span in filter(None, spans):
        if joined and span.start <= joined[-1].stop:
            span = range(joined[-1].start, max(span.stop, joined.pop().stop))
        joined.append(span)
    return tuple(joined)
