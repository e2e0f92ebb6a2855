// The parts of a SoX command: its two files, each with the options before it, and then its effects.

export interface Word {
  readonly text: string;
  readonly line: number;
}

interface SoundFile {
  name?: string;
  rate?: Word;
  volume?: Word;
}

export interface Command {
  readonly input: SoundFile;
  readonly output: SoundFile;
  readonly effects: Word[];
}

const PROGRAM = /(?:^|\/)(sox|play|rec)(?:\.exe)?$/;
const TAKES_VALUE =
  /^(?:-[bcertv]|--(?:bits|buffer|channels|comment|compression|encoding|endian|rate|type|volume))$/;
const PIPE = /^(?:-|-p|--sox-pipe)$/;
const SPECIAL_FILE = /^(?:-[dn]|--null|--default-device)$/;

export const follows = ({ name = '-' }: SoundFile, earlier: SoundFile): boolean =>
  PIPE.test(name) || name === earlier.name;

/** `-V3` is not `-v 3`, so the two options that matter are spelt out before letter case is dropped. */
const wordsIn = (code: string): Word[] =>
  code.split('\n').flatMap((row, index) =>
    (
      row
        .replace(/ -([VRB])\d?(?= (?![\d.]))/g, ' ')
        .toLowerCase()
        .replace(/ (?:-r(?=\d)|--rate[ =])/g, ' -r ')
        .replace(/ (?:-v(?=[\d.])|--volume[ =])/g, ' -v ')
        .match(/"[^" ]{1,99} [^"]{0,99}\.\w{2,4}"|[^ \\"]+/g) ?? []
    ).map((text) => ({ text, line: index + 1 })),
  );

/** Effects that come before any program's name are a command without files. */
export function commandsIn(code: string): Command[] {
  const commands: Command[] = [{ input: {}, output: {}, effects: [] }];
  let awaited: SoundFile[] = [];
  let option = '';
  for (const word of wordsIn(code)) {
    const { text } = word;
    const [, program] = PROGRAM.exec(text) ?? [];
    const [file] = awaited;
    if (program && !option) {
      const [input, output] = [{}, {}];
      commands.push({ input, output, effects: [] });
      awaited = { play: [input], rec: [output] }[program] ?? [input, output];
    } else if (!file || text === 'biquad' || text.startsWith('--norm')) {
      commands[commands.length - 1].effects.push(word);
      if (text === 'biquad') awaited = [];
    } else if (option) {
      if (option === '-r') file.rate = word;
      if (option === '-v') file.volume = word;
      option = '';
    } else if (TAKES_VALUE.test(text)) option = text;
    else if (!text.startsWith('-') || PIPE.test(text) || SPECIAL_FILE.test(text)) {
      file.name = text;
      awaited.shift();
    }
  }
  return commands.filter(({ effects }) => effects.some(({ text }) => /^[a-z]/.test(text)));
}
