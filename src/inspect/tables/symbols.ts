import { type ClassFile, METHOD } from '../classes/model.ts';
import { Code, type Guarded } from './code.ts';
import { Descriptors } from './descriptors.ts';
import { type Member, Members } from './members.ts';
import { type Name, Names } from './names.ts';
import { type Reference, References } from './references.ts';

export interface Signature {
  name: string;
  descriptor: string;
}

export interface SpelledMember extends Signature {
  flags: number;
  guarded: Guarded | undefined;
}

export interface SpelledReference extends Signature {
  id: Reference;
  owner: string;
}

/**
 * The names, members and references of a whole class path, in tables of integers: as objects they are much
 * slower, mostly from waiting for memory. Only what goes into a finding is spelled out.
 */
export class Symbols {
  readonly names = new Names();
  readonly descriptors = new Descriptors(this.names);
  readonly members = new Members();
  readonly references = new References();
  readonly code = new Code();
  readonly constructorName = this.names.of('<init>');

  addMember(name: Name, descriptor: Name, flags: number): Member {
    return this.members.add(name, descriptor, this.descriptors.isMethod(descriptor) ? flags | METHOD : flags);
  }

  signatureOf(member: Member): Signature {
    const { names, members } = this;
    return { name: names.text(members.name(member)), descriptor: names.text(members.descriptor(member)) };
  }

  spellMember(member: Member): SpelledMember {
    const { name, descriptor } = this.signatureOf(member);
    return { name, descriptor, flags: this.members.flags(member), guarded: this.code.guarded.get(member) };
  }

  spellMembers({ members: { start, end } }: ClassFile): SpelledMember[] {
    return Array.from({ length: end - start }, (_, index) => this.spellMember(start + index));
  }

  spellReference(id: Reference): SpelledReference {
    const { names, references } = this;
    return {
      id,
      owner: names.text(references.owner(id)),
      name: names.text(references.name(id)),
      descriptor: names.text(references.descriptor(id)),
    };
  }
}
