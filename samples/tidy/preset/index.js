export default { width: 20, strict: true };
