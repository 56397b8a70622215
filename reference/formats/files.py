"""Reading a file of bounded size, and writing one whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TypeAlias

from reference.errors import FileError, InputError
from reference.formats.limits import require_bytes
from reference.mixups import advice

FilePath: TypeAlias = str | os.PathLike[str]
File: TypeAlias = FilePath | IO[bytes]


def name_of(file: File) -> str:
    """What messages call a path or an open file."""
    if isinstance(file, str | os.PathLike):
        return os.fspath(file)
    if not hasattr(file, "read"):
        raise FileError(advice(file, "path or an open file"))
    return str(getattr(file, "name", "<input>"))


def read_bytes(file: File) -> bytes:
    with _reporting("cannot be read"):
        if isinstance(file, str | os.PathLike):
            with open(file, "rb") as stream:
                require_bytes(os.fstat(stream.fileno()).st_size)
                return read_bytes(stream)
        data = bytearray()
        while block := file.read(2**20):
            if isinstance(block, str):
                raise FileError('it is open as text; open it with mode "rb", or pass its path')
            data += block
            require_bytes(len(data))
        return bytes(data)


def write_atomically(path: FilePath, text: str) -> None:
    """Write UTF-8 text. If that fails or is interrupted, the file stays as it was."""
    data = text.encode("utf-8", "backslashreplace")
    with _reporting(f"{os.fspath(path)}: cannot be written"):
        if os.path.exists(path) and not os.path.isfile(path):  # a device or a pipe stays one
            Path(path).write_bytes(data)
            return
        target = Path(os.path.realpath(path))
        partial = target.with_name(f".{os.urandom(12).hex()}.partial")
        try:
            partial.write_bytes(data)
            if target.exists():
                shutil.copymode(target, partial)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)


@contextmanager
def _reporting(failure: str) -> Iterator[None]:
    try:
        yield
    except (BrokenPipeError, InputError):
        raise
    except (OSError, ValueError) as error:  # a closed file and a zero byte in a name are the latter
        raise FileError(f"{failure}: {getattr(error, 'strerror', None) or error}") from None
