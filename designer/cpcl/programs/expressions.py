"""Work out as much of an expression as the source says. Nothing is ever run."""

import re
from collections.abc import Callable, Sequence

from designer.cpcl.programs.arithmetic import CONVERTERS, calculated, converted, literal
from designer.cpcl.programs.assignments import ASSIGNMENTS, CodeAssigner
from designer.cpcl.programs.calls import CodeCall, call_result
from designer.cpcl.programs.dialects import Dialect
from designer.cpcl.programs.memory import CodeMemory
from designer.cpcl.programs.naming import name_for, name_for_sum
from designer.cpcl.programs.strings import StringPart, UnclearEscape
from designer.cpcl.programs.templates import formatted, in_format, is_template
from designer.cpcl.programs.tokens import (
    MEMBER_SIGNS,
    Token,
    Tokens,
    at_commas,
    code_of,
    first_place,
    outermost,
    path_of,
    places_of,
    split_at,
    tokens_in,
)
from designer.cpcl.programs.values import (
    CodeGap,
    CodeValue,
    Fixed,
    conditional,
    doubting,
    fixed,
    joined,
    listed,
    not_followed,
    only_once,
    repeated,
)

_DEEPEST = 40
_LINE_END = re.compile(
    r"(?:\w+(?:\.|::))*(?:new_?line|line_?sep(?:arator)?|(?:vb|php_)?(?:cr_?lf|lf|eol|newline)|line_?end|endl|nl)(?:\(\))?",
    re.I,
)
_FORMATTED = re.compile(r'\.(?:ToString\("([^"]+)"[^()]*\)|(toFixed\(\d+\)))$')
_LOGIC = ("??", "?:", "||", "&&", "or", "and", "==", "!=", "===", "!==", "else")


