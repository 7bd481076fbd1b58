// `://user:`, unless what follows the colon is a port. Then the password: up to the last @ of the
// URL, or if it has a space, up to the first. Its length is bounded to keep the search linear.
const IN_AUTHORITY =
  /(:\/\/?[^\s:/?#[]{0,256}:)(?!\d*(?:[/?#,\s"']|$))((?:(?!:\/\/)[^\s"]){1,2000}(?=@)|[^"@\n]{1,256}(?=@))/g;

const IN_QUERY = /([?&;](?:password|pwd)=)([^\s&;"']+)/gi;

/** The text with the password of each URL in it replaced. */
export function replaceUrlPasswords(text: string, replace: (password: string) => string): string {
  if (!text.includes(':/')) return text;
  const keepStart = (_match: string, start: string, password: string): string =>
    start + replace(password);
  return text.replace(IN_AUTHORITY, keepStart).replace(IN_QUERY, keepStart);
}
