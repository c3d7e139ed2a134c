"""Items that run into each other, or vanish in their ground. Ink decides, not the empty part of a character's cell."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice, pairwise

from designer.base.messages import Length, Message, msg
from designer.base.progress import interruptible
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.figures import Bounds, Lettering, Part
from designer.cpcl.model.group import Group
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.jobs.checks.certainty import SLACK, is_guessed, is_settled
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.dots import LARGEST_MEASURED, differing, dots_of, ink_of, ink_of_letters, ink_within, inked_in_both
from designer.jobs.naming import named, named_object

# Bounds the work on a label whose thousands of items all lie in one place.
_MOST_COMPARED = 200_000
_MOST_TOUCHING = 2_000
_MOST_LINES = 50
# Of a text's ink, the share that must fall on a picture's. A letter that grazes a logo is still read.
_HIDDEN_SHARE = 0.04
# Of white letters, the share that must fall on white.
_UNSEEN_SHARE = 0.1
_MOST_INVERTED = 200


def can_collide(item: Item) -> bool:
    """Frames, rules and watermarks are meant to have things on them, and so is the white of a picture."""
    return item.kind in ("text", "barcode") and is_settled(item) and not item.figure.shade


def _is_overprint(first: Item, second: Item) -> bool:
    """The same text again, a dot or two along, is how old files make bold."""
    near = max(abs(first.bounds.x - second.bounds.x), abs(first.bounds.y - second.bounds.y)) <= SLACK
    return near and first.kind == "text" and first.figure == second.figure and first.bounds != second.bounds


def _finding(first: Item, second: Item, name: Callable[[Item], Message] = named) -> Finding:
    first, second = sorted((first, second), key=lambda item: item.line)
    about = {"item": name(second), "other": name(first), "line": first.line}
    if is_guessed(first) or is_guessed(second):
        reason = msg("{item} may overlap {other} on line {line}, but the font's size is only a guess.", **about)
        return Finding(second.line, "info", "overlap", reason)
    return Finding(second.line, "warning", "overlap", msg("{item} overlaps {other} on line {line}.", **about))


def collision(first: Item, second: Item) -> Finding | None:
    common = first.bounds.overlap(second.bounds)
    if common is None or min(common[2:]) <= SLACK or _is_overprint(first, second):
        return None
    one, other = ink_within([first], common), ink_within([second], common)
    if not (one and other and (both := one.overlap(other))) or min(both[2:]) <= SLACK:
        return None
    return _finding(first, second)


def _through_picture(text: Item, picture: Item) -> Finding | None:
    """A picture may be a whole form, so only dots that both of them ink count."""
    area = text.bounds
    if area.width * area.height > LARGEST_MEASURED:
        return None
    letters = dots_of([text], area)
    shared = inked_in_both(letters, dots_of([picture], area))
    box = ink_of(shared)
    if box is None or min(box[2:]) <= SLACK or shared.histogram()[0] < _HIDDEN_SHARE * letters.histogram()[0]:
        return None
    return _finding(text, picture)


def _level_pairs(items: Iterable[Item]) -> Iterator[tuple[Item, Item]]:
    """The pairs that share some height."""
    open_items: list[Item] = []
    for item in sorted(items, key=lambda item: item.bounds.y):
        open_items = [each for each in open_items if each.bounds.bottom > item.bounds.y]
        yield from ((each, item) for each in open_items)
        open_items.append(item)


def _is_inverted_between(first: Item, second: Item, items: Sequence[Item]) -> bool:
    """White on black is written so: the ground, an inverse line, the text, and an inverse line again."""
    start, stop = sorted(index for index, item in enumerate(items) if item is first or item is second)[:2]
    common = first.bounds.overlap(second.bounds)
    return any(item.figure.inverts and common and item.bounds.overlap(common) for item in items[start:stop])


def _is_lettering(objects: Mapping[int, Group], item: Item) -> bool:
    """Text in a typeface is sent as a picture."""
    return item.kind == "text" or (
        item.kind == "image" and item.uid in objects and objects[item.uid].kind == "text-box"
    )


def _clash(first: Item, second: Item, objects: Mapping[int, Group]) -> Finding | None:
    is_lettering = partial(_is_lettering, objects)
    if first.uid in objects and objects[first.uid] is objects.get(second.uid):
        return None
    first, second = sorted((first, second), key=lambda item: (not can_collide(item), not is_lettering(item)))
    if can_collide(second):
        return collision(first, second)
    if is_lettering(first):
        return _through_picture(first, second)
    return collision(first, second) if is_lettering(second) else None


def _name(objects: Mapping[int, Group], item: Item) -> Message:
    """A picture that a recipe drew goes by what the user made, such as a text box."""
    recipe = recipe_of(objects[item.uid]) if item.uid in objects and item.kind == "image" else None
    return named_object(objects[item.uid], Message(recipe.title, {})) if recipe else named(item)


def _is_rule(item: Item) -> bool:
    """A thin line or frame is no ground for the letters that it crosses."""
    return item.kind in ("line", "box") and all(min(box[2:]) <= 2 * SLACK for box, _ in item.figure.parts)


def _unseen_text(label: Label, objects: Mapping[int, Group]) -> Iterator[Finding]:
    """White letters are black ones under an inverse line, and show only where their ground comes out black."""
    if not any(item.figure.inverts for item in label.items):
        return

    def is_text(item: Item) -> bool:
        is_in_table = item.kind == "image" and item.uid in objects and objects[item.uid].kind == "table"
        return is_in_table or _is_lettering(objects, item)

    inverters = [(place, item.bounds) for place, item in enumerate(label.items) if item.figure.inverts][:_MOST_INVERTED]
    inverted = (
        item
        for place, item in enumerate(interruptible(label.items))
        if is_text(item) and any(later > place and box.overlap(item.bounds) for later, box in inverters)
    )
    reported = set()
    for text in islice(inverted, _MOST_INVERTED):
        area, owner = text.bounds.overlap(label.bounds), objects.get(text.uid, text)
        if owner.uid in reported or not area or area.width * area.height > LARGEST_MEASURED:
            continue
        near = [item for item in label.items if item.bounds.overlap(area) and not _is_rule(item)]
        letters = dots_of([text], area)
        # A letter is not seen where the dots are the same as they would be without any text.
        same = differing(dots_of(near, area), dots_of([item for item in near if not is_text(item)], area))
        if inked_in_both(letters, same).histogram()[0] > _UNSEEN_SHARE * letters.histogram()[0]:
            reported.add(owner.uid)
            reason = msg(
                "{item} is white on white, wholly or in part; it needs a black ground.", item=_name(objects, text)
            )
            yield Finding(text.line, "warning", "unseen-text", reason)


def _text_on_black(label: Label, objects: Mapping[int, Group]) -> Iterator[Finding]:
    """Black letters are lost where they run into a filled shape. One digit is enough to change a price."""
    solids = (it for it in label.items if it.kind in ("line", "box") and not (it.figure.inverts or it.figure.shade))
    blocks = [item for item in solids if not _is_rule(item)][:_MOST_INVERTED]
    texts = (it for it in interruptible(label.items) if blocks and _is_lettering(objects, it) and is_settled(it))
    pairs = ((text, block) for text in texts for block in blocks if _lies_on(text, block, objects))
    reported = set()
    for text, block in islice(pairs, _MOST_INVERTED):
        area, owner = text.bounds.overlap(label.bounds), objects.get(text.uid, text)
        if owner.uid in reported or not area or area.width * area.height > LARGEST_MEASURED:
            continue
        if any(item.figure.inverts and item.bounds.overlap(area) for item in label.items):
            continue
        lost = ink_of(inked_in_both(dots_of([text], area), dots_of([block], area)))
        if lost and min(lost[2:]) > 2 * SLACK:
            reported.add(owner.uid)
            about = {"item": _name(objects, text), "line": block.line}
            reason = msg("{item} runs into the black area on line {line}, where it can't be read.", **about)
            yield Finding(text.line, "info" if is_guessed(text) else "warning", "unseen-text", reason)


def _lies_on(text: Item, block: Item, objects: Mapping[int, Group]) -> bool:
    is_its_own = text.uid in objects and objects[text.uid] is objects.get(block.uid)
    return not is_its_own and any(text.bounds.overlap(ink) for ink in type_of(block).inked(block))


def _between_items(label: Label, objects: Mapping[int, Group]) -> Iterator[Finding]:
    items = interruptible(label.items)
    inked = (item for item in items if can_collide(item) or (type_of(item).is_picture and is_settled(item)))
    level = _level_pairs(item for item in inked if item.bounds.overlap(label.bounds))
    pairs = interruptible(islice(level, _MOST_COMPARED), every=1)
    touching = ((a, b) for a, b in pairs if a.bounds.x < b.bounds.right and b.bounds.x < a.bounds.right)
    reported = set()
    for first, second in islice(touching, _MOST_TOUCHING):
        if (line := max(first.line, second.line)) not in reported and _clash(first, second, objects):
            has_picture = not (can_collide(first) and can_collide(second))
            if not (has_picture and _is_inverted_between(first, second, label.items)):
                reported.add(line)
                yield _finding(first, second, partial(_name, objects))


def _ink_of_line(part: Part) -> Bounds | None:
    box, shape = part
    if not isinstance(shape, Lettering) or not 0 < box.width * box.height <= LARGEST_MEASURED:
        return None
    return ink_of_letters(shape, box)


def _within_multiline(item: Item) -> Iterator[Finding]:
    parts = item.figure.parts[:_MOST_LINES]
    pitch, needed = item.values["line_height"], parts[0].box.height
    if len(parts) < 2 or not 0 < pitch < needed:
        return
    shared = (upper.overlap(lower) for upper, lower in pairwise(map(_ink_of_line, parts)) if upper and lower)
    if any(box and box.height > SLACK for box in shared):
        about = {"item": named(item), "pitch": Length(pitch), "needed": Length(needed)}
        reason = msg("The lines of {item} overprint: they are {pitch} apart, and the font needs {needed}.", **about)
        fix = Fix(msg("Use the font's line height"), lambda document: document.edit(item, line_height=needed))
        yield Finding(item.line, "info" if is_guessed(item) else "warning", "overlap", reason, (fix,))


def overlap_findings(label: Label) -> Iterator[Finding]:
    # A recipe lays out its own members, and is trusted with that.
    objects = {item.uid: group for group in label.every_group if not group.is_plain for item in group.printed_items}
    yield from _between_items(label, objects)
    yield from _unseen_text(label, objects)
    yield from _text_on_black(label, objects)
    for item in label.items:
        if item.statement.wrapped and item.figure.parts and item.bounds.overlap(label.bounds):
            for finding in _within_multiline(item):
                yield finding if label.editable else finding._replace(fixes=())
