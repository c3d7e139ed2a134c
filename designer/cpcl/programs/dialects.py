"""Tell, from its look, the few habits of a program's language that change what its text means."""

import re
from typing import NamedTuple

_PYTHON = re.compile(r"(?m)^[ \t]*(?:def \w+\(.*:[ \t]*(?:#.*)?$|from [\w.]+ import )")
# A few lines of Python may have neither. Then `width // 2` tells, unless something is of another language.
_FLOOR_DIVISION = re.compile(r"(?m)[\w)\]] ?//=? ?(?:[\d(]|\w+ ?(?:[-+*),]|$))")
_NOT_PYTHON = re.compile(r"(?m)[;{][ \t]*(?:$|//)|^[ \t]*(?://|(?:let|var|val|const|final) )|\" ?//|:=")
_PHP = re.compile(r"<\?php|\$\w+ *\.=")
_BASIC = re.compile(r"(?m)^[ \t]*(?:Dim \w|End (?:Sub|Function|If)\b)|& vb(?:CrLf|NewLine)")
_JAVASCRIPT = re.compile(r"\b(?:let|const) \w+ *=|\bfunction *\w*\(|[=!]== ")
_TYPED = re.compile(r"\b(?:[Ss]tring|int) \w+ *[=,;()]|\bStringBu(?:ilder|ffer)\b")
_HAS_DOLLARS = re.compile(
    r"\b(?:fun|val) \w|<\?php|\$\w+ *\.?=|\bStringBuffer\(\)(?<!new StringBuffer\(\))|\bdef \w+ *=|\bfinal \w+ *="
)
_WORDS_IN_SINGLE_QUOTES = re.compile(r"[=(+] ?'[^'\\\n]{2}")


class Dialect(NamedTuple):
    """What is known of a program's language. A few lines may show nothing."""

    is_python: bool
    is_php: bool
    is_basic: bool
    is_javascript: bool
    # Whether nothing speaks against JavaScript.
    may_be_javascript: bool
    # Whether a dollar sign in any string starts a variable, as in Kotlin, Dart, Groovy and PHP.
    has_dollars: bool
    # Whether `#{x}` is code, as in Ruby, and not a number sign before a template's mark.
    has_hashes: bool
    # Whether 'A' may be a character, which counts as a number in a sum.
    has_characters: bool


def dialect_of(source: str) -> Dialect:
    is_python = bool(_PYTHON.search(source) or (_FLOOR_DIVISION.search(source) and not _NOT_PYTHON.search(source)))
    is_php, is_basic, has_dollars = (bool(each.search(source)) for each in (_PHP, _BASIC, _HAS_DOLLARS))
    is_other = is_python or is_php or is_basic or bool(_TYPED.search(source))
    is_javascript = not is_other and bool(_JAVASCRIPT.search(source))
    return Dialect(
        is_python,
        is_php,
        is_basic,
        is_javascript,
        may_be_javascript=is_javascript or not (is_other or has_dollars),
        has_dollars=has_dollars,
        has_hashes=not (is_other or re.search("(?i)format|replace", source)),
        has_characters=not (is_python or is_php or is_javascript or _WORDS_IN_SINGLE_QUOTES.search(source)),
    )
