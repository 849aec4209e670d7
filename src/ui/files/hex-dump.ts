const BYTES_PER_LINE = 16;

/** Lines of an offset, the bytes in hexadecimal, and those of them that are printable ASCII. */
export function hexDump(bytes: Uint8Array): string {
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
  const lines: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += BYTES_PER_LINE) {
    const line = [...bytes.subarray(offset, offset + BYTES_PER_LINE)];
    const numbers = line.map((byte) => hex(byte, 2)).join(' ');
    const letters = String.fromCharCode(...line).replace(/[^ -~]/g, '.');
    lines.push(`${hex(offset, 4)}  ${numbers.padEnd(BYTES_PER_LINE * 3)} ${letters}`);
  }
  return lines.join('\n');
}
