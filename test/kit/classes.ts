// Classes as people write them, for the tests that go into values.

/** Getters and validating setters, and no methods. */
export class Box {
  #width = 1;
  #height = 2;
  get width() {
    return this.#width;
  }
  set width(width) {
    if (width < 0) throw new RangeError('a width is not negative');
    this.#width = width;
  }
  get height() {
    return this.#height;
  }
  set height(height) {
    this.#height = height;
  }
}

export class Crate extends Box {
  label = 'crate';
}

/** An instance with a method, and a field that no adapter should list. */
export class Author {
  name = 'a';
  isAdmin = false;
  greet() {
    return `Hello, ${this.name}`;
  }
}
