import { Damage } from '../damage.ts';
import { Use } from '../tables/references.ts';
import type { Cursor } from './cursor.ts';

const LDC = 0x12;
const IINC = 0x84;
const TABLESWITCH = 0xaa;
const LOOKUPSWITCH = 0xab;
const WIDE = 0xc4;

/** The bytes of operands after each opcode (JVMS 6.5), 32 opcodes to a row. The switches and `wide` vary. */
const OPERAND_SIZES = Uint8Array.from(
  '00000000000000001212211111000000' +
    '00000000000000000000001111100000' +
    '00000000000000000000000000000000' +
    '00000000000000000000000000000000' +
    '00002000000000000000000002222222' +
    '22222222210000000022222224421200' +
    '2200032244',
  Number,
);

/** The opcodes whose first operand is a constant. The others have 0. */
const USES = Object.assign(new Uint8Array(256), {
  [LDC]: Use.TYPE,
  0x13: Use.TYPE, // ldc_w
  0x14: Use.TYPE, // ldc2_w
  0xb2: Use.GETSTATIC,
  0xb3: Use.PUTSTATIC,
  0xb4: Use.GETFIELD,
  0xb5: Use.PUTFIELD,
  0xb6: Use.INVOKEVIRTUAL,
  0xb7: Use.INVOKESPECIAL,
  0xb8: Use.INVOKESTATIC,
  0xb9: Use.INVOKEINTERFACE,
  0xba: Use.TYPE, // invokedynamic
  0xbb: Use.NEW,
  0xbd: Use.TYPE, // anewarray
  0xc0: Use.TYPE, // checkcast
  0xc1: Use.TYPE, // instanceof
  0xc5: Use.TYPE, // multianewarray
});

function endOfSwitch(cursor: Cursor, at: number, codeStart: number): number {
  cursor.at = at + 1;
  const padding = (codeStart - cursor.at) & 3;
  cursor.skip(padding + 4);
  if (cursor.bytes[at] === LOOKUPSWITCH) cursor.skip(cursor.s4() * 8);
  else {
    const low = cursor.s4();
    cursor.skip((cursor.s4() - low + 1) * 4);
  }
  return cursor.at;
}

/** Where the instruction at `at` ends. It may move the cursor. */
export function endOfInstruction(cursor: Cursor, at: number, codeStart: number): number {
  const opcode = cursor.bytes[at]!;
  if (opcode >= OPERAND_SIZES.length)
    throw new Damage(`The class file has an instruction of unknown kind ${opcode}.`);
  if (opcode === TABLESWITCH || opcode === LOOKUPSWITCH) return endOfSwitch(cursor, at, codeStart);
  if (opcode === WIDE) return at + (cursor.bytes[at + 1] === IINC ? 6 : 4);
  return at + 1 + OPERAND_SIZES[opcode]!;
}

/** How an instruction uses its constant, or 0 if it has none. */
export function useOf(opcode: number): Use | 0 {
  return USES[opcode] as Use | 0;
}

export function constantAt(cursor: Cursor, at: number): number {
  return cursor.bytes[at] === LDC ? cursor.bytes[at + 1]! : cursor.u2At(at + 1);
}
