"""Runs dbt: choosing what to rebuild, telling its progress, and taking turns with Spark."""
