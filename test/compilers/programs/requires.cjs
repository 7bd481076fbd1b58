const optbind = require('optbind');
const docs = require('optbind/docs');

// What tsc makes of `import optbind from 'optbind'` in a CommonJS project.
const compiledDefault = optbind['__esModule'] ? optbind.default : optbind;

module.exports = { optbind, docs, compiledDefault };
