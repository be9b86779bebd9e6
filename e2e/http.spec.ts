import { expect, test } from "@playwright/test";

test("no internal link is broken, and every code has its three forms", async ({ request }) => {
  const found = new Set(["/"]);
  const broken = [];
  for (const path of found) {
    const response = await request.get(path);
    if (!response.ok()) broken.push(path);
    for (const [, link] of (await response.text()).matchAll(/ href="(\/[^"#]*)/g)) found.add(link);
  }
  expect(broken).toEqual([]);
  const pages = [...(await (await request.get("/sitemap.xml")).text()).matchAll(/(\/errors\/[^<]+)/g)].map(
    ([, path]) => path,
  );
  expect(pages.length).toBeGreaterThan(600);
  expect(pages.flatMap((path) => [path, `${path}.json`, `${path}.md`]).filter((path) => !found.has(path))).toEqual([]);
});

test("the API answers in its envelope", async ({ request }) => {
  const decoded = await (await request.post("/api/decode?exit=128", { data: "LBR-NET-001" })).json();
  expect(decoded).toMatchObject({ ok: true, error: null, data: { findings: [{ url: "/errors/libra/LBR-NET-001" }] } });
  expect((await (await request.get("/api/search?q=429")).json()).data.results[0]).toMatchObject({
    catalog: "http",
    code: "429",
  });
  const failures = [
    [400, await request.post("/api/decode?exit=x")],
    [404, await request.get("/api/catalogs/none")],
    [405, await request.get("/api/decode")],
    [413, await request.post("/api/decode", { data: Buffer.alloc(17 * 1024 * 1024) })],
  ];
  for (const [status, response] of failures) {
    expect(response.status()).toBe(status);
    expect((await request.get((await response.json()).error.docs_url)).status()).toBe(200);
  }
});

test("pages have a policy and a validator", async ({ request }) => {
  const headers = (await request.get("/errors/exit/137")).headers();
  expect(headers["content-security-policy"]).toContain("default-src 'self'");
  expect(headers["cache-control"]).toContain("must-revalidate");
  expect((await request.get("/errors/exit/137", { headers: { "if-none-match": headers.etag } })).status()).toBe(304);
});
