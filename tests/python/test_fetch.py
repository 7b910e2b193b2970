"""`custo fetch` against a local server that gives the replies that BCB and B3 are reported to give."""

import json
import threading
import time
from datetime import date
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest
from support import workbook, zipped

from custo_credito.cli import main
from custo_credito.fetch import Request, fetch
from custo_credito.fetch.client import Client
from custo_credito.sample.write_b3 import record

HTML = b"<!DOCTYPE html><html><body>Requisicao invalida</body></html>"
BALANCETE = "#DATA_BASE;DOCUMENTO;CNPJ;CONTA;SALDO\n202306;4010;00000000;10000007;1,00\n"


class Services(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        status, body = self.server.override(self.path) or self.usual_reply()
        self.send_response(status)
        self.send_header("Content-Length", str(len(body) + 50 * (body == b"cut")))
        self.end_headers()
        self.wfile.write(body)

    def usual_reply(self):
        query = {name: values[0] for name, values in parse_qs(urlsplit(self.path).query).items()}
        if "bcdata" in self.path:
            code = int(self.path.split("sgs.")[1].split("/")[0])
            if code == 12 and int(query["dataFinal"][-4:]) - int(query["dataInicial"][-4:]) >= 10:
                return 406, b'{"error": "janela de consulta"}'
            if code == 433 and sum("sgs.433" in path for path in self.server.asked) < 3:
                return 502, b"Bad Gateway"
            if code in (12, 433):
                return 200, json.dumps([{"data": query["dataInicial"], "valor": "0.5"}]).encode()
            return (404, b'{"erro": {}}') if code == 256 else (200, HTML)
        if "202311_Tabelas" in self.path:
            return 200, workbook([["Tabela"], ["SGS", 25351], ["mar-2011", 20.5]])
        if "202306BANCOS" in self.path:
            return 200, zipped({"202306BANCOS.CSV": BALANCETE})
        if "202305BANCOS" in self.path:
            return 200, zipped({"202305BANCOS.CSV": "NAO EXISTE DADOS PARA ESTE SEGMENTO"})
        if "TS230103" in self.path:
            return 200, zipped({"TS230103.ex_": b"MZ" + zipped({"TaxaSwap.txt": record("20230103", "PRE", 1, 1, 13)})})
        return 200, zipped({}) if "filelist" in query else HTML

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Services) as running:
        running.asked, running.override = [], lambda path: None
        running.handle_error = lambda *request: None  # a client that timed out has hung up
        running.url = f"http://127.0.0.1:{running.server_port}"
        threading.Thread(target=running.serve_forever, args=[0.01], daemon=True).start()
        yield running
        running.shutdown()


def run(server, folder, today=date(2023, 12, 30), timeout=5, **request):
    return fetch(folder, Request(2023, 2023, today=today, **request), client=Client(server.url, timeout, pause=0))


def kept(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())


def test_each_reply_is_handled_and_nothing_is_downloaded_twice(server, tmp_path, capsys):
    assert run(server, tmp_path, all_months=True) == 0
    assert kept(tmp_path) == [
        "b3/2023/TS230103.zip",
        "cosif/202306BANCOS.csv.zip",
        "sgs/202311_Tabelas_de_estatisticas_monetarias_e_de_credito.xlsx",
        "sgs/bcdata.sgs.12.20110101-20231230.json",
        "sgs/bcdata.sgs.433.20110101-20231230.json",
    ]
    assert len(json.loads((tmp_path / "sgs/bcdata.sgs.12.20110101-20231230.json").read_text())) == 2
    assert "series 256 is not available" in capsys.readouterr().err
    server.asked.clear()
    assert run(server, tmp_path, all_months=True) == 0
    had = ("TS2301", "202306BANCOS", "202311_", "sgs.12/", "sgs.433/")
    assert not [path for path in server.asked if any(name in path for name in had)]


def test_a_longer_series_replaces_the_shorter(server, tmp_path):
    for today in (date(2023, 12, 1), date(2023, 12, 30)):
        run(server, tmp_path, today, services=["sgs"])
    assert [name for name in kept(tmp_path) if "433" in name] == ["sgs/bcdata.sgs.433.20110101-20231230.json"]


@pytest.mark.parametrize(
    ("reply", "attempts", "cause"),
    [
        (lambda: (502, b""), 4, "HTTP 502, after 4 attempts"),
        (lambda: (403, b""), 1, "HTTP 403"),
        (lambda: (200, b"cut"), 4, "cut short"),
        (lambda: time.sleep(0.6), 4, "timed out"),
        (lambda: (200, zipped({"a.csv": BALANCETE})[:60]), 1, "truncated or damaged"),
    ],
)
def test_failures_are_bounded_and_leave_no_file(server, tmp_path, capsys, reply, attempts, cause):
    server.override = lambda path: reply()
    assert run(server, tmp_path, timeout=0.5, services=["cosif"], today=date(2023, 7, 1)) == 1
    assert cause in capsys.readouterr().err
    assert len(server.asked) == attempts
    assert not [path for path in tmp_path.rglob("*") if path.is_file()]


def test_a_service_that_is_down_is_left_alone(server, tmp_path):
    server.override = lambda path: (503, b"")
    assert run(server, tmp_path, services=["b3"]) == 1
    assert len(server.asked) == 12


def test_the_command_fetches_into_custo_data(server, tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_DATA", str(tmp_path))
    assert main(["fetch", "--from", "2023", "--to", "2023", "--only", "cosif", "--mirror", server.url]) == 0
    assert kept(tmp_path) == ["cosif/202306BANCOS.csv.zip"]
