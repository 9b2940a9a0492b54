import { cached } from '../../common/collections.js';
import type { Folder } from '../../files/folders.js';
import { childOf } from '../../files/paths.js';
import { watchedReader } from '../../files/read.js';
import { fileNameOf } from '../../host/paths.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { dataIn, readConfig } from '../configs/read-data.js';
import { foldersAboveLinted, lintedPathOf } from '../linted-file.js';
import { settingsOf } from '../settings.js';

/** What a package does with GraphQL, each by the name of a dependency that shows it. */
export interface Stack {
  readonly client?: string;
  /** Whether it needs a client at run time, and not only for its tests or tools. */
  readonly runsClient?: boolean;
  /** A server that may be written in SDL. */
  readonly sdlServer?: string;
  /** A server whose schema is written in code, and printed as SDL. */
  readonly codeFirstServer?: string;
}

const CLIENT =
  /^(?:@apollo\/client|apollo-(?:client|boost|angular)|(?:react|vue|svelte)-apollo|@(?:vue|nuxtjs)\/apollo.*|urql|@urql\/.+|(?:react|solid)-relay|relay-(?:runtime|compiler)|graphql-request|gql\.tada|aws-amplify|gqty|houdini|villus|gatsby|@octokit\/graphql|@shopify\/(?:hydrogen|shopify-api).*|@graphql-codegen\/(?:client-preset|typescript-operations))$/;
const SDL_SERVER =
  /^(?:@apollo\/(?:server|subgraph|federation)|apollo-server.*|graphql-(?:yoga|http|helix|tools|modules)|@graphql-yoga\/.+|@graphql-tools\/schema|(?:express|koa)-graphql|mercurius|@hono\/graphql-server|@(?:redwoodjs|cedarjs)\/graphql-server|@neo4j\/graphql|@nestjs\/graphql|aws-amplify|aws-cdk-lib|@graphprotocol\/graph-cli)$/;
const SDL_SERVER_TOOL = /typescript-resolver|appsync|^aws-cdk|^@graphprotocol\/graph-cli$/;
const CODE_FIRST_SERVER =
  /^(?:@pothos\/core|nexus|@nexus\/schema|type-graphql|grats|postgraphile|@keystone-6\/core)$/;
// Servers in other languages keep hand-written SDL in the same repository as their client.
const OTHER_SERVERS =
  /^(?:go\.mod|gqlgen\.ya?ml|pom\.xml|build\.gradle(?:\.kts)?|composer\.json|pyproject\.toml|requirements\.txt|.*\.csproj)$/;

export const isClientLibrary = (name: string): boolean =>
  CLIENT.test(name.split('/', name.startsWith('@') ? 2 : 1).join('/'));

const namesCodeFirstServer = watchedReader((text) =>
  /:absinthe\b|\b(?:graphene|strawberry)\b/.test(text),
);

const manifestsByFolder = new WeakMap<Folder, { manifests: string[]; other: string | undefined }>();

function stackIn(context: FileContext, folder: Folder): Stack {
  const { manifests, other } = cached(manifestsByFolder, folder, () => ({
    manifests: folder.files.filter((name) =>
      /^(?:mix\.exs|pyproject\.toml|requirements\.txt)$/.test(name),
    ),
    other: folder.files.find((name) => OTHER_SERVERS.test(name)),
  }));
  const manifest = folder.has('package.json')
    ? readConfig(context.project, childOf(folder.path, 'package.json')).data
    : {};
  const needed = [manifest.dependencies, manifest.peerDependencies].flatMap((list) =>
    Object.keys(dataIn(list)),
  );
  const all = [...needed, ...Object.keys(dataIn(manifest.devDependencies))];
  const codeFirstManifest = manifests.find((name) =>
    namesCodeFirstServer(context.project, childOf(folder.path, name)),
  );
  return {
    client: all.find((name) => CLIENT.test(name)),
    runsClient: needed.some((name) => CLIENT.test(name)),
    // As a development dependency, a server only mocks the API for tests.
    sdlServer:
      needed.find((name) => SDL_SERVER.test(name)) ??
      all.find((name) => SDL_SERVER_TOOL.test(name)) ??
      other,
    codeFirstServer:
      all.find((name) => CODE_FIRST_SERVER.test(name)) ??
      (codeFirstManifest && `the server in ${codeFirstManifest}`),
  };
}

/** A dump or a copy is written to the disk. Text that is not there yet is being typed. */
export function isOnDisk(context: FileContext): boolean {
  return foldersAboveLinted(context)[0]?.has(fileNameOf(lintedPathOf(context))) ?? false;
}

/** The stack of the linted file's package. */
export const stackOf = perFile((context): Stack => {
  for (const folder of isOnDisk(context) ? foldersAboveLinted(context) : []) {
    const stack = stackIn(context, folder);
    if (Object.values(stack).some(Boolean) || folder.has('package.json')) return stack;
  }
  return {};
});

/** Whether the linted file's package is a GraphQL server, and no client. */
export function isServerOnly(context: FileContext): boolean {
  if (!settingsOf(context).discover) return false;
  const { runsClient, sdlServer = '', codeFirstServer = '' } = stackOf(context);
  return !runsClient && (SDL_SERVER.test(sdlServer) || CODE_FIRST_SERVER.test(codeFirstServer));
}
