import socket
import subprocess
import sys

from PIL import Image

import designer
from designer.cli.main import main
from tests.device.peers import eventually
from tests.helpers import ROOT, cpcl, ink, scan


def test_each_printed_label_becomes_a_png_beside_those_already_there(tmp_path):
    out, source = tmp_path / "out", tmp_path / "a.lbl"
    out.mkdir()
    (out / "label-000001.png").write_bytes(b"mine")
    source.write_bytes(cpcl("BARCODE 128 1 1 50 30 10 A100", "COUNT 1", "TEXT 8 0 30 100 顺丰", quantity=2))
    model = ["--profile", "hprt-hm-a300"]
    command = [sys.executable, "-m", "designer", "emulate", "--port", "0", "--out", out, "--keep-cpcl", *model]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as emulator:
        try:
            uri = emulator.stdout.readline().split()[-1]
            assert uri.startswith("tcp://127.0.0.1:")
            assert main(["send", str(source), "--to", uri, *model]) == 0
            eventually((out / "label-000003.png").exists)
        finally:
            emulator.terminate()
    # Windows ends a process without asking it.
    assert emulator.returncode == (1 if sys.platform == "win32" else 0)
    assert (out / "label-000001.png").read_bytes() == b"mine"
    assert "顺丰".encode("gbk") in (out / "label-000002.lbl").read_bytes()
    with Image.open(out / "label-000003.png") as page:
        assert scan(page)[0].text == "A101"
        assert ink(page) == ink(designer.render(designer.load(source, "hprt-hm-a300").labels[0], 1))


def test_a_port_in_use_and_an_unusable_folder_are_one_sentence(tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["emulate", "--port", str(taken.getsockname()[1]), "--out", str(tmp_path)]) == 1
    (tmp_path / "file").touch()
    assert main(["emulate", "--port", "0", "--out", str(tmp_path / "file")]) == 1
    first, second = capsys.readouterr().err.splitlines()
    assert "in use or reserved" in first
    assert second.startswith("Can't write")
