// What editors ask about the text in them: the whole model, or a piece of OCL or SOIL on its own.
import { z } from 'zod';
import type { Diagnostic } from '../../../engine/language/syntax/source.ts';
import type { Completion } from '../../../engine/tools/assist/complete.ts';
import type { Hover } from '../../../engine/tools/assist/hover.ts';
import type { NameInText } from '../../../engine/tools/edit/name-at.ts';
import { modelSource } from '../../store/schemas.ts';
import { method } from './contract.ts';

/** `command` is a line of a script: `? expression`, `!statement`, or else anything. A `formula` is temporal. */
const language = z.enum(['expression', 'statement', 'command', 'formula']);

const context = z
  .object({
    /** A script; the objects that it makes can be named. */
    snapshot: z.string(),
    /** Classes whose objects can be named before they are made: `Person1`, `Person2`, ... */
    mayCreate: z.array(z.string()).readonly(),
    /** A name for any object of a class, as a formula's `forAll` gives one. */
    each: z.object({ variable: z.string(), className: z.string() }),
    /** The class of `self`. */
    self: z.string(),
    /** An invariant of that class, whose variables are in scope. */
    invariant: z.string(),
    /** An operation of that class, whose parameters are in scope. */
    operation: z.string(),
    /** Which text of that operation it is; this says whether `result` and `@pre` are known. */
    part: z.enum(['pre', 'body', 'post']),
    allowPre: z.boolean(),
    expected: z.literal('Boolean'),
  })
  .partial();

const fragment = z.object({ text: z.string(), language, context });

export type CodeLanguage = z.infer<typeof language>;
export type CodeContext = z.infer<typeof context>;
export type Fragment = z.infer<typeof fragment>;

export type Problem = Pick<Diagnostic, 'start' | 'end' | 'severity' | 'message'>;

export interface Definition {
  /** The path of one of the model's files; absent where it lies in the fragment itself. */
  readonly file?: string;
  readonly start: number;
  readonly end: number;
}

/** The offset is into the fragment, or without one into the model's text. */
const place = z.object({ model: modelSource, fragment: fragment.optional(), offset: z.int().nonnegative() });

export const assist = {
  problems: method(z.object({ model: modelSource, fragment })).returns<Problem[]>(),
  complete: method(place).returns<Completion>(),
  hover: method(place).returns<Hover | null>(),
  definition: method(place).returns<Definition | null>(),
  nameAt: method(place.omit({ fragment: true })).returns<NameInText | null>(),
};
