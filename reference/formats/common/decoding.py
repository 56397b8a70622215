"""From a file's bytes to its text."""

import codecs
import re

from reference.errors import FormatError
from reference.formats.common.messages import quoted, warn

_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
    "utf-8": (codecs.BOM_UTF8,),
}
_CONTAINERS = {
    b"\x1f\x8b": "compressed with gzip; unpack it first",
    b"BZh91AY": "compressed with bzip2; unpack it first",
    b"\xfd7zXZ": "compressed with xz; unpack it first",
    b"PK\x03\x04": "a zip archive but no .xlsx workbook; unpack it, or save the sheet as CSV",
    b">>planar_code": "in planar_code, which holds no capacities and is not read",
    b"\x80\x04\x95": "a pickle, which is never loaded; save it as CSV or with numpy.save",
    b"\x80\x05\x95": "a pickle, which is never loaded; save it as CSV or with numpy.save",
    b"\xd0\xcf\x11\xe0": "an old or encrypted workbook; save it as .xlsx or CSV",
}
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{1,100}encoding\s*=\s*["']([\w.-]+)["']""", re.I)
_FIX = "name the encoding with --encoding"


def decode(data: bytes, encoding: str | None = None) -> str:
    r"""The text, with \n as its line end. A byte-order mark outranks `encoding`.

    >>> decode("é\r\n".encode("utf-16"))
    'é\n'
    """
    for magic, what in _CONTAINERS.items():
        if data.startswith(magic):
            raise FormatError(f"the file is {what}")
    marked = next((name for name, mark in _MARKS.items() if data.startswith(mark)), None)
    text = _decode_as(data, marked or encoding or _evident(data))
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise FormatError(f"line {line}: a zero byte; this is not a text file, or {_FIX}")
    return text.lstrip("\ufeff").removesuffix("\x1a")  # DOS ends a file with Ctrl-Z


def _evident(data: bytes) -> str | None:
    """UTF-16 shows in the zero bytes of ASCII characters, and XML declares its encoding."""
    start = data[:200]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(start) // 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _XML_ENCODING.match(start)
    # A declaration that reads as ASCII is not in UTF-16, whatever it says.
    if declared and not declared[1].lower().startswith(b"utf-16"):
        return declared[1].decode()
    return None


def _decode_as(data: bytes, encoding: str | None) -> str:
    """An unknown encoding is UTF-8, or else Windows-1252 if no part of the text could be UTF-8."""
    try:
        return data.decode(encoding or "utf-8").replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as error:
        line = _decode_as(error.object[: error.start], encoding).count("\n") + 1
    except (LookupError, ValueError):
        raise FormatError(f"{quoted(str(encoding))} is not a known text encoding") from None
    problem = f"line {line}: the text is not {f'valid {encoding}' if encoding else 'UTF-8'}"
    if encoding or not data.decode("utf-8", "ignore").isascii():
        raise FormatError(f"{problem}; {_FIX}")
    text = _decode_as(data, "windows-1252")
    warn(f"{problem}, so it is read as windows-1252; if labels look wrong, {_FIX}")
    return text
