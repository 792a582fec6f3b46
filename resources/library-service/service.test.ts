// From the model to the code: node --test service.test.ts
import path from 'node:path';
import { test } from 'node:test';
import { modelTests } from 'clew-workbench/testing';
import { adapter } from './adapter.ts';

for (const { name, run } of modelTests(path.join(import.meta.dirname, 'tests'), adapter)) void test(name, run);
