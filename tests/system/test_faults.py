"""Refused, killed, out of disk or locked out, a build leaves the published copy whole, and the next one is clean.

These run on the small project. test_partial_rebuilds.py refuses and kills a build of the whole one.
"""

import random
import re
import resource
import shutil
import signal
import subprocess
import time

import duckdb
import pytest
from support import NO_TESTS, assert_same_marts, published_marts, write

from custo_credito.engine.runner import DBT

SEED = 8


def published(out):
    files = (out / "published").resolve().rglob("*")
    return {path.name: path.read_bytes() for path in files if path.is_file()}


def landed(out):
    return {path: path.stat().st_mtime_ns for path in (out / "landed").rglob("*.parquet")}


def start(project, data, out, **options):
    environment = project.environment(data, out) | {"PYTHONUNBUFFERED": "1"}
    command = [*DBT, "build", *NO_TESTS]
    return subprocess.Popen(command, cwd=project.root, env=environment, stdout=subprocess.PIPE, text=True, **options)


def wait_for(build, text):
    assert any(text in line for line in build.stdout), f"the build ended before '{text}'"


def test_faults_leave_the_published_copy_and_the_next_build_is_clean(small, small_sample, tmp_path):
    data, out = tmp_path / "data", tmp_path / "out"
    shutil.copytree(small_sample, data, ignore=shutil.ignore_patterns("2025-*", "cosif", "ifdata"))
    write(data, {"3040s/january.xml": "<Doc3040/>"})
    first = small.build(data, out, *NO_TESTS)
    assert first.rows("select file_name from input_problems where problem = 'stray_files'") == [("3040s/january.xml",)]
    assert "[stray_files]" in first.log.partition("About your files:")[2]
    before, marts_before = published(out), published_marts(out)
    landed_before = landed(out)

    replaced = data / "scr3040/99000001/2024-12.xml"
    original = replaced.read_bytes()
    replaced.write_bytes(half := original[: len(original) // 2])
    failed = small.build(data, out, *NO_TESTS, "--select", "source:inputs.scr3040+", fails=True)
    line = half.count(b"\n") + 1
    assert f"scr3040/99000001/2024-12.xml, line {line}: the XML ends early" in failed.log
    assert_same_marts(failed.marts(), marts_before)

    # From here on, one filing is corrected, two are withdrawn, and later months have arrived in another folder.
    replaced.write_bytes(original.replace(b'TaxEft="1', b'TaxEft="2'))
    (data / "scr3050/99000004.zip").unlink()
    (data / "scr3040/99000003/2024-11.xml").unlink()
    later = sorted(small_sample.glob("scr3040/*/2025-*"))
    write(data, {f"scr3040/new/{path.parent.name}_{path.name}": path.read_bytes() for path in later})

    # A write past this size fails as it does on a full disk.
    with start(small, data, out, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 18,) * 2)) as full:
        assert "File too large" in full.stdout.read()
    assert full.returncode != 0
    assert published(out) == before

    # Early steps land the files, so most points fall there. One is in publishing, which follows the last step.
    rng, steps = random.Random(SEED), int(re.search(r" 1 of (\d+) START (?!hook)", first.log)[1])
    for step in sorted([*rng.sample(range(1, steps // 2), 7), *rng.sample(range(steps // 2, steps - 5), 2)]):
        with start(small, data, out) as build:
            wait_for(build, f" {step} of {steps} START")
            time.sleep(rng.uniform(0, 0.1))
            build.kill()
        assert published(out) == before
    with start(small, data, out) as build:
        wait_for(build, "Publishing the marts")
        time.sleep(rng.uniform(0, 0.05))
        build.kill()
    survivor = published_marts(out)

    # A BI tool holds the published copy, and a second build starts while the first runs.
    held = duckdb.connect(str(out / "published/custo_credito.duckdb"), read_only=True)
    with held, start(small, data, out) as build:
        wait_for(build, f" of {steps} START ")
        build.send_signal(signal.SIGSTOP)
        with start(small, data, out) as second:
            message = second.stdout.read()
        build.send_signal(signal.SIGCONT)
        wait_for(build, "Published to")
        build.stdout.read()
    assert f"(PID {build.pid}). If that is a build, wait for it; otherwise close it" in message
    assert (build.returncode, second.returncode != 0) == (0, True)

    parsed = {path.parent for path, stamp in landed(out).items() if landed_before.get(path) != stamp}
    assert len(parsed) == len(later) + 1

    clean = small.build(data, tmp_path / "clean")
    assert_same_marts(first.marts(), clean.marts())
    after = published_marts(tmp_path / "clean")
    assert_same_marts(published_marts(out), after)
    was_replaced = len(survivor["icc"]) != len(marts_before["icc"])
    assert_same_marts(survivor, after if was_replaced else marts_before)
    with pytest.raises(AssertionError):
        assert_same_marts(marts_before, after)
