"""Prints what galois, reedsolo and Python's own CRC make of seeded messages, in their order: the highest power first."""

import binascii
import json
import random
from importlib.metadata import version
from typing import Any

import galois
import reedsolo

Case = dict[str, Any]
rng = random.Random(24)


def damaged(codeword: list[int], q: int, errors: int, erasures: int) -> tuple[list[int], list[int], list[int]]:
    """The word with 0 at its erasures, the indices of its errors, and those of its erasures."""
    word, places = list(codeword), rng.sample(range(len(codeword)), errors + erasures)
    for index in places[:errors]:
        word[index] = (word[index] + rng.randrange(1, q)) % q
    for index in places[errors:]:
        word[index] = 0
    return word, sorted(places[:errors]), sorted(places[errors:])


def of_galois(code: Any, shortened_by: int = 0) -> Case:
    field, n = code.field, code.n - shortened_by
    message = field([rng.randrange(field.order) for _ in range(code.k - shortened_by)])
    codeword = code.encode(message)
    received, errors, _ = damaged(codeword.tolist(), field.order, code.t, 0)
    decoded, count = code.decode(field(received), errors=True)
    assert count == len(errors)
    spec = {"kind": "bch", "q": field.order, "n": n, "distance": code.d, "offset": code.c}
    if shortened_by:
        spec["shortenedFrom"] = code.n
    if field.degree > 1:
        spec["modulus"] = int(field.irreducible_poly)
    if isinstance(code, galois.BCH):
        spec["root"] = int(code.extension_field.irreducible_poly)
    return {
        "library": "galois",
        "spec": spec,
        "systematic": code.is_systematic,
        "message": message.tolist(),
        "codeword": codeword.tolist(),
        "received": received,
        "printed": repr(field(received)),
        "decoded": decoded.tolist(),
        "errors": errors,
    }


def of_reedsolo(n: int, checks: int, erasures: int = 0, prim: int = 0x11D, fcr: int = 0) -> Case:
    codec = reedsolo.RSCodec(checks, prim=prim, fcr=fcr)
    message = bytearray(rng.randrange(256) for _ in range(n - checks))
    codeword = codec.encode(message)
    received, _, erased = damaged(list(codeword), 256, (checks - erasures) // 2, erasures)
    decoded, _, errata = codec.decode(bytearray(received), erase_pos=erased)
    spec = {"kind": "bch", "q": 256, "modulus": prim, "n": n, "dimension": n - checks, "offset": fcr}
    return {
        "library": "reedsolo",
        "spec": {**spec, "shortenedFrom": 255},
        "systematic": True,
        "message": list(message),
        "codeword": list(codeword),
        "received": [None if index in erased else byte for index, byte in enumerate(received)],
        "printed": None if erased else repr(bytearray(received)),
        "decoded": list(decoded),
        "errors": sorted(set(errata) - set(erased)),
    }


def of_crc(length: int) -> Case:
    """XMODEM's CRC starts from 0 and inverts nothing, so it is the remainder itself."""
    data = bytes(rng.randrange(256) for _ in range(length))
    frame = data + binascii.crc_hqx(data, 0).to_bytes(2, "big")
    bits = [byte >> place & 1 for byte in frame for place in range(7, -1, -1)]
    received, errors, _ = damaged(bits, 2, 1, 0)
    return {
        "library": "binascii",
        "spec": {"kind": "polynomialCode", "n": len(bits), "polynomial": "0x11021"},
        "systematic": True,
        "message": data.hex(" "),
        "codeword": bits,
        "received": received,
        "printed": None,
        "decoded": bits[:-16],
        "errors": errors,
    }


cases = [
    of_galois(galois.BCH(15, 7)),
    of_galois(galois.BCH(15, 5, systematic=False)),
    of_galois(galois.BCH(31, 16), 6),
    of_galois(galois.BCH(63, 45)),
    of_galois(galois.BCH(127, 99), 27),
    of_galois(galois.BCH(26, d=5, field=galois.GF(3))),
    of_galois(galois.ReedSolomon(15, 9)),
    of_galois(galois.ReedSolomon(15, 11, c=3, systematic=False)),
    of_galois(galois.ReedSolomon(63, 51), 20),
    of_galois(galois.ReedSolomon(255, 223), 200),
    of_galois(galois.ReedSolomon(12, 6, field=galois.GF(13)), 2),
    of_reedsolo(26, 10),
    of_reedsolo(44, 16, erasures=6),
    of_reedsolo(204, 16),
    of_reedsolo(20, 8, prim=0x12D, fcr=1),
    of_reedsolo(60, 12, erasures=3, prim=0x187, fcr=120),
    of_crc(9),
    of_crc(30),
]
about = f"From galois {version('galois')}, reedsolo {version('reedsolo')} and Python's binascii, by scripts/data/library-cases.js."
rows = ",\n".join("  " + json.dumps(case, separators=(",", ":")) for case in cases)
print(f'{{"about": {json.dumps(about)},\n "cases": [\n{rows}\n]}}')
