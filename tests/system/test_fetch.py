"""`custo fetch` against a local server that gives the replies that BCB and B3 are reported to give."""

import json
import time
from datetime import date

import pytest
from replies import BALANCETE, kept, usual_reply
from stand_in import CUT, FAULTS, NOT_FOUND, PAGE, PAGE_WITH_PROLOG, serving
from support import zipped

from custo_credito.cli import main
from custo_credito.fetch import Request, fetch, series
from custo_credito.fetch.client import Client
from custo_credito.fetch.jobs import ENDINGS, jobs

IPCA = "sgs/bcdata.sgs.433.20100101-20231230.json"


@pytest.fixture
def server():
    with serving(usual_reply) as running:
        yield running


@pytest.fixture
def few_series(monkeypatch):
    """The indices, without the three hundred series that the workbook would have had."""
    purposes = series.purposes
    monkeypatch.setattr(series, "purposes", lambda *arguments: dict(list(purposes(*arguments).items())[:16]))


def run(server, folder, services=("sgs", "cosif", "b3"), today=date(2023, 12, 30), timeout=5, **request):
    client = Client(server.url, timeout, pause=0)
    return fetch(folder, Request(2023, 2023, services, today=today, **request), client=client)


def test_each_reply_is_handled_and_what_cannot_change_is_not_downloaded_twice(server, tmp_path, capsys):
    assert run(server, tmp_path, all_months=True) == 0
    assert kept(tmp_path) == [
        "b3/2023/TS230103.zip",
        *(f"cosif/202306{kind}.csv.zip" for kind in ("BANCOS", "COOPERATIVAS", "SOCIEDADES")),
        "sgs/202311_Tabelas_de_estatisticas_monetarias_e_de_credito.xlsx",
        "sgs/bcdata.sgs.12.20100101-20231230.json",
        IPCA,
    ]
    assert len(json.loads((tmp_path / IPCA).read_text())) == 14
    assert "series 256" in capsys.readouterr().err
    assert not [path for path in server.asked if "sgs.20539/" in path]  # the workbook has it
    assert [path for path in server.asked if "sgs.20654/" in path]
    server.asked.clear()
    assert run(server, tmp_path, ["cosif", "b3"], date(2023, 12, 31)) == 0
    assert not [path for path in server.asked if "TS2301" in path]
    assert server.statuses.count(304) == 3


def test_revised_and_new_data_are_picked_up(server, few_series, tmp_path):
    run(server, tmp_path, ["sgs", "cosif"], date(2023, 12, 1))
    server.override = lambda path: (
        usual_reply(path)[0],
        usual_reply(path.replace("202312_", "202311_"))[1].replace(b'"0.5"', b'"0.6"').replace(b"1,00", b"2,00"),
    )
    assert run(server, tmp_path, ["sgs", "cosif"]) == 0
    assert [name for name in kept(tmp_path) if "433" in name] == [IPCA]
    assert "0.6" in (tmp_path / IPCA).read_text()
    assert "2,00" in (tmp_path / "cosif/202306BANCOS.csv.zip").read_text()
    server.override = lambda path: usual_reply(path.replace("202312_", "202311_"))
    run(server, tmp_path, ["sgs"])
    assert len([name for name in kept(tmp_path) if "Tabelas" in name]) == 2


@pytest.mark.parametrize("fault", FAULTS)
def test_a_passing_fault_never_cuts_a_series(server, few_series, tmp_path, fault):
    server.override = lambda path: fault if "sgs.433" in path and server.asked.count(path) < 3 else None
    assert run(server, tmp_path, ["sgs"]) == 0
    assert len(json.loads((tmp_path / IPCA).read_text())) == 14


@pytest.mark.parametrize("fault", [*FAULTS, NOT_FOUND])
def test_a_lasting_fault_in_half_of_a_series_is_a_failure_and_keeps_the_stored_one(
    server, few_series, tmp_path, capsys, fault
):
    run(server, tmp_path, ["sgs"])
    before = (tmp_path / IPCA).read_bytes()
    server.override = lambda path: fault if "sgs.433" in path and "/202" in path.partition("dataFinal")[0] else None
    assert run(server, tmp_path, ["sgs"], refresh=True) == 1
    assert (tmp_path / IPCA).read_bytes() == before
    said = capsys.readouterr().err
    assert "series 433 failed" in said
    assert "the index ipca" in said
    assert "--only sgs" in said


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_balancete_is_found_under_each_name(server, tmp_path, ending):
    server.override = lambda path: (200, BALANCETE.encode() if path.endswith(f"S{ending}") else PAGE)
    assert run(server, tmp_path, ["cosif"], date(2023, 7, 1)) == 0
    assert f"cosif/202306BANCOS{ending}" in kept(tmp_path)


