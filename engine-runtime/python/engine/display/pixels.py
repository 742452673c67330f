"""The pixels of small PNG files, such as the maps of a mini-game. Python has no other picture."""

import functools
import struct
import zlib

type Pixel = tuple[int, ...]
# By the file's colour type: grey, RGB, palette, grey with alpha, and RGBA.
CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}


def chunks_of(data: bytes) -> dict[bytes, bytes]:
    chunks: dict[bytes, bytes] = {}
    at = 8
    while at < len(data):
        length, name = struct.unpack_from(">I4s", data, at)
        chunks[name] = chunks.get(name, b"") + data[at + 8 : at + 8 + length]
        at += length + 12
    return chunks


def unfiltered(kind: int, row: bytearray, above: bytes, step: int) -> bytes:
    for at in range(len(row)):
        up = above[at]
        left, corner = (row[at - step], above[at - step]) if at >= step else (0, 0)
        nearest = min(left, up, corner, key=lambda one: abs(left + up - corner - one))
        row[at] = (row[at] + (0, left, up, (left + up) // 2, nearest)[kind]) % 256
    return bytes(row)


def decoded(data: bytes) -> list[list[Pixel]] | None:
    chunks = chunks_of(data)
    width, height, depth, kind, _, _, is_interlaced = struct.unpack(">IIBBBBB", chunks[b"IHDR"])
    if is_interlaced or depth > 8:
        return None
    count = CHANNELS[kind]
    most = 2**depth - 1
    clear = chunks.get(b"tRNS", b"")

    def pixel(parts: list[int]) -> Pixel:
        if kind == 3:
            (index,) = parts
            alpha = clear[index] if index < len(clear) else 255
            return *chunks[b"PLTE"][3 * index : 3 * index + 3], alpha
        color = [parts[0] * 255 // most] * 3 if count < 3 else parts[:3]
        return *color, parts[-1] if count % 2 == 0 else 255 * (list(clear[1::2]) != parts)

    length = (width * count * depth + 7) // 8
    stream = zlib.decompress(chunks[b"IDAT"])
    row = bytes(length)
    rows = []
    for start in range(0, height * (length + 1), length + 1):
        row = unfiltered(
            stream[start], bytearray(stream[start + 1 : start + 1 + length]), row, count
        )
        parts = [byte >> shift & most for byte in row for shift in range(8 - depth, -1, -depth)]
        rows.append([pixel(parts[x * count : (x + 1) * count]) for x in range(width)])
    return rows


@functools.cache
def pixels_of(path: str) -> list[list[Pixel]] | None:
    try:
        with open(f"/project/game/{path}", "rb") as file:
            return decoded(file.read())
    except OSError, LookupError, struct.error, zlib.error:
        return None
