import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import * as fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { inflate, inflateAll } from '../../src/inspect/archives/inflate-in-node.ts';
import { fileInput } from '../../src/inspect/archives/input.ts';
import { ClassReader } from '../../src/inspect/classes/read-class.ts';
import { Damage } from '../../src/inspect/damage.ts';
import { readJdkApi } from '../../src/inspect/jdk/on-disk.ts';
import { LIMITS } from '../../src/inspect/limits.ts';
import { inspectPaths } from '../../src/inspect/on-disk.ts';
import { Ints } from '../../src/inspect/tables/ints.ts';
import { Names } from '../../src/inspect/tables/names.ts';
import { Symbols } from '../../src/inspect/tables/symbols.ts';
import { classFile, filesOf, findingsOf, folder, jar, reportOf, zipOf } from '../support/class-files.ts';
import { scratchFolders } from '../support/folders.ts';

const folders = scratchFolders();
afterAll(folders.clear);

const SHOP = {
  'shop/Till': { code: ['invokevirtual cart/Cart total ()I'], catches: 'java/lang/NoSuchFieldError' },
};
const OLD = { 'cart/Cart': {} };
const NEW = { 'cart/Cart': { methods: [{ name: 'total', descriptor: '()I' }] } };
const STORED = { level: 0 };
const labelsOf = ({ jars }) => jars.map(({ label }) => label);

/** Changes a field of every record in a zip's central directory. */
function patched(zip, change) {
  const bytes = Buffer.from(zip);
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1))
    change(bytes, at);
  return bytes;
}
const declaring = (size) => (bytes, at) => bytes.writeUInt32LE(size, at + 24);

const mutantsOf = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      fc.option(fc.nat(bytes.length)),
    )
    .map(([edits, cut]) => {
      const mutant = Uint8Array.from(bytes);
      for (const [at, value] of edits) mutant[at] = value;
      return cut !== null && cut % 8 === 0 ? mutant.subarray(0, cut) : mutant;
    });

describe('archives', () => {
  const application = (top, more = {}) => ({
    ...filesOf(SHOP, `${top}/classes/`),
    [`${top}/lib/new.jar`]: zipOf(NEW),
    [`${top}/lib/old.jar`]: zipOf(OLD),
    ...more,
  });

  test("a Boot jar follows classpath.idx, also behind a launch script and as a browser's Blob", async () => {
    const index = { 'BOOT-INF/classpath.idx': '- "BOOT-INF/lib/old.jar"\n- "BOOT-INF/lib/new.jar"\n' };
    const blob = new Blob(['#!/bin/sh\nexit 0\n', zipOf(application('BOOT-INF', index), STORED)]);
    expect(await findingsOf([fileInput('app.jar', blob)])).toEqual([
      'missing-method app.jar!/BOOT-INF/classes app.jar!/BOOT-INF/lib/old.jar',
      'duplicate - app.jar!/BOOT-INF/lib/old.jar',
    ]);
  });

  test('a WAR, packed or not, follows its own order and says so', async () => {
    const contents = application('WEB-INF');
    for (const [input, prefix] of [
      [jar('a.war', contents), 'a.war!/'],
      [folder('a', contents), 'a/'],
    ]) {
      const report = await reportOf([input]);
      expect(labelsOf(report)).toEqual(
        ['classes', 'lib/new.jar', 'lib/old.jar'].map((path) => `${prefix}WEB-INF/${path}`),
      );
      expect(report.notes).toMatchObject([{ problem: 'unknown-order' }]);
    }
  });

  test('a multi-release jar gives each release its own class, if its manifest says that it is one', async () => {
    const contents = { ...filesOf(NEW, 'META-INF/versions/21/'), ...OLD, 'module-info.class': 'not read' };
    const multi = jar('cart.jar', { ...contents, 'META-INF/MANIFEST.MF': 'Multi-Release: true\r\n' });
    const missing = ['missing-method shop.jar cart.jar'];
    expect(await findingsOf([jar('shop.jar', SHOP), multi], { release: 21 })).toEqual([]);
    expect(await findingsOf([jar('shop.jar', SHOP), multi], { release: 17 })).toEqual(missing);
    expect(await findingsOf([jar('shop.jar', SHOP), jar('cart.jar', contents)])).toEqual(missing);
  });

  test('a zip64 directory is read', async () => {
    const zip = Buffer.from(zipOf(OLD));
    const end = zip.subarray(-22);
    const end64 = Buffer.alloc(56 + 20);
    end64.write('PK\x06\x06');
    end64.writeUInt32LE(end.readUInt32LE(12), 40);
    end64.writeUInt32LE(end.readUInt32LE(16), 48);
    const bytes = Buffer.concat([zip.subarray(0, -22), end64, Buffer.from(end).fill(0xff, 8, 20)]);
    expect((await reportOf([fileInput('a.jar', bytes)])).jars).toMatchObject([{ classes: 1 }]);
  });

  test('files unpacked in one batch have their own bytes, and one wrong checksum fails the batch', async () => {
    const contents = ['first', '', 'third '.repeat(500)].map((text) => Buffer.from(text));
    const files = contents.map((it) => ({ packed: deflateRawSync(it), crc: crc32(it), size: it.length }));
    expect((await inflateAll(files)).map((it) => Buffer.from(it))).toEqual(contents);
    await expect(inflateAll(files.with(2, { ...files[2], crc: 1 }))).rejects.toThrow();
  });

  test('progress counts the classes', async () => {
    const seen = [];
    await reportOf([jar('a.jar', { ...SHOP, ...OLD })], {
      onProgress: ({ step, total }) => seen.push([step, total]),
    });
    expect(seen).toEqual([
      ['listing', 1],
      ['reading', 2],
      ['linking', 2],
    ]);
  });
});

