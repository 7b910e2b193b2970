"""Words, numbers and dates in English and Brazilian Portuguese."""
