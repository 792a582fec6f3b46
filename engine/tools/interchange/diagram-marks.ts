/** A class diagram has no place for OCL and SOIL, so they travel in comment lines that start with this. */
export const oclLineMarks = { plantuml: "'| ", mermaid: '%%| ' } as const;

export type DiagramNotation = keyof typeof oclLineMarks;
