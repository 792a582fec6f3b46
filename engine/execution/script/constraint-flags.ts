// The `check` and `constraints` commands.
import { checkInvariants } from '../../language/check/check.ts';
import type { Model } from '../../language/model/model.ts';
import { InputError, type SourceFile } from '../../language/syntax/source.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import { type Constraint, constraintsOf, invariantConstraint, isStructural } from '../runtime/constraints.ts';
import type { StateView } from '../runtime/state.ts';
import { checkState } from './check-state.ts';
import { type Command, wordsOf } from './commands.ts';
import { unknownCommand } from './info.ts';
import { type Answer, saying } from './result.ts';

const isFlag = (word: string): boolean => /^[-+]/.test(word);

/** The model's constraints with those that a script has loaded, switched off or negated. */
export class ScriptConstraints {
  readonly disabled = new Set<string>();
  private readonly negated = new Set<string>();
  private readonly model: Model;
  private loaded: readonly Constraint[] = [];

  constructor(model: Model, ignore: readonly string[] = []) {
    this.model = model;
    const kept = new Set(constraintsOf(model, ignore));
    if (ignore.length > 0)
      for (const constraint of this.all()) if (!kept.has(constraint)) this.disabled.add(constraint.name);
  }

  /** `check [-v] [-d] [-a] [NAME...]`. */
  check(command: Command, state: StateView): Answer {
    const words = wordsOf(command);
    const names = this.namesIn(words, command);
    const isChosen = (constraint: Constraint): boolean =>
      names.length > 0 && !isStructural(constraint)
        ? names.includes(constraint.name)
        : words.includes('-a') || !this.disabled.has(constraint.name);
    return checkState(state, this.all().filter(isChosen), this.negated);
  }

  /** `constraints -load FILE`, `-unload [NAME...]`, `-loaded`, or `-flags [NAME...] [+d|-d] [+n|-n]`. Old scripts have `gen load` and so on. */
  configure(command: Command, open: (path: string) => SourceFile): Answer {
    const [action, ...words] = wordsOf(command);
    switch (command.verb === 'gen' ? `-${action}` : action) {
      case '-load':
        return this.load(open(words.join(' ')));
      case '-unload': {
        const names = this.namesIn(words, command);
        this.loaded = this.loaded.filter(({ name }) => names.length > 0 && !names.includes(name));
        return { ok: true };
      }
      case '-loaded':
        return saying(this.loaded.map(({ name }) => name));
      case '-flags':
        return this.flag(words, command);
      default:
        if (command.verb === 'gen') throw unknownCommand(command);
        throw InputError.at(command.range, 'After constraints comes -load FILE, -unload, -loaded or -flags.');
    }
  }

  private all(): Constraint[] {
    return [...constraintsOf(this.model), ...this.loaded];
  }

  private namesIn(words: readonly string[], { range }: Command): string[] {
    const all = this.all();
    return words
      .filter((word) => !isFlag(word))
      .flatMap((word) => {
        const found = all.filter(({ ignoredAs }) => ignoredAs.includes(word));
        if (found.length > 0) return found.map(({ name }) => name);
        const suggestion = didYouMean(
          word,
          all.flatMap(({ ignoredAs }) => ignoredAs),
        );
        throw InputError.at(range, `There is no constraint '${word}'.${suggestion}`);
      });
  }

  /** A loaded invariant replaces one of the same name that was loaded before. */
  load(file: SourceFile): Answer {
    const { invariants, diagnostics } = checkInvariants(this.model, file);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new InputError(errors);
    const own = new Set(this.model.invariants.map(({ qualifiedName }) => qualifiedName));
    const clash = invariants.find(({ qualifiedName }) => own.has(qualifiedName));
    if (clash) throw InputError.at(clash.nameRange, `The model already has an invariant ${clash.qualifiedName}.`);
    const added = invariants.map((invariant) => invariantConstraint(this.model, invariant));
    this.loaded = [...this.loaded.filter((old) => !added.some(({ name }) => name === old.name)), ...added];
    return { ...saying(added.map(({ name }) => `Loaded ${name}.`)), diagnostics };
  }

  private flag(words: readonly string[], command: Command): Answer {
    const given = this.namesIn(words, command);
    const names = given.length > 0 ? given : this.all().flatMap((each) => (isStructural(each) ? [] : [each.name]));
    const flags = words.filter(isFlag);
    const unknown = flags.find((flag) => !/^.[dn]$/.test(flag));
    if (unknown)
      throw InputError.at(
        command.range,
        `There is no flag ${unknown}: +d switches off, +n negates, -d and -n undo that.`,
      );
    for (const [sign, letter] of flags) {
      const marked = letter === 'd' ? this.disabled : this.negated;
      for (const name of names) marked[sign === '+' ? 'add' : 'delete'](name);
    }
    const describe = (name: string): string =>
      name + (this.disabled.has(name) ? ' (switched off)' : '') + (this.negated.has(name) ? ' (negated)' : '');
    return flags.length > 0 ? { ok: true } : saying(names.map(describe));
  }
}
