import type { Jar } from '../jar.ts';
import { LIMITS } from '../limits.ts';
import type { Deflated, Entry } from './input.ts';

/** Unpacks files on another thread. It rejects unless every one matches its size and checksum. */
export type BatchInflater = (files: Deflated[]) => Promise<Uint8Array[]>;

export interface ListedClass {
  jar: Jar;
  name: string;
  entry: Entry;
  /** If it has been unpacked. Otherwise `entry.read` unpacks it, or names the damage. */
  bytes?: Uint8Array;
}

const BATCH_BYTES = 1024 * 1024;

/** Empties `jars` as it goes, which lets go of a nested jar's unpacked bytes. */
function* inBatches(jars: Map<Jar, Map<string, Entry>>): Generator<ListedClass[]> {
  let batch: ListedClass[] = [];
  let size = 0;
  for (const [jar, classes] of jars) {
    for (const [name, entry] of classes) {
      batch.push({ jar, name, entry, bytes: undefined });
      if ((size += entry.size) < BATCH_BYTES) continue;
      yield batch;
      [batch, size] = [[], 0];
    }
    jars.delete(jar);
  }
  yield batch;
}

/** Resolves once the work is under way, so that the caller can keep this thread busy meanwhile. */
async function startUnpacking(
  batch: ListedClass[],
  inflateAll: BatchInflater,
): Promise<{ done: Promise<ListedClass[]> }> {
  const packed: ListedClass[] = [];
  const files: Deflated[] = [];
  for (const listed of batch) {
    const found = listed.entry.size <= LIMITS.entryBytes && listed.entry.deflated?.();
    const file = found instanceof Promise ? await found : found;
    if (!file) continue;
    packed.push(listed);
    files.push(file);
  }
  const unpacking = inflateAll(files).catch((): Uint8Array[] => []);
  const done = unpacking.then((contents) => {
    packed.forEach((listed, index) => (listed.bytes = contents[index]));
    return batch;
  });
  return { done };
}

/** The classes in class-path order, a batch at a time. The next batch is unpacked while one is read. */
export async function* unpackAhead(
  jars: Map<Jar, Map<string, Entry>>,
  inflateAll?: BatchInflater,
): AsyncGenerator<ListedClass[]> {
  if (!inflateAll) return yield* inBatches(jars);
  let current: Promise<ListedClass[]> = Promise.resolve([]);
  for (const batch of inBatches(jars)) {
    const { done } = await startUnpacking(batch, inflateAll);
    yield await current;
    current = done;
  }
  yield await current;
}
