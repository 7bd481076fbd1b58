// What the compiler expects of the arguments of `decorate`: decorators that pass their own checks
// when they are called as standard ones.

/** What a decorator returns where all is well. A lone `void` would accept a `Fix` too. */
type NothingToFix = void | false;

/** What the compiler would hand to a standard decorator of this field. */
type ContextOf<T, Name extends keyof T> = ClassFieldDecoratorContext<T, T[Name]> & {
  name: Name;
  static: false;
  private: false;
};

/** A decorator that suits these arguments. The call types its callbacks, and `~check` is that of `Checkable`. */
interface DecoratorOf<Target, Context> {
  (target: Target, context: Context): unknown;
  readonly '~check'?: (target: Target, context: Context) => NothingToFix;
}

/** A decorator, or a stack of them from the top down. */
// The `[]` makes a list a tuple. In an array, one decorator's type could absorb another's, unchecked.
export type OneOrMore<Decorator> = Decorator | readonly [] | readonly Decorator[];

/** For any of the fields of `T`: a decorator, or a list of them. */
export type FieldDecorators<T> = {
  readonly [Name in keyof T]?: OneOrMore<DecoratorOf<undefined, ContextOf<T, Name>>>;
};

/** A decorator that suits the class of `T`. */
export type ClassDecoratorOf<T> = DecoratorOf<
  abstract new (...args: never[]) => T,
  ClassDecoratorContext
>;
