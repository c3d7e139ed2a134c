"""The bytes that a hex dump shows, or that a program's log says it sent."""

from collections.abc import Iterator, Sequence

from designer.base.messages import msg
from designer.importers.dumps.logs import logged_bytes, logged_text
from designer.importers.dumps.notations import NOTATIONS
from designer.importers.dumps.offsets import dumped
from designer.importers.dumps.rows import JOB, Dump, has_whole_labels
from designer.importers.model import CONTENT_LOST, ImportRemark


def _readings(lines: Sequence[str]) -> Iterator[Dump]:
    """For each way to write bytes, the likeliest reading that holds a job."""
    for way in (dumped(lines), *(logged_bytes(lines, each) for each in NOTATIONS), logged_text(lines)):
        if dump := next((each for each in way if JOB.search(each.data)), None):
            reason = msg("A label does not end before the next starts or the log stops: rows are mixed or missing.")
            broken = () if has_whole_labels(dump.data) else (ImportRemark(reason, (), True, CONTENT_LOST),)
            yield Dump(dump.data, dump.remarks + broken)


def read_dump(text: str) -> Dump | None:
    """None if the text does not show the bytes of a label."""
    doubtful = None
    for dump in _readings(text.splitlines()):
        if all(each.code != CONTENT_LOST for each in dump.remarks):
            return dump
        doubtful = doubtful or dump
    return doubtful
