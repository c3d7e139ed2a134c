"""Building, numbering and merging jobs, which `PrintRun` now does."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, BinaryIO

from designer.base.progress import Progress, no_progress
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.jobs.output.offsets import Offset
from designer.jobs.output.template import FileTemplate, check_copies
from designer.jobs.output.writer import JobWriter
from designer.jobs.run.plan import Plan
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.review import Review, Verdicts
from designer.jobs.tables.table import Row
from designer.jobs.variables import unfilled as unfilled_variables

if TYPE_CHECKING:
    from designer.device.printer import Printer
    from designer.device.tally import Numbering, Tally

_RowsDone = Callable[[int], object]


def _in_rows(plan: Plan, progress: _RowsDone) -> Progress:
    size = plan.size
    return lambda done: progress(round(done * size))


def with_copies(document: Document, copies: int | None) -> tuple[Document, int]:
    if copies is None:
        return document, 1
    check_copies(copies)
    printed = [label for label in document.labels if label.prints]
    if not all(label.editable for label in printed):
        return document, copies
    for label in printed:
        document = document.configure(label, quantity=copies)
    return document, 1


class Template:
    """A document's job, for any number of sets of values."""

    def __init__(self, document: Document, *, copies: int | None = None, offset: Offset = (0, 0)) -> None:
        self._writer, self._copies = JobWriter(document, offset=offset), copies
        self.document = self._writer.template.document

    def fill(self, values: Mapping[str, str] | None = None) -> bytes:
        current = values if isinstance(values, Values) else self.document.setup.filled.having(values or {})
        return b"".join(self._writer.pieces(current, self._copies, restores=False))


def job_for(
    document: Document, offset: Offset, copies: int | None, as_image: bool, progress: Progress = no_progress
) -> bytes:
    return JobWriter(document.at() if as_image else document, as_image=as_image, offset=offset).job(copies, progress)


def _builder(as_image: bool) -> Callable[..., bytes]:
    def build(
        document: Document,
        *,
        copies: int | None = None,
        values: Mapping[str, str] | None = None,
        offset: Offset = (0, 0),
        progress: Progress = no_progress,
    ) -> bytes:
        if isinstance(values, Values):
            document = replace(document, setup=document.setup.having(values))
        elif values:
            document = document.with_values(values)
        return job_for(document, offset, copies, as_image, progress)

    return build


build_job, build_image_job = _builder(as_image=False), _builder(as_image=True)


def unfilled(document: Document) -> str:
    return ", ".join(each.spellings[0] for each in unfilled_variables(document))


class Counting:
    """Which of a document's labels step which counters."""

    def __init__(self, document: Document, values: Values) -> None:
        self._template = FileTemplate(document)
        self.counters = self._template.counters(values)

    def steps(self, values: Values, copies: int | None) -> Counter[str]:
        first = self.after(values.counters, {})
        later = self.after(self._template.values_after(values, copies).counters if copies != 0 else first, {})
        return Counter({name: (later[name] - first[name]) // each.step for name, each in self.counters.items()})

    def after(self, numbers: Mapping[str, int], steps: Mapping[str, int]) -> dict[str, int]:
        later = {name: numbers.get(name, it.start) + it.step * steps.get(name, 0) for name, it in self.counters.items()}
        return {**numbers, **later}


class Reservation:
    """A document with numbers that no other job will get."""

    def __init__(self, document: Document, copies: int | None = None) -> None:
        self._run = PrintRun(Plan.of_file(document, copies))
        self._run.reserve()
        self.document = self._run.plan.document

    @property
    def has_numbers(self) -> bool:
        return self._run.has_numbers

    def give_back(self) -> None:
        self._run.end(finished=False, began=False)


class RowJobs:
    """The job of each row of a plan."""

    def __init__(self, plan: Plan) -> None:
        self._run = PrintRun(plan)
        self.stored = self._run.stored

    def job(self, row: Row, values: Values | None = None) -> bytes:
        return self._run.job(row, self._run.plan.values(row) if values is None else values)

    def __iter__(self) -> Iterator[bytes]:
        return self._run.jobs()


class NumberedMerge:
    """A plan with numbers that no other job will get."""

    def __init__(self, plan: Plan, resumes: bool = False) -> None:
        self._run = PrintRun(plan, resumes=resumes)
        self._run.reserve()
        self.plan, self.is_resumed = self._run.plan, self._run.is_resumed

    @property
    def has_numbers(self) -> bool:
        return self._run.has_numbers

    def write(self, path: str, progress: _RowsDone = no_progress) -> None:
        self._run.write(path, _in_rows(self.plan, progress))
        self.end(finished=True)

    def end(self, *, finished: bool, began: bool = True) -> None:
        self._run.end(finished=finished, began=began)


def review(plan: Plan, progress: _RowsDone = no_progress, known: Verdicts | None = None) -> Review:
    return PrintRun(plan).check(_in_rows(plan, progress), known)


def write_merge(plan: Plan, path: str, progress: _RowsDone = no_progress) -> None:
    PrintRun(plan, is_rehearsal=True).write(path, _in_rows(plan, progress))


def write_pdf(plan: Plan, stream: BinaryIO) -> Iterator[None]:
    PrintRun(plan).write_pdf(stream)
    yield from [None] * plan.size


def send_rows(
    printer: "Printer", rows: Iterable[bytes], row_after: "Numbering", rows_sent: _RowsDone = no_progress
) -> "Tally":
    from designer.cli.batch import send_table
    from designer.device.sending import ReadyJob

    def counted() -> Iterator[bytes]:
        for count, row in enumerate(rows, 1):
            yield row
            rows_sent(count)

    return send_table(printer, ReadyJob(counted()), row_after)
