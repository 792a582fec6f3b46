// The formats that Clew writes, as plain data for commands and menus.

export const exportFormats = ['maude', 'xmi', 'plantuml', 'mermaid', 'dot'] as const;
export type ExportFormat = (typeof exportFormats)[number];

/** What PlantUML and Mermaid can be asked to draw. */
export const diagramKinds = ['class', 'object', 'sequence'] as const;
export type DiagramKind = (typeof diagramKinds)[number];
