"""What replacing, converting or checking would make of one file, and writing that down once it is agreed."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from designer.base.messages import DesignerError, Message, Severity, msg
from designer.base.progress import Progress, no_progress, share
from designer.base.storage import read_file, refuse_replacing, unwritable, write_file
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.jobs.checks import check, new_findings
from designer.jobs.convert import ConversionRemark, convert
from designer.jobs.many_files.finding import FoundFile
from designer.jobs.replacing import Search, TextChange, replace, unreplaceable
from designer.jobs.table_link import moved_to
from designer.printers.profiles import Profile

if TYPE_CHECKING:
    from designer.jobs.many_files.logos import LogoLook

_MISSING = ("missing-file", "missing-picture")


class FileRemark(NamedTuple):
    """A change, as "info", or something to look at. `line` is 0 where it is about no one line."""

    severity: Severity
    line: int
    reason: Message


class Proposal(NamedTuple):
    """A dry run's result for one file. With no `after`, there is nothing to write."""

    file: FoundFile
    before: Document | None = None
    after: Document | None = None
    remarks: Sequence[FileRemark] = ()
    # How many texts or pictures change.
    places: int = 0
    # Where it is written, if not over the file itself.
    output: str = ""
    conversion: Sequence[ConversionRemark] = ()
    texts: Sequence[TextChange] = ()
    error: DesignerError | None = None

    def write(self) -> None:
        """Whole or not at all, and never over an edit that was made since the dry run."""
        assert self.before and self.after
        if read_file(self.file.path, len(old := self.before.to_bytes()) + 1) != old:
            raise DesignerError(msg("It has changed since the dry run."))
        # A result that keeps its name goes into a folder, which may be new.
        if self.output and os.path.basename(self.output) == os.path.basename(self.file.name):
            make_folder(Path(self.output).parent)
        write_file(self.output or self.file.path, self.after.to_bytes())


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error) from error


Operation = Callable[[FoundFile, Document, Progress], Proposal]


def propose(
    files: Sequence[FoundFile],
    operation: Operation,
    opened: Callable[[str], Document] = load,
    progress: Progress = no_progress,
) -> Iterator[Proposal]:
    """The dry run. A file that can't be read or changed has its `error`, and stops no other."""
    for done, file in enumerate(files):
        progress(done / len(files))
        try:
            if file.error:
                raise file.error
            (document := opened(file.path).at()).require_readable()
            proposal = operation(file, document, share(progress, done, len(files)))
        except DesignerError as error:
            if error.code == "cancelled":
                raise
            proposal = Proposal(file, error=error)
        except Exception as error:  # Not even a fault of our own with one file may stop the others.
            reason = msg("Something unexpected went wrong: {cause}", cause=repr(error))
            proposal = Proposal(file, error=DesignerError(reason))
        yield proposal


def _new_findings(before: Document, after: Document) -> Iterator[FileRemark]:
    return (FileRemark("warning", each.line, each.reason) for each in new_findings(before, after))


def _edited(file: FoundFile, before: Document, after: Document, changes: Iterable[FileRemark], places: int) -> Proposal:
    if not places:
        return Proposal(file, before, remarks=list(changes))
    if not os.access(file.path, os.W_OK):
        raise DesignerError(msg("The file is read-only."))
    # The new file is made beside the old one.
    if not os.access(os.path.dirname(os.path.realpath(file.path)), os.W_OK):
        raise DesignerError(msg("Its folder is read-only."))
    return Proposal(file, before, after, [*changes, *_new_findings(before, after)], places)


def replacing_text(search: Search, new: str) -> Operation:
    def operation(file: FoundFile, document: Document, progress: Progress) -> Proposal:
        replaced = replace(document, search, new, progress=progress)
        missed = [FileRemark("warning", *each) for each in unreplaceable(document, search)]
        return _edited(file, document, replaced.document, missed, replaced.occurrences)._replace(texts=replaced.changes)

    return operation


def replacing_logo(old: "LogoLook", path: str) -> Operation:
    """`path` is that of the new picture's file."""
    # Only logos need Pillow.
    from designer.jobs.many_files.logos import picture_at, replace_logo

    grey = picture_at(path)

    def operation(file: FoundFile, document: Document, progress: Progress) -> Proposal:
        after, found = replace_logo(document, old, path, grey)
        remarks = [FileRemark(each.severity, each.line, each.reason) for each in found]
        return _edited(file, document, after, remarks, sum(each.severity == "info" for each in remarks))

    return operation


def _left_behind(here: Document, there: Document) -> Iterator[FileRemark]:
    """The pictures and fonts that a label finds beside it, and would not find in another folder."""
    known = {each.line for each in check(here, scan=False) if each.code in _MISSING}
    for each in check(there, scan=False):
        if each.code in _MISSING and each.line not in known:
            yield FileRemark("warning", 0, msg("In the new folder: {cause}", cause=each.reason))


def converting(
    output_of: Callable[[FoundFile], str],
    sources: Sequence[FoundFile],
    model: Profile | None,
    millimetres: tuple[float, float] | None = None,
    turn: int = 0,
) -> Operation:
    """No result may replace one of the `sources`, or another result."""
    taken: dict[str, str] = {}

    def operation(file: FoundFile, document: Document, progress: Progress) -> Proposal:
        output = output_of(file)
        refuse_replacing(output, *(each.path for each in sources if os.path.exists(output)))
        # Some file systems take capitals and small letters alike.
        if (other := taken.setdefault(output.casefold(), file.path)) != file.path:
            raise DesignerError(msg("{other} has the same name, and is written to {path}.", other=other, path=output))
        dots_per_mm, folder = (model or document.profile).dots_per_mm, Path(output).absolute().parent
        width, height = (max(1, round(side * dots_per_mm)) for side in millimetres or (0, 0))
        result, remarks = convert(document, model, millimetres and (width, height), turn)
        after = moved_to(result, folder)
        missing = [*_left_behind(after, after.with_setup(folder=folder))] if folder != after.setup.folder else []
        return Proposal(file, document, after, missing, 1, output, remarks)

    return operation


def checking(model: Profile | None = None) -> Operation:
    """Without a `model`, each file is checked for its own."""

    def operation(file: FoundFile, document: Document, progress: Progress) -> Proposal:
        document = document.with_setup(profile=model) if model else document
        found = check(document, progress=progress)
        return Proposal(file, document, remarks=[FileRemark(each.severity, each.line, each.reason) for each in found])

    return operation
