/** How text for a terminal is laid out. */
export interface Look {
  readonly width: number;
  readonly color: boolean;
}

/** The width and colour for text that is not written to a terminal. */
export function plainLook(): Look {
  return { width: 80, color: false };
}

const STYLES = { heading: '1', term: '36', error: '1;31', warning: '1;33' } as const;

/** The text in one of the few styles that we use, if there is colour. */
export function paint({ color }: Look, style: keyof typeof STYLES, text: string): string {
  return color && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}
