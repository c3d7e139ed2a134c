"""From a print run to a printer: the one way in which the command line, the window and scripts send."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, Union

from designer.base.messages import DesignerError, Diagnostic, Message, msg
from designer.base.progress import no_progress
from designer.cpcl.document import Document
from designer.cpcl.loading import blank
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.parser import parse
from designer.device.batch import Batch, Watcher
from designer.device.boundaries import split_for_sending
from designer.device.connection import BytesLeft
from designer.device.files import Files
from designer.device.history.recording import Recording
from designer.device.history.store import HistoryChunk
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter, resolve
from designer.device.tally import BatchStopped, Tally, has_left
from designer.jobs.hazards import hazards
from designer.jobs.output.stored import FormatJob
from designer.jobs.output.writer import require_printable
from designer.jobs.variables import variables
from designer.printers.profiles import Profile, get_profile

if TYPE_CHECKING:
    from designer.jobs.run.print_run import PrintRun


class _Outgoing(NamedTuple):
    """A whole file, or rows that are made and put on record as they are sent."""

    job: bytes | Iterator[bytes]
    # 0 where it is not known.
    row_count: int = 0
    prints_nothing: bool = False


class ReadyJob:
    """Bytes that are finished, as a run: a raw file, or rows that are made elsewhere. It has no numbers."""

    def __init__(self, job: bytes | Iterable[bytes], file: str = "") -> None:
        self._job, self._file = job, file

    def reserve(self) -> None:
        return

    def end(self, *, finished: bool, began: bool = True) -> None:
        return

    def outgoing(self, recording: Recording, profile: Profile, title: str) -> _Outgoing:
        empty = HistoryChunk(b"", profile.id, "", title or self._file)
        if not isinstance(self._job, bytes):
            return _Outgoing(recording.rows(empty._replace(data=row) for row in self._job))
        recording.add_file(empty._replace(data=self._job))
        return _Outgoing(self._job)


class Reprints(ReadyJob):
    """Labels of the history, a row each."""

    def __init__(self, chunks: Sequence[HistoryChunk]) -> None:
        self._chunks = chunks

    def outgoing(self, recording: Recording, profile: Profile, title: str) -> _Outgoing:
        is_rehearsal = any(chunk.is_rehearsal for chunk in self._chunks)
        return _Outgoing(recording.rows(self._chunks, is_rehearsal), len(self._chunks))


# The checks of a PrintRun take a while to load, and a raw file has no use for them.
Sendable = Union["PrintRun", ReadyJob]


def _outgoing(run: "PrintRun", recording: Recording, title: str) -> _Outgoing:
    if run.is_stream:
        return _Outgoing(recording.rows_of(run, title), run.plan.size)
    job = b"".join(run.jobs())
    recording.add_file_of(run, job, title)
    return _Outgoing(job, prints_nothing=_prints_nothing(run.plan.document, run.plan.quantity))


def _prints_nothing(document: Document, copies: int | None) -> bool:
    if document.is_long or any(label.prints and (copies or label.quantity) for label in document.labels):
        return False
    # A format that only the printer has is no label of the document, but it prints.
    return not any(each.name == "! UF" for each in document.statements)


def send_run(
    printer: Printer,
    run: Sendable,
    watcher: Watcher | None = None,
    *,
    check: bool = True,
    waits: bool = False,
    closes: bool = False,
    title: str = "",
    is_alone: bool = True,
) -> Tally:
    """Take the run's numbers, and send it so that no label is lost unnoticed. If nothing leaves, they are given back.

    A lone label is refused by a printer that is not ready, unless it `waits`. `closes` also closes the link.
    Every label goes into the history, under the `title`, or else under the file that the run was loaded from.
    Unless it `is_alone`, other printers get the same rows, so it can't be taking over from one of them.
    """
    watcher = watcher or Watcher()
    recording = Recording(printer.connection.address, watcher.warned, is_split=check, is_alone=is_alone)
    run.reserve()
    try:
        job, row_count, prints_nothing = (
            run.outgoing(recording, printer.profile, title)
            if isinstance(run, ReadyJob)
            else _outgoing(run, recording, title)
        )
        batch = Batch(printer, watcher, recording.note)
        if isinstance(job, bytes):
            tally = batch.run(split_for_sending(job) if check else [job], check=check, total=len(job), waits=waits)
        else:
            tally = batch.run(job, check=check, row_count=row_count)
        if closes:
            _close(printer, tally)
    except BaseException as error:
        began = has_left(error)
        recording.stop(error.tally if isinstance(error, BatchStopped) else None if began else Tally())
        run.end(finished=False, began=began)
        raise
    recording.finish(tally)
    run.end(finished=True)
    return tally._replace(prints_nothing=prints_nothing)


def run_stored_file(printer: Printer, name: str, warned: Callable[[Message], object]) -> None:
    """Have the printer carry out one of its files. That is fetched first, so that its labels go into the history."""
    files, recording = Files(printer), Recording(printer.connection.address, warned, is_split=False)
    try:
        content = files.download(name)
    except DesignerError as error:
        if error.code == "cancelled":
            raise
        files.run(name)
        warned(msg("{name} could not be fetched, so what it prints is not in the history.", name=name))
        return
    unconfirmed = Tally(sent=1, in_doubt=(range(1),), size=len(content))
    recording.add_file(HistoryChunk(content, printer.profile.id, "", name))
    recording.note(unconfirmed)
    try:
        files.run(name, content)
    except BaseException as error:
        recording.stop(unconfirmed if has_left(error) else Tally())
        raise
    recording.finish(unconfirmed)


def _close(printer: Printer, tally: Tally) -> None:
    """Closing the link can still show that a silent printer never read the labels."""
    try:
        printer.connection.finish()
    except DesignerError as error:
        if not tally.printed:
            raise BatchStopped(error.reason, error.code, tally) from error


def send_to(
    target: str,
    job: bytes | Iterable[bytes],
    profile: Profile,
    *,
    check: bool = True,
    progress: BytesLeft = no_progress,
) -> int:
    """Send to a URI or a saved printer, and return the number of bytes.

    A job that stops part of the way raises `connection.Interrupted`, which counts the pieces that left.
    """
    with Printer(resolve(target).address, profile) as printer:
        return printer.send(job, check=check, progress=progress)


def for_printer(document: Document, printer: SavedPrinter, as_image: bool = False) -> Document:
    """The document as the printer's own model reads it, if one was saved with it. A picture stays as previewed."""
    if as_image or printer.profile in (None, document.profile.id):
        return document
    return document.with_setup(profile=get_profile(printer.profile))


