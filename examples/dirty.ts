// A form's dirty fields: what differs from the saved values. Vue recomputes them as the user types.

import { computed, reactive } from '@vue/reactivity';
import { diff, patch, toPlain } from 'fusion-seq';

const saved = {
  name: 'Ada',
  home: { city: 'London', since: new Date('1835-07-08') },
  roles: new Set(['author']),
};
const form = reactive(toPlain(saved));
const dirty = computed(() => diff(saved, form).map(({ path }) => path.join('.')));

form.home.city = 'Turin';
form.home.since = new Date('1835-07-08');
form.roles.add('editor');
console.log(dirty.value);

// Reset.
patch(form, toPlain(saved));
console.log(dirty.value);

// Prints:
// [ 'home.city', 'roles' ]
// []
