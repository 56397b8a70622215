"""The limits on a file. docs/formats.md lists them, with those on one number."""

from reference.errors import LimitError

MAX_BYTES = 2**30
MAX_VERTICES = 10_000_000
MAX_ARCS = 60_000_000
MAX_NESTING = 100
"""Of JSON lists and objects, and of XML elements."""
MAX_DENOMINATOR_DIGITS = 10_000
"""Of the capacities' least common denominator, which every exact sum may have to carry."""


def require_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise LimitError(f"the file is larger than the limit of {MAX_BYTES:,} bytes")


def require_size(vertices: int, arcs: int = 0) -> None:
    for size, what, limit in ((vertices, "vertices", MAX_VERTICES), (arcs, "arcs", MAX_ARCS)):
        if size > limit:
            raise LimitError(f"{size:,} {what} are beyond the limit of {limit:,}")
