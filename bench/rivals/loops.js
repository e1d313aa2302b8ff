// The loops that a programmer writes where the language has no method. They check nothing.

export function forEach(record, fn) {
  for (const key of Object.keys(record)) fn(record[key], key);
}

export function transform(record, fn) {
  const result = {};
  for (const key of Object.keys(record)) result[key] = fn(record[key], key);
  return result;
}

export function zipWith(left, right, fn) {
  const result = {};
  for (const key of Object.keys(left)) result[key] = fn(left[key], right[key], key);
  return result;
}

export function filter(record, test) {
  const result = {};
  for (const key of Object.keys(record)) if (test(record[key], key)) result[key] = record[key];
  return result;
}

export function pick(record, keys) {
  const result = {};
  for (const key of keys) result[key] = record[key];
  return result;
}

export function equal(left, right) {
  for (const key of Object.keys(left)) if (left[key] !== right[key]) return false;
  return true;
}

export function copyInto(target, source) {
  for (let index = 0; index < source.length; index++) target[index] = source[index];
  return target;
}
