"""Work out as much of an expression as the source says. Nothing is ever run."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise

from designer.base.messages import Diagnostic, msg
from designer.cpcl.programs import values
from designer.cpcl.programs.arithmetic import CONVERTERS, calculated, converted, literal
from designer.cpcl.programs.tokens import Embedded, Token, tokens_in
from designer.cpcl.programs.values import CodeGap, CodeValue, Fixed, fixed, joined, listed

Tokens = Sequence[Token]

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_SIGN_NAMES = {
    "+": "plus", "-": "minus", "*": "times", "/": "over", "//": "over", "%": "mod", "&": "and", "|": "or", "^": "xor",
    "<<": "shifted",
}  # fmt: skip
_MEMBER_SIGNS = (".", "?.", "->", "::")
UPDATES = ("+=", "-=", "*=", "/=", "//=", "%=", ".=", "&=", "|=", "^=")
_DEEPEST = 40
_MOST_REPEATS = 500
_LINE_END = re.compile(
    r"(?:\w+\.)*(?:new_?line|line_?sep(?:arator)?|(?:vb|php_)?(?:cr_?lf|lf|eol|newline)|line_?end|endl|nl)(?:\(\))?",
    re.I,
)
# What a call does, by its name in lower case.
_ADDS_TEXT = {
    "append",
    "write",
    "writestring",
    "writebytes",
    "writeall",
    "print",
    "send",
    "sendall",
    "appendstring",
    "push_str",
}
_ADDS_LINE = {"appendline", "appendln", "writeline", "writeln", "println"}
_ADDS_FORMATTED = {"appendformat", "printf", "fprintf"}
_ADDS_ITEM = {"add", "push", "extend", "addall", "addrange"}
_REWRITES = {
    "insert", "replace", "replaceall", "replacefirst", "delete", "deletecharat", "remove", "setcharat", "substring",
    "touppercase", "toupper", "upper", "uppercase",
}  # fmt: skip
_FORMATS = {"format", "formatted", "sprintf", "stringwithformat"}
_KEEPS_TEXT = {
    "tostring", "str", "string", "valueof", "getbytes", "encode", "bytes", "bytearray", "tobytearray", "from", "trim",
    "strip", "trimindent", "trimmargin", "stripindent", "dedent", "stringbuilder", "stringbuffer",
}  # fmt: skip
_MAKES_LIST = {"listof", "arrayof", "mutablelistof", "arraylistof", "aslist", "of", "array", "list", "arraylist"}
# Words that say nothing of what a value is.
_VAGUE = _KEEPS_TEXT | _FORMATS | CONVERTERS | {
    "new", "this", "self", "get", "text", "gettext", "value", "getvalue", "getstring", "optstring", "getint", "tofixed",
    "touppercase", "tolowercase", "toupper", "tolower", "upper", "lower", "uppercase", "lowercase", "substring", "math",
    "round", "padstart", "padleft", "strftime", "locale", "us", "null", "none", "if", "else", "or", "replace", "it",
    "as", "tolocaledatestring", "tolocalestring", "toisostring",
}  # fmt: skip


def code_of(tokens: Tokens) -> str:
    """The tokens as one line of source."""
    gaps = (
        " " * (after.at > before.at + len(before.text) + 1 or "name" == before.kind == after.kind)
        for before, after in pairwise(tokens)
    )
    return "".join(token.text + gap for token, gap in zip(tokens, (*gaps, ""), strict=False))


def outermost(tokens: Tokens) -> Iterator[tuple[int, Token]]:
    """The tokens that are not inside brackets, with their places. Brackets themselves count as outside."""
    depth = 0
    for index, token in enumerate(tokens):
        depth = max(0, depth - (token.text in _CLOSERS.values()))
        if not depth:
            yield index, token
        depth += token.text in _CLOSERS


def _split(tokens: Tokens, places: Sequence[int]) -> list[Tokens]:
    return [tokens[start + 1 : stop] for start, stop in zip((-1, *places), (*places, len(tokens)), strict=True)]


def at_commas(tokens: Tokens) -> list[Tokens]:
    return [part for part in _split(tokens, [index for index, each in outermost(tokens) if each.text == ","]) if part]


def _name_for(tokens: Tokens) -> str:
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
    return re.sub(r"[^\w ]", "", words[-1])[:50] or "value" if words else "value"


def _named_sum(tokens: Tokens) -> CodeGap:
    """`o.qty + 1` is called qty_plus_1, so that no column called qty is taken for it."""
    places = [index for index, each in enumerate(tokens) if each.text in _SIGN_NAMES]
    operands = (
        next((each.text.replace(".", "_") for each in part if each.kind == "number"), "")
        if all(each.kind != "name" for each in part)
        else _name_for(part)
        for part in _split(tokens, places)
    )
    words = chain.from_iterable(zip(operands, (*(_SIGN_NAMES[tokens[at].text] for at in places), ""), strict=True))
    name = "_".join(filter(None, words))
    return CodeGap(code_of(tokens), (name if name[:1].isalpha() else f"value_{name}".strip("_"))[:50], tokens[0].line)


def _result_of(operands: Sequence[CodeValue], signs: Sequence[str], tokens: Tokens) -> CodeValue:
    """The number that these tokens come to, or else a variable for it."""
    expression = _named_sum(tokens)
    return calculated(operands, signs, expression) or CodeValue((expression,))


class Evaluator:
    """Holds the program's variables. A builder, a list or a stream is a variable whose text grows."""

    def __init__(self, call_helper: Callable[[str, Sequence[CodeValue], Sequence[str]], CodeValue | None]) -> None:
        self._call_helper = call_helper
        # The number of the call of a helper that is being followed, and the names of its parameters.
        self.call, self.parameters = 0, set[str]()
        self.variables: dict[str, CodeValue] = {}
        self.remarks: list[Diagnostic] = []
        # What was added to any variable, in turn.
        self.added: list[CodeValue] = []
        # The names of the variables that were given a new value, in turn.
        self.assigned: list[str] = []
        # The variables that were added to by a call, as a builder or a list is.
        self._builders: set[str] = set()
        self._depth = 0

    def value(self, tokens: Tokens) -> CodeValue:
        if not tokens:
            return CodeValue()
        self._depth += 1
        try:
            if self._depth > _DEEPEST:
                return self._gap(tokens)
            return self._stepped(tokens) or self._choice(tokens)
        finally:
            self._depth -= 1

    def add(self, name: str, value: CodeValue, as_item: bool = False) -> None:
        old = self.variables.get(name, listed([]) if as_item else CodeValue())
        is_list = old.items is not None and (as_item or bool(old.items) or value.items is not None or not old.pieces)
        self.variables[name] = (
            listed([*(old.items or ()), *(value.items or (value,))]) if is_list else joined([old, value])
        )
        self.added.append(value)

    def update(self, name: str, sign: str, value: CodeValue, line: int) -> None:
        """Carry out one of the `UPDATES`, as in `y += 30` or `text .= $line`."""
        old, unknown = self.variables.get(name), CodeGap(name, name.rpartition(".")[2], line)
        has_number = value.number is not None or (old is not None and old.number is not None)
        is_text = old is not None and not _is_numeric(old)
        # Of two unknowns it is not known whether they are added up or joined.
        if sign == ".=" or (sign in ("+=", "&=") and (is_text or not (has_number or value.is_unknown))):
            self.add(name, value)
        else:
            result = calculated([old, value], [sign[:-1]], unknown) if old and sign[0] not in "&|^" else None
            self.assign(name, result or CodeValue((unknown,)))

    def assign(self, name: str, value: CodeValue) -> None:
        self.variables[name] = value
        self.assigned.append(name)

    def _stepped(self, tokens: Tokens) -> CodeValue | None:
        """`y += 30`, `n++` or `++n`, which may stand inside another expression. None for anything else."""
        if len(tokens) > 2 and tokens[0].kind == "name" and tokens[1].text in UPDATES:
            self.update(tokens[0].text, tokens[1].text, self.value(tokens[2:]), tokens[0].line)
            return self._chain(tokens[:1])
        sign = next((each.text for each in (tokens[0], tokens[-1]) if each.text in ("++", "--")), None)
        variable = [each for each in tokens if each.text != sign]
        if not sign or not variable or any(each.kind != "name" and each.text not in _MEMBER_SIGNS for each in variable):
            return None
        before, line = self._chain(variable), tokens[0].line
        self.update(".".join(each.text for each in variable[::2]), sign[0] + "=", literal("1", line), line)
        return self._chain(variable) if tokens[0].text == sign else before

    def _gap(self, tokens: Tokens) -> CodeValue:
        code = code_of(tokens)
        return (
            fixed("\n") if _LINE_END.fullmatch(code) else CodeValue((CodeGap(code, _name_for(tokens), tokens[0].line),))
        )

    def _choice(self, tokens: Tokens) -> CodeValue:
        """`test ? one : other`, or `one if test else other`. Where it chooses between commands, one is kept."""
        marks = {each.text: index for index, each in reversed(list(outermost(tokens))) if each.kind != "string"}
        if 0 < marks.get("?", 0) < marks.get(":", 0):
            test, *choices = _split(tokens, [marks["?"], marks[":"]])
        elif 0 < marks.get("if", 0) < marks.get("else", 0):
            one, test, other = _split(tokens, [marks["if"], marks["else"]])
            choices = [one, other]
        else:
            is_logic = marks.keys() & {"??", "?:", "||", "&&", "or", "and", "==", "!=", "else"}
            return self._gap(tokens) if is_logic else self._joining(tokens)
        if (chosen := next((each for each in map(self.value, choices) if each.has_cpcl), None)) is None:
            return CodeValue((CodeGap(code_of(tokens), _name_for(test), tokens[0].line),))
        self.depends(test)
        return chosen

    def depends(self, test: Tokens) -> None:
        reason = msg("What the code prints only under “{code}” is now always printed.", code=code_of(test))
        self.remarks.append(Diagnostic(test[0].line if test else 1, "warning", "conditional", reason))

    def _operators(self, tokens: Tokens, signs: Sequence[str]) -> list[int]:
        """The places of these signs between two operands. A dot that picks no member joins texts, as in PHP."""
        found = []
        for index, token in outermost(tokens):
            if token.kind != "sign" or token.text not in signs or not 0 < index < len(tokens) - 1:
                continue
            before, after = tokens[index - 1], tokens[index + 1]
            is_member = token.text == "." and after.kind == "name" and after.at == token.at + 1 and not after.is_marked
            if not is_member and (before.kind != "sign" or before.text in (*_CLOSERS.values(), "++", "--")):
                found.append(index)
        return found

    def _joining(self, tokens: Tokens) -> CodeValue:
        """Visual Basic's `&` and PHP's dot, which bind less tightly than a sum."""
        places = self._operators(tokens, ("&", "."))
        terms = [self._sum(part) for part in _split(tokens, places)]
        if not places:
            return terms[0]
        # Elsewhere, `&` between numbers works on their bits.
        return CodeValue((_named_sum(tokens),)) if _are_numbers(terms) else joined(terms)

    def _sum(self, tokens: Tokens) -> CodeValue:
        places = self._operators(tokens, ("+", "-"))
        terms = [self._product(part) for part in _split(tokens, places)]
        if not places:
            return terms[0]
        signs = [tokens[place].text for place in places]
        # From the left, numbers are added up until the first text is met. From there on all is joined.
        count = next((index for index, term in enumerate(terms) if not _is_numeric(term)), len(terms))
        if "-" in signs[max(count - 1, 0) :]:
            return CodeValue((_named_sum(tokens),))
        if count < 2 or not ("-" in signs or _are_numbers(terms[:count])):
            return joined(terms)
        if count == len(terms):
            return _result_of(terms, signs, tokens)
        return joined([_result_of(terms[:count], signs[: count - 1], tokens[: places[count - 1]]), *terms[count:]])

    def _product(self, tokens: Tokens) -> CodeValue:
        if not (places := self._operators(tokens, ("*", "/", "//", "%"))):
            return self._signed(tokens)
        factors, signs = [self._signed(part) for part in _split(tokens, places)], [tokens[at].text for at in places]
        if signs == ["%"] and not _is_numeric(factors[0]):
            entries = (part for part in at_commas(tokens[places[0] + 2 : -1]) if len(part) > 2 and part[1].text == ":")
            named = {part[0].text[1:-1]: self.value(part[2:]) for part in entries}
            return values.formatted(factors[0], factors[1].items or factors[1:], named, tokens[0].line)
        if signs == ["*"] and (repeated := _repeated(*factors)):
            return repeated
        return _result_of(factors, signs, tokens)

    def _signed(self, tokens: Tokens) -> CodeValue:
        """An operand, with any minus sign or cast before it."""
        if len(tokens) > 1 and tokens[0].text == "-":
            return _result_of([literal("0", 0), self._chain(tokens[1:])], ["-"], tokens)
        if len(tokens) > 3 and (tokens[0].text, tokens[2].text) == ("(", ")") and tokens[1].text in CONVERTERS:
            return converted(tokens[1].text, self.value(tokens[3:])) or self._gap(tokens)
        return self._stepped(tokens) or self._chain(tokens)

    def _string(self, token: Token) -> CodeValue:
        def part_value(part: str | Embedded) -> CodeValue:
            if isinstance(part, str):
                return CodeValue((Fixed(part, token.at, self.call),))
            inner = [each._replace(line=token.line) for each in tokens_in(part.code, True) if each.text != "\n"]
            pieces, number, _ = self.value(inner)
            own = tuple(
                each._replace(at=token.at)
                if isinstance(each, Fixed) and each.at >= 0 and inner[0].kind != "name"
                else each
                for each in pieces
            )
            return values.in_format(CodeValue(own, number), part.format, token.line)

        return joined(map(part_value, token.parts or ("",)))

    def _variable(self, path: str, line: int) -> CodeValue | None:
        """A plain constant stays a variable, with its value as the sample."""
        owner, _, name = path.rpartition(".")
        # A constant may be named through its class, and a field through its object.
        value = self.variables.get(path) or (
            self.variables.get(name) if owner[:1].isupper() or owner in ("this", "self") else None
        )
        text = value.constant if value and path not in self.parameters else None
        if (
            value is None
            or value.items is not None
            or not (text or "").strip()
            or "\n" in (text or "")
            or value.has_cpcl
            or value.is_in_doubt
        ):
            return value
        return CodeValue((CodeGap(path, name, line, text),), value.number)

    def _chain(self, tokens: Tokens) -> CodeValue:
        """A string, a number, a name or brackets, and the members, calls and indexes after it."""
        whole = tokens
        while len(tokens) > 1 and tokens[0].text in ("new", "await", "try", "+", "@"):
            tokens = tokens[1:]
        steps, value, path = list(outermost(tokens)), None, ""
        # Where the last operand starts. What stands before it may be a type, or an operator that is not followed.
        start = 0
        for step, (index, token) in enumerate(steps):
            if token.kind == "string":
                value = (
                    joined([value, self._string(token)])
                    if step and value and steps[step - 1][1].kind == "string"
                    else self._string(token)
                )
            elif token.kind == "number":
                value, start = literal(token.text, token.line), step
            elif token.kind == "name":
                # Two names in a row are a cast, or a type and a name.
                is_member = step and steps[step - 1][1].text in _MEMBER_SIGNS
                path, start = (f"{path}.{token.text}", start) if is_member else (token.text, step)
                if step + 1 == len(steps) or steps[step + 1][1].text != "(":
                    value = self._variable(path, token.line)
            elif token.text in _CLOSERS:
                inside = tokens[index + 1 : steps[step + 1][0] if step + 1 < len(steps) else len(tokens)]
                if token.text == "(" and step and (steps[step - 1][1].kind == "name" or steps[step - 1][1].text == ">"):
                    value, path = self._call(value, path, at_commas(inside), token.line)
                elif token.text == "[" and step and inside:
                    value = None
                elif token.text == "(" and len(at_commas(inside)) == 1:
                    value, start = self.value(inside), step
                else:
                    value = listed([self.value(part) for part in at_commas(inside)])
        if value and start and _is_numeric(value):
            return CodeValue((_named_sum(whole),))
        return value or self._gap(whole)

    def _call(
        self, receiver: CodeValue | None, path: str, parts: Sequence[Tokens], line: int
    ) -> tuple[CodeValue | None, str]:
        """The result, if it is known, and the name of the variable that a further call would be made on."""
        owner, _, method = path.rpartition(".")
        named = {part[0].text: self.value(part[2:]) for part in parts if len(part) > 2 and part[1].text in ("=", ":")}
        given = [self.value(part) for part in parts if not (len(part) > 2 and part[1].text in ("=", ":"))]
        if (result := self._call_helper(method, given, [code_of(part) for part in parts])) is not None:
            return result, "()"
        method = method.lower()
        first = next((each for each in (*given, *named.values()) if each.has_cpcl), given[0] if given else None)
        # A function of the program's own may have any of these names, but Kotlin's builders have no object.
        if method in _ADDS_TEXT | _ADDS_LINE | _ADDS_FORMATTED | _ADDS_ITEM and (
            owner or method.startswith(("append", "print", "fprint"))
        ):
            # A stream or a builder that was made by unknown means starts empty.
            if receiver and receiver.is_unknown:
                self.variables.pop(owner, None)
            elif receiver:
                self.variables.setdefault(owner, receiver)
            added = first or CodeValue()
            if method in _ADDS_FORMATTED or (len(given) > 1 and "{0" in added.outline):
                added = _formatted(given, named, line)
            if method in _ADDS_ITEM and len(given) > 1:
                added = listed(given)
            self.add(owner, joined([added, fixed("\n")]) if method in _ADDS_LINE else added, method in _ADDS_ITEM)
            self._builders.add(owner)
            return self.variables[owner], owner
        if receiver and receiver.has_cpcl and method in _REWRITES:
            rewritten = self._rewritten(method, receiver, given, line)
            # A builder is changed in place. A string is not, but then the result is assigned.
            if owner in self._builders:
                self.variables[owner] = rewritten
                return rewritten, owner
            return rewritten, "()"
        if method in CONVERTERS and len(operands := given or [receiver or CodeValue()]) == 1:
            return converted(method, operands[0]), "()"
        result = self._result(method, receiver, given, named, first, line)
        # A number that was made a text is joined to the next one, not added. `Integer.valueOf` keeps it a number.
        is_text = method in _KEEPS_TEXT and (method != "valueof" or owner == "String")
        return result._replace(number=None) if result and is_text else result, "()"

    def _rewritten(self, method: str, text: CodeValue, given: Sequence[CodeValue], line: int) -> CodeValue:
        if method == "insert" and len(given) == 2 and given[0].number == 0:
            return joined([given[1], text]) if text.items is None else listed([given[1], *text.items])
        if method in ("replace", "replaceall") and len(given) == 2 and given[0].constant:
            return values.replaced(text, given[0].constant, given[1])
        reason = msg("What “{code}” does to the commands is not followed.", code=method)
        self.remarks.append(Diagnostic(line, "warning", "skipped", reason))
        return text

    def _result(
        self,
        method: str,
        receiver: CodeValue | None,
        given: Sequence[CodeValue],
        named: dict[str, CodeValue],
        first: CodeValue | None,
        line: int,
    ) -> CodeValue | None:
        has_text = receiver is not None and any(isinstance(piece, Fixed) for piece in receiver.pieces)
        if method in _FORMATS or "format" in named:
            template = receiver if has_text else named.get("format")
            arguments = [template, *given] if template else given
            return _formatted(arguments, named, line) if template or len(given) > 1 else None
        if method in ("join", "jointostring", "implode", "joined") and (
            lists := [each for each in (receiver, *given) if each and each.items is not None]
            or [listed(given[1:])] * (len(given) > 2)
        ):
            separator = next(
                (each for each in (receiver, *given, *named.values()) if each and each.items is None), None
            )
            return joined(lists[0].items or (), separator)
        if method in _MAKES_LIST:
            return given[0] if len(given) == 1 and given[0].items is not None else listed(given)
        if receiver and has_text and method in ("replace", "replaceall") and len(given) == 2 and given[0].constant:
            return values.replaced(receiver, given[0].constant, given[1])
        if method == "repeat" and receiver and len(given) == 1:
            return _repeated(receiver, given[0])
        if method == "concat":
            return joined([receiver, *given] if receiver else given)
        if method in ("stringbuilder", "stringbuffer") and (first is None or first.number is not None):
            return CodeValue()
        if first and first.has_cpcl:
            return first
        # An argument may change a number's text, as in `toString(16)`.
        is_unchanged = not given or (has_text and receiver and receiver.number is None)
        if receiver and (receiver.has_cpcl or method in _KEEPS_TEXT) and is_unchanged:
            return receiver
        return (
            first
            if method in _KEEPS_TEXT - {"tostring", "encode", "getbytes"}
            or (method in _KEEPS_TEXT and first and "\n" in first.outline)
            else None
        )


def _formatted(given: Sequence[CodeValue], named: dict[str, CodeValue], line: int) -> CodeValue:
    """The template is the first argument that has text: a locale or a buffer may stand before it."""
    start = next((at for at, each in enumerate(given) if "%" in each.outline or "{" in each.outline), None)
    return joined(given[-1:]) if start is None else values.formatted(given[start], given[start + 1 :], named, line)


def _repeated(text: CodeValue, count: CodeValue) -> CodeValue | None:
    """As in a rule of dashes."""
    if _is_numeric(text) or count.number is None or not 0 <= count.number <= _MOST_REPEATS:
        return None
    # Digits are repeated in Python, and multiplied in JavaScript and PHP.
    is_in_doubt = count.is_in_doubt or re.fullmatch(r"[\d.]*\d", text.constant or "")
    return None if is_in_doubt else joined([text] * int(count.number))


def _is_numeric(value: CodeValue) -> bool:
    """Whether it is a number, or may be one."""
    return value.number is not None or value.is_unknown


def _are_numbers(operands: Sequence[CodeValue]) -> bool:
    """Unknowns alone are as likely to be texts."""
    return all(map(_is_numeric, operands)) and any(each.number is not None for each in operands)
