"""A merge as a PDF, with a page for each printed label."""

from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO

from designer.cpcl.computed.values import Values
from designer.cpcl.interpret.copies import items_of_copy
from designer.cpcl.model.label import Label
from designer.jobs.filling.copies import copies_differ
from designer.jobs.merge.layouts import Layouts
from designer.jobs.merge.pages import PageMaker
from designer.jobs.merge.plan import Plan
from designer.jobs.tables.table import Row
from designer.render.compose import render
from designer.render.export import PdfWriter

_ROWS_AT_ONCE = 16


def _add_pages(pdf: PdfWriter, label: Label, maker: PageMaker | None) -> None:
    distinct = label.quantity if label.quantity > 1 and copies_differ(label) else 1
    for copy in range(distinct):
        if maker and not label.upside_down:
            items = items_of_copy(label, copy) if copy else label.items
            pdf.add_compressed(label.width, label.height, maker.compressed(items), label.quantity // distinct)
        else:
            pdf.add_image(render(label, copy), label.quantity // distinct)


def _labels_of(plan: Plan, layouts: Layouts, row: Row, values: Values) -> list[Label]:
    copies = plan.copies(row)
    return [] if copies == 0 else layouts.labels(values, copies=copies)


def write_pdf(plan: Plan, stream: BinaryIO) -> Iterator[None]:
    """Yields after each row."""
    pdf, layouts = PdfWriter(stream, plan.document.profile.dots_per_inch), Layouts(plan.document)
    makers = [PageMaker(label, layouts.unchanging(label)) for label in layouts.fixed] if layouts.is_local else []
    entries = plan.entries()
    # Laying several rows out, and then drawing them, is a sixth quicker than taking turns.
    while rows := [_labels_of(plan, layouts, *entry) for entry in islice(entries, _ROWS_AT_ONCE)]:
        for labels in rows:
            for number, label in enumerate(labels):
                _add_pages(pdf, label, makers[number] if makers else None)
            yield None
    pdf.close()
