import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { interactionOf } from '../../../../engine/tools/view/messages.ts';
import { nextEvent, previousEvent } from '../../../../engine/tools/view/moments.ts';
import { layOutSequence, sequenceMetrics } from '../../../../engine/tools/view/sequence-layout.ts';
import { sequenceSvg } from '../../../../engine/tools/view/sequence-svg.ts';
import type { Moment } from '../../../../engine/tools/view/shown.ts';
import { shortenCall, textWidth } from '../../../../engine/tools/view/text-width.ts';
import { depotTrace } from '../animate/depot.ts';

const trace = depotTrace('d.receive(7)', 'd.ship(Crate1)', 'd.count(2)', 'd.receive(1)', 'd.receive(-1)');
const layout = layOutSequence(trace);

test('messages go from caller to callee and back, and a failure marks every open call', () => {
  const { participants, messages } = interactionOf(trace);
  const ofStep = (step: number) =>
    messages
      .filter(({ moment }) => moment.step === step)
      .map(
        ({ from, to, kind, fails }) => `${participants[from].name} ${kind}${fails ? '!' : ''} ${participants[to].name}`,
      );
  expect(ofStep(1)).toEqual(['User call d', 'd create Crate1', 'd call Crate1', 'Crate1 return d', 'd return User']);
  expect(ofStep(5)).toEqual(['User call! d', 'd create Crate2', 'd call! Crate2', 'Crate2 fail d']);
});

test('a name that is used again has two lives on one lifeline', () => {
  const heights = (kind: string) => layout.rows.filter(({ message }) => message.kind === kind).map(({ y }) => y);
  expect(layout.lifelines.find(({ label }) => label === 'Crate1 : Crate')?.lives).toEqual([
    { top: heights('create')[0], bottom: heights('destroy')[0] },
    { top: heights('create')[1], bottom: layout.height },
  ]);
});

test('each label fits its arrow, each activation ends, and recursion is set off to the right', () => {
  const straight = layout.rows.filter(({ message }) => message.from !== message.to);
  expect(
    straight.filter(({ text, x1, x2 }) => textWidth(text, sequenceMetrics.fontSize) + 12 > Math.abs(x2 - x1)),
  ).toEqual([]);
  expect(layout.activations.filter(({ top, bottom }) => bottom <= top)).toEqual([]);
  const { top, bottom } = layout.steps[2];
  const recursive = layout.activations.filter((bar) => bar.top >= top && bar.bottom <= bottom);
  expect(recursive.map(({ x }) => (x - recursive[0].x) / sequenceMetrics.barShift)).toEqual([0, 1, 2, 2, 1, 2, 2]);
});

test('moving by events visits each message once, and the way back is the same', () => {
  const forward: Moment[] = [{ step: 0 }];
  while (forward.length <= layout.rows.length) forward.push(nextEvent(trace, forward[forward.length - 1]));
  expect(forward.at(-1)).toEqual({ step: 5 });
  expect(forward.slice(1).map((moment) => previousEvent(trace, moment))).toEqual(forward.slice(0, -1));
});

test('the SVG is well formed whatever the names hold, and marks a loop', () => {
  const odd = depotTrace("new Depot('<b>&\"')", "Depot.byUseId('<b>&\"').count(0)", "d.motto := '\\u0001'");
  const { text } = parseXml(sequenceSvg(odd, { loopStart: 1 }));
  expect(text).toContain('<b>&" : Depot');
  expect(text).toContain('loop for ever');
  expect(sequenceSvg(odd, { loopStart: 3 })).toContain('stays so for ever');
  expect(sequenceSvg(odd)).not.toContain('for ever');
});

test('a call that is too long keeps its arguments', () => {
  const fitted = (call: string) => shortenCall(call, 120, 10);
  expect(['ada.marry(bob)', 'student.enrolForTheComingTerm(c1)'].map(fitted)).toEqual([
    'ada.marry(bob)',
    'student.enrolFo…(c1)',
  ]);
});