def hazards_in(data: bytes) -> list[Diagnostic]:
    """What changes the printer in bytes that are about to be sent, even where they hold no label."""
    return hazards(blank().with_statements(parse(data)))


def format_content(document: Document, label: Label) -> bytes:
    """A label as a stored format: each variable in its text and barcodes becomes a field for ! UF."""
    if not label.editable:
        raise DesignerError(msg("Only a label can be stored as a format; this is a receipt or a format's use."))
    source = b"".join(each.raw for each in document.statements[label.start : label.stop])
    header = b"" if label.header else document.profile.header(label.height) + b"\r\n"
    alone = document.with_statements(parse(header + source))
    plain, found = document.setup.plain, variables(alone)
    texts = (placeholders.find(item.data or "", plain, item.state.next_field) for item in label.items)
    fields = {each.name for text in texts for each in text}
    # What is a field already stays one, wherever it stands.
    fields.update(each.name for each in found if placeholders.FORMAT_FIELD in each.spellings)
    others = [each for each in found if each.is_shown and each.name not in fields]
    if left := [each.spellings[0] for each in others if each.name not in alone.setup.filled]:
        reason = msg("A format has fields only in text and barcodes; give {names} a value.", names=", ".join(left))
        raise DesignerError(reason, "unfilled-variable")
    require_printable(alone)
    return FormatJob(alone, fixed=[each.name for each in others]).content
