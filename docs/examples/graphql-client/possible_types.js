import { buildSchema, isAbstractType } from 'graphql';

/** For example, `{ Assignable: ['Project', 'Phrase'] }`. */
export function possibleTypesOf(schemaText) {
  const schema = buildSchema(schemaText);
  const interfacesAndUnions = Object.values(schema.getTypeMap()).filter(
    isAbstractType,
  );
  return Object.fromEntries(
    interfacesAndUnions.map((type) => [
      type.name,
      schema.getPossibleTypes(type).map(({ name }) => name),
    ]),
  );
}
