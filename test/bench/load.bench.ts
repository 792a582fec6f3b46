// How the time to parse and check a model grows with its size. Run: node test/bench/load.bench.ts
import { loadModel } from '../../engine/language/check/load.ts';
import { analyseModel } from '../../engine/tools/assist/analysis.ts';
import { complete } from '../../engine/tools/assist/complete.ts';

/** The numbers of a class's parents. */
const hierarchies: Record<string, (index: number) => number[]> = {
  shallow: (index) => (index % 5 === 0 ? [] : [index - 1]),
  wide: (index) => (index > 0 ? [0] : []),
  deep: (index) => (index > 0 ? [index - 1] : []),
  'deep, two parents each': (index) => [index - 1, index - 2].filter((parent) => parent >= 0),
};

/** Each class has attributes, a query, a body with a contract, an invariant and an association. */
function modelWith(classes: number, parentsOf = hierarchies.shallow) {
  const parts = Array.from({ length: classes }, (_, index) => {
    const parents = parentsOf(index).map((number) => `C${number}`);
    const parent = parents.length > 0 ? ` < ${parents.join(', ')}` : '';
    return `class C${index}${parent}
attributes
  count${index} : Integer init = 0
  label${index} : String
operations
  total${index}() : Integer = next${index}->collect(n | n.previous${index}->size())->sum()
  add${index}(amount : Integer)
    begin if amount > 0 then self.count${index} := self.count${index} + amount end end
    pre: amount < 10
    post: count${index} >= count${index}@pre
constraints
  inv: label${index}.size() > 0 implies total${index}() >= count${index}
end
association R${index} between C${index} [*] role previous${index} C${(index + 1) % classes} [*] role next${index} end`;
  });
  return { path: 'large.use', text: `model Large\n${parts.join('\n')}` };
}

function cpuMilliseconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const fastest = (work: () => unknown): number => Math.min(...Array.from({ length: 5 }, () => cpuMilliseconds(work)));

function loading(classes: number, parentsOf = hierarchies.shallow): () => void {
  const file = modelWith(classes, parentsOf);
  return () => {
    const [problem] = loadModel(file).diagnostics;
    if (problem) throw new Error(problem.message);
  };
}

console.log(`1000 classes, first run: ${cpuMilliseconds(loading(1000)).toFixed(0)} ms of CPU`);
for (const [name, parentsOf] of Object.entries(hierarchies)) {
  const times = [250, 1000, 4000].map(
    (classes) => `${classes} in ${fastest(loading(classes, parentsOf)).toFixed(0)} ms`,
  );
  console.log(`${name}: ${times.join(', ')}`);
}
const file = modelWith(200);
const analysis = analyseModel(file);
const offset = file.text.lastIndexOf('self.') + 'self.'.length;
console.log(`completion in 200 classes: ${fastest(() => complete(analysis, offset)).toFixed(0)} ms`);
