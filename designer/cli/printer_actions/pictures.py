"""The pictures that a label names on the printer: fetching and inserting them, and switching to dots and back."""

from pathlib import Path

from designer.base.messages import DesignerError, msg
from designer.base.storage import write_file
from designer.cli import options
from designer.cli.printer_actions.declaring import FILE, NAME, Args, Result, action, argument
from designer.cpcl.document import Document
from designer.cpcl.types.pictures import file_beside
from designer.device import logos, uploads
from designer.device.files import Files, stored_note
from designer.device.printer import Printer
from designer.jobs.table_link import moved_to

_OUT = argument("-o", "--output", metavar="OUT", required=True)
_ONE_RESULT = "the label takes its pictures from one printer"


def _saved(document: Document, args: Args) -> Result:
    write_file(args.output, moved_to(document, Path(args.output).absolute().parent).to_bytes())
    return Result(msg("Saved {path}.", path=args.output), {"path": args.output})


@action(
    "fetch",
    "copy the pictures that a label names into its folder, for the preview",
    FILE,
    argument("--yes", action="store_true", help="replace files of those names"),
    only_one=_ONE_RESULT,
)
def _fetch(printer: Printer, args: Args) -> Result:
    found, failures = logos.fetch_named(Files(printer), options.open_document(args, args.file))
    folder, saved = Path(args.file).absolute().parent, []
    for name, data in found.items():
        path = file_beside(folder, name) or folder / uploads.local_name(name)
        if path.exists() and not args.yes and uploads.file_bytes(str(path)) != data:
            failures.append(msg("{path} differs from the printer's; add --yes to replace it.", path=path))
        else:
            write_file(path, data)
            saved.append(str(path))
    for reason in failures:
        options.tell(reason)
    return Result("\n".join(f"Saved {path}." for path in saved), {"paths": saved}, int(bool(failures)))


@action("embed", "put the printer's pictures into a label that names them", FILE, _OUT, only_one=_ONE_RESULT)
def _embed(printer: Printer, args: Args) -> Result:
    from designer.render import named_pictures

    document = options.open_document(args, args.file)
    found, failures = logos.fetch_named(Files(printer), document)
    if failures:
        raise DesignerError(failures[0], "missing-file")
    document = named_pictures.with_pictures(document, found)
    for item in named_pictures.named_in(document):
        document = named_pictures.embed(item, document)
    return _saved(document, args)


@action(
    "extract",
    "store a label's picture on the printer, and have the label name it",
    FILE,
    NAME,
    _OUT,
    argument("--line", metavar="N", type=options.positive, help="the picture's line, if the file has several"),
    argument("--yes", action="store_true", help="replace a file of that name"),
    only_one="there is one OUT; for more printers, get the picture and put it on them",
)
def _extract(printer: Printer, args: Args) -> Result:
    from designer.render import named_pictures, picture_edits

    logos.require_store(printer.profile)
    document, name, files = options.open_document(args, args.file), logos.with_pcx_ending(args.name), Files(printer)
    every = [each for label in document.labels for each in picture_edits.pictures_among(label.objects)]
    items = [item for each in every for item in picture_edits.commands_of(each)]
    chosen = [item for item in items if args.line in (None, item.line)]
    if len(chosen) != 1:
        lines = ", ".join(str(item.line) for item in items) or msg("none")
        raise DesignerError(msg("Choose one picture with --line. Lines that have one: {lines}.", lines=lines))
    data, changed = named_pictures.as_file(chosen[0]), named_pictures.refer(document, chosen[0], name)
    if not args.yes:
        options.refuse_replacing_stored(files, name, data)
    verified = files.upload(name, data, binary=True)
    saved = _saved(changed, args)
    about = {"path": args.output, "name": name, "verified": verified}
    return Result(f"{stored_note(name, verified)} {saved.text}", about)


@action(
    "insert",
    "have a file's first label print a picture that is on the printer",
    FILE,
    NAME,
    _OUT,
    argument("--at", metavar=("X", "Y"), nargs=2, type=int, default=(0, 0), help="in dots"),
    only_one=_ONE_RESULT,
)
def _insert(printer: Printer, args: Args) -> Result:
    from designer.render import named_pictures

    document, name = options.open_document(args, args.file), args.name.upper()
    if not document.labels:
        raise DesignerError(msg("{path} holds CPCL commands but no label to draw.", path=args.file))
    document = named_pictures.with_pictures(document, {name: logos.fetch(Files(printer), name)})
    return _saved(named_pictures.insert(document, document.labels[0], name, *args.at), args)
