// What a programmer would write for the eight-field row.

import { add, change, visit } from '../fixtures/subjects.js';

export function forEach(row) {
  visit(row.id, 'id');
  visit(row.name, 'name');
  visit(row.score, 'score');
  visit(row.active, 'active');
  visit(row.city, 'city');
  visit(row.age, 'age');
  visit(row.ratio, 'ratio');
  visit(row.admin, 'admin');
}

export const fold = (row) =>
  add(
    add(
      add(add(add(add(add(add(0, row.id), row.name), row.score), row.active), row.city), row.age),
      row.ratio,
    ),
    row.admin,
  );

export const transform = (row) => ({
  id: change(row.id),
  name: change(row.name),
  score: change(row.score),
  active: change(row.active),
  city: change(row.city),
  age: change(row.age),
  ratio: change(row.ratio),
  admin: change(row.admin),
});

export const toTuple = (row) => [
  row.id,
  row.name,
  row.score,
  row.active,
  row.city,
  row.age,
  row.ratio,
  row.admin,
];

export function assign(to, from) {
  to.id = from.id;
  to.name = from.name;
  to.score = from.score;
  to.active = from.active;
  to.city = from.city;
  to.age = from.age;
  to.ratio = from.ratio;
  to.admin = from.admin;
}

export const equal = (a, b) =>
  a.id === b.id &&
  a.name === b.name &&
  a.score === b.score &&
  a.active === b.active &&
  a.city === b.city &&
  a.age === b.age &&
  a.ratio === b.ratio &&
  a.admin === b.admin;

export function compare(a, b) {
  if (a.id !== b.id) return a.id < b.id ? -1 : 1;
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  if (a.score !== b.score) return a.score < b.score ? -1 : 1;
  if (a.active !== b.active) return a.active ? 1 : -1;
  if (a.city !== b.city) return a.city < b.city ? -1 : 1;
  if (a.age !== b.age) return a.age < b.age ? -1 : 1;
  if (a.ratio !== b.ratio) return a.ratio < b.ratio ? -1 : 1;
  if (a.admin !== b.admin) return a.admin ? 1 : -1;
  return 0;
}

// The library's formula, so that the answers can be compared, with each field's type known and its key hashed ahead.
function mix(bits) {
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return bits ^ (bits >>> 16);
}
export function text(value) {
  let bits = 0x811c9dc5 | 0;
  for (let index = 0; index < value.length; index++)
    bits = Math.imul(bits ^ value.charCodeAt(index), 0x1000193);
  return bits;
}
const double = new DataView(new ArrayBuffer(8));
export const real = (value) => (
  double.setFloat64(0, value),
  double.getInt32(0) ^ Math.imul(double.getInt32(4), 0x1000193)
);
const flag = (value) => (value ? 0x3c6ef372 : 0x1b873593);
const [id, name, score, active, city, age, ratio, admin] = 'id name score active city age ratio admin'
  .split(' ')
  .map((key) => mix(text(key)));

export const hash = (row) =>
  (mix(id ^ row.id) +
    mix(name ^ text(row.name)) +
    mix(score ^ real(row.score)) +
    mix(active ^ flag(row.active)) +
    mix(city ^ text(row.city)) +
    mix(age ^ row.age) +
    mix(ratio ^ real(row.ratio)) +
    mix(admin ^ flag(row.admin))) |
  0;

/** The same formula for a field whose key and type are not known ahead. */
export const hashField = (value, key) =>
  mix(
    mix(text(key)) ^
      (typeof value === 'string'
        ? text(value)
        : typeof value === 'boolean'
          ? flag(value)
          : (value | 0) === value
            ? value
            : real(value)),
  );
