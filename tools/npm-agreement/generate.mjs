// Seeded inputs: plausible command lines, with awkward words and plain noise mixed in.
const LETTERS = ['a', 'b', 'c', 'f', 'n', 'v', 'V', 'x'];
const WORDS = ['file', 'name', 'port', 'verbose', 'debug', 'out', 'fooBar', 'Foo', 'count', 'x1'];
const ODD_NAMES = [
  'dry-run',
  'no-debug',
  'db.host',
  'db.port',
  'a.b.c',
  'file.type',
  'snake_case',
  'é',
  '_',
  '5',
  '__proto__',
  'toString',
];
const TEXTS = [
  'foo',
  'bar',
  'doc.md',
  'a b',
  'src/lib',
  'http://h:80/p?q=1',
  'a=b',
  'a,b',
  '日本',
  '😀',
  'two\nlines',
  '"q"',
  '',
  ' ',
];
const NUMBERS = [
  '0',
  '5',
  '42',
  '007',
  '1.5',
  '1.10',
  '.5',
  '5.',
  '+4',
  '-5',
  '-1.5',
  '1e3',
  '1E3',
  '2e-2',
  '0x1F',
  '0b11',
  '0o7',
  '1_000',
  '002e1234',
  '1735778230747959786',
  '4294967296',
  'Infinity',
  'NaN',
  ' 7 ',
];
const BOOLEANS = ['true', 'false', 'True', 'no'];
const NOISE = [...'---==..abnvV15e_/:+ é😀'];

export class Generator {
  #state;

  constructor(seed) {
    this.#state = seed;
  }

  // Park and Miller's generator; its products stay within a double's exact range.
  next() {
    return (this.#state = (this.#state * 48271) % 2147483647) / 2147483647;
  }
  chance(probability) {
    return this.next() < probability;
  }
  pick(items) {
    return items[Math.floor(this.next() * items.length)];
  }
  any(...makers) {
    return this.pick(makers)();
  }
  list(least, most, make) {
    return Array.from({ length: least + Math.floor(this.next() * (most - least + 1)) }, make);
  }
  maybe(probability, make) {
    return this.chance(probability) ? make() : undefined;
  }

  name() {
    return this.chance(0.12) ? this.pick(ODD_NAMES) : this.plainName();
  }
  plainName() {
    return this.pick(this.chance(0.45) ? LETTERS : WORDS);
  }
  text() {
    return this.pick(this.pick([TEXTS, TEXTS, NUMBERS, NUMBERS, BOOLEANS]));
  }

  argument() {
    const letters = most => this.list(1, most, () => this.pick(LETTERS)).join('');
    if (this.chance(0.25)) {
      return this.any(
        () => `-${letters(2)}${this.text()}`,
        () => `-${letters(2)}=${this.text()}`,
        () => `-${letters(4)}`,
        () => `--no-${this.name()}`,
        () => this.pick(['--', '--', '-', '---', '---x', '--no-', '--=x']),
        () => this.list(1, 6, () => this.pick(NOISE)).join(''),
        () => '-' + this.list(1, 4, () => this.pick(NOISE)).join(''),
      );
    }
    return this.any(
      () => this.text(),
      () => this.text(),
      () => `--${this.name()}`,
      () => `--${this.name()}=${this.text()}`,
      () => `-${letters(1)}`,
    );
  }

  line() {
    return this.list(0, 9, () => this.argument());
  }

  // Hands out names that no earlier call got, so that no option is declared twice over.
  dealer() {
    const used = new Set();
    return (most, make = () => this.plainName()) =>
      this.list(1, most, make).filter(name => !used.has(name) && used.add(name));
  }

  scalar() {
    return this.any(
      () => this.text(),
      () => this.text(),
      () => this.chance(0.5),
      () => this.pick([0, 1, 5, -5, 0.1, 1.5, 1e21, 1e-7, 0.00001, 123456789012345680000]),
    );
  }

  options(name) {
    const value = () => (this.chance(0.2) ? this.list(0, 3, () => this.scalar()) : this.scalar());
    const entries = this.list(0, 6, () => [name(), value()]).filter(([key]) => key !== '_');
    if (this.chance(0.4)) entries.splice(Math.floor(this.next() * 3), 0, ['_', this.list(0, 3, () => this.text())]);
    return Object.fromEntries(entries);
  }
}
