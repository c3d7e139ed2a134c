"""The one way in: any source that can be imported becomes a new, untitled document."""

import os
from collections.abc import Iterable

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.progress import Progress, no_progress, share
from designer.base.storage import read_file
from designer.cpcl.document import Document
from designer.cpcl.edits.settings import set_file_note
from designer.cpcl.loading import Source, blank, file_too_large, load
from designer.cpcl.values import unusable
from designer.importers.bitmap_jobs import is_bitmap_job, read_bitmap_job
from designer.importers.builder import Imported, build, merged
from designer.importers.dumps import read_dump
from designer.importers.fitting import Size
from designer.importers.model import CONTENT_LOST, Crop, ImportRemark, ReadOptions
from designer.importers.sources import as_text, read_pages, source_format
from designer.printers.profiles import Profile


def _from_code(data: bytes) -> Imported:
    from designer.cpcl.programs.reading import read_program

    cpcl, samples, found, plain = read_program(as_text(data))
    remarks = [ImportRemark(each.reason, (each.line,)) for each in found if each.severity == "info"]
    # What is lost from code, such as a condition, changes what the label says.
    remarks += [
        ImportRemark(each.reason, (each.line,), True, CONTENT_LOST) for each in found if each.severity != "info"
    ]
    document = load(cpcl.encode("utf-8", "replace"), encoding="utf-8")
    if not any(label.header for label in document.labels) and not cpcl.startswith("!") and cpcl:
        empty = blank()
        ending = "" if "PRINT" in cpcl.splitlines() else "PRINT\r\n"
        document = load(
            empty.profile.header(400) + b"\r\n" + (cpcl + ending).encode("utf-8", "replace"), encoding="utf-8"
        )
        remarks.append(ImportRemark(msg("The code has no header, so the label's size is a guess."), is_loss=True))
    if not document.labels:
        raise DesignerError(msg("No label was found in this code."), "nothing-to-import")
    encoding = "" if cpcl.isascii() else "utf-8"
    return Imported(set_file_note(document, values=samples, plain=plain, encoding=encoding), merged(remarks))


def _converted(
    document: Document,
    remarks: Iterable[ImportRemark],
    profile: str | Profile | None,
    size: Size | None,
    turn: int | None,
) -> Imported:
    """CPCL that was found in something else is fitted as any CPCL file is."""
    document.require_readable()
    if profile is None and size is None and not turn:
        return Imported(document, merged(remarks))
    from designer.jobs.convert import convert

    result = convert(document, profile, size, turn or 0)
    return Imported(
        result.document, merged([*remarks, *(ImportRemark(each.reason, (), each.is_loss) for each in result.remarks)])
    )


def source_bytes(source: Source) -> bytes:
    if not isinstance(source, str | os.PathLike | bytes | bytearray | memoryview):
        raise unusable("source", source)
    data = read_file(source, limits.FILE_BYTES) if isinstance(source, str | os.PathLike) else bytes(source)
    if len(data) > limits.FILE_BYTES:
        raise DesignerError(file_too_large(), "too-large")
    return data


def import_label(
    source: Source,
    profile: str | Profile | None = None,
    size: Size | None = None,
    *,
    page: int | None = None,
    dpi: float | None = None,
    crop: Crop | None = None,
    turn: int | None = None,
    printer_fonts: bool = False,
    progress: Progress = no_progress,
) -> Imported:
    """Import a PDF, a picture, ZPL, program code or a dump of sent bytes, from a path or from its bytes.

    `size` is in the dots of `profile`. `page` counts from 1, and `dpi` is the source's resolution.
    """
    for name, value, kinds in (("profile", profile, str | Profile), ("page", page, int), ("dpi", dpi, int | float)):
        if not isinstance(value, kinds | None):
            raise unusable(name, value)
    data, remarks = source_bytes(source), tuple[ImportRemark, ...]()
    kind = source_format(data)
    if kind == "code":
        return _converted(*_from_code(data), profile, size, turn)
    if (is_dump := kind == "dump") and (dump := read_dump(as_text(data))):
        data, remarks = dump
        kind = "zpl" if source_format(data) == "zpl" else None
    reading = ReadOptions(page, dpi, crop)
    if kind is not None:
        pages = read_pages(data, reading)
    elif is_bitmap_job(cpcl := load(data)) and not is_dump:
        pages = read_bitmap_job(data, reading)
    else:
        # What is not CPCL either is refused here, with its next step.
        return _converted(cpcl, remarks, profile, size, turn)
    document, found = build(pages, profile, size, turn, printer_fonts, share(progress, 1, 2))
    return Imported(document, merged([*remarks, *found]))
