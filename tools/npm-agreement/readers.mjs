// The packages that read a command line. Each has a maker of inputs, a way to run it, and tests for the inputs on
// which Lorax departs from it on purpose. The tests' names are those in docs/argument-differences.md.
import { argv_parse } from '@fuzdev/fuz_util/args.js';
import walk from 'argv-walk';
import minimist from 'minimist';
import rminimist from 'rminimist';

const options = args =>
  (args.includes('--') ? args.slice(0, args.indexOf('--')) : args).filter(arg => /^-./s.test(arg));
const clusters = args => options(args).filter(arg => arg[1] !== '-');
const longName = arg => /^--(?:no-(?=[^=]+$))?(.[^=]*)/s.exec(arg)?.[1];
const aliasGroups = ({ alias = {} }) => Object.entries(alias).map(pair => pair.flat());
const withAliases = (names, settings) =>
  Array.isArray(names)
    ? names.flatMap(name => [
        name,
        ...aliasGroups(settings)
          .filter(group => group.includes(name))
          .flat(),
      ])
    : [];

const prototypeName = ({ args }) => options(args).some(arg => /^--(no-)?(__proto__|toString)/.test(arg));
const wideLetter = ({ args }) => clusters(args).some(arg => /^-[^=]*😀/su.test(arg));
const lineBreakInName = ({ args }) => options(args).some(arg => /^--[^=]*\n/.test(arg));

// A boolean's letter, followed by what the package would attach to it as a value.
const booleanWithValue = (args, booleans) =>
  clusters(args).some(arg =>
    [...arg].some(
      (letter, at, all) =>
        at > 0 && booleans.includes(letter) && /^(-|=.*|\W.+|.*\d\.?)$/s.test(all.slice(at + 1).join('')),
    ),
  );

const hasStrayKeys = value =>
  typeof value === 'object' &&
  ((Array.isArray(value) && Object.keys(value).length !== value.length) || Object.values(value).some(hasStrayKeys));

function declarations(random) {
  const alias = random.dealer(),
    typed = random.dealer();
  const pairs = random.list(0, 3, () => alias(3)).filter(group => group.length > 1);
  const taken = new Set();
  // No two names of one option get different types.
  const declare = () =>
    typed(3).filter(name => {
      const first = pairs.find(group => group.includes(name))?.[0] ?? name;
      return !taken.has(first) && taken.add(first);
    });
  return { pairs, declare };
}

