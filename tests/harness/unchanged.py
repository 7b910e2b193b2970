"""Spares a test's build the models that would come out as they do without any input.

Most tests fill one or two folders. A model whose SQL and parents' rows are those of the empty build is copied from it.
"""

from custo_credito.storage.sql import literal


class Unchanged:
    def __init__(self, session, warehouse, nodes, relation):
        """`warehouse` is the empty build, and `nodes` its SQL."""
        self.session, self.nodes, self.relation, self.names = session, nodes, relation, set()
        session.execute(f"attach {literal(warehouse)} as empty (read_only)")
        sizes = "select table_name, estimated_size from duckdb_tables() where database_name = 'empty'"
        self.sizes = dict(session.execute(sizes).fetchall())

    def copy(self, name, node):
        """Whether it could. Readers, and the models that call our functions, see more than their parents."""
        sees_more = name.startswith("raw_") or "custo_" in node.sql
        if sees_more or name not in self.sizes or node.sql != self.nodes[name].sql or node.parents - self.names:
            return False
        table = self.relation(name)
        self.session.execute(f"create or replace table {table} as from empty.{table}")
        self.names.add(name)
        return True

    def compare(self, name):
        """For a model that had to be built."""
        table, size = self.relation(name), self.sizes.get(name, 0)
        if self.session.execute(f"select count(*) from (from {table} limit {size + 1})").fetchall() != [(size,)]:
            return
        if not size or not self.session.execute(f"from {table} except all from empty.{table} limit 1").fetchall():
            self.names.add(name)
