/** A WAV file. */
export function silence(seconds: number) {
  const size = seconds * 8000;
  const header = Buffer.from("RIFF....WAVEfmt ....................data....", "latin1");
  for (const [at, value] of Object.entries({
    4: size + 36,
    16: 16,
    20: 0x1_0001,
    24: 8000,
    28: 8000,
    32: 0x8_0001,
    40: size,
  }))
    header.writeUInt32LE(value, Number(at));
  return Buffer.concat([header, Buffer.alloc(size, 128)]);
}