class Evaluator:
    """`call_own` follows a function of the program's own, and says whether it is one."""

    def __init__(
        self, memory: CodeMemory, dialect: Dialect, call_own: Callable[[CodeCall], tuple[bool, CodeValue | None]]
    ) -> None:
        self._memory, self._dialect, self._call_own = memory, dialect, call_own
        self.assigner = CodeAssigner(memory, self.value)
        # The number of the call of the program's own function that is being followed, and its parameters.
        self.call, self.parameters = 0, set[str]()
        self._depth = 0
        # The tokens of the statement whose result is thrown away.
        self._statement: Tokens = ()

    def value(self, tokens: Tokens, is_statement: bool = False) -> CodeValue:
        if not tokens:
            return CodeValue()
        self._depth += 1
        self._statement = tokens if is_statement else self._statement
        try:
            if self._depth > _DEEPEST:
                return self._gap(tokens)
            return self._lambda(tokens, is_statement) or self.assigner.follow(tokens) or self._choice(tokens)
        finally:
            self._depth -= 1

    def _expression(self, tokens: Tokens, name: str) -> CodeGap:
        """The variable for some code. In a function, it is named after the argument and not the parameter."""
        if name in self.parameters and (given := self._memory.get(name)) and given.is_unknown:
            name = next(piece.name for piece in given.pieces if isinstance(piece, CodeGap))
        paths = re.findall(r"[\w.]+", "".join(_part_of_path(each) for each in tokens))
        owners = (path.rsplit(".", cut)[0] for path in paths for cut in range(min(path.count(".") + 1, _DEEPEST)))
        return CodeGap(code_of(tokens), name, tokens[0].line, version=max(map(self._memory.version, owners), default=0))

    def _gap(self, tokens: Tokens) -> CodeValue:
        code = code_of(tokens)
        if code.lower() == "string.empty":
            return fixed("")
        if _LINE_END.fullmatch(code):
            return fixed("\n")
        gap, form = self._expression(tokens, name_for(tokens)), _FORMATTED.search(code)
        return CodeValue((gap._replace(format=form[1] or form[2]) if form else gap,))

    def _result_of(self, operands: Sequence[CodeValue], signs: Sequence[str], tokens: Tokens) -> CodeValue:
        """The number that these tokens come to, or else a variable for it."""
        expression = self._expression(tokens, name_for_sum(tokens))
        return calculated(operands, signs, expression) or CodeValue((expression,))

    def _unknown_sum(self, tokens: Tokens) -> CodeValue:
        return CodeValue((self._expression(tokens, name_for_sum(tokens)),))

    def _lambda(self, tokens: Tokens, is_statement: bool) -> CodeValue | None:
        """`x => y`, which may be called any number of times. An arm of a switch is written in the same way."""
        first = first_place(("=>", *ASSIGNMENTS), tokens, 0)
        if not first or tokens[first].text != "=>":
            return None
        doubt = not_followed(code_of(tokens[: first + 1]), tokens[0].line)
        with self._memory.perhaps(doubt, is_for_whole_labels=False), self._memory.scope():
            for each in tokens[:first] if not is_statement else ():
                if each.kind == "name":
                    self._memory.declare(each.text)
            result = self.value(tokens[first + 1 :], is_statement=True)
        if not result.has_cpcl:
            return self._gap(tokens)
        return result if result.starts_label else doubting(result, doubt)

    def _choice(self, tokens: Tokens) -> CodeValue:
        """`test ? one : other`, or `one if test else other`. Where it chooses between commands, one is kept."""
        marks = {each.text: index for index, each in reversed(list(outermost(tokens))) if each.kind != "string"}
        if 0 < marks.get("for", 0) < marks.get("in", 0):
            return self._comprehension(tokens, *split_at(tokens, [marks["for"], marks["in"]]))
        if 0 < marks.get("?", 0) < marks.get(":", 0):
            test, *choices = split_at(tokens, [marks["?"], marks[":"]])
        elif 0 < marks.get("if", 0) < marks.get("else", 0):
            one, test, other = split_at(tokens, [marks["if"], marks["else"]])
            choices = [one, other]
        elif places := places_of(_LOGIC, tokens):
            test, *choices = split_at(tokens, places)
            self.value(test)
        else:
            return self._joining(tokens)
        doubt = conditional(code_of(test), tokens[0].line)
        with self._memory.perhaps(doubt):
            chosen = next((each for each in map(self.value, choices) if each.has_cpcl), None)
        if chosen is None or (marks.keys() & {"==", "!=", "===", "!=="} and not marks.keys() & {"?", "if", "&&"}):
            return CodeValue((self._expression(tokens, name_for(test if marks.keys() & {"?", "if"} else tokens)),))
        return doubting(chosen, doubt)

    def _comprehension(self, whole: Tokens, element: Tokens, variable: Tokens, source: Tokens) -> CodeValue:
        """`element for variable in source`."""
        given, name, results = self.value(source), path_of(variable), list[CodeValue]()
        is_known = given.items is not None and name and not places_of(("if", "for"), source)
        for item in given.items or () if is_known else [None]:
            with self._memory.scope():
                for each in variable:
                    self._memory.declare(each.text)
                if item:
                    self._memory.assign(name, item)
                results.append(self.value(element))
        if is_known:
            return listed(results)
        if results[0].has_cpcl:
            return doubting(listed(results), only_once(code_of(whole[len(element) :]), whole[0].line))
        given = self.value(source[: first_place(("if", "for"), source, len(source))])
        return doubting(given, not_followed(code_of(whole), whole[0].line)) if given.has_cpcl else self._gap(whole)

    def _operators(self, tokens: Tokens, signs: Sequence[str]) -> list[int]:
        """The places of these signs between two operands. A dot that picks no member joins texts, as in PHP."""
        found = []
        for index, token in outermost(tokens):
            if token.kind != "sign" or token.text not in signs or not 0 < index < len(tokens) - 1:
                continue
            before, after = tokens[index - 1], tokens[index + 1]
            is_member = token.text == "." and after.kind == "name" and after.at == token.at + 1 and not after.is_marked
            is_member &= not self._dialect.is_php
            if not is_member and (before.kind != "sign" or before.text in (")", "]", "}", "++", "--")):
                found.append(index)
        return found

    def _joining(self, tokens: Tokens) -> CodeValue:
        """Visual Basic's `&` and PHP's dot, which bind less tightly than a sum."""
        places = self._operators(tokens, ("&", "."))
        terms = [self._sum(part) for part in split_at(tokens, places)]
        if not places:
            return terms[0]
        # Elsewhere, `&` between numbers works on their bits.
        may_be_bits = not (self._dialect.is_basic or self._dialect.is_php) and all(each.is_numeric for each in terms)
        return self._unknown_sum(tokens) if may_be_bits else joined(terms)

    def _sum(self, tokens: Tokens) -> CodeValue:
        places = self._operators(tokens, ("+", "-"))
        terms = [self._product(part) for part in split_at(tokens, places)]
        if not places:
            return terms[0]
        signs = [tokens[place].text for place in places]
        # From the left, what may be numbers is added up until the first text is met. From there on all is joined.
        count = next((at for at, term in enumerate(terms) if not (term.is_numeric or term.is_character)), len(terms))
        if "-" in signs[max(count - 1, 0) :]:
            return self._unknown_sum(tokens)
        if any(each.items is not None for each in terms):
            return listed([item for each in terms for item in ((each,) if each.items is None else each.items)])
        if count < 2:
            return joined(terms)
        if count == len(terms):
            return self._result_of(terms, signs, tokens)
        return joined([self._result_of(terms[:count], signs[: count - 1], tokens[: places[count - 1]]), *terms[count:]])

    def _product(self, tokens: Tokens) -> CodeValue:
        if not (places := self._operators(tokens, ("*", "/", "//", "%"))):
            return self._signed(tokens)
        factors, signs = [self._signed(part) for part in split_at(tokens, places)], [tokens[at].text for at in places]
        if signs == ["%"] and is_template(factors[0]):
            entries = (part for part in at_commas(tokens[places[0] + 2 : -1]) if len(part) > 2 and part[1].text == ":")
            named = {part[0].text[1:-1]: self.value(part[2:]) for part in entries}
            return formatted(factors[0], factors[1].items or factors[1:], named, tokens[0].line, is_printf=True)
        if signs == ["*"] and (result := repeated(*factors)):
            return result
        if factors[0].has_cpcl:
            return doubting(factors[0], not_followed(code_of(tokens[places[0] :]), tokens[0].line))
        return self._result_of(factors, signs, tokens)

    def _signed(self, tokens: Tokens) -> CodeValue:
        """An operand, with any minus sign or cast before it."""
        if len(tokens) > 1 and tokens[0].text == "-":
            return self._result_of([literal("0", 0), self._chain(tokens[1:])], ["-"], tokens)
        if len(tokens) > 3 and (tokens[0].text, tokens[2].text) == ("(", ")") and tokens[1].text in CONVERTERS:
            return converted(tokens[1].text, self.value(tokens[3:])) or self._gap(tokens)
        return self.assigner.stepped(tokens) or self._chain(tokens)

    def _string(self, token: Token) -> CodeValue:
        def part_value(part: StringPart) -> CodeValue:
            if isinstance(part, str):
                return CodeValue((Fixed(part, token.at, self.call),))
            if isinstance(part, UnclearEscape):
                return doubting(CodeValue(), not_followed(part.code, token.line))
            found = tokens_in(part.code, self._dialect, is_embedded=True)
            inner = [each._replace(line=token.line) for each in found if each.text != "\n"]
            value = self.value(inner)
            own = tuple(
                each._replace(at=token.at)
                if isinstance(each, Fixed) and each.at >= 0 and inner[0].kind != "name"
                else each
                for each in value.pieces
            )
            return in_format(CodeValue(own, value.number), part.format, token.line)

        is_character = self._dialect.has_characters and re.fullmatch(r"'\w'", token.text) is not None
        return joined(map(part_value, token.parts or ("",)))._replace(is_character=is_character)

    def _variable(self, path: str, line: int) -> CodeValue | None:
        """A plain constant stays a variable, with its value as the sample."""
        value = self._memory.get(path)
        if value is None or path in self.parameters or value.items is not None or value.is_in_doubt:
            return value
        text = value.constant or ""
        has_format = any(isinstance(piece, CodeGap) and piece.format for piece in value.pieces)
        if not text.strip() or "\n" in text or value.has_cpcl or value.doubts or has_format:
            return value
        return value._replace(pieces=(CodeGap(path, path.rpartition(".")[2], line, text),))

    def _chain(self, tokens: Tokens) -> CodeValue:
        """A string, a number, a name or brackets, and the members, calls and indexes after it."""
        whole, is_statement = tokens, tokens[0] is next(iter(self._statement), None)
        while len(tokens) > 1 and tokens[0].text in ("new", "await", "try", "+", "@"):
            tokens = tokens[1:]
        steps, value, path = list(outermost(tokens)), None, ""
        # Where the last operand starts. What stands before it may be a type, or an operator that is not followed.
        start = 0
        for step, (index, token) in enumerate(steps):
            before = steps[step - 1][1] if step else token._replace(kind="sign", text="")
            if token.kind == "string" and value and before.kind == "string":
                value = joined([value, self._string(token)])
            elif token.kind == "string":
                value, start, path = self._string(token), step, "()"
            elif token.kind == "number":
                value, start = literal(token.text, token.line), step
            elif token.kind == "name":
                # Two names in a row are a cast, or a type and a name.
                is_member = before.text in MEMBER_SIGNS and step > 1 and steps[step - 2][1].text != "."
                path, start, value = (f"{path}.{token.text}", start, value) if is_member else (token.text, step, None)
                if step + 1 == len(steps) or steps[step + 1][1].text != "(":
                    value = self._variable(path, token.line)
            elif token.text in ("(", "[", "{"):
                inside = tokens[index + 1 : steps[step + 1][0] if step + 1 < len(steps) else len(tokens)]
                if token.text == "(" and (before.kind == "name" or before.text == ">"):
                    call = self._call(path, value, at_commas(inside), token.line)
                    call = call._replace(
                        is_statement=is_statement, is_constructor=whole[0].text == "new" and "()" not in path
                    )
                    is_own, value = self._call_own(call)
                    value, path = value if is_own else call_result(call, self._memory, self._dialect), "()"
                elif token.text == "[" and step and inside:
                    value, path = self._element(value, inside), "()"
                elif token.text == "(" and len(at_commas(inside)) == 1 and inside[-1].text != ",":
                    value, start, path = self.value(inside), step, "()"
                else:
                    value, path = self._list(inside), "()"
        is_plain = not start or steps[start - 1][1].text in (")", ":", "&")
        if value and start and value.is_numeric and not value.holder:
            return self._unknown_sum(whole)
        return value if value and (is_plain or value.has_cpcl or value.items is not None) else self._gap(whole)

    def _list(self, inside: Tokens) -> CodeValue:
        if places_of(("for",), inside):
            return self.value(inside)
        items = list[CodeValue]()
        for part in at_commas(inside):
            value = self.value(part)
            items += value.items if value.items is not None and part[0].text in ("*", ".") else [value]
        # Of a request such as `{ method: "POST", body: job }`, only the job matters.
        jobs = [each for each in items if each.has_cpcl]
        return (
            jobs[0] if len(jobs) == 1 and places_of((":",), inside) and not places_of(("?",), inside) else listed(items)
        )

    def _element(self, whole: CodeValue | None, inside: Tokens) -> CodeValue | None:
        place = self.value(inside)
        if whole and whole.items and isinstance(place.number, int) and not place.is_in_doubt:
            return whole.items[place.number] if 0 <= place.number < len(whole.items) else None
        is_cut = whole and whole.has_cpcl and places_of((":", "."), inside)
        return doubting(whole, not_followed(f"[{code_of(inside)}]", inside[0].line)) if whole and is_cut else None

    def _call(self, path: str, receiver: CodeValue | None, parts: Sequence[Tokens], line: int) -> CodeCall:
        owner, _, method = path.rpartition(".")
        if any(places_of(("for",), part) for part in parts):
            parts = [[token for part in parts for token in part]]
        named, written = {}, []
        for part in parts:
            if len(part) > 2 and part[1].text in ("=", ":"):
                named[part[0].text] = self.value(part[2:])
            else:
                written.append(part)
        given = [self.value(part[1:] if part[0].text in ("ref", "out") and part[1:] else part) for part in written]
        return CodeCall(owner, method, receiver, given, named, written, line)


def _part_of_path(token: Token) -> str:
    return token.text if token.kind == "name" else "." if token.text in MEMBER_SIGNS else " "