export const readers = {
  minimist: {
    make(random) {
      const { pairs, declare } = declarations(random);
      const boolean = random.chance(0.1) ? true : random.maybe(0.5, declare);
      const alias = Object.fromEntries(
        pairs.map(([name, ...others]) => [name, others.length > 1 ? others : others[0]]),
      );
      const flags = withAliases(boolean, { alias });
      const defaults = () =>
        random
          .list(1, 3, () => (random.chance(0.1) ? 'db.port' : random.plainName()))
          .map(name => [name, flags.includes(name) ? random.chance(0.5) : random.scalar()]);
      return {
        args: random.line(),
        settings: {
          boolean,
          alias,
          string: random.maybe(0.5, () => [...declare(), ...(random.chance(0.2) ? ['_'] : [])]),
          default: random.maybe(0.3, () => Object.fromEntries(defaults())),
          stopEarly: random.maybe(0.15, () => true),
          '--': random.maybe(0.25, () => true),
          dropUnknown: random.maybe(0.15, () => random.pick(['-', '--', 'f', ''])),
        },
      };
    },
    run({ args, settings }) {
      const asked = [];
      const unknown =
        settings.dropUnknown === undefined
          ? undefined
          : arg => asked.push(arg) && !arg.startsWith(settings.dropUnknown);
      return { options: minimist(args, { ...settings, unknown }), asked };
    },
    differences: {
      'prototype names': prototypeName,
      'wide letters': wideLetter,
      'line breaks': lineBreakInName,
      'value and group': ({ args, settings }, answer) =>
        hasStrayKeys(answer.options) ||
        Object.keys(settings.default ?? {}).some(name =>
          withAliases([name], settings).some(
            alias => alias !== name && options(args).some(arg => longName(arg)?.startsWith(`${alias}.`)),
          ),
        ),
      'declared strings': ({ args, settings }) =>
        withAliases(settings.string, settings).some(
          name =>
            options(args).includes(`--no-${name}`) ||
            (settings.boolean === true && options(args).includes(`--${name}`)),
        ),
      'declared booleans': ({ args, settings }) => {
        const booleans = withAliases(settings.boolean, settings);
        return (
          booleanWithValue(args, booleans) ||
          options(args).some(arg => {
            const name = longName(arg) ?? '',
              last = name.split('.').at(-1);
            return (
              (arg.includes('=') && booleans.includes(name) && !settings.boolean.includes(name)) ||
              (last !== name && booleans.includes(last))
            );
          })
        );
      },
      'defaults of aliases': ({ settings }) =>
        withAliases(settings.boolean, settings).some(
          name => name in (settings.default ?? {}) && !settings.boolean.includes(name),
        ),
      'early stop': ({ args, settings }) => settings.stopEarly && !settings['--'] && args.includes('--'),
    },
  },

  rminimist: {
    make(random) {
      const { pairs, declare } = declarations(random);
      const alias = Object.fromEntries(pairs.flatMap(([name, ...others]) => others.map(other => [other, name])));
      const canonical = names => names.map(name => alias[name] ?? name);
      const types = () => canonical(declare());
      return {
        args: random.line(),
        settings: {
          alias,
          boolean: random.maybe(0.5, types),
          string: random.maybe(0.5, types),
          number: random.maybe(0.3, types),
          array: random.maybe(0.4, () => canonical(random.list(1, 3, () => random.plainName()))),
          default: random.maybe(0.3, () =>
            Object.fromEntries(
              canonical(random.list(1, 3, () => random.plainName())).map(name => [name, random.scalar()]),
            ),
          ),
          stopEarly: random.maybe(0.15, () => true),
          '--': random.maybe(0.25, () => true),
        },
      };
    },
    run({ args, settings }) {
      try {
        return { options: rminimist(args, settings) };
      } catch (error) {
        if (/requires a (string|number)/.test(error.message)) return { refused: true };
        throw error;
      }
    },
    differences: {
      'prototype names': ({ args }) => args.some(arg => /^--(no-)?(__proto__|toString)/.test(arg)),
      'names with punctuation': ({ args }) =>
        args.some(arg => /^-./s.test(arg) && !/^(--|-[a-z\d]+|--(no-)?[a-z\d]+|--[a-z\d]+=.*)$/i.test(arg)),
      'value after a cluster': ({ args, settings }) =>
        args.some(
          (arg, at) =>
            /^-\w\w/.test(arg) &&
            args.slice(at + 1).some(next => next[0] !== '-') &&
            [...arg.slice(1, -1)].some(letter => !declared(settings, letter)),
        ),
      'declared strings': ({ args, settings }) =>
        withAliases(settings.string, settings).some(name => args.includes(`--no-${name}`)),
      'declared booleans': ({ args, settings }) =>
        args.some(arg => arg.includes('=') && withAliases(settings.boolean, settings).includes(longName(arg))),
      'early stop': ({ args, settings }) =>
        settings.stopEarly &&
        ((settings['--'] && args.includes('--')) ||
          args.some((arg, at) => !/^-./s.test(arg) && args.slice(at + 1).some(next => /^-./s.test(next)))),
    },
  },

  'argv-walk': {
    make: random => ({
      args: random.line(),
      settings: { boolean: random.chance(0.15) ? true : random.maybe(0.5, () => random.dealer()(3)) },
    }),
    run({ args, settings }) {
      const tokens = [];
      walk(args, {
        ...settings,
        onArg: token => {
          tokens.push(token);
        },
      });
      // The manual says that index is the argument's own, but the package forgets to count the -- itself.
      return {
        tokens: tokens.map(t => [
          t.item,
          t.index + (args.includes('--') && t.index >= args.indexOf('--') ? 1 : 0),
          t.indexOffset,
          t.compoundIndex ?? null,
          t.isShort,
          t.isStrict,
          t.key,
          t.value,
        ]),
      };
    },
    differences: {
      'prototype names': prototypeName,
      'wide letters': wideLetter,
      'line breaks': lineBreakInName,
      'declared booleans': ({ args, settings }) => booleanWithValue(args, withAliases(settings.boolean, settings)),
      'equals in a cluster': ({ args }) => clusters(args).some(arg => /^-[^a-z]*[a-z].+=/is.test(arg)),
      'compound index': ({ args }) => clusters(args).some(arg => /^-.-$|^-[^a-z].*[a-z](=|.*\d\.?$)/is.test(arg)),
    },
  },

  'fuz-parse': {
    make: random => ({ args: random.line(), settings: {} }),
    run: ({ args }) => ({ options: argv_parse(args) }),
    differences: {
      'wide letters': wideLetter,
      'an option named _': ({ args }) => args.some((_, at) => typeof argv_parse(args.slice(0, at + 1))._ === 'boolean'),
      // The package's own answer to a shorter line shows whether an argument replaced a value.
      repeats: ({ args }) =>
        args.some((_, at) => {
          const before = argv_parse(args.slice(0, at)),
            after = argv_parse(args.slice(0, at + 2));
          return Object.keys(before).some(key =>
            [before[key]]
              .flat()
              .some((value, place) => typeof value !== 'boolean' && [after[key]].flat()[place] !== value),
          );
        }),
    },
  },
};

function declared(settings, name) {
  return ['boolean', 'string', 'number'].some(type => settings[type]?.includes(settings.alias[name] ?? name));
}
