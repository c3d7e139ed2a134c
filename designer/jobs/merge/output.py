"""Write a merge to a file as it is made. The file appears whole or not at all."""

from collections.abc import Callable, Iterator
from typing import BinaryIO

from designer.base.storage import atomic_write
from designer.jobs.merge.jobs import RowJobs
from designer.jobs.merge.plan import Plan

Progress = Callable[[int], object]


def is_pdf(path: str) -> bool:
    return path.lower().endswith(".pdf")


def _write_rows(plan: Plan, stream: BinaryIO, as_pdf: bool) -> Iterator[object]:
    if not as_pdf:
        return map(stream.write, RowJobs(plan))
    # Only a PDF needs Pillow.
    from designer.jobs.merge.pdf import write_pdf

    return write_pdf(plan, stream)


def write_merge(plan: Plan, path: str, progress: Progress = int) -> None:
    """A PDF with a page for each printed label, or else CPCL. `progress` gets the rows done, and may raise to stop."""
    with atomic_write(path) as stream:
        for done, _ in enumerate(_write_rows(plan, stream, is_pdf(path)), 1):
            progress(done)
