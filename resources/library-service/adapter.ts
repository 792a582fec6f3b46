// All that ties the service to the model: how to start it, to make a call, and to read a value.
import type { Adapter } from 'clew-workbench/testing';
import { Library, Refusal } from './service.ts';

export const members = ['ann', 'bob', 'cyd'];
export const books = ['dune', 'emma', 'ulysses'];
export const operations = ['borrow', 'giveBack', 'reserve', 'block', 'unblock'] as const;

export const adapter = {
  start: () => new Library(members, books),

  call(library, { object, operation, arguments: [book] }) {
    try {
      library[operation as (typeof operations)[number]](object, book as string);
      return { refused: false };
    } catch (error) {
      if (error instanceof Refusal) return { refused: true };
      throw error;
    }
  },

  read(library, { object, property }) {
    if (property === 'blocked') return library.member(object).blocked;
    if (property === 'loans') return library.loansOf(object);
    if (property === 'borrower' || property === 'waiting') return library.book(object)[property];
    return undefined;
  },
} satisfies Adapter<Library>;
