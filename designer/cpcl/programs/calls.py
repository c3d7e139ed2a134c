"""What the calls of the languages' libraries do. An unknown one leaves the commands that it touches in doubt."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from designer.cpcl.programs.arithmetic import CONVERTERS, converted
from designer.cpcl.programs.dialects import Dialect
from designer.cpcl.programs.memory import CodeMemory
from designer.cpcl.programs.templates import formatted, is_template, replaced, text_of_pattern
from designer.cpcl.programs.tokens import Tokens, path_of
from designer.cpcl.programs.values import (
    CodeGap,
    CodeHolder,
    CodeValue,
    Fixed,
    doubting,
    fixed,
    joined,
    listed,
    not_followed,
    repeated,
)

# What a call does, by its name in lower case.
_ADDS_TEXT = {
    "append", "appendstring", "push_str", "strcat", "write", "writestring", "writebytes", "writeall", "print", "fprint",
    "send", "sendall",
}  # fmt: skip
_ADDS_LINE = {"appendline", "appendln", "writeline", "writeln", "println", "fprintln", "newline"}
_ADDS_FORMATTED = {"appendformat", "printf", "fprintf"}
_ADDS_ITEM = {"add", "push", "extend", "addall", "addrange"}
_ADDS = _ADDS_TEXT | _ADDS_LINE | _ADDS_FORMATTED | _ADDS_ITEM
FORMATS = {"format", "formatted", "sprintf", "snprintf", "stringwithformat"}
_FILLS_BUFFER = {"strcpy", "sprintf", "snprintf"}
KEEPS_TEXT = {
    "tostring", "str", "string", "valueof", "getbytes", "encode", "bytes", "bytearray", "tobytearray", "from", "c_str",
    "getvalue", "getstring", "trimindent", "trimmargin", "stripindent", "dedent", "toarray", "tolist",
}  # fmt: skip
_MAKES_BUILDER = {"stringbuilder", "stringbuffer", "stringwriter", "stringio", "bytearrayoutputstream", "memorystream"}
_MAKES_LIST = {"listof", "arrayof", "mutablelistof", "arraylistof", "aslist", "of", "array", "list", "arraylist"}
_CASES: dict[str, Callable[[str], str]] = {
    **dict.fromkeys(("touppercase", "toupper", "upper", "uppercase"), str.upper),
    **dict.fromkeys(("tolowercase", "tolower", "lower", "lowercase"), str.lower),
}
# These change nothing, and their result is not the text.
_ONLY_LOOKS = re.compile(
    r"len|length|strlen|sizeof|size|count|is\w*empty|contains|includes|(?:last)?indexof|(?:starts|ends)with|equals|charat"
    r"|flush\w*|close|dispose|reserve|ensurecapacity|log|debug|info|warn|error"
)
# These pass a text on as it is, towards the printer.
CARRIES = re.compile(
    r"(?i)send|(?<!for)print(?!able|f)|write|post|fetch|transmit|byte|(?:en|de)cod|utf|buffer|stream|base64|^data|^show|hex|btoa|blob|fromlist|qstring"
)
BY_REFERENCE = ("ref", "out", "&")
# After one of these, the same expression may have another value.
_MOVES_ON = re.compile(r"(?i:next|move|set|add|read|pop|poll|shift|dequeue|random|increment)(?![a-z])")


class CodeCall(NamedTuple):
    """`owner.method(given, named=...)`. `receiver` is the owner's value, if that is known."""

    owner: str
    method: str
    receiver: CodeValue | None
    given: list[CodeValue]
    named: dict[str, CodeValue]
    # The arguments in `given`, as they are written.
    written: list[Tokens]
    line: int
    # Whether its result is thrown away.
    is_statement: bool = False
    is_constructor: bool = False

    @property
    def name(self) -> str:
        return self.method.lower().removesuffix("async")

    @property
    def text(self) -> CodeValue | None:
        """The argument with commands, or else the first."""
        return next((each for each in (*self.given, *self.named.values()) if each.has_cpcl), (*self.given, None)[0])

    def in_doubt(self, text: CodeValue) -> CodeValue:
        return doubting(text, not_followed(self.method, self.line))

    def on_first_argument(self) -> "CodeCall":
        """`strcat(a, b)` as `a.strcat(b)`."""
        owner = path_of([each for each in self.written[0] if each.text != "&"])
        return self._replace(owner=owner, receiver=self.given[0], given=self.given[1:], written=self.written[1:])


