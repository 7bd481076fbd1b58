import {
  Command,
  Constraint,
  DefinitionError,
  DependsOn,
  Group,
  Implies,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  anyOf,
  bind,
  bindCall,
  bindObject,
  is,
  renderHelp,
  specOf,
  sweep,
  t,
  tryBind,
  when,
} from 'optbind';
import { renderMan } from 'optbind/docs';
import { expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { mistakeOf } from '../../support/outcomes.js';

class Leaf {}

// Legacy decorators work only in class declarations, hence a function for each.
const MISTAKES = {
  'A.path: port and path both have the flag -p': () => {
    class A {
      @Option({ short: 'p' }) port = 1;
      @Option({ short: 'p' }) path = '';
    }
    return A;
  },
  'A.two: one and two both have the variable X': () => {
    class A {
      @Option({ env: 'X' }) one = 1;
      @Option({ env: 'X' }) two = 1;
    }
    return A;
  },
  'both have the variable K_FILE': () => {
    class A {
      @Option({ env: 'K', secret: true }) key = '';
      @Option({ env: 'K_FILE' }) file = '';
    }
    return A;
  },
  'A.cert: @DependsOn names "kye", which is not a decorated field; did you mean key?': () => {
    class A {
      @Option() key = '';
      @Option() @DependsOn('kye') cert = '';
    }
    return A;
  },
  'A.two: a required positional cannot follow the optional one': () => {
    class A {
      @Positional() one = '';
      @Positional({ type: String }) two;
    }
    return A;
  },
  'A.two: one is already a list positional': () => {
    class A {
      @Positional() one = [];
      @Positional() two = [];
    }
    return A;
  },
  'A.one: a positional beside a @Subcommand stands before the command, so it must be required':
    () => {
      class A {
        @Positional() one = '';
        @Subcommand([Leaf]) command;
      }
      return A;
    },
  'A.two: one is already a @Rest': () => {
    class A {
      @Rest() one;
      @Rest() two;
    }
    return A;
  },
  'A.port: @Option has no option "shrot"; did you mean short?': () => {
    class A {
      @Option({ shrot: 'p' }) port = 1;
    }
    return A;
  },
  'must be one letter without its dash': () => {
    class A {
      @Option({ short: '-p' }) port = 1;
    }
    return A;
  },
  'A.port: @Option cannot bind this static member': () => {
    class A {
      @Option() static port = 1;
    }
    return A;
  },
  'A.port: @Option cannot bind this': () => {
    class A {
      @Option() get port() {
        return 1;
      }
    }
    return A;
  },
  'A.both: it has both @Option and @Switch': () => {
    class A {
      @Option() @Switch() both = false;
    }
    return A;
  },
  'A.lonely: @DependsOn needs @Option': () => {
    class A {
      @DependsOn('x') lonely = 1;
    }
    return A;
  },
  'A.verbose: its initial value must be a boolean': () => {
    class A {
      @Switch() verbose = 0;
    }
    return A;
  },
  'A.data: its initial value does not tell how to read text; add a type': () => {
    class A {
      @Option() data = Buffer.alloc(0);
    }
    return A;
  },
  'A.db: expected a class, but got undefined; is it defined before this one?': () => {
    class A {
      @Nested(undefined) db;
    }
    return A;
  },
  'is also named "leaf"': () => {
    class A {
      @Subcommand([Leaf, Leaf]) command;
    }
    return A;
  },
  'its default, Map, must be in its list': () => {
    class A {
      @Subcommand([Leaf], { default: Map }) command;
    }
    return A;
  },
  'after goes in a circle (a, b, a)': () => {
    class A {
      @Option({ after: ['b'] }) a = 1;
      @Option({ after: ['a'] }) b = 1;
    }
    return A;
  },
  'is() has a value that a never has; expected x': () => {
    class A {
      @Option({ choices: ['x'] }) a;
      @Switch() @DependsOn(is('a', 'y')) b;
    }
    return A;
  },
  '@Implies has a value that a never has; expected a number': () => {
    class A {
      @Option() a = 1;
      @Switch() @Implies({ a: '2' }) b;
    }
    return A;
  },
  'is() compares the whole final value, and a is a list': () => {
    class A {
      @Option() a = [];
      @Switch() @DependsOn(is('a', 'y')) b;
    }
    return A;
  },
  'a is an absolute path; use when()': () => {
    class A {
      @Option({ type: t.path() }) a;
      @Switch() @DependsOn(is('a', 'out')) b;
    }
    return A;
  },
  'give one name, not a list': () => {
    class A {
      @Nested(Leaf, { env: ['DB', 'PG'] }) db;
    }
    return A;
  },
  'A.command: one of its classes has no name': () => {
    class A {
      @Subcommand([class {}]) command;
    }
    return A;
  },
  'anyOf() needs at least one condition': () => {
    class A {
      @Switch() @DependsOn(anyOf()) a;
    }
    return A;
  },
  'when() takes a function and a description': () => {
    class A {
      @Switch() @DependsOn(when(() => true)) a;
    }
    return A;
  },
  'A: its constructor must work without arguments': () => {
    class A {
      @Switch() a;
      constructor(required) {
        required.use();
      }
    }
    return A;
  },
};

test.each(Object.entries(MISTAKES))('%s', (message, declare) => {
  expect(mistakeOf(declare())).toContain(message);
});

test.each([
  [{ type: t.port }, 'its type is not a type; call it if it is one of t'],
  [
    { type: String, description: 'x', default: 'y' },
    'no option "description"; write help, and no option "default"; give the field an initial value',
  ],
  [{ type: String, multiple: true }, 'write type: [String]'],
  [{ type: undefined }, 'its type is undefined'],
  [{ type: t.int({ mn: 1 }) }, 't.int has no option "mn"'],
  [{ type: t.list(t.int({ min: 2, max: 1 })) }, 'its lower bound is above its upper bound'],
  [{ choices: [] }, 'its choices must be'],
  [{ type: String, arity: 2 }, 'give it a list, set or map type'],
  [{ type: String, merge: true }, 'merge is for a list, set or map'],
  [{ type: [String], sweep: true }, 'a swept option holds one value'],
])('an option that cannot work (%#)', (options, message) => {
  expect(mistakeOf(withOption(options))).toContain(message);
});

test('mistakes on the class itself', () => {
  @Command({ syntax: { slashes: true } })
  class Misspelt {}
  @Constraint('nothing')
  class Constrained {}
  @Group('G', { members: ['nothing'] })
  class Grouped {}
  expect(mistakeOf(Misspelt)).toContain('syntax has no option "slashes"; did you mean slash?');
  expect(mistakeOf(Constrained)).toContain('@Constraint names "nothing"');
  expect(mistakeOf(Grouped)).toContain('@Group names "nothing"');
});

test('a class nested in itself', () => {
  class Tree {
    @Nested(() => Tree) child;
  }
  expect(mistakeOf(Tree)).toContain('Tree.child: Tree is nested in itself');
});

test('a decorator without its brackets fails where it stands', () => {
  expect(() => {
    class A {
      @Option port = 1;
    }
    return A;
  }).toThrow('@Option must be called: write @Option()');
});

test.each([
  { type: String, validate: async () => Promise.reject(new Error('late')) },
  { type: t.custom(async (text) => text) },
])('a function that returns a promise (%#)', (options) => {
  expect(() => tryBind(withOption(options), ['--value=x'])).toThrow(
    /OneOption\.value: .* returned a promise; make it synchronous/,
  );
});

test('every function throws it, every time, also for a class that a type refers to', () => {
  const Broken = withOption({ type: t.list(t.object(withOption({ short: 'too long' }))) });
  const calls = [
    specOf,
    renderHelp,
    renderMan,
    ...[bind, tryBind, bindObject, bindCall, sweep].map((call) => (Class) => call(Class, [])),
  ];
  for (const call of calls) expect(() => call(Broken)).toThrow(DefinitionError);
});

test.each([Object.freeze, Object.seal])('a constructor that calls %o is refused', (lock) => {
  class Locked {
    @Option() readonly port: number = 80;
    constructor() {
      lock(this);
    }
  }
  expect(mistakeOf(Locked)).toBe(
    'Locked: its constructor must not freeze or seal it; binding does that',
  );
});
