// Shortens the names of the engine's own properties in dist. A user's minifier cannot, since it does not know that nobody
// else reads them. That takes about 3% off a bundle.
//
// A name may be listed only if no user and no other copy of the package reads or writes it, and generated code has it
// only after a dot. The `built` tests run on dist, and fail for one that breaks this.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

/** The commonest first, since they get a single letter. */
const names = `
nesting operation owner changes modeOf state routes depth above accesses rules place work lacks olds level vetTag
results verb hasRows frame later checks isLenient keep recalls running journal collection isRepeating show roots
bare way serving into judge first made how target partner holder rebuilt standIn whole rest compared hashRow warm
claims isEnding loop specialise compiled copying isIntact distinct compileFields differAlike links change isPair
around hasSetter isCopied unseen generate helpers turns wrong isWholeAt copies content earlier isWhole strip pending
refill choose comparesHeld frames hasChanged isInVariant nestings old taped uses access chooseFor choiceTemplate
copyObject renew adds hashStruct isChecked isSorting memento renewer repeats seen tape taping visitorOf idIndex
cases outcome postpone linedUp standIns hasReferences dropped entities hasEntities entity directory gone found
lastCopy pointers byTag postponed entitiesOf isInValue isStale
`.match(/\w+/g);

const letters = 'etnroisaulcdfhpmgbvykwxjqzETNROISAULCDFHPMGBVYKWXJQZ';
const short = Object.fromEntries(
  names.map((name, index) => [
    name,
    ['', '_', '$'][Math.floor(index / letters.length)] + letters[index % letters.length],
  ]),
);
const any = `(${names.join('|')})`;

export function shortenNames(folder) {
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const path = `${folder}/${file}`;
    const { code } = transformSync(readFileSync(path, 'utf8'), {
      mangleProps: new RegExp(`^${any}$`),
      mangleQuoted: true,
      mangleCache: short,
    });
    // What is left is in the text of generated code.
    writeFileSync(
      path,
      code.replace(new RegExp(`(?<=[\\w)\\]}]\\??\\.)${any}\\b`, 'g'), (name) => short[name]),
    );
  }
}
