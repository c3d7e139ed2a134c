"""Follow an assignment, in any of its forms. A variable that is changed in another way is no longer known."""

from collections.abc import Callable

from designer.cpcl.programs.arithmetic import calculated, literal
from designer.cpcl.programs.memory import CodeMemory
from designer.cpcl.programs.tokens import (
    MEMBER_SIGNS,
    Tokens,
    at_commas,
    code_of,
    first_place,
    outermost,
    path_of,
    places_of,
)
from designer.cpcl.programs.values import CodeGap, CodeValue, as_outcome, joined, listed

UPDATES = ("+=", "-=", "*=", "/=", "//=", "%=", ".=", "&=", "|=", "^=", "<<=", ">>=", "**=", "||=", "&&=", "??=")
ASSIGNMENTS = ("=", ":=", *UPDATES)
NO_TEXT_TYPES = {"bool", "boolean", "Boolean", "int", "Int", "long", "void"}
_SUMS = ("+=", "-=", "*=", "/=", "//=", "%=")


def target_of(tokens: Tokens) -> str:
    """The variable before an equals sign, without its type, which stands before it or after a colon."""
    stop = first_place((":", "As", "="), tokens, len(tokens))
    names = [index for index, each in outermost(tokens[:stop]) if each.kind == "name"]
    start = names[-1] if names else 0
    while start > 1 and tokens[start - 1].text in MEMBER_SIGNS:
        start -= 2
    return ".".join(each.text for _, each in outermost(tokens[start:stop]) if each.kind == "name")


def is_declaration(tokens: Tokens) -> bool:
    """Whether a type, or a word such as `let`, stands before the variable."""
    stop = first_place((":", "As"), tokens, len(tokens))
    outer = [each for _, each in outermost(tokens[:stop])]
    return sum(each.kind == "name" for each in outer) - sum(each.text in MEMBER_SIGNS for each in outer) > 1


