"""The files on a printer."""

import io
import sys
from pathlib import Path

from designer.base.messages import DesignerError, msg
from designer.base.storage import write_file
from designer.cli import options
from designer.cli.printer_actions.declaring import DONE, FILE, NAME, Args, Result, action, argument, table
from designer.cpcl.loading import load
from designer.device import logos, replies, sending
from designer.device.files import CUT_SHORT, Files, deleted_note, stored_note
from designer.device.printer import Printer
from designer.device.uploads import file_bytes

_AS = argument("--name", metavar="NAME", help="the name on the printer; default: the file's")


def _wants_png(path: str, content: bytes) -> bool:
    return path.lower().endswith(".png") and logos.is_printable(content)


def _as_png(picture: bytes) -> bytes:
    from designer.render.pictures import read_picture

    stream = io.BytesIO()
    read_picture(picture).convert("1").save(stream, "PNG")
    return stream.getvalue()


@action("ls", "list the stored files and the free space")
def _list(printer: Printer, args: Args) -> Result:
    listing = Files(printer).listing()
    raw = None if listing.understood else replies.printable(listing.raw)
    lines = [table(dict(listing.files)), "" if listing.free is None else f"{listing.free} bytes free"]
    if raw:
        options.warn("The printer's list is in an unknown form, and is shown as it came.")
    elif not listing.whole:
        options.warn(CUT_SHORT)
    files = [each._asdict() for each in listing.files]
    return Result(raw or "\n".join(filter(None, lines)), {"files": files, "free": listing.free, "raw": raw})


@action(
    "get",
    "download a file, to standard output unless -o is given; -o NAME.png shows a picture",
    NAME,
    argument("-o", "--output", metavar="FILE"),
    only_one="their files would go to one place; backup keeps each printer's apart",
)
def _get(printer: Printer, args: Args) -> Result:
    content, shortfall = Files(printer).fetch(args.name)
    if shortfall and args.output:
        raise DesignerError(shortfall)
    if shortfall:
        options.warn(shortfall)
    about = {"name": args.name, "size": len(content)}
    if args.output:
        write_file(args.output, _as_png(content) if _wants_png(args.output, content) else content)
    elif args.json:
        about["content"] = content.decode("latin-1")
    elif sys.stdout.isatty():
        return Result(replies.printable(content).removesuffix("\n"))
    else:
        sys.stdout.buffer.write(content)
    return Result("", about)


def _stored(name: str, verified: bool) -> Result:
    return Result(stored_note(name, verified), {"name": name, "verified": verified})


@action(
    "put",
    "upload a file; a picture becomes the black and white PCX that a label can print",
    FILE,
    _AS,
    argument("--binary", action="store_true", help="store it byte for byte, by CISDF"),
    argument("--width", metavar="DOTS", type=options.positive, help="a picture's; default: a dot for each pixel"),
)
def _put(printer: Printer, args: Args) -> Result:
    name, data = (args.name or Path(args.file).name).upper(), file_bytes(args.file)
    is_picture = logos.needs_converting(args.file, data)
    # Only a PCX file may have that ending, since a label would name it.
    if args.width or (is_picture and (name.endswith(".PCX") or not args.binary)):
        return _put_picture(printer, args, data)
    if is_picture:
        options.warn(msg("{name} is stored as it is, so a CPCL label can't print it.", name=name))
    return _stored(name, Files(printer).upload(name, data, binary=args.binary))


def _put_picture(printer: Printer, args: Args, data: bytes) -> Result:
    logos.require_store(printer.profile)
    name = logos.with_pcx_ending(args.name) if args.name else logos.name_for(args.file)
    logo = logos.from_file(data, printer.profile, args.width)
    verified = Files(printer).upload(name, logo.data, binary=True)
    about = {"name": name, "verified": verified, "width": logo.size[0], "height": logo.size[1]}
    return Result(logo.stored_note(name, verified), about)


@action("store", "store a file's first label as a format", FILE, _AS)
def _store(printer: Printer, args: Args) -> Result:
    document = load(args.file, printer.profile, args.encoding)
    document.require_readable()
    if not document.labels:
        raise DesignerError(msg("{path} holds CPCL commands but no label to draw.", path=args.file))
    name = (args.name or Path(args.file).stem + ".FMT").upper()
    return _stored(name, Files(printer).upload(name, sending.format_content(document, document.labels[0])))


@action("rm", "delete a stored file", NAME)
def _remove(printer: Printer, args: Args) -> Result:
    verified = Files(printer).delete(args.name)
    return Result(deleted_note(args.name, verified), {"sent": True, "verified": verified})


@action("mv", "rename a stored file", NAME, argument("new_name", metavar="NEW"))
def _rename(printer: Printer, args: Args) -> Result:
    Files(printer).rename(args.name, args.new_name)
    return DONE


@action("run", "run a stored file", NAME)
def _run_file(printer: Printer, args: Args) -> Result:
    sending.run_stored_file(printer, args.name, options.warn)
    return DONE
