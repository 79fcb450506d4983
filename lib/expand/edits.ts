// Replacing parts of a text, while keeping track of where the rest goes.

/** `text` takes the place of what stands from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  text: string;
}

export interface Edited {
  readonly text: string;
  /** Where an offset of the old text is in the new one. */
  readonly move: (offset: number) => number;
}

/** Makes `edits`, which are in order and don't overlap. */
export function applyEdits(old: string, edits: readonly Edit[]): Edited {
  let text = "";
  let copied = 0;
  /** How far the text after the first N edits has moved. */
  const shifts = [0];
  for (const edit of edits) {
    text += old.slice(copied, edit.start) + edit.text;
    copied = edit.end;
    shifts.push(text.length - copied);
  }
  function move(offset: number): number {
    let passed = 0;
    for (let most = edits.length; passed < most;) {
      const middle = (passed + most) >>> 1;
      if (edits[middle]!.end <= offset) passed = middle + 1;
      else most = middle;
    }
    return offset + shifts[passed]!;
  }
  return { text: text + old.slice(copied), move };
}
