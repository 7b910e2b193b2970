"""A local stand-in for BCB's and B3's services, with the faults that their users report."""

import csv
import gzip
import hashlib
import io
import json
import re
import threading
import zlib
from collections import Counter
from contextlib import contextmanager
from datetime import datetime
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, unquote, urlsplit

from support import zipped

PAGE = b"<!DOCTYPE html><html><body>Requisicao invalida</body></html>"
PAGE_WITH_PROLOG = b'<?xml version="1.0" encoding="pt-br"?>\n' + PAGE
NOT_FOUND = (404, b'{"erro": {"statusCode": 404}}')
CUT = b"cut"
FAULTS = [(200, PAGE), (200, PAGE_WITH_PROLOG), (200, b""), (502, b"Bad Gateway"), (500, b"{}"), (200, CUT)]


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        status, body = self.server.override(self.path) or self.server.reply(self.path)
        tag = f'"{hashlib.md5(body).hexdigest()}"'
        if status == 200 and "/content/" in self.path and self.headers["If-None-Match"] == tag:
            status, body = 304, b""
        self.server.statuses.append(status)
        self.send_response(status)
        self.send_header("ETag", tag)
        self.send_header("Content-Length", str(len(body) + 50 * (body == CUT)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(reply, tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.statuses, server.reply, server.override = [], [], reply, lambda path: None
        server.handle_error = lambda *request: None  # a client that timed out has hung up
        server.url = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def query_of(path):
    return {name: values[0] for name, values in parse_qs(urlsplit(path).query).items()}


def failing_once():
    """An override under which the first request for every other address meets one of the faults."""
    seen = Counter()

    def override(path):
        seen[path] += 1
        number = zlib.crc32(path.encode())
        return FAULTS[number // 2 % len(FAULTS)] if seen[path] == 1 and number % 2 else None

    return override


class RealFiles:
    """Serves the reference files at the addresses, and in the forms, that the services use."""

    def __init__(self, reference):
        self.root, self.series = reference, {}
        self.listing = (reference / "specimens/cosif_listing_names.txt").read_text().split()
        for path in (reference / "public/sgs").glob("*.csv"):
            header, *rows = csv.reader(path.read_text("latin-1").splitlines(), delimiter=";")
            for column, title in enumerate(header[1:], 1):
                code = path.stem.split(".")[-1] if title == "valor" else title.split()[0]
                dated = [row for row in rows if row[0][0].isdigit() and row[column].strip() != "-"]
                self.series[code] = {("01/" + row[0])[-10:]: row[column].strip().replace(",", ".") for row in dated}

    def __call__(self, path):
        query, name = query_of(path), unquote(urlsplit(path).path).rpartition("/")[2]
        if found := re.search(r"bcdata\.sgs\.(\d+)", path):
            return self.observations(found[1], *(day_of(query[key]) for key in ("dataInicial", "dataFinal")))
        if "Tabelas" in name and (self.root / "public/sgs" / name).exists():
            return 200, (self.root / "public/sgs" / name).read_bytes()
        if f"Bancos/{name}" in self.listing and (file := next(self.root.glob(f"[pe]*/cosif/{name[:6]}*"), None)):
            data = file.read_bytes()
            return 200, zipped({file.stem: gzip.decompress(data)}) if file.suffix == ".gz" else data
        if name.endswith("SOCIEDADES.ZIP"):
            return 200, zipped({"a.csv": "NAO EXISTE DADOS PARA ESTE SEGMENTO"})
        if name == "ConsultaUnificada":
            return 200, lender_rates(self.root, query["$filter"].split("'")[1], int(query["$top"]))
        if name == "ExpectativasMercadoSelic":
            return 200, survey(self.root, query["$filter"].split("'")[1][:4])
        if "IfData" in name:
            return 200, olinda(
                self.root, name, query["@AnoMes"], query.get("@TipoInstituicao"), query.get("@Relatorio")
            )
        return NOT_FOUND

    def observations(self, code, first, last):
        if code == "12" and last.year - first.year >= 10:
            return 406, b'{"error": "janela de consulta"}'
        if code == "433" and last.year - first.year > 5:
            return 200, PAGE_WITH_PROLOG
        rows = [{"data": d, "valor": v} for d, v in self.series.get(code, {}).items() if first <= day_of(d) <= last]
        if code == "226":
            rows = [
                {"data": f"01/03/{first.year}", "dataFim": f"{end}/{first.year}", "valor": value} for end, value in TR
            ]
        return (200, json.dumps(rows).encode()) if rows else NOT_FOUND


TR = [("30/03", "0.07"), ("31/03", "0.07"), ("01/04", "0.11")]
EXPORTS = {"1": "resumo", "2": "ativo", "3": "passivo", "4": "demonstracao_de_resultado"}
EXPORTS |= {"11": "carteira_credito_ativa_pf_mod*", "13": "carteira_credito_ativa_pj_mod*"}
VALUES = "TipoInstituicao,CodInst,AnoMes,NomeRelatorio,NumeroRelatorio,Grupo,Conta,NomeColuna,DescricaoColuna,Saldo"


def lender_rates(root, start, top):
    """The one real reply, of May 2025, which also stands in for the same days of other years."""
    text = gzip.decompress(next(root.glob("extended/rates/*")).read_bytes()).decode("utf-8-sig")
    rows = csv.DictReader(text.replace("2025-", start[:5]).splitlines(), delimiter=";")
    records = [r | {"TaxaJurosAoAno": float(r["TaxaJurosAoAno"])} for r in rows if r["InicioPeriodo"] == start]
    return json.dumps({"value": records[:top]}).encode()


def survey(root, year):
    rows = csv.DictReader(gzip.decompress(next(root.glob("recent/focus/*")).read_bytes()).decode().splitlines())
    records = [row | {"Mediana": float(row["Mediana"])} for row in rows if row["Data"].startswith(year)]
    return json.dumps({"value": records}).encode()


def day_of(text):
    return datetime.strptime(text, "%d/%m/%Y")


def export_rows(root, month, kind, report):
    """The header rows and the lenders' rows of one of the site's exports."""
    pattern = f"[pe]*/ifdata/{month[:4]}_{month[4:]}_{ {'3': 2, '2': 1}.get(kind, 0) }_{EXPORTS[report]}.csv.gz"
    for path in root.glob(pattern):
        rows = list(csv.reader(gzip.decompress(path.read_bytes()).decode("utf-8-sig").splitlines(), delimiter=";"))
        return [rows[0], *(row for row in rows[1:3] if not row[0])], [r for r in rows[1:] if len(r) > 9 and r[1]]
    return [["Data"]], []


@cache
def olinda(root, name, month, kind, report):
    if name.startswith("IfDataCadastro"):
        records = [
            {
                "CodInst": row[1].replace(".", "").zfill(8),
                "Data": month,
                "NomeInstituicao": row[0],
                "Tcb": row[5].upper(),
            }
            | {"CodConglomeradoFinanceiro": (row[3] and f"C{row[3]:0>7}") or None}
            | {"CodConglomeradoPrudencial": (row[4] and f"C{row[4]:0>7}") or None}
            for row in export_rows(root, month, "3", "1")[1]
        ]
        return json.dumps({"@odata.context": "x", "value": records}).encode()
    report, text = report.strip("'"), io.StringIO()
    (top, *lower), rows = export_rows(root, month, kind, report)
    writer, group = csv.writer(text), ""
    writer.writerow(VALUES.split(","))
    for column in range(top.index("Data") + 1, len(top)):
        group = top[column] or group
        title = next((header[column] for header in [*lower[::-1], top] if header[column]), "")
        for row in rows if title else ():
            code = row[1].replace(".", "")
            code = f"C{code:0>7}" if "TD" in top and row[top.index("TD")] == "C" else code.zfill(8)
            amount = "" if row[column] in ("NI", "NA", "") else row[column].replace(".", "") + "000,00"
            writer.writerow(
                [kind, code, month, "", report, group * (group != title), 1, title.replace(" (", " \n("), "", amount]
            )
    return text.getvalue().encode()
