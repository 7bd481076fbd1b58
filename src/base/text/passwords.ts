// Finds the passwords in URLs and in connection strings. Every length is bounded, which keeps the search linear.

/** The end of a string in JSON, or of a quoted value in one of our messages. */
const CLOSING_QUOTE = /"(?:[,:}\]\s]|$)/.source;

/** The start of an authority, also where the colon or one slash is missing. */
const USER = /(?::\/\/?|\/\/)[^\s:/?#[]{0,256}:/.source;
/**
 * Matches a port, so that it is not taken for a password: up to five digits that end the URL, or
 * that are followed by a path or a query in which an @ is usual.
 */
const PORT = /\d{0,5}(?:[,\s"']|$|\/@|[/?][^@\s]{0,2000}[/=])/.source;
/** Matches a password, which runs to the last @ before a space, a closing quote or the next URL. */
const PASSWORD = `(?:(?!://|${CLOSING_QUOTE})\\S){1,2000}(?=@)`;
const SPACED_PASSWORD = /[^\d"@\n][^"@\n]{0,256}(?=@)/.source;

const IN_AUTHORITY = new RegExp(`(${USER})(?!${PORT})(${PASSWORD}|${SPACED_PASSWORD})`, 'g');

/** Azure's databases and mail servers have users such as `bob@server`. In other URLs, that is a user and a host. */
const USER_AT_SERVER =
  /(?<=(?:sql|postgres|mariadb|smtps?|imaps?)(?:\+\w{1,20})?:\/\/)[^\s:/?#[]{1,256}/.source;
/**
 * Matches a password that looks like a port and a path, as in `mysql://bob:12/ab@db`. HTTP and
 * WebSocket URLs are left out, because their paths often contain an @.
 */
const BEHIND_PORT = new RegExp(
  `((?<!https?|wss?)://(?:[^\\s:/?#@[]{0,256}|${USER_AT_SERVER}):)(?=\\d{0,5}[/?#])(${PASSWORD})(?!@sha\\d+:)`,
  'gi',
);
const STARTS_QUERY = /\?[^@=]*=/;
/** A port, and a path up to a segment that starts with @: `4873/` of `:4873/@scope/pkg`. A version may follow. */
const BEFORE_SCOPE = /^\d+\/(?:[^@?#]*\/)?(?:@[^@/]+\/.*)?$/;
/** The schemes of databases, queues and mail. Their URLs often have a password, and their paths have no @. */
const LOGIN_SCHEME =
  /(?:sql|postgres|db|mongo|redis|valkey|oracle|clickhouse|cassandra|neo4j|amqp|mqtt|nats|smtp|imap|pop3)[\w+-]{0,20}$/i;

/** Whether a match of `BEHIND_PORT`, which starts at `index`, is just the port and the path or query that it looks like. */
function isPortAndPath(text: string, index: number, password: string): boolean {
  if (STARTS_QUERY.test(password)) return true;
  const scheme = text.slice(Math.max(0, index - 40), index);
  return BEFORE_SCOPE.test(password) && !LOGIN_SCHEME.test(scheme);
}

const IN_QUERY = /([?&](?:password|passwd|pwd)=)([^\s&;"']+)/gi;

/** White space, also as it shows in a message or in JSON. */
const SPACE = /(?:\s|\\[nrt])/.source;
const KEYWORD = /(?:ssl)?(?:password|passwd|pwd) {0,9}= {0,9}/.source;
const IN_QUOTES =
  /'(?:\\.|''|[^'\\]){1,2000}'|"(?![,:}\]\s])(?:""|[^"]){1,2000}"|\{(?:\}\}|[^}]){1,2000}\}/.source;
const upTo = (stops: string): string => `(?:(?!${CLOSING_QUOTE})[^${stops}]){1,2000}`;

/** `Server=h;Pwd=a b;`, as ADO.NET and ODBC write it. The password runs to the next semicolon. */
const BETWEEN_SEMICOLONS = new RegExp(`(;${KEYWORD})(${IN_QUOTES}|${upTo(';\\n')})`, 'gi');

/** `Server=h; Pwd=a b`. Only after a setting or an address, as a shell's `cd a; PWD=b make` has none. */
const AFTER_SPACED_SEMICOLON = new RegExp(
  `(;(?<=[=:][^\\n]{0,256};)${SPACE}{1,9}${KEYWORD})(${IN_QUOTES}|${upTo(';=\\n')}={0,2}(?=[;"\\n]|$))`,
  'gi',
);
/** The `a;b` of `host=h password=a;b user=c`, where no semicolon divides the settings. */
const WITH_SEMICOLON = `(?<==[^\\s;]{1,256}${SPACE}{1,9}${KEYWORD})(?:${upTo('\\s;')})?;${upTo('\\s')}`;
/** The `a;b=c` of `password=a;b=c host=h`, where it is the first of those settings. */
const FIRST_WITH_SEMICOLON = `[^\\s"]{1,2000};[^\\s;="]{0,256}=[^\\s;"]{0,256}(?=${SPACE}{1,9}\\w{1,40}=)`;
/** The `a b` of `Pwd=a b; Server=h`, where it is the first setting. */
const BEFORE_SEMICOLON = `${upTo(';=\\n')}(?=;\\S|;${SPACE}{0,9}(?:$|"|[\\w ]{1,40}=))`;
/** `host=h password=a`, as libpq writes it, or the first setting of the form above. */
const BETWEEN_SPACES = new RegExp(
  `((?:(?<![\\w?&;.-])|(?<=\\\\[nrt]))${KEYWORD})(${IN_QUOTES}|${WITH_SEMICOLON}|${FIRST_WITH_SEMICOLON}|${BEFORE_SEMICOLON}|${upTo('\\s')})`,
  'gi',
);

/** A password that is one placeholder holds no secret, and a message may be about that very placeholder. */
const PLACEHOLDER = /^\$\{[A-Za-z_]\w*\}$/;

/** Whether a URL has a password that a parser takes for a port and a path, as it has a / ? or # in it. */
export function hasMisreadPassword(text: string): boolean {
  return Array.from(text.matchAll(BEHIND_PORT)).some(
    ({ 2: password = '', index }) => !isPortAndPath(text, index, password),
  );
}

/** The text with the password of each URL and each connection string in it replaced. */
export function replacePasswords(text: string, replace: (password: string) => string): string {
  const keepStart = (match: string, start: string, password: string): string =>
    PLACEHOLDER.test(password) ? match : start + replace(password);
  const unlessPath = (match: string, start: string, password: string, index: number): string =>
    isPortAndPath(text, index, password) ? match : keepStart(match, start, password);

  let result = text;
  if (text.includes(':/') || text.includes('//'))
    result = result.replace(BEHIND_PORT, unlessPath).replace(IN_AUTHORITY, keepStart);
  if (!/passw|pwd/i.test(text)) return result;
  for (const pattern of [IN_QUERY, BETWEEN_SEMICOLONS, AFTER_SPACED_SEMICOLON, BETWEEN_SPACES])
    result = result.replace(pattern, keepStart);
  return result;
}
