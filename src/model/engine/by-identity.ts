/** By model, and then by id. */
export class ByIdentity<Known> {
  readonly #byModel = new Map<object, Map<unknown, Known>>();

  of(model: object): Map<unknown, Known> {
    let byId = this.#byModel.get(model);
    if (!byId) this.#byModel.set(model, (byId = new Map<unknown, Known>()));
    return byId;
  }
}