describe('paths', () => {
  const jdk = readJdkApi();
  const dir = folders.create({
    'app.jar': zipOf({
      ...SHOP,
      'META-INF/MANIFEST.MF': 'Class-Path: lib/b.jar gone.jar lib/a%20\n b.jar app.jar\n',
    }),
    'lib/a b.jar': zipOf(NEW),
    'lib/b.jar': zipOf(OLD),
    'lib/notes.txt': 'no jar',
    ...filesOf(SHOP, 'out/'),
  });
  symlinkSync(join(dir, 'out'), join(dir, 'out/shop/loop'));
  const read = async (...paths) =>
    (
      await inspectPaths(
        paths.map((path) => path.replaceAll('~', dir)),
        { jdk },
      )
    ).report;
  const order = async (...paths) =>
    labelsOf(await read(...paths)).map((label) => label.slice(dir.length + 1));

  test('folders, wildcards, class paths and files that hold one give the same order', async () => {
    const list = join(folders.create({ 'cp.txt': `${dir}/out:${dir}/lib/*\n` }), 'cp.txt');
    for (const paths of [
      ['~/out', '~/lib'],
      ['~/out', '~/lib/*', '~/lib/b.jar'],
      ['~/out:~/lib/*'],
      [list],
      [`@${list}`],
    ]) {
      expect(await order(...paths)).toEqual(['out', 'lib/a b.jar', 'lib/b.jar']);
    }
  });

  test("a manifest's Class-Path comes straight after its jar", async () => {
    expect(await order('~/app.jar', '~/out')).toEqual(['app.jar', 'lib/b.jar', 'lib/a b.jar', 'out']);
    expect((await read('~/app.jar')).notes).toMatchObject([{ problem: 'missing-path' }]);
  });

  test('a missing path is refused, but is a note inside a class path', async () => {
    await expect(read('~/out', '~/gone.jar')).rejects.toThrow('gone.jar: There is no such file or folder.');
    await expect(read('~/lib/notes.txt')).rejects.toThrow('names no path that exists');
    await expect(read(folders.create())).rejects.toThrow('There are no classes in');
    expect((await read('~/lib/b.jar:~/gone.jar')).notes).toMatchObject([{ problem: 'missing-path' }]);
  });
});

