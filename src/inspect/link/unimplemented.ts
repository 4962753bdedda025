import { ABSTRACT, has, INTERFACE, METHOD, PRIVATE, PUBLIC, STATIC } from '../classes/model.ts';
import { accessWord } from './access.ts';
import type { BrokenLink } from './broken-link.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { type Found, select } from './lookup.ts';

function judge(selected: Found[], declaredBy: Loaded): Pick<BrokenLink, 'problem' | 'detail'> | undefined {
  const [first, second] = selected;
  if (!first) return { problem: 'unimplemented' };
  if (second)
    return { problem: 'changed-kind', detail: 'is inherited as a default method from two interfaces' };
  if (has(first, PUBLIC) || !has(declaredBy.file, INTERFACE)) return undefined;
  return { problem: 'no-access', detail: `is ${accessWord(first)}, but implements an interface` };
}

function needsSelection({ file }: Loaded, flags: number): boolean {
  return (
    (flags & ABSTRACT) !== 0 || (has(file, INTERFACE) && (flags & (METHOD | STATIC | PRIVATE)) === METHOD)
  );
}

/** The inherited methods for which a call on this class would select nothing, or too much (JVMS 5.4.6). */
export function checkSelection(path: ClassPath, type: Loaded): BrokenLink[] {
  const { all, unknown } = path.hierarchy(type);
  if (has(type.file, ABSTRACT | INTERFACE) || unknown.length > 0) return [];
  const { members } = path.symbols;
  const links: BrokenLink[] = [];
  for (const declaredBy of all) {
    for (let member = declaredBy.file.members.start; member < declaredBy.file.members.end; member++) {
      if (!needsSelection(declaredBy, members.flags(member))) continue;
      const flaw = judge(select(path, type, members.name(member), members.descriptor(member)), declaredBy);
      if (!flaw) continue;
      const { name, descriptor } = path.symbols.signatureOf(member);
      if (links.some((link) => link.name === name && link.descriptor === descriptor)) continue;
      links.push({
        ...flaw,
        owner: type.name,
        name,
        descriptor,
        holder: type.jar,
        subject: type,
        declaredBy,
      });
    }
  }
  return links;
}
