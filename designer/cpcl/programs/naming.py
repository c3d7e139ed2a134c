"""Name the variable that stands for an expression."""

import re
from itertools import chain

from designer.cpcl.programs.arithmetic import CONVERTERS
from designer.cpcl.programs.calls import FORMATS, KEEPS_TEXT
from designer.cpcl.programs.tokens import Tokens, code_of, split_at

_LONGEST_NAME = 50
_SIGN_NAMES = {
    "+": "plus", "-": "minus", "*": "times", "/": "over", "//": "over", "%": "mod", "&": "and", "|": "or", "^": "xor",
    "<<": "shifted",
}  # fmt: skip
# Words that say nothing of what a value is.
_VAGUE = KEEPS_TEXT | FORMATS | CONVERTERS | {
    "new", "this", "self", "get", "text", "gettext", "value", "getvalue", "getstring", "optstring", "getint", "tofixed",
    "touppercase", "tolowercase", "toupper", "tolower", "upper", "lower", "uppercase", "lowercase", "substring", "math",
    "round", "padstart", "padleft", "strftime", "locale", "us", "null", "none", "if", "else", "or", "replace", "it",
    "as", "tolocaledatestring", "tolocalestring", "toisostring", "trim", "strip", "replaceall", "slice", "padend",
    "padright",
}  # fmt: skip


def name_for(tokens: Tokens) -> str:
    """`order.getId()` gives id, and `row["Unit price"]` gives Unit price."""
    words, is_lookup = [], "get" in code_of(tokens).lower()
    for before, token in zip((None, *tokens), tokens, strict=False):
        if token.kind == "name" and token.text.lower() not in _VAGUE:
            getter = re.fullmatch(r"get_?([A-Z_a-z])(\w*)", token.text)
            words.append(getter[1].lower() + getter[2] if getter else token.text.strip("_$"))
        elif (
            token.kind == "string"
            and before
            and (before.text == "[" or is_lookup)
            and re.fullmatch(r"\w[\w ]*", key := token.text[1:-1])
        ):
            words.append(key.strip())
    name = re.sub(r"[^\w ]", "", words[-1]) if words else ""
    return name[:_LONGEST_NAME] or "value"


def name_for_sum(tokens: Tokens) -> str:
    """`o.qty + 1` is called qty_plus_1, so that no column called qty is taken for it."""
    places = [index for index, each in enumerate(tokens) if each.text in _SIGN_NAMES]
    operands = (
        next((each.text.replace(".", "_") for each in part if each.kind == "number"), "")
        if all(each.kind != "name" for each in part)
        else name_for(part)
        for part in split_at(tokens, places)
    )
    words = chain.from_iterable(zip(operands, (*(_SIGN_NAMES[tokens[at].text] for at in places), ""), strict=True))
    name = "_".join(filter(None, words))
    return (name if name[:1].isalpha() else f"value_{name}".strip("_"))[:_LONGEST_NAME]
