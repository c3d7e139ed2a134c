"""A receipt and the labels that print right before or after it, such as its logo, are one strip of paper."""

from collections.abc import Iterator
from typing import NamedTuple

from designer.cpcl.document import Document
from designer.cpcl.interpret.resolve import resolve
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.label import Label

# On each side of the page in front.
_MOST_PAGES, _MOST_DOTS = 12, 6_000_000


class StripPage(NamedTuple):
    """Another page of the strip, and where it lies from the top left of the one in front."""

    number: int
    label: Label
    bounds: Bounds


def _is_on_paper(label: Label) -> bool:
    return label.prints and label.quantity == 1 and not label.refusal and not label.upside_down


def _runs_on(document: Document, first: Label, second: Label) -> bool:
    """Whether the paper goes from one to the next with no feed to the next form."""
    if not (_is_on_paper(first) and _is_on_paper(second)) or first.kind == second.kind == "receipt":
        return False
    between = document.statements[first.start : second.start]
    return not any(each.name == "FORM" or (each.command is None and b"\f" in each.raw) for each in between)


def _height_of(label: Label) -> int:
    """With its frames grown."""
    return resolve(label).label.height if label.adaptation.frames else label.height


def _pages_beyond(document: Document, page: int, step: int) -> Iterator[StripPage]:
    labels, edge = document.labels, _height_of(document.labels[page]) if step > 0 else 0
    for number in range(page + step, page + step * (_MOST_PAGES + 1), step):
        if not 0 <= number < len(labels):
            return
        label, far_edge = labels[number], edge + step * _height_of(labels[number])
        pair = (labels[each] for each in sorted((number, number - step)))
        if abs(far_edge) * label.width > _MOST_DOTS or not _runs_on(document, *pair):
            return
        yield StripPage(number, label, Bounds(0, min(edge, far_edge), label.width, abs(far_edge - edge)))
        edge = far_edge


def strip_around(document: Document, page: int) -> list[StripPage]:
    """The other pages of a page's strip. Labels with no receipt among them are each on a piece of their own."""
    if document.is_long or page >= len(labels := document.labels):
        return []
    if all(each.kind != "receipt" for each in labels[max(0, page - _MOST_PAGES) : page + _MOST_PAGES + 1]):
        return []
    others = [*_pages_beyond(document, page, -1), *_pages_beyond(document, page, 1)]
    return others if labels[page].kind == "receipt" or any(each.label.kind == "receipt" for each in others) else []
