// Where Clew's own files are, whether it runs from its sources or from the build, and which files are projects.
import path from 'node:path';

const isBuilt = !import.meta.filename.endsWith('.ts');

export const packageRoot = path.join(import.meta.dirname, isBuilt ? '../..' : '..');

export const builtPath = (...parts: string[]): string => path.join(packageRoot, 'dist', ...parts);

export const resourcePath = (...parts: string[]): string => path.join(packageRoot, 'resources', ...parts);

/** The absolute path of `NAME.worker.ts`. Call it from a module beside that file, with `import.meta.dirname`. */
export const workerPath = (folder: string, name: string): string =>
  path.join(folder, `${name}.worker.${isBuilt ? 'js' : 'ts'}`);

export const isProjectPath = (file: string): boolean => /\.clew$/i.test(file);

const questionsEnding = /(\.questions)?\.ya?ml$/i;

export const isQuestionsPath = (file: string): boolean => questionsEnding.test(file);

export const questionsPathFor = (model: string): string => `${model.replace(/\.[^./\\]*$/, '')}.questions.yaml`;

/** The file of the same name with another ending. */
export const besideQuestions = (questions: string, ending: string): string =>
  questions.replace(questionsEnding, ending);
