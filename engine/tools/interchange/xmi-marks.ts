// What a `.use` model says and UML cannot travels through XMI in `eAnnotations`, which other tools keep and ignore.

/** The source of those that Clew adds. */
export const ownAnnotationSource = 'clew';

/** Followed by the name of an annotation in the model's text. */
export const userAnnotationPrefix = 'clew:@';
