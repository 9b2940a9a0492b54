/** The packages whose calls one of the libraries beside this file describes. */
const KNOWN =
  /^(?:@apollo\/(?:client|react-hooks)|apollo-(?:client|boost|angular)|(?:react|vue)-apollo|@(?:vue|nuxtjs)\/apollo.*|urql|@urql\/(?:core|next|preact|vue)|(?:react|solid)-relay|relay-runtime|graphql-request|@shopify\/hydrogen)$/;

const OTHERS =
  /^(?:@urql\/(?:solid|svelte)|svelte-apollo|ember-apollo-client|@apollo-elements\/.+|relay-hooks|rescript-relay|aws-amplify|@aws-amplify\/api(?:-graphql)?|aws-appsync|gqty|houdini|villus|graffle|graphql-hooks|graphql-zeus|@genql\/.+|mst-gql|nuxt-graphql-(?:client|middleware)|awesome-graphql-client|@octokit\/graphql|@rtk-query\/graphql-request-base-query|@shopify\/(?:shopify-api|graphql-client|(?:admin|storefront)-api-client))$/;

export interface ClientPackage {
  readonly name: string;
  /** Whether the rules can find the calls that run its mutations. */
  readonly isKnown: boolean;
}

/** The GraphQL clients among a project's dependencies. */
export function clientsAmong(dependencies: Iterable<string>): ClientPackage[] {
  return [...dependencies]
    .filter((name) => KNOWN.test(name) || OTHERS.test(name))
    .map((name) => ({ name, isKnown: KNOWN.test(name) }));
}
