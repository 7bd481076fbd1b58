// The types that a random field may have. `good` and `bad` are texts, `data` is a value for a
// config file, and `inner` has the paths inside a deep field, each with a text that suits it.

export const TYPES = {
  string: {
    make: () => String,
    initial: 'own',
    good: ['a', 'two words', 'true', 'deploy', 'pg://u:pw@h/d', '"quoted"'],
    bad: ['', '-x', '${WHO}', 'null'],
    data: 'filed',
  },
  int: {
    make: ({ t }) => t.int(),
    initial: 1,
    good: ['2', '30', '-5'],
    bad: ['x', '1.5', ''],
    data: 7,
  },
  port: {
    make: ({ t }) => t.port(),
    initial: 80,
    good: ['8080'],
    bad: ['99999', 'tcp://10.0.0.1:80'],
    data: 443,
  },
  choice: {
    make: ({ t }) => t.enum(['low', 'high']),
    initial: 'low',
    good: ['high', 'LOW'],
    bad: ['hihg'],
    data: 'high',
  },
  duration: {
    make: ({ t }) => t.duration(),
    initial: 1000,
    good: ['5s', '1h30m'],
    bad: ['5'],
    data: '2m',
  },
  path: {
    make: ({ t }) => t.path(),
    initial: 'own',
    good: ['a/b', 'value.txt'],
    bad: ['~/x'],
    data: 'data',
  },
  fileText: {
    make: ({ t }) => t.fileText(),
    good: ['value.txt'],
    bad: ['absent.txt'],
    data: 'value.txt',
  },
  list: {
    make: () => [String],
    initial: ['own'],
    good: ['a', 'a,b', '["a"]'],
    bad: ['[a', 'a,,b', ''],
    data: ['x', 'y'],
    isCollection: true,
  },
  numbers: {
    make: ({ t }) => t.list(Number, { separator: ',' }),
    initial: [1],
    good: ['1,2', '3'],
    bad: ['1,x'],
    data: [4, 5],
    isCollection: true,
  },
  map: {
    make: ({ t }) => t.map(String),
    initial: { Http: 'own' },
    good: ['a=1', 'http=x'],
    bad: ['a'],
    data: { dbPool: 'x' },
    inner: [
      ['http', 'x'],
      ['dbPool', 'y'],
      ['file', 'z'],
    ],
  },
  json: {
    make: ({ t }) => t.json(),
    initial: { a: { b: 1 } },
    good: ['{"a":{"c":2}}'],
    bad: ['{a'],
    data: { d: [1] },
    inner: [
      ['a.b', '2'],
      ['new', 'text'],
    ],
  },
  record: {
    make: ({ t }, Server) => t.object(Server),
    good: ['{"host":"h"}'],
    bad: ['{"hots":"h"}', 'x'],
    data: { maxIdle: 2 },
    inner: [
      ['host', 'h'],
      ['maxIdle', '3'],
      ['tls', 'true'],
      ['key', 'hunter2'],
    ],
  },
  records: {
    make: ({ t }, Server) => [t.object(Server)],
    good: ['{"host":"h"}'],
    bad: ['[1]'],
    data: [{ host: 'a' }],
    inner: [
      ['0.host', 'h'],
      ['0.tls', 'true'],
      ['1.maxIdle', '3'],
    ],
  },
  recordMap: {
    make: ({ t }, Server) => t.map(t.object(Server)),
    good: ['eu={"host":"h"}'],
    bad: ['eu=1'],
    data: { eu: { host: 'a' } },
    inner: [
      ['eu.host', 'h'],
      ['us.key', 'hunter2'],
    ],
  },
};

/** The inputs of the fields that state no type, or whose texts have a meaning. */
export const INPUTS = {
  switch: { good: ['true', 'false'], bad: ['maybe', ''], data: true },
  count: { good: ['2'], bad: ['x'], data: 2 },
  config: { good: ['named.yaml'], bad: ['absent.yaml', ''], data: 'named.yaml' },
  profile: { good: ['prod', 'dev'], bad: ['absent'], data: 'prod' },
};

/** The class of every record. */
export const SERVER = {
  name: 'Server',
  fields: [
    { name: 'host', decorator: 'Option', type: 'string', initial: 'localhost' },
    { name: 'maxIdle', decorator: 'Option', type: 'int', initial: 1 },
    { name: 'tls', decorator: 'Switch' },
    { name: 'key', decorator: 'Option', type: 'string', options: { secret: true } },
  ],
};
