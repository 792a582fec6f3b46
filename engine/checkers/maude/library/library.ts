// The part of every translation that does not depend on the model. Each module builds on the one before it.
import { callsModule } from './calls.ts';
import { expressionsModule } from './expressions.ts';
import { objectsModule } from './objects.ts';
import { operationsModule } from './operations.ts';
import { stepsModule } from './steps.ts';
import { valuesModule } from './values.ts';

export { temporalModule } from './steps.ts';

export const libraryText = [
  valuesModule,
  operationsModule,
  objectsModule,
  expressionsModule,
  callsModule,
  stepsModule,
].join('');
