// Uses no name of the library, but relies on what importing it provides.

import 'optbind';

const target = {};
Reflect.defineMetadata('key', 'value', target);
console.log(JSON.stringify([Reflect.getMetadata('key', target), typeof Symbol.metadata]));
