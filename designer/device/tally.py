"""What is known of the rows of a batch, and how that is told."""

from collections.abc import Callable, Iterable
from itertools import accumulate, groupby
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, msg
from designer.base.storage import KEPT_ASIDE
from designer.device.interruptions import Interrupted
from designer.device.links.base import Remark

# The number that the user knows a row by, given how many rows of the batch come before it.
Numbering = Callable[[int], int | None]

_MOST_SPANS = 10


def from_one(before: int) -> int:
    return before + 1


class Tally(NamedTuple):
    """Rows are counted from 0, in the order of sending."""

    # The rows of which any byte may have left.
    sent: int = 0
    # The leading rows that are not in doubt. Resuming after them skips nothing.
    confirmed: int = 0
    # The rows that left without being confirmed.
    in_doubt: tuple[range, ...] = ()
    # The rows that the printer held when it stopped for paper or its cover, and then confirmed.
    held_up: tuple[range, ...] = ()
    size: int = 0
    # What a print queue did with the job.
    remark: Remark | None = None
    # The job holds only commands, or labels that are stored, abandoned or of quantity 0.
    prints_nothing: bool = False
    # The rows after which the printer was idle, but during which it was silent for as long as a restart takes.
    # A model that is silent while it prints gives no more than that, so they are neither printed nor in doubt.
    unheard: tuple[range, ...] = ()

    @property
    def printed(self) -> bool:
        return 0 < self.sent == self.confirmed and not self.unheard

    @property
    def partly_confirmed(self) -> bool:
        return 0 < sum(map(len, self.in_doubt)) < self.sent

    @property
    def needs_a_look(self) -> bool:
        """Whether a job that ran to its end leaves something to see to, on the paper or in a print queue."""
        return bool(self.caution() or (self.remark and self.remark.is_held))

    def summary(self, number: Numbering = from_one) -> Message:
        """How a merge ended that ran to its last row."""
        if self.remark:
            return self.remark.reason
        outcome = msg("Printed: the printer confirmed every row.")
        if self.unheard:
            outcome = msg("Sent every row.")
        elif not self.printed:
            outcome = msg("Sent, without word from the printer on the result.")
        return _followed_by(outcome, self.caution(number, of_rows=True), self.silence(number, of_rows=True))

    def verdict(self, title: str, size: str, printer: str) -> Message:
        """How a file's job ended that ran to its last label."""
        if self.remark:
            return self.remark.reason
        outcome = msg("Sent {title} ({size}) to {name}.", title=title, size=size, name=printer)
        if self.prints_nothing:
            outcome = msg("Sent {title} ({size}) to {name}; it prints no label.", title=title, size=size, name=printer)
        elif self.printed:
            outcome = msg("Printed {title} on {name}.", title=title, name=printer)
        return _followed_by(outcome, self.caution(), self.silence())

    def silence(self, number: Numbering = from_one, of_rows: bool = False) -> Message | None:
        """Why rows that are not in doubt are not called printed."""
        if not self.unheard:
            return None
        return msg(
            "This model is silent while it prints, so a restart during {rows} would not have shown.",
            rows=_named(self.unheard, number, of_rows),
        )

    def caution(self, number: Numbering = from_one, of_rows: bool = False) -> Message | None:
        """What to look for on the paper after a batch that ran to its end."""
        if self.partly_confirmed:
            doubtful = _named(self.in_doubt, number, of_rows)
            if self.unheard:
                return msg("In doubt: {rows}.", rows=doubtful)
            return msg("In doubt: {rows}. It confirmed the others.", rows=doubtful)
        if self.held_up:
            held = _named(self.held_up, number, of_rows)
            return msg("It paused during {rows}; check the label on which it stopped.", rows=held)
        return None


class BatchStopped(Interrupted):
    """A batch that stopped after some of it had left."""

    def __init__(self, reason: Message, code: str, tally: Tally) -> None:
        super().__init__(reason, code, tally.size, tally.confirmed)
        self.tally = tally

    def account(self, number: Numbering = from_one, of_rows: bool = True) -> Message:
        """The cause, and what became of the rows, or of a file's labels."""
        in_doubt = self.tally.in_doubt
        others = sorted([*in_doubt, *self.tally.unheard], key=lambda span: span.start)
        starts = accumulate((span.stop for span in others), max, initial=0)
        stops = [*(span.start for span in others), self.tally.sent]
        confirmed = tuple(filter(None, map(range, starts, stops)))
        account = msg(
            "{cause} Confirmed: {confirmed}. In doubt: {doubtful}.",
            cause=self.reason,
            confirmed=_named(confirmed, number, of_rows),
            doubtful=_named(in_doubt, number, of_rows),
        )
        if in_doubt:
            account = msg(
                "{account} The printer may still print those once it is ready, so look at its last label first.",
                account=account,
            )
        return _followed_by(account, self.tally.silence(number, of_rows))


def _followed_by(outcome: Message, *cautions: Message | None) -> Message:
    for caution in filter(None, cautions):
        outcome = msg("{outcome} {caution}", outcome=outcome, caution=caution)
    return outcome


def named_rows(numbers: Iterable[int]) -> Message:
    """Rising numbers of a table's rows, as in "rows 1-2, 7"."""
    runs = (list(run) for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return _named(tuple(range(run[0][1], run[-1][1] + 1) for run in runs), lambda number: number, of_rows=True)


def _named(spans: tuple[range, ...], number: Numbering, of_rows: bool) -> Message:
    if not spans:
        return msg("none")
    shown = [f"{number(span[0])}" + f"-{number(span[-1])}" * (len(span) > 1) for span in spans[:_MOST_SPANS]]
    numbers = ", ".join(shown + ["…"] * (len(spans) > _MOST_SPANS))
    if len(spans) == len(spans[0]) == 1:
        return msg("row {number}", number=numbers) if of_rows else msg("label {number}", number=numbers)
    return msg("rows {numbers}", numbers=numbers) if of_rows else msg("labels {numbers}", numbers=numbers)


def has_left(error: BaseException) -> bool:
    """Whether some of a job that ended in this error may have reached the printer, or a file."""
    if isinstance(error, Interrupted):
        return isinstance(error, BatchStopped) or error.sent > 0
    return not isinstance(error, DesignerError) or error.code == KEPT_ASIDE
