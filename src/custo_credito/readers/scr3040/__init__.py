"""SCR 3040, streamed: a few megabytes at a time become rows of operations, guarantees and information."""

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from itertools import chain
from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers import xml
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.limits import MIB
from custo_credito.readers.records import is_json
from custo_credito.readers.scr3040.chunks import Chunk, Chunker, split_prologue
from custo_credito.readers.scr3040.elements import Collector
from custo_credito.readers.scr3040.filings import check, header
from custo_credito.readers.scr3040.plain import NotPlainError, plain_elements
from custo_credito.readers.scr3040.rows import TABLES, to_rows

Batch = dict[str, pa.Table]
CORES = os.cpu_count() or 1
POOL = ThreadPoolExecutor(CORES)


def read(name: str, stream: IO[bytes], emit: Emit, *, use_plain_path: bool = True) -> Document:
    """XML as programs write it, in any style of comments, quotes and namespaces, is cut into chunks for all cores.

    From the first chunk that is anything else, valid or not, expat reads on. So every error is expat's path's.
    """
    collector, blocks = Collector(), xml.utf8_blocks(stream)
    parser = xml.Parser(collector.on_start)
    if is_json(first := next(blocks, b"")):
        raise InputError(_("it is JSON, as a 3044 of payments and grants is; we read only the 3040, which is XML"), 1)
    prologue, start = split_prologue(first)
    parser.feed(prologue)
    batches = partial(_by_chunks, prologue=prologue) if use_plain_path and parser.path else _by_expat
    position = 0
    for batch in batches(chain([start], blocks), parser, collector):
        for table, rows in batch.items():
            index = rows.schema.get_field_index("position")
            emit(table, rows.set_column(index, "position", pc.add(rows["position"], position)))
        position += len(batch["operations"])
    return header(*collector.header)


def _by_expat(blocks: Iterable[bytes], parser: xml.Parser, collector: Collector) -> Iterator[Batch]:
    for block in chain(filter(None, blocks), [b""]):
        parser.feed(block, final=not block)
        if elements := collector.take(final=not block):
            yield to_rows(elements, header(*collector.header))


def _by_chunks(blocks: Iterator[bytes], parser: xml.Parser, collector: Collector, prologue: bytes) -> Iterator[Batch]:
    # Once it has freed a block this large, glibc reuses the chunks' arrays instead of mapping each one afresh.
    np.empty(31 * MIB, np.uint8)
    document, chunker = header(*collector.header), Chunker(blocks, parser.line, prologue)
    chunks, pending = iter(chunker), deque[tuple[Chunk, Future[Batch]]]()

    def convert(chunk: Chunk) -> Batch:
        return to_rows(plain_elements(chunk.whole_elements(), chunk.line), document)

    while True:
        while len(pending) < 2 * CORES + 2 and (chunk := next(chunks, None)):
            pending.append((chunk, POOL.submit(convert, chunk)))
        if not pending:
            return
        try:
            batch = pending[0][1].result()
        except (NotPlainError, InputError):
            break
        pending.popleft()
        yield batch
    first = pending[0][0]
    parser.line_offset += first.line - parser.line
    rest = chain([first.open_client], [chunk.text for chunk, _rows in pending], [chunker.unread], blocks)
    yield from _by_expat(rest, parser, collector)


READER = Reader("scr3040", 6, TABLES, read, check=check)
