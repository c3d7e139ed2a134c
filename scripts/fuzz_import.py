"""Import damaged ZPL, code and dumps: `python -m scripts.fuzz_import [ROUNDS] [SEED]`.

Each must give a document that opens and draws, or a `DesignerError`, within 2 GB. ZPL in ../shared joins the seeds.
"""

import random
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import designer
from designer.importers.importing import import_label

_ROOT = Path(__file__).parent.parent
_MEMORY_BYTES = 2 << 30
_SLOW_SECONDS = 10
_FIELDS = (
    "^A0N,30,30^FDText, more", "^ADR,36,20^FH^FD_41_00_FF", "^A@B,40,,E:A.TTF^FDx",
    "^FB200,3,2,C,9^FDOne two\\&three four", "^TBI,99,99^FDa b c", "^FPV,4^FDab", "^GB90,40,3,W,4", "^GC50,2",
    "^GE90,9,4", "^GD40,60,3,B,L", "^GFA,8,8,2,JF:F,0!", "^GFB,2,2,1,ab", "^GFA,1,1,1,:Z64:eJz7DwABAAEA:0",
    "~DGA,2,1,FF0F^XGA,2,2", "~DYB,A,G,2,1,F00F^IMB", "^GSN,20^FDA", "^BY3,2.5,60^BCN,,Y,N,Y,N^FD>;>812>6a",
    "^BCR,50,Y,Y,N,D^FD(01)0950110153000", "^B3N,Y,40^FDAB", "^B2N,40,Y,N,Y^FD123", "^BEN,50^FD12",
    "^B9N,50^FD4210000526", "^BKN,N,40^FD12", "^BMN,B,40^FD12", "^BSN,40^FD12", "^BZN,40^FD12345",
    "^BQN,2,3^FDMM,AAB", "^BQN,2,3^FDD03048F,LM,N01,B0002ab", "^BXN,4,200,18,18,,_^FD_110a_d065",
    "^B7N,4,2,3,9^FDabc", "^BD2^FD001840152382802x", "^BON,3,N,103^FDa", "^BRN,6,2^FD(01)09501101530003",
    "^BFN,4^FDa", '^FN1"Name"^FDa', "^BC,40^FN2", "^BQ^FN3", "^BEN,40^SN0001,1,Y", "^FDA01^SFdd,1", "^FR^FDa",
    "^CI28^FDŁ中{{a}}! U1", "^LRY", "^POI", "^MUm", "^PW400^LL300^LH5,5^LS5^LT5", "^PQ3", "^CF0,40", "^FWB,1",
    "^MCN^XZ^XA", "^XZ^XA^DFF^FN1^FS^XZ^XA^XFF^FN1^FDv",
)  # fmt: skip
_NUMBERS = (b"0", b"1", b"-1", b"", b"9", b"255", b"4096", b"32000", b"99999999999", b"0.001", b"1e9")
_SIGNS = b"^~,:!>_\\&\n\0\xff\"'(){}[]+.%=;?$"


def _made_up(rng: random.Random) -> bytes:
    fields = (
        f"^F{rng.choice('OT')}{rng.randrange(500)},{rng.randrange(500)}{each}^FS" for each in rng.sample(_FIELDS, 5)
    )
    return f"^XA{''.join(fields)}^XZ".encode()


def _damaged(data: bytes, rng: random.Random) -> bytes:
    for _ in range(rng.randrange(6)):
        at = rng.randrange(len(data) + 1)
        stop = at + rng.randrange(1, 20)
        match rng.randrange(4):
            case 0:
                data = data[:at] + data[stop:]
            case 1:
                data = data[:stop] + data[at:stop] * rng.choice((1, 30)) + data[stop:]
            case 2:
                data = data[:at] + bytes([rng.choice(_SIGNS)]) + data[at:]
            case _:
                at = data.find(b",", at) + 1
                data = data[:at] + rng.choice(_NUMBERS) + data[at:].lstrip(b"0123456789")
    return data


def failures(rounds: int, seed: int, seeds: Sequence[bytes] = ()) -> Iterator[tuple[bytes, str]]:
    """Each source that was mishandled, and how."""
    rng, cases = random.Random(seed), _ROOT / "tests" / "cases" / "labels"
    seeds = [*seeds, *((cases / name).read_bytes() for name in ("builder.java", "hex-log.txt"))]
    for _ in range(rounds):
        data = _damaged(rng.choice(seeds) if rng.random() < 0.3 else _made_up(rng), rng)
        profile, start = rng.choice(("zebra-4in", "hprt-hm-a300", "generic-300dpi", None)), time.process_time()
        try:
            document = import_label(data, profile, printer_fonts=rng.random() < 0.3).document
            for label in designer.load(document.to_bytes()).labels[:2]:
                designer.render(label)
        except designer.DesignerError:
            pass
        except Exception as error:
            yield data, repr(error)
        if time.process_time() - start > _SLOW_SECONDS:
            yield data, "slow"


def main(rounds: int = 2000, seed: int = 1) -> int:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    real = [path.read_bytes() for path in sorted((_ROOT.parent / "shared" / "imports" / "zpl").glob("*.zpl"))]
    found = 0
    for data, how in failures(rounds, seed, real):
        found += 1
        print(how, data[:400], flush=True)
    print(f"{found} of {rounds} were mishandled")
    return int(found > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
