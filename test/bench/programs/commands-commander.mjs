import { Command } from 'commander';

const program = new Command('site').version('1.0.0').option('-v, --verbose', 'Say more', false);

program
  .command('build')
  .description('Build the site')
  .option('--out <dir>', 'Where to write', 'dist')
  .option('--minify', 'Make it small', false)
  .action(({ out, minify }) => console.log('build', out, minify, program.opts().verbose));

program
  .command('serve')
  .description('Serve the site')
  .argument('[root]', 'Folder to serve', '.')
  .action((root) => console.log('serve', root));

await program.parseAsync();
