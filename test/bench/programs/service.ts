import { bindOrExit } from 'optbind';
import { Service } from '../contenders/optbind-service.js';

console.log(JSON.stringify(bindOrExit(Service, { files: ['service.yaml'] })));