describe('class files', () => {
  test('a name outside ASCII matches only itself', async () => {
    const cart = jar('cart.jar', { 'cart/Größe': { methods: [{ name: '合計' }] } });
    const calling = (name) =>
      jar('shop.jar', { 'shop/Till': { code: [`invokevirtual cart/Größe ${name} ()V`] } });
    expect(await findingsOf([calling('合計'), cart])).toEqual([]);
    const { faults } = await reportOf([calling('合算'), cart]);
    expect(JSON.stringify(faults)).toContain('cart.Größe.合算');
  });

  test('each name is kept once, and reads back as it was given', () => {
    const text = fc.string({ unit: fc.nat(0xffff).map((unit) => String.fromCharCode(unit)) });
    const property = fc.property(fc.array(text, { maxLength: 300, size: 'max' }), (texts) => {
      const names = new Names();
      const kept = texts.map((it) => names.of(it));
      expect(kept.map((name) => names.text(name))).toEqual(texts);
      expect(texts.every((it, index) => names.of(it) === kept[index])).toBe(true);
    });
    fc.assert(property, { seed: 14, numRuns: 50 });
  });

  test('a mutated class is linked or called damaged', async () => {
    const outcomes = new Set();
    const reader = new ClassReader(new Symbols());
    const property = fc.asyncProperty(mutantsOf(classFile('shop/Till', SHOP['shop/Till'])), async (bytes) => {
      try {
        reader.read(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(Damage);
        return void outcomes.add('damaged');
      }
      await reportOf([folder('out', { 'shop/Till.class': bytes, ...OLD })]);
      outcomes.add('linked');
    });
    await fc.assert(property, { seed: 14, numRuns: 3000 });
    expect(outcomes.size).toBe(2);
  });

  test('a class is read the same after any other, damaged or not', () => {
    const till = classFile('shop/Till', SHOP['shop/Till']);
    const symbols = new Symbols();
    const reader = new ClassReader(symbols);
    const readTill = () => {
      const file = reader.read(till);
      return [symbols.spellMembers(file), [...symbols.code.referencesOf(file.members)]];
    };
    const alone = readTill();
    expect(alone[1]).toHaveLength(2);
    const property = fc.property(mutantsOf(till), (bytes) => {
      try {
        reader.read(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(Damage);
      }
      expect(readTill()).toEqual(alone);
    });
    fc.assert(property, { seed: 14, numRuns: 1000 });
  });

  test('a fault is found on either side of names that make the tables grow', async () => {
    const wordy = Array.from({ length: 100 }, (_, index) => [
      `big/C${index}`,
      { methods: [{ name: `m${index}`.padEnd(60_000, 'x') }] },
    ]);
    const late = jar('late.jar', { 'late/Till': SHOP['shop/Till'] });
    const inputs = [jar('shop.jar', SHOP), jar('big.jar', Object.fromEntries(wordy)), late];
    expect(await findingsOf([...inputs, jar('cart.jar', NEW)])).toEqual([]);
    expect((await findingsOf([...inputs, jar('cart.jar', OLD)])).sort()).toEqual([
      'missing-method late.jar cart.jar',
      'missing-method shop.jar cart.jar',
    ]);
  });

  test("a class's use of its own field is checked too", async () => {
    const using = (line) =>
      findingsOf([folder('out', { Main: { fields: [{ name: 'sum' }], code: [line] } })]);
    expect(await using('getfield Main sum I')).toEqual([]);
    expect(await using('getstatic Main sum I')).toEqual(['changed-kind out out']);
    expect(await using('getfield Main sum J')).toEqual(['missing-field out out']);
  });
});

describe.each([
  ["the browser's unpacking", {}],
  ["Node's unpacking", { inflate, inflateAll }],
])('damage, with %s', (_, unpacking) => {
  const other = { 'x/Y': {} };
  const nested = (depth) => (depth === 0 ? zipOf(other) : zipOf({ 'in.war': nested(depth - 1) }));
  const huge = { size: LIMITS.archiveBytes + 1, read: () => expect.unreachable() };

  test.each([
    ['an empty file', new Uint8Array(), 'not a zip archive'],
    ['a truncated jar', zipOf(other).subarray(0, -9), 'cut off'],
    [
      'a Boot jar cut off after a jar in it',
      zipOf({ 'BOOT-INF/lib/a.jar': zipOf(other) }, STORED).subarray(0, -30),
      'cut off',
    ],
    ['an encrypted jar', patched(zipOf(other), (bytes, at) => (bytes[at + 8] |= 1)), 'encrypted'],
    ['a wrong checksum', patched(zipOf(other), (bytes, at) => bytes[at + 16]++), 'checksum'],
    ['a truncated class', zipOf({ 'A.class': classFile('A').subarray(0, -1) }), 'cut short'],
    ['a class that is text', zipOf({ 'A.class': '<html>' }), 'CAFEBABE'],
    [
      'a class that declares too much',
      patched(zipOf(other), declaring(LIMITS.entryBytes + 1)),
      'limit of 32 MB',
    ],
    [
      'a class that holds more than it declares',
      patched(zipOf({ 'A.class': new Uint8Array(2e7) }), declaring(9)),
      'damaged',
    ],
    [
      'a nested jar that declares too much',
      patched(zipOf({ 'WEB-INF/lib/a.jar': 'x' }), declaring(2 ** 30)),
      'limit of 512 MB',
    ],
    ['archives nested too deep', nested(LIMITS.nesting + 1), 'more than 2 archives deep'],
    ['an archive that is too large', huge, 'limit of 2,048 MB'],
  ])('%s is named, and the rest is read', async (_, content, words) => {
    const bad = content === huge ? { label: 'bad.war', bytes: huge } : fileInput('bad.war', content);
    const { faults } = await reportOf([bad, jar('shop.jar', SHOP), jar('cart.jar', OLD)], unpacking);
    expect(faults).toMatchObject([
      { problem: 'unreadable', holder: expect.stringMatching(/^bad\.war/) },
      { problem: 'missing-method' },
    ]);
    expect(JSON.stringify(faults[0])).toContain(words);
  });

  test.each([{}, STORED])('a mutated archive never costs another jar its fault (%o)', async (options) => {
    const war = zipOf(
      { 'META-INF/MANIFEST.MF': 'A: b\n', 'WEB-INF/lib/a.jar': zipOf(other, options) },
      options,
    );
    const rest = [jar('shop.jar', SHOP), jar('cart.jar', OLD)];
    const property = fc.asyncProperty(mutantsOf(war), async (bytes) => {
      expect(await findingsOf([fileInput('a.war', bytes), ...rest], unpacking)).toContain(
        'missing-method shop.jar cart.jar',
      );
    });
    await fc.assert(property, { seed: 14, numRuns: 700 });
  });
});

describe('limits', () => {
  test('too many classes or bytes are refused before any is read', async () => {
    const many = (count, size) => ({
      label: 'out',
      entries: Array.from({ length: count }, (_, index) => ({
        path: `C${index}.class`,
        size,
        read: expect.unreachable,
      })),
    });
    await expect(reportOf([many(LIMITS.classes + 1, 1)])).rejects.toThrow('limit of 400,000 classes');
    await expect(reportOf([many(100, LIMITS.entryBytes)])).rejects.toThrow('limit of 3,072 MB');
  });

  test('a table refuses to grow past its limit', () => {
    expect(() => new Ints().extend(LIMITS.tableBytes / 4)).toThrow('limit of 1,024 MB');
  });

  test('a member is found among hundreds of namesakes', async () => {
    const methods = Array.from({ length: 500 }, (_, index) => ({
      name: 'take',
      descriptor: `(Lp/C${index};)V`,
    }));
    const calling = (type) => [
      jar('shop.jar', { 'shop/Till': { code: [`invokevirtual cart/Cart take (Lp/${type};)V`] } }),
      jar('cart.jar', { 'cart/Cart': { methods } }),
    ];
    expect(await findingsOf(calling('C499'))).toEqual([]);
    expect(await findingsOf(calling('C500'))).toHaveLength(1);
  });

  test('a hierarchy of any depth is linked', async () => {
    const chain = Array.from({ length: 2 * LIMITS.supertypes }, (_, index) => [
      `C${index + 1}`,
      { parent: `C${index}` },
    ]);
    expect(await findingsOf([folder('out', { C0: {}, ...Object.fromEntries(chain) })])).toEqual([]);
  });
});
