import { listExamples, readExample } from '../../folder/examples.ts';
import { implement } from '../protocol/contract.ts';
import { examples } from '../protocol/examples.ts';

export default implement(examples, { list: listExamples, read: ({ name }) => readExample(name) });
