"""Writing one job into the history as it is sent. Whatever goes wrong here, the print goes on."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.computed.counters import among
from designer.cpcl.model.state import State
from designer.device.address import Address
from designer.device.fleet import device_of
from designer.device.history.resuming import RowMarks, resumed_batch, template_of
from designer.device.history.settings import load_settings
from designer.device.history.store import (
    HistoryChunk,
    HistoryJob,
    HistoryStore,
    Result,
    digest,
    has_history,
    store_errors,
)
from designer.device.saved import load_shelf
from designer.device.tally import Tally
from designer.jobs.output.template import FileTemplate
from designer.jobs.run.wording import LabelText, LabelWording

if TYPE_CHECKING:
    from designer.jobs.run.print_run import PrintRun

# More than this would hold up the end of the job, so it is left to whoever looks at the history next.
_MOST_READ_BYTES = 64 * 1024


def _name_of(address: Address) -> str:
    return next((each.name for each in load_shelf().printers if each.address == address), str(address))


def _empty_chunk(run: "PrintRun", title: str) -> HistoryChunk:
    setup = run.plan.document.setup
    return HistoryChunk(b"", setup.profile.id, State(setup).wire_codec, title or setup.path)


def _only_shows_numbers(run: "PrintRun") -> bool:
    return run.is_rehearsal and bool(among(run.counters))


class Recording:
    """A row is on record before its first byte leaves, so a sender that is killed hides no label."""

    def __init__(
        self, address: Address, warned: Callable[[Message], object], is_split: bool, is_alone: bool = True
    ) -> None:
        """If a file `is_split`, each of its labels is a row of the batch. Unless it `is_alone`, others get it too."""
        self._address, self._warned, self._is_split, self._is_alone = address, warned, is_split, is_alone
        self._store: HistoryStore | None = None
        self._job = self._rows = self._unread_bytes = 0
        # The chunks that have been made and are not yet written, each with its row.
        self._waiting: list[tuple[int, HistoryChunk]] = []
        self._is_file = self._has_failed = False
        self._tally = Tally()

    @contextmanager
    def _never_failing(self) -> Iterator[None]:
        try:
            with store_errors():
                yield
        except Exception as error:  # Not even a fault of our own may stop the print.
            if not self._has_failed:
                self._has_failed = True
                cause = error.reason if isinstance(error, DesignerError) else repr(error)
                self._warned(msg("{cause} Printing goes on, but labels may be missing from the history.", cause=cause))

    def _start(self, opening: bytes = b"", is_rehearsal: bool = False, merge: "PrintRun | None" = None) -> None:
        """`opening` is what the first row starts with, and the others rely on."""
        with self._never_failing():
            settings = load_settings()
            if settings.is_on or has_history():
                self._store = HistoryStore()
                self._store.tidy(settings.days)
            if self._store and settings.is_on:
                to = self._address
                job = HistoryJob(_name_of(to), str(to), str(device_of(to)), opening, is_rehearsal)
                if merge:
                    batch = resumed_batch(self._store, merge, to, self._is_alone)
                    job = job._replace(template=template_of(merge.plan), batch=batch)
                self._job = self._store.begin_job(job)

    @property
    def _is_on(self) -> bool:
        return bool(self._job) and not self._has_failed

    def add_file(self, chunk: HistoryChunk) -> None:
        self._start()
        self._is_file = True
        self._add(chunk._replace(fingerprint=digest(chunk.data)))

    def add_file_of(self, run: "PrintRun", job: bytes, title: str) -> None:
        plan, texts = run.plan, list[LabelText]()
        self._start(is_rehearsal=_only_shows_numbers(run))
        self._is_file = True
        # A long file's commands have its words, and laying it out once more would hold up the print.
        if self._is_on and (plan.as_image or not plan.document.is_long):
            with self._never_failing():
                for part in plan.document.parts():
                    texts += LabelWording(FileTemplate(part)).of(part.setup.filled, plan.quantity)
        self._add(_empty_chunk(run, title)._replace(data=job, texts=texts, fingerprint=digest(job)))

    def rows(self, chunks: Iterable[HistoryChunk], is_rehearsal: bool = False) -> Iterator[bytes]:
        """The rows to send, each noted as it passes."""
        self._start(is_rehearsal=is_rehearsal)
        for chunk in chunks:
            self._add(chunk)
            yield chunk.data

    def rows_of(self, run: "PrintRun", title: str) -> Iterator[bytes]:
        plan, opening = run.plan, run.stored.definition if run.stored else b""
        template, empty = FileTemplate(plan.document), _empty_chunk(run, title)
        # The copies of a receipt run together, so only its bytes can tell how many pieces of paper there are.
        can_tell = plan.as_image or all(each.label.editable for each in template.resolvers)
        wording, marks = LabelWording(template), RowMarks(plan)
        self._start(opening, _only_shows_numbers(run), run)
        for row, values, job in run.row_jobs():
            data, texts, cells, fingerprint = job.removeprefix(opening), None, None, None
            if self._is_on:
                with self._never_failing():
                    cells, fingerprint = marks.of(row)
                    texts = wording.of(values, plan.copies(row)) if data and can_tell else None
            chunk = empty._replace(data=data, table_row=row.number, texts=texts, cells=cells, fingerprint=fingerprint)
            self._add(chunk)
            yield job

    def _add(self, chunk: HistoryChunk) -> None:
        if self._is_on and chunk.data:
            self._waiting.append((self._rows, chunk))
            self._unread_bytes += len(chunk.data) if self._is_file or chunk.texts is None else 0
        self._rows += 1

    def note(self, tally: Tally) -> None:
        """Call it before bytes leave, and when the printer has confirmed some."""
        is_news, self._tally = tally[:3] != self._tally[:3], tally
        if is_news and self._is_on:
            self._write("sending")

    def _write(self, unconfirmed: Result) -> None:
        waiting, self._waiting = self._waiting, []
        assert self._store is not None
        with self._never_failing(), self._store.transaction():
            for row, chunk in waiting:
                self._store.add_chunk(self._job, row, chunk, self._is_file, self._is_file and self._is_split)
            self._store.note_tally(self._job, self._tally, unconfirmed)

    def finish(self, tally: Tally) -> None:
        """The job ran to its end."""
        # From a printer that confirms nothing, silence is no cause for doubt.
        self._end(tally, "queued" if tally.remark else "in doubt" if tally.partly_confirmed else "sent")

    def stop(self, tally: Tally | None) -> None:
        """The job broke off. Without a `tally`, what was last noted stands."""
        self._end(tally or self._tally, "in doubt")

    def _end(self, tally: Tally, unconfirmed: Result) -> None:
        self._tally = tally
        if self._store is None:
            return
        try:
            if self._job:
                self._write(unconfirmed)
            if self._is_on and self._unread_bytes <= _MOST_READ_BYTES:
                with self._never_failing():
                    self._store.read_chunks(self._job)
        finally:
            with suppress(DesignerError), store_errors():
                self._store.close()
