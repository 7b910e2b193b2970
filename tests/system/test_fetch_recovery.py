"""Every run advances, against services that die, refuse, stall or cannot be reached. The clock is scaled down."""

import json
import socket
import ssl
import subprocess
import time
from datetime import date
from urllib.parse import unquote

import pytest
from replies import kept, usual_reply
from stand_in import NOT_FOUND, VALUES, query_of, serving
from support import BIN, read, write

from custo_credito.fetch import Request, fetch
from custo_credito.fetch.client import Client, UnreachableError
from custo_credito.readers import ifdata

TODAY = date(2026, 12, 21)
REGISTER = "CodInst,Data,NomeInstituicao,Tcb,CodConglomeradoFinanceiro,CodConglomeradoPrudencial"


def healthy(path):
    query = query_of(path)
    if "IfDataCadastro" in path:
        return 200, f"{REGISTER}\n11222333,{query['@AnoMes']},Um,B1,,\n".encode()
    if "IfDataValores" in path:
        number = int(query["@Relatorio"].strip("'"))
        titles = "Veículos,1,Total" if number > 10 else ",1,Ativo Total"
        return (
            200,
            f"{VALUES}\n{query['@TipoInstituicao']},11222333,{query['@AnoMes']},,{number},{titles},,100\n".encode(),
        )
    if "bcdata.sgs" in path:
        return 200, json.dumps([{"data": query["dataInicial"], "valor": "0.5"}]).encode()
    return usual_reply(path)


def run(server, folder, services, first=2025, today=TODAY, pause=0, timeout=5, **request):
    client = Client(server.url, timeout, pause=pause)
    return fetch(folder, Request(first, 2026, services, today=today, **request), client=client)


def contents(folder):
    return {name: (folder / name).read_bytes() for name in kept(folder)}


def test_a_service_that_dies_gives_the_newest_first_and_the_rest_later(tmp_path):
    with serving(healthy) as server:
        assert run(server, tmp_path / "whole", ["ifdata"], 2023) == 0
        whole, first = contents(tmp_path / "whole"), len(server.asked)
        assert all("$select=" in path for path in server.asked)
        assert run(server, tmp_path / "whole", ["ifdata"], 2023) == 0 and len(server.asked) == first
        run(server, tmp_path / "whole", ["ifdata"], 2023, date(2026, 12, 22))
        assert {query_of(path)["@AnoMes"] for path in server.asked[first:]} == {
            "202509",
            "202512",
            "202603",
            "202606",
            "202609",
        }

        server.override = lambda path: (500, b"{}") if len(server.asked) > 25 else None
        for day in range(6):
            server.asked.clear()
            run(server, tmp_path / "parts", ["ifdata"], 2023, date(2026, 12, 21 + day))
            assert {name for name in whole if name >= "ifdata/202606"} <= set(kept(tmp_path / "parts"))
        assert contents(tmp_path / "parts") == whole


@pytest.mark.parametrize("quick", [100, 20])
def test_every_series_arrives_though_sgs_refuses_a_burst(tmp_path, quick):
    """A pause of 0.01 is a fiftieth of the real one, and so are the 14 seconds."""
    since = []

    def refusing(path):
        since.extend([time.monotonic()] * (len(server.asked) > quick))
        return (400, b"{}") if since and time.monotonic() < since[0] + 14 / 50 else None

    with serving(healthy) as server:
        server.override = refusing
        assert run(server, tmp_path, ["sgs"], pause=0.01, by_api=True) == 0
        assert 400 in server.statuses
        assert len(kept(tmp_path)) == len({path.split("/dados?")[0] for path in server.asked}) > 200


def test_a_first_byte_after_seventy_seconds_arrives():
    with serving(lambda path: time.sleep(70 / 200) or (200, b"[]")) as server:
        assert Client(server.url, Client().timeout / 200).get(server.url).body == b"[]"
        assert len(server.asked) == 1


def test_killed_runs_end_with_the_same_files(tmp_path):
    with serving(healthy) as server:
        command = [BIN / "custo", "fetch", "--only", "ifdata", "--from", "2023", "--to", "2024", "--mirror", server.url]
        subprocess.run(command, env={"CUSTO_DATA": tmp_path / "whole"}, check=True, capture_output=True)
        for count in (3, 17, 11):
            server.asked.clear()
            with subprocess.Popen(
                command, env={"CUSTO_DATA": tmp_path / "parts"}, stdout=subprocess.DEVNULL
            ) as process:
                while len(server.asked) < count and process.poll() is None:
                    time.sleep(0.002)
                process.kill()
        subprocess.run(command, env={"CUSTO_DATA": tmp_path / "parts"}, check=True, capture_output=True)
    assert contents(tmp_path / "parts") == contents(tmp_path / "whole")


