"""Whatever a template does, each of its labels is printed again alone with its own dots."""

import pytest

from designer.device.history.reprinting import label_of, reprint
from designer.device.history.store import open_history
from designer.device.sending import send_run
from designer.jobs.run.print_run import PrintRun
from designer.render.compose import render
from tests.device.peers import printer_at
from tests.jobs.random_runs import paper, printed, random_case
from tests.jobs.test_every_output import SEEDS, WAYS, merge_plan, one_row_runs, says_why_not


@pytest.mark.parametrize("seed", SEEDS[::4])
def test_the_reprints_are_the_first_print(seed, tmp_path):
    case, out = random_case(seed), tmp_path / "out.prn"
    profile, plans = case.document.profile, [merge_plan(case, **options) for options in WAYS.values()]
    for plan in [*plans, next(one_row_runs(case))]:
        if says_why_not(run := PrintRun(plan)):
            continue
        with printer_at(f"file://{out}", profile.id) as printer:
            send_run(printer, run)
        with open_history() as store:
            entries = list(store.entries())[::-1]
            again = [page for each in entries for page in printed([reprint(store, each, None).chunk.data], profile)]
            shown = [render(*label_of(store, each.id)) for each in entries for _ in range(each.copies)]
            store.clear()
        first = paper(printed([out.read_bytes()], profile)).tobytes()
        assert paper(again).tobytes() == paper(shown).tobytes() == first
