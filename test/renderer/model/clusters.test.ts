import { expect, test } from 'vitest';
import { outlineOf } from '../../../engine/tools/edit/describe.ts';
import { clustersOf } from '../../../renderer/model/scene/clusters.ts';
import { outlineInView } from '../../../renderer/model/scene/view-contents.ts';
import { largeModel } from '../../bench/large-model.ts';
import { open } from '../../engine/tools/edit/editing.ts';

const outline = (text) => outlineOf(open(text).model);

test('two families with one line between them are two clusters, and what is loose is the rest', () => {
  const clusters = clustersOf(
    outline(`model M enum Fuel {oil} enum Unused {never}
      class Car attributes fuel : Fuel end class Van < Car end class Bus < Car end
      class Person end class Child < Person end class Adult < Person end class Log end
      association Drives between Adult [1] Van [*] end`),
  );
  expect(clusters.map(({ title, members }) => `${title}: ${members.toSorted()}`)).toEqual([
    'Car and related: Bus,Car,Fuel,Van',
    'Person and related: Adult,Child,Person',
    'Other classes: Log',
    'Other enumerations: Unused',
  ]);
});

test('each class of a large model is in one small cluster', () => {
  const whole = outline(largeModel(300));
  const classes = clustersOf(whole).map(({ members }) => members.filter((name) => name !== 'State'));
  expect(classes.flat().sort()).toEqual(whole.classes.map(({ name }) => name).sort());
  expect(Math.max(...classes.map(({ length }) => length))).toBeLessThanOrEqual(24);
});

test('a view has an association where it has all its ends, with or without its class', () => {
  const whole = outline('model M class A end class B end associationclass J between A [*] B [*] end');
  expect(outlineInView(whole, { members: ['A', 'J'] }).associations).toEqual([]);
  expect(outlineInView(whole, { members: ['A', 'B'] }).associations).toMatchObject([{ isAssociationClass: false }]);
});
