"""The JSON that crosses to the interpreter. `json.dumps` spends longer preparing than writing."""

import json
from typing import Any

make_writer = vars(json.encoder)["c_make_encoder"]
write_string = vars(json.encoder)["c_encode_basestring_ascii"]
scan = vars(json.JSONDecoder())["scan_once"]


def encode(value: object) -> str:
    write = make_writer({}, str, write_string, None, ":", ",", False, False, True)
    return "".join(write(value, 0))


def decode(text: str) -> Any:
    return scan(text, 0)[0]