class CodeAssigner:
    """Changes the variables. `value_of` works out an expression."""

    def __init__(self, memory: CodeMemory, value_of: Callable[[Tokens], CodeValue]) -> None:
        self._memory, self._value_of = memory, value_of
        # In Python and PHP, a function has its own copy of each variable that it sets, but for these. Otherwise None.
        self.globals: set[str] | None = None

    def follow(self, tokens: Tokens) -> CodeValue | None:
        """The value of an assignment, or None if it is not one."""
        if not (at := first_place(ASSIGNMENTS, tokens, 0)):
            return self.stepped(tokens)
        left, sign, right = tokens[:at], tokens[at].text, tokens[at + 1 :]
        first, *others = at_commas(right) or [right]
        if targets := _several(left):
            given = [self._value_of(part) for part in (first, *others)]
            for index, target in enumerate(targets):
                value = given[index] if len(given) == len(targets) else self._memory.unknown("", target[0].line)
                self._set(target, "=", value)
            return CodeValue()
        if others and all(each[0].kind == "name" and (len(each) == 1 or each[1].text == "=") for each in others):
            # As in `int x = 1, y = 2`.
            self._set(left, sign, self._value_of(first))
            kind = left[:1] if is_declaration(left) else []
            for each in others:
                self._set([*kind, each[0]], "=", self._value_of(each[2:]) if each[2:] else None)
            return CodeValue()
        return self._set(left, sign, self._value_of(right))

    def stepped(self, tokens: Tokens) -> CodeValue | None:
        """`n++` or `++n`. None for anything else."""
        sign = next((each.text for each in (tokens[0], tokens[-1]) if each.text in ("++", "--")), None)
        variable = tokens[1:] if tokens[0].text == sign else tokens[:-1]
        if not sign or not path_of(variable[: first_place(("[",), variable, len(variable))]):
            return None
        before = self._value_of(variable)
        self._set(variable, sign[0] + "=", literal("1", tokens[0].line))
        return self._value_of(variable) if tokens[0].text == sign else before

    def declare(self, left: Tokens) -> None:
        name, memory = target_of(left), self._memory
        if left[0].text != "var":
            memory.declare(name)
            return
        # In an inner block, JavaScript's `var` is the outer variable, and Kotlin's or Swift's is a new one.
        is_inner = memory.is_outer_local(name)
        if is_inner:
            memory.lose_track(name, code_of(left), left[0].line)
        memory.declare(name, in_function=not is_inner)

    def _set(self, left: Tokens, sign: str, value: CodeValue | None) -> CodeValue:
        memory, name, line = self._memory, target_of(left), left[0].line
        if declares := is_declaration(left) or sign == ":=":
            self.declare(left)
        elif sign == "=" and self.globals is not None and len(left) == 1 and name not in self.globals:
            memory.declare(name, in_function=True)
        if value is None:
            return CodeValue()
        owner, _, member = name.rpartition(".")
        if not declares and (brackets := places_of(("[",), left)) and (whole := path_of(left[: brackets[0]])):
            self._set_element(whole, left, brackets[0], sign, value)
        elif member.lower() == "length" and memory.get(owner):
            if sign == "=" and value.number == 0:
                memory.clear(memory.holder(owner))
            else:
                memory.lose_track(owner, code_of(left), line)
        elif sign in UPDATES:
            self._update(name, sign, value, line)
        else:
            value = as_outcome(value) if left[0].text in NO_TEXT_TYPES else value
            memory.added += [value] if value.has_cpcl else []
            # What only the running program knows goes by the name that the code gives it.
            memory.assign(name, memory.unknown(name, line) if value.is_unknown and not value.holder else value)
        return memory.get(name) or value

    def _set_element(self, name: str, left: Tokens, bracket: int, sign: str, value: CodeValue) -> None:
        memory, old, inside = self._memory, self._memory.get(name), left[bracket + 1 : -1]
        is_new = old is None or old.is_unknown
        items = list(old.items or ()) if old else []
        # PHP adds to a list by `$lines[] = $line`.
        place = self._value_of(inside) if inside else literal(str(len(items)), 0)
        index = -1 if place.is_in_doubt or not isinstance(place.number, int) else place.number
        is_list = is_new or (old is not None and old.items is not None)
        if is_list and sign == "=" and 0 <= index <= len(items):
            items[index : index + 1] = [value]
        elif sign in ("+=", ".=") and 0 <= index < len(items) and not items[index].is_numeric:
            items[index] = joined([items[index], value])
        else:
            memory.lose_track(name, code_of(left), left[0].line)
            return
        memory.added.append(value)
        memory.change(memory.opened(name, is_stream=False), listed(items))

    def _update(self, name: str, sign: str, value: CodeValue, line: int) -> None:
        """As in `y += 30` or `text .= $line`."""
        memory, old = self._memory, self._memory.get(name)
        has_number = value.number is not None or (old is not None and old.number is not None)
        is_text = old is not None and not (old.is_numeric or old.is_character)
        # Of two unknowns it is not known whether they are added up or joined.
        if sign == ".=" or (sign in ("+=", "&=") and (is_text or not (has_number or value.is_unknown))):
            holder = memory.holder(name)
            # A text that the code never starts is the job, which starts empty, or else a value from outside.
            if old is None and not (value.has_cpcl or "\n" in value.outline):
                holder.value = memory.unknown(name, line)
            memory.add(holder, value)
        elif old and sign in _SUMS and (result := calculated([old, value], [sign[:-1]], _gap(name, line))):
            memory.assign(name, result)
        else:
            memory.lose_track(name, f"{name} {sign}", line)


def _gap(name: str, line: int) -> CodeGap:
    return CodeGap(name, name.rpartition(".")[2], line)


def _several(left: Tokens) -> list[Tokens]:
    """The variables of `x, y =`, `[x, y] =` or `const {x, y} =`. Empty for a single one."""
    start = int(left[0].text in ("const", "let", "var", "val"))
    if len(left) > start + 2 and left[start].text in ("(", "[", "{") and left[-1].text in (")", "]", "}"):
        return [[*left[:start], *part[-1:]] for part in at_commas(left[start + 1 : -1])]
    return at_commas(left) if places_of((",",), left) and not places_of(("<", ":", "As"), left) else []
