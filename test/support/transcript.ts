// The ```console blocks of a Markdown page: commands after `$ `, each followed by what it prints.

export interface Exchange {
  readonly command: string;
  readonly output: string;
}

export function exchangesIn(markdown: string): Exchange[] {
  return [...markdown.matchAll(/^( *)```console\n(.*?)^\1```/gms)].flatMap(([, indent, block]) =>
    block
      .replace(new RegExp(`^${indent}`, 'gm'), '')
      .split(/^\$ /m)
      .slice(1)
      .map((text) => {
        const [command] = /^(.*\\\n)*.*/.exec(text)!;
        return { command, output: text.slice(command.length + 1) };
      }),
  );
}

const tidy = (text: string): string =>
  `${text
    .replace(/\b\d[\d.,]* m?s\b/g, '1 s')
    .replace(/ +$/gm, '')
    .trimEnd()}\n`;

/** `...` stands for any text, and alone on a line for any lines. One duration is as good as another. */
export function fitsTranscript(printed: string, shown: string): boolean {
  const pattern = tidy(shown)
    .split(/(?<=\n)/)
    .map((line) =>
      line.trim() === '...'
        ? '(?:.*\\n)*?'
        : line
            .split('...')
            .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
            .join('.*'),
    );
  return new RegExp(`^${pattern.join('')}$`).test(tidy(printed));
}
