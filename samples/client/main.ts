import { BindError } from 'optbind';
import { Client } from './client.js';

const client = new Client('https://api.example.com', {
  timeout: '2s',
  user: 'app',
  password: 'hunter2',
  log: process.stdout,
});
client.request('/status');

try {
  new Client('api.example.com', { timeuot: 5, user: 'app' }).request('/status');
} catch (error) {
  if (!(error instanceof BindError)) throw error;
  console.log(error.message);
}
