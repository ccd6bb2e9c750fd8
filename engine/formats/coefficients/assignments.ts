import { refuse } from './refuse.js';

/** `name = value`, or a value alone. */
export interface Assignment {
  readonly name?: string;
  /** The sizes of a C array, where they are given as numbers. */
  readonly sizes: readonly (number | undefined)[];
  readonly value: string;
}

/** The block and line comments of C, MATLAB and Python. */
const COMMENT =
  /\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*%\{[ \t]*\n[^]*?(?:%\}|$(?![^]))|(?:\/\/|[%#]).*/gm;
/** A line that was typed at the prompt of MATLAB, Octave, Python or IPython. */
const PROMPT = /^[ \t]{0,8}(?:>>>?|octave:\d+>|In \[\d+\]:)(.*)/gm;
const WRAPPER = /\b(?:(?:np|numpy)\.)?(?:array|asarray|float(?:32|64)|complex(?:64|128)|int64)\(/g;
const INTEGER_TYPE = /\b(?:u?int(?:\d+_[tT])?|short|long(?! double)|char|q\d+_t)\b/;
const MAX_DECLARATION_LENGTH = 300;

/** Removes comments, prompts, casts and NumPy's wrappers, and turns JSON members into `name =`. */
function plainText(text: string): string {
  const plain = text
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u2009\u202f\ufeff]/g, ' ')
    .replaceAll('−', '-')
    .replaceAll('…', '...')
    .replace(COMMENT, (comment) => (comment.includes('\n') ? '\n' : ' '))
    .replace(WRAPPER, '(')
    .replace(/,\s{0,40}dtype ?= ?[\w.'"]+/g, '')
    .replace(/,\s{0,40}shape ?= ?\([\d, ]*\)/g, '')
    .replace(/\((?:float|double|float32_t|float64_t)\)/g, '')
    .replace(/^(?:import \w|from \w+[\w.]* import ).*|^Out\[\d+\]:/gm, '')
    // A command is kept only if it assigns numbers.
    .replace(PROMPT, (_, command: string) => (/^[ \w]+= ?[[(\d.-]/.test(command) ? command : ''))
    .trim();
  const members = /^\{\s*["']/.test(plain) && plain.endsWith('}') ? plain.slice(1, -1) : plain;
  return members.replace(/["']?\b([A-Za-z_]\w{0,63})["']? ?:/g, '$1 =');
}

/** Splits pasted text at its equals signs. */
export function assignmentsOf(text: string): Assignment[] {
  const pieces = plainText(text).split('=');
  const assignments: Assignment[] = [];
  let declaration: string | undefined;
  pieces.forEach((piece, k) => {
    const cut = k === pieces.length - 1 ? piece.length : declarationStart(piece);
    const value = piece.slice(0, cut);
    if (declaration !== undefined) assignments.push(declared(declaration, value));
    else if (value.trim()) assignments.push({ sizes: [], value });
    declaration = piece.slice(cut);
  });
  return assignments;
}

/** Where the value in a piece ends and the next name begins. */
function declarationStart(piece: string): number {
  let start = piece.trimEnd().length;
  for (let depth = 0; start > 0; start--) {
    const character = piece[start - 1];
    if (character === ']') depth++;
    else if (character === '[') depth--;
    else if (depth === 0 && '\n;,'.includes(character)) break;
  }
  return start;
}

function declared(declaration: string, value: string): Assignment {
  const bare = declaration.length > MAX_DECLARATION_LENGTH ? '' : declaration;
  const words = bare.replace(/\[[^\]]*\]|\bPROGMEM\b/g, ' ').trim();
  if (!/^[A-Za-z_][\w\s.*]*$/.test(words)) {
    refuse('Each “=” needs one name before it, on a line of its own, as in b = [1 2 1].');
  }
  const name = /\w*$/.exec(words)?.[0] ?? '';
  const sizes = [...bare.matchAll(/\[([^\]]*)\]/g)].map(([, size]) =>
    /^\s*\d+\s*$/.test(size) ? Number(size) : undefined,
  );
  if (sizes.length > 0 && INTEGER_TYPE.test(words) && !/length|^[ND]L$/i.test(name)) {
    refuse(
      `${name} holds integers, and the text does not say where their binary point is. Paste the ` +
        'floating-point coefficients, or take the type away to use the integers as they are.',
    );
  }
  return { name, sizes, value };
}
