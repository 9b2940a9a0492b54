module.exports = function assert(holds, message = 'Assertion failed') {
  if (!holds) throw new Error(message);
};