def call_result(call: CodeCall, memory: CodeMemory, dialect: Dialect) -> CodeValue | None:
    """None if only the running program knows it."""
    if _MOVES_ON.match(call.method):
        memory.touch(call.owner or call.method)
    if call.name.startswith(("strcat", "fprint")) and len(call.given) > 1:
        return _added(call.on_first_argument(), memory, dialect)
    if _adds(call):
        return _added(call, memory, dialect)
    if _ONLY_LOOKS.fullmatch(call.name) and not (call.is_statement and call.text and call.text.has_cpcl):
        return None
    result = _result(call, dialect)
    if call.name in _FILLS_BUFFER and call.is_statement and call.written and (buffer := path_of(call.written[0])):
        memory.assign(buffer, text := joined([result or call.given[-1]]))
        memory.added.append(text)
        return None
    if call.receiver and _may_change(call, call.receiver, result):
        return _changed_in_place(call, call.receiver, result, memory)
    return result or _unknown_result(call, memory)


def _adds(call: CodeCall) -> bool:
    # A function of the program's own may have any of these names, but Kotlin's builders have no object.
    has_object = bool(call.owner) or call.name.startswith(("append", "print"))
    return call.name in _ADDS and has_object and not _inserts(call) and (call.name != "newline" or call.is_statement)


def _may_change(call: CodeCall, receiver: CodeValue, result: CodeValue | None) -> bool:
    """Whether it may change its object. A call on a plain text has no other use if its result is thrown away."""
    is_in_label = call.is_statement and receiver.holder and not receiver.ends_label
    if (CARRIES.search(call.name) and not is_in_label) or call.name in KEEPS_TEXT:
        return False
    if receiver.holder:
        return result is None or call.name == "replace" or _inserts(call)
    return call.is_statement and "()" not in call.owner and not receiver.is_numeric


def _inserts(call: CodeCall) -> bool:
    return call.name in ("insert", "add") and len(call.given) == 2 and call.given[0].number is not None


def _added(call: CodeCall, memory: CodeMemory, dialect: Dialect) -> CodeValue | None:
    name, given, added = call.name, call.given, call.text or CodeValue()
    is_stream = name.startswith(("write", "print", "fprint", "send", "newline"))
    if name in _ADDS_FORMATTED or (len(given) > 1 and "{0" in added.outline):
        added = _formatted(call._replace(receiver=None)) or (call.in_doubt(added) if given[1:] else added)
    elif len(given) > 1 and name in _ADDS_ITEM:
        added = listed(given)
    elif len(given) == 2 and name == "append" and len(given[0].constant or "") == 1:
        added = repeated(*given) or call.in_doubt(added)
    elif len(given) > 1 and (not name.startswith(("write", "send")) or _is_cut(given)):
        added = call.in_doubt(added)
    elif call.method == "write" and added.number is not None:
        # To a stream it is a byte, and to a text its digits.
        added = call.in_doubt(added)
    if name in _ADDS_LINE or (name == "print" and dialect.is_python and not call.owner):
        added = joined([added, call.named.get("end", fixed("\n"))])
    holder = (call.receiver and call.receiver.holder) or memory.opened(call.owner, is_stream)
    memory.add(holder, added, name in _ADDS_ITEM or (name == "append" and dialect.is_python))
    return holder.value and holder.value._replace(holder=holder)


def _is_cut(given: Sequence[CodeValue]) -> bool:
    """Whether it is `write(bytes, start, count)`, and not for all of them."""
    return len(given) == 3 and given[1].number is not None and (given[1].number != 0 or given[2].number is not None)