def site(equity=10.0, assets=100.0):
    titles = {1: "Ativo Total (k)", 2: "Passivo Exigível Total (i)", 3: "Patrimônio Líquido (j)"}
    reports = {"Resumo": [1], "Ativo": [1], "Passivo": [2, 3]}
    scopes = [{"id": 1009}, {"id": 1006}]
    cells = [{"i": 11, "v": assets}, {"i": 12, "v": assets - 10}, {"i": 13, "v": equity}]
    stored = {
        "info202606.json": [{"id": n, "n": title, "lid": 10 + n, "td": 3, "a": 1} for n, title in titles.items()],
        "dados202606_1.json": {"id": 1, "values": [{"e": 7, "v": cells}, {"e": 8, "v": cells}]},
        "cadastro202606_1009.json": [{"c0": "7", "c2": "Grupo", "c3": "b1", "c33": "00080099", "c34": "5"}],
        "cadastro202606_1006.json": [{"c0": "8", "c2": "Um", "c3": "b1", "c33": "11222333", "c34": "1"}],
    }
    listed = [{"f": f"202606/{name}"} for name in stored]
    listed += [{"f": n, "trel": {"n": n, "s": scopes, "c": [{"ifd": i} for i in ids]}} for n, ids in reports.items()]

    def reply(path):
        if "IfData" in path:
            return 500, b"{}"
        body = (
            [{"dt": 202606, "files": listed}] if "relatorios" in path else stored.get(unquote(path).rpartition("/")[2])
        )
        return (200, json.dumps(body).encode()) if body else NOT_FOUND

    return reply


def test_the_sites_files_serve_only_if_their_totals_hold(tmp_path, capsys):
    with serving(site(equity=30.0)) as server:
        run(server, tmp_path, ["ifdata"], 2026)
        assert not kept(tmp_path) and "do not equal their liabilities" in capsys.readouterr().err
        server.reply = site()
        run(server, tmp_path, ["ifdata"], 2026)
        before = contents(tmp_path)
        (row,) = read(ifdata.READER, before["ifdata/202606_1_ativo.csv"])[1]["items"]
        assert (row["institution"], row["scope"], row["thousands"]) == ("C0080099", "prudential", 0.1)
        server.reply = site(assets=100_000.0)
        run(server, tmp_path, ["ifdata"], 2026, refresh=True)
        assert contents(tmp_path) == before and "differ from those of 202606_" in capsys.readouterr().err


@pytest.mark.parametrize(("booked", "is_kept"), [("60,00", True), ("90,00", False)])
def test_the_sites_assets_must_be_the_balancetes(tmp_path, booked, is_kept):
    rows = [f"202606;4010;11222333;{account}\n" for account in (f"1000000009;{booked}", "2000000008;40,00")]
    write(tmp_path, {"cosif/202606BANCOS.csv": "#DATA_BASE;DOCUMENTO;CNPJ;CONTA;SALDO\n" + "".join(rows)})
    with serving(site()) as server:
        run(server, tmp_path, ["ifdata"], 2026)
    assert (tmp_path / "ifdata/202606_3_ativo.csv").exists() == is_kept
    assert (tmp_path / "ifdata/202606_1_ativo.csv").exists()


@pytest.fixture
def closed_port():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


def test_with_nothing_in_reach_it_says_what_to_save_where(tmp_path, closed_port, capsys):
    assert fetch(tmp_path, Request(2021, 2026, today=TODAY), f"http://{closed_port}") == 1
    said = capsys.readouterr().err
    assert "202611_Tabelas" in said and str(tmp_path / "sgs") in said and len(said.splitlines()) == 4


def test_a_proxy_and_dns_are_told_apart(closed_port, monkeypatch):
    for name in ("no_proxy", "NO_PROXY", "http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"):
        monkeypatch.delenv(name, raising=False)
    with monkeypatch.context() as patched, pytest.raises(UnreachableError, match="the proxy") as refusal:
        patched.setenv("http_proxy", f"http://user:secret@{closed_port}")
        Client().get(f"http://{closed_port}/a")
    assert "secret" not in str(refusal.value)

    def unknown(*arguments):
        raise socket.gaierror

    monkeypatch.setattr(socket, "getaddrinfo", unknown)
    with pytest.raises(UnreachableError, match="DNS"):
        Client().get(f"http://{closed_port}/a")


@pytest.mark.parametrize("setting", ["SSL_CERT_FILE", "REQUESTS_CA_BUNDLE"])
def test_a_networks_own_certificate_can_be_trusted(tmp_path, monkeypatch, setting):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    options = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(["openssl", *options.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving(lambda path: (200, b"[]"), context) as server:
        with pytest.raises(UnreachableError, match="certificate is not trusted"):
            Client().get(server.url)
        monkeypatch.setenv(setting, str(certificate))
        assert Client().get(server.url).body == b"[]"


def test_strict_fails_on_an_overdue_month(tmp_path):
    with serving(healthy) as server:
        request = {"first": 2023, "last": 2023, "services": ["sgs"], "strict": True}
        statuses = [
            fetch(tmp_path, Request(**request, today=today), client=Client(server.url, pause=0))
            for today in (date(2023, 12, 30), date(2024, 1, 20))
        ]
    assert statuses == [0, 1]
