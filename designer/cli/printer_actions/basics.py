"""Status, settings, utilities and the test label."""

from designer.base.messages import msg
from designer.cli import batch, options
from designer.cli.printer_actions.declaring import DONE, MAYBE_VALUE, NAME, Args, Result, action, argument, table
from designer.cpcl.loading import load
from designer.device import controls, replies, settings, specimens, timing, traffic
from designer.device.printer import FACTS, Printer, language_warning
from designer.jobs.output.writer import JobWriter

_FLAGS = (*replies.STATUS_BITS, "powered_off")


@action("status", "say whether the printer is ready")
def _status(printer: Printer, args: Args) -> Result:
    status = printer.status()
    known = status.conditions is not None
    flags = {name: name in status.conditions if status.conditions is not None else None for name in _FLAGS}
    text = ", ".join(status.phrases())
    if not known and status.raw:
        text += f" (the reply was {replies.printable(status.raw[:200], keep='')})"
    return Result(text, {**flags, "known": known, "raw": status.raw[:200].hex()})


@action("info", "show model, firmware, battery, label count and clock")
def _info(printer: Printer, args: Args) -> Result:
    facts = printer.info()
    state = ", ".join(printer.full_status().phrases())
    batch.warn_of_language(language_warning(facts.get("language")))
    rows = {FACTS[name]: value or "unknown" for name, value in facts.items()}
    return Result(table({**rows, "Status": state}), {**facts, "status": state})


@action("getvar", "read a setting", NAME)
def _getvar(printer: Printer, args: Args) -> Result:
    value = (args.name == "allcv" and (settings.whole_list(printer) or "").strip('"\r\n')) or printer.setting(args.name)
    return Result(replies.printable(value), {"name": args.name, "value": value})


@action("setvar", "change a setting", NAME, argument("value", metavar="VALUE"))
def _setvar(printer: Printer, args: Args) -> Result:
    now = settings.change(printer, args.name, args.value)
    if now is None and args.target.address.two_way:
        options.warn(msg("Sent, but it could not be read back."))
    is_told = args.is_several and now is not None
    told = msg("{name} is now {value}.", name=args.name, value=replies.printable(now or "")) if is_told else ""
    return Result(told, {"sent": True, "value": now})


@action("do", "carry out a named action", NAME, MAYBE_VALUE)
def _do(printer: Printer, args: Args) -> Result:
    reply = replies.printable(printer.do(args.name, args.value))
    return Result(reply, {"reply": reply})


@action(
    "control",
    "use a utility or escape command; with no NAME, list the model's",
    argument("name", metavar="NAME", nargs="?", choices=list(controls.CONTROLS)),
    MAYBE_VALUE,
)
def _control(printer: Printer, args: Args) -> Result:
    offered = controls.controls_of(printer.protocol, printer.profile)
    if args.name:
        reply = controls.operate(printer, args.name, args.value)
        if args.name not in offered:
            options.warn(f"The manual of {printer.profile.name} has no such command, so the printer may ignore it.")
        return Result(reply or "", {"reply": reply})
    rows = {name: f"{control.title} {'|'.join(control.choices)}".strip() for name, control in offered.items()}
    return Result(table(rows), rows)


@action(
    "say",
    r"send TEXT, in which \r \n \e and \xNN are bytes, and show the reply",
    argument("text", metavar="TEXT"),
    argument("--hex", action="store_true", help="TEXT and the reply are in hex"),
)
def _say(printer: Printer, args: Args) -> Result:
    printer.send(traffic.typed_bytes(args.text, printer.profile.encoding, args.hex), check=False)
    reply = printer.hear_out(timing.ADVICE)
    return Result(traffic.hex_dump(reply) if args.hex else replies.printable(reply), {"reply": reply.hex()})


@action("feed", "feed to the next label")
def _feed(printer: Printer, args: Args) -> Result:
    printer.tell("feed")
    return DONE


@action("test", "print a test label")
def _test(printer: Printer, args: Args) -> Result:
    document = load(specimens.trial_label(printer.profile), printer.profile)
    tally = batch.send_job(printer, JobWriter(document, offset=args.target.offset).job())
    said = tally.verdict("the test label", f"{tally.size} bytes", args.target.name)
    return Result("" if args.target.address.target == "/dev/stdout" else said, {"sent": True, "printed": tally.printed})
