"""Readers turn one document into rows. `custo_credito.landing` stores them."""
