// The packages that write a command line, in the same form as readers.mjs.
import { args_serialize } from '@fuzdev/fuz_util/args.js';
import dargs from 'dargs';
import { z } from 'zod';

const patterns = list => list?.map(pattern => (pattern.regex ? new RegExp(pattern.regex) : pattern));

export const writers = {
  dargs: {
    make(random) {
      const options = random.options(() =>
        random.chance(0.15) ? random.pick(['DryRun', 'baseURL', 'noCache']) : random.name(),
      );
      if (random.chance(0.2)) options['--'] = random.list(0, 3, () => random.text());
      if (random.chance(0.1)) options.out = random.pick([null, { nested: 1 }]);
      const filter = () =>
        random.list(0, 4, () =>
          random.chance(0.3) ? { regex: random.pick(['^f', 'e$', '[A-Z]', '^.$', 'o']) } : random.name(),
        );
      const flag = probability => random.chance(probability);
      return {
        options,
        settings: {
          includes: random.maybe(0.15, filter),
          excludes: random.maybe(0.25, filter),
          aliases: random.maybe(0.3, () =>
            Object.fromEntries(random.list(1, 3, () => [random.plainName(), random.plainName()])),
          ),
          useEquals: flag(0.7),
          shortFlag: flag(0.8),
          ignoreTrue: flag(0.15),
          ignoreFalse: flag(0.2),
          allowCamelCase: flag(0.2),
        },
      };
    },
    run: ({ options, settings }) => ({
      args: dargs(options, {
        ...settings,
        includes: patterns(settings.includes),
        excludes: patterns(settings.excludes),
      }).map(String),
    }),
    differences: {
      'prototype names': ({ options, settings }) =>
        settings.aliases && Object.keys(options).some(key => key in Object.prototype),
    },
  },

  'fuz-serialize': {
    make(random) {
      const deal = random.dealer();
      const schema = random.maybe(0.5, () =>
        Object.fromEntries(
          random
            .list(1, 4, () => deal(3))
            .filter(names => names.length > 0)
            .map(([name, ...aliases]) => [name, aliases]),
        ),
      );
      return {
        options: random.options(() => (random.chance(0.15) ? `no-${random.plainName()}` : random.name())),
        settings: { schema },
      };
    },
    run({ options, settings: { schema } }) {
      const fields = Object.entries(schema ?? {}).map(([name, aliases]) => [name, z.any().meta({ aliases })]);
      return { args: args_serialize(options, schema && z.object(Object.fromEntries(fields))) };
    },
    differences: {},
  },
};
