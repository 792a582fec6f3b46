// What can be done in a state: calls, random walks, edits and console commands.
import { z } from 'zod';
import type { SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
import type { ListedCall } from '../../../engine/execution/steps/calls.ts';
import type { Catalogue } from '../../../engine/tools/animate/catalogue.ts';
import type { ConsoleReply } from '../../../engine/tools/animate/console.ts';
import type { Edit } from '../../../engine/tools/animate/edits.ts';
import type { ImportedScript } from '../../../engine/tools/animate/import-script.ts';
import type { Ways } from '../../../engine/tools/animate/successors.ts';
import { modelSource } from '../../store/schemas.ts';
import { method } from './contract.ts';
import { place } from './traces.ts';

export interface CallList {
  readonly calls: readonly ListedCall[];
  /** The number of candidates that there was no time to try. */
  readonly untried: number;
  /** The values that were tried for parameters. */
  readonly domains: SearchResult['domains'];
  readonly parameters: SearchResult['parameters'];
  /** Other values may enable more calls. */
  readonly isGuessed: boolean;
}

const name = z.string().min(1);
const values = z.array(z.object({ name, text: z.string() })).readonly();

const edit: z.ZodType<Edit, Edit> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('create'), className: name, name: name.optional(), values }),
  z.object({ kind: z.literal('set'), object: name, values }),
  z.object({ kind: z.literal('refer'), object: name, attribute: name, target: name }),
  z.object({ kind: z.literal('destroy'), object: name }),
  z.object({
    kind: z.literal('link'),
    association: name,
    ends: z.array(z.object({ object: name, qualifiers: values })).readonly(),
  }),
  z.object({ kind: z.literal('unlink'), association: name, id: name }),
  z.object({ kind: z.literal('call'), object: name, operation: name, values }),
]);

/** A place, with the values to try as `--domain` gives them. */
const callingPlace = place.extend({ domains: z.array(z.string()).readonly().optional() });

export type CallingPlace = z.infer<typeof callingPlace>;

export const animate = {
  catalogue: method(z.object({ model: modelSource })).returns<Catalogue>(),
  calls: method(callingPlace).returns<CallList>(),
  /** The successors of one call. */
  ways: method(callingPlace.extend({ call: z.string() })).returns<Ways>(),
  walk: method(callingPlace.extend({ steps: z.int().min(1).max(10_000), seed: z.int() })).returns<
    readonly TraceStep[]
  >(),
  /** The SOIL that makes an edit. */
  statement: method(place.extend({ edit })).returns<{ text: string; created?: string }>(),
  /** The script of the state after a statement. */
  apply: method(place.extend({ statement: z.string() })).returns<string>(),
  /** The script of the state with an object renamed. */
  rename: method(place.extend({ object: name, name })).returns<string>(),
  /** Only a script that is `onDisk` can open others. */
  importScript: method(
    z.object({ model: modelSource, path: name, text: z.string(), onDisk: z.boolean() }),
  ).returns<ImportedScript>(),
  console: method(place.extend({ line: z.string() })).returns<ConsoleReply>(),
};