def _changed_in_place(call: CodeCall, old: CodeValue, result: CodeValue | None, memory: CodeMemory) -> CodeValue | None:
    """A builder's own method, or one whose result is thrown away."""
    holder = old.holder
    if holder and holder.kind == "stream" and (old.ends_label or not old.has_cpcl):
        return None
    if call.name == "clear" or (call.name == "setlength" and call.given and call.given[0].number == 0):
        memory.clear(holder or memory.holder(call.owner))
    elif holder is None:
        memory.lose_track(call.owner, call.method, call.line)
    elif result or call.is_statement or re.match("pop|shift|splice|remove|delete|reverse$", call.name):
        memory.change(holder, result or call.in_doubt(old))
        return holder.value._replace(holder=holder) if holder.value and old.items is None else None
    else:
        return _unknown_result(call, memory)
    return None


def _unknown_result(call: CodeCall, memory: CodeMemory) -> CodeValue | None:
    """A function that is not in the code may change a builder that it is given, and may return other commands."""
    carries = call.is_constructor or CARRIES.search(call.name)
    for written in call.written:
        if written[0].text in BY_REFERENCE and (name := path_of(written[1:])) and not carries:
            memory.lose_track(name, call.method, call.line)
    for argument in call.given:
        if argument.holder and _may_change_argument(call, argument):
            memory.change(argument.holder, call.in_doubt(argument))
            if call.is_statement:
                return None
    text = next((each for each in (call.receiver, call.text) if each and each.has_cpcl), None)
    if text is None:
        return None
    return text._replace(holder=None) if carries or call.is_statement else call.in_doubt(text)


def _may_change_argument(call: CodeCall, builder: CodeValue) -> bool:
    carries = CARRIES.search(call.name)
    if call.name in ("show", "send", "print", "write") or _ONLY_LOOKS.fullmatch(call.name):
        return False
    if builder.items is not None:
        return call.is_statement and not (carries and builder.ends_label)
    # `printLogo(sb);` adds to it, while `new PrintWriter(out)` and `x = encode(sb)` do not.
    return not builder.ends_label and not (carries and (call.is_constructor or not call.is_statement))


def _result(call: CodeCall, dialect: Dialect) -> CodeValue | None:
    """Of the calls that are understood, where enough is known of what they are given."""
    name, receiver, given = call.name, call.receiver, call.given
    if name in CONVERTERS and len(operands := given or [receiver or CodeValue()]) == 1:
        return converted(name, operands[0])
    if name in FORMATS or "format" in call.named:
        return _formatted(call)
    if name in ("join", "jointostring", "implode", "joined"):
        return _list_joined(call)
    if name in _MAKES_LIST:
        is_copy = len(given) == 1 and given[0].items is not None
        is_sized = call.is_constructor and len(given) == 1 and given[0].number is not None
        return listed(given[0].items or () if is_copy else () if is_sized else given)
    if name in _MAKES_BUILDER:
        return _new_builder(call)
    if name == "concat":
        parts = [receiver, *given] if receiver else given
        if receiver and receiver.items is not None:
            return listed([item for each in parts for item in each.items or (each,)])
        return joined(parts) if receiver or call.owner.lower() == "string" else None
    if name in KEEPS_TEXT:
        return _kept(call)
    return receiver and _rewritten(call, receiver, dialect)


def _new_builder(call: CodeCall) -> CodeValue:
    start = call.given[0] if call.given else CodeValue()
    is_size = start.number is not None or (
        start.is_unknown and any(re.search("(?i)size|capacity|length", each.text) for each in call.written[0])
    )
    start = CodeValue() if is_size else joined([start])
    return start._replace(holder=CodeHolder(start, "builder"))


def _kept(call: CodeCall) -> CodeValue | None:
    """A number that was made a text is joined to the next one, not added. `Integer.valueOf` keeps it a number."""
    text, others = (call.receiver, call.given) if call.receiver else (call.text, call.given[1:])
    if call.name == "string" and text and len(others) == 1 and len(text.constant or "") == 1:
        return repeated(text, others[0])
    # An argument may change the text, as in `toString(16)`. For commands it is a character set.
    if text is None or (text.is_unknown and not text.holder) or any(each.number is not None for each in others):
        return None
    if (others and text.number is not None) or (call.owner and not call.receiver and _only_says_how(call, text)):
        return None
    return CodeValue(
        text.pieces, text.number if call.name == "valueof" and call.owner != "String" else None, text.items
    )


