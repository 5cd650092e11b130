import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import {
  type DefinitionNode,
  type FragmentDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  Source,
} from 'graphql';
import { messageOf, StartupError } from '../../platform/errors.js';
import { packagePath } from '../../platform/package.js';
import { decodeText } from '../../platform/text.js';

export const BUILT_IN_OPERATIONS = packagePath('src/operations');

/** An operation as it was written, before it is checked against a schema. */
export interface OperationSource {
  node: OperationDefinitionNode;
  file: string;
  /** Its subfolder's name, or for a file outside any subfolder the file's. */
  domain: string;
}

export interface Sources {
  operations: OperationSource[];
  /** Shared by all files. */
  fragments: FragmentDefinitionNode[];
}

function readDefinitions(file: string): readonly DefinitionNode[] {
  try {
    return parse(new Source(decodeText(readFileSync(file)), file)).definitions;
  } catch (error) {
    throw new StartupError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}

function addFragment({ fragments }: Sources, fragment: FragmentDefinitionNode, file: string): void {
  if (fragments.some(({ name }) => name.value === fragment.name.value)) {
    throw new StartupError(`Fragment ${fragment.name.value} in ${file} has the name of another. Rename it.`);
  }
  fragments.push(fragment);
}

/** Reads every `.graphql` file under the given folders. */
export function readSources(folders: string[] = [BUILT_IN_OPERATIONS]): Sources {
  const sources: Sources = { operations: [], fragments: [] };
  for (const folder of folders) {
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.graphql'),
    );
    for (const path of paths.toSorted()) {
      const file = join(folder, path);
      const domain = basename(path.split(sep)[0] ?? path, '.graphql');
      for (const node of readDefinitions(file)) {
        if (node.kind === Kind.OPERATION_DEFINITION) sources.operations.push({ node, file, domain });
        else if (node.kind === Kind.FRAGMENT_DEFINITION) addFragment(sources, node, file);
      }
    }
  }
  return sources;
}
