import { format, resolveConfig } from 'prettier';

/** Formats generated text as `npm run format` would format the file at `filepath`. */
export async function formatAs(filepath: string, text: string): Promise<string> {
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
