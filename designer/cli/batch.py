"""Batches on the command line: what is told while one waits, and when it stops."""

from designer.base.messages import Message, msg
from designer.cli import options
from designer.device.advice import Advice
from designer.device.batch import Watcher
from designer.device.printer import Printer
from designer.device.sending import ReadyJob, Sendable, send_run
from designer.device.tally import BatchStopped, Numbering, Tally


def warn_of_language(warning: Message | None) -> None:
    if warning:
        options.warn(f"{warning} Switch with: printer --to URI control switch-language")


def _advise(advice: Advice) -> None:
    warn_of_language(advice.wrong_language)
    if advice.runaway_feed:
        options.warn(advice.runaway_feed)


def _watcher(printer: Printer) -> Watcher:
    def tell(reason: Message | None) -> None:
        if reason:
            seconds = printer.connection.address.patience
            limit = f"The timeout is {seconds} s; add ?timeout=SECONDS to the address to wait longer."
            options.tell(f"{reason} {limit}")

    return Watcher(tell, _advise, lacks_picture=options.warn)


def send_table(printer: Printer, run: Sendable, row_after: Numbering, *, is_alone: bool = True) -> Tally:
    """Send a merge. If it stops, the error says which rows are confirmed and in doubt, and where to resume."""
    try:
        return send_run(printer, run, _watcher(printer), closes=True, is_alone=is_alone)
    except BatchStopped as error:
        reason = error.account(row_after)
        row = row_after(error.tally.confirmed)
        if row is not None and not is_alone:
            reason = msg(
                "{account} To skip nothing, resume on this printer alone, with --from-row {row}.",
                account=reason,
                row=row,
            )
        elif row is not None:
            reason = msg("{account} To skip nothing, resume with --from-row {row}.", account=reason, row=row)
        raise BatchStopped(reason, error.code, error.tally) from error


def send_job(printer: Printer, job: bytes | Sendable, check: bool = True) -> Tally:
    """Send a file's job label by label. If it stops, the error says which labels are confirmed and in doubt."""
    run = ReadyJob(job) if isinstance(job, bytes) else job
    try:
        return send_run(printer, run, _watcher(printer), check=check, closes=True)
    except BatchStopped as error:
        if not check:
            raise
        raise BatchStopped(error.account(of_rows=False), error.code, error.tally) from error
