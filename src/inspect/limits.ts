const MB = 1024 * 1024;

/** Sizes are checked against what an archive declares, before anything is unpacked. docs/inspect.md lists these. */
export const LIMITS = {
  archiveBytes: 2048 * MB,
  /** An archive's table of contents. */
  directoryBytes: 128 * MB,
  /** One class, manifest or other file that is read whole. */
  entryBytes: 32 * MB,
  /** All compressed archives inside archives, which have to be unpacked into memory. */
  nestedBytes: 512 * MB,
  /** Archives inside archives: a jar in a WAR in an EAR is 2. */
  nesting: 2,
  classes: 400_000,
  classBytes: 3072 * MB,
  /** Each table of what the classes hold, such as their distinct names. Only this is checked while reading. */
  tableBytes: 1024 * MB,
  /** The supertypes of one class. Past this, the rest count as unknown. */
  supertypes: 500,
};

export const OVER_LIMIT_HINT = 'Inspect one application at a time, or fewer jars.';

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MB).toLocaleString('en-US')} MB`;
}
