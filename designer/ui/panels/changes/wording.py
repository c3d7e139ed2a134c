"""What the list of changes says of each."""

from itertools import zip_longest

from designer.base.messages import phrase
from designer.cpcl.commands.declarations import Role
from designer.cpcl.edits import modal
from designer.cpcl.model.bitmap_rows import BitmapRows, Whole
from designer.cpcl.model.group import Group
from designer.cpcl.syntax.statement import Kind
from designer.jobs.changes.edits import Change
from designer.ui.app.language import tr
from designer.ui.canvas.names import one_line, title_of

_TITLES = {
    "added": phrase("Added: {what}"),
    "removed": phrase("Removed: {what}"),
    "moved": phrase("Moved: {what}"),
    "reordered": phrase("Reordered: {what}"),
    "changed": phrase("Changed: {what}"),
}
ICONS = {"added": "plus", "removed": "minus", "moved": "cursor-move", "reordered": "swap-vertical", "changed": "pencil"}
# How many letters are shown before the first that differs, where a text is long.
_CONTEXT = 24
# A frame and the styled spans follow the words by themselves.
_FOLLOWS_WORDS = ("data", "width", "height", "spans")


def _words(whole: Whole) -> str:
    if isinstance(whole, BitmapRows):
        return ""
    return str(whole.recipe_values.get("data", "")) if isinstance(whole, Group) else whole.data or ""


def _name(whole: Whole) -> str:
    return one_line(_words(whole) if isinstance(whole, BitmapRows) else whole.name or _words(whole)) or title_of(whole)


def _figures(whole: Whole) -> list[object]:
    return [item.figure for item in (whole.items if isinstance(whole, BitmapRows) else whole.printed_items)]


def verb_of(change: Change) -> str:
    """One of the keys of ICONS."""
    old, new = change.old, change.new
    if bool(old.statements) != bool(new.statements):
        return "added" if new.statements else "removed"
    if len(old.objects) == len(new.objects) == 1 and _figures(old.objects[0]) == _figures(new.objects[0]):
        if old.objects[0].bounds != new.objects[0].bounds:
            return "moved"
        if old.statements[-1].raw == new.statements[-1].raw and len(old.statements) == len(new.statements):
            return "reordered"
    return "changed"


def _subject(change: Change) -> str:
    old, new = change.old, change.new
    if change.scope in ("file", "label"):
        return tr("the whole file") if change.scope == "file" else tr("a whole label")
    if wholes := new.objects or old.objects:
        return _name(wholes[0]) if len(wholes) == 1 else tr("{count} objects", count=len(wholes))
    first = (new.statements or old.statements)[0]
    if first.role is Role.HEADER:
        return tr("the label's height, offset or quantity")
    return tr("a comment") if first.kind is Kind.COMMENT else first.name or tr("lines of the file")


def _all_but_words(whole: Whole) -> list[object]:
    if isinstance(whole, BitmapRows):
        return []
    if isinstance(whole, Group):
        return [{**whole.recipe_values, **dict.fromkeys(_FOLLOWS_WORDS)}, whole.when]
    state = [getattr(whole.state, name) for name in modal.FIELDS]
    return [{**whole.values, "data": None}, whole.when, whole.statement.angle, whole.step, state]


def _both_forms(was: str, now: str) -> str:
    same = next(at for at, (old, new) in enumerate(zip_longest(was, now)) if old != new)
    start = same - _CONTEXT if same > 2 * _CONTEXT else 0
    return "  →  ".join("…" * bool(start) + one_line(text[start:]) for text in (was, now))


def describe(change: Change) -> str:
    """A text that has changed is given in both forms, which is what most changes to an old file are."""
    old, new = change.old.objects, change.new.objects
    if len(old) == len(new) == 1 and (was := _words(old[0])) != (now := _words(new[0])) and was and now:
        words = _both_forms(was, now)
        is_only_words = _all_but_words(old[0]) == _all_but_words(new[0])
        return words if is_only_words else tr("{change}, and its place or style", change=words)
    return tr(_TITLES[verb_of(change)], what=_subject(change))
