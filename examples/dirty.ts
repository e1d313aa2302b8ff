// A form's dirty fields: what differs from the saved values. Vue recomputes them as the user types.

import { computed, reactive } from '@vue/reactivity';
import { checkpoint, diff, toPlain } from 'fusion-seq';

interface Profile {
  home: { city: string; since: Date };
  roles: Set<string>;
  phone: string | undefined;
  nickname?: string;
}
const saved: Profile = {
  home: { city: 'London', since: new Date('1835-07-08') },
  roles: new Set(['author']),
  phone: undefined,
};
const form = reactive(toPlain(saved));
const dirty = computed(() => diff(saved, form).map(({ path }) => path.join('.')));
const reset = checkpoint(form);

form.home.city = 'Turin';
form.home.since = new Date('1835-07-08');
form.roles.add('editor');
form.phone = '555 0100';
form.nickname = 'Countess';
console.log(dirty.value);

// The key that was added goes, and the one that was saved as `undefined` is so again.
reset();
console.log(dirty.value, Object.keys(form), form.phone);

// Prints:
// [ 'home.city', 'roles', 'phone', 'nickname' ]
// [] [ 'home', 'roles', 'phone' ] undefined
