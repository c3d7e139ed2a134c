"""1,000 labels to a prompt printer on loopback, confirmed and not: `python -m benchmarks.batch`."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from benchmarks.figures import ROOT, SHARED, Figure, compile_as_installed, medians, milliseconds, report
from designer.device.address import parse_address
from designer.device.batch import Batch
from designer.device.boundaries import split_for_sending
from designer.device.printer import Printer
from designer.printers.profiles import get_profile

_RUNS = 7
# It prints in no time, so all that is measured is our own cost. A process of its own doesn't share our interpreter.
_PRINTER = r"""
import socket
with socket.create_server(("127.0.0.1", 0)) as listener:
    print(listener.getsockname()[1], flush=True)
    while True:
        with listener.accept()[0] as client:
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while data := client.recv(65536):
                if data.endswith((b"\x1bh", b'"\r\n')):
                    client.sendall(b"\0" if data.endswith(b"h") else b'"line_print"')
"""


@contextmanager
def prompt_printer() -> Iterator[str]:
    with subprocess.Popen([sys.executable, "-c", _PRINTER], stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            yield f"tcp://127.0.0.1:{process.stdout.readline().strip()}"
        finally:
            process.terminate()


def _command(*arguments: object) -> None:
    subprocess.run([sys.executable, ROOT / "main.py", *map(str, arguments)], check=True, capture_output=True)


def _send(uri: str, labels: list[bytes], confirmed: bool) -> None:
    with Printer(parse_address(uri), get_profile("zebra-4in")) as printer:
        if confirmed:
            assert Batch(printer).run(iter(labels)).printed
        else:
            printer.send(iter(labels))


def measure() -> list[Figure]:
    """The baseline is the same labels in one stream, with a status request before it only."""
    compile_as_installed()
    with tempfile.TemporaryDirectory() as folder, prompt_printer() as uri:
        merged = Path(folder, "merged.lbl")
        _command("merge", SHARED / "baseline/ship.lbl", SHARED / "baseline/rows.csv", "-o", merged)
        labels = split_for_sending(merged.read_bytes())
        runs = [[milliseconds(partial(_send, uri, labels, each)) for each in (True, False)] for _ in range(_RUNS)]
    confirmed, streamed = medians(runs)
    return [("Send 1,000 labels, confirmed (ms), beside unconfirmed", confirmed, streamed)]


if __name__ == "__main__":
    report(measure())
