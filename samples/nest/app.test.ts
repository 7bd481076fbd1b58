import { Test } from '@nestjs/testing';
import { bind } from 'optbind';
import { expect, onTestFinished, test } from 'vitest';
import { AppModule } from './app.js';
import { GreeterConfig } from './config.js';

test('a test overrides the config from an array', async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(GreeterConfig)
    .useValue(bind(GreeterConfig, ['--greeting', 'Ahoy', '--shout']))
    .compile();
  const app = module.createNestApplication();
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');

  const response = await fetch(`${await app.getUrl()}/greet/crew`);

  expect(await response.json()).toEqual({ text: 'AHOY, CREW!' });
});
