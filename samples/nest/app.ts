import { Controller, Get, Module, Param } from '@nestjs/common';
import { bindOrExit } from 'optbind';
import { GreeterConfig } from './config.js';

@Controller()
export class GreeterController {
  // The class is its own injection token.
  constructor(private readonly config: GreeterConfig) {}

  @Get('greet/:name')
  greet(@Param('name') name: string): { text: string } {
    const text = `${this.config.greeting}, ${name}!`;
    return { text: this.config.shout ? text.toUpperCase() : text };
  }
}

@Module({
  controllers: [GreeterController],
  providers: [{ provide: GreeterConfig, useFactory: () => bindOrExit(GreeterConfig) }],
})
export class AppModule {}
