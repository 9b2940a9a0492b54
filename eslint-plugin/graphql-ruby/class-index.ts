import { addTo, cached, reachable } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import { is, type RubyNode } from '../parsers/ruby-nodes.js';
import { listFrom } from '../rails/lists.js';
import { bodiesIn } from '../ruby/bodies.js';
import { ClassInterpreter } from '../ruby/interpreter/interpreter.js';
import {
  moduleOf,
  type Invocation,
  type Library,
  type RubyModule,
  type Value,
} from '../ruby/interpreter/values.js';
import { lastNameOf } from '../ruby/sources/outline.js';
import type { Site, SourceFile } from '../ruby/sources/source-file.js';
import type { Sources } from '../ruby/sources/sources.js';
import type { TypeKind } from '../syntax/types.js';
import { addClassMethods } from './dsl.js';
import { concernsGraphQL, declaresSchema } from './files.js';
import { gemSources } from './gem.js';
import { foldersUnderGraphQL, kindOf } from './guessed-kinds.js';
import { BASES, kindOfClass } from './kinds.js';
import type { Member, MemberKind } from './member.js';
import { ownMembersOf } from './members.js';
import { settingOf } from './settings.js';

export type Helpers = Readonly<Record<string, MemberKind>>;

interface Relations {
  readonly descendants: Map<RubyModule, RubyModule[]>;
  readonly mounts: Map<RubyModule, Member[]>;
}

// Their arguments name other types, which need not be loaded until someone asks.
const DEFERS_ARGUMENTS = new Set(['field', 'argument', 'type', 'value']);

/** The classes of one server at one moment. Each is read when it is first asked for. */
export class ClassIndex implements Library {
  readonly interpreter: ClassInterpreter;
  private classMethods: RubyModule | undefined;
  private knownSchemas: RubyModule[] | undefined;
  private readonly relations = new Map<SourceFile, Relations>();

  constructor(
    readonly sources: Sources,
    private readonly helpers: Helpers,
  ) {
    this.interpreter = new ClassInterpreter([gemSources(), sources], this);
  }

  /** The class or module with this full name, loaded. */
  classNamed(name: string): RubyModule | undefined {
    const module = moduleOf(this.interpreter.constants.named(name));
    return module && this.interpreter.load(module);
  }

  /** The classes and modules of a file, by their `class` or `module` statements. */
  classesIn({ content }: SourceFile): Map<RubyNode, RubyModule> {
    const classes = new Map<RubyNode, RubyModule>();
    for (const { node, name } of content.declarations) {
      if (!is(node, 'ClassNode') && !is(node, 'ModuleNode')) continue;
      const module = isOnlyNamespace(node) ? undefined : this.classNamed(name);
      if (module) classes.set(node, module);
    }
    return classes;
  }

  /** The schema classes that have a query type. */
  get schemas(): RubyModule[] {
    this.knownSchemas ??= this.classesAmong(this.sources.files.filter(declaresSchema)).filter(
      (module) => kindOfClass(module) === 'schema' && settingOf(module, 'query') !== undefined,
    );
    return this.knownSchemas;
  }

  /** The classes that inherit from it, include it or implement it, at any depth. */
  descendantsOf(module: RubyModule): RubyModule[] {
    const found = reachable([module], (each) =>
      this.relationsNaming(each).flatMap(({ descendants }) => descendants.get(each) ?? []),
    );
    return [...found].slice(1);
  }

  /** The fields that name it as their resolver or mutation. */
  mountsOf(resolver: RubyModule): readonly Member[] {
    return this.relationsNaming(resolver).flatMap(({ mounts }) => mounts.get(resolver) ?? []);
  }

  readonly follows = concernsGraphQL;
  readonly deferringMethods = DEFERS_ARGUMENTS;

  callUnread(module: RubyModule, call: Invocation): Value | undefined {
    return listFrom(this.interpreter, module, call);
  }

  classMethodsOf(module: RubyModule): RubyModule | undefined {
    if (!kindOfClass(module)) return undefined;
    if (!this.classMethods) {
      this.classMethods = this.classNamed('GraphQL::ClassMethods');
      if (this.classMethods) addClassMethods(this.classMethods, this.helpers);
    }
    return this.classMethods;
  }

  guessSuperclass({ file, node }: Site): RubyModule | undefined {
    const kind = node && guessedKindsIn(file).get(node);
    const base =
      is(node, 'ClassNode') && /^\w*Schema$/.test(nameOf(node.superclass)) ? 'schema' : kind;
    return base && base !== 'concern' ? this.classNamed(BASES[base]) : undefined;
  }

  classesAmong(files: readonly SourceFile[]): RubyModule[] {
    return [...new Set(files.flatMap((file) => [...this.classesIn(file).values()]))];
  }

  // Only a file that has a class's name in it can refer to the class, so only those are loaded.
  private relationsNaming({ name = '' }: RubyModule): Relations[] {
    return this.sources
      .filesMentioning(lastNameOf(name), concernsGraphQL)
      .map((file) => cached(this.relations, file, () => relationsAmong(this.classesAmong([file]))));
  }
}

function relationsAmong(modules: readonly RubyModule[]): Relations {
  const { descendants, mounts }: Relations = { descendants: new Map(), mounts: new Map() };
  for (const module of modules) {
    for (const ancestor of module.ancestors) {
      if (ancestor !== module) addTo(descendants, ancestor, module);
    }
    for (const field of ownMembersOf(module)) {
      // `Resolver.single` is a subclass without a name.
      const resolver = moduleOf(field.given.get('resolver_class'))?.lineage.find(
        ({ name }) => name,
      );
      if (resolver) addTo(mounts, resolver, field);
    }
  }
  return { descendants, mounts };
}

function nameOf(node: RubyNode | null): string {
  return is(node, 'ConstantReadNode') || is(node, 'ConstantPathNode') ? (node.name ?? '') : '';
}

// To load `module Types` would parse every file that opens it.
function isOnlyNamespace(node: RubyNode): boolean {
  if (is(node, 'ClassNode') && node.superclass) return false;
  const { body } = node as { body?: RubyNode | null };
  const statements = is(body, 'StatementsNode') ? body.body : [];
  return statements.every(
    (each) => is(each, 'ClassNode') || is(each, 'ModuleNode') || is(each, 'ConstantWriteNode'),
  );
}

const guessedKindsIn = memoize((file: SourceFile): Map<RubyNode, TypeKind | undefined> => {
  const { tree } = file.content;
  const folders = foldersUnderGraphQL(file.path);
  return new Map(
    (tree ? bodiesIn(tree) : []).map((body) => [body.node, kindOf(body, folders, new Map())]),
  );
});
