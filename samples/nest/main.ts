import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.js';
import { GreeterConfig } from './config.js';

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
await app.listen(app.get(GreeterConfig).port, '127.0.0.1');
console.log(`Listening at ${await app.getUrl()}/`);
