"""Report what was typed or drawn onto a page, and shows in a viewer, but is not in the page as it prints."""

import ctypes
from collections.abc import Callable
from functools import partial
from typing import Any

from pypdfium2 import raw  # type: ignore[import-untyped, unused-ignore]

from designer.base.messages import Message, msg
from designer.importers.model import CONTENT_LOST, ImportRemark, excerpt

_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_DRAWINGS = (
    raw.FPDF_ANNOT_STAMP,
    raw.FPDF_ANNOT_INK,
    raw.FPDF_ANNOT_LINE,
    raw.FPDF_ANNOT_SQUARE,
    raw.FPDF_ANNOT_CIRCLE,
    raw.FPDF_ANNOT_POLYGON,
    raw.FPDF_ANNOT_POLYLINE,
)


def _string(get: Callable[[Any, int], int]) -> str:
    """pdfium is asked twice: first for the length in bytes."""
    length = get(None, 0)
    buffer = (ctypes.c_ushort * (length // 2 + 1))()
    get(buffer, length)
    return bytes(buffer).decode("utf-16-le", "replace").strip("\0").strip()


def _field_value(form: Any, annotation: Any) -> str:
    """Empty for a field that is not filled in, or a box that is not ticked."""
    if state := _string(partial(raw.FPDFAnnot_GetStringValue, annotation, b"AS")):
        return "" if state == "Off" else state
    # The value may be that of a parent, which only the form knows.
    inherited = _string(partial(raw.FPDFAnnot_GetFormFieldValue, form, annotation)) if form else ""
    value = _string(partial(raw.FPDFAnnot_GetStringValue, annotation, b"V")) or inherited
    return "" if value == "Off" else value


def _why_unprinted(form: Any, annotation: Any) -> Message | None:
    kind, flags = raw.FPDFAnnot_GetSubtype(annotation), raw.FPDFAnnot_GetFlags(annotation)
    has_look = raw.FPDFAnnot_GetObjectCount(annotation) > 0
    if flags & _UNSEEN or (has_look and flags & raw.FPDF_ANNOT_FLAG_PRINT):
        return None
    if kind in _DRAWINGS and flags & raw.FPDF_ANNOT_FLAG_PRINT:
        return msg("A stamp or a drawing on the page was left out, because the PDF does not say how it looks.")
    if kind == raw.FPDF_ANNOT_FREETEXT:
        text = _string(partial(raw.FPDFAnnot_GetStringValue, annotation, b"Contents"))
    else:
        text = _field_value(form, annotation) if kind == raw.FPDF_ANNOT_WIDGET else ""
    if not text:
        return None
    if has_look:
        return msg(
            "The note or field “{text}” was left out, because the PDF marks it not to print.", text=excerpt(text)
        )
    return msg(
        "The note or field “{text}” was left out, because the PDF does not say how it looks. "
        "Open it in a PDF viewer, and print it to a new PDF.",
        text=excerpt(text),
    )


def unprinted_annotations(page: Any) -> list[ImportRemark]:
    """Call it before the page is flattened, which removes them all."""
    remarks = []
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        if reason := _why_unprinted(page.formenv, annotation):
            remarks.append(ImportRemark(reason, is_loss=True, code=CONTENT_LOST))
        raw.FPDFPage_CloseAnnot(annotation)
    return remarks
