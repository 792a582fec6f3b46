import { listExamples, readExample } from '../../examples.ts';
import { implement } from '../contract.ts';
import { examples } from '../protocol/examples.ts';

export default implement(examples, { list: listExamples, read: ({ name }) => readExample(name) });
