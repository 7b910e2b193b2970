"""Loads the published marts into PostgreSQL, replacing the last edition in one transaction."""

import re
from typing import Any
from urllib.parse import unquote

from duckdb import DuckDBPyConnection

from custo_credito.engine.extras import install_command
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
        raise CustoError(
            _("this needs the PostgreSQL driver: {command}", command=install_command("postgres"))
        ) from None
    with open_published() as published:
        comments = published.execute(COMMENTS).fetchall()
        marts = sorted(mart for mart, column, _comment in comments if column is None)
        try:
            with psycopg.connect(url, connect_timeout=15) as connection, connection.cursor() as cursor:
                _speak_the_databases_encoding(connection)
                cursor.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"custo {schema}"])
                if not cursor.execute("select from pg_namespace where nspname = %s", [schema]).rowcount:
                    cursor.execute(f"create schema {_name(schema)}")
                for mart in marts:
                    _load_mart(cursor, published, f"{_name(schema)}.{_name(mart)}", mart)
                codec = connection.info.encoding
                for mart, column, comment in comments:
                    target = ".".join(map(_name, filter(None, (schema, mart, column))))
                    text = psycopg.sql.quote(comment and comment.encode(codec, "replace").decode(codec), connection)
                    cursor.execute(f"comment on {'column' if column else 'table'} {target} is {text}")
        except (psycopg.Error, UnicodeError) as error:
            raise CustoError(
                _("PostgreSQL keeps its last edition: {error}", error=_without_password(str(error), url))
            ) from None
    return len(marts)


def _speak_the_databases_encoding(connection: Any) -> None:
    """A character that it lacks then fails here, where its mart is known. SQL_ASCII stores any bytes as they come."""
    encoding = connection.info.parameter_status("server_encoding")
    connection.execute(f"set client_encoding = '{'UTF8' if encoding == 'SQL_ASCII' else encoding}'")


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
                try:
                    copy.write_row(row)
                except UnicodeEncodeError as error:
                    raise _unstorable(cursor, mart, error) from None


def _unstorable(cursor: Any, mart: str, error: UnicodeEncodeError) -> CustoError:
    cause = _(
        'its encoding, {encoding}, has no {character} (U+{point}), which {mart} holds in "{value}"; change that '
        "text in your files, or use a database in UTF8",
        encoding=cursor.connection.info.parameter_status("server_encoding"),
        character=error.object[error.start],
        point=f"{ord(error.object[error.start]):04X}",
        mart=mart,
        value=error.object[max(0, error.start - 60) : error.start + 60],
    )
    return CustoError(_("PostgreSQL keeps its last edition: {error}", error=cause))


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
