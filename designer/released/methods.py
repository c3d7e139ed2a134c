"""Methods that their classes no longer have."""

from collections.abc import Iterator

from designer.base.progress import Progress, no_progress
from designer.cpcl.interpret.label_file import File


def numbered_parts(self: File, progress: Progress = no_progress) -> Iterator[tuple[int, File]]:
    return ((part.first_label, part) for part in self.parts(progress))


def parts_within_limits(self: File, progress: Progress = no_progress) -> Iterator[File]:
    return self.parts(progress, within_limits=True)
