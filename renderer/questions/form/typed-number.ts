/** Thousands may be set apart. Undefined for a blank text, and `NaN` for one that is no number. */
export const numberIn = (text: string): number | undefined =>
  text.trim() ? Number(text.replace(/[\s_]|,(?=\d{3}(\D|$))/g, '')) : undefined;
