"""A short, seeded run of the import fuzzer, in a process of its own, which caps its memory at 2 GB."""

import subprocess
import sys

from tests.helpers import ROOT


def test_damaged_sources_give_a_document_or_a_clear_error():
    run = subprocess.run(
        [sys.executable, "-m", "scripts.fuzz_import", "150", "7"], cwd=ROOT, capture_output=True, text=True
    )
    assert (run.stdout, run.stderr) == ("0 of 150 were mishandled\n", "")
