import { Damage } from '../damage.ts';
import { LIMITS, megabytes } from '../limits.ts';
import type { Bytes } from './input.ts';

/** What a zip's central directory says of one file. */
export interface ZipRecord {
  path: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  /** Where its local header starts. */
  offset: number;
}

const END = { signature: 0x06054b50, size: 22 };
const END_64 = { signature: 0x06064b50, size: 56, locatorSize: 20 };
const RECORD = { signature: 0x02014b50, size: 46 };
const LONGEST_COMMENT = 0xffff;
const IN_ZIP64_FIELD = 0xffffffff;

const decoder = new TextDecoder();

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** `shift` is the length of whatever stands before the zip, such as a launch script. */
async function locateDirectory(zip: Bytes): Promise<{ start: number; size: number; shift: number }> {
  const tailStart = Math.max(0, zip.size - END.size - LONGEST_COMMENT - END_64.size - END_64.locatorSize);
  const tail = viewOf(await zip.read(tailStart, zip.size - tailStart));
  for (let at = tail.byteLength - END.size; at >= 0; at--) {
    if (tail.getUint32(at, true) !== END.signature) continue;
    const at64 = at - END_64.locatorSize - END_64.size;
    const is64 = at64 >= 0 && tail.getUint32(at64, true) === END_64.signature;
    const size = is64 ? Number(tail.getBigUint64(at64 + 40, true)) : tail.getUint32(at + 12, true);
    const declared = is64 ? Number(tail.getBigUint64(at64 + 48, true)) : tail.getUint32(at + 16, true);
    const start = tailStart + (is64 ? at64 : at) - size;
    // A truncated archive may end soon after a jar stored in it, whose end record is not ours.
    const isLast = at + END.size + tail.getUint16(at + 20, true) === tail.byteLength;
    if (start >= declared && (isLast || start === declared)) return { start, size, shift: start - declared };
  }
  throw new Damage('It is not a zip archive, or its end is cut off.');
}

function readZip64Field(view: DataView, start: number, end: number, record: ZipRecord): void {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    let next = at + 4;
    for (const field of ['size', 'packedSize', 'offset'] as const) {
      if (record[field] !== IN_ZIP64_FIELD || next + 8 > end) continue;
      record[field] = Number(view.getBigUint64(next, true));
      next += 8;
    }
  }
}

/** Lists a zip's files, or throws Damage. */
export async function readZipDirectory(zip: Bytes): Promise<ZipRecord[]> {
  const { start, size, shift } = await locateDirectory(zip);
  if (size > LIMITS.directoryBytes) {
    throw new Damage(`Its list of files is over the limit of ${megabytes(LIMITS.directoryBytes)}.`);
  }
  const bytes = await zip.read(start, size);
  const view = viewOf(bytes);
  const records: ZipRecord[] = [];
  for (let at = 0; at < size;) {
    const isRecord = at + RECORD.size <= bytes.length && view.getUint32(at, true) === RECORD.signature;
    const nameEnd = isRecord ? at + RECORD.size + view.getUint16(at + 28, true) : Infinity;
    const extraEnd = isRecord ? nameEnd + view.getUint16(at + 30, true) : Infinity;
    if (extraEnd > bytes.length) throw new Damage('Its list of files is damaged.');
    const record = {
      path: decoder.decode(bytes.subarray(at + RECORD.size, nameEnd)),
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    readZip64Field(view, nameEnd, extraEnd, record);
    record.offset += shift;
    if (!record.path.endsWith('/')) records.push(record);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return records;
}
