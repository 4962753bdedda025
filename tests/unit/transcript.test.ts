import { array, assert, integer, property, record, string, stringMatching } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../src/common/user-error.ts';
import { formatTranscript, isTranscriptSyntax, parseTranscript } from '../../src/examples/transcript.ts';

const SEED = { seed: 17, numRuns: 200 };
const outcomes = array(
  record({
    command: stringMatching(/^java [ -~]{0,20}[!-~]$/),
    output: array(
      string({ unit: 'grapheme' }).filter((line) => !/[\r\n]/.test(line) && !isTranscriptSyntax(line)),
    ),
    exit: integer({ min: 0, max: 255 }),
  }),
  { minLength: 1 },
);

describe('a transcript', () => {
  test('has commands, their output, their exit status and their lines', () => {
    expect(parseTranscript('$ javac A.java\n$ java A\none\n\n$5\n[exit 3]\n', 't')).toEqual([
      { command: 'javac A.java', output: [], exit: 0, line: 1 },
      { command: 'java A', output: ['one', '', '$5'], exit: 3, line: 2 },
    ]);
  });

  test('reads back as it was written, also with a byte-order mark and CRLF', async () => {
    await assert(
      property(outcomes, (written) => {
        const text = formatTranscript(written);
        expect(parseTranscript(text, 't')).toMatchObject(written);
        expect(parseTranscript(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 't')).toMatchObject(written);
      }),
      SEED,
    );
  });

  test('is either read or refused with its file and line, whatever it holds', async () => {
    const line = stringMatching(/^(\$ ?|\[exit ?)?[ 0-9a-z\]]{0,4}$/);
    await assert(
      property(array(line), (lines) => {
        try {
          expect(parseTranscript(lines.join('\n'), 't.txt')).not.toHaveLength(0);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
          expect(error.message).toMatch(/^t\.txt:\d+: /);
        }
      }),
      SEED,
    );
  });

  test.each([
    ['', 't:1: there is no command'],
    ['hello\n$ java A\n', 't:1: text comes before the first command'],
    ['$ java A\n$ \n', 't:2: the command is empty'],
    ['$ java A\n[exit 0]\n', 't:2: [exit 0] is not an exit status'],
    ['$ java A\n[exit one]\n', 't:2: [exit one] is not an exit status'],
    ['$ java A\n[exit 256]\n', 't:2: [exit 256] is not an exit status'],
    ['$ java A\n[exit 1]\nmore\n', 't:3: output follows the exit status'],
    ['$ cd out\n$ java A\n', 't:1: "cd out" would have no effect'],
  ])('%j is refused', (text, message) => {
    expect(() => parseTranscript(text, 't')).toThrow(message);
  });
});
