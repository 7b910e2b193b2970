"""Small replies of the kinds that BCB and B3 give, for the stand-in to serve without any real file."""

import json

from stand_in import NOT_FOUND, query_of
from support import workbook, zipped

from custo_credito.sample.write_b3 import record

BALANCETE = "#DATA_BASE;DOCUMENTO;CNPJ;CONTA;SALDO\n202306;4010;00000000;10000007;1,00\n"


def usual_reply(path):
    query = query_of(path)
    if "sgs.12/" in path or "sgs.433/" in path:
        years = range(int(query["dataInicial"][-4:]), int(query["dataFinal"][-4:]) + 1)
        if len(years) > 10:
            return 406, b'{"error": "janela de consulta"}'
        return 200, json.dumps([{"data": f"01/06/{year}", "valor": "0.5"} for year in years]).encode()
    if "202311_Tabelas" in path:
        return 200, workbook([["Tabela"], ["SGS", 25351, 20539], ["mar-2011", 20.5, 1]])
    if "/202306" in path and path.endswith("S.csv.zip"):
        return 200, BALANCETE.encode()
    if "202305BANCOS.csv.zip" in path:
        return 200, zipped({"202305BANCOS.CSV": "NAO EXISTE DADOS PARA ESTE SEGMENTO"})
    if "TS230103" in path:
        return 200, zipped({"TS230103.ex_": b"MZ" + zipped({"TaxaSwap.txt": record("20230103", "PRE", 1, 1, 13)})})
    return (200, zipped({})) if "filelist" in query else NOT_FOUND


def kept(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())
