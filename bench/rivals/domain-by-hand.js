// What a programmer would write for the three workloads. It knows each field's type, and has no guard against a cycle or a
// shared object. The hash is the usual one, with the library's own treatment of a text and of a fraction.

import { Account, Customer, Disc, Group, Label, Line, Order } from '../fixtures/domain.js';
import * as row from './by-hand.js';

const { real, text } = row;
const next = (sum, bits) => (Math.imul(sum, 31) + bits) | 0;
const order = (a, b) => (a === b ? 0 : a < b ? -1 : 1);
const changed = (changes, path, before, after) => changes.push({ kind: 'changed', path, before, after });

const linesEqual = (a, b) =>
  a.sku === b.sku && a.title === b.title && a.count === b.count && a.price === b.price;

/** `date` says how `placed` is stored: as a `Date` under adapters, and as its time under models. */
export const orders = (date) => ({
  equal(a, b) {
    const one = a.customer;
    const two = b.customer;
    if (a.id !== b.id || a.placed.getTime() !== b.placed.getTime()) return false;
    if (one.id !== two.id || one.name !== two.name || one.email !== two.email) return false;
    if (a.lines.length !== b.lines.length) return false;
    for (let index = 0; index < a.lines.length; index++)
      if (!linesEqual(a.lines[index], b.lines[index])) return false;
    return true;
  },
  compare(a, b) {
    let result =
      order(a.id, b.id) ||
      order(a.placed.getTime(), b.placed.getTime()) ||
      order(a.customer.id, b.customer.id) ||
      order(a.customer.name, b.customer.name) ||
      order(a.customer.email, b.customer.email);
    for (let index = 0; !result && index < a.lines.length && index < b.lines.length; index++) {
      const one = a.lines[index];
      const two = b.lines[index];
      if (one.sku !== two.sku) result = one.sku < two.sku ? -1 : 1;
      else if (one.title !== two.title) result = one.title < two.title ? -1 : 1;
      else if (one.count !== two.count) result = one.count < two.count ? -1 : 1;
      else if (one.price !== two.price) result = one.price < two.price ? -1 : 1;
    }
    return result || order(a.lines.length, b.lines.length);
  },
  hash({ id, placed, customer, lines }) {
    let sum = next(
      next(next(next(id, real(placed.getTime())), customer.id), text(customer.name)),
      text(customer.email),
    );
    for (const line of lines)
      sum = next(next(next(next(sum, text(line.sku)), text(line.title)), line.count), real(line.price));
    return sum;
  },
  diff(a, b) {
    const changes = [];
    if (a.id !== b.id) changed(changes, ['id'], a.id, b.id);
    if (a.placed.getTime() !== b.placed.getTime())
      changed(changes, ['placed'], date.save(a.placed), date.save(b.placed));
    if (a.customer.id !== b.customer.id) changed(changes, ['customer', 'id'], a.customer.id, b.customer.id);
    if (a.customer.name !== b.customer.name)
      changed(changes, ['customer', 'name'], a.customer.name, b.customer.name);
    if (a.customer.email !== b.customer.email)
      changed(changes, ['customer', 'email'], a.customer.email, b.customer.email);
    for (let index = 0; index < a.lines.length; index++) {
      const one = a.lines[index];
      const two = b.lines[index];
      if (one.sku !== two.sku) changed(changes, ['lines', index, 'sku'], one.sku, two.sku);
      if (one.title !== two.title) changed(changes, ['lines', index, 'title'], one.title, two.title);
      if (one.count !== two.count) changed(changes, ['lines', index, 'count'], one.count, two.count);
      if (one.price !== two.price) changed(changes, ['lines', index, 'price'], one.price, two.price);
    }
    return changes;
  },
  toPlain: ({ id, placed, customer, lines }) => ({
    id,
    placed: date.save(placed),
    customer: { id: customer.id, name: customer.name, email: customer.email },
    lines: lines.map(({ sku, title, count, price }) => ({ sku, title, count, price })),
  }),
  fromPlain({ id, placed, customer, lines }) {
    const made = new Order(id, new Date(placed), new Customer(customer.id, customer.name, customer.email));
    made.lines = lines.map(({ sku, title, count, price }) => new Line(sku, title, count, price));
    return made;
  },
});

