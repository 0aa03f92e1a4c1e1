import { describe, expect, it } from "vitest";
import { checkPart, checkWhole } from "./definitions.js";
import { PAGES, parsePage } from "./pages.js";
import { commandsIn, isSynopsis, linesOf, mentionsIn } from "./shown.js";

const wordsOf = (text) => text.replace(/\s#.*/, "").split(/[\s|\\]+/);

async function faultsOf(page) {
  const faults = [];
  const note = (text) => (error) => faults.push(`${text}: ${error.message}`);
  for (const line of page.blocks.flatMap(linesOf)) {
    if (isSynopsis(line.text)) await checkPart(wordsOf(line.text)).catch(note(line.text));
    else for (const words of commandsIn(line.text)) await checkWhole(words, line).catch(note(line.text));
  }
  for (const text of mentionsIn(page)) {
    for (const words of commandsIn(text)) await checkPart(words).catch(note(text));
  }
  return faults;
}

describe("the commands that the docs show", () => {
  it.for(PAGES.map((page) => [page.name, page]))("agree with the definitions in %s", async ([, page]) => {
    expect(await faultsOf(page)).toEqual([]);
  });

  it.each([
    ["```sh\nmosart run --sett sim_end=2000\n```", "unknown option '--sett'"],
    ["```sh\nnpm ci && npx mosart run \\\n  --set sim_ends=2000\n```", 'unknown parameter "sim_ends"'],
    ["```sh not-run=slow\nnpm run mosart -- run --set sample_size=0\n```", "sample_size must be"],
    ["```sh not-run=slow\nharness compare old\n```", "missing required argument"],
    ["```sh\nharness check demografy\n```", 'unknown scenario "demografy"'],
    ["```sh\nharness check demography --variant threads-3\n```", '"threads-3"'],
    ["```sh not-run=slow\nharness bisect --good a --bad b --scenario vitals\n```", 'unknown scenario "vitals"'],
    ["```sh not-run=slow\nrsync a b\n```", "neither run nor known"],
    ["```sh not-run=root\nbash ci/absent.sh\n```", "there is no ci/absent.sh"],
    ["```sh\ngit dif golden\n```", "git has no command"],
    ["```sh\nnpm run absent\n```", 'no script "absent"'],
    ["```console\n$ harness bisekt\nsome output\n```", "unknown command"],
    ["- In a list:\n  ~~~\n  mosart walk\n  ~~~", "unknown command"],
    ["```\nnpx harness check [SCENARIO]... [--accept | --singly]\n    [--gold DIR]\n```", "unknown option '--gold'"],
    ["Then give `mosart new\n--form JOB`.", "unknown option '--form'"],
    ["See `npx vitest run test/absent`.", "there is no test/absent"],
  ])("are found at fault in %j", async (text, sign) => {
    expect(await faultsOf(parsePage("page.md", text))).toEqual([expect.stringContaining(sign)]);
  });
});
