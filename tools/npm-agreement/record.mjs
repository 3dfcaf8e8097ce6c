// Usage: node record.mjs <folder> <cases> [seed]
// Writes one JSON Lines file for each package: that many cases on which Lorax must agree, and between them the cases
// that were set aside, each marked with its deliberate difference.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Generator } from './generate.mjs';
import { readers } from './readers.mjs';
import { writers } from './writers.mjs';

const [folder, cases, seed = 1] = process.argv.slice(2);
if (!(cases > 0 && seed > 0)) {
  console.error('Usage: node record.mjs <folder> <cases> [seed]');
  process.exit(1);
}

function record(subject, input) {
  let answer;
  try {
    // Some packages change what they are given.
    answer = subject.run(structuredClone(input));
  } catch {
    return { ...input, difference: 'crashes' };
  }
  const difference = Object.keys(subject.differences).find(name => subject.differences[name](input, answer));
  return difference ? { ...input, difference } : { ...input, answer };
}

const spellInfinity = (_, value) =>
  typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value;

mkdirSync(folder, { recursive: true });
for (const [name, subject] of Object.entries({ ...readers, ...writers })) {
  const random = new Generator(Number(seed));
  const lines = [],
    setAside = {};
  for (let agreed = 0; agreed < cases;) {
    const entry = record(subject, subject.make(random));
    if (entry.difference) setAside[entry.difference] = (setAside[entry.difference] ?? 0) + 1;
    else agreed++;
    lines.push(JSON.stringify(entry, spellInfinity) + '\n');
  }
  writeFileSync(join(folder, `${name}.jsonl`), lines.join(''));
  console.log(`${name}: ${cases} cases; set aside: ${JSON.stringify(setAside)}`);
}
