import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => word.split('').sort().join('');

/** Letters that only changed places count once, as a swap is one slip of the hand. */
function slips(typed: string, meant: string): number {
  const edits = distance(typed, meant);
  return edits === 2 && sortedLetters(typed) === sortedLetters(meant) ? 1 : edits;
}

/** The candidate that `name` most likely misspells, if any is near enough to be worth naming. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let allowed = typed.length < 3 ? 0 : Math.min(3, Math.round(typed.length / 3));
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const count = slips(typed, candidate.toLowerCase());
    if (count > allowed) continue;
    nearest = candidate;
    allowed = count - 1;
  }
  return nearest;
}

/** For names of OCL, what other languages call the same. */
const synonyms = new Map(
  Object.entries({
    Integer: 'int long nat',
    Real: 'float double decimal',
    Boolean: 'bool',
    String: 'char str text',
    Sequence: 'list array',
    self: 'this',
    null: 'nil none',
    size: 'length len',
    includes: 'contains',
    including: 'add',
    excluding: 'remove',
    at: 'get',
    select: 'filter where',
    collect: 'map',
    forAll: 'all every foreach',
    exists: 'some',
    sortedBy: 'sort orderby',
    oclIsKindOf: 'instanceof iskindof',
  }).flatMap(([meant, others]) => others.split(' ').map((other) => [other, meant] as const)),
);

/** A sentence to append to a message, with its leading space; empty where no candidate is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const known = [...candidates];
  const synonym = synonyms.get(name.toLowerCase());
  const nearest = synonym && known.includes(synonym) ? synonym : nearestName(name, known);
  return nearest === undefined ? '' : ` Did you mean '${nearest}'?`;
}
