import { Command, Option, Positional, Subcommand, Switch, run, type RunContext } from 'optbind';

@Command({ name: 'build', help: 'Build the site' })
class Build {
  @Option({ help: 'Where to write' }) readonly out: string = 'dist';
  @Switch({ help: 'Make it small' }) readonly minify: boolean = false;

  run({ get }: RunContext): void {
    console.log('build', this.out, this.minify, get(Site).verbose);
  }
}

@Command({ name: 'serve', help: 'Serve the site' })
class Serve {
  @Positional({ help: 'Folder to serve' }) readonly root: string = '.';

  run(): void {
    console.log('serve', this.root);
  }
}

@Command({ name: 'site', version: '1.0.0' })
class Site {
  @Switch({ short: 'v', help: 'Say more' }) readonly verbose: boolean = false;
  @Subcommand([Build, Serve]) readonly command!: Build | Serve;
}

await run(Site);
