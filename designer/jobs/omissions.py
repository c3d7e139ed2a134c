"""What a file asks for that will be missing from the picture, or from the paper."""

from itertools import islice

from designer.base.messages import Diagnostic, Message, at_line, msg
from designer.base.progress import Progress, no_progress
from designer.cpcl.document import Document
from designer.jobs.code_pages import doubtful_guess, unselected_code_pages

_LOST_SETTINGS = ("group-edited", "unread-comment")
_SURELY_LOST = ("odd-space", "not-printed", "text-overflow", "missing-glyph", "label-length", *_LOST_SETTINGS)
_FROM_BOTH = (*_SURELY_LOST, "unknown-command", "missing-file", "run-together", "loose-text")
_FROM_THE_PICTURE = (*_FROM_BOTH, "not-drawn")
_FROM_THE_PAPER = (*_FROM_BOTH, "unsupported-command", "stray-character")
_MOST_LISTED = 10


def _listed(found: list[Diagnostic]) -> list[Message]:
    listed = [at_line(each.line, each.reason) for each in found[:_MOST_LISTED]]
    if more := len(found) - len(listed):
        listed.append(msg("{count} more like these are not listed.", count=more))
    return listed


def lost_pictures(document: Document) -> set[int]:
    """The lines that name a picture which is not to be had, on a model that can't hold one of its own."""
    missing = {each.line for each in document.diagnostics if each.code == "missing-file"}
    if document.profile.stores_pictures or not missing:
        return set()
    return missing & {item.line for label in document.labels for item in label.items if item.kind == "image"}


def not_drawn(document: Document) -> list[Message]:
    """What a rendered picture lacks, each with its line."""
    found = (each for each in document.diagnostics if each.code != "quantity")
    lacking = [each for each in found if each.code in _FROM_THE_PICTURE or each.severity == "error"]
    return _listed([*doubtful_guess(document), *lacking])


def _other_letters(part: Document, as_image: bool) -> list[Diagnostic]:
    """A picture has the letters that we guessed, and a job of commands those that the printer reads."""
    if as_image:
        return doubtful_guess(part)
    found = (each for label in part.labels for _, each in unselected_code_pages(label, part.profile_guessed))
    return list(islice((each for each in found if each.severity == "warning"), 1))


def not_printed(
    document: Document, as_image: bool = False, gravest: bool = False, progress: Progress = no_progress
) -> list[Message]:
    """What the paper will lack, apart from errors, which `checks.errors` gives. `gravest` keeps to the certain."""
    codes = set(_SURELY_LOST if gravest else _FROM_THE_PAPER) - ({"unsupported-command"} if as_image else set())
    found: list[Diagnostic] = []
    letters: list[Diagnostic] = []
    for part in document.parts(progress, within_limits=True):
        lost = lost_pictures(part)
        warnings = (each for each in part.diagnostics if each.severity == "warning")
        found += (
            each for each in warnings if each.code in codes or (each.code == "missing-file" and each.line in lost)
        )
        letters = letters or _other_letters(part, as_image)
    return _listed([*letters, *found])
