"""Follow the functions that a program defines: where they are called, or else on their own."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from designer.base.messages import DesignerError, msg
from designer.cpcl.programs.assignments import NO_TEXT_TYPES
from designer.cpcl.programs.calls import BY_REFERENCE, CARRIES, CodeCall
from designer.cpcl.programs.definitions import CodeFunction, called_functions, names_called
from designer.cpcl.programs.dialects import Dialect
from designer.cpcl.programs.expressions import Evaluator
from designer.cpcl.programs.memory import CodeMemory
from designer.cpcl.programs.nesting import CodeStatement
from designer.cpcl.programs.tokens import code_of, first_place, path_of, places_of
from designer.cpcl.programs.values import CodeValue, as_outcome, not_followed

_MOST_CALLS = 2000
_DEEPEST_CALL = 6
# Of all the blocks that are open, in all the calls.
_DEEPEST_BLOCK = 60


@dataclass
class _Frame:
    """A function that has not ended."""

    function: CodeFunction
    is_called: bool
    returned: list[CodeValue] = field(default_factory=list)


class OwnFunctions:
    """Knows which functions are running. `run_statements` follows a function's body."""

    def __init__(
        self,
        statements: Sequence[CodeStatement],
        memory: CodeMemory,
        dialect: Dialect,
        run_statements: Callable[[Sequence[CodeStatement]], None],
    ) -> None:
        self._memory, self._dialect, self._run_statements = memory, dialect, run_statements
        self.evaluator = Evaluator(memory, dialect, self._call)
        self._called = called_functions(statements, dialect)
        self._unfollowed = {each.head[0]: each for same in self._called.values() for each in same}
        self._frames: list[_Frame] = []
        self._calls = 0

    @property
    def is_in_a_call(self) -> bool:
        return bool(self._frames) and self._frames[-1].is_called

    def is_called(self, name: str) -> bool:
        return name in self._called

    def uncalled(self) -> Iterator[CodeFunction]:
        """Those of which no call has been followed. One without text of its own may be what calls the others."""
        for function in sorted(self._unfollowed.values(), key=lambda each: each.has_text):
            if self._unfollowed.pop(function.head[0], None):
                yield function

    def take_result(self, value: CodeValue) -> bool:
        """False if no function is running."""
        if not self._frames:
            return False
        frame = self._frames[-1]
        before_name = frame.function.head[: first_place(("(",), frame.function.head, 0)]
        frame.returned.append(as_outcome(value) if places_of(NO_TEXT_TYPES, before_name) else value)
        self._memory.added += [value] if value.has_cpcl else []
        return True

    def run_alone(self, function: CodeFunction) -> CodeValue | None:
        """Its result, when its parameters are unknown."""
        memory, doubt = self._memory, not_followed(code_of(function.head), function.head[0].line)
        with memory.perhaps(doubt, is_for_whole_labels=False) if self._frames else memory.elsewhere(doubt):
            return self._run(function, {}, is_called=False)[0]

    def _run(
        self, function: CodeFunction, given: dict[str, CodeValue], is_called: bool
    ) -> tuple[CodeValue | None, dict[str, CodeValue | None]]:
        """Its result, and what its parameters hold at its end."""
        memory, evaluator, frame = self._memory, self.evaluator, _Frame(function, is_called)
        outer = evaluator.call, evaluator.parameters, evaluator.assigner.globals
        evaluator.call, evaluator.parameters = self._calls if is_called else evaluator.call, set(given)
        evaluator.assigner.globals = set() if self._dialect.is_python or self._dialect.is_php else None
        self._frames.append(frame)
        with memory.scope(is_function=True):
            for parameter in function.parameters:
                memory.declare(parameter.name)
                if parameter.name in given:
                    memory.assign(parameter.name, given[parameter.name])
            self._run_statements(function.body)
            left = {name: memory.get(name) for name in given}
        self._frames.pop()
        evaluator.call, evaluator.parameters, evaluator.assigner.globals = outer
        # Of several results with commands the longest is kept, and the condition has been listed.
        if commands := [each for each in frame.returned if each.has_cpcl]:
            return max(commands, key=lambda each: len(each.commands)), left
        is_one = frame.returned and all(each.pieces == frame.returned[0].pieces for each in frame.returned)
        return frame.returned[0] if is_one and not frame.returned[0].is_unknown else None, left

    def _is_followed(self, function: CodeFunction, call: CodeCall) -> bool:
        if sum(each.is_called for each in self._frames) >= _DEEPEST_CALL or self._memory.depth > _DEEPEST_BLOCK:
            return False
        # Another object's method may have the same name.
        is_running = any(frame.function is function for frame in self._frames)
        if (call.owner and is_running) or (call.receiver and call.receiver.holder and not function.has_text):
            return False
        if function.has_text or any(each.holder and not each.ends_label for each in call.given):
            return True
        # How a text gets to the printer, and what starts the printing, do not change the label.
        if CARRIES.search(function.name) and call.text and call.text.has_cpcl:
            return False
        is_in_label = bool(self._memory.added) and not self._memory.added[-1].ends_label
        return is_in_label or not names_called(function.body).keys() & self._called.keys()

    def _call(self, call: CodeCall) -> tuple[bool, CodeValue | None]:
        """Whether it is a function of the program's own that was followed, and its result if that is known."""
        memory, same_name = self._memory, self._called.get(call.method, [])
        fitting = [each for each in same_name if each.takes(len(call.given) + len(call.named))]
        function = next(iter(fitting or ([] if call.owner else same_name)), None)
        if function is None or not self._is_followed(function, call):
            return False, None
        self._calls += 1
        if self._calls > _MOST_CALLS:
            reason = msg("The code calls its own functions more than the limit of {limit} times.", limit=_MOST_CALLS)
            raise DesignerError(reason, "too-large")
        self._unfollowed.pop(function.head[0], None)
        given = {each.name: self.evaluator.value(each.default) for each in function.parameters if each.default}
        given |= dict(zip((each.name for each in function.parameters), call.given, strict=False))
        given |= {each.name: call.named[each.name] for each in function.parameters if each.name in call.named}
        before = len(memory.added)
        result, left = self._run(function, given, is_called=True)
        for parameter, written in zip(function.parameters, call.written, strict=False):
            name, value = path_of(written[written[0].text in BY_REFERENCE :]), left[parameter.name]
            # A stream or a builder that was first added to in there has grown for the caller too.
            is_opened = value and value.holder and given[parameter.name].is_unknown
            if name and value and value != given[parameter.name] and (parameter.is_reference or is_opened):
                memory.assign(name, value)
        # Which of several functions is meant depends on types, and a function may take any number of arguments.
        if len(fitting) != 1 and any(each.has_cpcl for each in memory.added[before:]):
            memory.remarks.append(not_followed(call.method, call.line))
        return True, result
