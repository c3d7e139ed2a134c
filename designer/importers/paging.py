"""Go through the pages of a source that is drawn: a PDF, a TIFF, or a driver's job."""

from collections.abc import Callable, Iterator

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.importers.model import ImportRemark, ReadOptions, SourcePage

# Only so many pages keep a picture of their sheet for the window.
_MOST_SHEETS_KEPT = 50


def _wanted(count: int, page: int | None) -> range:
    if page is not None and not 1 <= page <= count:
        raise DesignerError(msg("There is no page {page}; the file has {count}.", page=page, count=count))
    if page is None and count > limits.PDF_PAGES:
        reason = msg("The file has {count} pages, more than the limit of {limit}.", count=count, limit=limits.PDF_PAGES)
        raise DesignerError(reason, "too-large")
    return range(1, count + 1) if page is None else range(page, page + 1)


def each_page(count: int, reading: ReadOptions, labels_on: Callable[[int], list[SourcePage]]) -> Iterator[SourcePage]:
    """`labels_on` gives the labels on a page, counted from 1, and none for a blank one."""
    blank, asides, last = list[int](), list[SourcePage](), None
    for place, number in enumerate(_wanted(count, reading.page)):
        if not (labels := labels_on(number)):
            blank.append(number)
        for label in labels:
            label.number = number
            if place >= _MOST_SHEETS_KEPT:
                label.sheet = None
            if label.if_left_out:
                asides.append(label)
                continue
            # Each is held back for one turn, so that the last can tell of the pages that were left out.
            if last:
                yield last
            last = label
    if last:
        last.remarks += [each.if_left_out._replace(pages=(each.number,)) for each in asides if each.if_left_out]
    elif asides:
        *others, last = asides
        yield from others
    else:
        raise DesignerError(msg("The file has nothing to print: it is blank, or damaged."))
    if blank:
        last.remarks.append(ImportRemark(msg("Blank pages were left out."), pages=tuple(blank)))
    yield last
