import { Controller, Get, Module, Param, type OnModuleInit } from '@nestjs/common';
import { bindEnv, redact } from 'optbind';
import { pino } from 'pino';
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
  // bindEnv leaves the command line to the host, which may be Jest.
  providers: [{ provide: GreeterConfig, useFactory: () => bindEnv(GreeterConfig) }],
})
export class AppModule implements OnModuleInit {
  constructor(private readonly config: GreeterConfig) {}

  onModuleInit(): void {
    pino().info(redact(this.config), 'configured');
  }
}
