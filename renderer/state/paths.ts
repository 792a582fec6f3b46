// Paths come from the host, whose system may use either separator.
const lastSeparator = (path: string): number => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));

export const fileName = (path: string): string => path.slice(lastSeparator(path) + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(lastSeparator(path), 1));

export const stemOf = (path: string): string => fileName(path).replace(/\.[^.]+$/, '');

export const isProjectPath = (path: string): boolean => /\.clew$/i.test(path);
