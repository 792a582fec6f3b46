/** The largest file that is read, in bytes. */
export const maxFileSize = 32 * 1024 * 1024;

/** How deep brackets, calls, types and statements may be nested. It keeps every walk of a tree within the stack. */
export const maxNesting = 400;

/** How deep an expression may be when each link of a chain, such as `a + b + c` or `a.b.c`, counts as a level. */
export const maxChain = 1000;

/** How many errors, and how many warnings, one run reports. */
export const maxDiagnostics = 200;

/** How many words and symbols one model or command may have. */
export const maxTokens = 3_000_000;

/** How many lines one string may span. */
export const maxStringLines = 100;

/** How many members the classes may have in all, where each class counts its ancestors and all that it inherits. */
export const maxInheritance = 100_000_000;

/** How many of those may come from further parents: those beside the one with the most ancestors. */
export const maxMerged = 2_000_000;

/** How many ends an association may have. */
export const maxEnds = 100;

/** How many parts the type of a variable may have in all. A few `let`s could double it beyond any text. */
export const maxTypeSize = 100_000;
