// A state graph as data that can be stored, read by later versions, and searched further. It describes its own
// layout, and depends on nothing that the compiler chooses.
import type { ErrorCounts } from '../../common/verdict.ts';

/**
 * The next value of one cell. A cell is a field of an object (`field` is its `Field.key`), the object's existence
 * (`field` is empty), or a counter of sent messages or made creations (`object` and `class` are empty).
 *
 * Code 0 of a cell is its value in the start state; its entries, in order, give codes 1, 2, ... When a code is a power
 * of two, the cell takes the lowest bit of the packed state that no cell has yet, as that bit of its code.
 *
 * The value `["member", item]` gives no code. It takes the lowest free bit, which toggles that item in the cell's Set.
 */
export interface DictionaryEntry {
  readonly object: string;
  readonly class: string;
  readonly field: string;
  readonly value: EncodedValue;
}

/** A value as JSON: undefined, a Boolean, an Integer, a String, or a tag followed by the parts. */
export type EncodedValue = null | boolean | number | string | readonly [string, ...EncodedValue[]];

/** Consecutive states, in breadth-first order. The start states come first. */
export interface StateBlock {
  readonly first: number;
  /** 32-bit words in each state of this block; later words are zero. */
  readonly width: number;
  readonly words: Int32Array;
  /** For each state, the one that it was first reached from; -1 for a start. */
  readonly parents: Int32Array;
}

/** A solution by its place in the graph. `step` is set for a failing call. */
export interface Finding {
  readonly state: number;
  readonly step?: string;
}

/** The edition of the packing and of the canonical forms; see `Frontier.packing`. */
export type Packing = 1 | 2;

/** That of a stored graph, or else the newest. */
export const packingOf = (stored?: { readonly frontier: Frontier }): Packing =>
  stored ? (stored.frontier.packing ?? 1) : 2;

/** How far a search has come. States before `expanded` have had all their steps counted; the others have had none. */
export interface Frontier {
  readonly states: number;
  /** How many of the first states are start states; 1 unless given. */
  readonly starts?: number;
  readonly expanded: number;
  /** The first state at each depth. */
  readonly levels: readonly number[];
  readonly transitions: number;
  readonly errors: ErrorCounts;
  readonly found: number;
  readonly findings: readonly Finding[];
  /** Calls whose successors could not all be found. */
  readonly unexplored: readonly string[];
  readonly covered: readonly string[];
  readonly symmetry: boolean;
  /**
   * A graph without this guessed all arguments that had no domain, and took 0 and 0.0 for one value. It is read and
   * searched further in that way, as its steps could not be found again otherwise.
   */
  readonly derivesArguments?: boolean;
  /** A graph without this has no members, and under symmetry merges fewer states. It is searched further in that way. */
  readonly packing?: 2;
  readonly seconds: number;
}

/** What is new since the last checkpoint. Stored in one transaction, it leaves a graph that can be resumed. */
export interface Checkpoint {
  /** The search has begun anew, so all that was stored of it is void. */
  readonly replaces?: boolean;
  readonly entries: readonly DictionaryEntry[];
  /** Views of the search's memory, valid until the callback returns. */
  readonly blocks: readonly StateBlock[];
  readonly frontier: Frontier;
}

/** A graph as a store hands it back. Blocks are asked for only when needed. */
export interface GraphRecord {
  readonly entries: readonly DictionaryEntry[];
  readonly frontier: Frontier;
  blockOf(state: number): StateBlock;
}
