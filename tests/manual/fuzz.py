"""Mutates sample files and feeds them to every reader: python tests/manual/fuzz.py [seconds] [seed]

Anything but rows or an InputError, within 20 s and 2 GB, is a finding, and so is a 3040 that the two paths read
differently. Each finding's input is kept, to be made a test.
"""

import gzip
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "python"))

from forms import CASES, CHOICES, saved
from support import read, zipped
from test_xml_forms import BY_EXPAT, DOCUMENTS, ENCODED, LAYOUTS, encoded, outcome, random_filing

from custo_credito.errors import InputError
from custo_credito.readers import b3, scr3040, sgs, xml
from custo_credito.readers.archives import Members
from custo_credito.sample import write_sample

TOKENS = [
    *(bytes([code]) for code in b"\x00\x01\xff\xc3\r\n\t \"';,.<>&/=-%0"),
    *(b"1e999", b"NaN", b"9" * 30, b"-1", b"0000-00", b"<!--", b"]]>", b"<Op>", b"null", b"[", b"{}", b"Total"),
    *("²".encode(), "٣".encode(), b"\xef\xbb\xbf"),
]


def mutated(rng, data):
    data = bytearray(data)
    for _ in range(rng.choice([1, 1, 2, 5])):
        at, other = rng.randint(0, len(data)), rng.randint(0, len(data))
        patch = rng.choice([b"", rng.choice(TOKENS), rng.choice(TOKENS), rng.randbytes(1), data[other : other + 40]])
        data[at : at + rng.choice([0, 0, 1, 1, 3, 20, 20, len(data)])] = patch
    return bytes(data)


def example(rng, curve):
    kind = rng.choice(["table"] * 4 + ["xml", "3040", "3040", "json", "curve"])
    if kind == "table":
        case = rng.choice(list(CASES.values()))
        form = {option: rng.choice(choices) for option, choices in CHOICES.items() if rng.random() < 0.3}
        return case.reader, case.name, saved(case, **form)
    if kind == "json":
        return (
            sgs.READER,
            "bcdata.sgs.433.json",
            b'[{"data":"01/01/2013","valor":"0.86"},{"data":"01/02/2013","valor":1}]',
        )
    if kind == "curve":
        return b3.READER, "TaxaSwap.txt", curve
    reader, text = (scr3040.READER, random_filing(rng)) if kind == "3040" else rng.choice(list(DOCUMENTS.values()))
    layout = rng.choice([str, *LAYOUTS.values()]) if rng.random() < 0.5 else str
    return reader, "a.xml", encoded(layout(text), *rng.choice([ENCODED[0]] * 8 + ENCODED))


def attempt(reader, name, path):
    try:
        for stream in Members(path, path.parent):
            data = stream.read()
            if reader is scr3040.READER:
                # Of two faults in one file, each path may meet another first.
                ours, reference = outcome(reader, data), outcome(BY_EXPAT, data)
                assert ours == reference or (isinstance(ours, str) and isinstance(reference, str))
            else:
                read(reader, data, name)
    except InputError:
        pass


def hang(*_):
    raise TimeoutError


def main(seconds=600, seed=1):
    folder, rng, findings, runs = Path(tempfile.mkdtemp()), random.Random(seed), set(), 0
    write_sample(folder / "sample", size=0.1, periods=[("2025-01", "2025-01")])
    curves = next(path for path in sorted((folder / "sample/b3").rglob("*")) if path.is_file())
    curve = b"".join(next(stream.readlines()[:4] for stream in Members(curves, folder)))
    resource.setrlimit(resource.RLIMIT_DATA, (2 << 30, 2 << 30))
    signal.signal(signal.SIGALRM, hang)
    xml.BLOCK_BYTES, end = 900, time.monotonic() + seconds
    while time.monotonic() < end:
        runs += 1
        reader, name, data = example(rng, curve)
        pack = rng.choice([bytes] * 12 + [gzip.compress, lambda content: zipped({"a": content})])
        path = folder / "input"
        path.write_bytes(mutated(rng, pack(data)))
        signal.alarm(20)
        try:
            attempt(reader, name, path)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            frame = next((frame for frame in reversed(frames) if "custo_credito" in frame.filename), frames[-1])
            if (place := f"{Path(frame.filename).name}:{frame.lineno} {type(error).__name__}") not in findings:
                findings.add(place)
                print(place, str(error)[:120], path.rename(folder / f"{reader.source}-{runs}"), flush=True)
        signal.alarm(0)
    print(f"{runs:,} inputs, {len(findings)} findings")
    return bool(findings)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
