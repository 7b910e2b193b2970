"""Loads the published marts into PostgreSQL, replacing the last edition in one transaction."""

import re
from typing import Any
from urllib.parse import unquote

from duckdb import DuckDBPyConnection

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.storage.publish import COMMENTS, open_published

TYPES = {"VARCHAR": "text", "DOUBLE": "double precision"}
"""The marts' other types have the same names there."""
EXISTING = """
    select attname, format_type(atttypid, null) from pg_attribute
    where attrelid = to_regclass(%s) and attnum > 0 and not attisdropped
"""


def load(url: str, schema: str = "custo_credito") -> int:
    """Returns the number of marts. Rows are deleted and not tables, so views, grants and open snapshots hold."""
    if not re.match("postgres(ql)?://", url):
        raise CustoError(_("--to must be an address like postgresql://user@host/database"))
    try:
        import psycopg
    except ImportError:
        raise CustoError(_('this needs the PostgreSQL driver: pip install "custo-credito[postgres]"')) from None
    with open_published() as published:
        comments = published.execute(COMMENTS).fetchall()
        marts = sorted(mart for mart, column, _comment in comments if column is None)
        try:
            with psycopg.connect(url, connect_timeout=15) as connection, connection.cursor() as cursor:
                cursor.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"custo {schema}"])
                if not cursor.execute("select from pg_namespace where nspname = %s", [schema]).rowcount:
                    cursor.execute(f"create schema {_name(schema)}")
                for mart in marts:
                    _load_mart(cursor, published, f"{_name(schema)}.{_name(mart)}", mart)
                for mart, column, comment in comments:
                    target = ".".join(map(_name, filter(None, (schema, mart, column))))
                    text = psycopg.sql.quote(comment, connection)
                    cursor.execute(f"comment on {'column' if column else 'table'} {target} is {text}")
        except psycopg.Error as error:
            raise CustoError(
                _("PostgreSQL keeps its last edition: {error}", error=_without_password(str(error), url))
            ) from None
    return len(marts)


def _load_mart(cursor: Any, published: DuckDBPyConnection, table: str, mart: str) -> None:
    described = published.execute(f"describe {mart}").fetchall()
    columns = {name: TYPES.get(kind, kind.lower()) for name, kind, *_ in described}
    if not (existing := dict(cursor.execute(EXISTING, [table]).fetchall())):
        cursor.execute(f"create table {table} ()")
    cursor.execute(f"delete from {table}")
    if added := [f"add column {_name(name)} {kind}" for name, kind in columns.items() if name not in existing]:
        cursor.execute(f"alter table {table} {', '.join(added)}")
    result = published.execute(f"from {mart}")
    with cursor.copy(f"copy {table} ({', '.join(map(_name, columns))}) from stdin") as copy:
        while rows := result.fetchmany(10_000):
            for row in rows:
                copy.write_row(row)


def _name(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def _without_password(message: str, url: str) -> str:
    """The driver quotes the parts of an address that it cannot parse, so each piece of the password is hidden."""
    secrets = [*re.findall(r"://[^:/]*:(.*)@", url), *re.findall(r"password=([^&]*)", url)]
    pieces = {
        piece for secret in secrets for piece in (secret, unquote(secret), *re.split(r"[@/:?#%]", secret)) if piece
    }
    for piece in sorted(pieces, key=len, reverse=True):
        message = message.replace(piece, "***")
    return message.splitlines()[0]
