import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compilerOptions, tsc } from './support/compile.js';
import { appsIn } from './support/docs.js';
import { Project, repo } from './support/project.js';

const pages = [
  'README.md',
  ...fs
    .readdirSync(join(repo, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const apps = pages.flatMap((page) =>
  appsIn(page)
    .filter(({ files }) => Object.keys(files).some((file) => /\.tsx?$/.test(file)))
    .map(({ name, files }) => [`${page} ${name}`, files] as const),
);

test.each(apps)('the examples in %s compile, apart from those that must not', (_, files) => {
  const options = { ...compilerOptions, module: 'preserve', types: ['node', 'next'] };
  using app = new Project({ ...files, 'tsconfig.json': { compilerOptions: options } });
  if (Object.keys(files).some((file) => file.startsWith('locales/')))
    expect(app.keyrail(['generate']).stderr).toBe('');

  const wanted = Object.entries(files).flatMap(([file, code]) =>
    code.split('\n').flatMap((line, at) => {
      const text = /\/\/ error: (.+)$/.exec(line)?.[1];
      return text ? { place: `${file}(${at + 1},`, text } : [];
    }),
  );
  const errors = tsc(app)
    .output.split(/\n(?=\S)/)
    .filter((error) => error.trim());
  const fits = (error, { place, text }) => error.startsWith(place) && error.includes(text);
  expect(errors.filter((error) => !wanted.some((each) => fits(error, each)))).toEqual([]);
  expect(wanted.filter((each) => !errors.some((error) => fits(error, each)))).toEqual([]);
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const read = (file: string) =>
    fs.readFileSync(join(repo, file), 'utf8').replace(/^```.*?^```/gms, '');
  const anchorsIn = (file: string) =>
    Array.from(read(file).matchAll(/^#+ (.+)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(
    read(page).matchAll(/\]\((?!https?:)([^)]+)\)/g),
    ([, link]) => link,
  ).filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !fs.existsSync(join(repo, file)) || (anchor && !anchorsIn(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
