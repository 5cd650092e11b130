import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'vite';
import * as client from '../../src/client/index.js';
import { packagePath } from '../../src/platform/package.js';
import { named, type Surface, type Terms } from './terms.js';

function parsed(file: string): ReturnType<typeof parseSync> {
  const path = join(packagePath('src/client'), file.replace(/\.js$/, '.ts'));
  return parseSync(path, readFileSync(path, 'utf8'));
}

function membersOfType(file: string, name: string): Terms {
  const members = parsed(file).program.body.flatMap((node) => {
    const declared = node.type === 'ExportNamedDeclaration' ? node.declaration : null;
    if (declared?.type !== 'TSInterfaceDeclaration' || declared.id.name !== name) return [];
    return declared.body.body.flatMap((member) =>
      'key' in member && member.key.type === 'Identifier' ? [{ ...member, name: member.key.name }] : [],
    );
  });
  // A program may write a value of an exported type, so a new member must be optional.
  const needs = members.filter(({ optional }) => !optional).map((member) => member.name);
  return { takes: named(members.map((member) => member.name)), needs };
}

function methodsOf(prototype: object | null | undefined): string[] {
  if (!prototype || prototype === Object.prototype || prototype === Error.prototype) return [];
  const own = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype) as object | null)];
}

/** The exports of `guildhall/client`. A method's input and result are those of its route. */
export function clientSurface(): Surface {
  const exports = parsed('index.ts').module.staticExports.flatMap(({ entries }) => entries);
  return Object.fromEntries(
    exports.flatMap(({ exportName, moduleRequest }): [string, Terms][] => {
      const name = exportName.name ?? '';
      const value = Reflect.get(client, name) as { prototype?: object } | undefined;
      if (!value) return [[`type ${name}`, membersOfType(moduleRequest?.value ?? 'index.ts', name)]];
      const methods = methodsOf(value.prototype).map((method): [string, Terms] => [`${name}.${method}`, {}]);
      return [[name, {}], ...methods];
    }),
  );
}
