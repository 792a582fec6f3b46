// A lending library, as ordinary code. It knows nothing of the model.

/** A request that the rules do not allow. It changes nothing. */
export class Refusal extends Error {}

interface Member {
  blocked: boolean;
}

interface Book {
  borrower: string | null;
  readonly waiting: string[];
}

const mostLoans = 2;

function found<Item>(items: ReadonlyMap<string, Item>, id: string): Item {
  const item = items.get(id);
  if (!item) throw new Refusal(`There is no ${id}.`);
  return item;
}

export class Library {
  readonly #members: ReadonlyMap<string, Member>;
  readonly #books: ReadonlyMap<string, Book>;

  constructor(members: readonly string[], books: readonly string[]) {
    this.#members = new Map(members.map((id) => [id, { blocked: false }]));
    this.#books = new Map(books.map((id) => [id, { borrower: null, waiting: [] }]));
  }

  member(id: string): Member {
    return found(this.#members, id);
  }

  book(id: string): Book {
    return found(this.#books, id);
  }

  loansOf(member: string): string[] {
    return [...this.#books.keys()].filter((id) => this.book(id).borrower === member);
  }

  borrow(member: string, bookId: string): void {
    const book = this.book(bookId);
    if (book.borrower !== null) throw new Refusal('The book is lent.');
    if (this.member(member).blocked) throw new Refusal('The member is blocked.');
    if (this.loansOf(member).length >= mostLoans) throw new Refusal('The member has enough books.');
    if (book.waiting.length > 0 && book.waiting[0] !== member) throw new Refusal('Another member is first.');
    book.waiting.shift();
    book.borrower = member;
  }

  giveBack(member: string, bookId: string): void {
    const book = this.book(bookId);
    if (book.borrower !== member) throw new Refusal('The member does not have this book.');
    book.borrower = null;
  }

  reserve(member: string, bookId: string): void {
    const book = this.book(bookId);
    if (book.borrower === null || book.borrower === member) throw new Refusal('There is nothing to wait for.');
    if (book.waiting.includes(member)) throw new Refusal('The member is waiting already.');
    book.waiting.push(member);
  }

  block(member: string): void {
    if (this.member(member).blocked) throw new Refusal('The member is blocked already.');
    if (this.loansOf(member).length > 0) throw new Refusal('The member still has books.');
    this.member(member).blocked = true;
  }

  unblock(member: string): void {
    if (!this.member(member).blocked) throw new Refusal('The member is not blocked.');
    this.member(member).blocked = false;
  }
}
