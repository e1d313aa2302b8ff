// Form state with a typed value and an error for each field, and the values back out of it.

import { every, forEach, transform } from 'fusion-seq';

class Input<Value> {
  error: string | undefined;
  constructor(public value: Value) {}
}

const form = transform({ email: '', age: 0, terms: false }, (value) => new Input(value));

form.email.value = 'ada@example.com';
form.age.value = -1;

// Testing the key narrows the field, so each rule sees its own type.
forEach(form, (field, key) => {
  if (key === 'email') field.error = field.value.includes('@') ? undefined : 'needs an @';
  if (key === 'age') field.error = field.value >= 0 ? undefined : 'cannot be negative';
  if (key === 'terms') field.error = field.value ? undefined : 'must be accepted';
});

console.log(
  'valid:',
  every(form, (field) => field.error === undefined),
);
console.log(transform(form, (field) => field.error));

const values: { email: string; age: number; terms: boolean } = transform(form, (field) => field.value);
console.log(values);

// Prints:
// valid: false
// {
//   email: undefined,
//   age: 'cannot be negative',
//   terms: 'must be accepted'
// }
// { email: 'ada@example.com', age: -1, terms: false }
