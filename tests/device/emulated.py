"""A few saved printers on 127.0.0.1."""

from contextlib import contextmanager

from designer.device import saved, timing
from designer.device.address import parse_address
from designer.device.virtual.machine import VirtualPrinter
from designer.device.virtual.serving import Server
from designer.printers.profiles import get_profile
from tests.device.peers import unused_port


def save(name, uri, profile="zebra-3in", offset=(0, 0)):
    saved.save_printer(saved.SavedPrinter(name, parse_address(uri), profile, offset))


def printed(machine):
    return [each.data for each in machine.output.tray()]


@contextmanager
def saved_fleet(monkeypatch):
    """Three printers that are saved as A, B and C, and one called Dead at which nothing listens."""
    monkeypatch.setattr(timing, "ADMISSION", 0.3)
    monkeypatch.setattr(timing, "QUIET", 0.1)
    machines = {name: VirtualPrinter(get_profile("zebra-3in")) for name in "ABC"}
    servers = {name: Server(machine, 0) for name, machine in machines.items()}
    for name, server in servers.items():
        server.start()
        save(name, server.uri)
    save("Dead", f"tcp://127.0.0.1:{unused_port()}")
    try:
        yield machines
    finally:
        for server in servers.values():
            server.stop()
