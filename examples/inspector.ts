// An inspector panel: a row for each field of the selected object, with an input where the field can be written.

import { accessor, adapt, type FieldOf, fieldsOf, forEach, transform } from 'fusion-seq';

class Lamp {
  name = 'desk';
  #watts = 40;
  getWatts() {
    return this.#watts;
  }
  setWatts(watts: number) {
    if (watts <= 0) throw new RangeError('must be above 0');
    this.#watts = watts;
  }
  get isBright() {
    return this.#watts >= 60;
  }
}

class Row<Source, Value> {
  error = '';
  constructor(
    readonly field: FieldOf<Source, Value>,
    readonly selected: () => Source,
  ) {}

  enter(value: Value) {
    const [field, source] = [this.field, this.selected()];
    try {
      if (field.isWritable(source)) field.set(source, value);
      this.error = '';
    } catch (error) {
      this.error = String(error);
    }
  }
  render() {
    const [field, source] = [this.field, this.selected()];
    const text = String(field.get(source));
    return `${field.isWritable(source) ? `[${text}]` : text} ${this.error}`;
  }
}

// A field belongs to no object, so the panel is built once and serves any selection.
let lamp = new Lamp();
const fields = fieldsOf(adapt<Lamp>()('name', accessor('watts'), 'isBright'));
const panel = transform(fields, <Value>(field: FieldOf<Lamp, Value>) => new Row(field, () => lamp));
const show = () => forEach(panel, (row, key) => console.log(key, row.render()));

panel.watts.enter(75);
panel.watts.enter(-1);
show();

lamp = new Lamp();
panel.watts.enter(25);
show();

// Prints:
// name [desk]
// watts [75] RangeError: must be above 0
// isBright true
// name [desk]
// watts [25]
// isBright false
