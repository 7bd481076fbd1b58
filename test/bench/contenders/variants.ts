import { Option, t } from 'optbind';

const node = t.union(
  t.object(() => Leaf),
  t.object(() => Branch),
);

class Leaf {
  @Option({ type: [node] }) readonly items?: readonly object[];
  @Option({ type: Number }) readonly size?: number;
}

class Branch {
  @Option({ type: [node] }) readonly items?: readonly object[];
  @Option({ type: String }) readonly size?: string;
}

/** Two variants that hold each other, with no field that tells them apart. */
export class Tree {
  @Option({ type: node }) readonly root?: object;
}

export class Mounted {
  @Option({ type: t.map(String), merge: 'deep' }) readonly keys: Readonly<Record<string, string>> =
    {};
}
