"""One sheet of an .xlsx workbook as CSV text, through openpyxl, which is the extra `excel`."""

import csv
import warnings
from io import BytesIO, StringIO
from zipfile import ZipFile

from reference.errors import FormatError
from reference.formats.common.messages import listed, parsing, quoted
from reference.formats.limits import require_bytes


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and b"xl/workbook.xml" in data


def sheet_text(data: bytes, name: str | None) -> tuple[str, str]:
    """The name and the text of the only sheet that is filled, or of the named one."""
    with parsing("a valid workbook"), warnings.catch_warnings(action="ignore"):  # of lost styles
        require_bytes(sum(member.file_size for member in ZipFile(BytesIO(data)).infolist()))
        name, rows = _rows(data, name)
    require_bytes((width := max(map(len, rows))) * len(rows))
    left = next((j for j in range(width) if any(any(row[j : j + 1]) for row in rows)), 0)
    csv.writer(text := StringIO()).writerows((x + [""] * (width - len(x)))[left:] for x in rows)
    return quoted(name), text.getvalue().replace("\r", "")


def _rows(data: bytes, name: str | None) -> tuple[str, list[list[str]]]:
    try:
        from openpyxl import load_workbook
    except ImportError:
        raise FormatError("a workbook needs the extra 'excel', or saving as CSV") from None
    books = [load_workbook(BytesIO(data), read_only=True, data_only=x) for x in (True, False)]
    for sheet in (*books[0].worksheets, *books[1].worksheets):
        sheet.reset_dimensions()  # a declared size may be wrong
    names = [x.title for x in books[1].worksheets if any(map(any, x.values))]
    if len(chosen := [x for x in names if name in (None, x)]) != 1:
        raise FormatError(f"choose a sheet with --sheet; those with cells are {listed(names)}")
    rows, size = [], 0
    for pair in zip(*(book[chosen[0]].values for book in books), strict=True):
        # A formula that no spreadsheet has computed must not pass for an empty cell.
        cells = [f if x is None and '""' not in str(f) else x for x, f in zip(*pair, strict=True)]
        rows.append(["" if x is None else " ".join(str(x).splitlines()) for x in cells])
        require_bytes(size := size + 8 * len(cells) + sum(map(len, rows[-1])))
    return chosen[0], rows
