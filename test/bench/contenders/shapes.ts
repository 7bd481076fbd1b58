// Written out one by one: classes made by one function would share their constructor's inline caches.

import { DependsOn, Option, Positional, Switch, t } from 'optbind';

class HostConfig {
  @Option() readonly host: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly port: number = 80;
  @Option({ type: t.int() }) @DependsOn('host') readonly retries: number = 0;
  @Switch({ short: 'v' }) readonly verbose: boolean = false;
  @Switch() readonly dry: boolean = false;
  @Option() readonly tag: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
}

class ServerConfig {
  @Option({ short: 'p', type: t.port() }) readonly socket: number = 80;
  @Option({ type: t.int() }) @DependsOn('server') readonly tries: number = 0;
  @Switch({ short: 'v' }) readonly loud: boolean = false;
  @Switch() readonly check: boolean = false;
  @Option() readonly label: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Option() readonly server: string = 'localhost';
}

class OriginConfig {
  @Option({ type: t.int() }) @DependsOn('origin') readonly attempts: number = 0;
  @Switch({ short: 'v' }) readonly debug: boolean = false;
  @Switch() readonly plan: boolean = false;
  @Option() readonly topic: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Option() readonly origin: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly listen: number = 80;
}

class PeerConfig {
  @Switch({ short: 'v' }) readonly trace: boolean = false;
  @Switch() readonly preview: boolean = false;
  @Option() readonly group: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Option() readonly peer: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly channel: number = 80;
  @Option({ type: t.int() }) @DependsOn('peer') readonly limit: number = 0;
}

class TargetConfig {
  @Switch() readonly mock: boolean = false;
  @Option() readonly mark: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Option() readonly target: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly gate: number = 80;
  @Option({ type: t.int() }) @DependsOn('target') readonly rounds: number = 0;
  @Switch({ short: 'v' }) readonly noisy: boolean = false;
}

class AddressConfig {
  @Option() readonly kind: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Option() readonly address: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly service: number = 80;
  @Option({ type: t.int() }) @DependsOn('address') readonly repeats: number = 0;
  @Switch({ short: 'v' }) readonly chatty: boolean = false;
  @Switch() readonly test: boolean = false;
}

class NodeConfig {
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Option() readonly node: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly door: number = 80;
  @Option({ type: t.int() }) @DependsOn('node') readonly passes: number = 0;
  @Switch({ short: 'v' }) readonly talk: boolean = false;
  @Switch() readonly simulate: boolean = false;
  @Option() readonly flag: readonly string[] = [];
}

class MachineConfig {
  @Option() readonly machine: string = 'localhost';
  @Option({ short: 'p', type: t.port() }) readonly slot: number = 80;
  @Option({ type: t.int() }) @DependsOn('machine') readonly loops: number = 0;
  @Switch({ short: 'v' }) readonly show: boolean = false;
  @Switch() readonly rehearse: boolean = false;
  @Option() readonly badge: readonly string[] = [];
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
}

export const SHAPES = [
  { Class: HostConfig, flags: ['host', 'port', 'retries', 'verbose', 'dry', 'tag'] },
  { Class: ServerConfig, flags: ['server', 'socket', 'tries', 'loud', 'check', 'label'] },
  { Class: OriginConfig, flags: ['origin', 'listen', 'attempts', 'debug', 'plan', 'topic'] },
  { Class: PeerConfig, flags: ['peer', 'channel', 'limit', 'trace', 'preview', 'group'] },
  { Class: TargetConfig, flags: ['target', 'gate', 'rounds', 'noisy', 'mock', 'mark'] },
  { Class: AddressConfig, flags: ['address', 'service', 'repeats', 'chatty', 'test', 'kind'] },
  { Class: NodeConfig, flags: ['node', 'door', 'passes', 'talk', 'simulate', 'flag'] },
  { Class: MachineConfig, flags: ['machine', 'slot', 'loops', 'show', 'rehearse', 'badge'] },
];
