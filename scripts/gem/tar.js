const BLOCK = 512;

/** A ustar archive of `{ name, bytes, mode }`. Names are short, and all owners and times are fixed. */
export function tar(files, seconds) {
  const blocks = files.flatMap(({ name, bytes, mode = 0o644 }) => {
    if (Buffer.byteLength(name) > 100) throw new Error(`${name} is too long a name for the archive`);
    const header = Buffer.alloc(BLOCK);
    const number = (value, offset, width) => header.write(value.toString(8).padStart(width - 1, "0"), offset);
    header.write(name, 0);
    number(mode, 100, 8);
    number(0, 108, 8);
    number(0, 116, 8);
    number(bytes.length, 124, 12);
    number(seconds, 136, 12);
    header.write("0", 156);
    header.write("ustar\x0000", 257);
    // The checksum counts its own field as spaces.
    header.fill(" ", 148, 156);
    const checksum = header.reduce((sum, byte) => sum + byte, 0);
    header.write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
    return [header, bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
  });
  return Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]);
}
