"""A 3040 with comments, namespaces and single quotes, beside the same one written plainly."""

import re
import tempfile
from pathlib import Path

from filings import write_month
from measure import measure, report
from reading import land

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        plain, styled = Path(folder, "plain.xml"), Path(folder, "styled.xml")
        write_month(plain, 500_000)
        text = re.sub(rb"<(/?)(?=[A-Z])", rb"<\1s:", plain.read_bytes().replace(b'"', b"'"))
        text = text.replace(b"<s:Doc3040 ", b"<s:Doc3040 xmlns:s='urn:scr' ")
        styled.write_bytes(re.sub(rb"<s:Cli Cd='\d*(\d{4})'", rb'<!-- lote "\1" -->\g<0>', text))
        ours, baseline = (measure(land, path, Path(folder, "out"), repeats=5) for path in (styled, plain))
        assert ours.result == baseline.result
        report("A comment on each client, prefixes, quotes", ours, "Plain", baseline)
