// Every length is bounded, which keeps the search linear.
const USER = /:\/\/?[^\s:/?#[]{0,256}:/;

/** A port ends the URL, or has a path or a query behind it in which an @ is no surprise. */
const PORT = /\d{0,5}(?:[,\s"']|$|\/@|[/?][^@\s]{0,2000}[/=])/;

/** Up to the last @ before the next URL, or the end of a string in JSON. */
const PASSWORD = /(?:(?!:\/\/|"[,:}\]\s])\S){1,2000}(?=@)/;

const SPACED_PASSWORD = /[^\d"@\n][^"@\n]{0,256}(?=@)/;

const IN_AUTHORITY = new RegExp(
  `(${USER.source})(?!${PORT.source})(${PASSWORD.source}|${SPACED_PASSWORD.source})`,
  'g',
);

const IN_QUERY = /([?&;](?:password|pwd)=)([^\s&;"']+)/gi;

/** The text with the password of each URL in it replaced. */
export function replaceUrlPasswords(text: string, replace: (password: string) => string): string {
  if (!text.includes(':/')) return text;
  const keepStart = (_match: string, start: string, password: string): string =>
    start + replace(password);
  return text.replace(IN_AUTHORITY, keepStart).replace(IN_QUERY, keepStart);
}