def test_every_name_in_bcbs_listing_is_asked_for(reference, tmp_path):
    asked = {
        url.partition("cosif/")[2]
        for job in jobs(tmp_path, Request(1994, 2026, ["cosif"], all_months=True, today=date(2026, 12, 1)))
        for url in job.run.keywords["paths"]
    }
    listed = (reference / "specimens/cosif_listing_names.txt").read_text().split()
    assert {name for name in listed if name[7:11] >= "1994"} <= asked


@pytest.mark.parametrize(
    ("reply", "attempts", "cause"),
    [
        (lambda: (502, b""), 4, "HTTP 502, after 4 attempts"),
        (lambda: (403, b""), 1, "HTTP 403"),
        (lambda: (200, CUT), 4, "cut short"),
        (lambda: (200, b""), 4, "the reply is empty"),
        (lambda: (200, PAGE_WITH_PROLOG), 4, "an error page"),
        (lambda: time.sleep(0.6), 4, "timed out"),
        (lambda: (200, zipped({"a.csv": BALANCETE})[:60]), 4, "truncated or damaged"),
    ],
)
def test_failures_are_bounded_and_leave_no_file(server, tmp_path, capsys, reply, attempts, cause):
    server.override = lambda path: reply() if path.endswith("BANCOS.csv.zip") else NOT_FOUND
    assert run(server, tmp_path, ["cosif"], date(2023, 7, 1), timeout=0.5) == 1
    assert cause in capsys.readouterr().err
    assert sum(path.endswith("BANCOS.csv.zip") for path in server.asked) == attempts
    assert not [path for path in tmp_path.rglob("*") if path.is_file() and path.name != ".asked.json"]


@pytest.mark.parametrize("service", ["sgs", "cosif", "ifdata", "b3"])
def test_a_service_with_nothing_for_a_year_is_a_failure(server, tmp_path, capsys, service):
    server.override = lambda path: NOT_FOUND
    assert run(server, tmp_path, [service]) == 1
    assert "the service has nothing for" in capsys.readouterr().err
    server.asked.clear()
    assert run(server, tmp_path, [service]) == 1 and server.asked


def test_a_service_that_is_down_is_left_alone(server, tmp_path):
    server.override = lambda path: (503, b"")
    assert run(server, tmp_path, ["b3"]) == 1
    assert len(server.asked) <= 4 * (3 + 4 + 4)  # three failures, those then under way, and as many after a rest


def test_a_proxy_in_the_environment_is_used(server, monkeypatch):
    monkeypatch.setenv("http_proxy", server.url)
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    assert Client().get(f"{server.url}/202306BANCOS.csv.zip").status == 200
    assert server.asked == [f"{server.url}/202306BANCOS.csv.zip"]  # a proxy is given the whole address


def test_the_command_fetches_five_years_into_custo_data(server, tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_DATA", str(tmp_path))
    assert main(["fetch", "--from", "2023", "--to", "2023", "--only", "cosif", "--mirror", server.url]) == 0
    assert "cosif/202306BANCOS.csv.zip" in kept(tmp_path)
    assert main(["fetch", "--to", "2023", "--only", "cosif", "--mirror", server.url]) == 1
    assert min(path.rpartition("/")[2][:6] for path in server.asked) == "201806"


def test_progress_is_told_in_portuguese(server, tmp_path, capsys):
    run(server, tmp_path, ["cosif"], language="pt")
    said = capsys.readouterr().out
    assert "Há 3 arquivos a pedir" in said and "3 baixados" in said
    server.override = lambda _: (500, b"")
    run(server, tmp_path, ["focus"], language="pt")
    said = capsys.readouterr().err
    assert "e mais 5 falharam: HTTP 500, após 4 tentativas" in said
    assert "Isso afeta a projeção com a Selic do mercado.\nRode `custo fetch`" in said


@pytest.mark.parametrize("has_filings", [False, True])
def test_curves_are_fetched_only_for_filings(tmp_path, monkeypatch, has_filings):
    requests = []

    def stop(folder, request, client, between):
        requests.append(request)
        raise KeyboardInterrupt

    monkeypatch.setattr("custo_credito.fetch.fetch_all", stop)
    monkeypatch.setenv("CUSTO_DATA", str(tmp_path))
    (tmp_path / "scr3040").mkdir()
    (tmp_path / "scr3040" / ("a.xml" if has_filings else ".DS_Store")).touch()
    main(["public"])
    assert ("b3" in requests[0].services) == has_filings
