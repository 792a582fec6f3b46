import { contribute } from '../../state/contribution.ts';
import { generateSnapshot, generateTitle } from './generate.ts';

export default contribute({
  commands: [
    { id: 'find.generate', title: generateTitle, menu: { name: 'Edit', group: '5-objects' }, run: generateSnapshot },
  ],
});
