import { expect, test } from '@jest/globals';
import { Test } from '@nestjs/testing';
import { AppModule } from './app.js';

test('the application binds its environment, and none of the arguments of Jest', async () => {
  process.env.GREETER_GREETING = 'Ahoy';
  const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
  const app = module.createNestApplication();
  try {
    await app.listen(0, '127.0.0.1');
    const response = await fetch(`${await app.getUrl()}/greet/crew`);
    expect(await response.json()).toEqual({ text: 'Ahoy, crew!' });
  } finally {
    await app.close();
  }
});
