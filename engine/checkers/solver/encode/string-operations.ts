// The operations that look at the letters of Strings. `engine/language/library/string.ts` says what each must give.
import type { ExpressionOf } from '../../../language/model/ir.ts';
import { floor, less } from '../smt/arithmetic.ts';
import { and, type Formula, type Quantity } from '../smt/terms.ts';
import {
  inCase,
  joined,
  mostLetters,
  placeOfPart,
  places,
  sameText,
  sizeOfText,
  sliced,
  spans,
} from '../symbolic/letters.ts';
import { items, number, type Sym, text, truth } from '../symbolic/value.ts';
import { cutOff } from './faults.ts';

/** `terms` are those of the String and the arguments, which are all defined where `defined` holds. */
export function stringOperation(
  { operation, range }: ExpressionOf<'library'>,
  [point, first, last]: readonly Quantity[],
  defined: Formula,
): Sym | undefined {
  switch (operation.name) {
    case 'size':
      return number(sizeOfText(point), defined);
    case 'toString':
      return text(point, defined);
    case '+':
    case 'concat':
      return text(joined(point, first), defined);
    case 'substring':
      return text(sliced(point, floor(first), floor(last)), defined);
    case 'at':
      return text(sliced(point, floor(first), floor(first)), and(defined, spans(point, first, first)));
    case 'indexOf':
      return number(placeOfPart(point, first), defined);
    case 'toUpperCase':
    case 'toLowerCase':
      return text(inCase(operation.name === 'toUpperCase' ? 'upper' : 'lower', point), defined);
    case 'equalsIgnoreCase':
      return truth(sameText(inCase('upper', point), inCase('upper', first)), defined);
    case 'characters': {
      cutOff('the letters of a String', range, and(defined, less(BigInt(mostLetters), sizeOfText(point))));
      const entries = places.map((at) => ({ guard: spans(point, at, at), value: text(sliced(point, at, at)) }));
      return items('Sequence', entries, defined);
    }
    default:
      return undefined;
  }
}
