import type { EditAction } from '../../../../engine/tools/edit/action.ts';
import { applyAction } from '../../../../engine/tools/edit/apply.ts';
import { openSubject } from '../../../../engine/tools/edit/subject.ts';

export const open = (text: string) => openSubject({ path: 'model.use', text });

/** The text after the actions. */
export const edited = (text: string, ...actions: EditAction[]) =>
  actions.reduce((subject, action) => applyAction(subject, action).after, open(text)).file.text;

export const lines = (...all: string[]) => `${all.join('\n')}\n`;

export const classRef = (name: string) => ({ kind: 'class', name }) as const;
export const attributeRef = (owner: string, name: string) => ({ kind: 'attribute', owner, name }) as const;
export const operationRef = (owner: string, name: string) => ({ kind: 'operation', owner, name }) as const;
export const endRef = (owner: string, index: number) => ({ kind: 'end', owner, index }) as const;

export const shop = `-- A shop.
model Shop

enum Size {small, large} -- two sizes

class Customer
attributes
  age : Integer init = 18 -- in years
  size : Size
operations
  buy(item : Item)
    begin insert (self, item) into Purchase end
    pre adult: age >= 18
    post owned: bought->includes(item)
constraints
  inv born: self.age >= 0
end

-- Members get a discount.
class Member < Customer
operations
  buy(item : Item)
    begin self.age := age + 1 end
end

class Item
attributes
  age : Integer
end

association Purchase between
  Customer [0..1] -- the buyer
  Item [*] role bought
end

constraints
context Item inv fresh: age < 3 and customer.age > 0
context Member inv big: size = #large or size = Size::small
context Customer::buy(item : Item)
  pre free: item.customer.isUndefined
`;
