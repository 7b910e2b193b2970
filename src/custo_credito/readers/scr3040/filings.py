"""What a 3040 says about itself, and which sets of them can stand together."""

import re
from collections import defaultdict
from datetime import date
from typing import Any

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers import xml
from custo_credito.readers.base import Document
from custo_credito.readers.identifiers import cnpj_root


def header(attributes: dict[str, str], line: int) -> Document:
    month = re.fullmatch(r"((?:19|20)[0-9]{2})-(0[1-9]|1[0-2])", xml.required(attributes, "DtBase", "Doc3040", line))
    if not month:
        raise InputError(_("DtBase is not a month (yyyy-mm)"), line)
    institution = cnpj_root(xml.required(attributes, "CNPJ", "Doc3040", line))
    if not institution:
        raise InputError(_("CNPJ is not a CNPJ root"), line)
    counts = [xml.required(attributes, name, "Doc3040", line) for name in ("Remessa", "Parte")]
    if not all(re.fullmatch(r"[0-9]{1,6}", count) and int(count) for count in counts):
        raise InputError(_("Remessa and Parte must be whole numbers from 1"), line)
    is_last = attributes.get("TpArq", "").strip().upper() == "F"
    remessa, part = map(int, counts)
    day, method = date(int(month[1]), int(month[2]), 1), attributes.get("MetodApPE", "").strip().upper() or None
    return Document("3040", institution, day, remessa, part, is_last, provision_method=method)


def check(documents: list[dict[str, Any]]) -> None:
    """The latest remessa of each lender and month must be whole, and each of its parts must come once."""
    filings = defaultdict(list)
    for document in documents:
        filings[document["institution"], document["reference_date"]].append(document)
    for (institution, month), submitted in filings.items():
        remessa = max(document["remessa"] for document in submitted)
        filing = _(
            "remessa {remessa} of lender {institution} for {month:%Y-%m}",
            remessa=remessa,
            institution=institution,
            month=month,
        )
        parts: dict[int, dict[str, Any]] = {}
        for document in submitted:
            if document["remessa"] == remessa and parts.setdefault(document["part"], document) is not document:
                other = parts[document["part"]]["file_name"]
                cause = _(
                    "differs from {other}, and both claim part {part} of {filing}; keep the right one",
                    other=other,
                    part=document["part"],
                    filing=filing,
                )
                raise InputError(cause, file=document["file_name"])
        last = parts[max(parts)]
        missing = next((part for part in range(1, max(parts)) if part not in parts), None)
        if missing or not last["is_last_part"]:
            lacks = _("part {missing}", missing=missing) if missing else _('its last part (TpArq="F")')
            raise InputError(_("{filing} is missing {lacks}", filing=filing, lacks=lacks), file=last["file_name"])
        for document in parts.values():
            if document["is_last_part"] and document is not last:
                raise InputError(
                    _("is marked as the last part of {filing}, but more follow", filing=filing),
                    file=document["file_name"],
                )
