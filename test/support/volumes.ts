import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

let generations = 0;

/** Makes a folder hold these files, in the steps by which Kubernetes updates a volume. It also runs in a child process. */
export function updateVolume(folder, files) {
  const generation = `..${process.pid}_${++generations}`;
  mkdirSync(join(folder, generation), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, generation, name)), { recursive: true });
    writeFileSync(join(folder, generation, name), text);
  }
  symlinkSync(generation, join(folder, '..data_tmp'));
  renameSync(join(folder, '..data_tmp'), join(folder, '..data'));

  const visible = readdirSync(join(folder, generation));
  for (const name of visible)
    if (!lstatSync(join(folder, name), { throwIfNoEntry: false }))
      symlinkSync(join('..data', name), join(folder, name));
  for (const name of readdirSync(folder)) {
    const isOld = name.startsWith('..')
      ? name !== generation && name !== '..data'
      : !existsSync(join(folder, name));
    if (isOld) rmSync(join(folder, name), { recursive: true });
  }
}
