"""How a message refers to an object of a label: by its kind, and its name or its words."""

from designer.base.messages import Message, msg
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item

_LONGEST_QUOTE = 24


def named(item: Item) -> Message:
    """How a message refers to an item."""
    title = Message(item.command.title, {}) if item.statement.command else msg("Text")
    return _quoted(title, item.name or item.printed or "")


def named_object(group: Group, title: Message) -> Message:
    """How a message refers to a text box or a barcode that is sent as dots."""
    return _quoted(title, group.name or str(group.recipe_values.get("data", "")))


def named_with_line(each: LabelObject) -> Message:
    """For a message that does not stand at the object's line, as those in Problems do."""
    if isinstance(each, Item):
        subject = named(each)
    elif recipe := recipe_of(each):
        subject = named_object(each, Message(recipe.title, {}))
    else:
        subject = _quoted(msg("Group"), each.name or " ".join(item.printed or "" for item in each.items))
    return msg("{subject} on line {line}", subject=subject, line=each.line)


def _quoted(title: Message, text: str) -> Message:
    text = " ".join(text[: 8 * _LONGEST_QUOTE].split())
    if not text:
        return title
    return msg("{kind} “{text}”", kind=title, text=text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")
