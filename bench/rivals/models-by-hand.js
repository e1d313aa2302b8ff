// What a programmer would write for the graphs of `fixtures/models.js`. `assign` finds an entity by its id, and replaces a
// value only if it differs. `checkpoint` gives an undo that puts back the same objects. Nothing rolls back.

import { Customer } from '../fixtures/domain.js';
import { Item, Line, Money, Order, Person, Stock, Task, Team } from '../fixtures/models.js';
import { trees as treeReads } from './domain-by-hand.js';

const byId = (entities) => {
  const found = new Map();
  for (const entity of entities) found.set(entity.id, entity);
  return found;
};
const loadMoney = (price) => new Money(price.amount, price.currency);
const loadLine = (line) => new Line(line.id, line.title, line.count, loadMoney(line.price));
const loadCustomer = ({ id, name, email }) => new Customer(id, name, email);

export const orders = {
  toPlain: ({ id, note, customer, lines }) => ({
    id,
    note,
    customer: { id: customer.id, name: customer.name, email: customer.email },
    lines: lines.map(({ id, title, count, price }) => ({
      id,
      title,
      count,
      price: { amount: price.amount, currency: price.currency },
    })),
  }),
  fromPlain: ({ id, note, customer, lines }) =>
    new Order(id, note, loadCustomer(customer), lines.map(loadLine)),
  assign(order, { id, note, customer, lines }) {
    order.id = id;
    order.note = note;
    if (order.customer.id === customer.id) {
      order.customer.name = customer.name;
      order.customer.email = customer.email;
    } else order.customer = loadCustomer(customer);
    const old = byId(order.lines);
    order.lines = lines.map((plain) => {
      const line = old.get(plain.id);
      if (!line) return loadLine(plain);
      line.title = plain.title;
      line.count = plain.count;
      if (line.price.amount !== plain.price.amount || line.price.currency !== plain.price.currency)
        line.price = loadMoney(plain.price);
      return line;
    });
  },
  checkpoint(order) {
    const { id, note, customer } = order;
    const { id: customerId, name, email } = customer;
    const saved = order.lines.map((line) => ({
      line,
      id: line.id,
      title: line.title,
      count: line.count,
      price: line.price,
    }));
    return () => {
      order.id = id;
      order.note = note;
      order.customer = customer;
      customer.id = customerId;
      customer.name = name;
      customer.email = email;
      order.lines = saved.map(({ line, id, title, count, price }) => {
        line.id = id;
        line.title = title;
        line.count = count;
        line.price = price;
        return line;
      });
    };
  },
};

/** The nodes are values, so one that differs is built anew, around its unchanged children. */
function renewed(node, plain) {
  if (node?.kind !== 'group' || plain.kind !== 'group')
    return node && treeReads.equal(node, plain) ? node : treeReads.fromPlain(plain);
  const children = plain.children.map((child, index) => renewed(node.children[index], child));
  const same =
    children.length === node.children.length &&
    children.every((child, index) => child === node.children[index]);
  if (same && node.name === plain.name) return node;
  return Object.assign(new node.constructor(plain.name), { children });
}

export const trees = {
  toPlain: treeReads.toPlain,
  fromPlain: treeReads.fromPlain,
  assign(root, plain) {
    root.name = plain.name;
    root.children = plain.children.map((child, index) => renewed(root.children[index], child));
  },
  checkpoint(root) {
    const saved = [];
    const visit = (node) => {
      const { name, radius, text, size, children } = node;
      saved.push({ node, name, radius, text, size, children: children?.slice() });
      children?.forEach(visit);
    };
    visit(root);
    return () => {
      for (const { node, name, radius, text, size, children } of saved) {
        node.name = name;
        if (node.kind === 'disc') node.radius = radius;
        else if (node.kind === 'group') node.children = children.slice();
        else {
          node.text = text;
          node.size = size;
        }
      }
    };
  },
};

function loadItems(plains, old) {
  const items = new Map();
  for (const key of Object.keys(plains)) {
    const { title, count } = plains[key];
    const item = old?.get(key);
    items.set(key, item?.title === title && item.count === count ? item : new Item(title, count));
  }
  return items;
}

export const stocks = {
  toPlain(stock) {
    const items = {};
    for (const [key, { title, count }] of stock.items) items[key] = { title, count };
    return { name: stock.name, items };
  },
  fromPlain: ({ name, items }) => new Stock(name, loadItems(items)),
  assign(stock, { name, items }) {
    stock.name = name;
    stock.items = loadItems(items, stock.items);
  },
  checkpoint(stock) {
    const { name, items } = stock;
    const saved = [];
    for (const [key, item] of items) saved.push({ key, item, title: item.title, count: item.count });
    return () => {
      stock.name = name;
      stock.items = items;
      items.clear();
      for (const { key, item, title, count } of saved) {
        item.title = title;
        item.count = count;
        items.set(key, item);
      }
    };
  },
};

export const teams = {
  toPlain: ({ name, people, tasks }) => ({
    name,
    people: people.map(({ id, name }) => ({ id, name })),
    tasks: tasks.map(({ id, title, owner }) => ({ id, title, owner: owner.id })),
  }),
  fromPlain(plain) {
    const people = plain.people.map(({ id, name }) => new Person(id, name));
    const owners = byId(people);
    return new Team(
      plain.name,
      people,
      plain.tasks.map(({ id, title, owner }) => new Task(id, title, owners.get(owner))),
    );
  },
  assign(team, plain) {
    const [people, tasks] = [byId(team.people), byId(team.tasks)];
    team.name = plain.name;
    team.people = plain.people.map(({ id, name }) => {
      const person = people.get(id) ?? new Person(id);
      person.name = name;
      return person;
    });
    const owners = byId(team.people);
    team.tasks = plain.tasks.map(({ id, title, owner }) => {
      const task = tasks.get(id) ?? new Task(id);
      task.title = title;
      task.owner = owners.get(owner);
      return task;
    });
  },
  checkpoint(team) {
    const { name } = team;
    const people = team.people.map((person) => ({ person, id: person.id, name: person.name }));
    const tasks = team.tasks.map((task) => ({ task, id: task.id, title: task.title, owner: task.owner }));
    return () => {
      team.name = name;
      team.people = people.map(({ person, id, name }) => {
        person.id = id;
        person.name = name;
        return person;
      });
      team.tasks = tasks.map(({ task, id, title, owner }) => {
        task.id = id;
        task.title = title;
        task.owner = owner;
        return task;
      });
    };
  },
};
