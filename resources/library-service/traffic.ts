// From the code to the model: node traffic.ts | clew conform library.use - --from start.soil
// It sends the service requests at random, and logs each with what came of it.
import { adapter, books, members, operations } from './adapter.ts';

const requests = 2000;

let seed = 1;
function pick<Item>(items: readonly Item[]): Item {
  seed = (seed * 48271) % 2147483647;
  return items[seed % items.length];
}

const library = adapter.start();
for (let sent = 0; sent < requests; sent++) {
  const [object, operation, book] = [pick(members), pick(operations), pick(books)];
  const call = { object, operation, arguments: operation.endsWith('block') ? [] : [book] };
  const { refused } = adapter.call(library, call);
  const observe = {
    'self.blocked': library.member(object).blocked,
    [`${book}.borrower`]: library.book(book).borrower,
    [`${book}.waiting`]: library.book(book).waiting,
  };
  console.log(JSON.stringify({ ...call, refused, observe }));
}
