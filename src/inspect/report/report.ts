import { packageOf } from '../classes/model.ts';
import type { Jar, Remark } from '../jar.ts';
import { type BrokenLink, type Excuse, PAGES, pairOf, type Problem } from '../link/broken-link.ts';
import type { ClassPath } from '../link/class-path.ts';
import { push } from '../multimap.ts';
import { adviceFor } from './advice.ts';
import { messageFor } from './messages.ts';
import { counted, dotted, symbolOf } from './names.ts';

export interface Item {
  /** A class, a member, a package or a file. */
  symbol: string;
  detail?: string;
  /** One of the classes or methods that refer to it. */
  from?: string;
}

/** All that is wrong in one way between one pair of jars. Jars are given by their labels. */
export interface Finding {
  id: string;
  url: string;
  problem: Problem;
  caller: string | null;
  holder: string | null;
  /** A later jar, whose copy loses to the holder's. */
  shadowed?: string;
  /** The one or two jars that do not fit. Findings with the same jars have one cause. */
  jars: string[];
  /** The number of items. */
  count: number;
  message: string;
  advice: string;
  /** Why it is a note. */
  reason?: Excuse;
  items: Item[];
}

export interface JarSummary extends Pick<Jar, 'label' | 'name' | 'version' | 'group' | 'isApplication'> {
  classes: number;
}

export interface Report {
  faults: Finding[];
  notes: Finding[];
  release: number;
  /** False for libraries alone, where every class counts as in use. */
  hasApplication: boolean;
  /** In class-path order. */
  jars: JarSummary[];
}

const ORDER = Object.keys(PAGES);

function pageOf(problem: Problem): Pick<Finding, 'id' | 'url' | 'problem'> {
  return { id: PAGES[problem], url: `/errors/${PAGES[problem]}/`, problem };
}

function itemOf(link: BrokenLink): Item {
  const { problem, owner, from, method, declaredBy } = link;
  const symbol = problem === 'absent-package' ? dotted(packageOf(owner) || owner) : symbolOf(link);
  const detail = link.detail ?? (declaredBy && `is declared by ${dotted(declaredBy.name)}`);
  return { symbol, detail, from: from && dotted(from.name) + (method ? `.${method.name}` : '') };
}

/** The link that asks for the newest Java, if any asks for one, so that its advice covers the others. */
function mostDemanding(links: BrokenLink[]): BrokenLink {
  const demand = ({ detail = '' }: BrokenLink): number =>
    Number(/^(?:came in|needs) Java (\d+)/.exec(detail)?.[1] ?? 0);
  return links.reduce((best, link) => (demand(link) > demand(best) ? link : best));
}

function summarize(links: BrokenLink[], release: number): Finding {
  const link = links.find(({ shadowed }) => shadowed) ?? mostDemanding(links);
  const bySymbol = new Map(
    links
      .toReversed()
      .map(itemOf)
      .map((item) => [item.symbol, item]),
  );
  const items = [...bySymbol.keys()].sort().map((symbol) => bySymbol.get(symbol)!);
  return {
    ...pageOf(link.problem),
    caller: link.caller?.label ?? null,
    holder: link.holder?.label ?? null,
    shadowed: link.shadowed?.label,
    jars: [...new Set(pairOf(link).flatMap((jar) => jar?.label ?? []))],
    count: items.length,
    message: messageFor(link, items.length, release),
    advice: adviceFor(link, release),
    reason: link.excuse,
    items,
  };
}

function summarizeRemarks(remarks: Remark[]): Finding {
  const { problem, label, path, detail } = remarks[0]!;
  const items = remarks.flatMap(({ path, detail }) => (path ? { symbol: path, detail } : []));
  const files = counted(items.length, 'file');
  const [message, advice] = {
    unreadable: [
      path ? `${label} has ${files} that cannot be read.` : `${label} cannot be read. ${detail}`,
      'Download or build it again. The rest was inspected without what cannot be read.',
    ],
    'missing-path': [
      path
        ? `The Class-Path of ${label} names ${counted(items.length, 'path')} with nothing there.`
        : `${label} does not exist.`,
      'Java passes over such a path in silence. Correct it if it should hold classes.',
    ],
    'unknown-order': [
      `The jars of ${label} were taken in the order found. A server may choose another.`,
      'The order matters only for duplicates.',
    ],
  }[problem] as [string, string];
  const reason = problem === 'unreadable' ? undefined : 'harmless';
  return {
    ...pageOf(problem),
    caller: null,
    holder: label,
    jars: [label],
    count: items.length || 1,
    message,
    advice,
    reason,
    items,
  };
}

function group<T>(values: T[], keyOf: (value: T) => unknown[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const value of values) push(groups, keyOf(value).join('\0'), value);
  return [...groups.values()];
}

/** Puts together the findings that are about the same jars. */
export function byJars(findings: Finding[]): Finding[][] {
  return group(findings, ({ jars }) => jars.toSorted());
}

export function writeReport(
  path: ClassPath,
  links: BrokenLink[],
  remarks: Remark[],
  hasApplication: boolean,
): Report {
  const { release } = path;
  const findings = [
    ...group(remarks, ({ problem, label }) => [problem, label]).map(summarizeRemarks),
    ...group(links, (link) => [link.problem, link.excuse, ...pairOf(link).map((jar) => jar?.label)])
      .map((alike) => summarize(alike, release))
      .sort((a, b) => ORDER.indexOf(a.problem) - ORDER.indexOf(b.problem) || b.count - a.count),
  ];
  return {
    faults: findings.filter(({ reason }) => !reason),
    notes: findings.filter(({ reason }) => reason),
    release,
    hasApplication,
    jars: path.jars.map(({ label, name, version, group, isApplication, classes }) => {
      return { label, name, version, group, isApplication, classes: classes.size };
    }),
  };
}
