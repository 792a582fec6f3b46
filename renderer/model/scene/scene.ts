// What a class diagram shows, with sizes but no places yet.
import type { ElementRef } from '../../../engine/tools/edit/element.ts';
import type { Size } from '../../diagrams/canvas/geometry.ts';
import type { Font } from '../../diagrams/canvas/measure.ts';

export type Measure = (text: string, font: Font) => number;

export interface Row {
  readonly ref: ElementRef;
  readonly text: string;
  /** From the top of the box. */
  readonly y: number;
}

export interface Compartment {
  readonly holds: 'attribute' | 'operation' | 'literal';
  readonly y: number;
  readonly height: number;
  readonly rows: readonly Row[];
}

export interface Box extends Size {
  readonly shape: 'box';
  readonly id: string;
  readonly ref: Extract<ElementRef, { kind: 'class' | 'enumeration' }>;
  readonly title: string;
  readonly stereotype?: string;
  readonly isAbstract: boolean;
  readonly compartments: readonly Compartment[];
}

/** Where the ends of an association of three or more classes meet. */
export interface Diamond extends Size {
  readonly shape: 'diamond';
  readonly id: string;
  readonly ref: Extract<ElementRef, { kind: 'association' }>;
  readonly name?: Label;
}

export type SceneNode = Box | Diamond;

export interface Label extends Size {
  readonly ref: ElementRef;
  readonly part: 'name' | 'role' | 'multiplicity' | 'properties' | 'qualifiers';
  readonly text: string;
}

export interface EdgeEnd {
  readonly node: string;
  readonly head?: 'triangle' | 'aggregation' | 'composition';
  readonly labels: readonly Label[];
  readonly qualifiers?: Label;
}

export interface SceneEdge {
  readonly id: string;
  /** A `tether` ties an association class to its association: its source is that edge, or that diamond. */
  readonly kind: 'generalisation' | 'association' | 'tether';
  readonly ref: ElementRef;
  readonly source: EdgeEnd;
  readonly target: EdgeEnd;
  readonly name?: Label;
}

export interface Scene {
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
}
