// Shortens the names of the engine's own properties in dist. A user's minifier cannot, since it does not know that nobody
// else reads them. That takes about 3% off a bundle.
//
// A name may be listed only if no user and no other copy of the package reads or writes it, and generated code has it
// only after a dot. The `built` tests run on dist, and fail for one that breaks this.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

/** The commonest first, since they get a single letter. */
const names = `
nesting owner operation changes depth place above routes frame state lacks work rules first idIndex whole show
modeOf level collection accesses made later holder how pending rest compiled keep verb vetTag change olds access
journal refill cases checks compared hasReferences hasRows rebuilt results roots bare choose dropped entities
hasEntities isPair around claims entity standIn target copying directory gone hasSetter isCopied isRepeating
isWholeAt unseen way copies found hashRow helpers isEnding isIntact isLenient lastCopy pointers turns wrong byTag
chooseFor choiceTemplate content distinct earlier into isWhole links loop postponed recalls running serving specialise strip
comparesHeld copyObject entitiesOf frames hasChanged isInValue isInVariant isStale judge nestings old renew taped
uses adds compileFields differAlike hashStruct isChecked isSorting memento outcome partner postpone renewer repeats
seen tape taping visitorOf linedUp standIns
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
