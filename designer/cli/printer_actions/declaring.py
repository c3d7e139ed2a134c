"""How an action is declared, and what it returns."""

import argparse
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from designer.device.printer import Printer

Args = argparse.Namespace
Argument = tuple[tuple[str, ...], dict[str, Any]]


class Result(NamedTuple):
    """What to print without --json, and with it."""

    text: object = ""
    data: object = None
    exit_status: int = 0


class Action(NamedTuple):
    """One subcommand of `printer`."""

    summary: str
    arguments: tuple[Argument, ...]
    run: Callable[[Printer, Args], Result]
    needs_target: bool
    # Why it can't go to several printers, if it can't.
    only_one: str = ""


ACTIONS: dict[str, Action] = {}
DONE = Result("", {"sent": True})


def argument(*names: str, **settings: Any) -> Argument:
    return names, settings


def action(
    name: str, summary: str, *arguments: Argument, needs_target: bool = True, only_one: str = ""
) -> Callable[[Callable[[Printer, Args], Result]], None]:
    return lambda function: ACTIONS.update({name: Action(summary, arguments, function, needs_target, only_one)})


def table(rows: Mapping[str, object]) -> str:
    width = max(map(len, rows), default=0)
    return "\n".join(f"{name:<{width}}  {value}".rstrip() for name, value in rows.items())


NAME, FILE = argument("name", metavar="NAME"), argument("file", metavar="FILE")
MAYBE_VALUE = argument("value", metavar="VALUE", nargs="?", default="")
