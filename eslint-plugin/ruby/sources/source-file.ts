import { once } from '../../common/collections.js';
import { hasConflict } from '../../files/broken-file.js';
import { ParseError } from '../../parsers/parse-error.js';
import { is, walk, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { keepRuby, releaseRuby } from '../../parsers/ruby.js';
import { positionsIn } from '../../syntax/lines.js';
import { constantPathOf, type Call } from '../syntax.js';
import { lastNameOf, outlineOf, PATCH_METHOD, qualify, type Outline } from './outline.js';

/** A place in the server's code. */
export interface Site {
  readonly file: SourceFile;
  /** Absent where the whole file is meant. */
  readonly node?: RubyNode;
}

interface Statement<Node extends RubyNode> extends Site {
  readonly node: Node;
  readonly name: string;
  /** The full names of the classes and modules around it, the innermost first. */
  readonly nesting: readonly string[];
}

export type Declaration = Statement<
  RubyNodeOf<'ClassNode' | 'ModuleNode'> | (RubyNode & { readonly value: RubyNode })
>;

/** A call that changes a class from outside. Its `name` is the class's last name. */
export type Patch = Statement<Call>;

interface Content {
  readonly tree?: RubyTree;
  readonly error?: ParseError;
  readonly declarations: Declaration[];
  readonly patches: Map<RubyNode, Patch>;
}

// Any constant but the one that `class` or `module` declares.
const REFERENCE = /\b(?:class|module) +[\w:]+|\b([A-Z]\w*)\b(?!::)/g;

/** A Ruby file, which is parsed when its content is first asked for. */
export class SourceFile {
  /** Whether it is our own description of a library. */
  isBuiltIn = false;
  private knownOutline: Outline | undefined;
  private readonly outlineOfLines = once(() => outlineOf(this.text));
  private knownContent: Content | undefined;
  private knownReferences: Set<string> | undefined;

  /** `tree` is given for a text that ESLint has parsed, and that is not the one on disk. */
  constructor(
    readonly path: string,
    readonly text: string,
    private readonly givenTree?: RubyTree,
  ) {}

  get outline(): Outline {
    return (this.knownOutline ??=
      (!this.givenTree && this.outlineOfLines()) || this.exactOutline());
  }

  get content(): Content {
    return (this.knownContent ??= this.parse());
  }

  /** Whether its lines alone suggest that it does not parse, as when it is cut short. */
  get looksBroken(): boolean {
    return hasConflict(this.text) || (!this.knownContent?.tree && !this.outlineOfLines());
  }

  /** The last names of the constants that it refers to. */
  get referredNames(): ReadonlySet<string> {
    return (this.knownReferences ??= new Set(
      Array.from(this.text.matchAll(REFERENCE), ([, name = '']) => name),
    ));
  }

  lineOf(node: RubyNode | undefined): number {
    const { tree, error } = this.content;
    if (!tree || !node) return error?.lineNumber ?? 1;
    return positionsIn(this.text)(tree.rangeOf(node.location)[0]).line;
  }

  /** Call this when the file has changed or is gone. */
  release(): void {
    if (this.knownContent) releaseRuby(this.text);
  }

  private exactOutline(): Outline {
    const { declarations, patches, error } = this.content;
    // A file that is being typed most likely declares what it did before: a class to each level.
    if (error) return { names: namesIfNested(this.text), assigned: [], patched: [] };
    return {
      names: declarations.map(({ name }) => name),
      assigned: declarations.flatMap(({ name, node }) => ('value' in node ? name : [])),
      patched: Array.from(patches.values(), ({ name }) => name),
    };
  }

  private parse(): Content {
    try {
      const tree = this.givenTree ?? keepRuby(this.text);
      return { tree, ...statementsIn(this, tree) };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return { error, declarations: [], patches: new Map() };
    }
  }
}

function namesIfNested(text: string): string[] {
  let name = '';
  return Array.from(text.matchAll(/^[ \t]*(?:class|module)[ \t]+([A-Z][\w:]*)/gm))
    .slice(0, 10)
    .map(([, path = '']) => (name = qualify(name, path)));
}

/** A constant as it is written, with any leading `::`. */
function writtenNameOf(node: RubyNode | null): string {
  let first = node;
  while (is(first, 'ConstantPathNode') && first.parent) first = first.parent;
  return (is(first, 'ConstantPathNode') ? '::' : '') + constantPathOf(node).join('::');
}

function statementsIn(file: SourceFile, tree: RubyTree): Omit<Content, 'tree'> {
  const declarations: Declaration[] = [];
  const patches = new Map<RubyNode, Patch>();
  walk<readonly string[]>(tree.program, [], (node, nesting) => {
    const declare = (path: string): string => {
      const name = qualify(nesting[0] ?? '', path);
      declarations.push({ file, node: node as Declaration['node'], name, nesting });
      return name;
    };
    if (is(node, 'ClassNode') || is(node, 'ModuleNode')) {
      return [declare(writtenNameOf(node.constantPath)), ...nesting];
    }
    if (is(node, 'ConstantWriteNode') || is(node, 'ConstantOrWriteNode')) declare(node.name);
    else if (is(node, 'ConstantPathWriteNode')) declare(writtenNameOf(node.target));
    else if (is(node, 'CallNode') && node.receiver && PATCH_METHOD.test(node.name)) {
      const name = lastNameOf(writtenNameOf(node.receiver));
      if (name) patches.set(node, { file, node, name, nesting });
    }
    const holdsStatements = is(node, 'CallNode')
      ? node.block
      : !is(node, 'DefNode') && !is(node, 'ArgumentsNode');
    return holdsStatements ? nesting : undefined;
  });
  return { declarations, patches };
}
