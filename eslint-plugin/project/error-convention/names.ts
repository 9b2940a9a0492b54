const ERROR_FIELD =
  /^(?:errors?|problems|failures|violations|error_?[mM]essages?|(?:user|validation|field|form|mutation|input)_?[eE]rrors?|\w+(?:Errors|_errors))$/;
// These count errors or ask about them.
const NOT_THE_ERRORS = /^(?:has|is|num|total|max|ignore|allow|with|show|count)[A-Z_]/;
const ERROR_TYPE =
  /(?:Errors?|Exception|Failure|Failed|Problem)$|^Error[A-Z]?\w*(?:Result|Payload)$/;

/** `errors`, `userErrors` and the like, in camel or snake case. */
export function isErrorFieldName(name: string): boolean {
  return ERROR_FIELD.test(name) && !NOT_THE_ERRORS.test(name);
}

/** The name of a union member that stands for a failure. */
export function isErrorTypeName(name: string): boolean {
  return ERROR_TYPE.test(name);
}

/** Whether an object with these fields says how a mutation went, as `{ succeeded message }` does. */
export function isStatusShape(has: (field: string) => boolean): boolean {
  return !has('id') && has('message') && ['succeeded', 'success', 'errorCode'].some(has);
}
