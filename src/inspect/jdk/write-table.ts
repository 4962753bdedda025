import { unzipSync } from 'fflate';
import * as flag from '../classes/model.ts';
import { ClassReader } from '../classes/read-class.ts';
import { Symbols } from '../tables/symbols.ts';
import { writeReleases } from './releases.ts';

const CLASS_FLAGS = flag.PUBLIC | flag.FINAL | flag.INTERFACE | flag.ABSTRACT;
const MEMBER_FLAGS = flag.PUBLIC | flag.PROTECTED | flag.STATIC | flag.FINAL | flag.ABSTRACT;

/** A stub's path gives its releases and its module: 9AB/java.base/java/util/List.sig. */
const STUB = /^([0-9A-Z]+)\/([^/]+)\/.+\/[^/-]+\.sig$/;

/** The releases in which each header or member stands as written. */
type Entries = Map<string, number[]>;

function add(entries: Entries, fields: unknown[], releases: number[]): void {
  const entry = fields.join(',');
  entries.set(entry, [...(entries.get(entry) ?? []), ...releases]);
}

function writeLine(name: string, headers: Entries, members: Entries): string {
  const all = writeReleases([...headers.values()].flat());
  const headerTexts = [...headers].map(([entry, releases]) => `${writeReleases(releases)},${entry}`);
  const memberTexts = [...members.keys()].sort().map((entry) => {
    const runs = writeReleases(members.get(entry)!);
    return `${runs === all ? '' : runs},${entry}`;
  });
  return `${name}\t${headerTexts.sort().join(' ')}\t${memberTexts.join(' ')}`.trimEnd();
}

/** Makes the text of table.txt from a JDK's lib/ct.sym, the stubs behind `javac --release`. */
export function writeJdkTable(ctSym: Uint8Array): string {
  const symbols = new Symbols();
  const reader = new ClassReader(symbols);
  const classes = new Map<string, { headers: Entries; members: Entries }>();
  for (const [path, bytes] of Object.entries(unzipSync(ctSym, { filter: ({ name }) => STUB.test(name) }))) {
    const [, digits = '', module] = STUB.exec(path)!;
    const releases = [...digits].map((digit) => parseInt(digit, 36));
    const stub = reader.read(bytes, { isStub: true });
    if (!classes.has(stub.name)) classes.set(stub.name, { headers: new Map(), members: new Map() });
    const { headers, members } = classes.get(stub.name)!;
    add(
      headers,
      [(stub.flags & CLASS_FLAGS).toString(36), module, stub.superName, ...stub.interfaces],
      releases,
    );
    for (const { flags, name, descriptor } of symbols.spellMembers(stub)) {
      if (!(flags & (flag.PUBLIC | flag.PROTECTED))) continue;
      add(members, [(flags & MEMBER_FLAGS).toString(36), name, descriptor], releases);
    }
  }
  const lines = [...classes].map(([name, { headers, members }]) => writeLine(name, headers, members));
  return `${lines.sort().join('\n')}\n`;
}
