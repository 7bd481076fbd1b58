/** What stands in for a secret. */
export const MASK = '[secret]';
