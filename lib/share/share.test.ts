import { expect, test } from "vitest";
import { fromFragment, toFragment } from "./link.ts";
import { maskSecrets } from "./mask.ts";

test.each([
  "https://me:hunter22@example.com/repo",
  "Authorization: Bearer hunter22",
  '{"ANTHROPIC_API_KEY":"hunter22"}',
  String.raw`{"log":"{\"password\":\"hunter22\"}"}`,
  "DB_PASSWORD=hunter22 tool",
  "tool --token hunter22",
  `ghp_hunter22${"a".repeat(20)}`,
])("%s is masked", (text) =>
  expect(maskSecrets(text)).toEqual({ text: expect.not.stringContaining("hunter22"), count: 1 }),
);

test("masking leaves an envelope whole", () => {
  expect(maskSecrets('{"code":"AUTH_TOKEN_EXPIRED","token":"abc","n":1}').text).toBe(
    '{"code":"AUTH_TOKEN_EXPIRED","token":"[masked]","n":1}',
  );
});

test("a link carries the paste and its options", async () => {
  const shared = { text: "fatal: é", options: { exit: 128 } };
  expect(await fromFragment(await toFragment(shared))).toEqual(shared);
});

test("a link of format 1 opens", async () =>
  expect((await fromFragment("v1.eJyrVipJrShRslLycQrS9XMN0TUwMFTSUcovKMnMzytWsqqurQUAusAK4A")).text).toBe(
    "LBR-NET-001",
  ));

test("a damaged, newer or oversized link is refused by its cause", async () => {
  await expect(fromFragment((await toFragment({ text: "abc", options: {} })).slice(0, -6))).rejects.toThrow("damaged");
  await expect(fromFragment("v2.abc")).rejects.toThrow("format 2");
  await expect(toFragment({ text: "a".repeat(3e6), options: {} })).rejects.toThrow("too much");
});
