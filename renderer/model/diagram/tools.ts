export interface Tool {
  readonly id:
    | 'class'
    | 'enumeration'
    | 'attribute'
    | 'operation'
    | 'association'
    | 'aggregation'
    | 'composition'
    | 'generalisation'
    | 'associationClass'
    | 'nary';
  readonly label: string;
  /** What to do next, before each click. A tool that joins classes has a step for each. */
  readonly steps: readonly string[];
}

export const TOOLS: readonly Tool[] = [
  { id: 'class', label: 'Class', steps: ['Click where the class goes'] },
  { id: 'enumeration', label: 'Enumeration', steps: ['Click where the enumeration goes'] },
  { id: 'attribute', label: 'Attribute', steps: ['Click the class that gets the attribute'] },
  { id: 'operation', label: 'Operation', steps: ['Click the class that gets the operation'] },
  {
    id: 'association',
    label: 'Association',
    steps: ['Drag from one class to another', 'Click the other class, or the same one again'],
  },
  { id: 'aggregation', label: 'Aggregation', steps: ['Drag from the whole to its part', 'Click the part'] },
  { id: 'composition', label: 'Composition', steps: ['Drag from the whole to its part', 'Click the part'] },
  { id: 'generalisation', label: 'Generalisation', steps: ['Drag from a class to its parent', 'Click the parent'] },
  {
    id: 'associationClass',
    label: 'Association class',
    steps: ['Drag from one class to another', 'Click the other class, or the same one again'],
  },
  {
    id: 'nary',
    label: 'N-ary association',
    steps: ['Click the first of three classes', 'Click the second class', 'Click the third class'],
  },
];

export const toolNamed = (id: Tool['id']): Tool => TOOLS.find((tool) => tool.id === id) ?? TOOLS[0];

export const joinsClasses = (tool: Tool): boolean => tool.steps.length > 1;
