// The build's audit of the pages, in a second and without Astro. Arguments narrow it to some pages.
import { auditBook } from '../src/book/audit.ts';

const faults = auditBook({ only: process.argv.slice(2) });
console.log([...faults, faults.length === 1 ? '1 fault' : `${faults.length} faults`].join('\n\n'));
process.exitCode = faults.length > 0 ? 1 : 0;
