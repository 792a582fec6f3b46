import { expect, test } from 'vitest';
import { reportOf } from '../../../main/report/report.ts';
import { sessionReport } from '../../../main/report/session-report.ts';
import { readDetail } from '../../../main/sessions/detail.ts';
import { noteSession } from '../../../main/store/sessions.ts';
import { marriage, reference, worldFrom } from '../../engine/checkers/compare/worlds.ts';
import { saveSearch, scratch, saveSession } from '../store/projects.ts';

const diagramsIn = (page: string) => [...page.matchAll(/<svg[^>]*><title>(.*?)</g)].map(([, title]) => title);

test('a report has the verdict, the failing trace and its diagrams, and needs no other file', async () => {
  const project = scratch();
  const world = worldFrom(reference('rooms.use'), reference('rooms-1.soil'));
  await saveSearch(project, 'faults', { target: { kind: 'error', error: 'inv' } }, world);
  const page = await reportOf(readDetail(project, 'faults'));
  expect(diagramsIn(page)).toEqual(['Object diagram', 'Sequence diagram', 'Object diagram', 'Class diagram']);
  for (const text of ['Not as expected', 'extend()', 'noOverlap', 'bookings 0..2']) expect(page).toContain(text);
  expect(page.replace(/<[^>]*>|\s/g, '')).toMatch(/Whydiditfail\?self=r1:bookings.*isfalse/);
  expect(page).not.toMatch(/<script|<link|\b(src|href)=|url\(/);
});

test('a small state graph is drawn, and a large one is not', async () => {
  const project = scratch();
  await saveSearch(project, 'small', {}, worldFrom(marriage, reference('abc-single.soil')));
  await saveSearch(project, 'large', {}, worldFrom(marriage, reference('marriage-3x3.soil')));
  const page = await sessionReport(project, 'small');
  expect(new Set(page.match(/>State \d+</g)).size).toBe(8);
  expect(diagramsIn(await sessionReport(project, 'large'))).toEqual(['Object diagram', 'Class diagram']);
});

test("the user's text stays text", async () => {
  const project = scratch();
  const attack = '</title></pre><img src=x onerror=alert(1)>';
  const text = `model M -- ${attack}\nclass constructor attributes s : String operations f() begin self.s := '${attack}' end end`;
  const goal = { kind: 'goal', ocl: `__proto__.s = '${attack}'` } as const;
  await saveSearch(project, attack, { target: goal }, worldFrom(text, "!new constructor('__proto__')"));
  noteSession(project, attack, attack);
  const page = await sessionReport(project, attack);
  expect(page).not.toContain('<img');
  expect(page.split('&#60;img').length).toBeGreaterThan(6);
});

test('a session of another kind has its trace drawn', async () => {
  const project = scratch();
  const result = { snapshot: reference('abc-single.soil'), call: 'ada.marry(bob)' };
  const answer = { kind: 'prove', options: {}, verdict: 'fails', summary: 'A step breaks it', result } as const;
  saveSession(project, 'proof', { ...worldFrom(marriage), ...answer });
  const page = await reportOf(readDetail(project, 'proof'));
  expect(diagramsIn(page)).toEqual(['Object diagram', 'Sequence diagram', 'Object diagram', 'Class diagram']);
  expect(page).toContain('ada.husband gains bob');
});
