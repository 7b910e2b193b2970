"""Files that operating systems, editors and unfinished downloads leave behind."""

from pathlib import PurePosixPath

LITTER = {"thumbs.db", "desktop.ini", "__macosx", "$recycle.bin", "system volume information"}


def is_litter(name: str) -> bool:
    parts = PurePosixPath(name.lower().replace("\\", "/")).parts
    hidden = any(part in LITTER or (part.startswith((".", "~$")) and part != "..") for part in parts)
    return hidden or name.lower().endswith((".crdownload", ":zone.identifier"))
