import { escapeControls } from '../reporting/escape-controls.js';
import { positionsIn } from '../syntax/lines.js';

/** A failure that ESLint shows as one parsing error, at `offset` in `text`. */
export class ParseError extends SyntaxError {
  readonly lineNumber: number;
  readonly column: number;

  constructor(message: string, text: string, offset: number) {
    super(escapeControls(message));
    const { line, column } = positionsIn(text)(offset);
    this.lineNumber = line;
    this.column = column + 1;
  }
}
