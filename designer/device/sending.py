"""From a document to a printer: the job for one printer, and sending in one call."""

from collections.abc import Callable, Iterable

from designer.base.messages import DesignerError, Diagnostic, msg
from designer.base.progress import no_progress
from designer.cpcl.commands.declarations import Framing
from designer.cpcl.document import Document
from designer.cpcl.loading import blank
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import placeholders
from designer.cpcl.syntax.parser import parse
from designer.cpcl.syntax.statement import Statement
from designer.device.connection import Progress
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter, resolve
from designer.jobs import variables
from designer.jobs.build import build_job
from designer.jobs.hazards import hazards
from designer.printers.profiles import Profile, get_profile


def send_to(
    target: str,
    job: bytes | Iterable[bytes],
    profile: Profile,
    *,
    check: bool = True,
    progress: Progress = no_progress,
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


def job_for(
    document: Document,
    offset: tuple[int, int],
    copies: int | None,
    as_image: bool,
    progress: Callable[[float], object] = float,
) -> bytes:
    if as_image:
        from designer.jobs.as_image import build_image_job

        return build_image_job(document, copies=copies, offset=offset, progress=progress)
    return build_job(document, copies=copies, offset=offset, progress=progress)


def unfilled(document: Document) -> str:
    """The variables that would be printed as they are written, as a list for a message."""
    return ", ".join(each.spellings[0] for each in variables.unfilled(document))


def hazards_in(data: bytes) -> list[Diagnostic]:
    """What changes the printer in bytes that are about to be sent, even where they hold no label."""
    return hazards(blank().with_statements(parse(data)))


def format_content(document: Document, label: Label) -> bytes:
    """A label as a stored format: each variable in its text and barcodes becomes a field for ! UF."""
    if not label.editable:
        raise DesignerError(msg("Only a label can be stored as a format; this is a receipt or a format's use."))
    texts = (item.data or "" for item in label.items)
    names = {each.name for text in texts for each in placeholders.find(text, document.setup.plain)}
    source = b"".join(map(_without_binary, document.statements[label.start : label.stop]))
    if not label.header:
        source = document.profile.header(label.height) + b"\r\n" + source
    alone = document.with_statements(parse(b"! DF LABEL.FMT\r\n" + source))
    if left := [each.spellings[0] for each in variables.unfilled(alone) if each.name not in names]:
        reason = msg("A format has fields only in text and barcodes; give {names} a value.", names=", ".join(left))
        raise DesignerError(reason, "unfilled-variable")
    return build_job(alone, values=dict.fromkeys(names, placeholders.FORMAT_FIELD)).partition(b"\n")[2]


def _without_binary(statement: Statement) -> bytes:
    """DF takes text only, so a CG picture goes as EG."""
    if not (statement.binary and statement.command and statement.command.framing is Framing.BYTES):
        return statement.raw
    fields = statement.raw[statement.word[1] : statement.head_end]
    digits = (statement.token("data") or b"").hex().upper().encode()
    return b"%s%s %s\r\n" % (b"VEG" if statement.angle else b"EG", fields, digits)