function nodesEqual(a, b) {
  if (a.kind !== b.kind || a.name !== b.name) return false;
  if (a.kind === 'disc') return a.radius === b.radius;
  if (a.kind === 'label') return a.text === b.text && a.size === b.size;
  if (a.children.length !== b.children.length) return false;
  for (let index = 0; index < a.children.length; index++)
    if (!nodesEqual(a.children[index], b.children[index])) return false;
  return true;
}

function compareNodes(a, b) {
  if (a.kind !== b.kind) return a.kind < b.kind ? -1 : 1;
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  if (a.kind === 'disc') return a.radius === b.radius ? 0 : a.radius < b.radius ? -1 : 1;
  if (a.kind === 'label')
    return a.text !== b.text ? (a.text < b.text ? -1 : 1) : a.size === b.size ? 0 : a.size < b.size ? -1 : 1;
  for (let index = 0; index < a.children.length && index < b.children.length; index++) {
    const result = compareNodes(a.children[index], b.children[index]);
    if (result) return result;
  }
  return Math.sign(a.children.length - b.children.length);
}

function hashNode(node) {
  let sum = next(text(node.kind), text(node.name));
  if (node.kind === 'disc') return next(sum, real(node.radius));
  if (node.kind === 'label') return next(next(sum, text(node.text)), real(node.size));
  for (const child of node.children) sum = next(sum, hashNode(child));
  return sum;
}

function diffNodes(a, b, path, changes) {
  if (a.kind !== b.kind) return changed(changes, [...path], a, b);
  if (a.name !== b.name) changed(changes, [...path, 'name'], a.name, b.name);
  if (a.kind === 'disc') {
    if (a.radius !== b.radius) changed(changes, [...path, 'radius'], a.radius, b.radius);
  } else if (a.kind === 'label') {
    if (a.text !== b.text) changed(changes, [...path, 'text'], a.text, b.text);
    if (a.size !== b.size) changed(changes, [...path, 'size'], a.size, b.size);
  } else {
    path.push('children');
    for (let index = 0; index < a.children.length; index++) {
      path.push(index);
      diffNodes(a.children[index], b.children[index], path, changes);
      path.pop();
    }
    path.pop();
  }
}

function saveNode(node) {
  const { kind, name } = node;
  if (kind === 'disc') return { kind, name, radius: node.radius };
  return kind === 'label'
    ? { kind, name, text: node.text, size: node.size }
    : { kind, name, children: node.children.map(saveNode) };
}

function loadNode(plain) {
  if (plain.kind === 'disc') return new Disc(plain.name, plain.radius);
  if (plain.kind === 'label') return new Label(plain.name, plain.text, plain.size);
  const group = new Group(plain.name);
  group.children = plain.children.map(loadNode);
  return group;
}

export const trees = {
  equal: nodesEqual,
  compare: compareNodes,
  hash: hashNode,
  diff(a, b) {
    const changes = [];
    diffNodes(a, b, [], changes);
    return changes;
  },
  toPlain: saveNode,
  fromPlain: loadNode,
};

export const accounts = {
  equal: row.equal,
  compare: row.compare,
  hash: row.hash,
  diff(a, b) {
    const changes = [];
    if (a.id !== b.id) changed(changes, ['id'], a.id, b.id);
    if (a.name !== b.name) changed(changes, ['name'], a.name, b.name);
    if (a.score !== b.score) changed(changes, ['score'], a.score, b.score);
    if (a.active !== b.active) changed(changes, ['active'], a.active, b.active);
    if (a.city !== b.city) changed(changes, ['city'], a.city, b.city);
    if (a.age !== b.age) changed(changes, ['age'], a.age, b.age);
    if (a.ratio !== b.ratio) changed(changes, ['ratio'], a.ratio, b.ratio);
    if (a.admin !== b.admin) changed(changes, ['admin'], a.admin, b.admin);
    return changes;
  },
  toPlain: ({ id, name, score, active, city, age, ratio, admin }) => ({
    id,
    name,
    score,
    active,
    city,
    age,
    ratio,
    admin,
  }),
  fromPlain(plain) {
    const made = new Account();
    made.id = plain.id;
    made.name = plain.name;
    made.score = plain.score;
    made.active = plain.active;
    made.city = plain.city;
    made.age = plain.age;
    made.ratio = plain.ratio;
    made.admin = plain.admin;
    return made;
  },
};
