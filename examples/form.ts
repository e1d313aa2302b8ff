// Form state with a typed value and an error for each field.

import { every, forEach, transform } from 'fusion-seq';

interface Input<Value> {
  value: Value;
  error: string | undefined;
}
const input = <Value>(value: Value): Input<Value> => ({ value, error: undefined });

const form = transform({ email: '', age: 0, terms: false }, input);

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

// Prints:
// valid: false
// {
//   email: undefined,
//   age: 'cannot be negative',
//   terms: 'must be accepted'
// }
