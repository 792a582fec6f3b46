// What the extension tells the editor about itself.
export const languageConfiguration = {
  comments: { lineComment: '--', blockComment: ['/*', '*/'] },
  brackets: ['()', '[]', '{}'].map((pair) => pair.split('')),
  autoClosingPairs: ['()', '[]', '{}', "''"].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
};

const canBeOpened = String.raw`resourceFilename =~ /\.(use|clew|questions\.ya?ml)$/i`;
const openEntry = [{ command: 'clew.open', when: canBeOpened, group: 'navigation' }];

export const manifestOf = (version: string) => ({
  name: 'clew',
  publisher: 'clew',
  displayName: 'Clew',
  description: 'UML and OCL models in the notation of USE, with their questions as tests',
  version,
  license: 'MIT',
  engines: { vscode: '^1.91.0' },
  main: './extension.cjs',
  activationEvents: ['onLanguage:use', 'onLanguage:soil', 'workspaceContains:**/*.questions.{yaml,yml}'],
  contributes: {
    languages: [
      { id: 'use', aliases: ['USE model'], extensions: ['.use'], configuration: './language.json' },
      { id: 'soil', aliases: ['SOIL script'], extensions: ['.soil'], configuration: './language.json' },
    ],
    grammars: ['use', 'soil'].map((language) => ({
      language,
      scopeName: `source.${language}`,
      path: `./${language}.json`,
    })),
    commands: [{ command: 'clew.open', title: 'Open in Clew', enablement: canBeOpened }],
    menus: { 'editor/title': openEntry, 'explorer/context': openEntry },
    yamlValidation: [{ fileMatch: ['*.questions.yaml', '*.questions.yml'], url: './questions.schema.json' }],
    configuration: {
      title: 'Clew',
      properties: {
        'clew.command': {
          type: 'array',
          items: { type: 'string' },
          default: ['clew'],
          // A repository must not be able to name the program that is run.
          scope: 'machine',
          description: 'The program that is Clew, and any arguments that it needs first.',
        },
      },
    },
  },
});
