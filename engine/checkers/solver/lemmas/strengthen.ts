// Looks for the lemmas that make the invariants inductive, the simplest kinds first. The verdict is that of the usual
// proof, for the model with the text of the lemmas added.
import { cached } from '../../../execution/runtime/cached.ts';
import { violations } from '../../../execution/runtime/constraints.ts';
import { Snapshot } from '../../../execution/runtime/snapshot.ts';
import { checkInvariants } from '../../../language/check/check.ts';
import { counted } from '../../../language/values/counts.ts';
import type { Interim, ProveResult } from '../data/question.ts';
import { type Setting, settingOf, withCapacity } from '../problem/setting.ts';
import { undefinedPlacesIn, withUndefined } from '../problem/undefined-places.ts';
import type { Solver } from '../smt/session.ts';
import type { Case } from './clauses.ts';
import { inferLemmas } from './inference.ts';
import { casesIn, statesFrom } from './samples.ts';
import { type Reach, type Topic, topicsOf } from './vocabulary.ts';
import { lemmaTexts } from './wording.ts';

export interface Strengthening {
  readonly setting: Setting;
  readonly start: Snapshot;
  readonly solver: Solver;
  /** The inductive step, in the scope or for any number of objects. */
  readonly proveCalls: (setting: Setting, interim?: Interim<ProveResult>, isThorough?: boolean) => ProveResult;
}

const languages: readonly { reaches: readonly Reach[]; longest: number }[] = [
  { reaches: ['single'], longest: 2 },
  { reaches: ['single', 'member'], longest: 2 },
  { reaches: ['single'], longest: 3 },
  { reaches: ['single', 'member'], longest: 3 },
  { reaches: ['single', 'member', 'pair'], longest: 2 },
  { reaches: ['single', 'member', 'pair'], longest: 3 },
];

/** Nothing, if the lemmas do not hold in the start state. */
function withLemmas(setting: Setting, lemmas: readonly string[], start: Snapshot): Setting | undefined {
  const { invariants } = checkInvariants(setting.model, { path: 'lemmas', text: lemmas.join('\n') });
  const model = { ...setting.model, invariants: [...setting.model.invariants, ...invariants] };
  if (invariants.length < lemmas.length || violations(model, start, setting.ignore).length > 0) return undefined;
  // A bare name that is switched off might also be that of a lemma.
  const options = { ...setting.options, ignore: setting.ignore };
  return withUndefined(settingOf(new Snapshot(model), options), setting.undefinedIn);
}

/** That the invariants are not inductive by themselves is no verdict on a question that allows lemmas. */
const undecided = (plain: ProveResult): ProveResult => ({
  ...plain,
  verdict: plain.verdict === 'holds' ? 'holds' : 'inconclusive',
  lemmas: [],
});

function listing(result: ProveResult, lemmas: readonly string[], fixed: readonly string[]): ProveResult {
  const noteOn = (lemma: string): string =>
    `No call changes ${/ inv (.*?):/.exec(lemma)?.[1]}: it is a fact about the start state, and the proof covers only starts that keep it.`;
  return { ...result, lemmas, notes: [...result.notes, ...fixed.map(noteOn)] };
}

export function strengthen(
  { setting: given, start, solver, proveCalls }: Strengthening,
  interim?: Interim<ProveResult>,
): ProveResult {
  const states = statesFrom(given, start);
  const sampled = withUndefined(given, states.flatMap(undefinedPlacesIn));
  let best = undecided(proveCalls(sampled, (result) => interim?.(undecided(result)), false));
  /** Where more effort might settle `best`. */
  let hopeful = best.snapshot === undefined ? () => undecided(proveCalls(sampled)) : undefined;
  if (best.verdict === 'holds' || violations(given.model, start, given.ignore).length > 0) return best;

  const setting = withUndefined(sampled, best.undefinedIn ?? []);
  const topics = topicsOf(setting);
  const casesOf = cached((topic: Topic): Case[] => casesIn(topic, states));
  const tried = new Set(['']);
  const scopes = [withCapacity(setting, 2), best.unbounded ? withCapacity(setting, 3) : setting];
  for (const [index, { reaches, longest }] of languages.entries()) {
    const tell = (stage: string): void => interim?.({ ...best, stage });
    const seen = new Map(reaches.flatMap((reach) => topics[reach]).map((topic) => [topic, casesOf(topic)]));
    for (const scope of scopes) {
      tell(`Looking for lemmas, round ${index + 1} of at most ${languages.length}`);
      const found = inferLemmas({ scope, seen, longest }, solver);
      // What fails with few objects fails with more, but a scope of the user's may leave out such states.
      if (!found && (best.unbounded || setting.given.size === 0)) break;
      const lemmas = lemmaTexts(setting.model, found ?? []);
      const stronger = tried.has(lemmas.join()) ? undefined : withLemmas(sampled, lemmas, start);
      tried.add(lemmas.join());
      if (stronger) tell(`Proving with ${counted(lemmas.length, 'lemma')}`);
      const fixed = lemmas.filter((_, index) => found?.[index].isFixed);
      const result = stronger && listing(proveCalls(stronger, undefined, false), lemmas, fixed);
      if (result?.verdict === 'holds') return result;
      if (!stronger || result?.verdict !== 'inconclusive' || best.lemmas?.length) continue;
      best = result;
      hopeful = () => listing(proveCalls(stronger), lemmas, fixed);
      interim?.(best);
    }
  }
  return hopeful && best.unbounded ? hopeful() : best;
}
