"""What is known of the rows of a batch, and how that is told."""

from collections.abc import Callable, Iterable
from itertools import groupby
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, in_sequence, msg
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
    # The leading rows that the printer confirmed. Resuming after them skips nothing.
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

    @property
    def printed(self) -> bool:
        return 0 < self.sent == self.confirmed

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
        if not self.printed:
            outcome = msg("Sent, without word from the printer on the result.")
        caution = self.caution(number, of_rows=True)
        return in_sequence(outcome, caution) if caution else outcome

    def verdict(self, title: str, size: str, printer: str) -> Message:
        """How a file's job ended that ran to its last label."""
        if self.remark:
            return self.remark.reason
        outcome = msg("Sent {title} ({size}) to {name}.", title=title, size=size, name=printer)
        if self.prints_nothing:
            outcome = msg("Sent {title} ({size}) to {name}; it prints no label.", title=title, size=size, name=printer)
        elif self.printed:
            outcome = msg("Printed {title} on {name}.", title=title, name=printer)
        caution = self.caution()
        return in_sequence(outcome, caution) if caution else outcome

    def caution(self, number: Numbering = from_one, of_rows: bool = False) -> Message | None:
        """What to look for on the paper after a batch that ran to its end."""
        if self.partly_confirmed:
            doubtful = _named(self.in_doubt, number, of_rows)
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
        starts = [0, *(span.stop for span in in_doubt)]
        stops = [*(span.start for span in in_doubt), self.tally.sent]
        confirmed = tuple(filter(None, map(range, starts, stops)))
        account = msg(
            "{cause} Confirmed: {confirmed}. In doubt: {doubtful}.",
            cause=self.reason,
            confirmed=_named(confirmed, number, of_rows),
            doubtful=_named(in_doubt, number, of_rows),
        )
        if not in_doubt:
            return account
        return msg(
            "{account} The printer may still print those once it is ready, so look at its last label first.",
            account=account,
        )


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
