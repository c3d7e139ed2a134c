"""A document, its rows, its copies and one clock: everything that prints goes through here."""

import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import chain
from typing import BinaryIO

from designer.base.messages import DesignerError, Message, msg
from designer.base.progress import Progress, no_progress, share
from designer.base.storage import KEPT_ASIDE, atomic_write
from designer.cpcl.computed.counters import BatchKey, Counters, ReservedNumbers, among
from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.resolve import PrintedLabel
from designer.cpcl.syntax.notes import read_note
from designer.jobs.output.stored import FormatJob
from designer.jobs.output.template import FileTemplate
from designer.jobs.output.writer import JobWriter, require_printable
from designer.jobs.run.plan import Plan, RowCounters
from designer.jobs.run.review import Review, Verdicts, review_rows, review_template
from designer.jobs.tables.table import Row
from designer.jobs.variables import variables


def is_pdf(path: str) -> bool:
    return path.lower().endswith(".pdf")


class PrintRun:
    """`check` it, and then `write` it or send it with `device.sending.send_run`. Nothing else uses numbers up.

    With `resumes`, it takes up the numbers of a broken batch of the same labels, if there is one. A batch that
    `is_one_of_several`, with the same rows for other printers, is taken up only by a run for the same `printer`.
    A rehearsal shows the next numbers, and leaves them for the next run.
    """

    def __init__(
        self,
        plan: Plan,
        *,
        resumes: bool = False,
        is_rehearsal: bool = False,
        printer: str = "",
        is_one_of_several: bool = False,
    ) -> None:
        document = plan.document
        self._resumes, self.is_rehearsal = resumes, is_rehearsal
        self._printer, self._is_one_of_several = printer, is_one_of_several
        self._numbers: ReservedNumbers | None = None
        self.is_resumed = False
        # Says so, if it was meant to resume a batch and got new numbers instead.
        self.renumbering: Message | None = None
        self._use(plan._replace(document=document if document.setup.now else document.at()))

    def _use(self, plan: Plan) -> None:
        self.plan = plan
        self._writer = JobWriter(plan.document, as_image=plan.as_image, offset=plan.offset)
        self._file_job: bytes | None = None

    @cached_property
    def stored(self) -> FormatJob | None:
        """The label as the printer will keep it, if the plan stores it."""
        if not self.plan.format_name:
            return None
        # A stored format has one quantity, so other copies are further uses of it.
        differ = self.counters or "COPY" in self._writer.template.run_functions
        is_single = self.plan.copies_column is not None or bool(self.plan.quantity or differ)
        return FormatJob(self._writer.template.document, self.plan.format_name, is_single=is_single)

    @cached_property
    def counters(self) -> Counters:
        """Those that its labels step."""
        return RowCounters(self.plan).counters

    def check(self, progress: Progress = no_progress, known: Verdicts | None = None, gravest: bool = False) -> Review:
        """Raises what keeps the template from printing at all, or a run with no table. `known` is added to."""
        plan, document = self.plan, self.plan.document
        if plan.has_table:
            if not (self.stored or self._writer.template.resolvers):
                raise DesignerError(msg("The file has no label that prints."))
            return review_rows(plan, review_template(plan, gravest=gravest), self._try_row, progress, known)
        self._whole_file(share(progress, 0, 2))
        found = review_template(plan, share(progress, 1, 2), gravest)
        has_values = bool(document.setup.values or document.setup.computed) and not document.is_long
        return review_rows(plan, found, lambda row, values: None) if has_values else found

    def _try_row(self, row: Row, values: Values) -> None:
        if self.stored:
            self.job(row, values)
        else:
            self._writer.check(values, self.plan.copies(row))

    def _whole_file(self, progress: Progress = no_progress) -> bytes:
        if self._file_job is None and not self.plan.restores:
            self._file_job = self._writer.job(self.plan.quantity, progress)
        elif self._file_job is None:
            self._file_job = b"".join(self._rows())
        return self._file_job

    def job(self, row: Row, values: Values) -> bytes:
        """One row's bytes. They leave the printer as they found it."""
        plan = self.plan
        if (copies := plan.copies(row)) == 0:
            return b""
        if not self.stored:
            return b"".join(self._writer.pieces(values, copies, restores=True))
        (file,) = self._writer.template.fill(values, copies)
        return b"".join(self.stored.uses(file.labels[0]))

    @property
    def is_stream(self) -> bool:
        """Whether it has rows, which are made as they are sent."""
        return self.plan.has_table

    def jobs(self) -> Iterator[bytes]:
        """One piece a row, so that the pieces that left tell which row to resume from."""
        return self._rows() if self.plan.has_table else iter([self._whole_file()])

    def _rows(self) -> Iterator[bytes]:
        return (job for _, _, job in self.row_jobs())

    def row_jobs(self) -> Iterator[tuple[Row, Values, bytes]]:
        """Each row with its values and its bytes. The first row's also store the format, if there is one."""
        opening = self.stored.definition if self.stored else b""
        for row, values in self.plan.entries():
            yield row, values, opening + self.job(row, values)
            opening = b""

    def labels(self, progress: Progress = no_progress) -> Iterator[tuple[PrintedLabel, int]]:
        """What comes out, in order: each label that differs from the one before, and how many of it there are."""
        plan, size = self.plan, self.plan.size
        require_printable(plan.document)
        template = FileTemplate(plan.document)
        for done, (row, values) in enumerate(plan.entries(), 1):
            if (copies := plan.copies(row)) != 0:
                firsts = (label for file in template.fill(values, copies) for label in file.labels)
                for printed, times in (each for first in firsts for each in first.distinct_copies()):
                    printed.require()
                    yield printed, times
            progress(done / size)

    def write(self, path: str, progress: Progress = no_progress) -> None:
        """A PDF with a page for each label, or else CPCL, which is made to be printed and so uses numbers up."""
        if is_pdf(path):
            with atomic_write(path) as stream:
                self.write_pdf(stream, progress)
            return
        # A file appears whole or not at all, but a device or a pipe may have had some of the rows.
        is_stream = os.path.exists(path) and not os.path.isfile(path)
        self.reserve()
        try:
            with atomic_write(path) as stream:
                size = self.plan.size
                for done, job in enumerate(self.jobs(), 1):
                    stream.write(job)
                    progress(done / size)
        except BaseException as error:
            self.end(finished=isinstance(error, DesignerError) and error.code == KEPT_ASIDE, began=is_stream)
            raise
        self.end(finished=True)

    def write_pdf(self, stream: BinaryIO, progress: Progress = no_progress) -> None:
        # Only a PDF needs Pillow.
        from designer.render.export import PdfWriter

        pdf = PdfWriter(stream, self.plan.document.profile.dots_per_inch)
        for printed, times in self.labels(progress):
            pdf.add_label(printed, times)
        pdf.close()

    @property
    def has_numbers(self) -> bool:
        """Whether it uses up numbers of remembered counters."""
        return bool(among(self.counters)) and not self.is_rehearsal

    def reserve(self) -> None:
        """Take numbers that no other job will get. Call it once the run is agreed, and `end` after it."""
        plan = self.plan
        if self._numbers or not (self.has_numbers and plan.size):
            return
        counting = RowCounters(plan)
        counting.pass_over(plan.earlier_rows())
        earlier = counting.steps
        counting.pass_over(plan.rows())
        steps = {name: count - earlier[name] for name, count in counting.steps.items()}
        batch = self._batch_key(counting, earlier) if plan.has_table else None
        self._numbers = ReservedNumbers(among(counting.counters), steps, batch)
        self.is_resumed = self._numbers.is_resumed
        if plan.earlier and not self.is_resumed:
            self.renumbering = msg("No broken batch of these rows is on record, so they get new numbers.")
        numbers = {**plan.document.setup.counters, **self._numbers.firsts}
        self._use(plan._replace(document=plan.document.with_setup(counters=numbers)))

    def end(self, *, finished: bool, began: bool = True) -> None:
        """A batch that has not finished can be resumed. A run of which no byte left gives its numbers back."""
        numbers, self._numbers = self._numbers, None
        if numbers:
            numbers.end(finished=finished, began=began)

    def _batch_key(self, counting: RowCounters, earlier: Mapping[str, int]) -> BatchKey:
        import hashlib

        printer = self._printer and hashlib.sha256(ascii(self._printer).encode()).hexdigest()[:16]
        first_row = self.plan.row_after(0) or 1
        return BatchKey(self._digest(counting), first_row, earlier, self._resumes, printer, self._is_one_of_several)

    def _digest(self, counting: RowCounters) -> str:
        """The same only for batches in which each number would go on the same label."""
        import hashlib

        plan = self.plan
        counters = [(name, each.series, each.step, counting.steps[name]) for name, each in counting.counters.items()]
        digest = hashlib.sha256(ascii(sorted(counters)).encode())
        # The file's comment is left out: of all that it holds, only the values matter.
        for statement in plan.document.statements:
            digest.update(b"" if read_note(statement.raw)[0] == "file" else statement.raw)
        names = [each.name for each in variables(plan.document)]
        for row in chain(plan.earlier_rows(), plan.rows()):
            values = plan.values(row).counting_from({})
            cells = [line.cells for line in plan.lines(row)]
            digest.update(ascii((row.number, cells, plan.copies(row), [*map(values.get, names)])).encode())
        return digest.hexdigest()[:32]
