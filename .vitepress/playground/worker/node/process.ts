/** As much of the `process` global as ESLint and the Vue parser read. */
export const process = { env: { NODE_ENV: 'production' }, cwd: (): string => '/' };
