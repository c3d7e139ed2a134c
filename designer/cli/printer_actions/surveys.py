"""The actions that make one table from the answers of several printers."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from designer.cli import fleet, options
from designer.cli.printer_actions.declaring import Args, Result
from designer.device.fleet import Overview, PrinterResult, differences, overview, settings_to_compare
from designer.device.printer import readable
from designer.device.replies import printable


class Survey(NamedTuple):
    """One such subcommand of `printer`."""

    summary: str
    run: Callable[[Args], Result]


def _columns(rows: Sequence[Sequence[str]]) -> str:
    shown = [[printable(cell[:300], keep="") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*shown, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in shown)


def _entry(result: PrinterResult) -> dict[str, str | None]:
    found: Overview = result.value or Overview()
    status = ", ".join(found.status.phrases()) if result.target.address.two_way else "One-way"
    return {
        "printer": result.target.name,
        "uri": str(result.target.address),
        "status": None if result.error else status,
        "battery": found.battery,
        "firmware": found.firmware,
        "error": str(result.error) if result.error else None,
    }


def _overview(args: Args) -> Result:
    if args.to:
        targets = fleet.targets(args)
    else:
        targets = [each._replace(profile=args.profile or each.profile) for each in fleet.saved_printers()]
    entries = [_entry(each) for each in fleet.on_each(targets, lambda printer, _: overview(printer))]
    rows = [
        (
            each["printer"] or "",
            readable("battery", each["battery"] or "-"),
            each["firmware"] or "-",
            each["status"] or each["error"] or "",
        )
        for each in entries
    ]
    text = _columns([("Printer", "Battery", "Firmware", "Status"), *rows])
    return Result(text, entries, int(any(each["error"] for each in entries)))


def _compare(args: Args) -> Result:
    if len(args.to) != 2:
        args.wrong_usage("compare needs two printers: --to FIRST --to SECOND")
    first, second = fleet.on_each(fleet.targets(args), lambda printer, _: settings_to_compare(printer))
    for each in (first, second):
        if each.error:
            options.tell(f"{each.target.name}: {each.error}")
    if first.error or second.error:
        return Result(exit_status=1)
    found = differences(first.value, second.value)
    rows = [["(none)" if cell is None else cell or '""' for cell in each] for each in found]
    text = _columns([("Setting", first.target.name, second.target.name), *rows])
    return Result(
        text if found else f"All {len(first.value)} settings are the same.", [each._asdict() for each in found]
    )


SURVEYS = {
    "overview": Survey("list every saved printer, or those of --to, with its status, battery and firmware", _overview),
    "compare": Survey("list the settings in which two printers differ", _compare),
}
