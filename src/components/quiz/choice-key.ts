import { sha256 } from '../../common/files.ts';

/** Saved answers name a choice by its wording, so they survive a change of order. */
export function choiceKey(wording: string): string {
  return sha256(wording).slice(0, 8);
}
