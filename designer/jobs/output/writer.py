"""The one way from a document and some values to a job's bytes."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from designer.base.messages import DesignerError
from designer.base.progress import Progress, no_progress
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.jobs.output.commands import CommandJob
from designer.jobs.output.offsets import Offset, shifted
from designer.jobs.output.template import FileTemplate, FilledFile
from designer.jobs.wire import refuse_run_together

if TYPE_CHECKING:
    from designer.jobs.output.pictures import PictureJob


def require_printable(document: Document) -> None:
    document.require_readable()
    refuse_run_together(document.statements, document.reading.state, document.first_line)
    for label in document.labels:
        if label.refusal:
            raise DesignerError(label.refusal, "too-large")


class JobWriter:
    """Writes a document's job for one set of values after another, as commands or `as_image`."""

    def __init__(self, document: Document, *, as_image: bool = False, offset: Offset = (0, 0)) -> None:
        self._document, self._as_image, self._offset = document, as_image, offset
        self._prepared: tuple[FileTemplate, CommandJob | PictureJob] | None = None

    @cached_property
    def template(self) -> FileTemplate:
        """A picture is moved as it is drawn, and commands before they are read."""
        require_printable(self._document)
        is_moved = any(self._offset) and not self._as_image
        return FileTemplate(shifted(self._document, self._offset) if is_moved else self._document)

    def job(self, copies: int | None = None, progress: Progress = no_progress) -> bytes:
        """With the document's own values. It leaves the printer as the file does. A long file goes part by part."""
        self._document.refuse_excess(labels_only=True)
        jobs: list[bytes] = []
        for part in self._document.parts(progress):
            writer = self if part is self._document else JobWriter(part, as_image=self._as_image, offset=self._offset)
            jobs += writer.pieces(part.setup.filled, copies, restores=False)
        return b"".join(jobs)

    def pieces(self, values: Values, copies: int | None, restores: bool) -> Iterator[bytes]:
        """If it `restores`, the printer ends in the state that the file started from, ready for another row."""
        files = self.template.fill(values, copies)
        file: FilledFile | None = next(files)
        while file:
            following = next(files, None)
            yield from self._job_for(file.template).write(file, restores or following is not None)
            file = following

    def check(self, values: Values, copies: int | None) -> None:
        """Raise what `pieces` would, without the time that drawing takes."""
        for file in self.template.fill(values, copies):
            self._job_for(file.template).check(file)

    def _job_for(self, template: FileTemplate) -> "CommandJob | PictureJob":
        if self._prepared is None or self._prepared[0] is not template:
            require_printable(template.document)
            self._prepared = template, self._pictures(template) if self._as_image else CommandJob(template)
        return self._prepared[1]

    def _pictures(self, template: FileTemplate) -> "PictureJob":
        # Only pictures need Pillow.
        from designer.jobs.output.pictures import PictureJob

        return PictureJob(template, self._offset)