def _only_says_how(call: CodeCall, argument: CodeValue) -> bool:
    """Whether the argument only says how, as in `date.toString("yyyy")` and `name.getBytes("GBK")`."""
    is_text = argument.has_cpcl or "\n" in argument.outline
    return not is_text and call.owner not in ("String", "Integer", "Buffer", "textwrap")


def _formatted(call: CodeCall) -> CodeValue | None:
    """The template is the first argument that has marks: a locale or a buffer may stand before it."""
    given = [each for each in (call.receiver, call.named.get("format")) if each] + call.given
    start = next((at for at, each in enumerate(given) if is_template(each)), None)
    if start is None or (start and given[0].has_cpcl and not call.is_statement):
        return given[-1] if given and given[-1].has_cpcl else None
    # What is spread, as in `format(*row)`, gives any number of arguments.
    spread = next((at for at, each in enumerate(call.written) if each[0].text in ("*", ".")), len(call.given))
    arguments = given[start + 1 : len(given) - len(call.given) + spread]
    if len(arguments) == 1 and arguments[0].items:
        arguments = list(arguments[0].items)
    is_printf = "printf" in call.name or call.name == "formatted" or (call.owner, call.method) == ("String", "format")
    result = formatted(given[start], arguments, call.named, call.line, is_printf)
    return call.in_doubt(result) if call.owner.endswith("MessageFormat") and "'" in given[start].outline else result


def _list_joined(call: CodeCall) -> CodeValue | None:
    given = [each for each in (call.receiver, *call.given, *call.named.values()) if each]
    lists, texts = [each for each in given if each.items is not None], [each for each in given if each.items is None]
    if len(lists) == len(texts) == 1:
        return joined(lists[0].items or (), texts[0])
    return joined(texts[1:], texts[0]) if len(texts) > 2 and not lists and call.owner.lower() == "string" else None


def _rewritten(call: CodeCall, text: CodeValue, dialect: Dialect) -> CodeValue | None:
    name, given = call.name, call.given
    if _inserts(call) and isinstance(place := given[0].number, int) and not given[0].is_in_doubt:
        if text.items is not None:
            return listed([*text.items[:place], given[1], *text.items[place:]])
        return joined([given[1], text]) if place == 0 else None
    if (text.is_numeric and not text.holder) or text.items is not None:
        return None
    if name in ("replace", "replaceall") and len(given) == 2:
        return _replaced(call, text, dialect)
    if name == "repeat" and len(given) == 1:
        return repeated(text, given[0])
    if name in ("trim", "strip") and not given and text.pieces:
        pieces = [_with_text(text.pieces[0], str.lstrip), *text.pieces[1:]]
        return CodeValue((*pieces[:-1], _with_text(pieces[-1], str.rstrip)))
    if name in _CASES and text.constant is not None:
        return CodeValue(tuple(_with_text(piece, _CASES[name]) for piece in text.pieces))
    return None


def _with_text(piece: Fixed | CodeGap, change: Callable[[str], str]) -> Fixed | CodeGap:
    if isinstance(piece, Fixed):
        return piece._replace(text=change(piece.text))
    return piece._replace(sample=piece.sample and change(piece.sample))


def _replaced(call: CodeCall, text: CodeValue, dialect: Dialect) -> CodeValue | None:
    (old, new), written, count = (call.given[0].constant, call.given[1]), call.written[0][0], -1
    may_be_javascript = dialect.may_be_javascript and call.method[0] == "r"
    if written.kind == "pattern":
        pattern, _, flags = written.text[1:].rpartition("/")
        old, count = text_of_pattern(pattern) if flags in ("", "g") else None, -1 if flags else 1
    elif old and call.name == "replaceall" and not dialect.is_javascript:
        # Java takes it as a regular expression.
        old = text_of_pattern(old)
    elif old and may_be_javascript and call.name == "replace" and text.outline.count(old) > 1:
        # JavaScript replaces only the first, which is seldom meant.
        result = replaced(text, old, new)
        return result and call.in_doubt(result)
    has_groups = (may_be_javascript or call.name == "replaceall") and re.search(r"\$[$&`'\d]|\\", new.constant or "")
    is_computed = any(each.text in ("=>", "function") for each in call.written[1])
    return None if not old or has_groups or is_computed else replaced(text, old, new, count)
